title: Infinite, unreadable and very large operands
section: S32::Numeric/Numeric
cases:
  - name: rationals with a zero denominator are ordered by their signs
    section: S32::Numeric/Rat
    source: roast/S03-operators/arith.t
    each: [{ type: Rat }, { type: FatRat }]
    eval: 'my ($p, $n) = {{type}}.new(1, 0), {{type}}.new(-1, 0); $n < $p, $p <= $n, $p > $n, $n >= $p, $p <=> $n, $n cmp $p'
    is: True False True False More Less
  - name: negating i leaves the real part a positive zero
    section: S32::Numeric/Complex
    source: roast/S32-num/complex.t
    eval: 'my $z = i; (-i).re, (-$z).re'
    raku: (0e0, 0e0)
  - name: a native num divided by zero fails softly
    section: S32::Numeric/Num
    source: roast/S02-types/num.t
    each: [{ op: / }, { op: '%' }]
    eval: 'my num ($a, $z) = 3e0, 0e0; my $r = $a {{op}} $z; $r.defined, $r.exception.^name'
    is: False X::Numeric::DivideByZero
  - name: several values can be drawn from a range that lies past 64 bits
    section: S32::Containers/Range/Methods
    source: roast/S02-types/range.t
    eval: 'my $r = 2**70 .. 2**80; ($r.pick(2), $r.roll(3), $r.roll(*).head(4)).map({ +.grep($r) })'
    is: 2 3 4
  - name: the gist of a wide buffer shows each element at its full width
    section: S32::Containers/Buf
    source: roast/S03-operators/buf.t
    each:
      - { id: narrower, code: 'buf16.new(1).gist, blob32.new(2**31).gist', want: 'Buf[uint16]:0x<0001> Blob[uint32]:0x<80000000>' }
      - { id: widest, code: 'buf64.new(2**63).gist', want: 'Buf[uint64]:0x<8000000000000000>' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a repetition count may be far larger than what is read
    section: S03/Replication
    source: roast/S03-operators/repeat.t
    eval: '(7 xx 2**62).head(2), (8 xx 2**70).head(2)'
    is: 7 7 8 8
