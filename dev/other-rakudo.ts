import { standings } from '#harness/gate/standing.js';
import type { Results } from '#harness/results/model.js';
import { count, shellWord, visible } from '#harness/support/text.js';

const MOST_LISTED = 50;
const TOLERATED_PERCENT = 1;

function listed(title: string, ids: readonly string[]): string[] {
  if (ids.length === 0) return [];
  const more = ids.length > MOST_LISTED ? [`and ${ids.length - MOST_LISTED} more, in reports/results.tap`] : [];
  const lines = [...ids.slice(0, MOST_LISTED), ...more].map((line) => `  ${visible(line)}`);
  return [`${title}: ${count(ids.length, 'case')}`, ...lines];
}

/**
 * The verdict on a Rakudo that has no baseline, from a run against the nearest one. Versions differ, so gains and a
 * few losses are to be expected. More than that means that the harness or the suite does not work there.
 */
export function onOtherRakudo(
  results: Results,
  recordedOn: string,
  ownBaseline: string,
): { isGood: boolean; explanation: string } {
  const all = standings(results);
  const having = (kind: string): string[] =>
    all.flatMap(({ result, standing }) => (standing.kind === kind ? result.id : []));
  const [fixed, broken] = [having('fixed'), having('broken')];
  const isGood = broken.length * 100 <= TOLERATED_PERCENT * all.length;
  const share = `${TOLERATED_PERCENT}% of the ${count(all.length, 'case')}`;
  const lines = [
    `Your Rakudo is ${results.engine.version}, which has no baseline. The nearest was recorded on ${recordedOn}.`,
    ...listed('Passing here but known to fail there', fixed),
    ...listed('Failing here but not there', broken),
    broken.length === 0
      ? 'No case does worse on yours, so the suite is good.'
      : isGood
        ? `No more than ${share} do worse, as is usual between versions, so the suite is good.`
        : `More than ${share} do worse, which is more than versions usually differ by.`,
    ...(fixed.length + broken.length > 0
      ? [
          'To gate on your version from now on, record a baseline for it:',
          `  npx roastery run --baseline ${shellWord(ownBaseline)} --update-baseline`,
        ]
      : []),
  ];
  return { isGood, explanation: lines.join('\n') };
}
