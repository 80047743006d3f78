// Whether the error that ended an example came from the statement that the page shows it for. Engines word their traces
// as they please, so the example is run again with an `exit` in several places.
import { describeEnding, type Ending } from '../../engine/adapter.js';
import type { Promised } from './promised-output.js';

export interface Trial {
  readonly ending: Ending;
  readonly diedAsPromised: boolean;
}

type Run = (code: readonly string[]) => Promise<Trial>;

function exitsWell({ ending }: Trial): boolean {
  return ending.kind === 'exit' && ending.code === 0;
}

function exitingBefore(code: readonly string[], line: number): string[] {
  return code.with(line, `exit; ${code[line]}`);
}

function undecided({ ending }: Trial): string | undefined {
  return ending.kind === 'exit' ? undefined : `could not be traced: the engine ${describeEnding(ending)}`;
}

async function doubtOfEarlier(code: readonly string[], { statement }: Promised, run: Run): Promise<string | undefined> {
  const [first, last] = statement;
  const before = await run(exitingBefore(code, first));
  if (exitsWell(before)) return undefined;
  if (undecided(before)) return undecided(before);
  // An error of the compiler comes whatever the program does. It must go with the statement's text.
  const isOfRunning = before.diedAsPromised && exitsWell(await run(exitingBefore(code, 0)));
  if (isOfRunning) return 'comes before its statement runs';
  const without = await run(code.map((line, at) => (at === first ? 'exit;' : at > first && at <= last ? '' : line)));
  return without.diedAsPromised ? 'also comes without its statement' : undecided(without);
}

/** Only a statement outside any block can be made the last. */
async function doubtOfLater(code: readonly string[], { statement }: Promised, run: Run): Promise<string | undefined> {
  const [first, last] = statement;
  if (/^\s/.test(code[first] ?? '') || !/[^\s}]/.test(code.slice(last + 1).join(''))) return undefined;
  const cut = await run(code.slice(0, last + 1));
  return exitsWell(cut) ? 'comes from a later statement' : undecided(cut);
}

/**
 * Why the error cannot be put down to its statement; completes "the error …". A promise that stands under a run of
 * statements may speak for any of them.
 */
export async function doubtOfOrigin(code: readonly string[], error: Promised, run: Run): Promise<string | undefined> {
  return (error.isBeside ? await doubtOfEarlier(code, error, run) : undefined) ?? doubtOfLater(code, error, run);
}
