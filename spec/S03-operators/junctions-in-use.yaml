title: Junctions among other features
section: S03/Junctive operators
cases:
  - name: parentheses keep a junction of the same kind nested
    source: Language/operators#infix ^
    eval: so((1 ^ 1) ^ 1), so(1 ^ 1 ^ 1)
    is: True False
  - name: a word operator threads over a junction
    source: Type/Junction
    eval: (7 | 9) div 2, "a" x (1 & 2), (1 | 3) cmp 2
    raku: (any(3, 4), all("a", "aa"), any(Order::Less, Order::More))
  - name: an identity operator threads over a junction
    source: Type/Junction
    eval: so(1 === 1 | 2), so(1 === 1 & 2), so([1] eqv [1] | [2])
    is: True False True
  - name: an assignment operator threads over a junction in its variable
    source: Type/Junction
    eval: my $j = 1 | 2; $j += 10; $j
    raku: any(11, 12)
  - name: a junction takes the values of an array when it is made
    source: Type/Junction
    eval: my @a = 1, 2; my $j = any @a; @a.push(3); @a[0] = 9; $j
    raku: any(1, 2)
  - name: a junction function without parentheses takes the rest of the list
    source: Type/Junction
    eval: (so 3 == any 1, 2, 3), (so 3 > all 1, 2, 3)
    is: True False
  - name: a short circuit gives a junction back whole
    source: Type/Junction
    eval: (0 | 1) || 5, (0 & 1) || 5, (0 & 1) && 5
    raku: (any(0, 1), 5, all(0, 1))
  - name: a threaded call evaluates its other arguments once
    source: Type/Junction
    eval: my $n = 0; sub f($a, $b) { $a + $b }; f(10 | 20, ++$n), $n
    raku: (any(11, 21), 1)
  - name: a call through a variable or a star threads over a junction
    source: Type/Junction
    each:
      - { code: 'my &f = sub ($x) { $x * 2 }; f(1 | 2)' }
      - { code: (* * 2)(1 | 2) }
    eval: '{{code}}'
    raku: any(2, 4)
  - name: a junction of routines can be called
    source: Type/Junction
    eval: (&abs | &sign)(-5)
    raku: any(5, -1)
  - name: a subscript threads over a junction of containers
    source: Type/Junction
    eval: ([1, 2] | [3, 4])[1]
    raku: any(2, 4)
  - name: exists threads over a junction of keys
    source: Type/Junction
    eval: my %h = a => 1; so(%h{"a" | "z"}:exists), so(%h{"a" & "z"}:exists)
    is: True False
  - name: grep and first collapse the junction that their test gives
    source: Type/Junction
    eval: (1..6).grep(* %% (2 & 3)), (1..6).first({ $_ == none 1, 2 })
    is: 6 3
  - name: a junction can be the default of a Mu parameter or attribute
    source: Type/Junction
    eval: class C { has Mu $.j = 1 | 2 }; sub f(Mu $j = 3 & 4) { $j }; C.new.j, f()
    raku: (any(1, 2), all(3, 4))
