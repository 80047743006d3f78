/** One level of Pod formatting code: a letter, then `<…>`, `<< … >>` or `«…»`. */
const OPENING = /([A-Z])(<+|«)/g;

function closingOf(text: string, from: number, opener: string): number {
  if (opener !== '<') return text.indexOf(opener === '«' ? '»' : '>'.repeat(opener.length), from);
  let depth = 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '<') depth++;
    if (text[at] === '>' && --depth === 0) return at;
  }
  return -1;
}

/** A heading as a reader sees it: `Semantics of C<bless>` is `Semantics of bless`. */
export function withoutMarkup(text: string): string {
  let plain = '';
  let done = 0;
  for (const { 0: opening, 1: letter = '', 2: opener = '', index } of text.matchAll(OPENING)) {
    const close = index < done ? -1 : closingOf(text, index + opening.length, opener);
    if (close < 0) continue;
    const inner = text.slice(index + opening.length, close).trim();
    const label = 'XLD'.includes(letter) ? (inner.split('|')[0] ?? '') : inner;
    plain += text.slice(done, index) + (letter === 'C' ? label : withoutMarkup(label));
    done = close + opener.length;
  }
  return (plain + text.slice(done)).replace(/\s+/g, ' ').trim();
}

export interface Heading {
  readonly level: number;
  readonly title: string;
  /** The index of the heading's last line. */
  readonly lastLine: number;
}

/** The unindented headings of a Pod or RakuDoc page, outside code and comment blocks. */
export function headingsOf(lines: readonly string[]): Heading[] {
  const headings: Heading[] = [];
  let verbatim: string | undefined;
  for (const [index, line] of lines.entries()) {
    if (verbatim) {
      if (line.startsWith(`=end ${verbatim}`)) verbatim = undefined;
      continue;
    }
    verbatim = /^=begin (code|comment|output|input)\b/.exec(line)?.[1];
    const [, level, sameLine = ''] = /^=head(\d)(\s.*|$)/s.exec(line) ?? [];
    if (!level) continue;
    const lastLine = sameLine.trim() ? index : index + 1;
    headings.push({ level: Number(level), title: withoutMarkup(sameLine.trim() || (lines[lastLine] ?? '')), lastLine });
  }
  return headings;
}
