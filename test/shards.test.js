import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { CLI, failing, HOSTILE, passing, RAKU, ROOT, results, spec, workspace } from './support.js';

const REPORTS = ['results.json', 'results.tap', 'junit.xml', 'matrix.md', 'matrix.json'];
const files = {
  'spec/b.yaml': spec([passing('z'), failing('known'), passing('a'), passing('skipped')]),
  'spec/a.yaml': spec([failing('new'), passing('m'), { name: 'broken', eval: '1 +', is: '1' }]),
  'known.yaml': 'format: 1\ncases:\n  b/known: fail\n  b/gone: fail\n  b/skipped: { status: skip, reason: why }\n',
};
const w = workspace(t, files);
for (const n of [1, 2, 3]) w.cli(`run spec --shard ${n}/3 --out s${n}`);

t.test('shards are even, and merge gives the reports and verdict of one run', async (t) => {
  t.same(
    [1, 2, 3].map((n) => w.json(`s${n}/results.json`).cases.length),
    [3, 2, 2],
  );
  t.match(w.read('s1/matrix.md'), 'partial run: shard 1/3');
  const whole = w.cli('run spec --baseline known.yaml --out whole');
  const merged = w.cli('merge s3/results.json s1 s2 --baseline known.yaml --out merged');
  t.same([merged.status, merged.stdout], [1, whole.stdout]);
  const untimed = (file) => w.read(file).replace(/"ms": ?\d+| time="[\d.]+"/g, '');
  for (const name of REPORTS) t.equal(untimed(`merged/${name}`), untimed(`whole/${name}`), name);
  t.equal(w.cli('merge s1 s2 s3 --baseline new.yaml --update-baseline --out merged').status, 0);
  t.same(Object.keys(parse(w.read('new.yaml')).cases), ['a/broken', 'a/new', 'b/known']);
});

t.test('merge refuses what is not exactly one run', async (t) => {
  const altered = (name, change) => {
    const stored = w.json('s3/results.json');
    change(stored);
    return w.write(name, JSON.stringify(stored));
  };
  w.write('other/spec/a.yaml', files['spec/a.yaml'].replace('6 * 7', '7 * 6'));
  cpSync(w.path('spec/b.yaml'), w.path('other/spec/b.yaml'));
  w.cli('run other/spec --shard 3/3 --out edited');
  for (const [last, message] of [
    [[], 'missing shard 3/3'],
    [['s3', 's2'], 'shard 2/3 is repeated'],
    [['edited'], 'different suites'],
    [[altered('engine.json', (stored) => Object.assign(stored.engine, { version: '1' }))], 'different engines'],
    [[altered('split.json', (stored) => Object.assign(stored.scope.shard, { count: 4 }))], 'different splits'],
    [[altered('short.json', (stored) => stored.cases.pop())], 'exactly once'],
    [[altered('future.json', (stored) => Object.assign(stored, { format: 2 }))], 'later release'],
    [[w.write('cut.json', w.read('s3/results.json').slice(0, -20))], /cut.json:\d+:1: not valid JSON/],
    [['nowhere.json'], 'no such file'],
  ]) {
    t.match(w.cli(['merge', 's1', 's2', ...last, '--out', 'refused']), { status: 2, stdout: /^$/, stderr: message });
  }
});

t.test('compare lists regressions, gains and sections, and exits 1 on a regression', async (t) => {
  const statuses = {
    same: ['pass', 'pass'],
    lost: ['pass', 'fail'],
    won: ['fail', 'pass'],
    worse: ['fail', 'crash'],
    hidden: ['pass', 'skip'],
  };
  const side = (at, ...more) => [...Object.entries(statuses).map(([id, both]) => ({ id, status: both[at] })), ...more];
  w.write(
    'old.json',
    results('mine 1', side(0, { id: 'seen', basis: 'observed' }, { id: 'removed' }, { id: 'odd', status: 'fail' })),
  );
  w.write(
    'new.json',
    results(
      'mine 2',
      side(
        1,
        { id: 'seen', basis: 'observed', status: 'fail' },
        { id: 'added' },
        { id: 'odd', name: HOSTILE, section: 'S06/Wrapping' },
      ),
    ),
  );
  const { status, stdout } = w.cli('compare old.json new.json');
  t.equal(status, 1);
  for (const part of [
    'mine 1 → mine 2',
    '**3 regressions, 2 gains**',
    '| lost | lost | pass → fail |',
    '| worse | worse | fail → crash |',
    '| S12/Cloning | 3/5 (60%) | 2/5 (40%) | 3 | 1 |',
    'pass → fail (observed)',
    '| removed | pass |',
    '| added | pass |',
  ]) {
    t.match(stdout, part);
  }
  t.notMatch(stdout, '<img');
  t.match(w.cli('compare old.json new.json --strict').stdout, '**4 regressions');
  t.equal(w.cli('compare new.json new.json').status, 0);
  t.match(w.cli('compare old.json s1'), { status: 2, stderr: 'no case in common' });
});

t.test('the command that a failure names prints its program', async (t) => {
  const command = /repro: "roastery (.*)"/.exec(w.read('whole/results.tap'))[1];
  const { status, stdout } = w.cli(command);
  t.equal(status, 0);
  t.match(stdout, '# expected: 43');
  t.equal(w.exec(RAKU, [w.write('repro.raku', stdout)]).stdout, '42\n');
  t.match(w.cli('repro a/nwe spec'), { status: 2, stderr: 'did you mean "a/new"' });
});

t.test("the commands of the manual's workflow gate an engine", async (t) => {
  const page = readFileSync(join(ROOT, 'docs/ci-gate.md'), 'utf8');
  const { jobs } = parse(/```yaml\n(name: [\s\S]*?)```/.exec(page)[1]);
  const engine = workspace(t, {
    'build/my-raku': `#!/bin/sh\nexec '${RAKU}' "$@"`,
    // Stands for npx, and keeps the run short with a part of the bundled suite.
    'bin/npx': `#!/bin/sh\nshift\n[ "$1" = run ] && set -- "$@" '${ROOT}/spec/S12-objects/cloning.yaml'\nexec '${process.execPath}' '${CLI}' "$@"`,
  });
  const sh = (command) =>
    engine.exec('bash', ['-ec', command], { env: { PATH: `${engine.path('bin')}:${process.env.PATH}` } });
  const commandsOf = (job) => job.steps.map(({ run }) => run).filter((run) => run?.startsWith('npx roastery'));
  const workflow = () => {
    for (const shard of jobs.shard.strategy.matrix.shard) {
      for (const command of commandsOf(jobs.shard))
        t.equal(sh(command.replaceAll(/\$\{\{ matrix.shard \}\}/g, shard)).status, 0, command);
    }
    return sh(commandsOf(jobs.gate).join('\n'));
  };
  t.equal(sh(/^npx roastery run .*--update-baseline$/m.exec(page)[0]).status, 0);
  t.match(workflow(), { status: 0, stdout: 'The run is good' });
  engine.write('build/my-raku', `#!/bin/sh\n[ -f "$1" ] && perl -pi -e 's/\\.clone/.self/' "$1"\nexec '${RAKU}' "$@"`);
  t.match(workflow(), { status: 1, stdout: /^::error file=.*cloning.yaml,line=\d+/m });
});
