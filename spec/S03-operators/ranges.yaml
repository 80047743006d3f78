title: Ranges
section: S03/Range and RangeIter semantics
cases:
  - name: int-bounds accounts for excluded ends and bounds does not
    features: [Range.bounds, Range.int-bounds]
    eval: (2^..^7).bounds, (2^..^7).int-bounds
    is: 2 7 3 6
  - name: a range steps by one from its start
    features: [Range.list]
    eval: (0.5..3).list, ("x" .. "z").list
    is: 0.5 1.5 2.5 x y z
  - name: a range never counts down, but it can be reversed
    features: [Range.elems, Range.reverse]
    eval: (4..1).elems, (1..^4).reverse
    is: 0 3 2 1
  - name: a range accepts any number or range between its ends
    features: [Range.ACCEPTS]
    eval: my $r = 1..^5; $r.ACCEPTS(4.9), $r.ACCEPTS(5), $r.ACCEPTS(2..3), $r.ACCEPTS(2..8)
    is: True False True False
  - name: a star leaves a range open at that end
    features: [Range.infinite, Range.min, Range.max]
    eval: (3..*).max, (*..3).min, (3..*).infinite, (3..9).infinite
    is: Inf -Inf True False
  - name: arithmetic shifts and scales the endpoints
    features: ['Range.infix:<+>', 'Range.infix:<*>']
    eval: ((2..4) + 10).bounds, ((2..4) * 3).bounds
    is: 12 14 6 12
  - name: a prefix caret counts from zero up to its operand
    section: S03/Unary ranges
    eval: (^3).list, (^3).max
    is: 0 1 2 3
  - name: a range with computed stars slices from the end
    section: S03/Auto-priming of ranges
    eval: <a b c d e>[*-3 .. *-2]
    is: c d
