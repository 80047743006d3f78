section: S12/Candidate Tiebreaking
setup: multi helper(Int) { True }
cases:
  - name: 'true: a call that can never work does not stop the others'
    dispatch:
      candidates: &literal { int: (Int $x), zero: (0) }
      calls:
        - { args: '"a"', fails: no-match }
        - { args: '', fails: no-match }
        - { args: '0', picks: zero }
        - { args: '1', chain: [int] }
        - { args: '0', chain: [zero, int] }
  - name: 'true: as methods'
    dispatch: { form: method, candidates: *literal, calls: [{ args: '0', chain: [zero, int] }, { args: '"a"', fails: no-match }] }
  - name: 'false: two wrong calls'
    dispatch:
      candidates: *literal
      calls: [{ args: '0', picks: int }, { args: '1', picks: int }, { args: '2', picks: zero }]
  - { name: 'false: chain order', dispatch: { candidates: *literal, calls: [{ args: '0', chain: [int, zero] }] } }
  - { name: 'false: a short chain', dispatch: { candidates: *literal, calls: [{ args: '0', chain: [zero] }] } }
  - { name: 'false: no-match for a match', dispatch: { candidates: *literal, calls: [{ args: '0', fails: no-match }] } }
  - { name: 'false: ambiguous for no match', dispatch: { candidates: *literal, calls: [{ args: '"a"', fails: ambiguous }] } }
  - name: 'false: the arguments find no match'
    dispatch: { candidates: *literal, calls: [{ args: helper("a".Str), fails: no-match }] }
  - name: 'false: a where clause finds no match'
    dispatch: { candidates: { only: ($ where helper($_)) }, calls: [{ args: '"a"', fails: no-match }] }
  - name: 'false: a candidate does not compile'
    dispatch: { candidates: { only: (Nowhere $x) }, calls: [{ args: '1', fails: no-match }] }
  - name: 'true: ambiguous'
    dispatch: { candidates: { a: '(Int, Any)', b: '(Any, Int)' }, calls: [{ args: '1, 1', fails: ambiguous }] }
  - name: 'true: traits and return types'
    dispatch: { candidates: { a: '(Int, Any)', b: '(Any, Int --> Str) is default' }, calls: [{ args: '1, 1', picks: b }] }
  - name: 'true: labels that are numbers keep their order'
    dispatch: { candidates: { 2: ($ where 5), 1: ($ where Int) }, calls: [{ args: '5', picks: 2 }] }
