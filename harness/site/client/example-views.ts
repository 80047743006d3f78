import type { ExampleFigure } from '../../coverage/coverage-model.js';
import { exampleText } from '../../coverage/figure-text.js';
import type { SiteCase } from '../data.js';
import { caseTable } from './case-table.js';
import { type Child, h, link, table } from './dom.js';
import { caseMatches, engineHeads, filterBar, heatCell, notFound, paged, type View, wordCell } from './parts.js';
import { href, type Route } from './route.js';
import { data, examplesByFeature, examplesByPage } from './site-store.js';

const FILTERS = ['disagree', 'failing'];

function sentence(figure: ExampleFigure): string {
  return `${exampleText(figure, data.coverage.engines)}.`;
}

function pageRow([id, { examples, skipped, engines }]: readonly [string, ExampleFigure]): HTMLElement {
  const rates = data.engines.map((key) => {
    const { passed = 0, percent = 0, ran } = engines[key] ?? {};
    return ran === 0 || skipped === examples
      ? wordCell('not run', 'none')
      : heatCell(percent, `${passed}/${examples}`, 'pass');
  });
  const breakable = id.split(/(?<=\/)/).map((part) => [part, h('wbr')]);
  const name = h('th', { scope: 'row' }, link(href({ view: 'examples', id }), breakable));
  return h('tr', {}, name, rates, wordCell(skipped > 0 ? String(skipped) : '', 'plain'));
}

function listing(cases: readonly SiteCase[] | undefined, route: Route): Child {
  return caseTable(cases ?? [], route, 'examplesPartial');
}

/** All pages, or with an id the examples of one. */
export function docExamples(route: Route): View {
  const { examples } = data.coverage;
  if (!examples) return notFound('doc examples');
  const pages = Object.entries(examples.pages);
  if (route.id !== undefined) {
    const figure = pages.find(([id]) => id === route.id)?.[1];
    if (!figure) return notFound(`page ${route.id}`);
    return {
      title: route.id,
      body: [
        h('nav', { class: 'trail', 'aria-label': 'Breadcrumb' }, link(href({ view: 'examples' }), 'Doc examples')),
        h('h1', {}, route.id),
        h('p', {}, sentence(figure)),
        filterBar(route, FILTERS),
        listing(examplesByPage.get(route.id), route),
      ],
    };
  }
  const listed = pages.filter(([id]) => examplesByPage.get(id)?.some((each) => caseMatches(each, route.filter)));
  const heads = ['Page', ...engineHeads('examplesPartial'), 'Not run'];
  return {
    title: 'Doc examples',
    body: [
      h('h1', {}, 'Doc examples'),
      h('p', {}, sentence(examples.overall)),
      h(
        'p',
        { class: 'note' },
        'An example that varies, or reaches outside its process, is not run, and is never counted as a pass. Where one fails, either the page or the engine is wrong.',
      ),
      filterBar(route, FILTERS),
      paged(listed, route, 'page', (some) => table('Pages', heads, some.map(pageRow))),
    ],
  };
}

export function examplesNote(): Child {
  const overall = data.coverage.examples?.overall;
  return (
    overall &&
    h(
      'p',
      { class: 'note' },
      link(href({ view: 'examples' }), 'Doc examples'),
      ` are counted apart: ${sentence(overall)}`,
    )
  );
}

export function examplesOfFeature(id: string, route: Route): Child {
  const figure = data.coverage.examples?.features[id];
  return (
    figure && [h('h2', {}, 'Doc examples'), h('p', {}, sentence(figure)), listing(examplesByFeature.get(id), route)]
  );
}
