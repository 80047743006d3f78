// `--failed` and `--cause`: a run that takes its cases from an earlier run's results.
import { basename, dirname, join } from 'node:path';
import { failsRun, standings } from '../gate/standing.js';
import type { Filters } from '../load/select.js';
import type { Stored } from '../report/causes-text.js';
import { type CaseResult, countsAsPass, type Results } from '../results/model.js';
import { readResults } from '../results/store.js';
import { RoasteryError } from '../support/errors.js';
import { statOf } from '../support/paths.js';
import { triage } from '../triage/triage.js';
import { DEFAULT_OUT } from './arguments.js';

export interface RerunFlags {
  readonly out: string;
  readonly failed?: boolean | undefined;
  readonly cause?: string | undefined;
  readonly from?: string | undefined;
}

export interface Rerun {
  readonly earlier: Results;
  readonly only: NonNullable<Filters['only']>;
  /** The files that hold the cases, unless some are not where they were. */
  readonly files: readonly string[] | undefined;
}

/** A gain is run again too, as it fails the gate until `--update-baseline` has seen it. A plain skip is not. */
export function stillOpen(results: Results): CaseResult[] {
  return standings(results).flatMap(({ result, standing }) =>
    result.since !== 'gone' && (failsRun(standing) || (result.status !== 'skip' && !countsAsPass(result)))
      ? result
      : [],
  );
}

export function hasResults(path: string): boolean {
  return statOf(statOf(path)?.isDirectory() ? join(path, 'results.json') : path) !== undefined;
}

export function rerunOf({ out, failed, cause, from = out }: RerunFlags): Rerun | undefined {
  if (!failed && cause === undefined) {
    if (from !== out) throw new RoasteryError('--from needs --failed or --cause');
    return undefined;
  }
  const flag = cause === undefined ? '--failed' : (`--cause ${cause}` as const);
  if (!hasResults(from)) throw new RoasteryError(`${flag}: there are no results in ${from}; run without it first`);
  const earlier = readResults(from);
  const cases =
    cause === undefined ? stillOpen(earlier) : triage(earlier.cases).find(({ key }) => key === cause)?.cases;
  if (!cases)
    throw new RoasteryError(`${flag}: the results in ${from} have no such cause; triage lists those that they have`);
  if (cases.length === 0) throw new RoasteryError(`nothing selected: nothing failed in ${from}; run without --failed`);
  const files = [...new Set(cases.map(({ file }) => file))];
  return {
    earlier,
    only: { ids: new Set(cases.map(({ id }) => id)), flag },
    files: files.every((file) => statOf(file)?.isFile()) ? files : undefined,
  };
}

export function storedAt(path: string): Stored {
  const folder = statOf(path)?.isFile() ? basename(path) === 'results.json' && dirname(path) : path;
  if (folder === false) return { path, flags: ['--from', path] };
  return { path: folder, flags: join(folder, '.') === DEFAULT_OUT ? [] : ['--out', folder] };
}

/** One cause's run has a folder of its own, so that the other causes are still there to run. */
export function storedBy({ out, cause }: Pick<RerunFlags, 'out' | 'cause'>): Stored {
  const own = storedAt(out);
  const path = join(out, 'rerun');
  return cause === undefined ? { ...own, path: out } : { path, flags: [...own.flags, '--from', path] };
}
