title: Ties between multi candidates, and deferring to the next one
section: S12/Candidate Tiebreaking
cases:
  - name: is default settles a tie
    id: is-default-settles-a-tie-when-it-is-declared-last
    source: Type/Routine
    features: [Routine.is default]
    forms: dispatch.basic
    setup: role Red { }; role Round { }; class Cherry does Red does Round { }
    dispatch:
      candidates:
        int: (Int $x)
        str: (Str $x) is default
        red: (Red $x)
        round: (Round $x) is default
      calls:
        - { args: <12>, picks: str }
        - { args: 12, picks: int }
        - { args: Cherry.new, picks: round }
        - { args: Red.new, picks: red }
  - name: is default settles crossed signatures without taking the other candidate's calls
    source: Type/Routine
    features: [Routine.is default]
    forms: dispatch
    dispatch:
      candidates:
        left: (Int $x, Any $y)
        right: (Any $x, Int $y) is default
      calls:
        - { args: '1, 1', picks: right }
        - { args: '1, "a"', picks: left }
  - name: is default does not beat a narrower type
    source: Type/Routine
    features: [Routine.is default]
    forms: dispatch.basic
    dispatch:
      candidates:
        plain: (Any $x)
        default: (Any $x) is default
        int: (Int $x)
      calls:
        - { args: '1', picks: int }
        - { args: '"a"', picks: default }
  - name: is default does not beat a constraint that holds
    source: Type/Routine
    features: [Routine.is default]
    forms: dispatch.basic
    dispatch:
      candidates:
        plain: (Int $x)
        default: (Int $x) is default
        big: (Int $x where $x > 9)
      calls:
        - { args: '10', picks: big }
        - { args: '9', picks: default }
  - name: two tied defaults are still ambiguous
    source: Type/Routine
    features: [Routine.is default]
    forms: dispatch.basic
    dispatch:
      candidates:
        left: (Int $x, Any $y) is default
        right: (Any $x, Int $y) is default
      calls:
        - { args: '1, 1', fails: ambiguous }
        - { args: '1, "a"', picks: left }
        - { args: '"a", 1', picks: right }
  - name: a tie among wider candidates does not matter when a narrower one fits
    source: S12/Candidate Tiebreaking
    forms: dispatch.basic
    dispatch:
      candidates:
        one: (Cool $x)
        int: (Int $x)
        two: (Cool $y)
      calls:
        - { args: '1', picks: int }
        - { args: '"a"', fails: ambiguous }
  - name: a candidate of a derived class beats the same signature in its parent
    source: S12/Candidate Tiebreaking
    eval: |
      class Base { multi method m(Int $x) { "base" } }
      class Derived is Base { multi method m(Int $x) { "derived" } }
      (Derived.new.m(1), Base.new.m(1))
    is: derived base
  # The invocant ranks like any other parameter, so the two signatures are crossed.
  - name: a wider candidate of a derived class is ambiguous with a narrower one of its parent
    basis: observed
    eval: |
      class Base { multi method m(Int $x) { "base" } }
      class Derived is Base { multi method m(Any $x) { "derived" } }
      say Derived.new.m("a");
      Derived.new.m(1)
    stdout: "derived\n"
    throws: { type: X::Multi::Ambiguous, phase: run }
  - name: a candidate of an inner scope beats the same signature in an outer scope
    source: S12/Candidate Tiebreaking
    eval: |
      multi f(Int $x) { "outer" }
      my $inner = do { multi f(Int $x) { "inner" }; f(1) };
      ($inner, f(1))
    is: inner outer
  - name: a narrower candidate of an outer scope beats a wider one of an inner scope
    source: S12/multi Routines
    eval: |
      multi f(Int $x) { "outer" }
      do { multi f(Any $x) { "inner" }; (f(1), f("a")) }
    is: outer inner
  - name: callsame visits the fitting candidates from narrowest to widest, whatever their order
    section: S12/Calling sets of methods
    source: Language/functions#sub callsame
    forms: dispatch.basic
    dispatch:
      candidates:
        cool: (Cool $x)
        int: (Int $x)
        any: (Any $x)
        str: (Str $x)
      calls:
        - { args: '1', chain: [int, cool, any] }
        - { args: '"a"', chain: [str, cool, any] }
  - name: callsame visits the constraints that hold in declaration order, then the bare type
    id: in-methods-callsame-visits-the-constraints-that-hold-in-declaration-order-then-the-bare-type
    section: S12/Calling sets of methods
    source: Language/functions#sub callsame
    forms: dispatch.ordered
    dispatch:
      candidates:
        int: (Int $x)
        big: (Int $x where $x > 9)
        even: (Int $x where $x %% 2)
      calls:
        - { args: '10', chain: [big, even, int] }
        - { args: '11', chain: [big, int] }
        - { args: '4', chain: [even, int] }
  - name: nextsame hands over to the next candidate and does not come back
    section: S12/Calling sets of methods
    source: Language/functions#sub nextsame
    eval: |
      multi f(Int $x) { nextsame; "came back" }
      multi f(Any $x) { "any $x" }
      f(3)
    is: any 3
  - name: callwith goes on down the candidates while samewith dispatches afresh
    section: S12/Calling sets of methods
    source: Language/functions#sub samewith
    eval: |
      multi f(Int $x) { (callwith("a"), samewith("a")) }
      multi f(Str $x) { "str" }
      multi f(Any $x) { "any" }
      f(1)
    is: any str
  - name: multi submethods dispatch on their arguments
    section: S12/Multi Submethods et Cetera
    source: S12/Multi Submethods et Cetera
    eval: |
      class Base { multi submethod m(Any $x) { "any" }; multi submethod m(Int $x) { "int" } }
      (Base.new.m(1), Base.new.m("a"))
    is: int any
  - name: multi submethods are not inherited
    section: S12/Multi Submethods et Cetera
    source: S12/Multi Submethods et Cetera
    eval: |
      class Base { multi submethod m(Int $x) { "int" } }
      class Derived is Base { }
      say Base.new.m(1);
      Derived.new.m(1)
    stdout: "int\n"
    throws: { type: X::Method::NotFound, phase: run }
