import t from 'tap';
import { readHistory } from '../dist/history/history-file.js';
import { withRuns } from '../dist/history/recording.js';
import { failingSince } from '../dist/history/trends.js';
import { resultsSchema } from '../dist/results/model.js';
import { results, workspace } from './support.js';

/** A run in which the cases named by upper-case letters fail. */
function run(version, letters, more) {
  const cases = [...letters].map((letter) => ({
    id: `f/${letter.toLowerCase()}`,
    status: letter < 'a' ? 'fail' : 'pass',
    ms: 1,
  }));
  return results(`young ${version}`, cases, more);
}

const day = (n) => `2026-01-0${n}T00:00:00.000Z`;

function since(records, text, at) {
  const found = failingSince(withRuns(records, [resultsSchema.parse(JSON.parse(text))], { at }));
  return Object.fromEntries(
    [...found].map(([{ id }, { version, isEarliest }]) => [id, version + (isEarliest ? ' or before' : '')]),
  );
}

t.test('two branches each add a run, and the history survives their merge, with or without a conflict', async (t) => {
  const w = workspace(t);
  const git = (line) =>
    w.exec('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...line.split(' ')]);
  const report = (version, letters) =>
    w.cli([
      'report',
      w.write('r.json', run(version, letters)),
      '--history',
      'h.jsonl',
      '--date',
      day(version),
      '--label',
      'x',
    ]);
  const commit = (version, letters) => {
    t.equal(report(version, letters).status, 0);
    for (const line of ['add h.jsonl', 'commit -qm Record']) git(line);
  };
  git('init -qb main');
  commit(1, 'Abcd');
  git('checkout -qb side');
  commit(2, 'ABCd');
  git('checkout -q main');
  commit(3, 'ABcD');
  t.equal(git('merge side').status, 1);
  const conflicted = readHistory(w.path('h.jsonl'));
  t.equal(report(3, 'ABcD').status, 0);
  t.match(w.read('h.jsonl'), /^(?:\{.*\n){3}$/, 'the markers are gone, and the same run is not added twice');
  git('merge --abort');
  git('checkout -qf main');
  git('reset -q --hard');
  w.write('.gitattributes', 'h.jsonl merge=union\n');
  t.equal(git('merge side').status, 0);
  const merged = readHistory(w.path('h.jsonl'));
  t.same(merged, conflicted);
  t.match(merged, [
    { at: day(1), label: 'x', figures: { spec: { '': [3, 4], S12: [3, 4] } } },
    { at: day(2) },
    { at: day(3) },
  ]);
  t.same(since(merged, run(4, 'ABCD'), day(4)), { 'f/a': '1 or before', 'f/b': '2', 'f/c': '4', 'f/d': '3' });
  t.same(
    since(merged.slice(1), run(4, 'Abcd'), day(4)),
    { 'f/a': '4 or before' },
    'nothing is claimed past a deleted line',
  );
});

t.test('a record holds only what changed, and classes of case stay apart', async (t) => {
  const many = (version, failing) =>
    resultsSchema.parse(
      JSON.parse(
        results(`young ${version}`, [
          ...Array.from({ length: 10_000 }, (_, at) => ({ id: `f/${at}`, status: at < failing ? 'fail' : 'pass' })),
          { id: 'f/observed', basis: 'observed' },
          { id: 'f/unsteady', known: { status: 'flaky' } },
          { id: 'a.t', kind: 'roast', status: 'crash', declared: 8 },
        ]),
      ),
    );
  const first = withRuns([], [many(1, 4000)], { at: day(1) }).records;
  const [, second] = withRuns(first, [many(2, 3990)], { at: day(2) }).records;
  t.ok(JSON.stringify(second).length < 600);
  t.same(
    Object.entries(second.figures).map(([name, figures]) => [name, figures['']]),
    [
      ['spec', [6010, 10_001]],
      ['roast', [0, 1]],
      ['assertions', [0, 8]],
    ],
  );
});

t.test('a partial run is left out, and a file that is no history is refused and kept', async (t) => {
  const scope = (more) => ({ scope: { digest: '', selected: 1, paths: [], partial: [], strict: false, ...more } });
  const w = workspace(t, {
    'whole.json': run(1, 'a', scope()),
    'grep.json': run(1, 'a', scope({ partial: ['--grep a'] })),
    'shard.json': run(1, 'a', scope({ shard: { index: 1, count: 2 } })),
    'less.json': run(1, 'a', scope({ partial: ['--exclude S17*'] })),
    'notes.md': '\n# Notes\n',
    'later.jsonl': '{"format":2}\n',
  });
  t.match(
    w.cli('report whole.json grep.json shard.json less.json --history h.jsonl').stderr,
    /grep.json .*\nshard.json .*\n$/,
  );
  t.same(
    readHistory(w.path('h.jsonl')).map(({ suite }) => suite),
    ['', 'the bundled suite (partial: --exclude S17*)'],
  );
  t.match(w.cli('report whole.json --history notes.md'), { status: 2, stderr: /^notes.md:2:1: not a history/ });
  t.equal(w.read('notes.md'), '\n# Notes\n');
  t.match(w.cli('report whole.json --history later.jsonl'), { status: 2, stderr: 'later release' });
  t.match(w.cli('report whole.json --history fresh/index.html --out fresh'), {
    status: 2,
    stderr: 'a file of the site',
  });
  t.match(w.cli('report whole.json --history h.jsonl --date 2026-02-30'), { status: 2, stderr: 'must be a date' });
  t.match(w.cli('report whole.json --label x'), { status: 2, stderr: 'need --history' });
});

t.test('folders of one name are different suites, and a bad date or place is refused', async (t) => {
  const suiteOf = (path) => {
    const ran = { ...resultsSchema.parse(JSON.parse(run(1, 'a'))), scope: { paths: [path], partial: [] } };
    return withRuns([], [ran], { at: day(1) }).records[0].suite;
  };
  t.same(['a/t', './b/t/', '../roast', '/ci/roast'].map(suiteOf), ['a/t', 'b/t', 'roast', 'roast']);
  const w = workspace(t, { 'r.json': run(1, 'a') });
  for (const file of ['site', 'site/badges/h.jsonl'])
    t.match(w.cli(`report r.json --out site --history ${file}`), { status: 2, stderr: /is a file of the site/ });
  t.match(w.cli('report r.json --history h --date 0000-01-01T00:00:00+01:00'), { status: 2, stderr: /must be a date/ });
});
