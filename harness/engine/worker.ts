import type { ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { newMark } from '../probe/program.js';
import { LIMITS } from '../support/limits.js';
import type { Pace } from './pace.js';
import type { Profile } from './profile.js';
import { residentCommand } from './resident.js';
import { remove, type Sandbox } from './sandbox.js';

/** One long-lived Rakudo, speaking the protocol of harness/raku/worker.raku. */
export class Worker {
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
    private readonly pace: Pace,
  ) {
    this.folder = sandbox.folder();
    this.child = sandbox.spawn(residentCommand(profile, program, this.folder, pace.env), this.folder, 'pipe');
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

  /** What the request printed, or nothing if the worker was lost on the way. */
  ask(letter: 'C' | 'R', text: string, mark: string, timeoutMs: number): Promise<Buffer | undefined> {
    return new Promise((resolve) => {
      const replyMark = newMark();
      const timer = setTimeout(() => this.retire(), timeoutMs);
      let output: Buffer = Buffer.alloc(0);
      this.size = 0;
      this.served++;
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
        if (!isClean || !this.sandbox.emptied(this.folder)) this.retire();
      };
      this.child.stdin?.write(mark + replyMark + letter + String(Buffer.byteLength(text)).padStart(11, '0') + text);
    });
  }

  /** Asked between compilation units, so that none is compiled twice. */
  get isWorn(): boolean {
    return this.served >= this.pace.mostRequests || this.memory() > this.pace.mostMemory;
  }

  retire(): void {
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
