// Triage, for a person and as JSON.
import { standings } from '../gate/standing.js';
import type { CaseResult, Results } from '../results/model.js';
import { countRules } from '../results/rules.js';
import { invocation } from '../support/invocation.js';
import { count, shellWord, visible } from '../support/text.js';
import { type Cause, largestFirst, smallestOf, triage } from '../triage/triage.js';
import { COLUMNS, commandLines, firstLines, fitEnd, fitLine, wrapped } from './columns.js';
import { briefFailureLines, placeOf } from './failure.js';

/** Where results are stored: the path that `triage` takes, and the flags by which `run` finds them. */
export interface Stored {
  readonly path: string;
  readonly flags: readonly string[];
}

export function causeWords({ key }: Cause, { scope }: Results, { flags }: Pick<Stored, 'flags'>): string[] {
  return [...invocation().split(' '), 'run', ...(scope?.flags ?? []), ...flags, '--cause', key];
}

const decided = new WeakMap<Results, Cause[]>();

/** The causes of what fails the gate, with those cases alone. Several reports of one run ask for them. */
export function causesOfFailing(results: Results): Cause[] {
  const earlier = decided.get(results);
  if (earlier) return earlier;
  const broken = new Set(
    standings(results).flatMap(({ result, standing }) => (standing.kind === 'broken' ? result : [])),
  );
  const causes = (broken.size > 0 ? triage(results.cases) : [])
    .map((cause) => ({ ...cause, cases: cause.cases.filter((each) => broken.has(each)) }))
    .filter(({ cases }) => cases.length > 0)
    .sort(largestFirst);
  decided.set(results, causes);
  return causes;
}

function casesOf(causes: readonly Cause[]): CaseResult[] {
  return causes.flatMap(({ cases }) => cases);
}

const TOP = 10;

/** A title, and a line for each of the largest causes. Nothing if no failure fails the run. */
export function topCauseLines(results: Results, width = Number.POSITIVE_INFINITY): string[] {
  const causes = causesOfFailing(results);
  if (causes.length === 0) return [];
  const failures = count(casesOf(causes).length, 'failure');
  const digits = String(causes[0]?.cases.length).length;
  return [
    causes.length > TOP ? `Top ${TOP} of the ${causes.length} causes of ${failures}:` : `Top causes of ${failures}:`,
    ...causes
      .slice(0, TOP)
      .map(({ cases, text }) => fitLine(`  ${String(cases.length).padStart(digits)}  ${visible(text)}`, width)),
  ];
}

export function nextStepLines(results: Results, stored: Stored): string[] {
  const [first] = causesOfFailing(results);
  if (!first) return [];
  return [
    'To see each with its smallest case, and to run the first:',
    ...commandLines([...invocation().split(' '), 'triage', stored.path], '  '),
    ...commandLines(causeWords(first, results, stored), '  '),
  ];
}

function tallyText(cases: readonly CaseResult[]): string {
  const [rules, known] = [countRules(cases), cases.filter((each) => each.known).length];
  const ofRules = rules < cases.length ? ` of ${count(rules, 'rule')}` : '';
  return `${count(cases.length, 'case')}${ofRules}${known > 0 ? `, ${known} known` : ''}`;
}

function causeLines(cause: Cause, rank: number, results: Results, stored: Stored): string[] {
  const smallest = smallestOf(cause);
  if (!smallest) return [];
  const code = smallest.code?.trimEnd().split('\n') ?? [];
  return [
    ...wrapped(`${rank}. ${visible(cause.text)}`),
    `   ${tallyText(cause.cases)}`,
    ...commandLines(causeWords(cause, results, stored), '   '),
    ...firstLines(wrapped(`   smallest: ${visible(smallest.name)}`), 2, '     '),
    ...(smallest.file ? [`     ${fitEnd(visible(placeOf(smallest)), COLUMNS - 5)}`] : []),
    ...firstLines(
      code.map((line) => fitLine(`     | ${visible(line.replaceAll('\t', '  '))}`.trimEnd())),
      10,
      '     ',
    ),
    ...briefFailureLines(smallest, results, '     '),
    '',
  ];
}

export function triageText(
  causes: readonly Cause[],
  results: Results,
  label: string,
  stored: Stored,
  most: number,
): string {
  const rest = causes.slice(most);
  const head =
    causes.length > 0
      ? `${count(causes.length, 'cause')} of failure in ${tallyText(casesOf(causes))}`
      : 'nothing failed';
  const lines = [
    ...wrapped(`${visible(label)}: ${head}`),
    ...(causes.length > 0 ? [''] : []),
    ...causes.slice(0, most).flatMap((cause, at) => causeLines(cause, at + 1, results, stored)),
    ...(rest.length > 0
      ? [`And ${count(rest.length, 'more cause')}, of ${count(casesOf(rest).length, 'case')}; --all shows them.`]
      : []),
  ];
  return `${lines.join('\n').trimEnd()}\n`;
}

/** A cause to a line. */
export function triageJson(causes: readonly Cause[], results: Results, stored: Stored): string {
  const lines = causes.map((cause) =>
    JSON.stringify({
      cause: cause.text,
      kind: cause.kind,
      key: cause.key,
      rules: countRules(cause.cases),
      smallest: smallestOf(cause)?.id,
      command: causeWords(cause, results, stored).map(shellWord).join(' '),
      cases: cause.cases.map(({ id }) => id),
    }),
  );
  return lines.length > 0 ? `[\n${lines.join(',\n')}\n]\n` : '[]\n';
}
