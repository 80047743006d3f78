import { classOf } from '../results/figures.js';
import type { CaseResult, Results } from '../results/model.js';
import { missingFrom } from '../results/ranges.js';
import { RoasteryError } from '../support/errors.js';
import { against, NO_BASELINE, recorded } from './apply.js';
import { didRun, isLeftOutOnRequest } from './evidence.js';
import { goneFrom } from './merge.js';
import { RECORD_THE_GAIN, type Standing, standingOf, wasPlainFailure } from './standing.js';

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
  /** Cases that do worse, but are not the same in both runs. */
  readonly edited: readonly Change[];
  /** The ids of the files that ran in the old run, and no longer exist. */
  readonly gone: readonly string[];
  /** Changes that decide nothing: observed cases without `strict`, and cases known to end in several ways. */
  readonly others: readonly Change[];
  readonly onlyOld: readonly CaseResult[];
  readonly onlyNew: readonly CaseResult[];
}

/** The plainest ways to do worse, and all that results without digests can show. */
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

/** What the gate would say of `after`, with a baseline recorded from `before`. */
function byTheGate(before: CaseResult, after: CaseResult): Standing | undefined {
  const digest = before.digest ?? after.digest;
  if (!digest || !didRun(before)) return undefined;
  return standingOf(against(after, recorded(NO_BASELINE, [{ ...before, digest }], true)), true);
}

/** Why a change decides nothing, if it does not. */
function excuseFor(before: CaseResult, after: CaseResult, strict: boolean): string | undefined {
  const known = after.known ?? before.known;
  const isLoss = after.digest && after.status === 'skip';
  if ([before, after].some((each) => each.known?.status === 'flaky') && after.status !== 'crash' && !isLoss)
    return 'flaky';
  if (known?.endings && standingOf({ ...after, known }, true).kind === 'excused') return 'a listed ending';
  if (after.digest && isLeftOutOnRequest(after)) return '--quick';
  return classOf(after) === 'observed' && !strict ? 'observed' : undefined;
}

type Group = 'regressions' | 'gains' | 'edited' | 'others';

function changeOf(before: CaseResult, after: CaseResult, strict: boolean): { group: Group; note: string } | undefined {
  const standing = byTheGate(before, after);
  const said = (kind: 'broken' | 'fixed'): string | undefined =>
    standing?.kind === kind ? standing.note.replace(`; ${RECORD_THE_GAIN}`, '') : undefined;
  const isEdited = !!before.digest && !!after.digest && before.digest !== after.digest;
  const ending = `${before.status} → ${after.status}`;
  const tally = after.assertions ? `, ${before.assertions?.passed ?? 0} → ${after.assertions.passed} assertions` : '';
  const [worse, better] = isEdited
    ? [said('broken') && ending + tally, said('fixed') && ending + tally]
    : [
        worsening(before, after) ?? (said('broken') && (before.status === after.status ? said('broken') : ending)),
        improvement(before, after) ?? said('fixed'),
      ];
  const note = worse ?? better;
  if (note === undefined) return undefined;
  const excuse = excuseFor(before, after, strict);
  if (excuse) return { group: 'others', note: `${note} (${excuse})` };
  return { group: worse ? (isEdited ? 'edited' : 'regressions') : 'gains', note };
}

/** Whether the new run may stand in for the old: exit status 0 rather than 1. */
export function isNoWorse({ regressions, edited, gone }: Comparison): boolean {
  return regressions.length + edited.length + gone.length === 0;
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
  const changes: Record<Group, Change[]> = { regressions: [], gains: [], edited: [], others: [] };
  for (const { before, after } of shared) {
    const isAsBefore = !before.digest && before.status === 'fail' && wasPlainFailure(after);
    const change = changeOf(before, isAsBefore ? { ...after, status: 'fail' } : after, strict);
    if (change) changes[change.group].push({ before, after, note: change.note });
  }
  const onlyOld = old.cases.filter(({ id }) => !later.has(id));
  return {
    old,
    new: current,
    shared,
    ...changes,
    gone: goneFrom(current, recorded(NO_BASELINE, old.cases, true).seen),
    onlyOld,
    onlyNew: current.cases.filter(({ id }) => !earlier.has(id)),
  };
}
