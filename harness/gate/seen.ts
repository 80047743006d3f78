// A baseline's `seen`: for each file, what it held and showed when it was recorded.
import { resolve, sep } from 'node:path';
import { digestOf, fileIdOf } from '../cases/ids.js';
import { type CaseResult, type Evidence, isUnsteady, type Known, TEST_FILE } from '../results/model.js';
import { bundled, isInside } from '../support/paths.js';
import { groupBy } from '../support/text.js';
import { didRun, evidenceOf, isLeftOutOnRequest } from './evidence.js';

export interface SeenSpec {
  /** The name of the folder that the file's id starts from. */
  readonly in: string;
  /** A mark for each case, sorted. */
  readonly cases: readonly string[];
}

/** `passing` is here only if the file passed. Otherwise its entry under `cases` has it. */
export interface SeenTestFile extends Evidence {
  readonly in: string;
  readonly digest: string;
}

export type SeenFile = SeenSpec | SeenTestFile;
export type Seen = ReadonlyMap<string, SeenFile>;

const ID_MARK = 4;
const CONTENT_MARK = 2;

function shortHash(text: string, length: number): string {
  return (Number.parseInt(digestOf(text).slice(0, 12), 16) % 36 ** length).toString(36).padStart(length, '0');
}

/** Marks are short, so two can be alike. That can misname a failure, but no exit status depends on a mark. */
function markOf({ id, digest = '' }: CaseResult): string {
  return shortHash(id, ID_MARK) + shortHash(digest, CONTENT_MARK);
}

export function fileOf({ id, kind }: Member): string {
  return kind === TEST_FILE ? id : fileIdOf(id);
}

function folderOf(result: Member): string {
  // Not `spec`, which a project's own folder may be called too.
  if (isInside(bundled('spec'), resolve(result.file))) return 'roastery';
  const depth = fileOf(result).split('/').length;
  return (
    resolve(result.file)
      .split(sep)
      .at(-depth - 1) || '/'
  );
}

/** How a case stands to its record. Nothing is known of one that has only an entry, which a person may have written. */
export function sinceRecorded(
  result: CaseResult,
  seen: Seen | undefined,
  known: Known | undefined,
): Pick<CaseResult, 'since' | 'before'> {
  if (!seen) return {};
  const file = seen.get(fileOf(result));
  if (file && 'digest' in file) {
    const { in: _, digest, ...before } = file;
    return { since: (result.digest ?? digest) === digest ? 'unchanged' : 'changed', before };
  }
  const mark = markOf(result);
  const marks = file?.cases.filter((each) => each.startsWith(mark.slice(0, ID_MARK))) ?? [];
  if (marks.length > 0) return { since: marks.includes(mark) || !result.digest ? 'unchanged' : 'changed' };
  return known ? {} : { since: 'new' };
}

function seenTestFile(
  result: CaseResult,
  before: SeenFile | undefined,
  known: Known | undefined,
): SeenFile | undefined {
  const { assertions, digest, status } = result;
  if (!digest || known?.status === 'skip' || isLeftOutOnRequest(result)) return before;
  if (!assertions) return undefined;
  const isSame = before && 'digest' in before && before.digest === digest;
  if (isSame && isUnsteady(known) && status !== 'pass' && status !== 'skip') return before;
  const { passing, ...rest } = evidenceOf(assertions);
  return { in: before?.in ?? folderOf(result), digest, ...rest, ...(status === 'pass' ? { passing } : {}) };
}

/** The record after these results. Unless they hold their files whole, the marks of the other cases stay. */
export function withResults(
  seen: Seen | undefined,
  results: readonly CaseResult[],
  entries: ReadonlyMap<string, Known>,
  areWhole: boolean,
): Map<string, SeenFile> {
  const updated = new Map(seen);
  for (const [id, members] of groupBy(results, (each) => [fileOf(each)])) {
    const [first] = members;
    const before = seen?.get(id);
    if (!first?.digest) continue;
    if (first.kind === TEST_FILE) {
      const after = seenTestFile(first, before, entries.get(id));
      if (after) updated.set(id, after);
      else updated.delete(id);
      continue;
    }
    const replaced = new Set(members.map((each) => markOf(each).slice(0, ID_MARK)));
    const earlier = before && 'cases' in before && !areWhole ? before.cases : [];
    const kept = earlier.filter((mark) => !replaced.has(mark.slice(0, ID_MARK)));
    const cases = [...kept, ...members.filter((each) => didRun(each) || entries.has(each.id)).map(markOf)].sort();
    if (cases.length > 0) updated.set(id, { in: before?.in ?? folderOf(first), cases });
    else updated.delete(id);
  }
  return updated;
}

/** A file of a suite, as little of it as tells which recorded files ought to stand beside it. */
export type Member = Pick<CaseResult, 'id' | 'kind' | 'file'>;

/**
 * Recorded files that no longer exist. Only the folders that the suite has files in are looked at, since one
 * baseline may serve `t` and `xt` in separate runs.
 */
export function goneFiles(seen: Seen | undefined, suite: readonly Member[], leftOut: ReadonlySet<string>): string[] {
  if (!seen) return [];
  const present = new Map(suite.map((each) => [fileOf(each), each]));
  const placeOf = (isTestFile: boolean, folder: string | undefined): string => `${isTestFile} ${folder}`;
  const places = new Set(
    [...present].flatMap(([id, each]) =>
      [folderOf(each), seen.get(id)?.in].map((folder) => placeOf(each.kind === TEST_FILE, folder)),
    ),
  );
  return [...seen]
    .filter(([id, file]) => !present.has(id) && !leftOut.has(id) && places.has(placeOf('digest' in file, file.in)))
    .map(([id]) => id)
    .sort();
}
