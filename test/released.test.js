import { cpSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { ROOT, workspace } from './support.js';

const RUN = 'run spec t --engine profile.yaml --baseline known.yaml --jobs 1';

function released(t) {
  const w = workspace(t);
  cpSync(join(ROOT, 'test/released'), w.dir, { recursive: true });
  return w;
}

t.test('its specs, profile and baseline give the results that they gave, over its own reports', async (t) => {
  const w = released(t);
  const essence = () => w.json('reports/results.json').cases.map(({ id, status, known }) => ({ id, status, known }));
  const before = essence();
  const { status, stderr } = w.cli(RUN);
  t.equal(status, 0);
  t.same(essence(), before);
  t.equal(stderr.match(/--update-baseline would add/g)?.length, 1);
});

t.test('its baseline keeps its rules until it is recorded anew', async (t) => {
  const w = released(t);
  const files = RUN.replace('spec t', 't');
  const env = { GOOD: '1..0 # SKIP\n', PART: '1..3\nok 1\nok 2\nnot ok 3\n' };
  t.equal(w.cli(files, { env }).status, 0);
  t.equal(w.cli(files, { env: { PART: '1..3\nnot ok 1\nok 2\nnot ok 3\n' } }).status, 1);
  t.match(w.cli(`${files} --update-baseline`), { status: 0, stderr: /^Recorded this run/ });
  t.match(w.read('known.yaml'), '# A comment.\n  sums/racy');
  t.match(w.cli(files, { env }), { status: 1, stderr: /^$/, stdout: '1 case lost evidence, 1 test file passes more' });
});

t.test('its results merge, compare and report, and its coverage.json annotates', async (t) => {
  const w = released(t);
  t.match(w.cli('merge reports --baseline known.yaml --out merged'), { status: 0, stdout: 'good, with 4 known' });
  t.match(w.cli('compare reports merged'), { status: 0, stdout: '0 regressions, 0 gains' });
  w.write('worse.json', w.read('reports/results.json').replace('"status":"pass"', '"status":"fail"'));
  t.match(w.cli('compare reports worse.json'), { status: 1, stdout: '1 regression,' });
  t.equal(w.cli('merge worse.json --out merged').status, 1);

  w.write('page.md', '<!-- roastery: Int --><!-- /roastery -->\n');
  t.equal(w.cli('annotate page.md --coverage reports/coverage.json').status, 0);
  t.match(w.read('page.md'), '25%');
  t.equal(w.cli('report reports').status, 0, 'its site and badges are ours to replace');
  t.equal(w.cli('report reports').status, 0, "and so are today's");
});
