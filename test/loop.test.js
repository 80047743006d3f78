// The flags of an implementer's daily loop.
import { existsSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { ofRepeats } from '../dist/run/repeats.js';
import { failing, passing, RAKU, ROOT, results, spec, until, workspace } from './support.js';

const wrapper = (edit = '') => `#!/bin/sh\n[ -f "$1" ] && perl -pi -e '${edit}' "$1"\nexec '${RAKU}' "$@"`;

t.test('--failed runs what did not pass, and never stands for a whole run', async (t) => {
  const w = workspace(t, {
    'spec/a.yaml': spec([passing('good'), failing('bad'), failing('worse')]),
    'spec/b.yaml': spec([passing('other'), failing('unrun')]),
    'known.yaml': 'format: 1\ncases:\n  b/unrun: { status: skip, reason: why }\n',
  });
  t.match(w.cli('run --failed'), { status: 2, stderr: 'no results in reports' });
  t.equal(w.cli('run spec --baseline known.yaml --update-baseline').status, 0);
  w.write('whole.json', w.read('reports/results.json'));
  t.equal(readdirSync(w.path('reports/failures')).length, 2);

  w.write('spec/a.yaml', spec([passing('good'), passing('bad'), failing('worse')]));
  w.write('spec/b.yaml', `${w.read('spec/b.yaml')}\n: a file with no failure is not even read`);
  const again = w.cli('run --failed --baseline known.yaml --update-baseline');
  t.match(again, { status: 0, stdout: /partial run: --failed[\s\S]*only a whole run can tell/ });
  t.notMatch(again.stdout, 'no longer');
  t.same(w.statuses(), { bad: 'pass', worse: 'fail' });
  t.match(readdirSync(w.path('reports/failures')), { length: 1, 0: /^a\.worse\./ });
  const { cases, seen } = parse(w.read('known.yaml'));
  t.same(
    [Object.keys(cases), Object.keys(seen), seen.a.cases.split(' ').length],
    [['a/worse', 'b/unrun'], ['a', 'b'], 3],
  );

  t.match(w.cli('merge reports --out merged'), { status: 2, stderr: 'is a rerun' });
  t.match(w.cli('compare whole.json reports'), { status: 2, stdout: '1 gain', stderr: 'is a rerun' });
  t.match(w.cli('report reports --history history.jsonl'), { status: 0, stderr: 'not added to history.jsonl' });
  t.notOk(existsSync(w.path('history.jsonl')));
  t.same(w.json('reports/coverage.json').engines.rakudo.partial, ['--failed']);

  w.write('spec/a.yaml', spec([passing('worse')]));
  t.match(w.cli('run --failed --from whole.json'), { status: 0, stderr: '1 case of the earlier run cannot be found' });
  t.match(w.cli('run --failed'), { status: 2, stderr: 'nothing failed' });
  t.match(w.cli('run spec --from whole.json'), { status: 2, stderr: '--from needs --failed or --cause' });
});

t.test('an interrupted --failed keeps the list of failures', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([passing('hangs', { eval: 'sleep 100', timeout: 100 })]),
    'reports/results.json': results('rakudo 1', [{ id: 'a/hangs', status: 'fail', file: 'a.yaml' }]),
  });
  const before = w.read('reports/results.json');
  const child = w.start('run a.yaml --failed');
  await new Promise((resolve) => child.stdout.once('data', resolve));
  child.kill('SIGINT');
  await new Promise((resolve) => child.once('close', resolve));
  t.equal(w.read('reports/results.json'), before);
});

t.test('--repeat names the cases that vary, counts none as a pass, and records their endings', async (t) => {
  const w = workspace(t);
  const toggle = `my $f = '${w.path('toggle')}'.IO; $f.e ?? ($f.unlink && 42) !! ($f.spurt('') && 0)`;
  w.write('a.yaml', spec([passing('steady'), passing('racy', { eval: toggle }), failing('wrong')]));
  const ran = w.cli('run a.yaml --repeat 2 --isolate');
  t.match(ran, { status: 1, stdout: /^1\.\.3$[\s\S]*^# In 2 repeats, 1 case varied:\n# {3}a\/racy: 1 \w+, 1 \w+\n/m });
  t.same(
    w.json('reports/results.json').cases.map(({ status, varied }) => [status, varied]),
    [
      ['pass', undefined],
      ['fail', { pass: 1, fail: 1 }],
      ['fail', undefined],
    ],
  );
  t.equal(w.cli('merge reports --out merged --baseline known.yaml --update-baseline').status, 0);
  t.same(parse(w.read('known.yaml')).cases, { 'a/racy': { status: ['pass', 'fail'] }, 'a/wrong': { status: 'fail' } });
  for (const _ of 'ab')
    t.match(w.cli('run a.yaml --case a/racy --baseline known.yaml'), { status: 0, stdout: '0/1 (0%) passed' });
  t.match(w.cli('run a.yaml --repeat 0'), { status: 2, stderr: '1 or more' });

  const stored = w.json('merged/results.json');
  Object.assign(stored.cases[2], { status: 'crash', varied: { crash: 1, timeout: 1 } });
  w.write('odd.json', JSON.stringify(stored));
  w.write('crash.yaml', 'format: 1\ncases:\n  a/racy: fail\n  a/wrong: crash\n');
  t.match(w.cli('merge odd.json --out merged --baseline crash.yaml'), { status: 1, stdout: 'is at times a timeout' });
});

t.test('a repeated test file is credited only with the assertions that always pass', async (t) => {
  const file = (passing, passed) => ({ status: 'fail', findings: [], assertions: { passing, passed } });
  t.match(ofRepeats([file('1-3', 3), file('1,3-5', 4)]), { varied: { fail: 2 }, assertions: { passing: /^1,3$/ } });
  t.equal(ofRepeats([file('1-3', 3), file('1-3', 3)]).varied, undefined);
});

t.test('-I, --exclude, --fudge and --timeout-for need no profile', async (t) => {
  const w = workspace(t, {
    'my lib/Answer.rakumod': 'unit module Answer; no precompilation; sub answer is export { 42 }',
    'spec/a.yaml': spec([passing('finds', { setup: 'use Answer;', eval: 'answer' }), failing('unwanted')]),
    'spec/deep/b.yaml': spec([failing('unwanted too')]),
    'roast/spectest.data': 'S12-class/slow.t\nS12-class/fudged.t\n',
    'roast/fudge': 'open my $out, ">", $ARGV[-1]; print $out qq{say "1..1\\\\nok 1"} if $ARGV[1] eq "mine.vm";',
    'roast/S12-class/fudged.t': '#?mine todo\nsay "1..1\\nnot ok 1"',
    'roast/S12-class/slow.t': 'sleep 60; say "1..1\\nok 1"',
  });
  const flags = ['-I', 'my lib', '--exclude', 'spec/deep', '--exclude', '*wanted', '--exclude', 'typo'];
  t.match(w.cli(['run', 'spec', '--timeout', '60', ...flags]), {
    status: 0,
    stderr: /^--exclude typo names no case\n$/,
  });
  t.same(w.statuses(), { finds: 'pass' });
  t.match(w.json('reports/results.json').scope.partial, ['--exclude spec/deep', '--exclude *wanted']);

  w.cli('run roast --fudge mine.vm --timeout-for S12-*/sl*.t=0.2');
  t.same(
    w.json('reports/results.json').cases.map(({ status }) => status),
    ['pass', 'timeout'],
  );
  for (const [bad, message] of [
    ['-I nowhere', 'must be a folder'],
    ['--fudge a/b', 'implementation name'],
    ['--timeout-for 5', 'GLOB=SECONDS'],
    ['--timeout-for a=soon', 'must be seconds'],
    ['--exclude **', 'nothing selected'],
    ['--case a/find', 'did you mean "a/finds"'],
  ])
    t.match(w.cli(`run spec ${bad}`), { status: 2, stderr: message }, bad);
});

t.test(
  '--watch runs again when a spec or the engine changes, failures first, and outlives a broken spec',
  async (t) => {
    const w = workspace(t, { engine: wrapper('s/6 \\* 7/0/') });
    const logged = (name, code) => passing(name, { eval: `'${w.path('log')}'.IO.spurt('${name} ', :append); ${code}` });
    const cases = [logged('a', '42'), logged('b', '6 * 7')];
    w.write('spec/s.yaml', spec(cases));
    const child = w.start('run spec --exec ./engine --watch --jobs 1 --timeout 60 --reporter pretty');
    t.teardown(() => child.kill('SIGKILL'));
    let said = '';
    child.stderr.on('data', (text) => (said += text));
    child.stdout.resume();
    const idle = async (times) => t.ok(await until(() => said.split('Watching for changes').length > times), said);

    await idle(1);
    t.same(w.statuses(), { a: 'pass', b: 'fail' });
    renameSync(w.write('linked', wrapper()), w.path('engine'));
    await idle(2);
    t.same(w.statuses(), { a: 'pass', b: 'pass' });
    t.equal(w.read('log'), 'a b b a ');
    t.match(said, 'engine changed; running again.\nOf the 1 earlier failure, now passing: 1');

    w.write('spec/new.yaml', 'cases: [');
    await idle(3);
    t.match(said, /spec\/new.yaml:\d+:\d+: /);
    w.write('spec/new.yaml', spec([passing('c')]));
    await idle(4);
    t.same(Object.keys(w.statuses()), ['c', 'a', 'b']);
    child.kill('SIGINT');
    t.equal(await new Promise((resolve) => child.once('close', resolve)), 130);
    t.same(readdirSync(w.path('tmp')), []);
  },
);

t.test("the manual's recipe bisects to the commit that broke a case, past builds that cannot start", async (t) => {
  const page = readFileSync(join(ROOT, 'docs/fixing.md'), 'utf8');
  const [, script] = /```sh\n(#!\/bin\/sh\n[\s\S]*?)```/.exec(page);
  const w = workspace(t, {
    'bisect.sh': script,
    'a.yaml': spec([passing('product'), failing('product too')]),
    'bin/npx': `#!/bin/sh\nshift\nexec '${process.execPath}' '${join(ROOT, 'dist/cli/main.js')}' "$@"`,
    'bin/make': '#!/bin/sh\nmkdir -p build && sh -n engine.sh && cp engine.sh build/my-raku',
  });
  const env = { PATH: `${w.path('bin')}:${process.env.PATH}`, LC_ALL: 'C' };
  const git = (...args) =>
    w.exec('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd: w.path('repo'), env });
  const [good, bad] = [wrapper(), wrapper('s/6 \\* 7/6 + 7/')];
  const builds = [good, '#!/bin/sh\nexit 3', '#!/bin/sh\nif', good, bad, bad];
  const commits = builds.map((text, at) => {
    w.write('repo/engine.sh', `${text}\n# ${at}\n`);
    for (const step of [
      ['init', '-q'],
      ['add', '.'],
      ['commit', '-qm', `Build ${at}`],
    ])
      git(...step);
    return git('rev-parse', 'HEAD').stdout.trim();
  });
  const status = (at, id) => {
    git('checkout', '-q', commits[at]);
    return w.exec(w.path('bisect.sh'), [id, w.path('a.yaml')], { cwd: w.path('repo'), env }).status;
  };
  t.same([status(1, 'a/product'), status(2, 'a/product'), status(5, 'a/no-such-case')], [125, 125, 128]);
  git('bisect', 'start', commits[5], commits[0]);
  const { stdout } = git('bisect', 'run', w.path('bisect.sh'), 'a/product', w.path('a.yaml'));
  t.match(stdout, `${commits[4]} is the first bad commit`);
  t.match(git('bisect', 'log').stdout, 'git bisect skip');
});

t.test('a glob that names nothing, and a rerun in the wrong place, are told', async (t) => {
  const w = workspace(t, { 'a/a.yaml': spec([failing('one')]), 'b/b.yaml': spec([passing('two')]) });
  const { stderr } = w.cli('run a --exclude nope --timeout-for nada=3 --timeout-for **/one=60');
  t.match(stderr, /^--exclude nope names no case\n--timeout-for nada names no case\n$/);
  t.match(w.cli('run b --failed'), { status: 2, stderr: /no case that failed in the earlier run is in b\n/ });
});
