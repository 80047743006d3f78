// What helps an author: find, hints and warnings.
import t from 'tap';
import { unknownFeature } from '../dist/catalog/features.js';
import { unknownSection } from '../dist/catalog/sections.js';
import { passing, spec, workspace } from './support.js';

const hinted = (message) => [...message.replace(/^.*?; /, '').matchAll(/"(.*?)"/g)].map(([, name]) => name);

t.test('a hint for a feature follows inheritance, spelling and operators, or is none', async (t) => {
  const meant = {
    'Hash.keys': ['Map.keys'],
    'Array.map': ['List.map'],
    'Date.clone()': ['Date.clone'],
    'Date.nwe': ['Date.new'],
    'Strr.index': ['Str.index'],
    'Str::index': ['Str.index'],
    'IO::Path::slurp': ['IO::Path.slurp'],
    index: ['Cool.index', 'Str.index'],
    'infix:<+>': ['operators.infix:<+>'],
    'Str.foo': [],
  };
  for (const [typed, ids] of Object.entries(meant)) t.same(hinted(unknownFeature(typed)), ids, typed);
  t.match(unknownFeature('Str.foo'), /roastery find foo$/);
});

t.test('a hint for a section prefers the same heading to a similar one', async (t) => {
  const meant = {
    'S12/Clonning': ['S12/Cloning'],
    'S12-objects/cloning': ['S12/Cloning'],
    'S06/Cloning': ['S12/Cloning'],
    'S12/Tiebreaking': ['S12/Candidate Tiebreaking'],
    'S32/Date': ['S32::Temporal/Date'],
    'S12/Banana': [],
  };
  for (const [typed, ids] of Object.entries(meant)) t.same(hinted(unknownSection(typed)), ids, typed);
});

t.test('find lists sections, features and rules, with their evidence', async (t) => {
  const w = workspace(t, {
    'a.yaml': spec([
      { name: 'a clone keeps {{n}}', features: ['Mu.clone'], each: [{ n: 1 }, { n: 2 }], eval: '{{n}}.clone', is: 1 },
      { name: 'another rule', eval: '%h.keys', is: '' },
    ]),
    'broken.yaml': 'cases: [',
  });
  const find = (words) => w.cli(`find --in a.yaml ${words}`);
  const { status, stdout } = find('CLON');
  t.equal(status, 0);
  t.match(stdout, /^Sections\n(?: {2}.*\n)* {2}S12\/Cloning {2}\(2 rules\)$/m);
  t.match(stdout, '  Mu.clone  (1 rule)\n');
  t.match(stdout, '  Date.clone  (0 rules)\n');
  t.match(stdout, /^Rules\n {2}a\/a-clone-keeps-n {2}\(2 cases, a.yaml:4\)$/m);
  t.match(find('Hash keys').stdout, 'Features\n  Map.keys  (0 rules)');
  t.match(find('%h.keys').stdout, /^Rules\n {2}a\/another-rule /, 'by code');
  t.match(find('new').stdout, /and \d+ more; --all/);
  t.notMatch(find('new --all').stdout, / more; --all/);
  t.match(find('clone banana'), { status: 1, stdout: /^$/, stderr: 'clone banana' });
  t.match(find('clone --in broken.yaml'), { status: 0, stderr: 'left out' });
  t.match(w.cli('find x --in nowhere'), { status: 2, stderr: 'nowhere' });
});

t.test('quoted code that reads like text gets a warning, and other quoted code none', async (t) => {
  const text = ['"hello"', "'abc'", '"Hello, $name"', '"a b c"'];
  const code = ['"1 + 1"', '"twice 2"', '"Int"', `'"hello"'`, '"my $x = 1"', '"a => 1"', '"pi"', '"abc(1)"', '"say 1"'];
  const cases = [...text, ...code].map((typed, at) => `  - { name: n${at}, is: x${at}, eval: ${typed} }\n`);
  const w = workspace(t, { 'a.yaml': `section: S12/Cloning\nsetup: sub twice($n) { }\ncases:\n${cases.join('')}` });
  const { status, stderr } = w.cli('lint a.yaml');
  t.equal(status, 0);
  t.same(stderr.match(/^a.yaml:\d+/gm), ['a.yaml:4', 'a.yaml:5', 'a.yaml:6', 'a.yaml:7']);
  t.match(stderr, `write '"hello"'`);
  w.write('b.yaml', 'section: S12/Cloning\ncases:\n  - { name: n, eval: "first", is: first }\n');
  t.match(w.cli('run b.yaml'), { status: 1, stderr: 'b.yaml:3:22: warning: YAML takes these quotes' });
});

t.test('lint points at a refusal that is stated with try, once for a rule', async (t) => {
  const rule = { name: 'r', each: [{ n: 1 }, { n: 2 }], eval: "(try f({{n}})) // 'refused'", is: 'refused' };
  const w = workspace(t, { 'a.yaml': spec([rule, passing('p', { eval: "(try 42) // 'none'" })]) });
  t.match(w.cli('lint a.yaml'), { status: 0, stderr: /^a.yaml:4:5: warning: any exception [^\n]*"refused"[^\n]*\n$/ });
});

t.test("one file's syntax error hides no other file's mistakes", async (t) => {
  const w = workspace(t, {
    'spec/a.yaml': 'section: S12/Cloning\ncases:\n  - name: [\n',
    'spec/b.yaml': spec([passing('b', { features: ['Date.nwe'] })]),
    'spec/c.yaml': spec([passing('c'), passing('d')]),
    't/e.yaml': 'section: S12/Cloning\ncases:\n\t- name: x\n',
  });
  const named = (command) => [...new Set(w.cli(`${command} spec t`).stderr.match(/^[\w/]+(?=\.yaml:\d)/gm))];
  t.same(named('lint'), ['spec/a', 'spec/b', 'spec/c', 't/e']);
  t.same(named('run'), ['spec/a', 'spec/b', 't/e']);
});
