// npm run bench -- [suite] [setup] [isolate] [prove] [floor] [scale] [loop]: docs/performance.md gives the method.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findCommand } from '#harness/engine/profile.js';
import { markdownTable } from '#harness/report/escape.js';
import { readResults } from '#harness/results/store.js';
import { bundled } from '#harness/support/paths.js';
import { samples, writeFloor, writeMany, writeSharedSetup, writeSpecsAndTests } from './corpus.js';
import { loopRows } from './loop-rows.js';

const ROUNDS = 3;
const cores = availableParallelism();
const raku = findCommand('raku') ?? 'raku';
const folder = mkdtempSync(join(tmpdir(), 'roastery-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const asked = process.argv.slice(2);
const isAsked = (part: string): boolean => asked.length === 0 || asked.includes(part);

/** Wall-clock seconds for commands run side by side. One that fails, as on a wrong answer, ends the benchmark. */
async function timed(commands: readonly (readonly string[])[], env: NodeJS.ProcessEnv = {}): Promise<number> {
  const began = performance.now();
  const options = { cwd: folder, maxBuffer: 1e9, env: { ...process.env, ...env } };
  const started = commands.map(([command = '', ...args]) => promisify(execFile)(command, args, options));
  for (const { child } of started) child.stdin?.end();
  await Promise.all(started);
  return (performance.now() - began) / 1000;
}

function roastery(...args: string[]): string[] {
  return [
    process.execPath,
    '--import',
    bundled('dist/dev/bench/peak-memory.js'),
    bundled('dist/cli/main.js'),
    'run',
    ...args,
  ];
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

async function againstOthers(): Promise<string[][]> {
  const all = samples();
  const files = writeSpecsAndTests(all, folder);
  const rivals = {
    isolate: { commands: [roastery('spec', '--isolate')], rounds: 1 },
    prove: { commands: [['prove', `-j${cores}`, '--exec', raku, 't']], rounds: ROUNDS },
    floor: { commands: writeFloor(all, folder, cores).map((program) => [raku, program]), rounds: ROUNDS },
  };
  console.log(`${all.length} cases in ${files} files, on ${cores} cores`);
  const times: Record<string, number[]> = {};
  const note = (name: string, seconds: number): void => {
    times[name] = [...(times[name] ?? []), seconds];
    console.log(`  ${name}: ${seconds.toFixed(1)} s`);
  };
  for (let round = 0; round < ROUNDS; round++) {
    note('warm', await timed([roastery('spec')]));
    for (const [name, { commands, rounds }] of Object.entries(rivals))
      if (isAsked(name) && round < rounds) note(name, await timed(commands));
  }
  const warm = median(times.warm ?? []);
  return Object.keys(rivals)
    .filter(isAsked)
    .map((name) => {
      const rival = median(times[name] ?? []);
      const ratio = name === 'floor' ? `within ${(warm / rival).toFixed(2)}×` : `${(rival / warm).toFixed(1)}× as fast`;
      return [name, `${warm.toFixed(1)} s against ${rival.toFixed(1)} s`, ratio];
    });
}

/** The median of some warm runs, against one isolated run of an even part of the cases, scaled up to all of them. */
async function againstIsolated(
  name: string,
  args: readonly string[],
  rounds: number,
  parts: number,
): Promise<string[]> {
  const cases = (): number => readResults(join(folder, 'reports')).cases.length;
  const warm: number[] = [];
  while (warm.length < rounds) warm.push(await timed([roastery(...args)]));
  const all = cases();
  const part = [...args, '--isolate', '--shard', `1/${parts}`];
  const seconds = await timed([roastery(...part)]);
  const share = cases() / all;
  // Loading is paid once, however many cases run.
  const fixed = parts > 1 ? await timed([roastery(...args, '--isolate', '--shard', `1/${all}`)]) : 0;
  const isolated = fixed + (seconds - fixed) / share;
  return [
    `isolate: ${name}, ${all} cases`,
    `${median(warm).toFixed(1)} s against ${isolated.toFixed(1)} s${parts > 1 ? `, from 1 case in ${parts}` : ''}`,
    `${(isolated / median(warm)).toFixed(1)}× as fast`,
  ];
}

async function atScale(count: number): Promise<string[]> {
  const memory = join(folder, `memory${count}`);
  mkdirSync(memory);
  writeMany(count, join(folder, `many${count}`));
  const seconds = await timed([roastery(`many${count}`, '--engine', bundled('dist/dev/bench/instant-adapter.js'))], {
    BENCH_MEMORY: memory,
  });
  const peaks = readdirSync(memory).map((name) => Math.round(Number(readFileSync(join(memory, name), 'utf8')) / 1024));
  const sum = peaks.reduce((a, b) => a + b);
  return [
    `${count} cases, instant adapter`,
    `${seconds.toFixed(1)} s; peaks of ${peaks.join(' + ')} MB`,
    `${((seconds * 1000) / count).toFixed(2)} ms per case, ${sum} MB`,
  ];
}

const rows = [
  ...(isAsked('suite') ? [await againstIsolated('the whole suite', ['--bundled-baseline'], 1, 25)] : []),
  ...(isAsked('setup') ? [await againstIsolated('a shared setup', [writeSharedSetup(300, folder)], ROUNDS, 1)] : []),
  ...(['isolate', 'prove', 'floor'].some(isAsked) ? await againstOthers() : []),
  ...(isAsked('scale') ? [await atScale(1500), await atScale(15_000)] : []),
  ...(isAsked('loop') ? await loopRows({ folder, timed, median }) : []),
];
console.log(`\n${markdownTable(['against', 'measured', 'result'], rows)}`);
