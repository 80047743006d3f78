title: How Pod blocks begin, end and nest
section: S26/Pod blocks
source: Language/pod#Block structure
cases:
  - name: the three spellings of a block give the same object
    section: S26/Block equivalence
    each:
      - { name: head2, type: Pod::Heading }
      - { name: item, type: Pod::Item }
      - { name: Memo, type: Pod::Block::Named }
    eval: |
      =begin {{name}}
      buy tea
      =end {{name}}
      =for {{name}}
      buy tea

      ={{name}} buy tea

      $=pod.map({ .^name ~ ":" ~ .contents[0].contents[0] }).join("|")
    is: '{{type}}:buy tea|{{type}}:buy tea|{{type}}:buy tea'
  - name: a unit without Pod has an empty document
    section: S26/Pod
    source: Language/pod#Accessing Pod
    eval: |
      EVAL('$=pod.elems'), "=head1 Tea\n\n\$=pod.elems".EVAL
    raku: (0, 1)
  - name: the document holds blocks that stand after the code that reads it
    section: S26/How Pod is parsed and processed
    source: Language/pod#Accessing Pod
    eval: |
      my $seen = $=pod.map({ .name }).join(",");
      =One first

      =Two second

      $seen
    is: One,Two
  - name: a block inside a routine that is never called is in the document
    section: S26/General syntactic structure
    source: S26/General syntactic structure
    eval: |
      sub unused {
          =Memo inside

          1
      }
      $=pod[0].contents[0].contents[0]
    is: inside
  - name: a block may stand in the middle of an expression
    section: S26/General syntactic structure
    source: S26/General syntactic structure
    eval: |
      my @n = 1,
      =begin comment
      2,
      =end comment
      3;
      @n
    raku: '[1, 3]'
  - name: a directive inside a string is text
    section: S26/General syntactic structure
    source: S26/General syntactic structure
    each:
      - { open: '"', close: '";' }
      - { open: q:to/STOP/;, close: STOP }
    eval: |
      my $text = {{open}}
      =head1 Kettles
      {{close}}
      $=pod.elems, $text.trim
    is: 0 =head1 Kettles
  - name: code inside a block does not run
    section: S26/General syntactic structure
    source: roast/S26-documentation/wacky.t
    each:
      - { head: =for pod }
      - { head: =comment }
      - { head: =for table }
      - { head: =code }
    eval: |
      my $n = 1;
      {{head}}
      $n = 2;

      $n
    raku: '1'
  - name: an empty delimited block has no contents
    section: S26/Delimited blocks
    source: roast/S26-documentation/01-delimited.t
    features: [Pod::Block.contents]
    eval: |
      =begin Memo
      =end Memo
      $=pod[0].name, $=pod[0].contents.elems
    is: Memo 0
  - name: several blank lines part two paragraphs as one does
    section: S26/Ordinary paragraph blocks
    source: roast/S26-documentation/01-delimited.t
    eval: |
      =begin pod

      one



      two

      =end pod
      $=pod[0].contents.map({ .^name ~ ":" ~ .contents[0] })
    is: Pod::Block::Para:one Pod::Block::Para:two
  - name: a directive ends a paragraph with no blank line
    section: S26/Ordinary paragraph blocks
    source: Language/pod#Ordinary paragraphs
    eval: |
      =begin pod
      text
      =head1 Title
      =item point
      =end pod
      $=pod[0].contents.map({ .^name })
    is: Pod::Block::Para Pod::Heading Pod::Item
  - name: an equals sign in the middle of a line starts no directive
    section: S26/Ordinary paragraph blocks
    source: Language/pod#Ordinary paragraphs
    eval: |
      =begin pod
      write =head1 or =end pod
      =end pod
      $=pod[0].contents[0].contents[0]
    is: write =head1 or =end pod
  - name: a no-break space is not squeezed
    section: S26/Ordinary paragraph blocks
    source: roast/S26-documentation/12-non-breaking-space.t
    eval: |
      =para a b

      $=pod[0].contents[0].contents[0].ords
    is: 97 160 98
  - name: a paragraph does not interpolate or know comments
    section: S26/Ordinary paragraph blocks
    source: Language/pod#Ordinary paragraphs
    eval: |
      =para $price {1 + 1} \n # kept

      $=pod[0].contents[0].contents[0]
    is: '$price {1 + 1} \n # kept'
  - name: a delimited block must be closed under its own name
    section: S26/Delimited blocks
    source: S26/Delimited blocks
    each:
      - { close: =end Note }
      - { close: =end }
      - { close: more }
    eval: |
      =begin Memo
      text
      {{close}}
      5
    refused:
      {
        unlike: =begin Memo

          text

          =end Memo

          5,
        is: '5',
        phase: compile
      }
  - name: a paragraph block ends at the next directive
    section: S26/Paragraph blocks
    source: Language/pod#Paragraph blocks
    eval: |
      =for One
      first
      =for Two
      second

      $=pod.map({ .name ~ ":" ~ .contents[0].contents[0] })
    is: One:first Two:second
  - name: a paragraph block with no text is empty
    section: S26/Paragraph blocks
    source: roast/S26-documentation/02-paragraph.t
    eval: |
      =for Memo

      $=pod[0].name, $=pod[0].contents.elems
    is: Memo 0
  - name: an abbreviated block joins its first line to the lines after it
    section: S26/Abbreviated blocks
    source: roast/S26-documentation/03-abbreviated.t
    eval: |
      =Memo buy
      green   tea

      $=pod[0].contents[0].contents[0]
    is: buy green tea
  - name: the name of a block may be any identifier
    section: S26/Named blocks
    source: Language/pod#Delimited blocks
    features: [Pod::Block::Named.name]
    each:
      - { name: Tea-Time }
      - { name: Thé_2 }
      - { name: Heading }
    eval: |
      =begin {{name}}
      text
      =end {{name}}
      $=pod[0].name
    raku: '"{{name}}"'
  - name: an uppercase name gives a named block
    section: S26/Semantic blocks
    source: Language/pod#Semantic blocks
    eval: |
      =begin pod
      =TITLE Tea
      =AUTHOR Anon
      =end pod
      $=pod[0].contents.map({ .name ~ "=" ~ .contents[0].contents[0] })
    is: TITLE=Tea AUTHOR=Anon
  - name: nested blocks keep their depth
    section: S26/Nesting blocks
    source: S26/Nesting blocks
    eval: |
      =begin nested
      before
      =begin nested
          =begin nested
          deep
          =end nested
      =end nested
      after
      =end nested
      my @c = $=pod[0].contents;
      @c.elems, @c[0].contents[0], @c[1].name, @c[1].contents[0].contents[0].contents[0], @c[2].contents[0]
    is: 3 before nested deep after
  - name: each standard name gives a block of its own class
    section: S26/Block types
    source: Language/pod#Block types
    each:
      - { name: pod, type: Pod::Block::Named }
      - { name: code, type: Pod::Block::Code }
      - { name: table, type: Pod::Block::Table }
      - { name: defn, type: Pod::Defn }
    eval: |
      =begin {{name}}
      text
      =end {{name}}
      $=pod[0].^name, $=pod[0] ~~ Pod::Block
    is: '{{type}} True'
  - name: a heading does not contain the blocks after it
    section: S26/Headings
    source: Language/pod#Accessing Pod
    eval: |
      =begin pod
      =head1 Top

      text

      =head2 Lower
      =end pod
      $=pod[0].contents.elems, $=pod[0].contents[0].contents.elems
    is: 3 1
  - name: a hash mark makes a block numbered and is no part of its text
    section: S26/Numbered headings
    source: roast/S26-documentation/15-numbered-alias.t
    eval: |
      =head1 # First

      =head1 Second

      $=pod.map({ .contents[0].contents[0] ~ ":" ~ ?.config<numbered> })
    is: First:True Second:False
  - name: an item is numbered by an option or by a hash mark
    section: S26/Ordered lists
    source: S26/Ordered lists
    eval: |
      =for item1 :numbered
      boil
      =item1 # pour
      =item1 drink

      $=pod.map({ .contents[0].contents[0] ~ ":" ~ ?.config<numbered> })
    is: boil:True pour:True drink:False
  - name: the items of a list are siblings, whatever their levels
    section: S26/Unordered lists
    source: roast/S26-documentation/06-lists.t
    features: [Pod::Item.level]
    eval: |
      =begin pod
      =item1 tea
      =item2     green
      =item3 sencha
      =item  coffee
      =end pod
      $=pod[0].contents.map({ .level ~ .contents[0].contents[0] })
    is: 1tea 2green 3sencha 1coffee
  - name: a delimited item can hold other blocks
    section: S26/Multi-paragraph list items
    source: S26/Multi-paragraph list items
    eval: |
      =begin item2
      text
      =begin code
      1 + 1
      =end code
      =end item2
      $=pod[0].level, $=pod[0].contents.map({ .^name })
    is: 2 Pod::Block::Para Pod::Block::Code
  - name: the lines after a term are its definition
    section: S26/Definition lists
    source: roast/S26-documentation/14-defn.t
    each:
      - { head: =defn green tea }
      - { head: "=for defn\ngreen tea" }
    eval: |
      {{head}}
      not
      oxidized

      $=pod[0].contents.map({ .contents[0] }).List
    raku: ("not oxidized",)
  - name: the hash mark of a numbered definition is no part of its term
    section: S26/Definition lists
    source: roast/S26-documentation/14-defn.t
    features: [Pod::Defn.term]
    eval: |
      =defn # green tea
      not oxidized

      $=pod[0].term
    raku: '"green tea"'
  - name: a delimited definition can have several paragraphs
    section: S26/Definition lists
    source: roast/S26-documentation/14-defn.t
    eval: |
      =begin defn
      tea
      a leaf

      a drink
      =end defn
      $=pod[0].contents.map({ .contents[0] }).join("|")
    is: a leaf|a drink
  - name: a comment keeps its text as typed
    section: S26/Pod comments
    source: roast/S26-documentation/05-comment.t
    eval: |
      =begin comment
      a   B<b>
      =end comment
      $=pod[0].contents[0]
    raku: '"a   B<b>\n"'
  - name: a delimited comment hides an unclosed block
    section: S26/Pod comments
    source: S26/Pod comments
    eval: |
      =begin comment
      =begin Memo
      =end comment
      $=pod.map({ .^name })
    is: Pod::Block::Comment
  - name: code is kept line by line, without the margin
    section: S26/Code blocks
    source: roast/S26-documentation/04-code.t
    eval: |
      =begin pod
      text

          if 1 {
            two
          }
      =end pod
      $=pod[0].contents[1].contents.join
    raku: '"if 1 \{\n  two\n}"'
  - name: a blank line does not part code of one indentation
    section: S26/Code blocks
    source: roast/S26-documentation/04-code.t
    eval: |
      =begin pod
      text

          one

          two
      =end pod
      $=pod[0].contents.elems, $=pod[0].contents[1].contents.join
    raku: (2, "one\n\ntwo")
  - name: text at the margin of an indented block is no code
    section: S26/Code blocks
    source: roast/S26-documentation/04-code.t
    eval: |2
          =begin pod
          text

              code
          =end pod
      $=pod[0].contents.map({ .^name })
    is: Pod::Block::Para Pod::Block::Code
  - name: an explicit code block keeps spaces and codes as typed
    section: S26/Code blocks
    source: Language/pod#Code blocks
    each:
      - { head: =begin code, tail: =end code }
      - { head: =for code, tail: '' }
      - { head: =code, tail: '' }
    eval: |
      =begin pod
      {{head}}
      a   B<b>
      {{tail}}
      =end pod
      my $code = $=pod[0].contents[0]; $code.^name, $code.contents.join.trim
    is: Pod::Block::Code a   B<b>
  - name: a directive inside a delimited code block is text
    section: S26/Code blocks
    source: roast/S26-documentation/04-code.t
    eval: |
      =begin code
          =head1 Kettles
      =end code
      $=pod.elems, $=pod[0].contents.join.trim
    is: 1 =head1 Kettles
  - name: a code block recognizes only the codes that allow lists
    section: S26/Formatting within code blocks
    source: S26/Formatting within code blocks
    each:
      - { allowed: B, found: B }
      - { allowed: B R, found: B R }
    eval: |
      =begin code :allow<{{allowed}}>
      B<a> I<b> R<c>
      =end code
      $=pod[0].contents.grep(Pod::FormattingCode).map({ .type })
    is: '{{found}}'
  - name: an {{name}} block keeps its spaces
    section: S26/I/O blocks
    source: Language/pod#I/O blocks
    each:
      - { name: input }
      - { name: output }
    eval: |
      sub text($n) { $n ~~ Str ?? $n !! $n.contents.map(&text).join }
      =begin {{name}}
      a    b
      =end {{name}}
      text($=pod[0]).trim
    is: a    b
  - name: a named block is in a variable of its name
    section: S26/Data blocks
    source: Language/variables#The = twigil
    eval: |
      =begin Menu
      sencha
      =end Menu
      $=Menu.head.contents[0].contents[0]
    is: sencha
  - name: a Pod object can be built by hand
    section: S26/How Pod is parsed and processed
    source: Type/Pod/Block
    eval: |
      my $h = Pod::Heading.new(level => 2, contents => [Pod::Block::Para.new(contents => ["Tea"])]);
      $h.level, $h.contents[0].contents[0], $h.config.elems
    is: 2 Tea 0
  - name: a document reads back from what raku writes
    section: S26/How Pod is parsed and processed
    source: Type/Mu#method raku
    eval: |
      =for head2 :id<top>
      B<hot> tea

      my $copy = $=pod[0].raku.EVAL;
      $copy.level, $copy.config<id>, $copy.contents[0].contents.first(Pod::FormattingCode).type
    is: 2 top B
