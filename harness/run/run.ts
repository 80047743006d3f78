import { availableParallelism } from 'node:os';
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
import { type Filters, select } from '../load/select.js';
import type { CaseResult, EngineName, Known, Results, Verdict } from '../results/model.js';
import { type SourceOptions, sourceOf } from '../sources/all-sources.js';
import { RoasteryError } from '../support/errors.js';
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
  /** Stops the run, which then rejects. */
  readonly signal?: AbortSignal | undefined;
  /** Called once the engine has answered, before any case runs, with results that list no case yet. */
  onStart?(head: Results, total: number): void;
  /** Called in suite order. */
  onResult?(result: CaseResult): void;
  onNotice?(text: string): void;
}

const FLAKY_ATTEMPTS = 3;

/** Runs a suite on an engine. Writes no report, and leaves no process or scratch folder. */
export async function run(suite: Suite, options: RunOptions = {}): Promise<Results> {
  const { cases, ...selection } = select(suite, options);
  const { signal, shard, onNotice = () => {} } = options;
  const jobs = Math.min(options.jobs ?? availableParallelism(), cases.length);
  if (!(jobs >= 1)) throw new RoasteryError('jobs must be 1 or more');
  for (const source of new Set(cases.map((each) => sourceOf(each.case)))) source.checkReady?.();
  signal?.throwIfAborted();
  for (const text of suite.notices ?? []) onNotice(text);

  let sharedProbe = sharedProbes((options.baseline ?? NO_BASELINE).entries);
  const sandbox = new Sandbox();
  signal?.addEventListener('abort', sandbox.dispose);
  try {
    const tasks = cases.map((each, at): Task => ({ ...each, at }));
    const engine = await Engine.open(options.engine ?? 'rakudo', sandbox, {
      isolate: options.isolate ?? false,
      jobs,
      timeout: options.timeout,
      shareable: () => tasks.flatMap((task) => sharedProbe(task) ?? []),
      onNotice,
    });
    const baseline = options.baselineFor?.(engine.name) ?? options.baseline;
    const ledger = baseline ? baselineByIdsOf(suite.cases, baseline) : NO_BASELINE;
    const { entries } = ledger;
    if (ledger !== options.baseline) sharedProbe = sharedProbes(entries);
    const mismatch = baseline && otherEngineNotice(baseline, engine.name);
    if (mismatch) onNotice(mismatch);
    const stale = staleEntries(
      entries.keys(),
      suite.cases.map(({ id }) => id),
      suite.leftOut,
    );
    const members = suite.cases.map((each) => ({
      id: each.id,
      kind: sourceOf(each).recordedAs ?? each.form,
      file: each.place.file,
    }));
    const scope = {
      ...selection,
      paths: [...suite.paths],
      ...(shard ? { shard } : {}),
      strict: options.strict ?? false,
      stale,
      ...goneScope(goneFiles(ledger.seen, members, suite.leftOut), options.record),
    };
    const head: Results = { format: 1, engine: engine.name, scope, cases: [] };
    options.onStart?.(head, cases.length);

    const results: CaseResult[] = new Array(cases.length);
    let reported = 0;
    const queue = schedule(tasks, engine.warm ? sharedProbe : () => undefined, jobs, options.shuffle).values();
    const lane = async (): Promise<void> => {
      for (const group of queue) {
        const shared = group.flatMap((task) => (engine.warm && sharedProbe(task) ? task.case : []));
        const passes = engine.warm && (await passesWhenWarm(shared, engine.warm, options));
        for (const { case: each, index, at } of group) {
          const verdict =
            passes?.get(each) ?? (await timed(() => attempted(each, entries.get(each.id), engine, options)));
          sandbox.assertOpen();
          const result = resultOf(each, index, verdict);
          results[at] = (options.record ? asRecorded : against)(result, ledger);
          for (let next = results[reported]; next; next = results[++reported]) options.onResult?.(next);
        }
      }
    };
    await Promise.all(Array.from({ length: jobs }, lane));
    return { ...head, cases: results };
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener('abort', sandbox.dispose);
    sandbox.dispose();
  }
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
