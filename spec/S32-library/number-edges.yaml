title: Numbers at their edges, and values that stand for numbers
section: S32::Numeric/Numeric
cases:
  - name: an empty or blank string is zero for every numeric coercion
    source: roast/S32-str/numeric.t
    each:
      - { code: Int, want: '(0, 0)' }
      - { code: Num, want: '(0e0, 0e0)' }
      - { code: UInt, want: '(0, 0)' }
      - { code: Rat, want: '(0.0, 0.0)' }
    eval: '"".{{code}}, " ".{{code}}'
    raku: '{{want}}'
  - name: a numeric coercion ignores the white space around a string
    source: 'Type/Str#method Numeric'
    eval: '" 12\n".Int, "\t1.5 ".Num, " 1/4 ".Rat'
    raku: (12, 1.5e0, 0.25)
  - name: a string that spells a complex number on the real axis is coerced to a real type
    basis: observed
    eval: '"3+0i".Int, "3+0i".Num, "3+0i".Rat'
    raku: (3, 3e0, 3.0)
  - name: a negative zero in a string keeps its sign
    source: roast/S32-num/negative-zero.t
    eval: '"-0e0".Num, +"-0e0", val("-0e0").Num'
    raku: (-0e0, -0e0, -0e0)
  - name: Rat reads the number that any Cool value stands for
    source: roast/S32-num/rat.t
    each:
      - { code: '^3' }
      - { code: '(7, 8, 9).Seq' }
      - { code: 'Duration.new(3)' }
      - { code: '"3".IO' }
      - { code: '"a3" ~~ /\d/' }
    eval: '({{code}}).Rat'
    raku: 3.0
  - name: a numeric type that is called coerces its argument
    source: 'Language/typesystem#Coercion'
    eval: 'Int(2.9), Num("3"), Rat(0.5e0), Complex(2), FatRat(1/4)'
    raku: (2, 3e0, 0.5, <2+0i>, FatRat.new(1, 4))
  - name: a Bool is ordered as its number
    section: S32::Numeric/Bool
    source: Type/Bool
    eval: 0 cmp False, True <=> 2, (2, True, -1).sort
    is: Same Less -1 True 2
  - name: a Bool has the methods of an Int
    section: S32::Numeric/Bool
    source: Type/Bool
    eval: True.base(2), True.is-prime, False.sign, True.polymod(2).List, True.sqrt, False.Num
    raku: '("1", Bool::False, 0, (1, 0), 1e0, 0e0)'
  - name: a numeric sub without parentheses takes the whole expression
    source: 'Language/operators#List prefix precedence'
    each:
      - { code: sqrt 9 + 16, want: 5 }
      - { code: abs 1 - 3, want: 2 }
      - { code: floor 7 / 2, want: 3 }
      - { code: exp 1 - 1, want: 1 }
      - { code: sign 1 - 3, want: '-1' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: conj of a real number is that number
    source: 'Type/Cool#method conj'
    eval: 4.conj, 0.5.conj, 2e0.conj
    raku: (4, 0.5, 2e0)
  - name: the identity of a number is its exact value and its type
    source: 'Type/Mu#method WHICH'
    eval: (1/3).WHICH eq (2/6).WHICH, (1/3).WHICH eq 0.333333.WHICH, 1.WHICH eq 1.0.WHICH, 1i.WHICH eq 2i.WHICH
    is: True False False False
  - name: a Rat whose numerator is past 64 bits has the methods of any other
    section: S32::Numeric/Rat
    source: roast/S32-num/rat.t
    each:
      - { code: abs.nude, want: '(1180591620717411303425, 2)' }
      - { code: sign, want: '-1' }
      - { code: round, want: '-590295810358705651712' }
      - { code: truncate, want: '-590295810358705651712' }
      - { code: succ.nude, want: '(-1180591620717411303423, 2)' }
      - { code: Str, want: '"-590295810358705651712.5"' }
    eval: '(-(2 ** 70 + 1) / 2).{{code}}'
    raku: '{{want}}'
  - name: a Rat that is reduced below the limit stays a Rat
    section: S32::Numeric/Rat
    source: 'Language/numerics#Degradation to Num'
    eval: 2 ** 70 / 2 ** 72
    raku: 0.25
  - name: a long decimal is compared without the noise of a Num
    section: S32::Numeric/Rat
    source: 'Language/numerics#Rat'
    eval: 2.99999999999999999999999999999 < 3, 2.99999999999999999999999999999 ~~ 0..^3
    is: True True
  - name: rationals with a zero denominator are the same if their signs are
    section: S32::Numeric/Rat
    source: roast/S32-num/rat.t
    eval: '<2/0> === <5/0>, <2/0> === <-2/0>, <0/0> eqv <0/0>, <0/0> == <0/0>'
    is: True False True False
  - name: a zero denominator is compared as an infinity
    section: S32::Numeric/Rat
    source: 'Language/numerics#Zero-denominator rationals'
    eval: '<1/0> == Inf, <-1/0> < -10 ** 30, <1/0> == 1/3'
    is: True True False
  - name: a fraction with a denominator past 64 bits is written as a decimal
    section: S32::Numeric/Rat
    source: 'Language/numerics#Printing rationals'
    eval: '<1/100000000000000000000>.Str'
    is: 0.00000000000000000001
  - name: the role Rational can be used as a class
    section: S32::Numeric/Rat
    source: Type/Rational
    eval: 'my $r = Rational[Int, Int].new(6, 20); $r.numerator, $r.denominator'
    raku: (3, 10)
  - name: an object that does Rational is false if its numerator is zero
    section: S32::Numeric/Rat
    source: roast/S32-num/rat.t
    eval: 'class Share does Rational[Int, Int] { }; Share.new(0, 3).so, Share.new(1, 3).so'
    is: False True
  - name: a rational is shown as a decimal inside a collection
    section: S32::Numeric/Rat
    source: 'Language/numerics#Printing rationals'
    eval: '[2/3].gist, (a => 1/4).gist, FatRat.new(1, 8).gist'
    is: '[0.666667] a => 0.25 0.125'
  - name: a remainder, a difference or a negation of a FatRat is a FatRat
    section: S32::Numeric/Rat
    source: roast/S32-num/fatrat.t
    eval: FatRat.new(7, 2) % 1, 1 - FatRat.new(1, 4), -FatRat.new(1, 4)
    raku: (FatRat.new(1, 2), FatRat.new(3, 4), FatRat.new(-1, 4))
  - name: polymod fails for a negative number
    section: S32::Numeric/Int
    basis: observed
    eval: (-7).polymod(2).eager
    throws: { type: X::OutOfRange, phase: run }
  - name: polymod fails for a divisor of zero
    section: S32::Numeric/Int
    basis: observed
    eval: 7.polymod(2, 0).eager.join
    throws: { type: X::Numeric::DivideByZero, phase: run }
  - name: a huge power of zero, one or minus one is computed
    section: S32::Numeric/Int
    source: roast/S32-num/power.t
    eval: my $n = 10 ** 20 + 1; 0 ** $n, 1 ** $n, (-1) ** $n
    raku: (0, 1, -1)
  - name: an Int of any size has the string methods of its digits
    section: S32::Numeric/Int
    source: Type/Cool
    eval: (2 ** 64).chars, (2 ** 64).chop(17), (2 ** 64).flip.substr(0, 3)
    raku: '(20, "184", "616")'
  - name: parse-base reports the place of a digit that its base lacks
    section: S32::Str/Str
    source: roast/S32-str/parse-base.t
    features: [Str.parse-base]
    each:
      - { text: '-128', base: 8, pos: 3 }
      - { text: '1.1g', base: 16, pos: 3 }
    eval: my $r = "{{text}}".parse-base({{base}}); $r.^name, $r.exception.^name, $r.exception.pos, $r.exception.source
    is: Failure X::Str::Numeric {{pos}} {{text}}
  - name: a Complex with a part that is NaN matches NaN
    section: S32::Numeric/Num
    source: roast/S02-types/nan.t
    eval: NaN + 1i ~~ NaN, NaN ~~ NaN + 1i, 1 + 1i ~~ NaN
    is: True True False
  - name: the square root of a negative zero is a negative zero
    section: S32::Numeric/Num
    basis: observed
    eval: sqrt(-0e0), sqrt(0e0)
    raku: (-0e0, 0e0)
  - name: a Num changes to an exponent at 15 digits and below a ten-thousandth
    section: S32::Numeric/Num
    basis: observed
    eval: 1e14.Str, 1e15.Str, 1e-4.Str, 1e-5.Str
    is: 100000000000000 1e+15 0.0001 1e-05
  - name: a power that is too small for a Num is an underflow
    section: S32::Numeric/Num
    source: roast/S02-types/num.t
    eval: my $n = -1e20; (2e0 ** $n).self
    throws: { type: X::Numeric::Underflow, phase: run }
  - name: the postfix i can be called by its name
    section: S32::Numeric/Complex
    source: roast/S32-num/complex.t
    eval: postfix:<i>(3), postfix:<i>(2i).re
    is: 0+3i -2
  - name: a postfix increment gives back the allomorph that was there
    section: S02/Allomorphic value semantics
    source: roast/S02-literals/allomorphic.t
    eval: my $a = <02>; my $old = $a++; $old, $a
    raku: '(IntStr.new(2, "02"), 3)'
  - name: val keeps a Slip a Slip, and a List a List
    section: S02/Allomorphic value semantics
    source: roast/S02-literals/allomorphic.t
    eval: 'val(("1", "2").Slip).^name, val(("1", "2")).^name'
    is: Slip List
  - name: an allomorph serves as a count or a position
    section: S02/Allomorphic value semantics
    source: 'Language/numerics#Allomorphs'
    each:
      - { code: '"ab" x <2>', want: abab }
      - { code: '(4, 5, 6)[<01>]', want: 5 }
      - { code: '"abcd".substr(<1>, <2>)', want: bc }
      - { code: '255.base(<16>)', want: FF }
      - { code: '<65>.chr', want: A }
      - { code: 'Date.new(<2000>, <01>, <02>) + <1>', want: 2000-01-03 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an allomorph is a key of a hash by its text
    section: S02/Allomorphic value semantics
    source: 'Language/numerics#Allomorphs'
    eval: 'my %h = <07> => 1; %h.keys.List, %h{7}:exists'
    raku: '(("07",), Bool::False)'
  - name: a list of allomorphs is sorted by number and keeps its texts
    section: S02/Allomorphic value semantics
    source: Type/Allomorph
    eval: '<10 09 1e0>.sort, <10 09>.max, <10 09>.min'
    is: 1e0 09 10 10 09
  - name: a numeric sub takes the number of an enum key
    source: 'Language/typesystem#enum'
    eval: 'enum Level (low => -4, high => 9); +abs(low), sqrt(high), sign(low), is-prime(high)'
    is: 4 3 -1 False
  - name: a numeric sub takes the count of an array
    source: Type/Cool
    eval: my @a = 5, 6, 7, 8; sqrt(@a), abs(@a), floor(@a)
    is: 2 4 4
  - name: a numeric sub keeps an Int past 64 bits exact
    section: S32::Numeric/Int
    source: 'Type/Cool#routine floor'
    eval: my $n = 2 ** 64 + 1; floor($n + 0.5) - $n, ceiling($n + 0.5) - $n, round($n) - $n, truncate($n) - $n, abs(-$n) - $n
    raku: (0, 1, 0, 0, 0)
  - name: the least 64-bit integer is negated, divided and multiplied without overflow
    section: S32::Numeric/Int
    source: 'Language/numerics#Int'
    each:
      - { code: '-$n' }
      - { code: $n div -1 }
      - { code: $n * -1 }
      - { code: $n gcd 0 }
    eval: 'my $n = -9223372036854775807 - 1; {{code}}'
    raku: 9223372036854775808
  - name: the greatest 64-bit integer is stepped without overflow
    section: S32::Numeric/Int
    source: 'Language/numerics#Int'
    each:
      - { code: ++$n }
      - { code: '($n .. *)[1]' }
      - { code: '($n, 1).sum' }
    eval: 'my $n = 9223372036854775807; {{code}}'
    raku: 9223372036854775808
  - name: an Int that came down from past 64 bits is the same as a small one
    section: S32::Numeric/Int
    source: 'Language/numerics#Int'
    eval: 'my $n = 2 ** 64 + 2 - 2 ** 64; $n === 2, <a b c>[$n], "a" x $n, $n ∈ (1, 2)'
    is: True c aa True
  - name: a sum of Rats is exact where the cross products pass 64 bits
    section: S32::Numeric/Rat
    source: 'Language/numerics#Rat'
    eval: my $n = 2 ** 62; (($n + 1) / 3 + $n / 5).nude
    is: 36893488147419103237 15
  - name: two Rats are ordered exactly where a Num cannot tell them apart
    section: S32::Numeric/Rat
    source: 'Language/numerics#Rat'
    eval: my $n = 2 ** 62; my ($a, $b) = ($n - 1) / $n, $n / ($n + 1); $a <=> $b, $a == $b, ($b, $a).min === $a
    is: Less False True
  - name: a FatRat past 64 bits stays a FatRat
    section: S32::Numeric/Rat
    source: 'Language/numerics#FatRat'
    each:
      - { code: $f.abs }
      - { code: '-$f' }
      - { code: '($f, 1).sum' }
    eval: 'my $f = FatRat.new(-2 ** 70, 3); ({{code}}).^name'
    is: FatRat
  - name: sprintf takes the number of a Cool object from its own methods
    section: S32::Str/Str
    basis: observed
    eval: 'class Dial is Cool { method Numeric { 3.5 }; method Int { 3 } }; sprintf("%d %.2f", Dial.new, Dial.new)'
    is: 3 3.50
  - name: a negligible imaginary part does not keep a Complex from being ordered
    section: S32::Numeric/Complex
    source: roast/S32-num/complex.t
    eval: 7 <=> 8+1e-16i, 7 <=> 7+1e-16i
    is: Less Same
