import { annotatePage, findPages } from '../annotate/pages.js';
import { coverageSchema } from '../coverage/model.js';
import { readJson } from '../results/store.js';
import { collecting, InputError, type Problem } from '../support/errors.js';
import { writeAtomically } from '../support/files.js';
import { count, visible } from '../support/text.js';
import { EXIT } from './output.js';

export function annotateCommand(
  paths: readonly string[],
  flags: { readonly coverage: string; readonly check?: boolean },
): number {
  const coverage = readJson(flags.coverage, coverageSchema, 'coverage file');
  const problems: Problem[] = [];
  const pages = findPages(paths, problems);
  const stale = pages.flatMap((file) => collecting(problems, () => annotatePage(file, coverage)) ?? []);
  if (problems.length > 0) throw new InputError(problems);
  for (const { file, line, content } of stale) {
    if (flags.check) console.log(visible(`${file}:${line}: the figures are stale; run annotate without --check`));
    else writeAtomically(file, content);
  }
  console.log(`${count(pages.length, 'page')}, ${stale.length} ${flags.check ? 'stale' : 'changed'}`);
  return flags.check && stale.length > 0 ? EXIT.fellShort : EXIT.good;
}
