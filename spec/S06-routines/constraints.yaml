title: Types, coercions and type captures in signatures
section: S06/Parameters with type constraints
source: Language/signatures#Type constraints
cases:
  - name: a parameter refuses an argument outside its {{what}}
    forms: signature.basic
    with: { params: '{{param}}', body: print "bound" }
    each:
      - { what: subset, param: UInt $x, good: 0, bad: -1 }
      - { what: literal value, param: '"on"', good: '"on"', bad: '"off"' }
      - { what: element type, param: Int @x, good: 'Array[Int].new(1)', bad: '[1]' }
    eval: '{{call}}({{good}}); {{late-call}}({{bad}})'
    stdout: "bound"
    throws: { type: '{{mismatch}}', phase: run }
  - name: a number is not converted to the parameter's numeric type
    each:
      - { type: Num, good: 1e0, bad: 1 }
      - { type: Num, good: 1e0, bad: 0.5 }
      - { type: Int, good: 1, bad: 1.0 }
      - { type: Rat, good: 1.0, bad: 1 }
      - { type: Str, good: <1>, bad: 1 }
    eval: |
      my $f = sub ({{type}} $x) { print $x };
      $f({{good}});
      $f({{bad}})
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: Nil is not turned into the type object of a typed parameter
    source: Type/Nil
    eval: |
      my $f = sub (Int $x) { print $x.^name };
      $f(Int);
      $f(Nil)
    stdout: "Int"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a :D invocant refuses the type object
    section: S06/Invocant parameters
    source: Language/signatures#Constraining argument definiteness
    forms: member.basic
    with: { body: 'method m(::?CLASS:D:) { print "called" }' }
    eval: '{{obj}}.m; {{type}}.m'
    stdout: "called"
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: an invocant may be the topic
    section: S06/Invocant parameters
    source: S06/Invocant parameters
    eval: |
      class A { has $.n = 1; method topic($_: $x) { .n + $x } }
      A.new.topic(1)
    is: 2
  - name: a failed type check tells what it got and what it expected
    source: roast/S06-signature/types.t
    eval: |
      my $f = sub (Int $count) { };
      try $f("many");
      $!.got, $!.expected.^name
    is: many Int
  - name: a call whose literal arguments cannot bind does not compile
    source: roast/S02-types/type.t
    each:
      - { args: '"a"' }
      - { args: '1, 2' }
    setup: sub f(Int $x) { }; f(1);
    eval: f({{args}})
    throws: { type: X::TypeCheck::Argument, phase: compile }
  - name: an anonymous parameter may have a where clause
    eval: |
      sub f(Int $ where * > 0) { print "bound" }
      f(1);
      f(0)
    stdout: "bound"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a where clause on a slurpy tests the whole array
    source: Language/signatures#Constraining slurpy arguments
    eval: |
      sub f(*@n where .all ~~ Int) { print @n.sum }
      f(1, (2, 3));
      f(1, "2")
    stdout: "6"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a slurpy array cannot have a type
    source: Language/signatures#Constraining slurpy arguments
    eval: sub f(Int *@n) { }
    throws: { type: X::Parameter::TypedSlurpy, phase: compile }
  - name: a where clause runs even when its optional argument is left out
    source: Language/signatures#Constraining optional arguments
    eval: |
      sub f($x? where .defined) { print $x }
      f(1);
      f()
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a native parameter unboxes its argument
    source: Language/numerics#Auto-boxing
    each:
      - { type: int, arg: True, result: 1 }
      - { type: int, arg: <7>, result: 7 }
      - { type: str, arg: <7>, result: '"7"' }
      - { type: num, arg: Inf, result: Inf }
    eval: |
      my $f = sub ({{type}} $x) { $x };
      $f({{arg}})
    raku: '{{result}}'
  - name: a coercion parameter holds a value of the target type
    source: Language/signatures#Coercion type
    forms: signature
    with: { params: 'Int() $n, Str(Cool) :$s', body: $n.raku ~ " " ~ $s.raku }
    eval: '{{call}}(3.9, s => 4)'
    is: 3 "4"
  - name: a coercion to a user's class calls the argument's method of that name
    source: Language/functions#Coercion types
    eval: |
      class To { has $.n }
      class From { method To { To.new(n => 1) } }
      sub f(To() $x) { $x.^name, $x.n }
      f(From.new)
    is: To 1
  - name: a coercion with no way to its target is refused
    source: Language/signatures#Coercion type
    eval: |
      class To { }
      sub f(To() $x) { }
      f(3)
    throws: { type: X::Coerce::Impossible, phase: run }
  - name: a coercion leaves the caller's variable as it was
    source: Language/signatures#Coercion type
    eval: |
      sub f(Int() $x) { $x.raku }
      my $text = "4";
      f($text), $text.raku
    is: 4 "4"
  - name: a captured type can be instantiated
    section: S06/En passant type capture
    source: Language/signatures#Type captures
    eval: |
      class A { has $.n = 7 }
      sub f(::T $x) { T.new.n }
      f(A.new(n => 1))
    is: 7
  - name: each closure keeps the type that its own call captured
    section: S06/En passant type capture
    source: Language/signatures#Type captures
    eval: |
      sub tester(::T $) { -> $x { $x ~~ T } }
      my $ints = tester(1);
      my $strs = tester("a");
      $ints(2), $strs(2), $strs("b")
    is: True False True
  - name: each level of a recursion captures its own type
    section: S06/En passant type capture
    source: Language/signatures#Type captures
    eval: |
      sub f(::T $x, *@rest) { (@rest ?? f(|@rest) !! "") ~ T.^name }
      f(1, "a", 0.5)
    is: RatStrInt
  - name: a captured type can be the return type
    section: S06/En passant type capture
    source: Language/signatures#Type captures
    eval: |
      sub f(::T $x, $y --> T) { $y }
      print f(1, 2);
      f("a", 2)
    stdout: "2"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: a captured type can be the target of a later coercion
    section: S06/En passant type capture
    source: Language/signatures#Type captures
    eval: |
      sub f(::T $x, T() $y) { $y.raku }
      f(1, 2.5), f("a", 2.5)
    is: 2 "2.5"
  - name: a type capture may have a constraint of its own
    section: S06/En passant type capture
    source: Type/Parameter#method type_captures
    eval: |
      my $f = sub (::T Real $x) { print T.^name };
      $f(0.5);
      $f("a")
    stdout: "Rat"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a signature constraint on code includes its return type
    section: S06/Closure parameters
    source: Language/signatures#Constraining signatures of Callable
    eval: |
      sub f(&c:(Int --> Str)) { print c(1) }
      f(sub (Int $n --> Str) { "ok" });
      f(sub (Int $n --> Int) { 1 })
    stdout: "ok"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
