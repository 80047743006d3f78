import type { CaseOptions } from '../cases/source.js';
import type { Executor } from '../engine/adapter.js';
import type { Known, Verdict } from '../results/model.js';
import { type Case, sourceOf } from '../sources/all-sources.js';
import type { SharedProbe, Task } from './schedule.js';

/** A forker's start is paid for by about this many cases. */
const CASES_WORTH_A_FORKER = 8;

/**
 * Tries the cases that no warm worker takes in forked processes. A fork can only say "pass", or confirm a failure that
 * the baseline expects. Every other verdict must come from a fresh process.
 */
export function forkedVerdicts(
  forks: Executor | undefined,
  tasks: readonly Task[],
  sharedProbe: SharedProbe,
  known: ReadonlyMap<string, Known>,
  jobs: number,
): (each: Case, options: CaseOptions) => Promise<Verdict | undefined> {
  if (!forks) return async () => undefined;
  const unshared = tasks.flatMap((task) => (sharedProbe(task) ? [] : task.case));
  const fit = new Set(
    unshared.filter((each) => sourceOf(each).sharing?.runInFork && (known.get(each.id)?.status ?? 'fail') === 'fail'),
  );
  return async (each, options) => {
    if (!fit.has(each) || fit.size < CASES_WORTH_A_FORKER * jobs) return undefined;
    const isKnown = known.has(each.id);
    const verdict = await sourceOf(each).sharing?.runInFork?.(each, forks, options, isKnown);
    return verdict?.status === 'pass' || (verdict?.status === 'fail' && isKnown) ? verdict : undefined;
  };
}
