import { existsSync, rmSync } from 'node:fs';
import t from 'tap';
import { parse } from 'yaml';
import { failing, passing, SEGFAULT, spec, workspace } from './support.js';

const baseline = (entries) => `format: 1\ncases:\n${entries.map((entry) => `  ${entry}\n`).join('')}`;
const crashing = (name) => passing(name, { setup: SEGFAULT });
const hanging = (name) => passing(name, { setup: 'sleep 100', timeout: 0.5 });

function gate(t, cases, entries, flags = '') {
  const w = workspace(t, { 'a.yaml': spec(cases), 'known.yaml': baseline(entries) });
  return { w, ...w.cli(`run . --baseline known.yaml ${flags}`.trim()) };
}

t.test('known failures are TODO, skipped in JUnit, and never passes', async (t) => {
  const entries = [
    'a/bad: { status: fail, reason: not yet, link: "https://example.org/1" }',
    'a/boom: crash',
    'a/slow: timeout',
    'a/milder: crash',
  ];
  const { w, status, stdout } = gate(
    t,
    [passing('good'), failing('bad'), crashing('boom'), hanging('slow'), failing('milder')],
    entries,
  );
  t.equal(status, 0);
  t.match(stdout, 'not ok 2 - bad # TODO known failure: not yet https://example.org/1\n');
  t.match(stdout, '1/5 (20%) passed');
  t.match(w.read('reports/junit.xml'), 'tests="5" failures="0" errors="0" skipped="4"');
  t.equal(w.exec('prove', ['--exec', 'cat', 'reports/results.tap']).status, 0);
});

t.test('exit 1 on a new failure, a worse one, and one that now passes', async (t) => {
  t.match(gate(t, [failing('old'), failing('new')], ['a/old: fail']), { status: 1, stdout: /^not ok 2 - new\n/m });
  t.match(gate(t, [crashing('old')], ['a/old: fail']), {
    status: 1,
    stdout: /^not ok 1 - old\n[\s\S]*became a crash/m,
  });
  t.match(gate(t, [hanging('old')], ['a/old: fail']), { status: 1, stdout: 'became a timeout' });
  const fixed = gate(t, [passing('old')], ['a/old: fail']);
  t.match(fixed, { status: 1, stdout: 'record the gain with --update-baseline' });
  t.match(fixed.w.read('reports/junit.xml'), 'failures="1"');
});

t.test(
  'an entry with no case is reported by run and refused by lint; one for a case not asked for is not',
  async (t) => {
    const { w, status, stdout } = gate(t, [passing('good')], ['a/gone: fail', 'b/bad: fail']);
    t.equal(status, 0);
    t.match(stdout, /no longer exists.*a\/gone\n.*no longer exists.*b\/bad/);
    w.write('b.yaml', spec([failing('bad')]));
    t.notMatch(w.cli('run a.yaml --baseline known.yaml').stdout, 'b/bad');
    t.notMatch(w.cli('run . --grep good --baseline known.yaml').stdout, 'b/bad');
    t.match(w.cli('lint . --baseline known.yaml'), {
      status: 2,
      stderr: /^known.yaml:3:3: no case has the id "a\/gone"[^\n]*\n$/,
    });
  },
);

t.test('a bad baseline is exit 2, with its place', async (t) => {
  const refused = (entries) => gate(t, [passing('x')], entries, '--update-baseline');
  t.match(refused(['a/x: skip']), { status: 2, stderr: /known.yaml:3:8: .*must have a reason/ });
  t.match(refused(['a/x: { status: flaky }']), { status: 2, stderr: 'must have a reason' });
  const typo = refused(['a/x: { status: fial }']);
  t.match(typo, { status: 2, stderr: 'did you mean "fail"' });
  t.equal(typo.w.read('known.yaml'), baseline(['a/x: { status: fial }']));
  t.match(typo.w.cli('run a.yaml --baseline nowhere.yaml'), {
    status: 2,
    stderr: 'add --update-baseline to create it',
  });
});

t.test('a skipped case does not run; a flaky one is retried, but never past a crash', async (t) => {
  const w = workspace(t);
  const counted = (name, code) => ({
    name,
    eval: `spurt '${w.path(name)}', 'x', :append; my $n = '${w.path(name)}'.IO.s; ${code}`,
    is: 'True',
  });
  const cases = [
    counted('skipped', 'True'),
    counted('second', '$n == 2'),
    counted('never', 'False'),
    counted('boom', `if $n == 1 { ${SEGFAULT} }; True`),
  ];
  w.write('a.yaml', spec(cases));
  w.write(
    'known.yaml',
    baseline(
      cases.map(({ name }) => `a/${name}: { status: ${name === 'skipped' ? 'skip' : 'flaky'}, reason: because }`),
    ),
  );
  const good = w.cli('run a.yaml --baseline known.yaml --grep skipped --grep second');
  t.match(good, {
    status: 0,
    stdout:
      /^ok 1 - skipped # SKIP because\nok 2 - second # TODO flaky, passed on attempt 2: because\n.*0\/2 \(0%\) passed, 1 skipped, 1 flaky/m,
  });
  t.notOk(existsSync(w.path('skipped')));
  t.equal(w.cli('run a.yaml --baseline known.yaml --grep never').status, 1);
  t.equal(w.read('never'), 'xxx');
  t.equal(w.cli('run a.yaml --baseline known.yaml --grep boom').status, 1);
  t.same([w.read('boom'), w.statuses()], ['x', { boom: 'crash' }]);
});

t.test('--update-baseline creates a sorted file that then gates cleanly', async (t) => {
  const w = workspace(t, { 'a.yaml': spec([failing('zeta'), passing('good'), crashing('alpha')]) });
  t.equal(w.cli('run a.yaml --baseline new/known.yaml --update-baseline').status, 0);
  const written = w.read('new/known.yaml');
  t.match(parse(written), { format: 1, engine: { name: 'rakudo', version: /^20/ } });
  t.same(Object.entries(parse(written).cases), [
    ['a/alpha', { status: 'crash' }],
    ['a/zeta', { status: 'fail' }],
  ]);
  t.equal(w.cli('run a.yaml --baseline new/known.yaml').status, 0);
  w.cli('run a.yaml --baseline new/known.yaml --update-baseline');
  t.equal(w.read('new/known.yaml'), written);
  t.equal(w.cli('run a.yaml --baseline new/known.yaml --update-baseline --exec true').status, 2);
  t.equal(w.read('new/known.yaml'), written, 'an untrusted run writes nothing');
});

t.test('--update-baseline keeps reasons and comments, and touches only what was selected', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([
      failing('in z'),
      passing('in fixed'),
      crashing('in worse'),
      crashing('in short'),
      failing('in new'),
      passing('in flaky'),
      failing('in merged'),
      passing('out fixed'),
      failing('out new'),
    ]),
  });
  const before = `# About this engine.
format: 1
cases:
  # About z.
  a/in-z:
    status: fail # Still.
    reason: 007
  a/in-fixed: &shared { status: fail, reason: shared }
  a/in-merged:
    <<: *shared
  # About worse.
  a/in-worse: { status: fail, reason: kept, link: "https://example.org" }
  a/in-short: fail # Short.
  a/in-flaky: { status: flaky, reason: races }
  a/out-fixed: *shared
  a/gone: fail
# The end.
`;
  w.write('known.yaml', Buffer.from(`\ufeff${before.replaceAll('\n', '\r\n')}`, 'utf16le'));
  t.equal(w.cli('run a.yaml --baseline known.yaml --update-baseline --grep a/in-').status, 0);
  const after = w.read('known.yaml');
  t.strictSame(Object.entries(parse(after, { schema: 'failsafe', merge: true }).cases), [
    ['a/gone', 'fail'],
    ['a/in-flaky', { status: 'flaky', reason: 'races' }],
    ['a/in-merged', { status: 'fail', reason: 'shared' }],
    ['a/in-new', { status: 'fail' }],
    ['a/in-short', { status: 'crash' }],
    ['a/in-worse', { status: 'crash', reason: 'kept', link: 'https://example.org' }],
    ['a/in-z', { status: 'fail', reason: '007' }],
    ['a/out-fixed', { status: 'fail', reason: 'shared' }],
  ]);
  for (const comment of [
    '# About this engine.\n',
    '# About z.\n  a/in-z:',
    '# Still.',
    '# About worse.\n  a/in-worse:',
    '# Short.',
    '# The end.',
  ])
    t.match(after, comment);
});

t.test('a file that is gone fails the run, its shards and their merge; one not asked for does not', async (t) => {
  const w = workspace(t, {
    'spec/S12-objects/a.yaml': spec([passing('x'), passing('y')]),
    'spec/S12-objects/moved.yaml': spec([passing('z')], { id: 'former' }),
    'spec/b.yaml': spec([passing('x')]),
  });
  const cli = (command) => w.cli(`${command} --baseline known.yaml`);
  cli('run spec --jobs 1 --update-baseline');
  t.match(cli('run spec/S12-objects/a.yaml --grep a/x'), { status: 0 });
  rmSync(w.path('spec/b.yaml'));
  for (const n of [1, 2]) t.equal(cli(`run spec --jobs 1 --shard ${n}/2 --out s${n}`).status, 1);
  t.match(cli('merge s1 s2 --reporter pretty'), { status: 1, stdout: /^GONE b\n[\s\S]*1 file no longer runs/ });
  t.match(w.read('reports/junit.xml'), 'failures="1"');
  t.match(w.exec('prove', ['--exec', 'cat', 'reports/results.tap']), { status: 1, stdout: 'Failed test:  4' });
  t.match(cli('merge s1 s2 --update-baseline'), { status: 0, stderr: '  b: the file no longer runs' });
  t.equal(cli('merge s1 s2').status, 0);
});

t.test('a plain run of the bundled suite names its known failures, and --bundled-baseline accepts them', async (t) => {
  const w = workspace(t, { 'other.yaml': 'name: other\ncommand: raku\n' });
  const id = 'S04-control/loops/goto-continues-at-a-labelled-statement';
  const plain = w.cli(`run --grep ${id}`);
  t.match(plain, { status: 1, stderr: new RegExp(`Known failures of rakudo .*\n  ${id}\n[^]*--bundled-baseline`) });
  t.match(w.cli(`run --grep ${id} --bundled-baseline`), { status: 0, stdout: 'The run is good, with' });
  t.match(w.cli(`run --grep ${id} --bundled-baseline --engine other.yaml`), {
    status: 2,
    stderr: 'no baseline for other',
  });
  t.match(w.cli('run --bundled-baseline --update-baseline'), { status: 2, stderr: 'cannot be used with' });
});
