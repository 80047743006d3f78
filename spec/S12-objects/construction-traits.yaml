title: Required and built attributes
section: S12/Construction and Initialization
source: Type/Attribute#trait is required
cases:
  - name: an attribute that is required must be given to new
    features: [Attribute.is required]
    setup: class Pass { has $.owner is required }
    forms: made
    with: { class: Pass, args: other => 1 }
    eval: |
      say Pass.new(owner => 'Ida').owner;
      {{made}}
    stdout: "Ida\n"
    throws: { type: X::Attribute::Required, phase: run }
  - name: the exception for a missing required attribute carries its name
    id: the-exception-for-a-missing-required-attribute-carries-its-name-and-the-reason
    source: Type/X/Attribute/Required
    features: [X::Attribute::Required.name]
    eval: |
      class Pass { has $.owner is required }
      try Pass.new; $!.name
    is: $!owner
  - name: the exception for a missing required attribute carries the reason
    source: Type/X/Attribute/Required
    features: [X::Attribute::Required.why]
    eval: |
      class Pass { has $.owner is required("gates check it") }
      try Pass.new; $!.why
    is: gates check it
  - name: an undefined argument satisfies is required
    basis: observed
    features: [Attribute.is required]
    eval: |
      class Pass { has $.owner is required }
      print Pass.new(owner => Str).owner.^name; Pass.new
    stdout: "Str"
    throws: { type: X::Attribute::Required, phase: run }
  - name: BUILD can satisfy is required without any argument
    source: roast/S12-class/attributes-required.t
    features: [Attribute.is required]
    eval: |
      class Pass { has $.owner is required; submethod BUILD(:$guest) { $!owner = 'guest' if $guest } }
      say Pass.new(guest => True).owner;
      Pass.new
    stdout: "guest\n"
    throws: { type: X::Attribute::Required, phase: run }
  - name: TWEAK comes too late to satisfy is required
    basis: observed
    eval: |
      class Pass { has $.owner is required; submethod TWEAK { $!owner = 'guest' } }
      say Pass.new(owner => 'Ida').owner;
      Pass.new
    stdout: "guest\n"
    throws: { type: X::Attribute::Required, phase: run }
  - name: is required lets a definite type go without a default, and the type is still checked
    features: [Attribute.is required]
    eval: |
      class Pass { has Int:D $.zone is required }
      say Pass.new(zone => 2).zone;
      Pass.new(zone => Int)
    stdout: "2\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: is built lets new set a private attribute, which keeps its default otherwise
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    forms: member.declared
    with: { body: 'has $!sides is built = 6; method top { $!sides }' }
    eval: '{{type}}.new(sides => 20).top, {{obj}}.top'
    is: 20 6
  - name: is built makes no accessor
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    eval: |
      class Die { has $!sides is built; method top { $!sides } }
      my $die = Die.new(sides => 20);
      say $die.top;
      $die.sides
    stdout: "20\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: is built(False) keeps new from setting a public attribute
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    setup: class Die { has $.rolls is built(False) = 0 }
    forms: made.basic
    with: { class: Die, args: rolls => 50 }
    eval: '{{made}}.rolls'
    is: 0
  - name: is built(:bind) binds a scalar argument in place of copying it
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    eval: |
      class Tray { has $.bound is built(:bind); has $.copied }
      my $dice = 2;
      my $tray = Tray.new(bound => $dice, copied => $dice);
      $dice = 3;
      $tray.bound, $tray.copied
    is: 3 2
  - name: is built(:bind) binds an array argument in place of copying its elements
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    eval: |
      class Tray { has @.bound is built(:bind); has @.copied }
      my @dice = 1, 2;
      my $tray = Tray.new(bound => @dice, copied => @dice);
      @dice.push(3);
      $tray.bound.elems, $tray.copied.elems
    is: 3 2
