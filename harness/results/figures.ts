import { type CaseResult, countsAsPass, EXAMPLE, TEST_FILE } from './model.js';

/** Rounds down, so 100% means all. */
export function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.floor((part * 100) / whole);
}

export interface Tally {
  readonly cases: number;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly flaky: number;
  readonly percent: number;
}

export interface AssertionTally {
  readonly planned: number;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly todo: number;
}

/** The classes of case, which no figure blends. */
export type CaseClass = 'spec' | 'observed' | 'roast' | 'example';

export function classOf({ kind, basis }: Pick<CaseResult, 'kind' | 'basis'>): CaseClass {
  return kind === TEST_FILE ? 'roast' : kind === EXAMPLE ? 'example' : basis;
}

export type Tallies = Readonly<Record<CaseClass, Tally>> & { readonly assertions: AssertionTally };

function tally(results: readonly CaseResult[]): Tally {
  const cases = results.length;
  const passed = results.filter(countsAsPass).length;
  const skipped = results.filter(({ status }) => status === 'skip').length;
  const flaky = results.filter(({ status }) => status === 'pass').length - passed;
  return { cases, passed, failed: cases - passed - skipped - flaky, skipped, flaky, percent: percent(passed, cases) };
}

export function tallies(results: readonly CaseResult[]): Tallies {
  const of = (wanted: CaseClass): Tally => tally(results.filter((each) => classOf(each) === wanted));
  const sum = (key: keyof AssertionTally): number =>
    results.reduce((total, each) => total + (each.assertions?.[key] ?? 0), 0);
  const assertions = {
    planned: sum('planned'),
    passed: sum('passed'),
    failed: sum('failed'),
    skipped: sum('skipped'),
    todo: sum('todo'),
  };
  return { spec: of('spec'), observed: of('observed'), roast: of('roast'), example: of('example'), assertions };
}

export function share(part: number, whole: number): string {
  return `${part}/${whole} (${percent(part, whole)}%)`;
}
