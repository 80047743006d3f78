// Seeded properties: any text survives the trip into a probe and back, and into every report.
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import t from 'tap';
import { Parser } from 'tap-parser';
import { load, run } from '../dist/index.js';
import { Stream } from '../dist/probe/observation.js';
import { newMark } from '../dist/probe/program.js';
import { rakuString } from '../dist/probe/quote.js';
import { markdown } from '../dist/report/escape.js';
import { junitXml } from '../dist/report/junit.js';
import { tapText } from '../dist/report/tap.js';
import { resultsSchema } from '../dist/results/model.js';
import { shellWord } from '../dist/support/text.js';
import { HOSTILE, results, workspace } from './support.js';

const seed = Number(process.env.SEED ?? 20260101);
const AWKWARD = [
  ...'\'"\\#{}$@%&|:-~ \t\n\r\0\u001b\u0085\u2028\ufeff\u0301\u200d😀',
  '\r\n',
  '\\qq[',
  '# SKIP',
  '# TODO',
  '\n...\n',
  '---',
  '\nok 1\n',
  'Bail out!',
  '@@',
  ': ',
  HOSTILE,
];
const anyText = fc
  .array(
    fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 3 }), fc.string({ maxLength: 5 })),
    { maxLength: 8 },
  )
  .map((parts) => parts.join(''));
const sample = (numRuns, offset = 0) => fc.sample(anyText, { seed: seed + offset, numRuns });

t.test('any text goes into Rakudo and comes back', async (t) => {
  // Text that Rakudo's Unicode tables, which may be older than Node's, normalize alike.
  const texts = sample(150).map((text) => text.replace(/(?![\u0301])\p{M}/gu, ''));
  const cases = texts.flatMap((text, n) => [
    { name: `value ${n}`, eval: rakuString(text), is: text },
    { name: `output ${n}`, eval: `print ${rakuString(text)}`, stdout: text },
    { name: `message ${n}`, eval: `die ${rakuString(`!${text}`)}`, throws: { type: 'X::AdHoc', message: `!${text}` } },
  ]);
  const w = workspace(t);
  const escaped = JSON.stringify({ section: 'S02/Literals', cases }).replace(
    /[^ -~]/gu,
    (char) => `\\U${char.codePointAt(0).toString(16).padStart(8, '0')}`,
  );
  const suite = load([w.write('a.yaml', escaped)]);
  const notPassed = async (options) => (await run(suite, options)).cases.filter(({ status }) => status !== 'pass');
  t.same(await notPassed({}), []);
  t.same(await notPassed({ isolate: true, shard: { index: 1, count: 20 } }), []);
});

t.test('records and output are told apart, whatever they hold', async (t) => {
  const wrong = fc.check(
    fc.property(anyText, anyText, (value, printed) => {
      const mark = newMark();
      const record = (key, text) => `${mark}${key}|Str|${text}${mark}`;
      const stream = new Stream(
        Buffer.from(`${printed}${record('a', '')}${printed}${record('b', value)}${printed}${mark}c|Str|cut short`),
        mark,
      );
      return stream.text('b') === value && stream.printed('a', 'b').text === printed && !stream.has('c');
    }),
    { seed, numRuns: 1000 },
  );
  t.equal(wrong.counterexample, null);
});

const [names, expected, got] = [0, 1, 2].map((offset) => [
  ...sample(400, offset),
  'x'.repeat(100_000),
  '\0'.repeat(4000),
]);
const stored = resultsSchema.parse(
  JSON.parse(
    results(
      'raku 1',
      names.map((name, n) => ({
        id: `a/${n}${name.slice(0, 50)}`,
        name,
        status: n % 4 === 0 ? 'pass' : 'fail',
        stderr: got[n],
        findings: [{ what: name, expected: expected[n], got: got[n], ok: false }],
        known: n % 4 === 1 ? { status: 'fail', reason: got[n] } : undefined,
      })),
    ),
  ),
);
const failures = stored.cases.filter(({ status, known }) => status === 'fail' && !known).length;

t.test('tap-parser reads any text in TAP as it was', async (t) => {
  const events = Parser.parse(tapText(stored), { strict: true });
  const points = events.filter(([kind]) => kind === 'assert').map(([, point]) => point);
  t.same(
    events.filter(([kind]) => ['extra', 'child', 'bailout'].includes(kind)),
    [],
  );
  t.same(
    points.map(({ ok, todo, skip }) => [ok, Boolean(todo), skip]),
    names.map((_, n) => [n % 4 === 0, n % 4 === 1, false]),
  );
  const short = (_, n) => n % 4 !== 0 && n < 400;
  t.same(
    points.filter(short).map(({ diag }) => [diag.expected, diag.got]),
    names.map((_, n) => [expected[n], got[n]]).filter(short),
  );
});

t.test('prove reads it without complaint', async (t) => {
  const w = workspace(t, { 'a.tap': tapText(stored) });
  const { stdout, stderr } = w.exec('prove', ['--exec', 'cat', 'a.tap']);
  t.equal(stderr, '');
  t.match(stdout, `Tests: ${names.length} Failed: ${failures})`);
  t.notMatch(stdout, /Parse errors|TODO passed|skipped/);
});

t.test('any text stays text in JUnit XML, Markdown and a shell', async (t) => {
  const document = new DOMParser({ onError: (_, message) => t.fail(message) }).parseFromString(
    junitXml(stored),
    'text/xml',
  );
  t.equal(document.getElementsByTagName('testcase').length, names.length);
  t.equal(document.getElementsByTagName('failure').length, failures);
  t.notMatch(junitXml(stored), /[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u);
  t.same(
    names.map(markdown).filter((cell) => /[<\n\r]|(?<!\\)(?:\\\\)*[|`*[]/.test(cell)),
    [],
  );
  const words = sample(200).map((text) => text.replaceAll('\0', ''));
  t.same(
    workspace(t)
      .exec('sh', ['-c', `printf '%s\\0' ${words.map(shellWord).join(' ')}`])
      .stdout.split('\0')
      .slice(0, -1),
    words,
  );
});
