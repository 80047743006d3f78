import { classOf } from '../results/figures.js';
import type { CaseResult, Results } from '../results/model.js';
import { missingFrom } from '../results/ranges.js';
import { RoasteryError } from '../support/errors.js';

export interface Change {
  readonly before: CaseResult;
  readonly after: CaseResult;
  readonly note: string;
}

export interface Comparison {
  readonly old: Results;
  readonly new: Results;
  /** The cases that both runs have, as they went in each. */
  readonly shared: readonly Omit<Change, 'note'>[];
  readonly regressions: readonly Change[];
  readonly gains: readonly Change[];
  /** Changes that decide nothing: observed cases without `strict`, and cases listed as flaky. */
  readonly others: readonly Change[];
  readonly onlyOld: readonly CaseResult[];
  readonly onlyNew: readonly CaseResult[];
}

/** How `after` is worse than `before`, if it is. The rules are the gate's. */
function worsening(before: CaseResult, after: CaseResult): string | undefined {
  const faulted = after.status === 'crash' || after.status === 'timeout';
  if (before.status !== after.status && (before.status === 'pass' || (before.status === 'fail' && faulted)))
    return `${before.status} → ${after.status}`;
  const lost =
    before.assertions &&
    after.assertions &&
    after.status !== 'pass' &&
    missingFrom(after.assertions.passing, before.assertions.passing);
  return lost ? `lost assertions ${lost}` : undefined;
}

function improvement(before: CaseResult, after: CaseResult): string | undefined {
  if (after.status === 'pass' && before.status !== 'pass') return `${before.status} → pass`;
  const won = before.assertions && after.assertions && missingFrom(before.assertions.passing, after.assertions.passing);
  return won ? `gained assertions ${won}` : undefined;
}

export function compare(old: Results, current: Results, strict = false): Comparison {
  const earlier = new Map(old.cases.map((each) => [each.id, each]));
  const later = new Set(current.cases.map(({ id }) => id));
  const shared = current.cases.flatMap((after) => {
    const before = earlier.get(after.id);
    return before ? [{ before, after }] : [];
  });
  if (shared.length === 0)
    throw new RoasteryError('the two results have no case in common, so nothing can be compared');
  const changes = { regressions: [] as Change[], gains: [] as Change[], others: [] as Change[] };
  for (const { before, after } of shared) {
    const worse = worsening(before, after);
    const note = worse ?? improvement(before, after);
    if (note === undefined) continue;
    const flaky = [before, after].some(({ known }) => known?.status === 'flaky') && after.status !== 'crash';
    const aside = flaky ? 'flaky' : classOf(after) === 'observed' && !strict ? 'observed' : undefined;
    changes[aside ? 'others' : worse ? 'regressions' : 'gains'].push({
      before,
      after,
      note: aside ? `${note} (${aside})` : note,
    });
  }
  const onlyOld = old.cases.filter(({ id }) => !later.has(id));
  return {
    old,
    new: current,
    shared,
    ...changes,
    onlyOld,
    onlyNew: current.cases.filter(({ id }) => !earlier.has(id)),
  };
}
