// What a person sees of a run: short, 80 columns wide, and with the rest one flag away.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { catalogSections } from '../dist/catalog/sections.js';
import { commandLines, wrapped } from '../dist/report/columns.js';
import { progressLine } from '../dist/report/progress-bar.js';
import { HOSTILE, results, spec, workspace } from './support.js';

const wrong = (expected, got) => ({ status: 'fail', findings: [{ what: 'is', expected, got, ok: false }] });

function shown(w, cases, flags = '', partial = []) {
  const scope = { digest: '', selected: cases.length, paths: [], partial, strict: false };
  w.write('r.json', results('young 1', cases, { scope }));
  return w.cli(`merge r.json --reporter pretty ${flags}`.trim()).stdout;
}

t.test('thousands of failures take under a hundred lines of 80 columns, and --verbose shows them all', async (t) => {
  const w = workspace(t);
  const sections = [...catalogSections().values()].filter(({ depth, untestable }) => depth > 0 && !untestable);
  const cases = sections.flatMap(({ id: section }, at) => [
    {
      id: `${'a-long-file/'.repeat(9)}${at}`,
      name: `${HOSTILE} ${at}`,
      section,
      ...wrong('x'.repeat(300), `${'x'.repeat(299)}y`),
    },
    { id: `b/${at}`, section, status: 'fail', reason: 'died', stderr: `${HOSTILE}\n`.repeat(20), basis: 'observed' },
    { id: `${at}.t`, kind: 'roast', section },
  ]);
  const lines = shown(w, cases).split('\n');
  t.ok(lines.length < 100, `${lines.length} lines`);
  t.same(
    lines.filter((line) => line.length > 80 || line.includes('\u001b')),
    [],
  );
  t.match(
    lines.join('\n'),
    /expected: …x+\n +got: …x+y\n[\s\S]*And \d+ more cases: --verbose[\s\S]*\nAll [\s\S]*Top 10 of the/,
  );
  t.equal(shown(w, cases, '--verbose').match(/^FAIL /gm).length, sections.length);
});

t.test('a rule is shown once, with where it fails and its source, and is counted apart from its cases', async (t) => {
  const rule = (id, axis, names, bad) =>
    names.map((name) => ({
      id: `${id}@${name}`,
      name: `${id} [${name}]`,
      rule: id,
      [axis]: name,
      source: 'S14/Roles',
      ...(bad.includes(name) && wrong('1', '2')),
    }));
  const cases = [
    ...rule('a/forms', 'form', ['class', 'role', 'mixin'], ['role', 'mixin']),
    ...rule('a/rows', 'row', ['x', 'y'], ['y']),
    { id: 'a/lines', ...wrong('a\nb\n', 'a\nc\n') },
    { id: 'a/fine' },
  ];
  const text = shown(workspace(t), cases, '', ['2 files left out: b, c']);
  t.equal(text.match(/^FAIL /gm).length, 3);
  t.match(
    text,
    'fails in 2 of 3 cases, only in role, mixin; it passes in class\n  is\n    expected: 1\n         got: 2\n  source: S14/Roles\n',
  );
  t.match(text, 'only in row y; it passes in row x');
  t.equal(text.match(/--- expected/g).length, 1, 'only the value of several lines has a diff');
  t.match(
    text,
    /3\/7 \(42%\) passed,\s+4\s+failed\nRules behind those cases: 1\/4 \(25%\) passed in every case, 3 failed/,
  );
  t.equal(text.match(/b, c/g).length, 1);
});

t.test('a command that is broken over lines is still the same words to a shell', async (t) => {
  const words = [
    'a b'.repeat(60),
    `${'folder/'.repeat(30)}it's`,
    HOSTILE.replace('\u001b', ''),
    'x'.repeat(200),
    '🦋'.repeat(90),
  ];
  const lines = commandLines(['printf', '%s\\n', ...words], '  ');
  t.same(
    lines.filter(({ length }) => length > 80),
    [],
  );
  t.equal(workspace(t).exec('sh', ['-c', lines.join('\n')]).stdout, `${words.join('\n')}\n`);
});

t.test('wrapping loses nothing but spaces', async (t) => {
  const bare = (text) => text.replaceAll(' ', '');
  const piece = fc.constantFrom(' ', '   ', 'a', 'word', '🦋', 'x'.repeat(70));
  const check = (pieces) => {
    const lines = wrapped(pieces.join(''));
    return (
      lines.every((line) => line.length <= 80 && line.isWellFormed()) && bare(lines.join('')) === bare(pieces.join(''))
    );
  };
  t.doesNotThrow(() => fc.assert(fc.property(fc.array(piece, { maxLength: 200, size: 'max' }), check)));
});

t.test('the progress bar tells the time left, once there is a pace to go by', async (t) => {
  const at = (done, elapsedMs) => progressLine({ done, total: 100, failing: 2, elapsedMs }, 'young 1');
  t.equal(at(25, 10_000), '[#####---------------] 25/100 cases, 2 failing, 30 s left on young 1');
  t.match(at(1, 6000), '10 min left');
  t.notMatch(at(0, 9000) + at(5, 100) + at(100, 9000), 'left');
});

t.test("a failure's whole output is kept under --out, and no one else's file is touched", async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([{ name: '../odd', eval: 'say "line $_" for ^3000; note "said"; 1', is: '2', timeout: 60 }]),
    'reports/failures/notes.txt': 'mine',
  });
  w.cli('run a.yaml');
  const [file] = readdirSync(w.path('reports/failures')).filter((name) => name !== 'notes.txt');
  t.notMatch(w.read('reports/results.json'), 'line 1500');
  t.match(w.read(`reports/failures/${file}`), /got: 1\n[\s\S]*\nline 1500\n[\s\S]*standard error\nsaid/);
  t.equal(w.read('reports/failures/notes.txt'), 'mine');
  w.write(`reports/failures/${file}`, 'mine now');
  t.match(w.cli('run a.yaml'), { status: 2, stderr: 'will not overwrite' });
});

t.test(
  '--slowest lists durations, and compare names what slowed far more than the rest, failing nothing',
  async (t) => {
    const w = workspace(t);
    const timed = (factor, slow) => [
      ...Array.from({ length: 30 }, (_, at) => ({ id: `a/${at}`, ms: 400 * factor })),
      { id: 'a/noise', ms: slow ? 300 : 5 },
      { id: 'a/slow', ms: (slow ? 3000 : 100) * factor },
    ];
    t.match(shown(w, timed(1, true), '--slowest 2'), 'The slowest 2 cases:\n    3.0 s  a/slow\n   400 ms  a/0\n\n');
    t.match(w.cli('merge r.json --slowest 1'), { stdout: /^TAP/, stderr: '3.0 s  a/slow' });
    w.write('old.json', results('young 1', timed(1, false)));
    const compared = (cases) => w.cli(['compare', 'old.json', w.write('new.json', results('young 2', cases))]);
    t.match(compared(timed(1, true)), {
      status: 0,
      stdout: /Much slower \(1\)[\s\S]*\| a\/slow \| 100 ms \| 3.0 s \|/,
    });
    const { stdout } = compared(timed(4, false));
    t.notMatch(stdout, 'Much slower');
    t.match(stdout, 'The median case took 4.0 times as long');
  },
);
