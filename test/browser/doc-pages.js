// npm run test:browser. The pages are written here, in the shape that Raku/doc-website's templates give.
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { bundledMeasurement } from '../../dist/depth/measurement.js';
import { HOSTILE, results, workspace } from '../support.js';
import { launch } from './chromium.js';

const browser = await launch(t);

const heading = (level, id, text, before = '') =>
  `\n<h${level} id="${id}" class="raku-h${level}">${before}<a href="#top" title="go to top of document">${text}<a class="raku-anchor" title="direct link" href="#${id}">§</a></a></h${level}>\n`;
const indexed = (word) => `<a name="index-entry-${word}" data-indexedheader="Control flow;${word}"></a>`;
const page = (...body) =>
  `<!DOCTYPE html>\n<html lang="en"><head><meta charset="UTF-8" /><title>Docs</title></head><body><section class="raku page-content">${body.join('<p>Prose.</p>')}</section></body></html>`;
const PAGES = {
  'html/type/Str.html': page(
    heading(1, 'Methods', 'Methods'),
    `${heading(2, 'method_index', 'method index')}\n<!-- defnmark method_index 2 -->\n`,
    heading(2, 'routine_flip', 'routine flip'),
    heading(2, 'method_teleport', 'method teleport'),
  ),
  'html/language/operators.html': page(
    heading(2, 'infix_&lt;=,_infix_≤', 'infix <code>&lt;=</code>, infix <code>≤</code>'),
  ),
  'html/language/control.html': page(heading(1, 'gather/take', 'gather/take', indexed('gather take'))),
  'html/hashed/0123.html': page(
    `${heading(1, '(Str)_method_index', 'In Str')}<p>See primary documentation\n<a href="/type/Str#method_index">in context</a>\nfor <b>method index</b>.</p>`,
  ),
};

const cases = [
  { id: 'a/index', features: ['Str.index'] },
  { id: 'a/less', features: ['operators.infix:«<=»'] },
  { id: 'a/gather', features: ['control.gather'] },
];
const failing = cases.map((each) => ({ ...each, status: 'fail' }));
const files = { a: { digest: '', rules: { index: { 'Str.index': { entered: [0] } } } } };
const w = workspace(t, {
  ...PAGES,
  'one.json': results('one 1.0', cases),
  'two.json': JSON.stringify({ ...JSON.parse(results('two 2.0', failing)), engine: { name: HOSTILE, version: '2' } }),
  'depth.json': JSON.stringify({ ...bundledMeasurement(), files }),
});
w.cli('report one.json two.json --depth depth.json --out html/tests');
const annotate = (more = '') => w.cli(`annotate html --coverage html/tests/coverage.json${more}`);
const first = annotate();

async function open(t, name, width) {
  const tab = await browser.newPage({ offline: true, viewport: { width, height: 700 } });
  tab.on('pageerror', (error) => t.fail(error.message));
  t.teardown(() => tab.close());
  await tab.goto(pathToFileURL(w.path(name)).href);
  return tab;
}

t.test('only markers are added, an unknown heading warns, and a second run changes nothing', async (t) => {
  t.match(first, { status: 0, stdout: '4 changed', stderr: /Str.html:\d+:1: warning: unknown feature "Str.teleport"/ });
  for (const [name, before] of Object.entries(PAGES))
    t.equal(w.read(name).replace(/<p class="roastery.*?<\/p>|<style.*?<\/style>/g, ''), before, name);
  t.equal(annotate(' --check').status, 0);
});

for (const width of [1200, 360]) {
  t.test(`at ${width} pixels each routine's heading has a marker that fits, and leads to its cases`, async (t) => {
    const tab = await open(t, 'html/type/Str.html', width);
    t.match(await tab.locator('h2 + p.roastery').allTextContents(), {
      length: 2,
      0: /^depth 11% \(1 of 9 candidates\) · 1 case, thin evidence · one 1.0: 100% pass \(1\/1\) · .*<img.*: 0% pass/,
      1: 'no test cases yet',
    });
    t.equal(await tab.locator('img').count(), 0);
    t.equal(await tab.evaluate(() => document.documentElement.scrollWidth), width);
    t.equal(await tab.locator('#method_index').textContent(), 'method index§');
    await tab.getByRole('link', { name: /^Tests of Str.index: depth 11%/ }).click();
    await tab.getByRole('link', { name: 'a/index' }).waitFor();
    t.equal(await tab.locator('h1').textContent(), 'Str.index');
    t.equal(await tab.getByRole('cell', { name: 'never entered' }).count(), 8);
    t.equal(await tab.evaluate(() => document.documentElement.scrollWidth), width);
  });
}

t.test('operators, keywords and combined routine pages are marked too', async (t) => {
  const labels = [];
  for (const name of Object.keys(PAGES).slice(1)) {
    const tab = await open(t, name, 360);
    labels.push(await tab.locator('p.roastery a').getAttribute('aria-label'));
  }
  t.match(labels, [
    'Tests of operators.infix:«<=»:',
    'Tests of control.gather: depth not measured',
    'Tests of Str.index: depth',
  ]);
});

t.test('--site names where the links go', async (t) => {
  annotate(' --site /tests/');
  t.match(w.read('html/type/Str.html'), 'href="/tests/#/feature?id=Str.index"');
});
