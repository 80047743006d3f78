title: Attribute defaults and class attributes
section: S12/Attribute default values
cases:
  - name: a default is evaluated anew for each object that lacks the argument
    eval: |
      my $next = 0;
      class Ticket { has $.number = ++$next }
      Ticket.new.number, Ticket.new(number => 50).number, Ticket.new.number
    is: 1 50 2
  - name: an array default is not shared between objects
    eval: |
      class Basket { has @.items = ('egg', 'ham') }
      my $one = Basket.new;
      $one.items.push('jam');
      $one.items.elems, Basket.new.items.elems
    is: 3 2
  - name: a default can use an attribute declared before it
    eval: |
      class Frame { has $.wide = 2; has $.high = $!wide * 3 }
      Frame.new.high, Frame.new(wide => 5).high
    is: 6 15
  - name: a default can call methods on self, with the parent's attributes already set
    eval: |
      class Frame { has $.wide }
      class Square is Frame { has $.high = self.wide }
      Square.new(wide => 5).high
    is: 5
  - name: a default cannot use the dot form of an attribute
    eval: class Frame { has $.wide; has $.high = $.wide }
    throws: { type: X::Syntax::VirtualCall, phase: compile }
  - name: an attribute of a definite type needs a default
    eval: class Frame { has Int:D $.wide }
    throws: { type: X::Syntax::Variable::MissingInitializer, phase: compile }
  - name: Nil resets an attribute to its is default value and not to its initializer
    features: [Attribute.is default]
    eval: |
      class Frame { has $.wide is rw is default(1) = 8 }
      my $frame = Frame.new;
      my $before = $frame.wide;
      $frame.wide = Nil;
      $before, $frame.wide
    is: 8 1
  - name: a class attribute is shared by the type, its instances and its subclasses
    section: S12/Class attributes
    eval: |
      class Bell { my $.rings = 0; method ring { $.rings++ } }
      class Gong is Bell { }
      Bell.new.ring;
      Gong.new.ring;
      Bell.rings, Bell.new.rings, Gong.rings
    is: 2 2 2
  - name: a class attribute can be declared with our, and with any sigil
    section: S12/Class attributes
    eval: |
      class Bell { our @.notes = ('do', 're') }
      Bell.notes[1]
    is: re
  - name: new does not set a class attribute
    section: S12/Class attributes
    eval: |
      class Bell { my $.pitch = 440 }
      Bell.new(pitch => 220).pitch
    is: 440
  - name: a class variable without the dot gets no accessor
    section: S12/Class attributes
    eval: |
      class Bell { my $.pitch = 440; my $weight = 9 }
      say Bell.pitch;
      Bell.weight
    stdout: "440\n"
    throws: { type: X::Method::NotFound, phase: run }
