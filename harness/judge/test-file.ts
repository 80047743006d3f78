import { Parser, type Result } from 'tap-parser';
import { describeEnding, type Outcome } from '../engine/adapter.js';
import type { Assertions, Finding, Verdict } from '../results/model.js';
import { toRanges } from '../results/ranges.js';
import { clip, count } from '../support/text.js';
import { excerptOf, statusOfFault } from './spec-case.js';

const MOST_FINDINGS = 20;

/**
 * The lines that prove reads, spelled so that tap-parser reads them alike. prove ignores a subtest's indented
 * lines (its parent's line decides), takes a directive only from the first unescaped #, and knows no `{` subtests.
 */
function asProveReadsIt(line: string): string[] {
  if (/^\s*Bail out!/.test(line)) return [line.trim()];
  const [, planned, skip] = /^1\.\.(\d+)\s*(#\s*SKIP.*)?$/i.exec(line) ?? [];
  if (planned) return [`1..${planned}${skip ? ` ${skip}` : ''}`];
  const [, ok, number = '', rest = ''] = /^((?:not )?ok)\b\s*(\d+)?\s*(.*)$/s.exec(line) ?? [];
  if (!ok) return [];
  const [, name = rest, directive] = /^((?:[^\\#]|\\.)*)#\s*(SKIP|TODO\b)/i.exec(rest.slice(0, 10_000)) ?? [];
  const plain = clip(name.replace(/^- ?/, '').replace(/\\(?=#)/g, ''), 200)
    .replace(/[\\#]/g, '\\$&')
    .replace(/[\r\u2028\u2029]/g, ' ');
  return [`${ok}${number && ` ${number}`} - (${plain.trim()})${directive ? ` # ${directive}` : ''}`];
}

interface Tap {
  readonly points: readonly Result[];
  readonly planned: number | undefined;
  /** Why the stream as a whole is unsound. */
  readonly faults: readonly string[];
  readonly skipReason: string;
}

function readTap(stdout: string): Tap {
  const raw = stdout.split(/\r?\n/);
  const lines = raw.flatMap(asProveReadsIt);
  const plans = lines.filter((line) => line.startsWith('1..'));
  const faults: string[] = [];
  const points: Result[] = [];

  // The plan is judged here, so that tap-parser reports every test point, even those beyond it.
  const parser = new Parser({ strict: false });
  parser.on('assert', (point: Result) => points.push(point));
  parser.on('bailout', (why: string) => faults.push(`bailed out${why && `: ${clip(why, 200)}`}`));
  parser.end(`${lines.filter((line) => !line.startsWith('1..')).join('\n')}\n`);

  const [plan] = plans;
  const planned = plan === undefined ? undefined : Number.parseInt(plan.slice(3), 10);
  const place = lines.indexOf(plan ?? '');
  if (plans.length !== 1) faults.push(plan ? 'more than one plan' : 'no plan');
  else if (planned !== points.length) faults.push(`planned ${count(planned ?? 0, 'test')} but ran ${points.length}`);
  else if (place > 0 && place < lines.length - 1) faults.push('the plan stands between tests');
  const numbers = lines.flatMap((line) => /^(?:not )?ok (\d*)/.exec(line)?.slice(1) ?? []);
  if (numbers.some((number, at) => number !== '' && Number(number) !== at + 1))
    faults.push('tests are out of sequence');
  const version = raw.map((line) => /^TAP\s+version\s+(\d+)\s*$/i.exec(line)?.[1]).find(Boolean);
  if (version && version !== '13') faults.push(`TAP version ${version}, which prove does not read`);
  return { points, planned, faults, skipReason: plan?.replace(/^[^#]*(#\s*SKIP\S*\s*)?/i, '') ?? '' };
}

function outcomeOf({ ok, todo, skip }: Result): 'passed' | 'failed' | 'skipped' | 'todo' {
  if (todo) return 'todo';
  return ok ? (skip ? 'skipped' : 'passed') : 'failed';
}

/** prove's verdict, except that a file in which nothing passed is a skip, not a pass. */
export function judgeTestFile({ stdout, stderr, ending }: Outcome): Verdict {
  const { points, planned = 0, faults, skipReason } = readTap(stdout.toString());
  const numbered = points.map((point, at) => ({
    number: at + 1,
    name: point.name.slice(1, -1),
    outcome: outcomeOf(point),
  }));
  const having = (outcome: string): typeof numbered => numbered.filter((each) => each.outcome === outcome);
  const assertions: Assertions = {
    planned,
    passed: having('passed').length,
    failed: having('failed').length,
    skipped: having('skipped').length,
    todo: having('todo').length,
    passing: toRanges(having('passed').map(({ number }) => number)),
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
  const said = excerptOf(stderr);
  return {
    status: statusOfFault(ending),
    findings,
    reason: reasons.join('; '),
    assertions,
    ...(said ? { stderr: said } : {}),
  };
}
