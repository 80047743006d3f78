// The code blocks of a RakuDoc page, as Raku/doc's writing guide describes them.
import { headingsOf } from '../../catalog/pod.js';

export interface CodeBlock {
  /** The index of its first line of code in the page. */
  readonly start: number;
  /** Without the block's own indentation. */
  readonly lines: readonly string[];
  /** Its options, such as `lang` and `preamble`. One with no value is the empty text; a negated one is absent. */
  readonly config: ReadonlyMap<string, string>;
}

const DIRECTIVE = /^\s*=(?:(begin|for|end)\s+)?([A-Za-z][\w-]*)(.*)$/s;
const NOT_PROSE = ['code', 'output', 'input', 'comment', 'table', 'data'];
const CLOSERS: Readonly<Record<string, string>> = { '<': '>', '«': '»', '(': ')', '[': ']', '{': '}' };

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

function dedented(lines: readonly string[]): string[] {
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
  return lines.map((line) => line.slice(margin));
}

/** The index of the bracket that closes the one at `from`, or -1. */
export function closingBracket(text: string, from: number): number {
  const opener = text[from] ?? '';
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === opener) depth++;
    if (text[at] === CLOSERS[opener] && --depth === 0) return at;
  }
  return -1;
}

/** Nothing while a value is still open, as it may run over several lines. */
function readConfig(text: string): Map<string, string> | undefined {
  const config = new Map<string, string>();
  const key = /:(!?)([\w-]+)([<«([{]?)/g;
  for (let found = key.exec(text); found; found = key.exec(text)) {
    const [, negated, name = '', opener] = found;
    let value = '';
    if (opener) {
      // In `<…>`, an arrow's `>` closes nothing.
      const end = closingBracket(text.replace(/ [=-]>/g, '   '), key.lastIndex - 1);
      if (end < 0) return undefined;
      value = text.slice(key.lastIndex, end).replace(/^<(.*)>$/s, '$1');
      if (opener === '(') value = value.trim().replace(/^(["'])(.*)\1$/s, '$2');
      key.lastIndex = end;
    }
    if (!negated && value !== 'False') config.set(name, value.trim());
  }
  return config;
}

const MOST_CONFIG_LINES = 40;

/** A directive's options, and the index of the line after them. */
function configAt(page: readonly string[], at: number, rest: string): [Map<string, string>, number] {
  let text = rest;
  for (let next = at + 1; next <= at + MOST_CONFIG_LINES; next++) {
    const continued = /^\s*=\s+(.*)/.exec(page[next] ?? '')?.[1];
    const config = continued === undefined && readConfig(text);
    if (config) return [config, next];
    text += `\n${continued ?? page[next] ?? ''}`;
  }
  return [new Map([['skip-test', 'its options have a bracket that is never closed']]), at + 1];
}

function withoutAllowed(line: string, config: CodeBlock['config']): string {
  const letters = config.get('allow')?.replace(/[^A-Z]/g, '');
  return letters ? line.replace(new RegExp(`[${letters}](?:<([^<>]*)>|«([^«»]*)»)`, 'g'), '$1$2') : line;
}

/** Indented blocks, `=code`, `=for code` and `=begin code`. An `=output` block is given as code in the language `output`. */
export function codeBlocksOf(page: readonly string[]): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  const until = (from: number, ends: (line: string) => boolean): number => {
    let at = from;
    while (at < page.length && !ends(page[at] ?? '')) at++;
    return at;
  };
  const endsParagraph = (line: string): boolean => !line.trim() || DIRECTIVE.test(line);
  const add = (start: number, lines: readonly string[], config: CodeBlock['config']): void => {
    const first = lines.findIndex((line) => line.trim());
    const kept = lines.slice(first, lines.findLastIndex((line) => line.trim()) + 1);
    if (first >= 0)
      blocks.push({ start: start + first, lines: dedented(kept).map((line) => withoutAllowed(line, config)), config });
  };
  const margins: number[] = [];
  for (let at = 0; at < page.length; ) {
    const line = page[at] ?? '';
    const [, style, type, rest = ''] = DIRECTIVE.exec(line) ?? [];
    const margin = margins.at(-1) ?? 0;
    if (!line.trim()) at++;
    else if (type === undefined && indentOf(line) > margin) {
      const end = until(at, (each) => (each.trim() !== '' && indentOf(each) <= margin) || DIRECTIVE.test(each));
      add(at, page.slice(at, end), new Map());
      at = end;
    } else if (type === undefined) at = until(at + 1, endsParagraph);
    else if (style === 'end') {
      margins.pop();
      at++;
    } else {
      const [config, start] = style ? configAt(page, at, rest) : [new Map<string, string>(), at + 1];
      if (style === 'begin' && !NOT_PROSE.includes(type)) {
        margins.push(indentOf(line));
        at = start;
        continue;
      }
      const closes = (each: string): boolean => each.trim() === `=end ${type}` && indentOf(each) <= indentOf(line);
      const end = until(start, style === 'begin' ? closes : endsParagraph);
      if (type === 'output') config.set('lang', 'output');
      if (type === 'code' || type === 'output') {
        const sameLine = style || !rest.trim() ? [] : [' '.repeat(indentOf(line)) + rest.trim()];
        add(start - sameLine.length, [...sameLine, ...page.slice(start, end)], config);
      }
      at = style === 'begin' ? end + 1 : end;
    }
  }
  return blocks;
}

export function isRaku({ config }: CodeBlock): boolean {
  return ['raku', 'perl6'].includes(config.get('lang')?.toLowerCase() || 'raku');
}

/** For a line of the page, the headings that it stands under, nearest first. */
export function headingsOver(page: readonly string[]): (line: number) => ReturnType<typeof headingsOf> {
  const all = headingsOf(page);
  return (line) => {
    let level = Infinity;
    return all
      .filter(({ lastLine }) => lastLine < line)
      .toReversed()
      .filter((heading) => {
        if (heading.level >= level) return false;
        level = heading.level;
        return true;
      });
  };
}
