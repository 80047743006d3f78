import { visible } from '../support/text.js';

/**
 * A Raku string literal for any text. Anything but plain ASCII is spelled by number, because Raku reads source by
 * grapheme: a combining mark would fuse with the quote or the backslash before it.
 */
export function rakuString(text: string): string {
  if (/^[ -~\n]*$/.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  const spelled = text.toWellFormed().replace(/[^\w .,;:=+*/()[\]<>-]+/gu, (run) => {
    return `\\x[${[...run].map((char) => char.codePointAt(0)?.toString(16)).join(',')}]`;
  });
  return `"${spelled}"`;
}

/** An author's code as one expression. The line breaks keep a comment, heredoc or Pod block from eating the braces. */
export function expression(code: string): string {
  return `do {\n${code}\n}`;
}

export function thunk(code: string): string {
  return `-> {\n${code}\n}`;
}

/** Text as a Raku comment, whatever lines it has. */
export function comment(text: string): string {
  return text
    .split('\n')
    .map((line) => `# ${visible(line, '\t')}`.trimEnd())
    .join('\n');
}
