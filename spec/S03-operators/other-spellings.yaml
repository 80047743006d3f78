title: Operators in their less usual spellings and positions
section: S03/Negated relational operators
cases:
  - name: a negated equality negates its own operator and no stricter one
    source: 'Language/operators#Negated relational operators'
    eval: 1 !== 1.0, 1 !=== 1.0, "1" !== 1, 1 !eq 1.0, 1 !eqv 1.0, 1 !== 2
    is: False True False False True True
  - name: a conditional takes a whole conjunction as its condition
    section: S03/Conditional operator precedence
    source: 'Language/operators#Operator precedence'
    eval: my ($t, $f) = 1, 0; ($f && $t ?? "a" !! "b"), (!$t && !$f ?? "a" !! "b"), ($t // $f ?? "a" !! "b"), ($t ^^ $t ?? "a" !! "b")
    is: b b a b
  - name: a loose logical operator has an assignment form
    section: S03/Assignment operators
    source: roast/S03-operators/assign.t
    each:
      - { code: 'my ($a, $b, $c, $d) = 0, 1, 0, 1; $a or= 5; $b or= 5; $c and= 5; $d and= 5; $a, $b, $c, $d', want: 5 1 0 5 }
      - { code: 'my ($a, $b, $c) = Any, 0, 0; $a orelse= 5; $b orelse= 5; $c andthen= 6; $a, $b, $c', want: 5 0 6 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a reversed assignment operator writes to its right operand
    section: S03/Reversed operators
    source: roast/S03-metaops/misc.t
    eval: my ($n, $s) = 10, "a"; 3 R-= $n; "b" R~= $s; $n, $s
    is: 7 ab
  - name: the operator of an assignment may stand in brackets
    section: S03/Nesting of metaoperators
    source: S03/Nesting of metaoperators
    eval: my ($n, $m, $s) = 10, 10, "a"; $n [+]= 2; $m [R-]= 3; $s [R~]= "b"; $n, $m, $s
    is: 12 -7 ba
  - name: a set operator can be zipped or crossed
    section: S03/Zip operators
    source: 'Language/operators#Zip metaoperator'
    eval: ((1, 2) Z∪ (2, 2))».elems, ((1, 2) X(&) (2,))».elems, ((1, 2) Z∈ ((1,), (3,)))
    is: 2 1 0 1 True False
  - name: every set operator has an assignment form
    section: S03/Assignment operators
    source: 'Language/operators#Assignment operators'
    eval: my ($a, $b, $c) = set(1, 2) xx 3; $a (&)= (2, 3); $b ∖= 2; $c (^)= (2, 3); my $d = bag(1); $d (+)= 1; ($a, $b, $c).map(*.keys.sort.join), $d{1}
    is: 2 1 13 2
  - name: a short-circuit operator can be called by its name
    section: S03/Loose and precedence
    source: roast/S03-operators/andthen.t
    eval: infix:<andthen>(1, 2), infix:<orelse>(Any, 3), infix:<notandthen>(Any, 4), infix:<andthen>(Any, 5).elems
    is: 2 3 4 0
  - name: a percent sign between two terms is the modulus, without spaces too
    section: S03/Multiplicative precedence
    source: 'Language/operators#infix %'
    eval: my $n = 13; my @a = 9; 13%7, $n%5, @a[0]%4, ($n)%2, $n%$n, $n%%13
    is: 6 3 1 1 0 True
  - name: a reduction may take a metaoperator
    section: S03/Nesting of metaoperators
    source: roast/S03-metaops/reduce.t
    each:
      - { code: '([>>+<<] (1, 2), (3, 4), (5, 6)), ([Z~] <a b>, <c d>)', want: 9 12 ac bd }
      - { code: '([\X~] <a b>, <c d>, <e f>)[1]', want: ac ad bc bd }
      - { code: '([!eq] <a b a>), ([!eq] <a b b>), ([!=:=] Int, Str)', want: True False True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: metaoperators keep rational arithmetic exact
    section: S03/Meta operators
    source: 'Language/numerics#Rational'
    eval: ([+] 0.1, 0.2), ((0.1,) »*» 3)[0], ((0.4,) Z- 0.1)[0], ([\+] 0.1, 0.2)[1]
    raku: (0.3, 0.3, 0.3, 0.3)
  - name: an increment reaches an element under several subscripts
    section: S03/Autoincrement precedence
    source: roast/S09-autovivification/autoincrement.t
    eval: my ($a, $h); $a[0][1]++; ++$a[0][1]; --$h<k>[0]<j>; $h<k>[0]<j>--, $h<k>[0]<j>, $a[0][1]
    is: '-1 -2 2'
  - name: an element of what a call gives can be assigned to
    section: S03/Item assignment precedence
    source: roast/S03-operators/assign.t
    each:
      - { code: 'my @a = 1, 2; my %h; sub f { @a }; sub g { %h }; f()[1] = 5; g()<k> = 6; f()[0] += 2; @a, %h<k>', want: 3 5 6 }
      - { code: 'class C { has @!a; has %!h; method a { @!a }; method h { %!h } }; my $o = C.new; $o.a[0] = 1; $o.h<k> = 2; $o.h<k>++; $o.a, $o.h<k>', want: 1 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a sequence ends where a junction accepts the value
    section: S03/List infix precedence
    source: 'Language/operators#infix ...'
    each:
      - { code: '(1, * + 1 ... 7 | 4).head(9)', want: 1 2 3 4 }
      - { code: '("aab", *.substr(1) ... *.starts-with(none "a")).head(3)', want: aab ab b }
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
