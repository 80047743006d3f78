import { readdirSync } from 'node:fs';
import t from 'tap';
import { catalogSections } from '../dist/catalog/sections.js';
import { percent } from '../dist/results/figures.js';
import { CLI, failing, HOSTILE, passing, spec, workspace } from './support.js';

const w = workspace(t, {
  'a.yaml': spec([
    passing('one'),
    passing('two', { eval: '40 + 2' }),
    { name: 'lines', eval: '"a\\nb\\nc"', is: 'a\nx\nc', section: 'S12/Semantics of bless' },
    failing('merely observed', { basis: 'observed', section: 'S06/Wrapping' }),
    failing(HOSTILE, { id: 'odd', section: 'S13' }),
  ]),
});
const ran = w.cli('run a.yaml');

t.test(
  'standard output is TAP, and a failure shows expected, got, a diff, its place and how to reproduce it',
  async (t) => {
    t.equal(ran.status, 1);
    t.equal(ran.stdout, w.read('reports/results.tap'));
    t.match(ran.stdout, /^TAP version 13\n1\.\.5\n/);
    t.match(ran.stdout, 'not ok 3 - lines\n  ---\n  id: "a/lines"\n  at: "a.yaml:10"\n');
    t.match(ran.stdout, '  expected: "a\\nx\\nc"\n  got: "a\\nb\\nc"\n  repro: "roastery repro a/lines a.yaml"\n');
    t.match(ran.stdout, '     a\n    -x\n    +b\n     c\n');
    t.match(ran.stdout, /^not ok 4 - merely observed # TODO observed/m);
    t.same(readdirSync(w.path('reports')), [
      'failures',
      'junit.xml',
      'matrix.json',
      'matrix.md',
      'results.json',
      'results.tap',
    ]);
    t.match(w.json('reports/results.json'), {
      format: 1,
      engine: { name: 'rakudo' },
      cases: [{ id: 'a/one', section: 'S12/Cloning', features: [], basis: 'spec', status: 'pass' }],
    });
  },
);

t.test('the matrix has every section, rolled up, with coverage and conformance apart', async (t) => {
  const matrix = w.json('reports/matrix.json');
  const row = (id) => matrix.sections.find((each) => each.id === id);
  t.same(
    matrix.sections.map(({ id }) => id),
    [...catalogSections().keys()],
  );
  t.match(row('S12/Cloning'), { state: 'tested', ownCases: 2, spec: { cases: 2, passed: 2, percent: 100 } });
  t.match(row('S12/Construction and Initialization'), {
    ownCases: 0,
    spec: { cases: 3, passed: 2, percent: 66 },
    coverage: { testable: 3, covered: 3 },
  });
  t.match(row('S12'), { spec: { cases: 3 }, coverage: { covered: 3 } });
  t.match(row('S06/Wrapping'), { state: 'untested', observed: { cases: 1, passed: 0 }, coverage: { covered: 0 } });
  t.match(row('S12/Overview'), { state: 'untestable', reason: /\w/, coverage: { testable: 0 } });
  t.match(matrix.total, { spec: { cases: 4, passed: 2 }, observed: { cases: 1 }, coverage: { covered: 3 } });
  t.match(w.read('reports/matrix.md'), /\| Delegation \| untested \|/);
  t.match(w.read('reports/matrix.md'), /\| Overview \| not testable (?:\| +)+\| \w/);
  t.same([percent(999, 1000), percent(29, 100), percent(0, 0)], [99, 29, 0]);
});

t.test('an observed case fails a run only under --strict', async (t) => {
  t.equal(w.cli('run a.yaml --grep observed --out o').status, 0);
  t.match(w.cli('run a.yaml --grep observed --out o --strict'), {
    status: 1,
    stdout: /^not ok 1 - merely observed\n/m,
  });
});

t.test(
  'a terminal gets progress, then the failures, then the matrix, in colour unless NO_COLOR',
  { skip: process.platform !== 'linux' },
  async (t) => {
    const onTerminal = (NO_COLOR) =>
      w.exec('script', ['-qec', `'${process.execPath}' '${CLI}' run a.yaml --out o`, '/dev/null'], {
        env: { TERM: 'xterm', NO_COLOR },
      }).stdout;
    t.match(onTerminal(''), '\u001b[31mFAIL');
    const plain = onTerminal('1');
    t.match(
      plain,
      /5\/5 cases, 2 failing[\s\S]*FAIL lines a.yaml:10[\s\S]*S12 objects .* 2\/3 \(66%\)[\s\S]*The run fails: 2 new failures/,
    );
    t.notMatch(plain, '\u001b');
  },
);

t.test('--reporter github annotates the line and writes a job summary', async (t) => {
  w.write('summary.md', 'earlier\n');
  const { status, stdout } = w.cli('run a.yaml --reporter github --out o', {
    env: { GITHUB_STEP_SUMMARY: w.path('summary.md') },
  });
  t.equal(status, 1);
  t.match(stdout.split('\n'), {
    length: 4,
    0: /^::error file=a.yaml,line=10,title=lines::.*%0Aroastery repro a\/lines/,
    1: /^::error [^:]*%250A[^:]*::/,
    2: /^::notice /,
  });
  t.match(w.read('summary.md'), /^earlier\n## Roastery: rakudo[\s\S]*\| a\/lines \| failed \|[\s\S]*\| S12 objects \|/);
});

t.test('filters select cases and label the run as partial; selecting nothing is exit 2', async (t) => {
  w.write(
    'f/b.yaml',
    spec([
      passing('Alpha', { features: ['Date.new'] }),
      passing('beta', { section: 'S32::Temporal/Date', features: ['Mu.new'] }),
      passing('gamma', { section: 'S12/Trusts' }),
    ]),
  );
  const chosen = (...flags) => {
    t.equal(w.cli(['run', 'f', '--out', 'o', ...flags]).status, 0);
    return Object.keys(w.statuses('o')).join(' ');
  };
  t.equal(chosen('--section', 'S12/Construction and Initialization'), 'Alpha');
  t.equal(chosen('--section', 'S32', '--section', 'S12/Trusts'), 'beta gamma');
  t.equal(chosen('--feature', 'Date'), 'Alpha');
  t.equal(chosen('--feature', 'Mu.new'), 'beta');
  t.equal(chosen('--section', 'S12', '--grep', 'ALPHA'), 'Alpha');
  t.match(w.read('o/matrix.md'), 'partial run: --section S12, --grep ALPHA');
  t.match(w.cli('run f --grep .*'), { status: 2, stderr: 'nothing selected' });
  t.match(w.cli('run f --section S12/Clonning'), { status: 2, stderr: 'did you mean "S12/Cloning"' });
  t.match(w.cli('run f --feature Date.nwe'), { status: 2, stderr: 'did you mean "Date.new"' });
});
