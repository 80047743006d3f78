// What a history says: each line of runs, and since when a case has failed.
import { type CaseResult, isFailure } from '../results/model.js';
import { groupBy } from '../support/text.js';
import { failingSets, historyMark } from './failing-sets.js';
import type { RunRecord } from './history-file.js';
import type { Recorded } from './recording.js';

export interface TrendPoint extends Pick<RunRecord, 'at' | 'label' | 'figures'> {
  readonly version: string;
}

/** One engine's runs of one suite, oldest first. */
export interface Trend extends Pick<RunRecord, 'series' | 'suite'> {
  readonly points: readonly TrendPoint[];
}

/** The first of the runs in a row, up to the present one, in which a case failed. */
export interface FailingSince extends Omit<TrendPoint, 'figures'> {
  /** Nothing is known of any run before it. */
  readonly isEarliest: boolean;
}

function lineOf({ series, suite }: RunRecord): string {
  return JSON.stringify([series, suite]);
}

export function trendsOf(records: readonly RunRecord[]): Trend[] {
  return [...groupBy(records, (record) => [lineOf(record)]).values()].map((line) => ({
    series: line[0]?.series ?? '',
    suite: line[0]?.suite ?? '',
    points: line.map(({ at, label, figures, engine }) => ({ at, label, figures, version: engine.version })),
  }));
}

export function failingSince({ records, recordOf }: Recorded): Map<CaseResult, FailingSince> {
  const failingIn = failingSets(records);
  const since = new Map<CaseResult, FailingSince>();
  for (const [results, present] of recordOf) {
    const line = records.filter((record) => lineOf(record) === lineOf(present));
    const sets = line.slice(0, line.indexOf(present)).map(failingIn);
    for (const each of results.cases.filter(isFailure)) {
      const mark = historyMark(each.id);
      const before = sets.findLastIndex((failing) => !failing?.has(mark));
      const { at, label, engine } = line[before + 1] ?? present;
      since.set(each, { at, label, version: engine.version, isEarliest: !sets[before] });
    }
  }
  return since;
}
