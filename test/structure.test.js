// The layout that docs/development.md promises.
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import t from 'tap';
import { passing, ROOT, spec, workspace } from './support.js';

const SOURCE = join(ROOT, 'harness');
const files = readdirSync(SOURCE, { recursive: true }).filter((name) => /\.\w+$/.test(name));
const imports = files
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)].map(([, target]) => ({
      file,
      target: relative(SOURCE, resolve(SOURCE, dirname(file), target)),
    })),
  );

t.test('no two files share a name', async (t) => {
  t.same(
    files.filter((file) => files.some((other) => other !== file && basename(other) === basename(file))),
    [],
  );
});

t.test('no folder imports itself through others', async (t) => {
  const folderOf = (file) => /^sources\/[^/]+(?=\/)|^[^/]+/.exec(file)[0];
  const edges = imports.map(({ file, target }) => [folderOf(file), folderOf(target)]).filter(([a, b]) => a !== b);
  t.ok(edges.length > 100);
  // Takes away the folders that import nothing, or that nothing imports, until only cycles are left.
  let left = edges;
  for (let before; before !== left.length; ) {
    before = left.length;
    const [importing, imported] = [0, 1].map((side) => new Set(left.map((edge) => edge[side])));
    left = left.filter(([from, to]) => importing.has(to) && imported.has(from));
  }
  t.same([...new Set(left.map((edge) => edge.join(' > ')))], []);
});

t.test('loading and running know a source only through the list', async (t) => {
  t.same(
    imports.filter(({ file, target }) => /^(?:load|run|gate|report)\//.test(file) && /^sources\/.*\//.test(target)),
    [],
  );
});

const TOY = `
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** Each line of a .sums file is an expression, " = ", and its value. */
export const sums = {
  form: 'sum',
  endings: ['.sums'],
  load: (files) => files.flatMap(({ path }) => readFileSync(path, 'utf8').trim().split('\\n').map((name, at) => ({
    form: 'sum', id: basename(path) + '/' + (at + 1), name, section: 'S03', features: [], basis: 'spec',
    place: { file: path, line: at + 1, column: 1 },
  }))),
  contentOf: ({ name }) => name,
  async run({ name }, engine) {
    const [sum, expected] = name.split(' = ');
    const got = (await engine.execute({ source: 'print ' + sum, timeoutMs: 60000 })).stdout.toString();
    return { status: got === expected ? 'pass' : 'fail', findings: [{ what: sum, expected, got, ok: got === expected }] };
  },
  describe: ({ name }) => ({ kind: 'sum', digest: name }),
  repro: ({ name }) => 'say ' + name.split(' = ')[0],
};`;

t.test('a new source is one file and an entry in the list', async (t) => {
  const w = workspace(t, { 'cases/a.sums': '1 + 1 = 2\n2 + 2 = 5\n', 'cases/b.yaml': spec([passing('a spec')]) });
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), w.path(`copy/${name}`), { recursive: true });
  for (const name of ['node_modules', 'harness', 'catalog', 'profiles'])
    symlinkSync(join(ROOT, name), w.path(`copy/${name}`));
  const cli = (line) => w.exec(process.execPath, [w.path('copy/dist/cli/main.js'), ...line.split(' ')]);
  t.match(cli('lint cases/a.sums').stderr, /not a .* file/);

  w.write('copy/dist/sources/sums.js', TOY);
  const list = 'copy/dist/sources/all-sources.js';
  w.write(list, w.read(list).replace('LIST = [', "LIST = [(await import('./sums.js')).sums, "));

  t.equal(cli('run cases --jobs 1').status, 1);
  t.same(w.statuses(), { '1 + 1 = 2': 'pass', '2 + 2 = 5': 'fail', 'a spec': 'pass' });
  t.equal(cli('run cases/a.sums --baseline known.yaml --update-baseline').status, 0);
  t.match(w.read('known.yaml'), 'a.sums/2');
  t.equal(cli('repro a.sums/2 cases').stdout, 'say 2 + 2');
});
