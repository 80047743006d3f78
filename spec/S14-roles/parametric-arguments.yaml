title: Arguments and type captures of parametric roles
section: S14/Parametric Roles
source: Language/objects#Parameterized roles
cases:
  - name: a role's argument can be {{what}}
    each:
      - { what: a list, param: "@x", arg: <a b>, use: "@x[1]", want: b }
      - { what: a hash, param: "%x", arg: "%(a => 1)", use: "%x<a>", want: 1 }
      - { what: a block, param: "&x", arg: "{ $_ + 1 }", use: x(1), want: 2 }
      - { what: a WhateverCode, param: "&x", arg: "* * 3", use: x(2), want: 6 }
      - { what: a range, param: $x, arg: 1..3, use: $x.max, want: 3 }
      - { what: an expression, param: \x, arg: 2 ** 70, use: x, want: 1180591620717411303424 }
      - { what: a qualified enum key, param: Order $x, arg: Order::Less, use: $x.value, want: -1 }
      - { what: a string with a comma and a bracket, param: $x, arg: "'a],b'", use: $x, want: "a],b" }
      - { what: slurped, param: "*@x", arg: "1, 2, 3", use: "@x.sum", want: 6 }
      - { what: a bare adverb, param: Bool :$x, arg: :x, use: $x, want: True }
    eval: |
      role R[{{param}}] { method m { {{use}} } }
      class C does R[{{arg}}] { }
      C.m
    is: "{{want}}"
  - name: a role's parameter is visible in {{where}}
    each:
      - { where: an attribute default, body: has $.m = $n }
      - { where: a parameter default, body: "method m($x = $n) { $x }" }
      - { where: a where clause, body: "multi method f($ where $n) { True }; multi method f($) { False }; method m { (1, 2).first({ self.f($_) }) }" }
      - { where: a TWEAK, body: "has $.m; submethod TWEAK { $!m = $n }" }
      - { where: a private method, body: "method !p { $n }; method m { self!p }" }
      - { where: a sub of its body, body: "sub f { $n }; method m { f }" }
      - { where: a variable of its body, body: "my $copy = $n; method m { $copy }" }
      - { where: a returned closure, body: "method c { -> { $n } }; method m { self.c()() }" }
    eval: |
      role R[$n] { {{body}} }
      class A does R[1] { }
      class B does R[2] { }
      A.new.m, B.new.m
    is: 1 2
  - name: a role's parameter hides an outer variable, and no variable of the caller hides it
    eval: |
      my $n = 'outer';
      role R[$n] { method m { $n } }
      sub f { my $n = 'caller'; R['role'].m }
      f(), $n
    is: role outer
  - name: two roles of one class keep their own parameters of the same name
    eval: |
      role A[$x] { method a { $x } }
      role B[$x] { method b { $x } }
      class C does A[1] does B[2] { }
      C.a, C.b
    is: 1 2
  - name: a parent and a child keep their own arguments for one role
    eval: |
      class Root { method m { 'end' } }
      role R[$x] { method m { "$x " ~ callsame } }
      class P is Root does R['parent'] { }
      class C is P does R['child'] { }
      C.m
    is: child parent end
  - name: the default of a role's parameter can use an earlier parameter
    source: roast/S14-roles/parameterized-mixin.t
    eval: |
      role R[$a, $b = $a * 2] { method m { $b } }
      R[1].m, R[5].m, R[5, 0].m
    is: 2 10 0
  - name: a role whose parameters all have defaults needs no brackets to be punned or mixed in
    eval: |
      role R[$n = 3] { method m { $n } }
      R.m, R.new.m, (1 but R).m
    is: 3 3 3
  - name: a role can pass a value parameter on to a role that it composes
    source: S14/Parametric Roles
    eval: |
      role A[$n] { method m { $n } }
      role B[$k] does A[$k] { }
      class C does B[4] { }
      C.m
    is: 4
  - name: the body of a role can refuse an argument by dying
    source: Language/typesystem#Parameterized
    setup: role R[$n] { die 'odd' if $n % 2; method m { $n } }
    eval: R[1].m
    refused:
      unlike: R[2].m
      is: 2
      phase: run
  - name: roles of one name are told apart by {{what}}
    source: roast/S14-roles/parameterized-basic.t
    each:
      - { what: the narrower type, a: Int $, b: Cool $, x: 1, y: "'a'" }
      - { what: a where clause, a: $ where * > 0, b: $, x: 1, y: -1 }
      - { what: a literal, a: "'on'", b: "'off'", x: "'on'", y: "'off'" }
      - { what: definiteness, a: Int:D $, b: Int:U $, x: 1, y: Int }
      - { what: a constrained capture, a: Numeric ::T, b: ::T, x: Rat, y: Str }
      - { what: a required named parameter, a: :$a!, b: :$b!, x: :a, y: :b }
      - { what: a repeated capture, a: "::T $, T $", b: "$, $", x: "1, 2", y: "1, 'a'" }
    eval: |
      role R[{{a}}] { method m { 'first' } }
      role R[{{b}}] { method m { 'second' } }
      R[{{x}}].m, R[{{y}}].m
    is: first second
  - name: the bare name picks the role without parameters, whichever is declared first
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role R[$x] { method m { 'one' } }
      role R { method m { 'none' } }
      class C does R { }
      class D does R[1] { }
      C.m, D.m, D ~~ R
    is: none one True
  - name: a role can compose another role of its own name
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role R[::A, ::B] { method m { A.^name, B.^name } }
      role R[::A] does R[A, Str] { }
      R[Int].m
    is: Int Str
  - name: a role cannot be composed with {{what}}
    source: roast/S14-roles/parameterized-basic.t
    setup: role R[Numeric ::T] { }
    each:
      - { what: its argument missing, use: R }
      - { what: an argument too many, use: "R[Int, Int]" }
      - { what: a type outside its constraint, use: "R[Str]" }
    eval: class C does {{use}} { }
    throws: { type: X::Role::Parametric::NoSuchCandidate, phase: compile }
  - name: a role can compose the role that it is given
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role A { method m { 'a' } }
      role Wrap[::T] does T { }
      class C does Wrap[A] { }
      C.m, C ~~ A
    is: a True
  - name: a role can inherit from the class that it is given
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      class P { method m { 'p' } }
      role Wrap[::T] is T { }
      class C does Wrap[P] { }
      C.m, C.isa(P)
    is: p True
  - name: a type parameter constrains {{what}}
    each:
      - { what: a method's parameter, body: "method m(T $x) { $x }", error: X::TypeCheck::Binding }
      - { what: a return value, body: "method m($x --> T) { $x }", error: X::TypeCheck::Return }
      - { what: a variable in a method, body: "method m($x) { my T $y = $x; $y }", error: X::TypeCheck::Assignment }
      - { what: the elements of an array attribute, body: "has T @!a; method m($x) { @!a[0] = $x }", error: X::TypeCheck::Assignment }
      - { what: the values of a hash attribute, body: "has T %!h; method m($x) { %!h<k> = $x }", error: X::TypeCheck::Assignment }
      - { what: a block's parameter, body: "method m($x) { (-> T $y { $y })($x) }", error: X::TypeCheck::Binding }
    eval: |
      role R[::T] { {{body}} }
      class C does R[Int] { }
      print C.new.m(1); C.new.m('a')
    stdout: "1"
    throws: { type: "{{error}}", phase: run }
  - name: a type parameter is a term for the type
    each:
      - { use: "1 ~~ T, 'a' ~~ T", want: True False }
      - { use: T.new(5) + 1, want: 6 }
      - { use: T('12') + 1, want: 13 }
      - { use: "T === Int, T.defined", want: True False }
      - { use: "(1, 'a', 2).grep(T)", want: 1 2 }
    eval: |
      role R[::T] { method m { {{use}} } }
      R[Int].m
    is: "{{want}}"
  - name: an attribute of a parameter's type starts as that type
    eval: |
      role R[::T] { has T $.part }
      R[Int].new.part, R[Str].new.part
    raku: (Int, Str)
  - name: an attribute of a parameter's type can be built with .=
    source: S14/Parametric Roles
    eval: |
      role R[::T] { has T $.part .= new(n => 3) }
      class Part { has $.n }
      R[Part].new.part.n
    is: 3
  - name: a smiley can follow a type parameter
    source: Language/signatures#Constraining argument definiteness
    eval: |
      role R[::T] { multi method m(T:D $) { 'instance' }; multi method m(T:U $) { 'type' } }
      R[Int].m(1), R[Int].m(Int)
    is: instance type
  - name: a type parameter can be the target of a coercion
    source: roast/S12-coercion/parameterized.t
    eval: |
      role R[::T] { method m(T() $x) { $x } }
      R[Int].m('4'), R[Str].m(4)
    raku: (4, "4")
  - name: a capture with a variable takes both the type and the value of the argument
    source: Language/signatures#Type captures
    eval: |
      role R[::T $value] { method m { T.^name, $value } }
      R[1.5].m
    is: Rat 1.5
  - name: two type parameters are bound in order, and can be passed on swapped
    eval: |
      role A[::K, ::V] { method m { K.^name, V.^name } }
      role B[::K, ::V] does A[V, K] { }
      B[Int, Str].m
    is: Str Int
  - name: a role can type an attribute with itself and its own parameter
    eval: |
      role Node[::T] { has T $.value; has Node[T] $.next }
      print Node[Int].new(next => Node[Int].new(value => 2)).next.value;
      Node[Int].new(next => Node[Str].new)
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a role can pass its type parameter to Positional
    source: Type/Positional#method of
    eval: |
      role Row[::T] does Positional[T] { }
      class C does Row[Int] { }
      C.of.^name, C ~~ Positional[Int], C ~~ Positional[Str]
    is: Int True False
  - name: a role's name shows its type arguments
    source: roast/S14-roles/parameterized-type.t
    each:
      - { type: "R[Int]" }
      - { type: "R[Int,Str]" }
      - { type: "R[R[Int]]" }
      - { type: "R[Array[Int]]" }
    eval: |
      role R[::A, ::B = Any] { }
      {{type}}.^name
    is: "{{type}}"
  - name: equal type arguments give one role and one pun
    source: S02/Name Equivalence of Types
    eval: |
      role R[::T] { }
      R[Int] === R[Int], R[Int].new.WHAT === R[Int].new.WHAT, R[Int].new.WHAT === R[Str].new.WHAT
    is: True True False
  - name: a class can inherit from a role with arguments
    source: Language/objects#Roles
    eval: |
      role R[$n] { method m { $n } }
      class C is R[4] { method m { 1 + callsame } }
      C.m
    is: 5
  - name: a role's type argument can come from a variable or a type capture
    eval: |
      role R[::T] { method m { T.^name } }
      sub wrap(::T $) { R[T].new }
      my $type = Rat;
      R[$type].m, wrap('a').m
    is: Rat Str
  - name: a qualified call finds the role with the arguments that the class gave it
    source: roast/S12-methods/qualified.t
    eval: |
      role R[::T] { method m { T.^name } }
      role R { method m { 'plain' } }
      class C does R[Int] { method m { 'of ' ~ self.R::m } }
      C.new.m
    is: of Int
  - name: one role with two sets of arguments conflicts in its plain methods
    source: S14/Compile-time Composition
    setup: role R[::T] { method m { T.^name } }
    eval: class C does R[Int] does R[Str] { }
    refused:
      unlike: class D does R[Int] does R[Str] { method m { 'own' } }; D.m
      is: own
      phase: compile
  - name: a role with arguments is a type of its own, wherever the type stands
    section: S14/Parametric Subtyping
    source: S14/Parametric Subtyping
    setup: role R[::T] { }; class A does R[Int] { }; class B does R[Str] { }
    forms: typed.basic
    with:
      type: R[Int]
    eval: print {{through}}(A.new).^name; {{through}}(B.new)
    stdout: "A"
    throws: { type: "{{mismatch}}", phase: run }
  - name: a multi is chosen by the arguments of a role that was mixed in
    section: S14/Parametric Subtyping
    source: S14/Parametric Subtyping
    eval: |
      role R[::T] { }
      multi f(R[Int] $) { 'int' }
      multi f(R[Str] $) { 'str' }
      my ($one, $two) = (1 but R[Str]), ('a' but R[Int]);
      f($one), f($two)
    is: str int
  - name: a role with arguments matches what it passes them on to
    section: S14/Parametric Subtyping
    source: roast/S14-roles/parameterized-basic.t
    eval: |
      role A[::T] { }
      role B[::T] does A[T] { }
      B[Int] ~~ A[Int], B[Int] ~~ A[Str], B[Int].new ~~ A[Int]
    is: True False True
  - name: does tells the value arguments of a mixed-in role apart
    section: S14/Parametric Subtyping
    source: roast/S14-roles/parameterized-mixin.t
    eval: |
      role R[$n] { }
      my $x = 'a' but R[1];
      $x.does(R), $x.does(R[1]), $x.does(R[2])
    is: True True False
