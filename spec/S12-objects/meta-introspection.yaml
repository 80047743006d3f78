title: Introspection of types
section: S12/Introspection
cases:
  - name: WHAT gives the type object, and a method of that name does not replace it
    eval: |
      class Owl { method WHAT { 'fake' } }
      Owl.new.WHAT.^name
    is: Owl
  - name: DEFINITE tells an instance from a type even when defined is overridden
    features: [Mu.defined]
    eval: |
      class Owl { method defined { False } }
      Owl.new.defined, Owl.new.DEFINITE, Owl.DEFINITE
    is: False True False
  - name: parents stops before Any unless asked for all, and local gives the direct ones
    features: [Metamodel::MultipleInheritance.^parents]
    eval: |
      class Beast { }
      class Bird is Beast { }
      class Owl is Bird { }
      say Owl.^parents;
      say Owl.^parents(:local);
      say Owl.^parents(:all)
    stdout: "((Bird) (Beast))\n((Bird))\n((Bird) (Beast) (Any) (Mu))\n"
  - name: mro lists a shared parent after all of its children
    features: [Metamodel::C3MRO.mro]
    eval: |
      class Beast { }
      class Flier is Beast { }
      class Hunter is Beast { }
      class Owl is Flier is Hunter { }
      Owl.^mro.map({ .^name })
    is: Owl Flier Hunter Beast Any Mu
  - name: mro_unhidden leaves out a class that is hidden
    features: [Metamodel::C3MRO.mro_unhidden, Metamodel::MultipleInheritance.hidden]
    eval: |
      class Bird is hidden { }
      class Owl is Bird { }
      Owl.^mro_unhidden.map({ .^name }), so(Bird.^hidden), so(Owl.^hidden)
    is: Owl Any Mu True False
  - name: hides lists the parents that a class hides
    features: [Metamodel::MultipleInheritance.hides]
    eval: |
      class Bird { }
      class Hunter { }
      class Owl hides Bird is Hunter { }
      Owl.^hides.map({ .^name })
    is: Bird
  - name: methods includes inherited methods unless local, and never private ones
    features: [Metamodel::MethodContainer.methods]
    eval: |
      class Bird { method fly { } }
      class Owl is Bird { method hoot { }; method !nap { } }
      say Owl.^methods.map({ .name }).grep(/^ <[a..z]>/).sort;
      say Owl.^methods(:local).map({ .name }).grep(/^ <[a..z]>/)
    stdout: "(fly hoot)\n(hoot)\n"
  - name: methods is a metamethod only and has no short form
    eval: |
      class Owl { method hoot { } }
      say Owl.^methods[0].name;
      Owl.methods
    stdout: "hoot\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: public and private methods are kept in separate tables
    features: [Metamodel::MethodContainer.method_table, Metamodel::PrivateMethodContainer.private_method_table, Metamodel::PrivateMethodContainer.private_method_names]
    eval: |
      class Owl { method hoot { }; method !nap { } }
      Owl.^method_table<hoot>.name, Owl.^private_method_table.keys, Owl.^private_method_names, Owl.^method_table<nap>.defined
    is: hoot nap nap False
  - name: can lists every method of a name, the nearest first
    features: [Metamodel::ClassHOW.can, Metamodel::MROBasedMethodDispatch.can]
    eval: |
      class Bird { method call { 'tweet' } }
      class Owl is Bird { method call { 'hoot' } }
      Owl.^can('call').map(-> $method { $method(Owl) }), Owl.^can('swim').elems
    is: hoot tweet 0
  - name: lookup finds an inherited method, and something undefined for a missing one
    features: [Metamodel::ClassHOW.lookup, Metamodel::MethodContainer.lookup]
    eval: |
      class Bird { method fly { } }
      class Owl is Bird { }
      Owl.^lookup('fly').name, Owl.^lookup('swim').defined
    is: fly False
  - name: find_method gives the nearest method and find_method_qualified that of a named class
    features: [Metamodel::MROBasedMethodDispatch.find_method, Metamodel::MROBasedMethodDispatch.find_method_qualified]
    eval: |
      class Bird { method call { 'tweet' } }
      class Owl is Bird { method call { 'hoot' } }
      my $near = Owl.^find_method('call');
      my $far = Owl.^find_method_qualified(Bird, 'call');
      $near(Owl), $far(Owl)
    is: hoot tweet
  - name: a type with a smiley knows its base type and which smiley it has
    features: [Metamodel::DefiniteHOW.name, Metamodel::DefiniteHOW.base_type, Metamodel::DefiniteHOW.definite]
    eval: Str:D.^name, Str:D.^base_type.^name, Str:D.^definite, Str:U.^definite
    is: Str:D Str 1 0
  - name: a definite type made at run time accepts only instances
    features: [Metamodel::DefiniteHOW.new_type, Metamodel::DefiniteHOW.nominalize]
    eval: |
      my $type := Metamodel::DefiniteHOW.new_type(base_type => Str, definite => 1);
      'a' ~~ $type, Str ~~ $type, $type.^nominalize.^name
    is: True False Str
