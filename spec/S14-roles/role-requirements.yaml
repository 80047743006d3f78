title: Private methods, requirements and construction in roles
section: S14/Roles
source: roast/S14-roles/stubs.t
cases:
  - name: a private and a public method of one name from two roles do not conflict
    source: Language/objects#Private methods
    eval: |
      role A { method !step { 'private' }; method inner { self!step } }
      role B { method step { 'public' } }
      class C does A does B { }
      C.new.step, C.new.inner
    is: public private
  - name: a private method of the class replaces that of the role, also for the role's own calls
    eval: |
      role R { method !step { 'role' }; method tell { self!step } }
      class C does R { method !step { 'class' } }
      C.new.tell
    is: class
  - name: a role can require a private method of another role
    eval: |
      role Needs { method !step { ... }; method tell { self!step } }
      role Gives { method !step { 'given' } }
      class C does Needs does Gives { }
      C.new.tell
    is: given
  - name: the other kinds of stub also make a method a requirement
    source: Language/operators#listop !!!
    setup: role R { method m { {{stub}} } }
    each:
      - { stub: "!!!" }
      - { stub: "???" }
    eval: class C does R { }
    refused:
      unlike: class D does R { method m { 1 } }; D.m
      is: 1
      phase: compile
  - name: a method that does more than stub is no requirement, and fails when it is called
    source: Language/objects#Stubs
    eval: |
      role R { method m { print 'in'; !!! } }
      class C does R { }
      C.m
    stdout: "in"
    throws: { type: X::StubCode, phase: run }
  - name: a requirement passes through a role to the class that composes it
    setup: role R { method m { ... } }; role R2 does R { }
    eval: class C does R2 { }
    refused:
      unlike: class D does R2 { method m { 1 } }; D.m
      is: 1
      phase: compile
  - name: a requirement is met by {{what}}
    each:
      - { what: a multi method, decl: "class C does R { multi method chars { 3 } }" }
      - { what: delegation, decl: "class C does R { has $.text handles <chars> = 'abc' }" }
      - { what: an inherited accessor, decl: "class P { has $.chars = 3 }; class C is P does R { }" }
      - { what: a role that composes it, decl: "role R2 does R { method chars { 3 } }; class C does R2 { }" }
      - { what: a role named before it, decl: "role R2 { method chars { 3 } }; class C does R2 does R { }" }
    eval: |
      role R { method chars { ... }; method twice { 2 * self.chars } }
      {{decl}}
      C.new.twice
    is: 6
  - name: a stubbed multi is met by the candidate of another role
    source: roast/S14-roles/composition.t
    eval: |
      role Needs { multi method m(Int $) { ... } }
      role Gives { multi method m(Int $n) { $n + 1 } }
      class C does Needs does Gives { }
      C.m(1)
    is: 2
  - name: two roles that resolve one conflict differently conflict in their turn
    source: S14/Roles
    setup: |
      role A { method m { 1 } }
      role B does A { method m { 2 } }
      role D does A { method m { 3 } }
    eval: class C does B does D { }
    refused:
      unlike: class E does B does D { method m { self.B::m + self.D::m } }; E.m
      is: 5
      phase: compile
  - name: from 6.e the TWEAK of every role runs, and then that of the class
    source: roast/S12-construction/roles-6e.t
    language: 6.e
    eval: |
      my @ran;
      role A { submethod TWEAK { @ran.push('a') } }
      role B { submethod TWEAK { @ran.push('b') } }
      class C does A does B { submethod TWEAK { @ran.push('class') } }
      C.new; @ran.head(2).sort, @ran.skip(2)
    is: a b class
  - name: a role's multi constructor leaves the default one in place
    source: Language/objects#Object construction
    eval: |
      role R { has $.n; multi method new(Int $n) { self.new(:$n) } }
      class C does R { }
      C.new(4).n, C.new(n => 5).n
    is: 4 5
