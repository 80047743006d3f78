import { compare, isNoWorse } from '../gate/compare.js';
import { resultsByIdsOf } from '../gate/former-ids.js';
import { comparisonMarkdown } from '../report/comparison.js';
import { isRerun } from '../results/model.js';
import { readResults } from '../results/store.js';
import { RoasteryError } from '../support/errors.js';
import { EXIT } from './output.js';

export function compareCommand(
  old: string,
  current: string,
  flags: { readonly strict?: boolean; readonly all?: boolean },
): number {
  const [before, after] = [readResults(old), readResults(current)];
  const comparison = compare(resultsByIdsOf(after.cases, before), after, flags.strict);
  process.stdout.write(comparisonMarkdown(comparison, flags.all ?? false));
  if (isNoWorse(comparison) && [before, after].some(isRerun))
    throw new RoasteryError(
      `${isRerun(after) ? current : old} is a rerun of earlier failures, so it cannot show that nothing got worse`,
    );
  return isNoWorse(comparison) ? EXIT.good : EXIT.fellShort;
}
