import { percent } from './figures.js';
import { type CaseResult, TEST_FILE } from './model.js';

/** Assertions against what the files' own text declares: a denominator that no engine moves. */
export interface DeclaredTally {
  readonly declared: number;
  /** In the files that declare a count. */
  readonly passed: number;
  readonly percent: number;
  /** Files that declare none, and so are in none of the figures above. */
  readonly filesWithout: number;
}

/** Each assertion that did not pass costs one, even if the engine ran more than were declared. */
function earned(declared: number, { assertions }: CaseResult): number {
  if (!assertions) return 0;
  const { planned, passed, failed, skipped, todo } = assertions;
  const expected = Math.max(declared, planned, passed + failed + skipped + todo);
  return Math.max(0, declared - (expected - passed));
}

export function declaredTally(results: readonly CaseResult[]): DeclaredTally {
  const sum = { declared: 0, passed: 0, filesWithout: 0 };
  for (const each of results.filter(({ kind }) => kind === TEST_FILE)) {
    if (typeof each.declared !== 'number') sum.filesWithout++;
    sum.declared += each.declared ?? 0;
    sum.passed += earned(each.declared ?? 0, each);
  }
  return { ...sum, percent: percent(sum.passed, sum.declared) };
}
