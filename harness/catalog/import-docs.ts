import { join } from 'node:path';
import { globSync } from 'glob';
import { RoasteryError } from '../support/errors.js';
import { readText } from '../support/files.js';
import type { StoredType } from './features.js';
import { headingsOf } from './pod.js';

const CALLABLE = /^(?:multi )?(?:method|submethod|sub|routine|trait) (.+)$/;
const OPERATOR = /^(infix|prefix|postfix|circumfix|postcircumfix|term) (.+)$/;

/** The routine that a heading of a type page documents: `new`, `is rw`, `infix:<cmp>`. */
export function routineOfHeading(title: string): string | undefined {
  const [, category, symbol] = OPERATOR.exec(title) ?? [];
  if (category && symbol) return /[<>]/.test(symbol) ? `${category}:«${symbol}»` : `${category}:<${symbol}>`;
  return CALLABLE.exec(title)?.[1]?.replace(/^[A-Z][\w:]*\./, '');
}

/** The type that a page documents, from its path below `doc/Type`. */
export function typeOfPage(page: string): string {
  return page.replace(/\.(rakudoc|pod6)$/i, '').replaceAll('/', '::');
}

/** Reads the names and anchors of every type page of a Raku/doc checkout. */
export function importDocs(checkout: string): StoredType[] {
  const folder = join(checkout, 'doc', 'Type');
  const pages = globSync('**/*.{rakudoc,pod6}', { cwd: folder, posix: true });
  if (pages.length === 0) throw new RoasteryError(`${checkout} has no doc/Type pages; name a checkout of Raku/doc`);
  return pages.sort().map((page) => {
    const routines = new Map<string, string>();
    for (const { title } of headingsOf(readText(join(folder, page)).split('\n'))) {
      const name = routineOfHeading(title);
      if (name && !routines.has(name)) routines.set(name, title.replaceAll(' ', '_'));
    }
    return { name: typeOfPage(page), routines: [...routines].map(([name, anchor]) => ({ name, anchor })) };
  });
}
