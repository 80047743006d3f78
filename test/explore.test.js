import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { answerOf, differences } from '../dist/explore/answers.js';
import { FindingFolder } from '../dist/explore/finding-folder.js';
import { inquire } from '../dist/explore/inquiry.js';
import { shrink } from '../dist/explore/shrink.js';
import { TOPICS } from '../dist/explore/topics/all-topics.js';
import { textOf } from '../dist/explore/topics/topic.js';
import { RAKU, ROOT, until, workspace } from './support.js';

const topic = (name) => TOPICS.find((each) => each.name === name);
const filesIn = (w, folder) =>
  Object.fromEntries(readdirSync(w.path(folder)).map((name) => [name, w.read(`${folder}/${name}`)]));

/** A real Rakudo, behind a wrapper that loads a fault from test/planted. */
function planted(t, fault) {
  return workspace(t, {
    [`lib/${fault}.rakumod`]: readFileSync(join(ROOT, `test/planted/${fault}.rakumod`), 'utf8'),
    'faulty.sh': `#!/bin/sh\nexec '${RAKU}' -I "$(dirname "$0")/lib" -M ${fault} "$@"`,
    'faulty.yaml': 'command: ./faulty.sh\nversion: planted\nworker: rakudo\n',
  });
}

function assertIsSpecOfFault(t, w) {
  t.equal(w.cli('lint findings').status, 0);
  t.equal(w.cli('run findings --strict --timeout 60').status, 0, 'it passes on the reference');
  t.equal(w.cli('run findings --strict --timeout 60 --engine faulty.yaml').status, 1, 'and fails on the other');
}

t.test('a tie that is settled the wrong way is found and shrunk, whatever --jobs is', async (t) => {
  const w = planted(t, 'LastTieWins');
  const command = 'explore dispatch --against faulty.yaml --seed 105 --count 6 --timeout 60';
  const { status, stdout } = w.cli(`${command} --jobs 1`);
  t.equal(status, 1, stdout);
  const [text, ...more] = Object.values(filesIn(w, 'findings'));
  t.same(more, []);
  const { setup, basis, cases } = parse(text);
  t.equal(basis, 'observed');
  t.equal(setup.match(/multi method/g).length, 2, text);
  t.equal(cases[0].stdout, '1\n');
  t.match(text, 'faulty planted gives "2\\n"');
  t.ok(text.split('\n').length < 15);
  assertIsSpecOfFault(t, w);

  t.equal(w.cli(`${command} --jobs 2 --out again`).status, 1);
  t.same(filesIn(w, 'again'), filesIn(w, 'findings'));
});

t.test('a TWEAK that runs before the defaults is found and shrunk, and reported once', async (t) => {
  const w = planted(t, 'EarlyTweak');
  const command = 'explore construction --against faulty.yaml --seed 17 --count 6 --timeout 60 --jobs 1';
  const { status, stdout } = w.cli(command);
  t.equal(status, 1, stdout);
  t.match(stdout, /differs in [2-6] programs: 1 finding\./);
  const { setup, cases } = parse(Object.values(filesIn(w, 'findings'))[0]);
  t.match(setup, /^my class K \{ has \$\.x = [^\n]+; submethod TWEAK \{[^\n]+\} \}\n$/);
  t.equal(cases[0].eval, 'my $o = K.new');
  assertIsSpecOfFault(t, w);
});

for (const { name } of TOPICS) {
  t.test(`Rakudo compiles the programs of ${name}, takes most calls, and agrees with itself`, async (t) => {
    const w = workspace(t);
    const { status, stdout } = w.cli(`explore ${name} --against rakudo --count 12 --jobs 1 --timeout 60`);
    t.equal(status, 0, stdout);
    t.match(stdout, /^12 programs .* did not compile 0 \(0\.0%\), and gave no answer to 0 more/);
    const [, calls, refused] = /(\d+) calls compared.* refused (\d+)/.exec(stdout).map(Number);
    t.ok(calls >= 24 && refused < calls / 2, stdout);
    t.notOk(existsSync(w.path('findings')));
    t.same(readdirSync(w.path('tmp')), []);
  });
}

/** An engine that passes the start-up check, and gives this for any generated program. */
const fake = (ending) => `export default {
  name: 'fake', version: '1',
  run({ source }) {
    const mark = /mark = '(.*)' ~ '(.*)';/.exec(source).slice(1).join('');
    return source.includes('say') ? ${ending} : { stdout: mark + 'done|Str|' + mark };
  },
};`;

t.test('silence is never agreement', async (t) => {
  const w = workspace(t, { 'silent.mjs': fake("{ stdout: '' }") });
  const { status, stderr } = w.cli('explore binding --engine silent.mjs --against silent.mjs --count 5');
  t.equal(status, 2);
  t.match(stderr, 'fake 1 answered less than half of the programs');
});

t.test('an engine that crashes gives a finding, which Ctrl-C keeps', async (t) => {
  const w = workspace(t, { 'crashing.mjs': fake("{ stdout: '', ending: { kind: 'crash', cause: 'SIGSEGV' } }") });
  const child = w.start('explore binding --against crashing.mjs --count 100000 --jobs 1 --timeout 60');
  t.teardown(() => child.kill());
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (data) => {
      printed[name] += data;
    });
  }
  const isFound = () => printed.stderr.includes('found ');
  t.ok((await until(isFound)) || (await until(isFound)), printed.stderr);
  child.kill('SIGINT');
  t.equal((await once(child, 'close'))[0], 130);
  t.match(printed.stdout, /plain binding: fake 1 crashes\n[\s\S]*: 1 finding\./);
  t.equal(w.cli('lint findings').stdout, '1 case, no problems\n');
  t.same(readdirSync(w.path('tmp')), []);
});

t.test('bad input is refused before anything runs', async (t) => {
  const w = workspace(t, { file: 'mine' });
  for (const [args, message] of [
    ['dispach --against rakudo', 'did you mean "dispatch"?'],
    ['dispatch', 'with --against or --against-exec'],
    ['dispatch --against nothing', 'nothing is neither a built-in profile'],
    ['dispatch --against rakudo --count 0', 'must be a whole number, 1 or more'],
    ['dispatch --against rakudo --out file', 'cannot write file: a file is in the way'],
  ]) {
    t.match(w.cli(`explore ${args}`), { status: 2, stderr: message }, args);
  }
});

t.test('a finding replaces no file of the user, and removes none of an earlier run', async (t) => {
  const w = workspace(t);
  const origin = { topic: topic('binding'), seed: 1, reference: 'a 1', other: 'b 1' };
  const finding = (code) => ({ features: [], statement: { setup: '', eval: code, stdout: '' }, got: '', programs: 1 });
  const open = () => new FindingFolder(w.path('out'), origin.topic);
  const [old, merged, kept] = ['1', '2', '3'].map(finding);
  open().update({ origin, findings: [old] });
  const folder = open();
  folder.update({ origin, findings: [old, merged] });
  folder.update({ origin, findings: [kept] });
  t.same(
    [old, merged, kept].map((each) => existsSync(folder.fileOf(each))),
    [true, false, true],
  );
  const name = folder.fileOf(kept).slice(w.dir.length);
  w.write(name, 'mine');
  t.throws(() => open().update({ origin, findings: [kept] }), /will not overwrite/);
  t.equal(w.read(name), 'mine');
});

const answer = (...texts) =>
  answerOf({ calls: texts }, { status: 'pass', findings: [{ got: texts.map((text) => `--\n${text}`).join('') }] });

t.test('what counts as a difference', async (t) => {
  for (const [expected, got, symptoms] of [
    ['1\n', '1\n', []],
    ['1\n', '2\n', ['gives another answer']],
    ['1\n', '', ['gives another answer']],
    ['1\n', '1\n!X::A\n', ['throws X::A']],
    ['!X::A\n', '1\n', ['accepts the call in place of X::A']],
    ['!X::A\n', '!X::B\n', ['throws X::B in place of X::A']],
    ['!X::A\n', '1\n!X::B\n', ['accepts the call in place of X::A']],
    ['1\n!X::A\n', '!X::B\n', ['throws X::B']],
    ['!X::A+{X::Comp}\n', '!X::A\n', []],
    ['1\n!X::A\n', '!X::A\n', ['gives another answer']],
    ['!X::AdHoc\n', '!X::B\n', []],
    ['!X::AdHoc\n', '!X::NYI\n', ['throws X::NYI']],
  ]) {
    const found = differences(answer(expected), answer(got)).map(({ symptom }) => symptom);
    t.same(found, symptoms, JSON.stringify([expected, got]));
  }
  const short = answerOf({ calls: ['a', 'b'] }, { status: 'pass', findings: [{ got: '--\n1\n' }] });
  t.match(differences(answer('1\n', '1\n'), short), [{ symptom: 'stops without an answer' }]);
});

t.test('a known cause is counted, and does not hide another in the same program', async (t) => {
  const both = topic('binding')
    .draw(1, 300)
    .find((each) => each.features().includes('is copy') && each.features().includes('where'));
  const conclusion = (isWrong, isWrongWhenFresh = () => false) => {
    const asked = [];
    const engine = (wrong, wrongWhenFresh) => {
      const reply = (test) => (each) => answer(...each.calls.map(() => (test(each.setup) ? '2\n' : '1\n')));
      return {
        answers: async (programs) => programs.map(reply(wrong)),
        freshAnswer: async (program) => asked.push(program.setup) && reply(wrongWhenFresh)(program),
      };
    };
    const never = () => false;
    const bench = { reference: engine(never, never), other: engine(isWrong, isWrongWhenFresh), jobs: 1 };
    const symptom = 'gives another answer';
    const known = [{ symptom, features: ['is copy'] }];
    return inquire(bench, both, { symptom, call: 0 }, known).then(({ kind }) => ({ kind, asked }));
  };
  t.same(await conclusion((setup) => /is copy/.test(setup)), { kind: 'known', asked: [] });
  const { kind, asked } = await conclusion((setup) => /is copy|where/.test(setup));
  t.equal(kind, 'unconfirmed', 'what fresh processes do not show is no finding');
  t.match(asked[0], /where/);
  t.notMatch(asked[0], /is copy/);
});

t.test('any kind of list shrinks to the plainest, if that shows the difference too', async (t) => {
  const program = topic('binding')
    .draw(1, 100)
    .find((each) => each.calls.every((call) => !call.includes('[1, 2]')) && /\.Seq/.test(each.calls));
  const featuresFor = async (needed) =>
    (await shrink(program, async (all) => all.map((each) => needed.test(each.calls)), 1)).features();
  t.same(await featuresFor(/1, 2/), ['list']);
  t.same(await featuresFor(/Seq/), ['Seq']);
});

t.test('a seed decides the programs, and shrinking leaves no part that can go', async (t) => {
  for (const [name, needed, least] of [
    ['dispatch', /callsame/, 'multi f() { say 1; callsame }\n\n&f()'],
    ['dispatch', /class B.* does R/, /^my role R \{ \}\nmy class B does R \{ \}\nmulti f/],
    ['construction', /is required/, 'my class K { has $.x is required }\n\nmy $o = K.new'],
    ['binding', /is copy/, 'my $f = sub ($a is copy) { say $a.raku };\n\n$f()'],
  ]) {
    const texts = (seed) => topic(name).draw(seed, 40).map(textOf);
    t.same(texts(1), texts(1));
    t.equal(new Set([...texts(1), ...texts(2)]).size, 80);
    const shows = async (programs) => programs.map((each) => needed.test(each.setup));
    const programs = topic(name)
      .draw(1, 100)
      .filter((each) => needed.test(each.setup));
    for (const width of [1, 3]) {
      const text = textOf(await shrink(programs[width], shows, width));
      if (typeof least === 'string') t.equal(text, least);
      else t.match(text, least);
    }
  }
});
