title: A declarator comment as a syntax tree
section: S26/Declarator blocks
source: Type/RakuAST/Doc/Declarator
setup: |
  use experimental :rakuast;
  sub named($name) { RakuAST::Sub.new(name => RakuAST::Name.from-identifier($name)) }
  sub comment { RakuAST::Doc::Declarator.new(WHEREFORE => named("brew"), leading => ("a", "b"), trailing => ("y", "z")) }
cases:
  - name: new makes a comment with only the lines that it is given
    source: Type/RakuAST/Doc/Declarator#method new
    features: [RakuAST::Doc::Declarator.new]
    eval: |
      my $c = RakuAST::Doc::Declarator.new(WHEREFORE => named("brew"), leading => ("a",)); $c.leading, $c.trailing.elems
    is: a 0
  - name: raku writes a call of new with the lines
    source: Type/RakuAST/Doc/Declarator#method raku
    features: [RakuAST::Doc::Declarator.raku]
    eval: comment.raku
    is: { matches: '^RakuAST::Doc::Declarator\.new\([^]*"a"[^]*"z"' }
  - name: set-WHEREFORE changes the documented node
    source: Type/RakuAST/Doc/Declarator#method set-WHEREFORE
    features: [RakuAST::Doc::Declarator.set-WHEREFORE, RakuAST::Doc::Declarator.WHEREFORE]
    eval: my $c = comment; my $old = $c.WHEREFORE.name.DEPARSE; $c.set-WHEREFORE(named("pour")); $old, $c.WHEREFORE.name.DEPARSE
    is: brew pour
  - name: set-leading with no lines clears them
    source: Type/RakuAST/Doc/Declarator#method set-leading
    features: [RakuAST::Doc::Declarator.set-leading]
    eval: my $c = comment; print $c.leading.elems; $c.set-leading; print $c.leading.elems
    stdout: '20'
  - name: add-leading appends a line
    source: Type/RakuAST/Doc/Declarator#method add-leading
    features: [RakuAST::Doc::Declarator.add-leading, 'RakuAST::Doc::Declarator.leading']
    eval: my $c = comment; $c.add-leading("more"); $c.leading
    is: a b more
  - name: set-trailing with no lines clears them
    source: Type/RakuAST/Doc/Declarator#method set-trailing
    features: [RakuAST::Doc::Declarator.set-trailing]
    eval: my $c = comment; print $c.trailing.elems; $c.set-trailing; print $c.trailing.elems
    stdout: '20'
  - name: add-trailing appends a line
    source: Type/RakuAST/Doc/Declarator#method add-trailing
    features: [RakuAST::Doc::Declarator.add-trailing, 'RakuAST::Doc::Declarator.trailing']
    eval: my $c = comment; $c.add-trailing("more"); $c.trailing
    is: y z more
