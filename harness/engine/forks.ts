import { Stream } from '../probe/observation.js';
import { EMPTY_PROBE, forFork, newMark } from '../probe/program.js';
import { type Executor, endedWith, type Outcome, type Program } from './adapter.js';
import { START_MS } from './command-adapter.js';
import { Forker } from './forker.js';
import type { Profile } from './profile.js';
import { asReported } from './reported.js';
import { takeFit } from './resident.js';
import type { Sandbox } from './sandbox.js';

const LOST = endedWith({ kind: 'crash', cause: 'the fork was lost' });

/** Runs each program in a fork of a Rakudo that has run no case. Forkers are started as they are needed. */
export class ForkPool implements Executor {
  private readonly idle: Forker[] = [];
  /** False once a forker has failed to start, as where there is no `fork`. */
  private works = true;

  constructor(
    private readonly profile: Profile,
    private readonly sandbox: Sandbox,
  ) {}

  /** Whatever goes wrong with the fork or its forker is given as a crash. */
  async execute({ source, timeoutMs }: Pick<Program, 'source' | 'timeoutMs'>): Promise<Outcome> {
    const forker = takeFit(this.idle) ?? (await this.start());
    if (!forker) return LOST;
    const outcome = await forker.run(source, timeoutMs);
    this.idle.push(forker);
    return outcome ? asReported(outcome, forker.path) : LOST;
  }

  private async start(): Promise<Forker | undefined> {
    if (!this.works) return undefined;
    const forker = new Forker(this.profile, this.sandbox);
    const mark = newMark();
    const trial = (await forker.started(START_MS)) && (await forker.run(forFork(EMPTY_PROBE, mark), START_MS));
    if (trial && trial.stderr.length === 0 && new Stream(trial.stdout, mark).has('done')) return forker;
    forker.retire();
    this.works = false;
    return undefined;
  }
}
