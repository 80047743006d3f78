title: Narrowness of multi candidates by nominal type
section: S12/Multisub Resolution
cases:
  - name: candidates of unrelated types each take their own arguments and no others
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
      calls:
        - { args: '7', picks: int }
        - { args: '"7"', picks: str }
        - { args: '7.5', fails: no-match }
  - name: the candidate for the nearest ancestor wins
    id: the-nearest-ancestor-wins-when-the-widest-candidate-is-declared-first
    source: S12/Multisub Resolution
    forms: dispatch
    dispatch:
      candidates:
        any: (Any $x)
        cool: (Cool $x)
        int: (Int $x)
      calls:
        - { args: '7', picks: int }
        - { args: '"a"', picks: cool }
        - { args: 'Any.new', picks: any }
  - name: declared classes rank by inheritance
    id: multi-methods-rank-declared-classes-by-inheritance-as-subs-do
    source: S12/Multisub Resolution
    forms: dispatch
    setup: class Tool { }; class Saw is Tool { }; class Jigsaw is Saw { }; class Axe is Tool { }
    dispatch:
      candidates:
        tool: (Tool $x)
        saw: (Saw $x)
      calls:
        - { args: 'Jigsaw.new', picks: saw }
        - { args: 'Axe.new', picks: tool }
        - { args: '1', fails: no-match }
  - name: an untyped parameter is Any, so it outranks Mu and refuses Mu itself
    source: S06/Parameters with type constraints
    forms: dispatch.basic
    dispatch:
      candidates:
        mu: (Mu $x)
        untyped: ($x)
      calls:
        - { args: '1', picks: untyped }
        - { args: 'Mu', picks: mu }
  - name: one call site dispatches anew for each argument it meets
    source: S12/Multisub Resolution
    eval: |
      multi f(Int $x) { "int" }
      multi f(Str $x) { "str" }
      (1, "a", 2).map({ f($_) })
    is: int str int
  - name: one narrower parameter is enough when the others tie
    source: S12/Multisub Resolution
    forms: dispatch
    dispatch:
      candidates:
        wide: (Int $x, Any $y)
        narrow: (Int $x, Str $y)
      calls:
        - { args: '1, "a"', picks: narrow }
        - { args: '1, 2', picks: wide }
        - { args: '"a", "a"', fails: no-match }
  - name: crossed signatures are ambiguous for a call that fits both
    source: S12/Multisub Resolution
    forms: dispatch
    dispatch:
      candidates:
        left: (Int $x, Any $y)
        right: (Any $x, Int $y)
      calls:
        - { args: '1, "a"', picks: left }
        - { args: '"a", 1', picks: right }
        - { args: '1, 1', fails: ambiguous }
  - name: a candidate narrower than both settles crossed signatures
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        left: (Int $x, Any $y)
        both: (Int $x, Int $y)
        right: (Any $x, Int $y)
      calls:
        - { args: '1, 1', picks: both }
        - { args: '1, "a"', picks: left }
        - { args: '"a", 1', picks: right }
  - name: two narrower parameters do not outvote one wider parameter
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        two: (Int $x, Int $y, Any $z)
        one: (Any $x, Any $y, Int $z)
      calls:
        - { args: '1, 1, "a"', picks: two }
        - { args: '"a", 1, 1', picks: one }
        - { args: '1, 1, 1', fails: ambiguous }
  - name: a role outranks Any and is outranked by a class that does it
    source: S12/Multisub Resolution
    forms: dispatch
    setup: role Edible { }; class Plum does Edible { }; class Kale does Edible { }
    dispatch:
      candidates:
        any: (Any $x)
        role: (Edible $x)
        class: (Plum $x)
      calls:
        - { args: 'Plum.new', picks: class }
        - { args: 'Kale.new', picks: role }
        - { args: '1', picks: any }
  - name: a role outranks the role that it does
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: role Edible { }; role Sweet does Edible { }; class Plum does Sweet { }; class Kale does Edible { }
    dispatch:
      candidates:
        edible: (Edible $x)
        sweet: (Sweet $x)
      calls:
        - { args: 'Plum.new', picks: sweet }
        - { args: 'Kale.new', picks: edible }
  - name: unrelated roles tie for an object that does both
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: role Red { }; role Round { }; class Brick does Red { }; class Pea does Round { }; class Cherry does Red does Round { }
    dispatch:
      candidates:
        red: (Red $x)
        round: (Round $x)
      calls:
        - { args: 'Brick.new', picks: red }
        - { args: 'Pea.new', picks: round }
        - { args: 'Cherry.new', fails: ambiguous }
  - name: the order of an argument's parents does not rank candidates for those parents
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: class Car { }; class Boat { }; class Duck is Car is Boat { }
    dispatch:
      candidates:
        car: (Car $x)
        boat: (Boat $x)
      calls:
        - { args: 'Car.new', picks: car }
        - { args: 'Boat.new', picks: boat }
        - { args: 'Duck.new', fails: ambiguous }
  - name: a role mixed into one object takes that object to the role's candidate
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: role Urgent { }; class Memo { }
    dispatch:
      candidates:
        any: ($x)
        urgent: (Urgent $x)
      calls:
        - { args: 'Memo.new but Urgent', picks: urgent }
        - { args: 'Memo.new', picks: any }
  - name: a sigil is a type constraint that outranks a plain scalar parameter
    source: roast/S06-multi/type-based.t
    forms: dispatch
    dispatch:
      candidates:
        item: ($x)
        list: (@x)
        hash: (%x)
        code: (&x)
      calls:
        - { args: '[1, 2]', picks: list }
        - { args: '{a => 1}', picks: hash }
        - { args: 'sub { 1 }', picks: code }
        - { args: '1', picks: item }
  - name: a typed array parameter looks at the declared element type, not at the elements
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    setup: my Int @ints = 1, 2; my Str @strs = "a", "b";
    dispatch:
      candidates:
        ints: (Int @x)
        strs: (Str @x)
      calls:
        - { args: '@ints', picks: ints }
        - { args: '@strs', picks: strs }
        - { args: '[1, 2]', fails: no-match }
  - name: an enumeration outranks its base type
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: enum Gear <Low High>;
    dispatch:
      candidates:
        int: (Int $x)
        gear: (Gear $x)
        bool: (Bool $x)
      calls:
        - { args: 'High', picks: gear }
        - { args: 'True', picks: bool }
        - { args: '1', picks: int }
  - name: an allomorph is ambiguous between its two halves
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
      calls:
        - { args: '12', picks: int }
        - { args: '"12"', picks: str }
        - { args: '<12>', fails: ambiguous }
  - name: a native candidate takes native variables and leaves boxed values to the boxed candidate
    source: Language/numerics#Native dispatch
    forms: dispatch.basic
    setup: my int $native = 3; my Int $boxed = 3;
    dispatch:
      candidates:
        boxed: (Int $x)
        native: (int $x)
      calls:
        - { args: '$native', picks: native }
        - { args: '$boxed', picks: boxed }
  - name: a Junction candidate takes a junction whole
    source: S06/Implementation note on autothreading of only subs
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        junction: (Junction $x)
      calls:
        - { args: '1 | 2', picks: junction }
        - { args: '1', picks: int }
