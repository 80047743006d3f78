import { execFileSync } from 'node:child_process';
import { constants, openSync, readFileSync, readSync } from 'node:fs';
import { Socket } from 'node:net';
import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { commandAdapter } from '../engine/command-adapter.js';
import type { Profile } from '../engine/profile.js';
import { remove, type Sandbox } from '../engine/sandbox.js';
import { WarmPool } from '../engine/warm.js';
import { languagePragma, newMark, standalone } from '../probe/program.js';
import { passesWhenWarm } from '../run/warm-passes.js';
import type { SpecCase } from '../sources/specs/spec-case.js';
import { probeOf, whyIsolated } from '../sources/specs/spec-runner.js';
import { judgeSpecCase } from '../sources/specs/spec-verdict.js';
import { causeOf, errorCode, RoasteryError } from '../support/errors.js';
import { LIMITS } from '../support/limits.js';
import { bundled } from '../support/paths.js';
import { escapeRegExp } from '../support/text.js';
import { type Trace, TraceLog, type Watched } from './trace-log.js';

/** Logging slows a case, so it gets this long, or this many times the limit that it sets itself. */
const SECONDS = 30;
const SLOWDOWN = 3;

/** The case between the calls that mark its part of the log. It makes its own records, so that they are within. */
function traced(spec: SpecCase, number: number): SpecCase {
  const probe = (setup: string): string => `${spec.claim.probe(setup)};roastery-untrace(${number});\n`;
  return {
    ...spec,
    setup: `roastery-trace();\n${spec.setup}`,
    timeout: Math.max(SECONDS, (spec.timeout ?? 0) * SLOWDOWN),
    claim: { ...spec.claim, sole: undefined, probe },
  };
}

/** Runs cases one at a time, with the coverage log going into a named pipe, so that none of it is ever stored. */
export class Tracer {
  private readonly prologue = readFileSync(bundled('harness', 'raku', 'trace.raku'), 'utf8');
  private readonly profile: Profile;
  private readonly pool: WarmPool | undefined;
  private readonly log: TraceLog;
  private readonly pipe: number;
  private readonly reader: Socket;

  /** `cases` are all that it may be asked to run. */
  constructor(
    profile: Profile,
    private readonly sandbox: Sandbox,
    watched: Watched,
    cases: readonly SpecCase[],
  ) {
    const path = join(sandbox.folder(), 'log');
    try {
      execFileSync('mkfifo', [path], { stdio: 'pipe' });
    } catch (error) {
      throw new RoasteryError(`measure needs a named pipe, and mkfifo cannot make one: ${causeOf(error)}`);
    }
    // Folded constants and inlined calls would enter nothing.
    this.profile = {
      ...profile,
      args: [...profile.args, '--optimize=off'],
      env: { ...profile.env, MVM_COVERAGE_LOG: path, MVM_COVERAGE_CONTROL: '1', MVM_SPESH_INLINE_DISABLE: '1' },
    };
    this.pool =
      profile.worker === 'rakudo'
        ? new WarmPool(this.profile, sandbox, cases.map(probeOf), { prologue: this.prologue })
        : undefined;
    const program = new RegExp(`/${escapeRegExp(basename(sandbox.root))}/[^/]+\\.raku$`);
    this.log = new TraceLog(this.prologue, watched, (file) => program.test(file));
    // Open for writing too, so that the pipe outlives each process.
    this.pipe = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
    this.reader = new Socket({ fd: this.pipe, writable: false });
    this.reader.on('data', (chunk: Buffer) => this.log.write(chunk.toString('latin1')));
  }

  /** The traces of those cases that pass. Cases that can share a worker must be fit to be compiled together. */
  async run(specs: readonly SpecCase[]): Promise<Map<SpecCase, Trace>> {
    const jobs = specs.map((spec, number) => ({ spec, marked: traced(spec, number) }));
    const shared = jobs.flatMap(({ spec, marked }) => (whyIsolated(spec) ? [] : marked));
    const warm = this.pool && (await passesWhenWarm(shared, this.pool, () => ({ timeout: undefined })));
    const traces = new Map<SpecCase, Trace>();
    for (const [number, { spec, marked }] of jobs.entries()) {
      const passes = warm?.has(marked) || (await this.passesAlone(marked));
      await this.drain();
      const trace = this.log.take(number);
      if (passes && trace) traces.set(spec, trace);
    }
    return traces;
  }

  close(): void {
    this.reader.destroy();
  }

  private async passesAlone(spec: SpecCase): Promise<boolean> {
    const adapter = await commandAdapter({ ...this.profile, version: '' }, this.sandbox);
    const cwd = this.sandbox.folder();
    const mark = newMark();
    const probe = { ...probeOf(spec), language: undefined };
    const {
      stdout,
      stderr = '',
      ending = { kind: 'exit', code: 0 },
    } = await adapter.run({
      source: languagePragma(spec.language).trim() + this.prologue + standalone(probe, mark),
      cwd,
      env: { TMPDIR: cwd },
      timeoutMs: (spec.timeout ?? SECONDS) * 1000,
      maxOutputBytes: LIMITS.caseOutputBytes,
    });
    remove(cwd);
    const outcome = { stdout: Buffer.from(stdout), stderr: Buffer.from(stderr), ending };
    return judgeSpecCase(spec, outcome, mark).status === 'pass';
  }

  /** Reads what the pipe still holds. */
  private async drain(): Promise<void> {
    await setImmediate();
    const buffer = Buffer.allocUnsafe(65_536);
    try {
      for (let size = readSync(this.pipe, buffer); size > 0; size = readSync(this.pipe, buffer))
        this.log.write(buffer.toString('latin1', 0, size));
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
    }
  }
}
