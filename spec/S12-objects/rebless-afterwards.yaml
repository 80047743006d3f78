title: A reblessed object in use
section: S12/Metaclasses
source: Type/Metamodel/Primitives#method rebless
fixtures: [people.raku]
cases:
  - name: a reblessed object passes the type checks of the old class and of the role
    features: [Metamodel::Primitives.rebless]
    forms: mixin
    with: { base: Person, role: Employed }
    rebless: { object: Person.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj ~~ Person, $obj ~~ Employed, Person.new ~~ Employed', is: True True False }
      - { eval: (my Employed $staff = $obj).title, is: employee }
  - name: a clone of a reblessed object has the new type
    forms: mixin.basic
    with: { base: Person, role: Employed }
    rebless: { object: Person.new(age => 30), to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.clone(age => 31).title, $obj.clone(age => 31).age, $obj.age', is: employee 31 30 }
  - name: new on a reblessed object makes another of the new type
    forms: mixin.basic
    with: { base: Person, role: Employed }
    rebless: { object: Person.new(age => 30), to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.new(age => 5).title, $obj.new(age => 5).age', is: employee 5 }
  - name: a container that was bound before a rebless is still the attribute
    setup: |
      class Jar { has $.n is rw = 1; has @.a }
      my $jar = Jar.new; my $n := $jar.n; my @a := $jar.a;
    forms: mixin.basic
    with: { base: Jar, role: Employed }
    rebless: { object: $jar, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$n = 2; @a.push(3); $obj.n, $obj.a', is: 2 3 }
  - name: a closure that was made before a rebless calls the new methods
    setup: |
      class Guest is Person { method later { -> { self.title } } }
      my $guest = Guest.new; my $ask = $guest.later; my $before = $ask();
    forms: mixin.basic
    with: { base: Guest, role: Employed }
    rebless: { object: $guest, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$before, $ask()', is: person employee }
  - name: private methods and native or inherited attributes survive a rebless
    setup: class Safe is Person { has int $!code = 7; method !peek { $!code }; method open { self!peek } }
    forms: mixin.basic
    with: { base: Safe, role: Employed }
    rebless: { object: Safe.new(age => 3), to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.open, $obj.age', is: 7 3 }
  - name: a rebless runs no constructor of the old class again
    setup: class Jar { has $.made is rw = 0; submethod TWEAK { $!made++ } }
    forms: mixin.basic
    with: { base: Jar, role: Employed }
    rebless: { object: Jar.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: $obj.made, is: 1 }
  - name: operators use the conversions of the new type
    setup: role Blank { method Str { "blank" }; method Bool { False } }
    forms: mixin.basic
    with: { base: Person, role: Blank }
    rebless: { object: Person.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '"<$obj>", ?$obj', is: <blank> False }
  - name: a qualified call still reaches the method of the old class
    forms: mixin.basic
    with: { base: Person, role: Employed }
    rebless: { object: Person.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.title, $obj.Person::title', is: employee person }
  - name: the multi methods of the new type join those of the old class
    setup: |
      class Desk { multi method take(Int) { "int" } }
      role Wordy { multi method take(Str) { "str" } }
    forms: mixin.basic
    with: { base: Desk, role: Wordy }
    rebless: { object: Desk.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.take(1), $obj.take("a")', is: int str }
  - name: a mixin of a grandchild is a legal target for an object of the grandparent
    setup: |
      class Pupil is Person { has $.school is rw }
      class Prefect is Pupil { }
    forms: mixin.basic
    with: { base: Prefect, role: Employed }
    rebless: { object: Person.new(age => 9), to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.school = "Elm"; $obj.school, $obj.age, $obj ~~ Pupil', is: Elm 9 True }
  - name: a hash keeps its entries
    forms: mixin.basic
    with: { base: Hash, role: Employed }
    rebless: { object: 'Hash.new("a", 1)', to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj<a>, $obj.title', is: 1 employee }
  - name: a method can rebless its own invocant and go on with the new type
    features: [Metamodel::Primitives.rebless]
    setup: class Trainee is Person { method promote($type) { Metamodel::Primitives.rebless(self, $type); self.title } }
    eval: Trainee.new.promote(Trainee but Employed)
    is: employee
  - name: a mixin type makes objects with the attributes of its base and of its role
    section: S14/Run-time Mixins
    source: Language/typesystem#Mixins
    setup: role Paid { has $.wage = 10; method total { $!wage + self.age } }
    forms: mixin
    with: { base: Person, role: Paid }
    eval: 'my $type := {{target}}; $type.new(age => 1).total, $type.new(age => 1, wage => 20).total'
    is: 11 21
  - name: generate_mixin makes a mixin type and leaves the object alone
    source: Type/Metamodel/Mixins#method generate_mixin
    features: [Metamodel::Mixins.generate_mixin]
    eval: my $ida = Person.new; my $type := $ida.^generate_mixin((Employed,)); $type.new.title, $ida.title
    is: employee person
  - name: the mixin metamethod takes several roles at once
    source: Type/Metamodel/Mixins#method mixin
    features: [Metamodel::Mixins.mixin]
    eval: |
      role Paid { method wage { 10 } }
      my $ida = Person.new; $ida.^mixin(Employed, Paid); $ida.title, $ida.wage, $ida.^parents(:local)[0].^name
    is: employee 10 Person
  - name: set_mixin_attribute chooses what mixin_attribute gives
    source: Type/Metamodel/Mixins#method set_mixin_attribute
    features: [Metamodel::Mixins.set_mixin_attribute]
    eval: |
      class Jar { has $.a; has $.b }
      Jar.^set_mixin_attribute(Jar.^attributes[1]); Jar.^mixin_attribute.name
    is: $!b
  - name: after setup_mixin_cache the same roles give the same mixin type
    source: Type/Metamodel/Mixins#method setup_mixin_cache
    features: [Metamodel::Mixins.setup_mixin_cache]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Jar"); $type.^setup_mixin_cache; $type.^compose;
      $type.^mixin(Employed) =:= $type.^mixin(Employed), $type.^mixin(Employed).^name
    is: True Jar+{Employed}
  - name: flush_cache does nothing, so a mixin type is still reused
    source: Type/Metamodel/Mixins#method flush_cache
    features: [Metamodel::Mixins.flush_cache]
    eval: my $first := Person.^mixin(Employed); Person.^flush_cache; $first =:= Person.^mixin(Employed), $first =:= Person
    is: True False
