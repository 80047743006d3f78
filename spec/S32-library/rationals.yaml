title: Rat, FatRat and Rational
section: S32::Numeric/Rat
cases:
  - name: a rational is false exactly when its numerator is zero
    source: Type/Rational#method Bool
    features: [Rational.Bool]
    eval: (0.0, <0/0>, <1/0>, -0.001, FatRat.new(0, 5)).map(*.Bool)
    is: False False True True False
  - name: Bridge of a rational is a Num
    source: Type/Rational#method Bridge
    features: [Rational.Bridge]
    eval: (3/8).Bridge
    raku: 0.375e0
  - name: Int of a rational is exact past the precision of a Num
    source: Type/Rational#method Int
    features: [Rational.Int]
    each:
      - { code: ((10 ** 30 + 5) / 3).Int, expected: 333333333333333333333333333335 }
      - { code: 'FatRat.new(-10 ** 30 - 1, 10 ** 30).Int', expected: -1 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: floor of a rational is exact just below a whole number
    source: Type/Rational#method floor
    features: [Rational.floor]
    each:
      - { code: 'FatRat.new(10 ** 30 - 1, 10 ** 30).floor', expected: 0 }
      - { code: 'FatRat.new(-1, 10 ** 30).floor', expected: -1 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: ceiling of a rational is exact just above a whole number
    source: Type/Rational#method ceiling
    features: [Rational.ceiling]
    eval: FatRat.new(10 ** 30 + 1, 10 ** 30).ceiling
    raku: 2
  - name: '{{method}} of a whole rational is that Int'
    source: Type/Rational#method {{method}}
    features: ['Rational.{{method}}']
    each:
      - { method: floor }
      - { method: ceiling }
    eval: (-4.0).{{method}}
    raku: -4
  - name: '{{method}} fails for a zero denominator'
    source: Type/Rational#method {{method}}
    features: ['Rational.{{method}}']
    each:
      - { method: Int }
      - { method: floor }
      - { method: ceiling }
    eval: my $result = <3/0>.{{method}}; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Numeric::DivideByZero, phase: run }
  - name: round and truncate fail for a zero denominator
    source: roast/S32-num/rat.t
    features: [Rat]
    each:
      - { code: <3/0>.round }
      - { code: <0/0>.truncate }
    eval: my $result = {{code}}; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Numeric::DivideByZero, phase: run }
  - name: a zero denominator throws only when the number is shown
    source: Language/numerics#Zero-denominator rationals
    features: [Rat]
    each:
      - { shown: $r.Str }
      - { shown: $r.gist }
    eval: my $r = 5 / 0; print $r.nude; {{shown}}
    stdout: 1 0
    throws: { type: X::Numeric::DivideByZero, phase: run }
  - name: raku can show a zero denominator
    source: Language/numerics#Zero-denominator rationals
    features: [Rat.raku]
    eval: <-7/0>.raku, <0/0>.raku
    is: <-1/0> <0/0>
  - name: Num of a rational divides exactly, though neither part fits a Num
    source: Type/Rational#method Num
    features: [Rational.Num]
    eval: FatRat.new(10 ** 400 + 1, 4 * 10 ** 399).Num
    raku: 2.5e0
  - name: Num of a rational is the nearest one
    source: roast/S32-num/rat.t
    features: [Rational.Num]
    each:
      - { code: (2/3).Num, expected: 0.6666666666666666e0 }
      - { code: 0.1234567890123456789.Num, expected: 0.12345678901234568e0 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: a decimal literal is held in its lowest terms
    source: Type/Rational#method nude
    features: [Rational.nude]
    each:
      - { code: 0.125.nude, expected: '(1, 8)' }
      - { code: (-2.50).nude, expected: '(-5, 2)' }
      - { code: 0.0.nude, expected: '(0, 1)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: a Rat made by new may have a denominator past 64 bits
    source: Language/numerics#Degradation to Num
    features: [Rational.new]
    eval: my $r = Rat.new(1, 2 ** 70); $r.^name, $r.denominator
    is: Rat 1180591620717411303424
  - name: two negative parts make a positive rational
    source: Type/Rational#method new
    features: [Rational.new]
    each:
      - { code: 'Rat.new(-6, -4)', expected: 1.5 }
      - { code: 'FatRat.new(-6, -4)', expected: 'FatRat.new(3, 2)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: Rat.new without arguments is zero
    source: roast/S32-num/rat.t
    features: [Rational.new]
    eval: Rat.new
    raku: 0.0
  - name: a rational cannot be changed through its parts
    source: Type/Rational
    features: [Rational.numerator]
    eval: my $r = 1/2; $r.numerator = 3
    refused: { unlike: my $r = 1/2; $r.numerator, is: 1, phase: run }
  - name: base-repeating finds the shortest group that recurs, in any base
    source: Type/Rational#method base-repeating
    features: [Rational.base-repeating]
    each:
      - { code: (22/7).base-repeating(10), expected: '("3.", "142857")' }
      - { code: (1/10).base-repeating(2), expected: '("0.0", "0011")' }
      - { code: (1/3).base-repeating(3), expected: '("0.1", "")' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: base-repeating defaults to base ten
    source: Type/Rational#method base-repeating
    features: [Rational.base-repeating]
    eval: (1/11).base-repeating
    raku: ("0.", "09")
  - name: the Range of a rational type includes the infinities
    source: roast/S32-num/rat.t
    features: [Rational.Range]
    each:
      - { code: Rat.Range }
      - { code: FatRat.Range }
    eval: '{{code}}'
    raku: -Inf..Inf
  - name: raku of a Rat is a decimal where that is exact
    source: Type/Rat#method raku
    features: [Rat.raku]
    each:
      - { code: (3/40).raku, expected: 0.075 }
      - { code: (-8/2).raku, expected: -4.0 }
      - { code: (1/1024).raku, expected: 0.0009765625 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: raku of a FatRat is a call of its constructor
    source: Type/FatRat#method raku
    features: [FatRat.raku]
    each:
      - { code: 'FatRat.new(10, -4).raku', expected: 'FatRat.new(-5, 2)' }
      - { code: 'FatRat.new(-3, 0).raku', expected: 'FatRat.new(-1, 0)' }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: Str of a Rat rounds recurring digits to six places
    source: roast/S32-num/stringify.t
    features: [Rat]
    each:
      - { code: (2/3).Str, expected: 0.666667 }
      - { code: (-100/7).Str, expected: -14.285714 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: Str of a whole rational has no point
    source: Language/numerics#Printing rationals
    features: [Rat]
    eval: 3.0.Str, FatRat.new(-6, 2).Str
    is: 3 -3
  - name: Str of a Rat keeps the sign of a number between minus one and zero
    source: roast/S32-num/stringify.t
    features: [Rat]
    eval: (-1/20).Str
    is: -0.05
  - name: Str of a rational has all the digits of a long decimal
    source: roast/S32-num/stringify.t
    features: [Rat]
    each:
      - { code: 1234567890123456789.0123456789.Str, expected: 1234567890123456789.0123456789 }
      - { code: 'FatRat.new(1, 10 ** 25).Str', expected: 0.0000000000000000000000001 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: Rat and FatRat convert to each other without loss
    source: Type/FatRat
    features: [FatRat]
    eval: (1/3).FatRat, FatRat.new(1, 3).Rat
    raku: (FatRat.new(1, 3), <1/3>)
  - name: a FatRat is Rational and not a Rat
    source: Type/FatRat
    features: [FatRat]
    eval: my $fat = 0.5.FatRat; $fat ~~ Rational, $fat ~~ Real, $fat ~~ Rat
    is: True True False
  - name: '{{method}} of a FatRat is a FatRat'
    source: roast/S32-num/fatrat.t
    features: [FatRat]
    each:
      - { method: abs, expected: 'FatRat.new(1, 3)' }
      - { method: succ, expected: 'FatRat.new(2, 3)' }
      - { method: pred, expected: 'FatRat.new(-4, 3)' }
    eval: FatRat.new(-1, 3).{{method}}
    raku: '{{expected}}'
  - name: succ and pred of a Rat are exact
    source: Type/Numeric#method succ
    features: [Rat]
    eval: (1/3).succ, 0.1.pred
    raku: (<4/3>, -0.9)
  - name: a class that does Rational gets the methods of a number
    source: Type/Rational
    features: [Rational]
    setup: class Share does Rational[Int, Int] { }
    eval: my $s = Share.new(7, 2); $s.floor, $s.ceiling, $s.Num, $s.Str
    raku: (3, 4, 3.5e0, "3.5")
  - name: base writes capital letters for the digits above nine
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real]
    eval: 1295.base(36), (-171).base(16), 0.base(2)
    raku: ("ZZ", "-AB", "0")
  - name: base writes an Int of any size
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real]
    eval: (2 ** 80).base(16)
    is: 100000000000000000000
  - name: base writes the fraction of a Rat or a Num
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real.base]
    each:
      - { code: 2.75.base(2), expected: 10.11 }
      - { code: (-0.5).base(16), expected: -0.8 }
      - { code: 10.25e0.base(16), expected: A.4 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: base pads the fraction to the digits that are asked for
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real.base]
    each:
      - { code: '9.base(8, 2)', expected: 11.00 }
      - { code: '0.5.base(2, 4)', expected: 0.1000 }
      - { code: '1.5e0.base(10, 3)', expected: 1.500 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: base rounds the last digit, carrying into the whole part
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real.base]
    each:
      - { code: '(2/3).base(10, 3)', expected: 0.667 }
      - { code: '9.996.base(10, 2)', expected: 10.00 }
      - { code: '15.9999e0.base(16, 2)', expected: 10.00 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: base with no digits of fraction has no point
    section: S32::Numeric/Real
    source: roast/S32-num/base.t
    features: [Real]
    eval: 2.7.base(10, 0)
    is: 3
  - name: base gives a Rat six places by default, and a Num eight
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real.base]
    eval: (1/3).base(10), (1e0 / 3).base(10)
    is: 0.333333 0.33333333
  - name: base with a star gives every digit of a rational
    section: S32::Numeric/Real
    source: Type/Real#method base
    features: [Real]
    eval: (1/4096).base(10, *)
    is: 0.000244140625
  - name: base fails for a radix outside 2 to 36
    section: S32::Numeric/Real
    source: roast/S32-num/base.t
    features: [Real.base]
    each:
      - { code: 1.5.base(1) }
      - { code: 1.5.base(37) }
    eval: my $result = {{code}}; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::OutOfRange, phase: run }
  - name: base fails for a negative number of digits
    section: S32::Numeric/Real
    source: roast/S32-num/base.t
    features: [Real.base]
    eval: my $result = 2.5.base(10, -1); print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::OutOfRange, phase: run }
  - name: base cannot write an infinity or NaN
    section: S32::Numeric/Real
    source: roast/S32-num/base.t
    features: [Real.base]
    each:
      - { code: Inf.base(2).self }
      - { code: NaN.base(2).self }
    eval: '{{code}}'
    throws: { type: X::Numeric::CannotConvert, phase: run }
  - name: polymod of a rational is exact
    section: S32::Numeric/Real
    source: Type/Real#method polymod
    features: [Real.polymod]
    eval: 2.5.polymod(0.3, 3)
    is: 0.1 2 2
  - name: polymod of a Num keeps the fraction in the first remainder
    section: S32::Numeric/Real
    source: Type/Real#method polymod
    features: [Real.polymod]
    eval: 3725.5e0.polymod(60, 60)
    is: 5.5 2 1
