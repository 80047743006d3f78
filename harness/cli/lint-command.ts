import { staleEntries } from '../gate/apply.js';
import { readBaseline } from '../gate/baseline.js';
import { baselineByIdsOf } from '../gate/former-ids.js';
import { loadWhatIsValid } from '../load/suite.js';
import { SOURCES, sourceOf } from '../sources/all-sources.js';
import { collecting, formatProblem, InputError, type Problem } from '../support/errors.js';
import { count, didYouMean, visible } from '../support/text.js';
import { EXIT, notice } from './output.js';

/** Suggestions compare with every id, so they are for the first few entries only. */
const MOST_SUGGESTIONS = 20;

export function lintCommand(
  paths: readonly string[],
  flags: { readonly baseline?: readonly string[]; readonly isolated?: boolean },
): number {
  const problems: Problem[] = [];
  const { cases, leftOut, notices = [] } = loadWhatIsValid(paths, { ignore: flags.baseline ?? [] }, problems);
  for (const text of notices) notice(text);
  const ids = cases.map(({ id }) => id);
  // A case with a mistake is not loaded, and its entry would look stale.
  const allLoaded = problems.length === 0;
  for (const file of flags.baseline ?? []) {
    const baseline = collecting(problems, () => readBaseline(file));
    if (!baseline || !allLoaded) continue;
    const { entries } = baselineByIdsOf(cases, baseline);
    for (const [at, id] of staleEntries(entries.keys(), ids, leftOut).entries()) {
      problems.push({
        ...baseline.placeOf(id),
        message: `no case has the id "${id}"${at < MOST_SUGGESTIONS ? didYouMean(id, ids) : ''}`,
      });
    }
  }
  const all = [...problems];
  for (const source of SOURCES) {
    const its = cases.filter(({ form }) => form === source.form);
    for (const problem of source.lint?.(its) ?? []) all.push(problem);
    for (const advice of source.advise?.(its) ?? []) notice(formatProblem(advice));
  }
  if (all.length > 0) throw new InputError(all);

  for (const each of flags.isolated ? cases : []) {
    const why = sourceOf(each).sharing?.whyIsolated(each);
    if (why) console.log(visible(formatProblem({ ...each.place, message: `gets a process of its own: it ${why}` })));
  }
  console.log(`${count(cases.length, 'case')}, no problems`);
  return EXIT.good;
}
