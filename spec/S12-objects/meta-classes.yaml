title: Metaclasses and representations
section: S12/Metaclasses
cases:
  - name: each declarator has its own metaclass
    eval: |
      class Fern { }
      grammar Leaf { }
      package Wood { }
      Fern.HOW ~~ Metamodel::ClassHOW, Leaf.HOW ~~ Metamodel::GrammarHOW, Wood.HOW ~~ Metamodel::PackageHOW, Wood.HOW ~~ Metamodel::ClassHOW
    is: True True True False
  - name: a caret call is a call on the metaobject with the object as first argument
    features: [Metamodel::Naming.name]
    eval: |
      class Fern { }
      my $fern = Fern.new;
      $fern.^name, $fern.HOW.name($fern)
    is: Fern Fern
  - name: HOW takes no arguments
    eval: |
      class Fern { }
      Fern.HOW(1)
    throws: { type: X::Syntax::Argument::MOPMacro, phase: compile }
  - name: a class can be made at run time from methods and attributes
    features: [Metamodel::ClassHOW.new_type, Metamodel::ClassHOW.compose, Metamodel::MethodContainer.add_method, Metamodel::AttributeContainer.add_attribute, Attribute.new]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => 'Fern');
      $type.^add_attribute(Attribute.new(name => '$!fronds', type => Int, package => $type, has_accessor => 1));
      $type.^add_method('twice', my method { self.fronds * 2 });
      $type.^compose;
      $type.^name, $type.new(fronds => 4).twice
    is: Fern 8
  - name: add_parent makes a class inherit
    features: [Metamodel::MultipleInheritance.add_parent]
    eval: |
      class Plant { method food { 'light' } }
      my $type := Metamodel::ClassHOW.new_type(name => 'Fern');
      $type.^add_parent(Plant);
      $type.^compose;
      $type.new.food
    is: light
  - name: a role given to add_role waits until the class is composed
    features: [Metamodel::RoleContainer.add_role, Metamodel::RoleContainer.roles_to_compose]
    eval: |
      role Green { method hue { 'green' } }
      my $type := Metamodel::ClassHOW.new_type(name => 'Fern');
      $type.^add_role(Green);
      my $waiting = $type.^roles_to_compose[0].^name;
      $type.^compose;
      $waiting, $type.new.hue
    is: Green green
  - name: a fallback answers only the names that its condition accepts
    features: [Metamodel::ClassHOW.add_fallback]
    eval: |
      class Fern { }
      Fern.^add_fallback(-> $obj, $name { $name eq 'grow' }, -> $obj, $name { my method { "I $name" } });
      say Fern.grow;
      Fern.walk
    stdout: "I grow\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: version, author and API can be set through the metaobject
    features: [Metamodel::Versioning.set_ver, Metamodel::Versioning.set_auth, Metamodel::Versioning.set_api]
    eval: |
      class Fern { }
      Fern.^set_ver(v2.5);
      Fern.^set_auth('zef:ida');
      Fern.^set_api('3');
      Fern.^ver, Fern.^auth, Fern.^api
    is: 2.5 zef:ida 3
  - name: add_private_method adds a method that only the private lookup finds
    features: [Metamodel::PrivateMethodContainer.add_private_method, Metamodel::PrivateMethodContainer.find_private_method]
    eval: |
      class Fern { }
      Fern.^add_private_method('spore', my method { 'hidden' });
      my $found = Fern.^find_private_method('spore');
      $found(Fern), Fern.^can('spore').elems
    is: hidden 0
  - name: a class trusts itself and the types given to add_trustee
    features: [Metamodel::Trusting.add_trustee, Metamodel::Trusting.trusts, Metamodel::Trusting.is_trusted]
    eval: |
      class Fern { }
      class Moss { }
      Fern.^add_trustee(Moss);
      Fern.^trusts[0].^name, Fern.^is_trusted(Moss), Fern.^is_trusted(Fern), Moss.^is_trusted(Fern)
    is: Moss 1 1 0
  - name: is repr chooses the representation of a class
    section: S12/Representations
    eval: |
      class Cell is repr('CStruct') { has int32 $.size }
      Cell.REPR, Cell.new(size => 4).size
    is: CStruct 4
  - name: a class with the Uninstantiable representation has methods but no instances
    section: S12/Representations
    eval: |
      class Idea is repr('Uninstantiable') { method about { 'ferns' } }
      Idea.about, (try Idea.new.about) // 'refused'
    is: ferns refused
  - name: the representation cannot be chosen after the class was stubbed
    section: S12/Representations
    eval: |
      class Idea { ... }
      class Idea is repr('Uninstantiable') { }
    throws: { type: X::TooLateForREPR, phase: compile }
