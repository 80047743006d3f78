title: Declaring enumerations
section: S12/The Enumeration Type
cases:
  - name: the keys of an enumeration are constants, with and without its name
    section: S12/Enumerations
    eval: |
      enum Gear <Low Mid High>;
      (Mid.^name, Gear::Mid === Mid, Gear::Mid === High)
    is: Gear True False
  - name: an enumeration types a variable and refuses a bare number
    section: S12/Enumerations
    eval: |
      enum Gear <Low Mid High>;
      my Gear $gear = Mid;
      say $gear;
      my $number = 2;
      $gear = $number
    stdout: "Mid\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: keys with equal values are equal but not identical
    section: S12/Enumerations
    features: ['Enumeration.===']
    eval: |
      enum Gear (Low => 1, First => 1);
      (Low == First, Low === First, Low === Low)
    is: True False True
  - name: succ and pred follow the order of declaration and stop at the ends
    section: S12/Enumerations
    features: [Enumeration.succ, Enumeration.pred]
    eval: |
      enum Gear (Low => 5, Mid => 1, High => 3);
      (Low.succ, High.succ, High.pred, Low.pred)
    is: Mid High Mid Low
  - name: values count up from zero
    section: S12/Value Generation
    features: [Enumeration.key, Enumeration.value]
    eval: |
      enum Gear <Low Mid High>;
      (Low.key, Low.value, High.key, High.value)
    is: Low 0 High 2
  - name: kv and pair give the key with its value
    section: S12/Value Generation
    features: [Enumeration.kv, Enumeration.pair]
    eval: |
      enum Gear <Low Mid High>;
      (High.kv.join("/"), High.pair.key, High.pair.value, High.pair.^name)
    is: High/2 High 2 Pair
  - name: a numeric enum is its key as text and its value as a number or a truth
    section: S12/Value Generation
    eval: |
      enum Gear <Low Mid High>;
      (~High, High.raku, High + 1, ?Low, ?Mid)
    is: High Gear::High 3 False True
  - name: numeric coercions of an enum work on its value
    section: S12/Value Generation
    features: [Enumeration.Numeric, Enumeration.Int, Enumeration.Real]
    eval: |
      enum Ratio (Short => 2.5, Long => 0.75);
      (Short.Numeric, Short.Int, Long.Real)
    is: 2.5 2 0.75
  - name: values must have the declared base type
    section: S12/Value Generation
    eval: |
      my Str enum Fine (Yes => "y");
      (Yes.value, (try EVAL 'my Str enum Broken (No => 0); "accepted"') // "refused")
    is: y refused
  - name: enums gives a map from keys to values
    features: [Enumeration.enums]
    eval: |
      enum Gear <Low Mid High>;
      (Gear.enums.^name, Gear.enums.keys.sort, Gear.enums<High>)
    is: Map High Low Mid 2
  - name: calling the enumeration finds the key for a value
    features: [Enumeration.CALL-ME]
    eval: |
      enum Gear (Low => 10, High => 20);
      (Gear(20).key, Gear.CALL-ME(10).key)
    is: High Low
  - name: calling the enumeration with a value that it lacks gives nothing defined
    eval: |
      enum Gear (Low => 10, High => 20);
      (Gear(10), (try Gear(15)) // "none")
    is: Low none
  - name: an enumeration has no constructor
    eval: |
      enum Gear <Low High>;
      Gear.new
    throws: { type: X::Constructor::BadType, phase: run }
  - name: the metaobject counts the keys and lists them in order
    features: [Metamodel::EnumHOW.elems, Metamodel::EnumHOW.enum_value_list]
    eval: |
      enum Gear (Low => 5, Mid => 1, High => 3);
      (Gear.^elems, Gear.^enum_value_list.map({ .key }))
    is: 3 Low Mid High
  - name: the metaobject maps keys to values and values to keys
    features: [Metamodel::EnumHOW.enum_values, Metamodel::EnumHOW.enum_from_value]
    eval: |
      enum Gear (Low => 5, High => 3);
      (Gear.^enum_values<Low>, Gear.^enum_from_value(3))
    is: 5 High
  - name: an enumeration without a name is a map of its keys
    section: S12/Anonymous Enumerations
    eval: |
      my $map = enum <low mid high>;
      ($map.^name, $map<low>, $map<high>)
    is: Map 0 2
  - name: an enumeration without a name still declares its keys
    section: S12/Anonymous Enumerations
    eval: |
      enum :: <Low Mid High>;
      (High.key, High.value)
    is: High 2
  - name: the map of an anonymous enumeration cannot be changed
    section: S12/Anonymous Enumerations
    eval: |
      my $map = enum <low high>;
      ((try { $map<high> = 5; "changed" }) // "refused", $map<high>)
    is: refused 1
  - name: a pair sets a value, and the keys after it count on from there
    section: S12/Composition from Pairs
    eval: |
      enum Floor (Cellar => -1, "Ground", Roof => 8, "Mast");
      (+Cellar, +Ground, +Roof, +Mast)
    is: '-1 0 8 9'
  - name: string values count on by string increment and are what the keys stringify to
    section: S12/Composition from Pairs
    eval: |
      enum Seat (Front => "az", "Back");
      (~Front, ~Back)
    is: az ba
  - name: values of mixed types are refused
    section: S12/Composition from Pairs
    eval: |
      enum Fine (One => 1, Two => 2);
      (+Two, (try EVAL 'enum Broken (Three => 3, Four => "x"); "accepted"') // "refused")
    is: 2 refused
  - name: a bare key is the enum, and with parentheses it is a sub of that name
    section: S12/Miscellaneous Rules
    eval: |
      enum Gear <low high>;
      sub high { "sub" }
      (high.value, high())
    is: 1 sub
  - name: a key is a term that takes no arguments
    section: S12/Miscellaneous Rules
    eval: |
      enum Gear <low mid high>;
      high -1
    is: 1
  - name: a key that two enumerations share must be qualified
    section: S12/Miscellaneous Rules
    eval: |
      enum Gear <Low High>;
      enum Tide <High Ebb>;
      say Gear::High.value, Tide::High.value;
      say High
    stdout: "10\n"
    throws: X::PoisonedAlias
  - name: pick on an enumeration gives one of its keys
    section: S12/The .pick Method
    features: [Enumeration.pick]
    eval: |
      enum Gear <Low Mid High>;
      (Gear.pick.^name, Gear.pick.defined)
    is: Gear True
  - name: pick never repeats a key, however many are asked for
    section: S12/The .pick Method
    features: [Enumeration.pick]
    eval: |
      enum Gear <Low Mid High>;
      (Gear.pick(*).sort, Gear.pick(9).elems)
    is: Low Mid High 3
  - name: pick refuses a count that is not a number
    section: S12/The .pick Method
    features: [Enumeration.pick]
    setup: |
      enum Gear <Low High>;
      Gear.pick('2').elems;
    eval: Gear.pick('many').elems
    throws: { type: X::Str::Numeric, phase: run }
  - name: roll may repeat a key
    section: S12/The .pick Method
    features: [Enumeration.roll]
    eval: |
      enum Gear <Only>;
      Gear.roll(3)
    is: Only Only Only
