title: Metaoperators over word, set and comma operators
section: S03/Meta operators
cases:
  - name: an infix that is a word can be hypered
    section: S03/Binary hyper operators
    source: Language/operators#Hyper operators
    eval: (1, 5) »min« (3, 2), (1, 5) «max» 3, (7, 8) >>div>> 2, (4, 9) »gcd» 6, <a b> »x» 2
    is: 1 2 3 5 3 4 2 3 aa bb
  - name: a hyper postfix may be written with a dot before it
    section: S03/Unary hyper operators
    source: S03/Unary hyper operators
    eval: my @a = -2, -3; @a.»++; @a.».abs, @a.>>.succ
    is: 1 2 0 -1
  - name: a reduction with no arguments needs no parentheses
    section: S03/Reduction operators
    source: Language/operators#Reduction metaoperators
    eval: ([or]), ([and]), ([+]), ([~]), ([*] )
    raku: (Bool::False, Bool::True, 0, "", 1)
  - name: the baggy subset operators of 6.c compare weights
    language: 6.c
    section: S32::Containers/Bag
    source: roast/6.c/S03-operators/set_precedes.t
    eval: bag(1) (<+) bag(1, 1), bag(1, 1) ≼ bag(1), bag(1, 1) (>+) bag(1), bag(1) ≽ bag(1, 1)
    is: True False True False
  - name: a mutating method call on a star changes the argument
    basis: observed
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: Type/Whatever
    eval: my @a = <a b>; eager @a.map(*.=uc); my $s = 'c'; my &f = *.=succ; f($s); @a, $s
    is: A B d
  - name: a code variable after a dot and an ampersand is called with the invocant
    section: S03/Method postfix precedence
    source: Language/operators#methodop .&
    eval: my $f = -> $x, $y = 1 { $x - $y }; 5.&$f, 5.&$f(2), (5, 6)».&$f
    is: 4 3 4 5
