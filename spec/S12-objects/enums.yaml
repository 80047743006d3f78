title: Declaring enumerations
section: S12/The Enumeration Type
source: Type/Enumeration
cases:
  - name: the keys of an enumeration are constants, with and without its name
    section: S12/Enumerations
    source: roast/S12-enums/basic.t
    eval: |
      enum Gear <Low Mid High>;
      (Mid.^name, Gear::Mid === Mid, Gear::Mid === High)
    is: Gear True False
  - name: an enum admits its own keys and not their values, wherever it stands
    id: an-enumeration-types-a-variable-and-refuses-a-bare-number
    section: S12/Enumerations
    source: Language/typesystem#enum
    features: [typesystem.enum]
    setup: enum Gear <Low High>;
    forms: typed
    with:
      type: Gear
    eval: print {{through}}(High); {{through}}(1)
    stdout: "High"
    throws: { type: "{{mismatch}}", phase: run }
  - name: keys with equal values are equal but not identical
    section: S12/Enumerations
    source: roast/S12-enums/basic.t
    features: ['Enumeration.===']
    eval: |
      enum Gear (Low => 1, First => 1);
      (Low == First, Low === First, Low === Low)
    is: True False True
  - name: succ follows the order of declaration and stops at the last key
    id: succ-and-pred-follow-the-order-of-declaration-and-stop-at-the-ends
    section: S12/Enumerations
    source: roast/S12-enums/basic.t
    features: [Enumeration.succ]
    eval: |
      enum Gear (Low => 5, Mid => 1, High => 3);
      (Low.succ, Mid.succ, High.succ)
    is: Mid High High
  - name: values count up from zero
    section: S12/Value Generation
    source: S12/Value Generation
    eval: |
      enum Gear <Low Mid High>;
      (Low.value, Mid.value, High.value)
    is: 0 1 2
  - name: key gives the name as a string
    section: S12/Value Generation
    features: [Enumeration.key]
    eval: |
      enum Gear <Low Mid High>;
      (Low.key, High.key)
    raku: ("Low", "High")
  - name: kv gives the name and the value
    id: kv-and-pair-give-the-key-with-its-value
    section: S12/Value Generation
    features: [Enumeration.kv]
    eval: |
      enum Gear <Low Mid High>;
      High.kv
    raku: ("High", 2)
  - name: a numeric key is written by its short name as text and by its long name as raku
    id: a-numeric-enum-is-its-key-as-text-and-its-value-as-a-number-or-a-truth
    section: S12/Value Generation
    source: S12/Value Generation
    eval: |
      enum Gear <Low Mid High>;
      (~High, High.raku)
    is: High Gear::High
  - name: Numeric of a key is its value as a number
    id: numeric-coercions-of-an-enum-work-on-its-value
    section: S12/Value Generation
    features: [Enumeration.Numeric]
    eval: |
      enum Ratio (Short => 2.5, Long => 0.75);
      (Short.Numeric, Long.Numeric)
    raku: (2.5, 0.75)
  - name: values must have the declared base type
    section: S12/Value Generation
    source: roast/S12-enums/non-int.t
    eval: my Str enum Broken (No => 0)
    refused:
      unlike: my Str enum Fine (Yes => "y"); Yes.value
      is: y
      phase: compile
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
    source: Language/typesystem#enum
    eval: |
      enum Gear (Low => 10, High => 20);
      (Gear(10).defined, Gear(15).defined)
    is: True False
  - name: an enumeration has no constructor
    source: roast/S12-enums/misc.t
    eval: |
      enum Gear <Low High>;
      Gear.new
    throws: { type: X::Constructor::BadType, phase: run }
  - name: the metaobject counts the keys
    id: the-metaobject-counts-the-keys-and-lists-them-in-order
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.elems]
    eval: |
      enum Gear (Low => 5, Mid => 1, High => 1);
      Gear.^elems
    is: 3
  - name: the metaobject maps keys to values
    id: the-metaobject-maps-keys-to-values-and-values-to-keys
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.enum_values]
    eval: |
      enum Gear (Low => 5, High => 3);
      (Gear.^enum_values<Low>, Gear.^enum_values<High>)
    is: 5 3
  - name: an enumeration without a name is a map of its keys
    section: S12/Anonymous Enumerations
    source: Language/typesystem#enum
    eval: |
      my $map = enum <low mid high>;
      ($map.^name, $map<low>, $map<high>)
    is: Map 0 2
  - name: an enumeration without a name still declares its keys
    section: S12/Anonymous Enumerations
    source: Language/typesystem#enum
    eval: |
      enum :: <Low Mid High>;
      (High.key, High.value)
    is: High 2
  - name: the map of an anonymous enumeration cannot be changed
    section: S12/Anonymous Enumerations
    source: Type/Map
    setup: |
      my $map = enum <low high>;
    eval: $map<high> = 5
    refused:
      unlike: $map<high>
      is: 1
      phase: run
  - name: a pair sets a value, and the keys after it count on from there
    section: S12/Composition from Pairs
    source: roast/S12-enums/basic.t
    eval: |
      enum Floor (Cellar => -1, "Ground", Roof => 8, "Mast");
      (+Cellar, +Ground, +Roof, +Mast)
    is: '-1 0 8 9'
  - name: string values count on by string increment and are what the keys stringify to
    section: S12/Composition from Pairs
    source: roast/S12-enums/non-int.t
    eval: |
      enum Seat (Front => "az", "Back");
      (~Front, ~Back)
    is: az ba
  - name: values of mixed types are refused
    section: S12/Composition from Pairs
    source: roast/S12-enums/non-int.t
    eval: enum Broken (Three => 3, Four => "x")
    refused:
      unlike: enum Fine (One => 1, Two => 2); +Two
      is: 2
      phase: compile
  - name: a bare key is the enum, and with parentheses it is a sub of that name
    section: S12/Miscellaneous Rules
    source: roast/S12-enums/basic.t
    eval: |
      enum Gear <low high>;
      sub high { "sub" }
      (high.value, high())
    is: 1 sub
  - name: a key is a term that takes no arguments
    section: S12/Miscellaneous Rules
    source: S12/Miscellaneous Rules
    eval: |
      enum Gear <low mid high>;
      (high -5, mid +5)
    is: -3 6
  - name: a key that two enumerations share must be qualified
    section: S12/Miscellaneous Rules
    source: roast/S12-enums/basic.t
    eval: |
      enum Gear <Low High>;
      enum Tide <High Ebb>;
      say Gear::High.value, Tide::High.value;
      say High
    stdout: "10\n"
    throws: { type: X::PoisonedAlias, phase: run }
  - name: pick on an enumeration gives one of its keys
    section: S12/The .pick Method
    features: [Enumeration.pick]
    eval: |
      enum Gear <Low Mid High>;
      my $key = Gear.pick;
      (Low, Mid, High).grep({ $_ === $key }).elems
    is: 1
  - name: pick never repeats a key, however many are asked for
    section: S12/The .pick Method
    features: [Enumeration.pick]
    eval: |
      enum Gear <Low Mid High>;
      (Gear.pick(*).sort, Gear.pick(9).elems)
    is: Low Mid High 3
  - name: pick refuses a count that is not a number
    section: S12/The .pick Method
    source: Type/Str#method Numeric
    features: [Enumeration.pick]
    setup: enum Gear <Low High>;
    eval: Gear.pick('many').elems
    refused:
      unlike: Gear.pick('2').elems
      is: 2
    throws: { type: X::Str::Numeric, phase: run }
  - name: roll may repeat a key
    section: S12/The .pick Method
    features: [Enumeration.roll]
    eval: |
      enum Gear <Only>;
      Gear.roll(3)
    is: Only Only Only
