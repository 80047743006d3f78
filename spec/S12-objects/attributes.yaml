title: Attributes and their accessors
section: S12/Attributes
source: S12/Attributes
cases:
  - name: the accessor of a public attribute is read-only
    source: Type/Attribute#trait is rw
    eval: |
      class Tank { has $.level = 3; has $.label is rw }
      my $tank = Tank.new;
      $tank.label = "oil";
      say $tank.label;
      $tank.level = 4
    stdout: "oil\n"
    throws: { type: X::Assignment::RO, phase: run }
  - name: inside the class the dot form is still the read-only accessor
    eval: |
      class Tank { has $.level = 3; method fill { $.level = 9 } }
      Tank.new.fill
    throws: { type: X::Assignment::RO, phase: run }
  - name: the exclamation form is the storage, which methods can assign to
    eval: |
      class Tank { has $.level = 3; method fill { $!level = 9; self } }
      Tank.new.fill.level
    is: 9
  - name: the dot form is a virtual call and the exclamation form is not
    source: Language/objects#Methods
    eval: |
      class Tank { has $.level = 3; method both { $.level, $!level } }
      class Fake is Tank { method level { 100 } }
      Fake.new.both
    is: 100 3
  - name: is rw makes the accessor assignable, for that object alone
    source: Type/Attribute#trait is rw
    features: [Attribute.is rw]
    eval: |
      class Tank { has $.level is rw = 3 }
      my $one = Tank.new;
      my $two = Tank.new;
      $one.level = 9;
      $one.level, $two.level
    is: 9 3
  - name: a method named like an attribute replaces its accessor but not its initialization
    source: Language/objects#Methods
    eval: |
      class Tank { method age { $!age ~ ' years' }; has $.age; has $.level; method level { $!level ~ ' litres' } }
      my $tank = Tank.new(level => 3, age => 2); $tank.level, $tank.age
    is: 3 litres 2 years
  - name: an attribute declared without a twigil is private and has both names
    source: Language/objects#Attributes
    eval: |
      class Tank { has $level = 3; method both { $level, $!level } }
      say Tank.new.both;
      Tank.new.level
    stdout: "(3 3)\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a parent and a child have separate storage for one attribute name
    eval: |
      class Tank { has $!level = 3; has $.age = 1; method inner { $!level, $!age } }
      class Vat is Tank { has $!level = 70; has $.age = 2; method outer { $!level, $.age } }
      my $vat = Vat.new;
      $vat.inner, $vat.outer
    is: 3 1 70 2
  - name: a child cannot name the storage of a parent's attribute
    source: Type/X/Attribute/Undeclared
    eval: |
      class Tank { has $.level }
      class Vat is Tank { method peek { $!level } }
    throws: { type: X::Attribute::Undeclared, phase: compile }
  - name: an attribute cannot be declared in a module
    source: Type/X/Attribute/Package
    eval: module Depot { has $.level }
    throws: { type: X::Attribute::Package, phase: compile }
  - name: a native str attribute starts as the empty string
    source: Language/nativetypes#Types with native representation
    eval: |
      class Tank { has str $.label }
      Tank.new.label
    raku: '""'
