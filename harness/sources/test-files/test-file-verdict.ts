import { lastWords, statusOfFault } from '../../cases/excerpts.js';
import { describeEnding, type Outcome } from '../../engine/adapter.js';
import type { Assertions, Finding, Verdict } from '../../results/model.js';
import { toRanges } from '../../results/ranges.js';
import { clip, count } from '../../support/text.js';
import { readTap, type TestPoint } from './tap-stream.js';

const MOST_FINDINGS = 20;

function outcomeOf({ ok, todo, skip }: TestPoint): 'passed' | 'failed' | 'skipped' | 'todo' {
  if (todo) return 'todo';
  return ok ? (skip ? 'skipped' : 'passed') : 'failed';
}

/** prove's verdict, except that a file in which nothing passed is a skip, not a pass. */
export function judgeTestFile({ stdout, stderr, ending }: Outcome): Verdict {
  const { points, planned = 0, faults, skipReason } = readTap(stdout.toString());
  const numbered = points.map((point, at) => ({
    number: at + 1,
    name: point.name,
    outcome: outcomeOf(point),
  }));
  const having = (outcome: string): typeof numbered => numbered.filter((each) => each.outcome === outcome);
  const todoPassing = toRanges(points.flatMap(({ ok, todo }, at) => (ok && todo ? at + 1 : [])));
  const assertions: Assertions = {
    planned,
    passed: having('passed').length,
    failed: having('failed').length,
    skipped: having('skipped').length,
    todo: having('todo').length,
    passing: toRanges(having('passed').map(({ number }) => number)),
    ...(todoPassing && { todoPassing }),
  };
  const reasons = [
    ...(assertions.failed > 0 ? [`${count(assertions.failed, 'assertion')} failed`] : []),
    ...faults,
    ...(ending.kind === 'exit' && ending.code === 0 ? [] : [`the engine ${describeEnding(ending)}`]),
  ];
  if (reasons.length === 0) {
    if (assertions.passed > 0) return { status: 'pass', findings: [], assertions };
    const reason =
      points.length > 0 ? 'every assertion is skipped or todo' : clip(skipReason, 200) || 'the file plans no tests';
    return { status: 'skip', findings: [], reason, assertions };
  }
  const findings = having('failed')
    .slice(0, MOST_FINDINGS)
    .map(
      ({ number, name }): Finding => ({
        what: `assertion ${number}: ${name}`,
        expected: 'ok',
        got: 'not ok',
        ok: false,
      }),
    );
  const isCutShort = faults.length > 0 || ending.kind !== 'exit' || assertions.failed === 0;
  return {
    status: statusOfFault(ending),
    findings,
    reason: reasons.join('; '),
    assertions,
    ...lastWords(ending, stderr, isCutShort ? stdout : undefined, stdout),
  };
}
