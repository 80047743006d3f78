import { globSync } from 'glob';
import { loadTestFile, TestFileIndex } from '../roast/test-file.js';
import { discover, NOT_SEARCHED } from '../support/discover.js';
import { collecting, InputError, type Problem } from '../support/errors.js';
import { readText } from '../support/files.js';
import { bundled, realPath } from '../support/paths.js';
import { byCodeUnit } from '../support/text.js';
import type { Case, Suite } from './case.js';
import { fileId, fileIdOf, type Root, rootOf, SPEC_FILE, TEST_FILE_NAME } from './ids.js';
import { loadSpecFile } from './spec-file.js';

const RUNNABLE = {
  matches: (path: string) => SPEC_FILE.test(path) || TEST_FILE_NAME.test(path),
  names: '.yaml, .yml, .t or .rakutest',
};

export interface LoadOptions {
  /** Files that a folder may hold but that are not specs, such as the run's baseline and profile. */
  readonly ignore?: readonly string[];
}

/** Loads files, folders and globs; with none, the bundled suite. Throws an InputError that lists every mistake. */
export function load(paths: readonly string[] = [], options: LoadOptions = {}): Suite {
  const problems: Problem[] = [];
  const suite = loadWhatIsValid(paths, options, problems);
  if (problems.length > 0) throw new InputError(problems);
  return suite;
}

export function loadWhatIsValid(paths: readonly string[], { ignore = [] }: LoadOptions, problems: Problem[]): Suite {
  const ignored = new Set(ignore.map(realPath));
  const files = discover(paths.length > 0 ? paths : [bundled('spec')], RUNNABLE, problems).filter(
    ({ path, named }) => named || !ignored.has(path),
  );
  const index = new TestFileIndex();
  const cases = files
    .toSorted((a, b) => byCodeUnit(a.path, b.path))
    .flatMap((file): Case[] =>
      SPEC_FILE.test(file.path)
        ? loadSpecFile(file.path, problems)
        : (collecting(problems, () => [loadTestFile(file, index)]) ?? []),
    )
    .sort((a, b) => byCodeUnit(fileIdOf(a.id), fileIdOf(b.id)));
  reportSharedIds(cases, problems);
  const loaded = files.map(({ path }) => path);
  return { cases, paths, leftOut: paths.length > 0 ? leftOutBeside(loaded, index) : new Set() };
}

function reportSharedIds(cases: readonly Case[], problems: Problem[]): void {
  const first = new Map<string, Case>();
  for (const each of cases) {
    const earlier = first.get(each.id);
    if (!earlier) {
      first.set(each.id, each);
      continue;
    }
    const fix =
      earlier.place.file === each.place.file
        ? 'rename the case, or give it an "id"'
        : `rename one file${each.form === 'spec' ? ', or give it an "id" at the top' : ''}`;
    problems.push({
      ...each.place,
      message: `duplicate id "${each.id}", first at ${earlier.place.file}:${earlier.place.line}; ${fix}`,
    });
  }
}

/** Tells a part of a suite from a whole one, and a baseline entry for a file not asked for from one whose case is gone. */
function leftOutBeside(loaded: readonly string[], index: TestFileIndex): Set<string> {
  const have = new Set(loaded);
  const groups = new Map<string, { root: Root; ending: RegExp }>();
  for (const path of loaded) {
    const ending = SPEC_FILE.test(path) ? SPEC_FILE : TEST_FILE_NAME;
    const root = ending === SPEC_FILE ? rootOf(path) : index.rootOf(path);
    groups.set(`${ending} ${root.folder} ${root.members}`, { root, ending });
  }
  return new Set(
    [...groups.values()].flatMap(({ root, ending }) =>
      globSync(root.members, { cwd: root.folder, absolute: true, nodir: true, ignore: NOT_SEARCHED })
        .filter(
          (path) => ending.test(path) && !have.has(realPath(path)) && (ending !== SPEC_FILE || looksLikeSpec(path)),
        )
        .map((path) => fileId(path, root.folder)),
    ),
  );
}

function looksLikeSpec(path: string): boolean {
  return /^\W*section\W*:/m.test(collecting([], () => readText(path)) ?? '');
}
