title: Numeric routines
section: S32::Numeric/Real
cases:
  - name: succ and pred of a Bool stop at its ends
    section: S32::Numeric/Bool
    features: [Bool.succ, Bool.pred]
    eval: (False.succ, True.succ, True.pred, False.pred)
    is: True True False False
  - name: narrow gives the simplest type that holds the value
    section: S32::Numeric/Numeric
    features: [Numeric.narrow]
    eval: ((6/2).narrow.^name, (5/2).narrow.^name, (3+0i).narrow.^name)
    is: Int Rat Int
  - name: floor, ceiling and Int of a negative rational go down, up and towards zero
    section: S32::Numeric/Rat
    features: [Rational.floor, Rational.ceiling, Rational.Int]
    eval: my $r = -3.7; ($r.floor, $r.ceiling, $r.Int)
    is: -4 -3 -3
  - name: round takes halves upwards, to a multiple of its argument
    features: [Real.round]
    eval: (6.5.round, (-6.5).round, 37.round(5))
    is: 7 -6 35
  - name: base and parse-base convert to and from another radix
    features: [Real.base, Str.parse-base]
    eval: (747.base(16), '2EB'.parse-base(16))
    is: 2EB 747
  - name: base-repeating separates the digits that recur
    section: S32::Numeric/Rat
    features: [Rational.base-repeating]
    eval: (5/12).base-repeating(10)
    is: 0.41 6
  - name: a zero denominator turns into an infinity or NaN as a Num
    section: S32::Numeric/Rat
    features: [Rational.Num, Rational.isNaN]
    eval: ((4/0).Num, (-4/0).Num, (0/0).Num, (0/0).isNaN, (4/0).isNaN)
    is: Inf -Inf NaN True False
  - name: conj mirrors a Complex and abs is its distance from zero
    section: S32::Numeric/Complex
    features: [Complex.conj, Complex.abs]
    eval: ((5+12i).conj, (5+12i).abs)
    is: 5-12i 13
  - name: rounding a Complex treats each part alone
    section: S32::Numeric/Complex
    features: [Complex.floor, Complex.ceiling, Complex.round, Complex.truncate]
    eval: my $z = 2.7-4.2i; ($z.floor, $z.ceiling, $z.round, $z.truncate)
    is: 2-5i 3-4i 3-4i 2-4i
  - name: the square root of a negative number is imaginary only for a Complex
    section: S32::Numeric/Complex
    features: [Complex.sqrt, Numeric.sqrt]
    eval: ((-9+0i).sqrt.im, (-9).sqrt)
    is: 3 NaN
  - name: the trigonometric functions work in radians
    section: S32::Numeric/Trigonometric functions
    features: [Cool.sin, Cool.cos, Cool.atan2]
    eval: (sin(1).round(0.001), cos(1).round(0.001), atan2(1, -1).round(0.001))
    is: 0.841 0.54 2.356
  - name: polymod divides by each divisor in turn and ends with what is left
    section: S32::Numeric/Int
    features: [Int.polymod]
    eval: 7384.polymod(60, 60)
    is: 4 3 2
  - name: is-prime is not fooled by a number that passes Fermat's test with expmod
    section: S32::Numeric/Int
    features: [Int.is-prime, Int.expmod]
    eval: (2.expmod(340, 341), 341.is-prime, 347.is-prime)
    is: 1 False True
  - name: lsb and msb give the places of the lowest and the highest set bit
    section: S32::Numeric/Int
    features: [Int.lsb, Int.msb]
    eval: (0b101000.lsb, 0b101000.msb)
    is: 3 5
