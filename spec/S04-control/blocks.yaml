title: Blocks, scopes and statements
section: S04/The Relationship of Blocks and Declarations
source: S04/The Relationship of Blocks and Declarations
cases:
  - name: a sub sees lexicals from where it was written and dynamics from its caller
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: S04/The Relationship of Lexical and Dynamic Scopes
    eval: |
      my $v = "written"; my $*v = "written";
      sub look { $v, $*v }
      sub visit { my $v = "called"; my $*v = "called"; look() }
      visit()
    is: written called
  - name: a variable declared in a condition outlives the block
    eval: if (my $n = 4) > 9 { }; $n + 1
    is: 5
  - name: a name cannot be declared after its outer namesake was used in the scope
    eval: my $n = 1; { print $n; my $n = 2 }
    throws: { type: X::Redeclaration::Outer, phase: compile }
  - name: a final conditional gives the value of its branch, or an empty list
    section: S04/The Relationship of Blocks and Statements
    source: S04/The Relationship of Blocks and Statements
    eval: sub maybe($c) { if $c { "taken" } }; maybe(1), maybe(0).elems
    is: taken 0
  - name: a closing brace at the end of a line ends the statement
    section: S04/Statement-ending blocks
    source: S04/Statement-ending blocks
    eval: |
      my $f = sub { 3 }
      -1;
      $f()
    is: 3
  - name: braces after a space are the block, and without one a subscript
    section: S04/Statement parsing
    source: S04/Statement parsing
    eval: my %h = k => 0; if %h{"k"} { print "subscript" }; if %h { print "block" }
    stdout: block
  - name: each entry to a scope gives its closures fresh variables
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    eval: sub counter { my $n = 0; return { ++$n } }; my $a = counter(); my $b = counter(); $a(), $a(), $b()
    is: 1 2 1
  - name: a bare block runs at once, even as the last statement of a sub
    section: S04/Statement-level bare blocks
    source: S04/Statement-level bare blocks
    eval: sub direct { { 5 } }; sub delayed { return { 5 } }; direct(), delayed().^name
    is: 5 Block
  - name: do turns a statement into an expression
    section: S04/The do-once loop
    source: S04/The do-once loop
    eval: my @a = <a b>; my %h = k => do if 0 { 1 } else { 2 }; @a[do if 0 { 0 } else { 1 }], %h<k>
    is: b 2
  - name: a do block takes no loop modifier
    section: S04/The do-once loop
    source: roast/S04-statements/do.t
    eval: do { 1 } while False
    throws: { type: X::Obsolete, phase: compile }
  - name: once runs a single time for each closure
    features: ['control.once']
    section: S04/Other do-like forms
    source: Language/control#once
    forms: loop.basic
    with: { body: once print "o"; print $i }
    eval: '{{loop}}'
    stdout: o1234
