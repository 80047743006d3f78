import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { globSync } from 'glob';
import t from 'tap';
import { parse } from 'yaml';
import { load } from '../dist/index.js';
import { specJsonSchema } from '../dist/sources/specs/spec-schema.js';
import { passing, ROOT, spec, workspace } from './support.js';

const HEAD = 'section: S12/Cloning\ncases:\n';

/** A suite without what depends on where its files are. */
const content = ({ cases }) =>
  cases.map(({ id, name, section, setup, claim }) => ({ id, name, section, setup, stated: claim.stated }));

function errorsOf(t, text) {
  try {
    load([workspace(t).write('a.yaml', text)]);
  } catch (error) {
    return error.problems.map(({ line, column, message }) => `${line}:${column}: ${message}`).join('\n');
  }
  return 'no error';
}

t.test('every mistake in every file is reported at once, and nothing runs', async (t) => {
  const w = workspace(t, {
    'a.yaml':
      'section: S12/Clonning\nfeatures: [Date.nwe]\nfixtures: [nobody.raku]\ncases:\n  - name: one\n    eval: 1\n    iss: 1\n  - name: two\n    evl: 1\n',
    'b.yml': `${HEAD}  - { name: same, eval: 1, is: 1 }\n  - { name: Same!, eval: 2, is: 2, }\n  - { name: slow, eval: 2, is: 2, timeout: soon }\n`,
    'c.yaml': spec([passing('would leave a trace')]),
  });
  const { status, stdout, stderr } = w.cli('run . --exec no-such-engine');
  t.same([status, stdout], [2, '']);
  t.match(stderr.trimEnd().split('\n'), [
    'a.yaml:1:10: unknown section "S12/Clonning"; did you mean "S12/Cloning"?',
    'a.yaml:2:12: unknown feature "Date.nwe"; did you mean "Date.new"?',
    'a.yaml:3:12: no fixture "nobody.raku"',
    'a.yaml:5:5: no expectation',
    'a.yaml:7:5: unknown key "iss"; did you mean "is"?',
    'a.yaml:8:5: a case needs exactly one of',
    'a.yaml:9:5: unknown key "evl"; did you mean "eval"?',
    'b.yml:4:5: duplicate id "b/same", first at b.yml:3',
    'b.yml:5:44: "timeout" must be seconds',
  ]);
  t.notMatch(stderr, /\n +at /);
});

t.test('a case that contradicts itself, or cannot fail, is a mistake', async (t) => {
  const dispatch = (calls) => ({ dispatch: { candidates: { int: '(Int)' }, calls } });
  for (const [keys, message] of [
    [{ eval: '1', roundtrip: '1' }, 'this has eval and roundtrip'],
    [{ eval: '1', is: '1', throws: 'X::AdHoc' }, 'cannot both hold'],
    [{ eval: '1', is: { contains: '' } }, 'must not be empty'],
    [{ eval: '1', is: {} }, 'have contains or matches'],
    [{ eval: '1', is: { matches: '(' } }, 'regular expression'],
    [{ eval: ' ', is: '1' }, 'must not be blank'],
    [{ eval: '1', throws: { type: 'X::AdHoc', phase: 'runn' } }, 'did you mean "run"'],
    [{ eval: '1', throws: { message: 'x' } }, '"type" is missing'],
    [{ eval: '1', is: '1', language: '6.f' }, 'one of 6.c, 6.d, 6.e'],
    [{ roundtrip: '1', throws: 'X::AdHoc' }, 'needs "outcome: throws"'],
    [{ roundtrip: '1', then: [{ eval: '1' }] }, 'no expectation'],
    [{ roundtrip: '1', outcome: 'throws', then: [{ eval: '$copy', is: '' }] }, 'there is no $copy'],
    [{ rebless: { object: '1', to: 'Int' } }, '"outcome" is missing'],
    [dispatch([{ args: '1', picks: 'itn' }]), 'did you mean "int"'],
    [dispatch([{ args: '1' }]), 'exactly one of picks, chain, fails'],
    [dispatch([]), '"calls" must not be empty'],
  ]) {
    t.match(errorsOf(t, spec([{ name: 'x', ...keys }])), message);
  }
  t.match(errorsOf(t, `format: 2\n${spec([passing('x')])}`), 'needs a later release');
});

t.test('unquoted Raku that YAML reads as something else is refused, with the cause and the fix', async (t) => {
  for (const [code, cause] of [
    ['[1, 2]', 'reads it as a list'],
    ['[+] 1, 2', 'a leading ['],
    ['{ $_ + 1 }', 'reads it as a mapping'],
    ['*', 'alias'],
    ['* + 1', 'alias'],
    ['*.succ', 'alias'],
    ['&f', 'anchor'],
    ['&f ~~ Sub', 'anchor'],
    ['!x', 'tag'],
    ['! True', 'tag'],
    ['say a: b', '": " as the end of a key'],
    ['"a" ~ "b"', 'a leading quote'],
    ['@a.elems', 'reserved'],
    ['%h<a>', 'reserved'],
    ['say "a # b"', 'comment'],
    ['1 #`(one) + 2', 'comment'],
  ]) {
    const errors = errorsOf(t, `${HEAD}  - name: x\n    eval: ${code}\n    is: 1\n`);
    t.match(errors, /^4:\d+: .*'single quotes'/m, code);
    t.match(errors, cause, code);
  }
  t.match(errorsOf(t, `${HEAD}  - { name: x, eval: f(1, 2), is: 1 }\n`), 'splits it at commas');
  t.match(
    errorsOf(t, `${HEAD}  - name: x\n    eval: 1\n    is:\n`),
    '5:5: "is" has no value; it must be text (write \'\'',
  );
});

t.test('an ambiguous file is refused, with the cause and the fix', async (t) => {
  const good = `${HEAD}  - name: x\n    eval: 1\n    is: 1\n`;
  t.match(errorsOf(t, good.replace('    is', '\tis')), /^5:1: a tab .* spaces/);
  for (const typed of ['is:\u00a0', 'is\uff1a'])
    t.match(errorsOf(t, good.replace('is: ', typed)), /^5:5: a special space or colon .* plain/);
  t.match(errorsOf(t, `${good}    is: 2\n`), /^6:5: duplicate key "is", first on line 5/);
  t.match(
    errorsOf(t, Buffer.from(good.replace('x', 'café'), 'latin1')),
    /^3:1: .*legacy code page.*save the file as UTF-8/,
  );
  t.match(errorsOf(t, `${good}---\n${good}`), /^6:1: a second YAML document/);
  t.match(errorsOf(t, '# nothing\n'), 'the file is empty');
  t.match(errorsOf(t, 'just text'), 'the file must be a mapping');
  t.match(errorsOf(t, Buffer.from([1, 2, 0, 0, 3])), 'binary data');
});

t.test('past a limit, a file is refused', async (t) => {
  t.match(errorsOf(t, `# ${'x'.repeat(9 << 20)}`), 'larger than the limit of 8 MiB');
  t.match(errorsOf(t, `a: ${'['.repeat(100_000)}`), 'nested more than the limit');
  t.match(errorsOf(t, `${'- '.repeat(100_000)}a`), 'nested more than the limit');
  const bomb = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n}, `.repeat(9)}]\n`).join('');
  t.match(errorsOf(t, `k0: &k0 [a]\n${bomb}`), 'aliases expand to more than the limit');
  t.match(errorsOf(t, 'a: &a [*a]'), 'no anchor &a ends before it');
});

t.test('files as people save them load as clean ones do', async (t) => {
  const clean = `section: S12/Cloning\nsetup: |\n  my $é = 1;\n  my $b = 2;\ncases:\n  - name: été\n    eval: $é\n    is: 1\n  - name: two\n    eval: $é\n    is: 1\n`;
  const loaded = (text, name = 'a.yaml') => content(load([workspace(t).write(name, text)]));
  const reference = loaded(clean);
  t.match(reference, [{ id: 'a/été', stated: { eval: '$é', is: '1' } }, { id: 'a/two' }]);
  const forms = {
    BOM: `\ufeff${clean}`,
    'UTF-16LE': Buffer.from(`\ufeff${clean}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
    'UTF-16 with no BOM': Buffer.from(clean, 'utf16le'),
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'no last line end': clean.trimEnd(),
    markers: `%YAML 1.2\n---\n${clean}...\n`,
    'closing marker': `---\n${clean}---\n`,
    comments: clean.replaceAll('is: 1', "is: 1 # one, isn't it"),
    anchors: clean.replace('eval: $é', 'eval: &code $é').replace(/eval: \$é/, 'eval: *code'),
    'merge keys': clean
      .replace('- name: été', '- &first\n    name: été')
      .replace(/- name: two[\s\S]*/, '- name: two\n    <<: *first\n'),
  };
  for (const [form, text] of Object.entries(forms)) t.same(loaded(text), reference, form);
  for (const name of ['a.YAML', 'a.yml', 'my [specs] {1,2}*/a.yaml']) t.same(loaded(clean, name), reference, name);
  const w = workspace(t, { 'my [specs] (1)/a.YML': clean });
  t.same(content(load([w.path('my [specs] (1)')])), reference, 'a folder that looks like a glob');
});

t.test('ids and order are the same whatever the paths and the working directory', async (t) => {
  const one = spec([passing('The rule, stated'), passing('other', { id: 'short' })]);
  const w = workspace(t, {
    'x/S12-objects/deep/a.yaml': one,
    'x/S06-routines/a.yaml': one,
    'x/S06-routines/notes.txt': '',
    'spec/p/a.yaml': one,
  });
  symlinkSync(w.path('x'), w.path('link'));
  const ids = (...paths) => load(paths.map(w.path)).cases.map(({ id }) => id);
  const all = [
    'S06-routines/a/the-rule-stated',
    'S06-routines/a/short',
    'S12-objects/deep/a/the-rule-stated',
    'S12-objects/deep/a/short',
  ];
  t.same(ids('x'), all);
  t.same(ids('x/S12-objects/deep/a.yaml', 'x/S06-routines', 'link'), all);
  t.same(ids('x/**/*.yaml'), all);
  t.same(ids('spec/p'), ['p/a/the-rule-stated', 'p/a/short']);
  t.equal(w.cli('repro S12-objects/deep/a/short a.yaml', { cwd: w.path('x/S12-objects/deep') }).status, 0);
  t.same([...load([w.path('x/S06-routines')]).leftOut], ['S12-objects/deep/a']);
  t.throws(() => ids('x', 'nowhere'), /nowhere: no such file or folder/);
  t.throws(() => ids('x/*.yaml'), /no .yaml, .yml, .t, .rakutest, .rakudoc or .pod6 files there/);
});

t.test("a case inherits its file's keys, and its setup follows the fixtures and the file's", async (t) => {
  const header = { fixtures: ['mine.raku'], setup: 'second;', features: ['Mu.new'], basis: 'observed', timeout: 3 };
  const own = { setup: 'third;', features: ['Mu.clone'], section: 'S06/Wrapping', basis: 'spec' };
  const w = workspace(t, {
    'fixtures/mine.raku': '\ufefffirst;\r\n',
    'spec/a.yaml': spec([passing('a'), passing('b', own)], header),
  });
  t.match(load([w.path('spec')]).cases, [
    { setup: /^first;\nsecond;\n$/, basis: 'observed', timeout: 3, section: 'S12/Cloning' },
    { setup: /^first;\nsecond;\nthird;\n$/, basis: 'spec', features: ['Mu.new', 'Mu.clone'], section: 'S06/Wrapping' },
  ]);
});

t.test('the published JSON Schema is current, and agrees with the loader', async (t) => {
  const published = JSON.parse(readFileSync(join(ROOT, 'schema/spec.schema.json'), 'utf8'));
  t.same(published, JSON.parse(JSON.stringify(specJsonSchema())), 'npm run schema rewrites it');
  const isValid = new Ajv({ strict: false }).compile(published);
  const rejected = globSync(['spec/**/*.yaml', 'test/specs/*.yaml'], { cwd: ROOT }).filter(
    (file) => !isValid(parse(readFileSync(join(ROOT, file), 'utf8'))),
  );
  t.same(rejected, []);
  t.notOk(isValid(parse(spec([passing('x', { iss: 1 })]))));
  t.notOk(isValid(parse(spec([passing('x')], { section: 'S12/Nope' }))));
});

t.test('lint finds duplicate cases and unearned tags, without an engine', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([
      passing('one'),
      { name: 'again', eval: '6  *  7', is: '42' },
      { name: 'earned', eval: 'Date.new(2020, 1, 1)', is: '2020-01-01', features: ['Date.new', 'Date.Str', 'Date'] },
      { name: 'by kind', roundtrip: '1', features: ['Mu.raku'] },
      { name: 'unearned', eval: 'my $clone = "clone"; renew() # clone', is: '1', features: ['Mu.new', 'Mu.clone'] },
    ]),
    'good.yaml': spec([passing('one')]),
  });
  const lint = (file) => w.cli(`lint ${file}`, { env: { PATH: '' } });
  t.match(lint('a.yaml'), {
    status: 2,
    stderr: /^a.yaml:7:5: duplicate case.* a.yaml:4\n.*tagged Mu.new, but.*\n.*tagged Mu.clone, but.*\n$/,
  });
  t.match(lint('good.yaml'), { status: 0, stdout: '1 case, no problems' });
});

t.test('a bad flag is exit 2', async (t) => {
  const w = workspace(t);
  for (const args of [
    'run --jobs 0',
    'run --jobs two',
    'run --timeout -1',
    'run --shard 3/2',
    'run --shard 0/2',
    'run --reporter html',
    'run --nope',
    'run --update-baseline',
    'run --exec a --engine b',
    'rn',
    'merge',
  ]) {
    t.match(w.cli(args), { status: 2, stdout: /^$/, stderr: /\S/ }, args);
  }
  t.match(w.cli('--help'), { status: 0, stdout: 'annotate' });
});
