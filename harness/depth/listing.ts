// What a measurement leaves for an author to do.
import { catalogFeatures } from '../catalog/features.js';
import type { SpecCase } from '../sources/specs/spec-case.js';
import type { Problem } from '../support/errors.js';
import { groupBy } from '../support/text.js';
import { ruleOf } from './credit.js';
import type { Measurement } from './measurement.js';
import { evidenceFor, type Reach } from './reach.js';

export function unborneTags(cases: readonly SpecCase[], measurement: Measurement): Problem[] {
  return [...groupBy(cases, (each) => [ruleOf(each)])].flatMap(([rule, [first]]) =>
    evidenceFor(measurement, rule).flatMap(([feature, { instead }]) => {
      if (!instead || !first) return [];
      const hint = instead.length > 0 ? `; it enters ${instead.join(', ')}` : '';
      return { ...first.place, message: `tagged ${feature}, but enters none of its candidates${hint}` };
    }),
  );
}

/** A routine's depth, then a line for each thing that is untested. */
export function untestedLines(feature: string, { routines }: Measurement, reach: Reach): string[] {
  const routine = routines[feature];
  if (!routine) return [];
  if ('why' in routine) return [`${feature}: not measured: ${routine.why}`];
  const missing = routine.candidates.filter((_, index) => !reach.enters(feature, index));
  const named = (catalogFeatures().get(feature)?.named ?? []).filter((each) => !reach.passes(feature, each));
  const spelled = named.map((each) => `:${each.replaceAll('|', '/:')}`);
  return [
    `${feature}: ${routine.candidates.length - missing.length} of ${routine.candidates.length} entered`,
    ...missing.map(({ signature }) => `    never entered: ${signature}`),
    ...(named.length > 0 ? [`    never passed: ${spelled.join(' ')}`] : []),
  ];
}
