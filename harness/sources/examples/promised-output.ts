// What a block says that it prints, read from its `# OUTPUT:` comments.
import { closingBracket, indentOf } from './code-blocks.js';
import { linesPrintedBy } from './printing.js';

/** Stands in a promised text where the page breaks a line only to fit its width. */
export const WRAP = '\u{e000}';

export interface Promised {
  /** The line of the page that says it. */
  readonly line: number;
  /** With `\n` for `␤`. */
  readonly text: string;
  /** The first and last index in the code of the statement that it stands beside or under. */
  readonly statement: readonly [number, number];
  /** It stands beside its statement, rather than under it. */
  readonly isBeside: boolean;
  /** How many lines the statements since the promise before may print, having no comment of their own. */
  readonly unspoken: number;
}

export interface Reading {
  /** The block's lines without their comments. This is what is checked for safety, and what runs. */
  readonly code: readonly string[];
  readonly promises: readonly Promised[];
  /** Why the comments cannot be taken at their word. */
  readonly doubt: string | undefined;
}

const MARKER = /(?<!NO )\bOUTPUT\b[ \t]*(\([^)]*\))?[ \t]*(?::|(?=«)|$)[ \t]*(?:(?:# )?OUTPUT: *)?/;
const ADMITS = /(?<!\bno |n't |\bnot )\b(?:error|dies|fails|failed|endlessly|throws|exception|cannot)\b/i;
/** A shorter line of a listing ends where the output's line does. */
const WRAPPED_FROM = 60;

/** Where a line's comment starts, or -1. A `#` inside quotes, or joined to what follows, may be code. */
function commentStart(line: string): number {
  for (const { index } of line.matchAll(/(?<=^|[\s;}])#(?=\s|$|OUTPUT|`[({[]\s*OUTPUT)/g)) {
    const before = line.slice(0, index).replace(/\\.|"(?:[^"\\]|\\.)*"|(?<!\p{L})'(?:[^'\\]|\\.)*'/gu, '');
    if (!/"|(?<!\p{L})'/u.test(before) || /^#\s*OUTPUT/.test(line.slice(index))) return index;
  }
  return -1;
}

/** The lines of heredocs, in which a `#` is text. */
function heredocLines(lines: readonly string[]): Set<number> {
  const inside = new Set<number>();
  const ends: string[] = [];
  for (const [at, line] of lines.entries()) {
    if (ends.length > 0) {
      inside.add(at);
      if (line.trim() === ends[0]) ends.shift();
    } else
      ends.push(...[...line.matchAll(/:(?:to|heredoc)\b[\s:\w]*[/'"<«[｢]([^/'">»\]｣]+)/g)].map(([, end = '']) => end));
  }
  return inside;
}

function joined(parts: readonly string[], isQuoted: boolean): string {
  const pieces = parts.map((part, at) => {
    if (at === parts.length - 1) return part;
    if (part.trimEnd().endsWith('␤')) return part.trimEnd() + (isQuoted ? WRAP : '');
    return part.trimEnd() + (isQuoted || part.length >= WRAPPED_FROM ? WRAP : '\n');
  });
  return pieces
    .join('')
    .replace(/[␤␉␍␇]/g, (picture) => (picture === '␤' ? '\n' : String.fromCharCode(picture.charCodeAt(0) - 0x2400)));
}

/** `«…»` ends at its own closing mark; one that the output itself holds, as in `».`, closes nothing. */
function quotedEnd(text: string): number {
  const ended = /␤»(?=\s|[,;.]|$)/.exec(text);
  if (ended) return ended.index + 1;
  const paired = closingBracket(text, 0);
  return paired < 0 ? text.lastIndexOf('»') : paired;
}

/** The text of a promise, from the rest of its line and the comment lines below; and how many of those it takes. */
function readPromise(first: string, below: readonly string[]): { text: string; taken: number; after: string } {
  const skipped = first.trim() ? 0 : 1;
  const lines = [first, ...below].slice(skipped);
  if (lines[0]?.trimStart().startsWith('«')) {
    const whole = lines.join('\n').trimStart();
    const closesAtOnce = /»/.test(lines[0]) && closingBracket(lines[0].trimStart(), 0) >= 0;
    const end = quotedEnd(closesAtOnce ? lines[0].trimStart() : whole);
    const parts = whole.slice(1, end < 0 ? undefined : end).split('\n');
    const text = joined(
      parts.map((part, at) => (at > 0 ? part.trimStart() : part)),
      true,
    );
    return {
      text,
      taken: parts.length - 1 + skipped,
      after: end < 0 ? '' : (whole.slice(end + 1).split('\n')[0] ?? ''),
    };
  }
  if (!skipped) return { text: joined([first.trim()], false), taken: 0, after: '' };
  const margin = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  const parts = lines.map((line) => line.slice(margin));
  return { text: joined(parts, false).replace(/^\n+/, '').trimEnd(), taken: lines.length, after: '' };
}

/** A statement that runs over several lines is taken back to where the one before it ends. */
function statementEndingAt(code: readonly string[], at: number): [number, number] {
  let last = at;
  while (last > 0 && !code[last]?.trim()) last--;
  let first = last;
  const isOpen = (text: string): boolean => text.split(/[({[]/).length < text.split(/[)}\]]/).length;
  while (first > 0 && (isOpen(code.slice(first, last + 1).join('\n')) || /[^;{}\s]\s*$/.test(code[first - 1] ?? '')))
    first--;
  return [first, last];
}

/** `firstLine` is the block's line in the page. */
export function readOutputs(block: readonly string[], firstLine: number): Reading {
  // A bracketed comment may have its OUTPUT on the next line.
  const lines = block
    .join('\n')
    .replace(/(#`[({[])[ \t]*\n\s*?OUTPUT:/g, '$1 OUTPUT:\n')
    .split('\n');
  const text = heredocLines(lines);
  const starts = lines.map((line, at) => (text.has(at) ? -1 : /^\s*OUTPUT:/.test(line) ? 0 : commentStart(line)));
  const code = lines.map((line, at) => ((starts[at] ?? -1) < 0 ? line : line.slice(0, starts[at]).trimEnd()));
  const commentAt = (at: number): string => ((starts[at] ?? -1) < 0 ? '' : (lines[at] ?? '').slice(starts[at]));
  const promises: Promised[] = [];
  let doubt: string | undefined;
  for (let at = 0; at < lines.length; at++) {
    const comment = commentAt(at);
    const marker = MARKER.exec(comment);
    if (!marker && /^#\s*output:?\s*«/i.test(comment)) doubt = 'an output comment is not spelled OUTPUT';
    if (!marker) continue;
    const first = comment.slice(marker.index + marker[0].length);
    const isBracketed = comment.startsWith('#`');
    const below: string[] = [];
    if (isBracketed) {
      const whole = [comment, ...lines.slice(at + 1)].join('\n');
      below.push(...whole.slice(0, closingBracket(whole, 2)).split('\n').slice(1));
    } else if (!comment.trimStart().startsWith('#')) below.push(...lines.slice(at + 1));
    else
      for (let next = at + 1; !code[next]?.trim() && commentAt(next) && !MARKER.test(commentAt(next)); next++)
        below.push(commentAt(next).slice(1));
    const { text, taken, after } = readPromise(first, below);
    const skipped = isBracketed ? below.length : taken;
    code.fill('', at + 1, at + skipped + 1);
    if (marker[1]) doubt = `its output is given with a reservation: ${marker[1]}`;
    if (/^\W*or\b/i.test(after) || /\bor\s*$/i.test(comment.slice(0, marker.index)))
      doubt = 'its output varies: the page gives several';
    const isQuoted = [first, ...below].join('').trimStart().startsWith('«');
    if (
      (!isQuoted && /[«»]|, (?:since|because) /.test(text)) ||
      /^\s*«/.test(below[taken] ?? '') ||
      text.includes(`${WRAP}«`)
    )
      doubt = 'its output comment cannot be read with certainty';
    const statement = statementEndingAt(code, at);
    const isBeside = statement[1] === at;
    // Several lines under a run of statements speak for them all.
    const isForAll = !isBeside && /\n./.test(text) && !code[statement[0]]?.includes('CATCH');
    const since = (promises.at(-1)?.statement[1] ?? -1) + 1;
    const unspoken = isForAll ? 0 : linesPrintedBy(code, since, statement[0]);
    const isOfDisabledCode = !isBeside && !code[at - 1]?.trim() && /^#[^«]*;$/.test(commentAt(at - 1));
    if (!isOfDisabledCode) promises.push({ line: firstLine + at, text, statement, isBeside, unspoken });
    at += skipped;
  }
  return { code: withoutAdmittedErrors(code, commentAt, promises), promises, doubt };
}

/** A statement that the page says will fail, without quoting the error as output, is left out: it would end the rest. */
function withoutAdmittedErrors(
  code: readonly string[],
  commentAt: (at: number) => string,
  promises: readonly Promised[],
): readonly string[] {
  if (code.some((line) => /\b(?:CATCH|try)\b/.test(line))) return code;
  const isAdmitted = (at: number): boolean =>
    ADMITS.test(commentAt(at) || (code[at + 1]?.trim() ? '' : commentAt(at + 1)));
  const isPromised = (at: number): boolean =>
    promises.some(({ statement }) => statement[0] <= at && at <= statement[1]);
  return code.map((line, at) =>
    /^\s*[^\s})].*;$/.test(line) && isAdmitted(at) && !isPromised(at) && statementEndingAt(code, at)[0] === at
      ? ''
      : line,
  );
}

/** A block of its own that shows what the code before it prints. */
export function listing(lines: readonly string[], line: number, code: readonly string[]): Promised {
  return { line, text: joined(lines, false), statement: [0, code.length - 1], isBeside: false, unspoken: 0 };
}

/** A promised text for a person. */
export function asWritten(text: string): string {
  return text.replaceAll(`\n${WRAP}`, '\n').replaceAll(WRAP, ' ');
}
