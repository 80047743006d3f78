title: Roles among other features
section: S14/Roles
source: Language/objects#Roles
cases:
  - name: a call on the name of a role inside its method goes to the pun and not to the class
    source: Language/objects#Automatic role punning
    setup: role R { method m { 4 }; method twice { R.m * 2 } }; class A does R { method m { 1 } }
    eval: A.twice
    is: 8
  - name: a method of a role replaces the accessor of that role's attribute
    source: roast/S12-attributes/class.t
    forms: member.roles
    with:
      body: has $.n = 1; method n { $!n + 10 }
    eval: '{{obj}}.n'
    is: 11
  - name: a role's attribute can be declared without a twigil
    source: S12/Attributes
    forms: member.roles
    with:
      body: has $n = 1; method go { $n++; $!n }
    eval: my $o = {{obj}}; $o.go, $o.go, {{obj}}.go
    is: 2 3 2
  - name: a native attribute of a role gets its default
    source: roast/S12-attributes/defaults.t
    forms: member.roles
    with:
      body: has int $.i = 3; has num $.f = 1e0; has str $.s = 'a'; method go { $!i++; $!s ~= $!i; $!f + 1 }
    eval: my $o = {{obj}}; $o.go, $o.i, $o.s
    is: 2 4 a4
  - name: a role can declare a class attribute with my
    source: roast/S14-roles/basic.t
    setup: role R { my $.n = 3 }; class A does R { }
    eval: A.n, A.new.n
    is: 3 3
  - name: a role cannot declare a class attribute with our
    section: S14/The structure of role types and packages
    basis: observed
    eval: role R { our $.n }
    throws: { type: X::Declaration::OurScopeInRole, phase: compile }
  - name: the methods of a class write the private attributes of a role that comes through another
    source: S14/Roles
    setup: |
      role I { has @!a; method all { @!a.join } }; role R does I { }; class A does R { method add($v) { @!a.push($v); self } }
    eval: A.new.add(1).add(2).all
    is: 12
  - name: a role cannot declare an attribute that a role of its own has
    source: roast/S14-roles/conflicts.t
    eval: role I { has $.n }; role R does I { has $.n }; R.new(n => 1).n
    refused: { unlike: 'role J { has $.n }; role K does J { has $.m }; K.new(n => 1).n', is: 1 }
  - name: a stub does not settle a conflict between two roles that supply the method
    source: Language/objects#Applying roles
    setup: role N { method m { ... } }; role R { method m { 1 } }; role T { method m { 2 } }
    eval: class A does N does R does T { }; A.m
    refused:
      unlike: class B does N does R { }; B.m
      is: 1
      phase: compile
  - name: a role that is only stubbed cannot be composed into a class
    source: roast/S14-roles/stubs.t
    eval: role R { ... }; class A does R { }
    throws: { type: X::Role::Parametric::NoSuchCandidate, phase: compile }
  - name: a stub lets two roles name each other as types
    source: roast/S12-class/stubs.t
    setup: |
      role R { ... }; role T { method r(R $r) { $r.n } }; role R { method n { 2 }; method t(T $t) { $t.r(self) } }
    eval: R.new.t(T.new)
    is: 2
  - name: an undeclared type in the signature of a role's method is refused without any composition
    source: roast/S14-roles/basic.t
    eval: role P::R { method m(P::Nope $x) { } }
    throws: { type: X::Parameter::InvalidType, phase: compile }
  - name: a role's method can name the types of its package by their short names
    source: Language/packages
    setup: |
      module M { class N { }; enum E <A B>; role R { method m(N $n, E $e = B) { $n.^name ~ $e } } }; class K does M::R { }
    eval: K.m(M::N.new)
    is: M::NB
  - name: a role's lexical class can type its attributes
    source: Language/variables#The my declarator
    setup: |
      role R { my class N { has $.v }; has N @.a; method add($v) { @!a.push(N.new(:$v)); self } }; class A does R { }
    eval: print A.new.add(1).a[0].v; A.new.a.push(1)
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the package variable in a role's method is the role
    source: roast/S12-class/magical-vars.t
    setup: role R { method m { $?PACKAGE.^name, $?CLASS.^name } }; class A does R { }
    eval: A.m
    is: R A
  - name: a role's private call finds the method of each composing class in turn
    source: roast/S12-methods/private.t
    setup: role R { method !p { ::?CLASS.^name }; method m { self!p } }; class A does R { }; class B does R { }
    eval: (A, B, A, B).map(*.m)
    is: A B A B
  - name: a role's method reads the right attribute in classes that lay theirs out differently
    setup: |
      role R { has $.r = 'r'; method m { $!r } }; class A does R { has $.a = 1 }; class P { has $.p = 2; has $!r = 'p' }; class B is P does R { }
    eval: (A.new, B.new(r => 'b'), A.new).map(*.m)
    is: r b r
  - name: a role's method writes to a variable of the scope around the role
    forms: member.roles
    with:
      body: method up { $n++ }
    setup: my $n = 0;
    eval: '{{obj}}.up; $n += 10; {{obj}}.up; $n'
    is: 12
  - name: a role's submethod belongs to the composing class and not to its child
    source: S12/Submethods
    setup: role R { submethod m { 1 } }; class A does R { }; class B is A { }
    eval: print A.m; B.m
    stdout: "1"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a role does not match the classes and roles that compose it
    source: roast/S14-roles/composition.t
    setup: role I { }; role R does I { }; class A does R { }
    eval: R ~~ I, I ~~ R, R ~~ A, A ~~ I
    is: True False False True
  - name: a role with a qualified name gists by its last part
    source: roast/S14-roles/namespaced.t
    setup: role P::R { }
    eval: P::R.gist, P::R.raku, P::R.new.raku
    is: (R) P::R P::R.new
  - name: a smiley on a role tells objects from the classes that do it
    source: Language/signatures#Constraining argument definiteness
    setup: role R { }; class A does R { }; multi f(R:D) { 'd' }; multi f(R:U) { 'u' }
    each:
      - { type: A, object: A.new }
      - { type: R, object: R.new }
      - { type: Int but R, object: 1 but R }
    eval: f({{type}}), f({{object}})
    is: u d
  - name: an array typed with a role holds objects of different classes and binds to a parameter of that role
    source: Language/typesystem#As type constraints
    setup: role R { }; class A does R { }; class B does R { }; multi f(R @a) { @a.map(*.^name) }; multi f(@a) { 'plain' }
    eval: my R @a = A.new, B.new; f(@a), f([A.new])
    is: A B plain
  - name: an anonymous role can be punned
    source: Language/objects#Automatic role punning
    eval: my $r = role { has $.n; method m { $!n + 1 } }; $r.new(n => 1).m, $r.new ~~ $r
    is: 2 True
  - name: a role as the container of a variable is punned
    source: Language/subscripts#Custom types
    setup: role R does Associative { method AT-KEY($k) { $k.uc } }
    eval: my %h is R; %h<a>, %h ~~ R
    is: A True
  - name: empty brackets mean a role without parameters, where it is declared and where it is composed
    section: S14/Parametric Roles
    source: roast/S14-roles/parameterized-basic.t
    setup: role R[] { method m { 0 } }; role R[$x] { method m { $x } }; class A does R { }; class B does R[] { }
    eval: A.m, B.m, R[5].m
    is: 0 0 5
  - name: a role's version comes before its parameters
    section: S14/Parametric Roles
    source: Language/typesystem#Versioning, authorship, and API version.
    setup: role R:ver<1.2>:auth<me>[$x] { method m { $x } }
    eval: R[3].m, R.^candidates[0].^ver
    is: 3 1.2
  - name: a role's slurpy hash gathers the named arguments
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: |
      role R[$first, *%opt] { method m { $first, %opt.elems, %opt<k> } }; class A does R[1, :k<v>, :j<w>] { }
    eval: A.m
    is: 1 2 v
  - name: a role's array parameter is the array that it was given
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: role R[@log] { method note($v) { @log.push($v) } }
    eval: my @log; my $o = 1 but R[@log]; $o.note(5); $o.note(6); @log
    is: 5 6
  - name: a role's named parameter can have a where clause and a default
    section: S14/Parametric Roles
    source: roast/S14-roles/parameterized-type.t
    setup: role R[:$n where * > 0 = 8] { method m { $n } }; class A does R { }; class B does R[:2n] { }
    eval: class C does R[:0n] { }
    refused: { unlike: 'A.m, B.m', is: 8 2, phase: compile }
  - name: a role's parameter cannot have an undeclared type
    section: S14/Parametric Roles
    source: roast/S14-roles/parameterized-type.t
    eval: role R[Nope $x] { }
    throws: { type: X::Parameter::InvalidType, phase: compile }
  - name: a qualified call is refused when the class has the role with two sets of arguments
    section: S14/Parametric Roles
    source: roast/S12-methods/qualified.t
    setup: |
      role R[::T] { method m { T.^name } }
      class A does R[Int] does R[Str] { method m { self.R::m } }; class B does R[Int] { method m { self.R::m } }
    eval: A.new.m
    refused:
      unlike: B.new.m
      is: Int
      phase: run
  - name: two mixins of one role each keep their own argument
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: role R[$n] { method m { $n ~ (callsame() // '') } }
    eval: ((0 but R['a']) but R['b']).m
    is: ba
  - name: a role's method can name the role with other arguments
    section: S14/Parametric Roles
    source: roast/S14-roles/parameterized-type.t
    setup: role R[::T] { method t { T.^name }; method as(::U) { R[U].new } }
    eval: R[Int].new.as(Str).t
    is: Str
  - name: a type parameter can parameterize a built-in type in a method
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: role R[::T] { method list(*@v) { Array[T].new(@v) } }
    eval: R[Int].list(1, 2).raku
    is: Array[Int].new(1, 2)
  - name: a type argument with a smiley keeps its definiteness
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: role R[::T] { method m(T $v) { 'ok' } }; class A does R[Int:D] { }
    eval: A.m(Int)
    refused:
      unlike: A.m(1)
      is: ok
      phase: run
  - name: a coercion type as a role's argument converts the method's argument
    section: S14/Parametric Roles
    source: roast/S12-coercion/parameterized.t
    setup: role R[::T] { method m(T $v) { $v.raku } }; class A does R[Str(Int)] { }
    eval: A.m(4)
    is: '"4"'
  - name: a subset as a role's argument checks its condition
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: subset Even of Int where * %% 2; role R[::T] { has T $.v is rw }; class A does R[Even] { }
    eval: my $o = A.new(v => 2); print $o.v; $o.v = 3
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a stubbed class can give itself as the argument of its role
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: role R[::T] { method same(T $o) { T.^name } }; class A { ... }; class A does R[A] { }
    eval: A.new.same(A.new), A ~~ R[A]
    is: A True
  - name: a role with arguments can be named by a constant
    section: S14/Parametric Roles
    source: Language/objects#Parameterized roles
    setup: role R[::T] { method m { T.^name } }; constant RI = R[Int]; class A does RI { }
    eval: A.m, RI.m, A ~~ RI, A ~~ R[Str]
    is: Int Int True False
  - name: an imported role takes arguments
    section: S14/Parametric Roles
    source: roast/S14-roles/parameterized-type.t
    setup: module M { role R[$x] is export { method m { $x } } }
    eval: import M; class A does R[3] { }; A.m, R[4].m
    is: 3 4
  - name: a role group matches the parent of its plain member only
    section: S14/Parametric Roles
    source: roast/S14-roles/typecheck.t
    setup: class A { }; class B { }; role R is A { }; role R[::T] is B { }
    eval: R ~~ A, R ~~ B, R[Int] ~~ B
    is: True False True
