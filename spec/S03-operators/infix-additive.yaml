title: Addition and subtraction, by the types of the operands
section: S03/Additive precedence
source: Type/Instant
cases:
  - name: a sum has the wider type of its operands
    source: Language/numerics
    features: ['operators.infix:<+>']
    each:
      - { a: 9223372036854775807, b: 1, want: 9223372036854775808 }
      - { a: 0.25, b: 0.75, want: 1.0 }
      - { a: 0.5, b: 2, want: 2.5 }
      - { a: 2, b: 'FatRat.new(1, 3)', want: 'FatRat.new(7, 3)' }
      - { a: 1.5e0, b: 2e0, want: 3.5e0 }
      - { a: 0.5, b: 1e0, want: 1.5e0 }
      - { a: Inf, b: '-Inf', want: NaN }
      - { a: '<1+2i>', b: '<3-2i>', want: '<4+0i>' }
      - { a: '<1+2i>', b: 0.5, want: '<1.5+2i>' }
      - { a: 3, b: '<1+2i>', want: '<4+2i>' }
    eval: '{{a}} + {{b}}'
    raku: '{{want}}'
  - name: addition numifies operands that are not numbers
    source: Language/operators#infix +
    features: ['operators.infix:<+>']
    each:
      - { a: '" 0x10 "', b: '"1/2"', want: 16.5 }
      - { a: '[7, 8, 9]', b: '%(a => 5)', want: 4 }
      - { a: True, b: True, want: 2 }
      - { a: '<1e0>', b: '<2>', want: 3e0 }
    eval: '{{a}} + {{b}}'
    raku: '{{want}}'
  - name: a difference has the wider type of its operands
    source: Language/numerics
    features: ['operators.infix:<->']
    each:
      - { a: '-9223372036854775808', b: 1, want: '-9223372036854775809' }
      - { a: 0.3, b: 0.1, want: 0.2 }
      - { a: 0.5, b: 2, want: '-1.5' }
      - { a: 2, b: '<1/3>', want: '<5/3>' }
      - { a: 1.5e0, b: 2e0, want: '-0.5e0' }
      - { a: 1, b: 1e0, want: 0e0 }
      - { a: '<1+2i>', b: '<3-2i>', want: '<-2+4i>' }
      - { a: '<1+2i>', b: 0.5, want: '<0.5+2i>' }
      - { a: 3, b: '<1+2i>', want: '<2-2i>' }
    eval: '{{a}} - {{b}}'
    raku: '{{want}}'
  - name: subtraction numifies operands that are not numbers
    source: Language/operators#infix -
    features: ['operators.infix:<->']
    eval: '"1e1" - (7, 8)'
    raku: 8e0
  - name: native operands add and subtract like their boxed kin
    source: Language/numerics#Native numerics
    features: ['operators.infix:<{{op}}>']
    each:
      - { type: int, a: '-7', b: 3, op: '+', want: '-4' }
      - { type: uint, a: 7, b: 3, op: '+', want: 10 }
      - { type: num, a: 1.5e0, b: 2e0, op: '+', want: 3.5e0 }
      - { type: int, a: 3, b: 7, op: '-', want: '-4' }
      - { type: uint, a: 7, b: 3, op: '-', want: 4 }
      - { type: num, a: 1.5e0, b: 2e0, op: '-', want: '-0.5e0' }
    eval: my {{type}} $a = {{a}}; my {{type}} $b = {{b}}; $a {{op}} $b
    raku: '{{want}}'
  - name: a native and a big Int add without wrapping
    source: Language/numerics#Native numerics
    features: ['operators.infix:<+>']
    eval: my int $a = 9223372036854775807; my Int $b = 1; $a + $b
    raku: 9223372036854775808
  - name: a Duration stays a Duration in a sum or a difference
    section: S32::Temporal/time
    source: Type/Duration
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: Duration.new(2), op: '+', b: 0.5, want: Duration 2.5 }
      - { a: 3, op: '+', b: Duration.new(2), want: Duration 5 }
      - { a: Duration.new(2), op: '+', b: Duration.new(4), want: Duration 6 }
      - { a: Duration.new(2), op: '-', b: 0.5, want: Duration 1.5 }
      - { a: Duration.new(2), op: '-', b: Duration.new(5), want: Duration -3 }
    eval: my $r = {{a}} {{op}} {{b}}; $r.^name, $r
    is: '{{want}}'
  - name: an Instant moved by seconds is an Instant
    section: S32::Temporal/time
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: $i, op: '+', b: 0.5, want: Instant 1000.5 }
      - { a: 2, op: '+', b: $i, want: Instant 1002 }
      - { a: $i, op: '+', b: Duration.new(3), want: Instant 1003 }
      - { a: Duration.new(4), op: '+', b: $i, want: Instant 1004 }
      - { a: $i, op: '-', b: 5, want: Instant 995 }
    setup: my $i = Instant.from-posix(1000);
    eval: my $r = {{a}} {{op}} {{b}}; $r.^name, $r.to-posix[0]
    is: '{{want}}'
  - name: the difference of two Instants is a Duration
    section: S32::Temporal/time
    features: ['operators.infix:<->']
    eval: my $r = Instant.from-posix(10) - Instant.from-posix(25); $r.^name, $r
    is: Duration -15
  - name: two Instants cannot be added
    section: S32::Temporal/time
    features: ['operators.infix:<+>']
    setup: my $i = Instant.from-posix(10);
    eval: $i + $i
    refused: { unlike: '($i + 1).to-posix[0]', is: 11 }
  - name: arithmetic with a real number moves both ends of a Range and keeps its exclusions
    source: Type/Range
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: (1^..5), op: '+', b: 2, want: 3^..7 }
      - { a: 0.5, op: '+', b: (1..^5), want: 1.5..^5.5 }
      - { a: (1^..^5), op: '-', b: 2, want: '-1^..^3' }
      - { a: (1..^5), op: '*', b: 2, want: 2..^10 }
      - { a: 3, op: '*', b: (1^..2), want: 3^..6 }
      - { a: (1..^4), op: '/', b: 2, want: 0.5..^2.0 }
    eval: '{{a}} {{op}} {{b}}'
    raku: '{{want}}'
  - name: a string that is not a number makes arithmetic fail
    source: roast/S32-str/numeric.t
    features: ['operators.infix:{{quoted}}']
    each:
      - { op: '+', quoted: '<+>' }
      - { op: '*', quoted: '<*>' }
      - { op: '**', quoted: '<**>' }
      - { op: '%', quoted: '<%>' }
      - { op: '+&', quoted: '<+&>' }
      - { op: '+<', quoted: '«+<»' }
      - { op: '<=>', quoted: '«<=>»' }
    eval: my $s = "3 pigs"; ($s {{op}} 2).Str
    throws: { type: X::Str::Numeric, phase: run }
  - name: a numeric type object is refused as an operand of arithmetic
    source: roast/S03-operators/arith.t
    basis: observed
    each:
      - { type: Int, op: '+' }
      - { type: Rat, op: '*' }
    eval: my {{type}} $n; $n {{op}} 2
    throws: { type: X::Numeric::Uninitialized, phase: run }
  - name: an undefined value counts as zero, with a warning
    source: Type/Nil
    features: ['operators.infix:<+>']
    eval: my $n; my $warned = 0; my $r = do { CONTROL { when CX::Warn { $warned++; .resume } }; $n + 5 }; $r, $warned
    raku: (5, 1)
  - name: the Unicode arithmetic signs are the ASCII operators
    source: Language/unicode_ascii
    each:
      - { code: '7 − 9, −2', want: '(-2, -2)' }
      - { code: '6 × 7, 1 ÷ 4', want: '(42, 0.25)' }
    eval: '{{code}}'
    raku: '{{want}}'
