title: Custom metaobjects
section: S12/Custom Meta-objects
source: Language/mop#Metaclass methods
cases:
  - name: a method declared with a caret is a metamethod that receives the object
    eval: |
      class Chart { has $.scale; method ^describe($obj) { 'scale ' ~ $obj.scale } }
      Chart.new(scale => 50).^describe
    is: scale 50
  - name: a caret method overrides a standard metamethod for its own class only
    eval: |
      class Atlas { method ^name($obj) { 'Book of maps' } }
      class Globe { }
      Atlas.^name, Globe.^name
    is: Book of maps Globe
  - name: a caret method is not an ordinary method
    eval: |
      class Atlas { method ^pages($obj) { 90 } }
      my $pages = Atlas.^pages;
      say $pages;
      Atlas.pages
    stdout: "90\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: create_type makes a type whose metamethods are those of any object
    source: Type/Metamodel/Primitives#method create_type
    features: [Metamodel::Primitives.create_type]
    eval: |
      class PlainHOW { method name(Mu $type) { 'Atlas' } }
      my $type := Metamodel::Primitives.create_type(PlainHOW.new, 'Uninstantiable');
      $type.^name, $type.REPR, $type.HOW.^name
    is: Atlas Uninstantiable PlainHOW
  - name: configure_type_checking decides which types a type passes for
    source: Type/Metamodel/Primitives#method configure_type_checking
    features: [Metamodel::Primitives.configure_type_checking]
    eval: |
      class PlainHOW { }
      class Book { }
      my $type := Metamodel::Primitives.create_type(PlainHOW.new);
      Metamodel::Primitives.configure_type_checking($type, [Book, Any, Mu]);
      Metamodel::Primitives.is_type($type, Book), Metamodel::Primitives.is_type($type, Str)
    is: True False
  - name: type_parameterized gives the base of a parameterized type
    id: a-parameterized-type-remembers-its-base-and-its-arguments
    source: Type/Metamodel/Primitives#method type_parameterized
    features: [Metamodel::Primitives.type_parameterized]
    eval: |
      class Atlas { }
      Metamodel::Primitives.set_parameterizer(Atlas, -> Mu $, $ { Metamodel::ClassHOW.new_type(name => "Edition").^compose });
      Metamodel::Primitives.type_parameterized(Metamodel::Primitives.parameterize_type(Atlas, Int)).^name
    is: Atlas
  - name: type_parameters gives the arguments of a parameterized type
    source: Type/Metamodel/Primitives#method type_parameters
    features: [Metamodel::Primitives.type_parameters]
    eval: |
      class Atlas { }
      Metamodel::Primitives.set_parameterizer(Atlas, -> Mu $, $ { Metamodel::ClassHOW.new_type(name => "Edition").^compose });
      Metamodel::Primitives.type_parameters(Metamodel::Primitives.parameterize_type(Atlas, Int, Str)).map({ .^name })
    is: Int Str
  - name: type_parameter_at gives one argument of a parameterized type
    source: Type/Metamodel/Primitives#method type_parameter_at
    features: [Metamodel::Primitives.type_parameter_at]
    eval: |
      class Atlas { }
      Metamodel::Primitives.set_parameterizer(Atlas, -> Mu $, $ { Metamodel::ClassHOW.new_type(name => "Edition").^compose });
      Metamodel::Primitives.type_parameter_at(Metamodel::Primitives.parameterize_type(Atlas, Int, Str), 1).^name
    is: Str
  - name: the routine given to set_parameterizer makes the type from the base and the arguments
    source: Type/Metamodel/Primitives#method set_parameterizer
    features: [Metamodel::Primitives.set_parameterizer]
    eval: |
      class Atlas { }
      Metamodel::Primitives.set_parameterizer(Atlas, -> Mu $base, $args { Metamodel::ClassHOW.new_type(name => $base.^name ~ $args[0].^name) });
      Metamodel::Primitives.parameterize_type(Atlas, Int).^name
    is: AtlasInt
  - name: a module can declare a new package keyword through EXPORTHOW
    source: roast/S12-meta/exporthow.t
    setup: '''Charts.rakumod''.IO.spurt(''my package EXPORTHOW { class DECLARE::chart is Metamodel::ClassHOW { method kind($type) { "sea" } } }'');'
    eval: EVAL 'use lib "."; use Charts; chart Reef { }; Reef.^name, Reef.^kind'
    is: Reef sea
