import { classOf } from '../results/figures.js';
import { type CaseResult, isUnsteady, type Known, type Results, type Status, TEST_FILE } from '../results/model.js';
import { missingFrom } from '../results/ranges.js';
import { didRun, evidenceOf, gainOf, isLeftOutOnRequest, lossOf, showsNoLess } from './evidence.js';

/** What a result means, given its baseline entry. */
export type Standing =
  | { readonly kind: 'passed' }
  | { readonly kind: 'skipped'; readonly note: string }
  /** Not a pass, but no reason to fail the run. */
  | { readonly kind: 'excused'; readonly note: string }
  /** A gain. It fails the run until it is recorded, so that it cannot be lost unseen. */
  | { readonly kind: 'fixed'; readonly note: string }
  | { readonly kind: 'broken'; readonly note: string };

export const RECORD_THE_GAIN = 'record the gain with --update-baseline';

export function standingOf(result: CaseResult, strict: boolean): Standing {
  const standing = isEdited(result) ? afterEdit(result) : byRecord(result);
  if (strict || classOf(result) !== 'observed') return standing;
  if (standing.kind === 'fixed') return { kind: 'passed' };
  return standing.kind === 'broken'
    ? { kind: 'excused', note: 'observed on Rakudo, and not promised by the language' }
    : standing;
}

/** New or changed since the baseline was recorded, so that a difference cannot be laid on the engine. */
export function isEdited({ since }: CaseResult): boolean {
  return since === 'new' || since === 'changed';
}

function accepts({ status, endings }: Known, ending: Status): boolean {
  return endings ? endings.some((each) => each === ending) : ending === 'fail' || ending === status;
}

/** Release 0.1 took a crash without a signal, such as a panic, for a plain failure, and recorded it so. */
export function wasPlainFailure({ status, exit }: CaseResult): boolean {
  return status === 'crash' && exit !== undefined;
}

/** By the entry alone: all that there is to go by in a baseline without `seen`. */
function byEntry(result: CaseResult): Standing {
  const { status, known, assertions, attempts = 1 } = result;
  const why = [known?.reason, known?.link].filter(Boolean).join(' ');
  const because = why && `: ${why}`;
  const lost = assertions && known?.passing ? missingFrom(assertions.passing, known.passing) : '';

  if (known?.status === 'flaky' && status !== 'skip') {
    if (status === 'pass') return { kind: 'excused', note: `flaky, passed on attempt ${attempts}${because}` };
    return {
      kind: 'broken',
      note:
        status === 'crash'
          ? 'listed as flaky, but it crashed'
          : `listed as flaky, but no attempt of ${attempts} passed`,
    };
  }
  if (status === 'pass' && !known?.endings?.includes('pass'))
    return known ? { kind: 'fixed', note: `a known failure now passes; ${RECORD_THE_GAIN}` } : { kind: 'passed' };
  if (status === 'skip' && !lost && !(known?.endings && assertions))
    return { kind: 'skipped', note: result.reason ?? 'skipped' };
  if (!known) return { kind: 'broken', note: status === 'fail' ? 'failed' : status };
  const expected = known.endings?.join(' or ');
  const isAsRecorded = known.status === 'fail' && !expected && !result.since && wasPlainFailure(result);
  if ((status !== 'skip' || expected) && !accepts(known, status) && !isAsRecorded)
    return { kind: 'broken', note: `a known ${expected ?? known.status} became a ${status}` };
  const other = (['crash', 'timeout', 'fail'] as const).find((each) => result.varied?.[each] && !accepts(known, each));
  if (other && !isAsRecorded)
    return { kind: 'broken', note: `a known ${expected ?? known.status} is at times a ${other}` };
  if (lost) return { kind: 'broken', note: `a known failure no longer passes assertions ${lost}` };
  return {
    kind: 'excused',
    note: `known ${expected ?? (known.status === 'fail' ? 'failure' : known.status)}${because}`,
  };
}

/** By the entry, and then by all that the case showed when it was recorded. */
function byRecord(result: CaseResult): Standing {
  const standing = byEntry(result);
  const { status, since, before, known, assertions, reason } = result;
  if (!since || failsRun(standing) || known?.status === 'skip' || isLeftOutOnRequest(result)) return standing;
  const hadRun = before ? before.ran > 0 || known !== undefined : since !== 'new';
  if (status === 'skip' && !didRun(result))
    return hadRun ? { kind: 'broken', note: `no longer runs: ${reason}` } : standing;
  if (!before || !assertions) return standing;
  if (status === 'skip' && (known || before.passing)) return { kind: 'broken', note: `now skips itself: ${reason}` };

  // A file that ends in several ways is held to what it showed in a pass, when it passes.
  const unsteady = isUnsteady(known);
  if (unsteady && !(status === 'pass' && before.passing)) return standing;
  const [then, now] = [{ ...before, passing: before.passing ?? known?.passing }, evidenceOf(assertions)];
  const loss = lossOf(then, now);
  if (loss) return { kind: 'broken', note: loss };
  const gain = !unsteady && gainOf(then, now);
  return gain ? { kind: 'fixed', note: `${gain}; ${RECORD_THE_GAIN}` } : standing;
}

/** An edit may hide a regression, so a case that does worse still fails the run. It is only named differently. */
function afterEdit(result: CaseResult): Standing {
  const { kind, status, since, before, known, assertions } = result;
  const edit = `the ${kind === TEST_FILE ? 'test file' : 'case'} ${since === 'new' ? 'is new' : 'changed'} since the baseline was recorded`;
  const standing = byRecord(result);
  if (status === 'pass' && assertions && !known) {
    if (before && !before.passing) return { kind: 'fixed', note: `${edit}, and now passes; ${RECORD_THE_GAIN}` };
    if (showsNoLess(before, evidenceOf(assertions))) return { kind: 'passed' };
  } else if (status === 'pass' && standing.kind === 'fixed') {
    return { kind: 'fixed', note: `${edit}, and now passes; ${RECORD_THE_GAIN}` };
  } else if (!failsRun(standing) && (!assertions || isUnsteady(known) || evidenceOf(assertions).ran === before?.ran)) {
    return standing;
  }
  const ending = { pass: 'passes', fail: 'fails', crash: 'crashes', timeout: 'times out', skip: 'is skipped' }[status];
  const { passed, failed, skipped, todo } = assertions ?? {};
  const tally = assertions ? ` (${passed} passed, ${failed} failed, ${skipped} skipped, ${todo} todo)` : '';
  return { kind: 'broken', note: `${edit}, and ${ending}${tally}; to accept that, use --update-baseline` };
}

export function failsRun({ kind }: Standing): boolean {
  return kind === 'broken' || kind === 'fixed';
}

export interface Gated {
  readonly result: CaseResult;
  readonly standing: Standing;
}

/** A recorded file that is gone has no result. This stands in for one, so that every report can show the loss. */
export function goneStanding(id: string): Gated {
  const common = {
    id,
    name: id,
    kind: TEST_FILE,
    section: '',
    features: [],
    findings: [],
    file: '',
    line: 1,
    index: 0,
  };
  return {
    result: { ...common, basis: 'spec', status: 'skip', since: 'gone' },
    standing: { kind: 'broken', note: 'the file no longer runs: it is gone; if that is meant, use --update-baseline' },
  };
}

export function standings({ cases, scope }: Results): Gated[] {
  return [
    ...cases.map((result) => ({ result, standing: standingOf(result, scope?.strict ?? false) })),
    ...(scope?.gone ?? []).map(goneStanding),
  ];
}

/** Whether the run is good: exit status 0 rather than 1. */
export function passesGate(results: Results): boolean {
  return !standings(results).some(({ standing }) => failsRun(standing));
}
