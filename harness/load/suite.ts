import { loadTestFile, TestFileIndex } from '../roast/test-file.js';
import { discover, type FoundFile } from '../support/discover.js';
import { collecting, InputError, type Problem, RoasteryError } from '../support/errors.js';
import { bundled, realPath, shown } from '../support/paths.js';
import { byCodeUnit, groupBy } from '../support/text.js';
import type { Case, Suite } from './case.js';
import { fileIdOf, formerIds, idPathOf, SPEC_FILE, TEST_FILE_NAME } from './ids.js';
import { leftOutBeside } from './left-out.js';
import { loadSpecFile } from './spec-file.js';
import { isData, isFormsFile } from './yaml-role.js';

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
  const index = new TestFileIndex();
  const found = discover(paths.length > 0 ? paths : [bundled('spec')], RUNNABLE, problems)
    .filter(({ path, named }) => (named || !ignored.has(path)) && !isFormsFile(path))
    .sort((a, b) => byCodeUnit(a.path, b.path));
  const data = new Set(found.filter((file) => !file.named && isData(idPathOf(file), index)));
  const files = found.filter((file) => !data.has(file));
  const notices = [...data].map(({ path }) => `${shown(path)} is passed over as test data: it has no "cases"`);
  if (files.length === 0 && problems.length === 0)
    throw new RoasteryError([...notices, `${paths.join(', ')}: no specs or test files there`].join('\n'));

  const cases = files
    .flatMap((file) => casesOf(file, index, problems))
    .sort((a, b) => byCodeUnit(fileIdOf(a.id), fileIdOf(b.id)));
  reportSharedIds(cases, problems);
  return { cases: withClearFormerIds(cases), paths, notices, ...leftOutBeside(paths.length > 0 ? files : [], index) };
}

function casesOf(file: FoundFile, index: TestFileIndex, problems: Problem[]): Case[] {
  if (!SPEC_FILE.test(file.path)) return collecting(problems, () => [loadTestFile(file, index)]) ?? [];
  const idPath = idPathOf(file);
  const formerIdOf = formerIds(idPath, file.path);
  return loadSpecFile(idPath, problems).map((each) => (formerIdOf ? { ...each, formerId: formerIdOf(each.id) } : each));
}

/** A former id that two cases could claim is neither's: a baseline entry must never excuse the wrong one. */
function withClearFormerIds(cases: readonly Case[]): readonly Case[] {
  if (!cases.some(({ formerId }) => formerId)) return cases;
  const claims = groupBy(cases, ({ id, formerId }) => new Set([id, formerId ?? id]));
  return cases.map((each) =>
    each.formerId && claims.get(each.formerId)?.length !== 1 ? { ...each, formerId: undefined } : each,
  );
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
