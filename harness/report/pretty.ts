import pc from 'picocolors';
import { type Gated, isEdited, passesGate, standings } from '../gate/standing.js';
import { durationText, slowest } from '../results/durations.js';
import { type CaseResult, isFailure, type Results } from '../results/model.js';
import { count, groupBy, visible } from '../support/text.js';
import { nextStepLines, type Stored, topCauseLines } from './causes-text.js';
import { COLUMNS, firstLines, fitEnd, wrapped } from './columns.js';
import { hasOnlyExamples } from './example-pages.js';
import { briefFailureLines, failureLines, placeOf } from './failure.js';
import { failureFolder } from './failure-files.js';
import type { Matrix } from './matrix.js';
import { spreadText } from './rule-spread.js';
import { needsNote, summaryLines } from './summary.js';
import { terminalMatrix } from './terminal-matrix.js';

type Colors = ReturnType<typeof pc.createColors>;

export interface PrettyOptions {
  readonly inColor: boolean;
  /** Every failure in full, and the whole matrix, however wide. */
  readonly verbose?: boolean | undefined;
  readonly slowest?: number | undefined;
  readonly stored: Stored;
}

/** With the notices that may follow, the whole stays under a hundred lines. */
const MOST_LINES = 88;
const MOST_IN_A_LIST = 5;

interface Entry extends Gated {
  readonly word: string;
  /** How many cases it stands for. */
  readonly cases: number;
}

function wordFor({ result, standing }: Gated): string | undefined {
  if (standing.kind === 'fixed') return result.status === 'pass' && result.known ? 'NOW PASSES' : 'GAIN';
  if (standing.kind === 'excused') return result.known?.status === 'flaky' ? 'FLAKY' : undefined;
  if (standing.kind !== 'broken') return undefined;
  if (result.since === 'gone') return 'GONE';
  return String(isEdited(result) ? result.since : isFailure(result) ? result.status : 'lost').toUpperCase();
}

/** An entry for each rule and ending, with what is broken first. */
function entriesOf(results: Results): Entry[] {
  const all = standings(results).flatMap((gated) => {
    const word = wordFor(gated);
    return word ? { ...gated, word } : [];
  });
  const order = ({ standing }: Gated): number => ['broken', 'fixed', 'excused'].indexOf(standing.kind);
  return [...groupBy(all, ({ word, result }) => [`${word} ${result.rule ?? result.id}`]).values()]
    .flatMap(([first, ...rest]) => (first ? { ...first, cases: rest.length + 1 } : []))
    .sort((a, b) => order(a) - order(b));
}

function titleLines({ word, result, standing }: Entry, colors: Colors, isVerbose: boolean): string[] {
  const place = result.since === 'gone' ? '' : visible(placeOf(result));
  const title = `${word} ${visible(result.name)}`;
  const lines = isVerbose ? [title] : firstLines(wrapped(title), 3, '  ');
  const fits = isVerbose || `${lines.at(-1)} ${place}`.length <= COLUMNS;
  const paint = standing.kind === 'broken' ? colors.red : colors.yellow;
  const text = paint(word) + lines.join('\n').slice(word.length);
  return (text + (place && (fits ? ' ' : '\n  ') + colors.dim(fits ? place : fitEnd(place, COLUMNS - 2)))).split('\n');
}

function detailLines(entry: Entry, ofRule: readonly CaseResult[], results: Results, isVerbose: boolean): string[] {
  const { result, standing, cases } = entry;
  const said = (text: string): string[] => (isVerbose ? [`  ${visible(text)}`] : wrapped(`  ${visible(text)}`));
  const note = 'note' in standing ? standing.note : '';
  if (standing.kind !== 'broken' || result.since === 'gone')
    return said(cases > 1 ? `${cases} cases of the rule: ${note}` : note);
  return [
    ...(ofRule.length > 1 && isFailure(result) ? said(spreadText(ofRule, isVerbose ? ofRule.length : undefined)) : []),
    ...(needsNote(result) ? said(note) : []),
    ...(isVerbose
      ? failureLines(result, results).map((line) => `  ${line}`)
      : briefFailureLines(result, results, '  ')),
  ];
}

/** As many entries as `room` lines hold, and at least one. */
function failures(
  results: Results,
  colors: Colors,
  { verbose = false, stored }: PrettyOptions,
  room: number,
): string[] {
  const entries = entriesOf(results);
  const rules = groupBy(results.cases, ({ rule }) => (rule ? [rule] : []));
  const lines: string[] = [];
  for (const [at, entry] of entries.entries()) {
    const ofRule = rules.get(entry.result.rule ?? '') ?? [];
    const its = [...titleLines(entry, colors, verbose), ...detailLines(entry, ofRule, results, verbose), ''];
    if (!verbose && at > 0 && lines.length + its.length > room - 3) {
      const rest = entries.slice(at);
      const cases = rest.reduce((sum, each) => sum + each.cases, 0);
      const more = `And ${count(cases, 'more case')}${rest.length < cases ? ` of ${count(rest.length, 'rule')}` : ''}`;
      return [
        ...lines,
        ...wrapped(
          `${more}: --verbose shows all. Each failure's whole output is in ${visible(failureFolder(stored.path))}.`,
        ),
        '',
      ];
    }
    lines.push(...its);
  }
  return lines;
}

export function slowestLines({ cases }: Results, most: number | undefined): string[] {
  const lines = slowest(cases, most ?? 0).map(
    ({ id, ms = 0 }) => `${durationText(ms).padStart(9)}  ${fitEnd(visible(id), COLUMNS - 11)}`,
  );
  return lines.length > 0 ? [`The slowest ${lines.length > 1 ? count(lines.length, 'case') : 'case'}:`, ...lines] : [];
}

/** The first failures, the matrix, the top causes and the verdict, for a person. */
export function prettyText(results: Results, matrix: Matrix, options: PrettyOptions): string {
  const { inColor, verbose = false, stored } = options;
  const colors = pc.createColors(inColor);
  const fitted = (line: string): string[] => (verbose ? [visible(line)] : firstLines(wrapped(visible(line)), 4, '  '));
  const summary = summaryLines(results, verbose ? undefined : MOST_IN_A_LIST).map(fitted);
  const verdict = (summary.pop() ?? []).map(passesGate(results) ? colors.green : colors.red);
  const spaced = (lines: readonly string[]): string[] => (lines.length > 0 ? [...lines, ''] : []);
  const table = hasOnlyExamples(results) ? [] : spaced(terminalMatrix(matrix, colors, verbose));
  const causes = spaced([...topCauseLines(results, verbose ? undefined : COLUMNS), ...nextStepLines(results, stored)]);
  const closing = [...causes, ...summary.flat(), ...verdict];
  const first = failures(results, colors, options, MOST_LINES - table.length - closing.length);
  return `${[...first, ...table, ...spaced(slowestLines(results, options.slowest)), ...closing].join('\n')}\n`;
}
