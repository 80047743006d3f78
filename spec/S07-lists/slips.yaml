title: Slips and Empty
section: S07/Slip
source: Type/Slip
cases:
  - name: a slip dissolves only into the nearest list
    source: Language/containers#Flattening, items and containers
    each:
      - { code: '(0, (|(1, 2), 3))', want: '(0, (1, 2, 3))' }
      - { code: '[0, |(1..2), |<a b>]', want: '[0, 1, 2, "a", "b"]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the slip prefix opens an item
    source: Language/list#Slips
    forms: held.item
    with: { value: '4, 5' }
    eval: (0, |{{it}}).elems
    is: 3
  - name: slip opens a lone item, but not one of several arguments
    source: Type/Slip#sub slip
    features: [Slip.slip]
    each:
      - { code: '(0, slip($(1, 2)))', want: '(0, 1, 2)' }
      - { code: '(0, slip($(1, 2), 3))', want: '(0, $(1, 2), 3)' }
      - { code: '(0, slip())', want: '(0,)' }
      - { code: '(0, slip([1, 2]))', want: '(0, 1, 2)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: Slip coerces any value to something that dissolves
    source: Type/Any#method Slip
    features: [Any.Slip]
    each:
      - { code: '(0, 7.Slip)', want: '(0, 7)' }
      - { code: '(0, (1..2).Slip)', want: '(0, 1, 2)' }
      - { code: '(0, %(a => 1).Slip)', want: '(0, :a(1))' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: Empty takes no place in a list
    source: Type/Slip#constant Empty
    each:
      - { code: '(1, Empty, 2)', want: '(1, 2)' }
      - { code: '[Empty, Empty]', want: '[]' }
      - { code: my @a = 1; @a.push(Empty); @a, want: '[1]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slip returned from a loop body or a routine adds its elements one by one
    each:
      - { code: '(1, 2).map({ slip $_, -$_ })', want: '(1, -1, 2, -2).Seq' }
      - { code: '(1, 2, 3).map({ $_ == 2 ?? Empty !! $_ })', want: '(1, 3).Seq' }
      - { code: '(for 1, 2 { |($_, 0) }).List', want: '(1, 0, 2, 0)' }
      - { code: 'sub two { slip 1, 2 }; (0, two(), 3)', want: '(0, 1, 2, 3)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: take spreads a Slip but not a flattened argument list
    each:
      - { code: '(gather { take slip(1, 2); take 3 }).elems', want: 3 }
      - { code: '(gather { take |(1, 2); take 3 }).elems', want: 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a Slip is passed to a routine as one argument
    eval: sub kind($x) { $x.^name }; kind(slip(1, 2))
    is: Slip
  - name: an empty list smartmatches Empty and an undefined value does not
    source: Type/Slip#constant Empty
    each:
      - { topic: (), want: True }
      - { topic: '[]', want: True }
      - { topic: '(1,)', want: False }
      - { topic: Any, want: False }
    eval: so {{topic}} ~~ Empty
    is: '{{want}}'
