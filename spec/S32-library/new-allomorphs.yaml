title: Constructing allomorphs
section: S02/Allomorphic value semantics
cases:
  - name: IntStr.new joins an Int and an unrelated string
    features: [IntStr.new, IntStr.Int, Allomorph.Str]
    eval: my $n = IntStr.new(12, 'dozen'); ($n.Int, $n.Str, $n + 1)
    is: 12 dozen 13
  - name: NumStr.new joins a Num and an unrelated string
    features: [NumStr.new, NumStr.Num, NumStr.Numeric]
    eval: my $n = NumStr.new(1e3, 'grand'); ($n.Num, $n.Str, $n.Numeric.^name)
    is: 1000 grand Num
  - name: RatStr.new joins a Rat and an unrelated string
    features: [RatStr.new, RatStr.Rat, RatStr.Numeric]
    eval: my $n = RatStr.new(0.25, 'quarter'); ($n.Rat, $n.Str, $n.Numeric.^name)
    is: 0.25 quarter Rat
  - name: ComplexStr.new joins a Complex and an unrelated string
    features: [ComplexStr.new, ComplexStr.Complex, ComplexStr.Numeric]
    eval: my $n = ComplexStr.new(3+4i, 'corner'); ($n.Complex, $n.Str, $n.Numeric.^name)
    is: 3+4i corner Complex
  - name: IntStr.new needs the string as well as the number
    features: [IntStr.new]
    eval: (IntStr.new(12, 'dozen').Str, (try { IntStr.new(12); 'accepted' }) // 'refused')
    is: dozen refused
  - name: NumStr.new does not coerce an Int to a Num
    features: [NumStr.new]
    eval: (NumStr.new(1e3, 'grand').Str, (try NumStr.new(1000, 'grand')) // 'refused')
    is: grand refused
  - name: RatStr.new does not coerce a Num to a Rat
    features: [RatStr.new]
    eval: (RatStr.new(0.25, 'quarter').Str, (try RatStr.new(25e-2, 'quarter')) // 'refused')
    is: quarter refused
  - name: ComplexStr.new does not coerce a real number to a Complex
    features: [ComplexStr.new]
    eval: (ComplexStr.new(3+0i, 'edge').Str, (try ComplexStr.new(3, 'edge')) // 'refused')
    is: edge refused
  - name: both halves of an IntStr survive a round-trip
    features: [IntStr.new]
    roundtrip: IntStr.new(12, 'dozen')
    then:
      - { eval: '(+$copy, ~$copy)', is: 12 dozen }
  - name: both halves of a NumStr survive a round-trip
    features: [NumStr.new]
    roundtrip: NumStr.new(1e3, 'grand')
    then:
      - { eval: '(+$copy, ~$copy)', is: 1000 grand }
  - name: both halves of a RatStr survive a round-trip
    features: [RatStr.new]
    roundtrip: RatStr.new(0.25, 'quarter')
    then:
      - { eval: '(+$copy, ~$copy)', is: 0.25 quarter }
  - name: both halves of a ComplexStr survive a round-trip
    features: [ComplexStr.new]
    roundtrip: ComplexStr.new(3+4i, 'corner')
    then:
      - { eval: '(+$copy, ~$copy)', is: 3+4i corner }
