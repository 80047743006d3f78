title: Self, private methods and the scope of a method
section: S12/Invocants
source: Language/objects#self
cases:
  - name: self is the very object that the method was called on
    features: [objects.self]
    forms: member.basic
    with: { body: 'method me { self }' }
    eval: 'my $o = {{obj}}; $o.me === $o, $o.me === {{obj}}'
    is: True False
  - name: a named invocant is the same object as self, whatever its sigil
    source: Language/objects#Class and instance methods
    each:
      - { invocant: $me, name: $me }
      - { invocant: \me, name: me }
      - { invocant: '::?CLASS:D $me', name: $me }
    eval: |
      class Cell { has $.n; method m({{invocant}}: $k) { {{name}} === self, {{name}}.n + $k } }
      Cell.new(n => 1).m(2)
    is: True 3
  - name: self cannot be assigned to
    source: roast/S12-class/basic.t
    features: [terms.term:<self>]
    eval: |
      class Cell { method m { self = 1 } }
      Cell.new.m
    throws: { type: X::Assignment::RO, phase: run }
  - name: a method does not make its invocant the topic
    source: roast/S12-methods/topic.t
    eval: |
      class Cell { method m { $_.defined } }
      given 5 { Cell.new.m }
    is: False
  - name: self is unchanged after a call on another object, however that call was made
    each:
      - { call: $other.Str }
      - { call: '"$other"' }
      - { call: +$other }
      - { call: '?$other' }
      - { call: try $other.boom }
    eval: |
      class Other { method Str { "o" }; method Numeric { 1 }; method Bool { True }; method boom { die } }
      class Cell { method m($other) { sub me { self.^name }; my $got = {{call}}; me(), self.^name } }
      Cell.new.m(Other.new)
    is: Cell Cell
  - name: an anonymous class in a method has its own self and can close over the outer one
    eval: |
      class Outer { has $.n = 1; method inner { my $outer = self; class { has $.n = 2; method both { self.n, $outer.n } }.new } }
      Outer.new.inner.both
    is: 2 1
  - name: self can be bound to an outer variable without losing later writes
    eval: |
      my $seen;
      class Cell { has $.n; has @.a; method m { $seen := self; $!n = 1; @!a.push(2); self } }
      my $o = Cell.new.m; $o.n, $o.a, $seen.n
    is: 1 2 1
  - name: a dotted call takes arguments in parentheses or after a colon
    source: roast/S12-methods/syntax.t
    forms: member.basic
    with: { body: 'method add($a, $b) { $a + $b }; method parens { $.add(1, 2) }; method colon { $.add: 3, 4 }; method text { "$.add(5, 6)!" }' }
    eval: 'my $o = {{obj}}; $o.parens, $o.colon, $o.text'
    is: 3 7 11!
  - name: a method of a type object cannot write an attribute
    section: S12/Class methods
    source: roast/S12-attributes/instance.t
    setup: class Cell { has $!n; method set { $!n = 2 } }
    eval: Cell.set
    refused: { unlike: Cell.new.set, is: 2, phase: run }
  - name: a class method is inherited, with the child as its self
    section: S12/Class methods
    source: roast/S12-class/inheritance-class-methods.t
    eval: |
      class Base { method kind(::?CLASS:U:) { self.^name } }
      class Derived is Base { }
      my Derived $none; Derived.kind, $none.kind
    is: Derived Derived
  - name: a state variable in a role's method is shared by all objects of the class
    section: S12/Methods
    source: Language/variables#The state declarator
    forms: member.roles
    with: { body: 'method count { state $n = 0; ++$n }' }
    eval: '{{obj}}.count, {{obj}}.count, {{obj}}.count'
    is: 1 2 3
  - name: a parameter's constraint can use the attributes
    section: S12/Methods
    source: S12/Methods
    eval: |
      class Tank { has $.room = 5; method fill($n where { $_ <= $!room }) { "ok" } }
      print Tank.new(room => 9).fill(7); Tank.new.fill(7)
    stdout: "ok"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a method cannot be declared twice in one class
    section: S12/Methods
    source: roast/S12-methods/multi.t
    each:
      - { first: method m, second: method m }
      - { first: method !m, second: method !m }
      - { first: method m, second: submethod m }
    eval: 'my class Bad { {{first}} { 1 }; {{second}} { 2 } }'
    refused: { unlike: 'my class Good { {{first}} { 1 }; {{second}}2 { 2 } }; Good.new.defined', is: True, phase: compile }
  - name: a method can be named like a keyword or a built-in routine
    section: S12/Methods
    source: S12/Methods
    each:
      - { name: if }
      - { name: class }
      - { name: return }
      - { name: say }
      - { name: x }
      - { name: self }
    eval: |
      class Odd { method {{name}}($n) { $n + 1 } }
      my $odd = Odd.new; $odd.{{name}}(1)
    is: 2
  - name: a user's method comes before a built-in method of its name
    section: S12/Methods
    source: S12/Methods
    each:
      - { name: map }
      - { name: push }
      - { name: join }
      - { name: Int }
      - { name: throw }
      - { name: can }
    eval: |
      class Odd { method {{name}}($n) { "mine $n" } }
      my $odd = Odd.new; $odd.{{name}}(1), Odd.{{name}}(2)
    is: mine 1 mine 2
  - name: a method is not callable as a sub inside its class
    section: S12/Method scoping
    source: S12/Method scoping
    eval: class Cell { method glow { }; method m { glow() } }
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a private method takes a full signature and sees the attributes
    section: S12/Private methods
    source: Language/objects#Private methods
    forms: member
    with: { body: 'has $!n = 1; method !add($a, :$b = 10, *@c) { $!n + $a + $b + @c.sum }; method m { self!add(2, 3, 4), (self!add: 2, b => 0) }' }
    eval: '{{obj}}.m'
    is: 20 3
  - name: a private method can be called on another object of the class
    section: S12/Private methods
    source: Language/objects#Private methods
    eval: |
      class Safe { has $.code; method !secret { $!code }; method compare($other) { self!secret, $other!secret } }
      Safe.new(code => 1).compare(Safe.new(code => 2))
    is: 1 2
  - name: a private method can be called before its declaration, and recursively
    section: S12/Private methods
    source: Language/objects#Private methods
    eval: |
      class Cell { method m { self!fact(4) }; method !fact($n) { $n < 2 ?? 1 !! $n * self!fact($n - 1) } }
      Cell.new.m
    is: 24
  - name: a private method can have a computed name
    section: S12/Private methods
    source: roast/S12-methods/private.t
    eval: |
      class Cell { method !step-a { 1 }; method !step-b { 2 }; method m($k) { self!"step-$k"() } }
      Cell.m("b"), Cell.m("a")
    is: 2 1
  - name: a private rw method can be assigned to
    section: S12/Private methods
    source: S12/Lvalue methods
    forms: member.basic
    with: { body: 'has $.n = 1; method !slot is rw { $!n }; method m { self!slot = 4; self!slot++; $!n }' }
    eval: '{{obj}}.m'
    is: 5
  - name: a private call that names no private method of the class is refused while compiling
    section: S12/Private methods
    source: Language/objects#Private methods
    each:
      - { parent: 'method !hidden { }', own: 'method other { }' }
      - { parent: 'method other { }', own: 'method hidden { }' }
    eval: |
      class Base { {{parent}} }
      class Derived is Base { {{own}}; method m { self!hidden } }
    throws: { type: X::Method::NotFound, phase: compile }
  - name: a subclass may not call its parent's private method by the qualified name
    section: S12/Private methods
    source: Type/X/Method/Private/Permission
    eval: |
      class Base { method !hidden { } }
      class Derived is Base { method m { self!Base::hidden } }
    throws: { type: X::Method::Private::Permission, phase: compile }
  - name: a private method is not found by can or by a cautious call
    section: S12/Private methods
    source: Language/objects#Private methods
    eval: |
      class Safe { method !code { 1 }; method open { 2 } }
      Safe.can("code").elems, Safe.new.?code.raku, Safe.new.?open
    is: 0 Nil 2
  - name: a trusted class can write through a private rw method
    section: S12/Trusts
    source: roast/S12-attributes/trusts.t
    features: [typesystem.trusts]
    eval: |
      class Owner { ... }
      class Safe { trusts Owner; has $.n = 1; method !slot is rw { $!n } }
      class Owner { method set($safe) { $safe!Safe::slot = 5; $safe.n } }
      Owner.set(Safe.new)
    is: 5
  - name: a nested class can trust the class around it
    section: S12/Trusts
    source: Type/Metamodel/Trusting
    eval: |
      class Bank { my class Safe { trusts Bank; method !code($n) { $n + 1 } }; method open { Safe.new!Safe::code(4) } }
      Bank.open
    is: 5
  - name: trust is not mutual
    section: S12/Trusts
    source: S12/Trusts
    eval: |
      class Owner { method !diary { } }
      class Safe { trusts Owner; method pry($owner) { $owner!Owner::diary } }
    throws: { type: X::Method::Private::Permission, phase: compile }
  - name: a submethod of a parent is reached by a qualified call
    section: S12/Submethods
    source: roast/S12-methods/submethods.t
    eval: |
      class Lamp { submethod wiring { "copper for " ~ self.^name } }
      class Torch is Lamp { }
      Torch.new.Lamp::wiring
    is: copper for Torch
  - name: an inherited method that calls a submethod on self fails for a child
    section: S12/Submethods
    source: S12/Submethods
    eval: |
      class Lamp { submethod wiring { "copper" }; method m { self.wiring } }
      class Torch is Lamp { }
      print Lamp.new.m; Torch.new.m
    stdout: "copper"
    throws: { type: X::Method::NotFound, phase: run }
  - name: can finds a submethod only in the class that declares it
    section: S12/Submethods
    source: roast/S12-introspection/can.t
    eval: |
      class Lamp { submethod wiring { } }
      class Torch is Lamp { }
      Lamp.^can("wiring").elems, Torch.^can("wiring").elems
    is: 1 0
  - name: a conversion declared as a submethod applies to its own class only
    section: S12/Submethods
    source: roast/S12-methods/submethods.t
    eval: |
      class Lamp { submethod Bool { False } }
      class Torch is Lamp { }
      (Lamp.new ?? "on" !! "off"), (Torch.new ?? "on" !! "off")
    is: off on
