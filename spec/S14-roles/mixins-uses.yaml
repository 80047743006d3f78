title: Mixed-in values among other features
section: S14/Run-time Mixins
source: Language/objects#Mixins of roles
cases:
  - name: the exists and delete adverbs call the methods that are mixed in
    source: Language/subscripts#Custom types
    setup: role R { method EXISTS-KEY($k) { $k eq 'any' }; method DELETE-KEY($k) { "no $k" } }
    eval: my %h does R; %h<a> = 1; %h<any>:exists, %h<a>:exists, %h<a>:delete, %h.elems
    is: True False no a 1
  - name: a mixed-in array or hash binds to a parameter of its sigil and keeps the role
    source: Language/signatures#Type constraints
    setup: role R { method r { 'r' } }; sub f(@a, %h) { @a.r ~ @a[0] ~ %h.r ~ %h<k> }
    eval: f([1] but R, {k => 2} but R)
    is: r1r2
  - name: a mixed-in array is unpacked by a sub-signature
    source: Language/signatures#Destructuring arguments
    setup: role R { }; sub f([$a, *@b]) { "$a/@b[]" }
    eval: f([1, 2, 3] but R)
    is: 1/2 3
  - name: a mixed-in array takes part in the list operators
    source: Language/operators#Metaoperators
    setup: role R { }
    eval: my @a := [1, 2] but R; ([+] @a), (@a Z+ 10, 20), (@a »*» 3).join, 2 ∈ @a
    is: 3 11 22 36 True
  - name: assigning to a variable drops what does had mixed into its value
    source: Language/operators#infix does
    setup: role R { }; class A { }
    eval: my $v = A.new; $v does R; my $was = $v ~~ R; $v = A.new; $was, $v ~~ R
    is: True False
  - name: does reaches an object wherever it is held
    source: Language/operators#infix does
    forms: writable
    with: { value: A.new }
    setup: role R { method r { 1 } }; class A { }
    eval: my $o = {{place}}; {{place}} does R; $o.r, {{place}}.r
    is: 1 1
  - name: does on a read-only parameter changes the caller's object
    source: Language/operators#infix does
    setup: role R { has $.r }; class A { }; sub tag($o, $v) { $o does R($v); Nil }
    eval: my @o = A.new, A.new; tag(@o[1], 5); @o[0] ~~ R, @o[1].r
    is: False 5
  - name: does on the topic of a loop changes each object
    source: Language/operators#infix does
    setup: role R { method r { self.n * 2 } }; class A { has $.n }
    eval: my @o = A.new(n => 1), A.new(n => 2); $_ does R for @o; @o».r
    is: 2 4
  - name: does on an attribute changes the object that it holds
    source: Language/operators#infix does
    setup: role R { method r { 1 } }; class A { has %.h; has @.a; method go { %!h does R; @!a does R; self } }
    eval: my $o = A.new.go; $o.h.r, $o.a.r, A.new.h ~~ R
    is: 1 1 False
  - name: a closure that a method made before does calls the mixin's override afterwards
    setup: role R { method m { 'r' } }; class A { method m { 'a' }; method later { -> { self.m } } }
    eval: my $o = A.new; my &f = $o.later; f(), do { $o does R; f() }
    is: a r
  - name: a default of a mixed-in attribute can use the value that it is mixed into
    setup: role R { has $.len = self.chars }
    eval: ('abc' but R).len, ('a' but R).len
    is: 3 1
  - name: the role on the right can be the result of a call
    source: roast/S14-roles/anonymous.t
    setup: role R { method m { 'r' } }; role T { method m { 't' } }; sub choose($n) { (R, T)[$n] }
    eval: (0 but choose(1)).m, (0 but (True ?? R !! T)).m
    is: t r
  - name: a mixed-in Bool makes a type object true, and leaves it undefined
    source: roast/S14-roles/mixin-6e.t
    eval: my $t = Str but True; ?$t, $t.defined, $t ~~ Str
    is: True False True
  - name: a later Bool overrides an earlier one
    source: Language/operators#infix but
    eval: my $t = 0 but True; my $f = 1 but False; ?$t, ?($t but False), ?$f, ?($f but True)
    is: True False False True
  - name: a mixed-in CALL-ME makes a value callable
    source: Type/Callable#method CALL-ME
    eval: my $v = 3 but role { method CALL-ME($n) { self * $n } }; $v(4)
    is: 12
  - name: a mixed-in ACCEPTS decides a smartmatch
    source: Type/Mu#method ACCEPTS
    eval: my $v = 3 but role { method ACCEPTS($n) { $n %% self } }; 9 ~~ $v, 4 ~~ $v, (1..6).grep($v)
    is: True False 3 6
  - name: a mixed-in gist is used inside the gist of a list
    eval: my $v = 3 but role { method gist { 'three' } }; [1, $v].gist, ~$v
    is: '[1 three] 3'
  - name: a mixed-in iterator decides what a loop over an array sees
    source: Type/Iterable#method iterator
    setup: role R { method iterator { (9, 8).iterator } }
    eval: my @a does R = 1, 2, 3; my $s = ''; $s ~= $_ for @a; $s
    is: 98
  - name: the raku of a mixed object shows the attributes of the role and of the class
    basis: observed
    setup: role R { has $.r = 2 }; class A { has $.n = 1 }
    eval: (A.new but R).raku
    is: A+{R}.new(r => 2, n => 1)
  - name: the attributes of a mixed object are those of the role and of the class
    source: Type/Metamodel/Mixins
    setup: role R { has $!r }; class A { has $!a }
    eval: (A.new but R).^attributes».name.sort
    is: $!a $!r
  - name: the mixin metamethod takes effect for every kind of check
    source: Type/Metamodel/Mixins#method mixin
    setup: role R { method m { 1 } }; sub f { }; sub g(R $r) { $r.m }
    eval: |
      &f.^mixin(R); g(&f), &f.does(R), &f.can('m').elems
    is: 1 True 1
