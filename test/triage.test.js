import t from 'tap';
import { failing, HOSTILE, passing, results, SEGFAULT, spec, workspace } from './support.js';

const isOne = (name, code, more) => ({ name, eval: code, is: '1', ...more });
const grouped = (w, path) =>
  Object.fromEntries(JSON.parse(w.cli(['triage', path, '--json']).stdout).map(({ cause, cases }) => [cause, cases]));

t.test("Rakudo's own failures are grouped by cause, and a group's command runs just that group", async (t) => {
  const w = workspace(t, {
    'spec/a.yaml': spec([
      isOne('long', 'my $n = 1; $n.frobnicate', { source: 'S12/Methods' }),
      isOne('short', '1.frobnicate'),
      isOne('caught', '2.frobnicate', { is: undefined, throws: 'X::AdHoc' }),
      isOne('routine', 'my $x = 1;\nfrobnicate($x)'),
      isOne('syntax', 'my $y = 2;\n$y + ) 3', { setup: 'my $x = 1;' }),
      isOne('bad setup', '1', { setup: 'class A {\n  has Nowhere $.x;\n}' }),
      isOne('dies', 'die "no luck"', { setup: 'my $x = 1;' }),
      isOne('crashes', SEGFAULT),
      failing('sum', { features: ['Int.Str'] }),
      passing('fine'),
    ]),
    'spec/b.yaml': spec([isOne('one', '1'), isOne('two', '2')], { setup: 'my $x = 1;\ndie "no luck";' }),
    'spec/c.t': 'say "1..2"; say "ok 1"; warn "by the way"; 3.frobnicate; say "ok 2"',
    'known.yaml': 'format: 1\ncases:\n  a/long: fail\n',
  });
  const ran = w.cli('run spec --baseline known.yaml --isolate --timeout 60 --reporter pretty');
  const causes = JSON.parse(w.cli('triage reports/results.json --json').stdout);
  t.same(Object.fromEntries(causes.map(({ cause, cases }) => [cause, cases])), {
    'missing method Int.frobnicate': ['a/long', 'a/short', 'a/caught', 'c.t'],
    'the setup dies: no luck': ['b/one', 'b/two'],
    'dies: no luck': ['a/dies'],
    'missing routine frobnicate': ['a/routine'],
    'missing type or name Nowhere (in the setup)': ['a/bad-setup'],
    'does not compile: Missing required term after infix': ['a/syntax'],
    'crash: killed by SIGSEGV': ['a/crashes'],
    'wrong value in Int.Str': ['a/sum'],
  });
  t.match(causes, [{ smallest: 'a/short' }, { kind: 'setup' }]);
  t.match(ran.stdout, /Top causes of 11 failures:\n {2}3 {2}missing method Int.frobnicate\n[\s\S]*\nThe run fails/);
  t.match(w.read('reports/results.tap'), /^# {3}3 {2}missing method Int.frobnicate$/m);
  t.match(
    w.cli('triage').stdout,
    /1\. missing method Int.frobnicate\n +4 cases, 1 known\n.*--cause.*\n +smallest: short\n/,
  );

  await t.test("an error in the author's Raku is told in the author's lines", async (t) => {
    const result = (id) => w.json('reports/results.json').cases.find((each) => each.id === id);
    t.match(result('a/syntax'), {
      reason: "the case's code did not compile",
      stop: { while: 'compiling', in: 'code', text: '$y + ) 3' },
      stderr: 'at line 2 of the code',
    });
    t.match(result('a/routine'), { stop: { text: 'frobnicate($x)' }, stderr: 'used at line 2 of the code' });
    t.match(result('a/bad-setup'), { reason: "the case's setup did not compile", stop: { text: 'has Nowhere $.x;' } });
    t.match(result('b/one'), {
      reason: "the case's setup failed",
      stop: { while: 'running', in: 'setup' },
      stderr: 'line 2 of the setup',
    });
    t.match(result('a/dies').stop, { while: 'running', in: 'code', text: 'die "no luck"' });
    const all = w.cli('merge reports --out merged --verbose').stdout;
    t.match(all, /FAIL syntax spec\/a.yaml:\d+\n {2}the case's code did not compile\n +at: \$y \+ \) 3\n/);
    t.notMatch(all, /case\.raku|not reached/);
    t.match(w.read('reports/results.tap'), 'source: "S12/Methods"');
  });

  const before = w.read('reports/results.json');
  t.equal(w.cli(causes[1].command.split(' ').slice(1)).status, 1);
  t.same(w.statuses('reports/rerun'), { one: 'fail', two: 'fail' });
  t.match(w.json('reports/rerun/results.json').scope, {
    partial: [`--cause ${causes[1].key}`],
    flags: ['--timeout', '60'],
  });
  t.equal(w.read('reports/results.json'), before, 'the other causes are still there to run');
  t.match(w.cli('run --cause 00000000'), { status: 2, stderr: 'no such cause' });
});

const wrong = (id, more, got = '2') => ({
  id,
  status: 'fail',
  findings: [{ what: 'is', expected: '1', got, ok: false }],
  ...more,
});
const died = (id, stderr, more) => ({ id, status: 'fail', reason: 'the engine exited with status 1', stderr, ...more });
const unthrown = (id, expected, more) =>
  wrong(id, { findings: [{ what: 'throws', expected, got: '(nothing was thrown)', ok: false }], ...more });
const thrown = (id, message) =>
  wrong(id, { findings: [{ what: 'throws', expected: 'X::Bind', got: `X::TypeCheck: ${message}`, ok: false }] });

t.test('what differs from case to case does not part a cause, and what tells causes apart does', async (t) => {
  const panic = (id, place, thread) => ({
    id,
    status: 'crash',
    reason: 'the engine crashed: a Rust panic, with exit status 101',
    stderr: `thread 'main' (${thread}) panicked at ${place}:\nindex ${thread} is out of bounds`,
  });
  const forms = (rule, bad) =>
    ['class', 'role', 'mixin'].map((form) => ({ ...(form === bad && wrong('')), id: `${rule}@${form}`, rule, form }));
  const w = workspace(t, {
    'r.json': results('young 1', [
      died('a/p1', "===SORRY!=== Parse error at line 9: expected ) (got ':')"),
      died('a/p2', "===SORRY!=== Parse error at line 12: expected ) (got ':')"),
      died('a/p3', "===SORRY!=== Parse error at line 9: expected ) (got '=')"),
      died('a/m1', "No such method 'add_parent' for invocant of type 'Fern'", { code: '$t.^add_parent(A)' }),
      died('a/m2', "No such method 'add_parent' for invocant of type 'Moss'", { code: '$u.^add_parent(B)' }),
      died('a/plain', "No such method 'name' for invocant of type 'X::AdHoc'", { code: '$!.name, $!.^name' }),
      died('a/own', "No such method 'm' for invocant of type 'C'", { code: 'class C { method m { } }; C.m' }),
      died('a/n1', "Class 'Dial' cannot inherit from 'rw'", { code: 'class Dial is rw { }' }),
      died('a/n2', "Class 'Knob' cannot inherit from 'rw'", { code: 'class Knob is rw { }' }),
      panic('a/c1', 'src/vm.rs:10:5', 77),
      panic('a/c2', 'src/vm.rs:10:5', 78),
      panic('a/c3', 'src/parse.rs:3:1', 79),
      unthrown('a/t1', 'X::Assignment::RO'),
      unthrown('a/t2', 'X::Assignment::RO', { section: 'S06/Wrapping' }),
      unthrown('a/t3', 'Exception'),
      thrown('a/x1', "Constraint type check failed for '$a'"),
      thrown('a/x2', "Constraint type check failed for '$b'"),
      thrown('a/x3', "Type check failed for '$a'; expected Int"),
      ...forms('a/f1', 'role'),
      ...forms('a/f2', 'role'),
      wrong('a/v1'),
      wrong('a/v2', {}, '3'),
      wrong('a/v3', { section: 'S06/Wrapping' }),
      wrong('Type/Str.rakudoc/flip', { kind: 'example', section: '', features: ['Str.flip'] }),
      { id: 'a/hangs', status: 'timeout' },
      { id: 'a/skipped', status: 'skip' },
    ]),
  });
  t.same(grouped(w, 'r.json'), {
    "does not compile: Parse error: expected ) (got ':')": ['a/p1', 'a/p2'],
    "does not compile: Parse error: expected ) (got '=')": ['a/p3'],
    'missing metamethod .^add_parent': ['a/m1', 'a/m2'],
    'missing method X::AdHoc.name': ['a/plain'],
    'a method that the case declares is not found in S12/Cloning': ['a/own'],
    "dies: Class '…' cannot inherit from 'rw'": ['a/n1', 'a/n2'],
    'crash: a Rust panic: src/vm.rs:10:5': ['a/c1', 'a/c2'],
    'crash: a Rust panic: src/parse.rs:3:1': ['a/c3'],
    'missing check: no X::Assignment::RO is thrown': ['a/t1', 'a/t2'],
    'accepts what it must refuse in S12/Cloning': ['a/t3'],
    'wrong value in S12/Cloning, only in the form role': ['a/f1@role', 'a/f2@role'],
    'throws X::TypeCheck in place of X::Bind: Constraint type check failed for': ['a/x1', 'a/x2'],
    'throws X::TypeCheck in place of X::Bind: Type check failed for': ['a/x3'],
    'wrong value in S12/Cloning': ['a/v1', 'a/v2'],
    'wrong value in S06/Wrapping': ['a/v3'],
    'wrong value in Str.flip': ['Type/Str.rakudoc/flip'],
    'does not finish in time in S12/Cloning': ['a/hangs'],
  });
  t.match(
    w.cli('triage r.json').stdout,
    /roastery run --from r.json --cause \w{8}\n[\s\S]*And 7 more causes, of 7 cases/,
  );
  t.notMatch(w.cli('triage r.json --all').stdout, 'more causes');
});

t.test('many wrong values in one section are parted by rule and by file', async (t) => {
  const several = (n, make) => Array.from({ length: n }, (_, at) => make(at));
  const w = workspace(t, {
    'r.json': results('young 1', [
      ...several(5, (at) => wrong(`a/rule+${at}`, { rule: 'a/rule', row: `${at}` })),
      ...several(4, (at) => wrong(`a/${at}`)),
      ...several(3, (at) => wrong(`b/${at}`)),
    ]),
  });
  t.same(
    Object.entries(grouped(w, 'r.json')).map(([cause, { length }]) => `${length} ${cause}`),
    ['5 wrong value in the rule a/rule', '4 wrong value in S12/Cloning (a)', '3 wrong value in S12/Cloning (b)'],
  );
});

t.test('no failure, bad input and hostile text', async (t) => {
  const w = workspace(t, {
    'good.json': results('young 1', [{ id: 'a/b' }]),
    'odd.json': results('young 1', [died('a/b', HOSTILE, { name: HOSTILE, code: HOSTILE })]),
    'cut.json': '{"format":',
  });
  t.match(w.cli('triage good.json'), { status: 0, stdout: 'young 1: nothing failed' });
  t.equal(w.cli('triage good.json --json').stdout, '[]\n');
  t.match(w.cli('triage cut.json'), { status: 2, stderr: /^cut.json:1:1: not valid JSON/ });
  t.match(w.cli('triage odd.json').stdout, 'dies: </script>');
  t.notMatch(w.cli('triage odd.json').stdout, '\u001b');
});
