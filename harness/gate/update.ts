import type { Results } from '../results/model.js';
import { writeAtomically } from '../support/files.js';
import { against, isFiltered, recorded } from './apply.js';
import { readBaseline } from './baseline.js';
import { baselineText } from './baseline-text.js';
import { baselineByIdsOf } from './former-ids.js';
import { failsRun, type Gated, goneStanding, standingOf } from './standing.js';

/**
 * Records a finished run in a baseline file, which is read anew so that an edit made meanwhile is kept.
 * Gives all that failed the gate before, and no longer does.
 */
export function updateBaseline(file: string, { engine, scope, cases }: Results): Gated[] {
  const baseline = baselineByIdsOf(cases, readBaseline(file, true));
  const after = recorded(baseline, cases, !isFiltered(scope));
  const dropped = scope?.dropped ?? [];
  const seen = new Map([...(after.seen ?? [])].filter(([id]) => !dropped.includes(id)));
  writeAtomically(file, baselineText(baseline, engine, { ...after, seen }));

  const accepted = cases.flatMap((each) => {
    const result = against(each, baseline);
    const standing = standingOf(result, true);
    return failsRun(standing) && !failsRun(standingOf(against(each, after), true)) ? [{ result, standing }] : [];
  });
  return [...accepted, ...dropped.map(goneStanding)];
}
