title: Attributes that come from roles
section: S14/Roles
source: S14/Roles
cases:
  - name: Nil restores the default of a role's attribute
    source: Type/Attribute#trait is default
    forms: member.roles
    with:
      body: has $.n is rw is default(7)
    eval: my $o = {{obj}}; my $first = $o.n; $o.n = 1; $o.n = Nil; $first, $o.n
    is: 7 7
  - name: a role's accessor is read-only unless it is marked rw
    source: roast/S14-roles/rw.t
    forms: member.roles
    with:
      body: has $.n = 1
    eval: my $o = {{obj}}; print $o.n; $o.n = 2
    stdout: "1"
    throws: { type: X::Assignment::RO, phase: run }
  - name: a role's required attribute is required by the constructor
    source: Type/Attribute#trait is required
    forms: member.roles
    with:
      body: has $.n is required
    eval: print {{type}}.new(n => 1).n; {{type}}.new
    stdout: "1"
    throws: { type: X::Attribute::Required, phase: run }
  - name: is rw on a role makes its attributes writable wherever it is composed
    source: roast/S14-roles/rw.t
    each:
      - { role: "role R is rw { has $.n }", type: R }
      - { role: "role R is rw { has $.n }; class C does R { }", type: C }
      - { role: "role R { has $.n; also is rw }; role R2 does R { }; class C does R2 { }", type: C }
    eval: "{{role}}; my $o = {{type}}.new(n => 1); $o.n++; $o.n"
    is: 2
  - name: is rw on a role leaves the attributes of the class read-only
    source: roast/S14-roles/rw.t
    eval: |
      role R is rw { has $.a }
      class C does R { has $.b }
      my $o = C.new; print $o.a = 1; $o.b = 2
    stdout: "1"
    throws: { type: X::Assignment::RO, phase: run }
  - name: is readonly on an attribute overrides is rw on its role
    source: roast/S14-roles/rw.t
    eval: |
      role R is rw { has $.a; has $.b is readonly }
      my $o = R.new; print $o.a = 1; $o.b = 2
    stdout: "1"
    throws: { type: X::Assignment::RO, phase: run }
  - name: the accessor of a class beats a method from its role
    section: S14/Compile-time Composition
    source: Language/objects#Pecking order
    eval: |
      role R { method n { 'role' }; method tell { self.n } }
      class C does R { has $.n = 'attribute' }
      C.new.n, C.new.tell
    is: attribute attribute
  - name: a method of the class beats the accessor from its role, and can still read the attribute
    section: S14/Compile-time Composition
    source: Language/objects#Pecking order
    eval: |
      role R { has $.n = 2 }
      class C does R { method n { $!n * 10 } }
      C.new.n, C.new(n => 3).n
    is: 20 30
  - name: the accessor from a role beats an inherited method
    section: S14/Compile-time Composition
    source: Language/objects#Pecking order
    eval: |
      class P { method n { 'parent' } }
      role R { has $.n = 'role' }
      class C is P does R { }
      C.new.n
    is: role
  - name: a role's accessor beats a built-in method of that name
    section: S14/Compile-time Composition
    source: Language/objects#Pecking order
    each:
      - { name: sum }
      - { name: elems }
      - { name: keys }
    eval: |
      role R { has $.{{name}} = 'mine' }
      class C does R { }
      C.new.{{name}}, ((1, 2) but R).{{name}}
    is: mine mine
  - name: two roles cannot bring attributes of one name
    section: S14/Compile-time Composition
    source: S14/Compile-time Composition
    setup: role A { {{decl}} }; role B { {{decl}} }; role Other { has $.m = 1 }
    each:
      - { decl: has $.n }
      - { decl: has $!n }
      - { decl: has @.n }
    eval: class C does A does B { }
    refused:
      unlike: class D does A does Other { }; D.new.m
      is: 1
      phase: compile
  - name: an attribute that arrives by two routes exists once
    section: S14/Compile-time Composition
    eval: |
      role Base { has $.n = 0 }
      role Up does Base { method up { self.set(self.n + 5) } }
      role Down does Base { method down { self.set(self.n - 2) } }
      class C does Up does Down { method set($!n) { self } }
      C.new.up.down.n, C.^attributes.elems
    is: 3 1
  - name: a parent and its child that compose one role each get the attribute
    section: S14/Compile-time Composition
    source: Language/objects#Applying roles
    eval: |
      role R { has $!n = 0; method bump { ++$!n } }
      class P does R { method theirs { $!n } }
      class C is P does R { method mine { $!n } }
      my $o = C.new; $o.bump; $o.mine, $o.theirs
    is: 1 0
  - name: a subclass cannot name the private attribute that its parent got from a role
    section: S14/Compile-time Composition
    setup: role R { has $!n = 1 }; class P does R { method n { $!n } }
    eval: class C is P { method peek { $!n } }
    throws: { type: X::Attribute::Undeclared, phase: compile }
  - name: the BUILD of a class can bind an attribute of its role
    eval: |
      role R { has $!n; method n { $!n } }
      class C does R { submethod BUILD(:$value) { $!n = $value } }
      class D does R { submethod BUILD(:$!n) { } }
      C.new(value => 4).n, D.new(n => 5).n
    is: 4 5
  - name: eqv compares the attributes that come from a role
    source: Language/operators#infix eqv
    eval: |
      role R { has $.n }
      class C does R { }
      C.new(n => 1) eqv C.new(n => 1), C.new(n => 1) eqv C.new(n => 2)
    is: True False
  - name: a role's attribute can have the role itself as its type
    source: roast/S14-roles/basic.t
    eval: |
      role Link { has Link $.next; method length { 1 + ($!next ?? $!next.length !! 0) } }
      class C does Link { }
      print C.new(next => C.new(next => C.new)).length; C.new(next => 1)
    stdout: "3"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an attribute typed with ::?CLASS takes the type of the composing class
    eval: |
      role Link { has ::?CLASS $.next }
      class A does Link { }
      class B does Link { }
      print A.new(next => A.new).next.^name; A.new(next => B.new)
    stdout: "A"
    throws: { type: X::TypeCheck::Assignment, phase: run }
