title: Reading a Blob
section: S32::Containers/Buf
source: Type/Blob
cases:
  - name: a blob is true when it has elements, even zeros
    source: Type/Blob#method Bool
    features: [Blob.Bool]
    eval: Blob.new.Bool, Blob.new(0).Bool
    is: False True
  - name: a blob as a number is its length
    source: roast/S32-container/buf.t
    each:
      - { code: +'12'.encode, raku: 2 }
      - { code: 'Buf.new(7, 8, 9).Int', raku: 3 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a blob is not text
    section: S02/The Buf Type
    features: ['{{routine}}']
    each:
      - { routine: Blob.Str, code: Blob.new(97).Str }
      - { routine: Blob.Stringy, code: Blob.new(97).Stringy }
      - { routine: Blob.chars, code: Blob.new(97).chars }
    eval: '{{code}}'
    throws: { type: X::Buf::AsStr, phase: run }
  - name: a buffer cannot be stringified, interpolated or joined to a string
    section: S02/The Buf Type
    source: roast/S03-operators/buf.t
    each:
      - code: my $b = Buf.new(97); "<$b>"
      - code: my $b = Buf.new(97); 'a' ~ $b
      - code: my $b = Buf.new(97); ~$b
    eval: '{{code}}'
    throws: { type: X::Buf::AsStr, phase: run }
  - name: gist shows the type and the elements in hexadecimal
    source: Type/Blob#method gist
    features: [Blob.gist]
    each:
      - { code: 'Blob.new(1, 171).gist', is: Blob:0x<01 AB> }
      - { code: Blob.new.gist, is: Blob:0x<> }
      - { code: buf8.new(255).gist, is: 'Buf[uint8]:0x<FF>' }
      - { code: "'a'.encode.gist", is: utf8:0x<61> }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the gist of a long blob stops after a hundred elements
    source: Type/Blob#method gist
    features: [Blob.gist]
    eval: my $g = Blob.new(1..150).gist; $g.words.tail(2)
    is: 64 ...>
  - name: the Capture of a blob has its elements as positionals
    source: Type/Blob#method Capture
    features: [Blob.Capture]
    eval: Blob.new(4, 5).Capture
    raku: \(4, 5)
  - name: an element keeps only as many bits as its type has
    source: Language/numerics#Overflow/Underflow
    features: ['{{type}}.list']
    each:
      - { type: Blob, code: 'Blob.new(256 + 7, -1).list', is: 7 255 }
      - { type: Blob, code: blob16.new(65536 + 300).list, is: 300 }
      - { type: Blob, code: 'Blob[int8].new(200).list', is: '-56' }
      - { type: Buf, code: 'my $b = Buf.new(0); $b[0] = 257; $b[0], $b.list', is: 1 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a blob is subscripted and sliced by element
    setup: my $b = Blob.new(10, 20, 30);
    each:
      - { code: '$b[*-1]', is: 30 }
      - { code: '$b[2, 0]', is: 30 10 }
      - { code: '$b[^2]', is: 10 20 }
      - { code: '($b[2]:exists), ($b[3]:exists)', is: True False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the elements of a blob cannot be assigned
    each:
      - code: my $b = Blob.new(1); $b[0] = 2
      - code: my $b = 'a'.encode; $b[0] = 2
    eval: '{{code}}'
    refused:
      unlike: my $c = Buf.new(1); $c[0] = 2; $c[0]
      is: 2
      phase: run
  - name: a blob cannot grow
    source: Type/Blob
    eval: Blob.new(1).push(2)
    refused:
      unlike: Buf.new(1).push(2).list
      is: 1 2
      phase: run
  - name: every Buf is a Blob, but not every Blob a Buf
    each:
      - { code: 'Buf.new ~~ Blob, Blob.new ~~ Buf' }
      - { code: '''a''.encode ~~ Blob, ''a''.encode ~~ Buf' }
      - { id: dispatch, code: 'multi f(Buf) { False }; multi f(Blob) { True }; multi f(Str) { "str" }; f("a".encode), f(Buf.new)' }
    eval: '{{code}}'
    is: True False
  - name: a sized name is a parameterization of Buf
    section: S02/The Buf Type
    source: Type/Buf
    eval: buf8.new ~~ Buf[uint8], buf8.new ~~ Buf[uint16]
    is: True False
  - name: subbuf stops at the end of the blob, whatever length is asked for
    source: Type/Blob#method subbuf
    features: [Blob.subbuf]
    each:
      - { code: 4, raku: 'Blob.new(4,5)' }
      - { code: '4, 9', raku: 'Blob.new(4,5)' }
      - { code: '4, *', raku: 'Blob.new(4,5)' }
      - { code: '4, Inf', raku: 'Blob.new(4,5)' }
      - { code: 6, raku: Blob.new() }
      - { code: '2, 0', raku: Blob.new() }
    eval: Blob.new(0..5).subbuf({{code}})
    raku: '{{raku}}'
  - name: subbuf can count from the end
    source: roast/S03-operators/buf.t
    features: [Blob.subbuf]
    each:
      - { code: '*-2', raku: 'Blob.new(4,5)' }
      - { code: '*-3, 2', raku: 'Blob.new(3,4)' }
      - { code: '2, *-3', raku: 'Blob.new(2,3)' }
      - { code: '*-3, *-2', raku: 'Blob.new(3,4)' }
    eval: Blob.new(0..5).subbuf({{code}})
    raku: '{{raku}}'
  - name: subbuf takes a range
    source: Type/Blob#method subbuf
    features: [Blob.subbuf]
    each:
      - { code: 1..3, raku: 'Blob.new(1,2,3)' }
      - { code: 1^..^4, raku: 'Blob.new(2,3)' }
      - { code: 4..9, raku: 'Blob.new(4,5)' }
    eval: Blob.new(0..5).subbuf({{code}})
    raku: '{{raku}}'
  - name: a subbuf is a copy of the same type
    source: Type/Blob#method subbuf
    features: [Blob.subbuf]
    eval: my $b = buf16.new(300, 400); my $s = $b.subbuf(1); $s[0]++; $s.raku, $b[1]
    is: Buf[uint16].new(401) 400
  - name: subbuf refuses a start outside the blob or a negative length
    source: roast/S03-operators/buf.t
    each:
      - code: '-1, 1'
      - code: 3, 1
      - code: 0, -1
    eval: Blob.new(1, 2).subbuf({{code}}).elems
    throws: { type: X::OutOfRange, phase: run }
  - name: allocate repeats its pattern up to the length
    source: Type/Blob#method allocate
    features: [Blob.allocate]
    each:
      - { code: 'Blob.allocate(3, 7)', raku: 'Blob.new(7,7,7)' }
      - { code: 'Blob.allocate(2, <7>)', raku: 'Blob.new(7,7)' }
      - { code: 'Blob.allocate(5, (1, 2))', raku: 'Blob.new(1,2,1,2,1)' }
      - { code: 'Blob.allocate(2, (1, 2, 3))', raku: 'Blob.new(1,2)' }
      - { code: 'Buf.allocate(3, Blob.new(4, 5))', raku: 'Buf.new(4,5,4)' }
      - { code: 'my int @p = 8, 9; Blob.allocate(3, @p)', raku: 'Blob.new(8,9,8)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: allocate refuses a pattern that is not made of integers
    source: roast/S32-container/buf.t
    features: [Blob.allocate]
    eval: Blob.allocate(2, 'x').elems
    throws: { type: X::TypeCheck, phase: run }
  - name: reverse gives a blob of the same type
    source: Type/Blob#method reverse
    each:
      - { code: 'Blob.new(1, 2, 3).reverse', raku: 'Blob.new(3,2,1)' }
      - { code: 'buf16.new(1, 300).reverse', raku: 'Buf[uint16].new(300,1)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: the sub reverse gives the elements of a blob backwards
    source: Type/Blob#method reverse
    features: [Blob.reverse]
    eval: reverse(Blob.new(1, 2, 3)).list
    is: 3 2 1
  - name: Buf gives a mutable copy of a blob
    source: Type/Blob#method Buf
    features: [Blob.Buf]
    eval: my $b = Blob.new(1, 2); my $c = $b.Buf; $c[0] = 9; $c ~~ Buf, $c.list, $b.list
    is: True 9 2 1 2
  - name: an integer is read from several bytes in either order
    features: ['{{routine}}']
    setup: my $b = blob8.new(0, 0xFF, 0 xx 14, 1);
    each:
      - { routine: Blob.read-int16, code: '$b.read-int16(1, BigEndian), $b.read-int16(1, LittleEndian)', is: '-256 255' }
      - { routine: Blob.read-uint32, code: '$b.read-uint32(1, BigEndian), $b.read-uint32(1, LittleEndian)', is: 4278190080 255 }
      - { routine: Blob.read-int32, code: '$b.read-int32(1, BigEndian), $b.read-int32(1, LittleEndian)', is: '-16777216 255' }
      - routine: Blob.read-uint64
        code: $b.read-uint64(1, BigEndian).base(16), $b.read-uint64(1, LittleEndian)
        is: FF00000000000000 255
      - routine: Blob.read-int64
        code: $b.read-int64(1, BigEndian).base(16), $b.read-int64(1, LittleEndian)
        is: '-100000000000000 255'
      - routine: Blob.read-uint128
        code: $b.read-uint128(1, BigEndian) - 255 * 2 ** 120, $b.read-uint128(1, LittleEndian) - 2 ** 120
        is: 1 255
      - routine: Blob.read-int128
        code: $b.read-int128(1, BigEndian) + 2 ** 120, $b.read-int128(1, LittleEndian) - 2 ** 120
        is: 1 255
    eval: '{{code}}'
    is: '{{is}}'
  - name: a floating-point number is read in its IEEE form
    features: ['{{routine}}']
    each:
      - { routine: Blob.read-num32, code: 'blob8.new(0x3F, 0xC0, 0, 0).read-num32(0, BigEndian)', raku: 1.5e0 }
      - { routine: Blob.read-num32, code: 'blob8.new(0, 0, 0x80, 0xFF).read-num32(0, LittleEndian)', raku: '-Inf' }
      - { routine: Blob.read-num64, code: 'blob8.new(9, 0xC0, 4, 0 xx 6).read-num64(1, BigEndian)', raku: '-2.5e0' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: bits are read from the most significant one, across bytes
    features: ['{{routine}}']
    setup: my $b = blob8.new(0b0000_0110, 0b1000_0000);
    each:
      - { routine: Blob.read-ubits, code: '$b.read-ubits(5, 4)', raku: 13 }
      - { routine: Blob.read-bits, code: '$b.read-bits(5, 4)', raku: '-3' }
      - { routine: Blob.read-bits, code: '$b.read-bits(4, 5)', raku: 13 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: reading past the end of a blob is refused
    source: roast/S03-buf/read-int.t
    eval: blob8.new(1, 2).read-uint16(1, BigEndian)
    refused:
      unlike: blob8.new(1, 2).read-uint16(0, BigEndian)
      is: 258
      phase: run
  - name: unpack reads fields by a template
    source: Type/Blob#routine unpack
    features: [Blob.unpack]
    setup: use experimental :pack;
    eval: Blob.new(104, 105, 0, 1, 2, 1, 2, 7, 8).unpack('A2 x n v C*')
    is: hi 258 513 7 8
  - name: pack writes fields by a template
    source: Type/Blob#sub pack
    features: [Blob.pack, experimental.pack]
    setup: use experimental :pack;
    eval: pack('A2 n V', 'hi', 258, 1).list
    is: 104 105 1 2 1 0 0 0
  - name: the string comparisons take a buffer by its integers, whatever its type
    section: S32::Containers/Buf Operators
    source: roast/S03-operators/buf.t
    eval: Buf.new(1, 2) eq Blob.new(1, 2), Buf.new(1, 2) eq Buf.new(1, 2, 0), Buf.new(9) lt Buf.new(10), Buf.new(10) lt Buf.new(9)
    is: True False True False
  - name: blobs are equivalent only if of one type
    section: S32::Containers/Buf Operators
    source: roast/S03-operators/buf.t
    eval: Buf.new(1, 2) eqv Buf.new(1, 2), Buf.new(1, 2) eqv Blob.new(1, 2)
    is: True False
