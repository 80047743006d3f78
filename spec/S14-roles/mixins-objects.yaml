title: Mixins on objects and types
section: S14/Run-time Mixins
source: S14/Run-time Mixins
cases:
  - name: does in a closure changes the object outside it
    source: Language/operators#infix does
    each:
      - { value: C.new }
      - { value: "[1]" }
      - { value: Hash.new }
    eval: |
      class C { }; role R { method m { 'mixed' } }
      my $o = {{value}};
      sub call(&code) { code() }
      call { $o does R };
      $o.m
    is: mixed
  - name: a call site that has seen an object sees its new method after does
    eval: |
      class C { method m { 'old' } }; role R { method m { 'new' } }
      my $o = C.new;
      for 1..3 -> $i { print $o.m; if $i == 2 { $o does R } }
    stdout: "oldoldnew"
  - name: a multi that has seen an object picks anew after does
    eval: |
      class C { }; role R { }
      multi f(R $) { 'role' }
      multi f(Any $) { 'any' }
      my $o = C.new;
      print f($o); $o does R; print f($o)
    stdout: "anyrole"
  - name: does takes a value as well as a role
    source: Language/operators#infix does
    features: [operators.infix:<does>]
    eval: |
      class C { }
      my $o = C.new;
      $o does 'text'; $o does False;
      ~$o, ?$o
    is: text False
  - name: does takes a list of roles, whose attributes all get their defaults
    features: [operators.infix:<does>]
    eval: |
      class C { has $.c = 1 }; role A { has $.a = 2 }; role B { has @.b = 3, 4 }
      my $o = C.new;
      $o does (A, B);
      $o.c, $o.a, $o.b
    raku: (1, 2, [3, 4])
  - name: the methods of the class call the mixin's override
    each:
      - { body: "method tell { self.name }" }
      - { body: "method tell { $.name }" }
      - { body: "method !inner { self.name }; method tell { self!inner }" }
      - { body: "method tell { (1,).map({ self.name }).head }" }
      - { body: "multi method tell { self.name }" }
      - { body: "sub ask($o) { $o.name }; method tell { ask(self) }" }
      - { body: "method tell { self.'name'() }" }
      - { body: "method tell { self.WHAT.name }" }
    eval: |
      class C { method name { 'class' }; {{body}} }
      (C.new but role { method name { 'mixin' } }).tell
    is: mixin
  - name: a class's method changes the attributes of the mixed object
    eval: |
      class C { has $.n = 0; method bump { $!n++; self } }; role R { method twice { self.bump.bump } }
      my $o = C.new but R;
      $o.twice.^name, $o.bump.twice === $o, $o.n
    is: C+{R} True 5
  - name: but gives the copy its own scalar attributes
    source: Language/operators#infix but
    eval: |
      class C { has $.n is rw = 1 }; role R { }
      my $o = C.new;
      my $copy = $o but R;
      $copy.n = 2;
      $o.n, $copy.n, $copy === $o, $copy ~~ R
    is: 1 2 False True
  - name: but copies shallowly, so an array attribute is shared
    source: Type/Mu#method clone
    eval: |
      class C { has @.list }; role R { }
      my $o = C.new(list => [1]);
      my $copy = $o but R; $copy.list.push(2);
      $o.list, $copy ~~ R, $o ~~ R
    is: 1 2 True False
  - name: a mixin's attribute hides the class's accessor and leaves its storage alone
    eval: |
      class C { has $.n = 1; method own { $!n } }; role R { has $.n = 2 }
      my $o = C.new but R;
      $o.n, $o.own
    is: 2 1
  - name: a later mixin keeps the attributes of an earlier one
    source: roast/S14-roles/mixin-6e.t
    eval: |
      role A { has $.a is rw }; role B { has $.b }
      my $x = 1 but A(2);
      $x.a++;
      my $y = $x but B(4);
      $y, $y.a, $y.b, $y.^name
    is: 1 3 4 Int+{A}+{B}
  - name: the state of a mixin is shared by the variables that hold the value
    eval: |
      role R { has $.n is rw = 0 }
      my $x = 'a' but R;
      my $y = $x;
      $y.n = 5;
      $x.n, ('a' but R).n
    is: 5 0
  - name: "{{call}} in a mixin reaches the method of the class"
    source: Language/functions#Re-dispatching
    each:
      - { call: nextsame, want: 1 }
      - { call: nextwith($n + 1), want: 2 }
      - { call: callsame() * 10, want: 10 }
      - { call: self.C::m(7), want: 7 }
    eval: |
      class C { method m($n) { $n } }
      (C.new but role { method m($n) { {{call}} } }).m(1)
    is: "{{want}}"
  - name: .* calls the method of each mixin, latest first, and then that of the class
    source: S12/Calling sets of methods
    eval: |
      class C { method m { 'class' } }; role A { method m { 'a' } }; role B { method m { 'b' } }
      ((C.new but A) but B).*m
    is: b a class
  - name: a mixin brings the roles that its role composes
    eval: |
      role A { has $.a = 1 }; role B does A { }
      my $x = 'x' but B;
      $x.a, $x ~~ A
    is: 1 True
  - name: an anonymous role closes over the variables of the call that mixed it in
    source: roast/S14-roles/anonymous.t
    eval: |
      sub label($text) { 1 but role { has $.label = $text } }
      my $a = label('a'); my $b = label('b');
      $a.label, $b.label
    is: a b
  - name: an initializer is checked against the attribute's type
    basis: observed
    eval: |
      role R { has Int $.n }
      print (1 but R(2)).n; 1 but R('a')
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an initializer can follow the arguments of a parametric role
    eval: |
      role R[$unit] { has $.n; method show { "$!n $unit" } }
      (1 but R['cm'](4)).show
    is: 4 cm
  - name: a role in a package takes an initializer by its short or long name
    eval: |
      package P { role R { has $.n }; our sub make { 1 but R(2) } }
      P::make().n, (1 but P::R(3)).n
    is: 2 3
  - name: new on a mixed object makes another of the mixed type
    eval: |
      class C { }; role R { has $.n = 1 }
      my $o = (C.new but R(5)).new;
      $o.^name, $o.n
    is: C+{R} 1
  - name: a class can inherit from a mixin type
    eval: |
      class P { }; role R { method m { 'role' } }
      constant Mixed = P but R;
      class C is Mixed { }
      C.new.m, C ~~ P
    is: role True
  - name: a sub with a role mixed in by does is still called by its name
    source: roast/S14-traits/routines.t
    features: [operators.infix:<does>]
    eval: |
      role R { has $.note }
      sub f($x) { $x + 1 }
      &f does R('adds');
      f(1), &f.note
    is: 2 adds
