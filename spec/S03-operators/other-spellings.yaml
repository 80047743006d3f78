title: Operators in their less usual spellings and positions
section: S03/Negated relational operators
cases:
  - name: the operator of an assignment may stand in brackets
    section: S03/Nesting of metaoperators
    source: S03/Nesting of metaoperators
    eval: my ($n, $m, $s) = 10, 10, "a"; $n [+]= 2; $m [R-]= 3; $s [R~]= "b"; $n, $m, $s
    is: 12 -7 ba
  - name: andthen, orelse and notandthen can be called by name
    section: S03/Turning an infix operator into a noun
    source: roast/S03-operators/andthen.t
    eval: infix:<andthen>(1, 2), infix:<orelse>(Any, 3), infix:<notandthen>(Any, 4), infix:<andthen>(Any, 5).elems
    is: 2 3 4 0
  - name: a reduction or a zip keeps rational arithmetic exact
    section: S03/Meta operators
    source: 'Language/numerics#Rational'
    eval: ([+] 0.1, 0.2), ((0.4,) Z- 0.1)[0], ([\+] 0.1, 0.2)[1]
    raku: (0.3, 0.3, 0.3)
  - name: an element of what a call gives can be assigned to
    section: S03/Item assignment precedence
    source: roast/S03-operators/assign.t
    each:
      - { code: 'my @a = 1, 2; my %h; sub f { @a }; sub g { %h }; f()[1] = 5; g()<k> = 6; f()[0] += 2; @a, %h<k>', want: 3 5 6 }
      - { code: 'class C { has @!a; has %!h; method a { @!a }; method h { %!h } }; my $o = C.new; $o.a[0] = 1; $o.h<k> = 2; $o.h<k>++; $o.a, $o.h<k>', want: 1 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a sequence of objects steps by their succ
    section: S03/List infix precedence
    source: roast/S03-sequence/exhaustive.t
    eval: class N { has $.n; method new($n) { self.bless(:$n) }; method succ { N.new($!n + 2) } }; (N.new(1) ... *).head(3)».n
    is: 1 3 5
  - name: a junction is threaded by a routine that is reached as a value
    section: S09/Junctions
    source: Type/Junction
    each:
      - { code: 'my &f = &infix:<eq>; f("a" | "b", "a").gist, ::("&infix:<+>")(1 & 2, 1).gist, &uc("a" ^ "b").gist', want: 'any(True, False) all(2, 3) one(A, B)' }
      - { code: 'sub f($a, $b) { $a + $b }; &f.assuming(1)(1 | 2).gist, (&abs o &abs)(-1 & 2).gist, 1.&f(1 | 2).gist', want: 'any(2, 3) all(1, 2) any(2, 3)' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a junction is threaded by a call that is a statement of its own
    section: S09/Junctions
    source: Type/Junction
    eval: my $n = 0; sub f($v, :$k = 1) { $n += $v * $k }; f(1 | 2); f(10 & 20, :k(1)); f 100, :k(1 | 2); $n
    is: 333
