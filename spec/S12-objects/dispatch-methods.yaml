title: Multi methods, their invocants and where they come from
section: S12/Multisubs and Multimethods
source: Language/functions#Multi-dispatch
cases:
  - name: multi methods can tell an instance from its type object
    section: S12/Abstract vs Concrete types
    source: Language/signatures#Constraining argument definiteness
    forms: member
    with:
      body: |
        multi method m(::?CLASS:D:) { "instance" }
        multi method m(::?CLASS:U:) { "type" }
    eval: '{{obj}}.m, {{type}}.m'
    is: instance type
  - name: a role's multi methods can tell instance from type object by the role's own name
    section: S12/Abstract vs Concrete types
    source: Language/signatures#Constraining argument definiteness
    eval: |
      role Shown { multi method m(Shown:D:) { "instance" }; multi method m(Shown:U:) { "type" } }
      class A does Shown { }
      A.new.m, A.m
    is: instance type
  - name: a where clause on the invocant selects by the state of the object
    forms: member.basic
    with:
      body: |
        has $.open is rw;
        multi method m(::?CLASS $self where { .open }:) { "open" }
        multi method m() { "shut" }
    eval: my $o = {{obj}}; my $before = $o.m; $o.open = True; $before, $o.m
    is: shut open
  - name: a multi method can take its own class as a parameter type
    forms: member.basic
    with:
      body: |
        multi method m(::?CLASS $other) { "kin" }
        multi method m($other) { "stranger" }
    eval: '{{obj}}.m({{obj}}), {{obj}}.m(1)'
    is: kin stranger
  - name: a mixin adds candidates to one object only
    eval: |
      class A { multi method m(Any $x) { "class" } }
      my $o = A.new but role { multi method m(Int $x) { "mixin" } };
      $o.m(1), $o.m("a"), A.new.m(1)
    is: mixin class class
  - name: the candidates of a subclass are not seen by its parent or its siblings
    section: S12/multi Routines
    source: S06/Routine modifiers
    eval: |
      class A { multi method m($x) { "a" } }
      class B is A { multi method m(Int $x) { "b" } }
      class C is A { multi method m(Str $x) { "c" } }
      B.m(1), A.m(1), C.m(1), B.m("x")
    is: b a a a
  - name: a call on self in a parent reaches the candidates of the subclass
    section: S12/multi Routines
    source: S06/Routine modifiers
    eval: |
      class A { multi method m($x) { "a" }; method go($x) { self.m($x) } }
      class B is A { multi method m(Int $x) { "b" } }
      B.go(1), B.go("x"), A.go(1)
    is: b a a
  - name: a candidate added to a built-in method leaves the built-in candidates working
    section: S12/multi Routines
    source: S06/Routine modifiers
    each:
      - { id: str, code: 'class Word is Str { multi method comb(Bool $all) { "mine" } }; my $o = Word.new(value => "abcd"); $o.comb(True), $o.comb(2).join("-")', want: mine ab-cd }
      - { id: any, code: 'class A { multi method first(Str $s) { "mine" } }; my $o = A.new; $o.first("x"), $o.first(A) === $o', want: mine True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a multi method call chooses its candidate however it is written
    each:
      - { call: '$o.m: 1' }
      - { call: (*.m(1))($o) }
      - { call: $o.?m(1) }
      - { call: '($o,)>>.m(1)' }
      - { call: $o.A::m(1) }
    setup: |
      class A { multi method m($x) { "any" }; multi method m(Int $x) { "int" }; multi method m(Cool $x) { "cool" } }
      my $o = A.new;
    eval: '{{call}}'
    is: int
  - name: a subscript is dispatched among the candidates of AT-KEY
    eval: |
      class A { multi method AT-KEY(Int $k) { "int" }; multi method AT-KEY(Str $k) { "str" } }
      A.new{1}, A.new<k>
    is: int str
  - name: candidates with attributive parameters write only when they are chosen
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class A { has $.n = 0; has $.s = "-"; multi method set(Int $!n) { }; multi method set(Str $!s) { } }
      my $o = A.new;
      $o.set("x");
      $o.n, $o.s
    is: 0 x
  - name: a multi method and a plain method of one name cannot share a class
    section: S12/only Declarations
    source: S12/only Declarations
    eval: class A { multi method m(Int $x) { }; method m(Str $x) { } }
    refused: { unlike: 'class B { multi method m(Int $x) { 1 }; multi method m(Str $x) { 2 } }; B.m("a")', is: 2, phase: compile }
