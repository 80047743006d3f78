title: What every Real and Numeric can do
section: S32::Numeric/Real
cases:
  - name: round without a scale gives an Int, and takes a half upwards
    source: Type/Cool#routine round
    features: [Real]
    each:
      - { values: '0.5, -0.5, 2.5, -1.5' }
      - { values: '0.5e0, -0.5e0, 2.5e0, -1.5e0' }
    eval: ({{values}}).map(*.round).List
    raku: (1, 0, 3, -1)
  - name: round gives the type of its scale
    source: Type/Cool#routine round
    features: [Real.round]
    each:
      - { code: 2.567e0.round(0.01), expected: 2.57 }
      - { code: 2.567.round(2), expected: 2 }
      - { code: 7.3.round(5e-1), expected: 7.5e0 }
      - { code: '7.3.round(FatRat.new(1, 2))', expected: 'FatRat.new(15, 2)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: round to an exact scale loses no digit
    source: Type/Cool#routine round
    features: [Real.round]
    each:
      - { code: (2 ** 64 + 1).round(1), expected: 18446744073709551617 }
      - { code: 1.005.round(0.01), expected: 1.01 }
      - { code: 1.1.round(1/3), expected: 1.0 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: round to a scale takes a half upwards, below zero too
    source: Type/Cool#routine round
    features: [Real.round]
    eval: 25.round(10), (-25).round(10), (-0.25).round(0.1)
    raku: (30, -20, -0.2)
  - name: the round sub numifies a string
    source: Type/Cool#routine round
    features: [Cool.round]
    each:
      - { code: round("2.5"), expected: 3 }
      - { code: 'round("2.46", 0.1)', expected: 2.5 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: the round method numifies its invocant
    source: Type/Cool#routine round
    features: [Cool.round]
    each:
      - { code: '"-2.6".round', expected: -3 }
      - { code: '"17".round(5)', expected: 15 }
      - { code: '[1, 2, 3].round(2)', expected: 4 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: '{{fn}} numifies a string, as a method and as a sub'
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: floor, expected: '(-3, 2)' }
      - { fn: ceiling, expected: '(-2, 3)' }
      - { fn: truncate, expected: '(-2, 2)' }
    eval: '"-2.5".{{fn}}, {{fn}}("2.5")'
    raku: '{{expected}}'
  - name: the {{fn}} sub gives an Int for a Rat and for a Num
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: floor, expected: '(-4, -4)' }
      - { fn: ceiling, expected: '(-3, -3)' }
      - { fn: truncate, expected: '(-3, -3)' }
    eval: my ($rat, $num) = -7/2, -3.5e0; {{fn}}($rat), {{fn}}($num)
    raku: '{{expected}}'
  - name: the {{fn}} sub takes a native num
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: floor, expected: -4 }
      - { fn: ceiling, expected: -3 }
    eval: my num $n = -3.5e0; {{fn}}($n)
    is: '{{expected}}'
  - name: truncate goes towards zero
    source: Type/Real#method truncate
    features: [Real.truncate]
    eval: 2.9e0.truncate, (-2.9e0).truncate, (-0.9).truncate
    raku: (2, -2, 0)
  - name: sign is an Int for every real type
    source: roast/S32-num/sign.t
    features: [Real.sign]
    eval: (-0.1, 0.0, 1e-300, -Inf, -2 ** 70).map(*.sign).List
    raku: (-1, 0, 1, -1, -1)
  - name: the sign of NaN is NaN
    source: roast/S32-num/sign.t
    features: [Real]
    eval: NaN.sign
    raku: NaN
  - name: sign numifies a string or a list
    source: Type/Cool#method sign
    features: [Cool.sign]
    eval: '"-0.5".sign, "0".sign, <a b>.sign, [].sign'
    raku: (-1, 0, 1, 0)
  - name: Complex of a real number has no imaginary part
    source: Type/Real#method Complex
    features: [Real.Complex]
    each:
      - { code: (3/4).Complex, expected: <0.75+0i> }
      - { code: (-2).Complex, expected: <-2+0i> }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: Real of a real number is that number
    source: Type/Real#method Real
    features: [Real.Real]
    eval: 7.Real, 0.5.Real, 2e0.Real
    raku: (7, 0.5, 2e0)
  - name: Real of a type object warns and gives the zero of that type
    source: Type/Real#method Real
    features: [Real.Real]
    each:
      - { type: Int, expected: warned 0 }
      - { type: Rat, expected: warned 0.0 }
    eval: CONTROL { when CX::Warn { print "warned "; .resume } }; print {{type}}.Real.raku
    stdout: '{{expected}}'
  - name: a class that does Real gets {{method}} through its Bridge
    source: Type/Real#method {{method}}
    features: ['Real.{{method}}']
    each:
      - { method: Int, expected: -2 }
      - { method: Num, expected: -2.75e0 }
      - { method: Rat, expected: -2.75 }
      - { method: Str, expected: '"-2.75"' }
      - { method: Complex, expected: <-2.75+0i> }
      - { method: floor, expected: -3 }
      - { method: ceiling, expected: -2 }
      - { method: round, expected: -3 }
      - { method: truncate, expected: -2 }
      - { method: sign, expected: -1 }
    setup: class Gauge does Real { method Bridge { -2.75e0 } }
    eval: Gauge.new.{{method}}
    raku: '{{expected}}'
  - name: the Rat of a class that does Real passes its tolerance on
    source: Type/Real#method Rat
    features: [Real.Rat]
    setup: class Gauge does Real { method Bridge { pi } }
    eval: Gauge.new.Rat(0.01)
    raku: <22/7>
  - name: Bridge defaults to the Num of the object
    source: Type/Real#method Bridge
    features: [Real.Bridge]
    setup: class Gauge does Real { method Num { 1.5e0 } }
    eval: Gauge.new.Bridge
    raku: 1.5e0
  - name: a Bridge may give an exact type, which arithmetic keeps
    source: Type/Real#method Bridge
    features: [Real]
    setup: class Gauge does Real { method Bridge { 1/3 } }
    eval: Gauge.new + Gauge.new
    raku: <2/3>
  - name: objects that do Real are compared and sorted by their Bridge
    source: roast/S32-num/real-bridge.t
    features: [Real]
    setup: class Gauge does Real { has $.n; method Bridge { $!n.Num } }
    eval: (10, 9, -1).map({ Gauge.new(n => $_) }).sort.map(*.n)
    is: -1 9 10
  - name: the numeric functions reach a class that does Real through its Bridge
    source: roast/S32-num/real-bridge.t
    features: [Real]
    setup: class Gauge does Real { method Bridge { 4e0 } }
    eval: sqrt(Gauge.new), Gauge.new.log(2), 64.log(Gauge.new).round(0.001), Gauge.new.cos.round(0.001)
    is: 2 2 3 -0.654
  - name: Numeric of a number is that number
    section: S32::Numeric/Numeric
    source: Type/Numeric#method Numeric
    features: [Numeric.Numeric]
    eval: 0.5.Numeric, 2e0.Numeric, (1+2i).Numeric
    raku: (0.5, 2e0, <1+2i>)
  - name: Numeric of a type object warns and gives the zero of that type
    section: S32::Numeric/Numeric
    source: Type/Numeric#method Numeric
    features: [Numeric.Numeric]
    each:
      - { type: Num, expected: warned 0e0 }
      - { type: Complex, expected: warned <0+0i> }
      - { type: FatRat, expected: 'warned FatRat.new(0, 1)' }
    eval: CONTROL { when CX::Warn { print "warned "; .resume } }; print {{type}}.Numeric.raku
    stdout: '{{expected}}'
  - name: narrow makes an Int of any whole number
    section: S32::Numeric/Numeric
    source: Type/Numeric#method narrow
    features: [Numeric.narrow]
    each:
      - { code: 4e0.narrow, expected: 4 }
      - { code: (-4+0i).narrow, expected: -4 }
      - { code: 'FatRat.new(2 ** 70, 1).narrow', expected: 1180591620717411303424 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: narrow keeps a type that the value needs
    section: S32::Numeric/Numeric
    source: roast/S32-num/narrow.t
    features: [Numeric.narrow]
    eval: 2.5e0.narrow, (2.5+0i).narrow, 2i.narrow, Inf.narrow
    raku: (2.5e0, 2.5e0, <0+2i>, Inf)
  - name: narrow overlooks the rounding error of a Num
    section: S32::Numeric/Numeric
    source: roast/S32-num/narrow.t
    features: [Numeric.narrow]
    eval: (sqrt(2) ** 2).narrow
    raku: 2
  - name: a number accepts whatever is numerically equal
    section: S32::Numeric/Numeric
    source: Type/Numeric#method ACCEPTS
    features: [Numeric.ACCEPTS]
    each:
      - { code: '(2, 2e0, "2.0", <a b>, 3).map({ 2.0.ACCEPTS($_) })', want: True True True True False }
      - { code: '0.0.ACCEPTS("none"), 0.0.ACCEPTS("0")', want: False True }
      - { code: 'NaN.ACCEPTS(NaN), NaN.ACCEPTS(1), 1e0.ACCEPTS(NaN)', want: True False False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an object that does Real is true unless it is zero
    section: S32::Numeric/Numeric
    source: Type/Numeric#method Bool
    features: [Numeric.Bool]
    setup: class Gauge does Real { has $.n; method Bridge { $!n.Num } }
    eval: Gauge.new(n => 0).Bool, Gauge.new(n => -1).Bool
    is: False True
  - name: '{{method}} steps an object that does Real by one'
    section: S32::Numeric/Numeric
    source: Type/Numeric#method {{method}}
    features: ['Numeric.{{method}}']
    each:
      - { method: succ, expected: 3.5 }
      - { method: pred, expected: 1.5 }
    setup: class Gauge does Real { method Bridge { 2.5e0 } }
    eval: Gauge.new.{{method}}
    is: '{{expected}}'
  - name: the abs sub keeps the type of a real number
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine abs
    features: [Numeric.abs, Cool.abs]
    each:
      - { type: Int, value: -2 ** 70, expected: 1180591620717411303424 }
      - { type: Rat, value: -1/3, expected: <1/3> }
      - { type: Num, value: -Inf, expected: Inf }
      - { type: int, value: -5, expected: 5 }
      - { type: uint, value: 5, expected: 5 }
      - { type: num, value: -2.5e0, expected: 2.5e0 }
    eval: my {{type}} $n = {{value}}; abs($n)
    raku: '{{expected}}'
  - name: abs of the lowest 64-bit integer does not overflow
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine abs
    features: [Int]
    eval: (-9223372036854775808).abs
    raku: 9223372036854775808
  - name: abs of a negative zero is a positive one
    section: S32::Numeric/Numeric
    source: roast/S32-num/negative-zero.t
    features: [Num]
    eval: (-0e0).abs
    raku: 0e0
  - name: sqrt gives a Num, even for a perfect square
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine sqrt
    features: [Numeric.sqrt, Cool.sqrt]
    each:
      - { type: Int, value: 10 ** 40, expected: 1e+20 }
      - { type: Rat, value: 9/4, expected: 1.5e0 }
      - { type: num, value: 16e0, expected: 4e0 }
    eval: my {{type}} $n = {{value}}; sqrt($n)
    raku: '{{expected}}'
  - name: log without a base is natural
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine log
    features: [Numeric.log, Cool.log]
    each:
      - { type: Int, value: 10, expected: 2.30259 }
      - { type: num, value: 0.5e0, expected: -0.69315 }
    eval: my {{type}} $n = {{value}}; log($n).round(0.00001)
    is: '{{expected}}'
  - name: log refuses the base one
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine log
    features: [Numeric.log]
    eval: log(8, 1).self
    refused: { unlike: 'log(8, 8)', is: 1, phase: run }
  - name: '{{fn}} is minus infinity at zero, and NaN below it'
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine {{fn}}
    features: ['Numeric.{{fn}}']
    each:
      - { fn: log }
      - { fn: log10 }
      - { fn: log2 }
    eval: '{{fn}}(0), {{fn}}(-2)'
    raku: (-Inf, NaN)
  - name: '{{fn}} finds the exponent in its own base'
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine {{fn}}
    features: ['Numeric.{{fn}}']
    each:
      - { fn: log10, x: 0.001, expected: -3 }
      - { fn: log2, x: 2 ** 70, expected: 70 }
    eval: ({{x}}).{{fn}}.round(0.00001)
    is: '{{expected}}'
  - name: exp without a base raises e
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine exp
    features: [Numeric.exp, Cool.exp]
    eval: exp(2).round(0.00001), exp(-Inf), exp(Inf)
    is: 7.38906 0 Inf
  - name: exp raises its second argument to its first, exactly where it can
    section: S32::Numeric/Numeric
    source: Type/Numeric#routine exp
    features: [Numeric.exp]
    each:
      - { code: 'exp(3, 2)', expected: 8 }
      - { code: (-2).exp(10), expected: 0.01 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: roots gives every complex root
    section: S32::Numeric/Numeric
    source: Type/Numeric#method roots
    features: [Numeric.roots]
    each:
      - { x: 81, n: 4, expected: '-3,0 0,-3 0,3 3,0' }
      - { x: -27, n: 3, expected: '-3,0 1.5,-2.598 1.5,2.598' }
      - { x: 2i, n: 2, expected: '-1,-1 1,1' }
    eval: ({{x}}).roots({{n}}).map({ .re.round(0.001) ~ "," ~ .im.round(0.001) }).sort
    is: '{{expected}}'
  - name: roots is NaN for a count below one
    section: S32::Numeric/Numeric
    source: roast/S32-num/roots.t
    features: [Numeric.roots]
    eval: 4.roots(0), 4.roots(-1)
    is: NaN NaN
