title: Constructing complex and rational numbers
section: S32::Numeric/Rat
cases:
  - name: Complex.new takes the real part and then the imaginary part
    section: S32::Numeric/Complex
    features: [Complex.new, Complex.re, Complex.im]
    eval: my $z = Complex.new(2.5, -7); ($z.re, $z.im)
    is: 2.5 -7
  - name: Complex.new without arguments is zero
    section: S32::Numeric/Complex
    features: [Complex.new]
    eval: Complex.new
    is: 0+0i
    type: Complex
  - name: both parts of a Complex must be Real
    section: S32::Numeric/Complex
    features: [Complex.new]
    eval: (Complex.new(2, 7), (try Complex.new(2, 7i)) // 'refused')
    is: 2+7i refused
  - name: a Complex survives a round-trip
    section: S32::Numeric/Complex
    features: [Complex.new, Complex.raku, Complex.reals]
    roundtrip: Complex.new(2.5, -7)
    then:
      - { eval: $obj.raku.EVAL.reals, is: 2.5 -7 }
  - name: a new rational is reduced to its lowest terms
    features: [Rational.new, Rational.numerator, Rational.denominator]
    eval: my $r = Rat.new(21, 35); ($r.numerator, $r.denominator)
    is: 3 5
  - name: the sign of a new rational moves to the numerator
    features: [Rational.new, Rational.nude]
    eval: Rat.new(3, -7).nude
    is: -3 7
  - name: a zero denominator leaves only the sign of the numerator
    features: [Rational.new]
    eval: (Rat.new(9, 0).numerator, Rat.new(-9, 0).numerator, Rat.new(0, 0).numerator)
    is: 1 -1 0
  - name: the parts of a Rat must be integers
    features: [Rational.new]
    eval: (Rat.new(3, 4), (try Rat.new(1.5, 4)) // 'refused')
    is: 0.75 refused
  - name: the parameters of Rational constrain what its new accepts
    features: [Rational.new]
    eval: |
      class Share does Rational[UInt] { }
      (Share.new(3, 4).nude, (try Share.new(-3, 4)) // 'refused')
    is: 3 4 refused
  - name: a Rational over a subset is reduced to its lowest terms too
    features: [Rational.new]
    eval: |
      class Share does Rational[UInt] { }
      Share.new(6, 8).nude
    is: 3 4
  - name: a Rat without a finite decimal form survives a round-trip exactly
    features: [Rational.new]
    roundtrip: Rat.new(5, 7)
    then:
      - { eval: $copy.nude, is: 5 7 }
  - name: a FatRat survives a round-trip with a denominator past 64 bits
    features: [Rational.new]
    roundtrip: FatRat.new(1, 10 ** 25)
    then:
      - { eval: $copy.denominator, is: 10000000000000000000000000 }
