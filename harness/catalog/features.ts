import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';
import { featureHint } from './hints.js';

export interface StoredRoutine {
  readonly name: string;
  readonly anchor: string;
  /** The named parameters of its documented signatures, with aliases joined by `|`. */
  readonly named?: readonly string[];
  /** What its other headings on the page call it, where that differs from the first: `sub`. */
  readonly also?: string;
}

/** A type page, or a Language page. */
export interface StoredType {
  readonly name: string;
  /** The classes and roles that its page declares it with, with spaces between. */
  readonly parents?: string;
  readonly routines: readonly StoredRoutine[];
}

/** A doc page (`Date`, `operators`), or one routine or keyword of it (`Date.new`, `operators.infix:<+>`). */
export interface Feature {
  readonly id: string;
  readonly folder: 'type' | 'language';
  /** The page's name. */
  readonly type: string;
  readonly routine: string | undefined;
  /** The classes and roles that the page's type is declared with. */
  readonly parents: readonly string[];
  /** What its headings call it: `method`, `sub`, `routine`, `trait`, `infix` and so on. None for a keyword. */
  readonly declared: readonly string[];
  readonly named: readonly string[];
  readonly url: string;
}

export const DOC_SITE = 'https://docs.raku.org';

let loaded: ReadonlyMap<string, Feature> | undefined;

/** Every feature by id, each type before its routines. */
export function catalogFeatures(): ReadonlyMap<string, Feature> {
  loaded ??= new Map(readFeatures().map((feature) => [feature.id, feature]));
  return loaded;
}

/** The feature under which the docs describe a routine that a type inherits: `Map.keys` for `Hash.keys`. */
export function inheritedFeature(id: string): string | undefined {
  const [, type = '', routine] = /^([^.]+)\.(.+)$/s.exec(id) ?? [];
  const all = catalogFeatures();
  if (all.get(type)?.folder !== 'type') return undefined;
  const line = new Set([type]);
  for (const each of line) for (const parent of all.get(each)?.parents ?? []) line.add(parent);
  return [...line, 'Any', 'Mu'].map((each) => `${each}.${routine}`).find((each) => all.has(each));
}

export function unknownFeature(typed: string, known: Iterable<string> = catalogFeatures().keys()): string {
  const inherited = inheritedFeature(typed);
  const hint = inherited && inherited !== typed ? `; did you mean "${inherited}"?` : featureHint(typed, known);
  return `unknown feature "${typed}"${hint}`;
}

function readFeatures(): Feature[] {
  const stored = readFileSync(bundled('catalog', 'features.json'), 'utf8');
  const { types, language } = JSON.parse(stored) as { types: StoredType[]; language: StoredType[] };
  return [
    ...types.flatMap((page) => featuresOf('type', page)),
    ...language.flatMap((page) => featuresOf('language', page)),
  ];
}

export function declaratorOf(anchor: string): string | undefined {
  return /^(?:multi_)?(method|submethod|sub|routine|trait|term|\w+?fix)_/.exec(anchor)?.[1];
}

function featuresOf(folder: Feature['folder'], { name: type, routines, ...page }: StoredType): Feature[] {
  const parents = page.parents?.split(' ') ?? [];
  const url = `${DOC_SITE}/${folder}/${type.replaceAll('::', '/')}`;
  return [
    { id: type, folder, type, parents, routine: undefined, declared: [], named: [], url },
    ...routines.map(({ name, anchor, also, named = [] }) => ({
      id: `${type}.${name}`,
      folder,
      type,
      parents,
      routine: name,
      declared: [declaratorOf(anchor) ?? [], also?.split(' ') ?? []].flat(),
      named,
      url: `${url}#${encodeURIComponent(anchor)}`,
    })),
  ];
}
