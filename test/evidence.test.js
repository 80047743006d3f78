// The gate's rules, on stored results and real baseline files. No engine runs.
import fc from 'fast-check';
import t from 'tap';
import { parse } from 'yaml';
import { readBaseline } from '../dist/gate/baseline.js';
import { bundledBaseline } from '../dist/gate/bundled-baselines.js';
import { compare, isNoWorse } from '../dist/gate/compare.js';
import { againstBaseline } from '../dist/gate/merge.js';
import { passesGate, standings } from '../dist/gate/standing.js';
import { updateBaseline } from '../dist/gate/update.js';
import { acceptedLines } from '../dist/report/baseline-news.js';
import { comparisonMarkdown } from '../dist/report/comparison.js';
import { summaryLines } from '../dist/report/summary.js';
import { tallies } from '../dist/results/figures.js';
import { resultsSchema } from '../dist/results/model.js';
import { judgeTestFile } from '../dist/sources/test-files/test-file-verdict.js';
import { workspace } from './support.js';

const POINTS = { p: 'ok', f: 'not ok', s: 'ok # SKIP', t: 'not ok # TODO', T: 'ok # TODO' };

/** A test file's result, from a letter for each assertion. With none, it skips itself. */
function file(letters, more) {
  const lines = letters ? [`1..${letters.length}`, ...[...letters].map((each) => POINTS[each])] : ['1..0 # SKIP no'];
  const outcome = { stdout: Buffer.from(`${lines.join('\n')}\n`), stderr: Buffer.alloc(0) };
  const verdict = judgeTestFile({ ...outcome, ending: { kind: 'exit', code: 0 } });
  const id = more?.id ?? 'a.t';
  return { id, kind: 'roast', file: `t/${id}`, digest: 'one', ...verdict, ...more };
}
const notRun = (reason) => ({ id: 'a.t', kind: 'roast', file: 't/a.t', digest: 'one', status: 'skip', reason });
const yamlCase = (id, status, more) => ({ id, status, digest: 'one', file: `spec/${id.split('/')[0]}.yaml`, ...more });

function run(cases, more) {
  const scope = { digest: '', selected: cases.length, paths: ['.'], partial: [], strict: false, ...more };
  const filled = cases.map((each) => ({ name: each.id, section: 'other', ...each }));
  return resultsSchema.parse({ format: 1, engine: { name: 'mine', version: '1' }, scope, cases: filled });
}

const w = workspace(t);
let made = 0;

function baseline(entries = '') {
  const name = `known-${made++}.yaml`;
  const path = w.write(name, `format: 1\ncases:\n  ${entries}\n`);
  return {
    text: () => w.read(name),
    /** Gives the lines that the user is shown. */
    record(cases, scope) {
      const results = againstBaseline(run(cases, scope), readBaseline(path), true);
      return acceptedLines(updateBaseline(path, results), false).join('\n');
    },
    gate(cases, scope) {
      const results = againstBaseline(run(cases, scope), readBaseline(path));
      const notes = standings(results).map(({ standing }) => standing.note ?? '');
      return { results, isGood: passesGate(results), said: [...notes, ...summaryLines(results)].join('\n') };
    },
  };
}

function after(before, now) {
  const known = baseline();
  known.record(before);
  return { ...known.gate(now), known, comparison: compare(run(before), run(now)) };
}

t.test('every loss of evidence fails the gate and compare, until it is recorded', async (t) => {
  for (const [before, now, said] of [
    ['pp', file(''), 'now skips itself: no'],
    ['ff', file(''), 'now skips itself'],
    ['pp', file('ps'), 'no longer passes assertions 2'],
    ['pp', file('pt'), 'no longer passes assertions 2'],
    ['pp', file('pT'), 'no longer passes assertions 2'],
    ['pp', file('p'), 'no longer passes assertions 2'],
    ['ps', file('p'), 'runs 1 assertion, down from 2'],
    ['pT', file('pt'), 'no longer passes todo assertions 2'],
    ['pt', file('ps'), 'skips 1 assertion, up from 0'],
    ['pff', file('pft'), 'marks 1 assertion as todo'],
    ['pfp', file('ppf'), 'no longer passes assertions 3'],
    ['pp', notRun('not listed in spectest.data'), 'no longer runs: not listed'],
    ['pp', file('pp', { id: 'b.t' }), '1 file no longer runs'],
  ]) {
    const other = file('p', { id: 'other.t' });
    const { known, comparison, ...verdict } = after([file(before), other], [now, other]);
    t.match(verdict, { isGood: false, said });
    t.notOk(isNoWorse(comparison), `compare: ${said}`);
    t.match(known.record([now, other]), /Newly accepted: 1 .*\n {2}a\.t: /);
    t.ok(known.gate([now, other]).isGood);
  }
});

t.test('every gain must be recorded, and can then not be lost', async (t) => {
  for (const [before, now, said] of [
    ['pff', 'ppf', 'now passes assertions 2'],
    ['ps', 'pp', 'now passes assertions 2'],
    ['p', 'pp', 'now passes assertions 2'],
    ['', 'p', 'now passes assertions 1'],
    ['pt', 'pT', 'todo assertions 2 now pass'],
    ['pT', 'pp', 'now passes assertions 2'],
  ]) {
    const { known, comparison, ...verdict } = after([file(before)], [file(now)]);
    t.match(verdict, { isGood: false, said: `${said}; record the gain` });
    t.same([comparison.gains.length, isNoWorse(comparison)], [1, true]);
    t.match(known.record([file(now)]), 'Newly recorded: 1 gain');
    t.same([known.gate([file(now)]).isGood, known.gate([file(before)]).isGood], [true, false]);
  }
});

t.test('on any two runs of a file, compare agrees with the gate, and no passed assertion is lost unseen', async (t) => {
  const letters = fc.stringMatching(/^[pfstT]{0,4}$/);
  const property = fc.property(letters, letters, (a, b) => {
    const { known, results, isGood, comparison } = after([file(a)], [file(b)]);
    const isLoss = [...a].some((letter, at) => letter === 'p' && b[at] !== 'p');
    const isBroken = standings(results)[0].standing.kind === 'broken';
    return known.gate([file(a)]).isGood && !(isLoss && isGood) && (isBroken ? !isNoWorse(comparison) : true);
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 200 }));
});

t.test('a changed or new test file is named as such, and is green only if it shows no less', async (t) => {
  for (const [before, now, isGood] of [
    ['pp', 'ppp', true],
    ['pf', 'pf', true],
    ['pf', 'fpf', false],
    ['pf', 'pff', false],
    ['pp', 'p', false],
    ['pp', 'pps', false],
    ['pp', '', false],
    ['pp', 'ppf', false],
  ]) {
    const verdict = after([file(before)], [file(now, { digest: 'two' })]);
    t.match(verdict, { isGood, said: /changed since the baseline/i }, `${before} → ${now}`);
    t.notMatch(verdict.said, /no longer passes|new failure|got worse/);
    t.same([verdict.comparison.regressions.length, isNoWorse(verdict.comparison)], [0, isGood]);
    if (!isGood) t.match(comparisonMarkdown(verdict.comparison, false), 'the case itself changed');
  }
  for (const [now, isGood] of Object.entries({ pp: true, ps: false, pf: false, '': false }))
    t.match(after([file('p')], [file('p'), file(now, { id: 'b.t' })]), { isGood, said: /new since the baseline/i });
});

t.test('within one spec file, a regression is told from a new case and a changed one', async (t) => {
  const { known, results, isGood, said } = after(
    ['a/old', 'a/edited', 'a/removed'].map((id) => yamlCase(id, 'pass')),
    [yamlCase('a/old', 'fail'), yamlCase('a/edited', 'fail', { digest: 'two' }), yamlCase('a/added+row@form', 'fail')],
  );
  t.same([isGood, results.cases.map(({ since }) => since)], [false, ['unchanged', 'changed', 'new']]);
  t.match(said, 'fails: 1 new failure, 1 changed case differs from its record, 1 case that is new since');
  t.match(
    known.record(results.cases),
    /2 new failures\n {2}a\/old: failed\n {2}a\/edited: the case changed.*\n.*no record/,
  );
  t.match(known.gate([yamlCase('a/old', 'fail'), yamlCase('a/more', 'pass')]), {
    isGood: true,
    said: /New .*: a\/more/,
  });
});

t.test('shards and filtered runs record their part, and add up to the whole', async (t) => {
  const cases = [...'abcdef'].map((name, at) => yamlCase(`${at % 3}/${name}`, at === 4 ? 'fail' : 'pass'));
  const [whole, parts] = [baseline(), baseline()];
  whole.record([...cases, file('pp')]);
  parts.record([...cases.slice(3), file('pp')], { shard: { index: 1, count: 2 } });
  parts.record(cases.slice(0, 3), { partial: ['--grep x'] });
  t.equal(parts.text(), whole.text());
  t.ok(whole.gate(cases.slice(0, 1), { partial: ['2 files left out'] }).isGood);
  t.match(whole.gate(cases.slice(0, 1)), { isGood: false, said: '2 files no longer run' });

  const quick = notRun('marked slow in spectest.data, and --quick was given');
  t.ok(whole.gate([...cases, quick]).isGood);
  whole.record([...cases, quick]);
  t.equal(whole.text(), parts.text(), '--quick keeps the record of what it leaves out');
  t.ok(whole.gate([file('p', { id: 'b.t', file: 'other/b.t' })]).isGood, 'one baseline may serve two folders');
});

t.test('the record takes under 8 bytes a case, and git merges changes to neighbouring files', async (t) => {
  const cases = (...edited) =>
    Array.from({ length: 1200 }, (_, at) =>
      yamlCase(`${at % 3}/rule-${at}+row@form`, 'pass', edited.includes(at) ? { digest: 'two' } : {}),
    );
  const [base, ours, theirs, both] = [[], [0], [1], [0, 1]].map((edited) => {
    const known = baseline();
    known.record(cases(...edited));
    return w.write(`merge-${edited}.yaml`, known.text());
  });
  t.ok(w.read('merge-.yaml').length < 1200 * 8);
  t.equal(w.exec('git', ['merge-file', '-p', ours, base, theirs]).stdout, w.exec('cat', [both]).stdout);
});

t.test('a set of endings accepts those and no others, is kept, and never counts as a pass', async (t) => {
  const verdicts = (known) =>
    ['pass', 'fail', 'timeout', 'crash'].map((status) => known.gate([yamlCase('a/x', status)]).isGood);
  const either = baseline('a/x: { status: [fail, timeout], reason: a race } # Mine.');
  t.same(verdicts(either), [false, true, true, false]);
  t.equal(either.record([yamlCase('a/x', 'timeout')]), '');
  t.match(either.text(), /a\/x: \{ status: \[ ?fail, timeout ?\], reason: a race \} # Mine\./);
  t.match(either.record([yamlCase('a/x', 'crash')]), 'a known fail or timeout became a crash');
  t.same(parse(either.text()).cases['a/x'], { status: ['fail', 'timeout', 'crash'], reason: 'a race' });

  const atTimes = baseline('a/x: [pass, timeout]');
  atTimes.record([yamlCase('a/x', 'pass')]);
  t.same(verdicts(atTimes), [true, false, true, false]);
  const [passed, hung] = ['pass', 'timeout'].map((status) => atTimes.gate([yamlCase('a/x', status)]).results);
  t.match(tallies(passed.cases).spec, { passed: 0, flaky: 1 });
  t.ok(isNoWorse(compare(passed, hung)));

  const racy = baseline('a.t: { status: [pass, fail], passing: 1-2 }');
  racy.record([file('ppp')]);
  const files = ['ppp', 'ppf', 'pff', 'pps', ''].map((letters) => racy.gate([file(letters)]).isGood);
  t.same(files, [true, true, false, false, false]);

  for (const [status, message] of [
    ['[pass]', /other than pass/],
    ['[]', /must not be empty/],
    ['[fail, timout]', /did you mean "timeout"/],
  ])
    t.throws(() => baseline(`a/x: { status: ${status} }`).gate([yamlCase('a/x', 'fail')]), message);
});

t.test(
  'a panic that an older baseline has as a failure stays green, until the baseline is recorded anew',
  async (t) => {
    const [known, panic] = [baseline('a/x: fail'), yamlCase('a/x', 'crash', { exit: 101 })];
    t.same([known.gate([panic]).isGood, known.gate([yamlCase('a/x', 'crash')]).isGood], [true, false]);
    known.record([yamlCase('a/x', 'fail')]);
    t.notOk(known.gate([panic]).isGood);
  },
);

t.test('the bundled baseline is chosen by its header: the same engine, and the nearest version', async (t) => {
  const header = (name, version) => `format: 1\nengine: { name: ${name}, version: ${version} }\ncases:\n`;
  const { dir } = workspace(t, {
    'a.yaml': header('rakudo', '2022.12'),
    'b.yaml': header('rakudo', '2024.10'),
    'c.yaml': header('rakudo-rakuast', '2023.01'),
  });
  const chosen = (name, version) => bundledBaseline({ name, version }, dir);
  t.match(chosen('rakudo', '2024.10'), { file: /b\.yaml$/, isExact: true });
  t.match(chosen('rakudo', '2023.01'), { file: /a\.yaml$/, isExact: false });
  t.match(chosen('rakudo', '2024.02-51-gabc'), { file: /b\.yaml$/, isExact: false });
  t.equal(chosen('other', '2022.12'), undefined);
});
