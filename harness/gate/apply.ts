import { fileIdOf, TEST_FILE_NAME } from '../cases/ids.js';
import {
  type CaseResult,
  ENDINGS,
  type EngineName,
  engineLabel,
  type Known,
  type Scope,
  type Verdict,
} from '../results/model.js';
import { missingFrom } from '../results/ranges.js';
import type { Baseline, Ledger } from './baseline.js';
import { fileOf, sinceRecorded, withResults } from './seen.js';

export const NO_BASELINE: Ledger = { entries: new Map() };

export function skipped(reason: string | undefined): Verdict {
  return { status: 'skip', findings: [], reason: reason ?? 'skipped' };
}

/** A result as it stands against this ledger, whichever baseline it was run with. */
export function against({ known: _, since: _since, before: _before, ...bare }: CaseResult, ledger: Ledger): CaseResult {
  const known = ledger.entries.get(bare.id);
  if (known?.status !== 'skip') return { ...bare, ...(known && { known }), ...sinceRecorded(bare, ledger.seen, known) };
  const { assertions: _assertions, stderr: _stderr, stdout: _stdout, exit: _exit, ...others } = bare;
  const { attempts: _attempts, stop: _stop, varied: _varied, ...rest } = others;
  return { ...rest, ...skipped(known.reason), known };
}

/** A result as it will stand once it is recorded. */
export function asRecorded(result: CaseResult, { entries, seen }: Ledger): CaseResult {
  const only = <T>(all: ReadonlyMap<string, T> | undefined, key: string): Map<string, T> => {
    const value = all?.get(key);
    return new Map(value ? [[key, value]] : []);
  };
  const own = { entries: only(entries, result.id), seen: only(seen, fileOf(result)) };
  return against(result, recorded(own, [result], true));
}

/**
 * Entries whose case does not exist. An entry is not stale just because its file was not asked for,
 * or because it is for a test file and only specs were, or the other way round.
 */
export function staleEntries(
  entries: Iterable<string>,
  ids: readonly string[],
  leftOut: ReadonlySet<string>,
): string[] {
  const existing = new Set(ids);
  const forms = new Set(ids.map((id) => TEST_FILE_NAME.test(id)));
  return [...entries]
    .filter((id) => !existing.has(id) && !leftOut.has(fileIdOf(id)) && forms.has(TEST_FILE_NAME.test(id)))
    .sort();
}

/** Files that are gone fail a run, unless it is the run that takes them out of the baseline. */
export function goneScope(files: readonly string[], isRecording = false): Pick<Scope, 'gone' | 'dropped'> {
  return files.length > 0 ? { [isRecording ? 'dropped' : 'gone']: [...files] } : {};
}

/** Whether flags chose among the cases of the files that were loaded. */
export function isFiltered(scope: Scope | undefined): boolean {
  return !scope || (scope.shard?.count ?? 1) > 1 || scope.partial.some((why) => why.startsWith('--'));
}

/** A case whose repeats did not go alike gets a set of endings, with all that it showed. */
function withVariation(known: Known | undefined, { status, varied, assertions }: CaseResult): Known | undefined {
  if (!varied || status === 'pass' || status === 'skip') return known;
  if (known?.status === 'skip' || known?.status === 'flaky') return known;
  const endings = [...new Set([...(known?.endings ?? []), ...ENDINGS.filter((ending) => varied[ending])])];
  return known?.endings ? { ...known, endings } : { ...known, status, endings, passing: assertions?.passing };
}

/** `skip` and `flaky` are a person's to remove. A set of endings only grows, and its assertions only shrink. */
function entryAfter(given: Known | undefined, result: CaseResult): Known | undefined {
  const { status, assertions } = result;
  const known = withVariation(given, result);
  if (known?.status === 'skip' || known?.status === 'flaky' || (status === 'skip' && !assertions)) return known;
  if (status === 'skip' || (status === 'pass' && !known?.endings?.includes('pass'))) return undefined;
  const now = assertions?.passing ?? '';
  if (known?.endings) {
    const { passing: before = '', ...rest } = known;
    const passing = missingFrom(missingFrom(now, before), before);
    return { ...rest, endings: [...new Set([...known.endings, status])], ...(passing && { passing }) };
  }
  const { passing: _, ...rest }: Partial<Known> = known ?? {};
  return status === 'pass' ? undefined : { ...rest, status, ...(now && { passing: now }) };
}

/** The ledger after recording these results. Only what ran changes. */
export function recorded(ledger: Ledger, results: readonly CaseResult[], areWholeFiles: boolean): Ledger {
  const entries = new Map(ledger.entries);
  for (const result of results) {
    const known = entryAfter(entries.get(result.id), result);
    if (known) entries.set(result.id, known);
    else entries.delete(result.id);
  }
  return { entries, seen: withResults(ledger.seen, results, entries, areWholeFiles) };
}

export function otherEngineNotice(baseline: Baseline, engine: EngineName): string | undefined {
  if (!baseline.engine || engineLabel(baseline.engine) === engineLabel(engine)) return undefined;
  return `${baseline.file} was recorded on ${engineLabel(baseline.engine)}, and this is ${engineLabel(engine)}`;
}
