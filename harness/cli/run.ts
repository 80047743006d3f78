import { constants } from 'node:os';
import { updateBaseline } from '../gate/apply.js';
import { type Baseline, readBaseline } from '../gate/baseline.js';
import { passesGate } from '../gate/standing.js';
import type { Suite } from '../load/case.js';
import { loadWhatIsValid } from '../load/suite.js';
import { clearReports, writeReports } from '../report/files.js';
import { matrixOf } from '../report/matrix.js';
import type { Results } from '../results/model.js';
import { type RunOptions, run } from '../run/run.js';
import { causeOf, collecting, InputError, type Problem, RoasteryError } from '../support/errors.js';
import { EXIT, notice } from './output.js';
import { type Reporter, type ReporterName, startReporter } from './reporters.js';

/** The flags that `run` and `merge` share. */
export interface GateFlags {
  readonly out: string;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly reporter?: ReporterName;
  readonly strict?: boolean;
}

export interface RunFlags extends GateFlags, Omit<RunOptions, 'engine' | 'baseline' | 'strict'> {
  readonly engine?: string;
  readonly exec?: string;
}

export function baselineOf({
  baseline,
  updateBaseline,
}: Pick<GateFlags, 'baseline' | 'updateBaseline'>): Baseline | undefined {
  if (baseline !== undefined) return readBaseline(baseline, updateBaseline);
  if (updateBaseline) throw new RoasteryError('--update-baseline needs --baseline FILE');
  return undefined;
}

/** Writes the reports of a finished run, and gives its exit status. */
export function conclude(results: Results, reporter: Reporter | undefined, flags: GateFlags): number {
  const matrix = matrixOf(results);
  writeReports(flags.out, results, matrix);
  if (flags.updateBaseline && flags.baseline) {
    updateBaseline(flags.baseline, results);
    notice(`Recorded this run in ${flags.baseline}`);
  }
  reporter?.finish(results, matrix);
  return passesGate(results) ? EXIT.good : EXIT.fellShort;
}

function readInputs(paths: readonly string[], flags: RunFlags): { suite: Suite; baseline: Baseline | undefined } {
  const problems: Problem[] = [];
  const baseline = collecting(problems, () => baselineOf(flags));
  const suite = loadWhatIsValid(
    paths,
    { ignore: [flags.baseline, flags.engine].flatMap((file) => file ?? []) },
    problems,
  );
  if (problems.length > 0) throw new InputError(problems);
  return { suite, baseline };
}

export async function runCommand(paths: readonly string[], flags: RunFlags): Promise<number> {
  const { suite, baseline } = readInputs(paths, flags);
  let reporter: Reporter | undefined;
  // Exiting is what cleans up: the run's sandbox removes its processes and files in an exit handler.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      reporter?.abandon?.(`interrupted by ${signal}`);
      notice(`Interrupted by ${signal}: no report or baseline was written.`);
      process.exit(128 + constants.signals[signal]);
    });
  }
  try {
    const results = await run(suite, {
      ...flags,
      engine: flags.exec === undefined ? flags.engine : { exec: flags.exec },
      baseline,
      record: flags.updateBaseline,
      onNotice: notice,
      onStart(head, total) {
        clearReports(flags.out);
        reporter = startReporter(flags.reporter, head, total);
      },
      onResult: (result) => reporter?.result?.(result),
    });
    // A closed pipe is reported a moment after the write that met it.
    await new Promise(setImmediate);
    return conclude(results, reporter, flags);
  } catch (error) {
    reporter?.abandon?.(causeOf(error));
    throw error;
  }
}
