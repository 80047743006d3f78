title: Unpacking arguments and placeholder parameters
section: S06/Unpacking array parameters
cases:
  - name: brackets in a signature take an array apart
    source: S06/Unpacking array parameters
    eval: |
      sub rotated([$head, *@tail]) { @tail.join ~ $head }
      rotated([1, 2, 3])
    is: 231
  - name: an unpacked array may keep its own name, and unpacking nests
    source: S06/Unpacking array parameters
    eval: |
      sub inner(@all [$a, [$b, $c]]) { @all.elems, $a + $b * $c }
      inner([1, [2, 3]])
    is: 2 7
  - name: an array with too few elements does not unpack
    id: an-array-of-the-wrong-length-does-not-unpack
    source: roast/S06-signature/unpack-array.t
    setup: my $add = sub ([$a, $b]) { $a + $b };
    eval: $add([1])
    refused: { unlike: '$add([1, 2])', is: 3, phase: run }
  - name: an array with surplus elements does not unpack
    source: roast/S06-signature/unpack-array.t
    setup: my $add = sub ([$a, $b]) { $a + $b };
    eval: $add([1, 2, 3])
    refused: { unlike: '$add([1, 2])', is: 3, phase: run }
  - name: a sub-signature binds an object's public attributes by name
    section: S06/Unpacking tree node parameters
    source: Language/signatures#Destructuring arguments
    eval: |
      class Span { has $.from; has $.to }
      sub width(Span $span (:$from, :$to)) { $to - $from }
      width(Span.new(from => 3, to => 10))
    is: 7
  - name: a sub-signature reaches into the values of a hash
    section: S06/Unpacking tree node parameters
    source: Language/signatures#Destructuring arguments
    eval: |
      sub eldest(%node (:$name, :@kids [$first, *@])) { "$name>$first" }
      eldest({ name => 'Ann', kids => ['Bo', 'Cy'] })
    is: Ann>Bo
  - name: a key that the sub-signature does not mention is refused without a slurpy hash
    section: S06/Unpacking tree node parameters
    source: roast/S06-signature/tree-node-parameters.t
    setup: my %two = a => 1, b => 2;
    eval: (sub (%h (:$a)) { $a })(%two)
    refused: { unlike: '(sub (%h (:$a, *%)) { $a })(%two)', is: 1, phase: run }
  - name: a colon twigil makes a named placeholder
    section: S06/Placeholder variables
    source: S06/Placeholder variables
    eval: |
      my $block = { $^text x $:times };
      $block('ab', times => 2)
    is: abab
  - name: '@_ takes the arguments that the placeholders leave'
    section: S06/Placeholder variables
    source: S06/Placeholder variables
    eval: |
      sub parts { $^first ~ '|' ~ @_.join(',') }
      parts(1, 2, 3)
    is: 1|2,3
  - name: a block that takes no signature cannot have a placeholder
    section: S06/Placeholder variables
    source: roast/S32-exceptions/misc2.t
    eval: do { $^n }
    throws: { type: X::Placeholder::Block, phase: compile }
  - name: braces that are empty or begin with a pair or a hash compose a hash
    section: S06/Anonymous hashes vs blocks
    source: S06/Anonymous hashes vs blocks
    eval: |
      my %base = a => 1;
      {}.^name, { b => 2 }.^name, { %base, b => 2 }.^name
    is: Hash Hash Hash
  - name: a leading semicolon or a first element that is no pair makes a block
    section: S06/Anonymous hashes vs blocks
    source: roast/S06-other/anon-hashes-vs-blocks.t
    eval: |
      my $semicolon = {; b => 2 };
      my $list = { 'b', 2 };
      $semicolon.^name, $list.^name
    is: Block Block
  - name: braces that use the topic or a placeholder are never a hash
    section: S06/Anonymous hashes vs blocks
    source: roast/S06-other/anon-hashes-vs-blocks.t
    eval: |
      my $topic = { b => $_ };
      my $placeholder = { b => $^x };
      $topic(1).value, $placeholder(2).value
    is: 1 2
  - name: braces that make a block cannot fill a hash
    section: S06/Anonymous hashes vs blocks
    source: S06/Anonymous hashes vs blocks
    eval: my %odd = { b => $_ }
    refused: { unlike: 'my %fine = { b => 2 }; %fine<b>', is: 2, phase: run }
