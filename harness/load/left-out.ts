import { join } from 'node:path';
import { globSync } from 'glob';
import { fileId, type Root } from '../cases/ids.js';
import { neighboursByRoot } from '../cases/neighbours.js';
import { type CaseSource, SOURCES, sourceOfFile } from '../sources/all-sources.js';
import { type FoundFile, NOT_SEARCHED } from '../support/discover.js';
import { realPath } from '../support/paths.js';
import type { Suite } from './case.js';

/** Tells a part of a suite from a whole one, and a baseline entry for a file not asked for from one whose case is gone. */
export function leftOutBeside(loaded: readonly FoundFile[]): Pick<Suite, 'leftOut' | 'leftOutFiles'> {
  const have = new Set(loaded.map(({ path }) => path));
  const ids = SOURCES.map((source) => {
    const around = loaded
      .filter(({ path }) => sourceOfFile(path) === source)
      .map((file) => (source.neighboursOf ?? neighboursByRoot)(file));
    const roots = around.flatMap((each) => each.roots);
    const formerRoots = around.flatMap((each) => each.formerRoot ?? []);
    return { now: idsIn(roots, source, have), formerly: idsIn(formerRoots, source, have) };
  });
  const leftOutFiles = [...new Set(ids.flatMap(({ now }) => now))];
  return { leftOutFiles, leftOut: new Set([...leftOutFiles, ...ids.flatMap(({ formerly }) => formerly)]) };
}

/** The ids of a source's files that were not loaded. Looks through each root once. */
function idsIn(roots: readonly Root[], source: CaseSource, loaded: ReadonlySet<string>): string[] {
  const distinct = new Map(roots.map((root) => [`${root.folder} ${root.members}`, root]));
  return [...distinct.values()].flatMap(({ folder, members }) =>
    globSync(members, { cwd: realPath(folder), nodir: true, ignore: NOT_SEARCHED })
      .map((path) => join(folder, path))
      .filter((path) => sourceOfFile(path) === source && !loaded.has(realPath(path)))
      .flatMap((path) => (source.idPathOfNeighbour ? (source.idPathOfNeighbour(path) ?? []) : path))
      .map((path) => fileId(path, folder)),
  );
}
