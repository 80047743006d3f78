// One run, from reading its inputs to its reports.
import type { Baseline } from '../gate/baseline.js';
import type { Suite } from '../load/case.js';
import { loadWhatIsValid } from '../load/suite.js';
import { clearFailureFiles, writeFailureFile } from '../report/failure-files.js';
import { clearReports } from '../report/report-files.js';
import { type CaseResult, isFailure, type Results } from '../results/model.js';
import { type RunOptions, run } from '../run/run.js';
import { causeOf, collecting, InputError, type Problem } from '../support/errors.js';
import { count } from '../support/text.js';
import { baselineOf, bundledBaselineOf, checkOutputs, conclude, type GateFlags } from './gating.js';
import { notice } from './output.js';
import { type Reporter, startReporter } from './reporters.js';
import { type Rerun, type RerunFlags, rerunOf, storedBy } from './rerun.js';

export interface RunFlags extends GateFlags, RerunFlags, Omit<RunOptions, 'engine' | 'baseline' | 'strict'> {
  readonly engine?: string;
  readonly exec?: string;
  readonly watch?: boolean;
  readonly watchAlso?: readonly string[];
}

export interface RunHooks {
  onReporter(reporter: Reporter | undefined): void;
  /** May give a line to show at once. */
  onEnded?(result: CaseResult): string | undefined;
  onFinished?(results: Results): void;
}

function readInputs(
  paths: readonly string[],
  flags: RunFlags,
  rerun: Rerun | undefined,
): { suite: Suite; baseline: Baseline | undefined } {
  const problems: Problem[] = [];
  const baseline = collecting(problems, () => baselineOf(flags));
  const suite = loadWhatIsValid(
    paths.length > 0 ? paths : (rerun?.earlier.scope?.paths ?? []),
    { ignore: [flags.baseline, flags.engine].flatMap((file) => file ?? []), files: rerun?.files },
    problems,
  );
  if (problems.length > 0) throw new InputError(problems);
  return { suite, baseline };
}

/** The flags that a command needs to run some of the same cases in the same way. */
function flagsToRepeat({
  engine,
  exec,
  include = [],
  fudge,
  timeout,
  timeoutFor = [],
  stress,
  allFiles,
  strict,
}: RunFlags): string[] {
  const valued = Object.entries({ engine, exec, timeout, fudge: typeof fudge === 'string' ? fudge : undefined });
  const switches = Object.entries({ 'no-fudge': fudge === false, stress, 'all-files': allFiles, strict });
  return [
    ...valued.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)])),
    ...include.flatMap((folder) => ['-I', folder]),
    ...timeoutFor.flatMap(({ glob, seconds }) => ['--timeout-for', `${glob}=${seconds}`]),
    ...switches.flatMap(([name, isOn]) => (isOn ? `--${name}` : [])),
  ];
}

function rerunNotices({ earlier, only }: Rerun, suite: Suite, { engine }: Results): string[] {
  const lost = only.ids.size - suite.cases.filter(({ id }) => only.ids.has(id)).length;
  return [
    ...(lost > 0 ? [`${only.flag}: ${count(lost, 'case')} of the earlier run cannot be found, and will not run`] : []),
    ...(earlier.engine.name === engine.name
      ? []
      : [`${only.flag}: the earlier run was on ${earlier.engine.name}, and this is ${engine.name}`]),
  ];
}

export async function runOnce(paths: readonly string[], given: RunFlags, hooks: RunHooks): Promise<number> {
  const rerun = rerunOf(given);
  const stored = storedBy(given);
  const flags = { ...given, out: stored.path };
  const { suite, baseline } = readInputs(paths, flags, rerun);
  checkOutputs(flags);
  let reporter: Reporter | undefined;
  let head: Results | undefined;
  try {
    const results = await run(suite, {
      ...flags,
      engine: flags.exec === undefined ? flags.engine : { exec: flags.exec },
      only: rerun?.only,
      flags: flagsToRepeat(flags),
      baseline,
      baselineFor: flags.bundledBaseline ? (engine) => bundledBaselineOf(engine, suite.paths) : undefined,
      record: flags.updateBaseline,
      onNotice: notice,
      onStart(started, total) {
        head = started;
        // Until a rerun has ended, the earlier results are the only list of what is left to mend.
        if (flags.failed) clearFailureFiles(flags.out);
        else clearReports(flags.out);
        for (const text of rerun ? rerunNotices(rerun, suite, started) : []) notice(text);
        reporter = startReporter({ ...flags, stored }, started, total);
        hooks.onReporter(reporter);
      },
      onProgress(result, output) {
        if (result && head && isFailure(result)) writeFailureFile(flags.out, result, head, output);
        reporter?.progress?.(result);
        const news = result && hooks.onEnded?.(result);
        if (news) (reporter?.say ?? notice)(news);
      },
      onResult: (result) => reporter?.result?.(result),
    });
    // A closed pipe is reported a moment after the write that met it.
    await new Promise(setImmediate);
    hooks.onFinished?.(results);
    return conclude(results, reporter, flags, baseline);
  } catch (error) {
    reporter?.abandon?.(causeOf(error));
    throw error;
  } finally {
    hooks.onReporter(undefined);
  }
}
