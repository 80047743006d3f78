import { type CaseResult, isFailure } from '../results/model.js';

const MOST_NAMED = 6;

function listed(names: readonly string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

/** Which forms and rows of a rule fail, and which pass. `cases` are all of the rule's that ran. */
export function spreadText(cases: readonly CaseResult[], most = MOST_NAMED): string {
  const failing = cases.filter(isFailure);
  if (failing.length === cases.length) return `the rule fails in all ${cases.length} of its cases that ran`;
  const axes = (['form', 'row'] as const).flatMap((axis) => {
    const namesOf = (its: readonly CaseResult[]): string[] => [...new Set(its.flatMap((each) => each[axis] ?? []))];
    const bad = namesOf(failing);
    const good = namesOf(cases.filter(({ status }) => status === 'pass')).filter((name) => !bad.includes(name));
    return good.length > 0 ? { axis, bad, good } : [];
  });
  const tally = `the rule fails in ${failing.length} of ${cases.length} cases`;
  if (axes.length === 0)
    return `${tally}: ${listed(
      failing.map(({ row, form }) => [row, form].filter(Boolean).join(' in ')),
      most,
    )}`;
  const named = (side: 'bad' | 'good'): string =>
    axes
      .map(
        (each) => `${each.axis === 'row' ? `row${each[side].length > 1 ? 's' : ''} ` : ''}${listed(each[side], most)}`,
      )
      .join(', and in ');
  return `${tally}, only in ${named('bad')}; it passes in ${named('good')}`;
}
