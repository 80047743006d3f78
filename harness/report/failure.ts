import { structuredPatch } from 'diff';
import { type CaseResult, type Finding, type Results, TEST_FILE } from '../results/model.js';
import { invocation } from '../support/invocation.js';
import { LIMITS } from '../support/limits.js';
import { clip, shellWord, visible } from '../support/text.js';
import { COLUMNS, commandLines, firstLines, fitLine, wrapped } from './columns.js';

export function wrongFindings({ findings }: CaseResult): Finding[] {
  return findings.filter(({ ok }) => !ok);
}

/** A unified diff, as lines that are safe to print. */
export function diffLines(expected: string, got: string): string[] {
  const patch = structuredPatch('', '', `${expected}\n`, `${got}\n`, '', '', { context: 3, maxEditLength: 500 });
  const lines = patch?.hunks.flatMap((hunk, at) => (at > 0 ? ['@@', ...hunk.lines] : hunk.lines)) ?? [
    '(too different to show)',
  ];
  return ['--- expected', '+++ got', ...clip(lines.join('\n'), 2 * LIMITS.shownCharacters).split('\n')].map((line) =>
    visible(line),
  );
}

export function placeOf({ file, line }: CaseResult): string {
  return `${file}:${line}`;
}

/** The paths of the run let `repro` find a case that is not in the bundled suite. */
function reproWords({ id, file }: CaseResult, { scope }: Results): string[] {
  const words = [id, ...(scope?.paths.length === 0 || !file ? [] : [file])];
  return [...invocation().split(' '), 'repro', ...(words.some((word) => word.startsWith('-')) ? ['--'] : []), ...words];
}

export function reproCommand(result: CaseResult, run: Results): string {
  return reproWords(result, run).map(shellWord).join(' ');
}

/** As in "2 pass, 1 fail". */
export function variationText({ varied = {} }: CaseResult): string {
  const endings = Object.entries(varied).sort(([, a], [, b]) => b - a);
  const text = endings.map(([status, times]) => `${times} ${status}`).join(', ');
  return endings.length === 1 ? `${text}, with different assertions passing` : text;
}

/** When the case stopped, that it went no further says nothing more. */
function tellingFindings(result: CaseResult): Finding[] {
  return wrongFindings(result).filter(({ got }) => !result.reason || got !== '(not reached)');
}

function hasLines({ expected, got }: Finding): boolean {
  return [expected, got].some((text) => /\n[\s\S]/.test(text));
}

function indented(text: string): string[] {
  return text.split('\n').map((line) => `  ${visible(line.replaceAll('\t', '  '))}`);
}

function opening(result: CaseResult): string[] {
  const { reason, stop, varied } = result;
  return [
    ...(varied ? [`its repeats varied: ${variationText(result)}`] : []),
    ...(reason ? [visible(reason)] : []),
    ...(stop?.text ? [`  at: ${visible(stop.text)}`] : []),
  ];
}

/** What went wrong in a case, as plain lines. */
export function failureLines(result: CaseResult, run: Results): string[] {
  const findings = tellingFindings(result).flatMap((finding) => {
    const { what, expected, got } = finding;
    if (result.kind === TEST_FILE) return [visible(what)];
    const diff = hasLines(finding) ? diffLines(expected, got).map((line) => `  ${line}`) : [];
    return [visible(what), `  expected: ${visible(expected)}`, `       got: ${visible(got)}`, ...diff];
  });
  return [
    ...opening(result),
    ...findings,
    ...(result.stdout ? ['the engine printed', ...indented(result.stdout)] : []),
    ...(result.stderr ? ['the engine said', ...indented(result.stderr)] : []),
    ...(result.source ? [`source: ${visible(result.source)}`] : []),
    ...(result.since === 'gone' ? [] : [visible(reproCommand(result, run))]),
  ];
}

function briefFinding(finding: Finding, width: number): string[] {
  const what = fitLine(visible(finding.what), width);
  if (hasLines(finding)) {
    const diff = diffLines(finding.expected, finding.got).map((line) => fitLine(`  ${line}`, width));
    return [what, ...firstLines(diff, 10, '  ')];
  }
  const [expected, got] = [visible(finding.expected), visible(finding.got)];
  const room = width - '  expected: '.length;
  let same = 0;
  while (same < got.length && got[same] === expected[same]) same++;
  const from = Math.max(expected.length, got.length) > room && same > room / 2 ? same - Math.floor(room / 4) : 0;
  const part = (text: string): string => fitLine((from > 0 ? '…' : '') + text.slice(from).toWellFormed(), room);
  return [what, `  expected: ${part(expected)}`, `       got: ${part(got)}`];
}

/** The same in a few lines of a terminal, each beginning with `indent`. */
export function briefFailureLines(result: CaseResult, run: Results, indent: string): string[] {
  const width = COLUMNS - indent.length;
  const wrong = tellingFindings(result);
  const most = result.kind === TEST_FILE ? 3 : 2;
  const findings = wrong
    .slice(0, most)
    .flatMap((each) => (result.kind === TEST_FILE ? fitLine(visible(each.what), width) : briefFinding(each, width)));
  const said = (title: string, text: string | undefined): string[] => {
    const lines = text ? indented(text).flatMap((line) => wrapped(line, width)) : [];
    return text ? [title, ...firstLines(lines, 5, '  ')] : [];
  };
  // A test file's comments repeat its failed assertions, and would push out the error that ended it.
  const stderr = (result.kind === TEST_FILE && result.stderr?.replace(/^ *#.*\n?/gm, '').trim()) || result.stderr;
  const lines = [
    ...opening(result).flatMap((line) => firstLines(wrapped(line, width), 3, '  ')),
    ...findings,
    ...(wrong.length > most ? [`… and ${wrong.length - most} more`] : []),
    ...(result.stderr ? [] : said('the engine printed', result.stdout)),
    ...said('the engine said', stderr),
    ...(result.source ? firstLines(wrapped(`source: ${visible(result.source)}`, width), 3, '  ') : []),
  ];
  return [...lines.map((line) => indent + line), ...commandLines(reproWords(result, run), indent)];
}
