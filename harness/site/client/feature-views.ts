import { figureText } from '../../coverage/figure-text.js';
import type { Figure } from '../../coverage/model.js';
import type { SiteData } from '../data.js';
import { type Child, h, joined, link, table } from './dom.js';
import { caseMatches, caseTable, engineHeads, figureCells, filterBar, notFound, paged, type View } from './parts.js';
import { href, type Route } from './route.js';
import { casesByFeature, data, features } from './store.js';

type Feature = SiteData['features'][number];

const FILTERS = ['untested', 'disagree', 'failing'];

function featureMatches({ id }: Feature, filter: string | undefined): boolean {
  if (filter === 'untested') return data.coverage.features[id]?.cases === 0;
  return !filter || (casesByFeature.get(id)?.some((each) => caseMatches(each, filter)) ?? false);
}

export function featureLink(id: string): HTMLElement {
  const breakable = id.split(/(?<=::)|(?=\.)/).map((part) => [part, h('wbr')]);
  return link(href({ view: 'feature', id }), breakable);
}

function featureTable(listed: readonly Feature[]): HTMLElement {
  const rows = listed.map(({ id }) =>
    h('tr', {}, h('th', { scope: 'row' }, featureLink(id)), figureCells(data.coverage.features[id])),
  );
  return table('Features', ['Feature', 'Coverage', ...engineHeads()], rows);
}

export function featureSearch(route: Route): View {
  const query = (route.q ?? '').toLowerCase().trim();
  const words = query.split(/\s+/);
  const isExact = ({ id, routine }: Feature): number =>
    Number(id.toLowerCase() === query || routine?.toLowerCase() === query);
  const listed = data.features
    .filter((each) => words.every((word) => each.id.toLowerCase().includes(word)) && featureMatches(each, route.filter))
    .sort((a, b) => isExact(b) - isExact(a));
  const title = query ? `Features matching “${route.q}”` : 'Features';
  return {
    title,
    body: [h('h1', {}, title), filterBar(route, FILTERS), paged(listed, route, 'feature', featureTable)],
  };
}

function figurePage(
  route: Route,
  title: string,
  figure: Figure,
  parts: readonly Feature[],
  tags: readonly string[],
  links: readonly Child[],
): View {
  const listed = parts.filter((each) => featureMatches(each, route.filter));
  const cases = [...new Set(tags.flatMap((id) => casesByFeature.get(id) ?? []))];
  const hasParts = parts.length > 0;
  return {
    title,
    body: [
      h('nav', { class: 'trail', 'aria-label': 'Breadcrumb' }, link(href({ view: 'features' }), 'Features')),
      h('h1', {}, title),
      h('p', {}, `${figureText(figure, data.coverage.engines)}.`),
      h('p', {}, joined([...links, link(`${figure.badge}.svg`, 'Badge')], ' · ')),
      (hasParts || cases.length > 0) && filterBar(route, hasParts ? FILTERS : FILTERS.slice(1)),
      hasParts && [
        h('h2', {}, 'Routines'),
        listed.length > 0 ? featureTable(listed) : h('p', { class: 'count' }, 'No routine matches.'),
      ],
      cases.length > 0 && route.filter !== 'untested' && [h('h2', {}, 'Cases'), caseTable(cases, route)],
    ],
  };
}

export function oneFeature(route: Route): View {
  const feature = features.get(route.id ?? '');
  const figure = feature && data.coverage.features[feature.id];
  if (!feature || !figure) return notFound(`feature ${route.id}`);
  const { id, type, routine, url } = feature;
  const related =
    routine === undefined
      ? []
      : [featureLink(type), link(href({ view: 'routine', id: routine }), `${routine} on every type`)];
  const routines = data.features.filter((each) => each.type === id && each.id !== id);
  return figurePage(route, id, figure, routines, [id], [link(url, 'Read the doc page'), ...related]);
}

export function oneRoutine(route: Route): View {
  const name = route.id ?? '';
  const types = data.features.filter(({ routine }) => routine === name);
  const [first] = types;
  const figure = data.coverage.routines[name];
  if (!first || !figure) return notFound(`routine ${name}`);
  const page = new URL(`/routine/${encodeURIComponent(name.replace(/^\w+fix:[<«](.*)[>»]$/, '$1'))}`, first.url).href;
  return figurePage(
    route,
    `routine ${name}`,
    figure,
    types,
    types.map(({ id }) => id),
    [link(page, 'Read the doc page')],
  );
}
