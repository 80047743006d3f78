// Depth figures, from a measurement and the rules that a report is about.
import { fileIdOf } from '../cases/ids.js';
import { classOf, percent } from '../results/figures.js';
import type { Results } from '../results/model.js';
import { bundledMeasurement, candidatesOf, type Evidence, type Measurement } from './measurement.js';

/** Of the routines that some cases are tagged with, how much those cases enter. */
export function depthOfTags(measurement: Measurement, cases: readonly Tagged[]): Depth | undefined {
  const reach = new Reach(measurement, cases);
  const tags = new Set(cases.flatMap(({ features }) => features));
  return reach.depthOf([...tags].filter((id) => reach.whyUnmeasured(id) === undefined));
}

export interface Depth {
  readonly entered: number;
  readonly candidates: number;
  readonly percent: number;
}

/** A rule's evidence for each measurable routine that it is tagged with. */
export function evidenceFor({ files }: Measurement, rule: string): [string, Evidence][] {
  const [file, name] = [fileIdOf(rule), rule.slice(rule.lastIndexOf('/') + 1)];
  const rules = Object.hasOwn(files, file) ? files[file]?.rules : undefined;
  return rules && Object.hasOwn(rules, name) ? Object.entries(rules[name] ?? {}) : [];
}

/** The bundled measurement, if the specs that ran were the bundled suite's. */
export function defaultMeasurement(all: readonly Results[]): Measurement | undefined {
  const ofSpecs = all.filter(({ cases }) => cases.some((each) => classOf(each) === 'spec'));
  return ofSpecs.length > 0 && ofSpecs.every(({ scope }) => scope?.paths.length === 0)
    ? bundledMeasurement()
    : undefined;
}

interface Tagged {
  readonly id: string;
  readonly rule?: string | undefined;
  readonly features: readonly string[];
}

/** How far some rules reach into the documented routines. */
export class Reach {
  private readonly entered = new Map<string, Set<number>>();
  /** For each tag of the rules, whether the measurement knows any rule that has it. */
  private readonly isMeasured = new Map<string, boolean>();
  private readonly named = new Map<string, Set<string>>();

  /** A rule counts only for the tags that it is given here, which it may have lost since it was measured. */
  constructor(
    readonly measurement: Measurement,
    rules: Iterable<Tagged>,
  ) {
    for (const { id, rule = id, features } of rules) {
      const isFailure = measurement.files[fileIdOf(rule)]?.failed?.includes(id);
      for (const feature of features) this.isMeasured.set(feature, this.isMeasured.get(feature) || !!isFailure);
      for (const [feature, { entered, named = [] }] of evidenceFor(measurement, rule)) {
        if (!features.includes(feature)) continue;
        this.isMeasured.set(feature, true);
        this.entered.set(feature, new Set([...(this.entered.get(feature) ?? []), ...entered]));
        this.named.set(feature, new Set([...(this.named.get(feature) ?? []), ...named]));
      }
    }
  }

  /** Why a routine has no depth, if it has none. */
  whyUnmeasured(feature: string): string | undefined {
    const routine = this.measurement.routines[feature];
    if (!routine) return 'the measurement is older than the catalog';
    if ('why' in routine) return routine.why;
    return this.isMeasured.get(feature) === false ? 'its cases are not in the measurement' : undefined;
  }

  enters(feature: string, candidate: number): boolean {
    return this.entered.get(feature)?.has(candidate) ?? false;
  }

  passes(feature: string, parameter: string): boolean {
    return this.named.get(feature)?.has(parameter) ?? false;
  }

  /** A candidate that several of the routines share counts once. Nothing if none of them can be measured. */
  depthOf(features: Iterable<string>): Depth | undefined {
    const [all, entered] = [new Set<string>(), new Set<string>()];
    for (const feature of features) {
      for (const [index, { at }] of candidatesOf(this.measurement.routines, feature).entries()) {
        all.add(at);
        if (this.enters(feature, index)) entered.add(at);
      }
    }
    if (all.size === 0) return undefined;
    return { entered: entered.size, candidates: all.size, percent: percent(entered.size, all.size) };
  }
}
