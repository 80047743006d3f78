title: An enum as a map, a package and a matcher
section: S12/The Enumeration Type
source: Type/Enumeration
cases:
  - name: an enum answers {{method}} as a map of its names and values does
    source: Type/Enumeration#Methods that work on the enum class
    each:
      - { method: keys, want: '("a", "b")' }
      - { method: values, want: "(5, 6)" }
      - { method: pairs, want: "(:a(5), :b(6))" }
      - { method: antipairs, want: '(5 => "a", 6 => "b")' }
      - { method: invert, want: '(5 => "a", 6 => "b")' }
    eval: |
      enum E (a => 5, b => 6);
      E.{{method}}.sort.List
    raku: "{{want}}"
  - name: enums gives the whole map on a key too
    features: [Enumeration.enums]
    eval: |
      enum E (a => 5, b => 6);
      a.enums.sort.List
    raku: (:a(5), :b(6))
  - name: a key matches its enum, Enumeration and its base type, and the enum matches no key
    eval: |
      enum Gear <Low High>;
      High ~~ Gear, High ~~ Enumeration, High ~~ Int, Gear ~~ Low, 1 ~~ Gear
    is: True True True False False
  - name: when tells the keys of an enum apart
    source: roast/S12-enums/basic.t
    eval: |
      enum Gear <Low Mid High>;
      (Low, Mid, High).map({ when Low { 'low' }; when Gear::High { 'high' }; when Gear { 'gear' } })
    is: low gear high
  - name: keys of two enums with one value are neither identical nor equivalent
    features: [Enumeration.===]
    eval: |
      enum Gear <Low>; enum Tide <Ebb>;
      Low === Ebb, Low eqv Ebb, Low === 0, Low == Ebb
    is: False False False True
  - name: a set keeps a key apart from its value and its name
    source: Language/setbagmix
    eval: |
      enum Gear <Low High>;
      set(High, High, 1, 'High').elems
    is: 3
  - name: calling the enum finds the key for a negative, fractional or string value
    features: [Enumeration.CALL-ME]
    each:
      - { a: 0, b: -1 }
      - { a: 0.5, b: 1/4 }
      - { a: "'x'", b: "'y'" }
    eval: |
      enum E (a => {{a}}, b => {{b}});
      E.CALL-ME({{b}}), E({{a}})
    raku: (E::b, E::a)
  - name: calling the enum with one of its keys gives that key
    source: roast/S12-enums/pseudo-functional.t
    eval: |
      enum Gear <Low High>;
      Gear(High), Gear(0)
    raku: (Gear::High, Gear::Low)
  - name: an enum is a package that holds its keys, even those that are no identifiers
    source: Language/typesystem#enum
    eval: |
      enum Op <+ plain>;
      Op::<+>.value, Op::<plain> === plain, Op::.keys.sort, Op::.values.sort.map(*.value), Op::<other>:exists
    is: 0 True + plain 0 1 False
  - name: a key in an object is written by its long name and read back
    source: roast/S12-enums/basic.t
    eval: |
      enum Gear <Low High>;
      class Bike { has Gear $.gear = Low }
      Bike.new.raku, Bike.new(gear => High).raku.EVAL.gear === High
    is: Bike.new(gear => Gear::Low) True
  - name: a class can do Enumeration to get key, value, kv and pair
    eval: |
      class C does Enumeration { method new($key, $value) { self.bless(:$key, :$value) } }
      my $o = C.new('k', 3);
      $o.kv, $o.pair
    raku: (("k", 3), :k(3))
  - name: "{{method}} on a key can give only that key"
    section: S12/The .pick Method
    basis: observed
    features: ["Enumeration.{{method}}"]
    each:
      - { method: pick, want: 1 High }
      - { method: roll, want: 40 High }
    eval: |
      enum Gear <Low High>;
      my @got = High.{{method}}(40);
      @got.elems, @got.unique
    is: "{{want}}"
  - name: roll without a count gives one key, not a list
    section: S12/The .pick Method
    features: [Enumeration.roll]
    eval: |
      enum E <k>;
      E.roll
    raku: E::k
  - name: roll with a star gives keys without end
    section: S12/The .pick Method
    features: [Enumeration.roll]
    eval: |
      enum E <k>;
      E.roll(*)[20]
    raku: E::k
  - name: the keys of an enum in a {{kind}} are reached through either name
    section: S12/Miscellaneous Rules
    source: roast/S12-enums/misc.t
    each:
      - { kind: class }
      - { kind: module }
      - { kind: grammar }
    eval: |
      {{kind}} P { enum Gear <Low High> }
      P::Gear::High.value, P::High.value
    is: 1 1
  - name: a lexical enum hides an outer one until its block ends
    section: S12/Miscellaneous Rules
    source: Language/variables#The my declarator
    eval: |
      my enum A <x-key y-key>;
      my $inner = do { my enum B <y-key x-key>; x-key.value };
      $inner, x-key.value
    is: 1 0
  - name: the keys of a lexical enum are unknown after its block
    section: S12/Miscellaneous Rules
    source: Language/variables#The my declarator
    eval: "{ my enum Gear <Low High> }; High"
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a key cannot be assigned to
    section: S12/Miscellaneous Rules
    source: S12/Enumerations
    eval: |
      enum Gear <Low High>;
      print Low; Low = High
    stdout: "Low"
    throws: { type: X::Assignment::RO, phase: run }
  - name: a mixed-in key makes the value match that key and no other
    section: S12/Anonymous Mixin Roles using but or does
    source: roast/S12-enums/basic.t
    eval: |
      enum Gear <Low Mid High>;
      my $x = 'ride' but Mid;
      $x ~~ Gear, $x ~~ Mid, $x ~~ High
    is: True True False
  - name: a class that does an enum has an attribute for it and a test for each key
    section: S12/Implying a Role
    source: roast/S12-enums/as-role.t
    eval: |
      enum Gear <Low High>;
      class Bike does Gear { }
      my $bike = Bike.new(Gear => High);
      $bike.Gear, so($bike.High), so($bike.Low)
    is: High True False
  - name: a role of an enum can decide what its keys match
    section: S12/Implying a Role
    source: Language/typesystem#Typing Enums
    eval: |
      role Divides { multi method ACCEPTS(::?CLASS:D: Str:D $text) { $text.chars %% self.value } }
      enum Step does Divides (Two => 2, Three => 3);
      'abcd' ~~ Two, 'abcd' ~~ Three
    is: True False
