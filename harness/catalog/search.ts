/** The items whose texts hold all the words, best first: those that have the words whole, in their first text, and are short. */
export function search<T>(items: Iterable<T>, words: readonly string[], textsOf: (item: T) => readonly string[]): T[] {
  const fold = (text: string): string => text.normalize('NFC').toLowerCase();
  const wanted = words.flatMap((word) => fold(word).split(/\s+/)).filter(Boolean);
  const found = [...items].flatMap((item) => {
    const [title = '', ...rest] = textsOf(item).map(fold);
    const all = [title, ...rest].join('\n');
    if (!wanted.every((word) => all.includes(word))) return [];
    const whole = new Set([title, ...title.split(/[\s./]/), /:[<«](.*)[>»]$/.exec(title)?.[1]]);
    const score = wanted.reduce((sum, word) => sum + Number(title.includes(word)) + Number(whole.has(word)), 0);
    return { item, score, length: title.length };
  });
  return found.sort((a, b) => b.score - a.score || a.length - b.length).map(({ item }) => item);
}
