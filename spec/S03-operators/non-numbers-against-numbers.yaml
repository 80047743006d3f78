title: Matching what is no number against a number
section: S03/Smart matching
cases:
  - name: a value that is no number does not match a number, and nothing is thrown
    source: Type/Numeric#method ACCEPTS
    each:
      - { code: '"x" ~~ 1, "x" ~~ 1.5, "x" ~~ 1e0, "x" ~~ 1i, "1" ~~ 1', want: False False False False True }
      - { code: 'Any.new ~~ 1, ("x", "2", 2).grep(2).elems, do given "x" { when 0 { "zero" }; "other" }', want: False 2 other }
    eval: '{{code}}'
    is: '{{want}}'
