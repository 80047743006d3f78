// The types and values that programs are made of. What is said here of which fits which only steers the drawing:
// every answer comes from an engine.
import type { Arbitrary } from 'fast-check';
import { leaf, parts, words } from './topic.js';

/** What the declared classes and roles inherit and do. */
export type Kin = Readonly<Record<'W' | 'A' | 'B' | 'C', string>>;

export const kin: Arbitrary<Kin> = parts<Kin>({
  W: leaf(1, ['does R']),
  A: leaf(2, ['does R', 'does W']),
  B: leaf(0, ['is A', 'is A', 'is A does R', 'is A does W', 'does R', 'does R does W']),
  C: leaf(0, ['is B', 'is B', 'is B is A', 'is A', 'is B does W', 'is A does R']),
});

const SUBSETS: Readonly<Record<string, string>> = {
  Small: 'of Int where 1|2',
  One: 'of Small where 1',
  Solid: 'where *.defined',
  Alias: 'of A',
};

/** Each after those that it may name. */
const DECLARED = ['R', 'W', 'A', 'B', 'C', ...Object.keys(SUBSETS)];
const DECLARED_NAME = new RegExp(`\\b(?:${DECLARED.join('|')})\\b`, 'g');

function headOf(name: string, relations: Partial<Kin>): string {
  return SUBSETS[name] ?? relations[name as keyof Kin] ?? '';
}

function namesIn(code: string, relations: Partial<Kin>): string[] {
  const direct = [...new Set(code.match(DECLARED_NAME))];
  return direct.flatMap((name) => [name, ...namesIn(headOf(name, relations), relations)]);
}

/** Declares the types that the code needs, lexically, so that many programs can be compiled together. */
export function declarationsFor(code: string, relations: Partial<Kin> = {}): string[] {
  const needed = namesIn(code, relations);
  return DECLARED.filter((name) => needed.includes(name)).map((name) =>
    name in SUBSETS
      ? `my subset ${name} ${SUBSETS[name]};`
      : words('my', /[RW]/.test(name) ? 'role' : 'class', name, headOf(name, relations), '{ }'),
  );
}

export function kinUsedBy(code: string, relations: Kin): Kin {
  const needed = namesIn(code, relations);
  const kept = (name: keyof Kin): string => (needed.includes(name) ? relations[name] : '');
  return { W: kept('W'), A: kept('A'), B: kept('B'), C: kept('C') };
}

/** Each way to drop one `is` or `does`. */
export function kinCuts(relations: Kin): Kin[] {
  return Object.entries(relations).flatMap(([name, head]) =>
    (head.match(/\w+ \w+/g) ?? []).map((clause) => ({ ...relations, [name]: head.replace(clause, '').trim() })),
  );
}

const INT = 'Int Real Numeric Cool Int() Str(Int)';
const ONE = `${INT} Small One 1`;
const STR = 'Str Stringy Cool';

/** Each value, with the types and sigils that take it, and the feature that it stands for. The empty text is 1. */
const VALUES: Readonly<Record<string, readonly [fits: string, feature?: string]>> = {
  '': [ONE],
  '2': [`${INT} Small`],
  '7': [INT],
  '1.5': ['Real Numeric Cool Int()'],
  "'a'": [`${STR} 'a'`],
  "'3'": [`${STR} Int() Int(Str)`],
  $v: [ONE, 'variable'],
  '<1>': [`${ONE} ${STR} Int(Str)`, 'allomorph'],
  True: [INT, 'Bool'],
  '(1 but R)': [`${ONE} R`, 'mixin'],
  'any(1)': [ONE, 'junction'],
  Int: ['Int Real Numeric Cool :U', 'type object'],
  Str: [`${STR} :U`, 'type object'],
  Nil: ['Cool :U', 'Nil'],
  'A.new': ['A Alias'],
  'B.new': ['B'],
  'C.new': ['C'],
  B: ['B :U', 'type object'],
  '[1, 2]': ['@ Positional Iterable List Cool', 'list'],
  '(1, 2)': ['@ Positional Iterable List Cool', 'list'],
  '(1, (2, 3))': ['@ Positional Iterable List Cool', 'nested list'],
  '$[1, 2]': ['@ Positional Iterable List Cool', 'item'],
  '(1..2)': ['@ Positional Iterable Cool', 'Range'],
  '(1, 2).Seq': ['@ Iterable Cool', 'Seq'],
  'Array[Int].new(1, 2)': ['@ Int@ Positional Iterable List Cool', 'typed array'],
  '%(x => 1)': ['% Associative Iterable Cool', 'hash'],
  '(x => 1)': ['% Associative', 'Pair'],
};

export const ALL_VALUES = Object.keys(VALUES);

export function valueText(value: string): string {
  return value || '1';
}

/** Whether a type, a literal, a sigil or `:U` is likely to take the value. */
export function fits(value: string, wanted: string, relations: Partial<Kin> = {}): boolean {
  const own = VALUES[value]?.[0].split(' ') ?? [];
  if (wanted === ':D' || wanted === 'Solid') return !own.includes(':U');
  if (wanted === 'Str()') return own.includes('Cool') && !own.includes(':U');
  const inherited = /^[ABC]\b/.test(value) ? namesIn(value, relations) : [];
  return ['', 'Any', 'Mu', ...own, ...inherited].includes(wanted === 'Alias' ? 'A' : wanted);
}

/** Types that overlap, so that candidates compete, and the values that tell them apart. */
export interface Family {
  readonly types: readonly string[];
  readonly sigils: readonly ('@' | '%' | '\\')[];
  readonly values: readonly string[];
}

export const SCALARS: Family = {
  types: "Int Int Int Str Real Numeric Cool Stringy Any Mu Small One Solid 1 'a' Int() Str() Str(Int) Int(Str)".split(
    ' ',
  ),
  sigils: ['\\'],
  values: ['', '', '2', '7', '1.5', "'a'", "'3'", '$v', '<1>', 'True', '(1 but R)', 'any(1)', 'Int', 'Str', 'Nil'],
};

export const OBJECTS: Family = {
  types: 'A A A B B C R R W Any Mu Alias Solid'.split(' '),
  sigils: ['\\'],
  values: ['A.new', 'B.new', 'B.new', 'C.new', 'C.new', 'B', '(1 but R)'],
};

export const CONTAINERS: Family = {
  types: 'Positional Iterable List Associative Cool Any Int'.split(' '),
  sigils: ['@', '@', '@', '@', '@', '@', '%', '%', '\\'],
  values: ['', ...ALL_VALUES.filter((value) => fits(value, '@') || fits(value, '%'))],
};

export type TypeClass = 'literal' | 'coercion' | 'subset' | 'role type' | 'type';

export function classOfType(type: string): TypeClass {
  if (/^[\d']/.test(type)) return 'literal';
  if (type.includes('(')) return 'coercion';
  if (type in SUBSETS) return 'subset';
  return /^(?:R|W|Real|Numeric|Stringy|Positional|Associative|Iterable)$/.test(type) ? 'role type' : 'type';
}

export function plainestOf(key: string, text: string): string {
  return key === 'value' && fits(text, '@') ? '[1, 2]' : text;
}

/** A leaf is its own feature, unless its key says otherwise. */
export function featureOf(key: string, text: string): string | undefined {
  if (key === 'type') return text === 'Mu' ? text : classOfType(text);
  if (key === 'value') return VALUES[text]?.[1];
  if (key === 'where') return 'where';
  if (key === 'smiley') return 'definedness';
  if (key === 'sigil') return text === '\\' ? 'sigilless' : `${text} sigil`;
  if (key === 'as') return text === '|' ? 'flattening' : 'named argument';
  return key === 'name' || DECLARED.includes(key) ? undefined : text;
}
