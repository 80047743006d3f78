title: Delegating methods with handles
section: S12/Delegation
source: Language/objects#Delegation
cases:
  - name: a handled method is passed on to the attribute with its arguments
    setup: class Motor { method rev($x, :$y) { "rev $x $y" } }
    forms: member
    with: { body: has $.motor handles "rev" = Motor.new }
    eval: '{{obj}}.rev(1, y => 2)'
    is: rev 1 2
  - name: only the listed methods are delegated
    eval: |
      class Motor { method a { "a" }; method b { "b" }; method c { "c" } }
      class Car { has $!motor handles <a b> = Motor.new }
      say Car.new.a, Car.new.b;
      Car.new.c
    stdout: "ab\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a pair delegates under another name
    eval: |
      class Motor { method rev { "vroom" } }
      class Car { has $!motor handles (go => "rev") = Motor.new }
      print Car.new.go; Car.new.rev
    stdout: "vroom"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a role delegates its methods without being done
    source: roast/S12-attributes/delegation.t
    eval: |
      role Engine { method rev { "vroom" } }
      class Motor does Engine { }
      class Car { has $!motor handles Engine = Motor.new }
      (Car.new.rev, Car.new ~~ Engine)
    is: vroom False
  - name: a regex delegates the names that it matches
    eval: |
      class Motor { method get-oil { "oil" }; method drain { "drained" } }
      class Car { has $!motor handles /^get/ = Motor.new }
      print Car.new.get-oil; Car.new.drain
    stdout: "oil"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a star delegates only what the class and its parents lack
    eval: |
      class Motor { method a { "motor" }; method b { "motor" } }
      class Base { method a { "base" } }
      class Car is Base { has Motor $!motor handles * = Motor.new }
      (Car.new.a, Car.new.b)
    is: base motor
  - name: a method can delegate to the object that it returns
    source: roast/S12-methods/delegation.t
    eval: |
      class Car { method plate handles <lc chars> { "KX7" } }
      (Car.new.lc, Car.new.chars)
    is: kx7 3
