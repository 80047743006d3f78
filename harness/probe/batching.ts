// Which probes may be compiled as one unit. Each unit costs Rakudo as much as a small case does, but within a unit
// packages, enum values and constants are global: a probe could use a name that only its neighbour declares.
import { coreNames, NAME, pattern, START } from './lexical.js';
import type { Probe } from './program.js';

/** Things that belong to a compilation unit as a whole. */
const OF_THE_UNIT = [
  coreNames('BEGIN|CHECK|INIT|GLOBAL|OUR|OUTER|CALLER|EXPORT|export|our|unit|strict|PACKAGE'),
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

/** Whether code may put a name into GLOBAL, where a probe that shares its setup would find it. */
export function declaresGlobally(code: string): boolean {
  return code.search(DECLARATION) >= 0;
}

/**
 * The check that decides, made on the names that compiling really put into GLOBAL: each is in the text of exactly
 * one block. `inBatches` merely predicts this.
 */
export function namesOneEach(globals: readonly string[], blocks: readonly (readonly Probe[])[]): boolean {
  if (blocks.length === 1 || globals.length === 0) return true;
  const vocabularies = blocks.map((probes) => new Set(probes.flatMap((probe) => wordsOf(textOf(probe)))));
  return globals.every(
    (name) => vocabularies.filter((vocabulary) => vocabulary.has(wordsOf(name)[0] ?? name)).length === 1,
  );
}

interface Batch<T> {
  readonly items: T[];
  readonly words: Set<string>;
  readonly declared: Set<string>;
  /** The shared setups in it, with the names that each declares. */
  readonly setups: Map<string, ReadonlySet<string>>;
}

/** How many unfinished batches are kept. With more, results would be reported much later than they were asked for. */
const MOST_OPEN = 24;

/** Groups items, keeping their order as far as it can. One with no probe, or one that needs a unit, stays alone. */
export function inBatches<T>(items: readonly T[], probeOf: (item: T) => Probe | undefined, size: number): T[][] {
  const all: T[][] = [];
  let open: Batch<T>[] = [];
  for (const item of items) {
    const probe = probeOf(item);
    const text = probe && textOf(probe);
    if (!probe || text === undefined || OF_THE_UNIT.some((found) => found.test(text))) {
      all.push([item]);
      continue;
    }
    const used = wordsOf(text);
    const declared = [...text.matchAll(DECLARATION)].flatMap(
      ([, name, enumeration = '']) => name ?? wordsOf(enumeration),
    );
    const shared = probe.sharesSetup ? probe.setup : undefined;
    let batch =
      open.find((each) => {
        const own = shared === undefined ? undefined : each.setups.get(shared);
        return own && !used.some((word) => each.declared.has(word) && !own.has(word));
      }) ??
      open.find(
        (each) => !used.some((word) => each.declared.has(word)) && !declared.some((name) => each.words.has(name)),
      );
    if (!batch) {
      batch = { items: [], words: new Set(), declared: new Set(), setups: new Map() };
      all.push(batch.items);
      open.push(batch);
    }
    if (shared !== undefined) batch.setups.set(shared, new Set(declared));
    batch.items.push(item);
    for (const word of used) batch.words.add(word);
    for (const name of declared) batch.declared.add(name);
    open = open.filter((each) => each.items.length < size).slice(-MOST_OPEN);
  }
  return all;
}
