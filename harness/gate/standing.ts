import { classOf } from '../results/figures.js';
import type { CaseResult, Results } from '../results/model.js';
import { missingFrom } from '../results/ranges.js';

/** What a result means, given its baseline entry. */
export type Standing =
  | { readonly kind: 'passed' }
  | { readonly kind: 'skipped'; readonly note: string }
  /** Not a pass, but no reason to fail the run. */
  | { readonly kind: 'excused'; readonly note: string }
  /** A known failure that passes. It fails the run until the gain is recorded, so that it cannot be lost unseen. */
  | { readonly kind: 'fixed'; readonly note: string }
  | { readonly kind: 'broken'; readonly note: string };

export function standingOf(result: CaseResult, strict: boolean): Standing {
  const standing = gated(result);
  if (strict || classOf(result) !== 'observed') return standing;
  if (standing.kind === 'fixed') return { kind: 'passed' };
  return standing.kind === 'broken'
    ? { kind: 'excused', note: 'observed on Rakudo, and not promised by the language' }
    : standing;
}

function gated(result: CaseResult): Standing {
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
  if (status === 'pass') {
    return known
      ? { kind: 'fixed', note: 'a known failure now passes; record the gain with --update-baseline' }
      : { kind: 'passed' };
  }
  if (status === 'skip' && !lost) return { kind: 'skipped', note: result.reason ?? 'skipped' };
  if (!known) return { kind: 'broken', note: status === 'fail' ? 'failed' : status };
  if (status !== 'fail' && status !== 'skip' && status !== known.status)
    return { kind: 'broken', note: `a known ${known.status} became a ${status}` };
  if (lost) return { kind: 'broken', note: `a known failure no longer passes assertions ${lost}` };
  return { kind: 'excused', note: `known ${known.status === 'fail' ? 'failure' : known.status}${because}` };
}

export function failsRun({ kind }: Standing): boolean {
  return kind === 'broken' || kind === 'fixed';
}

export interface Gated {
  readonly result: CaseResult;
  readonly standing: Standing;
}

export function standings({ cases, scope }: Results): Gated[] {
  return cases.map((result) => ({ result, standing: standingOf(result, scope?.strict ?? false) }));
}

/** Whether the run is good: exit status 0 rather than 1. */
export function passesGate(results: Results): boolean {
  return !standings(results).some(({ standing }) => failsRun(standing));
}
