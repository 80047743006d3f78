import type { Outcome } from './adapter.js';
import { withRuntimeDeath } from './deaths.js';

/** A program's path differs from run to run, and so would every report that quotes an error. */
function withoutPath(stderr: Buffer, path: string): Buffer {
  if (!stderr.includes(path)) return stderr;
  return Buffer.from(stderr.toString('latin1').replaceAll(Buffer.from(path).toString('latin1'), 'case.raku'), 'latin1');
}

/** How the program at `path` ended, as a result tells it. */
export function asReported({ stdout, stderr: said, ending }: Outcome, path: string): Outcome {
  const stderr = withoutPath(said, path);
  return { stdout, stderr, ending: withRuntimeDeath(ending, stderr) };
}
