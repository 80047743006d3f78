import { basename, isAbsolute, normalize, sep } from 'node:path';
import { digestOf } from '../cases/ids.js';
import { withAncestors } from '../catalog/sections.js';
import { declaredTally } from '../results/declared-tally.js';
import { classOf } from '../results/figures.js';
import { type CaseResult, countsAsPass, isFailure, partialBecause, type Results } from '../results/model.js';
import { byCodeUnit, groupBy } from '../support/text.js';
import { failingSets, historyMark } from './failing-sets.js';
import { inOrder, type RunRecord } from './history-file.js';

export interface Occasion {
  /** An ISO time. */
  readonly at: string;
  readonly label?: string | undefined;
}

/** A shard or a filtered run would draw a dip or a rise that the engine never had. `--exclude` can be a standing choice. */
export function whyNotRecorded(results: Results): string[] {
  return partialBecause(results).filter((why) => /^(?:--(?!exclude )|shard )/.test(why));
}

/** A checkout outside the project lies elsewhere on each machine, so only its name counts. */
function suiteName(path: string): string {
  const parts = normalize(path).split(sep).filter(Boolean);
  return isAbsolute(path) || parts[0] === '..' ? basename(path) || path : parts.join('/');
}

function suiteOf({ scope, cases }: Results): string {
  // Results that do not say what they ran are told apart by the classes of their cases.
  const others = [...new Set(cases.map(classOf))].filter((name) => name !== 'spec' && name !== 'observed');
  const paths = [...new Set(scope?.paths.map(suiteName))].sort(byCodeUnit).join(', ');
  const less = (scope?.partial ?? []).map((why) => (why.startsWith('--') ? why : 'some files left out'));
  const name = scope ? paths : others.sort().join(', ');
  return less.length > 0 ? `${name || 'the bundled suite'} (partial: ${less.join(', ')})` : name;
}

function bySynopsis(
  cases: readonly CaseResult[],
  figure: (its: readonly CaseResult[]) => [number, number],
): Record<string, [number, number]> {
  const groups = groupBy(cases, ({ section }) => new Set(['', ...withAncestors(section).slice(-1)]));
  return Object.fromEntries([...groups].map(([synopsis, its]) => [synopsis, figure(its)]));
}

function figuresOf({ cases }: Results): RunRecord['figures'] {
  const classes = [...groupBy(cases, (each) => [classOf(each)])].filter(([name]) => name !== 'observed');
  const declaring = cases.filter(({ declared }) => declared);
  const assertions = bySynopsis(declaring, (its) => {
    const { passed, declared } = declaredTally(its);
    return [passed, declared];
  });
  return {
    ...Object.fromEntries(
      classes.map(([name, all]) => [name, bySynopsis(all, (its) => [its.filter(countsAsPass).length, its.length])]),
    ),
    ...(declaring.length > 0 && { assertions }),
  };
}

function runDigest({ engine, cases }: Results): string {
  return digestOf(JSON.stringify([engine, cases.map(({ id, status, ms, digest }) => [id, status, ms, digest])]));
}

/** Two versions of an engine that are reported together are followed apart, then and from then on. */
function seriesOf({ engine }: Results, all: readonly Results[], records: readonly RunRecord[]): string {
  const apart = `${engine.name} ${engine.version}`;
  const hasTwin = all.some((other) => other.engine.name === engine.name && other.engine.version !== engine.version);
  return hasTwin || records.some(({ series }) => series === apart) ? apart : engine.name;
}

export interface Recorded {
  readonly records: readonly RunRecord[];
  /** The record of each run that has one. */
  readonly recordOf: ReadonlyMap<Results, RunRecord>;
}

/** The history with these runs in it. One that it holds already, or that is too partial, adds nothing. */
export function withRuns(earlier: readonly RunRecord[], all: readonly Results[], { at, label }: Occasion): Recorded {
  let records = [...earlier];
  const recordOf = new Map<Results, RunRecord>();
  for (const results of all.filter((each) => whyNotRecorded(each).length === 0)) {
    const [series, suite, run] = [seriesOf(results, all, earlier), suiteOf(results), runDigest(results)];
    const line = records.filter((each) => each.series === series && each.suite === suite);
    // Durations tell two runs apart. Without them, only a repeat of the last record can be the same run.
    const isTimed = results.cases.some(({ ms }) => ms !== undefined);
    const same = (isTimed ? line : line.slice(-1)).find((each) => each.run === run);
    if (same) {
      recordOf.set(results, same);
      continue;
    }
    const previous = line.findLast((each) => Date.parse(each.at) <= Date.parse(at));
    const before = previous && failingSets(records)(previous);
    const now = new Set(results.cases.filter(isFailure).map(({ id }) => historyMark(id)));
    const record: RunRecord = {
      format: 1,
      at,
      engine: results.engine,
      label,
      series,
      suite,
      id: digestOf(JSON.stringify([at, series, suite, run, previous?.id])).slice(0, 12),
      run,
      figures: figuresOf(results),
      after: before && previous?.id,
      failing: [...now].filter((mark) => !before?.has(mark)).join(' ') || undefined,
      mended: [...(before ?? [])].filter((mark) => !now.has(mark)).join(' ') || undefined,
    };
    records = inOrder([...records, record]);
    recordOf.set(results, record);
  }
  return { records, recordOf };
}
