title: Deferring to other methods of a name
section: S12/Calling sets of methods
source: Language/functions#Re-dispatching
cases:
  - name: callsame comes back with the parent's result, through every generation
    features: [functions.callsame]
    eval: |
      class A { method m($x) { "a$x" } }
      class B is A { method m($x) { "b(" ~ callsame() ~ ")" } }
      class C is B { }
      class D is C { method m($x) { "d(" ~ callsame() ~ ")" } }
      D.new.m(1)
    is: d(b(a1))
  - name: a child defers to the method that its parent has, wherever the parent got it
    forms: member.declared
    with: { body: 'method m($x) { "inner $x" }' }
    eval: |
      class Heir is {{type}} { method m($x) { callwith($x + 1) ~ " outer" } }
      Heir.new.m(1)
    is: inner 2 outer
  - name: nextsame in an inner block leaves the whole method
    source: roast/S12-methods/defer-next.t
    features: [functions.nextsame]
    each:
      - { block: 'if True { nextsame }' }
      - { block: 'for 1, 2 { nextsame }' }
      - { block: 'given 1 { when Int { nextsame } }' }
    eval: |
      class Base { method m { "base" } }
      class Derived is Base { method m { {{block}}; "derived" } }
      Derived.new.m
    is: base
  - name: callsame after callwith passes on the changed arguments
    eval: |
      class A { method m($x) { $x } }
      class B is A { method m($x) { callsame } }
      class C is B { method m($x) { callwith($x * 10) } }
      C.new.m(2)
    is: 20
  - name: callwith passes only the named arguments that it is given
    features: [functions.callwith]
    eval: |
      class Base { method m(*%named) { %named.keys.sort.join } }
      class Derived is Base { method m(:$a, :$b) { callwith(:$b, :c) } }
      Derived.new.m(:a, :b)
    is: bc
  - name: callwith may pass another number of arguments
    source: roast/S12-methods/defer-call.t
    eval: |
      class Base { method m($a, $b, $c) { $a ~ $b ~ $c } }
      class Derived is Base { method m { callwith(1, |(2, 3)) } }
      Derived.new.m
    is: 123
  - name: the method deferred to works on the same attributes
    eval: |
      class Base { has $.log is rw = ""; method m { $!log ~= "b" } }
      class Derived is Base { method m { $.log ~= "1"; callsame; $.log ~= "2"; self } }
      Derived.new.m.log
    is: 1b2
  - name: an override of an accessor can defer to it
    eval: |
      class Base { has $.n = 2 }
      class Derived is Base { method n { callsame() * 10 } }
      Derived.new.n, Derived.new(n => 3).n
    is: 20 30
  - name: an rw override that defers to an rw accessor can be assigned to
    eval: |
      class Base { has $.n is rw }
      class Derived is Base { method n is rw { callsame } }
      my $o = Derived.new; $o.n = 4; $o.Base::n
    is: 4
  - name: each level of a recursion defers on its own
    each:
      - { id: multi, declare: 'multi f(Int $n) { ($n ?? f($n - 1) !! "") ~ callsame() }; multi f(Any $n) { "<$n>" }', call: f }
      - { id: method, declare: 'class A { method m($n) { "<$n>" } }; class B is A { method m($n) { ($n ?? self.m($n - 1) !! "") ~ callsame() } }', call: B.new.m }
    eval: '{{declare}}; {{call}}(2)'
    is: <0><1><2>
  - name: an override of a method of Mu or Any defers to the built-in one
    each:
      - { method: raku, want: <Cell.new> }
      - { method: elems, want: <1> }
      - { method: defined, want: <True> }
      - { method: gist, want: <Cell.new> }
    eval: |
      class Cell { method {{method}} { "<" ~ callsame() ~ ">" } }
      Cell.new.{{method}}
    is: '{{want}}'
  - name: samewith calls the method again on the same invocant
    source: Language/functions#sub samewith
    features: [functions.samewith]
    forms: member.basic
    with: { body: 'has $.n = 5; multi method m(Int $k) { $!n + $k }; multi method m(Str $k) { samewith($k.chars) }' }
    eval: '{{obj}}.m("abc")'
    is: 8
  - name: deferral skips a parent that is hidden
    section: S12/Interface Consistency
    source: Type/Metamodel/MultipleInheritance
    eval: |
      class Top { method m { "top" } }
      class Middle is Top is hidden { method m { "middle" } }
      class Bottom is Middle { method m { nextsame } }
      Middle.new.m, Bottom.new.m
    is: middle top
  - name: a qualified call finds a method that the named class only inherits
    section: S12/Method calls
    source: roast/S12-methods/qualified.t
    eval: |
      class A { method m { "a" } }
      class B is A { }
      class C is B { method m { "c" } }
      C.new.B::m
    is: a
  - name: a qualified call can pick the second of two parents
    section: S12/Method calls
    source: Language/objects#Inheritance
    eval: |
      class Vehicle::Car { method go { "drive" } }
      class Vehicle::Boat { method go { "sail" } }
      class Duck is Vehicle::Car is Vehicle::Boat { }
      Duck.new.go, Duck.new.Vehicle::Boat::go
    is: drive sail
  - name: calls on self inside a qualified call are still virtual
    section: S12/Method calls
    source: Language/objects#Inheritance
    eval: |
      class Base { method name { "base" }; method greet { "hi " ~ self.name } }
      class Derived is Base { method name { "derived" }; method greet { "yo" } }
      Derived.new.Base::greet
    is: hi derived
  - name: a call qualified with a built-in type passes over a mixin's method
    section: S12/Method calls
    source: roast/S12-methods/qualified.t
    each:
      - { value: (-3), call: Int::abs, plain: abs, want: 3 }
      - { value: (-3), call: '::Int::abs', plain: abs, want: 3 }
      - { value: '(4, 5)', call: List::elems, plain: elems, want: 2 }
    eval: |
      my $v = {{value}} but role { method {{plain}} { "mixin" } };
      $v.{{plain}}, $v.{{call}}
    is: 'mixin {{want}}'
  - name: a star or plus call gives each method the arguments, in method resolution order
    source: roast/S12-methods/calling_sets.t
    each:
      - { op: '*' }
      - { op: + }
    eval: |
      class Top { method m($x) { "t$x" } }
      class Left is Top { method m($x) { "l$x" } }
      class Right is Top { method m($x) { "r$x" } }
      class Bottom is Left is Right { }
      Bottom.new.{{op}}m(1)
    raku: ("l1", "r1", "t1")
  - name: a star call with one method still gives a list
    source: Language/operators#methodop .*
    features: [operators.methodop:<.*>]
    eval: |
      class Cell { method m { 1, 2 } }
      my $got := Cell.new.*m; $got.elems, $got[0].elems
    is: 1 2
  - name: a star call reaches the accessors of each generation
    source: roast/S12-methods/calling_sets.t
    eval: |
      class Base { has $.n = 1 }
      class Derived is Base { has $.n = 2 }
      Derived.new.*n
    is: 2 1
  - name: a star call runs the submethods of the parents too
    source: Language/operators#methodop .+
    eval: |
      class Base { submethod setup { "base" } }
      class Derived is Base { submethod setup { "derived" } }
      Derived.new.*setup
    is: derived base
  - name: a star call picks one multi candidate at each class
    source: roast/S12-methods/calling_sets.t
    eval: |
      class Base { multi method m(Int) { "base-int" }; multi method m(Any) { "base-any" } }
      class Derived is Base { multi method m(Int) { "derived-int" } }
      Derived.new.*m(1), Derived.new.*m("a")
    is: derived-int base-int base-any base-any
  - name: a cautious call on a built-in value or a type object gives Nil for a missing method
    source: Language/operators#methodop .?
    each:
      - { invocant: 42 }
      - { invocant: Str }
      - { invocant: '[1]' }
      - { invocant: Any }
    eval: '{{invocant}}.?fly, {{invocant}}.?defined.^name'
    raku: (Nil, "Bool")
  - name: a cautious call does not hide an error from inside the method
    source: Language/operators#methodop .?
    eval: |
      class Cell { method m { print "in"; 42.fly } }
      Cell.new.?m
    stdout: "in"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a cautious call does not hide arguments that fit no candidate
    source: roast/S12-methods/calling_sets.t
    eval: |
      class Cell { multi method m(Int) { } }
      Cell.new.?m("a")
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: the call modifiers work with a quoted name
    source: roast/S12-methods/calling_sets.t
    eval: |
      class Base { method m { 1 } }
      class Derived is Base { method m { 2 } }
      my $name = "m"; Derived.?"$name"(), Derived.*"$name"(), Derived.+"$name"(), Derived.?"no$name"()
    raku: (2, (2, 1), (2, 1), Nil)
  - name: WALK lists the methods of a name in the order asked for
    source: roast/S12-introspection/walk.t
    each:
      - { order: ':canonical', want: blrt }
      - { order: ':super', want: lr }
      - { order: ':ascendant', want: bltr }
      - { order: ':descendant', want: tlrb }
      - { order: ':omit({ .^name eq "L" })', want: brt }
    setup: |
      class T { method m { "t" } }
      class L is T { method m { "l" } }
      class R is T { method m { "r" } }
      class B is L is R { method m { "b" } }
    eval: 'B.new.WALK(:name<m>, {{order}}).map({ $_(B.new) }).join'
    is: '{{want}}'
  - name: the list from WALK can be invoked, with arguments and in reverse
    source: roast/S12-introspection/walk.t
    eval: |
      class Base { submethod m($x) { "b$x" } }
      class Derived is Base { submethod m($x) { "d$x" } }
      Derived.new.WALK("m")(1).join, Derived.new.WALK("m").reverse.invoke(2).join
    is: d1b1 b2d2
