title: What Range.new makes of its ends
section: S03/Range and RangeIter semantics
source: Type/Range#method new
cases:
  - name: Range.new refuses a range, a sequence or a complex number at either end
    features: [Range.new]
    source: roast/S03-operators/range-basic.t
    each:
      - { ends: '1..2, 5' }
      - { ends: '1, 4..5' }
      - { ends: '(1, 2).Seq, 5' }
      - { ends: '1, (4, 5).Seq' }
      - { ends: '1i, 5' }
      - { ends: '1, 5i' }
    eval: Range.new({{ends}})
    throws: { type: X::Range::InvalidArg, phase: run }
  - name: a list as the lower end counts as its length
    features: [Range.new]
    source: roast/S03-operators/range.t
    eval: my @two = 8, 9; Range.new(@two, 4)
    raku: 2..4
  - name: a match as the lower end counts as its number
    features: [Range.new]
    source: roast/S03-operators/range.t
    eval: '"9 11" ~~ /(\d+) " " (\d+)/; Range.new($0, $1).List'
    is: 9 10 11
  - name: the ends may be any objects that have an order and a successor
    features: [Range.new]
    setup: my $from = Date.new(2024, 2, 28); my $to = Date.new(2024, 3, 1);
    each:
      - { flags: '', want: 28 29 1 }
      - { flags: ', :excludes-min', want: 29 1 }
      - { flags: ', :excludes-min, :excludes-max', want: 29 }
    eval: Range.new($from, $to{{flags}}).map(*.day)
    is: '{{want}}'
  - name: a range of dates accepts the days between its ends
    source: Type/Range#method ACCEPTS
    features: [Range.ACCEPTS]
    eval: my $r = Date.new(2024, 2, 1) ..^ Date.new(2024, 3, 1); $r.ACCEPTS(Date.new(2024, 2, 29)), $r.ACCEPTS(Date.new(2024, 3, 1))
    is: True False
  - name: a range threads over a junction that it is asked to accept
    source: Type/Junction
    features: [Range.ACCEPTS]
    eval: so((1..5).ACCEPTS(3 | 9)), so((1..5).ACCEPTS(3 & 9))
    is: True False
