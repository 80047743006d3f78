title: Numeric routines
section: S32::Numeric/Real
cases:
  - name: stepping a Bool past its end leaves a Bool, not a number
    id: succ-and-pred-of-a-bool-stop-at-its-ends
    section: S32::Numeric/Bool
    source: Type/Bool#routine succ
    features: [Bool, Bool.succ, Bool.pred]
    eval: False.succ, True.succ, True.pred, False.pred
    raku: (Bool::True, Bool::True, Bool::False, Bool::False)
  - name: narrow gives the simplest type that holds the value
    source: Type/Numeric#method narrow
    section: S32::Numeric/Numeric
    features: [Numeric.narrow]
    eval: ((6/2).narrow.^name, (5/2).narrow.^name, (3+0i).narrow.^name)
    is: Int Rat Int
  - name: floor of a negative rational goes down
    id: floor-ceiling-and-int-of-a-negative-rational-go-down-up-and-towards-zero
    section: S32::Numeric/Rat
    source: Type/Rational#method floor
    features: [Rational.floor]
    eval: (-3.2).floor
    raku: -4
  - name: ceiling of a negative rational goes up
    section: S32::Numeric/Rat
    source: Type/Rational#method ceiling
    features: [Rational.ceiling]
    eval: (-3.7).ceiling
    raku: -3
  - name: Int of a rational goes towards zero
    section: S32::Numeric/Rat
    source: Type/Rational#method Int
    features: [Rational.Int]
    eval: (-3.7).Int, 3.7.Int
    raku: (-3, 3)
  - name: round goes to the nearest multiple of its argument
    id: round-takes-halves-upwards-to-a-multiple-of-its-argument
    source: Type/Real#method round
    features: [Real.round]
    eval: 37.round(5), 38.round(5), (-6.4).round(0.25)
    raku: (35, 40, -6.5)
  - name: parse-base reads back what base writes
    id: base-and-parse-base-convert-to-and-from-another-radix
    source: Type/Str#routine parse-base
    features: [Str.parse-base]
    eval: my $text = (-747.5).base(16); $text, $text.parse-base(16)
    raku: ("-2EB.8", -747.5)
  - name: base-repeating separates the digits that recur
    source: Type/Rational#method base-repeating
    section: S32::Numeric/Rat
    features: [Rational.base-repeating]
    eval: (5/12).base-repeating(10), (-1/6).base-repeating(10)
    raku: (("0.41", "6"), ("-0.1", "6"))
  - name: a zero denominator turns into an infinity or NaN as a Num
    section: S32::Numeric/Rat
    source: Type/Rational#method Num
    features: [Rational.Num]
    eval: (4/0).Num, (-4/0).Num, (0/0).Num
    raku: (Inf, -Inf, NaN)
  - name: a rational is NaN only if both its parts are zero
    section: S32::Numeric/Rat
    source: Type/Rational#method isNaN
    features: [Rational.isNaN]
    eval: (0/0).isNaN, (4/0).isNaN, (0/4).isNaN
    is: True False False
  - name: conj mirrors a Complex in the real axis
    id: conj-mirrors-a-complex-and-abs-is-its-distance-from-zero
    section: S32::Numeric/Complex
    source: Type/Complex#method conj
    features: [Complex.conj]
    eval: (5+12i).conj
    raku: <5-12i>
  - name: abs of a Complex is its distance from zero
    section: S32::Numeric/Complex
    source: Type/Complex#routine abs
    features: [Complex.abs]
    eval: my $z = -20-21i; (5+12i).abs, abs($z)
    raku: (13e0, 29e0)
  - name: floor of a Complex treats each part alone
    id: rounding-a-complex-treats-each-part-alone
    section: S32::Numeric/Complex
    source: Type/Complex#method floor
    features: [Complex.floor]
    eval: (2.7-4.2i).floor
    raku: <2-5i>
  - name: '{{method}} of a Complex works on each part'
    section: S32::Numeric/Complex
    source: Type/Complex#method {{method}}
    features: ['Complex.{{method}}']
    each:
      - { method: ceiling, expected: <3-4i> }
      - { method: round, expected: <3-5i> }
      - { method: truncate, expected: <2-4i> }
    eval: (2.7-4.6i).{{method}}
    raku: '{{expected}}'
  - name: the square root of a negative number is imaginary only for a Complex
    source: Type/Numeric#routine sqrt
    features: [Complex.sqrt]
    section: S32::Numeric/Complex
    eval: ((-9+0i).sqrt.im, (-9).sqrt)
    is: 3 NaN
  - name: the trigonometric functions work in radians
    section: S32::Numeric/Trigonometric functions
    source: Type/Cool#routine sin
    features: [Cool.sin]
    eval: sin(pi / 6).round(0.001), sin(30).round(0.001)
    is: 0.5 -0.988
  - name: polymod divides by each divisor in turn and ends with what is left
    source: Type/Int#method polymod
    section: S32::Numeric/Int
    features: [Int.polymod]
    eval: 7384.polymod(60, 60)
    is: 4 3 2
  - name: is-prime is not fooled by a number that passes Fermat's test
    id: is-prime-is-not-fooled-by-a-number-that-passes-fermat-s-test-with-expmod
    section: S32::Numeric/Int
    source: Type/Int#routine is-prime
    features: [Int.is-prime]
    eval: 341.is-prime, 347.is-prime, is-prime(561), is-prime(3215031751), is-prime(2147483647)
    is: False True False False True
  - name: lsb gives the place of the lowest set bit
    id: lsb-and-msb-give-the-places-of-the-lowest-and-the-highest-set-bit
    section: S32::Numeric/Int
    source: Type/Int#routine lsb
    features: [Int.lsb]
    eval: 0b101000.lsb
    raku: 3
  - name: msb gives the place of the highest set bit
    section: S32::Numeric/Int
    source: Type/Int#routine msb
    features: [Int.msb]
    eval: 0b101000.msb
    raku: 5
