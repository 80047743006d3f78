import t from 'tap';
import { paceFor } from '../dist/engine/pace.js';
import { builtInProfile } from '../dist/engine/profile.js';
import { inBatches, namesOneEach } from '../dist/probe/batching.js';
import { whyUnshareable } from '../dist/probe/sharing.js';
import { passing, RAKU, spec, workspace } from './support.js';

/** Code that changes shared state, and code that gives "leaked" only if it sees that change. */
const LEAKS = {
  class: ['class Ghost { method x { "leaked" } }', 'Ghost.x'],
  'class, looked up late': ['class Wraith { method x { "leaked" } }', "EVAL 'Wraith.x'"],
  'enum value': ['enum Mood <leaked calm>', 'leaked'],
  'enum value that no scan can predict': ['enum Odd (BEGIN "Lea" ~ "k",)', '"leaked" if Leak.defined'],
  topic: ['$_ = "leaked"', '$_'],
  'last match': ['"leaked" ~~ /.+/', '$/'],
  'last match, rebound': ['$/ := "leaked"', '$/.Str'],
  'last error': ['try die "leaked"', '$!'],
  constant: ['constant SECRET = "leaked"', 'SECRET'],
  'our variable': ['our $shared = "leaked"', '$GLOBAL::shared'],
  'variable behind a dynamic one': ['GLOBAL::<$late> = "leaked"', '$*late'],
  'class in a core package': ['class X::Ghost { method x { "leaked" } }', 'X::Ghost.x'],
  'module in a core package': ['module X::Spook { our sub x { "leaked" } }', 'X::Spook::x()'],
  'variable in a core package': ['$Int::ghost = "leaked"', "EVAL '$Int::ghost'"],
  augment: ['use MONKEY-TYPING; augment class Int { method ghost { "leaked" } }', '1.ghost'],
  'augment in computed code': [
    '("use MON" ~ "KEY; aug" ~ "ment class Str \\{ method spook \\{ \'leaked\' } }").EVAL',
    '"".spook',
  ],
  'augment behind raku': [
    'class Sly { method raku { "YEKNOM esu".flip ~ ";" ~ "tnemgua".flip ~ \' class Rat { method sly { "leaked" } }\' } }; Sly.raku.EVAL',
    '0.5.sly',
  ],
  wrap: ['&flip.wrap(-> | { "leaked" })', 'my &f = &flip; f("x")'],
  'wrap of a method': [
    'Date.^lookup("is-leap-year").wrap(-> | { "leaked" })',
    'Date.^lookup("is-leap-year").^name.contains("Wrapped") && "leaked"',
  ],
  add_method: ['Complex.^add_method("ghost", method { "leaked" }); Complex.^compose', 'i.ghost'],
  'add_method through an alias': [
    'my $t = Range; $t.HOW.add_method($t, "ghost", method { "leaked" }); $t.HOW.compose($t)',
    '(1..2).ghost',
  ],
  'add_method past a shadow': [
    '{ my class Pair { } }; Pair.^add_method("ghost", method { "leaked" }); Pair.^compose',
    '(a => 1).ghost',
  ],
  does: ['&uc does role { method ghost { "leaked" } }', '&uc.ghost'],
  'does through a variable': ['my $x = Any.new; $x = &lc; $x does role { method ghost { "leaked" } }', '&lc.ghost'],
  set_name: ['Version.^set_name("leaked")', 'v1.^name'],
  'attribute of a core metaobject': ['Duration.^set_ver("leaked")', 'Duration.^ver'],
  'wrap under a computed name': ['&tc."wr{"ap"}"(-> | { "leaked" })', 'my &f = &tc; f("x")'],
  'wrap of a method while compiling': [
    'BEGIN Date.^lookup("day-of-year").wrap(-> | { "leaked" })',
    'Date.^lookup("day-of-year").^name.contains("Wrapped") && "leaked"',
  ],
  'stash of a core type': ['Rat.WHO<ghost> = "leaked"', 'Rat.WHO<ghost>'],
  'stash of a nested core type': ['$IO::Path::ghost = "leaked"', '$IO::Path::ghost'],
  'name of a core routine': ['&chop.set_name("leaked")', '&chop.name'],
  'literal of the unit': ['"shared" does role { method ghost { "leaked" } }', '"shared".ghost'],
  PROCESS: ['PROCESS::<$ghost> = "leaked"', '$*ghost'],
  'PROCESS behind a sigil': ['$PROCESS::spook = "leaked"', '$*spook'],
  environment: ['%*ENV<GHOST> = "leaked"', '%*ENV<GHOST>'],
  chdir: ['mkdir "leaked"; chdir "leaked"', '"x".IO.absolute.IO.parent.basename'],
  'chdir behind a sigil': ['mkdir "leaked"; &chdir("leaked")', '".".IO.CWD.IO.basename'],
  file: ['spurt "ghost.txt", "leaked"', 'slurp "ghost.txt"'],
  'topic of a unit of its own': ['our $one; $_ = "leaked"', 'our $two; $_'],
  'last match of a unit of its own': ['our $one; "leaked" ~~ /.+/', 'our $two; $/'],
  export: ['sub ghost is export { "leaked" }', 'EXPORT::DEFAULT::<&ghost>()'],
  'class in a nested core package': ['my class X::Syntax::Ghost { method x { "leaked" } }', 'X::Syntax::Ghost.x'],
  'missing dynamic variable, handled': ['$*absent.so', '$*absent.handled && "leaked"'],
  'table of a core metaobject': ['Order.^enum_values<Ghost> = "leaked"', 'Order.^enum_values<Ghost>'],
  'trait of a core routine': ['trait_mod:<is>(&chomp, :rw)', '&chomp.rw && "leaked"'],
  'phaser of a core routine': ['&tclc.add_phaser("ENTER", {;})', '&tclc.has-phasers && "leaked"'],
  'parameterized type': [
    'Array[Str].^add_method("ghost", method { "leaked" }); Array[Str].^compose',
    'Array[Str].ghost',
  ],
  'mode of the folder': ['".".IO.chmod(0o711)', '".".IO.mode == 0o711 && "leaked"'],
  'line ending of output': ['$*OUT.nl-out = "leaked"', '$*OUT.nl-out'],
};

t.test('no case passes through what a neighbour did', async (t) => {
  const cases = Object.entries(LEAKS).flatMap(([name, [change, see]]) => [
    { name: `changes: ${name}`, eval: `${change}; "changed"`, is: 'changed' },
    { name: `sees: ${name}`, eval: see, is: 'leaked' },
  ]);
  const w = workspace(t, { 'a.yaml': spec(cases) });
  w.cli('run a.yaml --jobs 1');
  for (const [name, status] of Object.entries(w.statuses()))
    t.equal(status, name.startsWith('changes') ? 'pass' : 'fail', name);
});

/** What a case does to objects of its own until MoarVM has specialized it, and then to the core setting. */
const HOT_LEAKS = {
  mixin: ['role G { method ghost { "leaked" } }; sub f($x) { $x does G }', 'f(Any.new)', 'f(&uc)', '&uc.ghost'],
  hash: ['sub f(\\h) { h<Ghost> = "leaked" }', 'f({})', 'f(Order.^enum_values)', 'Order.^enum_values<Ghost>'],
  list: [
    'class Own { }; sub f(Mu \\t) { t.^add_fallback(-> $, $n { $n eq "ghost" }, -> $, $ { -> $ { "leaked" } }) }',
    'f(Own)',
    'f(Complex)',
    'i.ghost',
  ],
  attribute: ['class Own { }; sub f(Mu \\t) { t.^set_ver("leaked") }', 'f(Own)', 'f(Duration)', 'Duration.^ver'],
};

t.test('nor through what specialized code did', async (t) => {
  const cases = Object.entries(HOT_LEAKS).flatMap(([name, [setup, own, core, see]]) => [
    { name: `changes: ${name}`, eval: `${setup}; ${own} for ^20_000; ${core}; ${see}`, is: 'leaked', timeout: 120 },
    { name: `sees: ${name}`, eval: see, is: 'leaked' },
  ]);
  const w = workspace(t, { 'a.yaml': spec(cases) });
  w.write('hot.yaml', `command: ${RAKU}\nversion: "1"\nworker: rakudo\nenv: { MVM_SPESH_BLOCKING: 1 }`);
  w.cli('run a.yaml --engine hot.yaml --jobs 1');
  for (const [name, status] of Object.entries(w.statuses()))
    t.equal(status, name.startsWith('changes') ? 'pass' : 'fail', name);
});

t.test('only a long run turns the specializer on, and never against the profile', async (t) => {
  const profile = builtInProfile('rakudo');
  t.same(paceFor(profile, 1000, 2).env, {});
  t.match(paceFor(profile, 5000, 2).env, { MVM_SPESH_DISABLE: /^$/ });
  t.same(paceFor({ ...profile, env: { MVM_SPESH_DISABLE: '1' } }, 5000, 2).env, {});
});

t.test('a loop sinks its last statement in a worker, as it does in a program', async (t) => {
  const cases = ['for 1, 2 { X }', 'X for 1, 2', 'sub f { for 1, 2 { X }; 1 }; f'].map((loop) => ({
    name: loop,
    eval: `my $ran = 0; ${loop.replace('X', '(1,).map({ $ran++ })')}; $ran`,
    is: '0',
  }));
  const w = workspace(t, { 'a.yaml': spec(cases) });
  w.cli('run a.yaml --jobs 1');
  t.same(Object.values(w.statuses()), ['fail', 'fail', 'fail']);
});

/** A setup, code that would leave something in a compiled copy of it, and code that would see that. */
const SETUP_LEAKS = {
  variable: ['my $n = 0; sub bump { ++$n }', 'bump', 'bump'],
  'variable of a class': ['class C { my $n = 0; method bump { ++$n } }', 'C.bump', 'C.bump'],
  'variable of a role': ['role C { my $n = 0; method bump { ++$n } }', 'C.bump', 'C.bump'],
  state: ['class C { method bump { state $n; ++$n } }', 'C.bump', 'C.bump'],
  'anonymous state': ['class C { method bump { ++$ } }', 'C.bump', 'C.bump'],
  constant: ['constant L = [];', 'L.push(1).elems', 'L.push(1).elems'],
  'class attribute': ['class C { our $.n }', '++C.n', '++C.n'],
  'package variable': ['class C { }', '++$C::n', '++$C::n'],
  stash: ['class C { }', '++C.WHO<n>', '++C.WHO<n>'],
  method: ['class C { }', 'C.^add_method("m", method { 2 }); C.^compose; 1', 'C.m'],
  'table of an enum': ['enum E <e>;', 'E.^enum_values<f> = 1', 'E.^enum_values.elems'],
  'added class': ['class C { }', 'class D { method m { 2 } }; 1', 'D.m'],
};

t.test('no case passes through what a neighbour left in a setup that they share', async (t) => {
  const cases = Object.entries(SETUP_LEAKS).flatMap(([name, [setup, change, see]]) => [
    { name: `changes: ${name}`, setup, eval: change, is: '1' },
    { name: `sees: ${name}`, setup, eval: see, is: '2' },
  ]);
  const filler = Array.from({ length: 100 }, (_, n) => passing(`changes nothing ${n}`));
  const w = workspace(t, { 'a.yaml': spec([...cases, ...filler]) });
  w.cli('run a.yaml --jobs 1');
  for (const [name, status] of Object.entries(w.statuses()))
    if (!name.includes('nothing')) t.equal(status, name.startsWith('changes') ? 'pass' : 'fail', name);
});

t.test("a value is read within its setup's scope", async (t) => {
  const cases = [
    { name: 'phaser', setup: 'my $x = 1; LEAVE $x = 2;', eval: '$x', is: '2' },
    { name: 'dynamic variable', setup: 'my $*d = 1;', eval: '(1,).map({ $*d // "none" })', is: 'none' },
    { name: 'handler', setup: 'CATCH { default { } }', eval: 'die "x"', raku: 'Nil' },
    { name: 'early end', setup: '$_ = 1; when 1 { 5 }', eval: '3', is: '5' },
  ].flatMap((each) => [each, { ...each, name: `${each.name}, shared`, eval: `(${each.eval})` }]);
  const w = workspace(t, { 'a.yaml': spec([...cases, { name: 'alone', setup: 'when * { 5 }', eval: '3', is: '5' }]) });
  w.cli('run a.yaml --jobs 1');
  for (const [name, status] of Object.entries(w.statuses())) t.equal(status, 'fail', name);
});

t.test("output that a neighbour left pending is not taken for a case's own", async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([
      passing('a thread', { setup: 'start { loop { sleep 0.01; print "x" } }' }),
      passing('an END', { setup: 'END print "x"' }),
      { name: 'sees', eval: 'sleep 0.3', stdout: { contains: 'x' } },
      { name: 'quiet', eval: 'sleep 0.3', stdout: '' },
    ]),
  });
  w.cli('run a.yaml --jobs 1');
  t.same(w.statuses(), { 'a thread': 'pass', 'an END': 'pass', sees: 'fail', quiet: 'pass' });
});

t.test('ordinary cases share one process; a failure gets a fresh one; --isolate shares nothing', async (t) => {
  const many = Array.from({ length: 12 }, (_, n) => passing(`case ${n}`, { setup: `class Point { has $.x = ${n} }` }));
  const w = workspace(t, {
    'a.yaml': spec([...many, { name: 'does not compile', eval: '1 +', is: '1' }, passing('last')]),
  });
  w.write('engine.sh', `#!/bin/sh\nbasename "$1" >> '${w.path('starts')}'\nexec '${RAKU}' "$@"`);
  w.write('profile.yaml', 'command: ./engine.sh\nversion: "1"\nworker: rakudo');
  const starts = (flags) => {
    w.write('starts', '');
    w.cli(`run a.yaml --engine profile.yaml ${flags}`);
    return w.read('starts').trim().split('\n');
  };
  t.match(starts('--jobs 1'), { length: 2, 0: 'worker.raku' });
  const warm = w.read('reports/results.tap');
  t.equal(starts('--isolate --jobs 3').length, 15, 'a process per case, and the smoke test');
  t.equal(w.read('reports/results.tap'), warm);
  starts('--jobs 2 --shuffle 7');
  t.equal(w.read('reports/results.tap'), warm, 'order depends on neither jobs nor the shuffle');
});

t.test('a worker is replaced before its memory grows', async (t) => {
  const hoard = 'my $b = buf8.allocate(700_000_000, 1); $b.elems';
  const w = workspace(t, {
    'a.yaml': spec([
      { name: 'big', setup: 'class A { }', eval: hoard, is: '700000000' },
      passing('next', { setup: 'class A { }' }),
    ]),
  });
  w.write('engine.sh', `#!/bin/sh\nbasename "$1" >> '${w.path('starts')}'\nexec '${RAKU}' "$@"`);
  w.write('profile.yaml', 'command: ./engine.sh\nversion: "1"\nworker: rakudo');
  t.equal(w.cli('run a.yaml --engine profile.yaml --jobs 1 --timeout 120').status, 0);
  t.equal(w.read('starts'), 'worker.raku\nworker.raku\n');
});

t.test('changing what the case itself made costs no process', async (t) => {
  const cases = [
    'role R { }; class A does R { }; my $a = A.new; $a does R',
    'sub f { 1 }; &f.wrap({ 2 })',
    'my $*depth = 1; Int.^name; "a".."z"; 1.raku.EVAL; "ab" ~~ / a | b /; buf16.new',
    '1."succ"()',
    'role R { }; constant M = Any but R; my $m = M.new; $m does role { }',
  ].map((code, n) => passing(`case ${n}`, { setup: code }));
  const w = workspace(t, { 'a.yaml': spec(cases) });
  w.write('engine.sh', `#!/bin/sh\nbasename "$1" >> '${w.path('starts')}'\nexec '${RAKU}' "$@"`);
  w.write('profile.yaml', 'command: ./engine.sh\nversion: "1"\nworker: rakudo');
  t.equal(w.cli('run a.yaml --engine profile.yaml --jobs 1').status, 0);
  t.equal(w.read('starts'), 'worker.raku\n');
});

t.test('code that is known to retire a worker is given a process at once', async (t) => {
  const costly = ['&slurp.wrap({ })', 'mix().total', '"a".IO.watch', '$OUR::B::v = 1', 'whenever $a { $a.emit(1) }'];
  for (const code of costly) t.equal(whyUnshareable(code), 'would cost a worker', code);
  for (const code of ['&f.wrap({ })', 'mix(1).total', '$OUR::v = 1', 'whenever $a { $b.emit(1) }'])
    t.equal(whyUnshareable(code), undefined, code);
});

t.test('what the worker cannot watch is isolated', async (t) => {
  for (const code of [
    'BEGIN &say.wrap({ })',
    'constant A = 1; constant B = (&say does R);',
    'EVAL $code',
    'Positional.^add_possibility($role)',
    '$code.EVAL',
    '&EVAL($code)',
    '&srand(1)',
    '&*chdir("a")',
    '<a b>.map(&shell)',
    '$UNIT::v',
    '$handle.native-descriptor',
    'Dateish.^pun.WHO<x> = 1',
    '&SETTING::f',
    '%PROCESS::ENV<A> = 1',
    'Int.^set_ver(1)',
    'Int.^add_fallback($when, $how)',
    'Int.HOW.compose(Int)',
    '&f.?set_name("g")',
  ])
    t.ok(whyUnshareable(code), code);
  for (const code of ["EVAL '1'", "'1'.EVAL", '$x.raku.EVAL', 'constant A = 1; $x does R', '$exit + @start'])
    t.notOk(whyUnshareable(code), code);
});

t.test('probes are compiled together only when they share no global name, or share their setup', async (t) => {
  const probe = (setup) => ({ setup, statements: '' });
  const texts = ['class A { }', 'A.new', 'class B { }', 'my class A { }', 'BEGIN 1', '1', '2'];
  t.same(inBatches(texts, probe, 3), [
    ['class A { }', 'class B { }', '1'],
    ['A.new', 'my class A { }', '2'],
    ['BEGIN 1'],
  ]);
  t.same(inBatches(['1', '$OUR::x', '$OUTER::y', '2'], probe, 3), [['1', '2'], ['$OUR::x'], ['$OUTER::y']]);
  const sharing = (statements) => ({ setup: 'class A { }', statements, sharesSetup: statements !== 'own' });
  t.same(inBatches(['A.x', 'own', 'A.y'], sharing, 3), [['A.x', 'A.y'], ['own']]);
  const blocks = (...setups) => setups.map((setup) => [probe(setup)]);
  t.ok(namesOneEach(['A', '$x'], blocks('class A { }', 'our $x')));
  t.notOk(namesOneEach(['A'], blocks('class A { }', 'A.new')));
  t.notOk(namesOneEach(['Computed'], blocks('1', '2')));
});
