// npm run mutants -- [count]: how many wrong answers from random method candidates the routine's own cases notice.
// docs/suite.md gives the method.
import { readFileSync } from 'node:fs';
import { digestOf } from '#harness/cases/ids.js';
import { catalogFeatures } from '#harness/catalog/features.js';
import { ruleOf } from '#harness/depth/credit.js';
import { bundledMeasurement, candidatesOf } from '#harness/depth/measurement.js';
import { evidenceFor } from '#harness/depth/reach.js';
import { load, run } from '#harness/index.js';
import { rakuString } from '#harness/probe/quote.js';
import type { SpecCase } from '#harness/sources/specs/spec-case.js';
import { bundled } from '#harness/support/paths.js';
import { byCodeUnit, groupBy } from '#harness/support/text.js';

const wanted = Number(process.argv[2] ?? 100);
const seed = process.env.SEED ?? '1';
const program = readFileSync(bundled('dev', 'mutant.raku'), 'utf8');
const suite = load();
const measurement = bundledMeasurement();
if (!measurement) throw new Error('run npm run depth first');
const { routines } = measurement;

/** For each candidate of a method, the cases that are tagged with its routine and whose rule enters it. */
const entering = groupBy(
  suite.cases.filter((each) => each.form === 'spec'),
  (each) =>
    new Set(
      evidenceFor(measurement, ruleOf(each))
        .filter(([feature]) => each.features.includes(feature))
        .flatMap(([feature, { entered }]) => entered.map((index) => candidatesOf(routines, feature)[index]?.at)),
    ),
);
const all = Object.keys(routines).flatMap((feature) =>
  candidatesOf(routines, feature)
    .filter(({ signature }) => signature.startsWith('method '))
    .map(({ at }) => [at, { feature, at, key: digestOf(`${seed} ${at}`) }] as const),
);
const drawn = [...new Map(all).values()].sort((a, b) => byCodeUnit(a.key, b.key));

async function passes(each: SpecCase, feature: string, at: string, flags = ''): Promise<boolean> {
  const { type = '', routine = '' } = catalogFeatures().get(feature) ?? {};
  const call = `roastery-mutate(${[type, routine, at].map(rakuString).join(', ')}${flags});\n`;
  const { cases } = await run(
    { ...suite, cases: [{ ...each, setup: program + call + each.setup }] },
    { isolate: true },
  );
  return cases[0]?.status === 'pass';
}

/** A failure counts only if the case passes under a wrapper that gives the right answer. */
async function verdictOn(feature: string, at: string): Promise<'noticed' | 'missed' | 'not entered' | 'cannot wrap'> {
  const cases = entering.get(at) ?? [];
  let disturbed = 0;
  for (const each of cases) {
    if (await passes(each, feature, at)) continue;
    if (await passes(each, feature, at, ', :faithful')) return 'noticed';
    if (++disturbed === Math.min(3, cases.length)) return 'cannot wrap';
  }
  return cases.length > 0 ? 'missed' : 'not entered';
}

const tally = { noticed: 0, missed: 0, 'not entered': 0, 'cannot wrap': 0 };
for (const { feature, at } of drawn) {
  if (tally.noticed + tally.missed + tally['not entered'] >= wanted) break;
  const verdict = await verdictOn(feature, at);
  tally[verdict]++;
  console.log(`${verdict}: ${feature} at ${at}`);
}
console.log(`Of ${drawn.length} candidates, drawn with SEED=${seed}:`, tally);
