// npm run test:browser.
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { HOSTILE, passing, RAKU, results, spec, workspace } from '../support.js';
import { launch } from './chromium.js';

const browser = await launch(t);

const w = workspace(t, {
  'a.yaml': spec([
    { name: 'a clone is equal', eval: '"same".clone', is: 'same', features: ['Mu.clone'] },
    passing('both agree', { section: 'S12/Trusts' }),
    { name: HOSTILE, id: 'odd', eval: `note Q｢${HOSTILE}｣; Q｢${HOSTILE}｣`, is: 'other', section: 'S06/Wrapping' },
  ]),
  'S12-class/a.t': '# L<S12/Delegation>\nsay "1..1\\nok 1"',
  'liar.sh': `#!/bin/sh\n[ -f "$1" ] && perl -pi -e 's/\\.clone/.flip/' "$1"\nexec '${RAKU}' "$@"`,
});
w.cli('run a.yaml --out one');
w.cli('run S12-class --out roast');
w.cli('run a.yaml --exec ./liar.sh --out two');
w.cli('report one two roast --out site');

async function open(t, hash = '', { site = 'site', ...options } = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  page.on('pageerror', (error) => t.fail(error.message));
  page.on('console', (message) => t.fail(message.text()));
  page.on('request', (request) => request.url().startsWith('file:') || t.fail(`asked for ${request.url()}`));
  t.teardown(() => page.close());
  await page.goto(`${pathToFileURL(w.path(`${site}/index.html`))}${hash}`);
  const rows = (table) => page.locator(`table[aria-label="${table}"] tbody th`).allTextContents();
  const row = (name) =>
    page
      .locator('tr', { has: page.getByRole('link', { name, exact: true }) })
      .locator('td')
      .allTextContents();
  const follow = async (name) => {
    const changed = page.evaluate(
      () => new Promise((resolve) => addEventListener('hashchange', () => resolve(), { once: true })),
    );
    await page.getByRole('link', { name, exact: true }).first().click();
    await changed;
  };
  return { page, rows, row, follow };
}

t.test('from the heat map down to a case, each view with its URL', async (t) => {
  const { page, rows, row, follow } = await open(t);
  t.match(await page.locator('thead th').allTextContents(), [
    'Synopsis',
    'Coverage',
    /^rakudo 20/,
    /^liar.sh 20/,
    'Covered by',
  ]);
  t.match(await row('S12 objects'), [/3\/\d+/, '100% 2/2', '50% 1/2', /roast 1, neither \d+/, '100% 1/1', 'not run']);
  t.match(await row('S04 control'), ['0%, untested']);
  await follow('S12 objects');
  t.match(await row('Delegation'), ['0%, untested', 'roast only']);
  await follow('Cloning');
  t.match(await page.getByRole('link', { name: 'Read the synopsis' }).getAttribute('href'), /S12-objects.pod#cloning$/);
  t.same(await rows('Cases'), ['a clone is equal']);
  await follow('a clone is equal');
  await page.reload();
  t.match(await page.locator('pre.code').textContent(), '"same".clone');
  t.same(await page.locator('.run dd').allTextContents(), ['same', 'same', 'same', 'emas']);
  await page.goBack();
  t.equal(await page.locator('h1').textContent(), 'Cloning');
});

t.test('search by keyboard finds a feature, and leads to its doc page', async (t) => {
  const { page, rows, row, follow } = await open(t);
  await page.keyboard.press('/');
  await page.keyboard.type('mu clone');
  t.same(await rows('Features'), ['Mu.clone']);
  t.same(await row('Mu.clone'), ['1 rule, thin', '100% 1/1', '0% 1 failing']);
  t.match(page.url(), /#\/features\?q=mu\+clone$/);
  while ((await page.evaluate(() => document.activeElement.textContent)) !== 'Mu.clone')
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  t.equal(
    await page.getByRole('link', { name: 'Read the doc page' }).getAttribute('href'),
    'https://docs.raku.org/type/Mu#method_clone',
  );
  await follow('clone on every type');
  t.match(await page.locator('main').textContent(), /\(1 of \d+ types, 1 of them thinly\)/);
});

t.test('filters for untested and for disagreement', async (t) => {
  const { rows, follow } = await open(t, '#/features?q=clone');
  await follow('Untested');
  t.ok((await rows('Features')).includes('Array.clone'));
  t.notOk((await rows('Features')).includes('Mu.clone'));
  await follow('Engines disagree');
  t.same(await rows('Features'), ['Mu.clone']);
  await follow('Cases');
  t.equal((await rows('Cases')).length, 4);
  await follow('Engines disagree');
  t.same(await rows('Cases'), ['a clone is equal']);
  await follow('Sections');
  await follow('Engines disagree');
  t.same(await rows('Section'), ['S12/Construction and Initialization', 'S12/Cloning']);
});

t.test("markup in a name, an engine's output or the URL stays text", async (t) => {
  const { page } = await open(t, '#/case?id=a/odd');
  t.equal(await page.locator('h1').textContent(), HOSTILE);
  t.equal(await page.locator('.run dd').nth(1).textContent(), HOSTILE);
  t.match(await page.locator('.run > pre').first().textContent(), '<img src=x');
  t.equal(await page.locator('img').count(), 0);
  const lost = await open(t, `#/section?id=${encodeURIComponent(HOSTILE)}`);
  t.match(await lost.page.locator('main').textContent(), '<img src=x');
  t.equal(await lost.page.locator('img').count(), 0);
});

t.test('on a phone and in dark mode', async (t) => {
  for (const hash of ['', '#/section?id=S12', '#/case?id=a/odd', '#/features']) {
    const { page } = await open(t, hash, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
    t.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, `${hash} fits`);
    t.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(20, 23, 27)');
  }
});

t.test('15,000 cases are shown a page at a time, and a partial run says so', async (t) => {
  const scope = { digest: '', selected: 15_000, paths: [], partial: ['--grep c'], strict: false };
  w.write(
    'big.json',
    results(
      'big 1',
      Array.from({ length: 15_000 }, (_, n) => ({ id: `c${n}` })),
      { scope },
    ),
  );
  w.cli('report big.json --out big');
  const { page, rows, follow } = await open(t, '#/cases', { site: 'big' });
  t.match(await page.locator('.warning').textContent(), 'Partial run of big 1: --grep c');
  await follow('Next');
  t.match(await rows('Cases'), { length: 200, 0: 'c200' });
});

t.test("a rule's cases are one row, which says where it fails and leads to them and their source", async (t) => {
  const source = 'https://docs.raku.org/type/Mu#method_clone';
  const forms = ['class', 'role', 'mixin'].map((form) => ({
    id: `f/r@${form}`,
    name: `it clones [${form}]`,
    rule: 'f/r',
    form,
    source: form === 'mixin' ? 'javascript:alert(1)' : source,
    status: form === 'role' ? 'fail' : 'pass',
  }));
  w.write('forms.json', results('one 1', forms));
  w.cli('report forms.json --out forms');
  const { page, rows, row, follow } = await open(t, '#/section?id=S12', { site: 'forms' });
  t.same(await row('Cloning'), ['1 rule, thin', '66% 2/3']);
  t.same(await rows('Cases'), ['it clones 3 casesone fails only in form role']);
  t.same(await row('it clones'), ['✗ 2/3']);
  await follow('it clones');
  t.equal((await rows('Cases')).length, 3);
  t.equal(await page.getByRole('link', { name: source }).getAttribute('href'), source);
  await follow('it clones [mixin]');
  t.match(await page.locator('dl').first().textContent(), 'sourcejavascript:alert(1)');
  t.equal(await page.locator('a[href^=javascript]').count(), 0);
});

t.test('doc examples have a tab, and a part of their own on a feature', async (t) => {
  const example = (name, status) => ({
    id: `Type/Str.rakudoc/${name}`,
    name,
    kind: 'example',
    section: 'examples',
    features: ['Str.chop'],
    status,
  });
  w.write(
    'docs.json',
    results('rakudo 1', [example('right', 'pass'), example('wrong', 'fail'), example('varies', 'skip')]),
  );
  w.cli('report docs.json --out examples-site');
  const { page, rows, row, follow } = await open(t, '', { site: 'examples-site' });
  const figure = /1 of 3 examples print what the page says on rakudo 1; 1 not run/;
  await follow('Examples');
  t.same(await row('Type/Str.rakudoc'), ['33% 1/3', '1']);
  await follow('Type/Str.rakudoc');
  await follow('Failing');
  t.same(await rows('Cases'), ['wrong example']);
  await follow('wrong');
  await follow('Str.chop');
  t.match(await page.locator('main').textContent(), figure);
  t.match(await page.locator('main').textContent(), /0%, untested/, 'they are no spec cases');
});
