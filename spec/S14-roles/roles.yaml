title: Declaring and using roles
section: S14/Roles
source: S14/Roles
cases:
  - name: a role's methods call those of the composing class through self
    eval: |
      role Greeter { method greet { 'I am ' ~ self.name } }
      class Host does Greeter { method name { 'Ida' } }
      Host.new.greet
    is: I am Ida
  - name: a private attribute of a role is an attribute of the class
    eval: |
      role Counted { has $!count = 4 }
      class Flock does Counted { method more { $!count + 1 } }
      Flock.new.more
    is: 5
  - name: a private method of a role is a private method of the class
    eval: |
      role Coded { method !code { 71 } }
      class Safe does Coded { method open { self!code } }
      Safe.new.open
    is: 71
  - name: a role cannot name an attribute that only the class declares
    source: Type/X/Attribute/Undeclared
    eval: |
      role Nosy { method peek { $!code } }
      class Safe does Nosy { has $!code }
    throws: { type: X::Attribute::Undeclared, phase: compile }
  - name: a stubbed method must be supplied by the composing class
    source: roast/S14-roles/stubs.t
    setup: |
      role Shape { method area { ... } }
    eval: class Smear does Shape { }
    refused:
      unlike: class Tile does Shape { method area { 4 } }; Tile.area
      is: 4
    throws: { type: Exception, message: { matches: 'area[^]*Shape' }, phase: compile }
  - name: a requirement can be met by a parent, another role or an accessor
    source: roast/S14-roles/stubs.t
    eval: |
      role Shape { method area { ... }; method edges { ... }; method hue { ... } }
      role Edged { method edges { 4 } }
      class Flat { method area { 9 } }
      class Tile is Flat does Shape does Edged { has $.hue = 'red' }
      Tile.area, Tile.edges, Tile.new.hue
    is: 9 4 red
  - name: a stubbed multi requires a candidate with its signature
    source: roast/S14-roles/stubs.t
    setup: role Shape { multi method grow(Int $n) { ... } }
    eval: class Ring does Shape { multi method grow(Str $s) { } }
    refused:
      unlike: class Tile does Shape { multi method grow(Int $n) { $n + 1 } }; Tile.grow(1)
      is: 2
    throws: { type: X::Role::Unimplemented::Multi, phase: compile }
  - name: calling new on a role puns it into a class of the same name
    source: Language/objects#Automatic role punning
    eval: |
      role Spot { has $.x }
      my $spot = Spot.new(x => 3);
      $spot.x, $spot.^name, $spot ~~ Spot, $spot.HOW ~~ Metamodel::ClassHOW
    is: 3 Spot True True
  - name: any method call on a role puns it, always into the same class
    source: Language/objects#Automatic role punning
    eval: |
      role Spot { method kind { self } }
      Spot.kind.WHAT === Spot.new.WHAT, Spot.kind.WHAT === Spot
    is: True False
  - name: a role with an unmet requirement cannot be punned
    setup: |
      role Whole { method area { 4 } }
      role Part { method area { ... } }
    eval: Part.new
    refused:
      unlike: Whole.new.area
      is: 4
      phase: run
  - name: inheriting from a role inherits from its pun
    source: Language/objects#Roles
    eval: |
      role Spot { method kind { 'spot' } }
      class Heir is Spot { method kind { 'heir of ' ~ callsame } }
      Heir.kind, Heir.^mro[1].^name
    is: heir of spot Spot
  - name: a role as a type admits what does it, wherever the type stands
    id: a-role-as-a-constraint-accepts-only-what-does-the-role
    source: Language/typesystem#As type constraints
    setup: role R { }; role R2 does R { }; class P does R2 { }; class C is P { }
    forms: typed
    with:
      type: R
    eval: print {{through}}(C.new).^name, ' ', {{through}}(1 but R).^name; {{through}}(1)
    stdout: "C Int+{R}"
    throws: { type: "{{mismatch}}", phase: run }
  - name: $?CLASS in one role is a different class for each that composes it
    id: in-a-role-class-is-the-composing-class-and-role-the-role
    source: Language/variables#Compile-time variables
    eval: |
      role Named { method owner { $?CLASS.^name } }
      class Plum does Named { }
      class Pear does Named { }
      Plum.owner, Pear.owner, Plum.owner
    is: Plum Pear Plum
  - name: an invocant typed with ::?CLASS and a smiley also fits a subclass of the composing class
    id: an-invocant-typed-with-class-and-a-smiley-tells-instances-from-the-type
    source: Language/signatures#Constraining argument definiteness
    eval: |
      role Stated {
          multi method state(::?CLASS:D:) { 'instance' }
          multi method state(::?CLASS:U:) { 'type' }
      }
      class Plum does Stated { }
      class Damson is Plum { }
      Damson.new.state, Damson.state
    is: instance type
  - name: an invocant typed as a definite role refuses a type object
    source: Language/signatures#Constraining argument definiteness
    eval: |
      role Edible { method eat(Edible:D:) { 'eaten' } }
      class Plum does Edible { }
      say Plum.new.eat;
      Plum.eat
    stdout: "eaten\n"
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: a parameter typed with ::?CLASS refuses another class that does the role
    eval: |
      role Mergeable { method merge(::?CLASS $other) { 'merged' } }
      class Oil does Mergeable { }
      class Water does Mergeable { }
      say Oil.new.merge(Oil.new);
      Oil.new.merge(Water.new)
    stdout: "merged\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a role passes its parent on to the composing class
    source: Language/objects#Inheritance
    eval: |
      class Fruit { method kind { 'fruit' } }
      role Stoned is Fruit { }
      class Plum does Stoned { }
      Plum.kind, Plum.^parents[0].^name
    is: fruit Fruit
  - name: the conjectured role-private attribute declared with my is refused
    source: roast/S14-roles/mixin-6e.t
    eval: role Shy { my $!secret }
    throws: { type: X::Syntax::Variable::Twigil, phase: compile }
