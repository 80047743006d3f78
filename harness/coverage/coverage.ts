import { catalogFeatures, type Feature } from '../catalog/features.js';
import { catalogSections } from '../catalog/sections.js';
import type { Measurement } from '../depth/measurement.js';
import { depthOfTags, Reach } from '../depth/reach.js';
import { bySection, sectionCoverage, WHOLE } from '../report/matrix.js';
import { classOf, percent } from '../results/figures.js';
import { countRules, isThin } from '../results/rules.js';
import { groupBy } from '../support/text.js';
import { badgePath } from './badges.js';
import type { Combined, CombinedCase } from './combine.js';
import type { Coverage, Figure } from './coverage-model.js';
import { exampleFiguresOf } from './example-figures.js';
import { ratesOf } from './rates.js';

/** The figures for doc pages. They count spec cases only: no observed case, and no test file. Doc examples have their own. */
export function coverageOf({ engines, cases: all }: Combined, measurement?: Measurement): Coverage {
  const cases = all.filter((each) => classOf(each) === 'spec');
  const tagged = groupBy(cases, ({ features }) => new Set(features));
  const figure = (folder: string, id: string, its: readonly CombinedCase[]): Figure => ({
    cases: its.length,
    rules: countRules(its),
    engines: ratesOf(its, engines),
    badge: badgePath(folder, id),
  });
  const casesOf = (features: readonly Feature[]): CombinedCase[] => [
    ...new Set(features.flatMap(({ id }) => tagged.get(id) ?? [])),
  ];
  const across = (of: 'routines' | 'types', parts: readonly Feature[]): Pick<Figure, 'parts'> => {
    const tested = parts.filter(({ id }) => tagged.has(id)).length;
    const thin = parts.filter(({ id }) => isThin(countRules(tagged.get(id) ?? []))).length;
    return parts.length > 0
      ? { parts: { of, total: parts.length, tested, percent: percent(tested, parts.length), thin } }
      : {};
  };
  const reach = measurement && new Reach(measurement, cases);
  const depthOf = (parts: readonly Feature[]): Figure['depth'] =>
    reach?.depthOf(parts.flatMap(({ id }) => (reach.whyUnmeasured(id) === undefined ? id : [])));
  const ofRoutines = (folder: string, id: string, of: 'routines' | 'types', parts: readonly Feature[]): Figure => ({
    ...figure(folder, id, casesOf(parts)),
    ...across(of, parts),
    depth: depthOf(parts),
  });

  const catalog = [...catalogFeatures().values()];
  const headings = catalog.filter(({ routine }) => routine !== undefined);
  const documented = headings.filter(({ folder }) => folder === 'type');
  const ofType = groupBy(headings, ({ type }) => [type]);
  const features = catalog.map((feature): [string, Figure] => {
    const routines = feature.routine === undefined ? (ofType.get(feature.id) ?? []) : [];
    return [
      feature.id,
      {
        ...figure('features', feature.id, casesOf([feature, ...routines])),
        ...across('routines', routines),
        depth: depthOf(feature.routine === undefined ? routines : [feature]),
        unmeasured: feature.routine === undefined ? undefined : reach?.whyUnmeasured(feature.id),
      },
    ];
  });
  const routines = [...groupBy(documented, ({ routine }) => [routine ?? ''])].map(([name, types]): [string, Figure] => [
    name,
    ofRoutines('routines', name, 'types', types),
  ]);

  const grouped = bySection(cases);
  const coverageUnder = sectionCoverage(grouped);
  const sectionParts = (id: string): Pick<Figure, 'parts'> => {
    const { testable, covered, percent, thin } = coverageUnder(id);
    return { parts: { of: 'sections', total: testable, tested: covered, percent, thin } };
  };
  const sections = [...catalogSections().values()].map(({ id, untestable }): [string, Figure] => [
    id,
    {
      ...figure('sections', id, grouped.get(id) ?? []),
      ...sectionParts(id),
      depth: measurement && depthOfTags(measurement, grouped.get(id) ?? []),
      ...(untestable ? { untestable } : {}),
    },
  ]);

  return {
    format: 1,
    engines: Object.fromEntries(engines.map(({ key, ...engine }) => [key, engine])),
    overall: {
      sections: { ...figure('overall', 'sections', cases), ...sectionParts(WHOLE) },
      routines: ofRoutines('overall', 'routines', 'routines', documented),
      language: ofRoutines(
        'overall',
        'language',
        'routines',
        headings.filter(({ folder }) => folder === 'language'),
      ),
    },
    depth: reach?.depthOf(headings.map(({ id }) => id)),
    examples: exampleFiguresOf({ engines, cases: all }),
    measuredOn: measurement?.engine,
    features: Object.fromEntries(features),
    routines: Object.fromEntries(routines),
    sections: Object.fromEntries(sections),
  };
}
