title: What rebless keeps and what it changes
section: S12/Metaclasses
source: Type/Metamodel/Primitives#method rebless
features: [Metamodel::Primitives.rebless]
fixtures: [people.raku]
cases:
  - name: public and private attributes of every sigil keep their values
    setup: |
      class Diary { has @.days; has %.notes; has $!reads = 0; method read { ++$!reads } }
      my $diary = Diary.new(days => (1, 2), notes => { may => "rain" });
      $diary.read;
    forms: mixin
    with: { base: Diary, role: Employed }
    rebless: { object: $diary, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.days[1], $obj.notes<may>, $obj.read', is: 2 rain 2 }
  - name: the object keeps its identity, so every reference sees the new type
    setup: |
      my $ida = Person.new;
      my @queue = $ida;
    forms: mixin
    with: { base: Person, role: Employed }
    rebless: { object: $ida, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '@queue[0].title, @queue[0] === $obj', is: employee True }
  - name: other instances, earlier clones and the class are left as they were
    setup: |
      my $ida = Person.new;
      my $twin = $ida.clone;
    forms: mixin.basic
    with: { base: Person, role: Employed }
    rebless: { object: $ida, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$twin.title, Person.new.title', is: person person }
  - name: methods of the old class call the overrides of the new type
    setup: class Guest is Person { method card { "I am " ~ self.title } }
    forms: mixin.basic
    with: { base: Guest, role: Employed }
    rebless: { object: Guest.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: $obj.card, is: I am employee }
  - name: callsame in the new type reaches the method of the old one
    setup: role Senior { method title { "senior " ~ callsame } }
    forms: mixin.basic
    with: { base: Person, role: Senior }
    rebless: { object: Person.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: $obj.title, is: senior person }
  - name: a multi call that has already seen the object follows its new type
    setup: |
      multi door(Any $who) { "front" }
      multi door(Employed $who) { "side" }
      sub enter($who) { door($who) }
      my $ida = Person.new;
      my $before = enter($ida);
    forms: mixin.basic
    with: { base: Person, role: Employed }
    rebless: { object: $ida, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$before, enter($obj)', is: front side }
  - name: attributes that the target adds can be written, beside the old ones
    setup: role Paid { has $.wage is rw; has @.bonuses }
    forms: mixin.basic
    with: { base: Person, role: Paid }
    rebless: { object: Person.new(age => 30), to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.wage = 12; $obj.bonuses.push(5); $obj.wage, $obj.bonuses[0], $obj.age', is: 12 5 30 }
  - name: attributes that the target adds get no defaults, and its TWEAK does not run
    basis: observed
    setup: role Paid { has Int $.wage = 12; submethod TWEAK { $!wage = 20 } }
    rebless: { object: Person.new, to: Person but Paid }
    outcome: accepted
    then:
      - { eval: $obj.wage, raku: Int }
  - name: a reblessed object can be reblessed again to a further mixin
    setup: |
      role Senior { method title { 'senior ' ~ callsame } }
      my $ida = Person.new(age => 60);
      Metamodel::Primitives.rebless($ida, Person but Employed);
    rebless: { object: $ida, to: (Person but Employed) but Senior }
    outcome: accepted
    then:
      - { eval: '$obj.title, $obj.age', is: senior employee 60 }
  - name: a reblessed object cannot go back to its first class
    setup: |
      my $ida = Person.new;
      Metamodel::Primitives.rebless($ida, Person but Employed);
    rebless: { object: $ida, to: Person }
    outcome: refused
    then:
      - { eval: $obj.title, is: employee }
  - name: a reblessed object cannot trade its mixin for a sibling
    setup: |
      role Retired { }
      my $ida = Person.new;
      Metamodel::Primitives.rebless($ida, Person but Employed);
    rebless: { object: $ida, to: Person but Retired }
    outcome: refused
  - name: a mixin cannot be taken off, even when what remains is a mixin type
    setup: |
      role Paid { has $.wage }
      my $employee = Person.new but Employed;
    rebless: { object: $employee but Paid, to: Person but Employed }
    outcome: refused
  - name: an array keeps its elements
    forms: mixin.basic
    with: { base: Array, role: Employed }
    rebless: { object: '[4, 5]', to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj[1], $obj.title', is: 5 employee }
  - name: a type made by create_type is a legal target only with the mixin flag
    source: roast/S12-meta/primitives.t
    setup: |
      class BareHOW { has $.label; method find_method(|) { Mu.^find_method("CREATE") } }
      my $egg := Metamodel::Primitives.create_type(BareHOW.new(label => "egg"));
      my $stone := Metamodel::Primitives.create_type(BareHOW.new(label => "stone"));
      my $chick := Metamodel::Primitives.create_type(BareHOW.new(label => "chick"), :mixin);
      Metamodel::Primitives.compose_type($egg, { attribute => [] });
      Metamodel::Primitives.compose_type($stone, { attribute => [] });
      Metamodel::Primitives.compose_type($chick, { attribute => [] });
      my $it := $egg.CREATE;
    eval: Metamodel::Primitives.rebless($it, $stone)
    refused: { unlike: 'Metamodel::Primitives.rebless($it, $chick); $it.HOW.label', is: chick, phase: run }
