import { symlinkSync } from 'node:fs';
import t from 'tap';
import { load } from '../dist/index.js';
import { select } from '../dist/load/select.js';
import { passing, results, spec, workspace } from './support.js';

const SPEC = spec([passing('c')]);
const OK = 'say "1..1\\nok 1"';

/** Loads paths as a user would who stands in that folder. */
function loadIn(w, folder, ...paths) {
  const before = { cwd: process.cwd(), pwd: process.env.PWD };
  process.chdir(w.path(folder));
  process.env.PWD = w.path(folder);
  try {
    return load(paths);
  } finally {
    process.chdir(before.cwd);
    process.env.PWD = before.pwd;
  }
}
const idsIn = (...args) => loadIn(...args).cases.map(({ id }) => id);

t.test('t and xt may hold files of one name, and each keeps its id however it is asked for', async (t) => {
  const names = ['a.t', 'deep/a.t', 'S12-class/a.t'];
  const w = workspace(
    t,
    Object.fromEntries(names.flatMap((name) => [`t/${name}`, `xt/${name}`].map((at) => [at, OK]))),
  );
  const inT = ['S12-class/a.t', 'a.t', 'deep/a.t'];
  const inXt = inT.map((id) => `xt/${id}`);
  t.same(idsIn(w, '', 't', 'xt'), [...inT, ...inXt]);
  t.same(idsIn(w, '', '.'), [...inT, ...inXt]);
  t.same(idsIn(w, '', 'xt'), inXt);
  t.same(idsIn(w, 'xt/deep', 'a.t'), ['xt/deep/a.t']);
  t.same(loadIn(w, '', 't', 'xt').leftOut, new Set());
  t.same([...loadIn(w, '', 't').leftOut].sort(), inXt, "the other half's baseline entries are not stale");
});

t.test('a baseline and results of release 0.1 gate the files whose ids have changed', async (t) => {
  const FAILS = 'say "1..2\\nok 1\\nnot ok 2"';
  const entry = (id) => `  # about ${id}\n  ${id}:\n    status: fail\n    reason: not yet\n    passing: "1"\n`;
  const w = workspace(t, {
    't/a.t': FAILS,
    'xt/a.t': FAILS,
    'xt/b.t': FAILS,
    'known.yaml': `format: 1\ncases:\n${entry('a.t')}${entry('b.t')}`,
    'old.json': results('rakudo 1', [{ id: 'a.t', kind: 'roast', status: 'pass' }]),
  });
  const gated = (args) => w.cli(`${args} --baseline known.yaml`);
  t.equal(gated('run xt/a.t').status, 0);
  t.same(w.json('reports/results.json').scope.stale, []);
  t.equal(gated('merge reports --out merged').status, 0);
  t.equal(gated('lint xt').status, 0);
  t.match(w.cli('compare old.json reports'), { status: 1, stdout: /xt\/a.t.*pass → fail/ });
  t.equal(gated('run t xt/a.t').status, 1, 'one entry does not excuse both files');

  t.equal(gated('run t xt/b.t --update-baseline').status, 0);
  t.match(
    w.read('known.yaml'),
    entry('b.t').replace('  b.t', '  xt/b.t'),
    'recording renames an entry, and keeps its notes',
  );
  t.equal(gated('run xt/a.t').status, 1, "once recorded for t, an entry is t's alone");
});

t.test('a folder above the project takes no part in its ids', async (t) => {
  const w = workspace(t);
  for (const above of ['t', 'xt', 'spec', 'S12-work']) {
    w.write(`${above}/marked/checks/a.yaml`, SPEC);
    w.write(`${above}/marked/.git`, '');
    for (const [folder, path] of [
      ['', `${above}/marked/checks`],
      [`${above}/marked`, 'checks'],
      [`${above}/marked/checks`, 'a.yaml'],
    ])
      t.same(idsIn(w, folder, path), ['a/c'], `${path} from /${folder}`);
  }
  w.write('t/bare/checks/a.yaml', SPEC);
  t.match(loadIn(w, 't/bare', 'checks'), {
    cases: [{ id: 'a/c', formerId: 'bare/checks/a/c' }],
    leftOutFiles: { length: 0 },
  });
});

t.test("a project's own t counts from wherever one stands, and above a project that it holds", async (t) => {
  const w = workspace(t, {
    'META6.json': '{}',
    't/unit/deep/a.t': OK,
    't/vendor/META6.json': '{}',
    't/vendor/a.t': OK,
  });
  t.same(idsIn(w, '', 't'), ['unit/deep/a.t', 'vendor/a.t']);
  t.same(idsIn(w, 't/unit', 'deep'), ['unit/deep/a.t']);
});

t.test('a link gives the ids that a folder in its place would', async (t) => {
  const w = workspace(t, {
    'shared/cases/p/a.yaml': spec([passing('c')], { fixtures: ['near-link.raku', 'near-file.raku'] }),
    'shared/cases/q/a.yaml': spec([passing('c')], { id: 'own' }),
    'shared/fixtures/near-file.raku': '1;',
    'more/a.yaml': SPEC,
    'project/fixtures/near-link.raku': '1;',
  });
  symlinkSync('../shared/cases', w.path('project/spec'));
  symlinkSync('../../more', w.path('shared/cases/r'));
  symlinkSync('p', w.path('shared/cases/alias'));
  symlinkSync('..', w.path('shared/cases/q/loop'));
  const all = ['p/a/c', 'q/own/c', 'r/a/c'];
  t.same(idsIn(w, 'project', 'spec'), all);
  t.same(idsIn(w, '', '.'), all, 'also when its target is searched too');
  t.same(idsIn(w, 'project/spec', '.'), all, 'and from inside it');
  t.same(idsIn(w, 'project', 'spec/alias/a.yaml'), ['p/a/c']);
  t.same(
    loadIn(w, 'project', 'spec').cases.map(({ formerId }) => formerId),
    [undefined, 'own/c', undefined],
    'a former id that two cases had belongs to neither',
  );
  t.ok(loadIn(w, 'project', 'spec/p').leftOut.has('q/own'));
});

t.test('YAML data among test files is passed over by name, and a spec with a mistake never is', async (t) => {
  const data = {
    't/data/config.yaml': 'port: 8080\nsection: main',
    't/data/broken.yml': 'a: [',
    't/empty.yaml': '',
    'xt/list.yaml': Buffer.from('- caf\xe9', 'latin1'),
  };
  const w = workspace(t, { ...data, 't/a.t': OK, 't/b.yaml': SPEC });
  const suite = loadIn(w, '', 't', 'xt');
  t.same(
    suite.cases.map(({ id }) => id),
    ['a.t', 'b/c'],
  );
  t.same(suite.notices.map((text) => text.split(' ')[0]).sort(), Object.keys(data).sort());
  t.same(suite.leftOut, new Set());
  for (const command of ['run t/a.t t/data', 'lint t'])
    t.match(w.cli(command), { status: 0, stderr: 't/data/config.yaml is passed over' });
  t.throws(() => loadIn(w, '', 't/data/config.yaml'), /config.yaml:1/, 'named outright, it must be a spec');
  t.throws(() => loadIn(w, '', 't/data'), /no specs or test files there/);

  for (const mistaken of [
    'section: S12/Cloning',
    'cases: []',
    'Cases:\n  - name: a',
    'secton: S12\ncaes:\n  - { name: a, eval: 1, is: 1 }',
    '- name: a\n  roundtrip: 1',
    '  section: "S12/Cloning"\n cases: [',
    Buffer.from('\ufeffcases: [', 'utf16le'),
  ]) {
    w.write('t/b.yaml', mistaken);
    t.throws(() => loadIn(w, '', 't'), /t\/b.yaml:\d/, JSON.stringify(String(mistaken)));
  }
  w.write('spec/config.yaml', 'port: 8080');
  t.throws(() => loadIn(w, '', 'spec'), /config.yaml:1/, 'among specs, nothing is data');
});

t.test('form definitions are passed over without a notice', async (t) => {
  const forms = 'forms:\n  plain: { eval: "{{code}}" }\n';
  const w = workspace(t, { 'spec/a.yaml': SPEC, 'spec/forms/mine.yaml': forms, 'spec/forms/b.yaml': SPEC });
  const { cases, notices, leftOut } = loadIn(w, '', 'spec');
  t.same([cases.map(({ id }) => id), notices, leftOut.size], [['a/c', 'forms/b/c'], [], 0]);
  w.write('spec/mine.yaml', forms);
  t.throws(() => loadIn(w, '', 'spec'), /spec\/mine.yaml:1/, 'but only in a forms folder');
});

t.test('a partial run names the first files that it left out', async (t) => {
  const w = workspace(t, Object.fromEntries([...'abcdef'].map((name) => [`t/${name}.t`, OK])));
  const partial = (path) => select(loadIn(w, '', path), {}).partial;
  t.same(partial('t/[a-e].t'), ['1 file left out: f.t']);
  t.same(partial('t/b.t'), ['5 files left out: a.t, c.t, d.t and 2 more']);
});
