import { fileIdOf } from '../cases/ids.js';
import { SOURCES, sourceOf, sourceOfFile } from '../sources/all-sources.js';
import { discover, type FoundFile } from '../support/discover.js';
import { formatProblem, InputError, type Problem, RoasteryError } from '../support/errors.js';
import { bundled, realPath } from '../support/paths.js';
import { byCodeUnit, groupBy } from '../support/text.js';
import type { Case, Suite } from './case.js';
import { leftOutBeside } from './left-out.js';

const ENDINGS = SOURCES.flatMap(({ endings }) => endings);
const RUNNABLE = {
  matches: (path: string) => sourceOfFile(path) !== undefined,
  names: `${ENDINGS.slice(0, -1).join(', ')} or ${ENDINGS.at(-1)}`,
};

export interface LoadOptions {
  /** Files that a folder may hold but that are not specs, such as the run's baseline and profile. */
  readonly ignore?: readonly string[];
  /** Read only these of the files found. The suite then says nothing of the others, so it is only for a run with `only`. */
  readonly files?: readonly string[] | undefined;
}

/** Loads files, folders and globs; with none, the bundled suite. Throws an InputError that lists every mistake. */
export function load(paths: readonly string[] = [], options: LoadOptions = {}): Suite {
  const problems: Problem[] = [];
  const suite = loadWhatIsValid(paths, options, problems);
  if (problems.length > 0) throw new InputError(problems);
  return suite;
}

export function loadWhatIsValid(paths: readonly string[], options: LoadOptions, problems: Problem[]): Suite {
  const ignored = new Set(options.ignore?.map(realPath));
  const wanted = options.files && new Set(options.files.map(realPath));
  const found = discover(paths.length > 0 ? paths : [bundled('spec')], RUNNABLE, problems)
    .filter(({ path, named }) => (named || !ignored.has(path)) && (wanted?.has(path) ?? true))
    .sort((a, b) => byCodeUnit(a.path, b.path));
  const passedOver = found.map((file) => sourceOfFile(file.path)?.passOver?.(file));
  const kept = found.filter((_, at) => !passedOver[at]);
  const crowded = crowdedOut(kept, paths);
  const files = kept.filter((file) => !crowded.has(file));
  const notices = passedOver.flatMap((each) => each?.notice ?? []);
  if (files.length === 0 && problems.length === 0 && !wanted)
    throw new RoasteryError([...notices, `${paths.join(', ')}: no specs or test files there`].join('\n'));

  const cases = SOURCES.flatMap((source) =>
    source.load(
      files.filter(({ path }) => sourceOfFile(path) === source),
      problems,
    ),
  ).sort((a, b) => byCodeUnit(fileIdOf(a.id), fileIdOf(b.id)));
  if (cases.length === 0 && problems.length === 0 && !wanted)
    throw new RoasteryError(`${paths.join(', ')}: no cases there; an example needs a "# OUTPUT:" comment`);
  reportSharedIds(cases, problems);
  notices.push(...new Set(cases.flatMap(({ warning }) => (warning ? formatProblem(warning) : []))));
  return {
    cases: withClearFormerIds(cases),
    paths,
    notices,
    ...leftOutBeside(paths.length > 0 && !wanted ? files : []),
  };
}

/** The files that run only alone, and that no path gives without those of another source. */
function crowdedOut(files: readonly FoundFile[], paths: readonly string[]): Set<FoundFile> {
  const isShy = ({ path }: FoundFile): boolean => sourceOfFile(path)?.onlyAlone ?? false;
  const others = new Set(files.filter((file) => !isShy(file)).map(({ path }) => path));
  if (others.size === 0 || others.size === files.length) return new Set();
  const given = paths.map((path) => discover([path], RUNNABLE, []).map((file) => file.path));
  const alone = new Set(given.filter((its) => !its.some((path) => others.has(path))).flat());
  return new Set(files.filter((file) => isShy(file) && !alone.has(file.path)));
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
        : (sourceOf(each).clashAdvice ?? 'rename one file');
    problems.push({
      ...each.place,
      message: `duplicate id "${each.id}", first at ${earlier.place.file}:${earlier.place.line}; ${fix}`,
    });
  }
}
