import { byCodeUnit } from './text.js';

/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Problem extends Place {
  readonly message: string;
}

/** Anything that makes a run untrustworthy. The command line prints the message alone and exits with 2. */
export class RoasteryError extends Error {
  override name = 'RoasteryError';
}

/** Every mistake found in the user's files, reported together. */
export class InputError extends RoasteryError {
  override name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    const sorted = problems.toSorted((a, b) => byCodeUnit(a.file, b.file) || a.line - b.line || a.column - b.column);
    super([...new Set(sorted.map(formatProblem))].join('\n'));
    this.problems = sorted;
  }
}

/** The engine is missing or cannot run a program at all. */
export class EngineError extends RoasteryError {
  override name = 'EngineError';
}

export function formatProblem({ file, line, column, message }: Problem): string {
  return `${file}:${line}:${column}: ${message}`;
}

export function fileError(file: string, message: string, line = 1, column = 1): InputError {
  return new InputError([{ file, line, column, message }]);
}

/** Runs `read`, moving the mistakes it throws into `problems` so that the next file is still checked. */
export function collecting<T>(problems: Problem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const problem of error.problems) problems.push(problem);
    return undefined;
  }
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file is in the way',
  EROFS: 'the disk is read-only',
};

export function causeOf(error: unknown): string {
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}
