import t from 'tap';
import { importDocs, importLanguagePages } from '../dist/catalog/import-docs.js';
import { importSynopses } from '../dist/catalog/import-synopses.js';
import { load } from '../dist/index.js';
import { lintCases } from '../dist/sources/specs/spec-lint.js';
import { workspace } from './support.js';

t.test(
  'the synopsis importer reads headings, without front matter, examples, the glossary or superseded files',
  async (t) => {
    const w = workspace(t, {
      'S02-first-steps.pod':
        '=head1 TITLE\n\n=head1 Using C<a<b>> and C<< => >>\n\n=head2 Notes\n\n    =head1 An example\n\n=head1\nSecond\n\n=head3 Notes\n\n=begin code\n=head1 Code\n=end code\n\n=head1 AUTHORS\n',
      'S16-io-OLD.pod': '=head1 Old',
      'S99-glossary.pod': '=head1 A',
      'S32-setting-library/Str.pod': '=head1 X<Str|index>',
    });
    const [first, library, ...rest] = importSynopses(w.dir);
    t.same(
      first.sections.map(({ id, depth }) => `${depth} ${id}`),
      ['1 S02/Using a<b> and =>', '2 S02/Using a<b> and =>/Notes', '1 S02/Second', '2 S02/Second/Notes'],
    );
    t.same([first.title, library.sections[0].id, rest], ['first steps', 'S32::Str/Str', []]);
    t.throws(() => importSynopses(w.path('tmp')), /has no synopses/);
  },
);

t.test('the doc importer reads types, routines and anchors', async (t) => {
  const page =
    '=head1 Methods\n\n=head2 method new\n\n=head2 sub new\n\n=head2 X<trait is rw|Traits,is rw>\n\n=head2 infix C«<=>»\n\n=head3 Examples\n';
  t.same(importDocs(workspace(t, { 'doc/Type/IO/Path.rakudoc': page }).dir), [
    {
      name: 'IO::Path',
      routines: [
        { name: 'new', anchor: 'method_new', also: 'sub' },
        { name: 'is rw', anchor: 'trait_is_rw' },
        { name: 'infix:«<=>»', anchor: 'infix_<=>' },
      ],
    },
  ]);
});

t.test('the doc importer reads named parameters from the signatures of that routine alone', async (t) => {
  const page = `=head2 method index

    multi method index(Str:D: $needle, :i(:$ignorecase), :$pos = f(1) --> Int:D)
    multi method index(Str:D:
        :$ignorecase, Bool :m($mark), *%rest)

    sub example(:$other) { }

=head2 method flip
`;
  const [{ routines }] = importDocs(workspace(t, { 'doc/Type/Str.rakudoc': page }).dir);
  t.same(
    routines.map(({ named }) => named),
    [['i|ignorecase', 'pos', 'm'], undefined],
  );
});

t.test('Language pages give operators, routines, traits and keywords, and no prose', async (t) => {
  const headings = [
    'infix C«==», infix C«⩵»',
    'infix C«=» (item assignment)',
    'postcircumfix C«[ ]»',
    'X<sub callsame|Subroutines,callsame>',
    'C<is built> trait',
    'The C<my> declarator',
    'X<gather/take|Control flow,gather take>',
    'X<C<with without>|Control flow,with>',
    'X<BEGIN|Phasers,BEGIN>',
    'X<given as a statement|Control flow,given>',
    'X<Closures|Language,closures>',
    'prefix (C-like) form',
    'multi resolution by order',
    'parametric',
  ];
  const page = headings.map((heading) => `=head2 ${heading}\n\n`).join('');
  const w = workspace(t, {
    'doc/Language/ops.rakudoc': page,
    'doc/Language/prose.rakudoc': '=head1 Overview\n',
    'doc/Language/perl-func.rakudoc': `=begin pod :category("migration")\n\n${page}`,
  });
  t.same(
    importLanguagePages(w.dir).map(({ name, routines }) => `${name}: ${routines.map((each) => each.name).join(', ')}`),
    [
      'ops: infix:<==>, infix:<⩵>, infix:<=>, postcircumfix:<[ ]>, callsame, is built, my, gather, take, with, without, BEGIN',
    ],
  );
});

t.test('lint knows how each kind of Language heading is written in code', async (t) => {
  const uses = {
    'operators.infix:<+>': '1 + 2',
    'operators.postcircumfix:<[ ]>': '(1, 2)[0]',
    'operators.postcircumfix:«< >»': '%(a => 1)<a>',
    'operators.infix:<?? !!>': '1 ?? 2 !! 3',
    'operators.infix:<Z>': '1 Zcmp 2',
    'operators.methodop:<."">': '1."succ"()',
    'operators.methodop:<.postfix>': 'my $x = 1; $x.++',
    'functions.callsame': 'callsame',
    'classtut.is rw': 'class { has $.a is rw }',
  };
  const problems = async (codeOf) => {
    const cases = Object.entries(uses).map(([id, code], at) => ({
      name: `case ${at}`,
      features: [id],
      eval: codeOf(code, at),
      is: '1',
    }));
    const w = workspace(t, { 'a.yaml': JSON.stringify({ section: 'S03', cases }) });
    return lintCases((await load([w.path('a.yaml')])).cases).filter(({ message }) => message.startsWith('tagged'));
  };
  t.same(await problems((code) => code), []);
  t.equal((await problems((_, at) => `${at}`)).length, Object.keys(uses).length);
});
