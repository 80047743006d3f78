import type { Status, Verdict } from '../results/model.js';
import { missingFrom } from '../results/ranges.js';

const WORST_FIRST: readonly Status[] = ['crash', 'timeout', 'fail', 'skip', 'pass'];

function shown({ status, assertions }: Verdict): string {
  return `${status} ${assertions?.passing}`;
}

/** A repeat that went like an earlier one is kept as that one, so that its output is held only once. */
export function withRepeat(earlier: readonly Verdict[], verdict: Verdict): Verdict[] {
  return [...earlier, earlier.find((each) => shown(each) === shown(verdict)) ?? verdict];
}

/**
 * One verdict for the runs of a case: the worst, so that a case which passes only at times never counts as a pass.
 * A test file is credited with the assertions that passed every time.
 */
export function ofRepeats([first, ...rest]: readonly [Verdict, ...Verdict[]]): Verdict {
  const all = [first, ...rest];
  const isWorse = (a: Verdict, b: Verdict): boolean =>
    (WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status) ||
      (a.assertions?.passed ?? 0) - (b.assertions?.passed ?? 0)) < 0;
  const worst = rest.reduce((kept, each) => (isWorse(each, kept) ? each : kept), first);
  if (rest.every((each) => shown(each) === shown(first))) return worst;

  const varied: Partial<Record<Status, number>> = {};
  for (const { status } of all) varied[status] = (varied[status] ?? 0) + 1;
  if (!worst.assertions) return { ...worst, varied };
  const passing = all.reduce(
    (kept, { assertions }) => missingFrom(missingFrom(assertions?.passing ?? '', kept), kept),
    worst.assertions.passing,
  );
  return { ...worst, varied, assertions: { ...worst.assertions, passing } };
}
