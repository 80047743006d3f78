// The same cases in three forms: YAML specs, roast-style test files, and bare code.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { fileIdOf } from '#harness/cases/ids.js';
import { readBaseline } from '#harness/gate/baseline.js';
import { load } from '#harness/load/suite.js';
import type { SoleRecord } from '#harness/probe/program.js';
import { rakuString } from '#harness/probe/quote.js';
import type { SpecCase } from '#harness/sources/specs/spec-case.js';
import { whyIsolated } from '#harness/sources/specs/spec-runner.js';
import { bundled } from '#harness/support/paths.js';
import { groupBy } from '#harness/support/text.js';

interface Sample {
  readonly spec: SpecCase;
  readonly sole: SoleRecord;
  readonly expected: string;
}

const CASES_PER_UNIT = 100;
const MOST_SAMPLES = 1000;

/** What a case cannot do when it shares a file with others, even with its types made lexical. */
const NEEDS_ITS_OWN_FILE =
  /\b(?:our|module|package|GLOBAL|OUR|import|export|strict|BEGIN|CHECK|INIT|EVAL|spurt|mkdir|open)\b|\{\s*class +\w|^\s*=\w|\$=|\bclass\b.*\w::\w/ms;

/** An even sample of the bundled cases that compare one value with one text, pass on Rakudo, and can stand in a test file. */
export function samples(): Sample[] {
  const known = readBaseline(bundled('baselines', 'rakudo.yaml')).entries;
  const fit = load().cases.flatMap((spec) => {
    if (spec.form !== 'spec' || !spec.claim.sole || known.has(spec.id) || whyIsolated(spec)) return [];
    const { sole, stated } = spec.claim;
    const expected: unknown = Object.entries(stated).find(([key]) => key !== 'eval')?.[1];
    return typeof expected === 'string' && !NEEDS_ITS_OWN_FILE.test(spec.setup + sole.code)
      ? [{ spec, sole, expected }]
      : [];
  });
  const step = Math.ceil(fit.length / MOST_SAMPLES);
  return fit.filter((_, at) => at % step === 0);
}

function lexical(code: string): string {
  return code.replace(/(?<=(?:^|[;}])\s*)(?=(?:class|role|grammar|enum|subset|constant) +[$@%\\]?\p{L})/gmu, 'my ');
}

function write(folder: string, name: string, text: string): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Gives the number of files of each form. */
export function writeSpecsAndTests(all: readonly Sample[], folder: string): number {
  const files = groupBy(all, ({ spec }) => [fileIdOf(spec.id).replaceAll('/', '-')]);
  for (const [name, its] of files) {
    const cases = its.map(({ spec }) => ({ name: spec.name, setup: spec.setup || undefined, ...spec.claim.stated }));
    write(join(folder, 'spec'), `${name}.yaml`, stringify({ section: 'S12', cases }));
    const tests = its.map(({ spec, sole, expected }) => {
      const check = `is (do {\n${lexical(sole.code)}\n}).${sole.method}, ${rakuString(expected)}, ${rakuString(spec.name)};`;
      return spec.setup ? `{\n${lexical(spec.setup)}${check}\n}\n` : `${check}\n`;
    });
    write(join(folder, 't'), `${name}.t`, `use Test;\nplan ${its.length};\n${tests.join('')}`);
  }
  return files.size;
}

/** A program for each core, which compiles its share a hundred cases at a time and runs them, observing nothing. */
export function writeFloor(all: readonly Sample[], folder: string, cores: number): string[] {
  return Array.from({ length: cores }, (_, core) => {
    const blocks = all
      .filter((_, at) => at % cores === core)
      .map(({ spec, sole }) => `-> {\n${lexical(spec.setup + sole.code)}\n},`);
    const units = groupBy(blocks.entries(), ([at]) => [Math.floor(at / CASES_PER_UNIT)]);
    const data = write(
      folder,
      `floor${core}.txt`,
      [...units.values()].map((unit) => unit.map(([, block]) => block).join('')).join('\0'),
    );
    return write(
      folder,
      `floor${core}.raku`,
      `for slurp(${rakuString(data)}).split("\\0") -> $unit { for $unit.EVAL.list -> $case { my $value := $case(); Nil } }`,
    );
  });
}

/** The everyday shape: one class and two multis, and many small cases that use them. */
export function writeSharedSetup(count: number, folder: string): string {
  const setup = "class P { has $.x }\nmulti f(Int $n) { 'int' }\nmulti f(P $p) { $p.x + 1 }";
  const cases = Array.from({ length: count }, (_, n) => ({
    name: `case ${n}`,
    eval: `f(P.new(x => ${n}))`,
    is: n + 1,
  }));
  return write(folder, 'shared-setup.yaml', stringify({ section: 'S12/Cloning', setup, cases }));
}

/** Many small cases, fifty to a file, for an engine that takes no time. Each file has ten rules of five rows. */
export function writeMany(count: number, folder: string): void {
  for (let from = 0; from < count; from += 50) {
    const cases = Array.from({ length: 10 }, (_, rule) => ({
      name: `the rule numbered ${from + rule} holds`,
      each: Array.from({ length: 5 }, (_, row) => ({ x: from + rule * 5 + row })),
      eval: 'Point.new(x => {{x}}).y',
      is: '42',
    }));
    write(
      folder,
      `${from}.yaml`,
      stringify({
        section: 'S12/Cloning',
        features: ['Mu.new'],
        setup: 'class Point { has $.x; has $.y = 42 }',
        cases,
      }),
    );
  }
}
