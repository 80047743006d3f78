import { didRun } from '../gate/evidence.js';
import { failsRun, type Gated, isEdited, RECORD_THE_GAIN, standings } from '../gate/standing.js';
import { declaredTally } from '../results/declared-tally.js';
import { classOf, share, type Tally, tallies } from '../results/figures.js';
import {
  type CaseResult,
  countsAsPass,
  isFailure,
  isRerun,
  leftOutNames,
  type Results,
  runLabel,
} from '../results/model.js';
import { count, groupBy } from '../support/text.js';
import { variationText } from './failure.js';

function tallyLine(title: string, { cases, passed, failed, skipped, flaky }: Tally): string[] {
  const rest = Object.entries({ failed, skipped, flaky }).flatMap(([word, n]) => (n > 0 ? `, ${n} ${word}` : []));
  return cases > 0 ? [`${title}: ${share(passed, cases)} passed${rest.join('')}`] : [];
}

/** Results of Roastery 0.1 do not say what their files declare. */
function declaredLine({ cases }: Results): string[] {
  if (cases.every((each) => each.declared === undefined)) return [];
  const { passed, declared, filesWithout } = declaredTally(cases);
  const figure = declared > 0 ? `${share(passed, declared)} passed` : 'none';
  const rest = filesWithout > 0 ? `; not counted: ${count(filesWithout, 'file')} with no declared count` : '';
  return [`Declared assertions: ${figure}${rest}`];
}

/** A rule holds only if every case that its rows and forms make does. */
function rulesLine({ cases }: Results): string[] {
  const specs = cases.filter((each) => classOf(each) === 'spec');
  const rules = [...groupBy(specs, ({ id, rule }) => [rule ?? id]).values()];
  if (rules.length === specs.length) return [];
  const holding = rules.filter((its) => its.every(countsAsPass)).length;
  const failed = rules.filter((its) => its.some(isFailure)).length;
  return [
    `Rules behind those cases: ${share(holding, rules.length)} passed in every case${failed > 0 ? `, ${failed} failed` : ''}`,
  ];
}

export function figureLines(results: Results): string[] {
  const { spec, observed, roast, example, assertions } = tallies(results.cases);
  const { planned, passed, failed, skipped, todo } = assertions;
  const leftOut = leftOutNames(results);
  return [
    ...tallyLine(`Conformance of ${runLabel(results)}`, spec),
    ...rulesLine(results),
    ...tallyLine('Observed cases, counted apart', observed),
    ...tallyLine(`Test files on ${runLabel(results)}`, roast),
    ...(roast.cases > 0
      ? [`Assertions in them: ${passed} passed, ${failed} failed, ${skipped} skipped, ${todo} todo; ${planned} planned`]
      : []),
    ...declaredLine(results),
    ...tallyLine(`Doc examples on ${runLabel(results)}`, example),
    ...(leftOut ? [`Left out: ${leftOut}`] : []),
  ];
}

/** Whether a result that fails the run needs the gate's note to be understood. */
export function needsNote(result: CaseResult): boolean {
  return !!result.known || isEdited(result) || result.status === 'pass' || result.status === 'skip';
}

/** The reasons to fail a run, worst first, each in the singular and the plural. */
const CAUSES = {
  failure: ['new failure', 'new failures'],
  worse: ['known failure got worse', 'known failures got worse'],
  loss: ['case lost evidence', 'cases lost evidence'],
  gone: ['file no longer runs', 'files no longer run'],
  changed: ['changed case differs from its record', 'changed cases differ from their records'],
  new: ['case that is new since the baseline falls short', 'cases that are new since the baseline fall short'],
  fixed: [`known failure now passes (${RECORD_THE_GAIN})`, `known failures now pass (${RECORD_THE_GAIN})`],
  gain: [`test file passes more (${RECORD_THE_GAIN})`, `test files pass more (${RECORD_THE_GAIN})`],
} as const;

function causeOfFailing({ result, standing }: Gated): keyof typeof CAUSES {
  const { since, known, status } = result;
  if (standing.kind === 'fixed') return known && status === 'pass' ? 'fixed' : 'gain';
  if (since && since !== 'unchanged') return since;
  return known ? 'worse' : needsNote(result) ? 'loss' : 'failure';
}

const MOST_NAMED = 20;

function named(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? `, and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}

/** What fails nothing, but is worth a line. */
function newsLines(all: readonly Gated[]): string[] {
  const todos = all.flatMap(({ result: { id, assertions } }) =>
    assertions?.todoPassing ? `${id} (${assertions.todoPassing})` : [],
  );
  const unrecorded = (since: string, title: string): string[] => {
    const ids = all.flatMap(({ result, standing }) =>
      result.since === since && didRun(result) && !failsRun(standing) ? result.id : [],
    );
    return ids.length > 0 ? [`${title} since the baseline was recorded, and failing nothing: ${named(ids)}`] : [];
  };
  return [
    ...(todos.length > 0 ? [`Todo assertions that now pass, and need their todo no longer: ${named(todos)}`] : []),
    ...unrecorded('new', 'New'),
    ...unrecorded('changed', 'Changed'),
  ];
}

function atMost(most: number, lines: readonly string[]): string[] {
  return lines.length > most ? [...lines.slice(0, most), `  and ${lines.length - most} more`] : [...lines];
}

function variationLines({ cases, scope }: Results, most: number): string[] {
  if (!scope?.repeat) return [];
  const varied = cases.filter((each) => each.varied).map((each) => `  ${each.id}: ${variationText(each)}`);
  const title = `In ${scope.repeat} repeats, ${varied.length > 0 ? `${count(varied.length, 'case')} varied:` : 'no verdict varied'}`;
  return [title, ...atMost(most, varied)];
}

/** The figures, then what the gate made of them. No list has more than `most` lines. */
export function summaryLines(results: Results, most = Number.POSITIVE_INFINITY): string[] {
  const all = standings(results);
  const causes = all.filter(({ standing }) => failsRun(standing)).map(causeOfFailing);
  const against = Object.entries(CAUSES).flatMap(([cause, [one, many]]) => {
    const n = causes.filter((each) => each === cause).length;
    return n > 0 ? count(n, one, many) : [];
  });
  const excused = all.filter(({ standing, result }) => standing.kind === 'excused' && result.known).length;
  const known = excused > 0 ? [count(excused, 'known failure')] : [];
  return [
    ...figureLines(results),
    ...newsLines(all),
    ...variationLines(results, 2 * most),
    ...atMost(
      most,
      (results.scope?.stale ?? []).map(
        (id) => `The baseline lists a case that no longer exists; remove its entry: ${id}`,
      ),
    ),
    against.length > 0
      ? `The run fails: ${[...against, ...known].join(', ')}`
      : `${isRerun(results) ? 'The rerun' : 'The run'} is good${known.map((text) => `, with ${text}`).join('')}${isRerun(results) ? '; only a whole run can tell if anything else broke' : ''}`,
  ];
}
