import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';
import { didYouMean } from '../support/text.js';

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
  readonly routines: readonly StoredRoutine[];
}

/** A doc page (`Date`, `operators`), or one routine or keyword of it (`Date.new`, `operators.infix:<+>`). */
export interface Feature {
  readonly id: string;
  readonly folder: 'type' | 'language';
  /** The page's name. */
  readonly type: string;
  readonly routine: string | undefined;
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

export function unknownFeature(typed: string, known: Iterable<string> = catalogFeatures().keys()): string {
  return `unknown feature "${typed}"${didYouMean(typed, known) || '; catalog/features.json lists them'}`;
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

function featuresOf(folder: Feature['folder'], { name: type, routines }: StoredType): Feature[] {
  const url = `${DOC_SITE}/${folder}/${type.replaceAll('::', '/')}`;
  return [
    { id: type, folder, type, routine: undefined, declared: [], named: [], url },
    ...routines.map(({ name, anchor, also, named = [] }) => ({
      id: `${type}.${name}`,
      folder,
      type,
      routine: name,
      declared: [declaratorOf(anchor) ?? [], also?.split(' ') ?? []].flat(),
      named,
      url: `${url}#${encodeURIComponent(anchor)}`,
    })),
  ];
}
