import { compare, isNoWorse } from '../gate/compare.js';
import { resultsByIdsOf } from '../gate/former-ids.js';
import { comparisonMarkdown } from '../report/comparison.js';
import { readResults } from '../results/store.js';
import { EXIT } from './output.js';

export function compareCommand(
  old: string,
  current: string,
  flags: { readonly strict?: boolean; readonly all?: boolean },
): number {
  const [before, after] = [readResults(old), readResults(current)];
  const comparison = compare(resultsByIdsOf(after.cases, before), after, flags.strict);
  process.stdout.write(comparisonMarkdown(comparison, flags.all ?? false));
  return isNoWorse(comparison) ? EXIT.good : EXIT.fellShort;
}
