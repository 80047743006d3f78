import { existsSync } from 'node:fs';
import t from 'tap';
import { load } from '../dist/index.js';
import { doubtOfOrigin } from '../dist/sources/examples/error-origin.js';
import { judgeExample } from '../dist/sources/examples/example-verdict.js';
import { whyUnsafe } from '../dist/sources/examples/safety.js';
import { passing, spec, workspace } from './support.js';

const indented = (code) => code.replace(/^(?=.)/gm, '    ');
const page = (...parts) => `=begin pod\n\n${parts.join('\n\n')}\n\n=end pod\n`;
/** A page with a heading over each block. */
const pageOf = (blocks) =>
  page(
    ...Object.entries(blocks).map(([title, code]) => `=head2 ${title}\n\n${/^=/m.test(code) ? code : indented(code)}`),
  );
const casesOf = (t, text, name = 'a.rakudoc') => load([workspace(t, { [name]: text }).path(name)]).cases;
const byHeading = (cases, key) => Object.fromEntries(cases.map((each) => [each.heading, each[key]]));

t.test('each way of writing a block is read, and nothing else is', async (t) => {
  const say = (n) => `say ${n}; # OUTPUT: «${n}␤»`;
  const text = page(
    indented(`${say(1)}\n\n${say(2)}`),
    `=for code\n${say(3)}`,
    `=begin code :lang<raku> :solo\n${say(4)}\n=end code`,
    `=code ${say(5)}`,
    `=begin code :allow<B>\nsay B<6>; # OUTPUT: «6␤»\n=end code`,
    `=for code :lang<perl>\n${say(7)}`,
    `Prose that\n    runs on, ${say(8)}`,
    `=begin comment\n\n    ${say(9)}\n\n=end comment`,
    `=begin code :lang<rakudoc>\n  =begin code\n  ${say(10)}\n  =end code\n\n  ${say(11)}\n=end code`,
    indented('say "no promise";'),
  );
  for (const newline of ['\n', '\r\n']) {
    const cases = casesOf(t, text.replaceAll('\n', newline), 'a.pod6');
    t.same(
      cases.map(({ code, place, solo }) => [code.join(''), place.line, solo]),
      [
        ['say 1;say 2;', 3, false],
        ['say 3;', 8, false],
        ['say 4;', 11, true],
        ['say 5;', 14, false],
        ['say 6;', 17, false],
      ],
    );
  }
});

t.test('an id survives edits elsewhere, and the mending of its output', async (t) => {
  const block = indented('say "ab".chop; # OUTPUT: «b␤»');
  const [first] = casesOf(t, page('=head2 routine chop', '=head3 More', block), 'doc/Type/Str.rakudoc');
  t.match(first, { id: /^Type\/Str\.rakudoc\/say-ab-chop-\w{6}$/, features: ['Str.chop'], heading: 'More' });
  const other = indented('say 1; # OUTPUT: «1␤»');
  const edited = page('=head2 Renamed', other, 'Prose.', block.replace('«b', '«a'), 'Again.', block);
  const later = casesOf(t, edited, 'elsewhere/Type/Str.rakudoc');
  t.same([later[1].id, later[2].id, later[1].features], [first.id, `${first.id}-2`, ['Str']]);
});

t.test('what reaches outside the process is refused, however it is spelled', async (t) => {
  const refused = `
    unlink "x"
    "x".IO.d
    my &f = &shell; f("x")
    5 %run("x")
    1-run("x")
    say "{ rmdir 'x' }"
    qx/x/
    qqx{x}
    Q :w :x /x/
    q:exec/x/
    Proc::Async.new("x")
    IO::Socket::INET.new
    "x".path
    say get
    .say for lines;
    say lines()
    $*IN.read(1)
    $*CWD.add("x")
    %*ENV<X>
    &*chdir("x")
    EVAL $code
    ::("ru" ~ "n")
    CORE::{$name}
    $PROCESS::ARGFILES.lines(1)
    "x"."$name"()
    Str.^find_method($name)("x")
    Str.can("I" ~ "O")
    for Str.^methods { "x".$_ }
    use NativeCall
    sub f() is native {*}
    use Some::Module
    use lib "x"
    say 1; need other
    require Foo
    use nqp
    "x".never-heard-of-it`;
  for (const code of refused.trim().split(/\n\s*/)) t.ok(whyUnsafe(code), code);
  for (const code of ['my $dir = 1; say $dir', 'say "a b".words', 'use Test; ok 1', 'class A { method m {} }; A.m'])
    t.equal(whyUnsafe(code), undefined, code);
});

t.test('a skip has its reason before any engine starts', async (t) => {
  const skips = byHeading(
    casesOf(
      t,
      pageOf({
        random: 'say (1..6).pick; # OUTPUT: «3␤»',
        time: 'say Date.today; # OUTPUT: «2020-01-01␤»',
        address: 'say Mu.new.WHICH; # OUTPUT: «Mu|94012345678␤»',
        order: 'my %h = :1a, :2b; say %h.keys; # OUTPUT: «(a b)␤»',
        sorted: 'my %h = :1a, :2b; say %h.keys.sort; # OUTPUT: «(a b)␤»',
        silent: 'my $x; # OUTPUT: «»',
        value: '"ab".chop; # OUTPUT: «a␤»',
        abridged: 'say [1..9]; # OUTPUT: «[1 2 ...]␤»',
        misspelt: 'say 1; # OUTPUT: «1␤»\nsay 2; # Output: «3␤»',
        marked: '=for code :skip-test<a sketch>\nsay 1; # OUTPUT: «1␤»',
        preamble: '=for code :preamble<my $x = slurp "f">\nsay $x; # OUTPUT: «1␤»',
        writer: 'my $file = open "f", :w;',
        builder: '=for code :preamble<my $file>\nsay $file.defined; # OUTPUT: «True␤»',
        hollow: '=for code :preamble<my $nowhere>\nsay $nowhere; # OUTPUT: «1␤»',
      }),
    ),
    'skip',
  );
  t.same(skips, {
    random: 'its output varies: randomness',
    time: 'its output varies: time',
    address: 'its output varies: addresses',
    order: 'its output varies: hash order',
    sorted: undefined,
    silent: 'it promises no text, and silence is no evidence',
    value: 'the page gives the value of a statement that prints nothing',
    abridged: 'the page abridges its output',
    misspelt: 'an output comment is not spelled OUTPUT',
    marked: 'the page marks it :skip-test: a sketch',
    preamble: 'it touches files: slurp',
    builder: 'it touches files: open',
    hollow: 'it needs $nowhere, which the page does not give',
  });
});

const RIGHT = {
  'same error later': 'sub f { die "not this one" }\nf; # OUTPUT: «not this one␤»\nf;',
  lines: 'say 1; # OUTPUT: «1␤», as # one expects\nsay "a # b"; # OUTPUT: «a # b␤»',
  wrapped: 'say "one two"; say 3;\n# OUTPUT: «one\n# two␤\n# 3␤»',
  listed: '.say for 1, 2;\n# OUTPUT:\n# 1\n# 2',
  bare: 'say 6 * 7; # OUTPUT: 42',
  unspoken: 'say "aside";\nsay 2; # OUTPUT: «2␤»\nmy $x = do { 3 }; say $x;\n{\n  say 1 div 0; # dies\n}',
  follows: `${indented('say "after";')}\n\nprints\n\n=begin output\nafter\n=end output`,
  signature: 'method twice(Int $n --> Int)\n\nsay 4; # OUTPUT: «4␤»',
  preamble: '=begin code :preamble<my %h = a => 1;\nmy $k = "a">\nsay %h{$k}; # OUTPUT: «1␤»\n=end code',
  first: 'my @seen = 1; say "theirs";',
  second: '=for code :preamble<my @seen>\n@seen.push(2);',
  builds: '=for code :preamble<my @seen>\nsay @seen; # OUTPUT: «[1 2]␤»',
  warning: 'warn "careful"; say 1;\n# OUTPUT: «careful␤  in block <unit> at x.raku line 1␤1␤»',
  error: 'say 1; # OUTPUT: «1␤»\ndie "no more"; # OUTPUT: «(exit code 1) no more␤»\nsay 2; # OUTPUT: «2␤»',
  amid: '.say for 1, 2;\nprint 3; # OUTPUT: «3»\nsay 4;\nsay 5; # OUTPUT: «4␤5␤»\n.say for 6, 7;',
  solo: '=begin code :solo\nunit module Solo;\nsay $?PACKAGE.^name; # OUTPUT: «Solo␤»\n=end code',
};
const WRONG = {
  differs: 'say 1; # OUTPUT: «1␤»\nsay 2; # OUTPUT: «3␤»\nsay 4; # OUTPUT: «5␤»',
  more: '.say for 1, 2; # OUTPUT: «1␤»',
  'a neighbour prints it': '.say for 1, 2;\nsay 9; # OUTPUT: «2␤»\n.say for 3, 4;',
  'only its last line': 'my $s = "put it down";\n.say for 1, 2; # OUTPUT: «2␤»',
  'only its start': 'print 12; # OUTPUT: «1»\nsay 3;',
  'in a block': '.say for 1, 2;\n{\n  say 9;\n  # OUTPUT: «3␤»\n}\nsay 3;',
  'other error': 'die "one thing"; # OUTPUT: «another thing entirely␤»',
  'after an error': 'die "no more"; # OUTPUT: «no more␤»\nsay 2; # OUTPUT: «3␤»',
  'error of a neighbour': 'my $n = 1;\ndie "not this one" if $n;\n$n.succ; # OUTPUT: «not this one␤»',
  'error of a neighbour, before a declaration':
    'die "not this one" if 1;\nmy $n = 1; # OUTPUT: «not this one␤»\n$n.succ;',
  'error of a later statement': 'my $n = 1;\n$n.succ; # OUTPUT: «not this one␤»\ndie "not this one";',
  'error of a statement below the comment': 'my $n = 1;\n# OUTPUT: «not this one␤»\ndie "not this one";',
  'dies later': 'say 1; # OUTPUT: «1␤»\ndie "unforeseen";',
};

t.test('on Rakudo, right pages pass and wrong ones fail, warm or not', async (t) => {
  const w = workspace(t, { 'doc/right.rakudoc': pageOf(RIGHT), 'doc/wrong.rakudoc': pageOf(WRONG) });
  const expected = Object.fromEntries([
    ...Object.keys(RIGHT).flatMap((name) => (['first', 'second'].includes(name) ? [] : [[name, 'pass']])),
    ...Object.keys(WRONG).map((name) => [name, 'fail']),
  ]);
  const { status, stdout } = w.cli('run doc --jobs 1 --timeout 60 --reporter pretty');
  t.equal(status, 1);
  t.same(byHeading(w.json('reports/results.json').cases, 'status'), expected);
  t.match(stdout, /doc\/wrong\.rakudoc:5\n +output at line 6\n +expected: 3\\n\n +got: 2\\n\n/);
  t.match(stdout, /Doc examples on rakudo \S+: 14\/27 \(51%\) passed, 13 failed/);
  t.notMatch(stdout, /Conformance/);
  t.equal(w.cli('run doc/right.rakudoc --isolate --jobs 1 --timeout 60 --out alone').status, 0);
  t.match(w.json('alone/results.json').scope.partial, [/1 file left out: wrong\.rakudoc/]);

  const causes = JSON.parse(w.cli('triage reports --json').stdout);
  t.equal(causes.flatMap(({ cases }) => cases).length, 13);
  t.match(causes[0].cause, /wrong value in wrong\.rakudoc/);
  t.match(causes.map(({ cause }) => cause).join('\n'), /dies: unforeseen/);
});

t.test('a lying or broken engine earns no pass', async (t) => {
  const statusOf = (code, stdout, stderr = '', ending = { kind: 'exit', code: 0 }) => {
    const [example] = casesOf(t, page(indented(code)));
    const outcome = { stdout: Buffer.from(stdout), stderr: Buffer.from(stderr), ending };
    return judgeExample(example.code, example.promises, outcome).verdict.status;
  };
  const died = { kind: 'exit', code: 1 };
  const say = 'say 42; # OUTPUT: «42»';
  t.equal(statusOf(say, '42\n'), 'pass');
  for (const printed of ['', '42', '420\n', ' 42\n', '42\n42\n', `${say}\n`]) t.equal(statusOf(say, printed), 'fail');
  t.equal(statusOf(say, '', '42\n'), 'fail', 'on the wrong stream');
  t.equal(statusOf(say, '42\n', '', died), 'fail');
  t.equal(statusOf(say, '42\n', '', { kind: 'timeout' }), 'timeout');
  t.equal(statusOf('sub f { say 1; say 2 }\nf; # OUTPUT: «2␤»', '1\n2\n'), 'fail', 'a call answers for its output');
  t.equal(statusOf('say 1..*; # OUTPUT: «(...)␤»', '(1 2)\n'), 'fail', 'dots are no wildcard in output');
  t.equal(statusOf('.say for 1, 2;\n# OUTPUT:\n# 1\n# 2', '1 2\n'), 'fail');

  const error = 'my Int $x = "a"; # OUTPUT: «Type check failed in assignment…»';
  const message = 'Type check failed in assignment to $x\n  in block <unit> at x line 1\n';
  t.equal(statusOf(error, '', message, died), 'pass');
  t.equal(statusOf(error, '', 'No such method\n', died), 'fail');
  t.equal(statusOf(error, '', `${message}No such method\n`, died), 'fail', 'it died of something else');
  t.equal(statusOf(error, '', message, { kind: 'crash', cause: 'SIGSEGV' }), 'crash');
  t.equal(statusOf('die "so it ends"; # OUTPUT: «(exit code 1) so it ends␤»', '', 'so it ends\n'), 'fail', 'it lived');
  t.equal(statusOf('note "take care"; # OUTPUT: «take care␤»', '', 'take care\nNo such method\n', died), 'fail');
});

t.test("a module's pages may load the module, if it is harmless too", async (t) => {
  const w = workspace(t, {
    'META6.json': JSON.stringify({ name: 'Twice', provides: { Twice: 'lib/Twice.rakumod', Rash: 'lib/Rash.rakumod' } }),
    'lib/Twice.rakumod': 'sub twice($n) is export { 2 * $n }',
    't/a.yaml': spec([passing('a spec')]),
  });
  w.write('lib/Rash.rakumod', `spurt '${w.path('touched')}', 'x';`);
  const blocks = { twice: 'use Twice;\nsay twice 2; # OUTPUT: «4␤»', rash: 'use Rash;\nsay 1; # OUTPUT: «1␤»' };
  w.write('docs/Twice.rakudoc', pageOf(blocks));
  t.equal(w.cli('run docs --timeout 60').status, 0);
  const { cases } = w.json('reports/results.json');
  t.same(byHeading(cases, 'status'), { twice: 'pass', rash: 'skip' });
  t.notOk(existsSync(w.path('touched')));
  t.match(w.cli(['repro', cases[1].id, 'docs']).stdout, /^(?:#.*\n)+$/, 'nor is it handed over ready to run');

  const forms = (...paths) => [...new Set(load(paths.map(w.path)).cases.map(({ form }) => form))].sort();
  t.same(forms('.'), ['spec'], 'a folder of specs gives what it gave before pages could run');
  t.same(forms('.', 'docs'), ['example', 'spec']);
});

t.test('examples have baselines, shards and a figure of their own', async (t) => {
  const blocks = {
    'routine chop': `${indented('say "ab".chop; # OUTPUT: «a␤»')}\n\n=for code\nsay "cd".chop; # OUTPUT: «d␤»`,
    'On <chance>': 'say rand; # OUTPUT: «0.5␤»',
  };
  const heading = (title) => `<h2 class="raku-h2"><a href="#top">${title}</a></h2>`;
  const w = workspace(t, {
    'doc/Type/Str.rakudoc': pageOf(blocks),
    'a.yaml': spec([{ name: 'chop', eval: '"ab".chop', is: 'a' }], { features: ['Str.chop'] }),
    'type/Str.html': `<head></head>${heading('routine chop')}${heading('On &lt;chance&gt;')}`,
    'a.md': '<!-- roastery: examples Str -->',
    'empty.rakudoc': page('Prose.'),
  });
  t.equal(w.cli('run doc --baseline known.yaml --update-baseline --out old').status, 0);
  w.write('doc/Type/Str.rakudoc', pageOf({ New: '=comment moves every line', ...blocks }));
  for (const n of [1, 2]) t.equal(w.cli(`run doc --baseline known.yaml --shard ${n}/2 --out s${n}`).status, 0);
  t.equal(w.cli('merge s1 s2 --baseline known.yaml --out new').status, 0);
  t.match(w.cli('compare old new').stdout, /0 regressions.*Doc examples \| 1\/3/s);
  t.match(w.read('new/matrix.md'), /Str\.rakudoc \| 1\/3 \\?\(33%\\?\) \| 1 \| 1/);
  t.match(w.cli('run empty.rakudoc'), { status: 2, stderr: /no cases there/ });

  t.equal(w.cli('run a.yaml --out specs').status, 0);
  t.equal(w.cli('report specs new --out site').status, 0);
  const { features, examples, engines } = w.json('site/coverage.json');
  t.match(features['Str.chop'], { cases: 1, engines: { rakudo: { passed: 1, percent: 100 } } });
  t.same(examples.features['Str.chop'], { examples: 2, skipped: 0, engines: { rakudo: { passed: 1, percent: 50 } } });
  t.same(examples.overall, { examples: 3, skipped: 1, engines: { rakudo: { passed: 1, percent: 33 } } });
  t.same(engines.rakudo.partial, []);

  t.equal(w.cli('annotate type a.md --coverage site/coverage.json').status, 0);
  t.match(w.read('type/Str.html'), /1 of 2 examples print what the page says on rakudo .*chance.*1 example, not run/);
  t.match(w.read('a.md'), /1 of 3 examples print what the page says on rakudo \S+; 1 not run/);
  t.equal(w.cli('annotate type a.md --coverage site/coverage.json --check').status, 0);
});

t.test('a control run that hangs or crashes does not show where an error came from', async (t) => {
  const error = { statement: [0, 0], isBeside: true };
  const doubt = (ending) => doubtOfOrigin(['die "x";'], error, async () => ({ ending, diedAsPromised: false }));
  t.match(await doubt({ kind: 'timeout' }), /could not be traced: the engine did not finish/);
  t.match(await doubt({ kind: 'crash', cause: 'killed' }), /could not be traced: the engine crashed/);
  t.equal(await doubt({ kind: 'exit', code: 0 }), undefined);
});
