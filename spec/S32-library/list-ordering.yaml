title: Sorting, extremes and reductions
section: S32::Containers/List
source: Type/List
cases:
  - name: sort compares numbers as numbers and strings as strings
    source: Type/List#routine sort
    features: [List.sort]
    each:
      - { code: '(10, 9, 1.5, -2e0).sort', want: '(-2e0, 1.5, 9, 10).Seq' }
      - { code: "('10', '9', 'B', 'a').sort", want: '("10", "9", "B", "a").Seq' }
      - { code: '(2**64 + 1, Inf, 2**64, -Inf).sort', want: '(-Inf, 18446744073709551616, 18446744073709551617, Inf).Seq' }
      - { code: ().sort, want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: code with two parameters is the comparator of a sort
    source: Type/List#routine sort
    features: [List.sort]
    each:
      - { code: '(9, 10, 2).sort({ $^b <=> $^a })', want: '(10, 9, 2).Seq' }
      - { code: '(9, 10, 2).sort(&[leg])', want: '(10, 2, 9).Seq' }
      - { code: 'sort({ $^a.abs <=> $^b.abs }, (-3, 2, -1))', want: '(-1, 2, -3).Seq' }
      - { code: 'sort({ $^a.abs <=> $^b.abs }, -3, 2, -1)', want: '(-1, 2, -3).Seq' }
      - { code: '(1, 2).sort(-> $a, $b { $b <=> $a })', want: '(2, 1).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a sort key that is a list breaks ties with its later values
    source: Type/List#routine sort
    features: [List.sort]
    each:
      - { code: '<bb c aa a>.sort({ .chars, $_ })', want: a c aa bb }
      - { code: '<b10 a2 b9>.sort({ .substr(0, 1), +.substr(1) })', want: a2 b9 b10 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a sort key is computed once for each element
    source: Type/List#routine sort
    features: [List.sort]
    eval: my $n = 0; (4, 2, 5, 1, 3).sort({ $n++; -$_ }).join, $n
    is: 54321 5
  - name: a sort by comparator keeps ties in their order
    source: roast/S32-list/sort.t
    features: [List.sort]
    eval: <b2 a1 b1 a2>.sort({ $^a.ord <=> $^b.ord })
    is: a1 a2 b2 b1
  - name: sort changes an array only through an assignment
    source: Type/List#routine sort
    features: [List.sort]
    eval: my @a = 2, 1; my @b = sort @a; my $before = @a.join; @a .= sort; $before, @a.join, @b.join
    is: 21 12 12
  - name: sort gives the indices in sorted order under the k adverb
    source: Type/List#routine sort
    features: [List.sort]
    eval: <c a b>.sort(:k).List
    raku: (1, 2, 0)
  - name: collate orders letters before it looks at case and accents
    source: Type/Any#method collate
    features: [Any.collate]
    eval: <b É a e Z>.collate
    is: a b e É Z
  - name: reverse turns the top level around
    source: Type/List#routine reverse
    features: [List.reverse]
    each:
      - { code: '(1, (2, 3), 4).reverse', want: '(4, (2, 3), 1).Seq' }
      - { code: 'reverse(1, 2, 3)', want: '(3, 2, 1).Seq' }
      - { code: ().reverse, want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: rotate goes round as often as it must
    source: Type/List#routine rotate
    features: [List.rotate]
    each:
      - { code: '(1, 2, 3).rotate', want: '(2, 3, 1).Seq' }
      - { code: '(1, 2, 3).rotate(7)', want: '(2, 3, 1).Seq' }
      - { code: '(1, 2, 3).rotate(-4)', want: '(3, 1, 2).Seq' }
      - { code: 'rotate([1, 2, 3], 3)', want: '(1, 2, 3).Seq' }
      - { code: ().rotate(2), want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: min and max compare with cmp
    source: Type/Any
    features: ['Any.{{method}}']
    each:
      - { values: '10, 9, 11.5', method: min, want: 9 }
      - { values: '10, 9, 11.5', method: max, want: 11.5 }
      - { values: "'10', '9'", method: max, want: '"9"' }
      - { values: '2**53, 2**53 + 1', method: max, want: 9007199254740993 }
      - { values: 'a => 9, a => 10', method: min, want: ':a(9)' }
    eval: ({{values}}).{{method}}
    raku: '{{want}}'
  - name: min and max pass over undefined values
    source: roast/S02-types/array_extending.t
    features: ['Any.{{method}}']
    each:
      - { method: min, want: 3 }
      - { method: max, want: 5 }
      - { method: minmax, want: 3..5 }
    eval: (Int, 5, Any, 3).{{method}}
    raku: '{{want}}'
  - name: the extremes of nothing are the infinities
    source: S03/Reduction operators
    features: ['Any.{{method}}']
    each:
      - { method: min, want: Inf }
      - { method: max, want: '-Inf' }
      - { method: minmax, want: Inf..-Inf }
    eval: ().{{method}}
    raku: '{{want}}'
  - name: the subs for extremes take their key as a named argument
    source: Type/Any
    features: ['Any.{{routine}}']
    each:
      - { routine: min, want: '(2, -9)' }
      - { routine: max, want: '(-9, 5)' }
      - { routine: minmax, want: '(2..-9, -9..5)' }
    eval: '{{routine}}(-9, 2, 5, :by(&abs)), {{routine}}([-9, 2, 5])'
    raku: '{{want}}'
  - name: code with two parameters is the comparator for an extreme
    source: Type/Any#routine min
    features: ['Any.{{method}}']
    each:
      - { method: min, want: 10 }
      - { method: max, want: 9 }
      - { method: minmax, want: 10..9 }
    eval: (9, 10, 2).{{method}}(&[leg])
    raku: '{{want}}'
  - name: of several equal extremes the first is returned
    basis: observed
    features: ['Any.{{method}}']
    each:
      - { method: min, want: a }
      - { method: max, want: bb }
    eval: <bb a cc d>.{{method}}(*.chars)
    is: '{{want}}'
  - name: an adverb makes min and max report every place of the extreme
    source: Type/Any#routine min
    features: ['Any.{{method}}']
    each:
      - { method: min, want: '((1, 3), (3, 3), (1, 3), (1 => 3,))' }
      - { method: max, want: '((0, 2), (5, 5), (0, 5), (0 => 5,))' }
    eval: (5, 3, 5, 3).{{method}}(:k), (5, 3, 5, 3).{{method}}(:v), (5, 3).{{method}}(:kv), (5, 3).{{method}}(:p)
    raku: '{{want}}'
  - name: minpairs and maxpairs give every pair with the extreme value
    source: Type/Any
    features: ['Any.{{method}}']
    each:
      - { source: '(5, 3, 5, 3)', method: minpairs, want: (1 => 3 3 => 3) }
      - { source: '(5, 3, 5, 3)', method: maxpairs, want: (0 => 5 2 => 5) }
      - { source: '%(a => 2, b => 9, c => 9)', method: maxpairs, want: (b => 9 c => 9) }
      - { source: (), method: minpairs, want: () }
    eval: '{{source}}.{{method}}.sort.gist'
    is: '{{want}}'
  - name: sum adds its elements as numbers
    source: Type/List#routine sum
    features: [List.sum]
    each:
      - { code: ().sum, want: 0 }
      - { code: "(1, '0x10', True).sum", want: 18 }
      - { code: '(1/3, 1/6).sum', want: 0.5 }
      - { code: '(2**63, 2**63).sum', want: 18446744073709551616 }
      - { code: 'sum(1, 2e0)', want: 3e0 }
      - { code: '(1, (7, 8)).sum', want: 3 }
      - { code: '(1, 1i).sum', want: <1+1i> }
      - { code: '(<0.5>, <1>).sum', want: 1.5 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: sum fails on an element that is not a number
    source: Type/List#routine sum
    features: [List.sum]
    eval: (1, 'oak').sum
    throws: { type: X::Str::Numeric, phase: run }
  - name: a junction among the elements makes a junction of the result
    features: ['List.{{method}}']
    each:
      - { method: sum, hit: 7 }
      - { method: join, hit: 25 }
    eval: my $j = (1 | 2, 5).{{method}}; $j.^name, so($j == {{hit}}), so($j == 8)
    is: Junction True False
  - name: reduce follows the associativity of an operator
    source: Type/List#routine reduce
    features: [List.reduce]
    each:
      - { code: '(2, 3, 2).reduce(&[**])', want: 512 }
      - { code: '(9, 3, 2).reduce(&[-])', want: 4 }
      - { code: 'reduce(&[<], 1, 3, 2)', want: False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: reduce of nothing is the identity of the operator
    source: Type/List#routine reduce
    features: [List.reduce]
    each:
      - { operator: +, want: 0 }
      - { operator: '*', want: 1 }
      - { operator: '~', want: '""' }
    eval: ().reduce(&[{{operator}}])
    raku: '{{want}}'
  - name: reduce of one element does not call its block
    source: Type/List#routine reduce
    features: [List.reduce]
    eval: (7,).reduce(-> $a, $b { die })
    raku: 7
  - name: last ends a reduction with the result so far
    source: Type/List#routine reduce
    features: [List.reduce]
    eval: (1..9).reduce({ last if $^b > 3; $^a + $^b })
    is: 6
  - name: a right-associative operator produces from the right
    source: Type/List#routine produce
    features: [List.produce]
    each:
      - { code: '(2, 3, 2).produce(&[**])', want: '(2, 9, 512).Seq' }
      - { code: 'produce(&[**], (3, 2))', want: '(2, 9).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: are finds the narrowest type that all elements have
    source: Type/Any#method are
    features: [Any.are]
    each:
      - { code: '(1, 2).are', want: Int }
      - { code: '(1, 2.5).are', want: Real }
      - { code: "(1, 'a').are", want: Cool }
      - { code: 7.are, want: Int }
      - { code: ().are, want: Nil }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: lists compare by their first difference and then by length
    source: Type/List#infix cmp
    features: [List.infix:<cmp>]
    each:
      - { code: '(1, 10) cmp (1, 9)', want: More }
      - { code: '(1, 2) cmp (1, 2, 0)', want: Less }
      - { code: '(2,) cmp (1, 9)', want: More }
      - { code: '[1, (2, 3)] cmp [1, (2, 3)]', want: Same }
      - { code: '() cmp (0,)', want: Less }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a list matches another element by element
    source: Type/List#method ACCEPTS
    features: [List.ACCEPTS]
    each:
      - { pattern: 'Int, Int, Int', want: False }
      - { pattern: "1, 'a', 3", want: True }
      - { pattern: 'Int, /a/, 2..4', want: True }
      - { pattern: "1, 'a'", want: False }
      - { pattern: "1, 'a', 3, 4", want: False }
    eval: ({{pattern}}).ACCEPTS((1, 'a', 3)), (1, 'a', 3) ~~ ({{pattern}})
    is: '{{want}} {{want}}'
  - name: a double star in a list pattern matches any run, even an empty one
    source: Type/List#method ACCEPTS
    features: [List.ACCEPTS]
    each:
      - { pattern: '1, 2, 3, **', want: True }
      - { pattern: '1, **, 2, **', want: True }
      - { pattern: '**, 2', want: False }
    eval: ({{pattern}}).ACCEPTS((1, 2, 3)), (1, 2, 3) ~~ ({{pattern}})
    is: '{{want}} {{want}}'
  - name: a lazy list matches only itself
    source: Type/List#method ACCEPTS
    features: [List.ACCEPTS]
    eval: my @a = 1..*; my @b = 1..*; @a.ACCEPTS(@a), @a.ACCEPTS(@b)
    is: True False
