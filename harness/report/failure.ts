import { structuredPatch } from 'diff';
import { type CaseResult, type Finding, type Results, TEST_FILE } from '../results/model.js';
import { invocation } from '../support/invocation.js';
import { LIMITS } from '../support/limits.js';
import { clip, shellWord, visible } from '../support/text.js';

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
export function reproCommand({ id, file }: CaseResult, { scope }: Results): string {
  const words = [id, ...(scope?.paths.length === 0 || !file ? [] : [file])];
  return `${invocation()} repro ${words.some((word) => word.startsWith('-')) ? '-- ' : ''}${words.map(shellWord).join(' ')}`;
}

/** What went wrong in a case, as plain lines. */
export function failureLines(result: CaseResult, run: Results): string[] {
  const indented = (text: string): string[] => text.split('\n').map((line) => `  ${visible(line, '\t')}`);
  const findings = wrongFindings(result).flatMap(({ what, expected, got }) => {
    if (result.kind === TEST_FILE) return [visible(what)];
    const diff = diffLines(expected, got).map((line) => `  ${line}`);
    return [visible(what), `  expected: ${visible(expected)}`, `       got: ${visible(got)}`, ...diff];
  });
  return [
    ...(result.reason ? [visible(result.reason)] : []),
    ...findings,
    ...(result.stdout ? ['the engine printed', ...indented(result.stdout)] : []),
    ...(result.stderr ? ['the engine said', ...indented(result.stderr)] : []),
    ...(result.since === 'gone' ? [] : [visible(reproCommand(result, run))]),
  ];
}
