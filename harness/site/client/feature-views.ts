import type { Figure } from '../../coverage/coverage-model.js';
import { figureText, hasThinEvidence } from '../../coverage/figure-text.js';
import type { SiteData, SiteRoutine } from '../data.js';
import { ruleTable } from './case-table.js';
import { type Child, h, joined, link, table } from './dom.js';
import { examplesOfFeature } from './example-views.js';
import { caseMatches, figureCells, figureHeads, filterBar, notFound, paged, type View, wordCell } from './parts.js';
import { href, type Route } from './route.js';
import { casesByFeature, data, features } from './site-store.js';

type Feature = SiteData['features'][number];

const FILTERS = ['untested', 'thin', 'disagree', 'failing'];

function featureMatches({ id }: Feature, filter: string | undefined): boolean {
  const figure = data.coverage.features[id];
  if (filter === 'untested') return figure?.cases === 0;
  if (filter === 'thin') return !!figure && hasThinEvidence(figure);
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
  return table('Features', ['Feature', ...figureHeads()], rows);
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

function checklist(label: string, items: SiteRoutine['named'], yes: string, no: string): Child {
  const row = ([text, done]: readonly [string, boolean]): HTMLElement =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, h('code', {}, text)),
      wordCell(done ? `✓ ${yes}` : no, done ? 'cover-4' : 'untested'),
    );
  return items.length > 0 && table(label, [label, ''], items.map(row));
}

/** What a routine's depth is made of, or why it has none. */
function depthDetail(id: string, { unmeasured }: Figure): Child {
  if (unmeasured) return h('p', { class: 'note' }, `Depth is not measured: ${unmeasured}.`);
  const routine = Object.hasOwn(data.routines, id) ? data.routines[id] : undefined;
  const { name, version } = data.coverage.measuredOn ?? {};
  return (
    routine && [
      h('h2', {}, `Depth, on ${name} ${version}`),
      checklist('Candidates', routine.candidates, 'entered', 'never entered'),
      checklist('Documented named arguments', routine.named, 'passed', 'never passed'),
      routine.leftOut.map(({ signature, why }) =>
        h('p', { class: 'note' }, 'Left out: ', h('code', {}, signature), ` (${why})`),
      ),
    ]
  );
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
      depthDetail(title, figure),
      (hasParts || cases.length > 0) && filterBar(route, hasParts ? FILTERS : FILTERS.slice(2)),
      hasParts && [
        h('h2', {}, 'Routines'),
        listed.length > 0 ? featureTable(listed) : h('p', { class: 'count' }, 'No routine matches.'),
      ],
      cases.length > 0 &&
        route.filter !== 'untested' &&
        route.filter !== 'thin' && [h('h2', {}, 'Cases'), ruleTable(cases, route)],
    ],
  };
}

export function oneFeature(route: Route): View {
  const feature = features.get(route.id ?? '');
  const figure = feature && data.coverage.features[feature.id];
  if (!feature || !figure) return notFound(`feature ${route.id}`);
  const { id, folder, type, routine, url } = feature;
  const related =
    routine === undefined
      ? []
      : [
          featureLink(type),
          folder === 'type' && link(href({ view: 'routine', id: routine }), `${routine} on every type`),
        ];
  const routines = data.features.filter((each) => each.type === id && each.id !== id);
  const { title, body } = figurePage(route, id, figure, routines, [id], [link(url, 'Read the doc page'), ...related]);
  return { title, body: [body, examplesOfFeature(id, route)] };
}

export function oneRoutine(route: Route): View {
  const name = route.id ?? '';
  const types = data.features.filter(({ folder, routine }) => folder === 'type' && routine === name);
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
