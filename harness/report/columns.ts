// Text for a terminal of 80 columns.
import { shellWord, visible } from '../support/text.js';

export const COLUMNS = 80;

/** Cuts a line that is too long. */
export function fitLine(text: string, width = COLUMNS): string {
  return text.length <= width ? text : `${text.slice(0, Math.max(width - 1, 0)).replace(/\p{Cs}$/u, '')}…`;
}

/** Keeps the end of an id or a path, which tells the most. */
export function fitEnd(text: string, width: number): string {
  return text.length <= width ? text : `…${text.slice(text.length - width + 1).replace(/^\p{Cs}/u, '')}`;
}

/** Breaks at spaces, and inside a word only if no line could hold it. Later lines are indented further. */
export function wrapped(text: string, width = COLUMNS): string[] {
  const indent = `${/^ */.exec(text)?.[0].slice(0, 20)}  `;
  const lines: string[] = [];
  let rest = text;
  while (rest.length > width) {
    const space = rest.lastIndexOf(' ', width);
    const end = space > indent.length ? space : width - (/\p{Cs}/u.test(rest.slice(0, width).slice(-2)) ? 1 : 0);
    lines.push(rest.slice(0, end).trimEnd());
    rest = indent + rest.slice(end).trimStart();
  }
  return [...lines, rest];
}

/** The first lines, and how many more there are. */
export function firstLines(lines: readonly string[], most: number, indent = ''): string[] {
  return lines.length <= most
    ? [...lines]
    : [...lines.slice(0, most - 1), `${indent}… ${lines.length - most + 1} more lines`];
}

/** A command on lines that a shell joins again, so that it can still be pasted. */
export function commandLines(words: readonly string[], indent: string, width = COLUMNS): string[] {
  const room = width - ' \\'.length;
  const quoted = (word: string): string => visible(shellWord(word));
  const lines: string[] = [];
  let line = indent;
  for (const [at, word] of words.entries()) {
    const longer = line + (at > 0 ? ' ' : '') + quoted(word);
    if (longer.length <= room) {
      line = longer;
      continue;
    }
    if (at > 0) lines.push(`${line} \\`);
    // Inside a word there can be no indentation, and no open quote.
    let [start, piece] = [`${indent}  `, ''];
    for (const char of word) {
      if (start.length + quoted(piece + char).length > room) {
        const cut = piece.lastIndexOf('/') + 1 || piece.length;
        lines.push(`${start}${quoted(piece.slice(0, cut))}\\`);
        [start, piece] = ['', piece.slice(cut)];
      }
      piece += char;
    }
    line = start + quoted(piece);
  }
  return [...lines, line];
}
