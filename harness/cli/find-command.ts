import { catalogFeatures, inheritedFeature } from '../catalog/features.js';
import { search } from '../catalog/search.js';
import { catalogSections, withAncestors } from '../catalog/sections.js';
import type { Case } from '../load/case.js';
import { loadWhatIsValid } from '../load/suite.js';
import { InputError, type Problem, RoasteryError } from '../support/errors.js';
import { count, groupBy, visible } from '../support/text.js';
import { EXIT, notice } from './output.js';

const MOST_LISTED = 15;

function textsOfRule(cases: readonly Case[]): string[] {
  return cases.flatMap((each) => [
    each.name,
    each.id,
    each.section,
    ...each.features,
    ...(each.form === 'spec' ? each.claim.code : []),
  ]);
}

export function findCommand(
  words: readonly string[],
  flags: { readonly in?: readonly string[]; readonly all?: boolean },
): number {
  if (words.join('').trim() === '') throw new RoasteryError('find needs a word to look for');
  const problems: Problem[] = [];
  const { cases } = loadWhatIsValid(flags.in ?? [], {}, problems);
  if (cases.length === 0 && problems.length > 0) throw new InputError(problems);
  if (problems.length > 0) notice(`Cases with mistakes are left out; lint lists ${count(problems.length, 'problem')}.`);

  const rules = [...groupBy(cases, (each) => [(each.form === 'spec' && each.variant?.rule) || each.id])];
  const bySection = groupBy(rules, ([, its]) => new Set(its.flatMap(({ section }) => withAncestors(section))));
  const byFeature = groupBy(rules, ([, its]) => {
    const tags = its.flatMap(({ features }) => features);
    return new Set([...tags, ...tags.flatMap((id) => catalogFeatures().get(id)?.type ?? [])]);
  });
  const sections = search(catalogSections().values(), words, ({ id }) => [id]).map(
    ({ id, untestable }) => `${id}  (${untestable ? 'not testable' : count(bySection.get(id)?.length ?? 0, 'rule')})`,
  );
  const features = new Set([
    ...[inheritedFeature(words.join('.')) ?? []].flat(),
    ...search(catalogFeatures().keys(), words, (id) => [id]),
  ]);
  const groups = {
    Sections: sections,
    Features: [...features].map((id) => `${id}  (${count(byFeature.get(id)?.length ?? 0, 'rule')})`),
    Rules: search(rules, words, ([, its]) => textsOfRule(its)).map(
      ([id, its]) => `${id}  (${count(its.length, 'case')}, ${its[0]?.place.file}:${its[0]?.place.line})`,
    ),
  };

  const found = Object.entries(groups).filter(([, lines]) => lines.length > 0);
  for (const [title, lines] of found) {
    const listed = flags.all ? lines : lines.slice(0, MOST_LISTED);
    const more = lines.length > listed.length ? [`and ${lines.length - listed.length} more; --all lists them`] : [];
    console.log([title, ...[...listed, ...more].map((line) => `  ${visible(line)}`)].join('\n'));
  }
  if (found.length > 0) return EXIT.good;
  notice(`No section, feature or case has all of: ${words.join(' ')}`);
  return EXIT.fellShort;
}
