import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namesOneEach } from '../probe/batching.js';
import { Stream } from '../probe/observation.js';
import { blocksOf, EMPTY_PROBE, forWorker, newMark, type Probe, runRequest, workerProgram } from '../probe/program.js';
import { writing } from '../support/files.js';
import { type Pace, SHORT_RUN } from './pace.js';
import type { Profile } from './profile.js';
import { takeFit } from './resident.js';
import type { Sandbox } from './sandbox.js';
import { Worker } from './worker.js';

const START_MS = 60_000;
/** The time allowed for compiling each further probe of a unit. */
const COMPILE_MS = 500;

export interface WarmJob {
  readonly probe: Probe;
  readonly mark: string;
  readonly timeoutMs: number;
}

export interface WarmOutput {
  readonly stdout: Buffer;
  /** The probe's share of compiling its unit, plus its run. */
  readonly ms: number;
}

interface PoolOptions {
  /** Begins the worker's program. The probes can call its subs. */
  readonly prologue?: string;
  readonly pace?: Pace;
}

/** Workers, started as they are needed: at most as many as there are jobs under way. */
export class WarmPool {
  private readonly idle: Worker[] = [];
  private readonly program: string;
  private readonly pace: Pace;

  constructor(
    private readonly profile: Profile,
    private readonly sandbox: Sandbox,
    probes: readonly Probe[],
    { prologue = '', pace = SHORT_RUN }: PoolOptions = {},
  ) {
    this.pace = pace;
    this.program = join(sandbox.root, 'worker.raku');
    writing(this.program, () => writeFileSync(this.program, prologue + workerProgram(probes)));
  }

  /** Starts one more worker. False if this Rakudo cannot run it. */
  async grow(): Promise<boolean> {
    const worker = await this.start();
    if (worker) this.idle.push(worker);
    return worker !== undefined;
  }

  /**
   * Compiles the probes together and runs each in turn. Gives what each printed on standard output,
   * or nothing for one that must be run in a process of its own.
   */
  async run(jobs: readonly WarmJob[]): Promise<(WarmOutput | undefined)[]> {
    if (jobs.length === 0) return [];
    const worker = takeFit(this.idle) ?? (await this.start());
    if (!worker) return jobs.map(() => undefined);

    const outputs = await runOn(worker, jobs);
    const wasLost = !worker.isFit;
    if (worker.isFit && !worker.isWorn) this.idle.push(worker);
    else worker.retire();
    if (outputs) return [...outputs, ...(await this.run(jobs.slice(outputs.length)))];
    if (jobs.length === 1) return [undefined];

    // They do not compile together. Halving finds an error soonest, but would wait out a hang at every step.
    const size = wasLost ? 1 : Math.ceil(jobs.length / 2);
    const all: (WarmOutput | undefined)[] = [];
    for (let at = 0; at < jobs.length; at += size) all.push(...(await this.run(jobs.slice(at, at + size))));
    return all;
  }

  private async start(): Promise<Worker | undefined> {
    const worker = new Worker(this.profile, this.program, this.sandbox, this.pace);
    if (await compile(worker, [[EMPTY_PROBE]], START_MS)) return worker;
    worker.retire();
    return undefined;
  }
}

/** True if each block stayed whole, and none can have seen a name that another declared. */
async function compile(worker: Worker, blocks: readonly (readonly Probe[])[], timeoutMs: number): Promise<boolean> {
  const mark = newMark();
  const reply = await worker.ask('C', forWorker(blocks), mark, timeoutMs);
  if (!reply || !worker.isFit) return false;
  const records = new Stream(reply, mark);
  return records.text('probes') === String(blocks.length) && namesOneEach(records.all('global'), blocks);
}

/** The outputs of as many jobs as ran before the worker was lost, or nothing if they did not compile. */
async function runOn(worker: Worker, jobs: readonly WarmJob[]): Promise<(WarmOutput | undefined)[] | undefined> {
  const began = performance.now();
  const compileLimit = Math.max(...jobs.map(({ timeoutMs }) => timeoutMs)) + (jobs.length - 1) * COMPILE_MS;
  const blocks = blocksOf(jobs.map(({ probe }) => probe));
  if (!(await compile(worker, blocks, compileLimit))) return undefined;
  const spentEach = (performance.now() - began) / jobs.length;
  const outputs: (WarmOutput | undefined)[] = [];
  for (const { probe, mark, timeoutMs } of jobs) {
    const asked = performance.now();
    const stdout = await worker.ask('R', runRequest(blocks, probe), mark, timeoutMs - spentEach);
    outputs.push(stdout && { stdout, ms: Math.round(spentEach + performance.now() - asked) });
    if (!worker.isFit) break;
  }
  return outputs;
}
