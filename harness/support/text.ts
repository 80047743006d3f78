import { distance } from 'fastest-levenshtein';

/** An order that no locale changes. */
export function byCodeUnit(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** `; did you mean "x"?` for the nearest of `known`, or nothing when none is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const wanted = typed.toLowerCase().slice(0, 300);
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best === undefined ? '' : `; did you mean "${best}"?`;
}

export function count(n: number, one: string, many = `${one}s`): string {
  return `${n} ${n === 1 ? one : many}`;
}

export function clip(text: string, length: number): string {
  return text.length <= length
    ? text
    : `${text.slice(0, length).toWellFormed()}… (${text.length - length} more characters)`;
}

/** Keeps the start and, three times as much of it, the end. */
export function clipMiddle(text: string, length: number): string {
  if (text.length <= length) return text;
  const head = Math.floor(length / 4);
  const [start, end] = [text.slice(0, head), text.slice(text.length - (length - head))];
  return `${start} … (${text.length - length} characters left out) … ${end}`.toWellFormed();
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Spells out control characters, except those in `keep`, so that text cannot move a cursor or end a line. */
export function visible(text: string, keep = ''): string {
  return text.toWellFormed().replace(/[\p{Cc}\u2028\u2029\ufffe\uffff]/gu, (char) => {
    if (keep.includes(char)) return char;
    const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }[char];
    return named ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** One word of a POSIX shell command. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_./:@+=,-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function groupBy<T, K>(items: Iterable<T>, keysOf: (item: T) => Iterable<K>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
