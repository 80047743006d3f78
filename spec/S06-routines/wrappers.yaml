title: Wrappers with other features
section: S06/Wrapping
source: Type/Routine#method wrap
cases:
  - name: the wrapper that was added last runs first
    source: roast/S06-advanced/wrap.t
    features: [Routine.wrap]
    eval: |
      sub f { "x" }
      for 1..3 -> $n { &f.wrap(sub { $n ~ callsame }) }
      f()
    is: 321x
  - name: a wrapper need not call the routine
    features: [Routine.wrap]
    eval: |
      sub f($x) { print "ran $x"; "real" }
      &f.wrap(sub ($x) { $x ?? callsame() !! "stand-in" });
      f(0), f(1)
    is: stand-in real
    stdout: "ran 1"
  - name: a wrapper may have another signature than the routine
    source: S06/Wrapping
    features: [Routine.wrap]
    eval: |
      sub area($w, $h) { $w * $h }
      &area.wrap(sub (:$side) { callwith($side, $side) });
      my $area = &area;
      $area(side => 3)
    is: 9
  - name: a wrapper may be {{kind}}
    source: S06/Wrapping
    features: [Routine.wrap]
    each:
      - { kind: a pointy block, wrapper: '-> |c { callwith(|c) + 1 }' }
      - { kind: a placeholder block, wrapper: '{ callwith($^n) + 1 }' }
    eval: |
      sub f($n) { $n * 2 }
      &f.wrap({{wrapper}});
      f(3)
    is: 7
  - name: a wrapper is seen through a reference that was taken before
    source: S06/Wrapping
    features: [Routine.wrap]
    eval: |
      sub f { "plain" }
      my $early = &f;
      &f.wrap(sub { "wrapped" });
      $early(), $early === &f
    is: wrapped True
  - name: each recursive call passes through a wrapper that {{what}} added
    features: [Routine.wrap]
    each:
      - { what: a statement, code: 'sub f($n) { $n ?? f($n - 1) !! "x" }; &f.wrap(sub ($n) { "(" ~ callsame() ~ ")" })' }
      - { what: a trait, code: 'multi trait_mod:<is>(Routine $r, :$framed!) { $r.wrap(-> $n { "(" ~ callwith($n) ~ ")" }) }; sub f($n) is framed { $n ?? f($n - 1) !! "x" }' }
    eval: '{{code}}; f(2)'
    is: (((x)))
  - name: a wrapper and the routine both write to the variables that they close over
    source: roast/S06-advanced/wrap.t
    features: [Routine.wrap]
    eval: |
      my $n = 1;
      sub f { $n *= 10 }
      &f.wrap(sub { $n++; callsame; $n++ });
      f();
      f();
      $n
    is: 221
  - name: a container passes through a wrapper to an rw parameter
    features: [Routine.wrap]
    eval: |
      sub bump($x is rw) { $x++ }
      &bump.wrap(sub (|) { print "w"; callsame });
      my $n = 1;
      bump($n);
      $n
    is: 2
    stdout: "w"
  - name: return in a wrapped routine goes back to the wrapper
    features: [Routine.wrap]
    eval: |
      sub f { return "early"; "late" }
      &f.wrap(sub { callsame() ~ "!" });
      f()
    is: early!
  - name: a wrapper can catch what the routine throws
    features: [Routine.wrap]
    eval: |
      sub f { die "oops" }
      &f.wrap(sub { CATCH { default { return "caught " ~ .message } }; callsame });
      f()
    is: caught oops
  - name: a second callsame does not run the wrapped routine again
    source: roast/S12-methods/defer-call.t
    features: [Routine.wrap]
    eval: |
      sub f { print "ran" }
      &f.wrap(sub { callsame; callsame; print "." });
      f()
    stdout: "ran."
  - name: nextcallee lets a wrapper run the routine several times
    source: roast/S12-methods/defer-call.t
    features: [functions.nextcallee]
    eval: |
      sub f($n) { $n * 2 }
      &f.wrap(sub ($n) { my &inner = nextcallee; inner(inner($n)) });
      f(3)
    is: 12
  - name: a wrapper around a multi is around all its candidates
    source: roast/S06-advanced/dispatching.t
    features: [Routine.wrap]
    eval: |
      proto f($) {*}
      multi f(Int $x) { "int" }
      multi f(Str $x) { "str" }
      &f.wrap(sub ($x) { callsame().uc });
      f(1), f("a")
    is: INT STR
  - name: a trait can wrap one candidate and leave the others
    source: roast/S06-advanced/dispatching.t
    features: [Routine]
    eval: |
      multi trait_mod:<is>(Routine $r, :$loud!) { $r.wrap(sub (|) { callsame().uc }) }
      multi f(Int $x) is loud { "int" }
      multi f(Str $x) { "str" }
      f(1), f("a")
    is: INT str
  - name: a method's wrapper gets the invocant first, even one of a subclass
    source: roast/S06-advanced/wrap.t
    features: [Routine.wrap]
    eval: |
      class A { has $.n = 1; method m($x) { $!n + $x } }
      class B is A { }
      A.^lookup("m").wrap(sub ($self, $x) { $self.^name ~ callwith($self, $x * 10) });
      A.new.m(1), B.new.m(2)
    is: A11 B21
  - name: wrappers can be removed in any order
    source: S06/Wrapping
    features: [Routine::WrapHandle.restore]
    eval: |
      sub f { "x" }
      my $a = &f.wrap(sub { "a" ~ callsame });
      my $b = &f.wrap(sub { "b" ~ callsame });
      my $c = &f.wrap(sub { "c" ~ callsame });
      $b.restore;
      my $between = f();
      $c.restore;
      $between, f()
    is: cax ax
  - name: a handle cannot be unwrapped twice
    source: roast/S06-advanced/wrap.t
    features: [Routine.unwrap]
    eval: |
      sub f { "plain" }
      my $handle = &f.wrap(sub { "wrapped" });
      &f.unwrap($handle);
      print f();
      &f.unwrap($handle)
    stdout: "plain"
    throws: { type: X::Routine::Unwrap, phase: run }
