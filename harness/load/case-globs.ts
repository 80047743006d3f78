import { resolve } from 'node:path';
import { Minimatch } from 'minimatch';
import { fileIdOf } from '../cases/ids.js';
import type { AnyCase } from '../cases/source.js';
import { withSlashes } from '../support/paths.js';

/** A path, and each folder above it. */
function withFolders(path: string): string[] {
  return path.split('/').map((_, at, parts) => parts.slice(0, at + 1).join('/'));
}

/**
 * Whether a glob names a case: by its id, its rule's or its file's, by its file's path, or by a folder of either.
 * A glob with no slash may name any one part of an id, or the file's own name.
 */
export function caseGlob(glob: string): (each: AnyCase) => boolean {
  const plain = glob.normalize('NFC').replace(/^(?:\.\/)+|(?<=.)\/+$/g, '');
  const matcher = (pattern: string): ((path: string) => boolean) => {
    const compiled = new Minimatch(pattern, { dot: true, matchBase: true, nocomment: true, nonegate: true });
    return (path) => path === pattern || compiled.match(path);
  };
  const namesId = matcher(plain);
  const namesPath = matcher(withSlashes(resolve(plain)));
  const files = new Map<string, boolean>();
  return ({ id, place: { file } }) => {
    if (!files.has(file)) {
      const path = withSlashes(resolve(file));
      files.set(file, namesId(path) || withFolders(fileIdOf(id)).some(namesId) || withFolders(path).some(namesPath));
    }
    return files.get(file) === true || namesId(id) || namesId(id.replace(/[+@][^/]*$/, ''));
  };
}
