import type { Figure } from '../../coverage/coverage-model.js';
import { figureText, hasThinEvidence } from '../../coverage/figure-text.js';
import { count } from '../../support/text.js';
import type { SiteSection } from '../data.js';
import { ruleTable } from './case-table.js';
import { declaredNote } from './cause-views.js';
import { type Child, h, joined, link, table } from './dom.js';
import { examplesNote } from './example-views.js';
import {
  caseMatches,
  engineHeads,
  figureCells,
  figureHeads,
  filterBar,
  notFound,
  paged,
  rateCells,
  type View,
  wordCell,
} from './parts.js';
import { href, type Route } from './route.js';
import { casesBySection, data, sectionName, sections, trail } from './site-store.js';

const FILTERS = ['untested', 'thin', 'neither', 'disagree', 'failing'];

function sectionMatches({ id }: SiteSection, filter: string | undefined): boolean {
  const figure = data.coverage.sections[id];
  const untested = figure?.cases === 0 && figure.untestable === undefined;
  if (filter === 'untested') return untested;
  if (filter === 'thin') return !!figure && hasThinEvidence(figure);
  if (filter === 'neither') return untested && !data.roast?.[id]?.files;
  return !filter || (casesBySection.get(id)?.some((each) => caseMatches(each, filter)) ?? false);
}

function roastCells(id: string, figure: Figure | undefined, isSynopsis: boolean): Child {
  const roast = data.roast?.[id];
  if (!roast) return undefined;
  const testable = figure?.parts?.total ?? 0;
  const who = figure?.cases ? (roast.files ? 'both' : 'suite only') : roast.files ? 'roast only' : 'neither';
  const cover = isSynopsis ? `roast ${roast.sections}, neither ${roast.neither}` : who;
  return [
    wordCell(testable > 0 ? cover : '', who === 'neither' && testable > 0 ? 'untested' : 'plain'),
    roast.files > 0 ? rateCells(roast.files, roast.engines) : wordCell('no files', 'none', data.engines.length),
  ];
}

function sectionTable(
  label: string,
  listed: readonly SiteSection[],
  name: (section: SiteSection) => Child,
  last?: HTMLElement,
): HTMLElement {
  const row = (section: SiteSection): HTMLElement => {
    const figure = data.coverage.sections[section.id];
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, name(section)),
      figureCells(figure),
      roastCells(section.id, figure, section.depth === 0),
    );
  };
  const forRoast = data.roast ? ['Covered by', ...engineHeads('roastPartial', 'roast: ')] : [];
  return table(label, [label, ...figureHeads(), ...forRoast], [...listed.map(row), ...(last ? [last] : [])]);
}

function sectionLink(section: SiteSection, filter?: string): HTMLElement {
  return link(href({ view: 'section', id: section.id, filter }), sectionName(section));
}

export function breadcrumbs(steps: readonly SiteSection[]): HTMLElement {
  return h(
    'nav',
    { class: 'trail', 'aria-label': 'Breadcrumb' },
    joined([link('#/', 'Overview'), ...steps.map((step) => sectionLink(step))], ' › '),
  );
}

function card(big: string, title: Child, detail: string): HTMLElement {
  return h('li', {}, h('b', {}, big), h('span', {}, title), h('small', {}, detail));
}

function headline(): HTMLElement {
  const { sections: all, routines, language } = data.coverage.overall;
  const { depth } = data.coverage;
  const covered = (figure: Figure | undefined, title: string): Child =>
    figure?.parts &&
    card(
      `${figure.parts.percent}%`,
      title,
      `${figure.parts.tested} of ${figure.parts.total} tested${figure.parts.thin ? `, ${figure.parts.thin} thinly` : ''}`,
    );
  const heads = engineHeads();
  const rates = data.engines.map((key, at) =>
    card(
      `${all?.engines[key]?.percent}%`,
      heads[at],
      `${all?.engines[key]?.passed} of ${all?.cases} cases pass; ${count(all?.rules ?? 0, 'rule')}`,
    ),
  );
  return h(
    'ul',
    { class: 'cards' },
    covered(all, 'Sections'),
    covered(routines, 'Routines'),
    covered(language, 'Operators, keywords'),
    depth && card(`${depth.percent}%`, 'Depth', `${depth.entered} of ${depth.candidates} candidates entered`),
    rates,
  );
}

function roastNote(): Child {
  const whole = data.roast?.[''];
  if (!whole) return undefined;
  const each = data.engines.flatMap((key, at) => {
    const { name, version } = data.coverage.engines[key] ?? {};
    return whole.engines[key]?.ran === 0 ? [] : `${whole.assertionsPassed[at]} on ${name} ${version}`;
  });
  return h(
    'p',
    { class: 'note' },
    `Roast's ${count(whole.files, 'file')} judge themselves, and are counted apart. Assertions passed: ${each.join(', ')}.`,
  );
}

export function overview(): View {
  const whole = data.coverage.overall.sections;
  const total = h(
    'tr',
    { class: 'total' },
    h('th', { scope: 'row' }, 'All'),
    figureCells(whole && { ...whole, depth: data.coverage.depth }),
    roastCells('', whole, true),
  );
  return {
    title: 'Overview',
    body: [
      h('h1', {}, 'Raku coverage and conformance'),
      headline(),
      h(
        'p',
        { class: 'note' },
        'Coverage is the share of testable sections that have cases. Under each engine is the share of those cases that it passes. Percentages round down. A section with under three rules is thin.',
        data.coverage.depth &&
          ' Depth is the share of candidates entered: of the routines that a row’s cases are tagged with, and for All of every documented routine.',
      ),
      sectionTable(
        'Synopsis',
        data.sections.filter(({ depth }) => depth === 0),
        (section) => sectionLink(section),
        total,
      ),
      roastNote(),
      declaredNote(),
      examplesNote(),
    ],
  };
}

export function allSections(route: Route): View {
  const listed = data.sections.filter((section) => section.depth > 0 && sectionMatches(section, route.filter));
  const name = ({ id }: SiteSection): Child => link(href({ view: 'section', id }), id);
  return {
    title: 'Sections',
    body: [
      h('h1', {}, 'Sections'),
      filterBar(route, FILTERS),
      paged(listed, route, 'section', (page) => sectionTable('Section', page, name)),
    ],
  };
}

export function oneSection(route: Route): View {
  const section = sections.get(route.id ?? '');
  const figure = section && data.coverage.sections[section.id];
  if (!section || !figure) return notFound(`section ${route.id}`);
  const below = data.sections.filter((each) => trail(each.parent).includes(section));
  const listed = below.filter((each) => sectionMatches(each, route.filter));
  const aboutCases = !FILTERS.slice(0, 3).includes(route.filter ?? '');
  const name = (each: SiteSection): Child =>
    h(
      'span',
      { class: `depth-${route.filter ? 1 : Math.min(each.depth - section.depth, 4)}` },
      sectionLink(each, aboutCases ? route.filter : undefined),
    );
  const cases = casesBySection.get(section.id) ?? [];
  return {
    title: sectionName(section),
    body: [
      breadcrumbs(trail(section.parent)),
      h('h1', {}, sectionName(section)),
      h(
        'p',
        {},
        figureText(figure, data.coverage.engines),
        figure.untestable ? `: ${figure.untestable} ` : '. ',
        link(section.url, 'Read the synopsis'),
      ),
      filterBar(route, below.length > 0 ? FILTERS : FILTERS.slice(3)),
      below.length > 0 && [
        h('h2', {}, 'Sections'),
        listed.length > 0 ? sectionTable('Section', listed, name) : h('p', { class: 'count' }, 'No section matches.'),
      ],
      aboutCases && cases.length > 0 && [h('h2', {}, 'Cases'), ruleTable(cases, route)],
    ],
  };
}
