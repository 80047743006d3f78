title: Where a name is a call, and where its arguments start and end
section: S02/Bare identifiers
cases:
  - name: a code variable is a list operator, so a sign after it starts an argument
    source: Language/variables#Sigils
    each:
      - { code: "my &f = { $^n * 10 }; (f -1), (f +@(1, 2))" }
      - { code: "my (&f, &g) = * * 10, * * 10; (f -1), (g +@(1, 2))" }
      - { code: "sub t(&f) { (f -1), (f +@(1, 2)) }; t(* * 10)" }
    eval: "{{code}}"
    is: "-10 20"
  - name: a sigilless name hides a sub of that name wherever it is declared
    source: Language/variables#Sigilless variables
    each:
      - { code: 'do for 5 -> \f { f -1 }' }
      - { code: '-> (\f, $) { f -1 }((5, 0))' }
      - { code: 'do with 5 -> \f { f -1 }' }
    eval: sub f($x?) { 100 }; {{code}}
    is: 4
  - name: a star with a method call starts the arguments of a list operator
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: Type/Whatever
    eval: sub f(&c, $x) { c($x) }; (f *.abs, -1), (map *.abs, -2, (-3)), (grep *.so, 0, 4), (first *.so, 0, 6)
    is: 1 2 3 4 6
  - name: a list operator in the head of a conditional may take a block before the body
    section: S04/Statement parsing
    source: S04/Statement parsing
    eval: "if first { $_ > 1 }, 1, 2 -> $n { print $n }; with grep { $_ > 3 }, 3, 4 { .print }"
    stdout: 24
  - name: a closing brace ends its statement before an if or a for on the next line
    section: S04/Statement-ending blocks
    source: Language/syntax#Implied separator rule
    each:
      - { code: "try { print 1 }\nif 0 { print 0 }\nquietly { print 2 }\nfor 3 { .print }" }
      - { code: "my @a = gather { take 1 }\nfor 2, 3 { @a.push($_) }\nmy &f = sub { @a.join }\nunless 0 { print f }" }
      - { code: "print do { 1 }\nfor 2 { .print }\nsubset Big of Int where { $_ > 9 }\nfor 3 { .print }" }
    eval: "{{code}}"
    stdout: 123
  - name: an unspace may have no width before the parentheses of a call
    section: S02/Unspaces
    source: Language/syntax#Unspace
    eval: sub f($x) { $x }; abs\(-1) + 1, f\(2) + 1
    is: 2 3
  - name: a block that starts a statement can be the invocant of a method
    section: S04/Statement-level bare blocks
    source: Language/control#Blocks
    eval: sub f { { $^a - $^b }.assuming(5)(1) }; sub h { { $^a, $^b }.arity }; f, h
    is: 4 2
  - name: a sub can be called above its declaration in any block
    section: S06/Named subroutines
    source: Language/functions#Subroutines
    forms: block.basic
    with: { body: "print f(), &f(); sub f { 'x' }" }
    eval: "{{block}}"
    stdout: xx
  - name: a type exists before the statement that declares it has run
    section: S12/Class composition
    source: S12/Class composition
    each:
      - { code: "my $r = f(); grammar G { token TOP { a } }; sub f { ~G.parse('a') }; $r" }
      - { code: "my $r = f(); role R { method m { $.v } }; class B { has $.v = 'a' }; class C is B does R { }; sub f { C.new.m }; $r" }
      - { code: "my $r = f(); enum E <a b>; subset S of E where a; constant K = 0; sub f { my S $v = E(K) }; $r" }
    eval: "{{code}}"
    is: a
  - name: braces that start with a hash variable are a block when it is subscripted
    section: S06/Anonymous hashes vs blocks
    source: S04/Statement parsing
    eval: my %h = a => 1; ({ %h<a> }, { %h{'a'} + 1 }, { %h.elems }, { %h, b => 2 }).map(*.^name)
    is: Block Block Block Hash
  - name: semicolons separate the lists given to a built-in
    section: S06/Multidimensional argument list binding
    source: S06/Multidimensional argument list binding
    eval: zip(1, 2; 3, 4).gist, cross(1, 2; 3,).gist, roundrobin(1, 2; 3).gist
    is: ((1 3) (2 4)) ((1 3) (2 3)) ((1 3) (2))
  - name: a declarator of multiness is an ordinary name where no routine follows
    basis: observed
    source: Language/functions#only
    eval: sub only($n) { $n + 1 }; my %h = only => 1, multi => 2, proto => 3; only(1), %h<only multi proto>
    is: 2 1 2 3
