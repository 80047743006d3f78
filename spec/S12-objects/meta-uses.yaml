title: The metaobject protocol as programs use it
section: S12/Introspection
source: Language/mop
cases:
  - name: an object can be rebuilt from its attributes by name
    source: Type/Attribute#method get_value
    setup: class A { has $.n; has @.a; has %.h; has $!p = 1 }
    eval: |
      my $o = A.new(n => 1, a => (2, 3), h => {k => 4});
      my %args := Map.new: $o.^attributes.grep(*.has_accessor).map({ .name.substr(2) => .get_value($o)<> });
      A.new(|%args).raku
    is: A.new(n => 1, a => [2, 3], h => {:k(4)})
  - name: get_value gives the array or hash of an attribute itself
    source: Type/Attribute#method get_value
    setup: class A { has @!a; has %!h; method all { @!a.join, %!h<k> } }
    eval: my $o = A.new; my ($a, $h) = A.^attributes; $a.get_value($o).push(1, 2); $h.get_value($o)<k> = 3; $o.all
    is: 12 3
  - name: get_value and set_value tell a parent's attribute from a child's of the same name
    source: Type/Attribute#method set_value
    setup: class A { has $!n = 1; method a { $!n } }; class B is A { has $!n = 2; method b { $!n } }
    eval: my $o = B.new; my ($b, $a) = B.^attributes; $a.set_value($o, 7); $o.a, $o.b, $b.get_value($o)
    is: 7 2 2
  - name: set_value can put a Proxy in an attribute
    source: roast/S12-introspection/attributes.t
    setup: class A { has $!n; method set { $!n = 5; Nil } }
    eval: |
      my $o = A.new; my $v; A.^attributes[0].set_value($o, Proxy.new(FETCH => { $v }, STORE => -> $, $x { $v = $x + 1 })); $o.set; $v
    is: 6
  - name: the type of an attribute can construct a value for it
    source: Type/Attribute#method type
    setup: class N { has $.v }; class A { has N $.n; has N @.a }
    eval: my ($n, $a) = A.^attributes; $n.type.new(v => 1).v, $a.type.of.new(v => 2).v, $a.type ~~ Positional
    is: 1 2 True
  - name: the type of a role's generic attribute is the argument in the composing class
    source: Type/Attribute#method type
    setup: role R[::T] { has T $.v }; class A does R[Str] { }
    eval: A.^attributes[0].type.^name
    is: Str
  - name: build gives code for a default that is computed
    source: roast/S12-introspection/attributes.t
    setup: my $k = 2; class A { has $.n = $k * 3 }
    eval: my $b = A.^attributes[0].build; $b ~~ Code, $b(A.new, Any)
    is: True 6
  - name: the method that lookup finds has the invocant and the implicit hash in its signature
    source: Type/Method
    setup: class A { method m(Int $a --> Str) { } }
    eval: |
      my $m = A.^lookup('m'); $m.signature.params.map(*.type.^name).head(2), $m.signature.params[*-1].name, $m.arity, $m.returns.^name
    is: A Int %_ 2 Str
  - name: lookup of a multi gives its dispatcher, with the candidates
    source: roast/S12-introspection/methods.t
    setup: class A { multi method m(Int) { 'i' }; multi method m(Str) { 's' }; method o { } }
    eval: my $m = A.^lookup('m'); ?$m.is_dispatcher, $m.candidates.elems, $m(A, ''), ?A.^lookup('o').is_dispatcher
    is: True 2 s False
  - name: a built-in method that was looked up can be called
    source: Type/Metamodel/ClassHOW#method lookup
    eval: Str.^lookup('uc')('a'), 'b'.can('uc')[0]('c'), [3, 4].^find_method('elems')([5])
    is: A C 1
  - name: wrapping a looked-up method affects the calls on every object, until it is restored
    section: S06/Wrapping
    source: Type/Routine#method wrap
    setup: class A { method m { 1 } }; class B is A { }
    eval: my $h = A.^lookup('m').wrap(-> | { 10 + callsame }); my @r = A.new.m, B.m; $h.restore; @r, A.m
    is: 11 11 1
  - name: a looked-up method can be added under another name
    section: S12/Metaclasses
    source: roast/S12-introspection/meta-class.t
    setup: class A { has $.n = 2; method m { $!n } }
    eval: A.^add_method('k', A.^lookup('m')); A.^compose; A.new.k
    is: 2
  - name: an added rw method can be assigned to
    section: S12/Metaclasses
    source: Type/Metamodel/MethodContainer#method add_method
    setup: class A { has %.h }
    eval: A.^add_method('k', my method () is rw { self.h<k> }); A.^compose; my $o = A.new; $o.k = 3; $o.h<k>
    is: 3
  - name: an added Str is used by interpolation
    section: S12/Metaclasses
    source: Type/Metamodel/MethodContainer#method add_method
    eval: |
      my $t := Metamodel::ClassHOW.new_type(name => 'A'); $t.^add_method('Str', my method { 'mine' }); $t.^compose; "<{$t.new}>"
    is: <mine>
  - name: a class made at run time runs the defaults and the TWEAK of its parent
    section: S12/Metaclasses
    source: Type/Metamodel/MultipleInheritance#method add_parent
    setup: class P { has $.n = 1; has $.m; submethod TWEAK { $!m = $!n + 1 } }
    eval: |
      my $t := Metamodel::ClassHOW.new_type(name => 'A'); $t.^add_parent(P); $t.^compose; $t.new.m, $t.new(n => 5).m
    is: 2 6
  - name: a role with arguments can be added to a class made at run time
    section: S12/Metaclasses
    source: Type/Metamodel/RoleContainer#method add_role
    setup: role R[$v] { has $.n = $v }
    eval: my $t := Metamodel::ClassHOW.new_type(name => 'A'); $t.^add_role(R[4]); $t.^compose; $t.new.n, $t ~~ R
    is: 4 True
  - name: a role can be made at run time and mixed in
    section: S12/Metaclasses
    basis: observed
    eval: |
      my $r := Metamodel::ParametricRoleHOW.new_type(name => 'R');
      $r.^add_method('m', my method { self + 1 }); $r.^set_body_block(-> |c { }); $r.^compose;
      (4 but $r).m
    is: 5
  - name: mro lists roles after the class that composes them when asked to
    source: roast/S12-class/mro-6e.t
    setup: class P { }; role R { }; class A is P does R { }
    eval: A.^mro(:roles).map(*.^name), A.^mro.map(*.^name)
    is: A R P Any Mu A P Any Mu
  - name: the roles of a pun start with the role itself
    source: roast/S12-introspection/roles.t
    setup: role I { }; role R does I { }
    eval: R.new.^roles.map(*.^name), '/', R.^roles.map(*.^name)
    is: R I / I
  - name: roles gives a parametric role with its arguments
    source: roast/S12-introspection/roles.t
    setup: role R[::T] { }; class A does R[Int] { }
    eval: A.^roles.map(*.^name)
    is: R[Int]
  - name: a role can be asked for its methods and attributes
    source: S12/Introspection
    setup: role R { has $!n; method m { } }
    eval: R.^methods.map(*.name), R.^attributes.map(*.name)
    is: m $!n
  - name: the pun metamethod gives the class that new uses
    source: roast/S12-coercion/coercion-methods.t
    setup: role R { }
    eval: R.^pun === R.new.WHAT, R.^pun === R, R.^pun.HOW ~~ Metamodel::ClassHOW
    is: True False True
  - name: the submethod table holds the submethods and not the methods
    source: roast/S14-roles/versioning.t
    setup: class A { submethod s { }; method m { } }
    eval: my %t = A.^submethod_table; %t<s>:exists, %t<m>:exists, A.^method_table<s>:exists
    is: True False False
  - name: the ancestors of an enum start with its base type
    source: Language/typesystem#Metaclass
    setup: enum E <A B>; enum F (C => 'c');
    eval: A.^mro.map(*.^name), F.^mro[1].^name
    is: E Int Cool Any Mu Str
  - name: the isa and does metamethods answer for objects and types
    source: roast/S12-introspection/meta-class.t
    setup: role R { }; class A { }; class B is A does R { }
    eval: '?B.^isa(A), ?A.new.^isa(B), ?B.new.^does(R), ?A.^does(R)'
    is: True False True False
  - name: the metaobject is an object with a metaobject of its own
    source: Language/mop#Bootstrapping concerns
    setup: class A { }
    eval: A.HOW.DEFINITE, A.HOW.HOW.name(A.HOW).ends-with('ClassHOW')
    is: True True
  - name: a class knows its name while its body is being compiled
    source: roast/S12-introspection/meta-class.t
    setup: class A { my constant N = BEGIN A.^name; method m { N } }
    eval: A.m
    is: A
  - name: WHAT on a typed variable gives the type of its value and not the declared one
    source: Language/mop#WHAT
    setup: class A { has $.n = 1 }; class B is A { }
    eval: my A $v = B.new(n => 2); $v.WHAT.new.raku
    is: B.new(n => 1)
