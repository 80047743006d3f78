title: Custom metaobjects
section: S12/Custom Meta-objects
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
    features: [Metamodel::Primitives.create_type]
    eval: |
      class PlainHOW { method name(Mu $type) { 'Atlas' } }
      my $type := Metamodel::Primitives.create_type(PlainHOW.new, 'Uninstantiable');
      $type.^name, $type.REPR, $type.HOW.^name
    is: Atlas Uninstantiable PlainHOW
  - name: configure_type_checking decides which types a type passes for
    features: [Metamodel::Primitives.configure_type_checking, Metamodel::Primitives.is_type]
    eval: |
      class PlainHOW { }
      class Book { }
      my $type := Metamodel::Primitives.create_type(PlainHOW.new);
      Metamodel::Primitives.configure_type_checking($type, [Book, Any, Mu]);
      Metamodel::Primitives.is_type($type, Book), Metamodel::Primitives.is_type($type, Str)
    is: True False
  - name: a parameterized type remembers its base and its arguments
    features: [Metamodel::Primitives.set_parameterizer, Metamodel::Primitives.parameterize_type, Metamodel::Primitives.type_parameterized, Metamodel::Primitives.type_parameters, Metamodel::Primitives.type_parameter_at]
    eval: |
      class Atlas { }
      Metamodel::Primitives.set_parameterizer(Atlas, -> Mu $base, $args { Metamodel::ClassHOW.new_type(name => 'Edition').^compose });
      my $type := Metamodel::Primitives.parameterize_type(Atlas, Int, Str);
      say Metamodel::Primitives.type_parameterized($type).^name;
      say Metamodel::Primitives.type_parameters($type).elems;
      say Metamodel::Primitives.type_parameter_at($type, 1).^name
    stdout: "Atlas\n2\nStr\n"
  - name: a module can declare a new package keyword through EXPORTHOW
    setup: '''Charts.rakumod''.IO.spurt(''my package EXPORTHOW { class DECLARE::chart is Metamodel::ClassHOW { method kind($type) { "sea" } } }'');'
    eval: EVAL 'use lib "."; use Charts; chart Reef { }; Reef.^name, Reef.^kind'
    is: Reef sea
