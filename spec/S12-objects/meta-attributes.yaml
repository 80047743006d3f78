title: Introspection of attributes
section: S12/Introspection
source: Type/Attribute
cases:
  - name: attributes lists own attributes before inherited ones, by their private names
    source: roast/S12-introspection/attributes.t
    features: [Metamodel::AttributeContainer.attributes]
    eval: |
      class Boat { has $.hull }
      class Yacht is Boat { has @.sails; has %!log }
      Yacht.^attributes.map({ .name }), "|", Yacht.^attributes(:local).map({ .name })
    is: '@!sails %!log $!hull | @!sails %!log'
  - name: an inherited attribute belongs to the package that declared it
    features: [Attribute.package]
    eval: |
      class Boat { has $.hull }
      class Yacht is Boat { }
      Yacht.^attributes[0].package.^name
    is: Boat
  - name: type gives the constraint of an attribute, which includes its sigil
    features: [Attribute.type]
    eval: |
      class Boat { has $.hull; has Str $.name; has Int @.cabins; has @.a; has %.h; has Str %.s; has Int:D $.d = 1; has int $.i }
      Boat.^attributes.map({ .type.^name })
    is: Mu Str Positional[Int] Positional Associative Associative[Str] Int:D int
  - name: has_accessor tells a public attribute from a private one
    features: [Attribute.has_accessor]
    eval: |
      class Boat { has $.hull; has $!leak }
      Boat.^attributes.map({ .has_accessor })
    is: True False
  - name: rw is true only of an attribute with the rw trait
    id: rw-and-readonly-are-opposites-that-follow-the-rw-trait
    features: [Attribute.rw]
    eval: |
      class Boat { has $.hull; has $.speed is rw }
      Boat.^attributes.map({ .rw })
    is: False True
  - name: readonly is true of an attribute without the rw trait
    features: [Attribute.readonly]
    eval: |
      class Boat { has $.hull; has $.speed is rw }
      Boat.^attributes.map({ .readonly })
    is: True False
  - name: required gives 1, or the reason where there is one
    features: [Attribute.required]
    eval: |
      class Boat { has $.hull is required; has $.flag is required('the law'); has $.name }
      Boat.^attributes.map({ .required // 'none' })
    is: 1 the law none
  - name: is_built reports the built trait
    features: [Attribute.is_built]
    eval: |
      class Boat { has $!leak; has $!cargo is built; has $.hull; has $.age is built(False) }
      Boat.^attributes.map({ so .is_built })
    is: False True True False
  - name: set_value changes a private attribute of one object only
    id: get-value-and-set-value-reach-a-private-attribute-of-one-object
    features: [Attribute.set_value]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Boat");
      my $attribute = Attribute.new(name => '$!leaks', type => Int, package => $type);
      $type.^add_attribute($attribute); $type.^compose;
      my ($one, $two) = $type.new, $type.new;
      $attribute.set_value($one, 2); $attribute.set_value($two, 5);
      $attribute.get_value($one), $attribute.get_value($two)
    is: 2 5
  - name: the gist of an attribute is its type and its name
    features: [Attribute.gist]
    eval: |
      class Boat { has Str $.name }
      Boat.^attributes[0].gist
    is: Str $!name
