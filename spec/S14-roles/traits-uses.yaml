title: What trait handlers do with their targets
section: S14/Traits
source: Language/traits
cases:
  - name: a trait's mixin on a role's method is on the method of the class
    source: roast/S14-traits/routines.t
    setup: |
      role T { has $.t }; multi trait_mod:<is>(Method $m, :$t!) { $m does T($t) }
      role R { method m is t(4) { 1 } }; class A does R { }
    eval: A.^lookup('m').t, A.m
    is: 4 1
  - name: a trait on a multi reaches that candidate alone
    source: roast/S14-traits/routines.t
    setup: |
      role T { }; multi trait_mod:<is>(Routine $r, :$t!) { $r does T }
      multi f(Int) is t { 1 }; multi f(Str) { 2 }
    eval: '&f.candidates.map(* ~~ T), &f ~~ T, f(0)'
    is: True False False 1
  - name: a routine finds its own trait's mixin from inside
    source: roast/S14-traits/routines.t
    setup: |
      role T { has $.t }; multi trait_mod:<is>(Routine $r, :$t!) { $r does T($t) }
      sub f is t(6) { &?ROUTINE.t }
    eval: f()
    is: 6
  - name: a trait can go on an anonymous sub
    source: Type/Sub#Traits
    setup: role T { has $.t }; multi trait_mod:<is>(Routine $r, :$t!) { $r does T($t) }
    eval: my $f = sub ($n) is t<x> { $n + 1 }; $f.t, $f(1)
    is: x 2
  - name: a submethod with a trait's mixin is still not inherited
    source: roast/S14-traits/routines.t
    setup: |
      role T { }; multi trait_mod:<is>(Routine $r, :$t!) { $r does T }
      class A { submethod m is t { 1 } }; class B is A { }
    eval: print A.m, A.^lookup('m') ~~ T; B.m
    stdout: "1True"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a trait on a method can add it to its class under a second name
    source: roast/S14-roles/composition.t
    setup: |
      multi trait_mod:<is>(Method $m, :$aka!) { $m.package.^add_method($aka, $m) }
      class A { has $.n = 2; method m is aka<other> { $!n } }
    eval: A.new.other, A.new.m
    is: 2 2
  - name: a handler sees the name and the signature of its routine
    source: Type/Sub#Traits
    setup: |
      role T { has $.t }; multi trait_mod:<is>(Routine $r, :$t!) { $r does T($r.name ~ $r.arity) }
      sub f($a, $b) is t { }
    eval: '&f.t'
    is: f2
  - name: a trait can mix a role into the metaobject of its class alone
    source: roast/S14-traits/package.t
    setup: |
      role T[$v] { method tag($) { $v } }; multi trait_mod:<is>(Mu:U $c, :$t!) { $c.HOW does T[$t] }
      class A is t(3) { }; class B { }
    eval: A.^tag, A.new.^tag, B.HOW ~~ T
    is: 3 3 False
  - name: a trait on a class can add a role to it
    source: Type/Metamodel/RoleContainer#method add_role
    setup: |
      role R { method r { 1 } }; multi trait_mod:<is>(Mu:U $c, :$with-r!) { $c.^add_role(R) }
      class A is with-r { }
    eval: A.r, A ~~ R
    is: 1 True
  - name: a trait on a class leaves its parents to be inherited
    source: roast/S14-traits/package.t
    setup: |
      multi trait_mod:<is>(Mu:U $c, :$t!) { $c.^add_method('t', my method { $t }) }
      class P { method p { 1 } }; class A is t(2) is P { }
    eval: A.p, A.t, A.^parents.map(*.^name)
    is: 1 2 P
  - name: a trait on an attribute can give it a default
    source: roast/S12-attributes/defaults.t
    setup: |
      multi trait_mod:<is>(Attribute $a, :$init!) { $a.set_build(-> | { $init }) }
      class A { has $.n is init(4) }
    eval: A.new.n, A.new(n => 1).n
    is: 4 1
  - name: a trait on an attribute leaves its type, its default and its other traits in force
    source: roast/S14-traits/attributes.t
    setup: |
      role T { }; multi trait_mod:<is>(Attribute $a, :$t!) { $a does T }
      class A { has Int $.n is t is rw = 2 }
    eval: my $o = A.new; print ++$o.n, A.^attributes[0] ~~ T; $o.n = 'a'
    stdout: "3True"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a handler can apply a built-in trait by calling trait_mod
    source: Type/Attribute#trait is rw
    setup: |
      multi trait_mod:<is>(Attribute $a, :$open!) { trait_mod:<is>($a, :rw) }
      class A { has $.n is open }
    eval: my $o = A.new; $o.n = 3; $o.n
    is: 3
  - name: a trait's mixin on an attribute of a parent or role is found from the class
    source: roast/S14-traits/attributes.t
    setup: role T { has $.t }; multi trait_mod:<is>(Attribute $a, :$t!) { $a does T($t) }
    forms: member.declared
    with:
      body: has $.a is t<x>; has $.b;
    eval: '{{type}}.^attributes.grep(T).map({ .name ~ .t })'
    is: $!ax
  - name: a trait can mix a role into the container of an array attribute
    source: roast/S14-traits/attributes.t
    setup: |
      role T { has $.t }; multi trait_mod:<is>(Attribute $a, :$t!) { $a.container.VAR does T($t) }
      class A { has @.a is t<x> }
    eval: A.new.a.t
    is: x
  - name: an exported handler works where it is imported
    source: S11/Exportation
    setup: module M { role T is export { }; multi trait_mod:<is>(Routine $r, :$t!) is export { $r does T } }
    eval: import M; sub f is t { }; sub g is rw { }; &f ~~ T, &g ~~ T, &g.rw
    is: True False True
  - name: an exception from a handler stops the compilation
    source: S14/Traits
    setup: multi trait_mod:<is>(Routine $r, :$t!) { die 'refused here' }
    eval: print 'ran'; sub f is t { }
    stdout: ""
    throws: { type: Exception, message: { contains: refused here }, phase: compile }
  - name: an unknown trait is reported with its verb, its name and what was being declared
    source: roast/S12-attributes/instance.t
    each:
      - trait: is odd
        is: is odd
      - trait: will odd { }
        is: will odd
    eval: |
      my @r; { EVAL 'class A { has $.n {{trait}} }'; CATCH { when X::Comp::Trait::Unknown { @r = .type, .subtype, .declaring.contains('attribute') } } }; @r
    is: '{{is}} True'
