title: A paragraph as a syntax tree
section: S26/Ordinary paragraph blocks
source: Type/RakuAST/Doc/Paragraph
setup: |
  use experimental :rakuast;
  sub paragraph { RakuAST::Doc::Paragraph.new("very ", RakuAST::Doc::Markup.new(letter => "B", atoms => ("hot",))) }
cases:
  - name: new takes any number of atoms, strings and markup alike
    source: Type/RakuAST/Doc/Paragraph#method new
    features: [RakuAST::Doc::Paragraph.new, RakuAST::Doc::Paragraph.atoms]
    eval: RakuAST::Doc::Paragraph.new("a", "b", "c").atoms.join, paragraph.atoms.map({ .^name })
    is: abc Str RakuAST::Doc::Markup
  - name: a paragraph stringifies with its markup
    source: Type/RakuAST/Doc/Paragraph#method Str
    features: [RakuAST::Doc::Paragraph.Str]
    eval: paragraph.Str
    is: very B<hot>
  - name: raku writes the calls that make the paragraph again
    source: Type/RakuAST/Doc/Paragraph#method raku
    features: [RakuAST::Doc::Paragraph.raku]
    eval: ("use experimental :rakuast; " ~ paragraph.raku).EVAL.atoms[1].letter
    is: B
  - name: add-atom appends an atom
    source: Type/RakuAST/Doc/Paragraph#method add-atom
    features: [RakuAST::Doc::Paragraph.add-atom]
    eval: my $p = paragraph; $p.add-atom(" tea"); $p.atoms.elems, $p.atoms.tail
    raku: (3, " tea")
