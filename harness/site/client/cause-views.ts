import { count } from '../../support/text.js';
import type { EngineBacklog, SiteCause } from '../backlog.js';
import type { SiteCase } from '../data.js';
import { caseTable } from './case-table.js';
import { type Child, h, link, table } from './dom.js';
import { occasionText } from './history-views.js';
import { engineHeads, notFound, paged, type View, wordCell } from './parts.js';
import { href, type Route } from './route.js';
import { data } from './site-store.js';

const { engines } = data.backlog;

/** The engine that a route names; by default, the first that fails anything. */
function engineAt({ engine }: Route): number {
  if (engine !== undefined) return data.engines.indexOf(engine);
  return Math.max(
    engines.findIndex(({ causes }) => causes.length > 0),
    0,
  );
}

function causeLink({ key, text }: SiteCause, at: number): HTMLElement {
  return link(href({ view: 'cause', engine: data.engines[at], id: key }), text);
}

function caseLink(each: SiteCase | undefined): Child {
  return each && link(href({ view: 'case', id: each.id }), each.name);
}

function failuresOf({ causes }: EngineBacklog): number {
  return causes.reduce((sum, { cases }) => sum + cases.length, 0);
}

export function allCauses(route: Route): View {
  const at = engineAt(route);
  const backlog = engines[at];
  if (!backlog) return notFound(`engine ${route.engine}`);
  const choices = engineHeads().map((head, each) =>
    h(
      'a',
      {
        href: href({ view: 'causes', engine: data.engines[each] }),
        id: `engine-${each}`,
        'aria-current': each === at ? 'true' : undefined,
      },
      head,
    ),
  );
  const row = (cause: SiteCause): HTMLElement =>
    h(
      'tr',
      {},
      h(
        'th',
        { scope: 'row' },
        causeLink(cause, at),
        h('small', { class: 'where' }, 'smallest: ', caseLink(data.cases[cause.smallest])),
      ),
      wordCell(String(cause.cases.length), 'plain'),
      wordCell(String(cause.rules), 'plain'),
    );
  return {
    title: 'Causes',
    body: [
      h('h1', {}, 'Causes of failure'),
      choices.length > 1 && h('nav', { class: 'filters', 'aria-label': 'Engine' }, choices),
      backlog.causes.length === 0
        ? h('p', {}, 'Nothing fails on this engine.')
        : [
            h(
              'p',
              { class: 'note' },
              `${count(failuresOf(backlog), 'failure')}, known ones included, grouped by what the engine said. A group may take more than one fix, and a fix may uncover another fault.`,
            ),
            paged(backlog.causes, route, 'cause', (page) =>
              table('Causes', ['Cause', 'Cases', 'Rules'], page.map(row)),
            ),
          ],
    ],
  };
}

export function oneCause(route: Route): View {
  const at = engineAt(route);
  const cause = engines[at]?.causes.find(({ key }) => key === route.id);
  if (!cause) return notFound(`cause ${route.id}`);
  const smallest = data.cases[cause.smallest];
  const said = smallest?.runs[at]?.stderr;
  return {
    title: cause.text,
    body: [
      h(
        'nav',
        { class: 'trail', 'aria-label': 'Breadcrumb' },
        link(href({ view: 'causes', engine: data.engines[at] }), 'Causes'),
      ),
      h('h1', {}, cause.text),
      h(
        'p',
        {},
        `${count(cause.cases.length, 'case')} of ${count(cause.rules, 'rule')}, on `,
        engineHeads()[at],
        '. To run them:',
      ),
      h('pre', { class: 'command' }, cause.command),
      h('h2', {}, 'The smallest'),
      h('p', {}, caseLink(smallest)),
      smallest?.code && h('pre', { class: 'code' }, smallest.code.trimEnd()),
      said && h('pre', {}, said),
      h('h2', {}, 'Cases'),
      caseTable(
        cause.cases.flatMap((place) => data.cases[place] ?? []),
        route,
      ),
    ],
  };
}

/** For a case's card: why it fails on an engine, and since when. */
export function failureNotes(each: SiteCase, at: number): Child {
  const place = data.cases.indexOf(each);
  const cause = engines[at]?.causes.find(({ cases }) => cases.includes(place));
  const since = engines[at]?.since.find(({ cases }) => cases.includes(place));
  return [
    cause && h('p', {}, 'Cause: ', causeLink(cause, at), ` (${count(cause.cases.length, 'case')})`),
    since &&
      h(
        'p',
        { class: 'since' },
        `Failing since ${occasionText(since)}${since.isEarliest ? ', the earliest run on record' : ''}.`,
      ),
  ];
}

/** Against what the files' own text declares, so that an engine which dies early is not flattered. */
export function declaredNote(): Child {
  const figures = engines.flatMap(({ declared: { passed, declared, percent, filesWithout } }, at) => {
    const { name, version } = data.coverage.engines[data.engines[at] ?? ''] ?? {};
    const rest = filesWithout > 0 ? `, besides ${count(filesWithout, 'file')} with no declared count` : '';
    return declared > 0 ? `${passed} of ${declared} (${percent}%) on ${name} ${version}${rest}` : [];
  });
  return (
    figures.length > 0 &&
    h('p', { class: 'note' }, `Of the assertions that the files declare, passed: ${figures.join('; ')}.`)
  );
}
