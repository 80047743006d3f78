import { z } from 'zod';
import { Stream } from '../probe/observation.js';
import { EMPTY_PROBE, newMark, type Probe, standalone } from '../probe/program.js';
import { type EngineName, engineLabel } from '../results/model.js';
import { causeOf, EngineError, RoasteryError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { clipMiddle, visible } from '../support/text.js';
import { type Adapter, describeEnding, endedWith, type Outcome, type Program } from './adapter.js';
import { commandAdapter, START_MS } from './command-adapter.js';
import { ForkPool } from './forks.js';
import { hostedAdapter } from './hosted-adapter.js';
import { tooSlow } from './identity.js';
import { paceFor } from './pace.js';
import { builtInProfile, execProfile, type Profile, readProfile, unknownEngine } from './profile.js';
import { asReported } from './reported.js';
import { remove, type Sandbox } from './sandbox.js';
import { WarmPool } from './warm.js';
import { wrapperAdvice } from './wrapper.js';

/** A built-in profile's name, the path of a profile or an adapter module, a command line, or an adapter. */
export type EngineChoice = string | { readonly exec: string } | Adapter;

/** What a run will ask of its engine. */
export interface Plan {
  readonly isolate: boolean;
  readonly jobs: number;
  /** The seconds that the user allows a case. The engine may take as long to start. */
  readonly timeout?: number | undefined;
  /** Folders of modules, as absolute paths. */
  readonly include?: readonly string[] | undefined;
  /** Stands for the engine's own name in fudge directives. */
  readonly fudgeName?: string | undefined;
  /** The probes that could share a process. Asked for only if the engine has warm workers. */
  shareable(): readonly Probe[];
  onNotice(text: string): void;
}

export const ADAPTER_MODULE = /\.[cm]?js$/i;

/** A worker costs about as much to start as this many cases do in processes of their own. */
const CASES_WORTH_A_WORKER = 2;
const VERSION_MS = 3000;
/** The package's own adapters keep time themselves; this is for one that was passed as an object. */
const OVERDUE_MS = 1000;

const output = z
  .union([z.string(), z.instanceof(Uint8Array)])
  .transform((data) => (Buffer.isBuffer(data) ? data : Buffer.from(data)));
const executionSchema = z.strictObject({
  stdout: output,
  stderr: output.prefault(''),
  ending: z
    .discriminatedUnion('kind', [
      z.object({ kind: z.literal('exit'), code: z.number() }),
      z.object({ kind: z.literal('crash'), cause: z.string() }),
      z.object({ kind: z.literal('timeout') }),
      z.object({ kind: z.literal('flood') }),
    ])
    .default({ kind: 'exit', code: 0 }),
});

/** An engine that has shown that it can run a program. */
export class Engine {
  private readonly spareFolders: string[] = [];
  private startUpMs = 0;
  private pool: WarmPool | undefined;
  private forkPool: ForkPool | undefined;
  private plan: Plan | undefined;

  private constructor(
    private readonly adapter: Adapter,
    readonly sandbox: Sandbox,
    private readonly form: 'command' | 'module' | 'object',
  ) {}

  static async open(choice: EngineChoice, sandbox: Sandbox, plan: Plan): Promise<Engine> {
    const engine = await Engine.started(choice, sandbox, plan);
    engine.plan = plan;
    return engine;
  }

  private static async started(choice: EngineChoice, sandbox: Sandbox, plan: Plan): Promise<Engine> {
    const startMs = Math.max(START_MS, (plan.timeout ?? 0) * 1000);
    if (typeof choice === 'object' && 'run' in choice)
      return new Engine(choice, sandbox, 'object').smokeTested(startMs);
    if (typeof choice === 'string' && ADAPTER_MODULE.test(choice)) {
      return new Engine(await hostedAdapter(choice, sandbox, plan.isolate), sandbox, 'module').smokeTested(startMs);
    }
    const given = profileOf(choice);
    const profile = { ...given, args: [...given.args, ...(plan.include ?? []).flatMap((folder) => ['-I', folder])] };
    const probes = profile.worker === 'rakudo' && !plan.isolate ? plan.shareable() : [];
    const workers = Math.min(plan.jobs, Math.floor(probes.length / CASES_WORTH_A_WORKER));
    const pool =
      workers > 0
        ? new WarmPool(profile, sandbox, probes, { pace: paceFor(profile, probes.length, workers) })
        : undefined;
    const engine = await (pool
      ? Engine.withWorkers(profile, sandbox, startMs, pool, workers)
      : Engine.withoutWorkers(profile, sandbox, startMs));
    if (profile.worker === 'rakudo' && !plan.isolate) engine.forkPool = new ForkPool(profile, sandbox);
    if (profile.requires) await engine.assertIs(profile.requires, startMs);
    if (pool && !engine.pool)
      plan.onNotice(
        `warm workers do not start on ${engineLabel(engine.name)}, so every case gets a process of its own`,
      );
    return engine;
  }

  private static async withWorkers(
    profile: Profile,
    sandbox: Sandbox,
    startMs: number,
    pool: WarmPool,
    workers: number,
  ): Promise<Engine> {
    const began = performance.now();
    const [adapter, ...started] = await Promise.all([
      commandAdapter(profile, sandbox, startMs),
      ...Array.from({ length: workers }, () => pool.grow()),
    ]);
    const engine = new Engine(adapter, sandbox, 'command');
    if (!started.includes(true)) return engine.smokeTested(startMs, profile.command);
    engine.startUpMs = performance.now() - began;
    engine.pool = pool;
    return engine;
  }

  private static async withoutWorkers(profile: Profile, sandbox: Sandbox, startMs: number): Promise<Engine> {
    const from = async (asked: Profile, versionMs: number): Promise<Engine> =>
      new Engine(await commandAdapter(asked, sandbox, versionMs), sandbox, 'command');
    if (typeof profile.version === 'string' || profile.version.pattern !== undefined)
      return (await from(profile, startMs)).smokeTested(startMs, profile.command);
    // The command may not know --version, and hang on it. How long it takes to run a program says how long to wait.
    const { startUpMs } = await (await from({ ...profile, version: 'unknown' }, 0)).smokeTested(
      startMs,
      profile.command,
    );
    const engine = await from(profile, VERSION_MS + 3 * startUpMs);
    engine.startUpMs = startUpMs;
    return engine;
  }

  get name(): EngineName {
    return { name: this.adapter.name, version: this.adapter.version };
  }

  get fudgeName(): string {
    return this.plan?.fudgeName ?? this.adapter.fudge ?? this.adapter.name.replace(/[^\w.]/g, '_');
  }

  /** A command is given `-I`. An adapter has no arguments. */
  private get libraries(): Record<string, string> {
    const { include = [] } = this.plan ?? {};
    if (this.form === 'command' || include.length === 0) return {};
    return { RAKULIB: [...include, process.env.RAKULIB].filter(Boolean).join(',') };
  }

  get warm(): WarmPool | undefined {
    return this.pool;
  }

  get forks(): ForkPool | undefined {
    return this.forkPool;
  }

  /**
   * Runs a program in a fresh interpreter, in a scratch folder unless it has a `cwd`.
   * The time that the engine takes to start is not charged to it, as it is not in a warm worker.
   */
  async execute(program: Pick<Program, 'source' | 'timeoutMs'> & Partial<Program>): Promise<Outcome> {
    const scratch = this.spareFolders.pop() ?? this.sandbox.folder();
    const timeoutMs = program.timeoutMs + this.startUpMs;
    try {
      const outcome = await this.ask({
        cwd: scratch,
        maxOutputBytes: LIMITS.caseOutputBytes,
        ...program,
        timeoutMs,
        env: { TMPDIR: scratch, ...this.libraries, ...program.env },
      });
      return asReported(outcome, `${scratch}.raku`);
    } finally {
      // What a command left running could still write to its folder, so only a hosted engine's is used again.
      if (this.form !== 'command' && this.sandbox.emptied(scratch)) this.spareFolders.push(scratch);
      else remove(scratch);
    }
  }

  private async ask(program: Program): Promise<Outcome> {
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise<Outcome>((resolve) => {
      if (this.form === 'object')
        timer = setTimeout(() => resolve(endedWith({ kind: 'timeout' })), program.timeoutMs + OVERDUE_MS);
    });
    try {
      const { data, error } = executionSchema.safeParse(await Promise.race([this.adapter.run(program), overdue]));
      if (!data)
        return endedWith({
          kind: 'crash',
          cause: `the adapter must return { stdout, stderr?, ending? }: ${z.prettifyError(error)}`,
        });
      return data.stdout.length + data.stderr.length > program.maxOutputBytes ? endedWith({ kind: 'flood' }) : data;
    } catch (error) {
      if (error instanceof RoasteryError) throw error;
      return endedWith({ kind: 'crash', cause: causeOf(error) });
    } finally {
      clearTimeout(timer);
    }
  }

  private async smokeTested(timeoutMs: number, command?: string): Promise<this> {
    const mark = newMark();
    const began = performance.now();
    const { stdout, stderr, ending } = await this.execute({ source: standalone(EMPTY_PROBE, mark), timeoutMs });
    this.startUpMs = performance.now() - began;
    const exitedWell = ending.kind === 'exit' && ending.code === 0;
    if (exitedWell && new Stream(stdout, mark).has('done')) return this;
    const said = visible(clipMiddle(stderr.toString().trim() || (exitedWell ? '' : stdout.toString().trim()), 500));
    const fault = ending.kind === 'timeout' ? tooSlow(timeoutMs) : describeEnding(ending);
    const what = exitedWell ? 'did not print what the program asks for' : fault;
    const advice = command ? wrapperAdvice(command, ending) : '';
    throw new EngineError(
      `the engine ${this.adapter.name} cannot run a minimal Raku program: it ${what}${said && `; it said: ${said}`}${advice}`,
    );
  }

  private async assertIs(
    { program, prints, otherwise }: NonNullable<Profile['requires']>,
    timeoutMs: number,
  ): Promise<void> {
    const { stdout } = await this.execute({ source: program, timeoutMs });
    if (stdout.toString().trim() !== prints.trim())
      throw new EngineError(`cannot run as ${engineLabel(this.name)}: ${otherwise}`);
  }
}

export function profileOf(choice: string | { readonly exec: string }): Profile {
  if (typeof choice === 'object') return execProfile(choice.exec);
  const profile = /\.ya?ml$/i.test(choice) ? readProfile(choice) : builtInProfile(choice);
  if (!profile) throw unknownEngine(choice);
  return profile;
}
