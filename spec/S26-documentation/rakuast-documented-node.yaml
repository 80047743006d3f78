title: A node that takes a declarator comment
section: S26/Declarator blocks
source: Type/RakuAST/Doc/DeclaratorTarget
setup: |
  use experimental :rakuast;
  my $node = RakuAST::Sub.new(name => RakuAST::Name.from-identifier("brew"));
cases:
  - name: WHY is the comment of a parsed declaration
    source: Type/RakuAST/Doc/DeclaratorTarget#method WHY
    features: [RakuAST::Doc::DeclaratorTarget.WHY]
    eval: '"#| boils\nsub pour \{ }".AST.statements[0].expression.WHY.leading[0].trim'
    is: boils
  - name: set-WHY attaches a comment
    source: Type/RakuAST/Doc/DeclaratorTarget#method set-WHY
    features: [RakuAST::Doc::DeclaratorTarget.set-WHY]
    eval: $node.set-WHY(RakuAST::Doc::Declarator.new(WHEREFORE => $node, leading => ("a",))); $node.WHY.leading
    is: a
  - name: cut-WHY takes the comment off and returns it
    source: Type/RakuAST/Doc/DeclaratorTarget#method cut-WHY
    features: [RakuAST::Doc::DeclaratorTarget.cut-WHY]
    eval: $node.add-leading("a"); $node.cut-WHY.leading, ?$node.WHY
    is: a False
  - name: set-leading replaces the lines of the comment
    source: Type/RakuAST/Doc/DeclaratorTarget#method set-leading
    features: [RakuAST::Doc::DeclaratorTarget.set-leading]
    eval: $node.add-leading("old"); $node.set-leading("new"); $node.WHY.leading
    is: new
  - name: add-leading makes a comment if there is none, and appends to it
    source: Type/RakuAST/Doc/DeclaratorTarget#method add-leading
    features: [RakuAST::Doc::DeclaratorTarget.add-leading]
    eval: $node.add-leading("a"); $node.add-leading("b"); $node.WHY.leading
    is: a b
  - name: set-trailing replaces the lines of the comment
    source: Type/RakuAST/Doc/DeclaratorTarget#method set-trailing
    features: [RakuAST::Doc::DeclaratorTarget.set-trailing]
    eval: $node.add-trailing("old"); $node.set-trailing("new"); $node.WHY.trailing
    is: new
  - name: add-trailing makes a comment if there is none, and appends to it
    source: Type/RakuAST/Doc/DeclaratorTarget#method add-trailing
    features: [RakuAST::Doc::DeclaratorTarget.add-trailing]
    eval: $node.add-trailing("a"); $node.add-trailing("b"); $node.WHY.trailing
    is: a b
