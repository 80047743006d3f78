title: Attribute defaults and class attributes
section: S12/Attribute default values
source: S12/Attribute default values
cases:
  - name: a default is evaluated anew for each object that lacks the argument
    setup: my $next = 0;
    forms: member.declared
    with: { body: has $.number = ++$next }
    eval: '{{obj}}.number, {{type}}.new(number => 50).number, {{obj}}.number'
    is: 1 50 2
  - name: an array default is not shared between objects
    forms: member.basic
    with: { body: 'has @.items = ("egg", "ham")' }
    eval: 'my $one = {{obj}}; $one.items.push("jam"); $one.items.elems, {{obj}}.items.elems'
    is: 3 2
  - name: a default can use an attribute declared before it
    source: roast/S12-attributes/instance.t
    forms: member.declared
    with: { body: has $.wide = 2; has $.high = $!wide * 3 }
    eval: '{{obj}}.high, {{type}}.new(wide => 5).high'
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
    source: roast/S12-attributes/smiley.t
    eval: class Frame { has Int:D $.wide }
    throws: { type: X::Syntax::Variable::MissingInitializer, phase: compile }
  - name: Nil resets an attribute to its is default value and not to its initializer
    source: Type/Attribute#trait is default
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
    source: S12/Class attributes
    eval: |
      class Bell { my $.rings = 0; method ring { $.rings++ } }
      class Gong is Bell { }
      Bell.new.ring;
      Gong.new.ring;
      Bell.rings, Bell.new.rings, Gong.rings
    is: 2 2 2
  - name: a class attribute can be an array declared with our
    id: a-class-attribute-can-be-declared-with-our-and-with-any-sigil
    section: S12/Class attributes
    source: S12/Class attributes
    eval: |
      class Bell { our @.notes = ('do', 're') }
      Bell.notes[1]
    is: re
  - name: new does not set a class attribute
    section: S12/Class attributes
    source: roast/S12-attributes/class.t
    eval: |
      class Bell { my $.pitch = 440; has $.size }
      my $bell = Bell.new(pitch => 220, size => 3); $bell.pitch, $bell.size
    is: 440 3
  - name: a class variable without the dot gets no accessor
    section: S12/Class attributes
    source: Language/classtut#Class variables
    eval: |
      class Bell { my $.pitch = 440; my $weight = 9 }
      say Bell.pitch;
      Bell.weight
    stdout: "440\n"
    throws: { type: X::Method::NotFound, phase: run }
