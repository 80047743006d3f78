title: A range as an interval
section: S32::Containers/Range/Methods
source: Type/Range
cases:
  - name: min and max are the endpoints as written, even when excluded
    features: ['Range.{{method}}']
    each:
      - { method: min, want: '(0.5, "a", 9)' }
      - { method: max, want: '(7, "f", 2)' }
    eval: (1/2 ^..^ 7).{{method}}, ('a'..'f').{{method}}, (9..2).{{method}}
    raku: '{{want}}'
  - name: a range tells which of its ends are excluded
    features: ['Range.{{method}}']
    each:
      - { method: excludes-min, want: False True False False }
      - { method: excludes-max, want: False False True True }
    eval: (1..5).{{method}}, (1^..5).{{method}}, (1..^5).{{method}}, (^5).{{method}}
    is: '{{want}}'
  - name: is-int is true only when both ends are integers
    source: Type/Range#method is-int
    features: [Range.is-int]
    eval: (1..^5).is-int, (1..5.0).is-int, (1..*).is-int, ('1'..'5').is-int
    is: True False False False
  - name: int-bounds gives the first and the last integer
    source: Type/Range#method int-bounds
    features: [Range.int-bounds]
    each:
      - { code: (2^..^7).int-bounds, want: '(3, 6)' }
      - { code: (^4).int-bounds, want: '(0, 3)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: int-bounds can write into its arguments, and says whether it could
    source: Type/Range#method int-bounds
    features: [Range.int-bounds]
    each:
      - { code: 'my ($lo, $hi); (2^..7).int-bounds($lo, $hi), $lo, $hi', want: True 3 7 }
      - { code: "my ($lo, $hi); ('a'..'c').int-bounds($lo, $hi)", want: False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: int-bounds fails for a range of strings
    source: Type/Range#method int-bounds
    features: [Range.int-bounds]
    eval: ('a'..'c').int-bounds
    refused: { unlike: (1..3).int-bounds, is: 1 3, phase: run }
  - name: minmax gives the least and the greatest value that a range includes
    source: Type/Range#method minmax
    features: [Range.minmax]
    each:
      - { code: (2^..^7).minmax, want: '(3, 6)' }
      - { code: (0.5..2.7).minmax, want: '(0.5, 2.7)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: minmax fails for an excluded end that is not an integer
    source: Type/Range#method minmax
    features: [Range.minmax]
    eval: (0.5..^2.5).minmax
    refused: { unlike: (0.5..2.5).minmax, is: 0.5 2.5, phase: run }
  - name: the Capture of a range names its ends and its properties
    source: Type/Range#method Capture
    features: [Range.Capture]
    eval: my $c = (2..^7).Capture; $c<min max excludes-min excludes-max infinite is-int>
    is: 2 7 False True False True
  - name: ranges with the same ends and exclusions are identical
    source: Type/Range#method WHICH
    features: [Range.WHICH]
    each:
      - { other: 1..5, want: True }
      - { other: 1..^5, want: False }
      - { other: 1..^6, want: False }
    eval: (1..5).WHICH eq ({{other}}).WHICH
    is: '{{want}}'
  - name: raku of a range reads back as an equivalent range
    source: Type/Range#method raku
    features: [Range.raku]
    each:
      - { range: 1^..^5, want: True 1 5 }
      - { range: ^3, want: True 0 3 }
      - { range: "'a'..^'c'", want: True a c }
      - { range: '-0.5..*', want: True -0.5 Inf }
    eval: ({{range}}).raku.EVAL eqv ({{range}}), ({{range}}).raku.EVAL.bounds
    is: '{{want}}'
  - name: an excluded endpoint does not match, though what is near it does
    source: Type/Range#method ACCEPTS
    features: [Range.ACCEPTS]
    each:
      - { range: 1^..5, end: 1, near: 1.001 }
      - { range: ^5, end: 5, near: 4.999e0 }
      - { range: 0..^2**64, end: 2**64, near: 2**64 - 1 }
      - { range: "'a'..^'c'", end: "'c'", near: "'bz'" }
    eval: ({{range}}).ACCEPTS({{end}}), ({{range}}).ACCEPTS({{near}})
    is: False True
  - name: a range contains another only when both ends lie within it
    source: Type/Range#method ACCEPTS
    features: [Range.ACCEPTS]
    each:
      - { outer: 1..5, inner: 1^..^5, want: True }
      - { outer: 1^..5, inner: 1..5, want: False }
      - { outer: 1..*, inner: 3..*, want: True }
      - { outer: "'a'..'f'", inner: "'b'..'c'", want: True }
      - { outer: "'b'..'c'", inner: "'a'..'f'", want: False }
    eval: ({{outer}}).ACCEPTS({{inner}})
    is: '{{want}}'
  - name: a complex number is in a range only when it is real
    source: roast/S02-types/range.t
    features: [Range.ACCEPTS]
    eval: (1..5).ACCEPTS(3+0i), (1..5).ACCEPTS(3+1i)
    is: True False
  - name: a range that runs backwards matches nothing
    source: Type/Range#method ACCEPTS
    features: [Range.ACCEPTS]
    eval: (5..1).ACCEPTS(3), (5..1).ACCEPTS(5), (5..5).ACCEPTS(5)
    is: False False True
  - name: adding a number to an endless range moves its finite end
    source: Type/Range#sub infix:<+>
    features: [Range.infix:<+>]
    each:
      - { code: (1^..*) + 10, want: 11^..Inf }
      - { code: 0.5 + (*..^4), want: '-Inf..^4.5' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: subtracting a number from a range keeps a role that is mixed into it
    features: [Range.infix:<->]
    source: roast/S03-operators/range.t
    eval: role Mark { }; my $r = ((1..^4) but Mark) - 2; $r.bounds, $r ~~ Mark
    is: -1 2 True
  - name: ranges compare by their start and then by their end
    source: Type/Range#sub infix:<cmp>
    features: [Range.infix:<cmp>]
    each:
      - { code: (1..9) cmp (2..3), want: Less }
      - { code: (1..4) cmp (1..3), want: More }
      - { code: (1..3) cmp (1..3), want: Same }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a range compares with a number or a list as if that were a range or it a list
    source: Type/Range#sub infix:<cmp>
    features: [Range.infix:<cmp>]
    each:
      - { code: (3..3) cmp 3, want: Same }
      - { code: 5 cmp (1..9), want: More }
      - { code: '(1..3) cmp [1, 2, 4]', want: Less }
      - { code: '(1, 2, 3) cmp (1..3)', want: Same }
    eval: '{{code}}'
    is: '{{want}}'
