// TAP version 13, with diagnostics in the small subset of YAML that prove 3.44 reads:
// one level of keys, double-quoted strings on one line, and `|` blocks with no indentation indicator.
import { goneStanding, type Standing, standingOf } from '../gate/standing.js';
import { type CaseResult, type Finding, type Results, runLabel } from '../results/model.js';
import { LIMITS } from '../support/limits.js';
import { clip, visible } from '../support/text.js';
import { topCauseLines } from './causes-text.js';
import { diffLines, placeOf, reproCommand, variationText, wrongFindings } from './failure.js';
import { needsNote, summaryLines } from './summary.js';

/** A `#` would start a directive, and a closing `{` a subtest. */
function description(text: string): string {
  return visible(clip(text, LIMITS.shownCharacters))
    .replace(/\{(?=\s*$)/, '\\u007b')
    .replace(/[\\#]/g, '\\$&');
}

function quoted(text: string): string {
  const json = JSON.stringify(clip(text, 3 * LIMITS.shownCharacters).toWellFormed());
  return json.replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function diagnostics(result: CaseResult, standing: Standing, run: Results): string {
  const wrong = wrongFindings(result);
  const side = (pick: (finding: Finding) => string): string =>
    wrong.map((each) => (wrong.length > 1 ? `${each.what}: ${pick(each)}` : pick(each))).join('\n');
  const [expected, got] = [side((each) => each.expected), side((each) => each.got)];
  const fields = {
    id: result.id,
    at: placeOf(result),
    status: result.status,
    gate: standing.kind === 'broken' && needsNote(result) ? standing.note : undefined,
    message: result.reason ?? wrong.map(({ what }) => what).join(', '),
    ...(wrong.length > 0 ? { expected, got } : {}),
    code: result.stop?.text,
    varied: result.varied && variationText(result),
    stdout: result.stdout,
    stderr: result.stderr,
    source: result.source,
    repro: reproCommand(result, run),
  };
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}: ${quoted(value)}`,
  );
  const diff = wrong.length > 0 ? ['diff: |', ...diffLines(expected, got).map((line) => `  ${line}`)] : [];
  return ['---', ...lines, ...diff, '...'].map((line) => `  ${line}\n`).join('');
}

export function tapHead(run: Results, total: number): string {
  return `TAP version 13\n1..${total + (run.scope?.gone?.length ?? 0)}\n${tapComment(`engine: ${runLabel(run)}`)}`;
}

export function tapPoint(result: CaseResult, number: number, run: Results): string {
  const standing = standingOf(result, run.scope?.strict ?? false);
  const ok = standing.kind !== 'broken' && (result.status === 'pass' || result.status === 'skip');
  const directive =
    standing.kind === 'passed' || standing.kind === 'broken'
      ? ''
      : ` # ${standing.kind === 'skipped' ? 'SKIP' : 'TODO'} ${description(standing.note)}`;
  return `${ok ? 'ok' : 'not ok'} ${number} - ${description(result.name)}${directive}\n${ok ? '' : diagnostics(result, standing, run)}`;
}

function tapComment(text: string): string {
  return `# ${visible(text)}\n`;
}

/** A file that is gone has a failing point of its own, so that prove agrees with the gate. */
export function tapFoot(results: Results): string {
  const gone = (results.scope?.gone ?? []).map(goneStanding).map(({ result, standing }, at) => {
    const point = `not ok ${results.cases.length + at + 1} - ${description(result.name)}\n`;
    return point + ('note' in standing ? `  ---\n  gate: ${quoted(standing.note)}\n  ...\n` : '');
  });
  return [...gone, ...[...topCauseLines(results), ...summaryLines(results)].map(tapComment)].join('');
}

export function tapBailOut(why: string): string {
  return `Bail out! ${visible(why)}\n`;
}

export function tapText(results: Results): string {
  return (
    tapHead(results, results.cases.length) +
    results.cases.map((each, at) => tapPoint(each, at + 1, results)).join('') +
    tapFoot(results)
  );
}
