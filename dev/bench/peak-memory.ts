// Loaded into a measured process, which then leaves its peak resident size, in KiB, in the folder BENCH_MEMORY.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function notePeakMemory(): void {
  const folder = process.env.BENCH_MEMORY;
  if (folder) writeFileSync(join(folder, String(process.pid)), String(process.resourceUsage().maxRSS));
}

process.on('exit', notePeakMemory);
