title: Multis, redispatch and qualified calls in roles
section: S14/Compile-time Composition
source: Language/objects#Pecking order
cases:
  - name: a multi of the class replaces only the role's candidate with the same signature
    eval: |
      role R { multi method m(Int) { 'role int' }; multi method m(Str) { 'role str' } }
      class C does R { multi method m(Int) { 'class int' } }
      C.m(1), C.m('a')
    is: class int role str
  - name: a role's candidates join those that the class inherits
    eval: |
      class P { multi method m(Str) { 'parent' } }
      role R { multi method m(Int) { 'role' } }
      class C is P does R { }
      C.m(1), C.m('a')
    is: role parent
  - name: a role's candidate does not leak into the parent of the composing class
    eval: |
      class P { multi method m(Any) { 'parent' } }
      role R { multi method m(Int) { 'role' } }
      class C is P does R { }
      C.m(1), P.m(1)
    is: role parent
  - name: candidates of two roles that differ only in {{what}} do not conflict
    each:
      - { what: arity, a: $x, b: "$x, $y", x: 1, y: "1, 2" }
      - { what: definiteness, a: Int:D $x, b: Int:U $x, x: 1, y: Int }
      - { what: a literal, a: 1, b: 2, x: 1, y: 2 }
      - { what: a required named parameter, a: :$a!, b: :$b!, x: :a, y: :b }
      - { what: sigil, a: "@x", b: "%x", x: "[]", y: "%()" }
    eval: |
      role A { multi method m({{a}}) { 'a' } }
      role B { multi method m({{b}}) { 'b' } }
      class C does A does B { }
      C.m({{x}}), C.m({{y}})
    is: a b
  - name: a proto in a role wraps the candidates that the class adds
    source: Language/functions#proto
    eval: |
      role R { proto method m($) { '<' ~ {*} ~ '>' }; multi method m(Int) { 'int' } }
      class C does R { multi method m(Str) { 'str' } }
      C.m(1), C.m('a')
    is: <int> <str>
  - name: a proto in the class wraps the candidates from its roles
    source: S14/Compile-time Composition
    eval: |
      role R { multi method m(Int) { 'int' } }
      class C does R { proto method m($) { '<' ~ {*} ~ '>' } }
      C.m(1)
    is: <int>
  - name: invocants typed with ::?ROLE and a smiley tell instances from the type
    source: roast/S13-overloading/typecasting-long.t
    forms: member.roles
    with:
      body: multi method m(::?ROLE:D:) { 'instance' }; multi method m(::?ROLE:U:) { 'type' }
    eval: "{{obj}}.m, {{type}}.m"
    is: instance type
  - name: a role's gist for instances leaves the type object its usual gist
    source: Type/Mu#routine gist
    each:
      - { type: C }
      - { type: R }
    eval: |
      role R { multi method gist(::?CLASS:D:) { 'mine' } }
      class C does R { }
      {{type}}.new.gist, [{{type}}.new].gist, {{type}}.gist
    is: mine [mine] ({{type}})
  - name: callsame goes from a role's candidate to a wider one of the class
    source: Language/functions#sub callsame
    eval: |
      role R { multi method m(Int) { 'role ' ~ callsame } }
      class C does R { multi method m(Any) { 'class' } }
      C.m(1)
    is: role class
  - name: callsame from a class's method skips the role's method that it replaced
    source: S14/Compile-time Composition
    eval: |
      class P { method m { 'parent' } }
      role R { method m { 'role' } }
      class C is P does R { method m { 'class ' ~ callsame } }
      C.m, C.new.R::m
    is: class parent role
  - name: a role composed at two levels runs once for each in a chain of callsame
    source: Language/objects#Applying roles
    eval: |
      class Root { method m { 'root' } }
      role R { method m { $?CLASS.^name ~ ' ' ~ callsame } }
      class P is Root does R { }
      class C is P does R { }
      C.m
    is: C P root
  - name: a role's method overrides the method of a role that it composes
    source: S14/Roles
    eval: |
      role A { method m { 'inner' }; method n { self.m } }
      role B does A { method m { 'outer' } }
      class C does B { }
      C.m, C.n
    is: outer outer
  - name: a call qualified with a role passes arguments and works on the object's attributes
    source: roast/S12-methods/qualified.t
    eval: |
      role R { has $.n = 10; method add($a, :$b) { $!n += $a + $b } }
      class C does R { method add($a) { self.R::add($a, b => 100); $!n *= 2 } }
      my $o = C.new; $o.add(1); $o.n
    is: 222
  - name: a qualified call reaches a role that is composed indirectly
    source: roast/S12-methods/qualified.t
    each:
      - { decl: "role R2 does R { method m { 'other' } }; class C does R2 { }" }
      - { decl: "class P does R { }; class C is P { method m { 'other' } }" }
    eval: |
      role R { method m { 'role' } }
      {{decl}}
      C.new.R::m
    is: role
  - name: a qualified call reaches a role that was mixed in
    section: S14/Run-time Mixins
    source: roast/S12-methods/qualified.t
    eval: |
      role A { method m { 'a' } }
      role B { method m { 'b' } }
      my $o = (1 but A) but B;
      $o.m, $o.A::m
    is: b a
  - name: a call cannot be qualified with a role that the object does not do
    source: Type/X/Method/InvalidQualifier
    eval: |
      role R { method m { 1 } }
      class C { method m { 2 } }
      C.new.R::m
    throws: { type: X::Method::InvalidQualifier, phase: run }
