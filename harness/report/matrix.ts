import { catalogSections, type Section, withAncestors } from '../catalog/sections.js';
import { type DeclaredTally, declaredTally } from '../results/declared-tally.js';
import { classOf, percent, type Tallies, tallies } from '../results/figures.js';
import { type CaseResult, type EngineName, partialBecause, type Results } from '../results/model.js';
import { groupBy } from '../support/text.js';

/** Of the testable sections in a row's tree, how many have cases. */
export interface SectionCoverage {
  readonly testable: number;
  /** By spec cases: the coverage figure. */
  readonly covered: number;
  readonly percent: number;
  /** By test files, which are counted apart. */
  readonly byRoast: number;
  readonly byNeither: number;
}

export type SectionState = 'tested' | 'untested' | 'untestable';

/** A section's figures, its subsections included. */
export interface Row extends Tallies, Pick<Section, 'id' | 'title' | 'depth' | 'parent'> {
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
  readonly total: Tallies & { readonly coverage: SectionCoverage; readonly declared: DeclaredTally };
  readonly sections: readonly Row[];
}

type Placed = Pick<CaseResult, 'kind' | 'basis' | 'section' | 'sections'>;

/** Each case under its sections and all that hold them, once each. */
export function bySection<T extends Placed>(cases: readonly T[]): Map<string, T[]> {
  return groupBy(cases, ({ section, sections = [] }) => new Set([section, ...sections].flatMap(withAncestors)));
}

export const WHOLE = '';

/** The coverage under every section, and under `WHOLE` that of the language. */
export function sectionCoverage(grouped: ReadonlyMap<string, readonly Placed[]>): (id: string) => SectionCoverage {
  const headings = [...catalogSections().values()].filter(({ depth, untestable }) => depth > 0 && !untestable);
  const trees = groupBy(headings, ({ id }) => [...withAncestors(id), WHOLE]);
  const has = (id: string, wanted: string): boolean =>
    grouped.get(id)?.some((each) => classOf(each) === wanted) ?? false;
  return (root) => {
    const tree = (trees.get(root) ?? []).map(({ id }) => ({ spec: has(id, 'spec'), roast: has(id, 'roast') }));
    const covered = tree.filter(({ spec }) => spec).length;
    return {
      testable: tree.length,
      covered,
      percent: percent(covered, tree.length),
      byRoast: tree.filter(({ roast }) => roast).length,
      byNeither: tree.filter(({ spec, roast }) => !spec && !roast).length,
    };
  };
}

export function matrixOf(results: Results): Matrix {
  const grouped = bySection(results.cases);
  const coverageOf = sectionCoverage(grouped);
  const sections = [...catalogSections().values()].map(({ id, title, depth, parent, untestable }): Row => {
    const cases = grouped.get(id) ?? [];
    const figures = { ...tallies(cases), declared: declaredTally(cases) };
    const state = untestable ? 'untestable' : figures.spec.cases > 0 ? 'tested' : 'untested';
    const ownCases = cases.filter((each) => each.section === id && classOf(each) === 'spec').length;
    return { id, title, depth, parent, state, reason: untestable, ownCases, coverage: coverageOf(id), ...figures };
  });
  const total = { coverage: coverageOf(WHOLE), ...tallies(results.cases), declared: declaredTally(results.cases) };
  return { format: 1, engine: results.engine, partial: partialBecause(results), total, sections };
}

export function matrixJson({ sections, ...head }: Matrix): string {
  return `${JSON.stringify(head).slice(0, -1)},"sections":[\n${sections.map((row) => JSON.stringify(row)).join(',\n')}\n]}\n`;
}
