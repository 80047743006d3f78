import { readFileSync } from 'node:fs';
import { bundled } from '../support/paths.js';
import { didYouMean } from '../support/text.js';

export interface StoredType {
  readonly name: string;
  readonly routines: readonly { readonly name: string; readonly anchor: string }[];
}

/** A documented type (`Date`), or one routine of it (`Date.new`). */
export interface Feature {
  readonly id: string;
  readonly type: string;
  readonly routine: string | undefined;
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
  const { types } = JSON.parse(readFileSync(bundled('catalog', 'features.json'), 'utf8')) as { types: StoredType[] };
  return types.flatMap(({ name: type, routines }) => {
    const url = `${DOC_SITE}/type/${type.replaceAll('::', '/')}`;
    return [
      { id: type, type, routine: undefined, url },
      ...routines.map(({ name, anchor }) => ({
        id: `${type}.${name}`,
        type,
        routine: name,
        url: `${url}#${encodeURIComponent(anchor)}`,
      })),
    ];
  });
}
