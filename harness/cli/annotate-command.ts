import { dirname, join, relative, sep } from 'node:path';
import { annotatePage, findPages, type StalePage } from '../annotate/pages.js';
import { coverageSchema } from '../coverage/coverage-model.js';
import { readJson } from '../results/store.js';
import { collecting, formatProblem, InputError, type Problem } from '../support/errors.js';
import { writeAtomically } from '../support/files.js';
import { count, visible } from '../support/text.js';
import { EXIT, notice } from './output.js';

/** The way from a page to the site that `report` wrote with the coverage file. */
function siteBeside(coverageFile: string, page: string): string {
  const path = relative(dirname(page), join(dirname(coverageFile), 'index.html'));
  return path.split(sep).map(encodeURIComponent).join('/');
}

export function annotateCommand(
  paths: readonly string[],
  flags: { readonly coverage: string; readonly site?: string; readonly check?: boolean },
): number {
  const coverage = readJson(flags.coverage, coverageSchema, 'coverage file');
  const problems: Problem[] = [];
  const pages = findPages(paths, problems);
  const warnings: Problem[] = [];
  const annotated = (file: string): StalePage | undefined =>
    annotatePage(file, coverage, flags.site ?? siteBeside(flags.coverage, file), warnings);
  const stale = pages.flatMap((file) => collecting(problems, () => annotated(file)) ?? []);
  for (const warning of warnings) notice(formatProblem(warning));
  if (problems.length > 0) throw new InputError(problems);
  for (const { file, line, content } of stale) {
    if (flags.check) console.log(visible(`${file}:${line}: the figures are stale; run annotate without --check`));
    else writeAtomically(file, content);
  }
  console.log(`${count(pages.length, 'page')}, ${stale.length} ${flags.check ? 'stale' : 'changed'}`);
  return flags.check && stale.length > 0 ? EXIT.fellShort : EXIT.good;
}
