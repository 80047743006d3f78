// Pieces that several views share. No state is told by colour alone: every cell also has its figure or a word.

import type { Figure, Rate } from '../../coverage/coverage-model.js';
import { hasThinEvidence } from '../../coverage/figure-text.js';
import { count } from '../../support/text.js';
import type { SiteCase, SiteRun } from '../data.js';
import { type Child, h, link } from './dom.js';
import { href, type Route } from './route.js';
import { data, disagree } from './site-store.js';

export interface View {
  readonly title: string;
  readonly body: Child;
}

export type Partiality = 'partial' | 'roastPartial' | 'examplesPartial';

export function engineHeads(what: Partiality = 'partial', prefix = ''): Child[] {
  return data.engines.map((key) => {
    const engine = data.coverage.engines[key];
    return [
      `${prefix}${engine?.name} `,
      h('small', {}, `${engine?.version}${engine?.[what]?.length ? ', partial' : ''}`),
    ];
  });
}

export function heatCell(percent: number, detail: string, scale: 'pass' | 'cover'): HTMLElement {
  const level = percent === 100 ? 4 : percent >= 80 ? 3 : percent >= 50 ? 2 : percent > 0 ? 1 : 0;
  return h('td', { class: `figure ${scale}-${level}` }, h('b', {}, `${percent}%`), ' ', h('small', {}, detail));
}

export function wordCell(word: string, kind: string, span = 1): HTMLElement {
  return h('td', { class: `figure ${kind}`, colspan: String(span) }, word);
}

export function rateCells(cases: number, rates: Readonly<Record<string, Rate>>): HTMLElement[] {
  return data.engines.map((key) => {
    const { passed = 0, percent = 0, ran } = rates[key] ?? {};
    if (ran === 0) return wordCell('not run', 'none');
    return heatCell(percent, passed === 0 ? `${cases} failing` : `${passed}/${cases}`, 'pass');
  });
}

/** The heads over `figureCells`. */
export function figureHeads(): Child[] {
  return ['Coverage', ...(data.coverage.depth ? ['Depth'] : []), ...engineHeads()];
}

function depthCell({ depth, unmeasured }: Figure): HTMLElement {
  if (depth) return heatCell(depth.percent, `${depth.entered}/${depth.candidates}`, 'cover');
  return wordCell(unmeasured ? 'not measured' : '', 'none');
}

/** The coverage cell, the depth cell if there is a measurement, then a cell for each engine. */
export function figureCells(figure: Figure | undefined): HTMLElement[] {
  const span = figureHeads().length;
  if (figure?.untestable !== undefined && figure.cases === 0) return [wordCell('not testable', 'none', span)];
  if (!figure?.cases) return [wordCell('0%, untested', 'untested', span)];
  const { parts, cases, rules = cases } = figure;
  const isThin = hasThinEvidence(figure);
  const hasParts = parts && parts.total > (parts.of === 'sections' ? 1 : 0);
  const first = hasParts ? heatCell(parts.percent, `${parts.tested}/${parts.total}`, 'cover') : wordCell('', 'plain');
  const thin = isThin ? ', thin' : hasParts && parts.thin ? `; ${parts.thin} thin` : '';
  first.append(hasParts ? ' ' : '', h('small', { class: 'evidence' }, count(rules, 'rule') + thin));
  const cells = [first, ...(data.coverage.depth ? [depthCell(figure)] : []), ...rateCells(cases, figure.engines)];
  for (const cell of cells) cell.classList.toggle('thin', isThin);
  return cells;
}

const MARKS = { pass: '✓', fail: '✗', crash: '✗', timeout: '✗', skip: '–', flaky: '~' } as const;

export function statusOf(run: SiteRun | null): { word: string; kind: string } {
  if (!run) return { word: 'not run', kind: 'none' };
  return {
    word: `${MARKS[run.status]} ${run.status}`,
    kind: run.status === 'pass' ? 'pass-4' : MARKS[run.status] === '✗' ? 'pass-0' : 'none',
  };
}

export function classTag(each: SiteCase): Child {
  return each.class !== 'spec' && [' ', h('span', { class: 'tag' }, each.class)];
}

export function filterBar(route: Route, offered: readonly string[]): HTMLElement {
  const labels: Readonly<Record<string, string>> = {
    '': 'All',
    untested: 'Untested',
    thin: 'Thin',
    disagree: 'Engines disagree',
    failing: 'Failing',
    neither: 'Not in roast either',
  };
  const shown = ['', ...offered].filter((name) => name !== 'neither' || data.roast);
  const choice = (filter: string): HTMLElement =>
    h(
      'a',
      {
        href: href({ ...route, filter, page: undefined }),
        id: `filter-${filter}`,
        'aria-current': (route.filter ?? '') === filter ? 'true' : undefined,
      },
      labels[filter],
    );
  return h('nav', { class: 'filters', 'aria-label': 'Filter' }, shown.map(choice));
}

export function caseMatches(each: SiteCase, filter: string | undefined): boolean {
  if (filter === 'disagree') return disagree(each);
  if (filter === 'failing') return each.runs.some((run) => statusOf(run).kind === 'pass-0');
  return !filter;
}

const PAGE_SIZE = 200;

/** One page of a list, so that no view builds more than a few hundred rows. */
export function paged<T>(
  items: readonly T[],
  route: Route,
  noun: string,
  render: (items: readonly T[]) => Child,
): Child {
  if (items.length === 0) return h('p', { class: 'count', role: 'status' }, `No ${noun} matches.`);
  const pages = Math.ceil(items.length / PAGE_SIZE);
  const page = Math.min(Math.max(Math.trunc(Number(route.page)) || 1, 1), pages);
  const step = (to: number, label: string): Child =>
    to >= 1 && to <= pages && link(href({ ...route, page: String(to) }), label);
  return [
    h('p', { class: 'count', role: 'status' }, count(items.length, noun)),
    render(items.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)),
    pages > 1 &&
      h(
        'nav',
        { class: 'pager', 'aria-label': 'Pages' },
        step(page - 1, 'Previous'),
        h('span', {}, `Page ${page} of ${pages}`),
        step(page + 1, 'Next'),
      ),
  ];
}

export function notFound(what: string): View {
  return {
    title: 'Not found',
    body: [h('h1', {}, 'Not found'), h('p', {}, `This report has no ${what}. `, link('#/', 'Back to the overview'))],
  };
}
