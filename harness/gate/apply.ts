import { fileIdOf, TEST_FILE_NAME } from '../load/ids.js';
import {
  type CaseResult,
  type EngineName,
  engineLabel,
  type Known,
  type Results,
  type Verdict,
} from '../results/model.js';
import { writeAtomically } from '../support/files.js';
import { type Baseline, baselineText, readBaseline } from './baseline.js';

export function skipped(reason: string | undefined): Verdict {
  return { status: 'skip', findings: [], reason: reason ?? 'skipped' };
}

/** A result as it stands against these entries, whichever baseline it was run with. */
export function withEntry({ known: _, ...result }: CaseResult, entries: ReadonlyMap<string, Known>): CaseResult {
  const known = entries.get(result.id);
  if (known?.status !== 'skip') return known ? { ...result, known } : result;
  const { assertions: _assertions, stderr: _stderr, attempts: _attempts, ...rest } = result;
  return { ...rest, ...skipped(known.reason), known };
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

/** The entries after recording a run. Only cases that ran change, and `skip` and `flaky` are a person's to remove. */
export function recorded(entries: ReadonlyMap<string, Known>, results: readonly CaseResult[]): Map<string, Known> {
  const updated = new Map(entries);
  for (const { id, status, assertions } of results) {
    const { passing: _, ...before } = entries.get(id) ?? { status };
    if (entries.has(id) && (before.status === 'skip' || before.status === 'flaky')) continue;
    if (status === 'pass' || (status === 'skip' && assertions)) updated.delete(id);
    else if (status !== 'skip')
      updated.set(id, { ...before, status, ...(assertions?.passing ? { passing: assertions.passing } : {}) });
  }
  return updated;
}

/** Records a finished run in a baseline file, which is read anew so that an edit made meanwhile is kept. */
export function updateBaseline(file: string, { engine, cases }: Results): void {
  const baseline = readBaseline(file, true);
  writeAtomically(file, baselineText(baseline, engine, recorded(baseline.entries, cases)));
}

export function otherEngineNotice(baseline: Baseline, engine: EngineName): string | undefined {
  if (!baseline.engine || engineLabel(baseline.engine) === engineLabel(engine)) return undefined;
  return `${baseline.file} was recorded on ${engineLabel(baseline.engine)}, and this is ${engineLabel(engine)}`;
}
