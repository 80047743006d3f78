// From a difference to its cause: one that is known already, or a new finding.
import { join } from 'node:path';
import type { Sandbox } from '../engine/sandbox.js';
import { load } from '../load/suite.js';
import { writeAtomically } from '../support/files.js';
import { type Difference, differences } from './answers.js';
import { type Discovery, gotOf, type Origin, specText, statementsOf } from './finding-spec.js';
import type { Respondent } from './respondent.js';
import { type Shows, shrink } from './shrink.js';
import type { Specimen } from './topics/topic.js';

export interface Bench {
  readonly reference: Respondent;
  readonly other: Respondent;
  readonly origin: Origin;
  readonly scratch: Sandbox;
  readonly jobs: number;
}

export type Conclusion =
  | { readonly kind: 'known' | 'new'; readonly finding: Discovery }
  /** The other engine's exception is a subtype of the reference's. */
  | { readonly kind: 'harmless' }
  /** Fresh processes did not show it. */
  | { readonly kind: 'unconfirmed' };

/** Whether a shrunk program with these features has the finding's cause: it cannot do without any of the finding's. */
export function explains(finding: Discovery, symptom: string, features: readonly string[]): boolean {
  if (finding.symptom !== symptom) return false;
  // A finding that needs no feature would explain everything.
  return finding.features.length > 0
    ? finding.features.every((each) => features.includes(each))
    : features.length === 0;
}

function showing({ reference, other }: Bench, symptom: string): Shows {
  return async (programs) => {
    const [expected, got] = [await reference.answers(programs), await other.answers(programs)];
    return expected.map((answer, at) => {
      const its = got[at];
      return its !== undefined && differences(answer, its).some((each) => each.symptom === symptom);
    });
  };
}

async function firstShowing(programs: readonly Specimen[], shows: Shows): Promise<Specimen | undefined> {
  for (const program of programs) if ((await shows([program]))[0]) return program;
  return undefined;
}

/** The finding whose spec, read back from its file, passes on the reference and fails on the other engine. */
async function stated(bench: Bench, program: Specimen, { symptom, isOfType }: Difference): Promise<Conclusion> {
  const { reference, other, origin, scratch } = bench;
  const [[expected], [got]] = [await reference.answers([program]), await other.answers([program])];
  if (!expected || !got) return { kind: 'unconfirmed' };
  for (const statement of statementsOf(program, expected)) {
    const finding = { symptom, features: program.features(), statement, got: gotOf(got), programs: 0 };
    const file = join(scratch.folder(), 'finding.yaml');
    writeAtomically(file, specText(finding, origin));
    const [spec] = load([file]).cases;
    if (spec?.form !== 'spec' || (await reference.verdict(spec)).status !== 'pass') continue;
    if ((await other.verdict(spec)).status !== 'pass') return { kind: 'new', finding };
    if (isOfType && statement.throws) return { kind: 'harmless' };
  }
  return { kind: 'unconfirmed' };
}

export async function inquire(
  bench: Bench,
  generated: Specimen,
  difference: Difference,
  known: readonly Discovery[],
): Promise<Conclusion> {
  const { symptom, call, isOfType } = difference;
  const sameTypes = isOfType && known.find((each) => each.symptom === symptom);
  if (sameTypes) return { kind: 'known', finding: sameTypes };

  const shows = showing(bench, symptom);
  let program = (await firstShowing([generated.only(call)], shows)) ?? generated;
  // If the difference outlives one of a finding's features, it has another cause, which is then sought without that feature.
  for (const finding of known) {
    if (finding.features.length === 0 || !explains(finding, symptom, program.features())) continue;
    const rest = await firstShowing(finding.features.map(program.without), shows);
    if (!rest) return { kind: 'known', finding };
    program = rest;
  }

  const fresh = differences(await bench.reference.freshAnswer(program), await bench.other.freshAnswer(program));
  if (!fresh.some((each) => each.symptom === symptom)) return { kind: 'unconfirmed' };
  const least = await shrink(program, shows, bench.jobs);
  const finding = known.find((each) => explains(each, symptom, least.features()));
  return finding ? { kind: 'known', finding } : stated(bench, least, difference);
}
