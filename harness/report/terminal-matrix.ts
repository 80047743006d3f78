import { COLUMNS, fitLine } from './columns.js';
import type { Matrix, Row } from './matrix.js';
import { columnsOf } from './matrix-table.js';

export interface Paints {
  bold(text: string): string;
  dim(text: string): string;
  yellow(text: string): string;
}

/** A run that touches no more synopses than this shows their sections too, if they are few. */
const FEW_SYNOPSES = 2;
const FEW_ROWS = 20;
const LABEL = { least: 18, most: 30 };
const GAP = '  ';
/** In the order in which they give way, when the terminal has no room for all. */
const DISPENSABLE = ['Observed', 'Depth', 'Covered by', 'Assertions', 'Rules', 'Coverage'];

function hasCases({ spec, observed, roast }: Row): boolean {
  return spec.cases + observed.cases + roast.cases > 0;
}

function labelOf({ depth, id, title }: Row): string {
  return depth === 0 ? (id.includes('::') ? id : `${id} ${title}`) : '  '.repeat(depth) + title;
}

function rowsOf({ sections }: Matrix, isVerbose: boolean): Row[] {
  const touched = sections.filter(hasCases);
  const synopses = touched.filter(({ depth }) => depth === 0);
  const isFew = synopses.length <= FEW_SYNOPSES && (isVerbose || touched.length <= FEW_ROWS);
  if (isVerbose) return sections.filter((row) => row.depth === 0 || (isFew && hasCases(row)));
  return isFew ? touched : synopses;
}

/** The synopses that have cases, in as many columns as fit; or, if verbose, all of both. */
export function terminalMatrix(matrix: Matrix, paints: Paints, isVerbose: boolean): string[] {
  const rows = rowsOf(matrix, isVerbose);
  let columns = columnsOf(matrix)
    .map(({ title, cell }) => {
      const head = isVerbose ? title : title.replace(/ \(.*| passed$/, '');
      const cells = [head, ...rows.map(cell), cell(matrix.total)];
      return { title, cells, width: Math.max(...cells.map(({ length }) => length)) };
    })
    .filter(({ cells }) => isVerbose || cells.slice(1).some(Boolean));
  const room = (): number => columns.reduce((left, { width }) => left - width - GAP.length, COLUMNS);
  for (const name of isVerbose ? [] : DISPENSABLE)
    if (room() < LABEL.least) columns = columns.filter(({ title }) => !title.startsWith(name));

  const labels = ['Synopsis', ...rows.map(labelOf), 'All'];
  const width = Math.min(Math.max(...labels.map(({ length }) => length)), LABEL.most, isVerbose ? LABEL.most : room());
  const lines = labels.map((label, at) => {
    const cells = columns.map((column) => (column.cells[at] ?? '').padStart(column.width));
    const text = [fitLine(label, width).padEnd(width), ...cells].join(GAP).trimEnd();
    const row = rows[at - 1];
    if (!row) return paints.bold(text);
    return !hasCases(row) ? paints.dim(text) : row.spec.failed + row.roast.failed > 0 ? paints.yellow(text) : text;
  });
  const unshown = matrix.sections.filter((row) => row.depth === 0 && row.state === 'untested' && !rows.includes(row));
  return [
    ...lines,
    ...(unshown.length > 0 ? [paints.dim(`Other synopses, untested in this run: ${unshown.length}`)] : []),
  ];
}
