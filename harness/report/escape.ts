import { visible } from '../support/text.js';

/** Text for one line or table cell of Markdown. */
export function markdown(text: string): string {
  return visible(text)
    .replace(/[\\`*_[\]|~$#!@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char] ?? char);
}

/** Text that means nothing to HTML or to Markdown, for a place that may be read as either. */
export function entities(text: string): string {
  return visible(text).replace(/[&<>"'\\`*_[\]|~$]|:(?=\/\/)/g, (char) => `&#${char.charCodeAt(0)};`);
}

export function markdownTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}
