title: Ranges that have no values
section: S03/Range and RangeIter semantics
source: roast/S02-types/range.t
cases:
  - name: from 6.e a range is true only if it has a value
    language: 6.e
    each:
      - { id: empty, code: '?(3..2), ?(3..^3), ?("b".."a")', want: False False False }
      - { id: condition, code: '(3..2 ?? 1 !! 0), (do if ^0 { 1 } else { 0 }), (^0 || 7)', want: 0 0 7 }
      - { id: filled, code: '?(0..0), ?(0..*), ?(*..0), ?("a"..*), (^1 && 8)', want: True True True True 8 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a range that starts at infinity has no element
    eval: (Inf..Inf)[0, 1]
    raku: (Nil, Nil)
