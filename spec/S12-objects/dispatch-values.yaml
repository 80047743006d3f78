title: Multi dispatch on values, subsets and where clauses
section: S12/Constrained Type Candidates
source: Language/signatures#Type constraints
cases:
  - name: a literal keeps its sign, its size and its radix
    source: roast/S06-multi/value-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        minus: (-1)
        hex: (0x10)
        huge: (18446744073709551616)
        int: (Int $x)
      calls:
        - { args: -1, picks: minus }
        - { args: 1, picks: int }
        - { args: 16, picks: hex }
        - { args: 2 ** 64, picks: huge }
        - { args: 0, picks: int }
  - name: a Rat, a Num and a Complex literal each match only their own type
    source: Language/signatures
    forms: dispatch.basic
    dispatch:
      candidates:
        rat: (0.5)
        num: (5e-1)
        complex: (<1+2i>)
        any: ($x)
      calls:
        - { args: 1 / 2, picks: rat }
        - { args: 0.5e0, picks: num }
        - { args: 1 + 2i, picks: complex }
        - { args: '"0.5"', picks: any }
  - name: Inf and NaN can be literal parameters
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        inf: (Inf)
        nan: (NaN)
        num: (Num $x)
      calls:
        - { args: Inf, picks: inf }
        - { args: NaN, picks: nan }
        - { args: -Inf, picks: num }
        - { args: 1e0, picks: num }
  - name: a string literal matches the whole string, in the same case
    source: roast/S06-multi/value-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        empty: ("")
        go: ("go")
        str: (Str $x)
      calls:
        - { args: '""', picks: empty }
        - { args: '"go"', picks: go }
        - { args: '"GO"', picks: str }
        - { args: '"gone"', picks: str }
  - name: an allomorph matches a literal of either of its halves
    source: Language/signatures
    forms: dispatch.basic
    dispatch:
      candidates:
        number: (7)
        text: ("08")
      calls:
        - { args: <07>, picks: number }
        - { args: <08>, picks: text }
        - { args: <8>, fails: no-match }
  - name: an enum value as a parameter does not match an equal number or another enum
    source: Language/functions#proto
    forms: dispatch.basic
    setup: enum Coin <Head Tail>;
    dispatch:
      candidates:
        same: (Same)
        head: (Head)
        int: (Int $x)
      calls:
        - { args: 1 <=> 1, picks: same }
        - { args: Head, picks: head }
        - { args: 0, picks: int }
  - name: a constant as a parameter matches its value
    forms: dispatch.basic
    setup: constant LIMIT = 9;
    dispatch:
      candidates:
        limit: (LIMIT)
        int: (Int $x)
      calls:
        - { args: 9, picks: limit }
        - { args: 8, picks: int }
  - name: a where clause that is not code is smartmatched
    forms: dispatch.ordered
    dispatch:
      candidates:
        range: ($x where 1..3)
        junction: ($x where 7 | 8)
        regex: ($x where /^9/)
        type: ($x where Rat)
        any: ($x)
      calls:
        - { args: 2, picks: range }
        - { args: 8, picks: junction }
        - { args: 91, picks: regex }
        - { args: 4.5, picks: type }
        - { args: 4, picks: any }
  - name: a where clause may be a block, a placeholder block, a star expression or a topic call
    forms: dispatch.ordered
    dispatch:
      candidates:
        block: ($ where { $_ == 1 })
        placeholder: ($ where { 1 < $^n < 3 })
        star: ($ where * == 4)
        topic: ($ where .is-prime)
      calls:
        - { args: 1, picks: block }
        - { args: 2, picks: placeholder }
        - { args: 4, picks: star }
        - { args: 5, picks: topic }
        - { args: 6, fails: no-match }
  - name: a where clause of a candidate sees the parameters before it
    forms: dispatch
    dispatch:
      candidates:
        rising: ($a, $b where * > $a)
        other: ($a, $b)
      calls:
        - { args: '1, 2', picks: rising }
        - { args: '2, 1', picks: other }
  - name: the where clause of a named parameter sees the named parameters before it
    forms: dispatch.ordered
    dispatch:
      candidates:
        square: (:$w!, :$h! where * == $w)
        other: (:$w!, :$h!)
      calls:
        - { args: ':w(2), :h(2)', picks: square }
        - { args: ':h(2), :w(2)', picks: square }
        - { args: ':w(2), :h(3)', picks: other }
  - name: a where clause does not run for an argument that fails the type before it
    forms: dispatch.basic
    dispatch:
      candidates:
        long: (Str $x where { .isa(Str) or die; $_ eq "a" })
        any: ($x)
      calls:
        - { args: '"a"', picks: long }
        - { args: '"b"', picks: any }
        - { args: 1, picks: any }
  - name: a subset and a where clause on one parameter must both hold
    section: S12/Multiple constraints
    forms: dispatch.basic
    setup: subset Even of Int where * %% 2;
    dispatch:
      candidates:
        both: (Even $x where * > 9)
        int: (Int $x)
      calls:
        - { args: 10, picks: both }
        - { args: 8, picks: int }
        - { args: 11, picks: int }
  - name: a subset of an enumeration outranks the enumeration
    section: S12/Multiple constraints
    source: S12/Multiple constraints
    forms: dispatch.basic
    setup: enum Day <Fri Sat Sun>; subset Weekend of Day where Sat | Sun;
    dispatch:
      candidates:
        day: (Day $x)
        weekend: (Weekend $x)
      calls:
        - { args: Sun, picks: weekend }
        - { args: Fri, picks: day }
        - { args: 2, fails: no-match }
  - name: UInt outranks Int for the numbers that are not negative
    source: S12/Constrained Type Candidates
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (Int $x)
        uint: (UInt $x)
      calls:
        - { args: 0, picks: uint }
        - { args: 2 ** 70, picks: uint }
        - { args: -1, picks: int }
  - name: a smiley on a subset is checked as well as its test
    source: Language/signatures#Constraining argument definiteness
    forms: dispatch.basic
    dispatch:
      candidates:
        instance: (UInt:D $x)
        any: ($x)
      calls:
        - { args: 1, picks: instance }
        - { args: Int, picks: any }
        - { args: -1, picks: any }
  - name: the where clause of an omitted optional parameter tests its default
    source: Language/signatures#Constraining optional arguments
    forms: dispatch.ordered
    dispatch:
      candidates:
        big: ($x where * > 5 = 1)
        small: ($x where * <= 5 = 1)
      calls:
        - { args: '', picks: small }
        - { args: 6, picks: big }
  - name: the where clause of an omitted named parameter tests its type object
    source: Language/signatures#Constraining optional arguments
    forms: dispatch.ordered
    dispatch:
      candidates:
        flag: (Bool :$all where .so)
        rest: (*%)
      calls:
        - { args: :all, picks: flag }
        - { args: '', picks: rest }
        - { args: :!all, picks: rest }
  - name: a where clause on an array or a hash tests it whole
    forms: dispatch.basic
    dispatch:
      candidates:
        empty: (@x where .elems == 0)
        list: (@x)
        keyed: (%x where { .<id>:exists })
        hash: (%x)
      calls:
        - { args: '[]', picks: empty }
        - { args: '[0]', picks: list }
        - { args: '{id => 0}', picks: keyed }
        - { args: '{a => 1}', picks: hash }
  - name: a where clause on a capture parameter sees all the arguments
    source: Language/signatures#Capture parameters
    forms: dispatch.ordered
    dispatch:
      candidates:
        two: (|c where c.elems == 2)
        loud: (|c where { c<loud> })
        rest: (|c)
      calls:
        - { args: '1, 2', picks: two }
        - { args: :loud, picks: loud }
        - { args: 1, picks: rest }
  - name: a sigilless parameter can have a type and a where clause
    forms: dispatch.basic
    dispatch:
      candidates:
        big: (Int \x where * > 9)
        int: (Int \x)
        any: (\x)
      calls:
        - { args: 10, picks: big }
        - { args: 9, picks: int }
        - { args: '"a"', picks: any }
  - name: a where clause reads the current value of an outer variable at each call
    eval: |
      my $limit = 5;
      multi f($x where * > $limit) { "over" }
      multi f($x) { "under" }
      my $before = f(7);
      $limit = 9;
      $before, f(7)
    is: over under
  - name: a where clause in a multi method can read the attributes of the invocant
    source: Type/Callable#method CALL-ME
    forms: member.basic
    with:
      body: |
        has $.limit is rw = 5;
        multi method m($x where { $x > $!limit }) { "over" }
        multi method m($x) { "under" }
    eval: my $o = {{obj}}; my $before = $o.m(7); $o.limit = 9; $before, $o.m(7)
    is: over under
  - name: trying a candidate's where clause leaves the caller's variables and topic alone
    eval: |
      multi f($x where { my $seen = $x; $seen > 5 }) { "big" }
      multi f($x) { "small" }
      my $x = "x"; my $seen = "seen"; $_ = "topic";
      f(1), f(9), $x, $seen, $_
    is: small big x seen topic
