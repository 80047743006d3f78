// What is found before a run starts.
import { existsSync, readdirSync } from 'node:fs';
import t from 'tap';
import { readBaseline } from '../dist/gate/baseline.js';
import { load } from '../dist/load/suite.js';
import { checkReportFolder, clearReports } from '../dist/report/report-files.js';
import { readResults } from '../dist/results/store.js';
import { passing, results, spec, workspace } from './support.js';

t.test('a baseline or --out that cannot be written is named before the engine starts', async (t) => {
  const w = workspace(t, { 'a.yaml': spec([passing('x')]), plain: 'text', engine: '#!/bin/sh\ntouch "$0.ran"' });
  for (const [flags, stderr] of [
    ['--baseline plain/known.yaml --update-baseline', 'cannot write plain/known.yaml: a file is in the way'],
    ['--out plain/reports', /cannot write plain\/reports.*a file is in the way/],
  ])
    t.match(w.cli(`run a.yaml --exec ./engine ${flags}`), { status: 2, stdout: /^$/, stderr });
  t.notOk(existsSync(w.path('engine.ran')));
});

t.test("another tool's file under the name of a report is neither replaced nor removed", async (t) => {
  const foreign = {
    'results.json': '{"passed":3}',
    'results.tap': 'TAP version 13\n1..1\nok 1\n',
    'junit.xml': '<?xml version="1.0"?>\n<testsuites/>',
    'matrix.md': '# My matrix',
    'matrix.json': '{"os":["linux"]}',
  };
  for (const [name, text] of Object.entries(foreign)) {
    const w = workspace(t, { [name]: text });
    t.throws(() => clearReports(w.dir), new RegExp(`will not overwrite .*${name}`));
    t.equal(w.read(name), text);
  }
  const w = workspace(t, { 'a.yaml': spec([passing('x')]), 'out/junit.xml': foreign['junit.xml'] });
  t.equal(w.cli('run a.yaml').status, 0);
  t.doesNotThrow(() => checkReportFolder(w.path('reports')), "today's reports are ours");
  for (const command of ['run a.yaml', 'merge reports'])
    t.match(w.cli(`${command} --out out`), { status: 2, stdout: /^$/, stderr: 'will not overwrite out/junit.xml' });
  t.same(readdirSync(w.path('out')), ['junit.xml']);
});

t.test('report names every file that is in its way, and writes nothing', async (t) => {
  const names = ['index.html', 'coverage.json', 'badges/overall/sections-4697ef32.svg'];
  const w = workspace(t, { 'r.json': results('mine 1', [{ id: 'a/x' }]) });
  for (const name of names) w.write(`docs/${name}`, 'mine');
  const { status, stderr } = w.cli('report r.json --out docs');
  t.equal(status, 2);
  for (const name of names)
    t.same([stderr.includes(`overwrite docs/${name}:`), w.read(`docs/${name}`)], [true, 'mine']);
  t.same(readdirSync(w.path('docs/badges')), ['overall']);
});

t.test('conflict markers are named with their line, in YAML and JSON', async (t) => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\r\n${ours}\r\n=======\r\n${theirs}\r\n>>>>>>> topic\r\n`;
  const w = workspace(t, {
    'known.yaml': `format: 1\ncases:\n${conflict('  a/x: fail', '  a/x: crash')}`,
    'half.yaml': `section: S12/Cloning\ncases:\n=======\n`,
    'r.json': `{"format":1,\n"cases":[\n${conflict('{}', '{}')}]}`,
    'code.yaml': spec([passing('x', { setup: '#`(\n<<<<<<< HEAD\n=======\n)\n' })]),
  });
  t.throws(() => readBaseline(w.path('known.yaml')), /known.yaml:3:1: a merge conflict marker/);
  t.throws(() => load([w.path('half.yaml')]), /half.yaml:3:1: a merge conflict marker/);
  t.throws(() => readResults(w.path('r.json')), /r.json:3:1: a merge conflict marker/);
  t.equal(load([w.path('code.yaml')]).cases.length, 1, 'in a block they are code');
});
