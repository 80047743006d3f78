import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import t from 'tap';
import { parse } from 'yaml';
import { load, run } from '../dist/index.js';
import { declaredTally } from '../dist/results/declared-tally.js';
import { missingFrom, toRanges } from '../dist/results/ranges.js';
import { declaredBy } from '../dist/sources/test-files/declared.js';
import { smartlinksOf } from '../dist/sources/test-files/smartlinks.js';
import { judgeTestFile } from '../dist/sources/test-files/test-file-verdict.js';
import { passing, SEGFAULT, spec, until, workspace } from './support.js';

/** A stream, its status, and how many assertions passed. */
const STREAMS = [
  ['1..2\nok 1\nok 2 - b', 'pass', 2],
  ['ok\nok\n1..2', 'pass', 2],
  ['TAP version 13\n1..1\nok 1\n  ---\n  a: b\n  ...', 'pass', 1],
  ['1..2\nnoise\nokay\nok 1 - ends in {\n# comment\nok 2 - a \\# SKIP b', 'pass', 2],
  ['1..1\n# Subtest: s\n    1..2\n    ok 1\n    ok 2\nok 1 - s', 'pass', 1],
  ['1..1\n    1..1\n    not ok 1\nok 1 - the parent decides', 'pass', 1],
  ['1..1\n    1..1\n    ok 1\nnot ok 1 - the parent decides', 'fail', 0],
  ['1..4\nok 1\nnot ok 2 # TODO x\nok 3 # todo y\nok 4 - # SKIP z', 'pass', 1],
  ['1..0 # Skipped: no threads', 'skip', 0],
  ['1..0', 'skip', 0],
  ['1..2\nok 1 # SKIP\nnot ok 2 # TODO', 'skip', 0],
  ['1..1\nnot ok 1 # SKIP', 'fail', 0],
  ['1..1\nnot ok 1 - a # b # TODO', 'fail', 0],
  ['1..1\nnot ok 1 # todos', 'fail', 0],
  ['1..3\nok 1\nok 2', 'fail', 2],
  ['1..1\nok 1\nok 2', 'fail', 2],
  ['1..0 # SKIP\nok 1', 'fail', 1],
  ['ok 1', 'fail', 1],
  ['', 'fail', 0],
  ['ok 1\n1..2\nok 2', 'fail', 2],
  ['1..1\nok 1\n1..1', 'fail', 1],
  ['1..2\nok 2\nok 1', 'fail', 2],
  ['1..2\nok 1\nok 1', 'fail', 2],
  ['1..1\nok 0', 'fail', 1],
  ['1..1\nok 1\nBail out! stop', 'fail', 1],
  ['1..1\n    Bail out!\nok 1', 'fail', 0],
  ['TAP version 14\n1..1\nok 1', 'fail', 1],
];

t.test("a TAP stream gets prove's verdict, except that a skip is no pass", async (t) => {
  const w = workspace(t);
  for (const [tap, status, passed] of STREAMS) {
    const verdict = judgeTestFile({
      stdout: Buffer.from(`${tap}\n`),
      stderr: Buffer.alloc(0),
      ending: { kind: 'exit', code: 0 },
    });
    t.same([verdict.status, verdict.assertions.passed], [status, passed], JSON.stringify(tap));
    t.equal(
      w.exec('prove', ['--exec', 'cat', w.write('a.tap', `${tap}\n`)]).status === 0,
      status !== 'fail',
      'prove agrees',
    );
  }
});

/** Stands for roast's fudge: turns `#?NAME todo` into a call of todo, for the named implementation, and `#!NAME todo` for any other. */
const FUDGE = `my ($keep, $name, $in, $out) = @ARGV;
$keep eq '--keep-exit-code' or die;
local $/; open my $source, '<', $in; my $text = <$source>;
$text =~ s/^#(?:\\?\\Q$name\\E|!(?!\\Q$name\\E)\\S+) todo/todo 'fudged';/m or exit;
open my $copy, '>', $out; print $copy $text;`;

const test = (body) => `use Test;\n${body}\n`;
const checkout = {
  'roast/fudge': FUDGE,
  'roast/spectest.data': `# A list\n${['basic', 'fudged', 'exit', 'hang', 'crash', 'skip'].map((name) => `S12-class/${name}.t\n`).join('')}S06-other/helper.rakutest\nS06-other/stress.t # stress\nS06-other/slow.t # slow moar\nS06-other/jvm.t # jvm\n`,
  'roast/packages/Helper.rakumod': 'sub answer is export { 42 }',
  'roast/S12-class/basic.t': test(
    '# L<S12/"Trusts"/some words>\n# L<S12/No such heading>\n# L<S12/Cloning>\nplan 4; ok 1; subtest { plan 1; ok 1 }; skip "no"; todo "later"; ok 0;',
  ),
  'roast/S12-class/fudged.t': test('ok 1;\n#?rakudo.moar todo\nok 0; done-testing;'),
  'roast/S12-class/fudged.rakudo.moar': 'a file of the user',
  'roast/S12-class/exit.t': 'say "1..1\\nok 1"; exit 3',
  'roast/S12-class/hang.t': 'say "1..2\\nok 1"; $*OUT.flush; sleep 500',
  'roast/S12-class/crash.t': `say "1..1\\nok 1"; ${SEGFAULT}`,
  'roast/S12-class/skip.t': test('plan :skip-all<unsupported>;'),
  'roast/S06-other/helper.rakutest': test(
    'use lib "packages"; use Helper; plan 2; is answer, 42; is %*ENV<ROAST_TIMING_SCALE>, 2;',
  ),
  ...Object.fromEntries(
    ['stress', 'slow', 'jvm', 'unlisted'].map((name) => [`roast/S06-other/${name}.t`, 'say "1..1\\nok 1"']),
  ),
  'a.yaml': spec([passing('mine'), passing('wrapping', { section: 'S06/Wrapping' })]),
};
const w = workspace(t, checkout);

t.test('a checkout runs beside YAML specs, a file to a case', async (t) => {
  const before = readdirSync(w.path('roast/S12-class'));
  t.equal(w.cli('run roast a.yaml --timeout 4', { env: { ROAST_TIMING_SCALE: '2' } }).status, 1);
  const statuses = { basic: 'pass', fudged: 'pass', exit: 'fail', hang: 'timeout', crash: 'crash', skip: 'skip' };
  t.same(w.statuses(), {
    ...Object.fromEntries(Object.entries(statuses).map(([name, status]) => [`S12-class/${name}.t`, status])),
    'S06-other/helper.rakutest': 'pass',
    'S06-other/slow.t': 'pass',
    'S06-other/stress.t': 'skip',
    'S06-other/jvm.t': 'skip',
    'S06-other/unlisted.t': 'skip',
    mine: 'pass',
    wrapping: 'pass',
  });
  t.match(
    w.json('reports/results.json').cases.find(({ id }) => id === 'S12-class/basic.t'),
    {
      sections: ['S12/Trusts', 'S12/Cloning'],
      assertions: { planned: 4, passed: 2, failed: 0, skipped: 1, todo: 1 },
    },
  );
  t.same(readdirSync(w.path('roast/S12-class')), before, 'no fudged copy stays');
  t.equal(w.read('roast/S12-class/fudged.rakudo.moar'), 'a file of the user');
});

t.test('the figures keep test files apart, and show who covers each section', async (t) => {
  const { total, sections } = w.json('reports/matrix.json');
  t.match(total, {
    spec: { cases: 2, passed: 2 },
    roast: { cases: 11, passed: 4, skipped: 4 },
    assertions: { passed: 9 },
  });
  t.match(
    sections.find(({ id }) => id === 'S06'),
    { roast: { cases: 5 }, coverage: { byRoast: 0 } },
    'by folder',
  );
  for (const row of [
    /Cloning \|.*\| both \|/,
    /Trusts \| untested \|.*\| roast only \|/,
    /Wrapping \|.*\| suite only \|/,
    /Delegation \|.*\| neither \|/,
  ]) {
    t.match(w.read('reports/matrix.md'), row);
  }
  w.cli('report reports --out site');
  t.equal(w.json('site/coverage.json').sections['S12/Trusts'].cases, 0);
});

t.test('flags choose what spectest.data and fudge leave in', async (t) => {
  const ran = (args) => {
    w.cli(`run ${args} --out o`);
    return Object.values(w.statuses('o')).join(' ');
  };
  t.equal(ran('roast/S06-other/*.t --stress --quick'), 'skip skip pass skip');
  t.equal(ran('roast/S06-other/*.t --all-files'), 'pass pass skip pass');
  t.equal(ran('roast/S06-other/unlisted.t'), 'pass');
  t.equal(ran('roast/S12-class/fudged.t --no-fudge'), 'fail');
  w.write('other.profile.yaml', 'command: raku\nfudge: other');
  t.equal(ran('roast/S12-class/fudged.t --engine other.profile.yaml'), 'fail');
  t.match(w.cli('run roast', { env: { ROAST_TIMING_SCALE: 'fast' } }), { status: 2, stderr: 'ROAST_TIMING_SCALE' });
});

t.test('the gate, merge and compare notice a known failure that loses assertions', async (t) => {
  const w = workspace(t, { 'a.t': 'print slurp "said"', 'b.t': 'say "1..1\\nok 1"' });
  const write = (results) => w.write('said', `1..4\n${results.map((ok) => (ok ? 'ok\n' : 'not ok\n')).join('')}`);
  write([1, 1, 0, 0]);
  t.equal(w.cli('run a.t b.t --baseline known.yaml --update-baseline --out old').status, 0);
  t.same(parse(w.read('known.yaml')).cases, { 'a.t': { status: 'fail', passing: '1-2' } });
  write([1, 1, 1, 0]);
  t.match(w.cli('run a.t b.t --baseline known.yaml'), { status: 1, stdout: 'now passes assertions 3' });
  write([1, 0, 1, 0]);
  for (const n of [1, 2]) w.cli(`run a.t b.t --shard ${n}/2 --out s${n}`);
  t.match(w.cli('merge s1 s2 --baseline known.yaml --out new'), { status: 1, stdout: 'no longer passes assertions 2' });
  t.match(w.cli('compare old new'), { status: 1, stdout: 'lost assertions 2' });
  w.write('said', '1..0 # SKIP\n');
  t.equal(w.cli('run a.t --baseline known.yaml').status, 1, 'skipping it all loses them too');
  t.equal(missingFrom(toRanges([2, 3, 7]), '1-5,7,9'), '1,4-5,9');
});

t.test('an interrupted run removes its fudged copies', async (t) => {
  const w = workspace(t, {
    'roast/fudge': FUDGE,
    'roast/S12-class/a.t': test('#?rakudo.moar todo\nspurt "started", ""; sleep 500'),
  });
  const child = w.start('run roast');
  t.ok(await until(() => existsSync(w.path('roast/started'))));
  t.same(readdirSync(w.path('roast/S12-class')), ['a.rakudo.moar', 'a.t']);
  child.kill('SIGINT');
  await once(child, 'exit');
  t.same(readdirSync(w.path('roast/S12-class')), ['a.t']);
});

t.test('a read-only checkout runs from a copy, and a file with only #! directives is fudged', async (t) => {
  const w = workspace(t, {
    'roast/fudge': FUDGE,
    'roast/packages/Helper.rakumod': 'sub answer is export { 42 }',
    'roast/S12-class/a.t': test(
      'use lib $*PROGRAM.parent(2).add("packages"); use Helper; plan 3; is answer, 42; ok spurt "made", "x";\n#!other todo\nok 0;',
    ),
  });
  const folders = ['roast', 'roast/packages', 'roast/S12-class'].map(w.path);
  const listing = () => readdirSync(w.path('roast'), { recursive: true });
  const before = listing();
  for (const folder of folders) chmodSync(folder, 0o555);
  const { status } = w.cli('run roast');
  for (const folder of folders) chmodSync(folder, 0o755);
  t.equal(status, 0);
  t.match(w.json('reports/results.json').cases, [{ file: 'roast/S12-class/a.t', assertions: { passed: 2, todo: 1 } }]);
  t.same([listing(), readdirSync(w.path('tmp'))], [before, []]);
});

t.test('a file that names t/spec runs from the folder above it, wherever the checkout stands', async (t) => {
  const reads = (path) => `say "1..1"; say "ok" if "${path}".IO.e; spurt "ran-here", "";`;
  const files = {
    fudge: FUDGE,
    'S16-io/old.t': reads('t/spec/S16-io/old.t'),
    'S16-io/new.t': `# t/spec\n${reads('fudge')}`,
  };
  const w = workspace(t);
  for (const top of ['roast', 'engine/t/spec'])
    for (const [name, text] of Object.entries(files)) w.write(`${top}/${name}`, text);
  t.equal(w.cli('run roast').status, 0);
  t.same(readdirSync(w.path('roast/S16-io')), ['new.t', 'old.t'], 'removing the link to the checkout leaves it whole');
  t.equal(w.cli('run engine/t/spec/S16-io/old.t').status, 0);
  t.ok(existsSync(w.path('engine/ran-here')));
  mkdirSync(w.path('linked/t'), { recursive: true });
  symlinkSync(w.path('roast'), w.path('linked/t/spec'));
  t.equal(w.cli('run t/spec/S16-io/old.t', { cwd: w.path('linked') }).status, 0);
  t.ok(existsSync(w.path('linked/ran-here')));
});

t.test('a slow file keeps its longer timeout when it is named by its path', async (t) => {
  const seconds = {};
  const engine = {
    name: 'timed',
    version: '1',
    run({ file, source, timeoutMs }) {
      if (!file) return { stdout: w.exec('raku', [w.write('smoke.raku', source)]).stdout };
      seconds[file] = timeoutMs / 1000;
      return { stdout: '1..1\nok 1\n' };
    },
  };
  await run(load(['slow', 'stress', 'jvm'].map((name) => w.path(`roast/S06-other/${name}.t`))), { engine });
  const plain = seconds['S06-other/jvm.t'];
  t.same(
    ['slow', 'stress'].map((name) => Math.round(seconds[`S06-other/${name}.t`] - plain)),
    [480, 480],
  );
});

t.test('Rakudo runs a file marked rakuast only with that front end', async (t) => {
  const w = workspace(t, {
    'roast/spectest.data': 'S02-literals/a.t # rakuast\n',
    'roast/S02-literals/a.t': 'say "1..1\\nok 1"',
    'ast.yaml': 'command: raku\nfudge: rakudo.moar\nenv: { RAKUDO_RAKUAST: 1 }',
    'other.yaml': 'command: raku\nfudge: other',
  });
  for (const [flags, status] of [
    ['', 'skip'],
    [' --engine ast.yaml', 'pass'],
    [' --engine other.yaml', 'pass'],
    [' --all-files', 'pass'],
  ]) {
    w.cli(`run roast${flags}`, { env: { RAKUDO_RAKUAST: '' } });
    t.same(w.statuses(), { 'S02-literals/a.t': status }, flags || 'by default');
  }
});

t.test("a file's declared count is read from its text, or is said to be missing", async (t) => {
  for (const [source, declared] of [
    ['use Test;\nplan 12; # twelve', 12],
    ['use v6; use Test; plan(1_000); ok 1', 1000],
    ['plan 4 * (1 + 14 * 20) + 4;', 1128],
    ['say "1..3";', 3],
    ['plan 2;\nsubtest {\n    plan 5;\n}\nsubtest {\nplan 7;\n}', 2],
    ['plan :skip-all<no> if $x;\nplan 2;', 2],
    ['=begin pod\nplan 9;\n=end pod\nplan 2;\nrun q:to/END/;\nplan 9;\nEND\n=finish\nplan 9;', 2],
    ['# plan 3;\nsubtest { ok 1; plan 1; }\ndone-testing;', null],
    ['if $x {\nplan 3;\n}', null],
    ['#?rakudo.moar emit plan 37;', null],
    ['plan 2 * @cases;', null],
    ['plan 2 if $x;', null],
    ['plan 2 ** 3;', null],
    ["plan 2;\nrun '\nplan 3;\n';", 2],
    ['BEGIN {\nplan 3;\n}', 3],
  ])
    t.equal(declaredBy(source), declared, JSON.stringify(source));
  const assertions = { planned: 5, passed: 4, failed: 1, skipped: 0, todo: 0 };
  t.equal(declaredTally([{ kind: 'roast', declared: 3, assertions }]).passed, 2, 'extra passes hide no failure');
});

t.test('declared assertions count although the file dies, does not compile or is not run', async (t) => {
  const w = workspace(t, {
    'roast/spectest.data': 'dies.t\nbroken.t\nopen.t\n',
    'roast/dies.t': test('plan 4;\nok 1; die;'),
    'roast/broken.t': test('plan 10;\nok 1; }'),
    'roast/unlisted.t': test('plan 6;'),
    'roast/open.t': test('ok 1; ok 1; done-testing;'),
  });
  t.match(
    w.cli('run roast').stdout,
    'Declared assertions: 1/20 (5%) passed; not counted: 1 file with no declared count',
  );
  t.same(
    w.json('reports/results.json').cases.map(({ id, declared, assertions }) => [id, declared, assertions?.planned]),
    [
      ['broken.t', 10, 0],
      ['dies.t', 4, 4],
      ['open.t', null, 2],
      ['unlisted.t', 6, undefined],
    ],
  );
  t.same(w.json('reports/matrix.json').total.declared, { declared: 20, passed: 1, percent: 5, filesWithout: 1 });
});

t.test('smartlinks resolve however they are quoted, and lint lists those that do not', async (t) => {
  for (const [link, section] of [
    ['L<S12/Cloning>', 'S12/Cloning'],
    ['L<S12/"Cloning"/"a / b">', 'S12/Cloning'],
    ["L<S12/'cloning'/runs on", 'S12/Cloning'],
    ['L<"S12"/Cloning/>', 'S12/Cloning'],
    ['L<<S12/Semantics of C<bless>/a > b>>', 'S12/Semantics of bless'],
    ['L<S32::Temporal/C<Date>>', 'S32::Temporal/Date'],
    ['L<S26/I/O blocks>', 'S26/I/O blocks'],
    ['L<S03/Changes to Perl operators/x>', 'S03/Changes to Perl 5 operators'],
    ['L<S12>', 'S12'],
    ['L<S12/Cloning sheep>', undefined],
    ['L<S98/Cloning>', undefined],
  ]) {
    t.equal(smartlinksOf(`ok 1;\n  # ${link}`)[0].section, section, link);
  }
  t.match(w.cli('lint roast'), {
    status: 2,
    stderr: /^roast\/S12-class\/basic.t:3:3: smartlink no longer resolves: L<S12\/No such heading>\n$/,
  });
});
