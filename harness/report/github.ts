import { failsRun, type Gated, standings } from '../gate/standing.js';
import { type CaseResult, type Results, runLabel } from '../results/model.js';
import { clipMiddle, count, visible } from '../support/text.js';
import { causesOfFailing } from './causes-text.js';
import { markdown, markdownTable } from './escape.js';
import { hasOnlyExamples } from './example-pages.js';
import { failureLines, placeOf } from './failure.js';
import type { Matrix } from './matrix.js';
import { synopsisTable } from './matrix-table.js';
import { summaryLines } from './summary.js';

/** A job summary may be 1 MiB at most. */
const MOST_ROWS = 200;

/** GitHub shows this many annotations of a level for each step, and cuts what is longer than these. */
const MOST_ANNOTATIONS = 10;
const MOST_MESSAGE = 4096;
const MOST_TITLE = 255;

function encoded(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** Cut in the middle, as a message ends with the command to paste. It fits even when counted as it is written. */
function fitted(text: string, special: RegExp, most: number): string {
  for (let length = most; ; length = Math.floor(length * 0.9)) {
    const written = encoded(clipMiddle(text, length), special);
    if (written.length <= most) return written;
  }
}

function command(name: string, properties: Readonly<Record<string, string | number>>, message: string): string {
  const listed = Object.entries(properties).map(
    ([key, value]) =>
      `${key}=${fitted(visible(String(value)), /[%:,\n]/g, key === 'title' ? MOST_TITLE : MOST_MESSAGE)}`,
  );
  return `::${name} ${listed.join(',')}::${fitted(message, /[%\r\n]/g, MOST_MESSAGE)}\n`;
}

/** An annotation can stand only on a file of the repository, which an installed package's specs are not. */
function placeInRepository({ file, line }: CaseResult): Record<string, string | number> {
  return file === '' || /(?:^|[/\\])node_modules[/\\]/.test(file) ? {} : { file, line };
}

/** All that fails the run, regressions before gains, so that a limit hides the gains. */
function failing(results: Results): Gated[] {
  const all = standings(results).filter(({ standing }) => failsRun(standing));
  const isGain = ({ standing }: Gated): number => Number(standing.kind === 'fixed');
  return all.sort((a, b) => isGain(a) - isGain(b));
}

/** Workflow commands: an annotation at the spec's line for what fails the run, and then the figures. */
export function annotations(results: Results): string {
  const all = failing(results);
  const errors = all.slice(0, MOST_ANNOTATIONS).map(({ result, standing }) => {
    const lines = [
      'note' in standing ? visible(standing.note) : '',
      ...(standing.kind === 'broken' ? failureLines(result, results) : []),
    ];
    return command('error', { ...placeInRepository(result), title: result.name }, lines.join('\n'));
  });
  const stale = results.scope?.stale ?? [];
  const warnings = stale
    .slice(0, MOST_ANNOTATIONS)
    .map((id) => command('warning', { title: 'Baseline entry with no case' }, visible(id)));
  const unshown = all.length + stale.length - errors.length - warnings.length;
  const lines = [
    ...summaryLines(results).map((line) => visible(line)),
    ...(unshown > 0 ? [`GitHub has no room for ${count(unshown, 'more annotation')}; see the job summary`] : []),
  ];
  return [...errors, ...warnings, command('notice', { title: 'Roastery' }, lines.join('\n'))].join('');
}

const TOP_CAUSES = 10;

export function jobSummary(results: Results, matrix: Matrix): string {
  const causes = causesOfFailing(results)
    .slice(0, TOP_CAUSES)
    .map(({ text, cases }) => [markdown(text), String(cases.length)]);
  const all = failing(results);
  const rows = all
    .slice(0, MOST_ROWS)
    .map(({ result, standing }) => [result.id, 'note' in standing ? standing.note : '', placeOf(result)].map(markdown));
  return [
    `## Roastery: ${markdown(runLabel(results))}\n`,
    summaryLines(results)
      .slice(-MOST_ROWS)
      .map((line) => `- ${markdown(line)}\n`)
      .join(''),
    ...(causes.length > 0 ? [markdownTable(['Top causes', 'Cases'], causes)] : []),
    ...(rows.length > 0 ? [markdownTable(['Case', 'What happened', 'Where'], rows)] : []),
    ...(all.length > MOST_ROWS ? [`And ${all.length - MOST_ROWS} more, in results.json.\n`] : []),
    ...(hasOnlyExamples(results) ? [] : [`${synopsisTable(matrix)}\n`]),
  ].join('\n');
}
