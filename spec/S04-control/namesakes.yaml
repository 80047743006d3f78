title: Variables of one name in different scopes
section: S04/The Relationship of Blocks and Declarations
source: S04/The Relationship of Blocks and Declarations
cases:
  - name: a variable of a callback hides an outer one without changing it
    each:
      - { call: '(1,).map({ my $v = $_; $v })' }
      - { call: '(1,).first({ my $v = $_; $v })' }
      - { call: 'gather { my $v = 1; take $v }' }
      - { call: '"a".subst(/a/, { my $v = 1 })' }
      - { call: '"{ my $v = 1 }"' }
    eval: my $v = "outer"; my @r = {{call}}; $v, @r
    is: outer 1
  - name: a declaration inside an expression does not write to a namesake that a closure holds
    each:
      - { call: '(sub { if (my $v = 7) { print $v } })()' }
      - { call: '(class { method m { print (my $v = 7) } }).m' }
      - { call: '(-> { while my $v = 7 { print $v; last } })()' }
    eval: my $v = 1; my $get = { $v++ }; {{call}}; $get(), $v + 0
    is: 1 2
    stdout: 7
  - name: a declared list in a block hides outer variables without changing them
    eval: my ($x, $y) = 1, 2; if 1 { my ($x, $y) = 8, 9; print $x, $y }; $x, $y
    is: 1 2
    stdout: 89
  - name: an outer variable is uncovered however the inner block is left
    each:
      - { leave: last }
      - { leave: die "x" }
    eval: my $v = 1; for 1 { try { my $v = 2; print $v; {{leave}} } }; $v
    is: 1
    stdout: 2
  - name: a block writes to an outer variable though a block inside it hides that name
    eval: my $v = 1; if 1 { $v = 2; if 1 { my $v = 7; $v++ }; $v *= 10 }; $v
    is: 20
  - name: the parameter of a statement's block leaves an outer namesake as it was, and writable
    each:
      - { head: if 7 -> $v }
      - { head: with 7 -> $v }
      - { head: given 7 -> $v }
      - { head: while @q.shift -> $v }
      - { head: 'for ((7, 8),) -> ($v, $)' }
    eval: my $v = 1; my @q = 7; {{head}} { print $v }; ++$v
    is: 2
    stdout: 7
  - name: nested loops may give their parameters one name
    section: S04/The for statement
    source: S04/The for statement
    eval: for 1, 2 -> $k, $v { for 8, 9 -> $k, $v { print $k, $v }; print $k, $v }
    stdout: 8912
  - name: a loop parameter keeps its value though a later block declares its name
    section: S04/The for statement
    source: S04/The for statement
    eval: for 1, 2 -> $x { print "m" if $x ~~ /1/; print $x }; { my $x = 9; print $x }
    stdout: m129
  - name: the counter of a three-part loop in a routine is apart from the caller's
    section: S04/The general loop statement
    source: S04/The general loop statement
    eval: sub f { loop (my $i = 0; $i < 2; $i++) { print "f" } }; loop (my $i = 0; $i < 2; $i++) { f(); print $i }
    stdout: ff0ff1
  - name: variables that differ only in their sigil are apart in a loop
    section: S04/The for statement
    source: Language/variables#Sigils
    eval: my $in = [1, 2, 3]; my %in = a => 1; my @in = 7, 8; for @in { print $_; $_++ }; $in, @in
    is: 1 2 3 8 9
    stdout: 78
  - name: a sigilless parameter and a scalar of its name are apart
    source: Language/variables#Sigilless variables
    eval: my $v = 1; for 7 -> \v { print v, $v; $v++ }; $v
    is: 2
    stdout: 71
  - name: a variable does not inherit what a sibling block did to its namesake
    each:
      - { first: my Int $v = 1 }
      - { first: 'my $v := 1' }
      - { first: my $v is default(5) }
      - { first: my int $v = 1 }
      - { first: 'for 1 -> $v { }' }
    eval: '{ {{first}} }; { my $v = "a"; $v = Nil; print $v.raku; $v = "b"; print $v }'
    stdout: Anyb
  - name: an array does not inherit the type of its namesake in another routine
    eval: sub f { my Int @v = 1; +@v }; sub g { my @v = "a"; f(); @v.push("b"); @v }; f(); g()
    raku: '["a", "b"]'
  - name: a variable keeps its type after a callee has had an untyped namesake
    eval: sub f { my $v = "a" }; my Int $v = 1; f(); $v = "b"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a binding made in one round is gone in the next
    eval: my @a = 1, 2; for @a -> \e { my $v = 7; print e; $v := e }; @a
    raku: '[1, 2]'
    stdout: 12
  - name: a binding made in one call is gone in the next
    eval: my $x = 1; sub f($bind) { my $v; $v := $x if $bind; $v = $bind ?? 2 !! 9 }; f(True); f(False); $x
    is: 2
  - name: a skipped initializer does not leave the value of an earlier call
    eval: sub f($c) { my @v = 1, 2 if $c; my Int $n = 3 if $c; +@v, $n.raku }; f(1), f(0)
    is: 2 3 0 Int
  - name: a statement prefix without braces opens no scope
    section: S04/Other do-like forms
    each:
      - { prefix: quietly }
      - { prefix: do }
      - { prefix: try }
      - { prefix: once }
    eval: '{{prefix}} my $v = 5; $v'
    is: 5
  - name: a declaration in one condition is seen by the later branches
    section: S04/Conditional statements
    source: S04/Conditional statements
    eval: do if (my $v = 0) { "a" } elsif (my $w = $v + 2) > 5 { "b" } else { "$v$w" }
    is: 02
  - name: sibling blocks may each declare a sub of one name
    each:
      - { prefix: do, give: + }
      - { prefix: gather, give: take }
    eval: my @v = {{prefix}} { sub n { 1 }; {{give}} n() }; my @w = {{prefix}} { sub n { 2 }; {{give}} n() }; @v, @w
    is: 1 2
  - name: a closure calls the code variable where it was written, and not its caller's
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: S04/The Relationship of Lexical and Dynamic Scopes
    eval: sub make(&op) { -> { op() } }; sub call(&f, &op) { f() }; call(make({ "mine" }), { "theirs" })
    is: mine
  - name: a closure keeps its variable where the caller has one of that name that holds an object
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: S04/The Relationship of Lexical and Dynamic Scopes
    eval: my class C { has $.n }; sub make { my $o = C.new(n => 1); my $f = { $o.n }; $o = C.new(n => 2); $f }; my $f = make(); my $o = C.new(n => 9); $f()
    is: 2
  - name: a method reads a variable of its class body, and not its caller's
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: S04/The Relationship of Lexical and Dynamic Scopes
    eval: class C { my $v = "class"; method m { $v } }; sub f { my $v = "caller"; C.m }; f()
    is: class
