import type { CaseOptions } from '../cases/source.js';
import type { Executor } from '../engine/adapter.js';
import type { Known, Verdict } from '../results/model.js';
import { type Case, sourceOf } from '../sources/all-sources.js';

/** A copier costs about as much to start as this many cases do in fresh processes. */
const CASES_WORTH_A_COPIER = 4;

/**
 * Tries the cases that no warm worker takes in forked processes. A fork can only say "pass", or confirm a failure that
 * the baseline expects. Every other verdict must come from a fresh process.
 */
export function forkedVerdicts(
  unshared: readonly Case[],
  known: ReadonlyMap<string, Known>,
  copies: Executor | undefined,
  jobs: number,
): (each: Case, options: CaseOptions) => Promise<Verdict | undefined> {
  const fit = new Set(
    unshared.filter((each) => sourceOf(each).sharing?.runInCopy && (known.get(each.id)?.status ?? 'fail') === 'fail'),
  );
  return async (each, options) => {
    if (!copies || !fit.has(each) || fit.size < CASES_WORTH_A_COPIER * jobs) return undefined;
    const verdict = await sourceOf(each).sharing?.runInCopy?.(each, copies, options);
    return verdict?.status === 'pass' || (verdict?.status === 'fail' && known.has(each.id)) ? verdict : undefined;
  };
}
