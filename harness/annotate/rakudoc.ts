// In RakuDoc a figure is one `=para` line: under `=comment roastery: KEY`, or in a routine's section of the Raku docs.
import { resolve } from 'node:path';
import { type DocPage, docPageAt, featuresOfHeading } from '../catalog/headings.js';
import { headingsOf, podLines } from '../catalog/pod.js';
import type { Coverage } from '../coverage/coverage-model.js';
import { figureText } from '../coverage/figure-text.js';
import { withSlashes } from '../support/paths.js';
import { visible } from '../support/text.js';
import type { Edit, Page } from './edit.js';

const LEAD = '=para Roastery: ';
/** Raku/doc's spell check knows every word of such a line. */
const HEADING_LEAD = '=para Conformance tests: ';

function escaped(text: string): string {
  return visible(text).replace(/[<>«»]/g, (char) => `E<${char.charCodeAt(0)}>`);
}

/** The spell check passes over `name@version`, as it does over an address. */
function engineWord(key: string, engines: Coverage['engines']): string {
  const { name = key, version = '', partial = [] } = engines[key] ?? {};
  return `${name}@${version}`.replace(/\s+/g, '-') + (partial.length > 0 ? ' (partial run)' : '');
}

/** The page of the Raku docs that this is: by its path below `Type` or `Language`, or else by its title. */
function docPageOf({ file, text }: Page): DocPage | undefined {
  const path = withSlashes(resolve(file));
  if (/\/(?:Type|Language)\//.test(path)) return docPageAt(path);
  if (/:kind\("(?!Type")/.test(text)) return undefined;
  const name = /^=TITLE Independent routines/m.test(text)
    ? 'independent-routines'
    : /^=TITLE +(?:class|role|enum|subset|module|package) +(\S+)/im.exec(text)?.[1];
  return name === undefined ? undefined : { folder: 'type', name };
}

/** A page's lines, and edits in terms of them. */
class Lines {
  readonly bare: readonly string[];
  readonly starts: readonly number[];

  constructor(private readonly text: string) {
    this.bare = text.split(/(?<=\n)/).map((line) => line.replace(/^\ufeff/, '').trimEnd());
    this.starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  }

  /** A heading, a comment or an abbreviated block runs on to the next blank line or directive. */
  endOfBlock(first: number): number {
    let last = first;
    while (/^\s*[^=\s]/.test(this.bare[last + 1] ?? '')) last++;
    return last;
  }

  /** Puts lines in the place of those after `last`, up to and including `through`. */
  replace(last: number, through: number, lines: readonly string[]): Edit {
    const newline = /\r?\n/.exec(this.text.slice(this.starts[last]))?.[0] ?? /\r?\n/.exec(this.text)?.[0] ?? '\n';
    return { start: this.endOf(last), end: this.endOf(through), text: lines.map((line) => newline + line).join('') };
  }

  private endOf(line: number): number {
    const next = this.starts[line + 1];
    return next === undefined ? this.text.length : next - (this.text[next - 2] === '\r' ? 2 : 1);
  }
}

function markedEdits(page: Page, lines: Lines): Edit[] {
  return podLines(lines.bare).flatMap(({ line, index }) => {
    const [, indent = '', key] = /^([ \t]*)=comment +roastery: *(.*)/.exec(line) ?? [];
    const figure = key === undefined ? undefined : page.figure(key, lines.starts[index] ?? 0);
    if (figure === undefined) return [];
    const last = lines.endOfBlock(index);
    const through = lines.bare[last + 1]?.startsWith(indent + LEAD) ? last + 1 : last;
    return lines.replace(last, through, [indent + LEAD + escaped(figure)]);
  });
}

/** The last line of the code that follows a heading. Raku/doc's checks look for signatures straight after it. */
function endOfSignatures(lines: Lines, heading: number): number {
  let last = heading;
  for (let at = heading + 1; at < lines.bare.length; at++) {
    const line = lines.bare[at] ?? '';
    if (line === '') continue;
    if (/^=(?:for code|code)\b/.test(line)) at = lines.endOfBlock(at);
    else if (/^=begin code\b/.test(line))
      at = lines.bare.findIndex((each, end) => end > at && each.startsWith('=end code'));
    else if (!/^\s/.test(line)) break;
    if (at < 0) break;
    last = at;
  }
  return last;
}

/** An untested routine gets no line. The line that Roastery 0.1 put straight under a heading is taken out. */
function headedEdits(page: Page, lines: Lines, docPage: DocPage): Edit[] {
  return headingsOf(lines.bare).flatMap(({ title, markup, lastLine }) => {
    const ids = featuresOfHeading(docPage, title, markup);
    if (ids.length === 0) return [];
    const tested = page.headed(ids, lines.starts[lastLine] ?? 0).filter(({ figure }) => figure.cases > 0);
    const texts = tested.map(({ figure }) => figureText(figure, page.coverage.engines, engineWord));
    const heading = lines.endOfBlock(lastLine);
    const released = lines.bare[heading + 1]?.startsWith(LEAD) ? heading + 1 : heading;
    const last = endOfSignatures(lines, released);
    const through = lines.bare[last + 1] === '' && lines.bare[last + 2]?.startsWith(HEADING_LEAD) ? last + 2 : last;
    // Of several spellings under one heading, the first that has cases stands for it.
    const added = texts.slice(0, 1).flatMap((text) => ['', HEADING_LEAD + escaped(text)]);
    // Prose straight after the code would run on from the line, so it is set apart.
    if (added.length > 0 && /^[^=\s]/.test(lines.bare[through + 1] ?? '')) added.push('');
    return [lines.replace(heading, released, []), lines.replace(last, through, added)];
  });
}

export function rakudocEdits(page: Page): Edit[] {
  const lines = new Lines(page.text);
  const docPage = docPageOf(page);
  return [...markedEdits(page, lines), ...(docPage ? headedEdits(page, lines, docPage) : [])];
}
