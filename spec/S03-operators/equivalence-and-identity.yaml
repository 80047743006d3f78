title: Equivalence, identity, nearness and extremes
section: S03/Chaining binary precedence
source: roast/S03-operators/minmax.t
cases:
  - name: eqv compares the contents of two values made apart
    source: Language/operators#infix eqv
    features: ['operators.infix:<eqv>']
    each:
      - { a: 2 ** 70, other: 2 ** 70 + 1 }
      - { a: NaN, other: 0e0 }
      - { a: 0e0, other: '-0e0' }
      - { a: '"a"', other: '"A"' }
      - { a: '<1>', other: '<01>' }
      - { a: '[1, [2]]', other: '[1, [2.0]]' }
      - { a: '%(a => [1])', other: '%(a => [2])' }
      - { a: a => 1, other: a => "1" }
      - { a: 1..3, other: 1..^4 }
      - { a: set(1), other: set(2) }
      - { a: 'bag(1, 1)', other: bag(1) }
      - { a: Buf.new(1), other: Buf.new(2) }
      - { a: '\(1, :a)', other: '\(1, :!a)' }
      - { a: v1.2, other: v1.3 }
      - { a: DateTime.new(5), other: DateTime.new(6) }
      - { a: '"ab".match(/a/)', other: '"ab".match(/b/)' }
      - { a: ':(Int $a)', other: ':(Str $a)' }
      - { a: ':(Int $a).params[0]', other: ':(Int $a?).params[0]' }
      - { a: 1.WHICH, other: 2.WHICH }
      - { a: '"a".NFC', other: '"b".NFC' }
      - { a: Int, other: Str }
      - { a: Mu, other: Any }
    eval: ({{a}}) eqv ({{a}}), ({{a}}) eqv ({{other}})
    raku: (Bool::True, Bool::False)
  - name: values of different types are never equivalent
    source: Language/operators#infix eqv
    features: ['operators.infix:<eqv>']
    each:
      - { a: 1, b: True }
      - { a: 1, b: '<1>' }
      - { a: 0.5, b: 'FatRat.new(1, 2)' }
      - { a: '1, 2', b: '(1, 2).Seq' }
      - { a: '%(a => 1)', b: 'Map.new("a", 1)' }
      - { a: set(1), b: SetHash.new(1) }
      - { a: '[1]', b: 'Array[Int].new(1)' }
      - { a: Int, b: 0 }
      - { a: Mu, b: 0 }
    eval: ({{a}}) eqv ({{b}}), ({{b}}) eqv ({{a}}), ({{b}}) eqv ({{b}})
    is: False False True
  - name: eqv disregards an item container
    source: roast/S03-operators/eqv.t
    features: ['operators.infix:<eqv>']
    eval: $(1, 2) eqv (1, 2), $(1, 2) eqv (2, 1)
    is: True False
  - name: eqv tells a lazy list from one that is not, without iterating
    source: Language/operators#infix eqv
    features: ['operators.infix:<eqv>']
    eval: (1 ... *) eqv (1 ... 3), (1 ... *) eqv (1 ... *).List, (1 ... 3) eqv (1 ... 3)
    is: False False True
  - name: eqv refuses two lazy lists of one type
    source: Language/operators#infix eqv
    features: ['operators.infix:<eqv>']
    eval: (1 ... *) eqv (1 ... *)
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: native values are identical and equivalent when they are equal
    source: Language/numerics#Auto-boxing
    features: ['operators.infix:<{{op}}>']
    each:
      - { type: int, values: '-1, -1, 1', op: eqv }
      - { type: uint, values: '1, 1, 2', op: eqv }
      - { type: int, values: '-1, -1, 1', op: '===' }
      - { type: uint, values: '1, 1, 2', op: '===' }
      - { type: num, values: '0e0, 0e0, -0e0', op: '===' }
      - { type: str, values: '"a", "a", "b"', op: '===' }
    eval: my {{type}} ($a, $b, $c) = {{values}}; $a {{op}} $b, $a {{op}} $c
    is: True False
  - name: values of a value type are identical when type and contents agree
    source: roast/S03-operators/value_equivalence.t
    features: ['operators.infix:<===>']
    each:
      - { a: 2 ** 70, other: 2 ** 71 }
      - { a: 1, other: True }
      - { a: NaN, other: Inf }
      - { a: 0.5, other: 'FatRat.new(1, 2)' }
      - { a: '<1+2i>', other: '<1-2i>' }
      - { a: '"1"', other: '<1>' }
      - { a: Less, other: More }
      - { a: '<1>', other: '<01>' }
      - { a: '<1.5>', other: '<1.50>' }
      - { a: '<1e0>', other: '<10e-1>' }
      - { a: '< 1+2i >', other: '< 1.0+2i >' }
      - { a: 'set(1, 2)', other: set(1) }
      - { a: 'Date.new(2020, 1, 1)', other: 'Date.new(2020, 1, 2)' }
      - { a: Int, other: Any }
    eval: ({{a}}) === ({{a}}), ({{a}}) === ({{other}})
    raku: (Bool::True, Bool::False)
  - name: a mutable object is identical only to itself
    source: roast/S03-operators/value_equivalence.t
    features: ['operators.infix:<===>']
    each:
      - { make: '[]' }
      - { make: '%()' }
      - { make: Buf.new(1) }
      - { make: SetHash.new }
    eval: my ($a, $b) = ({{make}}) xx 2; my $c = $a; $a === $b, $a === $c
    is: False True
  - name: the Unicode identity operator compares type and value
    source: Language/operators#infix ⩶
    features: ['operators.infix:<⩶>']
    eval: 1 ⩶ 1, 1 ⩶ 1.0
    is: True False
  - name: container identity follows binding and not assignment
    source: roast/S03-operators/identity.t
    features: ['operators.infix:<=:=>']
    each:
      - { code: 'my @a = 1, 1; my $x := @a[0]; $x =:= @a[0], $x =:= @a[1]' }
      - { code: 'my %h = a => 1, b => 1; %h<c> := %h<a>; %h<c> =:= %h<a>, %h<c> =:= %h<b>' }
      - { code: 'my @a = 1; my @b := @a; my @c = @a; @b =:= @a, @c =:= @a' }
      - { code: 'my $x = 1; (-> \raw { raw =:= $x })($x), (-> $c is copy { $c =:= $x })($x)' }
      - { code: 'my $x = [1]; my $y = $x; $x<> =:= $y<>, $x =:= $y' }
    eval: '{{code}}'
    is: True False
  - name: approximate equality allows a relative difference of one part in a quadrillion
    source: Language/operators#infix =~=
    features: ['operators.infix:<=~=>']
    each:
      - { a: 0.3e0, near: 0.1e0 + 0.2e0, far: 0.3001e0 }
      - { a: 10 ** 20, near: 10 ** 20 + 1, far: 10 ** 20 + 10 ** 6 }
      - { a: 0, near: 1e-16, far: 1e-14 }
      - { a: Inf, near: Inf, far: '-Inf' }
      - { a: '-Inf', near: '-Inf', far: 0 }
      - { a: '<1+1i>', near: '<1+1i>', far: '<1+2i>' }
      - { a: '<1+0i>', near: 1, far: 2 }
      - { a: 1, near: '<1+0i>', far: '<1+1i>' }
    eval: '{{a}} =~= {{near}}, {{a}} =~= {{far}}'
    is: True False
  - name: the tolerance of approximate equality is dynamic
    source: Language/operators#infix ≅
    features: ['operators.infix:<≅>']
    eval: my $*TOLERANCE = 0.1; 100 ≅ 105, 100 ≅ 120
    is: True False
  - name: infix min gives the smaller operand in the order of cmp
    section: S03/Tight or precedence
    features: ['operators.infix:<min>']
    each:
      - { type: Int, values: '9, 10', best: 9 }
      - { type: Str, values: '"9", "10"', best: '"10"' }
      - { type: Num, values: '9e0, 10e0', best: 9e0 }
      - { type: Real, values: '9.5, 10', best: 9.5 }
      - { type: int, values: '9, 10', best: 9 }
      - { type: num, values: '9e0, 10e0', best: 9e0 }
    eval: my {{type}} ($a, $b) = {{values}}; $a min $b, $b min $a
    raku: ({{best}}, {{best}})
  - name: infix min passes over an undefined operand
    section: S03/Tight or precedence
    features: ['operators.infix:<min>']
    eval: '-5 min Int, Any min 5'
    raku: (-5, 5)
  - name: a chain of min looks at every operand
    section: S03/Tight or precedence
    features: ['operators.infix:<min>']
    eval: 9.75 min 10 min 9.5 min 9, 10 min 9.5 min 8 min 9.75
    raku: (9, 8)
  - name: infix max gives the larger operand in the order of cmp
    section: S03/Tight or precedence
    features: ['operators.infix:<max>']
    each:
      - { type: Int, values: '9, 10', best: 10 }
      - { type: Str, values: '"9", "10"', best: '"9"' }
      - { type: Num, values: '9e0, 10e0', best: 10e0 }
      - { type: Real, values: '9.5, 10', best: 10 }
      - { type: int, values: '9, 10', best: 10 }
      - { type: num, values: '9e0, 10e0', best: 10e0 }
    eval: my {{type}} ($a, $b) = {{values}}; $a max $b, $b max $a
    raku: ({{best}}, {{best}})
  - name: infix max passes over an undefined operand
    section: S03/Tight or precedence
    features: ['operators.infix:<max>']
    eval: '-5 max Int, Any max -6'
    raku: (-5, -6)
  - name: a chain of max looks at every operand
    section: S03/Tight or precedence
    features: ['operators.infix:<max>']
    eval: 9.75 max 9 max 9.5 max 10, 9 max 9.5 max 11 max 9.75
    raku: (10, 11)
  - name: a tie between extremes goes to the left operand
    section: S03/Tight or precedence
    source: 'Language/operators#infix {{op}}'
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: min }
      - { op: max }
    eval: 0 {{op}} False, False {{op}} 0
    raku: (0, Bool::False)
  - name: minmax gives the Range that spans all of its operands
    section: S03/List infix precedence
    source: Language/operators#infix minmax
    features: ['operators.infix:<minmax>']
    each:
      - { a: 8, b: 2, want: 2..8 }
      - { a: '(5, 9)', b: '(7, 1)', want: 1..9 }
      - { a: '"10"', b: '"9"', want: '"10".."9"' }
      - { a: (2..4), b: (3..8), want: 2..8 }
    eval: '{{a}} minmax {{b}}'
    raku: '{{want}}'
  - name: a caret excludes the end of the Range that it stands at
    section: S03/Nonchaining binary precedence
    source: Language/operators
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '..', want: '((1, 2, 3, 4), ("a", "b", "c", "d"))' }
      - { op: '^..', want: '((2, 3, 4), ("b", "c", "d"))' }
      - { op: '..^', want: '((1, 2, 3), ("a", "b", "c"))' }
      - { op: '^..^', want: '((2, 3), ("b", "c"))' }
    eval: (1 {{op}} 4).List, ("a" {{op}} "d").List
    raku: '{{want}}'
  - name: but mixes one role or several into an object or a type
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix but
    features: ['operators.infix:<but>']
    each:
      - { code: Peg.new but Ay, want: True True False True }
      - { code: 'Peg.new but (Ay, Be)', want: True True True True }
      - { code: Peg but Be, want: False False True True }
      - { code: 'Peg but (Ay, Be)', want: False True True True }
    setup: role Ay { has $.a = 1 }; role Be { method b { 2 } }; class Peg { }
    eval: my $r = {{code}}; $r.defined, $r ~~ Ay, $r ~~ Be, $r ~~ Peg
    is: '{{want}}'
  - name: does gives back the very object that it mixes into
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix does
    features: ['operators.infix:<does>']
    each:
      - { roles: Be, want: True False True }
      - { roles: '(Ay, Be)', want: True True True }
      - { roles: Ay(7), want: True True False }
    setup: role Ay { has $.a }; role Be { }; class Peg { }
    eval: my $peg = Peg.new; my $r = $peg does {{roles}}; $r === $peg, $r ~~ Ay, $r ~~ Be
    is: '{{want}}'
  - name: does refuses a type object when it is given several roles
    section: S03/Nonchaining binary precedence
    source: Type/X/Does/TypeObject
    features: ['operators.infix:<does>']
    setup: role Ay { }; role Be { }; class Peg { }
    eval: Peg does (Ay, Be)
    throws: { type: X::Does::TypeObject, phase: run }
