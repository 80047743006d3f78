title: Whatever priming among other syntax
section: S02/Autopriming of Unary and Binary Operators with Whatever
source: roast/S02-types/whatever.t
cases:
  - name: the topic in a primed expression is that of the scope around it
    each:
      - { code: first(* > $_), value: 3 }
      - { code: grep(* != $_), value: 1 3 }
      - { code: map(* * $_), value: 2 4 6 }
      - { code: sort(* % $_), value: 2 1 3 }
    eval: $_ = 2; (1, 2, 3).{{code}}
    is: '{{value}}'
  - name: an operator of the user's primes
    eval: sub infix:<j>($a, $b) { "$a$b" }; (* j * j "c")("a", "b")
    is: abc
  - name: a list metaoperator primes
    each:
      - { code: (* X~ <a b>)(1), value: 1a 1b }
      - { code: '((1, 2) Z+ *)((10, 20))', value: 11 22 }
      - { code: '(* »+» 1)((1, 2))', value: 2 3 }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a negated operator primes
    eval: (1, 2, 3, 4).grep(* !%% 2), (1, "a").grep(* !~~ Int)
    is: 1 3 a
  - name: a hyper method call primes
    eval: ((-1, 2), (-3,)).map(*».abs).raku
    is: ((1, 2), (3,)).Seq
  - name: a primed expression gets the container of its argument
    eval: my $a = 1; my $b = 1; (* =:= $a)($a), (* =:= $a)($b)
    is: True False
  - name: both sides of an arrow with no bare key prime
    source: Type/Whatever
    eval: ("a" ~ * => * + 1)("b", 2)
    raku: ':ab(3)'
  - name: a primed expression after a bare key is the value of the pair
    source: Type/Whatever
    eval: my $p = (k => * + 1); $p.key, $p.value.(2)
    is: k 3
  - name: the arguments of a primed method call are evaluated at each call
    eval: my $n = 0; my $f = *.substr(++$n); $n + 0, $f("abc"), $f("abc")
    is: 0 bc c
  - name: a star as the argument of a call is not primed
    eval: sub f($x) { $x.^name }; f(*), (* ~ f(*))("a")
    is: Whatever aWhatever
  - name: a star in a variable does not prime
    source: Type/Whatever
    eval: my $w = *; $w - 1
    throws: { type: 'X::Multi::NoMatch', phase: run }
  - name: a star cannot be called
    eval: '*(1)'
    throws: { type: 'X::Method::NotFound', phase: run }
  - name: a chain of method calls goes on priming through a block called as a method
    eval: (-2, 3).map(*.abs.&{ $_ * 10 }.pred)
    is: 19 29
  - name: a comparison chain primes over primed operands
    eval: my $f = 1 < *.chars + 1 < * * 2; $f("ab", 2), $f("ab", 1), $f("", 2)
    is: True False False
  - name: a declaration in a primed expression belongs to the scope around it
    eval: my $r = (* + (my $v = 5))(1); $r, $v
    is: 6 5
  - name: a primed expression can be run at compile time
    eval: constant L = (3, 4, 5)[* - 1]; L, BEGIN (* * 2)(4)
    is: 5 8
  - name: a primed expression may hold a regex
    eval: '<ab cd>.grep(* ~~ /c/), <ab cd>.map(*.subst(/<[ac]>/, "x"))'
    is: cd xb xd
  - name: a short-circuit operator does not join two primed expressions
    basis: observed
    section: S02/Non-closure-returning Operators with *
    eval: my $f = * > 5 && * < 3; $f.arity, $f(1)
    is: 1 True
  - name: a method with colon arguments primes
    source: Type/Whatever
    eval: '<abc def>.map(*.substr: 1, 1)'
    is: b e
