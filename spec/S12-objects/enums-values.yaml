title: Enum keys as values, and enums as types
section: S12/Enumerations
source: Language/typesystem#enum
cases:
  - name: a key fits the base type of its enum and stays a key, wherever that type stands
    setup: enum Gear <Low High>;
    forms: typed.basic
    with:
      type: UInt
    eval: "{{through}}(High)"
    raku: Gear::High
  - name: a variable of one enum refuses the key of another with the same value
    eval: |
      enum Gear <Low High>; enum Tide <Ebb Flood>;
      my Gear $gear = Low; print $gear;
      my $tide = Ebb; $gear = $tide
    stdout: "Low"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the keys and values of an enum can be given as {{what}}
    section: S12/Composition from Pairs
    source: roast/S12-enums/basic.t
    each:
      - { what: words with a pair, list: «:a(5) b», want: 5 6 }
      - { what: colon pairs, list: "(:a(3), :1b)", want: 3 1 }
      - { what: quoted strings, list: "('a', 'b',)", want: 0 1 }
      - { what: a range, list: ('a'..'b'), want: 0 1 }
      - { what: a zip, list: "(<a b> Z=> 2, 4)", want: 2 4 }
      - { what: a slip, list: "(z => 8, |<a b>)", want: 9 10 }
    eval: |
      enum E {{list}};
      a.value, b.value
    is: "{{want}}"
  - name: an enum can be made from a constant list
    section: S12/Enumerations
    source: roast/S12-enums/misc.t
    eval: |
      constant @names = <a b>;
      enum E (@names);
      b.value, E.enums.elems
    is: 1 2
  - name: an enum can have one key or none
    section: S12/Composition from Pairs
    source: roast/S12-enums/basic.t
    eval: |
      enum One <only-key>; enum Zero ();
      only-key.value, One.enums.elems, Zero.enums.elems
    is: 0 1 0
  - name: a declared base type lets the values be of any of its subtypes
    section: S12/Composition from Pairs
    source: roast/S12-enums/non-int.t
    eval: |
      my Cool enum E (a => 1, b => 'two');
      a.value, b.value
    raku: (1, "two")
  - name: a key acts as its number in {{what}}
    section: S12/Value Generation
    source: S12/Value Generation
    each:
      - { what: arithmetic, use: "High - Mid, -High, High * 1.5", want: 1 -2 3 }
      - { what: comparison, use: "Low < High, High == 2, High <=> Mid", want: True True More }
      - { what: bit operations, use: "Mid +| High, High +< 1", want: 3 4 }
      - { what: a subscript, use: "<a b c>[High]", want: c }
      - { what: repetition, use: "'a' x High", want: aa }
      - { what: a sum, use: "(Mid, High).sum", want: 3 }
      - { what: a number format, use: "sprintf('%d', High)", want: 2 }
    eval: |
      enum Gear <Low Mid High>;
      {{use}}
    is: "{{want}}"
  - name: a key acts as its name in {{what}}
    section: S12/Value Generation
    source: S12/Value Generation
    each:
      - { what: interpolation, use: my $g = High; "<$g>", want: <High> }
      - { what: string comparison, use: "High eq 'High', High eq '1'", want: True False }
      - { what: a string method, use: "High.lc, High.chars", want: high 4 }
      - { what: a join, use: "(Low, High).join('-')", want: Low-High }
      - { what: a hash key, use: "my %h; %h{High} = 1; %h.keys[0].raku", want: '"High"' }
      - { what: the gist of a list, use: "[Low, High].gist", want: "[Low High]" }
      - { what: a string format, use: "sprintf('%s', High)", want: High }
    eval: |
      enum Gear <Low High>;
      {{use}}
    is: "{{want}}"
  - name: a key with a string value gists as its name and stringifies as its value
    section: S12/Value Generation
    source: roast/S12-enums/non-int.t
    eval: |
      enum Sign (Plus => '+');
      Plus.gist, ~Plus
    is: Plus +
  - name: a key is false when its value is, yet always defined
    section: S12/Value Generation
    source: S12/Value Generation
    eval: |
      enum Level (Under => -1, Zero => 0);
      ?Under, ?Zero, (Zero || 'or'), (Zero // 'defined-or'), Level.defined
    is: True False or Zero False
  - name: Int of a key is a plain integer, cut from its value
    section: S12/Value Generation
    source: Type/Enumeration#method Int
    features: [Enumeration.Int]
    each:
      - { value: 3, want: 3 }
      - { value: -2.5, want: -2 }
      - { value: "'12'", want: 12 }
    eval: |
      enum E (k => {{value}});
      k.Int
    raku: "{{want}}"
  - name: Real of a key is its value as a real number
    section: S12/Value Generation
    source: Type/Enumeration#method Real
    features: [Enumeration.Real]
    each:
      - { value: 0.75, want: 0.75 }
      - { value: "'1.5'", want: 1.5 }
    eval: |
      enum E (k => {{value}});
      k.Real
    raku: "{{want}}"
  - name: value gives what the key was declared with, in its own type
    section: S12/Value Generation
    source: Type/Enumeration#method value
    features: [Enumeration.value]
    each:
      - { value: 7 }
      - { value: 0.5 }
      - { value: 2e0 }
      - { value: '"x"' }
    eval: |
      enum E (k => {{value}});
      k.value
    raku: "{{value}}"
  - name: pair gives the name as a string with the value
    section: S12/Value Generation
    source: Type/Enumeration#method pair
    features: [Enumeration.pair]
    eval: |
      enum Gear <Low High>;
      High.pair
    raku: :High(1)
  - name: ++ and -- step a variable through the keys in their order
    section: S12/Value Generation
    source: Language/operators#prefix ++
    eval: |
      enum Gear (Low => 5, Mid => 1, High => 3);
      my Gear $gear = Low;
      $gear++; print $gear; $gear++; print $gear; $gear--; print $gear
    stdout: "MidHighMid"
  - name: pred follows the order of declaration and stops at the first key
    section: S12/Value Generation
    source: Type/Enumeration#method pred
    features: [Enumeration.pred]
    eval: |
      enum Gear (Low => 5, Mid => 1, High => 1);
      High.pred, Mid.pred, Low.pred
    is: Mid Low Low
