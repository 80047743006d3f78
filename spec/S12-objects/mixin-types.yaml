title: Mixin types in the metamodel
section: S12/Metaclasses
source: Type/Metamodel/Mixins
fixtures: [people.raku]
cases:
  - name: is_mixin tells a type made by but or does from its base
    features: [Metamodel::Mixins.is_mixin]
    eval: |
      my $ida = Person.new;
      $ida does Employed;
      (Person.new but Employed).^is_mixin, $ida.^is_mixin, Person.^is_mixin ?? 'yes' !! 'no'
    is: 1 1 no
  - name: is_mixin is 0 for an ordinary class
    features: [Metamodel::Mixins.is_mixin]
    eval: |
      class Clerk is Person does Employed { }
      Person.^is_mixin, Clerk.^is_mixin, (Clerk but Employed).^is_mixin
    is: 0 0 1
  - name: set_is_mixin marks one class and not its subclasses
    features: [Metamodel::Mixins.set_is_mixin]
    eval: |
      class Pupil is Person { }
      Person.^set_is_mixin;
      Person.^is_mixin, Pupil.^is_mixin ?? 'yes' !! 'no'
    is: 1 no
  - name: a mixin type is a subclass named after its base and its role
    eval: (Person.new but Employed).^mro.map({ .^name })
    is: Person+{Employed} Person Any Mu
  - name: mixing the same role into the same class gives the same type each time
    eval: |
      role Retired { }
      my $type := (Person.new but Employed).WHAT;
      $type === (Person.new but Employed).WHAT, $type === (Person.new but Retired).WHAT
    is: True False
  - name: the mixin metamethod changes an instance in place
    features: [Metamodel::Mixins.mixin]
    eval: |
      my $ida = Person.new(age => 30);
      $ida.^mixin(Employed);
      $ida.title, $ida.age
    is: employee 30
  - name: the mixin metamethod on a type returns a new type and leaves the old one alone
    features: [Metamodel::Mixins.mixin]
    eval: |
      my $type := Person.^mixin(Employed);
      $type.new.title, Person.new.title
    is: employee person
  - name: the only public attribute of a role is the mixin attribute
    features: [Metamodel::Mixins.mixin_attribute]
    eval: |
      role Paid { has $.wage; has $!tax }
      my $type := Person but Paid;
      $type.^mixin_attribute.name
    is: $!wage
