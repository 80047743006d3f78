title: Parents and roles of a class
section: S12/Single inheritance
source: Language/objects#Inheritance
cases:
  - name: a class inherits the methods that it does not override
    eval: |
      class Base { method a { "base" }; method b { "base" } }
      class Derived is Base { method b { "derived" } }
      (Derived.new.a, Derived.new.b)
    is: base derived
  - name: a call on self in a parent finds the override in the child
    eval: |
      class Base { method name { "base" }; method greet { "hi " ~ self.name } }
      class Derived is Base { method name { "derived" } }
      Derived.new.greet
    is: hi derived
  - name: a class cannot inherit from itself
    source: roast/S12-class/self-inheritance.t
    eval: class Loop is Loop { }
    throws: { type: X::Inheritance::SelfInherit, phase: compile }
  - name: a class has the methods of all its parents, and the first parent wins a clash
    section: S12/Multiple inheritance
    source: Language/typesystem#trait is
    eval: |
      class Car { method go { "drive" } }
      class Boat { method go { "sail" }; method moor { "moor" } }
      class Duck is Car is Boat { }
      (Duck.go, Duck.moor)
    is: drive moor
  - name: in a diamond the second parent comes before the shared ancestor
    section: S12/Multiple inheritance
    source: Type/Metamodel/C3MRO
    eval: |
      class Top { method m { "top" } }
      class Left is Top { }
      class Right is Top { method m { "right" } }
      class Bottom is Left is Right { }
      Bottom.m
    is: right
  - name: parents in an order that contradicts their own hierarchy are refused
    section: S12/Multiple inheritance
    source: Type/Metamodel/C3MRO
    setup: |
      class Top { method m { "top" } }
      class Middle is Top { }
    eval: my class Broken is Top is Middle { }
    refused: { unlike: 'my class Fine is Middle is Top { }; Fine.m', is: top, phase: compile }
  - name: a role's method takes precedence over an inherited one
    section: S12/Composition
    source: Language/objects#Pecking order
    eval: |
      class Base { method m { "parent" }; method tell { self.m } }
      role Extra { method m { "role" } }
      class Derived does Extra is Base { }
      Derived.m, Derived.tell, Base.tell
    is: role role parent
  - name: a composed role is done but is not a parent
    section: S12/Composition
    source: Type/Mu#method isa
    features: [Mu.isa]
    eval: |
      role Extra { }
      class Lamp does Extra { }
      (so(Lamp.does(Extra)), so(Lamp.isa(Extra)))
    is: True False
  - name: a class cannot be composed like a role
    section: S12/Composition
    source: Type/X/Composition/NotComposable
    eval: |
      class Base { }
      class Derived does Base { }
    throws: { type: X::Composition::NotComposable, phase: compile }
  - name: also is names a parent from inside the class
    section: S12/The also declarator
    source: S12/The also declarator
    eval: |
      class Base { method m { "inherited" } }
      class Derived { also is Base; }
      Derived.m
    is: inherited
  - name: also does composes a role from inside the class
    section: S12/The also declarator
    source: S12/The also declarator
    eval: |
      role Extra { method m { "composed" } }
      class Lamp { also does Extra; }
      Lamp.m
    is: composed
  - name: also is refuses an unknown parent
    section: S12/The also declarator
    source: S12/The also declarator
    eval: class Derived { also is Missing; }
    throws: { type: X::Inheritance::UnknownParent, phase: compile }
  - name: a method gathers the named arguments it did not ask for
    section: S12/Interface Consistency
    source: Type/Method
    eval: |
      class Lamp { method m(:$size) { %_.keys.sort } }
      Lamp.m(size => 1, hue => 2, age => 3)
    is: age hue
  - name: a named argument that an override ignores still reaches the parent
    section: S12/Interface Consistency
    source: Type/Method
    eval: |
      class Base { method m(:$size) { "size $size" } }
      class Derived is Base { method m() { nextsame } }
      Derived.m(size => 3)
    is: size 3
  - name: the methods of a hidden class refuse surplus named arguments
    section: S12/Interface Consistency
    source: S12/Interface Consistency
    setup: |
      class Lamp is hidden { method m() { "fine" } }
      class Bulb { method m() { "fine" } }
    eval: Lamp.m(size => 1)
    refused: { unlike: Lamp.m ~ Bulb.m(size => 1), is: finefine, phase: run }
  - name: deferral skips a parent that the class hides
    section: S12/Interface Consistency
    source: Language/typesystem#trait hides
    eval: |
      class Top { method m { "top" } }
      class Middle is Top { method m { "middle" } }
      class Bottom hides Middle { method m { nextsame } }
      Bottom.new.m
    is: top
  - name: a trusted class may call a private method by its qualified name
    section: S12/Trusts
    source: Language/typesystem#trait trusts
    eval: |
      class Owner { ... }
      class Safe { trusts Owner; method !code { 4711 } }
      class Owner { method peek($safe) { $safe!Safe::code } }
      Owner.peek(Safe.new)
    is: 4711
  - name: a class that is not trusted may not call a private method
    section: S12/Trusts
    source: Type/X/Method/Private/Permission
    eval: |
      class Safe { method !code { 4711 } }
      class Thief { method peek($safe) { $safe!Safe::code } }
    throws: { type: X::Method::Private::Permission, phase: compile }
  - name: trust does not pass to the subclasses of the trusted class
    section: S12/Trusts
    source: roast/S12-methods/trusts.t
    setup: class Owner { }; class Safe { trusts Owner; method !code { 4711 } }
    eval: class Heir is Owner { method peek($safe) { $safe!Safe::code } }
    throws: { type: X::Method::Private::Permission, phase: compile }
