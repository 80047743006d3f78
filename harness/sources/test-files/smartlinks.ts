import { withoutMarkup } from '../../catalog/pod.js';
import { catalogSections, type Section } from '../../catalog/sections.js';
import { groupBy } from '../../support/text.js';

/** A comment such as `# L<S12/Cloning/"some words">`. */
export interface Smartlink {
  readonly line: number;
  readonly column: number;
  readonly text: string;
  /** The section it names, unless the link is stale. */
  readonly section: string | undefined;
}

export function smartlinksOf(source: string): Smartlink[] {
  return source.split('\n').flatMap((line, index) => {
    const [, before = '', link] = /^(.*?#\s*)(L(?:<+|«)\s*["']?S\d\d.*)/.exec(line) ?? [];
    if (!link) return [];
    const target = link.replace(/^L(?:<+|«)\s*/, '');
    return [{ line: index + 1, column: before.length + 1, text: link.trimEnd(), section: resolve(target) }];
  });
}

/** Roast renamed the language in its links; the synopses kept the old name. */
function normal(heading: string): string {
  return withoutMarkup(heading)
    .toLowerCase()
    .replace(/\b(?:perl(?: ?[56])?|raku)\b/g, 'perl')
    .replace(/["'“”]|\(\)/g, '')
    .trim();
}

let headings: Map<string, Section[]> | undefined;

function named(synopsis: string, heading: string): Section[] {
  headings ??= groupBy(catalogSections().values(), (each) =>
    each.depth > 0 ? [`${each.synopsis}/${normal(each.title)}`] : [],
  );
  return headings.get(`${synopsis}/${normal(heading)}`) ?? [];
}

/** A heading may itself hold `/` or `>`, so every place where it could end is tried, the longest first. */
function resolve(target: string): string | undefined {
  const [, synopsis = '', rest = ''] = /^["']?(S\d\d(?:::\w+)?)["']?\s*(.*)/.exec(target) ?? [];
  if (/^\/?\s*[>»]/.test(rest)) return catalogSections().get(synopsis)?.id;
  const text = rest.replace(/^\//, '');
  const ends = [...text.matchAll(/[/>»]|$/g)].map(({ index }) => index).reverse();
  return ends.flatMap((end) => named(synopsis, text.slice(0, end)))[0]?.id;
}

/** The synopsis that a path such as `S12-class/basic.t` belongs to. S32 is a synopsis per library area. */
export function synopsisOfFolder(id: string): string | undefined {
  const [, synopsis, topic = ''] = /(?:^|\/)(S\d\d)(?:-([^/]*))?\//.exec(id) ?? [];
  const area = Object.entries(S32_AREAS).find(([, topics]) => topics.includes(topic))?.[0];
  return synopsis === 'S32' && area ? `S32::${area}` : synopsis;
}

const S32_AREAS: Readonly<Record<string, readonly string[]>> = {
  Basics: ['basics', 'scalar'],
  Containers: ['array', 'container', 'hash', 'list'],
  Exception: ['exceptions'],
  IO: ['io'],
  Numeric: ['num', 'trig'],
  Str: ['str', 'encoding'],
  Temporal: ['temporal'],
};
