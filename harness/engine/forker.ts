import type { ChildProcess } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { Duplex } from 'node:stream';
import { forkerProgram, newMark } from '../probe/program.js';
import { writing } from '../support/files.js';
import { LIMITS } from '../support/limits.js';
import type { Ending, Outcome } from './adapter.js';
import { endingOf } from './process.js';
import type { Profile } from './profile.js';
import { residentCommand } from './resident.js';
import { remove, type Sandbox } from './sandbox.js';

/** One Rakudo that forks itself for each program, speaking the protocol of harness/raku/forker.raku. */
export class Forker {
  /** The main program of every fork. */
  readonly path: string;
  private readonly child: ChildProcess;
  private readonly folder: string;
  private readonly requests: Duplex | undefined;
  private chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  private size = 0;
  /** Kills a fork that its forker cannot see out, and what it started. Set once the forker or the fork has answered. */
  private endFork: (() => void) | undefined;
  private onChange: () => void = () => {};
  isFit = true;

  constructor(
    profile: Profile,
    private readonly sandbox: Sandbox,
  ) {
    this.folder = sandbox.folder();
    this.path = `${this.folder}.raku`;
    writing(this.path, () => writeFileSync(this.path, forkerProgram()));
    const command = residentCommand(profile, this.path, this.folder);
    this.child = sandbox.spawn(command, this.folder, ['ignore', 'pipe', 'pipe', 'pipe']);
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name]?.on('data', (chunk: Buffer) => {
        this.size += chunk.length;
        if (this.size > LIMITS.caseOutputBytes) return this.retire();
        this.chunks[name].push(chunk);
        this.onChange();
      });
    }
    const [, , , requests] = this.child.stdio;
    this.requests = requests instanceof Duplex ? requests : undefined;
    this.requests?.on('error', () => this.retire());
    this.requests?.on('data', (line: Buffer) => {
      const pid = Number(line.toString());
      this.endFork = pid > 1 ? sandbox.adoptGroup(pid) : () => {};
      this.onChange();
    });
    this.child.on('error', () => this.retire()).on('exit', () => this.retire());
  }

  /** Waits until the forker has read its own program, whose file can then be used for others. */
  async started(timeoutMs: number): Promise<boolean> {
    await this.awaiting(timeoutMs, () => this.endFork);
    this.stopFork();
    return this.isFit;
  }

  /** How a fork ran the program. Nothing if it hung, flooded or took the forker with it. */
  async run(source: string, timeoutMs: number): Promise<Outcome | undefined> {
    const mark = newMark();
    // The last fork may have put something else there.
    remove(this.path);
    writing(this.path, () => writeFileSync(this.path, source));
    this.chunks = { stdout: [], stderr: [] };
    this.size = 0;
    this.requests?.write(mark);
    const outcome = await this.awaiting(timeoutMs, () => this.outcomeUpTo(mark));
    this.stopFork();
    if (!this.sandbox.emptied(this.folder)) this.retire();
    return outcome;
  }

  retire(): void {
    if (!this.isFit) return;
    this.isFit = false;
    this.stopFork();
    this.sandbox.kill(this.child);
    remove(this.folder);
    this.onChange();
  }

  private stopFork(): void {
    this.endFork?.();
    this.endFork = undefined;
  }

  private awaiting<T>(timeoutMs: number, answer: () => T | undefined): Promise<T | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.retire(), timeoutMs);
      this.onChange = () => {
        const given = this.isFit ? answer() : undefined;
        if (this.isFit && given === undefined) return;
        clearTimeout(timer);
        // A forker that speaks between programs has something left running.
        this.onChange = () => this.retire();
        resolve(given);
      };
      this.onChange();
    });
  }

  private outcomeUpTo(mark: string): Outcome | undefined {
    if (!this.endFork || this.chunks.stdout.at(-1)?.at(-1) !== '\n'.charCodeAt(0)) return undefined;
    const [stdout, stderr] = [Buffer.concat(this.chunks.stdout), Buffer.concat(this.chunks.stderr)];
    const [outEnd, errEnd] = [stdout.lastIndexOf(mark), stderr.lastIndexOf(mark)];
    if (outEnd < 0 || errEnd < 0) return undefined;
    const ending = endingOfStatus(Number(stdout.toString('latin1', outEnd + mark.length)));
    return { stdout: stdout.subarray(0, outEnd), stderr: stderr.subarray(0, errEnd), ending };
  }
}

function endingOfStatus(status: number): Ending {
  const signal = status & 0x7f;
  if (signal === 0) return endingOf(status >> 8, null);
  return endingOf(null, Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? 'a signal');
}
