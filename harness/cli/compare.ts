import { compare, isNoWorse } from '../gate/compare.js';
import { comparisonMarkdown } from '../report/comparison.js';
import { readResults } from '../results/store.js';
import { EXIT } from './output.js';

export function compareCommand(
  old: string,
  current: string,
  flags: { readonly strict?: boolean; readonly all?: boolean },
): number {
  const comparison = compare(readResults(old), readResults(current), flags.strict);
  process.stdout.write(comparisonMarkdown(comparison, flags.all ?? false));
  return isNoWorse(comparison) ? EXIT.good : EXIT.fellShort;
}
