import { Stream } from '../probe/observation.js';
import { EMPTY_PROBE, newMark, standalone } from '../probe/program.js';
import { type Executor, endedWith, type Outcome, type Program, withoutPath } from './adapter.js';
import { START_MS } from './command-adapter.js';
import { Copier } from './copier.js';
import { withRuntimeDeath } from './deaths.js';
import type { Profile } from './profile.js';
import type { Sandbox } from './sandbox.js';

const LOST = endedWith({ kind: 'crash', cause: 'the copy was lost' });

/** Runs each program in a fork of a Rakudo that has run no case. Copiers are started as they are needed. */
export class CopyPool implements Executor {
  private readonly idle: Copier[] = [];
  /** False once a copier has failed to start, as where there is no `fork`. */
  private works = true;

  constructor(
    private readonly profile: Profile,
    private readonly sandbox: Sandbox,
  ) {}

  /** Whatever goes wrong with the copy or its copier is given as a crash. */
  async execute({ source, timeoutMs }: Pick<Program, 'source' | 'timeoutMs'>): Promise<Outcome> {
    let copier = this.idle.pop();
    while (copier && !copier.isFit) copier = this.idle.pop();
    copier ??= await this.start();
    if (!copier) return LOST;
    const outcome = await copier.run(source, timeoutMs);
    this.idle.push(copier);
    if (!outcome) return LOST;
    const stderr = withoutPath(outcome.stderr, copier.path);
    return { stdout: outcome.stdout, stderr, ending: withRuntimeDeath(outcome.ending, stderr) };
  }

  private async start(): Promise<Copier | undefined> {
    if (!this.works) return undefined;
    const copier = new Copier(this.profile, this.sandbox);
    const mark = newMark();
    const trial = (await copier.started(START_MS)) && (await copier.run(standalone(EMPTY_PROBE, mark), START_MS));
    if (trial && trial.stderr.length === 0 && new Stream(trial.stdout, mark).has('done')) return copier;
    copier.retire();
    this.works = false;
    return undefined;
  }
}
