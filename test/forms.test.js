// Rows and forms as they load. test/kinds.test.js runs the bundled forms.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { load, run } from '../dist/index.js';
import { ROOT, spec, workspace } from './support.js';

const OWN =
  'takes: [value]\nplain: bare\nforms:\n  bare: { gives: { it: "{{value}}" } }\n  held: { setup: "my $x = {{value}}", gives: { it: $x } }\n';
const rule = { name: 'r', eval: '{{n}} + 1', is: '{{sum}}' };
const rows = [
  { n: '1', sum: '2' },
  { n: '-1', sum: '0' },
  { n: '10', sum: '11' },
];
const loaded = (t, cases) =>
  load([workspace(t, { 'a.yaml': spec(cases), 'forms/own.yaml': OWN }).path('a.yaml')]).cases;
const ids = (cases) => cases.map(({ id }) => id);

t.test('an id survives reordering, new rows and a corrected expectation', async (t) => {
  const before = ids(loaded(t, [{ ...rule, each: rows.slice(0, 2) }]));
  t.equal(before[0], 'a/r+1');
  const after = ids(loaded(t, [{ ...rule, each: [rows[2], { n: '-1', sum: '9' }, rows[0]] }]));
  t.same(after, ['a/r+10', before[1], before[0]]);
});

t.test('rows cross forms, and a form can be left out or expect something else', async (t) => {
  const crossed = { ...rule, eval: '{{it}} + 1', forms: 'own', with: { value: '{{n}}' }, each: [rows[0], rows[2]] };
  const cases = loaded(t, [crossed]);
  t.same(ids(cases), ['a/r+1', 'a/r+1@held', 'a/r+10', 'a/r+10@held']);
  t.match(cases[3], { variant: { rule: 'a/r', form: 'held' }, setup: /^my \$x = 10/, claim: { stated: { is: '11' } } });
  t.same(ids(loaded(t, [{ ...crossed, except: { held: 'a reason' } }])), ['a/r+1', 'a/r+10']);
  const [, held] = loaded(t, [{ ...crossed, except: { held: { reason: 'a reason', throws: 'X::AdHoc' } } }]);
  t.same(Object.keys(held.claim.stated), ['eval', 'throws']);
});

t.test('braces are left alone in a case with neither rows nor forms', async (t) => {
  t.equal(loaded(t, [{ name: 'r', eval: '{{n}}', is: '1' }])[0].claim.stated.eval, '{{n}}');
});

t.test('each mistake is an error with its file and line', async (t) => {
  const held = { name: 'r', eval: '{{it}}', is: '1', forms: 'held', with: { value: '1' } };
  const many = Array.from({ length: 200 }, (_, n) => ({ value: String(n) }));
  for (const [written, message] of [
    [{ ...rule, each: [rows[0], { n: '2' }] }, 'a.yaml:10:9: missing key "sum"'],
    [{ ...rule, is: '{{summ}}', each: [rows[0]] }, 'a.yaml:6:9: missing key "summ"'],
    [{ ...rule, each: [{ ...rows[0], extra: '1' }] }, 'a.yaml:10:9: unused key "extra"'],
    [{ ...rule, each: [rows[0], { n: '1', sum: '3' }] }, 'a.yaml:10:9: duplicate row id "1"'],
    [{ ...held, forms: 'hled' }, /a.yaml:7:12: .*"hled".*did you mean "held"/],
    [{ ...held, except: { scaler: 'why' } }, 'a.yaml:11:7: unknown form "scaler"; did you mean "scalar"'],
    [{ ...held, with: undefined }, 'a.yaml:7:12: missing key "value"'],
    [{ ...held, eval: '1' }, 'a.yaml:7:12: the rule uses nothing that "held" gives'],
    [{ ...held, with: undefined, each: many }, 'a.yaml:4:5: the rule expands to 1200 cases, more than the limit'],
  ]) {
    t.throws(() => loaded(t, [written]), { message }, String(message));
  }
});

t.test('results name the rule, and repro prints the expanded program', async (t) => {
  const w = workspace(t, { 'a.yaml': spec([{ ...rule, each: [rows[0], { n: '5', sum: '7' }] }]) });
  t.equal(w.cli('run a.yaml').status, 1);
  t.match(w.json('reports/results.json').cases, [
    { id: 'a/r+1', rule: 'a/r', status: 'pass' },
    { id: 'a/r+5', rule: 'a/r', status: 'fail' },
  ]);
  t.match(w.cli('repro a/r+5 a.yaml').stdout, '5 + 1');
});

t.test("the manual's rules pass on Rakudo", async (t) => {
  const blocks = readFileSync(join(ROOT, 'docs/forms.md'), 'utf8').matchAll(/^```yaml\n([\s\S]*?)^```/gm);
  const w = workspace(t, { 'a.yaml': spec([...blocks].flatMap(([, text]) => parse(text, { schema: 'failsafe' }))) });
  const { cases } = await run(load([w.path('a.yaml')]));
  t.ok(cases.length > 10);
  t.same(ids(cases.filter(({ status }) => status !== 'pass')), []);
});
