// What a person is told about a baseline, beside the run's own report.
import { against } from '../gate/apply.js';
import type { Baseline } from '../gate/baseline.js';
import { type Gated, standingOf, standings } from '../gate/standing.js';
import { engineLabel, type Results } from '../results/model.js';
import { count, visible } from '../support/text.js';
import { COLUMNS, fitEnd } from './columns.js';

/** A first baseline of a young engine accepts thousands of cases. */
const MOST_LISTED = 100;
const MOST_ON_A_TERMINAL = 3;

function listed(title: string, lines: readonly string[], most = MOST_LISTED): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > most ? [`and ${lines.length - most} more`] : [];
  return [title, ...[...lines.slice(0, most), ...more].map((line) => `  ${visible(line)}`)];
}

/** What `--update-baseline` newly accepts. Whatever did better before is listed in full, however much it is. */
export function acceptedLines(accepted: readonly Gated[], isFirst: boolean): string[] {
  const groupOf = ({ result: { status, known, since }, standing }: Gated): string => {
    if (standing.kind === 'fixed') return 'gain';
    if (known || status === 'pass' || status === 'skip') return 'loss';
    return since === 'new' || isFirst ? 'new' : 'failure';
  };
  const group = (name: string, title: (n: number) => string, most?: number): string[] => {
    const lines = accepted
      .filter((each) => groupOf(each) === name)
      .map(({ result, standing }) => `${result.id}: ${'note' in standing ? standing.note : ''}`)
      .map((line) => line.replace(/; [^;]*--update-baseline$/, ''));
    return listed(title(lines.length), lines, most);
  };
  return [
    ...group('failure', (n) => `Newly accepted: ${count(n, 'new failure')}`, Number.POSITIVE_INFINITY),
    ...group('loss', (n) => `Newly accepted: ${count(n, 'other change')}`, Number.POSITIVE_INFINITY),
    ...group('new', (n) => `Newly accepted: ${count(n, 'new failure')} of cases that had no record`),
    ...group('gain', (n) => `Newly recorded: ${count(n, 'gain')}`),
  ];
}

export function olderBaselineLine({ file }: Baseline): string {
  return `${file} lists only failures. --update-baseline would add what passes, so that a file that starts to skip or loses an assertion fails the gate, and new or changed cases are named as such.`;
}

/** For a run without a baseline: which of its failures the package's own baseline knows. */
export function knownFailureLines(results: Results, baseline: Baseline, isBrief = false): string[] {
  const failures = standings(results).filter(({ standing }) => standing.kind === 'broken');
  const isKnown = ({ result }: Gated): boolean =>
    ['skip', 'flaky'].includes(baseline.entries.get(result.id)?.status ?? '') ||
    standingOf(against(result, baseline), true).kind === 'excused';
  const idsOf = (wanted: boolean): string[] =>
    failures.filter((each) => isKnown(each) === wanted).map(({ result }) => result.id);
  const [known, others] = [idsOf(true), idsOf(false)];
  if (known.length === 0) return [];
  const engine = engineLabel(baseline.engine ?? results.engine);
  const title = `Known failures of ${engine} (${known.length} of this run's ${failures.length})`;
  const unknown = isBrief ? others.map((id) => fitEnd(id, COLUMNS - 2)) : others;
  return [
    ...(isBrief ? [`${title}.`] : listed(`${title}:`, known)),
    ...listed(`Not known to fail there (${others.length}):`, unknown, isBrief ? MOST_ON_A_TERMINAL : MOST_LISTED),
    'Add --bundled-baseline to accept the known failures.',
  ];
}
