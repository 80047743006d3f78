title: Where .raku and EVAL lose or refuse an object
section: S02/The .perl method
source: Type/Mu#method raku
cases:
  - name: a custom positional new cannot read back the named arguments that .raku writes
    # rakudo/rakudo#2448
    basis: observed
    setup: class Spot { has $.x; has $.y; method new($x, $y) { self.bless(x => $x, y => $y) } }
    roundtrip: Spot.new(42, 66)
    outcome: throws
    raku: Spot.new(x => 42, y => 66)
  - name: a custom new whose positionals are optional silently drops the values
    basis: observed
    setup: class Spot { has $.x; method new($x = 0) { self.bless(x => $x) } }
    roundtrip: Spot.new(42)
    outcome: differs
    then:
      - { eval: '$obj.x, $copy.x', is: 42 0 }
  - name: a TWEAK that changes a value changes it again in the copy
    basis: observed
    setup: class Bill { has $.total; submethod TWEAK { $!total += 5 } }
    forms: made.basic
    with: { class: Bill, args: total => 20 }
    roundtrip: '{{made}}'
    outcome: differs
    then:
      - { eval: '$obj.total, $copy.total', is: 25 30 }
  - name: private state is not written, so the copy starts from the default
    basis: observed
    forms: member.declared
    with: { body: 'has $!count = 0; method bump { $!count++; self }; method count { $!count }' }
    roundtrip: '{{obj}}.bump'
    outcome: differs
    then:
      - { eval: '$obj.count, $copy.count', is: 1 0 }
  - name: eqv and gist do not see the private state that a copy has lost
    basis: observed
    setup: class Tally { has $.label; has $!count = 0; method bump { $!count++; self } }
    roundtrip: Tally.new(label => 'cars').bump
    outcome: differs
    then:
      - { eval: $obj eqv $copy, is: True }
      - { eval: $obj.gist, is: Tally.new(label => "cars") }
  - name: a required private attribute set by BUILD makes reading back throw
    basis: observed
    setup: class Vault { has $!code is required; submethod BUILD(:$code) { $!code = $code if $code } }
    roundtrip: Vault.new(code => 71)
    outcome: throws
    throws: X::Attribute::Required
  - name: a BUILD that spreads one argument over several attributes ignores them when read back
    basis: observed
    setup: class Size { has $.wide; has $.high; submethod BUILD(:$side = 1) { $!wide = $side; $!high = $side } }
    roundtrip: Size.new(side => 8)
    outcome: differs
    raku: Size.new(wide => 8, high => 8)
    then:
      - { eval: '$copy.wide, $copy.high, $copy eqv $obj', is: 1 1 False }
  - name: a BUILD that checks a range refuses the copy of an object that has since left it
    basis: observed
    setup: class Dial { has $.at; submethod BUILD(:$!at) { die 'off the dial' if $!at > 10 }; method turn { $!at++; self } }
    roundtrip: Dial.new(at => 10).turn
    outcome: throws
    throws: { type: X::AdHoc, message: off the dial }
    then:
      - { eval: $obj.at, is: 11 }
  - name: a public attribute that is not built goes back to its default
    basis: observed
    setup: class Tally { has $.count is built(False) = 0; method bump { $!count++; self } }
    roundtrip: Tally.new.bump
    outcome: differs
    then:
      - { eval: '$obj.count, $copy.count', is: 1 0 }
  - name: .raku writes the storage and not what an overriding accessor returns
    basis: observed
    setup: class Bill { has $.total; method total { $!total + 5 } }
    roundtrip: Bill.new(total => 20)
    raku: Bill.new(total => 20)
    then:
      - { eval: $copy.total, is: 25 }
  - name: one object held twice is read back as two
    basis: observed
    setup: |
      class Peg { }
      class Rack { has $.left; has $.right }
      my $peg = Peg.new;
    roundtrip: Rack.new(left => $peg, right => $peg)
    then:
      - { eval: '$obj.left === $obj.right, $copy.left === $copy.right', is: True False }
  - name: an object with a role mixed in is written under a name that cannot be read back
    basis: observed
    setup: |
      class Peg { }
      role Bent { }
    roundtrip: Peg.new but Bent
    outcome: throws
    raku: Peg+{Bent}.new
  - name: .raku of an object that holds itself comes to an end
    source: roast/S02-names-vars/perl.t
    features: [Mu.raku]
    eval: |
      class Link { has $.next is rw; has $.label }
      my $link = Link.new(label => 'loop');
      $link.next = $link;
      $link.raku
    is: { contains: loop }
  - name: a handled Failure reads back as a handled Failure
    source: roast/S04-exceptions/fail.t
    features: [Failure.handled]
    setup: |
      my $failure = Failure.new;
      $failure.so;
    roundtrip: $failure
    then:
      - { eval: $copy.handled, is: True }
  - name: a Failure's message is written but lost in reading back
    basis: observed
    setup: |
      my $failure = Failure.new('flat tyre');
      $failure.so;
    roundtrip: $failure
    outcome: differs
    raku: { contains: flat tyre }
    then:
      - { eval: $copy.exception.message, is: Failed }
  - name: perl is the old name of raku and reads back the same way
    source: Type/Mu#method perl
    features: [Mu.perl]
    eval: |
      class Spot { has $.x }
      Spot.new(x => 42).perl.EVAL.x
    is: 42
