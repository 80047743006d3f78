title: Coercion types wherever a type stands
section: S02/Coercive type declarations
source: roast/S12-coercion/coercion-types.t
cases:
  - name: a coercion type converts a value of its source type, wherever it stands
    forms: typed
    with:
      type: Int(Str)
    eval: "{{through}}('12')"
    raku: 12
  - name: a coercion type refuses what is of neither its source nor its target type
    forms: typed.basic
    with:
      type: Int(Str)
    eval: print {{through}}('1'); {{through}}(1.5)
    stdout: "1"
    throws: { type: "{{mismatch}}", phase: run }
  - name: a coercion type passes a value of its target type unchanged
    forms: typed.basic
    with:
      type: Int(Str)
    eval: "{{through}}(3), {{through}}(True), {{through}}('4')"
    raku: (3, Bool::True, 4)
  - name: a coercion type with empty parentheses takes any source
    source: Language/signatures#Coercion type
    forms: typed.basic
    with:
      type: Str()
    eval: "{{through}}(1.5), {{through}}([1, 2])"
    raku: ("1.5", "1 2")
  - name: a coercion type calls the COERCE of a user's class, wherever it stands
    source: roast/S12-coercion/coercion-methods.t
    setup: class Box { has $.n; method COERCE(Int $n) { self.new(:$n) } }
    forms: typed.basic
    with:
      type: Box(Int)
    eval: "{{through}}(4).n"
    is: 4
  - name: a coercion type turns a value into the key of an enum
    setup: enum Gear <Low High>;
    forms: typed.basic
    with:
      type: Gear(Int)
    eval: "{{through}}(1).key"
    is: High
  - name: a parameter coerces to {{type}}
    source: Language/signatures#Coercion type
    each:
      - { type: Num(), arg: "'1.5'", want: 1.5e0 }
      - { type: Rat(Num), arg: 0.5e0, want: 0.5 }
      - { type: Numeric(), arg: "'0x10'", want: 16 }
      - { type: Bool(), arg: "'0'", want: Bool::True }
      - { type: Int(), arg: "[7, 8]", want: 2 }
      - { type: Array(), arg: 1..2, want: "[1, 2]" }
      - { type: List(), arg: 5, want: "(5,)" }
      - { type: Hash(), arg: "('a', 1)", want: "{:a(1)}" }
      - { type: Version(), arg: "'1.2'", want: v1.2 }
      - { type: Date(Str), arg: "'2020-01-02'", want: "Date.new(2020,1,2)" }
    eval: |
      sub f({{type}} \x) { x }
      f({{arg}})
    raku: "{{want}}"
  - name: nested coercion types are applied from the inside out
    eval: |
      sub f(Str(Int(Cool)) $x) { $x }
      f(2.7)
    raku: '"2"'
  - name: the source of a coercion type can demand an instance
    eval: |
      sub f(Str(Cool:D) $x) { $x }
      my $type = Int;
      print f(1); f($type)
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a definite target refuses a coercion that gives a type object
    source: roast/S12-coercion/coercion-return.t
    eval: |
      class C { method COERCE($n) { $n ?? self.new !! self } }
      sub f(C:D() $x) { $x.^name }
      print f(1); f(0)
    stdout: "C"
    throws: { type: X::Coerce::Impossible, phase: run }
  - name: an omitted optional parameter is the type object of its target
    eval: |
      sub f(Int(Str) $a?, Str() :$b) { $a, $b }
      f()
    raku: (Int, Str)
  - name: a coercion type works inside a sub-signature
    eval: |
      sub f([Int() $a, Str() $b], (Num() :$c)) { $a, $b, $c }
      f(['1', 2], %(c => 3))
    raku: (1, "2", 3e0)
  - name: an invocant can be coerced
    eval: |
      my method size(Str(Int) $text:) { $text }
      12.&size
    raku: '"12"'
  - name: a coercive variable starts as its target type
    eval: my Int(Cool) $n; $n.^name
    is: Int

  - name: a coercive variable converts every value that it is assigned
    eval: my Int(Cool) $n; $n = '4'; $n += 1.5; $n
    raku: 5
  - name: list assignment coerces each element of an array or hash
    eval: |
      my Int() @a = '1', 2.5;
      my Str() %h = k => 1;
      @a[0], @a[1], %h<k>
    raku: (1, 2, "1")
  - name: a coercive attribute converts its default
    eval: |
      class C { has Int() $.n = '3' }
      C.new.n
    raku: 3
  - name: a subset of a coercion type converts the value and then tests it
    source: roast/S12-coercion/coercion-return.t
    eval: |
      subset Long of Str(Int) where *.chars > 2;
      sub f($x --> Long) { $x }
      print f(123).raku; f(12)
    stdout: "\"123\""
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: a coercion into a subset must meet its condition
    source: roast/S12-coercion/coercion-return.t
    eval: |
      subset Even of Int where * %% 2;
      sub f(Even(Str) $n) { $n }
      print f('2').raku; f('3')
    stdout: "2"
    throws: { type: X::Coerce::Impossible, phase: run }
  - name: Nil and a Failure pass a coercive return type unconverted
    source: roast/S12-coercion/coercion-return.t
    eval: sub none-left(--> Str()) { Nil }; sub failed(--> Str()) { fail 'oh' }; sub one(--> Str()) { 1 }; none-left().raku, failed().exception.message, one().^name
    is: Nil oh Str
  - name: a coercion type is named with its source, which is Any when it is left out
    eval: Int(Str).^name, Int().^name, Int:D(Cool:D).^name
    is: Int(Str) Int(Any) Int:D(Cool:D)
