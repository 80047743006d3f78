import { existsSync } from 'node:fs';
import t from 'tap';
import { installAdvice } from '../dist/engine/setup.js';
import { load, run } from '../dist/index.js';
import { failing, passing, RAKU, ROOT, spec, workspace } from './support.js';

const files = { 'a.yaml': spec([passing('right'), failing('wrong')]) };
const verdicts = { right: 'pass', wrong: 'fail' };

/** An adapter module that hosts real Rakudo, after running `before`. */
const adapter = (before = '') => `import { spawnSync } from 'node:child_process';
export default { name: 'hosted', version: '1.2', run({ source }) {
  console.log('not ok 99 - noise');
  ${before}
  const { stdout, stderr, status } = spawnSync(${JSON.stringify(RAKU)}, ['-e', source]);
  return { stdout, stderr, ending: { kind: 'exit', code: status } };
} };`;

t.test('--exec takes a command with arguments, quotes and relative paths', async (t) => {
  const w = workspace(t, { ...files, 'my engine.sh': `[ "$1" = 'a $b' ] && shift && exec '${RAKU}' "$@"` });
  t.equal(w.cli(['run', 'a.yaml', '--exec', "sh 'my engine.sh' 'a $b'"]).status, 1);
  t.same(w.statuses(), verdicts);
  t.match(w.json('reports/results.json').engine.version, /^20\d\d\.\d\d/);
});

t.test('a profile gives the command, arguments, environment and version', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([{ name: 'env', eval: '%*ENV<FLAVOUR>', is: '007' }]),
    'engines/bin/go': `#!/bin/sh\n[ "$1" = -V ] && echo 'build 9, release 1.10' && exit\n[ "$1" = run ] && exec '${RAKU}' "$2"`,
    'engines/mine.YML': Buffer.from(
      "\ufeffcommand: ./bin/go\r\nargs: [run]\r\nenv: { FLAVOUR: 007 }\r\nversion: { args: [-V], pattern: 'release (.+)' }\r\n",
      'utf16le',
    ),
  });
  t.equal(w.cli('run a.yaml --engine engines/mine.YML').status, 0);
  t.same(w.json('reports/results.json').engine, { name: 'mine', version: '1.10' });
});

t.test('a JS adapter runs out of process, so its faults cost one case and its output stays out of TAP', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([
      ...['loop', 'abort', 'throw', 'junk'].map((name) => passing(name, { setup: `# ${name}!`, timeout: 1 })),
      passing('right'),
      failing('wrong'),
    ]),
    'engine.mjs': adapter(`while (source.includes('loop!'));
      if (source.includes('abort!')) process.exit(0);
      if (source.includes('throw!')) throw new Error('broke');
      if (source.includes('junk!')) return { passed: true };`),
  });
  const { status, stdout } = w.cli('run a.yaml --engine engine.mjs');
  t.equal(status, 1);
  t.notMatch(stdout, 'noise');
  t.same(w.statuses(), { loop: 'timeout', abort: 'crash', throw: 'crash', junk: 'crash', ...verdicts });
  t.same(w.json('reports/results.json').engine, { name: 'hosted', version: '1.2' });
});

t.test('the API takes an adapter object, and can be aborted', async (t) => {
  const w = workspace(t, files);
  const engine = {
    name: 'object',
    version: '1',
    run: ({ source }) => ({ stdout: w.exec(RAKU, ['-e', source]).stdout }),
  };
  const suite = load([w.path('a.yaml')]);
  t.same(
    (await run(suite, { engine })).cases.map(({ status }) => status),
    ['pass', 'fail'],
  );
  const stop = new AbortController();
  await t.rejects(
    run(suite, { jobs: 1, signal: stop.signal, onStart: () => stop.abort(new Error('enough')) }),
    /enough/,
  );
});

t.test('a missing, dead or silent engine is one message and exit 2', async (t) => {
  const w = workspace(t, {
    ...files,
    'dead.sh': '#!/bin/sh\necho "libmoar.so: not found" >&2; exit 127',
    'liar.sh': '#!/bin/sh\necho 1..1; echo ok 1; echo 42',
    'empty.mjs': 'export default {};',
    'typo.yaml': 'comand: raku',
    'other.yaml': "command: 'true'\nversion: { pattern: Rakudo }",
  });
  for (const [flags, message] of [
    ['--exec true', /did not print what the program asks for/],
    ['--exec false', /exited with status 1/],
    ['--exec cat', /did not print what the program asks for/],
    ['--exec ./liar.sh', /did not print what the program asks for/],
    ['--exec ./dead.sh', /libmoar.so: not found/],
    ['--exec ./nowhere', /cannot start .*nowhere: no such file/],
    ['--exec no-such-raku', /no-such-raku is not on PATH/],
    ['--exec raku|cat', /runs no shell/],
    ['--engine rakduo', /did you mean "rakudo"/],
    ['--engine empty.mjs', /must have a name/],
    ['--engine nowhere.mjs', /no such adapter module/],
    ['--engine typo.yaml', /typo.yaml:1:1: .*did you mean "command"/],
    ['--engine other.yaml', /cannot read other's version/],
  ]) {
    const { status, stdout, stderr } = w.cli(`run a.yaml ${flags}`);
    t.same([status, stdout], [2, ''], flags);
    t.match(stderr, message);
    t.ok(stderr.trim().split('\n').length <= 2, stderr);
  }
  t.notOk(existsSync(w.path('reports')));
  t.match(w.cli('run a.yaml', { env: { PATH: w.dir, ROASTERY_CACHE: w.dir } }), {
    status: 2,
    stderr: /roastery setup/,
  });
});

t.test('an engine that dies after its first program passes no case', async (t) => {
  const w = workspace(t);
  for (const then of ['true', 'false', 'cat "$1"', `'${RAKU}' "$1"; exit 3`, `'${RAKU}' "$1"; '${RAKU}' "$1"`]) {
    w.write(
      'engine.sh',
      `#!/bin/sh\n[ "$1" = --version ] && exit\ngrep -q -e 'do {' -e roastery-call "$1" || exec '${RAKU}' "$1"\n${then}`,
    );
    t.equal(
      w.cli([
        'run',
        `${ROOT}/test/specs`,
        '--grep',
        'true: same',
        '--grep',
        'true: stderr',
        '--grep',
        'true: accepted',
        '--grep',
        'true: ambig',
        '--exec',
        './engine.sh',
      ]).status,
      1,
    );
    t.same(Object.values(w.statuses()), ['fail', 'fail', 'fail', 'fail'], then);
  }
});

/** Real Rakudo, but with each program rewritten as if the engine lacked something. */
function lacking(t, edit, names) {
  const w = workspace(t, {
    'engine.sh': `#!/bin/sh\n[ -f "$1" ] || exit\nperl -pi -e '${edit}' "$1" && exec '${RAKU}' "$1"`,
  });
  w.cli(['run', `${ROOT}/test/specs`, '--exec', './engine.sh', ...names.flatMap((name) => ['--grep', name])]);
  return Object.fromEntries(w.json('reports/results.json').cases.map(({ id, status }) => [id, status]));
}

t.test('a refusal is not satisfied by a missing feature', async (t) => {
  const both = { 'rebless/true-accepted': 'fail', 'rebless/true-refused': 'fail' };
  t.same(lacking(t, 's/Primitives.rebless/Primitives.absent/', Object.keys(both)), both, 'no rebless');
  t.same(
    lacking(t, 's/Metamodel::Primitives.rebless/List.new/', Object.keys(both)),
    both,
    'a rebless that does nothing',
  );
  t.same(
    lacking(t, 's/\\.EVAL/.ABSENT/', ['roundtrip/true-throws']),
    { 'roundtrip/true-throws': 'fail' },
    'no EVAL to read back',
  );
  t.same(
    lacking(t, 's/\\.EVAL/.ABSENT/', ['eval/false-throws-nothing']),
    { 'eval/false-throws-nothing': 'fail' },
    'no EVAL to compile with',
  );
  const lost = 'roundtrip/false-same-although-a-private-attribute-is-lost';
  t.same(
    lacking(t, 's/\\^attributes/^attributes.grep(*.has_accessor)/', [lost]),
    { [lost]: 'fail' },
    'private attributes hidden',
  );
});

t.test('a young engine fails only the cases whose features it lacks', async (t) => {
  const plain = { 'eval/true-all-of-is-raku-and-type': 'pass', 'eval/true-stdout-without-the-setup': 'pass' };
  t.same(lacking(t, 's/\\b(EVAL|try|CATCH|nqp|use|class|multi|for|if)\\b/!!!/g', Object.keys(plain)), plain);
  const throwing = { 'eval/true-exception-matches': 'pass', 'eval/true-throws': 'pass' };
  t.same(
    lacking(t, 's/\\^mro/^mro.head(1)/; s/\\^roles/^absent/', Object.keys(throwing)),
    throwing,
    'an MRO without Exception',
  );
});

t.test('a Rakudo that cannot run the warm worker still runs the cases', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([passing('right'), failing('wrong')]),
    'engine.sh': `#!/bin/sh\ncase "$1" in *worker.raku) exit 1;; esac\nexec '${RAKU}' "$@"`,
    'profile.yaml': 'command: ./engine.sh\nworker: rakudo',
  });
  t.match(w.cli('run a.yaml --engine profile.yaml').stderr, /every case gets a process of its own/);
  t.same(w.statuses(), verdicts);
});

t.test('setup says what to install where it cannot fetch', async (t) => {
  t.match(installAdvice('darwin', ''), 'brew install rakudo');
  t.match(installAdvice('linux', 'NAME="Rocky"\nID_LIKE="rhel fedora"'), 'dnf install rakudo');
  t.match(installAdvice('freebsd', ''), 'rakudo.org/downloads');
});
