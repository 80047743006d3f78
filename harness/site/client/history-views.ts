import type { Trend, TrendPoint } from '../../history/trends.js';
import { percent } from '../../results/figures.js';
import { groupBy } from '../../support/text.js';
import { type Child, h, link, table } from './dom.js';
import { heatCell, notFound, paged, type View, wordCell } from './parts.js';
import { href, type Route } from './route.js';
import { data, sectionName, sections } from './site-store.js';
import { type ChartPoint, trendChart } from './trend-chart.js';

const TITLES: Readonly<Record<string, string>> = {
  spec: 'Spec cases',
  roast: 'Test files',
  assertions: 'Declared assertions',
  example: 'Doc examples',
};

export function occasionText({ at, version, label }: Omit<TrendPoint, 'figures'>): string {
  return `${at.slice(0, 10)} (${[version, label].filter(Boolean).join(', ')})`;
}

type Point = ChartPoint & { readonly run: TrendPoint; readonly series: string };

function pointsOf({ series, points }: Trend, kind: string, synopsis: string): Point[] {
  const figured = points.flatMap((run) => {
    const [passed = 0, of = 0] = run.figures[kind]?.[synopsis] ?? [];
    return of > 0 ? { run, series, passed, of, time: Date.parse(run.at) } : [];
  });
  return figured.map((point, at) => ({
    ...point,
    growth: point.of - (figured[at - 1] ?? point).of,
    title: `${series}, ${occasionText(point.run)}: ${point.passed} of ${point.of}`,
  }));
}

function signed(change: number): string {
  return change > 0 ? `+${change}` : change < 0 ? `−${-change}` : '±0';
}

function rateCell({ passed, of }: Point): HTMLElement {
  return heatCell(percent(passed, of), `${passed}/${of}`, 'pass');
}

function synopsisTable(title: string, trends: readonly Trend[], kind: string): Child {
  const rows = data.sections.flatMap((section) => {
    const lines = section.depth === 0 ? trends.map((trend) => pointsOf(trend, kind, section.id)) : [];
    if (lines.every(({ length }) => length === 0)) return [];
    const cells = lines.map((points) => {
      const [first, last] = [points[0], points.at(-1)];
      if (!first || !last) return wordCell('not run', 'none');
      const cell = rateCell(last);
      if (first !== last) cell.append(h('small', { class: 'evidence' }, `from ${first.passed}/${first.of}`));
      return cell;
    });
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, link(href({ view: 'history', id: section.id }), sectionName(section))),
      cells,
    );
  });
  return rows.length > 0 && table(`${title} by synopsis`, ['Synopsis', ...trends.map(({ series }) => series)], rows);
}

function runTable(title: string, points: readonly Point[], route: Route): Child {
  const row = (point: Point): HTMLElement =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, `${point.series}, ${occasionText(point.run)}`),
      rateCell(point),
      wordCell(point.growth === 0 ? '' : signed(point.growth), 'plain'),
    );
  const newestFirst = points.toReversed().sort((a, b) => b.time - a.time);
  return paged(newestFirst, route, 'run', (page) =>
    table(`${title} by run`, ['Run', 'Passed', 'Suite size'], page.map(row)),
  );
}

/** A chart for each suite and class of case, as no figure blends them. */
export function historyView(route: Route): View {
  const { trends } = data.backlog;
  const synopsis = route.id === undefined ? undefined : sections.get(route.id);
  if (!trends || (route.id !== undefined && !synopsis)) return notFound(`history${route.id ? ` of ${route.id}` : ''}`);
  const charts = [...groupBy(trends, ({ suite }) => [suite])].flatMap(([suite, all]) =>
    Object.entries(TITLES).flatMap(([kind, name]): Child[] => {
      const lines = all
        .map((trend) => ({ trend, name: trend.series, points: pointsOf(trend, kind, synopsis?.id ?? '') }))
        .filter(({ points }) => points.length > 0);
      const title = suite ? `${name}: ${suite}` : name;
      if (lines.length === 0) return [];
      const runs = runTable(
        title,
        lines.flatMap(({ points }) => points),
        route,
      );
      return [
        h('h2', {}, title),
        trendChart(`${title}: the share that passes, over time`, lines),
        h('details', { open: synopsis || route.page ? '' : undefined }, h('summary', {}, 'Each run'), runs),
        !synopsis &&
          synopsisTable(
            title,
            lines.map(({ trend }) => trend),
            kind,
          ),
      ];
    }),
  );
  const title = synopsis ? `History of ${sectionName(synopsis)}` : 'History';
  return {
    title,
    body: [
      synopsis && h('nav', { class: 'trail', 'aria-label': 'Breadcrumb' }, link(href({ view: 'history' }), 'History')),
      h('h1', {}, title),
      charts.length > 0 ? charts : h('p', {}, 'No run is recorded.'),
    ],
  };
}
