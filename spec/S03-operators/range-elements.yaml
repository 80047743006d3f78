title: The elements of a range
section: S03/Range and RangeIter semantics
source: Type/Range
timeout: 30
cases:
  - name: two carets leave out both ends of a range of neighbours or of fractions
    source: Type/Range#method list
    features: [Range.list]
    each:
      - { code: (2^..^3).list, want: () }
      - { code: (-1.5^..^1.5).list, want: '(-0.5, 0.5)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the elements of a range have the type of its start
    source: Type/Range#method list
    features: [Range.list]
    each:
      - { code: (1..2.5).list, want: '(1, 2)' }
      - { code: (1.0..2).list, want: '(1.0, 2.0)' }
      - { code: (1e0..2).list, want: '(1e0, 2e0)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a range of integers may cross the size of a machine word
    features: [Range.list]
    each:
      - { code: (2**63 - 1 .. 2**63).list, want: '(9223372036854775807, 9223372036854775808)' }
      - { code: (-2**64 ..^ -2**64 + 1).list, want: '(-18446744073709551616,)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a range of single characters goes through the code points
    source: roast/S03-operators/range.t
    features: [Range.list]
    each:
      - { code: ('Y'..'b').list.join, want: 'YZ[\]^_`ab' }
      - { code: ('α'..'γ').list.join, want: αβγ }
      - { code: ('8'..'9').list.raku, want: '("8", "9")' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a string or a list after a numeric start is taken as a number
    source: roast/S03-operators/range.t
    each:
      - { code: (1..'3').list, want: 1 2 3 }
      - { code: my @a = <a b>; (1..@a).list, want: 1 2 }
      - { code: my @a = <a b>; (^@a).list, want: 0 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a range keeps the values that its variables had
    source: roast/S03-operators/range.t
    eval: my $n = 2; my $r = 1..$n; $n = 9; $r.list
    is: 1 2
  - name: new takes the exclusions as named arguments
    source: Type/Range#method new
    features: [Range.new]
    each:
      - { code: 'Range.new(1, 4)', want: 1..4 }
      - { code: 'Range.new(1, 4, :excludes-min)', want: 1^..4 }
      - { code: "Range.new('a', 'c', :excludes-max)", want: '"a"..^"c"' }
      - { code: 'Range.new(*, 4)', want: '-Inf..4' }
      - { code: 'Range.new(1, *)', want: 1..Inf }
      - { code: 'Range.new(*, *)', want: '-Inf..Inf' }
      - { code: 'Range.new(0.5, 2)', want: 0.5..2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: elems counts the values that a range would give
    source: Type/Range#method elems
    features: [Range.elems]
    each:
      - { code: (2^..^9).elems, want: 6 }
      - { code: (0.5..3).elems, want: 3 }
      - { code: ('a'..'e').elems, want: 5 }
      - { code: (3..^3).elems, want: 0 }
      - { code: (-2**64..2**64).elems, want: 36893488147419103233 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an endless range cannot be counted
    source: Type/Range#method elems
    features: [Range.elems]
    eval: (1..*).elems
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a range as a number is its count of elements
    source: roast/S02-types/range.t
    eval: (3..7).Numeric, (3..^7).Int, (3^..7).Num, ("a".."c").Int
    raku: (5, 4, 4e0, 3)
  - name: a range is indexed without being walked
    source: Type/Range#method AT-POS
    features: [Range.AT-POS]
    each:
      - { code: (5^..9).AT-POS(0), want: 6 }
      - { code: (1..*).AT-POS(10**6), want: 1000001 }
      - { code: (0.5..9).AT-POS(2), want: 2.5 }
      - { code: my int $i = 1; ('a'..'c').AT-POS($i), want: '"b"' }
      - { code: (5..^7).AT-POS(2), want: Nil }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: only the indices of its elements exist in a range
    source: Type/Range#method EXISTS-POS
    features: [Range.EXISTS-POS]
    each:
      - { code: '(5..^8).EXISTS-POS(2), (5..^8).EXISTS-POS(3)' }
      - { code: 'my int $i = 0; (5..5).EXISTS-POS($i), (5..4).EXISTS-POS($i)' }
    eval: '{{code}}'
    is: True False
  - name: flat gives the elements of a range as a Seq
    source: Type/Range#method flat
    features: [Range.flat]
    eval: (4..6).flat
    raku: (4, 5, 6).Seq
  - name: reverse gives the same elements from the other end
    source: Type/Range#method reverse
    features: [Range.reverse]
    each:
      - { code: (1^..^5).reverse, want: '(4, 3, 2).Seq' }
      - { code: ('a'..^'d').reverse, want: '("c", "b", "a").Seq' }
      - { code: (3..1).reverse, want: ().Seq }
      - { code: (2**64 .. 2**64 + 1).reverse, want: '(18446744073709551617, 18446744073709551616).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the sum of a range respects its exclusions and may be huge
    source: Type/Range#method sum
    features: [Range.sum]
    each:
      - { code: (1^..^5).sum, want: 9 }
      - { code: (-3..2).sum, want: '-3' }
      - { code: (5..1).sum, want: 0 }
      - { code: (0.5..3).sum, want: 4.5 }
      - { code: (1..10**20).sum, want: 5000000000000000000050000000000000000000 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: pick draws different elements of a range
    source: Type/Range#method pick
    features: [Range.pick]
    each:
      - { code: (4^..^6).pick, want: 5 }
      - { code: (4..6).pick(*).sort, want: '(4, 5, 6).Seq' }
      - { code: ('a'..'b').pick(5).sort, want: '("a", "b").Seq' }
      - { code: (4..4).pick(1), want: '(4,).Seq' }
      - { code: (2**70 .. 2**70).pick, want: 1180591620717411303424 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: roll draws elements of a range again and again
    source: Type/Range#method roll
    features: [Range.roll]
    each:
      - { code: (4^..^6).roll, want: 5 }
      - { code: (4..4).roll(2), want: '(4, 4).Seq' }
      - { code: "('a'..'a').roll(*)[^2]", want: '("a", "a")' }
      - { code: (5..4).roll, want: Nil }
      - { code: (4..6).roll(200).unique.sort, want: '(4, 5, 6).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: rand gives a Num between the ends
    source: Type/Range#method rand
    features: [Range.rand]
    eval: my @drawn = (40..43).rand xx 400; @drawn.map(*.floor).unique.sort, @drawn[0].^name
    is: 40 41 42 Num
  - name: fmt formats each element of a range
    source: Type/Range#method fmt
    features: [Range.fmt]
    eval: (9..11).fmt('%02x', ':')
    is: 09:0a:0b
  - name: a range is its elements as a string and its ends as a gist
    source: roast/S02-types/range.t
    each:
      - { code: '(1..^4).Str, (1..^4).gist', want: 1 2 3 1..^4 }
      - { code: "('a'..'c').Str, ('a'..'c').gist", want: a b c "a".."c" }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a range cannot be changed
    source: roast/S02-types/range.t
    each:
      - { call: push(4), error: X::Immutable }
      - { call: shift, error: X::Immutable }
      - { call: min = 0, error: X::Assignment::RO }
    eval: my $r = 1..3; $r.{{call}}
    throws: { type: '{{error}}', phase: run }
