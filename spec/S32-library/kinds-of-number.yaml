title: One routine on every kind of number
section: S32::Numeric/Numeric
source: Language/numerics
cases:
  - name: whatever stands for an integer is a count for a list method
    section: S32::Containers/List
    source: Type/Any
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
      - { number: '"2"' }
    eval: 'my $n = {{number}}; my @a = 1..5; @a.head($n).join, @a.tail($n).join, @a.skip($n).join, @a.rotate($n).join, @a.pick($n).elems'
    is: 12 45 345 34512 2
  - name: any kind of integer is a size for a group
    section: S32::Containers/List
    source: Type/List
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
    eval: 'my $n = {{number}}; my @a = 1..5; @a.batch($n).elems, @a.rotor($n).elems, @a.combinations($n).elems, (7 xx $n).join'
    is: 3 2 10 77
  - name: whatever stands for an integer is a position in a string
    section: S32::Str/Str
    source: Type/Str
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
      - { number: 2e0 }
    eval: 'my $n = {{number}}; my $s = "ababa"; $s.substr($n, $n), $s.index("b", $n), $s.rindex("b", $n), $s.substr-eq("ab", $n), $s.contains("bab", $n)'
    is: ab 3 1 True False
  - name: any kind of integer is a limit for cutting a string
    section: S32::Str/Str
    source: Type/Str
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
    eval: 'my $n = {{number}}; my $s = "a b c"; $s.words($n).join, $s.split(" ", $n)[1], $s.comb(/\w/, $n).join, "a\nb\nc".lines($n).join, $s.chop($n)'
    is: ab b c ab ab a b
  - name: any kind of integer is a position in an array or a buffer
    section: S32::Containers/Array
    source: Type/Array
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
    eval: 'my $n = {{number}}; my @a = 1..5; my $b = Buf.new(@a); @a.splice($n, $n).join, @a.AT-POS($n), @a[*-$n], $b[$n], $b.subbuf($n, $n).list.join'
    is: 34 5 2 3 34
  - name: any kind of integer is an operand of the integer operators
    section: S03/Multiplicative precedence
    source: Language/operators
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
      - { number: '2 but role { }' }
    eval: 'my $n = {{number}}; 7 div $n, 7 mod $n, 6 gcd $n, 3 lcm $n, 1 +< $n, 7 +& $n, 3 ** $n, 4 %% $n'
    is: 3 1 2 6 4 2 9 True
  - name: an enum key or an integer with a mixin has the methods of Int
    section: S32::Numeric/Int
    source: Type/Int
    each:
      - { number: 'do { enum E <a b c>; c }' }
      - { number: '2 but role { }' }
    eval: 'my $n = {{number}}; $n.is-prime, $n.msb, $n.base(2), $n.expmod(3, 5), $n.polymod(2).join, $n.chr.ord, $n.fmt("%03d")'
    is: True 1 10 3 01 2 002
  - name: any kind of integer is an argument of a numeric method
    section: S32::Numeric/Real
    source: Type/Real
    each:
      - { number: '<02>' }
      - { number: '2 but role { }' }
    eval: 'my $n = {{number}}; 5.base($n), 7.round($n), 5.polymod($n).join, 3.exp($n), 8.log($n).round, Rat.new(1, $n)'
    is: 101 8 12 8 3 0.5
  - name: any kind of integer is an end of a range
    section: S03/Range and RangeIter semantics
    source: Type/Range
    each:
      - { number: '<02>' }
      - { number: 'do { enum E <a b c>; c }' }
    eval: 'my $n = {{number}}; (0..$n).elems, ($n..4).sum, (^$n).list, 1 ~~ 0..^$n, $n ~~ 2^..3'
    is: 3 9 0 1 True False
  - name: any kind of real number is rounded
    section: S32::Numeric/Real
    source: Type/Real
    each:
      - { number: 'FatRat.new(5, 2)' }
      - { number: '<25e-1>' }
      - { number: '2.5 but role { }' }
    eval: 'my $n = {{number}}; $n.floor, $n.ceiling, $n.round, $n.truncate, round($n, 2), $n.Int'
    is: 2 3 3 2 2 2
  - name: any kind of real number is formatted by its value
    section: S32::Str/Str
    source: 'Type/independent-routines#routine sprintf'
    each:
      - { number: 'FatRat.new(5, 2)' }
      - { number: '<2.50>' }
      - { number: Duration.new(2.5) }
    eval: 'my $n = {{number}}; sprintf("%d %.2f %.1e %g", $n, $n, $n, $n), $n.fmt("%05.1f"), $n.base(2)'
    is: 2 2.50 2.5e+00 2.5 002.5 10.1
  - name: any kind of real number is ordered among the others by its value
    section: S03/Comparison semantics
    source: 'Language/operators#infix cmp'
    each:
      - { number: 'FatRat.new(5, 2)' }
      - { number: '<2.50>' }
      - { number: Duration.new(2.5) }
      - { number: '2.5 but role { }' }
    eval: 'my $n = {{number}}; (10, $n, 1e0).sort.map(*.Num), max($n, 10), min(3, $n).Num, $n <=> 10, $n ~~ 2..3, $n ~~ 2.5'
    is: 1 2.5 10 10 2.5 Less True True
  - name: any kind of real number is an argument of the functions of analysis
    source: Type/Cool
    each:
      - { number: 'FatRat.new(5, 2)' }
      - { number: '<2.50>' }
    eval: 'my $n = {{number}}; (sqrt($n), exp($n), log($n), sin($n), atan2($n, 1), 2 ** $n).map(*.round(0.01))'
    is: 1.58 12.18 0.92 0.6 1.19 5.66
  - name: any kind of rational number has its parts
    section: S32::Numeric/Rat
    source: Type/Rational
    each:
      - { number: 'FatRat.new(5, 2)' }
      - { number: '<2.50>' }
    eval: 'my $n = {{number}}; $n.numerator, $n.denominator, $n.nude, $n.isNaN, $n.base-repeating(3)'
    is: 5 2 5 2 False 2. 1
  - name: an Int past 64 bits is coerced without loss
    section: S32::Numeric/Int
    source: Type/Int
    eval: 'my $n = 2 ** 70; $n.Rat.nude[0] - $n, $n.FatRat - $n, $n.UInt - $n, $n.narrow - $n, $n.Num.Int - $n, $n.Complex.re == $n'
    is: 0 0 0 0 0 True
  - name: an Int past 64 bits is mixed with every other type of number
    section: S32::Numeric/Int
    source: 'Language/numerics#Numeric infectiousness'
    eval: 'my $n = 2 ** 70; $n * 0.5 == 2 ** 69, $n / 2e0 == 2 ** 69, 0.5 + $n - $n, ($n + 1i).im, $n % 0.75, 1.5 % $n, 1e0 < $n'
    is: True True 0.5 1 0.25 1.5 True
  - name: a range with ends past 64 bits is exact
    section: S03/Range and RangeIter semantics
    source: Type/Range
    eval: 'my $n = 2 ** 70; $n + 2 ~~ $n..$n + 1, $n ~~ $n^..*, ($n..$n + 2).sum - 3 * $n, ($n..$n + 2)[1] - $n, (($n..$n + 2) + 1).min - $n'
    is: False False 3 1 1
  - name: neighbouring Ints past 64 bits are told apart
    section: S32::Numeric/Int
    source: Type/Int
    eval: 'my $n = 2 ** 70; ($n, $n + 1).unique.elems, set($n, $n + 1).elems, ($n + 1, $n).sort[0] - $n, ($n, $n + 1).first($n + 1, :k), $n eqv $n + 1'
    is: 2 2 0 1 False
  - name: a weight past 64 bits is exact in bag arithmetic
    section: S32::Containers/Bag
    source: Type/Baggy
    each:
      - { code: 'my $b = (a => $n).Bag; ($b (+) "a")<a> - $n, ($b (-) bag("a"))<a> - $n, $b.Mix.total - $n', want: 1 -1 0 }
      - { code: ((a => $n).Bag (.) bag(<a a>))<a> div $n, want: 2 }
      - { code: '(a => $n, b => 1).Bag.total - $n', want: 1 }
    eval: 'my $n = 2 ** 70; {{code}}'
    is: '{{want}}'
  - name: a rational past 64 bits is formatted exactly
    section: S32::Numeric/Rat
    source: Type/Rat
    eval: 'my $n = 2 ** 70; sprintf("%d", $n + 0.5), ($n + 0.5).base(16), ($n + 0.5).raku, ($n + 0.25).round(0.5)'
    is: 1180591620717411303424 400000000000000000.8 1180591620717411303424.5 1180591620717411303424.5
  - name: a product, sum, difference or power of Rats degrades when its denominator passes 64 bits
    section: S32::Numeric/Rat
    source: 'Language/numerics#Degradation to Num'
    eval: 'my $r = 1 / 2 ** 40; ($r * $r, $r + 1 / 3 ** 30, $r - 1 / 3 ** 30, $r ** 2).map(*.^name)'
    is: Num Num Num Num
  - name: a dynamic variable can make an overflowing Rat a FatRat
    section: S32::Numeric/Rat
    source: 'Language/variables#$*RAT-OVERFLOW'
    eval: 'my $r = 1 / 2 ** 40; my $*RAT-OVERFLOW = FatRat; ($r * $r).^name, ($r * 2).^name'
    is: FatRat Rat
  - name: NaN is sorted after every number
    section: S03/Comparison semantics
    source: roast/S32-list/sort.t
    eval: '(NaN, Inf, 1).sort, NaN cmp NaN'
    is: 1 Inf NaN Same
  - name: a tolerance of zero makes even equal numbers fail approximate equality
    section: S03/Chaining binary precedence
    source: 'Language/operators#infix ≅'
    eval: 'my @r = 1 ≅ 1; { my $*TOLERANCE = 0; @r.push(1 ≅ 1) }; @r'
    is: True False
  - name: a range with fractional ends is not rounded by its methods
    section: S32::Containers/Range/Methods
    source: Type/Range
    eval: 'my $r = 0.5..2.7; $r.tail, $r[*-2], $r.pick(*).sort, $r.first(* > 1), 2.6 ~~ $r, 0.2 ~~ $r'
    is: 2.5 1.5 0.5 1.5 2.5 1.5 True False
  - name: reversing a range starts at its last element and not at its end
    section: S32::Containers/Range/Methods
    source: 'Type/Range#method reverse'
    eval: '(0.5..2.7).reverse, (1..3.5).reverse'
    is: 2.5 1.5 0.5 3 2 1
  - name: in-range throws for a value outside a range
    section: S32::Containers/Range/Methods
    basis: observed
    eval: print (1..^3).in-range(2); (1..^3).in-range(3)
    stdout: "True"
    throws: { type: X::OutOfRange, phase: run }
  - name: a range as a matcher keeps its exclusions
    section: S03/Smart matching
    source: 'Type/Range#method ACCEPTS'
    eval: 'my @a = 1..4; @a.grep(1^..^4), @a.first(1^..3), @a.first(2..^4, :end), <a b c>.grep("a"^.."c"), (do given 1 { when 1^..2 { "in" }; "out" })'
    is: 2 3 2 3 b c out
