import { groupBy } from '../../support/text.js';
import type { SiteCase, SiteData, SiteSection } from '../data.js';

export const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as SiteData;

export const sections = new Map(data.sections.map((section) => [section.id, section]));
export const features = new Map(data.features.map((feature) => [feature.id, feature]));

/** From the synopsis down to the section itself. */
export function trail(id: string | undefined): SiteSection[] {
  const section = id === undefined ? undefined : sections.get(id);
  return section ? [...trail(section.parent), section] : [];
}

export const casesBySection = groupBy(data.cases, (each) => new Set(each.sections.flatMap(trail).map(({ id }) => id)));
const examples = data.cases.filter((each) => each.class === 'example');
const withTypes = (each: SiteCase): Set<string> =>
  new Set(each.features.flatMap((id) => [id, features.get(id)?.type ?? id]));
export const casesByFeature = groupBy(data.cases, (each) => (each.class === 'example' ? [] : withTypes(each)));
export const examplesByFeature = groupBy(examples, withTypes);
export const examplesByPage = groupBy(examples, ({ id }) => [id.slice(0, id.lastIndexOf('/'))]);

/** One engine passes it, and another that ran it does not. */
export function disagree({ runs }: SiteCase): boolean {
  return (
    runs.some((run) => run?.status === 'pass') &&
    runs.some((run) => run && run.status !== 'pass' && run.status !== 'skip')
  );
}

export function sectionName({ id, title, depth }: SiteSection): string {
  return depth > 0 ? title : id.includes('::') ? id : `${id} ${title}`;
}

export const casesByRule = groupBy(data.cases, ({ id, rule }) => [rule ?? id]);
