title: Num
section: S32::Numeric/Num
cases:
  - name: Num.new without a value is zero
    source: Type/Num#method new
    features: [Num.new]
    eval: Num.new
    raku: 0e0
  - name: Num.new coerces its argument
    source: Type/Num#method new
    features: [Num.new]
    each:
      - { code: Num.new(1/4), expected: 0.25e0 }
      - { code: Num.new("12"), expected: 12e0 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: Int of a Num drops the fraction without rounding
    source: Type/Num#method Int
    features: [Num.Int]
    eval: 2.9e0.Int, (-2.9e0).Int
    raku: (2, -2)
  - name: Int of a large Num is its exact value
    source: Type/Num#method Int
    features: [Num.Int]
    each:
      - { code: 1e23.Int, expected: 99999999999999991611392 }
      - { code: (-2e0 ** 63).Int, expected: -9223372036854775808 }
      - { code: (2e0 ** 63).Int, expected: 9223372036854775808 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: an infinity or NaN fails to become an Int
    source: Type/Num#method Int
    features: [Num.Int]
    each:
      - { code: Inf.Int }
      - { code: NaN.Int }
    eval: my $result = {{code}}; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Numeric::CannotConvert, phase: run }
  - name: Rat of a Num is a simple fraction within a millionth
    source: Type/Num#method Rat
    features: [Num.Rat]
    each:
      - { code: pi.Rat.nude, expected: '(355, 113)' }
      - { code: 0.1e0.Rat.nude, expected: '(1, 10)' }
      - { code: (-2.5e0).Rat.nude, expected: '(-5, 2)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: the argument of Rat sets the tolerance
    source: Type/Num#method Rat
    features: [Num.Rat]
    each:
      - { code: pi.Rat(0.01).nude, expected: '(22, 7)' }
      - { code: pi.Rat(1e-9).nude, expected: '(103993, 33102)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: '{{type}} of an infinity or NaN has a zero denominator'
    source: Type/Num#method {{type}}
    features: ['Num.{{type}}']
    each:
      - { type: Rat }
      - { type: FatRat }
    eval: (Inf, -Inf, NaN).map(*.{{type}}.nude.join("/"))
    is: 1/0 -1/0 0/0
  - name: FatRat of a Num is a FatRat within the tolerance
    source: Type/Num#method FatRat
    features: [Num.FatRat]
    each:
      - { code: 0.75e0.FatRat, expected: 'FatRat.new(3, 4)' }
      - { code: pi.FatRat(0.01), expected: 'FatRat.new(22, 7)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: '{{method}} of a Num is that Num'
    source: Type/Num#method {{method}}
    features: ['Num.{{method}}']
    each:
      - { method: Num }
      - { method: Bridge }
    eval: 2.5e0.{{method}}
    raku: 2.5e0
  - name: Str of a Num has the fewest digits that read back as it
    source: roast/S32-num/stringify.t
    features: [Num.Str]
    each:
      - { code: 0.1e0.Str, expected: 0.1 }
      - { code: (0.1e0 + 0.7e0).Str, expected: 0.7999999999999999 }
      - { code: (1e0 / 3).Str, expected: 0.3333333333333333 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: Str of a very large or very small Num has a signed exponent
    source: roast/S02-types/num.t
    features: [Num.Str]
    each:
      - { code: 1e100.Str, expected: 1e+100 }
      - { code: 1.5e-20.Str, expected: 1.5e-20 }
      - { code: 1.7976931348623157e308.Str, expected: 1.7976931348623157e+308 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: Str names the infinities and NaN
    source: roast/S02-types/infinity.t
    features: [Num.Str]
    eval: '∞.Str, (-∞).Str, NaN.Str'
    is: Inf -Inf NaN
  - name: a negative zero keeps its sign as text
    source: roast/S32-num/negative-zero.t
    features: [Num.Str]
    eval: (-0e0).Str, (-0e0).raku
    is: -0 -0e0
  - name: a Num reads back from raku as the very same value
    source: Language/numerics#Num
    features: [Num]
    each:
      - { value: 1e0 / 3 }
      - { value: 5e-324 }
      - { value: 1e22 }
      - { value: NaN }
    eval: my $n = {{value}}; $n.raku.EVAL === $n, $n.raku.EVAL.^name
    is: True Num
  - name: NaN is defined and true
    source: Type/Num#NaN
    features: [Num]
    eval: NaN.defined, NaN.Bool
    is: True True
  - name: isNaN is true of NaN alone
    source: Type/Num#NaN
    features: [Num]
    eval: NaN.isNaN, Inf.isNaN, 0e0.isNaN, 7.isNaN
    is: True False False False
  - name: both zeros are false
    source: Type/Numeric#method Bool
    features: [Num]
    eval: 0e0.Bool, (-0e0).Bool, 5e-324.Bool
    is: False False True
  - name: '{{method}} leaves an infinity or NaN as it is'
    source: roast/S32-num/rounders.t
    features: [Num]
    each:
      - { method: floor }
      - { method: ceiling }
      - { method: round }
      - { method: truncate }
    eval: Inf.{{method}}, (-Inf).{{method}}, NaN.{{method}}, 2e0.{{method}}
    raku: (Inf, -Inf, NaN, 2)
  - name: '{{method}} of a Num past 64 bits is an exact Int'
    source: roast/S32-num/rounders.t
    features: [Num]
    each:
      - { method: floor }
      - { method: ceiling }
      - { method: round }
    eval: (-1e20).{{method}}
    raku: -100000000000000000000
  - name: succ and pred of a Num step by one and stay a Num
    source: Type/Numeric#method succ
    features: [Num]
    eval: 1.5e0.succ, 1.5e0.pred, Inf.pred
    raku: (2.5e0, 0.5e0, Inf)
  - name: rand of a Num spreads over the numbers from zero up to it
    source: Type/Num#method rand
    features: [Num.rand]
    eval: my @drawn = 4e0.rand xx 400; @drawn.map(*.floor).unique.sort, @drawn[0].^name
    is: 0 1 2 3 Num
  - name: rand of a fraction spreads over the numbers from zero up to it
    section: S32::Numeric/Real
    source: Type/Real#routine rand
    features: [Real.rand]
    eval: (0.3.rand xx 400).map({ floor $_ * 10 }).unique.sort
    is: 0 1 2
  - name: rand numifies a string
    source: Type/Cool#method rand
    features: [Cool.rand]
    eval: ("3".rand xx 400).map(*.floor).unique.sort
    is: 0 1 2
  - name: srand returns its seed
    source: Type/Num#sub srand
    features: [Num.srand]
    eval: srand(7)
    is: 7
  - name: the seed of srand decides the numbers that follow
    source: Type/Num#sub srand
    features: [Num.srand]
    eval: sub draw($seed) { srand($seed); 1e0.rand }; my @drawn = (3, 1, 1, 2).map(&draw); @drawn[1] == @drawn[2], @drawn[2] == @drawn[3]
    is: True False
  - name: both parts of a Complex are Nums, whatever it was made from
    section: S32::Numeric/Complex
    source: Language/numerics#Complex
    features: [Complex.reals]
    eval: Complex.new(1, 1/2).reals
    raku: (1e0, 0.5e0)
  - name: a postfix i makes an imaginary number of any real one
    section: S32::Numeric/Complex
    source: Language/numerics#Complex
    features: ['Complex.postfix:<i>']
    each:
      - { code: 2.5i, expected: <0+2.5i> }
      - { code: my $n = 3; $n\i, expected: <0+3i> }
      - { code: (1/4)i, expected: <0+0.25i> }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: a Complex is NaN if either part is
    section: S32::Numeric/Complex
    source: Type/Complex#method isNaN
    features: [Complex.isNaN]
    eval: Complex.new(NaN, 1).isNaN, Complex.new(1, NaN).isNaN, Complex.new(Inf, 1).isNaN
    is: True True False
  - name: polar gives the magnitude, and an angle between minus pi and pi
    section: S32::Numeric/Complex
    source: Type/Complex#method polar
    features: [Complex.polar]
    each:
      - { z: 3+4i, expected: 5 0.9273 }
      - { z: -1-1i, expected: 1.4142 -2.3562 }
      - { z: -2+0i, expected: 2 3.1416 }
    eval: ({{z}}).polar.map(*.round(0.0001))
    is: '{{expected}}'
  - name: round takes each part of a Complex to a multiple of the scale
    section: S32::Numeric/Complex
    source: Type/Complex#method round
    features: [Complex.round]
    each:
      - { code: (2.348-7.861i).round(0.1), expected: <2.3-7.9i> }
      - { code: (17+22i).round(5), expected: <15+20i> }
      - { code: (1.3+1.8i).round("0.5"), expected: <1.5+2i> }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: round takes the halves of a Complex upwards
    section: S32::Numeric/Complex
    source: Type/Complex#method round
    features: [Complex.round]
    eval: (2.5-2.5i).round
    raku: <3-2i>
  - name: sqrt of a Complex is its principal root
    section: S32::Numeric/Complex
    source: Type/Complex#method sqrt
    features: [Complex.sqrt]
    each:
      - { code: (5+12i).sqrt, expected: <3+2i> }
      - { code: (-5-12i).sqrt, expected: <2-3i> }
      - { code: (-4+0i).sqrt, expected: <0+2i> }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: gist of a Complex always has both parts
    section: S32::Numeric/Complex
    source: Type/Complex#method gist
    features: [Complex.gist]
    each:
      - { code: (3+0i).gist, expected: 3+0i }
      - { code: (-1.5i + 0).gist, expected: 0-1.5i }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: an imaginary part that is a word is set off by a backslash
    section: S32::Numeric/Complex
    source: roast/S32-num/stringify.t
    features: [Complex.gist]
    each:
      - { code: 'Complex.new(1, -Inf).gist', expected: 1-Inf\i }
      - { code: 'Complex.new(NaN, NaN).gist', expected: NaN+NaN\i }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: a Complex shows the sign of each zero
    section: S32::Numeric/Complex
    source: roast/S32-num/negative-zero.t
    features: [Complex.gist]
    eval: Complex.new(-0e0, -0e0).gist
    is: -0-0i
  - name: Real ignores an imaginary part within the tolerance
    section: S32::Numeric/Complex
    source: Type/Complex#method Real
    features: [Complex.Real]
    eval: (4+1e-20i).Real
    raku: 4e0
  - name: Real fails for a Complex off the real axis
    section: S32::Numeric/Complex
    source: Type/Complex#method Real
    features: [Complex.Real]
    eval: my $result = (4+1i).Real; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Numeric::Real, phase: run }
  - name: a Complex on the real axis coerces to every real type
    section: S32::Numeric/Complex
    source: roast/S32-num/complex.t
    features: [Complex]
    eval: my $z = 2.5+0i; $z.Int, $z.Rat, $z.Num, $z.FatRat
    raku: (2, 2.5, 2.5e0, FatRat.new(5, 2))
  - name: a Complex is false only if both parts are zero
    section: S32::Numeric/Complex
    source: Type/Numeric#method Bool
    features: [Complex]
    eval: (0+0i).Bool, (0+1i).Bool, (1+0i).Bool
    is: False True True
  - name: a Complex is Numeric and not Real
    section: S32::Numeric/Complex
    source: Type/Complex
    features: [Complex]
    eval: (1+0i) ~~ Numeric, (1+0i) ~~ Real
    is: True False
  - name: succ and pred of a Complex move its real part
    section: S32::Numeric/Complex
    source: Type/Numeric#method succ
    features: [Complex]
    eval: (1+2i).succ, (1+2i).pred
    raku: (<2+2i>, <0+2i>)
  - name: sign of a Complex is the unit in its direction
    section: S32::Numeric/Complex
    source: Type/Complex#routine sign
    features: [Complex.sign]
    language: 6.e
    eval: (-3+4i).sign
    raku: <-0.6+0.8i>
  - name: a power with a Complex on either side is Complex
    section: S32::Numeric/Complex
    source: Type/Complex#sub infix:<**>
    features: ['Complex.infix:<**>', 'operators.infix:<**>']
    each:
      - { operands: '1+1i, 1+1i', expected: 0.274 0.5837 }
      - { operands: '3, 1i', expected: 0.4548 0.8906 }
      - { operands: '-4+0i, 0.5', expected: 0 2 }
      - { operands: '1+2i, 3', expected: -11 -2 }
    eval: my ($base, $power) = {{operands}}; ($base ** $power).reals.map(*.round(0.0001))
    is: '{{expected}}'
  - name: a Complex zero to the power of zero is one
    section: S32::Numeric/Complex
    source: Type/Complex#sub infix:<**>
    features: ['Complex.infix:<**>']
    eval: my $zero = 0i; $zero ** $zero
    raku: <1+0i>
  - name: the logarithm of a Complex has its angle as the imaginary part
    section: S32::Numeric/Complex
    source: roast/S32-num/complex-logarithms.t
    features: [Complex]
    each:
      - { code: (-1+0i).log.reals.map(*.round(0.0001)), expected: 0 3.1416 }
      - { code: log10(100i).reals.map(*.round(0.0001)), expected: 2 0.6822 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: exp of a Complex turns by its imaginary part
    section: S32::Numeric/Complex
    source: roast/S32-num/exp.t
    features: [Complex]
    eval: exp(1+1i).reals.map(*.round(0.0001))
    is: 1.4687 2.2874
