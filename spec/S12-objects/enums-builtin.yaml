title: Bool, Order and the metaobject of an enum
section: S12/Built-in Enumerations
source: Type/Bool
cases:
  - name: Int of a Bool is a plain integer
    features: [Bool.Int]
    eval: False.Int, True.Int
    raku: (0, 1)
  - name: Numeric of a Bool is a plain integer
    features: [Bool.Numeric]
    eval: False.Numeric, True.Numeric
    raku: (0, 1)
  - name: enums gives both keys of Bool, on the type and on a key
    features: [Bool.enums]
    eval: Bool.enums.sort.List, True.enums.sort.List
    raku: ((:False(0), :True(1)), (:False(0), :True(1)))
  - name: pick and roll without a count give one Bool, not a list
    features: ["Bool.{{method}}"]
    each:
      - { method: pick }
      - { method: roll }
    eval: Bool.{{method}}.^name, Bool.{{method}}.defined
    is: Bool True
  - name: the type Bool as a matcher tests the type of the topic, not its truth
    source: Type/Mu#method ACCEPTS
    features: [Bool.ACCEPTS]
    eval: Bool.ACCEPTS(False), Bool.ACCEPTS(1), so(Bool.ACCEPTS(any(1, False))), so(Bool.ACCEPTS(all(1, False)))
    is: True False True False
  - name: roll on Bool gives as many values as are asked for
    features: [Bool.roll]
    eval: Bool.roll(5).map(*.^name), Bool.roll(0).elems
    is: Bool Bool Bool Bool Bool 0
  - name: the sum of a list of Bools counts the true ones
    source: roast/S02-types/bool.t
    eval: (True, False, True).sum, ([+] True, False, True, True)
    raku: (2, 3)
  - name: ++ and -- keep a Bool within its two values
    source: roast/S02-types/bool.t
    eval: |
      my Bool $b = False;
      print ++$b; print ++$b; print --$b; print --$b
    stdout: "TrueTrueFalseFalse"
  - name: only Same is false, so comparisons can be chained with ||
    source: Type/Order
    eval: (1 <=> 1 || 2 <=> 1), (1 <=> 2 || 2 <=> 1)
    is: More Less
  - name: the metaobject of an enum makes a type with a name and a base
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.new_type]
    eval: |
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear', base_type => Int);
      $type.^compose;
      $type.^name, $type ~~ Int, $type ~~ Str
    is: Gear True False
  - name: add_parent gives a base type to an enum that has none
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.add_parent]
    eval: |
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear');
      $type.^add_parent(Str);
      $type.^compose;
      $type ~~ Str, $type ~~ Int
    is: True False
  - name: composing an enum gives it the methods of its roles
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.compose]
    eval: |
      role R { method m { 'role' } }
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear', base_type => Int);
      $type.^add_role(R);
      $type.^compose.m
    is: role
  - name: is_composed is 0 for an enum that is not yet composed, and 1 for a declared one
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.is_composed]
    eval: |
      enum Tone <Low High>;
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear', base_type => Int);
      $type.^is_composed, Tone.^is_composed
    is: 0 1
  - name: export_callback gives the callback that was set
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.export_callback]
    eval: |
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear', base_type => Int);
      $type.^set_export_callback({ 'mine' });
      my $callback = $type.^export_callback;
      $callback()
    is: mine
  - name: add_enum_value adds a key that can be counted and found by its value
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.add_enum_value]
    eval: |
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear', base_type => Int);
      $type.^compose;
      $type.^add_enum_value('Low' => 4);
      $type.^elems, $type.^enum_from_value(4).key
    is: 1 Low
  - name: compose_values calls the export callback once
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.compose_values, Metamodel::EnumHOW.set_export_callback]
    eval: |
      my $type := Metamodel::EnumHOW.new_type(name => 'Gear', base_type => Int);
      $type.^set_export_callback({ print 'called' });
      $type.^compose;
      print 'composed '; $type.^compose_values; $type.^compose_values
    stdout: "composed called"
  - name: enum_value_list gives the keys in their order of declaration
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.enum_value_list]
    eval: |
      enum Gear (Low => 5, High => 1);
      Gear.^enum_value_list.map(*.raku)
    is: Gear::Low Gear::High
  - name: enum_from_value gives the key for a value
    section: S12/The Enumeration Type
    source: Type/Metamodel/EnumHOW
    features: [Metamodel::EnumHOW.enum_from_value]
    eval: |
      enum Gear (Low => 5, High => 1);
      Gear.^enum_from_value(1)
    raku: Gear::High
