title: Ways to declare an attribute
section: S12/Attributes
source: Language/objects#Attributes
cases:
  - name: objects do not share the containers of their attributes
    source: S12/Attributes
    forms: member
    with: { body: has @.a; has %.h }
    eval: 'my ($one, $two) = {{obj}}, {{obj}}; $one.a.push(1); $one.h<k> = 2; $two.a, $two.h, $one.a'
    raku: ([], {}, [1])
  - name: one has can declare a list of attributes of any sigil and privacy
    source: roast/S12-class/attributes.t
    features: [variables.has]
    forms: member.declared
    with: { body: 'has ($.a, @.b, $!c); method c { $!c }' }
    eval: 'my $o = {{type}}.new(a => 1, b => (2, 3), c => 4); $o.a, $o.b, $o.c'
    raku: (1, [2, 3], Any)
  - name: a trait after a list of attributes applies to each
    source: roast/S12-attributes/instance.t
    eval: |
      class Spot { has ($.x, $.y) is rw }
      my $o = Spot.new; $o.x = 1; $o.y = 2; $o.x, $o.y
    is: 1 2
  - name: a type before a list of attributes applies to each
    source: Language/variables#Declaring a list of variables
    eval: |
      class Spot { has Int ($.x, $.y) }
      Spot.new.x, Spot.new.y
    raku: (Int, Int)
  - name: a code attribute is called by its private name, and its accessor only returns it
    source: roast/S12-attributes/instance.t
    forms: member.basic
    with: { body: 'has &.step = * + 1; method go($n) { &!step($n) }' }
    eval: 'my $o = {{obj}}; $o.go(1), $o.step()(5)'
    is: 2 6
  - name: a code attribute can be called as a method of the object
    source: roast/S12-attributes/instance.t
    eval: |
      class Job { has $.n = 4; has &!step = method ($k) { self.n * $k }; method go { self.&!step(3) } }
      Job.new.go
    is: 12
  - name: an attribute's name can be any identifier
    source: Language/syntax#Ordinary identifiers
    each:
      - { name: top-speed }
      - { name: isn't }
      - { name: größe }
      - { name: _x1 }
      - { name: if }
    eval: |
      class Car { has $.{{name}} is rw }
      my $car = Car.new({{name}} => 1); $car.{{name}} += 2; $car.{{name}}
    is: 3
  - name: an accessor overrides the built-in method of its name
    source: S12/Attributes
    each:
      - { name: elems }
      - { name: keys }
      - { name: list }
      - { name: first }
      - { name: Str }
      - { name: numerator }
      - { name: push }
      - { name: WHY }
      - { name: bytes }
      - { name: codes }
      - { name: lines }
      - { name: words }
      - { name: values }
      - { name: pairs }
      - { name: end }
      - { name: min }
      - { name: max }
      - { name: sum }
      - { name: sign }
      - { name: path }
      - { name: status }
      - { name: result }
      - { name: signature }
      - { name: hash }
      - { name: tail }
      - { name: cache }
      - { name: encode }
      - { name: base }
      - { name: ord }
      - { name: log }
    eval: |
      class Record { has $.{{name}} }
      my $record = Record.new({{name}} => "mine"); $record.{{name}}
    is: mine
  - name: an accessor overrides a method of the parent
    source: S12/Attributes
    eval: |
      class Base { method size { "method" } }
      class Derived is Base { has $.size = "attribute" }
      Derived.new.size
    is: attribute
  - name: an accessor takes no positional argument
    source: S12/Attributes
    setup: class Cell { has $.n is rw = 1 }
    eval: Cell.new.n(2)
    refused: { unlike: Cell.new.n(), is: 1, phase: run }
  - name: an accessor needs an instance
    source: roast/S12-attributes/instance.t
    setup: class Cell { has $.n = 1 }
    eval: Cell.n
    refused: { unlike: Cell.new.n, is: 1, phase: run }
  - name: private attributes that differ only in sigil are separate
    eval: |
      class Cell { has $!v = 1; has @!v = (2, 3); has %!v = k => 4; method all { $!v, @!v[1], %!v<k> } }
      Cell.new.all
    is: 1 3 4
  - name: two attributes cannot share an accessor name
    source: roast/S12-attributes/instance.t
    eval: my class Bad { has $.v; has @.v }
    refused: { unlike: 'my class Good { has $.v = 1; has @!v }; Good.new.v', is: 1, phase: compile }
  - name: one attribute cannot be declared twice
    source: S12/Attributes
    eval: my class Bad { has $!v; has $!v }
    refused: { unlike: 'my class Good { has $!v; has $!w }; Good.^attributes.elems', is: 2, phase: compile }
  - name: an attribute declared in an inner block belongs to the class
    source: roast/S12-attributes/instance.t
    eval: |
      class Cell { if False { has $.n } }
      Cell.new(n => 3).n
    is: 3
  - name: an undeclared attribute is refused whatever its sigil or use
    source: Type/X/Attribute/Undeclared
    each:
      - { use: $!gone }
      - { use: '@!gone.push(1)' }
      - { use: '%!gone<k> = 1' }
      - { use: '"$!gone"' }
      - { use: '@!n' }
    eval: 'class Cell { has $!n; method m { {{use}} } }'
    throws: { type: X::Attribute::Undeclared, phase: compile }
  - name: an inner class cannot name the attributes of the class around it
    source: Type/X/Attribute/Undeclared
    eval: class Outer { has $!n; class Inner { method m { $!n } } }
    throws: { type: X::Attribute::Undeclared, phase: compile }
  - name: an attribute cannot be used where there is no self
    source: Type/X/Syntax/NoSelf
    each:
      - { use: 'sub peek { $!n }' }
      - { use: 'sub peek { $.n }' }
      - { use: my $copy = $!n }
    eval: 'class Cell { has $.n; {{use}} }'
    throws: { type: X::Syntax::NoSelf, phase: compile }
  - name: the traits of an attribute can come in any order
    source: Type/Attribute#Traits
    each:
      - { traits: is rw is required handles <uc> }
      - { traits: handles <uc> is required is rw }
    eval: |
      class Label { has Str $.text {{traits}} }
      my $label = Label.new(text => "a"); $label.text ~= "b"; print $label.uc; Label.new
    stdout: "AB"
    throws: { type: X::Attribute::Required, phase: run }
  - name: is rw on a class covers neither inherited attributes nor those of a child
    section: S12/Class traits
    source: Language/typesystem#trait is rw
    features: [typesystem.is rw]
    each:
      - { name: up }
      - { name: down }
    setup: |
      class Base { has $.up }
      class Open is Base is rw { has $.own }
      class Derived is Open { has $.down }
    eval: 'my $o = Derived.new; print $o.own = 1; $o.{{name}} = 2'
    stdout: "1"
    throws: { type: X::Assignment::RO, phase: run }
  - name: a scalar attribute holds a list as one item, which its read-only accessor unwraps
    source: Language/objects#self
    forms: member.basic
    with: { body: 'has $.v = (1, 2, 3); method counts { my @private = $!v; my @dotted = $.v; my @called = self.v; +@private, +@dotted, +@called }' }
    eval: '{{obj}}.counts'
    is: 1 1 3
  - name: the sigil of a dotted call puts its result in item, list or hash context
    source: roast/S12-methods/accessors.t
    eval: |
      class Cell { has @.v = <a b c d>; method counts { my @item = $.v; my @list = @.v; +@item, +@list, %.v.elems } }
      Cell.new.counts
    is: 1 4 2
  - name: a class attribute of any sigil can be written through its accessor
    section: S12/Class attributes
    source: Language/classtut#Class variables
    eval: |
      class Bell { my $.n = 1; my @.a; my %.h }
      Bell.n = 2; Bell.new.a.push(3); Bell.h<k> = 4; Bell.new.n, Bell.a, Bell.new.h<k>
    is: 2 3 4
  - name: a child's class attribute hides the parent's and leaves it alone
    section: S12/Class attributes
    source: roast/S12-attributes/class.t
    eval: |
      class Bell { my $.n = 1 }
      class Gong is Bell { my $.n = 2 }
      Gong.n++; Bell.n, Gong.n
    is: 1 3
  - name: a variable in the class body is shared by all objects and methods
    section: S12/Class attributes
    source: Language/classtut#Class variables
    eval: |
      class Ticket { my $issued = 0; has $.number = ++$issued; method issued { $issued } }
      Ticket.new.number, Ticket.new.number, Ticket.issued
    is: 1 2 2
