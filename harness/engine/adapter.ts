/** One Raku program to run from start to end, in an interpreter that has run nothing else. */
export interface Program {
  readonly source: string;
  /** For a test file, its path relative to `cwd`. `source` is its text. */
  readonly file?: string;
  /** The folder to run in. */
  readonly cwd: string;
  /** Variables to add to the environment. */
  readonly env: Readonly<Record<string, string>>;
  readonly timeoutMs: number;
  /** The most output to keep, over both streams. */
  readonly maxOutputBytes: number;
}

export type Ending =
  | { readonly kind: 'exit'; readonly code: number }
  /** `exit` is the status of an engine that died with a report, such as a panic, and no signal. */
  | { readonly kind: 'crash'; readonly cause: string; readonly exit?: number }
  | { readonly kind: 'timeout' }
  | { readonly kind: 'flood' };

/** What a program printed and how it ended. An adapter reports; it never judges. */
export interface Execution {
  readonly stdout: string | Uint8Array;
  readonly stderr?: string | Uint8Array;
  /** By default, an exit with status 0. */
  readonly ending?: Ending;
}

export interface Adapter {
  readonly name: string;
  readonly version: string;
  /** The implementation name for roast's fudge directives; by default, `name`. */
  readonly fudge?: string | undefined;
  run(program: Program): Execution | Promise<Execution>;
}

/** An execution with nothing left to default. */
export interface Outcome {
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  readonly ending: Ending;
}

/** Runs a program in a process of its own. */
export interface Executor {
  execute(program: Pick<Program, 'source' | 'timeoutMs'>): Promise<Outcome>;
}

export function endedWith(ending: Ending): Outcome {
  return { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0), ending };
}

export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case 'exit':
      return `exited with status ${ending.code}`;
    case 'crash':
      return `crashed: ${ending.cause}`;
    case 'timeout':
      return 'did not finish in time';
    case 'flood':
      return 'printed more than the output limit';
  }
}
