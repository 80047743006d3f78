title: Repeating, joining and composing
section: S03/Replication
source: Language/operators#infix xx
cases:
  - name: x coerces its operands to a Str and an Int
    source: Language/operators#infix x
    features: ['operators.infix:<x>']
    each:
      - { a: '"ab"', n: True, want: '"ab"' }
      - { a: '"ab"', n: False, want: '""' }
      - { a: '"ab"', n: 2.9, want: '"abab"' }
      - { a: '"ab"', n: 2.9e0, want: '"abab"' }
      - { a: 12, n: '"2"', want: '"1212"' }
      - { a: '(1, 2)', n: 2, want: '"1 21 2"' }
      - { a: '"ab"', n: 0, want: '""' }
    eval: '{{a}} x {{n}}'
    raku: '{{want}}'
  - name: x repeats a native string
    source: Language/operators#infix x
    features: ['operators.infix:<x>']
    eval: my str $s = "ab"; my int $n = 2; my int $less = -1; $s x $n, $s x $less
    raku: ("abab", "")
  - name: x takes an undefined count as zero
    source: roast/S03-operators/repeat.t
    features: ['operators.infix:<x>']
    eval: quietly "ab" x Int
    raku: '""'
  - name: a count that is NaN or minus infinity is refused
    source: Language/operators
    features: ['operators.infix:<{{op}}>']
    each:
      - { n: NaN, op: x }
      - { n: NaN, op: xx }
      - { n: '-Inf', op: x }
      - { n: '-Inf', op: xx }
    eval: my $n = {{n}}; ("a" {{op}} $n).Str
    throws: { type: X::Numeric::CannotConvert, phase: run }
  - name: xx gives a Seq of as many values as its truncated count
    features: ['operators.infix:<xx>']
    each:
      - { left: '"a"', n: 2, want: '("a", "a").Seq' }
      - { left: '"a"', n: 2.9e0, want: '("a", "a").Seq' }
      - { left: '"a"', n: True, want: '("a",).Seq' }
      - { left: '"a"', n: '-1', want: ().Seq }
      - { left: $v.lc, n: 2, want: '("a", "a").Seq' }
      - { left: $v.lc, n: 2.9e0, want: '("a", "a").Seq' }
      - { left: $v.lc, n: True, want: '("a",).Seq' }
      - { left: $v.lc, n: '-1', want: ().Seq }
    eval: my $v = "a"; {{left}} xx {{n}}
    raku: '{{want}}'
  - name: xx called as a routine repeats a value
    source: roast/S03-operators/repeat.t
    features: ['operators.infix:<xx>']
    each:
      - { n: 2, want: '(7, 7)' }
      - { n: 2.5e0, want: '(7, 7)' }
      - { n: True, want: '(7,)' }
      - { n: '*', want: '(7, 7, 7)' }
    eval: infix:<xx>(7, {{n}}).head(3).List
    raku: '{{want}}'
  - name: xx makes a new array or hash for each repetition of a composer
    features: ['operators.infix:<xx>']
    each:
      - { code: 'my @rows = [0 xx 2] xx 2; @rows[0][0] = 1; @rows', want: '[[1, 0], [0, 0]]' }
      - { code: 'my @rows = {} xx 2; @rows[0]<k> = 1; @rows', want: '[{:k(1)}, {}]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: xx repeats a variable that holds an array without copying the array
    source: roast/S03-operators/repeat.t
    features: ['operators.infix:<xx>']
    eval: my $row = [0]; my @rows = $row xx 2; @rows[0][0] = 1; @rows
    raku: '[[1], [1]]'
  - name: xx does not evaluate its left side for a count of zero
    features: ['operators.infix:<xx>']
    eval: my $n = 0; my @a = $n++ xx 0; my @b = $n++ xx 2; $n, @a, @b
    raku: (2, [], [0, 1])
  - name: xx flattens a Slip into its result
    source: roast/S03-operators/repeat.t
    features: ['operators.infix:<xx>']
    eval: '|(1, 2) xx 2'
    raku: (1, 2, 1, 2).Seq
  - name: xx repeats a block without calling it
    eval: ({ 5 } xx 2).map(*.^name)
    is: Block Block
  - name: concatenation stringifies operands of any type
    section: S03/Concatenation
    source: Language/operators#infix ~
    features: ['operators.infix:<~>']
    each:
      - { a: '"a"', b: '""', want: '"a"' }
      - { a: 1.50, b: '"a"', want: '"1.5a"' }
      - { a: '"a"', b: '(1, 2)', want: '"a1 2"' }
      - { a: True, b: 1e0, want: '"True1"' }
      - { a: Tag.new, b: '"s"', want: '"tags"' }
      - { a: '"s"', b: Tag.new, want: '"stag"' }
      - { a: Tag.new, b: Tag.new, want: '"tagtag"' }
    setup: class Tag { method Str { "tag" } }
    eval: '{{a}} ~ {{b}}'
    raku: '{{want}}'
  - name: native and boxed strings concatenate alike
    section: S03/Concatenation
    source: Language/operators#infix ~
    features: ['operators.infix:<~>']
    each:
      - { left: str, right: str }
      - { left: str, right: Str }
      - { left: Str, right: str }
    eval: my {{left}} $a = "x"; my {{right}} $b = "y"; $a ~ $b
    raku: '"xy"'
  - name: concatenation of a lone buffer gives a buffer
    section: S03/Concatenation
    source: Language/operators#infix ~
    features: ['operators.infix:<~>']
    eval: my $r = infix:<~>(Blob.new(4, 5)); $r ~~ Blob, $r.List
    is: True 4 5
  - name: concatenation as a routine joins a whole array
    section: S03/Concatenation
    source: roast/S03-metaops/reduce.t
    basis: observed
    features: ['operators.infix:<~>']
    each:
      - { type: str, args: '@a', want: '"xyz"' }
      - { type: Str, args: '@a', want: '"xyz"' }
      - { type: Any, args: '|@a, 1', want: '"xyz1"' }
    eval: my {{type}} @a = <x y z>; infix:<~>({{args}})
    raku: '{{want}}'
  - name: an undefined operand concatenates as nothing, with a warning
    section: S03/Concatenation
    source: Type/Nil
    features: ['operators.infix:<~>']
    each:
      - { value: Nil }
      - { value: Any }
      - { value: Str }
    eval: my $warned = 0; my $r = do { CONTROL { when CX::Warn { $warned++; .resume } }; "a" ~ {{value}} }; $r, $warned
    raku: ("a", 1)
  - name: composition calls the right function first
    section: S03/Concatenation
    source: Language/operators
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: o }
      - { op: '∘' }
    eval: my &f = (* + 1) {{op}} (* * 10) {{op}} (* - 2); f(5)
    raku: 31
  - name: composition spreads a result over a function of several parameters
    section: S03/Concatenation
    source: Language/operators#infix o
    features: ['operators.infix:<o>']
    eval: my &f = -> $a, $b { "$b$a" } o -> $s { $s.comb }; f("xy")
    raku: '"yx"'
  - name: composing one function gives it back
    section: S03/Concatenation
    source: Language/operators#infix o
    features: ['operators.infix:<o>']
    eval: infix:<o>(&uc)("a")
    raku: '"A"'
