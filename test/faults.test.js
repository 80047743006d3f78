import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import t from 'tap';
import { CLI, isAlive, passing, results, SEGFAULT, spec, until, workspace } from './support.js';

const FAULTS = {
  hang: [{ eval: 'loop { }', is: '1', timeout: 1 }, 'timeout'],
  'hang while compiling': [{ eval: 'constant X = do { sleep 100 }; 1', is: '1', timeout: 1 }, 'timeout'],
  signal: [{ eval: SEGFAULT, is: '1' }, 'crash'],
  'signal after the right answer': [{ setup: `END { ${SEGFAULT} }`, eval: '1', is: '1' }, 'crash'],
  'exit 0': [{ eval: 'say 1; exit 0', stdout: '1\n' }, 'fail'],
  'exit 3 after the right answer': [{ setup: 'END exit 3', eval: '1', is: '1' }, 'fail'],
  'endless output': [{ eval: 'loop { print "x" x 100_000 }', stdout: { contains: 'x' } }, 'fail'],
  'endless errors': [{ eval: 'loop { note "x" x 100_000 }', is: '1' }, 'fail'],
  'invalid UTF-8': [{ eval: '$*OUT.write(Blob.new(255))', stdout: '\ufffd' }, 'fail'],
  'invalid UTF-8 beside a value': [{ eval: '$*OUT.write(Blob.new(255, 195)); 1', is: '1' }, 'pass'],
  'reads standard input': [{ eval: 'get() // lines().elems', is: '0' }, 'pass'],
  'closes standard output': [{ eval: '$*OUT.close; 1', is: '1' }, 'fail'],
  'imitates TAP': [{ eval: 'say "ok 1\\n1..1\\nBail out! no"; 2', is: '1' }, 'fail'],
  'imitates a record': [
    { eval: 'my $m = "@@" ~ "0" x 24; print $m, "c0.is|Str|1", $m, $m, "done|Str|", $m, $m, "+"; 2', is: '1' },
    'fail',
  ],
  'prints its own program': [{ eval: 'print $*PROGRAM.slurp; exit', stdout: { contains: 'done' } }, 'fail'],
  'locks its folder': [{ eval: 'mkdir "d"; spurt "d/f", 1; chmod 0, "d"; chmod 0, "."; 1', is: '1' }, 'pass'],
};

for (const flags of ['--jobs 2', '--isolate']) {
  t.test(`a fault costs one case (${flags})`, async (t) => {
    const cases = Object.entries(FAULTS).flatMap(([name, [fault]]) => [{ name, ...fault }, passing(`after ${name}`)]);
    const w = workspace(t, { 'a.yaml': spec(cases) });
    const { status, stdout } = w.cli(`run a.yaml ${flags}`);
    t.equal(status, 1);
    t.same(w.statuses(), Object.fromEntries(cases.map(({ name }) => [name, FAULTS[name]?.[1] ?? 'pass'])));
    t.equal(stdout.match(/^(not )?ok /gm).length, cases.length);
    t.notMatch(stdout, /^Bail out/m);
    t.match(stdout, 'printed more than the output limit');
    t.same(readdirSync(w.path('tmp')), []);
  });
}

t.test('child processes left behind are killed, even those that left the process group', async (t) => {
  const w = workspace(t);
  const leaves = (name, command) =>
    passing(name, {
      setup: `shell q[${command} sh -c 'echo $$ > ${w.path(name)}; exec sleep 500' &]; sleep 0.05 until '${w.path(name)}'.IO.s.so`,
    });
  w.write('a.yaml', spec([leaves('child', ''), ...(process.platform === 'linux' ? [leaves('daemon', 'setsid')] : [])]));
  t.equal(w.cli('run a.yaml').status, 0);
  for (const name of Object.keys(w.statuses())) t.ok(await until(() => !isAlive(w.read(name).trim())), name);
});

/** A run with an earlier run's reports in place, whose last case writes its process id and hangs. */
function hanging(t) {
  const w = workspace(t, {
    'reports/results.json': results('rakudo 1', []),
    'reports/junit.xml': '',
    'reports/mine.txt': '',
    'known.yaml': 'format: 1\ncases:\n  a/first: fail\n',
  });
  const hang = { name: 'hangs', eval: `spurt '${w.path('pid')}', $*PID; sleep 500`, is: '1', timeout: 600 };
  w.write('a.yaml', spec([passing('first'), passing('second'), hang]));
  return w;
}

for (const [signal, status] of [
  ['SIGINT', 130],
  ['SIGTERM', 143],
]) {
  t.test(`${signal} leaves no process, scratch folder, report or changed baseline`, async (t) => {
    const w = hanging(t);
    const child = w.start('run a.yaml --jobs 1 --baseline known.yaml --update-baseline');
    const stdout = child.stdout.toArray();
    t.ok(await until(() => existsSync(w.path('pid')) && w.read('pid')));
    child.kill(signal);
    t.equal((await once(child, 'exit'))[0], status);
    t.match((await stdout).join(''), /^1\.\.3\n[\s\S]*^Bail out! interrupted/m);
    t.ok(await until(() => !isAlive(w.read('pid'))));
    t.same(readdirSync(w.path('tmp')), []);
    t.same(readdirSync(w.path('reports')), ['mine.txt']);
    t.equal(w.read('known.yaml'), 'format: 1\ncases:\n  a/first: fail\n');
  });
}

t.test('a closed pipe ends the run quietly, and leaves nothing', async (t) => {
  const w = hanging(t);
  const { stdout, stderr } = w.exec('sh', [
    '-c',
    `{ '${process.execPath}' '${CLI}' run a.yaml --isolate --jobs 3; echo "status $?" >&2; } | head -n 1`,
  ]);
  t.same([stdout, stderr], ['TAP version 13\n', 'status 2\n']);
  t.same(readdirSync(w.path('tmp')), []);
  t.same(readdirSync(w.path('reports')), ['mine.txt']);
  t.ok(await until(() => !w.exec('ps', ['-eo', 'args']).stdout.includes(w.path('tmp'))));
});

t.test('a report folder that cannot be written is refused before any case runs', async (t) => {
  const w = workspace(t, { 'a.yaml': spec([passing('one')]), taken: '' });
  t.match(w.cli('run a.yaml --out taken'), {
    status: 2,
    stdout: /^$/,
    stderr: /^cannot write taken: a file is in the way\n$/,
  });
});
