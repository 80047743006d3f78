import { readdirSync, readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import t from 'tap';
import { combine } from '../dist/coverage/combine.js';
import { coverageOf } from '../dist/coverage/coverage.js';
import { figureText } from '../dist/coverage/figure-text.js';
import { matrixOf } from '../dist/report/matrix.js';
import { matrixMarkdown } from '../dist/report/matrix-table.js';
import { resultsSchema } from '../dist/results/model.js';
import { HOSTILE, results, workspace } from './support.js';

const cases = (statuses) =>
  [
    { id: 'a', features: ['Date.new', 'Date.succ'] },
    { id: 'b', features: ['Date.new'] },
    { id: 'c', features: ['Date.new'] },
    { id: 'd', features: ['Mu.new'] },
    { id: 'e', features: ['Date.pred'], basis: 'observed', section: 'S06/Wrapping' },
    { id: 'f', features: ['Mu.clone'], known: { status: 'flaky', reason: 'x' } },
  ].map((each, at) => ({ ...each, status: statuses.split(' ')[at] }));

const w = workspace(t, {
  'one.json': results('one 1.0', cases('pass pass skip fail pass pass')),
  'two.json': results('two 2.0', cases('pass fail crash fail pass pass')),
});
w.cli('report one.json two.json --out site');
const coverage = w.json('site/coverage.json');
const message = (figure, site = 'site') => w.json(`${site}/${figure.badge}.json`).message;

t.test('figures for a routine, a type and a routine page', async (t) => {
  t.match(coverage.features['Date.new'], {
    cases: 3,
    engines: { one: { passed: 2, percent: 66 }, two: { passed: 1, percent: 33 } },
  });
  t.match(coverage.features.Date, {
    cases: 3,
    parts: { of: 'routines', tested: 2 },
    engines: { one: { percent: 66 } },
  });
  t.match(coverage.routines.new, { cases: 4, parts: { of: 'types', tested: 2 }, engines: { one: { percent: 50 } } });
  t.match(coverage.features['Date.pred'], { cases: 0 }, 'an observed case raises nothing');
  t.match(coverage.sections['S06/Wrapping'], { cases: 0, parts: { tested: 0 } });
  t.match(coverage.features['Mu.clone'].engines.one, { passed: 0 }, 'a flaky pass is no pass');
});

t.test('untested and failing differ, and every figure names its engines', async (t) => {
  const { 'Date.pred': untested, 'Mu.new': failing } = coverage.features;
  t.equal(message(coverage.features['Date.new']), '3 cases, 66% pass on one 1.0, 33% pass on two 2.0');
  t.same(w.json(`site/${untested.badge}.json`), {
    schemaVersion: 1,
    label: 'Date.pred',
    message: '0%, untested on one 1.0 and two 2.0',
    color: 'lightgrey',
  });
  t.match(w.json(`site/${failing.badge}.json`), { message: /^tested, failing: 1 case, 0% pass/, color: 'red' });
});

t.test('every figure has badge files whose names are safe and distinct on any disk', async (t) => {
  const paths = ['features', 'routines', 'sections', 'overall'].flatMap((group) =>
    Object.values(coverage[group]).map(({ badge }) => badge),
  );
  t.equal(new Set(paths).size, paths.length);
  t.same(
    paths.filter((path) => !/^badges\/[a-z]+\/[a-z0-9-]{8,100}$/.test(path)),
    [],
  );
  t.equal(
    readdirSync(w.path('site/badges'), { recursive: true }).filter((name) => /\.(svg|json)$/.test(name)).length,
    2 * paths.length,
  );
});

t.test('a partial run, two builds of one engine, and odd names are all shown as what they are', async (t) => {
  const scope = { digest: '', selected: 1, paths: [], partial: ['--grep a'], strict: false };
  w.write('part.json', results('one 1.1', cases('pass').slice(0, 1), { scope }));
  w.write('odd.json', JSON.stringify({ ...w.json('two.json'), engine: { name: HOSTILE, version: '1' } }));
  t.equal(w.cli('report one.json part.json odd.json --out mixed').status, 0);
  const mixed = w.json('mixed/coverage.json');
  t.match(mixed.features['Date.new'].engines, {
    'one@1.0': { percent: 66 },
    'one@1.1': { passed: 1, percent: 33, ran: 1 },
  });
  t.match(message(mixed.features['Mu.new'], 'mixed'), 'not run on one 1.1 (partial run)');
  const svg = new DOMParser({ onError: (_, text) => t.fail(text) }).parseFromString(
    w.read(`mixed/${mixed.features.Date.badge}.svg`),
    'image/svg+xml',
  );
  t.equal(svg.getElementsByTagName('img').length, 0);
  t.match(svg.documentElement.textContent, '<img src=x');
  w.write('odd.md', '<!-- roastery: Date -->');
  w.write('odd.rakudoc', '=comment roastery: Date\n');
  w.cli('annotate odd.md odd.rakudoc --coverage mixed/coverage.json');
  t.notMatch(w.read('odd.md'), /<img|`a|\*c/);
  t.notMatch(w.read('odd.rakudoc'), '<img');
});

const NEW = '3 cases, 66% pass on one 1.0, 33% pass on two 2.0';
const annotate = (args) => w.cli(`annotate ${args} --coverage site/coverage.json`);

t.test('annotate fills markers, keeps every other byte, and is idempotent', async (t) => {
  const filled = `<!-- roastery: Date.new -->${NEW}<!-- /roastery -->`;
  const code = '`<!-- roastery: Nope -->`\n\n```\n<!-- roastery: Nope -->\n```\n';
  const typePage = (old, line = '') =>
    `=begin pod :kind("Type")\r\n=TITLE class Date\r\n=head1 Methods\r\n\r\n=head2 method new\r\n${old}\r\n    code\r\n=begin code\r\n=head2 method nope\r\n=end code\r\n${line}=head2 method pred\r\n${old}=end pod`;
  const annotated = typePage('', '\r\n=para Conformance tests: 3 cases, 66% pass on one@1.0, 33% pass on two@2.0\r\n');
  const pages = {
    'a.md': [`\ufeff# Dates  \r\n<!-- roastery: Date.new --> x\n${code}`, `\ufeff# Dates  \r\n${filled} x\n${code}`],
    'b.MD': [
      '<!-- roastery: Date.new -->\n  old\n<!-- /roastery -->',
      `<!-- roastery: Date.new -->\n  ${NEW}\n<!-- /roastery -->`,
    ],
    'c.html': [
      '<p><!--roastery: section S06/Wrapping-->old<!--/roastery--></p>',
      '<p><!--roastery: section S06/Wrapping-->0%, untested on one 1.0 and two 2.0<!--/roastery--></p>',
    ],
    'd.rakudoc': [
      '=begin pod\n=comment roastery: Date.new\n\nText\n=end pod\n',
      `=begin pod\n=comment roastery: Date.new\n=para Roastery: ${NEW}\n\nText\n=end pod\n`,
    ],
    'e.rakudoc': [typePage(''), annotated],
    'Type/Date.rakudoc': [typePage('=para Roastery: old\r\n'), annotated],
    'f.md': ['no markers\n', 'no markers\n'],
  };
  for (const [name, [before]] of Object.entries(pages)) w.write(`pages/${name}`, before);
  w.write('pages/wide.md', Buffer.from('\ufeffé <!-- roastery: Date.new -->', 'utf16le'));
  t.match(annotate('pages --check'), {
    status: 1,
    stdout: /pages\/a.md:2: the figures are stale[\s\S]*8 pages, 7 stale/,
  });
  t.equal(w.read('pages/a.md'), pages['a.md'][0]);
  t.match(annotate('pages'), { status: 0, stdout: '7 changed' });
  for (const [name, [, after]] of Object.entries(pages)) t.equal(w.read(`pages/${name}`), after, name);
  t.same(readFileSync(w.path('pages/wide.md')), Buffer.from(`\ufeffé ${filled}`, 'utf16le'));
  t.match(annotate('pages'), { status: 0, stdout: '0 changed' });
  t.equal(annotate('pages --check').status, 0);
});

t.test('a mistake in any page is reported with its place, and no page is written', async (t) => {
  w.write('bad/a.md', '<!-- roastery: Date.new -->');
  w.write(
    'bad/b.md',
    '\n\n  <!-- roastery: Date.nwe -->\n<!-- roastery: Date -->\nmy\nprose\n<!-- /roastery -->\n<!-- roastery: constructor -->',
  );
  w.write('bad/Type/Date.rakudoc', '=TITLE class Date\n\n=head2 method teleport\n');
  const { status, stderr } = annotate('bad');
  t.equal(status, 2);
  t.match(stderr.split('\n'), [
    'bad/Type/Date.rakudoc:3:1: warning: unknown feature "Date.teleport"',
    'bad/b.md:3:3: unknown feature "Date.nwe"; did you mean "Date.new"?',
    'bad/b.md:4:1: several lines stand between',
    'bad/b.md:8:1: unknown feature "constructor"',
  ]);
  t.equal(w.read('bad/a.md'), '<!-- roastery: Date.new -->');
  t.match(w.cli('annotate bad --coverage one.json'), { status: 2, stderr: 'not a coverage file' });
});

t.test('a heading that the catalog lacks is a warning, and the others get their figures', async (t) => {
  w.write('newer/Type/Date.rakudoc', '=head2 method teleport\n\n=head2 method new\n\n    method new()\nMakes one.\n');
  t.match(annotate('newer'), { status: 0, stderr: 'Date.rakudoc:1:1: warning: unknown feature "Date.teleport"' });
  t.match(
    w.read('newer/Type/Date.rakudoc'),
    /^=head2 method teleport\n\n=head2 method new\n\n {4}method new\(\)\n\n=para Conformance tests: 3 cases.*\n\nMakes one.\n$/,
  );
  t.equal(annotate('newer --check').status, 0);
});

t.test('rules and cases are counted apart, and a section with under three rules is thin', async (t) => {
  const rows = ['a', 'b', 'c', 'd'].map((row) => ({ id: `f/r+${row}`, rule: 'f/r', row, features: ['Mu.clone'] }));
  const three = ['x', 'y', 'z'].map((id) => ({ id, section: 'S12/Trusts', features: ['operators.infix:<+>'] }));
  const run = resultsSchema.parse(JSON.parse(results('one 1.0', [...rows, ...three])));
  const { sections, overall, routines, engines } = coverageOf(combine([run]));
  t.equal(figureText(sections['S12/Cloning'], engines), '1 rule in 4 cases, 100% pass on one 1.0; thin evidence');
  t.equal(figureText(sections['S12/Trusts'], engines), '3 cases, 100% pass on one 1.0');
  t.match(overall.sections, { cases: 7, rules: 4 });
  t.match(overall.routines, { cases: 4, parts: { tested: 1, thin: 1 } }, 'Language pages are a figure of their own');
  t.match(overall.language, { cases: 3, parts: { tested: 1, thin: 0 } });
  t.equal(routines['infix:<+>'].cases, 0);
  const matrix = matrixOf(run);
  t.match(matrix.total, { rules: 4, spec: { cases: 7 } });
  t.match(matrixMarkdown(matrix, run), /Cloning \|.* 4\/4 \(100%\) \|.* 1, thin \|/);
});
