title: Where a type stands
# type: the type. {{through}}(…) puts a value into a place of that type, and gives what the place then holds.
# {{mismatch}} is what the form throws for a value that does not fit.
takes: [type]
gives: { through: through, mismatch: X::TypeCheck::Assignment }
plain: variable
groups:
  basic: [variable, element, attribute, parameter, return]
forms:
  variable:
    setup: sub through(\value) { my {{type}} $place = value; $place }
  element:
    setup: sub through(\value) { my {{type}} @place; @place[0] = value; @place[0] }
  pushed:
    setup: sub through(\value) { my {{type}} @place; @place.push(value); @place[0] }
    gives: { mismatch: X::TypeCheck }
  hash-value:
    setup: sub through(\value) { my {{type}} %place; %place<key> = value; %place<key> }
  hash-key:
    setup: sub through(\value) { my %place{ {{type}} }; %place{value} = 1; %place.keys[0] }
    gives: { mismatch: X::TypeCheck::Binding }
  attribute:
    setup: |
      class Place { has {{type}} $.place is required }
      sub through(\value) { Place.new(place => value).place }
  role-attribute:
    setup: |
      role PlaceRole[::PlaceType] { has PlaceType $.place is required }
      class Place does PlaceRole[{{type}}] { }
      sub through(\value) { Place.new(place => value).place }
  parameter:
    setup: |
      sub place({{type}} $place) { $place }
      sub through(\value) { place(value) }
    gives: { mismatch: X::TypeCheck::Binding }
  named:
    setup: |
      sub place({{type}} :$place!) { $place }
      sub through(\value) { place(place => value) }
    gives: { mismatch: X::TypeCheck::Binding }
  loop:
    setup: sub through(\value) { for (value,) -> {{type}} $place { return $place } }
    gives: { mismatch: X::TypeCheck::Binding }
  role-parameter:
    setup: |
      role PlaceRole[::PlaceType] { method place(PlaceType $place) { $place } }
      class Place does PlaceRole[{{type}}] { }
      sub through(\value) { Place.place(value) }
    gives: { mismatch: X::TypeCheck::Binding }
  return:
    setup: sub through(\value --> {{type}}) { value }
    gives: { mismatch: X::TypeCheck::Return }
