title: Constructing allomorphs
section: S02/Allomorphic value semantics
cases:
  - name: IntStr.new joins an Int and an unrelated string
    source: Type/IntStr#method new
    features: [IntStr.new]
    eval: my $n = IntStr.new(12, 'dozen'); ($n.Int, $n.Str, $n + 1)
    is: 12 dozen 13
  - name: NumStr.new joins a Num and an unrelated string
    source: Type/NumStr#method new
    features: [NumStr.new]
    eval: my $n = NumStr.new(1e3, 'grand'); ($n.Num, $n.Str, $n.Numeric.^name)
    is: 1000 grand Num
  - name: RatStr.new joins a Rat and an unrelated string
    source: Type/RatStr#method new
    features: [RatStr.new]
    eval: my $n = RatStr.new(0.25, 'quarter'); ($n.Rat, $n.Str, $n.Numeric.^name)
    is: 0.25 quarter Rat
  - name: ComplexStr.new joins a Complex and an unrelated string
    source: Type/ComplexStr#method new
    features: [ComplexStr.new]
    eval: my $n = ComplexStr.new(3+4i, 'corner'); ($n.Complex, $n.Str, $n.Numeric.^name)
    is: 3+4i corner Complex
  - name: Str of an allomorph is its text alone
    source: Type/Allomorph#method Str
    features: [Allomorph.Str]
    eval: IntStr.new(12, '9').Str, <1.50>.Str
    raku: ("9", "1.50")
  - name: IntStr.new needs the string as well as the number
    source: Type/IntStr#method new
    features: [IntStr.new]
    eval: IntStr.new(12)
    refused: { unlike: "IntStr.new(12, 'dozen').Str", is: dozen, phase: run }
  - name: NumStr.new does not coerce an Int to a Num
    source: Type/NumStr#method new
    features: [NumStr.new]
    eval: NumStr.new(1000, 'grand')
    refused: { unlike: "NumStr.new(1e3, 'grand').Str", is: grand, phase: run }
  - name: RatStr.new does not coerce a Num to a Rat
    source: Type/RatStr#method new
    features: [RatStr.new]
    eval: RatStr.new(25e-2, 'quarter')
    refused: { unlike: "RatStr.new(0.25, 'quarter').Str", is: quarter, phase: run }
  - name: ComplexStr.new does not coerce a real number to a Complex
    source: Type/ComplexStr#method new
    features: [ComplexStr.new]
    eval: ComplexStr.new(3, 'edge')
    refused: { unlike: "ComplexStr.new(3+0i, 'edge').Str", is: edge, phase: run }
  - name: an allomorph given as the number lends only its number
    basis: observed
    source: roast/S32-str/val.t
    features: [IntStr.new]
    eval: IntStr.new(<012>, 'dozen')
    raku: IntStr.new(12, "dozen")
  - name: both halves of an IntStr survive a round-trip
    source: Type/Allomorph#method raku
    features: [IntStr.new]
    roundtrip: IntStr.new(12, 'dozen')
    then:
      - { eval: '(+$copy, ~$copy)', is: 12 dozen }
  - name: both halves of a NumStr survive a round-trip
    source: Type/Allomorph#method raku
    features: [NumStr.new]
    roundtrip: NumStr.new(1e3, 'grand')
    then:
      - { eval: '(+$copy, ~$copy)', is: 1000 grand }
  - name: both halves of a RatStr survive a round-trip
    source: Type/Allomorph#method raku
    features: [RatStr.new]
    roundtrip: RatStr.new(0.25, 'quarter')
    then:
      - { eval: '(+$copy, ~$copy)', is: 0.25 quarter }
  - name: both halves of a ComplexStr survive a round-trip
    source: Type/Allomorph#method raku
    features: [ComplexStr.new]
    roundtrip: ComplexStr.new(3+4i, 'corner')
    then:
      - { eval: '(+$copy, ~$copy)', is: 3+4i corner }
  - name: the text of an allomorph is escaped for a round-trip
    source: Type/Allomorph#method raku
    features: [Allomorph.raku]
    roundtrip: IntStr.new(1, 'a "$b" {c}')
    then:
      - { eval: '~$copy', is: 'a "$b" {c}' }
