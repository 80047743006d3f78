title: A class's own names beside the built-in ones
section: S12/Methods
source: Language/objects#Methods
cases:
  - name: an rw accessor named like a built-in method is assigned to as any other
    source: Type/Attribute#trait is rw
    each:
      - name: value
      - name: first
      - name: head
      - name: elems
      - name: Str
    setup: class A { has $.{{name}} is rw = 1 }
    eval: my $o = A.new; $o.{{name}} = 5; $o.{{name}}++; $o.{{name}}
    is: 6
  - name: a class's own push is what a call on an attribute that holds the object reaches
    setup: |
      class St { has @.log; method push($v) { @!log.push("<$v>"); 'own' } }; class A { has $.s = St.new; method go { $!s.push(1), $.s.push(2) } }
    eval: my $o = A.new; $o.go, $o.s.log
    is: own own <1> <2>
  - name: a hyper call and a WhateverCode reach a class's method of a built-in name
    source: S12/Parallel dispatch
    setup: class A { has $.n; method abs { "a$!n" }; method uc { "u$!n" } }
    eval: my @o = A.new(n => 1), A.new(n => 2); @o».abs, @o.map(*.uc)
    is: a1 a2 u1 u2
  - name: a method named new or clone in one class does not affect another
    setup: class A { method new { 'n' }; method clone { 'c' } }; class B { has $.n = 1 }
    eval: A.new, A.clone, B.new.clone.n
    is: n c 1
  - name: a class in the X namespace is no exception unless it inherits from one
    section: S32::Exception/Roles and Classes
    source: Type/Exception
    setup: class X::Mine { has $.n }; class Oops is Exception { }
    eval: X::Mine.new(n => 1) ~~ Exception, Oops.new ~~ Exception, X::Mine.new(n => 1).gist
    is: False True X::Mine.new(n => 1)
  - name: a role named like a built-in one brings only its own methods
    section: S14/Roles
    source: Language/variables#The my declarator
    setup: my role Iterable { method m { 1 } }; class A does Iterable { }
    eval: A.m, A ~~ Iterable, [] ~~ Iterable
    is: 1 True False
  - name: an ordinary object lacks the methods of strings and numbers
    source: Type/Any
    each:
      - name: uc
      - name: abs
      - name: chars
    setup: class A { method Str { 'a' }; method Numeric { 1 } }
    eval: A.new.{{name}}
    throws: { type: X::Method::NotFound, phase: run }
  - name: a sub, a method and an attribute of one name stay apart
    setup: |
      sub n { 'sub' }; class A { has $!n = 'attr'; method n { 'method' }; method go { my $n = 'var'; n, $!n, $.n, $n } }
    eval: A.new.go
    is: sub attr method var
  - name: a variable called self is not the invocant
    section: S12/Invocants
    source: Language/objects#self
    setup: class A { has $.n = 1; method go { my $self = A.new(n => 2); $self.n, self.n, $.n, $!n } }
    eval: A.new.go
    is: 2 1 1 1
  - name: a caller's variable called self survives a method call
    section: S12/Invocants
    source: Language/objects#self
    setup: class A { method m { self } }
    eval: my $self = 'mine'; A.new.m; $self
    is: mine
  - name: the type of an attribute does not constrain a variable of its name
    section: S12/Attributes
    source: Language/objects#Attributes
    setup: class A { has Int $.n = 1; method go { my $n = 'a'; $n ~= $!n; $n } }
    eval: A.new.go
    is: a1
  - name: the type of a caller's variable does not constrain an attribute of its name
    section: S12/Attributes
    source: Language/objects#Attributes
    setup: class A { has $.n; method set($v) { $!n = $v; self } }
    eval: my Int $n = 1; A.new.set('a').n, $n
    is: a 1
  - name: attributes of one name in a parent and a child keep their own types
    section: S12/Attributes
    source: roast/S12-attributes/inheritance.t
    setup: |
      class A { has Int $!v; method a { $!v = 1 } }; class B is A { has Str $!v; method b { $!v = 'x' }; method bad { $!v = 2 } }
    eval: my $o = B.new; print $o.a, $o.b; $o.bad
    stdout: "1x"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: private arrays of one name in a parent and a child grow apart
    section: S12/Attributes
    source: roast/S12-attributes/inheritance.t
    setup: |
      class A { has @!v; method a { @!v.push('a').join } }; class B is A { has @!v; method b { @!v.push('b').join } }
    eval: my $o = B.new; $o.a, $o.b, $o.a, $o.b
    is: a b aa bb
  - name: a parent's BUILD sets its own attribute and not the child's of that name
    section: S12/Semantics of bless
    source: Language/objects#Object construction
    setup: class A { has $!v; submethod BUILD { $!v = 'a' }; method a { $!v } }; class B is A { has $.v = 'b' }
    eval: B.new.a, B.new.v
    is: a b
  - name: a topicalizer in a method changes the topic and not the invocant
    section: S12/Invocants
    source: Language/objects#self
    setup: class A { has $.n; method go($o) { given $o { .n, $.n, $!n } } }
    eval: A.new(n => 1).go(A.new(n => 2))
    is: 2 1 1
