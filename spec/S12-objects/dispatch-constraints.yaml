title: Literals, subsets and where clauses in multi dispatch
section: S12/Constrained Type Candidates
cases:
  - name: a literal outranks its type
    id: a-literal-outranks-its-type-when-it-is-declared-last
    source: S12/Constrained Type Candidates
    forms: dispatch
    dispatch:
      candidates:
        int: (Int $x)
        nine: (9)
      calls:
        - { args: '9', picks: nine }
        - { args: '8', picks: int }
  - name: a literal demands its type as well as its value
    source: S12/Constrained Type Candidates
    forms: dispatch.basic
    dispatch:
      candidates:
        int: (2)
        str: ("2")
      calls:
        - { args: '2', picks: int }
        - { args: '"2"', picks: str }
        - { args: '2.0', fails: no-match }
        - { args: '3', fails: no-match }
  - name: an enum value as a parameter matches that value alone
    source: S12/Constrained Type Candidates
    forms: dispatch.basic
    setup: enum Gear <Low Mid High>;
    dispatch:
      candidates:
        gear: (Gear $x)
        high: (High)
      calls:
        - { args: 'High', picks: high }
        - { args: 'Mid', picks: gear }
        - { args: '2', fails: no-match }
  - name: a where clause outranks the bare type
    id: a-where-clause-outranks-the-bare-type-when-it-is-declared-last
    source: S12/Constrained Type Candidates
    forms: dispatch
    dispatch:
      candidates:
        int: (Int $x)
        big: (Int $x where $x > 99)
      calls:
        - { args: '100', picks: big }
        - { args: '99', picks: int }
  - name: a where clause on a wider type loses to a narrower bare type
    source: S12/Multisub Resolution
    forms: dispatch.basic
    dispatch:
      candidates:
        where: ($x where $x > 0)
        int: (Int $x)
      calls:
        - { args: '1', picks: int }
        - { args: '1.5', picks: where }
        - { args: '-1.5', fails: no-match }
  - name: a subset ranks by its base type, so a subset of Any loses to Int
    source: S12/Multisub Resolution
    forms: dispatch
    setup: subset Lucky where 7 | 7.5;
    dispatch:
      candidates:
        int: (Int $x)
        lucky: (Lucky $x)
        any: ($x)
      calls:
        - { args: '7', picks: int }
        - { args: '7.5', picks: lucky }
        - { args: '8.5', picks: any }
  - name: of two subsets the one with the narrower base type wins, though declared last
    source: S12/Multisub Resolution
    forms: dispatch.basic
    setup: subset Plus of Real where * > 0; subset Big of Int where * > 99;
    dispatch:
      candidates:
        plus: (Plus $x)
        big: (Big $x)
      calls:
        - { args: '100', picks: big }
        - { args: '5', picks: plus }
  - name: a where clause on a slurpy sees all the arguments it gathered
    source: Language/signatures#Constraining slurpy arguments
    forms: dispatch.basic
    dispatch:
      candidates:
        few: (*@x)
        many: (*@x where @x.elems > 2)
      calls:
        - { args: '1, 2, 3', picks: many }
        - { args: '1, 2', picks: few }
  - name: a type capture constrains a later parameter
    source: roast/S06-multi/type-based.t
    forms: dispatch.basic
    dispatch:
      candidates:
        mixed: ($x, $y)
        alike: (::T $x, T $y)
      calls:
        - { args: '"a", "b"', picks: alike }
        - { args: '"a", 1', picks: mixed }
  - name: a subsignature selects by the shape of an array
    source: roast/S06-multi/unpackability.t
    forms: dispatch.basic
    dispatch:
      candidates:
        any: (@x)
        empty: ([])
        two: ([$x, $y])
      calls:
        - { args: '[]', picks: empty }
        - { args: '[1, 2]', picks: two }
        - { args: '[1]', picks: any }
  - name: an exception in a where clause ends the call instead of trying the next candidate
    basis: observed
    eval: |
      class Oops is Exception { }
      multi f($x where { $x > 0 or Oops.new.throw }) { "checked" }
      multi f($x) { "plain" }
      say f(1);
      f(0)
    stdout: "checked\n"
    throws: { type: Oops, phase: run }
  - name: overlapping where clauses are tried in declaration order
    section: S12/Candidate Tiebreaking
    source: S12/Candidate Tiebreaking
    forms: dispatch.ordered
    dispatch:
      candidates:
        even: (Int $x where $x %% 2)
        big: (Int $x where $x > 9)
      calls:
        - { args: '10', picks: even }
        - { args: '11', picks: big }
        - { args: '3', fails: no-match }
  - name: a literal does not outrank a where clause declared before it
    section: S12/Candidate Tiebreaking
    source: S12/Candidate Tiebreaking
    forms: dispatch.ordered
    dispatch:
      candidates:
        small: (Int $x where $x < 5)
        three: (3)
        eight: (8)
      calls:
        - { args: '3', picks: small }
        - { args: '8', picks: eight }
  - name: a subset of a subset does not outrank the subset declared before it
    section: S12/Candidate Tiebreaking
    source: S12/Candidate Tiebreaking
    forms: dispatch.ordered
    setup: subset Big of Int where * > 9; subset Huge of Big where * > 99;
    dispatch:
      candidates:
        int: (Int $x)
        big: (Big $x)
        huge: (Huge $x)
      calls:
        - { args: '100', picks: big }
        - { args: '1', picks: int }
  - name: crossed constraints are settled by declaration order instead of being ambiguous
    section: S12/Candidate Tiebreaking
    source: S12/Candidate Tiebreaking
    forms: dispatch.ordered
    dispatch:
      candidates:
        right: (Int $x, 0)
        left: (0, Int $y)
      calls:
        - { args: '0, 0', picks: right }
        - { args: '0, 1', picks: left }
        - { args: '1, 1', fails: no-match }
  - name: two constrained parameters outrank one, though declared last
    section: S12/Candidate Tiebreaking
    source: S12/Candidate Tiebreaking
    forms: dispatch.basic
    dispatch:
      candidates:
        one: (0, Int $y)
        two: (0, 0)
      calls:
        - { args: '0, 0', picks: two }
        - { args: '0, 1', picks: one }
