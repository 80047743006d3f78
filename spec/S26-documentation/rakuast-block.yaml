title: A block of documentation as a syntax tree
section: S26/Pod blocks
source: Type/RakuAST/Doc/Block
setup: |
  use experimental :rakuast;
  sub block(*%more) { RakuAST::Doc::Block.new(type => "memo", paragraphs => ("tea\n",), |%more) }
cases:
  - name: new makes a block from named arguments
    source: Type/RakuAST/Doc/Block#method new
    features: [RakuAST::Doc::Block.new, experimental.rakuast, 'RakuAST::Doc::Block.type', 'RakuAST::Doc::Block.paragraphs']
    eval: |
      my $b = RakuAST::Doc::Block.new(type => "head", level => 2, paragraphs => ("Tea",)); $b.type, $b.level, $b.paragraphs
    is: head 2 Tea
  - name: level is a string, which is empty for level zero
    source: Type/RakuAST/Doc/Block#method level
    features: [RakuAST::Doc::Block.level]
    eval: block(level => 3).level, block.level
    raku: ("3", "")
  - name: config holds syntax trees
    source: Type/RakuAST/Doc/Block#method config
    features: [RakuAST::Doc::Block.config]
    eval: block(config => { width => RakuAST::IntLiteral.new(7) }).config<width>.literalize
    raku: '7'
  - name: resolved-config holds the plain values of a parsed block
    source: Type/RakuAST/Doc/Block#method resolved-config
    features: [RakuAST::Doc::Block.resolved-config]
    eval: '"=for memo :width(7)\ntea\n".AST.rakudoc[0].resolved-config<width>'
    raku: '7'
  - name: a block is delimited unless it is told otherwise
    source: Type/RakuAST/Doc/Block#method delimited
    features: [RakuAST::Doc::Block.delimited]
    eval: block.delimited, block(:for).delimited
    is: True False
  - name: for tells a paragraph block
    source: Type/RakuAST/Doc/Block#method for
    features: [RakuAST::Doc::Block.for]
    eval: block(:for).for, block.for
    is: True False
  - name: abbreviated tells an abbreviated block
    source: Type/RakuAST/Doc/Block#method abbreviated
    features: [RakuAST::Doc::Block.abbreviated]
    eval: block(:abbreviated).abbreviated, block.abbreviated
    is: True False
  - name: directive tells a directive
    source: Type/RakuAST/Doc/Block#method directive
    features: [RakuAST::Doc::Block.directive]
    eval: block(:directive).directive, block(:abbreviated).directive
    is: True False
  - name: allowed-markup allows every code in text and none in code
    source: Type/RakuAST/Doc/Block#method allowed-markup
    features: [RakuAST::Doc::Block.allowed-markup]
    eval: ?block.allowed-markup<B>, ?block(type => "code").allowed-markup<B>
    is: True False
  - name: a block stringifies to its paragraphs
    source: Type/RakuAST/Doc/Block#method Str
    features: [RakuAST::Doc::Block.Str]
    eval: block.Str
    raku: '"tea\n"'
  - name: raku writes the calls that make the block again
    source: Type/RakuAST/Doc/Block#method raku
    features: [RakuAST::Doc::Block.raku]
    eval: my $b = ("use experimental :rakuast; " ~ block(level => 2).raku).EVAL; $b.type, $b.level
    is: memo 2
  - name: from-paragraphs finds the markup in its strings
    source: Type/RakuAST/Doc/Block#method from-paragraphs
    features: [RakuAST::Doc::Block.from-paragraphs]
    eval: RakuAST::Doc::Block.from-paragraphs(type => "memo", paragraphs => ("a B<b>\n",)).paragraphs[0].atoms[1].letter
    is: B
  - name: set-margin indents the block when it is deparsed
    source: Type/RakuAST/Doc/Block#method set-margin
    features: [RakuAST::Doc::Block.set-margin]
    eval: my $b = block; $b.set-margin("  "); $b.DEPARSE.lines[0]
    raku: '"  =begin memo"'
  - name: set-type renames the block
    source: Type/RakuAST/Doc/Block#method set-type
    features: [RakuAST::Doc::Block.set-type]
    eval: my $b = block; $b.set-type("note"); $b.type
    is: note
  - name: set-level changes the level
    source: Type/RakuAST/Doc/Block#method set-level
    features: [RakuAST::Doc::Block.set-level]
    eval: my $b = block; $b.set-level(4); $b.level
    is: '4'
  - name: set-config replaces the options
    source: Type/RakuAST/Doc/Block#method set-config
    features: [RakuAST::Doc::Block.set-config]
    eval: |
      my $b = block(config => { a => RakuAST::IntLiteral.new(1) }); $b.set-config({ b => RakuAST::IntLiteral.new(2) }); $b.config.keys
    is: b
  - name: add-config keeps the other options
    source: Type/RakuAST/Doc/Block#method add-config
    features: [RakuAST::Doc::Block.add-config]
    eval: |
      my $b = block(config => { a => RakuAST::IntLiteral.new(1) }); $b.add-config("b", RakuAST::IntLiteral.new(2)); $b.config.keys.sort
    is: a b
  - name: set-paragraphs replaces the contents
    source: Type/RakuAST/Doc/Block#method set-paragraphs
    features: [RakuAST::Doc::Block.set-paragraphs]
    eval: my $b = block; $b.set-paragraphs(("a", "b")); $b.paragraphs
    is: a b
  - name: add-paragraph appends to the contents
    source: Type/RakuAST/Doc/Block#method add-paragraph
    features: [RakuAST::Doc::Block.add-paragraph]
    eval: my $b = block; $b.add-paragraph("more"); $b.paragraphs.map({ .trim })
    is: tea more
  - name: literalize-config resolves the options of a block made by hand
    source: Type/RakuAST/Doc/Block#method literalize-config
    features: [RakuAST::Doc::Block.literalize-config]
    eval: my $b = block(config => { a => RakuAST::IntLiteral.new(7) }); $b.literalize-config; $b.resolved-config<a>
    raku: '7'
