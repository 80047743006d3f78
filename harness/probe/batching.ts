// Which probes may be compiled as one unit. Each unit costs Rakudo as much as a small case does, but within a unit
// packages, enum values and constants are global: a probe could use a name that only its neighbour declares.
import { NAME, pattern, START, words } from './lexical.js';
import type { Probe } from './program.js';

/** Things that belong to a compilation unit as a whole. */
const OF_THE_UNIT = [
  words('BEGIN|CHECK|INIT|GLOBAL|OUR|OUTER|CALLER|EXPORT|export|our|unit|strict|PACKAGE'),
  /(?:^|\s)=\p{L}|[$@%]=|#[|=]/u,
];

const WORD = pattern(NAME);
const DECLARATION = pattern(
  `${START}(?<!my\\s+)(?:(?:class|role|grammar|module|package|subset|constant)\\s+[$@%&\\\\]?(${NAME})|enum\\s([^;]*))`,
);

function textOf({ setup, statements }: Probe): string {
  return (setup + statements).normalize('NFC');
}

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/**
 * The check that decides, made on the names that compiling really put into GLOBAL: each is in the text of exactly
 * one probe. `inBatches` merely predicts this.
 */
export function namesOneEach(globals: readonly string[], probes: readonly Probe[]): boolean {
  if (probes.length === 1 || globals.length === 0) return true;
  const vocabularies = probes.map((probe) => new Set(wordsOf(textOf(probe))));
  return globals.every(
    (name) => vocabularies.filter((vocabulary) => vocabulary.has(wordsOf(name)[0] ?? name)).length === 1,
  );
}

interface Batch<T> {
  readonly items: T[];
  readonly words: Set<string>;
  readonly declared: Set<string>;
}

/** How many unfinished batches are kept. With more, results would be reported much later than they were asked for. */
const MOST_OPEN = 16;

/** Groups items, keeping their order as far as it can. One with no probe, or one that needs a unit, stays alone. */
export function inBatches<T>(items: readonly T[], probeOf: (item: T) => Probe | undefined, size: number): T[][] {
  const all: T[][] = [];
  let open: Batch<T>[] = [];
  for (const item of items) {
    const probe = probeOf(item);
    const text = probe && textOf(probe);
    if (text === undefined || OF_THE_UNIT.some((found) => found.test(text))) {
      all.push([item]);
      continue;
    }
    const used = wordsOf(text);
    const declared = [...text.matchAll(DECLARATION)].flatMap(
      ([, name, enumeration = '']) => name ?? wordsOf(enumeration),
    );
    let batch = open.find(
      (each) => !used.some((word) => each.declared.has(word)) && !declared.some((name) => each.words.has(name)),
    );
    if (!batch) {
      batch = { items: [], words: new Set(), declared: new Set() };
      all.push(batch.items);
      open.push(batch);
    }
    batch.items.push(item);
    for (const word of used) batch.words.add(word);
    for (const name of declared) batch.declared.add(name);
    open = open.filter((each) => each.items.length < size).slice(-MOST_OPEN);
  }
  return all;
}
