title: Allomorphs and val
section: S02/Allomorphic value semantics
cases:
  - name: val picks the allomorph by the notation, and keeps the text
    source: Type/Str#routine val
    features: [Str.val]
    each:
      - { text: 0x1F, expected: 'IntStr.new(31, "0x1F")' }
      - { text: 1.50, expected: 'RatStr.new(1.5, "1.50")' }
      - { text: 2/8, expected: 'RatStr.new(0.25, "2/8")' }
      - { text: 1e2, expected: 'NumStr.new(100e0, "1e2")' }
      - { text: -Inf, expected: 'NumStr.new(-Inf, "-Inf")' }
      - { text: 1-2i, expected: 'ComplexStr.new(<1-2i>, "1-2i")' }
    eval: val("{{text}}")
    raku: '{{expected}}'
  - name: val keeps the white space around a number in its text
    source: roast/S32-str/val.t
    features: [Str.val]
    eval: val(" 7 ")
    raku: IntStr.new(7, " 7 ")
  - name: val does not read a numeral that is no decimal digit
    source: Type/Str#routine val
    features: [Str.val]
    eval: val("½") ~~ Numeric, val("Ⅻ") ~~ Numeric, val("٣") ~~ Numeric
    is: False False True
  - name: val converts each string of a list
    source: Type/Str#routine val
    features: [Str.val]
    each:
      - { code: 'val(("1", "a", "2.5")).map(*.^name)' }
      - { code: 'val("1", "a", "2.5").map(*.^name)' }
      - { code: 'val(slip("1", "a", "2.5")).map(*.^name)' }
    eval: '{{code}}'
    is: IntStr Str RatStr
  - name: val leaves a Pair alone
    source: Type/Str#routine val
    features: [Str.val]
    eval: val("n" => "1"), val("1")
    raku: (:n("1"), IntStr.new(1, "1"))
  - name: an allomorph is of its numeric type, Str and Allomorph at once
    source: Type/{{type}}
    features: ['{{type}}']
    each:
      - { type: IntStr, text: 7, base: Int }
      - { type: RatStr, text: 0.5, base: Rat }
      - { type: NumStr, text: 1e0, base: Num }
      - { type: ComplexStr, text: 1+2i, base: Complex }
    eval: my $a = < {{text}} >; $a ~~ {{base}}, $a ~~ Str, $a ~~ Allomorph, $a.Numeric ~~ Str
    is: True True True False
  - name: an allomorph passes a constraint of either half, and stays whole
    source: Language/numerics#Coercion of allomorphs
    features: [Allomorph]
    each:
      - { half: Str }
      - { half: Int }
    forms: typed.basic
    with: { type: '{{half}}' }
    eval: '{{through}}(<007>)'
    raku: IntStr.new(7, "007")
  - name: an allomorph matches a number by its number
    source: Type/Allomorph#method ACCEPTS
    features: [Allomorph.ACCEPTS]
    eval: <07>.ACCEPTS(7e0), <07>.ACCEPTS(<7.0>), <07>.ACCEPTS(8), 7.0 ~~ <07>
    is: True True False True
  - name: an allomorph matches a string by its text
    source: Type/Allomorph#method ACCEPTS
    features: [Allomorph.ACCEPTS]
    eval: <07>.ACCEPTS("07"), <07>.ACCEPTS("7"), "07" ~~ <07>, "7" ~~ <07>
    is: True False True False
  - name: an allomorph matches any other value only by both halves
    source: Type/Allomorph#method ACCEPTS
    features: [Allomorph.ACCEPTS]
    eval: <1>.ACCEPTS([1]), <1>.ACCEPTS([5]), <5>.ACCEPTS([5])
    is: True False False
  - name: the truth of an allomorph is that of its number
    source: Type/Allomorph#method Bool
    features: [Allomorph.Bool]
    eval: (<0>, <0.0>, <0e0>, IntStr.new(1, "")).map(*.Bool)
    is: False False False True
  - name: '{{method}} works on the text of an allomorph and gives a plain Str'
    source: Type/Allomorph#method {{method}}
    features: ['Allomorph.{{method}}']
    each:
      - { method: chomp, text: ab\n, args: '', expected: '"ab"' }
      - { method: chop, text: abc, args: 2, expected: '"a"' }
      - { method: fc, text: Maß, args: '', expected: '"mass"' }
      - { method: flip, text: 100, args: '', expected: '"001"' }
      - { method: lc, text: 0XFF, args: '', expected: '"0xff"' }
      - { method: uc, text: 0xff, args: '', expected: '"0XFF"' }
      - { method: tc, text: seVen, args: '', expected: '"SeVen"' }
      - { method: tclc, text: seVen, args: '', expected: '"Seven"' }
      - { method: samecase, text: seven, args: '"aBa"', expected: '"sEven"' }
      - { method: samemark, text: seven, args: '"aéa"', expected: '"séven"' }
      - { method: subst, text: 007, args: '"0", "x"', expected: '"x07"' }
      - { method: substr, text: 1007, args: '1, 2', expected: '"00"' }
      - { method: trim, text: '\t07\t', args: '', expected: '"07"' }
      - { method: trim-leading, text: '\t07\t', args: '', expected: '"07\t"' }
      - { method: trim-trailing, text: '\t07\t', args: '', expected: '"\t07"' }
    eval: IntStr.new(7, "{{text}}").{{method}}({{args}})
    raku: '{{expected}}'
  - name: a string method that changes nothing still drops the number
    source: Type/Allomorph#method {{method}}
    features: ['Allomorph.{{method}}']
    each:
      - { method: trim, args: '' }
      - { method: chomp, args: '' }
      - { method: subst, args: '"x", "y"' }
      - { method: substr, args: 0 }
    eval: <42>.{{method}}({{args}})
    raku: '"42"'
  - name: '{{method}} cuts the text of an allomorph into plain strings'
    source: Type/Allomorph#method {{method}}
    features: ['Allomorph.{{method}}']
    each:
      - { method: comb, by: 2, expected: '("10", ".5", "0")' }
      - { method: split, by: '"."', expected: '("10", "50")' }
    eval: <10.50>.{{method}}({{by}}).List
    raku: '{{expected}}'
  - name: subst-mutate leaves a plain Str in the variable of an allomorph
    source: Type/Allomorph#method subst-mutate
    features: [Allomorph.subst-mutate]
    eval: my $a = <007>; my $match = $a.subst-mutate("00", "1"); $a, ~$match
    raku: ("17", "00")
  - name: substr-rw leaves a plain Str in the variable of an allomorph
    source: Type/Allomorph#method substr-rw
    features: [Allomorph.substr-rw]
    eval: my $a = <007>; $a.substr-rw(0, 1) = "9"; $a
    raku: '"907"'
  - name: '{{method}} steps the number of an allomorph, not its text'
    source: Type/Allomorph#method {{method}}
    features: ['Allomorph.{{method}}']
    each:
      - { method: succ, expected: '(10, 2.5)' }
      - { method: pred, expected: '(8, 0.5)' }
    eval: <009>.{{method}}, <1.50>.{{method}}
    raku: '{{expected}}'
  - name: the identity of an allomorph is made of both halves
    source: Type/Allomorph#method WHICH
    features: [Allomorph.WHICH]
    eval: <7>.WHICH eq val("7").WHICH, <7>.WHICH eq <07>.WHICH, <7>.WHICH eq IntStr.new(8, "7").WHICH, <7>.WHICH ~~ ValueObjAt, (7, "7", <7>, <7>, <07>).unique.elems
    is: True False False True 4
  - name: cmp orders allomorphs by number, and then by text
    source: Type/Allomorph
    features: ['Allomorph.infix:<cmp>']
    eval: <9> cmp <10>, <7> cmp <07>, <7> cmp <7>
    is: Less More Same
  - name: eqv of allomorphs needs the same type, number and text
    source: Type/Allomorph
    features: ['Allomorph.infix:<eqv>']
    eval: <7> eqv <7>, <7> eqv <07>, <7> eqv RatStr.new(7.0, "7"), <7> eqv IntStr.new(8, "7")
    is: True False False False
  - name: two {{type}} objects are identical only if both halves are
    source: Type/{{type}}
    features: ['{{type}}.infix:<===>']
    each:
      - { type: IntStr, n: 1 }
      - { type: RatStr, n: 0.5 }
      - { type: NumStr, n: 1e0 }
      - { type: ComplexStr, n: 1i }
    eval: my $a = {{type}}.new({{n}}, "a"); $a === {{type}}.new({{n}}, "a"), $a === {{type}}.new({{n}}, "b"), $a === {{type}}.new(2 * ({{n}}), "a")
    is: True False False
  - name: Numeric of an allomorph is its plain number
    source: Type/{{type}}#method Numeric
    features: ['{{type}}.Numeric']
    each:
      - { type: IntStr, text: 007, expected: 7 }
      - { type: RatStr, text: 1/3, expected: <1/3> }
      - { type: NumStr, text: 1e1, expected: 10e0 }
      - { type: ComplexStr, text: 1+2i, expected: <1+2i> }
    eval: < {{text}} >.Numeric
    raku: '{{expected}}'
  - name: Real of an allomorph is its plain real number
    source: Type/{{type}}#method Real
    features: ['{{type}}.Real']
    each:
      - { type: IntStr, text: 007, expected: 7 }
      - { type: RatStr, text: 1/3, expected: <1/3> }
      - { type: NumStr, text: 1e1, expected: 10e0 }
      - { type: ComplexStr, text: 2+0i, expected: 2e0 }
    eval: < {{text}} >.Real
    raku: '{{expected}}'
  - name: Real fails for a ComplexStr off the real axis
    source: Type/ComplexStr#method Real
    features: [ComplexStr.Real]
    eval: my $result = < 2+1i >.Real; print $result.^name; $result.self
    stdout: Failure
    throws: { type: X::Numeric::Real, phase: run }
  - name: '{{method}} of the type {{type}} warns and gives a plain zero'
    source: Type/{{type}}#method {{method}}
    features: ['{{type}}.{{method}}']
    each:
      - { method: Numeric, type: IntStr, expected: warned 0 }
      - { method: Numeric, type: RatStr, expected: warned 0.0 }
      - { method: Numeric, type: NumStr, expected: warned 0e0 }
      - { method: Numeric, type: ComplexStr, expected: warned <0+0i> }
      - { method: Real, type: IntStr, expected: warned 0 }
      - { method: Real, type: RatStr, expected: warned 0.0 }
      - { method: Real, type: NumStr, expected: warned 0e0 }
      - { method: Real, type: ComplexStr, expected: warned 0e0 }
    eval: CONTROL { when CX::Warn { print "warned "; .resume } }; print {{type}}.{{method}}.raku
    stdout: '{{expected}}'
  - name: the Capture of a {{type}} has the attributes of its number
    source: Type/{{type}}#method Capture
    features: ['{{type}}.Capture']
    each:
      - { type: RatStr, text: 3/4, expected: denominator=4 numerator=3 }
      - { type: ComplexStr, text: 3+4i, expected: im=4 re=3 }
    eval: < {{text}} >.Capture.hash.sort.map({ .key ~ "=" ~ .value })
    is: '{{expected}}'
  - name: a numeric routine works on the number of an allomorph
    source: Language/numerics#Numeric infectiousness
    features: [Allomorph]
    each:
      - { code: 'abs(<-2>), floor(<-2.5>), sqrt(<4e0>), round(<2.46>, <0.1>)', expected: '(2, -3, 2e0, 2.5)' }
      - { code: '<0x0B>.is-prime, <0x0B>.base(2), <0.75>.nude', expected: '(Bool::True, "1011", (3, 4))' }
    eval: '{{code}}'
    raku: '{{expected}}'
  - name: an allomorph is shown by its text
    source: roast/S02-literals/allomorphic.t
    features: [Allomorph]
    eval: my $a = <1.50>; $a.gist, "$a", [$a].gist, $a.chars
    is: 1.50 1.50 [1.50] 4
  - name: an allomorph coerces to another numeric type by its number
    source: Language/numerics#Coercion of allomorphs
    features: [Allomorph]
    eval: my $a = RatStr.new(2.5, "9"); $a.Int, $a.Num, $a.FatRat, $a.Complex
    raku: (2, 2.5e0, FatRat.new(5, 2), <2.5+0i>)
