import { fileIdOf } from '../cases/ids.js';
import { catalogSections } from '../catalog/sections.js';
import type { Change, Comparison } from '../gate/compare.js';
import { durationText, slowdowns } from '../results/durations.js';
import { type CaseClass, classOf, share } from '../results/figures.js';
import { type CaseResult, countsAsPass, runLabel } from '../results/model.js';
import { count, groupBy } from '../support/text.js';
import { markdown, markdownTable } from './escape.js';

/** Keeps the whole within the 65,536 characters of a pull request comment, for ids of usual length. */
const MOST_ROWS = 100;

const NOTABLE_PACE = 2;

type Pair = Comparison['shared'][number];

function table(title: string, head: readonly string[], rows: readonly (readonly string[])[], most: number): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > most ? [`And ${rows.length - most} more; \`--all\` lists them.\n`] : [];
  return [
    `### ${title}\n`,
    markdownTable(
      head,
      rows.slice(0, most).map((cells) => cells.map(markdown)),
    ),
    ...more,
  ];
}

function rates(pairs: readonly Pair[]): string[] {
  return (['before', 'after'] as const).map((side) =>
    share(pairs.filter((pair) => countsAsPass(pair[side])).length, pairs.length),
  );
}

const CLASS_TITLES: Readonly<Record<CaseClass, string>> = {
  spec: 'Spec cases',
  observed: 'Observed cases',
  roast: 'Test files',
  example: 'Doc examples',
};

function sectionRows({ shared, regressions, gains }: Comparison): string[][] {
  const keyOf = (result: CaseResult): string =>
    ({
      spec: result.section,
      observed: `${result.section} (observed)`,
      roast: `${result.section} (test files)`,
      example: `${fileIdOf(result.id)} (examples)`,
    })[classOf(result)];
  const grouped = <T extends Pair>(pairs: readonly T[]): Map<string, T[]> =>
    groupBy(pairs, ({ after }) => [keyOf(after)]);
  const [worse, better] = [grouped(regressions), grouped(gains)];
  const order = new Map([...catalogSections().keys()].map((id, at) => [id, at]));
  const rank = (pairs: readonly Pair[]): number => order.get(pairs[0]?.after.section ?? '') ?? order.size;
  return [...grouped(shared)]
    .filter(([key]) => worse.has(key) || better.has(key) || worse.size + better.size === 0)
    .sort(([, a], [, b]) => rank(a) - rank(b))
    .map(([key, pairs]) => [
      key,
      ...rates(pairs),
      String(worse.get(key)?.length ?? 0),
      String(better.get(key)?.length ?? 0),
    ]);
}

export function comparisonMarkdown(comparison: Comparison, all: boolean): string {
  const { shared, regressions, gains, edited, gone, others, onlyOld, onlyNew } = comparison;
  const most = all ? Number.POSITIVE_INFINITY : MOST_ROWS;
  const changes = (title: string, listed: readonly Change[]): string[] =>
    table(
      `${title} (${listed.length})`,
      ['Case', 'Rule', 'Change'],
      listed.map(({ after, note }) => [after.id, after.name, note]),
      most,
    );
  const unmatched = (title: string, listed: readonly CaseResult[]): string[] =>
    table(
      `${title} (${listed.length})`,
      ['Case', 'Status'],
      listed.map(({ id, status }) => [id, status]),
      Math.min(most, all ? most : 20),
    );
  const { pace, slower } = slowdowns(shared);
  const totals = [...groupBy(shared, ({ after }) => [classOf(after)])].map(([kind, pairs]) => [
    CLASS_TITLES[kind],
    ...rates(pairs),
  ]);
  return [
    `## ${markdown(runLabel(comparison.old))} → ${markdown(runLabel(comparison.new))}\n`,
    `**${count(regressions.length, 'regression')}, ${count(gains.length, 'gain')}** in the ${count(shared.length, 'case')} that both runs have.\n`,
    ...(gone.length > 0 ? [`**${count(gone.length, 'file no longer runs', 'files no longer run')}.**\n`] : []),
    ...(edited.length > 0 ? [`**${count(edited.length, 'changed case does', 'changed cases do')} worse.**\n`] : []),
    markdownTable(['Passed', 'Old', 'New'], totals),
    ...changes('Regressions', regressions),
    ...table(
      `Files that no longer run (${gone.length})`,
      ['File'],
      gone.map((id) => [id]),
      most,
    ),
    ...changes('Worse, but the case itself changed', edited),
    ...changes('Gains', gains),
    ...table(
      `Much slower (${slower.length})`,
      ['Case', 'Old', 'New'],
      slower.map(({ id, before, after }) => [id, durationText(before), durationText(after)]),
      Math.min(most, all ? most : 20),
    ),
    ...(pace >= NOTABLE_PACE ? [`The median case took ${pace.toFixed(1)} times as long.\n`] : []),
    ...table('By section', ['Section', 'Old', 'New', 'Regressions', 'Gains'], sectionRows(comparison), most),
    ...changes('Changes that decide nothing', others),
    ...unmatched('Only in the old run', onlyOld),
    ...unmatched('Only in the new run', onlyNew),
  ].join('\n');
}
