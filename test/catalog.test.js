import t from 'tap';
import { importDocs } from '../dist/catalog/import-docs.js';
import { importSynopses } from '../dist/catalog/import-synopses.js';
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
        { name: 'new', anchor: 'method_new' },
        { name: 'is rw', anchor: 'trait_is_rw' },
        { name: 'infix:«<=>»', anchor: 'infix_<=>' },
      ],
    },
  ]);
});
