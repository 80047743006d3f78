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
  /** The title with its formatting codes. */
  readonly markup: string;
  /** The index of the heading's last line. */
  readonly lastLine: number;
}

/** The lines of a Pod or RakuDoc page that are outside its code and comment blocks. */
export function podLines(lines: readonly string[]): { readonly line: string; readonly index: number }[] {
  let closing: string | undefined;
  return lines.flatMap((line, index) => {
    if (closing) {
      if (line.startsWith(closing)) closing = undefined;
      return [];
    }
    closing = /^\s*=begin (?:code|comment|output|input)\b/.exec(line)?.[0].replace('=begin', '=end');
    return [{ line, index }];
  });
}

/** A page's headings. An indented one is an example. */
export function headingsOf(lines: readonly string[]): Heading[] {
  return podLines(lines).flatMap(({ line, index }) => {
    const [, level, sameLine = ''] = /^=head(\d)(\s.*|$)/s.exec(line) ?? [];
    if (!level) return [];
    const lastLine = sameLine.trim() ? index : index + 1;
    const markup = sameLine.trim() || (lines[lastLine] ?? '').trim();
    return [{ level: Number(level), title: withoutMarkup(markup), markup, lastLine }];
  });
}
