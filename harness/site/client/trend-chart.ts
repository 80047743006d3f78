import { type Child, h } from './dom.js';

export interface ChartPoint {
  readonly time: number;
  readonly passed: number;
  readonly of: number;
  /** How much larger the suite is than at the point before. */
  readonly growth: number;
  readonly title: string;
}

export interface ChartLine {
  readonly name: string;
  readonly points: readonly ChartPoint[];
}

const HEIGHT = 260;
const MARGIN = { left: 52, right: 14, top: 26, bottom: 28 };
/** The stylesheet has this many colours, each with a dash of its own. */
const STYLES = 5;
const LABEL_ROOM = 56;

function svg(
  tag: string,
  attributes: Readonly<Record<string, string | number>>,
  ...children: (Node | string)[]
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function rate({ passed, of }: ChartPoint): number {
  return (passed * 100) / of;
}

/** Round percentages that enclose all of these. */
function ticksFor(rates: readonly number[]): number[] {
  const [least, most] = [Math.min(...rates), Math.max(...rates)];
  const step = [1, 2, 5, 10].find((each) => most - least <= each * 4) ?? 25;
  const from = Math.max(Math.min(Math.floor(least / step) * step, 100 - 2 * step), 0);
  const to = Math.max(Math.ceil(most / step) * step, from + 2 * step);
  return Array.from({ length: (to - from) / step + 1 }, (_, at) => from + at * step);
}

/** The share that passes, over time. A dashed upright stands wherever the suite grew, as the share then moves by itself. */
export function trendChart(label: string, lines: readonly ChartLine[]): Child {
  const width = Math.max(Math.min(document.documentElement.clientWidth - 32, 1056), 280);
  const all = lines.flatMap(({ points }) => points).sort((a, b) => a.time - b.time);
  const [first = 0, last = 0] = [all[0]?.time, all.at(-1)?.time];
  const ticks = ticksFor(all.map(rate));
  const [low = 0, high = 100] = [ticks[0], ticks.at(-1)];
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const x = (time: number): number =>
    MARGIN.left + (right - MARGIN.left) * (last > first ? (time - first) / (last - first) : 0.5);
  const y = (percent: number): number => bottom - ((bottom - MARGIN.top) * (percent - low)) / (high - low);

  const grid = ticks.flatMap((tick) => [
    svg('line', { class: 'grid', x1: MARGIN.left, x2: right, y1: y(tick), y2: y(tick) }),
    svg('text', { x: MARGIN.left - 8, y: y(tick) + 4, 'text-anchor': 'end' }, `${tick}%`),
  ]);
  const length = last - first < 2 * 86_400_000 ? 16 : 10;
  const dates = [...new Set([first, last])].map((time, at, both) =>
    svg(
      'text',
      { x: x(time), y: HEIGHT - 8, 'text-anchor': both.length === 1 ? 'middle' : at === 0 ? 'start' : 'end' },
      new Date(time).toISOString().slice(0, length).replace('T', ' '),
    ),
  );
  let labelled = Number.NEGATIVE_INFINITY;
  const growths = [...new Map(all.filter(({ growth }) => growth > 0).map((point) => [point.time, point])).values()].map(
    ({ time, growth }) => {
      const hasRoom = x(time) - labelled >= LABEL_ROOM;
      if (hasRoom) labelled = x(time);
      return svg(
        'g',
        { class: 'growth' },
        svg('title', {}, `The suite grew by ${growth}`),
        svg('line', { x1: x(time), x2: x(time), y1: MARGIN.top - 6, y2: bottom }),
        ...(hasRoom ? [svg('text', { x: x(time) + 4, y: MARGIN.top - 10, 'text-anchor': 'end' }, `+${growth}`)] : []),
      );
    },
  );
  const drawn = lines.map(({ points }, at) =>
    svg(
      'g',
      { class: `line line-${at % STYLES}` },
      svg('polyline', { points: points.map((point) => `${x(point.time)},${y(rate(point))}`).join(' ') }),
      ...points.map((point) =>
        svg(
          'circle',
          { cx: x(point.time), cy: y(rate(point)), r: points.length > 60 ? 1.5 : 3.5 },
          svg('title', {}, point.title),
        ),
      ),
    ),
  );
  const sample = (kind: string, shape: Element): Element =>
    svg('svg', { width: 30, height: 12, 'aria-hidden': 'true' }, svg('g', { class: kind }, shape));
  const legend = lines.map(({ name }, at) =>
    h('span', {}, sample(`line line-${at % STYLES}`, svg('polyline', { points: '0,6 30,6' })), ' ', name),
  );
  return h(
    'figure',
    { class: 'chart' },
    svg(
      'svg',
      { viewBox: `0 0 ${width} ${HEIGHT}`, role: 'img', 'aria-label': label },
      ...grid,
      ...dates,
      ...growths,
      ...drawn,
    ),
    h(
      'figcaption',
      {},
      legend,
      growths.length > 0 &&
        h('span', {}, sample('growth', svg('line', { x1: 24, x2: 24, y1: 0, y2: 12 })), ' the suite grew'),
    ),
  );
}
