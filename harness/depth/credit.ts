// What the traces of a file's cases show of the routines that those are tagged with.

import { digestOf, fileIdOf } from '../cases/ids.js';
import { catalogFeatures } from '../catalog/features.js';
import type { Case } from '../load/case.js';
import type { SpecCase } from '../sources/specs/spec-case.js';
import { escapeRegExp, groupBy } from '../support/text.js';
import { candidatesOf, type Evidence, type MeasuredFile, type Routines } from './measurement.js';
import type { Trace } from './trace-log.js';

/** These are routines, but their headings also document syntax that calls none: `Z+`, `X~`, `key => 1`. */
const ALSO_SYNTAX = new Set(['infix:<Z>', 'infix:<X>', 'infix:«=>»']);

export function ruleOf({ id, variant }: SpecCase): string {
  return variant?.rule ?? id;
}

function measurableTags({ features }: SpecCase, routines: Routines): string[] {
  return features.filter((id) => candidatesOf(routines, id).length > 0);
}

/** The cases that can add depth, by the id of their file. */
export function measurableFiles(cases: readonly Case[], routines: Routines): Map<string, SpecCase[]> {
  const specs = cases.filter((each) => each.form === 'spec');
  return groupBy(
    specs.filter((each) => each.basis === 'spec' && measurableTags(each, routines).length > 0),
    (each) => [fileIdOf(ruleOf(each))],
  );
}

export function digestOfCases(cases: readonly SpecCase[]): string {
  return digestOf(
    JSON.stringify(cases.map((each) => [each.id, each.features, each.setup, each.language, each.claim.stated])),
  );
}

function expectsRefusal({ claim }: SpecCase): boolean {
  return /"(?:throws|fails|refused)":|"outcome":"(?:refused|throws)"/.test(JSON.stringify(claim.stated));
}

/** Whether code has `:name`, `:!name`, `:$name`, `:2name` or `name =>`, by any of the parameter's names. */
export function passesNamed(code: string, parameter: string): boolean {
  const names = `(?:${parameter.split('|').map(escapeRegExp).join('|')})`;
  return new RegExp(`(?<!:):(?:[!$@%&]|\\d+)?${names}(?![\\w-])|(?<![\\w$@%&-])${names}\\s*=>`).test(code);
}

function placesOf(routines: Routines, feature: string): string[] {
  const routine = routines[feature];
  return routine && 'others' in routine ? [...routine.candidates.map(({ at }) => at), ...routine.others] : [];
}

interface Passed {
  readonly spec: SpecCase;
  readonly trace: Trace;
}

function evidenceOf(feature: string, passed: readonly Passed[], routines: Routines): Evidence {
  const { routine = '', named = [] } = catalogFeatures().get(feature) ?? {};
  // A kind that is named after a routine calls it from a helper.
  const reaches = ({ spec, trace }: Passed, at: string): boolean =>
    trace.own.has(at) || (spec.claim.kind === routine && trace.helpers.has(at));
  const entered = candidatesOf(routines, feature).flatMap(({ at, rivals }, index) =>
    passed.some((each) => reaches(each, at) && !(rivals && expectsRefusal(each.spec))) ? index : [],
  );
  const callers = passed.filter((each) => placesOf(routines, feature).some((at) => reaches(each, at)));
  if (callers.length > 0) {
    const code = callers.flatMap(({ spec }) => [spec.setup, ...spec.claim.code]).join('\n');
    const given = named.filter((parameter) => passesNamed(code, parameter));
    return { entered, ...(given.length > 0 ? { named: given } : {}) };
  }
  const instead = [...catalogFeatures().values()]
    .filter((other) => other.routine === routine)
    .filter(({ id }) => candidatesOf(routines, id).some(({ at }) => passed.some((each) => reaches(each, at))))
    .map(({ id }) => id);
  // A refusal may come before any candidate, and another language version has candidates of its own.
  const excused =
    ALSO_SYNTAX.has(routine) ||
    passed.some(
      ({ spec }) =>
        spec.language === '6.e' || spec.language === '6.c' || (expectsRefusal(spec) && instead.length === 0),
    );
  return excused ? { entered } : { entered, instead };
}

/** `traces` has those of the cases that passed. */
export function measuredFile(
  cases: readonly SpecCase[],
  traces: ReadonlyMap<SpecCase, Trace>,
  routines: Routines,
): MeasuredFile {
  const passed = cases.flatMap((spec) => {
    const trace = traces.get(spec);
    return trace ? { spec, trace } : [];
  });
  const rules = [...groupBy(passed, ({ spec }) => [ruleOf(spec)])].map(([rule, its]) => {
    const tags = [...groupBy(its, ({ spec }) => measurableTags(spec, routines))];
    const shown = tags.map(([feature, tagged]) => [feature, evidenceOf(feature, tagged, routines)] as const);
    return [rule.slice(rule.lastIndexOf('/') + 1), Object.fromEntries(shown)] as const;
  });
  const failed = cases.filter((spec) => !traces.has(spec)).map(({ id }) => id);
  return { digest: digestOfCases(cases), failed, rules: Object.fromEntries(rules) };
}
