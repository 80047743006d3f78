// Where in standard output a statement's own part lies, so that what another statement prints cannot keep its promise.
import { linesPrintedBy } from './printing.js';
import type { Promised } from './promised-output.js';

export type Span = readonly [start: number, end: number];

const MARK = /\u{e001}(\d+)([()])/gu;
/** In a block only a statement that prints is marked, as its value is the same as the mark's. */
const WHOLE_STATEMENT =
  /^(?:\s*\.?(?:say|put|printf?)(?![\w'-])|(?:my|for|if)\s|[$@%]|\p{L}[\p{L}\d:-]*[.(;]).*;\s*$/su;
/** A mark would be captured, or become part of a text. */
const UNMARKABLE = /\$\*OUT|\b(?:sub|multi)\s+print\b|:(?:to|heredoc)\b/;

/** Whether the promises alone do not say where each one's output begins and ends. */
function hasSlack(code: readonly string[], promises: readonly Promised[]): boolean {
  return (
    promises.some(({ unspoken }) => unspoken > 0) ||
    linesPrintedBy(code, (promises.at(-1)?.statement[1] ?? 0) + 1, code.length) > 0 ||
    code.some((line) => /\bprintf?\b/.test(line))
  );
}

/** The code, printing a mark before and after each promise's statement. `before` is what runs ahead of it. */
export function withMarks(code: readonly string[], promises: readonly Promised[], before: string): string {
  const marked = [...code];
  if (!hasSlack(code, promises) || UNMARKABLE.test([before, ...code].join('\n'))) return marked.join('\n');
  for (const promise of promises) {
    const [first, last] = promise.statement;
    const isShared = promises.some(
      (each) => each !== promise && each.statement[0] <= last && first <= each.statement[1],
    );
    if (isShared || !WHOLE_STATEMENT.test(code.slice(first, last + 1).join('\n'))) continue;
    const mark = (side: string): string => `print "\\x[e001]${promise.line}${side}";`;
    marked[first] = `${mark('(')} ${marked[first]}`;
    marked[last] = `${marked[last]} ${mark(')')}`;
  }
  return marked.join('\n');
}

/** Standard output without its marks, and by each promise's line, what its statement printed each time that it ran. */
export function withoutMarks(marked: string): { stdout: string; spans: ReadonlyMap<number, readonly Span[]> } {
  const starts = new Map<number, number>();
  const spans = new Map<number, Span[]>();
  let removed = 0;
  const stdout = marked.replace(MARK, (whole: string, digits: string, side: string, index: number) => {
    const [line, at] = [Number(digits), index - removed];
    removed += whole.length;
    const its = spans.get(line) ?? [];
    if (side === '(') starts.set(line, at);
    else {
      its.push([starts.get(line) ?? at, at]);
      spans.set(line, its);
    }
    return '';
  });
  return { stdout, spans };
}
