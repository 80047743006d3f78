title: Multi dispatch on the built-in types
section: S12/Multisub Resolution
source: S12/Multisub Resolution
cases:
  - name: a number is never converted to reach a candidate of another numeric type
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        rat: (Rat $x)
        num: (Num $x)
      calls:
        - { args: 2 ** 70, picks: int }
        - { args: 4 / 2, picks: rat }
        - { args: 2e0, picks: num }
        - { args: NaN, picks: num }
        - { args: 2i, fails: no-match }
  - name: the numeric roles rank Real above Numeric, and a class above both
    forms: dispatch.basic
    dispatch:
      candidates:
        numeric: (Numeric $x)
        rat: (Rat $x)
        real: (Real $x)
      calls:
        - { args: 0.5, picks: rat }
        - { args: 'FatRat.new(1, 2)', picks: real }
        - { args: 1, picks: real }
        - { args: 1i, picks: numeric }
        - { args: '"1"', fails: no-match }
  - name: an allomorph's own type outranks both of its halves
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
        both: (IntStr $x)
      calls:
        - { args: <12>, picks: both }
        - { args: <1.5>, picks: str }
        - { args: 12, picks: int }
  - name: a Bool reaches an Int candidate, but an Int does not reach a Bool candidate
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x, "i")
        bool: (Bool $x, "b")
      calls:
        - { args: 'True, "i"', picks: int }
        - { args: 'Less, "i"', picks: int }
        - { args: 'False, "b"', picks: bool }
        - { args: '1, "b"', fails: no-match }
  - name: Array outranks List, which outranks Positional
    forms: dispatch.basic
    dispatch:
      candidates:
        positional: (Positional $x)
        array: (Array $x)
        list: (List $x)
      calls:
        - { args: '[1]', picks: array }
        - { args: '(1, 2)', picks: list }
        - { args: 1..2, picks: positional }
        - { args: Buf.new(1), picks: positional }
  - name: Hash outranks Map, which outranks Associative
    forms: dispatch.basic
    dispatch:
      candidates:
        associative: (Associative $x)
        hash: (Hash $x)
        map: (Map $x)
      calls:
        - { args: '{a => 1}', picks: hash }
        - { args: Map.new, picks: map }
        - { args: ("a" => 1), picks: associative }
        - { args: set(1), picks: associative }
  - name: each kind of code goes to its nearest class
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        code: (Code $x)
        block: (Block $x)
        routine: (Routine $x)
        regex: (Regex $x)
      calls:
        - { args: '* + 1', picks: code }
        - { args: '-> { 1 }', picks: block }
        - { args: '&uc', picks: routine }
        - { args: rx/a/, picks: regex }
  - name: a Seq reaches an @ candidate, although it is not Positional
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        list: (@x)
        str: (Str $x)
      calls:
        - { args: '(1, 2).Seq', picks: list }
        - { args: (gather take 1), picks: list }
        - { args: '"a"', picks: str }
        - { args: 1, fails: no-match }
  - name: an item that holds a list or a hash still reaches the @ or % candidate
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    setup: my $list = (1, 2); my $hash = {a => 1};
    dispatch:
      candidates:
        item: ($x)
        list: (@x)
        hash: (%x)
      calls:
        - { args: $list, picks: list }
        - { args: $hash, picks: hash }
        - { args: '$list[0]', picks: item }
  - name: a positional Pair counts as one argument, and a named one as none
    source: S06/Named arguments
    forms: dispatch.basic
    setup: my $pair = k => 1; my $key = "k";
    dispatch:
      candidates:
        pair: (Pair $x)
        named: (:$k!)
      calls:
        - { args: k => 1, picks: named }
        - { args: '"k" => 1', picks: pair }
        - { args: (k => 1), picks: pair }
        - { args: $pair, picks: pair }
        - { args: $key => 1, picks: pair }
        - { args: '|$pair', picks: named }
  - name: an unassigned variable dispatches as the type object of its declared type
    forms: dispatch.basic
    setup: my $untyped; my Int $int; my Str $str;
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
        any: ($x)
      calls:
        - { args: $untyped, picks: any }
        - { args: $int, picks: int }
        - { args: $str, picks: str }
  - name: dispatch looks at the value and not at the declared type of its variable
    forms: dispatch.basic
    setup: my Cool $cool = 1; my Any $any = "a";
    dispatch:
      candidates:
        int: (Int $x)
        cool: (Cool $x)
        any: (Any $x)
      calls:
        - { args: $cool, picks: int }
        - { args: $any, picks: cool }
  - name: Nil does not reach a candidate for Int or Str
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
        any: ($x)
      calls:
        - { args: Nil, picks: any }
        - { args: Str, picks: str }
  - name: a Failure reaches a Failure candidate without being thrown
    forms: dispatch.basic
    setup: my $failure = "a".Int;
    dispatch:
      candidates:
        int: (Int $x)
        nil: (Nil $x)
        failure: (Failure $x)
        any: ($x)
      calls:
        - { args: $failure, picks: failure }
        - { args: Nil, picks: nil }
        - { args: 1, picks: int }
  - name: a Failure is an instance for dispatch, although it is not defined
    section: S12/Abstract vs Concrete types
    source: Language/signatures#Constraining argument definiteness
    forms: dispatch.basic
    setup: my $failure = "a".Int; $failure.so;
    dispatch:
      candidates:
        instance: (Any:D $x)
        type: (Any:U $x)
      calls:
        - { args: $failure, picks: instance }
        - { args: Failure, picks: type }
        - { args: Nil, picks: type }
        - { args: Empty, picks: instance }
  - name: a Match is not a Str for dispatch
    forms: dispatch.basic
    dispatch:
      candidates:
        str: (Str $x)
        cool: (Cool $x)
      calls:
        - { args: '"a".match("a")', picks: cool }
        - { args: ~"a".match("a"), picks: str }
  - name: an instance of a subclass of a built-in type reaches that type's candidate
    forms: dispatch.basic
    setup: class Count is Int { }; class Stack is Array { }
    dispatch:
      candidates:
        int: (Int $x)
        list: (@x)
        any: ($x)
      calls:
        - { args: Count.new(3), picks: int }
        - { args: Stack.new, picks: list }
        - { args: Count, picks: int }
        - { args: '"a"', picks: any }
  - name: a built-in value keeps its own candidate when a role is mixed in
    forms: dispatch.basic
    setup: role Tag { }
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x)
        list: (@x)
        tagged: (Tag $x, $y)
      calls:
        - { args: '(1 but Tag), 0', picks: tagged }
        - { args: (1 but Tag), picks: int }
        - { args: (1 but "one"), picks: int }
        - { args: ("a" but False), picks: str }
        - { args: '([1] but Tag)', picks: list }
