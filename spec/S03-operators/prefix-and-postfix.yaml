title: Coercing prefixes, increments and decrements
section: S03/Symbolic unary precedence
source: Language/operators#postfix ++
cases:
  - name: negation keeps the type of a number
    source: Language/operators#prefix -
    features: ['operators.prefix:<->']
    each:
      - { type: Int, n: '-9223372036854775808', want: 9223372036854775808 }
      - { type: Rat, n: 0.25, want: '-0.25' }
      - { type: FatRat, n: 'FatRat.new(1, 3)', want: 'FatRat.new(-1, 3)' }
      - { type: Num, n: 0e0, want: '-0e0' }
      - { type: Complex, n: '<1-2i>', want: '<-1+2i>' }
      - { type: int, n: 4, want: '-4' }
      - { type: uint, n: 4, want: '-4' }
      - { type: num, n: '-1.5e0', want: 1.5e0 }
    eval: my {{type}} $n = {{n}}; -$n
    raku: '{{want}}'
  - name: negation numifies what is not a number
    source: Language/operators#prefix -
    features: ['operators.prefix:<->']
    eval: '-"1/4", -[7, 8], -True'
    raku: (-0.25, -2, -1)
  - name: a negated Duration is a Duration
    section: S32::Temporal/time
    source: roast/S02-types/instants-and-durations.t
    basis: observed
    features: ['operators.prefix:<->']
    eval: my $r = -Duration.new(2.5); $r.^name, $r
    is: Duration -2.5
  - name: a class that does Real gets arithmetic from its Bridge
    section: S32::Numeric/Real
    source: roast/S32-num/real-bridge.t
    features: ['operators.infix:{{quoted}}']
    each:
      - { op: '+', want: 10, quoted: '<+>' }
      - { op: '/', want: 1.5, quoted: '</>' }
      - { op: '%', want: 2, quoted: '<%>' }
      - { op: '<=>', want: More, quoted: '«<=>»' }
    setup: class Level does Real { has $.n; method Bridge { $!n.Num } }
    eval: Level.new(n => 6) {{op}} Level.new(n => 4)
    is: '{{want}}'
  - name: a class that does Real is negated through its Bridge
    section: S32::Numeric/Real
    source: roast/S32-num/real-bridge.t
    features: ['operators.prefix:<->']
    setup: class Level does Real { method Bridge { 6e0 } }
    eval: '-Level.new'
    is: '-6'
  - name: the plus prefix gives the number that its operand stands for
    source: Language/operators#prefix +
    features: ['operators.prefix:<+>']
    each:
      - { value: '"1_000"', want: 1000 }
      - { value: '""', want: 0 }
      - { value: '"1e2"', want: 100e0 }
      - { value: '<1/2>', want: 0.5 }
      - { value: (3..7), want: 5 }
      - { value: '%(a => 9)', want: 1 }
      - { value: 'class { method Numeric { 2.5 } }.new', want: 2.5 }
    eval: '+{{value}}'
    raku: '{{want}}'
  - name: the tilde prefix gives a plain Str
    source: Language/operators#prefix ~
    features: ['operators.prefix:<~>']
    each:
      - { type: Str, value: '"a"', want: '"a"' }
      - { type: str, value: '"b"', want: '"b"' }
      - { type: int, value: '-3', want: '"-3"' }
      - { type: num, value: 1.5e0, want: '"1.5"' }
      - { type: List, value: '(1, (2, 3))', want: '"1 2 3"' }
      - { type: Pair, value: (a => 1), want: '"a\t1"' }
    eval: my {{type}} $v = {{value}}; ~$v
    raku: '{{want}}'
  - name: prefix ? gives the truth of any value as a Bool
    source: Language/operators#prefix ?
    features: ['operators.prefix:<?>']
    each:
      - { values: 'True, False, Bool', want: True False False }
      - { values: '0.0, "", [], "0", (0,)', want: False False False True True }
    eval: ({{values}}).map({ ? $_ })
    is: '{{want}}'
  - name: prefix so gives the truth of any value as a Bool
    section: S03/Loose unary precedence
    source: Language/operators#prefix so
    features: ['operators.prefix:<so>']
    each:
      - { values: 'True, False, Bool', want: True False False }
      - { values: '0.0, "", [], "0", (0,)', want: False False False True True }
    eval: ({{values}}).map({ so $_ })
    is: '{{want}}'
  - name: prefix ! gives the opposite of the truth of any value as a Bool
    source: Language/operators#prefix !
    features: ['operators.prefix:<!>']
    each:
      - { values: 'True, False, Bool', want: False True True }
      - { values: '0.0, "", [], "0", (0,)', want: True True True False False }
    eval: ({{values}}).map({ ! $_ })
    is: '{{want}}'
  - name: prefix not gives the opposite of the truth of any value as a Bool
    section: S03/Loose unary precedence
    source: Language/operators#prefix not
    features: ['operators.prefix:<not>']
    each:
      - { values: 'True, False, Bool', want: False True True }
      - { values: '0.0, "", [], "0", (0,)', want: True True True False False }
    eval: ({{values}}).map({ not $_ })
    is: '{{want}}'
  - name: prefix ? asks the Bool method, even of a type object
    source: Language/operators#prefix ?
    features: ['operators.prefix:<?>']
    eval: class Yes { method Bool { True } }; class No { method Bool { False } }; ?Yes, ?No.new
    is: True False
  - name: a prefixed bar makes a Slip, which opens one level into a list
    source: Language/operators#prefix |
    features: ['operators.prefix:<|>']
    eval: my $inner = [2, (3, 4)]; (1, |$inner, |(), 5), (|$inner).^name
    raku: ((1, 2, $(3, 4), 5), "Slip")
  - name: a prefixed caret counts up from zero to the numified operand
    section: S03/Unary ranges
    source: Language/operators#prefix ^
    features: ['operators.prefix:<^>']
    each:
      - { n: 2.5, want: '(0, 1, 2)' }
      - { n: '"2"', want: '(0, 1)' }
      - { n: '[7, 8]', want: '(0, 1)' }
      - { n: (-1), want: () }
    eval: (^{{n}}).List
    raku: '{{want}}'
  - name: prefix // tests definedness
    source: Language/operators#prefix //
    language: 6.e
    features: ['operators.prefix:<//>']
    eval: my $none; my $zero = 0; (// $none), (// $zero)
    is: False True
  - name: prefix increment stores and returns the successor, in the type of the variable
    section: S03/Autoincrement precedence
    source: S03/Autoincrement precedence
    features: ['operators.prefix:<++>']
    each:
      - { type: Int, value: 9223372036854775807, after: 9223372036854775808 }
      - { type: Rat, value: 0.5, after: 1.5 }
      - { type: Num, value: 1.5e0, after: 2.5e0 }
      - { type: Num, value: Num, after: 1e0 }
      - { type: Any, value: Any, after: 1 }
      - { type: Bool, value: False, after: 'Bool::True' }
      - { type: int, value: '-1', after: 0 }
      - { type: uint, value: 4, after: 5 }
      - { type: num, value: 0.5e0, after: 1.5e0 }
    eval: my {{type}} $v = {{value}}; my $r = ++$v; $r, $v
    raku: ({{after}}, {{after}})
  - name: prefix decrement stores and returns the predecessor, in the type of the variable
    section: S03/Autoincrement precedence
    source: S03/Autoincrement precedence
    features: ['operators.prefix:<-->']
    each:
      - { type: Int, value: '-9223372036854775808', after: '-9223372036854775809' }
      - { type: Str, value: '"b0"', after: '"a9"' }
      - { type: Num, value: 1.5e0, after: 0.5e0 }
      - { type: Num, value: Num, after: '-1e0' }
      - { type: Any, value: Any, after: '-1' }
      - { type: Bool, value: True, after: 'Bool::False' }
      - { type: int, value: 0, after: '-1' }
      - { type: uint, value: 4, after: 3 }
      - { type: num, value: 0.5e0, after: '-0.5e0' }
    eval: my {{type}} $v = {{value}}; my $r = --$v; $r, $v
    raku: ({{after}}, {{after}})
  - name: postfix increment returns the old value, or zero for an undefined one
    section: S03/Autoincrement precedence
    features: ['operators.postfix:<++>']
    each:
      - { type: Int, value: 9223372036854775807, want: '(9223372036854775807, 9223372036854775808)' }
      - { type: Complex, value: '<1+2i>', want: '(<1+2i>, <2+2i>)' }
      - { type: Num, value: 1.5e0, want: '(1.5e0, 2.5e0)' }
      - { type: Num, value: Num, want: '(0e0, 1e0)' }
      - { type: Any, value: Any, want: '(0, 1)' }
      - { type: Bool, value: True, want: '(Bool::True, Bool::True)' }
      - { type: Bool, value: Bool, want: '(Bool::False, Bool::True)' }
      - { type: int, value: '-1', want: '(-1, 0)' }
      - { type: uint, value: 4, want: '(4, 5)' }
      - { type: num, value: 0.5e0, want: '(0.5e0, 1.5e0)' }
    eval: my {{type}} $v = {{value}}; my $r = $v++; $r, $v
    raku: '{{want}}'
  - name: postfix decrement returns the old value, or zero for an undefined one
    section: S03/Autoincrement precedence
    source: Language/operators#postfix --
    features: ['operators.postfix:<-->']
    each:
      - { type: Int, value: 0, want: '(0, -1)' }
      - { type: Rat, value: 0.5, want: '(0.5, -0.5)' }
      - { type: Num, value: 1.5e0, want: '(1.5e0, 0.5e0)' }
      - { type: Num, value: Num, want: '(0e0, -1e0)' }
      - { type: Any, value: Any, want: '(0, -1)' }
      - { type: Bool, value: True, want: '(Bool::True, Bool::False)' }
      - { type: Bool, value: Bool, want: '(Bool::False, Bool::False)' }
      - { type: int, value: 0, want: '(0, -1)' }
      - { type: uint, value: 4, want: '(4, 3)' }
      - { type: num, value: 0.5e0, want: '(0.5e0, -0.5e0)' }
    eval: my {{type}} $v = {{value}}; my $r = $v--; $r, $v
    raku: '{{want}}'
  - name: an increment through a call starts an undefined value at zero
    section: S03/Autoincrement precedence
    features: ['operators.postfix:<++>']
    each:
      - { place: $box.n }
      - { place: held() }
    setup: class Box { has $.n is rw }; my $box = Box.new; my $held; sub held is rw { $held }
    eval: '{{place}}++; {{place}}++; {{place}}'
    raku: 2
  - name: an increment evaluates its subscript once
    section: S03/Autoincrement precedence
    features: ['operators.postfix:<++>']
    eval: my @a = 10, 20; my $i = 0; @a[$i++]++; @a, $i
    raku: ([11, 20], 1)
  - name: an increment checks the constraint of an array on its element
    section: S03/Autoincrement precedence
    source: S12/Types and Subtypes
    features: ['operators.prefix:<++>']
    eval: subset Small of Int where * < 3; my Small @a = 1; print ++@a[0]; ++@a[0]
    stdout: 2
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a value that is not in a writable container cannot be incremented
    section: S03/Autoincrement precedence
    source: roast/S03-operators/increment.t
    each:
      - { code: 'my $n := 4; $n++' }
      - { code: 'sub f($n) { --$n }; f(my $ = 4)' }
    eval: '{{code}}'
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: decrementing a string below its first value gives a Failure
    section: S03/Autoincrement precedence
    source: roast/S03-operators/autoincrement.t
    features: ['operators.prefix:<-->']
    eval: my $s = "a0"; my $t = "a1"; --$s ~~ Failure, --$t
    is: True a0
  - name: increments do not associate with each other
    section: S03/Autoincrement precedence
    source: S03/Operator precedence
    eval: my $n = 1; ++$n++
    throws: { type: X::Syntax::NonAssociative, phase: compile }
