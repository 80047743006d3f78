// The manual's examples are true. test/shards.test.js runs the commands of docs/ci-gate.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import t from 'tap';
import { parse, stringify } from 'yaml';
import { RAKU, ROOT, workspace } from './support.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const examples = (page) => [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text]) => text);

t.test('every example spec passes on Rakudo, through the example profile', async (t) => {
  const [file, ...more] = examples('docs/writing-specs.md').map((text) => parse(text, { schema: 'failsafe' }));
  const w = workspace(t, {
    'manual.yaml': stringify({ ...file, features: [], cases: [...file.cases, ...more.flat()] }),
    'readme.yaml': examples('README.md')[0],
    'my-raku.yaml': examples('docs/adapters.md')[0],
    'build/my-raku': `#!/bin/sh\n[ "$1" = --version ] && exec echo version 0.4.0\nshift\nexec '${RAKU}' "$@"`,
  });
  t.equal(w.cli('run manual.yaml readme.yaml --engine my-raku.yaml').status, 0);
  const { engine, cases } = w.json('reports/results.json');
  t.same(engine, { name: 'my-raku', version: '0.4.0' });
  t.same(new Set(cases.map(({ kind }) => kind)), new Set(['eval', 'roundtrip', 'rebless', 'dispatch']));
});

t.test('the example baseline names real cases', async (t) => {
  const w = workspace(t, { 'known.yaml': examples('docs/ci-gate.md').find((text) => text.startsWith('format')) });
  t.equal(w.cli('lint --baseline known.yaml').status, 0);
});

t.test('every link between pages leads to a file and a heading', async (t) => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    for (const [, file, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      t.ok(
        existsSync(join(ROOT, target)) && (!anchor || anchors(target).includes(anchor)),
        `${page}: ${file}#${anchor}`,
      );
    }
  }
});
