// Where the files of a checkout run.
import { accessSync, chmodSync, constants, copyFileSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Sandbox } from '../../engine/sandbox.js';
import { causeOf, RoasteryError } from '../../support/errors.js';
import { writing } from '../../support/files.js';
import { realPath, shown, statOf } from '../../support/paths.js';

export interface Staged {
  readonly cwd: string;
  /** The checkout and the file, as they are reached from `cwd`. */
  readonly checkout: string;
  readonly path: string;
}

const NOT_COPIED = ['.git', '.precomp'];

/** Each run's scratch folders, by the checkout that stands in them as `t/spec`. */
const made = new WeakMap<Sandbox, Map<string, string>>();

/** Outside a comment. The 6.c tests name their helpers and data by such paths. */
export function namesTSpec(source: string): boolean {
  return /^(?![ \t]*#).*\bt\/spec\b/m.test(source);
}

/**
 * Tests write beside themselves, as fudging does, so a read-only checkout runs from a copy.
 * A file that names `t/spec` runs from the folder above that, which is made if the checkout stands elsewhere.
 */
export function stage(path: string, checkout: string, source: string, sandbox: Sandbox): Staged {
  const needsTop = namesTSpec(source);
  const at = (top: string): Staged => {
    const spec = join(top, 't', 'spec');
    return { cwd: needsTop ? top : spec, checkout: spec, path: join(spec, relative(checkout, path)) };
  };
  if (![checkout, dirname(path)].every(isWritable))
    return at(scratchTop(sandbox, `copy ${checkout}`, (spec) => copyCheckout(checkout, spec)));
  if (!needsTop) return { cwd: checkout, checkout, path };
  const own = [dirname(dirname(checkout)), process.cwd()].find(
    (top) => realPath(join(top, 't', 'spec')) === checkout && isWritable(top),
  );
  const link = (spec: string): void => writing(spec, () => symlinkSync(checkout, spec, 'junction'));
  return at(own ?? scratchTop(sandbox, `link ${checkout}`, link));
}

/** Permissions are respected even for root, whom they would not stop. */
function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return ((statOf(folder)?.mode ?? 0) & 0o222) !== 0;
  } catch {
    return false;
  }
}

function scratchTop(sandbox: Sandbox, key: string, fill: (spec: string) => void): string {
  const tops = made.get(sandbox) ?? new Map<string, string>();
  made.set(sandbox, tops);
  const known = tops.get(key);
  if (known) return known;
  const top = sandbox.folder();
  writing(top, () => mkdirSync(join(top, 't')));
  fill(join(top, 't', 'spec'));
  tops.set(key, top);
  return top;
}

function copyCheckout(checkout: string, copy: string): void {
  const copyFolder = (from: string, to: string): void => {
    mkdirSync(to);
    for (const entry of readdirSync(from, { withFileTypes: true })) {
      const [original, twin] = [join(from, entry.name), join(to, entry.name)];
      // The temporary folder may itself stand in the checkout.
      if (NOT_COPIED.includes(entry.name) || original === dirname(dirname(copy))) continue;
      if (entry.isDirectory()) copyFolder(original, twin);
      else if (entry.isSymbolicLink()) symlinkSync(realPath(original), twin);
      else if (entry.isFile()) {
        copyFileSync(original, twin, constants.COPYFILE_FICLONE);
        chmodSync(twin, (statOf(original)?.mode ?? 0o644) | 0o600);
      }
    }
  };
  try {
    copyFolder(checkout, copy);
  } catch (error) {
    throw new RoasteryError(`${shown(checkout)} is read-only, and cannot be copied to run: ${causeOf(error)}`);
  }
}
