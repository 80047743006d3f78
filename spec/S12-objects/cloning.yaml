title: Cloning
section: S12/Cloning
source: Type/Mu#method clone
features: [Mu.clone]
cases:
  - name: a clone has its own scalar attributes
    forms: member.declared
    with: { body: has $.colour is rw }
    eval: |
      my $old = {{type}}.new(colour => "red"); my $new = $old.clone; my $copied = $new.colour; $new.colour = "blue";
      $copied, $old.colour, $new.colour
    is: red red blue
  - name: named arguments replace public attributes, inherited ones too, in the clone only
    eval: |
      class Toy { has $.price; has $.maker }
      class Kite is Toy { }
      my $old = Kite.new(price => 5, maker => 'Ash');
      my $new = $old.clone(price => 7);
      $old.price, $new.price, $new.maker
    is: 5 7 Ash
  - name: a private attribute is copied and cannot be replaced by an argument
    forms: member.basic
    with: { body: 'has $!knots = 0; method tie { ++$!knots }' }
    eval: 'my $old = {{obj}}; $old.tie; $old.clone(knots => 50).tie, $old.tie'
    is: 2 2
  - name: a clone shares its array and hash attributes with the original
    forms: member.basic
    with: { body: 'has @.bows = (1, 2); has %.parts = tail => 1' }
    eval: 'my $old = {{obj}}; my $new = $old.clone; $new.bows.push(3); $new.parts<tail> = 4; $old.bows.elems, $old.parts<tail>, $old === $new'
    is: 3 4 False
  - name: a custom clone can copy an array attribute by passing it on
    eval: |
      class Kite { has @.bows; method clone { nextwith(bows => @!bows.clone) } }
      my $old = Kite.new(bows => (1, 2));
      my $new = $old.clone;
      $new.bows.push(3);
      $old.bows.elems, $new.bows.elems
    is: 2 3
  - name: cloning does not run TWEAK again
    eval: |
      class Kite { has $.cord; submethod TWEAK { $!cord *= 2 } }
      my $old = Kite.new(cord => 10); my $new = $old.clone; $new.cord, $old === $new
    is: 20 False
  - name: a type object can be cloned, but not with attribute values
    setup: class Kite { has $.cord }
    eval: Kite.clone(cord => 1)
    refused: { unlike: Kite.clone.raku, is: Kite, phase: run }
