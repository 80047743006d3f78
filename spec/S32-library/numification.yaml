title: Strings and lists as numbers
section: S32::Numeric/Numeric
cases:
  - name: abs numifies a string or a list
    source: Type/Cool#routine abs
    features: [Cool.abs]
    each:
      - { code: '"-1/2".abs', expected: 0.5 }
      - { code: '"3-4i".abs', expected: 5e0 }
      - { code: '%(a => 1, b => 2).abs', expected: 2 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: conj numifies a string
    source: Type/Cool#method conj
    features: [Cool.conj]
    each:
      - { code: '"2-3i".conj', expected: <2+3i> }
      - { code: '"7".conj', expected: 7 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: sqrt numifies a string or a list
    source: Type/Cool#routine sqrt
    features: [Cool.sqrt]
    each:
      - { code: '"6.25".sqrt', expected: 2.5e0 }
      - { code: sqrt("3+4i"), expected: <2+1i> }
      - { code: (1..9).sqrt, expected: 3e0 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: log numifies its number and its base
    source: Type/Cool#routine log
    features: [Cool.log]
    each:
      - { call: '"10".log', expected: 2.30259 }
      - { call: '"32".log("2")', expected: 5 }
      - { call: log("10"), expected: 2.30259 }
      - { call: 'log("32", "4")', expected: 2.5 }
      - { call: 'log(32, 8)', expected: 1.66667 }
    eval: '{{call}}.round(0.00001)'
    is: '{{expected}}'
  - name: '{{fn}} takes a string, as a method and as a sub, like a number'
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: log10, expected: 1.699 1.699 1.699 }
      - { fn: log2, expected: 5.6439 5.6439 5.6439 }
    eval: ("50".{{fn}}, {{fn}}("50"), {{fn}}(50)).map(*.round(0.0001))
    is: '{{expected}}'
  - name: exp numifies its power and its base
    source: Type/Cool#routine exp
    features: [Cool.exp]
    each:
      - { code: '"1".exp.round(0.0001)', expected: 2.7183 }
      - { code: '"3".exp("5")', expected: 125 }
      - { code: 'exp(2, 7)', expected: 49 }
    eval: '{{code}}'
    is: '{{expected}}'
  - name: roots numifies its number and its count
    source: Type/Cool#routine roots
    features: [Cool.roots]
    each:
      - { call: '"25".roots("2")' }
      - { call: 'roots("25", "2")' }
      - { call: 'roots(25, 2)' }
    eval: '{{call}}.map(*.re.round(0.001)).sort'
    is: -5 5
  - name: a subclass of Cool is coerced to {{type}} through its Numeric
    source: Type/Cool#method {{type}}
    features: ['Cool.{{type}}']
    each:
      - { type: Int, expected: -3 }
      - { type: Num, expected: -3.5e0 }
      - { type: Rat, expected: -3.5 }
    setup: class Dial is Cool { method Numeric { -7/2 } }
    eval: Dial.new.{{type}}
    raku: '{{expected}}'
  - name: a numeric sub threads over a junction
    section: S09/Junctions
    source: Type/Junction
    each:
      - { call: abs(-1 | -2), one: 2 }
      - { call: sqrt(4 | 16), one: 4 }
      - { call: 2.46.round(1 | 0.1), one: 2.5 }
    eval: my $each = {{call}}; $each.^name, so($each == {{one}}), so($each == 9)
    is: Junction True False
  - name: a numeric sub can be passed as code, and meets every type
    source: Type/Cool#routine abs
    each:
      - { code: '(-1, -0.5, -2e0, "-3", <-4>).map(&abs).List', expected: '(1, 0.5, 2e0, 3, 4)' }
      - { code: '(-1, -0.5, 2.5e0, "3.5", <4.5>).map(&floor).List', expected: '(-1, -1, 2, 3, 4)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: the round method takes its scale however the call is written
    source: Type/Cool#routine round
    features: [Cool.round]
    forms: call
    with: { invocant: '"2.46"', method: round, args: 0.1 }
    eval: '{{result}}'
    raku: 2.5
  - name: a match is the number that its text spells
    source: Type/Match
    features: [Cool]
    each:
      - { method: Numeric, expected: -2.5 }
      - { method: Num, expected: -2.5e0 }
      - { method: Rat, expected: -2.5 }
      - { method: abs, expected: 2.5 }
      - { method: floor, expected: -3 }
    eval: ("at -2.5 m" ~~ /'-' \S+/).{{method}}
    raku: '{{expected}}'
  - name: '{{type}} of a list is its number of elements'
    source: Type/Cool#method {{type}}
    features: ['Cool.{{type}}']
    each:
      - { type: Num, expected: 3e0 }
      - { type: Rat, expected: 3.0 }
      - { type: FatRat, expected: 'FatRat.new(3, 1)' }
      - { type: Real, expected: 3 }
      - { type: Complex, expected: <3+0i> }
    eval: (7, 8, 9).{{type}}
    raku: '{{expected}}'
  - name: '{{type}} of a string reads any numeric notation first'
    source: Type/Cool#method {{type}}
    features: [Cool]
    each:
      - { type: Rat, text: 25e-2, expected: 0.25 }
      - { type: FatRat, text: 1/3, expected: 'FatRat.new(1, 3)' }
      - { type: Real, text: 1.5, expected: 1.5 }
      - { type: Complex, text: 1-2i, expected: <1-2i> }
    eval: '"{{text}}".{{type}}'
    raku: '{{expected}}'
  - name: '{{type}} fails softly for a string that is no number'
    source: Type/Cool#method {{type}}
    features: [Cool]
    each:
      - { type: Int }
      - { type: UInt }
      - { type: Num }
      - { type: Rat }
      - { type: FatRat }
      - { type: Real }
      - { type: Complex }
    eval: my $result = "many".{{type}}; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Str::Numeric, phase: run }
  - name: a numeric type called on a string that is no number reports it
    source: Type/X/Str/Numeric
    each:
      - { code: Int("many").self }
      - { code: Num("many").self }
    eval: '{{code}}'
    throws: { type: X::Str::Numeric, phase: run }
  - name: a numeric routine reports a string that is no number
    source: Type/X/Str/Numeric
    each:
      - { code: '"many".abs.self' }
      - { code: sqrt("many").self }
      - { code: '"many".floor.self' }
    eval: '{{code}}'
    throws: { type: X::Str::Numeric, phase: run }
  - name: Order gives the sign of the Int of a value
    source: Type/Cool#method Order
    features: [Cool.Order]
    eval: (-5, "0", 0.9, [1, 2]).map(*.Order)
    is: Less Same Same More
  - name: a string may have single underscores between digits
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    eval: '"1_000".Numeric, "1_0.2_5".Numeric, "1e1_0".Numeric'
    raku: (1000, 10.25, 10000000000e0)
  - name: a string with a point or a slash is a Rat
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 2.0, expected: 2.0 }
      - { text: '-.5', expected: -0.5 }
      - { text: -2/6, expected: <-1/3> }
    eval: '"{{text}}".Numeric'
    raku: '{{expected}}'
  - name: a string with an exponent is a Num
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 2E2, expected: 200e0 }
      - { text: -2.5e-1, expected: -0.25e0 }
      - { text: 1e+0, expected: 1e0 }
    eval: '"{{text}}".Numeric'
    raku: '{{expected}}'
  - name: a string may spell an infinity or NaN
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    eval: '"Inf".Numeric, "+Inf".Numeric, "-Inf".Numeric, "NaN".Numeric'
    raku: (Inf, Inf, -Inf, NaN)
  - name: the words for infinity and NaN are case-sensitive and complete
    source: Language/numerics#Num
    features: [Str.Numeric]
    each:
      - { text: inf }
      - { text: nan }
      - { text: Infinity }
    eval: my $result = "{{text}}".Numeric; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Str::Numeric, phase: run }
  - name: a string with an imaginary part is a Complex
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 3i, expected: <0+3i> }
      - { text: -1.5e0-2\i, expected: <-1.5-2i> }
      - { text: 1+Inf\i, expected: <1+Inf\i> }
    eval: "'{{text}}'.Numeric"
    raku: '{{expected}}'
  - name: a number followed by anything else is no number
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 3 apples }
      - { text: '1,000' }
      - { text: 1+2 }
    eval: my $result = "{{text}}".Numeric; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Str::Numeric, phase: run }
  - name: a number that breaks off is no number
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 7. }
      - { text: 7e }
      - { text: 0x }
      - { text: ':8<7' }
    eval: my $result = "{{text}}".Numeric; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Str::Numeric, phase: run }
  - name: an underscore that is not between two digits is no part of a number
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 1__0 }
      - { text: 20_ }
      - { text: '_30' }
    eval: my $result = "{{text}}".Numeric; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Str::Numeric, phase: run }
  - name: a digit too large for its radix is no number
    source: roast/S32-str/numeric.t
    features: [Str.Numeric]
    each:
      - { text: 0b12 }
      - { text: ':8<9>' }
    eval: my $result = "{{text}}".Numeric; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Str::Numeric, phase: run }
