import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';
import { didYouMean } from '../support/text.js';

export interface StoredRoutine {
  readonly name: string;
  readonly anchor: string;
  /** The named parameters of its documented signatures, with aliases joined by `|`. */
  readonly named?: readonly string[];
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
  readonly anchor: string | undefined;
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

function featuresOf(folder: Feature['folder'], { name: type, routines }: StoredType): Feature[] {
  const url = `${DOC_SITE}/${folder}/${type.replaceAll('::', '/')}`;
  return [
    { id: type, folder, type, routine: undefined, anchor: undefined, named: [], url },
    ...routines.map(({ name, anchor, named = [] }) => ({
      id: `${type}.${name}`,
      folder,
      type,
      routine: name,
      anchor,
      named,
      url: `${url}#${encodeURIComponent(anchor)}`,
    })),
  ];
}
