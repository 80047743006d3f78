title: The syntax tree of a piece of code
section: S29/Context
source: Type/RakuAST#Useful methods
cases:
  - name: AST gives a list of statements
    eval: Q[1; 2].AST.^name, Q[1; 2].AST.statements.elems
    is: RakuAST::StatementList 2
  - name: the gist of a syntax tree shows the constructor of the node for each construct
    basis: observed
    each:
      - { code: 4.succ, node: Call::Method }
      - { code: 4."succ"(), node: Call::QuotedMethod }
      - { code: my $n; $n = 4, node: Assignment }
      - { code: '-> $n { $n }', node: PointyBlock }
      - { code: 'sub f($n) { $n }', node: Sub }
      - { code: 'for 1 -> $n { }', node: Statement::For }
      - { code: '1 ?? 2 !! 3', node: Ternary }
      - { code: '4, 5', node: ApplyListInfix }
      - { code: 'my @a; @a[0]', node: Postcircumfix::ArrayIndex }
      - { code: 'given 1 { when 1 { } }', node: Statement::When }
      - { code: 'TOP: while 0 { }', node: Label }
      - { code: my Int:D $n = 1, node: Type::Definedness }
      - { code: 'my Array[Int] $n', node: Type::Parameterized }
      - { code: 'role R { }', node: Role }
      - { code: '[+] 1, 2', node: Term::Reduce }
      - { code: '[4, 5]', node: Circumfix::ArrayComposer }
      - { code: 'do { 1 }', node: StatementPrefix::Do }
    eval: Q｢{{code}}｣.AST.gist
    is: { contains: 'RakuAST::{{node}}.new(' }
  - name: the syntax tree of an expression evaluates as its source does
    basis: observed
    setup: use MONKEY-SEE-NO-EVAL;
    each:
      - { code: my $n = 4; $n + 1, want: 5 }
      - { code: '"ab".substr(1).uc', want: B }
      - { code: my $n = 4; "<$n>", want: '<4>' }
      - { code: '[4, 5].elems', want: 2 }
      - { code: 4 ~~ Int, want: True }
      - { code: False || 4, want: 4 }
      - { code: my $n = 4; $n += 1; $n, want: 5 }
      - { code: my $n = 4; ($n = 6) + 1, want: 7 }
      - { code: '(4, 5).map({ $_ + 1 }).join', want: 56 }
    eval: EVAL(Q｢{{code}}｣.AST)
    is: '{{want}}'
  - name: the syntax tree of a control statement evaluates as its source does
    basis: observed
    setup: use MONKEY-SEE-NO-EVAL;
    each:
      - { code: 'my $s = 0; for 1..3 { $s = $s + $_ }; $s', want: 6 }
      - { code: 'my $s = 0; for 1, 2, 3 -> $n { if $n == 3 { last }; $s = $s + $n }; $s', want: 3 }
      - { code: 'my $n = 5; repeat { $n = $n + 1 } while $n < 2; $n', want: 6 }
      - { code: 'my $s = 0; given 2 { when 1 { $s = 7 }; default { $s = 8 } }; $s', want: 8 }
      - { code: 'do { 1; 4 }', want: 4 }
      - { code: 'try { 4 }', want: 4 }
      - { code: '(gather { take 4; take 5 }).join', want: 45 }
    eval: EVAL(Q｢{{code}}｣.AST)
    is: '{{want}}'
  - name: the syntax tree of a routine keeps its signature and its result
    basis: observed
    setup: use MONKEY-SEE-NO-EVAL;
    each:
      - { code: 'sub f($n) { return $n; 0 }; f(4)', want: 4 }
      - { code: 'sub f($n = 4) { $n }; f()', want: 4 }
      - { code: 'sub f(*@n) { @n.elems }; f(4, 5)', want: 2 }
      - { code: 'my $f = -> $m, $n { $m - $n }; $f(5, 4)', want: 1 }
      - { code: 'my $f = sub ($n) { $n + 1 }; $f(4)', want: 5 }
    eval: EVAL(Q｢{{code}}｣.AST)
    is: '{{want}}'
  - name: every node of a syntax tree is a RakuAST::Node
    basis: observed
    setup: use experimental :rakuast;
    eval: Q[4].AST ~~ RakuAST::Node, Q[4].AST.statements[0].expression ~~ RakuAST::Node, 4 ~~ RakuAST::Node
    is: True True False
  - name: a syntax tree can be walked through the accessors of its nodes
    basis: observed
    eval: Q[4 + 5].AST.statements[0].expression.right.^name
    is: RakuAST::IntLiteral
  - name: a node that is made by hand has the gist of its constructor
    basis: observed
    setup: use experimental :rakuast;
    each:
      - { id: literal, code: RakuAST::IntLiteral.new(4), want: RakuAST::IntLiteral.new(4) }
      - { id: prefix, code: 'RakuAST::ApplyPrefix.new(prefix => RakuAST::Prefix.new("-"), operand => RakuAST::IntLiteral.new(4))', want: 'RakuAST::ApplyPrefix.new(prefix=>RakuAST::Prefix.new("-"),operand=>RakuAST::IntLiteral.new(4))' }
      - { id: statement, code: RakuAST::Statement::Expression.new(expression => RakuAST::IntLiteral.new(4)), want: RakuAST::Statement::Expression.new(expression=>RakuAST::IntLiteral.new(4)) }
    eval: '{{code}}.gist.words.join'
    is: '{{want}}'
  - name: Formatter gives the syntax tree of a format
    section: S32::Str/Str
    source: Type/Formatter#method AST
    language: 6.e
    setup: use experimental :rakuast; use MONKEY-SEE-NO-EVAL;
    eval: my $tree = Formatter.AST("%03d"); $tree ~~ RakuAST::Node, EVAL($tree)(5)
    is: True 005
  - name: DEPARSE writes a syntax tree as source
    eval: Q[4   +  5].AST.DEPARSE.trim
    is: 4 + 5
