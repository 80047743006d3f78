title: Metaclasses and representations
section: S12/Metaclasses
source: Type/Metamodel/ClassHOW
cases:
  - name: each declarator has its own metaclass
    source: Language/mop#Structure of the metaobject system
    eval: |
      class Fern { }
      grammar Leaf { }
      package Wood { }
      Fern.HOW ~~ Metamodel::ClassHOW, Leaf.HOW ~~ Metamodel::GrammarHOW, Wood.HOW ~~ Metamodel::PackageHOW, Wood.HOW ~~ Metamodel::ClassHOW
    is: True True True False
  - name: a caret call is a call on the metaobject with the object as first argument
    source: Language/operators#methodop .^
    features: [Metamodel::Naming.name]
    eval: |
      class Fern { }
      my $fern = Fern.new;
      $fern.^name, $fern.HOW.name($fern)
    is: Fern Fern
  - name: HOW takes no arguments
    source: roast/S12-introspection/meta-class.t
    eval: |
      class Fern { }
      Fern.HOW(1)
    throws: { type: X::Syntax::Argument::MOPMacro, phase: compile }
  - name: a class can be made at run time from methods and attributes
    source: Type/Metamodel/AttributeContainer#method add_attribute
    features: [Metamodel::AttributeContainer.add_attribute]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => 'Fern');
      $type.^add_attribute(Attribute.new(name => '$!fronds', type => Int, package => $type, has_accessor => 1));
      $type.^add_method('twice', my method { self.fronds * 2 });
      $type.^compose;
      $type.^name, $type.new(fronds => 4).twice
    is: Fern 8
  - name: add_parent makes a class inherit
    source: Type/Metamodel/MultipleInheritance#method add_parent
    features: [Metamodel::MultipleInheritance.add_parent]
    eval: |
      class Herb { has $.n; method food { 'water' } }; class Plant { method food { 'light' } }
      my $type := Metamodel::ClassHOW.new_type(name => 'Fern');
      $type.^add_parent(Plant); $type.^add_parent(Herb);
      $type.^compose;
      $type.new.food, $type.new(n => 2).n
    is: light 2
  - name: a role given to add_role waits until the class is composed
    source: Type/Metamodel/RoleContainer#method roles_to_compose
    features: [Metamodel::RoleContainer.roles_to_compose, Metamodel::RoleContainer.add_role]
    eval: |
      role Green { method hue { "green" } }
      my $type := Metamodel::ClassHOW.new_type(name => "Fern"); $type.^add_role(Green);
      print $type.^roles_to_compose.map({ .^name });
      $type.^compose; $type.new.hue, $type ~~ Green
    stdout: Green
    is: green True
  - name: a fallback answers only the names that its condition accepts
    features: [Metamodel::ClassHOW.add_fallback]
    eval: |
      class Fern { }
      Fern.^add_fallback(-> $obj, $name { $name eq 'grow' }, -> $obj, $name { my method { "I $name" } });
      say Fern.grow;
      Fern.walk
    stdout: "I grow\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: set_ver sets the version of a class
    id: version-author-and-api-can-be-set-through-the-metaobject
    source: Type/Metamodel/Versioning#method set_ver
    features: [Metamodel::Versioning.set_ver]
    eval: |
      class Fern { }
      Fern.^set_ver(v2.5); Fern.^ver
    raku: v2.5
  - name: set_auth sets the author of a class
    source: Type/Metamodel/Versioning#method set_auth
    features: [Metamodel::Versioning.set_auth]
    eval: |
      class Fern { }
      Fern.^set_auth("zef:ida"); Fern.^auth
    is: zef:ida
  - name: set_api sets the API of a class
    source: Type/Metamodel/Versioning#method set_api
    features: [Metamodel::Versioning.set_api]
    eval: |
      class Fern { }
      Fern.^set_api("3"); Fern.^api
    is: 3
  - name: add_private_method adds a method that only the private lookup finds
    source: Type/Metamodel/PrivateMethodContainer#method add_private_method
    features: [Metamodel::PrivateMethodContainer.add_private_method]
    eval: |
      class Fern { }
      Fern.^add_private_method("spore", my method { "hidden" });
      my $found = Fern.^find_private_method("spore"); $found(Fern), Fern.^can("spore").elems
    is: hidden 0
  - name: find_private_method finds a private method and no public one
    source: Type/Metamodel/PrivateMethodContainer#method find_private_method
    features: [Metamodel::PrivateMethodContainer.find_private_method]
    eval: |
      class Fern { method !spore { "hidden" }; method frond { } }
      my $found = Fern.^find_private_method("spore"); $found(Fern), Fern.^find_private_method("frond").defined
    is: hidden False
  - name: is_trusted is true of a class itself and of those that it trusts
    id: a-class-trusts-itself-and-the-types-given-to-add-trustee
    source: Type/Metamodel/Trusting#method is_trusted
    features: [Metamodel::Trusting.is_trusted]
    eval: |
      class Moss { }
      class Fern { trusts Moss; }
      Fern.^is_trusted(Moss), Fern.^is_trusted(Fern), Moss.^is_trusted(Fern)
    is: 1 1 0
  - name: add_trustee lets another class call the private methods
    source: Type/Metamodel/Trusting#method add_trustee
    features: [Metamodel::Trusting.add_trustee]
    eval: |
      class Moss { ... }
      class Fern { BEGIN { Fern.^add_trustee(Moss) }; method !spore { "hidden" } }
      class Moss { method peek { Fern.new!Fern::spore } }
      Moss.peek
    is: hidden
  - name: is repr chooses the representation of a class
    section: S12/Representations
    source: S12/Representations
    eval: |
      class Cell is repr('CStruct') { has int32 $.size }
      Cell.REPR, Cell.new(size => 4).size
    is: CStruct 4
  - name: a class with the Uninstantiable representation has methods but no instances
    section: S12/Representations
    source: Language/traits#is repr and native representations
    setup: class Idea is repr("Uninstantiable") { method about { "ferns" } }
    eval: Idea.new
    refused: { unlike: Idea.about, is: ferns, phase: run }
  - name: the representation cannot be chosen after the class was stubbed
    section: S12/Representations
    source: roast/S32-exceptions/misc.t
    eval: |
      class Idea { ... }
      class Idea is repr('Uninstantiable') { }
    throws: { type: X::TooLateForREPR, phase: compile }
