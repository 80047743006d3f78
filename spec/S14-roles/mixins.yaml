title: Mixing roles in with does and but
section: S14/Run-time Mixins
source: S14/Run-time Mixins
cases:
  - name: does changes the object itself, for every reference, and no other instance
    eval: |
      class Door { method state { 'open' } }
      role Shut { method state { 'shut' } }
      my $door = Door.new;
      my $alias = $door;
      $door does Shut;
      $alias.state, Door.new.state
    is: shut open
  - name: but mixes into a copy, which keeps the attribute values
    eval: |
      class Door { has $.wood; method state { 'open' } }
      role Shut { method state { 'shut' } }
      my $door = Door.new(wood => 'oak');
      my $copy = $door but Shut;
      $door.state, $copy.state, $copy.wood
    is: open shut oak
  - name: a later mixin hides an earlier one without conflict
    eval: |
      role Red { method paint { 'red' } }
      role Blue { method paint { 'blue over ' ~ callsame } }
      ((1 but Red) but Blue).paint
    is: blue over red
  - name: applying a role again adds another layer
    eval: |
      class Wall { method coats { 0 } }
      role Painted { method coats { 1 + callsame } }
      my $wall = Wall.new;
      $wall does Painted;
      $wall does Painted;
      $wall.coats
    is: 2
  - name: a list of roles is composed as one mixin, so its methods can conflict
    setup: |
      role Red { method paint { 'red' } }
      role Blue { method paint { 'blue' } }
      role Dry { }
      my $wall = 1;
    eval: $wall but (Red, Blue)
    refused:
      unlike: ($wall but (Red, Dry)).^name
      is: Int+{Red,Dry}
      phase: run
  - name: a mixed-in role gets its defaults and its TWEAK, and the class is not built again
    source: roast/S14-roles/mixin-6e.t
    eval: |
      class Door { submethod TWEAK { print 'door ' } }
      role Locked { has $.pins = 5; submethod TWEAK { print $!pins } }
      my $door = Door.new;
      $door does Locked
    stdout: "door 5"
  - name: an argument in parentheses sets the role's only public attribute
    features: [operators.infix:<but>]
    eval: |
      role Unit { has $.unit = 'm' }
      my $length = 12 but Unit('c' ~ 'm');
      $length.unit, $length + 1, (12 but Unit(0)).unit, (12 but Unit<mm>).unit
    is: cm 13 0 mm
  - name: an initializer is refused when the role has two public attributes
    eval: |
      role Unit { has $.unit; has $.scale }
      12 but Unit('cm')
    throws: { type: X::Role::Initialization, phase: run }
  - name: a value on the right overrides the method named after its type
    features: [operators.infix:<but>]
    eval: |
      my $dozen = 12 but 'dozen';
      my $text = 'x';
      $dozen.Str, $dozen + 1, ($text but 7).Int, ($text but 2.5).Rat, ($text but [1, 2]).Array, ($text but Date.new(2020, 1, 2)).Date
    is: dozen 13 7 2.5 1 2 2020-01-02
  - name: a requirement of a mixed-in role is checked against the object
    source: Language/objects#Stubs
    setup: |
      role Measured { method chars { ... }; method size { self.chars } }
      class Door { }
    eval: Door.new but Measured
    refused:
      unlike: ('abc' but Measured).size
      is: 3
      phase: run
  - name: does refuses a type object
    source: Type/X/Does/TypeObject
    eval: |
      class Door { }
      role Shut { }
      my $door = Door;
      $door does Shut
    throws: { type: X::Does::TypeObject, phase: run }
  - name: mixin operators are not associative
    eval: |
      role Red { }
      role Dry { }
      my $wall = 1 but Red but Dry
    throws: { type: X::Syntax::NonAssociative, phase: compile }
