import type { CaseResult } from './model.js';

export function durationText(ms: number): string {
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function slowest(cases: readonly CaseResult[], most: number): CaseResult[] {
  return cases
    .filter(({ ms }) => ms !== undefined)
    .sort((a, b) => (b.ms ?? 0) - (a.ms ?? 0))
    .slice(0, most);
}

const SLOWER_FACTOR = 3;
/** More than a case gains by moving from a warm worker to a process of its own, or by a pause of the machine. */
const SLOWER_MS = 500;
/** Fewer cases than this say nothing about the machine. */
const FEWEST_FOR_PACE = 20;

export interface Slowdowns {
  /** How many times as long the median case took; 1 if there are too few to tell. */
  readonly pace: number;
  /** Worst first. */
  readonly slower: readonly { readonly id: string; readonly before: number; readonly after: number }[];
}

/** Unchanged cases that pass in both runs, and slowed far more than the others: a slower machine names none. */
export function slowdowns(pairs: readonly Readonly<Record<'before' | 'after', CaseResult>>[]): Slowdowns {
  const timed = pairs.flatMap(({ before, after }) =>
    before.status === 'pass' &&
    after.status === 'pass' &&
    (before.digest ?? after.digest) === (after.digest ?? before.digest) &&
    before.ms !== undefined &&
    after.ms !== undefined
      ? { id: after.id, before: before.ms, after: after.ms }
      : [],
  );
  const ratios = timed.map(({ before, after }) => Math.max(after, 1) / Math.max(before, 1)).sort((a, b) => a - b);
  const pace = ratios.length < FEWEST_FOR_PACE ? 1 : (ratios[ratios.length >> 1] ?? 1);
  const slower = timed.filter(({ before, after }) => {
    const expected = before * Math.max(pace, 1);
    return after >= expected * SLOWER_FACTOR && after - expected >= SLOWER_MS;
  });
  return { pace, slower: slower.sort((a, b) => b.after - b.before - (a.after - a.before)) };
}
