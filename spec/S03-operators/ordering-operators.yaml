title: String and generic comparisons
section: S03/Chaining binary precedence
source: Language/operators
cases:
  - name: eq is true only for equal text
    source: Language/operators#infix eq
    features: ['operators.infix:<eq>']
    each:
      - { type: Str, values: '"Z\x[E9]", "a", "Ze\x[301]"' }
      - { type: str, values: '"ab", "abc", "ab"' }
      - { type: Any, values: '10, 9, 10.0' }
      - { type: Blob, values: 'Blob.new(1, 2), Blob.new(1, 3), Blob.new(1, 2)' }
    eval: my {{type}} ($low, $high, $same) = {{values}}; $low eq $high, $low eq $same, $high eq $same
    is: False True False
  - name: ne is true only for different text
    source: Language/operators#infix ne
    features: ['operators.infix:<ne>']
    each:
      - { type: Str, values: '"Z\x[E9]", "a", "Ze\x[301]"' }
      - { type: str, values: '"ab", "abc", "ab"' }
      - { type: Any, values: '10, 9, 10.0' }
      - { type: Blob, values: 'Blob.new(1, 2), Blob.new(1, 3), Blob.new(1, 2)' }
    eval: my {{type}} ($low, $high, $same) = {{values}}; $low ne $high, $low ne $same, $high ne $same
    is: True False True
  - name: lt is true only for earlier text
    source: Language/operators#infix lt
    features: ['operators.infix:<lt>']
    each:
      - { type: Str, values: '"Z\x[E9]", "a", "Ze\x[301]"' }
      - { type: str, values: '"ab", "abc", "ab"' }
      - { type: Any, values: '10, 9, 10.0' }
      - { type: Blob, values: 'Blob.new(1, 2), Blob.new(1, 3), Blob.new(1, 2)' }
    eval: my {{type}} ($low, $high, $same) = {{values}}; $low lt $high, $low lt $same, $high lt $same
    is: True False False
  - name: le is true unless the left text is later
    source: Language/operators#infix le
    features: ['operators.infix:<le>']
    each:
      - { type: Str, values: '"Z\x[E9]", "a", "Ze\x[301]"' }
      - { type: str, values: '"ab", "abc", "ab"' }
      - { type: Any, values: '10, 9, 10.0' }
      - { type: Blob, values: 'Blob.new(1, 2), Blob.new(1, 3), Blob.new(1, 2)' }
    eval: my {{type}} ($low, $high, $same) = {{values}}; $low le $high, $low le $same, $high le $same
    is: True True False
  - name: gt is true only for later text
    source: Language/operators#infix gt
    features: ['operators.infix:<gt>']
    each:
      - { type: Str, values: '"Z\x[E9]", "a", "Ze\x[301]"' }
      - { type: str, values: '"ab", "abc", "ab"' }
      - { type: Any, values: '10, 9, 10.0' }
      - { type: Blob, values: 'Blob.new(1, 2), Blob.new(1, 3), Blob.new(1, 2)' }
    eval: my {{type}} ($low, $high, $same) = {{values}}; $low gt $high, $low gt $same, $high gt $same
    is: False False True
  - name: ge is true unless the left text is earlier
    source: Language/operators#infix ge
    features: ['operators.infix:<ge>']
    each:
      - { type: Str, values: '"Z\x[E9]", "a", "Ze\x[301]"' }
      - { type: str, values: '"ab", "abc", "ab"' }
      - { type: Any, values: '10, 9, 10.0' }
      - { type: Blob, values: 'Blob.new(1, 2), Blob.new(1, 3), Blob.new(1, 2)' }
    eval: my {{type}} ($low, $high, $same) = {{values}}; $low ge $high, $low ge $same, $high ge $same
    is: False True True
  - name: ne collapses a junction, so that it means "equal to none"
    section: S03/Junctive operators
    source: Type/Junction
    features: ['operators.infix:<ne>']
    eval: '"a" ne ("a" | "b"), "c" ne ("a" | "b")'
    raku: (Bool::False, Bool::True)
  - name: the Unicode comparisons are the ASCII ones
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '⩵', want: False True False }
      - { op: '≠', want: True False True }
      - { op: '≤', want: True True False }
      - { op: '≥', want: False True True }
    eval: 1 {{op}} 2, 2 {{op}} 2.0, 3 {{op}} 2
    is: '{{want}}'
  - name: NaN is unequal to itself and in no order
    source: roast/S02-types/nan.t
    eval: NaN == NaN, NaN != NaN, NaN < 1, NaN >= 1, NaN <= NaN
    is: False True False False False
  - name: a negative native integer is below every unsigned one
    source: roast/S02-types/signed-unsigned-native.t
    eval: my int $i = -1; my uint $u = 18446744073709551615; $i == $u, $i < $u, $u > $i
    is: False True True
  - name: a large Int and a Rat are compared exactly
    source: Language/numerics
    features: ['operators.infix:«<»']
    eval: my $n = 10 ** 18; $n < $n + 0.5, $n + 0.5 < $n
    is: True False
  - name: a complex number equals a real one only with no imaginary part
    source: Language/operators#infix ==
    features: ['operators.infix:<==>']
    each:
      - { a: '<2+0i>', equal: 2, other: 3 }
      - { a: 2.5, equal: '<2.5+0i>', other: '<2.5+1i>' }
      - { a: '<1+2i>', equal: '<1+2i>', other: '<1-2i>' }
    eval: '{{a}} == {{equal}}, {{a}} == {{other}}'
    is: True False
  - name: before and after order by type, as cmp does
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: before, want: True False False }
      - { op: after, want: False True False }
    eval: 9 {{op}} 10, "9" {{op}} "10", 9 {{op}} 9
    is: '{{want}}'
  - name: leg orders the text of its operands
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix leg
    features: ['operators.infix:<leg>']
    each:
      - { type: Str, values: '"Z", "a"' }
      - { type: str, values: '"", "a"' }
      - { type: Int, values: '100, 20' }
    eval: my {{type}} ($low, $high) = {{values}}; $low leg $high, $low leg $low, $high leg $low
    raku: (Order::Less, Order::Same, Order::More)
  - name: the spaceship takes a complex number with no imaginary part
    section: S03/Nonchaining binary precedence
    source: roast/S32-num/complex.t
    features: ['operators.infix:«<=>»']
    eval: '<1+0i> <=> <2+0i>, <2+0i> <=> 2, 3 <=> <2+0i>'
    is: Less Same More
  - name: the spaceship refuses a number that is not real
    section: S03/Nonchaining binary precedence
    source: Type/X/Numeric/Real
    features: ['operators.infix:«<=>»']
    eval: (<1+1i> <=> 2).Str
    throws: { type: X::Numeric::Real, phase: run }
  - name: cmp orders two values of one type in that type's way
    section: S03/Nonchaining binary precedence
    source: S03/Comparison semantics
    features: ['operators.infix:<cmp>']
    each:
      - { low: 2 ** 64, high: 2 ** 64 + 1 }
      - { low: '-Inf', high: '-1e308' }
      - { low: 0.3, high: '<1/3>' }
      - { low: '"ab"', high: '"ab "' }
      - { low: '<1+9i>', high: '<2+0i>' }
      - { low: '<1+1i>', high: '<1+2i>' }
      - { low: 'Blob.new(1, 2)', high: 'Blob.new(1, 10)' }
      - { low: Instant.from-posix(9), high: Instant.from-posix(100) }
      - { low: '"a".NFC', high: '"b".NFC' }
      - { low: 'sub alpha { }', high: 'sub beta { }' }
      - { low: '"10"', high: '"9"' }
    eval: my ($low, $high) = {{low}}, {{high}}; $low cmp $high, $low cmp $low, $high cmp $low
    raku: (Order::Less, Order::Same, Order::More)
  - name: cmp orders native arrays element by element
    section: S03/Nonchaining binary precedence
    source: Type/List#infix cmp
    features: ['operators.infix:<cmp>']
    each:
      - { type: int, low: '1, 9', high: '1, 10' }
      - { type: uint, low: 1, high: '1, 0' }
      - { type: num, low: 9e0, high: 10e0 }
      - { type: str, low: '"10"', high: '"9"' }
    eval: my {{type}} @low = {{low}}; my {{type}} @high = {{high}}; @low cmp @high, @low cmp @low, @high cmp @low
    is: Less Same More
  - name: cmp orders values of different types
    section: S03/Nonchaining binary precedence
    source: roast/S03-operators/cmp.t
    features: ['operators.infix:<cmp>', 'Order.infix:<cmp>']
    each:
      - { low: 9, high: 10.5 }
      - { low: 9.5, high: 10e0 }
      - { low: 9, high: '<10+1i>' }
      - { low: 10, high: '"9"' }
      - { low: '-Inf', high: '"!"' }
      - { low: '"zzz"', high: Inf }
      - { low: '"alpha"', high: 'sub beta { }' }
      - { low: '"a".IO', high: '"b"' }
    eval: my ($low, $high) = {{low}}, {{high}}; $low cmp $high, $high cmp $low
    raku: (Order::Less, Order::More)
  - name: cmp orders native values
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix cmp
    features: ['operators.infix:<cmp>']
    each:
      - { type: int, values: '9, 10' }
      - { type: num, values: '9e0, 10e0' }
      - { type: str, values: '"10", "9"' }
    eval: my {{type}} ($low, $high) = {{values}}; $low cmp $high, $low cmp $low, $high cmp $low
    is: Less Same More
  - name: cmp finds equal numbers of different types the same
    section: S03/Nonchaining binary precedence
    source: Type/Order#infix cmp
    features: ['Order.infix:<cmp>']
    eval: 4 cmp 4.0, 4.0 cmp 4, 4e0 cmp 4, 4 cmp 4.5
    is: Same Same Same Less
  - name: an Order is minus one, zero or one
    section: S03/Nonchaining binary precedence
    source: Type/Order
    features: ['Order.infix:«<=>»']
    eval: '+(1 <=> 2.5), +(2.0 <=> 2), +(3e0 <=> 2), (1 <=> 2).^name'
    is: '-1 0 1 Order'
  - name: coll compares numbers and pairs by their text
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix coll
    features: ['operators.infix:<coll>']
    each:
      - { low: 100, high: 20 }
      - { low: (a => 1), high: (Z => 1) }
    eval: '{{low}} coll {{high}}, {{low}} coll {{low}}, {{high}} coll {{low}}'
    is: Less Same More
  - name: unicmp orders by letter before case and accent
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix unicmp
    features: ['operators.infix:<unicmp>']
    each:
      - { low: '"à"', high: '"B"' }
      - { low: 100, high: 20 }
      - { low: (a => 1), high: (Z => 1) }
    eval: '{{low}} unicmp {{high}}, {{low}} unicmp {{low}}, {{high}} unicmp {{low}}'
    is: Less Same More
