title: Declaring multi, only and proto routines
section: S12/multi Declarations
cases:
  - name: a signature has one invocant, so several before a colon do not compile
    section: S12/Multisubs and Multimethods
    source: Language/signatures#Parameter separators
    setup: 'class Fine { multi method m($self: $x, $y) { } }'
    eval: 'class Broken { multi method m($self, $x: $y) { } }'
    throws: { type: X::Syntax::Signature::InvocantMarker, phase: compile }
  - name: a multi method can dispatch on the class of its invocant
    section: S12/Multisubs and Multimethods
    source: S06/Longname parameters
    eval: |
      role Speaker { multi method m(Int:) { "int" }; multi method m(Str:) { "str" } }
      ((1 but Speaker).m, ("a" but Speaker).m)
    is: int str
  - name: the word sub is optional after multi
    source: S06/Routine modifiers
    eval: |
      multi sub f(Int $x) { "long" }
      multi f(Str $x) { "short" }
      (f(1), f("a"))
    is: long short
  - name: a candidate declared after the call takes part in it
    section: S12/Multisubs and Multimethods
    source: S06/Named subroutines
    eval: |
      multi f(Any $x) { "any" }
      my @seen = f(1), f("a");
      multi f(Int $x) { "int" }
      @seen
    is: int any
  - name: a multi must have a name
    source: roast/S06-multi/syntax.t
    eval: my $f = multi (Int $x) { }
    throws: { type: X::Anon::Multi, phase: compile }
  - name: a candidate cannot be our-scoped on its own
    source: Type/X/Declaration/Scope/Multi
    eval: our multi f(Int $x) { }
    throws: { type: X::Declaration::Scope::Multi, phase: compile }
  - name: an only sub hides the multi candidates of outer scopes
    section: S12/only Declarations
    source: S12/only Declarations
    eval: |
      multi f(Int $x) { "multi" }
      my $inner = do { only f($x) { "only" }; f(1) };
      ($inner, f(1))
    is: only multi
  - name: an unmarked method hides the multi methods of its parent
    section: S12/only Declarations
    source: S12/only Declarations
    eval: |
      class Base { multi method m(Int $x) { "multi" } }
      class Derived is Base { method m($x) { "only" } }
      (Derived.m(1), Base.m(1))
    is: only multi
  - name: an unmarked sub is an only sub, even under a proto
    section: S12/only Declarations
    source: Language/functions#only
    eval: |
      proto f($) {*}
      sub f(Int $x) { }
    throws: { type: X::Redeclaration, phase: compile }
  - name: a proto may answer without dispatching
    section: S12/proto Declarations
    source: Language/functions#proto
    eval: |
      proto f($x) { $x < 0 ?? "proto" !! {*} }
      multi f(Int $x) { "multi" }
      (f(-1), f(1))
    is: proto multi
  - name: a proto method also wraps the candidates that a subclass adds
    section: S12/proto Declarations
    source: S06/Routine modifiers
    eval: |
      class Base { proto method m($) { "<" ~ {*} ~ ">" }; multi method m(Int $x) { "int" } }
      class Derived is Base { multi method m(Str $x) { "str" } }
      (Derived.m(1), Derived.m("a"))
    is: <int> <str>
  - name: an our proto makes its candidates callable from outside the package
    section: S12/proto Declarations
    source: roast/S06-multi/proto.t
    eval: |
      module Shop { our proto f($) {*}; multi f(Int $x) { "int" }; multi f(Str $x) { "str" } }
      (Shop::f(1), Shop::f("a"))
    is: int str
  - name: a proto may not follow its candidates
    section: S12/proto Declarations
    source: S12/proto Declarations
    eval: |
      multi f(Int $x) { }
      proto f($) {*}
    throws: { type: X::Redeclaration, phase: compile }
  - name: a call that the proto cannot take is refused although a candidate could
    section: S12/proto Signatures
    source: Language/functions#proto
    setup: proto f(Str $x) {*}; multi f($x) { "any" }; f("a");
    eval: f(1)
    throws: { type: X::TypeCheck::Argument, phase: compile }
  - name: candidates get the original arguments, not the defaults of the proto
    section: S12/proto Signatures
    source: Language/functions#proto
    eval: |
      proto f($x, $y = 2) { $y ~ {*} }
      multi f($x) { "one" }
      multi f($x, $y) { "two" }
      (f(1), f(1, 3))
    is: 2one 3two
  - name: the signature of a multi is that of its proto
    section: S12/proto Signatures
    source: Language/functions#proto
    features: [Code.signature]
    eval: |
      proto f($, $, $?) {*}
      multi f($x, $y) { }
      &f.signature.params.elems
    is: 3
  - name: a candidate of an inner scope joins the outer ones, but only within that scope
    section: S12/multi Routines
    source: S12/multi Routines
    eval: |
      multi f(Any $x) { "outer" }
      sub strs { multi f(Str $x) { "str" }; (f(1), f("a")) }
      my @inner = do { multi f(Int $x) { "int" }; (f(1), f("a")) };
      (@inner, strs(), f(1), f("a"))
    is: int outer outer str outer outer
  - name: a proto in an inner scope hides the outer candidates
    section: S12/multi Routines
    source: S12/multi Routines
    eval: |
      multi f(Int $x) { "outer" }
      my $inner = do { proto f($) {*}; multi f(Any $x) { "inner" }; f(1) };
      ($inner, f(1))
    is: inner outer
  - name: the multi methods of a derived class join those of its parent
    section: S12/multi Routines
    source: S12/multi Routines
    eval: |
      class Base { multi method m(Int $x) { "base" } }
      class Middle is Base { }
      class Derived is Middle { multi method m(Str $x) { "derived" } }
      (Derived.m(1), Derived.m("a"))
    is: base derived
  - name: a proto method in a subclass cuts off the candidates of its parent
    section: S12/multi Routines
    source: S12/multi Routines
    eval: |
      class Base { multi method m(Int $x) { "base" } }
      class Derived is Base { proto method m($) {*}; multi method m(Str $x) { "derived" } }
      say Derived.m("a");
      Derived.m(1)
    stdout: "derived\n"
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: the syntax of a call chooses between a sub and a method of one name
    section: S12/Method call vs. Subroutine call
    source: S12/Method call vs. Subroutine call
    eval: |
      class Door { method close { "method" } }
      sub close($x) { "sub" }
      my $door = Door.new;
      (close($door), $door.close, close($door:))
    is: sub method method
  - name: a method call does not fall back to a sub
    section: S12/Method call vs. Subroutine call
    source: S12/Method call vs. Subroutine call
    eval: |
      class Door { }
      sub slam($x) { "sub" }
      say slam(Door.new);
      Door.new.slam
    stdout: "sub\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a sub call does not fall back to a method
    section: S12/Method call vs. Subroutine call
    source: S12/Method call vs. Subroutine call
    setup: class Door { method slam { "method" } }; Door.new.slam;
    eval: slam(Door.new)
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: is export makes a method callable as a sub with the invocant first
    section: S12/Method call vs. Subroutine call
    source: S12/Method call vs. Subroutine call
    features: [Routine.is export]
    eval: |
      class Door { has $.name; method slam($how) is export { "$!name $how" } }
      import Door;
      slam(Door.new(name => "gate"), "hard")
    is: gate hard
  - name: the built-in close works on a handle as a sub and as a method
    section: S12/Method call vs. Subroutine call
    source: S12/Method call vs. Subroutine call
    eval: |
      my $one = open "one.txt", :w;
      my $two = open "two.txt", :w;
      close($one);
      my @between = $one.opened, $two.opened;
      $two.close;
      (@between, $two.opened)
    is: False True False
