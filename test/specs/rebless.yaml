section: S14/Run-time Mixins
setup: |
  class Person { has $.age }
  class Heir is Person { }
  my $Employee := Person but role { method pay { 3 } };
cases:
  - name: 'true: accepted'
    rebless: { object: Person.new(age => 30), to: $Employee }
    outcome: accepted
    then: [{ eval: $obj.age + $obj.pay, is: 33 }]
  - { name: 'false: refused', rebless: { object: Person.new, to: $Employee }, outcome: refused }
  - { name: 'false: then', rebless: { object: Person.new, to: $Employee }, outcome: accepted, then: [{ eval: $obj.pay, is: 4 }] }
  - { name: 'true: refused', rebless: { object: Person.new, to: Heir }, outcome: refused, throws: X::AdHoc }
  - { name: 'false: accepted', rebless: { object: Person.new, to: Heir }, outcome: accepted }
  - { name: 'false: refused with another type', rebless: { object: Person.new, to: Heir }, outcome: refused, throws: X::TypeCheck }
  - { name: 'false: the object throws', rebless: { object: Person.new(1), to: Heir }, outcome: refused }
  - { name: 'false: the target throws', rebless: { object: Person.new, to: die }, outcome: refused }
  - { name: 'false: the target does not exist', rebless: { object: Person.new, to: '::("Nobody")' }, outcome: refused }
