// npm run test:browser. The site's pages for an implementer: causes and history.
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { HOSTILE, results, workspace } from '../support.js';
import { launch } from './chromium.js';

const browser = await launch(t);
const w = workspace(t);

const died = (id, stderr, code) => ({ id, status: 'fail', reason: 'died', stderr, code });
const lacks = (id, code) => died(id, "No such method 'flip' for invocant of type 'Str'", code);
const first = [
  lacks('a/long', '"a long text".flip'),
  lacks('a/short', '"a".flip'),
  { id: 'a/later' },
  { id: 'a/fine' },
];
const second = [...first, { id: 'b/new', section: 'S06/Wrapping' }, { id: 'b/newer', section: 'S06/Wrapping' }];
const third = second.map((each) => (each.id === 'a/later' ? died(each.id, HOSTILE) : each));
const assertions = { planned: 0, passed: 2, failed: 0, skipped: 0, todo: 0, passing: '1-2' };
w.write('roast.json', results('young 3', [{ id: 'a.t', kind: 'roast', status: 'timeout', declared: 8, assertions }]));
for (const [at, cases] of [first, second, third].entries()) {
  w.write('young/results.json', results(`young ${at + 1}`, cases));
  w.write(
    'old.json',
    results(
      `old 2.${at}`,
      cases.map(({ id, code, section = 'S12/Cloning' }) => ({ id, code, section })),
    ),
  );
  const runs = ['old.json', 'young', ...(at === 2 ? ['roast.json'] : [])];
  const label = at === 2 ? HOSTILE : `build ${at}`;
  w.cli(['report', ...runs, '--out', 'site', '--history', 'h.jsonl', '--date', `2026-0${at + 1}-01`, '--label', label]);
}
w.cli('report old.json --out plain');

async function open(t, hash, { site = 'site', ...options } = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  page.on('pageerror', (error) => t.fail(error.message));
  page.on('console', (message) => t.fail(message.text()));
  t.teardown(() => page.close());
  await page.goto(`${pathToFileURL(w.path(`${site}/index.html`))}${hash}`);
  const follow = async (name, title = name) => {
    await page.getByRole('link', { name, exact: true }).first().click();
    await page.getByRole('heading', { level: 1, name: title }).waitFor();
  };
  const cells = (table) =>
    page.locator(`table[aria-label="${table}"] tbody`).first().locator('th, td').allTextContents();
  return { page, follow, cells };
}

t.test('from the top causes to the smallest case, which says since when it fails', async (t) => {
  const { page, follow, cells } = await open(t, '');
  t.match(await page.locator('main').textContent(), 'passed: 2 of 8 (25%) on young 3');
  await follow('Causes');
  t.same((await cells('Causes')).slice(0, 3), ['missing method Str.flipsmallest: a/short', '2', '2']);
  await follow('missing method Str.flip');
  await page.reload();
  t.match(await page.locator('pre.command').textContent(), /roastery run --out young --cause \w{8}$/);
  t.equal(await page.locator('pre.code').textContent(), '"a".flip');
  t.same(await cells('Cases'), ['a/long', '✓ pass', '✗ fail', 'a/short', '✓ pass', '✗ fail']);
  await follow('a/short');
  t.same(await page.locator('.since').allTextContents(), [
    'Failing since 2026-01-01 (1, build 0), the earliest run on record.',
  ]);
  await follow('missing method Str.flip');

  const later = await open(t, '#/case?id=a/later');
  t.equal(await later.page.locator('.since').textContent(), `Failing since 2026-03-01 (3, ${HOSTILE}).`);
  t.equal(await later.page.locator('img').count(), 0);
  t.match(await (await open(t, '#/causes?engine=old')).page.locator('main').textContent(), 'Nothing fails');
});

t.test('the history draws each engine, marks where the suite grew, and leads to each synopsis', async (t) => {
  const { page, follow, cells } = await open(t, '#/history');
  t.same(await page.locator('h2').allTextContents(), ['Spec cases', 'Test files: roast', 'Declared assertions: roast']);
  const chart = page.locator('figure').first();
  t.same(await chart.locator('figcaption span').allTextContents(), [' old', ' young', ' the suite grew']);
  const dots = await chart
    .locator('.line-1 circle')
    .evaluateAll((all) => all.map((dot) => dot.getBoundingClientRect().toJSON()));
  t.ok(
    dots[0].x < dots[1].x && dots[1].x < dots[2].x && dots[1].y < dots[0].y && dots[2].y === dots[0].y,
    '50%, 66%, 50%',
  );
  t.same(await chart.locator('.growth text').allTextContents(), ['+2']);
  const mark = await chart.locator('[role=img] .growth line').evaluate((line) => line.getBoundingClientRect().x);
  t.ok(Math.abs(mark - dots[1].x - dots[1].width / 2) < 2, 'the mark stands at the second run');
  t.match(await cells('Spec cases by synopsis'), [
    /^S06/,
    '100% 2/2',
    '100% 2/2',
    /^S12/,
    '100% 4/4',
    '25% 1/4from 2/4',
  ]);
  await follow('S12 objects', 'History of S12');
  t.equal(await page.locator('.growth').count(), 0);
  t.match(await cells('Spec cases by run'), [/^young, 2026-03-01/, '25% 1/4']);
});

t.test('the pages fit a phone, and there is no history without the flag', async (t) => {
  for (const hash of ['#/causes', '#/history', '#/history?id=S12']) {
    const { page } = await open(t, hash, { viewport: { width: 360, height: 700 } });
    t.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), hash);
  }
  const { page } = await open(t, '#/history', { site: 'plain' });
  t.equal(await page.locator('h1').textContent(), 'Not found');
  t.equal(await page.getByRole('link', { name: 'History' }).count(), 0);
});
