title: Introspection of types
section: S12/Introspection
source: S12/Introspection
cases:
  - name: WHAT gives the type object, and a method of that name does not replace it
    source: Language/typesystem#Reserved method names
    eval: |
      class Owl { method WHAT { 'fake' } }
      Owl.new.WHAT.^name
    is: Owl
  - name: DEFINITE tells an instance from a type even when defined is overridden
    source: Language/mop#DEFINITE
    eval: |
      class Owl { method defined { False } }
      Owl.new.defined, Owl.new.DEFINITE, Owl.DEFINITE
    is: False True False
  - name: parents stops before Any unless asked for all, and local gives the direct ones
    source: Type/Metamodel/MultipleInheritance#method ^parents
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
    source: Type/Metamodel/C3MRO#method mro
    features: [Metamodel::C3MRO.mro]
    eval: |
      class Beast { }
      class Flier is Beast { }
      class Hunter is Beast { }
      class Owl is Flier is Hunter { }
      Owl.^mro.map({ .^name })
    is: Owl Flier Hunter Beast Any Mu
  - name: mro_unhidden leaves out a class that is hidden
    source: Type/Metamodel/C3MRO#method mro_unhidden
    features: [Metamodel::C3MRO.mro_unhidden]
    eval: |
      class Bird is hidden { }
      class Owl is Bird { }
      Owl.^mro_unhidden.map({ .^name })
    is: Owl Any Mu
  - name: hidden is true of a class with that trait, and not of its child
    source: Type/Metamodel/MultipleInheritance#method hidden
    features: [Metamodel::MultipleInheritance.hidden]
    eval: |
      class Bird is hidden { }
      class Owl is Bird { }
      so(Bird.^hidden), so(Owl.^hidden)
    is: True False
  - name: hides lists the parents that a class hides
    source: Type/Metamodel/MultipleInheritance#method hides
    features: [Metamodel::MultipleInheritance.hides]
    eval: |
      class Bird { }
      class Hunter { }
      class Owl hides Bird is Hunter { }
      Owl.^hides.map({ .^name })
    is: Bird
  - name: methods includes inherited methods unless local, and never private ones
    source: Type/Metamodel/MethodContainer#method methods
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
    source: Type/Metamodel/PrivateMethodContainer#method private_method_table
    features: [Metamodel::PrivateMethodContainer.private_method_table]
    eval: |
      class Owl { method hoot { }; method !nap { } }
      Owl.^private_method_table.keys, Owl.^private_method_table<nap>.name, Owl.^method_table<nap>.defined
    is: nap nap False
  - name: private_method_names lists the names of the private methods
    source: Type/Metamodel/PrivateMethodContainer#method private_method_names
    features: [Metamodel::PrivateMethodContainer.private_method_names]
    eval: |
      class Owl { method hoot { }; method !nap { }; method !blink { } }
      Owl.^private_method_names.sort
    is: blink nap
  - name: can includes the methods that come from roles and from Mu
    source: Type/Metamodel/MROBasedMethodDispatch#method can
    features: [Metamodel::MROBasedMethodDispatch.can]
    eval: |
      role Flier { method fly { } }
      class Owl does Flier { }
      Owl.^can("fly").map({ .name }), Owl.^can("bless").map({ .name }), Owl.^can("swim").elems
    is: fly bless 0
  - name: can lists every method of a name, the nearest first
    source: Type/Metamodel/ClassHOW#method can
    features: [Metamodel::ClassHOW.can]
    eval: |
      class Bird { method call { 'tweet' } }
      class Owl is Bird { method call { 'hoot' } }
      Owl.^can('call').map(-> $method { $method(Owl) }), Owl.^can('swim').elems
    is: hoot tweet 0
  - name: lookup finds an inherited method, and something undefined for a missing one
    source: Type/Metamodel/ClassHOW#method lookup
    features: [Metamodel::ClassHOW.lookup]
    eval: |
      class Bird { method fly { } }
      class Owl is Bird { }
      Owl.^lookup('fly').name, Owl.^lookup('swim').defined
    is: fly False
  - name: find_method gives the nearest method
    id: find-method-gives-the-nearest-method-and-find-method-qualified-that-of-a-named-class
    source: Type/Metamodel/MROBasedMethodDispatch#method find_method
    features: [Metamodel::MROBasedMethodDispatch.find_method]
    eval: |
      class Bird { method call { "tweet" } }
      class Owl is Bird { method call { "hoot" } }
      my $near = Owl.^find_method("call"); $near(Owl), Owl.^find_method("swim").defined
    is: hoot False
  - name: find_method_qualified gives the method of a named ancestor
    source: Type/Metamodel/MROBasedMethodDispatch#method find_method_qualified
    features: [Metamodel::MROBasedMethodDispatch.find_method_qualified]
    eval: |
      class Bird { method call { "tweet" } }
      class Owl is Bird { method call { "hoot" } }
      my $far = Owl.^find_method_qualified(Bird, "call"); $far(Owl)
    is: tweet
  - name: the name of a type with a smiley includes the smiley
    id: a-type-with-a-smiley-knows-its-base-type-and-which-smiley-it-has
    source: Type/Metamodel/DefiniteHOW#method name
    features: [Metamodel::DefiniteHOW.name]
    eval: Str:D.^name, Str:U.^name
    is: Str:D Str:U
  - name: base_type takes the smiley off a type
    source: Type/Metamodel/DefiniteHOW#method base_type
    features: [Metamodel::DefiniteHOW.base_type]
    eval: Str:D.^base_type, Int:U.^base_type
    raku: (Str, Int)
  - name: definite tells the two smileys apart
    source: Type/Metamodel/DefiniteHOW#method definite
    features: [Metamodel::DefiniteHOW.definite]
    eval: Str:D.^definite, Str:U.^definite
    is: 1 0
  - name: a definite type made at run time accepts only instances
    source: Type/Metamodel/DefiniteHOW#method new_type
    features: [Metamodel::DefiniteHOW.new_type]
    eval: |
      my $type := Metamodel::DefiniteHOW.new_type(base_type => Str, definite => 1);
      "a" ~~ $type, Str ~~ $type, 1 ~~ $type
    is: True False False
  - name: nominalize gives the class under a smiley, and under a subset too
    source: Type/Metamodel/DefiniteHOW#method nominalize
    features: [Metamodel::DefiniteHOW.nominalize]
    eval: |
      subset Small of Int where * < 3;
      Str:D.^nominalize.^name, Small:D.^nominalize.^name
    is: Str Int
