import { stripVTControlCharacters } from 'node:util';
import type { Ending } from '../engine/adapter.js';
import type { Verdict } from '../results/model.js';
import { LIMITS } from '../support/limits.js';
import { clipMiddle } from '../support/text.js';

/** The start and the end of what an engine printed, without its colours: a cause may stand at either end of a trace. */
export function excerptOf(printed: Buffer): string {
  // Copied, or the part would keep the whole text in memory.
  return Buffer.from(
    clipMiddle(stripVTControlCharacters(printed.toString()).trim(), LIMITS.shownCharacters),
  ).toString();
}

/** What a result that is not a pass keeps of the engine's last words. */
export function lastWords(
  ending: Ending,
  stderr: Buffer,
  stdout: Buffer | undefined,
): Pick<Verdict, 'stderr' | 'stdout' | 'exit'> {
  const [said, printed] = [excerptOf(stderr), stdout && excerptOf(stdout)];
  return {
    ...(said ? { stderr: said } : {}),
    ...(printed ? { stdout: printed } : {}),
    ...(ending.kind === 'crash' && ending.exit !== undefined ? { exit: ending.exit } : {}),
  };
}
