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
  - name: a hyper increment of a slice changes the elements
    section: S03/Unary hyper operators
    source: Language/operators#Hyper operators
    eval: my %h = a => 1; %h<a b>»++; my @a = 5, 5, 5; @a[0, 2]»--; %h<a b>, @a
    is: 2 1 4 5 4
  - name: each set operator has an assignment form in its Unicode spelling
    section: S03/Assignment operators
    source: Language/operators#Assignment operators
    eval: my $s = set(1, 2, 3); $s ∩= (1, 2); $s ⊖= (2, 4); my $b = bag(1); $b ⊎= (1, 1); $b ⊍= bag(1, 1); $s.keys.sort, $b{1}
    is: 1 4 6
  - name: a reduction with the reversed comma reverses a list
    section: S03/Reduction operators
    source: Language/operators#Reversed operators
    eval: my @a = 4, 5; ([R,] 1, 2, 3).gist, ([R,] @a).gist
    is: (3 2 1) (5 4)
  - name: a reduction with no arguments needs no parentheses
    section: S03/Reduction operators
    source: Language/operators#Reduction metaoperators
    eval: ([or]), ([and]), ([+]), ([~]), ([*] )
    raku: (Bool::False, Bool::True, 0, "", 1)
  - name: the Unicode ellipsis takes a caret on either side
    section: S03/List infix precedence
    source: Language/operators#infix ...
    eval: (1…^3), (5^…3)
    is: 1 2 4 3
  - name: the baggy subset operators of 6.c compare weights
    language: 6.c
    section: S32::Containers/Bag
    source: roast/6.c/S03-operators/set_precedes.t
    eval: bag(1) (<+) bag(1, 1), bag(1, 1) ≼ bag(1), bag(1, 1) (>+) bag(1), bag(1) ≽ bag(1, 1)
    is: True False True False
  - name: an allomorph matches a string by its text and a number by its value
    section: S03/Smart matching
    source: Type/Allomorph#method ACCEPTS
    eval: "'7.0' ~~ <7>, '7' ~~ <7>, 7.0 ~~ <7>, <07> ~~ <7>, ('07', '7').grep(<7>).elems"
    is: False True True True 1
  - name: the upto operator primes on a star
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: Type/Whatever
    eval: (^*)(3), (^*).sum.(4), (1 +< (* - 1) - 1)(4)
    is: 0 1 2 6 7
  - name: a sequence keeps the star of its end test to itself
    section: S02/Operators with idiosyncratic Whatever
    source: Type/Whatever
    eval: (1 ... * > 2).List, (1, * * 2 ... * > 4).elems + 1, (1 ... *)[1]
    is: 1 2 3 5 2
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
