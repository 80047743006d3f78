import { type Gated, standings } from '../gate/standing.js';
import { declaredTally } from '../results/declared-tally.js';
import { share, type Tally, tallies } from '../results/figures.js';
import { type Results, runLabel } from '../results/model.js';
import { count } from '../support/text.js';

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

export function figureLines(results: Results): string[] {
  const { spec, observed, roast, assertions } = tallies(results.cases);
  const { planned, passed, failed, skipped, todo } = assertions;
  return [
    ...tallyLine(`Conformance of ${runLabel(results)}`, spec),
    ...tallyLine('Observed cases, counted apart', observed),
    ...tallyLine(`Test files on ${runLabel(results)}`, roast),
    ...(roast.cases > 0
      ? [`Assertions in them: ${passed} passed, ${failed} failed, ${skipped} skipped, ${todo} todo; ${planned} planned`]
      : []),
    ...declaredLine(results),
  ];
}

/** The figures, then what the gate made of them. */
export function summaryLines(results: Results): string[] {
  const all = standings(results);
  const counted = (wanted: (each: Gated) => boolean, one: string, many: string): string[] => {
    const n = all.filter(wanted).length;
    return n > 0 ? [count(n, one, many)] : [];
  };
  const gain = 'record the gain with --update-baseline';
  const against = [
    ...counted(({ standing, result }) => standing.kind === 'broken' && !result.known, 'new failure', 'new failures'),
    ...counted(
      ({ standing, result }) => standing.kind === 'broken' && !!result.known,
      'known failure got worse',
      'known failures got worse',
    ),
    ...counted(
      ({ standing }) => standing.kind === 'fixed',
      `known failure now passes (${gain})`,
      `known failures now pass (${gain})`,
    ),
  ];
  const known = counted(
    ({ standing, result }) => standing.kind === 'excused' && !!result.known,
    'known failure',
    'known failures',
  );
  return [
    ...figureLines(results),
    ...(results.scope?.stale ?? []).map(
      (id) => `The baseline lists a case that no longer exists; remove its entry: ${id}`,
    ),
    against.length > 0
      ? `The run fails: ${[...against, ...known].join(', ')}`
      : `The run is good${known.map((text) => `, with ${text}`).join('')}`,
  ];
}
