title: Initial values of attributes
section: S12/Attribute default values
source: S12/Attribute default values
cases:
  - name: the sigil of an attribute, not its default, decides its container
    each:
      - { has: '@.v', default: '(1, 2)', want: '[1, 2]' }
      - { has: '@.v', default: '4, 5', want: '[4, 5]' }
      - { has: '@.v', default: 1..3, want: '[1, 2, 3]' }
      - { has: '@.v', default: 7, want: '[7]' }
      - { has: '@.v', default: <a b>.map(*.uc), want: '["A", "B"]' }
      - { has: '%.v', default: k => 1, want: '{:k(1)}' }
      - { has: '%.v', default: <k v>, want: '{:k("v")}' }
    eval: |
      class Cell { has {{has}} = {{default}} }
      Cell.new.v
    raku: '{{want}}'
  - name: a scalar default that is a container is built anew for each object
    eval: |
      class Cell { has $.a = []; has $.h = {} }
      my $one = Cell.new; $one.a.push(1); $one.h<k> = 2; my $two = Cell.new; $one.a.elems, $two.a.elems, $two.h.elems
    is: 1 0 0
  - name: an array default copies the array that it names
    eval: |
      my @shared = 1, 2;
      class Cell { has @.a = @shared }
      my $o = Cell.new; $o.a.push(3); @shared[0] = 9; @shared, $o.a
    raku: ([9, 2], [1, 2, 3])
  - name: an array default can be infinite
    eval: |
      class Cell { has @.squares = (1..*).map(* ** 2) }
      Cell.new.squares[4]
    is: 25
  - name: a default reads an outer variable when the object is made
    source: roast/S12-attributes/defaults.t
    setup: my $level = 1;
    forms: member.basic
    with: { body: has $.n = $level }
    eval: 'my $early = {{obj}}; $level = 2; $early.n, {{obj}}.n'
    is: 1 2
  - name: a default sees the dynamic variables of whoever makes the object
    eval: |
      class Cell { has $.n = $*level }
      sub at($*level) { Cell.new }
      at(3).n, at(4).n
    is: 3 4
  - name: a default can call a sub or use a constant of the class body
    source: roast/S12-attributes/instance.t
    forms: member.basic
    with: { body: 'my constant STEP = 4; sub scaled($n) { $n * STEP }; has $.n = scaled(2)' }
    eval: '{{obj}}.n'
    is: 8
  - name: a default can call a private method
    eval: |
      class Cell { has $.a = 2; has $.b = self!triple; method !triple { $!a * 3 } }
      Cell.new.b
    is: 6
  - name: a method that a default calls is the child's override
    eval: |
      class Base { has $.size = self.usual; method usual { 1 } }
      class Derived is Base { method usual { 2 } }
      Base.new.size, Derived.new.size
    is: 1 2
  - name: a block as a default is kept as code, and closes over the new object
    source: roast/S12-attributes/defaults.t
    forms: member.basic
    with: { body: 'has $.n is rw = 1; has $.peek = { $!n + self.n }' }
    eval: 'my ($one, $two) = {{obj}}, {{obj}}; $one.n = 5; $one.peek.(), $two.peek.()'
    is: 10 2
  - name: defaults run in the order of declaration
    eval: |
      class Cell { has $.c = print("c"); has $!a = print("a"); has @.b = print("b") }
      Cell.new
    stdout: "cab"
  - name: a default that dies makes the attribute compulsory
    eval: |
      class Cell { has $.n = die "no n" }
      print Cell.new(n => 1).n; Cell.new
    stdout: "1"
    throws: { type: X::AdHoc, message: no n, phase: run }
  - name: a false, empty or undefined argument still replaces the default
    source: roast/S12-attributes/defaults.t
    each:
      - { has: $.v = 5, value: 0, want: 0 }
      - { has: $.v = 5, value: '""', want: '""' }
      - { has: $.v = True, value: False, want: Bool::False }
      - { has: $.v = 5, value: Str, want: Str }
      - { has: '@.v = (1, 2)', value: (), want: '[]' }
      - { has: '%.v = k => 1', value: '{}', want: '{}' }
    eval: |
      class Cell { has {{has}} }
      Cell.new(v => {{value}}).v
    raku: '{{want}}'
  - name: a mutating call as a default is made on the attribute's type
    source: roast/S12-class/attributes.t
    setup: class Motor { has $.power }
    forms: member.basic
    with: { body: has Motor $.motor .= new(power => 9) }
    eval: '{{obj}}.motor.power, {{obj}}.motor === {{obj}}.motor'
    is: 9 False
  - name: a computed default is checked against the attribute's type
    setup: sub text { "x" }
    eval: |
      class Cell { has Int $.n = text() }
      print Cell.new(n => 1).n; Cell.new
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a literal default that can never fit is refused while compiling
    source: roast/S12-attributes/smiley.t
    eval: class Cell { has Int:U $.n = 3 }
    throws: { type: X::TypeCheck::Attribute::Default, phase: compile }
  - name: is default is the value of an attribute that nothing has set
    source: Type/Attribute#trait is default
    features: [Attribute.is default]
    eval: |
      class Cell { has $.n is default(4) }
      Cell.new.n, Cell.new(n => 1).n
    is: 4 1
  - name: Nil as an argument gives the is default value and not the initializer
    source: Type/Attribute#trait is default
    features: [Attribute.is default]
    eval: |
      class Cell { has $.a is default(4) = 5; has Int $.b = 6 }
      my $o = Cell.new(a => Nil, b => Nil); $o.a, $o.b
    raku: (4, Int)
  - name: is default on an array or hash attribute is the value of missing elements
    source: Type/Attribute#trait is default
    features: [Attribute.is default]
    forms: member.declared
    with: { body: has @.a is default(7); has %.h is default(8) }
    eval: 'my $o = {{type}}.new(a => (1, 2)); $o.a[0] = Nil; $o.a[0], $o.a[9], $o.h<k>, $o.a.elems'
    is: 7 7 8 2
  - name: a required attribute is checked before the defaults that follow it
    source: roast/S12-class/attributes-required.t
    features: [classtut.is required]
    eval: |
      class Cell { has $.a is required; has $.b = die "too early" }
      Cell.new
    throws: { type: X::Attribute::Required, phase: run }
