import { failsRun, standings } from '../gate/standing.js';
import { type Results, runLabel } from '../results/model.js';
import { visible } from '../support/text.js';
import { markdown, markdownTable } from './escape.js';
import { failureLines, placeOf } from './failure.js';
import type { Matrix } from './matrix.js';
import { synopsisTable } from './matrix-table.js';
import { summaryLines } from './summary.js';

/** A job summary may be 1 MiB at most. */
const MOST_ROWS = 200;

function encoded(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

function command(name: string, properties: Readonly<Record<string, string | number>>, message: string): string {
  const listed = Object.entries(properties).map(
    ([key, value]) => `${key}=${encoded(visible(String(value)), /[%:,]/g)}`,
  );
  return `::${name} ${listed.join(',')}::${encoded(message, /[%\r\n]/g)}\n`;
}

/** Workflow commands: an annotation at the spec's line for all that fails the run, and then the figures. */
export function annotations(results: Results): string {
  const errors = standings(results).flatMap(({ result, standing }) => {
    if (standing.kind !== 'broken' && standing.kind !== 'fixed') return [];
    const lines = [visible(standing.note), ...(standing.kind === 'broken' ? failureLines(result, results) : [])];
    return command('error', { file: result.file, line: result.line, title: result.name }, lines.join('\n'));
  });
  const stale = (results.scope?.stale ?? []).map((id) =>
    command('warning', { title: 'Baseline entry with no case' }, visible(id)),
  );
  const summary = command(
    'notice',
    { title: 'Roastery' },
    summaryLines(results)
      .map((line) => visible(line))
      .join('\n'),
  );
  return [...errors, ...stale, summary].join('');
}

export function jobSummary(results: Results, matrix: Matrix): string {
  const failing = standings(results).filter(({ standing }) => failsRun(standing));
  const rows = failing
    .slice(0, MOST_ROWS)
    .map(({ result, standing }) => [result.id, 'note' in standing ? standing.note : '', placeOf(result)].map(markdown));
  return [
    `## Roastery: ${markdown(runLabel(results))}\n`,
    summaryLines(results)
      .slice(-MOST_ROWS)
      .map((line) => `- ${markdown(line)}\n`)
      .join(''),
    ...(rows.length > 0 ? [markdownTable(['Case', 'What happened', 'Where'], rows)] : []),
    ...(failing.length > MOST_ROWS ? [`And ${failing.length - MOST_ROWS} more, in results.json.\n`] : []),
    `${synopsisTable(matrix)}\n`,
  ].join('\n');
}
