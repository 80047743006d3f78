import { catalogFeatures } from '../catalog/features.js';
import { catalogSections } from '../catalog/sections.js';
import type { Combined, CombinedCase } from '../coverage/combine.js';
import type { Coverage, Rate } from '../coverage/coverage-model.js';
import { ratesOf } from '../coverage/rates.js';
import type { Measurement } from '../depth/measurement.js';
import { Reach } from '../depth/reach.js';
import { bySection, sectionCoverage, WHOLE } from '../report/matrix.js';
import { type CaseClass, classOf, tallies } from '../results/figures.js';
import { type CaseResult, countsAsPass, type Finding, type Status } from '../results/model.js';
import type { Backlog } from './backlog.js';

export interface SiteRun extends Pick<CaseResult, 'reason' | 'stderr' | 'known' | 'assertions'> {
  readonly status: Status | 'flaky';
  readonly findings: readonly Finding[];
}

export interface SiteCase
  extends Pick<CaseResult, 'id' | 'name' | 'features' | 'code' | 'rule' | 'row' | 'form' | 'source'> {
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

/** What a routine's depth is made of: each text, and whether a case reaches it. */
export interface SiteRoutine {
  readonly candidates: readonly (readonly [string, boolean])[];
  readonly named: readonly (readonly [string, boolean])[];
  readonly leftOut: readonly { readonly signature: string; readonly why: string }[];
}

/** All that the site's script is given. */
export interface SiteData {
  readonly coverage: Coverage;
  readonly backlog: Backlog;
  /** The keys of `coverage.engines`, in the order given. */
  readonly engines: readonly string[];
  readonly sections: readonly SiteSection[];
  readonly features: readonly {
    readonly id: string;
    readonly folder: 'type' | 'language';
    readonly type: string;
    readonly routine: string | undefined;
    readonly url: string;
  }[];
  /** For the features that have a depth of their own. */
  readonly routines: Readonly<Record<string, SiteRoutine>>;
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
  const { id, name, features, code, file, line, rule, row, form, source } = each;
  const sections = [...new Set([each.section, ...(each.sections ?? [])])];
  return {
    id,
    name,
    features,
    code,
    rule,
    row,
    form,
    source,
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

function siteRoutines({ cases }: Combined, measurement: Measurement): Record<string, SiteRoutine> {
  const reach = new Reach(
    measurement,
    cases.filter((each) => classOf(each) === 'spec'),
  );
  const entries = [...catalogFeatures().values()].flatMap(({ id, named }): [string, SiteRoutine][] => {
    const routine = measurement.routines[id];
    if (!routine || 'why' in routine || reach.whyUnmeasured(id)) return [];
    const candidates = routine.candidates.map(({ signature }, at) => [signature, reach.enters(id, at)] as const);
    const given = named.map((each) => [`:${each.replaceAll('|', ' or :')}`, reach.passes(id, each)] as const);
    return [[id, { candidates, named: given, leftOut: routine.leftOut }]];
  });
  return Object.fromEntries(entries);
}

export function siteData(
  combined: Combined,
  coverage: Coverage,
  backlog: Backlog,
  measurement?: Measurement,
): SiteData {
  return {
    coverage,
    backlog,
    engines: combined.engines.map(({ key }) => key),
    sections: [...catalogSections().values()].map(({ id, title, depth, parent, url }) => ({
      id,
      title,
      depth,
      parent,
      url,
    })),
    features: [...catalogFeatures().values()].map(({ id, folder, type, routine, url }) => ({
      id,
      folder,
      type,
      routine,
      url,
    })),
    routines: measurement ? siteRoutines(combined, measurement) : {},
    roast: roastFigures(combined),
    cases: combined.cases.map(siteCase),
  };
}
