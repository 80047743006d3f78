title: The keywords and traits that steer a call
section: S06/Routine modifiers
cases:
  - name: nextwith passes new arguments to the next candidate and does not come back
    section: S12/Calling sets of methods
    source: Language/functions#sub nextwith
    features: [functions.nextwith]
    eval: multi f(Any $x) { "any $x" }; multi f(Int $x) { nextwith($x + 1); "back" }; f(4)
    is: any 5
  - name: lastcall ends only the present dispatch, not one that samewith starts
    section: S12/Calling sets of methods
    source: Type/independent-routines#sub lastcall
    features: [independent-routines.lastcall]
    eval: |
      multi f(Any $x) { "any" }
      multi f(Int $x) { $x ?? (lastcall, callsame().raku, samewith(0)) !! callsame }
      f(4)
    is: True Nil any
  - name: the trait {{trait}} declares the type that a routine must return
    section: S06/Subroutine traits
    source: 'Language/signatures#{{trait}}'
    features: ['signatures.{{trait}}']
    each:
      - { trait: returns }
      - { trait: of }
    setup: sub same($x) {{trait}} Rat { $x }
    eval: same(4)
    refused: { unlike: 'same(0.5), &same.returns.^name', is: 0.5 Rat, phase: run }
