// Examples that are safe to run, but whose page does not say exactly what they print.
import { canPrint, PRINTS, READS_AS_AN_ERROR } from './printing.js';
import type { Reading } from './promised-output.js';
import { whyItVaries } from './variation.js';

/** Dots that Raku itself prints, for a lazy or long list, or a block. */
const OWN_DOTS = /^(?:\(\.\.\.\)|\[\.\.\.\])$|\{ \.\.\. \}|.{200}\.\.\.[)\]>]$/gm;
const SKETCH = /^\s*\.\.\.;?$|^(?:for|if|while|given)\b.*\{ \.\.\. \}/m;

/** `whole` is all that would run: the block, with its preamble and the blocks that it builds on. */
export function whyUnjudged({ code, promises, doubt }: Reading, whole: string): string | undefined {
  const said = promises.map(({ text, isBeside, statement: [first, last] }, at) => {
    const since = isBeside ? first : Math.min(first, (promises[at - 1]?.statement[1] ?? -1) + 1);
    const [statement = '', run = ''] = [first, since].map((from) => code.slice(from, last + 1).join('\n'));
    return { text, statement, run };
  });
  const varies = whyItVaries(whole, said);
  if (varies) return `its output varies: ${varies}`;
  if (said.every(({ text }) => !text.trim())) return 'it promises no text, and silence is no evidence';
  if (said.some(({ text, run }) => text.trim() && !READS_AS_AN_ERROR.test(text) && !canPrint(run, whole)))
    return 'the page gives the value of a statement that prints nothing';
  const printed = said.filter(
    ({ text, statement }) =>
      PRINTS.test(statement) &&
      (!READS_AS_AN_ERROR.test(text) || /CATCH|\$!/.test(statement) || text.includes('(HANDLED)')),
  );
  const isAbridged = (text: string): boolean =>
    ['…', '...'].some((dots) => text.replace(OWN_DOTS, '').includes(dots) && !whole.includes(dots)) ||
    /\n\.\.$/.test(text);
  if (printed.some(({ text }) => isAbridged(text))) return 'the page abridges its output';
  if (printed.some(({ text, statement }) => /\bin block\b/.test(text) && statement.includes('$!')))
    return 'its output varies: the place of the code';
  if (SKETCH.test(code.join('\n'))) return 'the page leaves out part of its code';
  const isCaught = code.some((line) => /^CATCH\b/.test(line)) && !whole.includes('.resume');
  if (isCaught && said.slice(0, -1).some(({ text }) => /^X::/.test(text)))
    return 'the page goes on after a CATCH that ends the program';
  return doubt;
}
