import type { Finding } from '../../results/model.js';
import type { SiteCase, SiteRun } from '../data.js';
import { caseTable, ruleName, ruleTable, whereFailing } from './case-table.js';
import { failureNotes } from './cause-views.js';
import { type Child, h, joined, link } from './dom.js';
import { featureLink } from './feature-views.js';
import { classTag, engineHeads, filterBar, notFound, statusOf, type View } from './parts.js';
import { href, type Route } from './route.js';
import { breadcrumbs } from './section-views.js';
import { casesByRule, data, sections, trail } from './site-store.js';

export function allCases(route: Route): View {
  return {
    title: 'Cases',
    body: [h('h1', {}, 'Cases'), filterBar(route, ['disagree', 'failing']), ruleTable(data.cases, route)],
  };
}

export function oneRule(route: Route): View {
  const cases = casesByRule.get(route.id ?? '');
  if (!cases) return notFound(`rule ${route.id}`);
  const title = ruleName(cases);
  return {
    title,
    body: [
      breadcrumbs(trail(cases[0]?.sections[0])),
      h('h1', {}, title),
      whereFailing(cases).map((line) => h('p', {}, `${line}.`)),
      terms([['source', sourceOf(cases[0])]]),
      filterBar(route, ['disagree', 'failing']),
      caseTable(cases, route),
    ],
  };
}

/** Only a web address becomes a link. */
function sourceOf(each: SiteCase | undefined): Child {
  const source = each?.source;
  return source && /^https?:\/\/\S+$/.test(source) ? link(source, source) : source;
}

function terms(pairs: readonly (readonly [string, Child])[]): HTMLElement {
  return h(
    'dl',
    {},
    pairs.map(([term, value]) => value && [h('dt', {}, term), h('dd', {}, value)]),
  );
}

function verbatim(text: string | undefined): Child {
  return text !== undefined && h('pre', {}, text || h('i', {}, 'empty text'));
}

function finding({ what, expected, got, ok }: Finding): Child {
  return [
    h('h3', {}, `${ok ? '✓' : '✗'} ${what}`),
    terms([
      ['expected', verbatim(expected)],
      ['got', verbatim(got)],
    ]),
  ];
}

function runCard(run: SiteRun | null, head: Child, notes: Child): HTMLElement {
  const { word, kind } = statusOf(run);
  const { known, assertions: tally } = run ?? {};
  return h(
    'section',
    { class: 'run' },
    h('h2', {}, head, h('span', { class: `status ${kind}` }, word)),
    run?.reason && h('p', {}, run.reason),
    notes,
    known && h('p', {}, joined([`In the baseline as ${known.status}.`, known.reason, known.link], ' ')),
    tally &&
      h(
        'p',
        {},
        `Assertions: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped, ${tally.todo} todo; ${tally.planned} planned.`,
      ),
    run?.findings.map(finding),
    run?.stderr && [h('h3', {}, 'Standard error'), verbatim(run.stderr)],
  );
}

export function oneCase(route: Route): View {
  const each = data.cases.find(({ id }) => id === route.id);
  if (!each) return notFound(`case ${route.id}`);
  const heads = engineHeads(
    each.class === 'roast' ? 'roastPartial' : each.class === 'example' ? 'examplesPartial' : 'partial',
  );
  const inSection = (id: string): Child => {
    const url = sections.get(id)?.url;
    return url ? [link(href({ view: 'section', id }), id), ' (', link(url, 'synopsis'), ')'] : id;
  };
  return {
    title: each.name,
    body: [
      breadcrumbs(trail(each.sections[0])),
      h('h1', {}, each.name, classTag(each)),
      each.class === 'observed' &&
        h('p', { class: 'note' }, 'Rakudo does this today, but nothing promises it. It raises no figure.'),
      terms([
        ['id', h('code', {}, each.id)],
        ['rule', each.rule && link(href({ view: 'rule', id: each.rule }), each.rule)],
        ['row', each.row],
        ['form', each.form],
        ['source', sourceOf(each)],
        ['file', each.place && h('code', {}, each.place)],
        ['section', each.class !== 'example' && joined(each.sections.map(inSection), ', ')],
        ['features', each.features.length > 0 && joined(each.features.map(featureLink), ', ')],
      ]),
      each.code && h('pre', { class: 'code' }, each.code.trimEnd()),
      h(
        'div',
        { class: 'runs' },
        each.runs.map((run, at) => runCard(run, heads[at], failureNotes(each, at))),
      ),
    ],
  };
}
