// npm run test:modes -- [--all | paths…]: cases must have the same verdicts isolated, warm, and warm in another order.
// With neither, they are a seeded sample of the suite, and those of the spec files that changed.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { digestOf } from '#harness/cases/ids.js';
import { type Case, load, type RunOptions, run } from '#harness/index.js';
import { bundled } from '#harness/support/paths.js';
import { byCodeUnit, count } from '#harness/support/text.js';

const SAMPLE = 250;
/** A merge can change the whole suite, which takes most of an hour in isolation. */
const MOST_CHANGED = 400;

function git(...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd: bundled(), encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** Each commit draws another sample, and the same one every time. */
const seed = Number(process.env.SEED ?? Number.parseInt(git('rev-parse', 'HEAD')?.slice(0, 6) ?? '1', 16));

function sampleAndChanged(cases: readonly Case[]): Case[] {
  const base = process.env.BASE ?? 'HEAD~1';
  const listed = git('diff', '-z', '--name-only', '--relative', base, '--', 'spec');
  if (listed === undefined) console.log(`git cannot compare with ${base}, so no file counts as changed`);
  const changed = new Set(listed?.split('\0').flatMap((file) => (file ? bundled(file) : [])));
  const drawn = cases
    .map((each) => ({ each, key: digestOf(`${seed} ${each.id}`) }))
    .sort((a, b) => byCodeUnit(a.key, b.key))
    .map(({ each }) => each);
  const touched = drawn.filter(({ place }) => changed.has(resolve(place.file)));
  const taken = touched.slice(0, MOST_CHANGED);
  console.log(
    `${SAMPLE} cases drawn with SEED=${seed}, and ${taken.length} of the ${count(touched.length, 'case')} in files changed since ${base}`,
  );
  const chosen = new Set([...drawn.slice(0, SAMPLE), ...taken]);
  return cases.filter((each) => chosen.has(each));
}

const given = process.argv.slice(2);
const whole = load(given.filter((word) => word !== '--all'));
const suite = given.length > 0 ? whole : { ...whole, cases: sampleAndChanged(whole.cases) };
const refuse = (text: string): never => {
  throw new Error(text);
};

async function verdicts(options: RunOptions): Promise<string[]> {
  const began = performance.now();
  const { cases } = await run(suite, { ...options, onNotice: refuse });
  console.log(
    `ran ${cases.length} cases with ${JSON.stringify(options)} in ${Math.round((performance.now() - began) / 1000)} s`,
  );
  return cases.map(({ id, status }) => `${status} ${id}`);
}

const reference = await verdicts({ isolate: true });
for (const [mode, options] of Object.entries({ warm: {}, [`warm, shuffled with SEED=${seed}`]: { shuffle: seed } })) {
  const differing = (await verdicts(options)).flatMap((verdict, at) =>
    verdict === reference[at] ? [] : `  ${verdict}; isolated: ${reference[at]}`,
  );
  console.log(
    [`${mode}: ${differing.length} of ${reference.length} verdicts differ from isolated`, ...differing].join('\n'),
  );
  if (differing.length > 0) process.exitCode = 1;
}
