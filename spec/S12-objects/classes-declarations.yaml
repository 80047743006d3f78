title: Ways to declare a class and its members
section: S12/Classes
source: Language/objects#Classes
cases:
  - name: an anonymous class can be the argument of a list operator
    section: S12/Anonymous class declaration
    source: roast/S12-class/basic.t
    setup: sub both($a, $b) { $a ~ $b }
    eval: both class { has $.n }.new(n => 1).n, class { method m { 2 } }.m
    is: 12
  - name: a class can be named like a keyword, or in lower case
    source: roast/S12-class/basic.t
    each:
      - name: class
      - name: my-thing
      - name: größe
    setup: class {{name}} { method m { 1 } }
    eval: '{{name}}.new.m, {{name}}.^name'
    is: 1 {{name}}
  - name: a method's name can come from a constant of its role
    section: S12/Methods
    source: roast/S02-names/indirect.t
    setup: role R { my constant N = 'two words'; method ::(N) { 5 } }; class A does R { }
    eval: A.new."two words"()
    is: 5
  - name: the traits of a class can be spread over several lines, in any order
    source: Language/objects#Applying roles
    setup: |
      class P { method p { 1 } }; role R { method r { 2 } }
      class A
        does R  # a comment
        is rw
        is P
      { has $.n }
    eval: my $o = A.new; $o.n = 3; $o.p, $o.r, $o.n
    is: 1 2 3
  - name: a default that ends in a brace at the end of a line needs no semicolon
    section: S04/Statement-ending blocks
    source: S04/Statement-ending blocks
    setup: |
      class A {
        has &.f = { $_ + 1 }
        has %.h = { k => 2 }
        method m { 3 }
      }
    eval: my $o = A.new; $o.f.(0), $o.h<k>, $o.m
    is: 1 2 3
  - name: a list of attributes can span lines and end in a comma
    section: S12/Attributes
    source: roast/S12-attributes/instance.t
    setup: |
      class A {
        has (
          $.a,  # first
          @.b,
        );
      }
    eval: A.new(a => 1, b => (2, 3)).raku
    is: A.new(a => 1, b => [2, 3])
  - name: has can declare a method explicitly
    section: S12/Method scoping
    source: S12/Method scoping
    setup: class A { has method m { 4 } }
    eval: A.m
    is: 4
  - name: multi alone in a class declares a sub and not a method
    section: S12/multi Declarations
    source: Language/functions#Multi-dispatch
    setup: class A { multi f(Int) { 'i' }; multi f(Str) { 's' }; method go { f(1) ~ f('') } }
    eval: A.go, A.can('f').elems
    is: is 0
  - name: every kind of yada stubs a class
    source: roast/S12-class/stubs.t
    each:
      - yada: '!!!'
      - yada: '???'
      - yada: …
    eval: class A { {{yada}} }; class B { has A $.a }; class A { method m { 1 } }; B.new(a => A.new).a.m
    is: 1
  - name: a stubbed class can be constructed by code that stands before its definition
    source: roast/S12-class/stubs.t
    eval: class A { ... }; my $n = A.new.n; class A { has $.n = 4 }; $n
    is: 4
  - name: a stubbed class gets its parent and roles from its definition
    source: roast/S12-class/stubs.t
    setup: |
      class A { ... }; sub f(A $a) { $a.p ~ $a.r }
      class P { method p { 'p' } }; role R { method r { 'r' } }; class A is P does R { }
    eval: f(A.new)
    is: pr
  - name: a lexical class can be stubbed
    source: roast/S12-class/stubs.t
    eval: my class A { ... }; my class B { method a { A.new } }; my class A { method b { B.new } }; B.a.b.a.^name
    is: A
  - name: a nested class can be stubbed inside its outer class
    source: roast/S12-class/stubs.t
    setup: class A { class N { ... }; has N $.n = N.new; class N { method m { 3 } } }
    eval: A.new.n.m, A.new.n.^name
    is: 3 A::N
  - name: a parent must be declared above its child
    section: S12/Single inheritance
    source: roast/S12-class/declaration-order.t
    eval: class B is A { }; class A { }
    throws: { type: X::Inheritance::UnknownParent, phase: compile }
  - name: a type capture cannot be a parent, even in a routine that is never called
    section: S12/Single inheritance
    basis: observed
    eval: sub f(::T $) { class A is T { } }
    throws: { type: X::Inheritance::Unsupported, phase: compile }
  - name: a class cannot be declared twice, even in another block
    source: Type/X/Redeclaration
    eval: '{ class A { } }; { class A { } }'
    throws: { type: X::Redeclaration, phase: compile }
  - name: a class nested two deep reaches the types of each level by their short names
    source: roast/S12-class/namespaced.t
    setup: class A { class H { method m { 1 } }; class B { class C { method go { H.m, B.^name, C.^name } } } }
    eval: A::B::C.go
    is: 1 A::B A::B::C
  - name: a nested class hides an outer class of its name for the methods around it
    source: Language/variables#The my declarator
    setup: |
      class N { method m { 'out' } }; class A { my class N { method m { 'in' } }; method go { N.m } }; class B is A { method own { N.m } }
    eval: B.go, B.own, N.m
    is: in out out
  - name: a type check tells nested classes of one short name apart
    source: roast/S12-class/namespaced.t
    setup: |
      class A { class N { method m { 1 } }; has N $.n; method node { N.new } }
      class B { class N { method m { 2 } }; method node { N.new } }
    eval: print A.new(n => A.node).n.m, B.node.m, B.node ~~ A::N; A.new(n => B::N.new)
    stdout: "12False"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an attribute's default finds a nested class when a child elsewhere is constructed
    source: Language/variables#The my declarator
    setup: |
      class A { my class N { method m { 'a' } }; has $.n = N.new }; class B is A { my class N { method m { 'b' } } }
    eval: B.new.n.m
    is: a
  - name: a method closes over a variable of the mainline, and each sees the other's writes
    section: S12/Methods
    source: Language/objects#Methods
    setup: my $n = 1; class A { method up { $n *= 2 }; method get { +$n } }
    eval: A.up; $n++; A.new.up; A.get, $n
    is: 6 6
  - name: a method does not see a variable of its caller that is named like its own outer one
    section: S12/Methods
    source: Language/variables#The my declarator
    setup: my $n = 'outer'; class A { method get { $n } }
    eval: sub f { my $n = 'caller'; A.get }; f
    is: outer
  - name: a method declared inside another method belongs to the class
    section: S12/Methods
    source: roast/S12-methods/instance.t
    setup: class A { method outer { my $v = 6; method inner { $v }; self } }
    eval: A.new.outer.inner
    is: 6
  - name: a method declaration is an expression that gives the Method
    section: S12/Methods
    source: roast/S12-methods/instance.t
    setup: my $m; class A { $m = method hi { 2 } }
    eval: $m.^name, $m.name, $m(A), A.hi
    is: Method hi 2 2
  - name: an anon method in a class is not installed, and still sees the attributes
    section: S12/Method scoping
    source: Language/variables#The anon declarator
    setup: class A { has $!n = 3; method get { anon method peek { $!n } } }
    eval: A.new.get.(A.new), A.can('peek').elems
    is: 3 0
  - name: an anonymous method in a class cannot name an undeclared attribute
    section: S12/Attributes
    source: Type/X/Attribute/Undeclared
    eval: class A { my $m = method { $!nope } }
    throws: { type: X::Attribute::Undeclared, phase: compile }
  - name: a my method of a class is called with an ampersand and sees the attributes
    section: S12/Method scoping
    source: S12/Method scoping
    setup: class A { has $!n = 3; my method add($k) { $!n + $k }; method go { self.&add(1), add(self, 2) } }
    eval: A.new.go
    is: 4 5
  - name: a method of one class refuses an invocant of an unrelated class with the same attribute
    section: S12/Invocants
    source: Language/signatures#Parameter separators
    setup: class A { has $.n = 1; method get { $!n } }; class B { has $.n = 2 }
    eval: my $m = A.^lookup('get'); print $m(A.new); $m(B.new)
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a string that names a class is not that class
    source: roast/S12-class/instantiate.t
    setup: class A { }
    eval: my $n = 'A'; $n.new.^name
    is: Str
  - name: the name of a class cannot be assigned an instance
    source: roast/S12-construction/new.t
    setup: class A { }
    eval: A .= new
    refused:
      unlike: (my A $a .= new).^name
      is: A
      phase: run
  - name: a private method's name can have hyphens and apostrophes
    section: S12/Private methods
    source: Language/objects#Private methods
    setup: class A { method !isn't-it($n) { $n + 1 }; method go { self!isn't-it(1) } }
    eval: A.go
    is: 2
  - name: private and public calls can be chained
    section: S12/Private methods
    source: Language/objects#Private methods
    setup: |
      class A { has $.s = ''; method !a { $!s ~= 'a'; self }; method b { $!s ~= 'b'; self }; method go { self!a.b!a!a.s } }
    eval: A.new.go
    is: abaa
  - name: a private method and a private attribute of one name are different
    section: S12/Private methods
    source: roast/S12-methods/instance.t
    setup: class A { has $!n = 1; method !n { 2 }; method go { $!n, self!n } }
    eval: A.new.go
    is: 1 2
  - name: a private method gathers surplus named arguments
    section: S12/Private methods
    source: Type/Method
    setup: class A { method !p($a) { $a, %_<k> }; method go { self!p(1, :k(2)) } }
    eval: A.go
    is: 1 2
  - name: a private method can write to an rw parameter
    section: S12/Private methods
    source: Language/signatures#Parameter traits and modifiers
    forms: member.basic
    with:
      body: method !set($v is rw) { $v = 5 }; method go { my $v = 1; self!set($v); $v }
    eval: '{{obj}}.go'
    is: 5
  - name: a sub of the class body can call a private method on an object
    section: S12/Private methods
    source: Language/objects#Private methods
    setup: class A { has $.n; method !p { $!n * 2 }; sub twice($o) { $o!p }; method go { twice(self) } }
    eval: A.new(n => 4).go
    is: 8
  - name: a private call in a package can name its class by the short name
    section: S12/Private methods
    source: Language/typesystem#trait trusts
    setup: |
      module M { class B { ... }; class A { trusts B; method !p { 1 }; method own { self!A::p } }; class B { method go { A.new!A::p + 1 } } }
    eval: M::A.own, M::B.go
    is: 1 2
