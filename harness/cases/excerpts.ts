import { stripVTControlCharacters } from 'node:util';
import type { Ending } from '../engine/adapter.js';
import type { Finding, Status, Verdict } from '../results/model.js';
import { LIMITS } from '../support/limits.js';
import { clip, clipMiddle } from '../support/text.js';

/** The start and the end of what an engine printed, without its colours: a cause may stand at either end of a trace. */
export function excerptOf(printed: Buffer): string {
  // Copied, or the part would keep the whole text in memory.
  return Buffer.from(
    clipMiddle(stripVTControlCharacters(printed.toString()).trim(), LIMITS.shownCharacters),
  ).toString();
}

/** What a result that is not a pass keeps of the engine's last words. `stdout` is what is worth showing of `allStdout`. */
export function lastWords(
  ending: Ending,
  stderr: Buffer,
  stdout: Buffer | undefined,
  allStdout: Buffer = stdout ?? Buffer.alloc(0),
): Pick<Verdict, 'stderr' | 'stdout' | 'exit' | 'whole'> {
  const [said, printed] = [excerptOf(stderr), stdout && excerptOf(stdout)];
  return {
    whole: { stdout: allStdout, stderr },
    ...(said ? { stderr: said } : {}),
    ...(printed ? { stdout: printed } : {}),
    ...(ending.kind === 'crash' && ending.exit !== undefined ? { exit: ending.exit } : {}),
  };
}

export function statusOfFault(ending: Ending): Status {
  return ending.kind === 'crash' || ending.kind === 'timeout' ? ending.kind : 'fail';
}

/** Cuts long texts to a part that still shows where they first differ. */
export function shortened(finding: Finding): Finding {
  const { expected, got } = finding;
  const most = LIMITS.shownCharacters;
  if (expected.length <= most && got.length <= most) return finding;
  let same = 0;
  while (!finding.ok && same < got.length && got[same] === expected[same]) same++;
  const from = same > most / 2 ? same - most / 2 : 0;
  // Copied, or the part would keep the whole text in memory.
  const part = (text: string): string =>
    Buffer.from((from > 0 ? `(${from} characters) …` : '') + clip(text.slice(from), most)).toString();
  return { ...finding, expected: part(expected), got: part(got) };
}
