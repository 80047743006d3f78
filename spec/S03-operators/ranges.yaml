title: Ranges
section: S03/Range and RangeIter semantics
cases:
  - name: bounds gives the endpoints whether or not they are excluded
    id: int-bounds-accounts-for-excluded-ends-and-bounds-does-not
    section: S32::Containers/Range/Methods
    source: Type/Range#method bounds
    features: [Range.bounds]
    eval: (2^..^7).bounds
    raku: (2, 7)
  - name: a range steps by one from its start
    source: Type/Range
    features: [Range.list]
    eval: (0.5..3).list, ("x" .. "z").list
    is: 0.5 1.5 2.5 x y z
  - name: a range never counts down
    id: a-range-never-counts-down-but-it-can-be-reversed
    source: Type/Range#method elems
    features: [Range.elems]
    eval: (4..1).elems, (1..4).elems
    is: 0 4
  - name: a range accepts any number or range between its ends
    source: Type/Range#method ACCEPTS
    features: [Range.ACCEPTS]
    eval: my $r = 1..^5; $r.ACCEPTS(FatRat.new(9, 2)), $r.ACCEPTS(Inf), $r.ACCEPTS(1.5..4.5), $r.ACCEPTS(0.5..4.5)
    is: True False True False
  - name: a star leaves a range open at that end
    source: Type/Range#method infinite
    features: [Range.infinite]
    eval: (3..*).infinite, (*..3).infinite, (3..9).infinite
    is: True True False
  - name: arithmetic on a range gives a range of the same step
    id: arithmetic-shifts-and-scales-the-endpoints
    source: Type/Range#Shifting and scaling intervals
    eval: ((2..4) * 2 + 1).list
    raku: (5, 6, 7, 8, 9)
  - name: a prefix caret counts from zero up to its operand
    section: S03/Unary ranges
    source: S03/Unary ranges
    eval: (^3).list, (^3).max
    is: 0 1 2 3
  - name: a range with computed stars slices from the end
    section: S03/Auto-priming of ranges
    source: S03/Auto-priming of ranges
    eval: <a b c d e>[*-4 ^..^ *-1]
    is: c d
