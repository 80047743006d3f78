import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chmodSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RoasteryError } from '../support/errors.js';
import { writing } from '../support/files.js';
import { anchoredVariables } from './relative-paths.js';

export interface Command {
  readonly command: string;
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

/** Owns every process and file that a run makes, so that one synchronous call can remove them all. */
export class Sandbox {
  readonly root: string;
  private readonly token = randomUUID();
  private readonly environment = { ...anchoredVariables(process.env, process.cwd()), ROASTERY_RUN: this.token };
  private readonly children = new Set<ChildProcess>();
  private readonly strays = new Set<string>();
  private readonly groups = new Set<number>();
  private made = 0;
  private folderMode: number | undefined;
  private disposed = false;

  constructor() {
    this.root = writing(tmpdir(), () => realpathSync(mkdtempSync(join(tmpdir(), 'roastery-'))));
    process.on('exit', this.dispose);
  }

  /** A new, empty scratch folder. */
  folder(): string {
    this.assertOpen();
    const path = join(this.root, String(this.made++));
    writing(path, () => mkdirSync(path));
    this.folderMode ??= lstatSync(path).mode;
    return path;
  }

  /** Empties a scratch folder for the next case. False if a case left it unfit for that, or changed its mode. */
  emptied(folder: string): boolean {
    return emptied(folder, this.folderMode);
  }

  /** Takes charge of a file outside the root, until the returned function removes it. */
  adopt(path: string): () => void {
    this.strays.add(path);
    return () => {
      remove(path);
      this.strays.delete(path);
    };
  }

  /** Takes charge of a process group that a child has made, until the returned function kills it. */
  adoptGroup(id: number): () => void {
    this.groups.add(id);
    return () => {
      if (this.groups.delete(id)) killQuietly(-id);
    };
  }

  /** Starts a process in a group of its own. When it ends, so does whatever it started. */
  spawn({ command, args, env }: Command, cwd: string, stdio: StdioOptions): ChildProcess {
    this.assertOpen();
    const options = { cwd, stdio, env: { ...this.environment, PWD: cwd, ...env }, serialization: 'advanced' } as const;
    const child = spawn(command, args, { ...options, detached: process.platform !== 'win32' });
    this.children.add(child);
    child.on('error', () => this.kill(child));
    child.once('exit', () => this.kill(child));
    return child;
  }

  kill(child: ChildProcess): void {
    if (!this.children.delete(child) || child.pid === undefined) return;
    killQuietly(-child.pid);
    child.kill('SIGKILL');
  }

  readonly dispose = (): void => {
    if (this.disposed) return;
    this.disposed = true;
    process.off('exit', this.dispose);
    for (const child of this.children) this.kill(child);
    for (const id of this.groups) killQuietly(-id);
    this.killEscapees();
    for (const path of [...this.strays, this.root]) remove(path);
  };

  assertOpen(): void {
    if (this.disposed) throw new RoasteryError('the run was stopped');
  }

  /** A process that left its group still carries the run's token in its environment, which Linux shows. */
  private killEscapees(): void {
    if (process.platform !== 'linux') return;
    for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
      try {
        if (readFileSync(`/proc/${pid}/environ`).includes(`ROASTERY_RUN=${this.token}`)) killQuietly(Number(pid));
      } catch {
        // Gone already, or another user's.
      }
    }
  }
}

function killQuietly(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // Gone already.
  }
}

/** Removes a tree, even one whose folders a case made unreadable. What still cannot go must not stop the run. */
export function remove(path: string): void {
  for (const prepare of [() => {}, unlock]) {
    try {
      prepare(path);
      rmSync(path, { recursive: true, force: true, maxRetries: 2 });
      return;
    } catch {
      // Tried again with permissions restored.
    }
  }
}

function unlock(path: string): void {
  if (!lstatSync(path).isDirectory()) return;
  chmodSync(path, 0o700);
  for (const name of readdirSync(path)) unlock(join(path, name));
}

function emptied(folder: string, mode: number | undefined): boolean {
  try {
    if (lstatSync(folder).mode !== mode) return false;
    const names = readdirSync(folder);
    for (const name of names) remove(join(folder, name));
    return names.length === 0 || readdirSync(folder).length === 0;
  } catch {
    return false;
  }
}
