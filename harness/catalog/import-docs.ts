import { join } from 'node:path';
import { globSync } from 'glob';
import { RoasteryError } from '../support/errors.js';
import { readText } from '../support/files.js';
import { escapeRegExp, groupBy } from '../support/text.js';
import { declaratorOf, type StoredRoutine, type StoredType } from './features.js';
import { namesOfLanguageHeading, operatorName } from './language-headings.js';
import { namedParameters } from './named-parameters.js';
import { type Heading, headingsOf } from './pod.js';

const CALLABLE = /^(?:multi )?(?:method|submethod|sub|routine|trait) (.+)$/;
const OPERATOR = /^(infix|prefix|postfix|circumfix|postcircumfix|term) (.+)$/;

/** The routine that a heading of a type page documents: `new`, `is rw`, `infix:<cmp>`. */
export function routineOfHeading(title: string): string | undefined {
  const [, category, symbol] = OPERATOR.exec(title) ?? [];
  if (category && symbol) return operatorName(category, symbol);
  return CALLABLE.exec(title)?.[1]?.replace(/^[A-Z][\w:]*\./, '');
}

/** The type that a page documents, from its path below `doc/Type`. */
export function typeOfPage(page: string): string {
  return page.replace(/\.(rakudoc|pod6)$/i, '').replaceAll('/', '::');
}

/** The glossary, and pages that compare Raku with other languages or walk a beginner through it, define no code. */
const DEFINES_NOTHING = /^=begin pod .*:category\("(?:migration|beginning)"\)|^=TITLE Glossary/m;

function pagesOf(checkout: string, kind: 'Type' | 'Language'): { name: string; text: string }[] {
  const folder = join(checkout, 'doc', kind);
  const pages = globSync('**/*.{rakudoc,pod6}', { cwd: folder, posix: true });
  if (pages.length === 0) throw new RoasteryError(`${checkout} has no doc/${kind} pages; name a checkout of Raku/doc`);
  return pages.sort().map((page) => ({ name: typeOfPage(page), text: readText(join(folder, page)) }));
}

function routinesOf(text: string, namesOf: (heading: Heading) => string[]): StoredRoutine[] {
  const lines = text.split('\n');
  const headings = headingsOf(lines);
  const found = headings.flatMap((heading, at) => {
    const body = lines.slice(heading.lastLine + 1, headings[at + 1]?.lastLine).join('\n');
    return namesOf(heading).map((name) => ({ name, anchor: heading.title.replaceAll(' ', '_'), body }));
  });
  return [...groupBy(found, ({ name }) => [name])].map(([name, sections]) => {
    const named = namedParameters(name, sections.map(({ body }) => body).join('\n'));
    const also = [...new Set(sections.map(({ anchor }) => declaratorOf(anchor)))].slice(1).join(' ').trim();
    return {
      name,
      anchor: sections[0]?.anchor ?? '',
      ...(also ? { also } : {}),
      ...(named.length > 0 ? { named } : {}),
    };
  });
}

/** From the declaration that opens the page, as in `class Int is Cool does Real { }`. */
function parentsOf(name: string, text: string): Pick<StoredType, 'parents'> {
  const [declaration = ''] = new RegExp(`^ *(?:my )?(?:class|role) ${escapeRegExp(name)}[ [].*`, 'm').exec(text) ?? [];
  const parents = [...declaration.matchAll(/ (?:is|does) +([A-Z][\w:]*)/g)].map(([, parent]) => parent).join(' ');
  return parents ? { parents } : {};
}

/** Reads the routines of every type page of a Raku/doc checkout. */
export function importDocs(checkout: string): StoredType[] {
  return pagesOf(checkout, 'Type').map(({ name, text }) => ({
    name,
    ...parentsOf(name, text),
    routines: routinesOf(text, ({ title }) => [routineOfHeading(title) ?? []].flat()),
  }));
}

/** Reads the Language pages that have a heading for an operator, a routine, a trait or a keyword. */
export function importLanguagePages(checkout: string): StoredType[] {
  return pagesOf(checkout, 'Language')
    .filter(({ text }) => !DEFINES_NOTHING.test(text))
    .map(({ name, text }) => ({ name, routines: routinesOf(text, ({ markup }) => namesOfLanguageHeading(markup)) }))
    .filter(({ routines }) => routines.length > 0);
}
