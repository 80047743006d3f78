title: Int and UInt
section: S32::Numeric/Int
cases:
  - name: Int.new takes the integer value of its argument
    source: Type/Int#method new
    features: [Int.new]
    each:
      - { code: Int.new(2 ** 70), expected: 1180591620717411303424 }
      - { code: Int.new(-7.9), expected: -7 }
      - { code: Int.new("42"), expected: 42 }
      - { code: my int $n = -3; Int.new($n), expected: -3 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: Int.new refuses a type object
    source: Type/Int#method new
    features: [Int.new]
    eval: Int.new(Str)
    refused: { unlike: Int.new("5"), is: 5, phase: run }
  - name: Str of an Int has every digit and no separator
    source: Type/Int#method Str
    features: [Int.Str]
    each:
      - { code: (-10 ** 21 - 7).Str, expected: '"-1000000000000000000007"' }
      - { code: 0xFF_FF.Str, expected: '"65535"' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: Str can write an Int in {{style}} digits
    source: Type/Int#method Str
    features: [Int.Str]
    each:
      - { style: superscript, expected: ⁹⁰⁷ }
      - { style: subscript, expected: ₉₀₇ }
    eval: 907.Str(:{{style}})
    is: '{{expected}}'
  - name: a number cannot be unpacked as a Capture
    source: Type/{{type}}#method Capture
    features: ['{{type}}.Capture']
    each:
      - { type: Int, value: 7 }
      - { type: Num, value: 7e0 }
    eval: ({{value}}).Capture
    throws: { type: X::Cannot::Capture, phase: run }
  - name: chr gives the character of a codepoint
    source: Type/Int#routine chr
    features: [Int.chr]
    each:
      - { code: 955.chr, expected: '"λ"' }
      - { code: chr(0x1F600), expected: '"😀"' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: expmod never builds the whole power
    source: Type/Int#routine expmod
    features: [Int.expmod]
    each:
      - { code: '3.expmod(10 ** 30, 1_000_000_007)', expected: 965115194 }
      - { code: 'expmod(2 ** 80 + 1, 2 ** 70, 10 ** 25)', expected: 7624767945467042925117441 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: expmod with a negative exponent uses the modular inverse
    source: Type/Int#routine expmod
    features: [Int.expmod]
    eval: 3.expmod(-1, 7), 3.expmod(-2, 7)
    raku: (5, 4)
  - name: expmod refuses a negative exponent where there is no inverse
    source: roast/S32-num/expmod.t
    features: [Int.expmod]
    eval: 14.expmod(-1, 7)
    refused: { unlike: '15.expmod(-1, 7)', is: 1, phase: run }
  - name: expmod with a zero exponent is one
    source: Type/Int#routine expmod
    features: [Int.expmod]
    eval: 9.expmod(0, 5)
    raku: 1
  - name: the expmod sub coerces its arguments to Int
    source: Type/Int#routine expmod
    features: [Int.expmod]
    eval: expmod("3", 4.9, 7e0)
    raku: 4
  - name: polymod gives one more value than it has divisors, zeros included
    source: Type/Int#method polymod
    features: [Int.polymod]
    each:
      - { code: '5.polymod(10, 10, 10).List', expected: '(5, 0, 0, 0)' }
      - { code: '0.polymod(2, 3).List', expected: '(0, 0, 0)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: polymod with endless divisors stops when nothing is left
    source: Type/Int#method polymod
    features: [Int.polymod]
    each:
      - { code: 4096.polymod(10 xx *).List, expected: '(6, 9, 0, 4)' }
      - { code: 7.polymod(10 xx *).List, expected: '(7,)' }
      - { code: '1000.polymod(2, 4, 8 ... *).List', expected: '(0, 0, 5, 15)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: polymod keeps the rest when lazy divisors run out
    source: roast/S32-num/polymod.t
    features: [Int.polymod]
    eval: 100.polymod(lazy 3, 4).List
    raku: (1, 1, 8)
  - name: polymod takes its divisors from one array
    source: Type/Int#method polymod
    features: [Int.polymod]
    eval: my @units = 60, 60, 24; 100_000.polymod(@units).List
    raku: (40, 46, 3, 1)
  - name: polymod is exact past 64 bits
    source: Type/Int#method polymod
    features: [Int.polymod]
    eval: (2 ** 130 + 5).polymod(2 ** 64, 2 ** 64).List
    raku: (5, 0, 4)
  - name: is-prime is false below two
    source: roast/S32-num/is-prime.t
    features: [Int.is-prime]
    eval: (-7, 0, 1, 2).map(*.is-prime)
    is: False False False True
  - name: is-prime decides numbers past 64 bits
    source: Type/Int#routine is-prime
    features: [Int.is-prime]
    eval: (2 ** 89 - 1).is-prime, (2 ** 67 - 1).is-prime
    is: True False
  - name: is-prime takes any number that is whole, and no fraction
    source: roast/S32-num/is-prime.t
    features: [Int.is-prime]
    each:
      - { whole: 7.0, broken: 7.5 }
      - { whole: 7e0, broken: 7.5e0 }
      - { whole: '"7"', broken: '"7.5"' }
    eval: is-prime({{whole}}), is-prime({{broken}})
    is: True False
  - name: zero has no {{end}}
    source: Type/Int#routine {{end}}
    features: ['Int.{{end}}']
    each:
      - { end: lsb }
      - { end: msb }
    eval: 0.{{end}}
    raku: Nil
  - name: the {{end}} sub counts bits past 64
    source: Type/Int#routine {{end}}
    features: ['Int.{{end}}']
    each:
      - { end: lsb, expected: 70 }
      - { end: msb, expected: 100 }
    eval: '{{end}}(2 ** 100 + 2 ** 70)'
    raku: '{{expected}}'
  - name: lsb of a negative number is that of its two's complement
    source: roast/S32-num/int.t
    features: [Int.lsb]
    eval: (-1).lsb, (-24).lsb
    raku: (0, 3)
  - name: msb of a negative number is the place of its sign bit
    source: roast/S32-num/int.t
    features: [Int.msb]
    eval: (-1).msb, (-2).msb, (-128).msb, (-129).msb
    raku: (0, 1, 7, 8)
  - name: unival gives the number that a codepoint stands for
    source: Type/Int#routine unival
    features: [Int.unival]
    each:
      - { code: 0xBD.unival, expected: 0.5 }
      - { code: unival(0x216B), expected: 12 }
      - { code: 97.unival, expected: NaN }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: the Range of Int has no bounds and holds no infinity
    source: roast/S02-types/range.t
    features: [Int.Range]
    eval: Int.Range
    raku: -Inf^..^Inf
  - name: the Range of UInt starts at zero
    source: Type/Int#method Range
    features: [UInt]
    eval: UInt.Range
    raku: 0..^Inf
  - name: the Range of a native type is what its bits can hold
    section: S02/Native types
    source: roast/S02-types/int-uint.t
    each:
      - { code: int8.Range, expected: -128..127 }
      - { code: uint16.Range, expected: 0..65535 }
      - { code: int64.Range.max, expected: 9223372036854775807 }
      - { code: byte.Range.int-bounds, expected: '(0, 255)' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: Bridge of an Int is a Num
    source: Type/Int#method Bridge
    features: [Int.Bridge]
    eval: 7.Bridge
    raku: 7e0
  - name: succ and pred of an Int cross the 64-bit limits
    source: Type/Int
    features: [Int]
    each:
      - { code: 9223372036854775807.succ, expected: 9223372036854775808 }
      - { code: (-9223372036854775808).pred, expected: -9223372036854775809 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: an Int too large for a Num becomes an infinity
    source: Type/Num#Inf
    features: [Int]
    eval: (10 ** 400).Num, (-10 ** 400).Num
    raku: (Inf, -Inf)
  - name: Rat and FatRat of an Int have the denominator one
    source: Type/FatRat
    features: [Int]
    eval: 7.Rat, 7.FatRat
    raku: (7.0, FatRat.new(7, 1))
  - name: a radix in front of brackets joins digits of any size
    section: S02/General radices
    source: Type/Int
    features: [Int]
    eval: my ($text, $big) = "2", 2 ** 64; :60[1, $text, 3], :10[1, $big]
    raku: (3723, 18446744073709551626)
  - name: UInt takes the Int type object, and no whole number of another type
    source: Type/UInt
    features: [UInt]
    eval: (Int, 1.0, 1e0, "1").map(* ~~ UInt)
    is: True False False False
  - name: a value in a UInt variable is a plain Int
    source: Type/UInt
    features: [UInt]
    eval: my UInt $n = 2; $n.^name, $n - 5
    is: Int -3
  - name: a UInt variable cannot be decremented below zero
    source: Type/UInt
    features: [UInt]
    eval: my UInt $n = 1; print --$n; --$n
    stdout: 0
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: UInt cannot be instantiated
    source: Type/UInt
    features: [UInt]
    eval: UInt.new
    refused: { unlike: Int.new, is: 0, phase: run }
  - name: the UInt method truncates like Int
    source: Type/Cool#method UInt
    features: [Cool.UInt]
    each:
      - { code: '"7.9".UInt', expected: 7 }
      - { code: (5+0i).UInt, expected: 5 }
      - { code: <a b>.UInt, expected: 2 }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: the UInt method fails for a negative number
    source: Type/Cool#method UInt
    features: [Cool.UInt]
    each:
      - { code: (-3).UInt }
      - { code: '"-1.5".UInt' }
    eval: my $result = {{code}}; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::OutOfRange, phase: run }
  - name: Rat of a Bool is made of plain integers
    section: S32::Numeric/Bool
    source: Type/Cool#method Rat
    features: [Bool]
    eval: True.Rat
    raku: 1.0
  - name: roll on Bool with a star is endless
    section: S32::Numeric/Bool
    source: Type/Bool#routine roll
    features: [Bool.roll]
    eval: my $tosses = Bool.roll(*); $tosses.is-lazy, $tosses[^200].unique.sort
    is: True False True
