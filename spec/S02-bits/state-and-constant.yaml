title: state, anonymous variables and constants
section: S02/Scope declarators
source: Language/variables#The state declarator
cases:
  - name: a state variable lasts through all rounds of any loop
    source: roast/S04-declarations/state.t
    features: [variables.state]
    forms: loop
    with: { body: state $n = 10; print $n++ }
    eval: '{{loop}}'
    stdout: 10111213
  - name: the state of an inner block starts anew in each round of the loop around it
    features: [variables.state]
    forms: block.basic
    with: { body: state $n = 0; print ++$n }
    eval: for 1..3 { state $round = 4; print $round++; {{block}} }
    stdout: 415161
  - name: the state of a loop body starts anew when its routine is called again
    source: roast/S04-declarations/state.t
    features: [variables.state]
    eval: sub f { for 1, 2 { state $n; print ++$n } }; f(); f()
    stdout: 1212
  - name: a state array or hash keeps its elements
    source: roast/S04-declarations/state.t
    features: [variables.state]
    eval: sub f($k) { state @a = 0; state %h = z => 1; @a.push($k); %h{$k}++; "@a[] {+%h}" }; f("a"); f("b")
    is: 0 a b 3
  - name: a list of state variables is initialized once
    source: roast/S04-declarations/state.t
    features: [variables.state]
    eval: sub f { state ($x, $y) = 1, 10; $x++ + $y++ }; f(), f()
    is: 11 13
  - name: a typed state variable keeps its value and its constraint
    features: [variables.state]
    eval: sub f($v) { state Int $n = 0; $n = $v // $n + 1; print $n }; f(Any); f(Any); f("x")
    stdout: 12
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an assignment to a parenthesized state declaration runs every time
    source: roast/S04-declarations/state.t
    features: [variables.state]
    eval: sub f { (state $n) = ($n // 0) + 5; $n + 0 }; f(), f()
    is: 5 10
  - name: closures from different calls share their routine's state
    features: [variables.state]
    eval: sub f { state $n = 0; -> { ++$n } }; my ($x, $y) = f(), f(); $x(); $y(); $x()
    is: 3
  - name: state survives an exception
    features: [variables.state]
    eval: sub f { state $n; die ++$n }; try f(); try f(); $!.message
    is: 2
  - name: state is not initialized again by redo
    features: [variables.state]
    eval: my $again = 0; for 1 { state $n = 5; print $n++; redo if $again++ < 1 }
    stdout: 56
  - name: each bare dollar is a state variable of its own
    section: S02/Sigils
    source: Language/variables#The $ variable
    eval: sub f { print $++, ($ += 10), "," }; f(); f()
    stdout: 010,120,
  - name: a bare dollar counts through the rounds of any loop
    section: S02/Sigils
    source: Language/variables#The $ variable
    forms: loop.basic
    with: { body: print ++$ }
    eval: '{{loop}}'
    stdout: 1234
  - name: a bare dollar in an interpolated block is new each time
    section: S02/Sigils
    source: Language/traps#Using a block to interpolate anon state vars
    eval: sub f { "{$++}" ~ $++ }; f(), f()
    is: 00 01
  - name: an assignment to a bare dollar runs every time
    section: S02/Sigils
    source: Language/variables#The $ variable
    eval: sub f { ($ = 5)++ ~ $++ }; f(), f()
    is: 50 51
  - name: a bare at sign is a state array
    section: S02/Sigils
    source: Language/variables#The @ variable
    eval: sub f($v) { (@).push($v).join }; f(1), f(2)
    is: 1 12
  - name: a bare percent sign is a state hash
    section: S02/Sigils
    source: Language/variables#The % variable
    eval: <a b a c b>.grep({ !(%){$_}++ })
    is: a b c
  - name: a declared anonymous variable is new each time
    section: S02/Sigils
    source: Language/variables#The my declarator
    eval: sub f { ++(my $) ~ ++$ }; f(), f()
    is: 11 12
  - name: a constant may have any sigil or none
    source: Language/terms#Constants
    features: [variables.constant]
    each:
      - { name: n, init: '1, 2', use: n, value: '(1, 2)' }
      - { name: \n, init: 5, use: n + 1, value: 6 }
      - { name: $n, init: '[1, 2]', use: $n, value: '[1, 2]' }
      - { name: '@n', init: '1, 2', use: '@n', value: '(1, 2)' }
      - { name: '@n', init: 5, use: '@n', value: '(5,)' }
      - { name: '%n', init: '(a => 1, b => 2)', use: '%n.^name, %n<b>', value: '("Map", 2)' }
      - { name: '&n', init: '* + 1', use: n(2), value: 3 }
    eval: constant {{name}} = {{init}}; {{use}}
    raku: '{{value}}'
  - name: a constant is computed at compile time
    source: Language/traps#Constants are computed at compile time
    features: [variables.constant]
    eval: my $v = 5; constant early = $v; early.raku
    is: Any
  - name: a constant in a routine is computed once
    source: Language/terms#Constants
    features: [variables.constant]
    eval: my $n; sub f { constant c = ++$n + 0; c }; f(), f(), $n
    is: 1 1 1
  - name: a constant cannot be assigned to
    source: roast/S04-declarations/constant.t
    features: [variables.constant]
    each:
      - { place: c }
      - { place: '@c[0]' }
    eval: constant c = 1; constant $c = 1; constant @c = 1, 2; {{place}} = 2
    throws: { type: X::Assignment::RO, phase: run }
  - name: a constant cannot be rebound
    source: roast/S04-declarations/constant.t
    features: [variables.constant]
    eval: constant $c = 1; $c := 2
    refused: { unlike: 'my $c = 1; $c := 2; $c', is: 2, phase: compile }
  - name: a constant that is a mutable object can still be changed inside
    source: Language/terms#Constants
    features: [variables.constant]
    eval: constant list = [1]; list.push(2); list
    raku: '[1, 2]'
  - name: a constant needs an initializer
    source: roast/S04-declarations/constant.t
    features: [variables.constant]
    eval: constant c;
    throws: { type: X::Syntax::Missing, phase: compile }
  - name: a constant cannot be declared twice
    source: roast/S04-declarations/constant.t
    features: [variables.constant]
    eval: constant c = 1; constant c = 2
    throws: { type: X::Redeclaration, phase: compile }
  - name: a typed constant checks its value at compile time
    source: roast/S04-declarations/constant.t
    features: [variables.constant]
    eval: my Int constant c = "a"; c
    refused: { unlike: my Str constant c = "a"; c, is: a, phase: compile }
  - name: a lexical constant hides an outer one in its block only
    source: Language/terms#Constants
    features: [variables.constant]
    forms: block.basic
    with:
      body: my constant c = 2; print c
    eval: my constant c = 1; {{block}}; print c
    stdout: 21
  - name: a constant list may be endless
    source: roast/S04-declarations/constant.t
    features: [variables.constant]
    eval: constant @powers = 1, 2, 4 ... *; @powers[10], @powers[3]
    is: 1024 8
  - name: a constant is a term, so what follows it is an infix
    source: Language/terms#Constants
    features: [variables.constant]
    eval: constant c = 8; c -1, c /2, c <9
    is: 7 4 True
  - name: a declared term before a fat arrow is quoted, unless it is in parentheses
    section: S02/The => operator
    source: Language/traps#Fat arrow and constants
    each:
      - { code: 'constant c = 7; (c => 1).key, ((c) => 1).key + 0' }
      - { code: 'sub f(\c) { (c => 1).key, ((c) => 1).key + 0 }; f(7)' }
      - { code: 'enum E (:c(7)); (c => 1).key, ((c) => 1).key + 0' }
    eval: '{{code}}'
    raku: ("c", 7)
  - name: two anon classes may have one name
    source: Language/variables#The anon declarator
    features: [variables.anon]
    eval: my $x = anon class Twin { }; my $y = anon class Twin { }; $x === $y, $x.^name eq $y.^name
    is: False True
