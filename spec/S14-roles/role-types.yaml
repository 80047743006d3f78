title: Role bodies, puns, parents and type checks
section: S14/Roles
source: S14/Roles
cases:
  - name: a role's body runs once for each class that composes it
    basis: observed
    eval: |
      my @seen;
      role R { @seen.push($?CLASS.^name) }
      class A does R { }
      class B does R { }
      class C is A { }
      @seen
    is: A B
  - name: a role's body runs when the role is first mixed in, and not again for the same class
    basis: observed
    eval: |
      role R { print 'body ' }
      print 'before ';
      for 1, 2 -> $n { my $mixed = $n but R }
      print 'after'
    stdout: "before body after"
  - name: a lexical variable of a role's body is set before its methods are called
    source: roast/S14-roles/composition.t
    forms: member.roles
    with:
      body: my %table = a => 1, b => 2; method find($key) { %table{$key} }
    eval: "{{obj}}.find('b')"
    is: 2
  - name: each class that composes a role gets its own copy of the role's lexical variables
    basis: observed
    eval: |
      role R { my $n = 0; method next { ++$n } }
      class A does R { }
      class B does R { }
      A.next, A.new.next, B.next
    is: 1 2 1
  - name: a role's method sees the scope where the role was written, not that of the class
    eval: |
      my $name = 'role scope';
      role R { method m { $name } }
      class C does R { my $name = 'class scope'; method n { $name } }
      C.m, C.n
    is: role scope class scope
  - name: a class does not see the lexical subs of its role
    setup: role R { sub helper { 1 }; method m { helper } }
    eval: class C does R { method n { helper() } }
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a role can declare a lexical {{what}} for its own use
    section: S14/The structure of role types and packages
    source: Language/variables#The my declarator
    each:
      - { what: constant, decl: my constant Max = 2, use: Max }
      - { what: enum, decl: my enum Level <Low Mid High>, use: +High }
      - { what: subset, decl: my subset Even of Int where * %% 2, use: "(1, 2, 3).first(Even)" }
    eval: |
      role R { {{decl}}; method m { {{use}} } }
      class C does R { }
      C.m
    is: 2
  - name: a role cannot hold a package-scoped declaration
    section: S14/The structure of role types and packages
    source: roast/S14-roles/namespaced.t
    each:
      - { decl: constant Max = 2 }
      - { decl: enum Level <Low High> }
      - { decl: subset Even of Int }
      - { decl: "our sub f { }" }
      - { decl: "role Inner { }" }
    eval: role R { {{decl}} }
    throws: { type: X::Declaration::OurScopeInRole, phase: compile }
  - name: a return type of ::?CLASS is the composing class
    eval: |
      role R { method same($x --> ::?CLASS) { $x } }
      class A does R { }
      class B does R { }
      print A.same(A.new).^name; A.same(B.new)
    stdout: "A"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: ::?CLASS in a role makes objects of the composing class, and self those of the subclass
    eval: |
      role R { method fixed { ::?CLASS.new }; method virtual { self.new } }
      class P does R { }
      class C is P { }
      C.fixed.^name, C.virtual.^name
    is: P C
  - name: $?ROLE is the role that declares the method, however deep it is composed
    source: Language/variables#Compile-time variables
    eval: |
      role A { method a { $?ROLE.^name } }
      role B does A { method b { $?ROLE.^name } }
      class C does B { }
      C.a, C.b
    is: A B
  - name: a pun has the methods and attributes of the roles that its role composes
    source: Language/objects#Automatic role punning
    eval: |
      role A { has $.n; method twice { 2 * $!n } }
      role B does A { }
      B.new(n => 4).twice, B.new ~~ A
    is: 8 True
  - name: a pun is written as the constructor call of its role
    section: S02/The .perl method
    source: Type/Mu#method raku
    eval: |
      role R { has $.n }
      R.new(n => 1).raku
    is: R.new(n => 1)
  - name: a role is punned by .= on a declaration
    source: Language/objects#Automatic role punning
    eval: |
      role R { has $.n }
      my R $o .= new(n => 2);
      $o.n
    is: 2
  - name: a class that does a role is not a subclass of its pun
    source: Language/objects#Automatic role punning
    eval: |
      role R { }
      class C does R { }
      C.new ~~ R, C.new ~~ R.new.WHAT
    is: True False
  - name: asking a role with a requirement for {{method}} does not pun it
    source: roast/S14-roles/stubs.t
    each:
      - { method: gist, want: (R) }
      - { method: raku, want: R }
      - { method: defined, want: False }
      - { method: Bool, want: False }
    eval: |
      role R { method m { ... } }
      R.{{method}}
    is: "{{want}}"
  - name: two roles that would conflict can both be inherited from, and the first wins
    source: Language/objects#Roles
    eval: |
      role A { method m { 'a' } }
      role B { method m { 'b' } }
      class C is B is A { }
      C.m, C ~~ A
    is: b True
  - name: a role that carries Exception makes a class that can be thrown and caught by the role
    source: Language/objects#Inheritance
    eval: |
      role Trouble is Exception { method message { 'oh' } }
      class Jam does Trouble { }
      my $caught;
      { Jam.new.throw; CATCH { when Trouble { $caught = .^name ~ ' ' ~ .message } } }
      $caught
    is: Jam oh
  - name: the parent that a role carries reaches the class through another role
    source: Language/objects#Inheritance
    eval: |
      class P { has $.n = 3 }
      role A is P { }
      role B does A { }
      class C does B { }
      C.new.n, C ~~ P
    is: 3 True
  - name: a role's method overrides that of the parent it carries, and can defer to it
    source: Language/objects#Inheritance
    eval: |
      class P { method m { 'parent' } }
      role R is P { method m { 'role ' ~ callsame } }
      R.new.m
    is: role parent
  - name: a role can name its parent and its roles with also
    eval: |
      class P { method p { 1 } }
      role A { method a { 2 } }
      role B { also is P; also does A }
      class C does B { }
      C.p, C.a
    is: 1 2
  - name: a role matches the parent that it carries, and that parent's roles
    source: roast/S14-roles/typecheck.t
    eval: |
      role A { }
      class P does A { }
      role R is P { }
      R ~~ P, R ~~ A, P ~~ R
    is: True True False
  - name: a role can carry a built-in parent
    source: Language/objects#Inheritance
    eval: |
      role Stack is Array { method top { self[*-1] } }
      class C does Stack { }
      my $o = C.new(1, 2); $o.push(3); $o.top, $o.elems
    is: 3 3
  - name: a variable typed with a role starts as that role
    source: Language/typesystem#As type constraints
    eval: |
      role R { }
      my R $x;
      $x.^name, $x.defined
    is: R False
  - name: a role declaration is an expression that gives the role
    source: Language/typesystem#role
    features: [typesystem.role]
    each:
      - { decl: "role { method m { 7 } }" }
      - { decl: "role :: { method m { 7 } }" }
      - { decl: "role Named { method m { 7 } }" }
      - { decl: "my role Named { method m { 7 } }" }
      - { decl: "anon role Named { method m { 7 } }" }
    eval: |
      my $role = {{decl}};
      (1 but $role).m, (1 but $role) ~~ $role, 1 ~~ $role
    is: 7 True False
  - name: a role can be composed by another before its stub is filled
    source: Language/typesystem#trait does
    features: [typesystem.does]
    eval: |
      role Late { ... }
      role Early does Late { }
      role Late { method m { 'late' } }
      class C does Early { }
      C.m
    is: late
  - name: lexical roles of one name in two blocks are different roles
    source: roast/S14-roles/lexical.t
    eval: |
      my $a = do { my role R { method m { 'a' } }; R };
      my $b = do { my role R { method m { 'b' } }; R };
      $a.m, $b.m, $a.new ~~ $b
    is: a b False
  - name: a role keeps its version and author
    source: Language/typesystem#Versioning
    eval: |
      role R:ver<1.2>:auth<me> { }
      R.^ver, R.^auth
    raku: (v1.2, "me")
  - name: a class cannot compose {{what}}
    source: Type/X/Composition/NotComposable
    setup: "{{decl}};"
    each:
      - { what: a subset, decl: subset T of Int }
      - { what: a module, decl: "module T { }" }
    eval: class C does T { }
    throws: { type: X::Composition::NotComposable, phase: compile }
  - name: a class cannot take the name of a role
    source: roast/S14-roles/basic.t
    eval: role R { }; class R { }
    throws: { type: X::Redeclaration, phase: compile }
