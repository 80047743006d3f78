title: A formatting code as a syntax tree
section: S26/Pod/Formatting codes
source: Type/RakuAST/Doc/Markup
setup: |
  use experimental :rakuast;
  sub markup(*%more) { RakuAST::Doc::Markup.new(letter => "B", atoms => ("hot",), |%more) }
cases:
  - name: new needs only a letter
    source: Type/RakuAST/Doc/Markup#method new
    features: [RakuAST::Doc::Markup.new, RakuAST::Doc::Markup.letter]
    each:
      - { id: latin, letter: I }
      - { id: greek, letter: Δ }
    eval: my $m = RakuAST::Doc::Markup.new(letter => "{{letter}}"); $m.letter, $m.atoms.elems
    is: '{{letter}} 0'
  - name: the opener is an angle by default
    source: Type/RakuAST/Doc/Markup#method opener
    features: [RakuAST::Doc::Markup.opener]
    eval: markup.opener, markup(opener => "«").opener
    is: < «
  - name: the closer is an angle by default
    source: Type/RakuAST/Doc/Markup#method closer
    features: [RakuAST::Doc::Markup.closer]
    eval: markup.closer, markup(closer => "»").closer
    is: '> »'
  - name: atoms lists strings and inner markup
    source: Type/RakuAST/Doc/Markup#method atoms
    features: [RakuAST::Doc::Markup.atoms]
    eval: markup(atoms => ("a", markup)).atoms.map({ .^name })
    is: Str RakuAST::Doc::Markup
  - name: markup stringifies with its letter and brackets
    source: Type/RakuAST/Doc/Markup#method Str
    features: [RakuAST::Doc::Markup.Str]
    eval: markup.Str, markup(opener => "«", closer => "»").Str
    is: B<hot> B«hot»
  - name: raku writes the calls that make the markup again
    source: Type/RakuAST/Doc/Markup#method raku
    features: [RakuAST::Doc::Markup.raku]
    eval: my $m = ("use experimental :rakuast; " ~ markup.raku).EVAL; $m.letter, $m.atoms
    is: B hot
  - name: set-atoms replaces the atoms
    source: Type/RakuAST/Doc/Markup#method set-atoms
    features: [RakuAST::Doc::Markup.set-atoms]
    eval: my $m = markup; $m.set-atoms(("a", "b")); $m.atoms
    is: a b
  - name: add-atom appends an atom
    source: Type/RakuAST/Doc/Markup#method add-atom
    features: [RakuAST::Doc::Markup.add-atom]
    eval: my $m = markup; $m.add-atom("ter"); $m.atoms.join
    is: hotter
  - name: set-meta replaces the meta-information
    source: Type/RakuAST/Doc/Markup#method set-meta
    features: [RakuAST::Doc::Markup.set-meta]
    eval: my $m = markup(meta => ("old",)); $m.set-meta(("new",)); $m.meta
    is: new
  - name: add-meta appends to the meta-information
    source: Type/RakuAST/Doc/Markup#method add-meta
    features: [RakuAST::Doc::Markup.add-meta, 'RakuAST::Doc::Markup.meta']
    eval: my $m = markup(meta => ("a",)); $m.add-meta("b"); $m.meta
    is: a b
