title: Pod blocks
section: S26/Pod blocks
source: S26/Pod blocks
cases:
  - name: Pod and code may alternate, and each block is an element of the document
    section: S26/General syntactic structure
    source: S26/General syntactic structure
    eval: |
      my $n = 1;
      =head1 Kettles

      $n++;
      =head1 Pots

      $n, $=pod.elems
    is: 2 2
  - name: a delimited block holds paragraphs up to its end marker
    section: S26/Delimited blocks
    source: S26/Delimited blocks
    features: [Pod::Block.contents]
    eval: |
      =begin pod
      one

      two
      =end pod
      $=pod[0].contents.map({ .contents[0] }).join('|')
    is: one|two
  - name: a paragraph block ends at a blank line
    section: S26/Paragraph blocks
    source: S26/Paragraph blocks
    eval: |
      =for Memo
      buy tea

      $=pod[0].contents[0].contents[0]
    is: buy tea
  - name: an abbreviated block has contents, not options, on its first line
    section: S26/Abbreviated blocks
    source: S26/Abbreviated blocks
    eval: |
      =Memo :urgent

      $=pod[0].contents[0].contents[0]
    is: ':urgent'
  - name: options after the block's name become its config
    section: S26/Standard configuration options
    source: S26/Standard configuration options
    features: [Pod::Block.config]
    eval: |
      =for Memo :owner<ada> :!urgent
      buy tea

      $=pod[0].config<owner>, $=pod[0].config<urgent>
    is: ada False
  - name: a heading takes its level from its name
    section: S26/Headings
    source: S26/Headings
    features: [Pod::Heading.level]
    eval: |
      =head3 Kettles

      =head12 Lids

      $=pod[0].^name, $=pod[0].level, $=pod[1].level.raku
    is: Pod::Heading 3 12
  - name: a paragraph's whitespace is squeezed
    section: S26/Ordinary paragraph blocks
    source: S26/Ordinary paragraph blocks
    eval: |
      =begin pod
      boil    the
      water
      =end pod
      $=pod[0].contents[0].contents[0]
    is: boil the water
  - name: indented text is a code block, kept as typed
    section: S26/Code blocks
    source: S26/Code blocks
    eval: |
      =begin pod
      Try this:

          a  B<b>
      =end pod
      my $code = $=pod[0].contents[1]; $code.^name, $code.contents.join
    is: Pod::Block::Code a  B<b>
  - name: an item without a number is at level one
    section: S26/Lists
    source: S26/Lists
    features: [Pod::Item.level]
    eval: |
      =item tea
      =item2 green

      $=pod[0].level, $=pod[1].level
    is: 1 2
  - name: a delimited item can hold several paragraphs
    section: S26/Multi-paragraph list items
    source: S26/Multi-paragraph list items
    eval: |
      =begin item
      one

      two
      =end item
      $=pod[0].^name, $=pod[0].contents.elems
    is: Pod::Item 2
  - name: the first line of a definition is its term
    section: S26/Definition lists
    source: roast/S26-documentation/14-defn.t
    features: [Pod::Defn.term]
    eval: |
      =defn oolong
      a partly oxidized tea

      $=pod[0].term
    is: oolong
  - name: a rule separates a table's headers from its rows
    section: S26/Tables
    source: S26/Tables
    features: [Pod::Block::Table.headers]
    eval: |
      =begin table
      tea   | minutes
      ======|========
      green | 2
      =end table
      $=pod[0].headers.join(','), $=pod[0].contents[0].join(',')
    is: tea,minutes green,2
  - name: a table takes its caption from an option
    section: S26/Tables
    source: Language/tables#Best practices
    features: [Pod::Block::Table.caption]
    eval: |
      =begin table :caption<Brewing>
      green | 2
      =end table
      =for table :caption('Brewing times')
      green | 2

      $=pod[0].caption, $=pod[1].caption.raku
    is: Brewing "Brewing times"
  - name: a block may have a name of the writer's choice
    section: S26/Named blocks
    source: S26/Named blocks
    features: [Pod::Block::Named.name]
    eval: |
      =begin Recipe
      boil
      =end Recipe
      $=pod[0].^name, $=pod[0].name
    is: Pod::Block::Named Recipe
  - name: a comment block stays in the document
    section: S26/Pod comments
    source: roast/S26-documentation/05-comment.t
    eval: |
      =comment not for readers

      $=pod[0].^name
    is: Pod::Block::Comment
  - name: the text after =finish is data, not code
    section: S26/The =finish block
    source: S26/The =finish block
    eval: |
      EVAL '$=finish
      =finish
      1 + 1

      =head1 b
      '
    raku: '"1 + 1\n\n=head1 b\n"'
  - name: a config directive is kept with the block type that it configures
    section: S26/Block pre-configuration
    source: roast/S26-documentation/09-configuration.t
    eval: |
      =begin pod
      =config head2 :like<head1> :depth(2)
      text
      =end pod
      my ($c, $p) = $=pod[0].contents;
      $c.^name, $c.type, $c.config<like>, $c.config<depth>, $p.contents[0]
    is: Pod::Config head2 head1 2 text
  - name: a DOC phaser does not run outside documentation mode
    section: S26/How Pod is parsed and processed
    source: S26/How Pod is parsed and processed
    eval: my $mode = 'program'; DOC INIT { say 'documenting' }; say $mode
    stdout: "program\n"
