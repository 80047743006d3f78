// Depth figures, from a measurement and the rules that a report is about.
import { fileIdOf } from '../load/ids.js';
import { percent } from '../results/figures.js';
import { candidatesOf, type Evidence, type Measurement } from './measurement.js';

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

/** How far some rules reach into the documented routines. */
export class Reach {
  private readonly entered = new Map<string, Set<number>>();
  private readonly named = new Map<string, Set<string>>();

  /** A rule counts only for the tags that it is given here, which it may have lost since it was measured. */
  constructor(
    private readonly measurement: Measurement,
    rules: Iterable<{ readonly id: string; readonly rule?: string | undefined; readonly features: readonly string[] }>,
  ) {
    for (const { id, rule = id, features } of rules) {
      for (const [feature, { entered, named = [] }] of evidenceFor(measurement, rule)) {
        if (!features.includes(feature)) continue;
        this.entered.set(feature, new Set([...(this.entered.get(feature) ?? []), ...entered]));
        this.named.set(feature, new Set([...(this.named.get(feature) ?? []), ...named]));
      }
    }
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
