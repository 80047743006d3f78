import { standings } from '../gate/standing.js';
import type { Results } from '../results/model.js';
import { count } from '../support/text.js';

/** The verdict on a Rakudo that the baseline was not recorded on. There a gain is to be expected, and fails nothing. */
export function onOtherRakudo(
  results: Results,
  recordedOn: string,
  ownBaseline: string,
): { isGood: boolean; explanation: string } {
  const having = (kind: string): number => standings(results).filter(({ standing }) => standing.kind === kind).length;
  const [fixed, broken] = [having('fixed'), having('broken')];
  const lines = [
    `Your Rakudo is ${results.engine.version}, and the baseline was recorded on ${recordedOn}.`,
    ...(fixed > 0
      ? [`Passing here but known to fail there: ${count(fixed, 'case')}. That is a gain, and fails nothing.`]
      : []),
    broken > 0
      ? `Failing here but not there: ${count(broken, 'case')}, listed above. Each is a difference between the versions, or a case of yours that is wrong.`
      : 'No case does worse on yours, so the suite is good.',
    ...(fixed + broken > 0
      ? [
          'To gate on your version from now on, record a baseline for it:',
          `  npx roastery run --baseline ${ownBaseline} --update-baseline`,
        ]
      : []),
  ];
  return { isGood: broken === 0, explanation: lines.join('\n') };
}
