// Cases that need a process get a fork of a Rakudo that has run none.
import t from 'tap';
import { isAlive, RAKU, SEGFAULT, spec, until, workspace } from './support.js';

/** Naming the environment keeps a case out of the warm workers. */
const apart = (cases) => spec(cases, { setup: '%*ENV<APART> = 1;' });
const fine = (count) => Array.from({ length: count }, (_, n) => ({ name: `fine ${n}`, eval: `${n} + 0`, is: `${n}` }));

/** Runs on a Rakudo that logs each start, and gives their number. */
function counting(w, redirect = '') {
  w.write('engine.sh', `#!/bin/sh\necho >> '${w.path('starts')}'\nexec '${RAKU}' "$@" ${redirect}`);
  w.write('profile.yaml', 'command: ./engine.sh\nversion: "1"\nworker: rakudo\ncase-env: { MVM_SPESH_DISABLE: 1 }');
  return (flags = '') => {
    w.write('starts', '');
    const { status } = w.cli(`run a.yaml --engine profile.yaml --jobs 1 ${flags}`.trim());
    return { status, starts: w.read('starts').length };
  };
}

t.test('a fork is a program of its own', async (t) => {
  const w = workspace(t, { 'lib/Found.rakumod': 'sub found is export { 7 }' });
  w.write(
    'a.yaml',
    apart([
      { name: 'process id', eval: 'run("sh", "-c", q[echo $PPID], :out).out.slurp.trim == $*PID', is: 'True' },
      { name: 'arguments and input', eval: '@*ARGS.elems, $*IN.slurp.chars', is: '0 0' },
      { name: 'program', eval: '$*PROGRAM.slurp.contains("own text")', is: 'True' },
      { name: 'END', eval: 'END print "late"', stdout: 'late' },
      { name: 'standard error', eval: 'note "aside"', stderr: 'aside\n' },
      { name: 'threads', eval: 'await start { await Promise.in(0.01); 5 }', is: '5' },
      { name: 'modules', eval: 'use Found; found', is: '7' },
      { name: 'a moment', eval: `spurt '${w.path('then')}', now.Rat`, is: 'True' },
      { name: 'its start', eval: `$*INIT-INSTANT.Rat > slurp '${w.path('then')}'`, is: 'True' },
      { name: 'names', eval: 'class Own { }; GLOBAL.WHO.keys', is: 'Own' },
      { name: 'no loop around it', eval: 'last', throws: { type: 'X::ControlFlow', phase: 'run' } },
    ]),
  );
  t.same(counting(w)('-I lib'), { status: 0, starts: 2 }, 'the smoke test and one forker');
});

t.test('nothing of one fork reaches the next', async (t) => {
  const changes = {
    environment: ['%*ENV<GHOST> = "leaked"', '%*ENV<GHOST>'],
    augment: ['use MONKEY-TYPING; augment class Int { method ghost { "leaked" } }', '1.ghost'],
    file: ['spurt "ghost.txt", "leaked"', 'slurp "ghost.txt"'],
    'late file': ['shell "(sleep 1; echo leaked > late.txt) &"', 'sleep 2; slurp("late.txt").trim'],
    program: ['$*PROGRAM.unlink; $*PROGRAM.mkdir', '$*PROGRAM.d && "leaked"'],
    class: ['class Ghost { method x { "leaked" } }', 'Ghost.x'],
  };
  const cases = Object.entries(changes).flatMap(([name, [change, see]]) => [
    { name: `changes: ${name}`, eval: `${change}; "changed"`, is: 'changed' },
    { name: `sees: ${name}`, eval: see, is: 'leaked' },
  ]);
  const w = workspace(t);
  const draws = [1, 2].map((n) => ({
    name: `changes: draw ${n}`,
    eval: `spurt '${w.path(`${n}`)}', rand`,
    is: 'True',
  }));
  w.write('a.yaml', apart([...cases, ...draws]));
  w.cli('run a.yaml --jobs 1');
  for (const [name, status] of Object.entries(w.statuses()))
    t.equal(status, name.startsWith('changes') ? 'pass' : 'fail', name);
  t.not(w.read('1'), w.read('2'), 'each draws its own random numbers');
});

t.test(
  'a fork confirms only a failure that the baseline expects, and reports it as a fresh process does',
  async (t) => {
    const w = workspace(t, {
      'a.yaml': apart([
        ...fine(4),
        { name: 'wrong', eval: '1 + 1', is: '3' },
        { name: 'dies', eval: 'sub f { die "no" }; f', is: '1' },
        { name: 'does not compile', eval: '1 +', is: '1' },
        {
          name: 'shows the frames of a helper',
          setup: `my $first;${'\n'.repeat(99)}my $last;`,
          dispatch: {
            candidates: { int: '(Int)' },
            calls: [{ args: 'note(Backtrace.new.full)', fails: 'no-match' }],
          },
        },
        { name: 'exits', eval: 'exit 3', is: '1' },
      ]),
    });
    const run = counting(w);
    const told = () => w.json('reports/results.json').cases.map(({ ms, known, since, ...rest }) => rest);
    t.same(run('--baseline base.yaml --update-baseline'), { status: 0, starts: 7 }, 'a fresh process for each failure');
    const fresh = told();
    t.same(run('--baseline base.yaml'), { status: 0, starts: 2 });
    t.same(told(), fresh);
  },
);

t.test('a fork that hangs, crashes or floods costs one case', async (t) => {
  const w = workspace(t);
  const faults = [
    { name: 'hangs', eval: `spurt '${w.path('pids')}', "$*PID ", :append; sleep`, is: '1', timeout: 3 },
    { name: 'crashes', eval: SEGFAULT, is: '1' },
    { name: 'floods', eval: 'loop { print "x" x 100_000 }', is: '1' },
  ];
  const after = fine(5);
  w.write('a.yaml', apart([...faults.flatMap((each, at) => [each, after[at]]), ...after.slice(3)]));
  w.cli('run a.yaml --jobs 1');
  t.match(w.statuses(), { hangs: 'timeout', crashes: 'crash', floods: 'fail' });
  t.same(
    after.map(({ name }) => w.statuses()[name]),
    after.map(() => 'pass'),
  );
  const pids = w.read('pids').trim().split(' ');
  t.equal(pids.length, 2, 'a fork, then a fresh process');
  t.ok(await until(() => !pids.some(isAlive)));
});

t.test('an interrupted run leaves nothing that a fork started', async (t) => {
  const w = workspace(t, { pid: '' });
  const waits = `run 'env', '-i', '/bin/sh', '-c', 'echo $$ > ${w.path('pid')}; exec /bin/sleep 600'`;
  w.write('a.yaml', apart([{ name: 'waits', eval: waits, is: '1', timeout: 600 }, ...fine(7)]));
  const harness = w.start('run a.yaml --jobs 1');
  t.ok(await until(() => w.read('pid').endsWith('\n')));
  harness.kill('SIGTERM');
  t.ok(await until(() => !isAlive(w.read('pid').trim())));
});

t.test('where no forker starts, every case gets a fresh process', async (t) => {
  const w = workspace(t, { 'a.yaml': apart(fine(8)) });
  t.same(counting(w, '3>&-')(), { status: 0, starts: 10 });
});
