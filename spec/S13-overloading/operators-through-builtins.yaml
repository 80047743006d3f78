title: Overloaded operators reached in other ways
section: S13/Fallbacks
source: roast/S13-overloading/metaoperators.t
setup: class N { has $.n }
cases:
  - name: an overloaded infix is used by the metaoperators on lists
    eval: |
      multi infix:<+>(N $x, N $y) { $x.n * 10 + $y.n }
      my ($a, $b) = N.new(n => 1), N.new(n => 2);
      (($a,) Z+ ($b,)), ($a, $b) >>+<< ($b, $a), ([\+] $a, $b)[1]
    is: 12 12 21 12
  - name: an overloaded infix is used by its name and by a WhateverCode
    source: Language/functions#Defining operators
    eval: |
      multi infix:<+>(N $x, N $y) { $x.n * 10 + $y.n }
      my ($a, $b) = N.new(n => 1), N.new(n => 2);
      infix:<+>($a, $b), &[+]($b, $a), (* + $b)($b)
    is: 12 21 22
  - name: the negated form of an overloaded comparison is its opposite
    source: S13/Fallbacks
    eval: |
      multi infix:<eqv>(N $x, N $y) { $x.n % 2 == $y.n % 2 }
      N.new(n => 1) !eqv N.new(n => 3), N.new(n => 1) !eqv N.new(n => 2)
    is: False True
  - name: an overloaded comparison still chains
    source: Language/functions#Defining operators
    eval: |
      multi infix:«<»(N $x, N $y) { $x.n < $y.n }
      my ($a, $b, $c) = (1, 2, 3).map({ N.new(n => $_) });
      $a < $b < $c, $a < $c < $b
    is: True False
  - name: an overloaded cmp orders a sort that is given it
    source: Type/List#routine sort
    eval: |
      multi infix:<cmp>(N $x, N $y) { $y.n <=> $x.n }
      (1, 3, 2).map({ N.new(n => $_) }).sort(&infix:<cmp>).map(*.n)
    is: 3 2 1
  - name: a candidate for a built-in {{kind}} leaves the others in place
    section: S13/Multiple dispatch
    source: Language/functions#Defining operators
    each:
      - { kind: prefix, decl: prefix:<->(N $x), use: "-$o, -1", want: mine -1 }
      - { kind: postfix, decl: postfix:<++>(N $x), use: "$o++, (my $i = 1)++", want: mine 1 }
      - { kind: subscript, decl: "postcircumfix:<[ ]>(N $x, $i)", use: "$o[0], (4, 5)[1]", want: mine 5 }
      - { kind: hash subscript, decl: "postcircumfix:<{ }>(N $x, $k)", use: "$o{1}, $o<a>, %(a => 2)<a>", want: mine mine 2 }
    eval: |
      multi {{decl}} { 'mine' }
      my $o = N.new;
      {{use}}
    is: "{{want}}"
  - name: an overloaded operator keeps the precedence of the built-in one
    section: S13/Multiple dispatch
    source: Language/functions#Defining operators
    eval: |
      multi infix:<*>(N $x, Int $y) { $x.n * $y }
      1 + N.new(n => 2) * 3
    is: 7
  - name: an overload for a role applies to a built-in value that has it mixed in
    section: S13/Multiple dispatch
    source: Language/functions#Defining operators
    eval: |
      role Loud { }
      multi infix:<~>(Str $x where Loud, Str $y) { $x.uc }
      my $text = 'a' but Loud;
      $text ~ 'b', 'a' ~ 'b'
    is: A ab
  - name: an overload for an enum beats the candidate for its base type
    section: S13/Multiple dispatch
    source: Language/functions#Defining operators
    eval: |
      enum Gear <Low High>;
      multi infix:<+>(Gear:D $x, Gear:D $y) { 'gears' }
      High + High, High + 1
    is: gears 2
