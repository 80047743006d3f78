title: Types that an object can be reblessed to
section: S12/Metaclasses
source: Type/Metamodel/Primitives#method rebless
features: [Metamodel::Primitives.rebless]
fixtures: [people.raku]
cases:
  - name: a mixin type is a legal target, however it was made
    id: a-type-made-with-but-is-a-legal-target
    setup: role Graded[$n] { method title { "grade $n" } }
    forms: mixin
    with: { base: Person, role: 'Graded[3]' }
    rebless: { object: Person.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: $obj.title, is: grade 3 }
  - name: a type made with but and an anonymous role is a legal target
    rebless: { object: Person.new, to: 'Person but role { method title { ''guest'' } }' }
    outcome: accepted
    then:
      - { eval: $obj.title, is: guest }
  - name: a subclass made by new_type with is_mixin is a legal target
    setup: |
      my $staff := Metamodel::ClassHOW.new_type(name => 'Staff', :is_mixin);
      $staff.^add_parent(Person);
      $staff.^compose;
    rebless: { object: Person.new(age => 30), to: $staff }
    outcome: accepted
    then:
      - { eval: '$obj.^name, $obj.age', is: Staff 30 }
  - name: the same subclass made without is_mixin is refused
    setup: |
      my $staff := Metamodel::ClassHOW.new_type(name => 'Staff');
      $staff.^add_parent(Person);
      $staff.^compose;
    rebless: { object: Person.new, to: $staff }
    outcome: refused
  - name: an ordinary subclass is refused, as it is not a mixin type
    # Legal until Rakudo 2019.11: rakudo/rakudo#3414
    setup: class Pupil is Person { }
    rebless: { object: Person.new(age => 9), to: Pupil }
    outcome: refused
    then:
      - { eval: $obj.age, is: 9 }
  - name: composing a role at compile time does not make a subclass a mixin type
    setup: class Clerk is Person does Employed { }
    rebless: { object: Person.new, to: Clerk }
    outcome: refused
    then:
      - { eval: $obj.title, is: person }
  - name: an ordinary subclass is reached by mixing an empty role into it
    setup: |
      class Pupil is Person { method title { "pupil" } }
      role Empty-Handed { }
    forms: mixin
    with: { base: Pupil, role: Empty-Handed }
    rebless: { object: Person.new, to: '{{target}}' }
    outcome: accepted
    then:
      - { eval: '$obj.title, $obj ~~ Pupil', is: pupil True }
  - name: a plain subclass of a mixin type is not itself a legal target
    basis: observed
    setup: |
      constant Employee = Person but Employed;
      class Manager is Employee { }
    rebless: { object: Person.new, to: Manager }
    outcome: refused
  - name: a mixin type that was renamed is still a legal target
    setup: |
      my $employee := Person but Employed;
      $employee.^set_name('Employee');
    rebless: { object: Person.new, to: $employee }
    outcome: accepted
    then:
      - { eval: $obj.^name, is: Employee }
  - name: marking a finished class with set_is_mixin does not make it a legal target
    basis: observed
    setup: |
      class Pupil is Person { }
      Pupil.^set_is_mixin;
    rebless: { object: Person.new, to: Pupil }
    outcome: refused
  - name: an object's own type is accepted though it is no mixin type
    basis: observed
    rebless: { object: Person.new(age => 30), to: Person }
    outcome: accepted
  - name: a mixin of an unrelated class is refused even when the attributes look alike
    setup: class Robot { has $.name; has $.age }
    forms: mixin.basic
    with: { base: Robot, role: Employed }
    rebless: { object: Person.new(name => "Ida"), to: '{{target}}' }
    outcome: refused
    then:
      - { eval: $obj.name, is: Ida }
  - name: a mixin of an unrelated class is refused when neither class has attributes
    # The docs of rebless ask for related types, whatever the storage.
    setup: |
      class Cloud { }
      class Stone { }
    rebless: { object: Cloud.new, to: Stone but Employed }
    outcome: refused
  - name: a mixin of the parent is refused, as it lacks the storage of the child
    setup: class Pupil is Person { has $.school }
    forms: mixin.basic
    with: { base: Person, role: Employed }
    rebless: { object: Pupil.new(school => "Elm"), to: '{{target}}' }
    outcome: refused
    then:
      - { eval: $obj.school, is: Elm }
  - name: a role is refused as a target
    rebless: { object: Person.new, to: Employed }
    outcome: refused
  - name: a type object cannot be reblessed
    basis: observed
    rebless: { object: Person, to: Person but Employed }
    outcome: refused
