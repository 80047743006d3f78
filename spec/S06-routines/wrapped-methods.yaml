title: Wrapping methods, candidates and built-ins
section: S06/Wrapping
source: roast/S06-advanced/wrap.t
cases:
  - name: a wrapper may be a method, which has the invocant as self
    eval: class A { has $.n = 1; method m { "m" } }; A.^lookup("m").wrap(my method { self.n ~ callsame }); A.new.m
    is: 1m

  - name: a sigilless invocant in a wrapper is not confused with the argument
    eval: class A { method m($x) { $x } }; A.^lookup("m").wrap(-> \obj, | { obj.^name ~ callsame }); my $v = 1; A.m($v)
    is: A1

  - name: a wrapped method leaves the caller's topic and self alone
    eval: |
      class A { method m { } }; A.^lookup("m").wrap(-> | { print "w"; callsame });
      class B { method go { for 1 { A.m; print $_, self.^name } } }; B.go
    stdout: w1B

  - name: a wrapper does not write to the caller's variable of the same name
    eval: sub f { 1 }; { my $n = 10; &f.wrap(sub { ++$n + callsame }) }; my $n = 0; f(), $n
    is: 12 0

  - name: a wrapper takes its place in a chain of inherited methods
    eval: |
      class A { method m { "a" } }; class B is A { method m { "b" ~ callsame } }; class C is B { method m { "c" ~ callsame } }
      B.^lookup("m").wrap(-> | { "w" ~ callsame }); C.m, A.m
    is: cwba a

  - name: what a candidate's wrapper passes on reaches the later candidates
    source: roast/S06-advanced/dispatching.t
    eval: |
      class A { multi method m(Int $x) { "i$x" ~ callsame }; multi method m($x) { "a$x" } }
      A.^lookup("m").candidates[0].wrap(-> \s, $x { callwith(s, $x + 1) }); A.m(1), A.m("z")
    is: i2a2 az

  - name: a wrapper on a proto method runs once around its candidates
    source: roast/S06-advanced/dispatching.t
    eval: |
      class A { proto method m(|) {*}; multi method m(Int) { "i" ~ callsame }; multi method m($) { "a" } }
      A.^lookup("m").wrap(-> | { "w" ~ callsame }); A.m(1)
    is: wia

  - name: a multi can be a wrapper
    source: roast/S06-advanced/dispatching.t
    eval: sub f($) { "f" }; multi w(Int) { "i" ~ callsame }; multi w($) { "a" ~ callsame }; &f.wrap(&w); f(1), f("")
    is: iaf af

  - name: an rw wrapper keeps an accessor assignable
    eval: class A { has $.n is rw }; A.^lookup("n").wrap(sub (|) is rw { print "w"; callsame }); my $o = A.new; $o.n = 4; print $o.n
    stdout: ww4

  - name: a wrapper passes named arguments on, and can add one
    source: S06/Wrapping
    eval: sub f(:$a, :$b) { "$a$b" }; &f.wrap(sub (|c) { callwith(|c, b => 2) }); f(a => 1)
    is: 12

  - name: a wrapper sees the calls made {{how}}
    source: S06/Wrapping
    each:
      - { how: 'before it was added, when they are made again', call: g() }
      - { how: by map, call: '(1,).map(&f)[0]' }
      - { how: as a method, call: 1.&f }
    eval: sub f($) { "f" }; sub g { f(1) }; g() for ^3; &f.wrap(sub ($) { "w" }); {{call}}
    is: w

  - name: one sub can wrap two routines
    eval: sub w { "<" ~ callsame() ~ ">" }; sub a { "a" }; sub b { "b" }; .wrap(&w) for &a, &b; a(), b()
    is: <a> <b>

  - name: wrapping a sub leaves another of its name alone
    eval: sub f { "outer" }; my $in = do { sub f { "inner" }; &f.wrap(sub { "w" }); f() }; $in, f()
    is: w outer

  - name: a wrapper can take values for a gather
    eval: sub f { take 2 }; &f.wrap({ take 1; callsame; take 3 }); gather f()
    is: 1 2 3

  - name: a built-in sub can be wrapped and restored
    source: Type/Routine#method wrap
    eval: spurt "a.txt", "real"; my $h = &slurp.wrap(sub (|) { "mock" }); my $was = slurp("a.txt"); $h.restore; $was, slurp("a.txt")
    is: mock real

  - name: a parameter's trait can mix a role into it
    section: S06/Parameter traits
    source: Language/functions#Traits
    each:
      - { code: 'sub (:$a is query = 1, :$b) { }' }
      - { code: '-> :$a is query, :$b { }' }
    eval: role Query { }; multi trait_mod:<is>(Parameter $p, :$query!) { $p does Query }; ({{code}}).signature.params.map(* ~~ Query)
    is: True False

  - name: a trait handler typed as Method is chosen for methods only
    section: S06/Properties and traits
    source: Language/functions#Traits
    eval: |
      multi trait_mod:<is>(Method $, :$t!) { print "m" }; multi trait_mod:<is>(Sub $, :$t!) { print "s" }
      class A { method m is t { }; sub f is t { }; multi method n is t { } }
    stdout: msm
