import { count, groupBy } from '../../support/text.js';
import type { SiteCase } from '../data.js';
import { type Child, h, link, table } from './dom.js';
import { caseMatches, classTag, engineHeads, type Partiality, paged, statusOf, wordCell } from './parts.js';
import { href, type Route } from './route.js';
import { casesByRule, data } from './site-store.js';

const MOST_NAMED = 6;

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** A rule's name is its first case's, without the row and the form at its end. */
export function ruleName([first]: readonly SiteCase[]): string {
  return first?.name.replace(/ \[(?:(?! \[).)*\]$/, '') ?? '';
}

/** For each engine that fails a rule, the forms in which it does; or the rows, if the form makes no difference. */
export function whereFailing(cases: readonly SiteCase[]): string[] {
  return data.engines.flatMap((key, at) => {
    const failing = cases.filter(({ runs }) => statusOf(runs[at] ?? null).kind === 'pass-0');
    if (failing.length === 0) return [];
    const some = (['form', 'row'] as const).flatMap((axis) => {
      const namesOf = (its: readonly SiteCase[]): string[] => [...new Set(its.flatMap((each) => each[axis] ?? []))];
      const names = namesOf(failing);
      return names.length < namesOf(cases).length ? `${axis}${names.length > 1 ? 's' : ''} ${listed(names)}` : [];
    });
    const rest = failing.length === cases.length ? 'every case' : `${failing.length} of ${cases.length} cases`;
    return `${key} fails ${some.length > 0 ? `only in ${some.join(' and ')}` : rest}`;
  });
}

function caseRow(each: SiteCase): HTMLElement {
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, link(href({ view: 'case', id: each.id }), each.name), classTag(each)),
    each.runs.map(statusOf).map(({ word, kind }) => wordCell(word, kind)),
  );
}

function ruleRow([id, [first]]: readonly [string, readonly SiteCase[]]): HTMLElement {
  const cases = casesByRule.get(id) ?? [];
  if (first && cases.length < 2) return caseRow(first);
  const cells = data.engines.map((_, at) => {
    const kinds = cases.map(({ runs }) => statusOf(runs[at] ?? null).kind);
    const passed = kinds.filter((kind) => kind === 'pass-4').length;
    const tally = `${passed}/${cases.length}`;
    if (kinds.includes('pass-0')) return wordCell(`✗ ${tally}`, passed > 0 ? 'pass-1' : 'pass-0');
    return passed === cases.length ? wordCell(`✓ ${tally}`, 'pass-4') : wordCell(`– ${tally}`, 'none');
  });
  const name = [
    link(href({ view: 'rule', id }), ruleName(cases)),
    ' ',
    h('span', { class: 'tag' }, count(cases.length, 'case')),
  ];
  const notes = whereFailing(cases).map((line) => h('small', { class: 'where' }, line));
  return h('tr', {}, h('th', { scope: 'row' }, name, first && classTag(first), notes), cells);
}

/** A row for each case. */
export function caseTable(cases: readonly SiteCase[], route: Route, what?: Partiality): Child {
  const matching = cases.filter((each) => caseMatches(each, route.filter));
  return paged(matching, route, 'case', (page) => table('Cases', ['Case', ...engineHeads(what)], page.map(caseRow)));
}

/** A row for each rule, which leads to its cases. */
export function ruleTable(cases: readonly SiteCase[], route: Route): Child {
  const matching = cases.filter((each) => caseMatches(each, route.filter));
  const rules = [...groupBy(matching, ({ id, rule }) => [rule ?? id])];
  return paged(rules, route, 'rule', (page) => table('Cases', ['Rule', ...engineHeads()], page.map(ruleRow)));
}
