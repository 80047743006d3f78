import { constants } from 'node:os';
import { EngineError } from '../support/errors.js';
import type { Ending, Outcome, Program } from './adapter.js';
import type { Command, Sandbox } from './sandbox.js';
import { whyNotSpawned } from './wrapper.js';

/** How long to wait for a pipe that something which outlived the process still holds open. */
const DRAIN_MS = 250;

/** A shell wrapper reports its child's fatal signal as 128 plus the signal's number. */
const FATAL_SIGNALS = ['SIGILL', 'SIGTRAP', 'SIGABRT', 'SIGBUS', 'SIGFPE', 'SIGKILL', 'SIGSEGV'] as const;

export function endingOf(code: number | null, signal: string | null): Ending {
  const fatal = signal ?? FATAL_SIGNALS.find((name) => code === 128 + constants.signals[name]);
  return fatal ? { kind: 'crash', cause: `killed by ${fatal}` } : { kind: 'exit', code: code ?? 1 };
}

/** Runs a command to its end with nothing on standard input. Rejects only if it cannot be started. */
export function runProcess(
  sandbox: Sandbox,
  command: Command,
  limits: Pick<Program, 'cwd' | 'timeoutMs' | 'maxOutputBytes'>,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = sandbox.spawn(command, limits.cwd, ['ignore', 'pipe', 'pipe']);
    const chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
    let size = 0;
    let ending: Ending | undefined;
    const stop = (why: Ending): void => {
      ending ??= why;
      sandbox.kill(child);
    };
    let timer = setTimeout(() => stop({ kind: 'timeout' }), limits.timeoutMs);

    for (const name of ['stdout', 'stderr'] as const) {
      child[name]?.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= limits.maxOutputBytes) chunks[name].push(chunk);
        else stop({ kind: 'flood' });
      });
    }
    child.once('error', (error) => {
      clearTimeout(timer);
      reject(new EngineError(`cannot start ${command.command}: ${whyNotSpawned(command.command, error)}`));
    });
    child.once('exit', () => {
      clearTimeout(timer);
      // After setImmediate, so that output already waiting is read first even if this process was stalled.
      timer = setTimeout(() => setImmediate(() => [child.stdout?.destroy(), child.stderr?.destroy()]), DRAIN_MS);
    });
    child.once('close', (code, signal) => {
      clearTimeout(timer);
      resolve({
        stdout: Buffer.concat(chunks.stdout),
        stderr: Buffer.concat(chunks.stderr),
        ending: ending ?? endingOf(code, signal),
      });
    });
  });
}
