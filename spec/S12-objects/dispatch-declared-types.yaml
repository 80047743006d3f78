title: Multi dispatch on typed containers, natives, declared types and junctions
section: S12/Multisub Resolution
source: S12/Multisub Resolution
cases:
  - name: a typed hash parameter looks at the declared value type
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    setup: my Int %ints; my Str %strs;
    dispatch:
      candidates:
        ints: (Int %x)
        strs: (Str %x)
        plain: (%x)
      calls:
        - { args: '%ints', picks: ints }
        - { args: '%strs', picks: strs }
        - { args: '{a => 1}', picks: plain }
  - name: a narrower element type makes an array parameter narrower
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    setup: my Int @ints; my Rat @rats;
    dispatch:
      candidates:
        plain: (@x)
        reals: (Real @x)
        ints: (Int @x)
      calls:
        - { args: '@ints', picks: ints }
        - { args: '@rats', picks: reals }
        - { args: '[1]', picks: plain }
  - name: a type before an & parameter selects by the declared return type
    source: roast/S06-signature/closure-parameters.t
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int &x)
        str: (Str &x)
      calls:
        - { args: 'sub (--> Int) { 1 }', picks: int }
        - { args: 'sub (--> Str) { "a" }', picks: str }
        - { args: 'sub { 1 }', fails: no-match }
  - name: a parametric role selects by its type argument
    forms: dispatch.basic
    setup: role Box[::T] { }
    dispatch:
      candidates:
        ints: (Box[Int] $x)
        strs: (Box[Str] $x)
        boxes: (Box $x)
      calls:
        - { args: 'Box[Int].new', picks: ints }
        - { args: 'Box[Str].new', picks: strs }
        - { args: 'Box[Rat].new', picks: boxes }
  - name: each native type takes the native variables of its own kind
    source: roast/S06-multi/by-trait.t
    forms: dispatch.basic
    setup: my int $i = 1; my num $n = 1e0; my str $s = "a";
    dispatch:
      candidates:
        int: (int $x is rw)
        num: (num $x is rw)
        str: (str $x is rw)
      calls:
        - { args: $i, picks: int }
        - { args: $n, picks: num }
        - { args: $s, picks: str }
  - name: a native variable is boxed to reach a candidate when there is no native one
    source: Language/numerics#Native dispatch
    forms: dispatch.basic
    setup: my int $i = 1; my num $n = 1e0; my str $s = "a";
    dispatch:
      candidates:
        int: (Int $x)
        num: (Num $x)
        str: (Str $x)
      calls:
        - { args: $i, picks: int }
        - { args: $n, picks: num }
        - { args: $s, picks: str }
  - name: the size of a native type does not rank its candidate
    source: Language/numerics#Native dispatch
    forms: dispatch.subs
    setup: my int $i = 1; my num $n = 1e0;
    dispatch:
      candidates:
        wide: (int $x)
        narrow: (int8 $x)
        num: (num $x)
      calls:
        - { args: $i, fails: ambiguous }
        - { args: $n, picks: num }
  - name: an integer too big for a native int goes to the boxed candidate
    source: Language/numerics#Native dispatch
    forms: dispatch.basic
    setup: my int $small = 1;
    dispatch:
      candidates:
        native: (int $x)
        boxed: (Int $x)
      calls:
        - { args: 100000000000000000000, picks: boxed }
        - { args: $small, picks: native }
  - name: two enumerations with equal values do not reach each other's candidates
    forms: dispatch.basic
    setup: enum Gear <Low High>; enum Coin <Head Tail>;
    dispatch:
      candidates:
        gear: (Gear $x)
        coin: (Coin $x)
      calls:
        - { args: High, picks: gear }
        - { args: Tail, picks: coin }
        - { args: Coin, picks: coin }
        - { args: 1, fails: no-match }
  - name: an enumeration of strings dispatches as a Str and not as an Int
    forms: dispatch.basic
    setup: enum Suit (Club => "c", Spade => "s");
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
      calls:
        - { args: Spade, picks: str }
        - { args: 1, picks: int }
  - name: a constant that names a type dispatches as that type
    forms: dispatch.basic
    setup: constant Whole = Int;
    dispatch:
      candidates:
        whole: (Whole $x)
        cool: (Cool $x)
      calls:
        - { args: 1, picks: whole }
        - { args: 1.5, picks: cool }
  - name: a class is not mistaken for another with the same short name
    forms: dispatch.basic
    setup: class Shop::Item { }; class Menu::Item { }; class Menu::Any { }
    dispatch:
      candidates:
        shop: (Shop::Item $x)
        menu: (Menu::Item $x)
        odd: (Menu::Any $x)
      calls:
        - { args: Shop::Item.new, picks: shop }
        - { args: Menu::Item.new, picks: menu }
        - { args: Menu::Any.new, picks: odd }
        - { args: 1, fails: no-match }
  - name: a role that a parent class does counts for its subclasses
    forms: dispatch.basic
    setup: role Edible { }; class Fruit does Edible { }; class Plum is Fruit { }
    dispatch:
      candidates:
        edible: (Edible $x)
        any: ($x)
      calls:
        - { args: Plum.new, picks: edible }
        - { args: Plum, picks: edible }
        - { args: Edible.new, picks: edible }
        - { args: 1, picks: any }
  - name: a mixin type outranks both its class and its role
    forms: dispatch.basic
    setup: role Urgent { }; class Memo { }; constant Alarm = Memo but Urgent;
    dispatch:
      candidates:
        memo: (Memo $x)
        urgent: (Urgent $x)
        alarm: (Alarm $x)
      calls:
        - { args: Alarm.new, picks: alarm }
        - { args: Memo.new, picks: memo }
        - { args: (1 but Urgent), picks: urgent }
  - name: a Mu candidate takes a junction whole
    source: S06/Implementation note on autothreading of only subs
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        mu: (Mu $x)
      calls:
        - { args: 1 | 2, picks: mu }
        - { args: 1, picks: int }
  - name: each value of a junction is dispatched by itself
    source: Type/Junction
    each:
      - { junction: 'any(1, "a")', result: 'any("int", "str")' }
      - { junction: 'all("a", none(1))', result: 'all("str", none("int"))' }
    eval: |
      multi f(Int $x) { "int" }
      multi f(Str $x) { "str" }
      f({{junction}})
    raku: '{{result}}'
  - name: a junction threads over multi methods and their literal candidates
    source: Type/Junction
    eval: |
      class A { multi method m(0) { "zero" }; multi method m(Int $x) { "int" } }
      A.m(0 | 1)
    raku: any("zero", "int")
  - name: one call site tells apart arguments that differ only in {{what}}
    each:
      - { what: definedness, first: Int:D $x, second: Int:U $x, values: '1, Int, 2' }
      - { what: value, first: Int $x where * > 0, second: Int $x, values: '1, 0, 2' }
      - { what: length, first: '[$x]', second: '[$x, $y]', values: '[1], [1, 2], [3]' }
      - { what: element type, first: Int @x, second: Str @x, values: 'Array[Int].new, Array[Str].new, Array[Int].new' }
    eval: |
      multi f({{first}}) { "first" }
      multi f({{second}}) { "second" }
      ({{values}}).map({ f($_) })
    is: first second first
