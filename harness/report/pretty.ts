import pc from 'picocolors';
import { isEdited, passesGate, standings } from '../gate/standing.js';
import type { Results } from '../results/model.js';
import { visible } from '../support/text.js';
import { failureLines, placeOf } from './failure.js';
import type { Matrix, Row } from './matrix.js';
import { columnsOf } from './matrix-table.js';
import { needsNote, summaryLines } from './summary.js';

type Colors = ReturnType<typeof pc.createColors>;

/** A run that touches no more synopses than this shows their sections too. */
const FEW_SYNOPSES = 2;

function failures(results: Results, colors: Colors): string[] {
  return standings(results).flatMap(({ result, standing }) => {
    const title = `${visible(result.name)} ${colors.dim(visible(placeOf(result)))}`;
    if (standing.kind === 'fixed')
      return [
        `${colors.yellow(result.status === 'pass' && result.known ? 'NOW PASSES' : 'GAIN')} ${title}`,
        `  ${standing.note}`,
        '',
      ];
    if (standing.kind === 'excused' && result.known?.status === 'flaky')
      return [`${colors.yellow('FLAKY')} ${title}`, `  ${visible(standing.note)}`, ''];
    if (standing.kind !== 'broken') return [];
    if (result.since === 'gone') return [`${colors.red('GONE')} ${visible(result.id)}`, `  ${standing.note}`, ''];
    const detail = [...(needsNote(result) ? [visible(standing.note)] : []), ...failureLines(result, results)];
    const ending = result.status === 'pass' || result.status === 'skip' ? 'lost' : result.status;
    return [
      `${colors.red(String(isEdited(result) ? result.since : ending).toUpperCase())} ${title}`,
      ...detail.map((line) => `  ${line}`),
      '',
    ];
  });
}

function table(matrix: Matrix, colors: Colors): string[] {
  const columns = columnsOf(matrix);
  const hasCases = ({ spec, observed, roast }: Row): boolean => spec.cases + observed.cases + roast.cases > 0;
  const few = matrix.sections.filter((row) => row.depth === 0 && hasCases(row)).length <= FEW_SYNOPSES;
  const rows = matrix.sections.filter((row) => row.depth === 0 || (few && hasCases(row)));
  const label = (row: Row): string =>
    row.depth === 0 ? (row.id.includes('::') ? row.id : `${row.id} ${row.title}`) : '  '.repeat(row.depth) + row.title;
  const cells = [
    ['Synopsis', ...columns.map(({ title }) => title)],
    ...rows.map((row) => [label(row).replace(/^(.{29}).{2,}$/u, '$1…'), ...columns.map(({ cell }) => cell(row))]),
    ['All', ...columns.map(({ cell }) => cell(matrix.total))],
  ];
  const widths = (cells[0] ?? []).map((_, at) => Math.max(...cells.map((line) => line[at]?.length ?? 0)));
  return cells.map((line, at) => {
    const text = line
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0] ?? 0) : cell.padStart(widths[column] ?? 0)))
      .join('  ')
      .trimEnd();
    const row = rows[at - 1];
    if (!row) return colors.bold(text);
    return !hasCases(row) ? colors.dim(text) : row.spec.failed + row.roast.failed > 0 ? colors.yellow(text) : text;
  });
}

/** The failures, the matrix and the verdict, for a person. */
export function prettyText(results: Results, matrix: Matrix, inColor: boolean): string {
  const colors = pc.createColors(inColor);
  const summary = summaryLines(results).map((line) => visible(line));
  const verdict = (passesGate(results) ? colors.green : colors.red)(summary.pop());
  return `${[...failures(results, colors), ...table(matrix, colors), '', ...summary, verdict].join('\n')}\n`;
}
