import t from 'tap';
import { namedIn } from '../dist/catalog/named-parameters.js';
import { passesNamed } from '../dist/depth/credit.js';
import { bundledMeasurement } from '../dist/depth/measurement.js';
import { TraceLog } from '../dist/depth/trace-log.js';
import { RAKU, results, spec, workspace } from './support.js';

const uses = (name, features, code, is, more) => ({ name, features, eval: code, is, ...more });
const DEAD = 'my $no = 0; $no ??';
/** So many that they fill several units, whose later lines and higher numbers must be told apart too. */
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'].flatMap((letter) => [letter, letter + letter]);

const cases = [
  uses('index', ['Str.index'], '"abc".index("b")', '1'),
  uses('named', ['Str.contains'], '"abc".contains("B", :i)', 'True'),
  uses('dead', ['Str.flip'], `${DEAD} "ab".flip !! 3`, '3'),
  uses('untagged', [], '"ab".flip', 'ba'),
  uses('observed', ['Str.tc'], '"ab".tc', 'Ab', { basis: 'observed' }),
  uses('failing', ['Str.chop'], '"ab".chop', 'b'),
  uses('folded', ['operators.infix:<+>'], '1 + 2', '3'),
  uses('harness', ['operators.infix:<~>', 'IO::Handle.print'], `${DEAD} $*OUT.print("a" ~ "b") !! 3`, '3'),
  uses('alone', ['Str.lc', 'operators.infix:<~>'], `${DEAD} "a" ~ "b" !! "A".lc`, 'a', { language: '6.d' }),
  uses('asked', ['Version.Str'], 'v1.2', '1.2'),
  uses('other type', ['Any.join'], '(1, 2).join(",")', '1,2'),
  uses('syntax', ['operators.infix:<&&>', 'Pair.key'], '1 && (a => 1).key', 'a'),
  uses('refused by its guard', ['Str.parse-base'], '"11".parse-base(2)', '3'),
  { name: 'in EVAL', features: ['Str.trim'], eval: '" a".trim; die "no"', throws: 'X::AdHoc' },
  { name: 'refusal', features: ['Str.ords'], eval: '"a".ords(1, 2)', throws: 'Exception' },
];
const many = LETTERS.map((text) => uses(text, ['Str.uc'], `\n\n\n"${text}".uc`, text.toUpperCase()));
const w = workspace(t, { 'spec/a.yaml': spec(cases), 'spec/b.yaml': spec(many) });
const first = w.cli('measure spec --out m --jobs 1');
const measured = () => w.json('m/depth.json');
const entered = (rule, feature) => {
  const { routines, files } = measured();
  return (files.a.rules[rule][feature].entered ?? []).map((at) => routines[feature].candidates[at].signature);
};

t.test('a case is credited with what it enters, and with nothing else', async (t) => {
  t.equal(first.status, 0, first.stderr);
  t.match(entered('index', 'Str.index'), { length: 1, 0: /^method \(Str:D(?: \$:)?: Str:D \$needle/ });
  t.same(entered('dead', 'Str.flip'), []);
  t.match(entered('folded', 'operators.infix:<+>'), { length: 1, 0: /Int:D .*Int:D/ });
  t.same([entered('harness', 'operators.infix:<~>'), entered('harness', 'IO::Handle.print')], [[], []]);
  t.same([entered('alone', 'operators.infix:<~>').length, entered('alone', 'Str.lc').length], [0, 1]);
  t.equal(entered('asked', 'Version.Str').length, 1, 'the .Str that `is` asks for');
  t.equal(entered('in-eval', 'Str.trim').length, 1);
  t.notMatch(entered('refused-by-its-guard', 'Str.parse-base').join(), 'camel');
  const { a, b } = measured().files;
  t.same(
    [a.rules.untagged, a.rules.observed, a.rules.failing, a.failed],
    [undefined, undefined, undefined, ['a/failing']],
  );
  t.equal(Object.values(b.rules).filter((rule) => rule['Str.uc'].entered?.length === 1).length, many.length);
});

t.test('the listing says what is untested, and which tags are not borne out', async (t) => {
  t.match(first.stdout, /Str\.index: 1 of \d+ entered\n {4}never entered: method \(/);
  t.match(first.stdout, /Str\.contains: .*\n(?: {4}never entered.*\n)+ {4}never passed: :m\/:ignoremark\n/);
  t.match(first.stdout, 'operators.infix:<&&>: not measured: it is syntax');
  t.match(first.stdout, /Pair\.key: not measured: .*accessor/);
  t.same(
    [...first.stdout.matchAll(/^spec\/a\.yaml:\d+:\d+: tagged (\S+),/gm)].map(([, id]) => id),
    ['Str.flip', 'operators.infix:<~>', 'IO::Handle.print', 'operators.infix:<~>', 'Any.join'],
  );
  t.match(first.stdout, 'it enters List.join');
});

t.test('report shows depth for the rules in its results, and never a default', async (t) => {
  const ran = [
    { id: 'a/index', features: ['Str.index'] },
    { id: 'a/dead', features: ['Str.flip'] },
    { id: 'a/syntax', features: ['Pair.key'] },
    { id: 'c/new', features: ['Str.chomp'] },
  ];
  w.write('r.json', results('one 1.0', ran));
  t.equal(w.cli('report r.json --depth m/depth.json --out site').status, 0);
  const { features, overall, sections } = w.json('site/coverage.json');
  const { candidates } = features['Str.index'].depth;
  t.ok(candidates > 4);
  t.same(features['Str.index'].depth, { entered: 1, candidates, percent: Math.floor(100 / candidates) });
  t.match([features['Str.flip'].depth, features['Str.uc'].depth], [{ entered: 0 }, { entered: 0 }]);
  t.same([features['Pair.key'].depth, features['Str.chomp'].depth], [undefined, undefined]);
  t.match([features['Pair.key'].unmeasured, features['Str.chomp'].unmeasured], ['accessor', 'not in the measurement']);
  t.same([overall.depth.entered, features.Str.depth.entered, sections.S12.depth.entered], [1, 1, 1]);
  t.match(w.json(`site/${features['Str.index'].badge}.json`), {
    message: /^depth \d+% \(1 of \d+ candidates\); 1 case, 100% pass on one 1.0; thin evidence$/,
    color: 'lightblue',
  });
  w.write('a.md', '<!-- roastery: overall depth -->');
  w.cli('annotate a.md --coverage site/coverage.json');
  t.match(w.read('a.md'), `depth 0% (1 of ${overall.depth.candidates} candidates)`);
});

t.test('--check fails on a stale file and on a tag not borne out; only what changed is run again', async (t) => {
  const check = () => w.cli('measure spec --out m --check');
  t.match(check(), { status: 1, stdout: 'tagged Str.flip, but enters none' });
  w.write('spec/a.yaml', spec(cases.slice(0, 1)));
  t.match(check(), { status: 1, stdout: 'is stale: a has changed' });
  t.match(w.cli('measure spec --out m'), { status: 0, stderr: 'Measuring 1 case in 1 file; 1 unchanged' });
  t.equal(check().status, 0);
});

t.test('an engine that writes no coverage log is refused', async (t) => {
  w.write('mute', `#!/bin/sh\nunset MVM_COVERAGE_LOG\nexec '${RAKU}' "$@"`);
  t.match(w.cli('measure spec/a.yaml --exec ./mute --out none'), { status: 2, stderr: 'writes no coverage log' });
  t.throws(() => w.read('none/depth.json'));
});

t.test('a guarded candidate counts unless dispatch goes on to a rival, however the log is cut', async (t) => {
  const prologue = ['begin', 'end', 'zero', 'one', 'done'].map((name) => `sub roastery-at-${name}() { }\n`).join('');
  const watched = new Map([
    ['A.pm6:1', ['A.pm6:2']],
    ['A.pm6:2', undefined],
  ]);
  const own = (lines) => {
    const hits = ['p  1', 'EVAL_0  1', ...lines.map((line) => `SETTING::src/core.c/A.pm6  ${line}`), 'EVAL_0  1'];
    const log = new TraceLog(prologue, watched, (file) => file === 'p');
    for (const char of [...hits, 'p  2', 'p  3', 'p  4', 'p  5'].map((hit) => `HIT  ${hit}\n`).join(''))
      log.write(char);
    return [...log.take(2).own];
  };
  t.same([own([1]), own([1, 2]), own([3])], [['A.pm6:1'], ['A.pm6:2'], []]);
});

t.test('named arguments are found by any spelling and any alias', async (t) => {
  const [parameter] = namedIn('Str:D: $needle, :i(:$ignorecase)');
  for (const code of ['f(:i)', 'f(:!ignorecase)', 'f(:$i)', 'f(i => 1)', 'f(:2i)'])
    t.ok(passesNamed(code, parameter), code);
  for (const code of ['f(:in)', 'f($i)', 'f($i => 1)', 'A::i', 'f(:i-x)']) t.notOk(passesNamed(code, parameter), code);
});

t.test('every documented routine has candidates or a reason, and introspection failed for none', async (t) => {
  const routines = Object.entries(bundledMeasurement().routines);
  t.same(
    routines.filter(([, { why }]) => /failed|no answer/.test(why ?? '')),
    [],
  );
  t.ok(routines.filter(([, { candidates }]) => candidates).length > 1500);
  t.match(bundledMeasurement().routines['Nil.push'].candidates, [{ at: /^Nil/ }], 'Nil is not taken for Any');
  t.match(bundledMeasurement().routines['Blob.list'].candidates, [{ signature: /^method/ }], 'nor a method for a sub');
});
