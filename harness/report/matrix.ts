import { catalogSections, type Section, withAncestors } from '../catalog/sections.js';
import type { Measurement } from '../depth/measurement.js';
import { type Depth, defaultMeasurement, depthOfTags, Reach } from '../depth/reach.js';
import { type DeclaredTally, declaredTally } from '../results/declared-tally.js';
import { classOf, percent, type Tallies, tallies } from '../results/figures.js';
import { type CaseResult, type EngineName, partialBecause, type Results } from '../results/model.js';
import { countRules, isThin } from '../results/rules.js';
import { groupBy } from '../support/text.js';

/** Of the testable sections in a row's tree, how many have cases. */
export interface SectionCoverage {
  readonly testable: number;
  /** By spec cases: the coverage figure. */
  readonly covered: number;
  readonly percent: number;
  /** Those of the covered ones that have too few rules. */
  readonly thin: number;
  /** By test files, which are counted apart. */
  readonly byRoast: number;
  readonly byNeither: number;
}

export type SectionState = 'tested' | 'untested' | 'untestable';

/** What stands behind a row's percentages. */
interface Grounds {
  /** How many rules its spec cases come from. */
  readonly rules: number;
  /** For a section, of the routines that its cases are tagged with; for the total, of all. */
  readonly routineDepth: Depth | undefined;
}

/** A section's figures, its subsections included. */
export interface Row extends Tallies, Grounds, Pick<Section, 'id' | 'title' | 'depth' | 'parent'> {
  readonly state: SectionState;
  readonly reason: string | undefined;
  /** Spec cases that name this very section. */
  readonly ownCases: number;
  readonly declared: DeclaredTally;
  readonly coverage: SectionCoverage;
}

export interface Matrix {
  readonly format: 1;
  readonly engine: EngineName;
  readonly partial: readonly string[];
  readonly total: Tallies & Grounds & { readonly coverage: SectionCoverage; readonly declared: DeclaredTally };
  readonly sections: readonly Row[];
}

type Placed = Pick<CaseResult, 'id' | 'rule' | 'kind' | 'basis' | 'section' | 'sections'>;

/** Each case under its sections and all that hold them, once each. */
export function bySection<T extends Placed>(cases: readonly T[]): Map<string, T[]> {
  return groupBy(cases, ({ section, sections = [] }) => new Set([section, ...sections].flatMap(withAncestors)));
}

function specsOf<T extends Placed>(cases: readonly T[] = []): T[] {
  return cases.filter((each) => classOf(each) === 'spec');
}

export const WHOLE = '';

/** The coverage under every section, and under `WHOLE` that of the language. */
export function sectionCoverage(grouped: ReadonlyMap<string, readonly Placed[]>): (id: string) => SectionCoverage {
  const headings = [...catalogSections().values()].filter(({ depth, untestable }) => depth > 0 && !untestable);
  const trees = groupBy(headings, ({ id }) => [...withAncestors(id), WHOLE]);
  const has = (id: string, wanted: string): boolean =>
    grouped.get(id)?.some((each) => classOf(each) === wanted) ?? false;
  const thin = new Set(headings.filter(({ id }) => isThin(countRules(specsOf(grouped.get(id))))));
  return (root) => {
    const tree = (trees.get(root) ?? []).map(({ id }) => ({ spec: has(id, 'spec'), roast: has(id, 'roast') }));
    const covered = tree.filter(({ spec }) => spec).length;
    return {
      testable: tree.length,
      covered,
      percent: percent(covered, tree.length),
      thin: (trees.get(root) ?? []).filter((each) => thin.has(each)).length,
      byRoast: tree.filter(({ roast }) => roast).length,
      byNeither: tree.filter(({ spec, roast }) => !spec && !roast).length,
    };
  };
}

export function matrixOf(
  results: Results,
  measurement: Measurement | undefined = defaultMeasurement([results]),
): Matrix {
  const grouped = bySection(results.cases);
  const coverageOf = sectionCoverage(grouped);
  const sections = [...catalogSections().values()].map(({ id, title, depth, parent, untestable }): Row => {
    const cases = grouped.get(id) ?? [];
    const specs = specsOf(cases);
    const figures = {
      ...tallies(cases),
      declared: declaredTally(cases),
      rules: countRules(specs),
      routineDepth: measurement && depthOfTags(measurement, specs),
    };
    const state = untestable ? 'untestable' : figures.spec.cases > 0 ? 'tested' : 'untested';
    const ownCases = cases.filter((each) => each.section === id && classOf(each) === 'spec').length;
    return { id, title, depth, parent, state, reason: untestable, ownCases, coverage: coverageOf(id), ...figures };
  });
  const specs = specsOf(results.cases);
  const routineDepth = measurement && new Reach(measurement, specs).depthOf(Object.keys(measurement.routines));
  const total = {
    coverage: coverageOf(WHOLE),
    ...tallies(results.cases),
    declared: declaredTally(results.cases),
    rules: countRules(specs),
    routineDepth,
  };
  return { format: 1, engine: results.engine, partial: partialBecause(results), total, sections };
}

export function matrixJson({ sections, ...head }: Matrix): string {
  return `${JSON.stringify(head).slice(0, -1)},"sections":[\n${sections.map((row) => JSON.stringify(row)).join(',\n')}\n]}\n`;
}
