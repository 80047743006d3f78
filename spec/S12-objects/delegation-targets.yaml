title: What handles passes on, and to what
section: S12/Delegation
source: Language/objects#Delegation
cases:
  - name: an array attribute can handle the methods of a list
    source: roast/S12-attributes/delegation.t
    features: [typesystem.handles]
    forms: member
    with: { body: has @!items handles <push pop elems join> }
    eval: 'my $o = {{obj}}; $o.push(1, 2, 3); $o.pop, $o.elems, $o.join("-")'
    is: 3 2 1-2
  - name: handled positional methods make the object subscriptable
    source: Language/subscripts#Methods to implement for positional subscripting
    forms: member.basic
    with: { body: 'has @.items handles <AT-POS EXISTS-POS elems> = (4, 5)' }
    eval: 'my $o = {{obj}}; $o[0] = 9; $o[*-1], ($o[2]:exists), $o.items'
    raku: (5, Bool::False, [9, 5])
  - name: handled associative methods store in the attribute and leave the object in place
    source: Language/subscripts#Custom type example
    each:
      - { methods: AT-KEY EXISTS-KEY DELETE-KEY }
      - { methods: AT-KEY ASSIGN-KEY EXISTS-KEY DELETE-KEY }
    eval: |
      class Table { has %.cells handles <{{methods}}> }
      my $table = Table.new; $table<a> = 1; $table<b c> = 2, 3; $table<a>:delete;
      $table.^name, $table.cells, ($table<b>:exists)
    raku: ("Table", {:b(2), :c(3)}, Bool::True)
  - name: a handled method serves the operator that calls it
    source: roast/S12-attributes/delegation.t
    each:
      - { method: Str, value: 0, use: '"<$o>"', want: <0> }
      - { method: Bool, value: 0, use: '?$o', want: False }
      - { method: Numeric, value: 0, use: $o + 2, want: 2 }
      - { method: gist, value: 0, use: '($o,).gist', want: (0) }
      - { method: ACCEPTS, value: 1..3, use: '2 ~~ $o, 5 ~~ $o, (3, 4).grep($o)', want: True False 3 }
      - { method: succ, value: 4, use: '++$o', want: 5 }
      - { method: CALL-ME, value: 'class { method CALL-ME($n) { $n + 1 } }.new', use: '$o(1)', want: 2 }
    eval: |
      class Wrap { has $.v handles <{{method}}> }
      my $o = Wrap.new(v => {{value}}); {{use}}
    is: '{{want}}'
  - name: a delegated call goes to what the attribute holds at the time
    source: roast/S12-attributes/delegation.t
    eval: |
      class Cell { has $.text is rw handles <uc> = "a" }
      my $o = Cell.new; my $first = $o.uc; $o.text = "b"; $first, $o.uc
    is: A B
  - name: a delegated rw accessor can be assigned to
    source: roast/S12-attributes/delegation.t
    setup: class Motor { has $.power is rw }
    forms: member.basic
    with: { body: has $.motor handles <power> = Motor.new }
    eval: 'my $o = {{obj}}; $o.power = 5; $o.power++; $o.motor.power'
    is: 6
  - name: a delegated read-only accessor stays read-only
    source: roast/S12-attributes/delegation.t
    eval: |
      class Motor { has $.power = 1 }
      class Car { has $.motor handles <power> = Motor.new }
      Car.new.power = 5
    throws: { type: X::Assignment::RO, phase: run }
  - name: a delegated call passes containers and flattened arguments unchanged
    eval: |
      class Motor { method fill($out is rw, *@rest, :$by) { $out = @rest.join($by) } }
      class Car { has $!motor handles <fill> = Motor.new }
      my $out; Car.new.fill($out, |(1, 2), by => "+"); $out
    is: 1+2
  - name: a delegated call runs the delegate's proto and picks among its multis
    eval: |
      class Motor { proto method go($) { "<" ~ {*} ~ ">" }; multi method go(Int) { "int" }; multi method go(Str) { "str" } }
      class Car { has $!motor handles <go> = Motor.new }
      my $car = Car.new; $car.go(1), $car.go("a")
    is: <int> <str>
  - name: names and renamings can be mixed in one list
    each:
      - { list: '("chars", loud => "uc")' }
      - { list: '(:loud<uc>, "chars")' }
    eval: |
      class Label { has $.text handles {{list}} = "ab" }
      Label.new.loud, Label.new.chars
    is: AB 2
  - name: each of several attributes handles its own methods
    eval: |
      class Both { has $.text handles <uc> = "a"; has $.number handles <abs> = -3 }
      Both.new.uc, Both.new.abs
    is: A 3
  - name: delegation can go through several objects
    eval: |
      class Inner { has $.text handles <uc> = "a" }
      class Outer { has $.inner handles <uc> = Inner.new }
      Outer.new.uc
    is: A
  - name: a handled name overrides a method of the parent
    eval: |
      class Base { method flip { "base" } }
      class Label is Base { has $.text handles <flip> = "ab" }
      Label.new.flip
    is: ba
  - name: a child can override a handled method and defer to it
    eval: |
      class Label { has $.text handles <uc> = "ab" }
      class Loud is Label { method uc { callsame() ~ "!" } }
      Loud.new.uc
    is: AB!
  - name: a handled name is a method that the class can be asked about
    source: S12/Delegation
    eval: |
      class Label { has $.text handles <uc> }
      Label.^can("uc").elems, Label.^can("lc").elems
    is: 1 0
  - name: an unset typed attribute delegates to its type object
    source: roast/S12-methods/fallback.t
    eval: |
      class Motor { method kind { self.defined ?? "object" !! "type" } }
      class Car { has Motor $.motor handles <kind> }
      Car.new.kind, Car.new(motor => Motor.new).kind
    is: type object
  - name: a class after handles delegates the methods of that class
    source: roast/S12-attributes/delegation.t
    eval: |
      class Motor { method rev { "plain" } }
      class Turbo is Motor { method rev { "turbo" }; method boost { } }
      class Car { has $!motor handles Motor = Turbo.new }
      print Car.new.rev; Car.new.boost
    stdout: "turbo"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a star leaves the methods of Any with the delegator
    eval: |
      class Wrap { has $.items handles * = [4, 5, 6] }
      Wrap.new.elems, Wrap.new.rotate.join
    is: 1 564
  - name: a star does not delegate a name that the attribute lacks
    eval: |
      class Label { has Str $.text handles * = "a" }
      print Label.new.uc; Label.new.fly
    stdout: "A"
    throws: { type: X::Method::NotFound, phase: run }
  - name: of two stars, the first attribute that has the method wins
    source: roast/S12-attributes/delegation.t
    eval: |
      class One { method both { 1 } }
      class Two { method both { 2 }; method only { 22 } }
      class Front { has $.a handles * = One.new; has $.b handles * = Two.new }
      Front.new.both, Front.new.only
    is: 1 22
  - name: a star is inherited
    source: roast/S12-attributes/delegation.t
    eval: |
      class Label { has $.text handles * = "ab" }
      class Tag is Label { }
      Tag.new.flip
    is: ba
  - name: a double star also reaches the fallback of the delegate
    eval: |
      class Echo { method FALLBACK($name) { "echo $name" } }
      class Front { has $.echo handles ** = Echo.new }
      Front.new.hello
    is: echo hello
  - name: a star is tried before the class's own fallback
    source: roast/S12-methods/fallback.t
    eval: |
      class Label { has Str $.text handles * = "ab"; method FALLBACK($name) { "no $name" } }
      Label.new.flip, Label.new.fly
    is: ba no fly
  - name: a method with handles is called anew for each delegated call
    source: roast/S12-methods/delegation.t
    eval: |
      class Counter { has $!n = 9; method next handles <base> { ++$!n } }
      my $counter = Counter.new; $counter.base(16), $counter.base(2)
    is: A 1011
