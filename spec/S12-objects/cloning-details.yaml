title: What a clone shares and replaces
section: S12/Cloning
source: Type/Mu#method clone
features: [Mu.clone]
cases:
  - name: a clone is another object of the same type, with the same values
    forms: member
    with: { body: 'has $.n is rw = 1; has $!hidden = 2; method hidden { $!hidden++ }' }
    eval: |
      my $old = {{obj}}; $old.n = 5; $old.hidden; my $new = $old.clone;
      $new === $old, $new.WHAT === $old.WHAT, $new.n, $new.hidden, $old.hidden
    is: False True 5 3 3
    except:
      grammar: a grammar inherits the clone of Match
  - name: an array or hash given to clone becomes the clone's own container
    source: roast/S12-attributes/clone.t
    forms: member.basic
    with: { body: 'has @.a = (1, 2); has %.h = k => 1' }
    eval: 'my $old = {{obj}}; my $new = $old.clone(a => [3], h => { k => 4 }); $new.a.push(5); $old.a, $old.h, $new.a, $new.h'
    raku: ([1, 2], {:k(1)}, [3, 5], {:k(4)})
  - name: clone can replace a value with a false or undefined one
    each:
      - { value: 0 }
      - { value: '""' }
      - { value: Any }
    eval: |
      class Kite { has $.v = 5 }
      Kite.new.clone(v => {{value}}).v
    raku: '{{value}}'
  - name: clone checks a replacement against the attribute's type
    eval: |
      class Kite { has Int $.cord }
      print Kite.new.clone(cord => 1).cord; Kite.new.clone(cord => "x")
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a clone's attributes keep their types and their defaults for Nil
    eval: |
      class Kite { has Int $.cord is rw is default(3) = 1 }
      my $new = Kite.new.clone; $new.cord = Nil; print $new.cord; $new.cord = "x"
    stdout: "3"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: clone ignores an argument that names no attribute
    eval: |
      class Kite { has $.cord = 1 }
      Kite.new.clone(tail => 2, cord => 3).raku
    is: Kite.new(cord => 3)
  - name: clone evaluates no default again and calls neither new nor BUILD
    eval: |
      class Kite { has $.n = print("default "); method new { print "new "; self.bless }; submethod BUILD { print "build " } }
      my $old = Kite.new; print "|"; my $new = $old.clone; $new === $old, $new.n
    stdout: "new build default |"
    is: False True
  - name: a required attribute need not be given to clone
    eval: |
      class Pass { has $.owner is required; has $.zone }
      my $new = Pass.new(owner => "Ida").clone(zone => 2); $new.owner, $new.zone
    is: Ida 2
  - name: a clone holds the same objects as the original
    eval: |
      class Reel { has $.turns is rw = 1 }
      class Kite { has $.reel = Reel.new }
      my $old = Kite.new; my $new = $old.clone; $new.reel.turns = 2; $old.reel.turns, $old.reel === $new.reel, $old === $new
    is: 2 True False
  - name: a clone has its own native attributes
    eval: |
      class Kite { has int $.n is rw = 1; has str $.s is rw = "a" }
      my $old = Kite.new; my $new = $old.clone; $new.n++; $new.s ~= "b"; "$old.n() $old.s() $new.n() $new.s()"
    is: 1 a 2 ab
  - name: a clone has its own code attribute
    eval: |
      class Kite { has &.step is rw = { 1 } }
      my $old = Kite.new; my $new = $old.clone; $new.step = { 2 }; $old.step.(), $new.step.()
    is: 1 2
  - name: a closure in a clone's attribute still refers to the original
    eval: |
      class Kite { has $.n; has $.peek = { $!n } }
      my $new = Kite.new(n => 1).clone(n => 2); $new.n, $new.peek.()
    is: 2 1
  - name: a clone of self has what the method has just written
    eval: |
      class Cell { has $.n = 1; has $.uses = 0; method plus($k) { $!uses++; self.clone(n => $!n + $k) } }
      my $old = Cell.new; my $new = $old.plus(2).plus(3); $new.n, $new.uses, $old.n, $old.uses
    is: 6 2 1 1
  - name: a custom clone can pass on the caller's replacements, and is inherited
    eval: |
      class Kite { has @.bows; has $.hue; method clone { callwith(bows => @!bows.clone, |%_) } }
      class Box is Kite { }
      my $old = Box.new(bows => 1, hue => "red"); my $new = $old.clone(hue => "blue"); $new.bows.push(2);
      $new.^name, $new.hue, $old.bows.elems
    is: Box blue 1
  - name: a custom clone can finish the copy through a private method
    eval: |
      class Kite { has @!log = 1; method !part { @!log := @!log.clone; self }; method clone { callsame()!part }; method add { @!log.push(0).elems } }
      my $old = Kite.new; $old.clone.add, $old.add
    is: 2 2
  - name: a clone of a value is equal to it
    each:
      - { value: 42 }
      - { value: '"ab"' }
      - { value: 1.5 }
      - { value: 2e0 }
      - { value: Bool::True }
      - { value: '<0+1i>' }
      - { value: 1..2 }
      - { value: v1.2 }
      - { value: Order::Less }
    eval: '({{value}}).clone'
    raku: '{{value}}'
