title: Declaring methods
section: S12/Invocants
source: S12/Invocants
cases:
  - name: a method binds its arguments after the invocant
    section: S12/Methods
    source: Language/objects#Methods
    eval: |
      class Scale { has $.factor; method apply($x, $y) { $!factor * $x + $y } }
      Scale.new(factor => 10).apply(4, 2)
    is: 42
  - name: a method knows the class that declared it
    id: a-method-knows-its-name-and-the-class-that-declared-it
    section: S12/Methods
    source: Type/Routine#method package
    features: [Routine.package]
    eval: |
      class Base { method glow { } }
      class Derived is Base { }
      Derived.^lookup("glow").package.^name
    is: Base
  - name: a method without a signature takes no positional arguments
    section: S12/Methods
    source: Type/Method
    setup: class Lamp { method glow { "warm" } }
    eval: Lamp.glow(1)
    refused: { unlike: Lamp.glow(k => 1), is: warm, phase: run }
  - name: the class variable names the declaring class while self has the actual one
    source: roast/S12-class/magical-vars.t
    eval: |
      class Base { method m { (::?CLASS.^name, self.^name) } }
      class Derived is Base { }
      Derived.new.m
    is: Base Derived
  - name: a constraint on the invocant is checked
    eval: |
      class Tank { has $.fuel; method go($me where { .fuel > 0 }:) { "going" } }
      say Tank.new(fuel => 1).go;
      Tank.new(fuel => 0).go
    stdout: "going\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: self does not exist outside a method
    source: Type/X/Syntax/Self/WithoutObject
    eval: sub f { self }
    throws: { type: X::Syntax::Self::WithoutObject, phase: compile }
  - name: a private and a public method of one name are different methods
    section: S12/Private methods
    source: Language/objects#Private methods
    eval: |
      class Lamp { method !glow { "private" }; method glow { "public" }; method both { (self!glow, self.glow) } }
      Lamp.new.both
    is: private public
  - name: a private call is not virtual
    section: S12/Private methods
    source: Language/objects#Private methods
    eval: |
      class Base { method !glow { "base" }; method call { self!glow } }
      class Derived is Base { method !glow { "derived" } }
      Derived.new.call
    is: base
  - name: a private method is invisible to an ordinary call
    section: S12/Private methods
    source: Language/objects#Private methods
    eval: |
      class Safe { method !code { 4711 }; method peek { self!code } }
      say Safe.new.peek;
      Safe.new.code
    stdout: "4711\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a private call from outside the class must name the class
    section: S12/Private methods
    source: Type/X/Method/Private/Unqualified
    eval: |
      class Safe { method !code { 4711 } }
      Safe.new!code
    throws: { type: X::Method::Private::Unqualified, phase: compile }
  - name: a method does not hide a sub of its name inside the class
    section: S12/Method scoping
    source: S12/Method scoping
    eval: |
      sub glow { "sub" }
      class Lamp { method glow { "method" }; method both { (glow(), self.glow) } }
      Lamp.both
    is: sub method
  - name: an our method can be called as a sub of the package with the invocant first
    section: S12/Method scoping
    source: Language/typesystem#Methods in package scope
    eval: |
      class Lamp { has $.hue; our method show($x) { "$!hue $x" } }
      Lamp::show(Lamp.new(hue => "red"), 2)
    is: red 2
  - name: a my method is a lexical routine that method calls do not find
    section: S12/Method scoping
    source: S12/Method scoping
    eval: |
      class Lamp { my method glow { "warm" }; method call { glow(self) } }
      say Lamp.new.call;
      Lamp.new.glow
    stdout: "warm\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: an rw method can be assigned to, and its arguments choose the place
    section: S12/Lvalue methods
    source: S12/Lvalue methods
    features: [Routine.is rw]
    eval: |
      class Row { has @.cells = 1, 2, 3; method cell($i) is rw { @!cells[$i] } }
      my $row = Row.new;
      $row.cell(1) = 9;
      $row.cells
    is: 1 9 3
  - name: temp restores the place that an rw method returned
    section: S12/Lvalue methods
    source: roast/S12-methods/lvalue.t
    features: [Routine.is rw]
    eval: |
      class Dial { has $!level = 1; method level is rw { $!level } }
      my $dial = Dial.new;
      my $during;
      { temp $dial.level = 5; $during = $dial.level; }
      ($during, $dial.level)
    is: 5 1
  - name: a method that is not rw returns a value that cannot be assigned to
    section: S12/Lvalue methods
    source: S12/Lvalue methods
    eval: |
      class Dial { has $!level = 1; method knob is rw { $!level }; method level { $!level } }
      my $dial = Dial.new;
      $dial.knob = 3;
      say $dial.level;
      $dial.level = 5
    stdout: "3\n"
    throws: { type: X::Assignment::RO, phase: run }
  - name: a fallback gets the name and the arguments of a call that found no method
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    eval: |
      class Echo { method FALLBACK($name, $x, :$y) { "$name $x $y" } }
      Echo.new.shout(1, y => 2)
    is: shout 1 2
  - name: an inherited method comes before a fallback
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    eval: |
      class Base { method known { "base" } }
      class Echo is Base { method FALLBACK($name) { "fallback" } }
      (Echo.known, Echo.unknown)
    is: base fallback
  - name: a multi fallback refuses the names that no candidate takes
    section: S12/FALLBACK methods
    source: roast/S12-methods/fallback.t
    setup: class Echo { multi method FALLBACK("ping") { "pong" } }
    eval: Echo.pang
    refused: { unlike: Echo.ping, is: pong, phase: run }
  - name: the definedness of the invocant separates a class method from an instance method
    section: S12/Class methods
    source: Language/objects#Class and instance methods
    eval: |
      class Lamp { multi method m(Lamp:U:) { "class" }; multi method m(Lamp:D:) { "instance" } }
      (Lamp.m, Lamp.new.m)
    is: class instance
  - name: an ordinary method works on the type object until it touches an attribute
    section: S12/Class methods
    source: S12/Class methods
    setup: class Lamp { has $!hue = "red"; method kind { "lamp" }; method hue { $!hue } }
    eval: Lamp.hue
    refused: { unlike: Lamp.kind ~ Lamp.new.hue, is: lampred, phase: run }
  - name: a method for the type object refuses an instance
    section: S12/Class methods
    source: Language/objects#Class and instance methods
    eval: |
      class Lamp { method kind(Lamp:U:) { "lamp" } }
      say Lamp.kind;
      Lamp.new.kind
    stdout: "lamp\n"
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
