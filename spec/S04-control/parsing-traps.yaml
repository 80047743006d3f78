title: Blocks against hashes, statement ends, and terms against infixes
section: S02/Optional Whitespace and Exclusions
source: S04/Statement parsing
cases:
  - name: braces stay a hash though a key is computed or an inner block uses the topic
    section: S06/Anonymous hashes vs blocks
    source: S06/Anonymous hashes vs blocks
    each:
      - { code: '{ :$k }' }
      - { code: '{ $k => 1 }' }
      - { code: '{ "x$k" => 1 }' }
      - { code: '{ $k => 1, 2, 3 }' }
      - { code: '{ a => { $_ } }' }
    eval: my $k = "k"; my $v = {{code}}; $v.^name
    is: Hash
  - name: braces make a block when they hold anything else, or use a parameter
    section: S06/Anonymous hashes vs blocks
    source: S06/Anonymous hashes vs blocks
    features: ['operators.term:<{ }>']
    each:
      - { code: '{ ; }' }
      - { code: '{ @a }' }
      - { code: '{ a => .succ }' }
      - { code: '{ "k$_" => 1 }' }
      - { code: '{ @_[0] => 1 }' }
      - { code: '{ a => 1, b => $^x }' }
      - { code: '{ a => 1; b => 2 }' }
      - { code: '-> { a => 1 }' }
    eval: my @a; my $v = {{code}}; $v.^name
    is: Block
  - name: the body of a routine or a branch is never a hash
    section: S04/Statement parsing
    eval: sub f { a => 1 }; f().^name, (if 1 { a => 1 }).^name
    is: Pair Pair
  - name: a block after the head of a statement is its body, not an argument
    section: S04/Statement parsing
    each:
      - { head: yes }
      - { head: Yes }
      - { head: 1 ~~ Int }
      - { head: 1.so }
      - { head: '(1, 2).first({ $_ })' }
    eval: constant yes = 1; my enum E <No Yes>; if {{head}} { print "body" }
    stdout: body
  - name: a sub without parentheses swallows the block of an if
    section: S04/Statement parsing
    source: roast/S32-exceptions/misc.t
    eval: sub yes(|) { 1 }; if yes { 2 }
    refused: { unlike: 'sub yes(|) { 1 }; do if yes() { 2 }', is: 2, phase: compile }
  - name: a label before a bare statement does not change it
    section: S04/Statement parsing
    source: S04/The goto statement
    eval: 'HERE: print "a"; THERE: { print "b" }'
    stdout: ab
  - name: a closing brace ends its statement before a line that could continue it
    section: S04/Statement-ending blocks
    source: Language/syntax#Implied separator rule
    each:
      - { closed: '{ a => 1 }', type: Hash }
      - { closed: 'do { 1 }', type: Int }
      - { closed: '(1, 2).map: { $_ }', type: Seq }
    eval: |
      my $v = {{closed}}
      [print "next"];
      $v.^name
    is: '{{type}}'
    stdout: next
  - name: a comment may follow the brace that ends a statement
    section: S04/Statement-ending blocks
    source: Language/syntax#Implied separator rule
    eval: |
      my $v = do { 5 } # five
      -1;
      $v
    is: 5
  - name: an if after a line that ends in a brace is a new statement
    section: S04/Statement-ending blocks
    source: S04/Statement-ending blocks
    eval: |
      my @a = (1, 2).map: { $_ * 2 }
      if @a { print @a }
    stdout: 2 4
  - name: a brace that ends a line inside parentheses lets a comma go on
    section: S04/Statement-ending blocks
    source: S04/Statement-ending blocks
    eval: |
      my @f = (
          { 1 },
          { 2 }
      );
      @f.map({ .() })
    is: 1 2
  - name: an unspace after a brace continues the statement
    section: S04/Statement-ending blocks
    source: Language/syntax#Unspace
    eval: |
      my $v = do { 5 }\
        - 1;
      $v
    is: 4
  - name: a statement after a block on the same line needs a semicolon
    section: S04/Statement-ending blocks
    source: Language/syntax#Implied separator rule
    eval: if 1 { 2 } 3
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a line end alone does not end a statement
    section: S04/Statement-ending blocks
    source: Language/syntax#Separating statements with semicolons
    eval: |
      my $v = 1
      my $w = 2
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: an operator or a method call may start the next line
    section: S04/Statement-ending blocks
    source: Language/syntax#Free form
    eval: |
      my $v = "a b"
          .words
          .join("-")
          ~ "!";
      $v
    is: a-b!
  - name: one symbol is a term or an infix, according to its place
    source: S02/Optional Whitespace and Exclusions
    each:
      - { code: $n % %h, value: 1 }
      - { code: $n / 3 / 3, value: 1 }
      - { code: $n - -$n, value: 18 }
      - { code: $n < <10>, value: True }
      - { code: $n x 2 ~ "x", value: 99x }
    eval: my %h = a => 1, b => 2; my $n = 9; {{code}}
    is: '{{value}}'
  - name: after the name of a sub, a symbol starts its argument
    source: S02/Optional Whitespace and Exclusions
    each:
      - { argument: -1.5, value: Rat }
      - { argument: /a/, value: Regex }
      - { argument: <a b>, value: List }
      - { argument: '[1]', value: Array }
      - { argument: '*', value: Whatever }
      - { argument: '-> $x { }', value: Block }
    eval: sub f($v = 10) { $v.^name }; f {{argument}}
    is: '{{value}}'
  - name: a call without parentheses takes everything up to a loose operator
    source: Language/syntax#Invoking subroutines or blocks
    eval: sub f(*@a) { print "(@a[])"; 1 }; f 1, f 2, 3 || 4 and f 5
    stdout: (2 3)(1 1)(5)
  - name: any Unicode space separates tokens
    section: S02/Unicode Semantics
    source: roast/S02-lexical-conventions/unicode-whitespace.t
    eval: my $v =　4; $v
    is: 4
  - name: an embedded comment may use any brackets, single or repeated
    section: S02/Embedded Comments
    source: roast/S02-lexical-conventions/comments.t
    each:
      - { comment: '#`[ ( " ]' }
      - { comment: '#`<< > >>' }
      - { comment: '#`「a」' }
      - { comment: '#`{ { } }' }
    eval: 1 + {{comment}} 2
    is: 3
  - name: an embedded comment that never closes is refused
    section: S02/Embedded Comments
    source: roast/S02-lexical-conventions/comments.t
    eval: '1 #`( 2'
    refused: { unlike: '1 #`( 2 )', is: 1, phase: compile }
  - name: a bracket after a plain hash sign opens nothing
    section: S02/Single-line Comments
    source: S02/Single-line Comments
    eval: |
      1 #( a note
      + 2
    is: 3
  - name: comments may stand between the lines of a method chain
    section: S02/Embedded Comments
    source: S02/Single-line Comments
    eval: |
      "a"
        # upper
        .uc #`(and then)
        .succ
    is: B
