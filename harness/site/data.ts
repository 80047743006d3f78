import { catalogFeatures } from '../catalog/features.js';
import { catalogSections } from '../catalog/sections.js';
import type { Combined, CombinedCase } from '../coverage/combine.js';
import { ratesOf } from '../coverage/coverage.js';
import type { Coverage, Rate } from '../coverage/model.js';
import { bySection, sectionCoverage, WHOLE } from '../report/matrix.js';
import { type CaseClass, classOf, tallies } from '../results/figures.js';
import { type CaseResult, countsAsPass, type Finding, type Status } from '../results/model.js';

export interface SiteRun extends Pick<CaseResult, 'reason' | 'stderr' | 'known' | 'assertions'> {
  readonly status: Status | 'flaky';
  readonly findings: readonly Finding[];
}

export interface SiteCase extends Pick<CaseResult, 'id' | 'name' | 'features' | 'code'> {
  readonly class: CaseClass;
  readonly sections: readonly string[];
  readonly place: string;
  /** In the order of the engines; null where a run left the case out. */
  readonly runs: readonly (SiteRun | null)[];
}

/** What roast's files say of a section and its subsections. */
export interface RoastFigure {
  readonly files: number;
  readonly engines: Readonly<Record<string, Rate>>;
  readonly assertionsPassed: readonly number[];
  readonly sections: number;
  readonly neither: number;
}

export interface SiteSection {
  readonly id: string;
  readonly title: string;
  readonly depth: number;
  readonly parent: string | undefined;
  readonly url: string;
}

/** All that the site's script is given. */
export interface SiteData {
  readonly coverage: Coverage;
  /** The keys of `coverage.engines`, in the order given. */
  readonly engines: readonly string[];
  readonly sections: readonly SiteSection[];
  readonly features: readonly {
    readonly id: string;
    readonly type: string;
    readonly routine: string | undefined;
    readonly url: string;
  }[];
  /** By section, and under the empty id for the whole. Absent when no test file ran. */
  readonly roast: Readonly<Record<string, RoastFigure>> | undefined;
  readonly cases: readonly SiteCase[];
}

function siteRun(result: CaseResult | undefined): SiteRun | null {
  if (!result) return null;
  const { findings, reason, stderr, known, assertions } = result;
  return {
    status: result.status === 'pass' && !countsAsPass(result) ? 'flaky' : result.status,
    findings,
    reason,
    stderr,
    known,
    assertions,
  };
}

function siteCase(each: CombinedCase): SiteCase {
  const { id, name, features, code, file, line } = each;
  const sections = [...new Set([each.section, ...(each.sections ?? [])])];
  return {
    id,
    name,
    features,
    code,
    class: classOf(each),
    sections,
    place: file && `${file}:${line}`,
    runs: each.runs.map(siteRun),
  };
}

function roastFigures({ engines, cases }: Combined): Record<string, RoastFigure> | undefined {
  const files = cases.filter((each) => classOf(each) === 'roast');
  if (files.length === 0) return undefined;
  const coverageUnder = sectionCoverage(bySection(cases));
  const grouped = bySection(files).set(WHOLE, files);
  return Object.fromEntries(
    [WHOLE, ...catalogSections().keys()].map((id) => {
      const its = grouped.get(id) ?? [];
      const { byRoast, byNeither } = coverageUnder(id);
      const assertionsPassed = engines.map(
        (_, at) => tallies(its.flatMap(({ runs }) => runs[at] ?? [])).assertions.passed,
      );
      return [
        id,
        { files: its.length, engines: ratesOf(its, engines), assertionsPassed, sections: byRoast, neither: byNeither },
      ];
    }),
  );
}

export function siteData(combined: Combined, coverage: Coverage): SiteData {
  return {
    coverage,
    engines: combined.engines.map(({ key }) => key),
    sections: [...catalogSections().values()].map(({ id, title, depth, parent, url }) => ({
      id,
      title,
      depth,
      parent,
      url,
    })),
    features: [...catalogFeatures().values()],
    roast: roastFigures(combined),
    cases: combined.cases.map(siteCase),
  };
}
