title: Declaring classes
section: S12/Classes
source: S12/Classes
cases:
  - name: a stub lets two classes refer to each other
    source: roast/S12-class/stubs.t
    eval: |
      class Key { ... }
      class Door { has Key $.key }
      class Key { has Door $.door }
      Key.new(door => Door.new(key => Key.new)).door.key.^name
    is: Key
  - name: a stubbed class must be defined later
    source: Type/X/Package/Stubbed
    eval: class Key { ... }; module Box { my class Key { } }
    throws: { type: X::Package::Stubbed, phase: compile }
  - name: a class cannot be defined twice
    section: S12/Open vs Closed Classes
    source: S12/Open vs Closed Classes
    eval: |
      class Lamp { }
      class Lamp { }
    throws: { type: X::Redeclaration, phase: compile }
  - name: a constant in a class is visible to its methods and, qualified, from outside
    source: Language/terms#Constants
    eval: |
      class Week { constant DAYS = 7; method hours { DAYS * 24 } }
      (Week.hours, Week::DAYS)
    is: 168 7
  - name: a constant in a class is not a method
    source: Language/terms#Constants
    eval: |
      class Week { constant DAYS = 7 }
      say Week::DAYS;
      Week.DAYS
    stdout: "7\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a my constant in a class is hidden from outside
    source: Language/terms#Constants
    setup: class Week { my constant DAYS = 7; constant HOURS = 168; method days { DAYS } }
    eval: Week.days, Week::<HOURS>, (Week::<DAYS>:exists)
    is: 7 168 False
  - name: is rw on a class makes its accessors writable
    section: S12/Class traits
    source: Language/typesystem#trait is rw
    eval: |
      class Dial is rw { has $.level }
      my $dial = Dial.new(level => 1);
      $dial.level = 5;
      $dial.level
    is: 5
  - name: is readonly on an attribute overrides is rw on its class
    section: S12/Class traits
    source: Type/Attribute#trait is readonly
    features: [Attribute.is readonly]
    eval: |
      class Dial is rw { has $.level; has $.limit is readonly }
      my $dial = Dial.new(level => 1, limit => 9);
      say $dial.level = 5;
      $dial.limit = 5
    stdout: "5\n"
    throws: { type: X::Assignment::RO, phase: run }
  - name: is with a name that is neither a trait nor a class is refused
    section: S12/Class traits
    source: roast/S12-class/inheritance.t
    eval: class Dial is shiny { }
    throws: { type: X::Inheritance::UnknownParent, phase: compile }
  - name: a built-in class is not final
    section: S12/Closed classes
    source: S12/Closed classes
    eval: |
      class Span is Range { method wide { self.max - self.min } }
      Span.new(2, 8).wide
    is: 6
  - name: a class stays open to new methods after its instances exist
    section: S12/Closed classes
    source: S12/Closed classes
    eval: |
      class Lamp { }
      my $lamp = Lamp.new;
      Lamp.^add_method("glow", method { "warm" });
      Lamp.^compose;
      $lamp.glow
    is: warm
  - name: a class cannot declare itself closed
    section: S12/Closed classes
    source: S12/Closed classes
    setup: class Base { }; class Fine is Base { }
    eval: class Vault is closed { }
    throws: { type: X::Inheritance::UnknownParent, phase: compile }
  - name: a my class shadows an outer class only within its block
    section: S12/Private classes
    source: roast/S12-class/lexical.t
    eval: |
      my class Lamp { method where { "outer" } }
      my $inner = do { my class Lamp { method where { "inner" } }; Lamp.where };
      ($inner, Lamp.where)
    is: inner outer
  - name: an instance of a my class outlives the scope of the name
    section: S12/Private classes
    source: S12/Private classes
    eval: |
      sub make-lamp { my class Lamp { method glow { "warm" } }; Lamp.new }
      make-lamp().glow
    is: warm
  - name: the name of a my class is unknown outside its block
    section: S12/Private classes
    source: roast/S12-class/lexical.t
    setup: '{ my class Lamp { }; Lamp.new }'
    eval: |
      { my class Bulb { } }
      Bulb.new
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a class is composed at compile time, even in code that never runs
    section: S12/Class composition
    source: S12/Class composition
    eval: |
      if False { class Lamp { method glow { "warm" } } }
      Lamp.glow
    is: warm
  - name: a class declaration that is reached twice gives one type
    section: S12/Class composition
    source: S12/Class composition
    eval: |
      sub lamp { my class Lamp { } }
      sub other { my class Lamp { } }
      (lamp() === lamp(), lamp() === other())
    is: True False
  - name: a parent must be composed before its child, so a stub will not do
    section: S12/Class composition
    source: Type/X/Inheritance/NotComposed
    eval: |
      class Base { ... }
      class Derived { also is Base }
      class Base { }
    throws: { type: X::Inheritance::NotComposed, phase: compile }
  - name: a class without a name is a value that can make instances
    section: S12/Anonymous class declaration
    source: roast/S12-class/anonymous.t
    eval: |
      my $class = class { has $.size };
      $class.new(size => 3).size
    is: 3
  - name: a double colon stands for the missing name before a trait
    section: S12/Anonymous class declaration
    source: S12/Anonymous class declaration
    eval: |
      class Base { method m { "inherited" } }; role Extra { method r { "composed" } }
      my $class = class :: is Base does Extra { };
      $class.new.m, $class.new.r, $class ~~ Base, $class ~~ Extra
    is: inherited composed True True
  - name: an anon class knows its name but does not install it
    section: S12/Anonymous class declaration
    source: Language/variables#The anon declarator
    eval: |
      class Lamp { method m { "installed" } }
      my $class = anon class Lamp { method m { "anon" } };
      ($class.^name, $class.m, Lamp.m)
    is: Lamp anon installed
  - name: the name of an anon class cannot be used as a type
    section: S12/Anonymous class declaration
    source: Language/variables#The anon declarator
    setup: my $fine = anon class Lamp { }; $fine.new;
    eval: |
      my $class = anon class Bulb { };
      Bulb.new
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: augment adds a method to the values of a built-in class and keeps the old ones
    section: S12/Open vs Closed Classes
    source: Language/typesystem#Augmenting a class
    eval: |
      use MONKEY-TYPING;
      augment class Int { method tripled { self * 3 } }
      14.tripled, 14.succ
    is: 42 15
  - name: augment is refused without the pragma that allows it
    section: S12/Open vs Closed Classes
    source: Type/X/Syntax/Augment/WithoutMonkeyTyping
    eval: |
      class Lamp { }
      augment class Lamp { method off { } }
    throws: { type: X::Syntax::Augment::WithoutMonkeyTyping, phase: compile }
