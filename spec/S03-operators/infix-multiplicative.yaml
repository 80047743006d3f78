title: Products, quotients, remainders and powers
section: S03/Multiplicative precedence
source: roast/S32-num/power.t
cases:
  - name: a product has the wider type of its operands
    source: Language/operators#infix *
    features: ['operators.infix:<*>']
    each:
      - { a: 4294967296, b: '-4294967296', want: '-18446744073709551616' }
      - { a: '<2/3>', b: 1.5, want: 1.0 }
      - { a: 0.25, b: 3, want: 0.75 }
      - { a: 3, b: 'FatRat.new(1, 6)', want: 'FatRat.new(1, 2)' }
      - { a: '-1e0', b: 0e0, want: '-0e0' }
      - { a: 0, b: Inf, want: NaN }
      - { a: '<1+2i>', b: '<3+4i>', want: '<-5+10i>' }
      - { a: '<1+2i>', b: 2, want: '<2+4i>' }
      - { a: 0.5, b: '<2+4i>', want: '<1+2i>' }
      - { a: '"3"', b: '[0, 0]', want: 6 }
    eval: '{{a}} * {{b}}'
    raku: '{{want}}'
  - name: a product with a FatRat keeps a denominator past 64 bits
    source: Language/numerics#FatRat
    features: ['operators.infix:<*>']
    eval: my $r = 1 / 2 ** 40; my $p = $r * $r.FatRat; $p.^name, $p.denominator
    is: FatRat 1208925819614629174706176
  - name: a quotient of integers is a Rat, and otherwise has the wider type
    source: Language/operators#infix /
    features: ['operators.infix:</>']
    each:
      - { a: 6, b: 3, want: 2.0 }
      - { a: 2, b: '-6', want: '<-1/3>' }
      - { a: 0.5, b: 0.125, want: 4.0 }
      - { a: 0.5, b: 4, want: 0.125 }
      - { a: 3, b: 'FatRat.new(2, 1)', want: 'FatRat.new(3, 2)' }
      - { a: 1e0, b: 4e0, want: 0.25e0 }
      - { a: 1, b: Inf, want: 0e0 }
      - { a: '<-5+10i>', b: '<1+2i>', want: '<3+4i>' }
      - { a: '<2+4i>', b: 2, want: '<1+2i>' }
      - { a: 2, b: '<1+1i>', want: '<1-1i>' }
      - { a: '"1"', b: '"8"', want: 0.125 }
    eval: '{{a}} / {{b}}'
    raku: '{{want}}'
  - name: using the result of a division by zero throws
    source: roast/S03-operators/arith.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { zero: 0, a: 1, op: '/' }
      - { zero: 0e0, a: 1e0, op: '/' }
      - { zero: 0, a: 1, op: div }
      - { zero: 0, a: 1, op: '%' }
      - { zero: 0e0, a: 1e0, op: '%' }
      - { zero: 0, a: 1, op: '%%' }
    eval: my $zero = {{zero}}; ({{a}} {{op}} $zero).Str
    throws: { type: X::Numeric::DivideByZero, phase: run }
  - name: div rounds towards minus infinity
    source: roast/S03-operators/div.t
    features: ['operators.infix:<div>']
    each:
      - { a: 7, b: '-2', want: '-4' }
      - { a: '-7', b: '-2', want: 3 }
      - { a: '-(10 ** 20 + 1)', b: 10, want: '-10000000000000000001' }
      - { a: '-9223372036854775808', b: '-1', want: 9223372036854775808 }
    eval: '{{a}} div {{b}}'
    raku: '{{want}}'
  - name: a remainder has the sign of the divisor and the wider type
    source: Language/operators#infix %
    features: ['operators.infix:<%>']
    each:
      - { a: '-(10 ** 20)', b: 7, want: 5 }
      - { a: '-5.5', b: 2, want: 0.5 }
      - { a: 5, b: '-1.5', want: '-1.0' }
      - { a: 0.7, b: 0.2, want: 0.1 }
      - { a: '-5.5e0', b: 2e0, want: 0.5e0 }
      - { a: 7, b: 2.5e0, want: 2e0 }
      - { a: '"17"', b: '"5"', want: 2 }
    eval: '{{a}} % {{b}}'
    raku: '{{want}}'
  - name: the remainder of a Duration is a Duration
    section: S32::Temporal/time
    source: Type/Duration
    features: ['operators.infix:<%>']
    eval: my $r = Duration.new(7.5) % 2; $r.^name, $r
    is: Duration 1.5
  - name: mod has the sign of the divisor
    source: roast/S03-operators/arith.t
    features: ['operators.infix:<mod>']
    eval: 13 mod 4, -13 mod 4, 13 mod -4, -13 mod -4
    raku: (1, 3, -3, -1)
  - name: the divisibility operator is true when nothing remains
    source: roast/S03-operators/is-divisible-by.t
    features: ['operators.infix:<%%>']
    each:
      - { a: '-(10 ** 20)', factor: 5, other: 3 }
      - { a: 1.5, factor: 0.5, other: 1 }
      - { a: '"12"', factor: '"4"', other: '"5"' }
    eval: '{{a}} %% {{factor}}, {{a}} %% {{other}}'
    raku: (Bool::True, Bool::False)
  - name: divisibility is tested on native integers
    source: Language/operators#infix %%
    features: ['operators.infix:<%%>']
    each:
      - { type: int }
      - { type: uint }
    eval: my {{type}} $a = 12; my {{type}} $b = 4; $a %% $b, $b %% $a
    raku: (Bool::True, Bool::False)
  - name: native operands multiply and divide like their boxed kin
    source: Language/numerics#Native numerics
    features: ['operators.infix:<{{op}}>']
    each:
      - { type: int, a: '-7', b: 3, op: '*', want: '-21' }
      - { type: uint, a: 7, b: 3, op: '*', want: 21 }
      - { type: num, a: 1.5e0, b: 3e0, op: '*', want: 4.5e0 }
      - { type: num, a: 1e0, b: 8e0, op: '/', want: 0.125e0 }
      - { type: int, a: 1, b: 8, op: '/', want: 0.125 }
      - { type: int, a: '-7', b: 2, op: div, want: '-4' }
      - { type: uint, a: 7, b: 2, op: div, want: 3 }
      - { type: int, a: '-7', b: 3, op: '%', want: 2 }
      - { type: uint, a: 7, b: 4, op: '%', want: 3 }
      - { type: num, a: '-7e0', b: 4e0, op: '%', want: 1e0 }
      - { type: int, a: '-12', b: 18, op: gcd, want: 6 }
      - { type: uint, a: 12, b: 18, op: gcd, want: 6 }
      - { type: int, a: 4, b: 6, op: lcm, want: 12 }
      - { type: uint, a: 4, b: 10, op: lcm, want: 20 }
      - { type: int, a: '-3', b: 3, op: '**', want: '-27' }
      - { type: uint, a: 2, b: 10, op: '**', want: 1024 }
      - { type: num, a: 9e0, b: 0.5e0, op: '**', want: 3e0 }
    eval: my {{type}} $a = {{a}}; my {{type}} $b = {{b}}; $a {{op}} $b
    raku: '{{want}}'
  - name: gcd gives the greatest common divisor of its operands as integers
    source: roast/S03-operators/gcd.t
    features: ['operators.infix:<gcd>']
    each:
      - { a: '-12', b: '-18', want: 6 }
      - { a: 0, b: 7, want: 7 }
      - { a: 2 ** 70, b: 6 ** 66, want: 73786976294838206464 }
      - { a: '"12"', b: 18.9, want: 6 }
    eval: '{{a}} gcd {{b}}'
    raku: '{{want}}'
  - name: lcm gives the least common multiple of its operands as integers
    source: roast/S03-operators/lcm.t
    features: ['operators.infix:<lcm>']
    each:
      - { a: '-4', b: 6, want: 12 }
      - { a: 0, b: 7, want: 0 }
      - { a: '"4"', b: 10.5, want: 20 }
    eval: '{{a}} lcm {{b}}'
    raku: '{{want}}'
  - name: an exact base and an integer exponent give an exact power
    section: S03/Exponentiation precedence
    features: ['operators.infix:<**>']
    each:
      - { a: 3, b: 41, want: 36472996377170786403 }
      - { a: 2, b: '-3', want: 0.125 }
      - { a: 0, b: 0, want: 1 }
      - { a: '-1', b: (10 ** 20 + 1), want: '-1' }
      - { a: '<2/3>', b: '-2', want: 2.25 }
      - { a: 'FatRat.new(1, 2)', b: 70, want: 'FatRat.new(1, 1180591620717411303424)' }
      - { a: '"2"', b: '"5"', want: 32 }
    eval: ({{a}}) ** {{b}}
    raku: '{{want}}'
  - name: a fractional or floating operand makes the power a Num
    section: S03/Exponentiation precedence
    features: ['operators.infix:<**>']
    each:
      - { a: 16, b: 0.5, want: 4e0 }
      - { a: 2e0, b: 3e0, want: 8e0 }
      - { a: '-8', b: 0.5, want: NaN }
      - { a: 1, b: NaN, want: 1e0 }
      - { a: 0.5, b: Inf, want: 0e0 }
    eval: ({{a}}) ** {{b}}
    raku: '{{want}}'
  - name: superscript digits are an exponent
    section: S03/Exponentiation precedence
    each:
      - { code: 2¹⁰, want: 1024 }
      - { code: 2⁻², want: 0.25 }
      - { code: 'my $n = 3; -$n², (-$n)²', want: '(-9, 9)' }
      - { code: 'my @a = 3; -2², @a[0]², (1 + 1)⁻¹, 2 * 3²', want: '(-4, 9, 0.5, 18)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a power too large to hold is an overflow
    section: S03/Exponentiation precedence
    source: roast/APPENDICES/A01-limits/overflow.t
    features: ['operators.infix:<**>']
    eval: my $n = 10 ** 20; (2 ** $n).Str
    throws: { type: X::Numeric::Overflow, phase: run }
