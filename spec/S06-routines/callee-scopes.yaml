title: What a call leaves alone in its caller
section: S04/The Relationship of Lexical and Dynamic Scopes
source: S04/The Relationship of Lexical and Dynamic Scopes
cases:
  - name: a callee's slurpy parameters are apart from the caller's of the same names
    each:
      - { inner: 'sub in(\t, *@a, *%h) { @a.push(0) }', call: 'in(0, 9, :z)' }
      - { inner: 'class A { multi method m(*@a, *%h) { @a.push(0) } }', call: 'A.m(9, :z)' }
      - { inner: 'my &in = -> +@a, *%h { %h<y> = 1 }', call: 'in(9, :z)' }
    eval: '{{inner}}; sub out(*@a, *%h) { {{call}}; @a, %h.keys }; out(1, 2, :k)'
    is: 1 2 k

  - name: a callee's collection parameters bind its arguments and not the caller's namesakes
    each:
      - { params: '@a, %h', args: '@b, %g' }
      - { params: ':@a, :%h', args: 'a => @b, h => %g' }
      - { params: '(@a, %h)', args: '(@b, %g)' }
    eval: sub f({{params}}) { @a.push(9); %h<z> = 9 }; my @a = 1; my %h = k => 1; my (@b, %g); f({{args}}); @a, %h.keys, @b, %g.keys
    is: 1 k 9 z

  - name: a callee's capture and sigilless parameters are apart from the caller's of the same names
    eval: sub in(\v, |c) { v }; sub out(\v, |c) { in(8, 9); v, c.list }; my $x = 1; out($x, 2), $x
    is: 1 2 1

  - name: code that is called implicitly leaves the caller's namesakes alone
    each:
      - { member: 'submethod TWEAK(:$v) { my @w = 9 }', use: 'A.new(v => 9)' }
      - { member: 'method AT-KEY($v) { my @w = 9 }', use: 'A.new<k>' }
      - { member: 'method FALLBACK($v, *@w) { 9 }', use: 'A.nope(9)' }
      - { member: 'method sink { my $v = 9; my @w = 9 }', use: A.new }
    eval: class A { {{member}} }; sub f($v, @w) { {{use}}; $v, @w }; f(1, [2])
    is: 1 2

  - name: a callee that is left abruptly leaves the caller's namesakes alone
    each:
      - { leave: 'die "x"' }
      - { leave: 'fail "x"' }
      - { leave: 'for 1 -> $v { return }' }
    eval: sub in($v) { my @w = 9; {{leave}} }; sub out($v is copy) { my @w = 2; try in(9); ++$v, @w }; out(1)
    is: 2 2

  - name: a closure leaves its caller's namesakes alone in a program that looks names up at run time
    each:
      - { lookup: 'EVAL "1"' }
      - { lookup: '::("Int")' }
    eval: my $t = {{lookup}}; sub make { my $v = "in"; my $n = 0; -> { $n++ } }; my $c = make(); sub f { my $v = "out"; my $n = 7; $c(); $v, $n, $c() }; f()
    is: out 7 1

  - name: the binding of a parameter leaves the caller's topic alone
    source: 'Language/variables#The $_ variable'
    each:
      - { code: 'sub f($a, $b = $a + 1) { }; f(1)' }
      - { code: 'sub f($_) { }; f(1)' }
      - { code: 'class A { method m($_:) { } }; A.m' }
      - { code: 'class A { has $.x = (1 andthen $_) }; A.new' }
    eval: $_ = "t"; {{code}}; $_
    is: t

  - name: a callee's match and error leave those of its caller alone, however it is called
    source: 'Language/variables#Pre-defined lexical variables'
    each:
      - { head: multi method m, use: A.m }
      - { head: submethod TWEAK, use: A.new }
      - { head: method Str, use: '~A.new' }
    eval: class A { {{head}} { "z" ~~ /z/; try die "in"; "s" } }; try die "out"; "a" ~~ /a/; my $r = {{use}}; ~$/, $!.message
    is: a out

  - name: a block keeps its self inside a method of another object that has the same attribute
    section: S12/Invocants
    source: 'Language/objects#self'
    each:
      - { block: '{ $!n++ }' }
      - { block: '{ self!up }' }
      - { block: '{ $.n = 2 }' }
    eval: class B { has $.n is rw = 7; method run(&c) { c(); $!n } }; class A { has $.n is rw = 1; method !up { $!n++ }; method go { B.new.run({{block}}), $!n } }; A.new.go
    is: 7 2

  - name: a protected block has the self of the method that it stands in
    section: S17/Locks
    source: 'Type/Lock#method protect'
    eval: 'class A { has $!n = 1; method !p { $!n }; method m { Lock.new.protect: { self!p } } }; class B { method m { A.new.m, self.^name } }; B.new.m'
    is: 1 B

  - name: a callback of a built-in may give an outer variable a value of any type
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    each:
      - { call: '(1, 2).reduce(&f)' }
      - { call: '"a".subst(/a/, &f)' }
      - { call: 'Supply.from-list(1).tap(&f)' }
    eval: my ($a, $b, $c) = 1, 2, 3; my &f = -> $, $? { $a = (7, 8); $b = Nil; $c = Int; "" }; my $r = {{call}}; $a, $b, $c
    raku: ($(7, 8), Any, Int)

  - name: a sub sees what its caller wrote to their variable between two calls
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    eval: my $n = 0; sub f($) { $n++ }; (1, 2)».&f; print $n; $n = 0; (1, 2).map(&f).eager; print $n; $n = 0; 1.&f; print $n
    stdout: 221

  - name: an our sub writes to a variable of its ended block by any operator
    section: S06/Globally scoped subroutines
    source: roast/S04-declarations/my-6e.t
    eval: '{ my $n = 1; my @a; our sub put-in($v) { $n = $v; $n += 2; @a.push($n) }; our sub look { "$n @a[]" } }; my $n = 0; &OUR::put-in(1); &OUR::put-in(5); &OUR::look(), $n'
    is: 7 3 7 0

  - name: a second loop parameter keeps its value when the first is the topic
    section: S04/The for statement
    source: S04/The for statement
    eval: 'my @c; for "a", 1, "b", 2 -> $_, $n { sub f { $n }; @c.push: $_ ~ f() }; @c'
    is: a1 b2
