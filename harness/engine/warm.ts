import type { ChildProcess } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { forWorker, newMark, type Probe, workerProgram } from '../probe/program.js';
import { writing } from '../support/files.js';
import { LIMITS, MIB } from '../support/limits.js';
import type { Profile } from './profile.js';
import { emptied, remove, type Sandbox } from './sandbox.js';

/** Rakudo never frees what EVAL compiled, so a worker is retired at whichever of these it reaches first. */
const MOST_CASES = 1000;
const MOST_MEMORY = 600 * MIB;
const START_MS = 60_000;

/** One long-lived Rakudo, speaking the protocol of harness/raku/worker.raku. */
class Worker {
  private readonly child: ChildProcess;
  private readonly folder: string;
  private onOutput: (chunk: Buffer) => void = () => {};
  private onLost: () => void = () => {};
  private size = 0;
  private served = 0;
  isFit = true;

  constructor(
    profile: Profile,
    program: string,
    private readonly sandbox: Sandbox,
  ) {
    this.folder = sandbox.folder();
    const command = { ...profile, args: [...profile.args, program], env: { TMPDIR: this.folder, ...profile.env } };
    this.child = sandbox.spawn(command, this.folder, 'pipe');
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.on('data', (chunk: Buffer) => {
        this.size += chunk.length;
        if (this.size > LIMITS.caseOutputBytes) this.retire();
        else if (stream === this.child.stdout) this.onOutput(chunk);
      });
    }
    this.child.stdin?.on('error', () => this.retire());
    this.child.on('error', () => this.retire()).on('exit', () => this.retire());
  }

  /** What the probe printed, or nothing if the worker was lost on the way. */
  ask(source: string, mark: string, timeoutMs: number): Promise<Buffer | undefined> {
    return new Promise((resolve) => {
      const replyMark = newMark();
      const timer = setTimeout(() => this.retire(), timeoutMs);
      let output: Buffer = Buffer.alloc(0);
      this.size = 0;
      this.onLost = () => {
        clearTimeout(timer);
        resolve(undefined);
      };
      this.onOutput = (chunk) => {
        output = output.length === 0 ? chunk : Buffer.concat([output, chunk]);
        const end = output.indexOf(replyMark, Math.max(0, output.length - chunk.length - replyMark.length));
        if (end < 0 || output.length === end + replyMark.length) return;
        clearTimeout(timer);
        resolve(output.subarray(0, end));
        this.onOutput = () => this.retire();
        const isClean = output.toString('latin1', end + replyMark.length) === '+';
        if (!isClean || !emptied(this.folder) || ++this.served >= MOST_CASES || this.memory() > MOST_MEMORY)
          this.retire();
      };
      this.child.stdin?.write(mark + replyMark + String(Buffer.byteLength(source)).padStart(12, '0') + source);
    });
  }

  private retire(): void {
    if (!this.isFit) return;
    this.isFit = false;
    this.sandbox.kill(this.child);
    remove(this.folder);
    this.onLost();
  }

  private memory(): number {
    try {
      return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${this.child.pid}/status`, 'latin1'))?.[1]) * 1024;
    } catch {
      return 0;
    }
  }
}

/** Workers, started as they are needed: at most as many as there are cases under way. */
export class WarmPool {
  private readonly idle: Worker[] = [];
  private readonly program: string;

  constructor(
    private readonly profile: Profile,
    private readonly sandbox: Sandbox,
  ) {
    this.program = join(sandbox.root, 'worker.raku');
    writing(this.program, () => writeFileSync(this.program, workerProgram()));
  }

  /** Starts one more worker. False if this Rakudo cannot run it. */
  async grow(): Promise<boolean> {
    const worker = await this.start();
    if (worker) this.idle.push(worker);
    return worker !== undefined;
  }

  /** What the probe printed on standard output, or nothing if it must be run in a process of its own. */
  async run(probe: Probe, mark: string, timeoutMs: number): Promise<Buffer | undefined> {
    let worker = this.idle.pop();
    while (worker && !worker.isFit) worker = this.idle.pop();
    worker ??= await this.start();
    const output = await worker?.ask(forWorker(probe), mark, timeoutMs);
    if (worker?.isFit) this.idle.push(worker);
    return output;
  }

  private async start(): Promise<Worker | undefined> {
    const worker = new Worker(this.profile, this.program, this.sandbox);
    const mark = newMark();
    const reply = await worker.ask(forWorker({ body: 'Nil', language: undefined }), mark, START_MS);
    return reply?.includes(`${mark}done|`) && worker.isFit ? worker : undefined;
  }
}
