// `{{key}}` in the texts of a rule.
import { entriesInOrder, isMapping, mappingOf, type Path } from '../../../support/yaml.js';

const KEY = String.raw`\{\{([\p{L}_][\p{L}\p{N}_-]*)\}\}`;
const EVERY = new RegExp(KEY, 'gu');
const WHOLE = new RegExp(`^${KEY}$`, 'u');

export interface Placeholder {
  readonly key: string;
  readonly path: Path;
  /** It is all of its text, so a list or a mapping can stand in its place. */
  readonly isWhole: boolean;
}

export function placeholdersIn(data: unknown, path: Path = []): Placeholder[] {
  if (typeof data === 'string')
    return [...data.matchAll(EVERY)].map(([all, key = '']) => ({ key, path, isWhole: all === data }));
  if (Array.isArray(data)) return data.flatMap((item, index) => placeholdersIn(item, [...path, index]));
  if (!isMapping(data)) return [];
  return Object.entries(data).flatMap(([key, value]) => [
    ...placeholdersIn(key, [...path, key]).map((each) => ({ ...each, isWhole: false })),
    ...placeholdersIn(value, [...path, key]),
  ]);
}

/** A copy with every placeholder replaced. What is put in is not searched again. */
export function filled(data: unknown, valueFor: (key: string) => unknown): unknown {
  const inText = (text: string): string => text.replace(EVERY, (_, key: string) => String(valueFor(key)));
  if (typeof data === 'string') {
    const whole = WHOLE.exec(data)?.[1];
    return whole === undefined ? inText(data) : valueFor(whole);
  }
  if (Array.isArray(data)) return data.map((item) => filled(item, valueFor));
  if (!isMapping(data)) return data;
  return mappingOf(entriesInOrder(data).map(([key, value]) => [inText(key), filled(value, valueFor)]));
}

/** Mappings are merged key by key; anything else is replaced. */
export function merged(base: unknown, over: unknown): unknown {
  if (!isMapping(base) || !isMapping(over)) return over;
  const entries = new Map(entriesInOrder(base));
  for (const [key, value] of entriesInOrder(over)) entries.set(key, merged(entries.get(key), value));
  return mappingOf([...entries]);
}
