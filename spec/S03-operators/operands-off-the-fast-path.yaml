title: Operators on operands of an unusual size or kind
section: S03/Reduction operators
cases:
  - name: a triangular reduction applies a list infix to each prefix of its lists
    source: roast/S03-metaops/reduce.t
    each:
      - { op: Z~, want: ((ab) (a1 b2) (a1x b2y)) }
      - { op: X~, want: ((ab) (a1 a2 b1 b2) (a1x a1y a2x a2y b1x b1y b2x b2y)) }
    eval: ([\{{op}}] <a b>, <1 2>, <x y>).gist
    is: '{{want}}'
  - name: a triangular exclusive or is Nil from the second true value on
    source: roast/S03-metaops/reduce.t
    eval: ([\^^] 0, 4, 0, 5, 6).map(*.raku)
    is: 0 4 4 Nil Nil
  - name: reduce returns the container that its code returns
    section: S32::Containers/List
    source: roast/S32-list/reduce.t
    eval: my @a; (@a, 1, 0).reduce(sub (\c, $i) is raw { c[$i] }) = 7; @a
    raku: '[Any, [7]]'
  - name: divisibility takes the whole of a remainder beyond 64 bits
    section: S03/Multiplicative precedence
    source: roast/S03-operators/is-divisible-by.t
    eval: my $d = 3 ** 50; ($d + 2 ** 64) %% $d, ($d * 2) %% $d, (2 ** 70) !%% $d
    is: False True True
  - name: an inequality needs no space before its right operand
    section: S03/Chaining binary precedence
    source: roast/S03-operators/precedence.t
    eval: my $n = 4; my int $i = 4; 4 !=4, $n !=5, $i !=4, $n !=-4, $n
    is: False True False True 4
  - name: a Seq can still be read after it was compared with cmp
    section: S07/Seq
    basis: observed
    source: Type/Seq
    eval: my $s = (1, 2).map(* + 1); my $t = (2, 4).Seq; $s cmp $t, $t cmp $s, $s.join
    is: Less More 23
  - name: a sort of just two elements swaps them only if they are out of order
    section: S32::Containers/List
    source: roast/S32-list/sort.t
    eval: <b a>.sort(-> $, $ { Same }), <d c>.sort(*.chars), [1.0, 1].sort.map(*.^name), <ff e>.sort(*.chars), <h g>.sort({ $^a leg $^b })
    is: b a d c Rat Int e ff g h
