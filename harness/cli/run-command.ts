import { constants } from 'node:os';
import type { Baseline } from '../gate/baseline.js';
import type { Suite } from '../load/case.js';
import { loadWhatIsValid } from '../load/suite.js';
import { clearReports } from '../report/report-files.js';
import { type RunOptions, run } from '../run/run.js';
import { causeOf, collecting, InputError, type Problem } from '../support/errors.js';
import { baselineOf, bundledBaselineOf, checkOutputs, conclude, type GateFlags } from './gating.js';
import { notice } from './output.js';
import { type Reporter, startReporter } from './reporters.js';

export interface RunFlags extends GateFlags, Omit<RunOptions, 'engine' | 'baseline' | 'strict'> {
  readonly engine?: string;
  readonly exec?: string;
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
  checkOutputs(flags);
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
      baselineFor: flags.bundledBaseline ? (engine) => bundledBaselineOf(engine, suite.paths) : undefined,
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
    return conclude(results, reporter, flags, baseline);
  } catch (error) {
    reporter?.abandon?.(causeOf(error));
    throw error;
  }
}
