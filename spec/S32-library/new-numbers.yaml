title: Constructing complex and rational numbers
section: S32::Numeric/Rat
cases:
  - name: Complex.new takes the real part and then the imaginary part
    section: S32::Numeric/Complex
    source: Type/Complex#method new
    features: [Complex.new]
    eval: Complex.new(2.5, -7)
    raku: <2.5-7i>
  - name: '{{part}} gives that part of a Complex'
    section: S32::Numeric/Complex
    source: Type/Complex#method {{part}}
    features: ['Complex.{{part}}']
    each:
      - { part: re, expected: 2.5e0 }
      - { part: im, expected: -7e0 }
    eval: (2.5-7i).{{part}}
    raku: '{{expected}}'
  - name: Complex.new without arguments is zero
    source: Type/Complex#method new
    section: S32::Numeric/Complex
    features: [Complex.new]
    eval: Complex.new
    is: 0+0i
    type: Complex
  - name: both parts of a Complex must be Real
    section: S32::Numeric/Complex
    source: Type/Complex#method new
    features: [Complex.new]
    eval: Complex.new(2, 7i)
    refused: { unlike: 'Complex.new(2, 7)', is: 2+7i, phase: run }
  - name: a Complex survives a round-trip
    source: Type/Complex#method raku
    features: [Complex.raku]
    section: S32::Numeric/Complex
    roundtrip: Complex.new(2.5, -7)
    then:
      - { eval: $obj.raku.EVAL.reals, is: 2.5 -7 }
  - name: a Complex with an infinite part or a negative zero survives a round-trip
    section: S32::Numeric/Complex
    source: roast/S32-num/negative-zero.t
    features: [Complex.raku]
    each:
      - { parts: '1, -Inf' }
      - { parts: '-0e0, -0e0' }
    roundtrip: Complex.new({{parts}})
    then:
      - { eval: $copy.reals eqv $obj.reals, is: True }
  - name: a new rational is reduced to its lowest terms
    source: Type/Rational#method new
    features: [Rational.new]
    eval: Rat.new(21, 35).nude
    raku: (3, 5)
  - name: the sign of a new rational moves to the numerator
    source: Type/Rational#method new
    features: [Rational.new]
    eval: Rat.new(3, -7).nude
    is: -3 7
  - name: a zero denominator leaves only the sign of the numerator
    source: Type/Rational#method new
    features: [Rational.new]
    eval: (Rat.new(9, 0).numerator, Rat.new(-9, 0).numerator, Rat.new(0, 0).numerator)
    is: 1 -1 0
  - name: the parts of a Rat must be integers
    source: Type/Rational#method new
    features: [Rational.new]
    eval: Rat.new(1.5, 4)
    refused: { unlike: 'Rat.new(3, 4)', is: 0.75, phase: run }
  - name: the second parameter of Rational constrains the denominator alone
    id: the-parameters-of-rational-constrain-what-its-new-accepts
    source: Type/Rational
    features: [Rational.new]
    setup: class Share does Rational[Int, UInt] { }
    eval: Share.new(3, -4)
    refused: { unlike: 'Share.new(-3, 4).nude', is: -3 4, phase: run }
  - name: a Rational over a subset is reduced to its lowest terms too
    source: Type/Rational#method new
    features: [Rational.new]
    eval: |
      class Share does Rational[UInt] { }
      Share.new(6, 8).nude
    is: 3 4
  - name: the new of a class that does Rational makes an object of that class
    source: Type/Rational
    features: [Rational.new]
    setup: class Share does Rational[UInt] { }
    eval: my Share $third = Share.new(1, 3); $third.^name, $third ~~ Rat, $third.Str
    is: Share False 0.333333
  - name: a Rat without a finite decimal form survives a round-trip exactly
    source: Type/Rat#method raku
    features: [Rational.new]
    roundtrip: Rat.new(5, 7)
    then:
      - { eval: $copy.nude, is: 5 7 }
  - name: a FatRat survives a round-trip with a denominator past 64 bits
    source: Type/FatRat#method raku
    features: [Rational.new]
    roundtrip: FatRat.new(1, 10 ** 25)
    then:
      - { eval: $copy.denominator, is: 10000000000000000000000000 }
  - name: a Rat at an edge survives a round-trip
    source: Type/Rat#method raku
    features: [Rat.raku]
    each:
      - { parts: '-1, 0' }
      - { parts: '2 ** 70, 3' }
      - { parts: '-1, 2 ** 40' }
    roundtrip: Rat.new({{parts}})
    then:
      - { eval: $copy.nude eqv $obj.nude, is: True }
