import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { Engine, type EngineChoice } from '../engine/engine.js';
import { Sandbox } from '../engine/sandbox.js';
import {
  against,
  asRecorded,
  goneScope,
  NO_BASELINE,
  otherEngineNotice,
  skipped,
  staleEntries,
} from '../gate/apply.js';
import type { Baseline } from '../gate/baseline.js';
import { baselineByIdsOf } from '../gate/former-ids.js';
import { goneFiles } from '../gate/seen.js';
import type { Case, Suite } from '../load/case.js';
import { caseGlob } from '../load/case-globs.js';
import { type Filters, select } from '../load/select.js';
import type { CaseResult, EngineName, Known, Results, Verdict, WholeOutput } from '../results/model.js';
import { type SourceOptions, sourceOf } from '../sources/all-sources.js';
import { RoasteryError } from '../support/errors.js';
import { forkedVerdicts } from './forked-verdicts.js';
import { ofRepeats, withRepeat } from './repeats.js';
import { schedule, sharedProbes, type Task } from './schedule.js';
import { passesWhenWarm } from './warm-passes.js';

export interface RunOptions extends Filters, SourceOptions {
  /** By default, `rakudo`. */
  readonly engine?: EngineChoice | undefined;
  readonly jobs?: number | undefined;
  /** A process for every case, and no warm workers. */
  readonly isolate?: boolean | undefined;
  /** Let observed cases fail the run. */
  readonly strict?: boolean | undefined;
  readonly baseline?: Baseline | undefined;
  /** Chooses the baseline once the engine has named itself, in place of `baseline`. */
  readonly baselineFor?: ((engine: EngineName) => Baseline) | undefined;
  /** Gate each result against the entry that recording it would give, as `--update-baseline` does. */
  readonly record?: boolean | undefined;
  /** Start the cases in an order drawn from this seed. Results keep suite order. */
  readonly shuffle?: number | undefined;
  /** Start the cases with these ids before the others. */
  readonly first?: ReadonlySet<string> | undefined;
  /** Run the whole selection this often, and give each case its worst verdict. */
  readonly repeat?: number | undefined;
  /** Folders of modules, for every case. */
  readonly include?: readonly string[] | undefined;
  /** Stands for `timeout`, for the cases that a glob names. The last that does so holds. */
  readonly timeoutFor?: readonly { readonly glob: string; readonly seconds: number }[] | undefined;
  /** Kept in the results, for the commands that reports print. */
  readonly flags?: readonly string[] | undefined;
  /** Stops the run, which then rejects. */
  readonly signal?: AbortSignal | undefined;
  /** Called once the engine has answered, before any case runs, with results that list no case yet. */
  onStart?(head: Results, total: number): void;
  /** Called in suite order. */
  onResult?(result: CaseResult): void;
  /** Called as each case ends, in any order. Until its last repeat it has no result. */
  onProgress?(result?: CaseResult, output?: WholeOutput): void;
  onNotice?(text: string): void;
}

const FLAKY_ATTEMPTS = 3;

/** Runs a suite on an engine. Writes no report, and leaves no process or scratch folder. */
export async function run(suite: Suite, options: RunOptions = {}): Promise<Results> {
  const { cases, ...selection } = select(suite, options);
  const { signal, shard, repeat = 1, onNotice = () => {} } = options;
  const jobs = Math.min(options.jobs ?? availableParallelism(), cases.length);
  if (!(jobs >= 1)) throw new RoasteryError('jobs must be 1 or more');
  if (!(Number.isInteger(repeat) && repeat >= 1)) throw new RoasteryError('repeat must be 1 or more');
  for (const source of new Set(cases.map((each) => sourceOf(each.case)))) source.checkReady?.();
  signal?.throwIfAborted();
  for (const text of [...(suite.notices ?? []), ...idleGlobs(suite, options)]) onNotice(text);
  const optionsOf = optionsByCase(options);

  let sharedProbe = sharedProbes((options.baseline ?? NO_BASELINE).entries);
  const sandbox = new Sandbox();
  signal?.addEventListener('abort', sandbox.dispose);
  try {
    const tasks = cases.map((each, at): Task => ({ ...each, at }));
    const engine = await Engine.open(options.engine ?? 'rakudo', sandbox, {
      isolate: options.isolate ?? false,
      jobs,
      timeout: options.timeout,
      include: options.include?.map((folder) => resolve(folder)),
      fudgeName: typeof options.fudge === 'string' ? options.fudge : undefined,
      shareable: () => tasks.flatMap((task) => sharedProbe(task) ?? []),
      onNotice,
    });
    const baseline = options.baselineFor?.(engine.name) ?? options.baseline;
    const ledger = baseline ? baselineByIdsOf(suite.cases, baseline) : NO_BASELINE;
    const { entries } = ledger;
    if (ledger !== options.baseline) sharedProbe = sharedProbes(entries);
    const mismatch = baseline && otherEngineNotice(baseline, engine.name);
    if (mismatch) onNotice(mismatch);
    // A rerun may not have loaded the whole suite, so it cannot tell what is gone from it.
    const loaded = options.only ? [] : suite.cases;
    const stale = staleEntries(
      entries.keys(),
      loaded.map(({ id }) => id),
      suite.leftOut,
    );
    const members = loaded.map((each) => ({
      id: each.id,
      kind: sourceOf(each).recordedAs ?? each.form,
      file: each.place.file,
    }));
    const scope = {
      ...selection,
      paths: [...suite.paths],
      ...(shard ? { shard } : {}),
      strict: options.strict ?? false,
      ...(options.flags?.length ? { flags: [...options.flags] } : {}),
      ...(repeat > 1 ? { repeat } : {}),
      stale,
      ...goneScope(goneFiles(ledger.seen, members, suite.leftOut), options.record),
    };
    const head: Results = { format: 1, engine: engine.name, scope, cases: [] };
    options.onStart?.(head, cases.length);

    const results: CaseResult[] = new Array(cases.length);
    let reported = 0;
    const groups = schedule(tasks, engine.warm ? sharedProbe : () => undefined, jobs, options.shuffle, options.first);
    const forked = forkedVerdicts(engine.forks, tasks, sharedProbe, entries, jobs);
    const earlier = new Map<Case, Verdict[]>();
    const lane = async (queue: Iterable<readonly Task[]>, isLast: boolean): Promise<void> => {
      for (const group of queue) {
        const shared = group.flatMap((task) => (engine.warm && sharedProbe(task) ? task.case : []));
        const passes = engine.warm && (await passesWhenWarm(shared, engine.warm, optionsOf));
        for (const { case: each, index, at } of group) {
          const alone = async (): Promise<Verdict> =>
            (await forked(each, optionsOf(each))) ?? attempted(each, entries.get(each.id), engine, optionsOf(each));
          const verdict = passes?.get(each) ?? (await timed(alone));
          sandbox.assertOpen();
          if (!isLast) {
            earlier.set(each, withRepeat(earlier.get(each) ?? [], verdict));
            options.onProgress?.();
            continue;
          }
          const { whole, ...kept } = ofRepeats([verdict, ...(earlier.get(each) ?? [])]);
          const result = (options.record ? asRecorded : against)(resultOf(each, index, kept), ledger);
          results[at] = result;
          options.onProgress?.(result, whole);
          for (let next = results[reported]; next; next = results[++reported]) options.onResult?.(next);
        }
      }
    };
    for (let round = 1; round <= repeat; round++) {
      const queue = groups.values();
      await Promise.all(Array.from({ length: jobs }, () => lane(queue, round === repeat)));
    }
    return { ...head, cases: results };
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener('abort', sandbox.dispose);
    sandbox.dispose();
  }
}

function optionsByCase(options: RunOptions): (each: Case) => RunOptions {
  const given = (options.timeoutFor ?? []).map(({ glob, seconds }) => ({
    names: caseGlob(glob),
    options: { ...options, timeout: seconds },
  }));
  return (each) => given.findLast(({ names }) => names(each))?.options ?? options;
}

/** A glob that names nothing is likely a slip, but harms no verdict. */
function idleGlobs({ cases }: Suite, { exclude = [], timeoutFor = [], only }: RunOptions): string[] {
  const flags = { exclude, 'timeout-for': timeoutFor.map(({ glob }) => glob) };
  return Object.entries(only ? {} : flags).flatMap(([flag, globs]) =>
    globs.filter((glob) => !cases.some(caseGlob(glob))).map((glob) => `--${flag} ${glob} names no case`),
  );
}

async function timed(work: () => Promise<Verdict>): Promise<Verdict> {
  const began = performance.now();
  return { ...(await work()), ms: Math.round(performance.now() - began) };
}

/** A crash is never retried: a later pass would hide it. */
async function attempted(each: Case, known: Known | undefined, engine: Engine, options: RunOptions): Promise<Verdict> {
  if (known?.status === 'skip') return skipped(known.reason);
  for (let attempts = 1; ; attempts++) {
    const verdict = await sourceOf(each).run(each, engine, options);
    if (known?.status !== 'flaky') return verdict;
    if (attempts === FLAKY_ATTEMPTS || (verdict.status !== 'fail' && verdict.status !== 'timeout'))
      return { ...verdict, attempts };
  }
}

function resultOf(each: Case, index: number, verdict: Verdict): CaseResult {
  const { id, name, section, basis, place } = each;
  return {
    id,
    ...(each.formerId ? { formerId: each.formerId } : {}),
    name,
    section,
    features: [...each.features],
    basis,
    ...verdict,
    file: place.file,
    line: place.line,
    index,
    ...sourceOf(each).describe(each),
  };
}
