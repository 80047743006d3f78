// Which features a heading of the Raku docs stands for, in its source and on the built site alike.

import { groupBy } from '../support/text.js';
import { catalogFeatures } from './features.js';
import { routineOfHeading } from './import-docs.js';
import { namesOfLanguageHeading } from './language-headings.js';

export interface DocPage {
  readonly folder: 'type' | 'language';
  readonly name: string;
}

/** The page at a path such as `doc/Type/IO/Path.rakudoc` or `/language/operators`. */
export function docPageAt(path: string): DocPage | undefined {
  const [, folder, below] = /^.*\/(type|language)\/(.+?)(?:\.(?:rakudoc|pod6|html?))?$/i.exec(path) ?? [];
  if (!folder || !below) return undefined;
  return { folder: folder.toLowerCase() === 'type' ? 'type' : 'language', name: below.replaceAll('/', '::') };
}

let byAnchor: Map<string, { readonly id: string }[]> | undefined;

/** `markup` is the heading as plain text, or with its Pod formatting codes. */
export function featuresOfHeading({ folder, name }: DocPage, title: string, markup = title): string[] {
  if (folder === 'type') return [routineOfHeading(title) ?? []].flat().map((routine) => `${name}.${routine}`);
  // A Language page that is not in the catalog, such as a migration guide, only speaks of routines.
  if (catalogFeatures().get(name)?.folder !== 'language') return [];
  const named = namesOfLanguageHeading(markup).map((routine) => `${name}.${routine}`);
  if (named.length > 0) return named;
  // Built HTML does not show that a keyword was indexed, but the catalog has its anchor.
  byAnchor ??= groupBy(catalogFeatures().values(), ({ type, url }) => [`${type}#${url.split('#')[1]}`]);
  return (byAnchor.get(`${name}#${encodeURIComponent(title.replaceAll(' ', '_'))}`) ?? []).map(({ id }) => id);
}

/** Is given a page's titles in order, and tells those that repeat apart: `Syntax`, `Syntax (2)`. */
export function headingKeys(): (title: string) => string {
  const seen = new Map<string, number>();
  return (title) => {
    const nth = (seen.get(title) ?? 0) + 1;
    seen.set(title, nth);
    return nth > 1 ? `${title} (${nth})` : title;
  };
}
