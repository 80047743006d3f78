// The implementer's loop: triage of many results, and what `--failed` costs beside the engine itself.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import type { CaseResult } from '#harness/results/model.js';
import { resultsJson } from '#harness/results/store.js';
import { bundled } from '#harness/support/paths.js';
import { writeMany } from './corpus.js';

const RESULTS = 10_000;
const FAILURES = 10;
const ROUNDS = 3;

export interface Bench {
  readonly folder: string;
  /** Wall-clock seconds for commands run side by side. */
  timed(commands: readonly (readonly string[])[]): Promise<number>;
  median(values: readonly number[]): number;
}

function cli(...args: string[]): string[] {
  return [process.execPath, bundled('dist/cli/main.js'), ...args];
}

/** A young engine's ways to fail, each with many different names. */
function failure(at: number): Partial<CaseResult> {
  const died = (stderr: string): Partial<CaseResult> => ({ reason: 'the engine exited with status 1', stderr });
  const found = (what: string, expected: string, got: string): Partial<CaseResult> => ({
    findings: [{ what, expected, got, ok: false }],
  });
  return (
    [
      died(`No such method 'm${at % 211}' for invocant of type 'Str'\n  in block <unit> at line 2 of the code`),
      died(`===SORRY!=== Parse error at line ${at}: expected ) (got 't${at % 97}')`),
      died(`Type check failed in assignment to $x; expected Point but got Int (${at})`),
      found('throws', `X::Check${at % 53}`, '(nothing was thrown)'),
    ][at % 5] ?? found('is', '42', String(at))
  );
}

/** Every case fails, which is the most work that triage can be given. */
async function triageRow({ folder, timed, median }: Bench): Promise<string[]> {
  const cases = Array.from(
    { length: RESULTS },
    (_, at): CaseResult => ({
      id: `file${at % 200}/case-${at}`,
      name: `the rule numbered ${at} holds`,
      kind: 'eval',
      section: 'S12/Cloning',
      features: [],
      basis: 'spec',
      status: 'fail',
      file: `file${at % 200}.yaml`,
      line: 1,
      index: at,
      code: `class Point { has $.x; has $.y = 42; method far { $!x > 9 } }\nsay Point.new(x => ${at}).y;\n`,
      findings: [],
      ...failure(at),
    }),
  );
  const file = join(folder, 'failures.json');
  writeFileSync(file, resultsJson({ format: 1, engine: { name: 'young', version: '0' }, cases }));
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await timed([cli('triage', file)]));
  return [`triage of ${RESULTS} failures`, `${median(times).toFixed(2)} s`, 'the whole command'];
}

/** The same cases on Rakudo, once chosen from a large suite by `--failed`, and once as a suite of their own. */
async function failedRow({ folder, timed, median }: Bench): Promise<string[]> {
  const [large, alone, out] = ['large', 'alone', 'loop'].map((name) => join(folder, name)) as [string, string, string];
  writeMany(RESULTS, large);
  const cases = Array.from({ length: FAILURES }, (_, at) => ({
    name: `mended ${at}`,
    eval: `${at} + 1`,
    is: `${at + 1}`,
  }));
  mkdirSync(alone);
  for (const each of [large, alone])
    writeFileSync(join(each, 'mended.yaml'), stringify({ section: 'S12/Cloning', cases }));
  // The instant adapter knows only the answer 42, so it fails just these.
  await timed([cli('run', large, '--engine', bundled('dist/dev/bench/instant-adapter.js'), '--out', out)]).catch(
    () => {},
  );
  const earlier = join(folder, 'earlier.json');
  copyFileSync(join(out, 'results.json'), earlier);
  const [failed, own]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    failed.push(await timed([cli('run', '--failed', '--from', earlier, '--isolate', '--out', out)]));
    const ran = readFileSync(join(out, 'results.tap'), 'utf8').match(/^ok /gm)?.length;
    if (ran !== FAILURES) throw new Error(`--failed passed ${ran} cases, not ${FAILURES}`);
    own.push(await timed([cli('run', alone, '--isolate', '--out', out)]));
  }
  return [
    `--failed, ${FAILURES} cases beside ${RESULTS} that passed`,
    `${median(failed).toFixed(2)} s against ${median(own).toFixed(2)} s for those cases alone`,
    `within ${(median(failed) / median(own)).toFixed(2)}×`,
  ];
}

export async function loopRows(bench: Bench): Promise<string[][]> {
  return [await triageRow(bench), await failedRow(bench)];
}
