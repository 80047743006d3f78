import { fileIdOf } from '../cases/ids.js';
import { classOf, share, tallies } from '../results/figures.js';
import type { Results } from '../results/model.js';
import { groupBy } from '../support/text.js';
import { markdown, markdownTable } from './escape.js';

/** Doc examples belong to no synopsis, so a matrix says nothing of a run that has no other cases. */
export function hasOnlyExamples({ cases }: Results): boolean {
  return cases.length > 0 && cases.every((each) => classOf(each) === 'example');
}

/** A table with a row for each doc page; nothing if the run has no examples. */
export function examplePagesMarkdown({ cases }: Results): string[] {
  const pages = groupBy(cases, (each) => (classOf(each) === 'example' ? [fileIdOf(each.id)] : []));
  const rows = [...pages].map(([page, its]) => {
    const { passed, failed, skipped } = tallies(its).example;
    return [markdown(page), share(passed, its.length), String(failed), String(skipped)];
  });
  return rows.length > 0 ? ['## Doc examples\n', markdownTable(['Page', 'Passed', 'Failed', 'Skipped'], rows)] : [];
}
