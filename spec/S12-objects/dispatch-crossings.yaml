title: Dispatch where two features meet
section: S12/Multisub Resolution
cases:
  - name: two candidates without parameters are ambiguous
    section: S12/Candidate Tiebreaking
    source: S12/Candidate Tiebreaking
    dispatch:
      candidates: { first: (), second: () }
      calls:
        - { args: '', fails: ambiguous }
  - name: a written Any is no narrower than an untyped parameter
    section: S12/Candidate Tiebreaking
    source: Language/signatures#Type constraints
    forms: dispatch.subs
    dispatch:
      candidates: { untyped: ($x) is default, any: (Any $x) }
      calls:
        - { args: '1', picks: untyped }
  - name: a {{class}} reaches a candidate for Cool
    source: Type/{{class}}
    each:
      - { class: List, value: '(1, 2)' }
      - { class: Seq, value: '(1, 2).Seq' }
      - { class: Range, value: (1..2) }
    dispatch:
      candidates: { any: ($x), typed: (Cool $x) }
      calls:
        - { args: '{{value}}', picks: typed }
        - { args: Any.new, picks: any }
  - name: the subset of an optional parameter must hold when the argument is left out
    section: S12/Constrained Type Candidates
    source: Language/signatures#Constraining optional arguments
    setup: subset Given where *.defined;
    dispatch:
      candidates: { given: '(Given $x?)' }
      calls:
        - { args: '1', picks: given }
        - { args: '', fails: no-match }
  - name: a value passes over an rw candidate to one with a {{what}}
    source: roast/S06-multi/by-trait.t
    each:
      - { id: definite, what: definite type, rw: Numeric $x is rw, other: 'Numeric:D $x' }
      - { id: coercion, what: coercion, rw: $x is rw, other: Int() $x }
    dispatch:
      candidates: { rw: '({{rw}})', other: '({{other}})' }
      calls:
        - { args: '1', picks: other }
        - { args: '(my $ = 1.5)', picks: rw }
  - name: a role's candidate for a role outranks the class's own untyped candidate
    source: S14/Compile-time Composition
    setup: |
      role Marked { }
      class Thing does Marked { }
      role Knowing { multi method which(Marked $x) { 'marked' } }
      class Judge does Knowing { multi method which($x) { 'any' } }
    eval: Judge.which(Thing.new), Judge.which(1)
    is: marked any
  - name: callsame gives Nil when the only other candidate is a role's, and does not fit
    section: S12/Calling sets of methods
    source: Language/functions#sub callsame
    setup: |
      role Bare { multi method next-one() { 'bare' } }
      class Caller does Bare { multi method next-one($x) { callsame().raku } }
    eval: Caller.next-one(1)
    is: Nil
  - name: a role's multi method can have {{what}}
    section: S12/Multisubs and Multimethods
    source: '{{from}}'
    each:
      - id: sub-signature
        what: a sub-signature
        from: Language/signatures#Destructuring arguments
        params: $list ($head, *@tail)
        args: '[1, 2]'
        body: $head, @tail
      - id: default
        what: a typed named parameter with a default
        from: Language/signatures#Optional and mandatory arguments
        params: 'Positional :$list = [1, 2]'
        args: ''
        body: $list
    setup: |
      role Taking { multi method take-it({{params}}) { {{body}} } }
      class Taker does Taking { }
    eval: Taker.take-it({{args}})
    is: 1 2
