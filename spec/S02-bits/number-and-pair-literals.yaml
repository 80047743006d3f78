title: Spellings of numbers, pairs and versions
section: S02/Literals
source: Language/syntax#Number literals
cases:
  - name: a decimal literal is an exact Rat, however it is written
    each:
      - { code: .5, value: 0.5 }
      - { code: 1.0, value: 1.0 }
      - { code: 00.250, value: 0.25 }
      - { code: 123456789012345678901234.5, value: 123456789012345678901234.5 }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: an integer literal may be of any size, in any radix
    each:
      - { code: 9223372036854775808, value: 9223372036854775808 }
      - { code: 0xFFFF_FFFF_FFFF_FFFF, value: 18446744073709551615 }
      - { code: 0o2_000_000_000_000_000_000_000, value: 18446744073709551616 }
      - { code: ':36<ZZZZZZZZZZZZZ>', value: 170581728179578208255 }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: a leading zero does not make a number octal
    section: S02/Radix markers
    source: roast/S02-literals/radix.t
    eval: no worries; 017
    raku: 17
  - name: the digits of a fraction or an exponent may be of any script
    section: S15/Numbers
    source: Language/unicode_ascii#Numeric values
    each:
      - { code: １.５, value: 1.5 }
      - { code: ٢e٣, value: 2000e0 }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: an underscore in a number needs a digit after it
    section: S02/Underscores
    source: roast/S02-literals/underscores.t
    setup: my $legal = {{twin}};
    each:
      - { code: 10_, twin: 1_0 }
      - { code: 1_.5, twin: 1_0.5 }
    eval: '{{code}}'
    throws: { type: X::Comp, phase: compile }
  - name: two underscores in a row are refused in a number
    section: S02/Underscores
    source: roast/S02-literals/underscores.t
    eval: 1__0
    refused: { unlike: 1_0, is: 10, phase: compile }
  - name: a digit that its radix lacks is refused
    section: S02/Radix markers
    source: roast/S02-literals/radix.t
    setup: my $legal = {{twin}};
    each:
      - { code: 0b2, twin: 0b1 }
      - { code: 0xG, twin: 0xF }
      - { code: ':8<9>', twin: ':8<7>' }
    eval: '{{code}}'
    throws: { type: X::Comp, phase: compile }
  - name: a dot after a number starts a method call or a range
    eval: 1.succ, 1.5.floor, 1e1.Int, (1..2).elems, 0xA.pred
    is: 2 1 10 2 9
  - name: an imaginary literal is a Complex
    section: S02/Complex literals
    each:
      - { code: 1e2i, value: <0+100i> }
      - { code: Inf\i, value: <0+Inf\i> }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: an exponent may have a sign, a capital and underscores
    section: S02/Exponentials
    each:
      - { code: 1E+2, value: 100e0 }
      - { code: .5e-1, value: 0.05e0 }
      - { code: 1_0e0_1, value: 100e0 }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: a Num literal is rounded to the nearest double
    section: S02/Exponentials
    source: Type/Num
    each:
      - { code: 1e309, value: Inf }
      - { code: 1e-400, value: 0e0 }
      - { code: 5e-324, value: 5e-324 }
      - { code: -0e0, value: -0e0 }
      - { code: 9007199254740993e0, value: 9.007199254740992e+15 }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: a radix literal may be scaled by an exponent, or by a point in any list of digits
    section: S02/General radices
    source: roast/S02-literals/radix.t
    each:
      - { code: ':16<f_F.8>', value: 255.5 }
      - { code: ':2<1.1*2**3>', value: 12 }
      - { code: ':10[1, 2, ".", 5]', value: 12.5 }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a word that looks like a number is the allomorph of that number
    section: S02/Allomorphic value semantics
    source: roast/S02-literals/allomorphic.t
    each:
      - { code: <-5>, value: IntStr }
      - { code: <1_0>, value: IntStr }
      - { code: <.5>, value: RatStr }
      - { code: <1e0>, value: NumStr }
      - { code: <Inf>, value: NumStr }
      - { code: < 1/2 >, value: RatStr }
      - { code: < 1+2i >, value: ComplexStr }
      - { code: <1.>, value: Str }
      - { code: <1a>, value: Str }
      - { code: «7», value: IntStr }
      - { code: qw<7>, value: Str }
    eval: '{{code}}.^name'
    is: '{{value}}'
  - name: each word of a list becomes an allomorph by itself
    section: S02/Allomorphic value semantics
    source: roast/S02-literals/allomorphic.t
    eval: <1 a 1/2>.map(*.^name)
    is: IntStr Str RatStr
  - name: a decimal with more digits than a Rat64 holds loses none
    section: S02/Allomorphic Rats
    source: S02/Allomorphic Rats
    eval: 0.1234567890123456789012345.FatRat * 10 ** 25
    is: 1234567890123456789012345
  - name: the brackets of a colon pair decide what its value is
    section: S02/Adverbial Pair forms
    source: Language/syntax#Adverbial pairs
    each:
      - { brackets: '(1, 2)', value: '(1, 2)' }
      - { brackets: (), value: () }
      - { brackets: '[1]', value: '[1]' }
      - { brackets: <a b>, value: '("a", "b")' }
      - { brackets: <=>, value: '"="' }
      - { brackets: <1>, value: 'IntStr.new(1, "1")' }
      - { brackets: «a "b c"», value: '("a", "b c")' }
      - { brackets: '{ a => 1 }', value: '{:a(1)}' }
    eval: (:k{{brackets}}).value
    raku: '{{value}}'
  - name: a colon pair with a block holds the block unrun
    section: S02/Adverbial Pair forms
    source: Language/syntax#Adverbial pairs
    eval: (:k{ $_ * 2 }).value.(4)
    is: 8
  - name: a colon before a named capture names the pair after it
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/adverbs.t
    eval: '"a" ~~ /$<c>=./; (:$<c>).kv'
    is: c a
  - name: a colon pair may have a hyphenated name and a long number
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/adverbs.t
    eval: (:120max-width, :!dry-run)
    raku: (:max-width(120), :!dry-run)
  - name: colon pairs in a call need no commas between them
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: sub f(*@a, *%n) { @a, %n.sort.map(*.kv) }; f(0, :a :b(2):!c), (f :r:w, 1)
    is: 0 a True b 2 c False 1 r True w True
  - name: a colon pair after a call is one more named argument
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: sub f($x, :$by = 1) { $x * $by }; (f(2):by(5)), ("a b".split(" "):v).elems
    is: 10 3
  - name: a fat arrow quotes any identifier before it
    section: S02/The => operator
    source: Language/syntax#Arrow pairs
    each:
      - { word: Int }
      - { word: True }
      - { word: now }
      - { word: my }
      - { word: a-b }
      - { word: rand }
      - { word: time }
      - { word: pi }
      - { word: self }
      - { word: Inf }
    eval: ({{word}} => 1).key
    raku: '"{{word}}"'
  - name: a fat arrow does not quote a qualified name
    section: S02/The => operator
    source: Language/syntax#Arrow pairs
    eval: (Bool::True => 1).key, (True => 1).key
    raku: (Bool::True, "True")
