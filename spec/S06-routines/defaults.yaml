title: Optional parameters and their defaults
section: S06/Optional parameters
source: Language/signatures#Optional and mandatory arguments
cases:
  - name: a named default sees the named parameters declared before it, in any order of passing
    section: S06/Named parameters
    source: S06/Named parameters
    forms: signature.named
    with: { params: ':$w = 1, :$h = $w * 2, :$d = $h + 1', body: '"$w$h$d"' }
    eval: '{{call}}(), {{call}}(d => 0, w => 3)'
    is: 123 360
  - name: a false or empty argument does not trigger the default
    source: S06/Optional parameters
    each:
      - { arg: 0, shown: 0 }
      - { arg: '""', shown: '""' }
      - { arg: False, shown: Bool::False }
      - { arg: Nil, shown: Nil }
    eval: |
      sub f($x = 9, :$y = 9) { $x.raku ~ "," ~ $y.raku }
      f({{arg}}, y => {{arg}})
    is: '{{shown}},{{shown}}'
  - name: a default is not evaluated when its argument is passed
    forms: signature.basic
    with: { params: '$x = print("x"), :$y = print("y")', body: 1 }
    eval: '{{call}}(1); {{call}}(y => 1)'
    stdout: "yx"
  - name: an array or hash default is made anew for each call
    forms: signature.basic
    with: { params: '@a = [0], :%h = {}', body: '@a.push(1); %h<n>++; @a.join ~ "/" ~ %h<n>' }
    eval: '{{call}}(), {{call}}()'
    is: 01/1 01/1
  - name: an omitted array or hash parameter is empty, writable and new for each call
    source: roast/S06-signature/optional.t
    forms: signature.basic
    with: { params: '@a?, :%h', body: my $was = @a.raku ~ %h.raku; @a.push(1); %h<k> = 1; $was }
    eval: '{{call}}(), {{call}}()'
    is: '[]{} []{}'
  - name: an omitted typed array or hash keeps its element type
    source: roast/S06-signature/defaults.t
    eval: |
      sub f(Int @a?, Str :%h) { @a.of.^name, %h.of.^name }
      f()
    is: Int Str
  - name: an omitted code parameter is an undefined Callable
    source: Language/signatures#Optional and mandatory arguments
    eval: |
      sub f(&c?) { &c.defined, &c ~~ Callable }
      f()
    is: False True
  - name: an omitted native parameter is zero or empty
    source: Language/nativetypes
    each:
      - { param: int $x?, result: 0 }
      - { param: num $x?, result: 0e0 }
      - { param: str :$x, result: '""' }
    eval: |
      sub f({{param}}) { $x }
      f()
    raku: '{{result}}'
  - name: an omitted untyped parameter is Mu in a block and Any in a routine
    source: Language/signatures#Constraining argument definiteness
    eval: (-> $x? { $x.^name })(), (sub ($x?) { $x.^name })()
    is: Mu Any
  - name: an omitted parameter with a :D type is refused for want of a default
    source: Language/signatures#Constraining argument definiteness
    eval: |
      sub f(Int:D :$n) { print $n }
      f(n => 1);
      f()
    stdout: "1"
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: a default is checked against the parameter's {{what}} when it is used
    source: roast/S06-signature/optional.t
    each:
      - { what: type, param: Int $x = $bad }
      - { what: where clause, param: $x where * > 0 = $bad }
      - { what: subset, param: UInt :$x = $bad }
    eval: |
      my $bad = 1;
      sub f({{param}}) { print $x }
      f();
      $bad = -1.5;
      f()
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a literal default of the wrong type does not compile
    source: roast/S06-signature/optional.t
    eval: sub f(Int $x = "a") { }
    throws: { type: X::Parameter::Default::TypeCheck, phase: compile }
  - name: a default of a subtype is accepted
    source: roast/S06-signature/optional.t
    eval: |
      sub f(Int $x = True, Real :$y = 0.5) { $x.^name, $y.^name }
      f()
    is: Bool Rat
  - name: a default looks a variable up where the routine was declared
    eval: |
      my $unit = "outer";
      sub f($x = $unit) { $x }
      sub caller-of { my $unit = "caller"; f() }
      $unit = "changed";
      caller-of()
    is: changed
  - name: a method's default can use the invocant and its attributes
    forms: member.basic
    with:
      body: |
        has $.n is rw = 2;
        method m($a = $!n, :$b = self.n * 10) { "$a $b" }
    eval: my $o = {{obj}}; $o.n = 3; $o.m
    is: 3 30
  - name: a block as a default closes over the earlier parameters of that call
    source: roast/S06-signature/closure-over-parameters.t
    eval: |
      sub f($n, &get = { $n * 2 }) { &get }
      my $one = f(1);
      my $five = f(5);
      $one(), $five()
    is: 2 10
  - name: a default may call the routine that it belongs to
    eval: |
      sub f($n, $rest = ($n ?? f($n - 1) !! "!")) { $n ~ $rest }
      f(2)
    is: 210!
  - name: a default may return from the routine
    source: roast/S06-advanced/return.t
    eval: |
      sub f($x = return "absent") { "got $x" }
      f(), f(1)
    is: absent got 1
  - name: a default may be a star, a regex, a range, a pair or a type
    source: roast/S06-signature/defaults.t
    each:
      - { default: '*', kind: Whatever }
      - { default: '* + 1', kind: WhateverCode }
      - { default: rx/a/, kind: Regex }
      - { default: 1..3, kind: Range }
      - { default: (a => 1), kind: Pair }
    eval: |
      sub f($x = {{default}}, $y = 0) { $x }
      f()
    type: '{{kind}}'
  - name: a copy parameter can change its default without changing it for the next call
    source: roast/S06-traits/is-copy.t
    forms: signature.basic
    with: { params: $n is copy = 1, body: $n += 10 }
    eval: '{{call}}(), {{call}}()'
    is: 11 11
  - name: an optional positional parameter cannot follow a slurpy one
    source: roast/S06-signature/optional.t
    eval: sub f(*@a, $b?) { }
    throws: { type: X::Parameter::WrongOrder, phase: compile }
