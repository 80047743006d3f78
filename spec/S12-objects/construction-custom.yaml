title: Custom constructors and bless
section: S12/Semantics of bless
source: Language/objects#Object construction
cases:
  - name: a custom new turns positional arguments into named ones for bless
    source: Type/Mu#method bless
    features: [Mu.bless]
    forms: member
    with: { body: 'has $.a; has $.b; method new($a, $b) { self.bless(:$a, :$b) }' }
    eval: 'my $span = {{type}}.new(2, 9); $span.a, $span.b'
    is: 2 9
  - name: the old form of bless with a leading star is refused
    source: Type/Mu#method bless
    features: [Mu.bless]
    setup: class Span { has $.from }
    eval: Span.bless(*, from => 2)
    refused: { unlike: Span.bless(from => 2).from, is: 2, phase: run }
  - name: bless with a flattened hash keeps the defaults of what is absent
    source: Type/Mu#method bless
    features: [Mu.bless]
    eval: |
      class Cup { has $.size = 'small'; has $.drink = 'tea'; method new(*%attrs) { self.bless(|%attrs) } }
      my $cup = Cup.new(drink => 'milk');
      $cup.size, $cup.drink
    is: small milk
  - name: passing an omitted optional parameter on to bless defeats the default
    features: [Mu.bless]
    eval: |
      class Cup { has $.size = 'small'; method new(:$size) { self.bless(:$size) } }
      Cup.bless.size, Cup.new.size.^name
    is: small Any
  - name: bless makes an object of its invocant's class, so a constructor can be inherited
    source: Type/Mu#method bless
    features: [Mu.bless]
    eval: |
      class Span { has $.from; method at($n) { self.bless(from => $n) } }
      class Gap is Span { has $.wide = 'yes' }
      my $gap = Gap.at(2);
      $gap.^name, $gap.from, $gap.wide
    is: Gap 2 yes
  - name: bless runs BUILD and TWEAK but never new
    features: [Mu.bless]
    eval: |
      class Cup {
          method new { print 'new '; self.bless }
          submethod BUILD { print 'build ' }
          submethod TWEAK { print 'tweak' }
      }
      Cup.bless
    stdout: "build tweak"
  - name: CREATE allocates an object and runs neither defaults nor BUILD
    source: Type/Mu#method CREATE
    features: [Mu.CREATE]
    eval: |
      class Cup { has $.size = 'small'; has $.drink; submethod BUILD { $!drink = 'tea' } }
      my $cup = Cup.CREATE;
      $cup.defined, $cup.size.defined, $cup.drink.defined, Cup.new.size, Cup.new.drink
    is: True False False small tea
  - name: a new that is not multi hides the default constructor
    section: S12/Construction and Initialization
    source: Type/Mu#method new
    setup: class Span { has $.from; method new($a) { self.bless(from => $a) } }
    eval: Span.new(from => 2)
    refused: { unlike: Span.new(2).from, is: 2, phase: run }
  - name: multi constructors stand beside the default one
    section: S12/Construction and Initialization
    source: Type/Mu#method bless
    features: [Mu.new]
    eval: |
      class Span {
          has $.size;
          multi method new(Int $n) { self.bless(size => $n) }
          multi method new(Str $s) { self.bless(size => $s.chars) }
      }
      Span.new(7).size, Span.new('abc').size, Span.new(size => 1).size
    is: 7 3 1
  - name: positionals that no multi constructor takes reach the default one and are refused
    section: S12/Construction and Initialization
    source: Type/X/Constructor/Positional
    features: [Mu.new]
    eval: |
      class Span { has $.size; multi method new(Int $n) { self.bless(size => $n) } }
      Span.new(1, 2)
    throws: { type: X::Constructor::Positional, phase: run }
  - name: a custom new can hand over to the default one with nextwith
    section: S12/Construction and Initialization
    source: roast/S12-construction/new.t
    features: [Mu.new]
    eval: |
      class Span { has $.from; method new($a) { nextwith(from => $a + 1) } }
      Span.new(2).from
    is: 3
  - name: a custom new can call the default one by its qualified name
    section: S12/Construction and Initialization
    source: roast/S12-construction/new.t
    features: [Mu.new]
    eval: |
      class Span { has $.from; method new($a) { self.Mu::new(from => $a + 1) } }
      Span.new(2).from
    is: 3
  - name: an outer object that passes on only what it was given leaves an inner one's defaults alone
    section: S12/Construction and Initialization
    eval: |
      class Motor { has $.power = 90; has $.fuel = 'petrol' }
      class Car { has $.power; has $.motor; method new(:$power, *%spec) { self.bless(:$power, motor => Motor.new(|%spec)) } }
      my $car = Car.new(power => 200, fuel => 'diesel');
      $car.power, $car.motor.power, $car.motor.fuel
    is: 200 90 diesel
  - name: the arguments of an outer object do not reach an inner one made by a default
    section: S12/Construction and Initialization
    eval: |
      class Motor { has $.power = 90 }
      class Car { has $.power; has $.motor = Motor.new }
      my $car = Car.new(power => 200);
      $car.power, $car.motor.power
    is: 200 90
