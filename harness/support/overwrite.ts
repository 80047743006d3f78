// Checks made before anything is run or written: a file can be written, and what stands there is ours to replace.
import { accessSync, closeSync, constants, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { RoasteryError } from './errors.js';
import { writing } from './files.js';
import { realPath, statOf } from './paths.js';

const HEAD_BYTES = 2048;

/** A folder that does not exist yet is as writable as the nearest one above it that does. */
function checkFolder(wanted: string): void {
  let folder = wanted;
  while (!statOf(folder) && folder !== dirname(folder)) folder = dirname(folder);
  if (!statOf(folder)?.isDirectory()) throw new Error('a file is in the way');
  accessSync(folder, constants.W_OK | constants.X_OK);
}

/** Creates nothing. A file is replaced by renaming, so its folder must be writable too. */
export function assertWritable(file: string): void {
  writing(file, () => {
    const stats = statOf(file);
    if (stats && !stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a file');
    if (stats) accessSync(file, constants.W_OK);
    checkFolder(dirname(realPath(file)));
  });
}

export function assertWritableFolder(folder: string): void {
  writing(folder, () => checkFolder(realPath(folder)));
}

function headOf(file: string): string {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(HEAD_BYTES);
    return bytes.toString('utf8', 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** `beginning` matches the start of what every release writes there. An empty file holds nothing to lose. */
export function assertOursToWrite(outputs: Iterable<readonly [file: string, beginning: RegExp]>): void {
  const foreign = [...outputs].flatMap(([file, beginning]) => {
    assertWritable(file);
    return statOf(file)?.size && !beginning.test(writing(file, () => headOf(file))) ? file : [];
  });
  if (foreign.length === 0) return;
  const advice = 'Roastery did not write it; move it, or choose another folder with --out';
  throw new RoasteryError(foreign.map((file) => `will not overwrite ${file}: ${advice}`).join('\n'));
}
