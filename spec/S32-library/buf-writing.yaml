title: Changing a Buf
section: S32::Containers/Buf/Methods
source: Type/Buf
cases:
  - name: push adds integers or a blob at the end and gives the buffer
    source: roast/S03-operators/buf.t
    features: [Buf.push]
    each:
      - { code: $native, is: True 1 7 }
      - { code: my $ = 7, is: True 1 7 }
      - { code: '7, 8', is: True 1 7 8 }
      - { code: 'Blob.new(7, 8)', is: True 1 7 8 }
    eval: my $b = Buf.new(1); my int $native = 7; $b.push({{code}}) === $b, $b.list
    is: '{{is}}'
  - name: unshift adds integers or a blob at the front, in their order
    source: roast/S03-operators/buf.t
    features: [Buf.unshift]
    each:
      - { code: $native, is: True 7 1 }
      - { code: my $ = 7, is: True 7 1 }
      - { code: '7, 8', is: True 7 8 1 }
      - { code: 'Blob.new(7, 8)', is: True 7 8 1 }
    eval: my $b = Buf.new(1); my int $native = 7; $b.unshift({{code}}) === $b, $b.list
    is: '{{is}}'
  - name: append adds the elements of any list at the end
    source: roast/S03-operators/buf.t
    features: [Buf.append]
    each:
      - { code: $native, is: True 1 7 }
      - { code: my $ = 7, is: True 1 7 }
      - { code: '7, (8, 9)', is: True 1 7 8 9 }
      - { code: '[7, 8]', is: True 1 7 8 }
      - { code: 'array[int].new(7, 8)', is: True 1 7 8 }
      - { code: "'a'.encode", is: True 1 97 }
    eval: my $b = Buf.new(1); my int $native = 7; $b.append({{code}}) === $b, $b.list
    is: '{{is}}'
  - name: prepend adds the elements of any list at the front, in their order
    source: roast/S03-operators/buf.t
    features: [Buf.prepend]
    each:
      - { code: $native, is: True 7 1 }
      - { code: my $ = 7, is: True 7 1 }
      - { code: '7, (8, 9)', is: True 7 8 9 1 }
      - { code: '[7, 8]', is: True 7 8 1 }
      - { code: 'array[int].new(7, 8)', is: True 7 8 1 }
      - { code: "'a'.encode", is: True 97 1 }
    eval: my $b = Buf.new(1); my int $native = 7; $b.prepend({{code}}) === $b, $b.list
    is: '{{is}}'
  - name: a buffer refuses to take in a string
    source: roast/S32-container/buf.t
    features: ['{{routine}}']
    each:
      - { routine: Buf.push, code: Buf.new.push('x').elems }
      - { routine: Buf.append, code: Buf.new.append('x').elems }
      - { routine: Buf.unshift, code: Buf.new.unshift('x').elems }
      - { routine: Buf.prepend, code: Buf.new.prepend('x').elems }
      - { routine: Buf.splice, code: "Buf.new(1).splice(0, 1, 'x').elems" }
    eval: '{{code}}'
    throws: { type: X::TypeCheck, phase: run }
  - name: pop and shift take one element off and give it
    features: ['{{routine}}']
    each:
      - { routine: Buf.pop, code: $b.pop, is: 3 | 1 2 }
      - { routine: Buf.shift, code: $b.shift, is: 1 | 2 3 }
    eval: my $b = Buf.new(1, 2, 3); {{code}}, '|', $b.list
    is: '{{is}}'
  - name: nothing can be taken from an empty buffer
    source: roast/S32-container/buf.t
    each:
      - code: Buf.new.pop
      - code: Buf.new.shift
    eval: my $r = {{code}}; $r.^name, $r.exception.^name
    is: Failure X::Cannot::Empty
  - name: splice removes elements and gives them as a buffer
    source: Type/Buf#method splice
    features: [Buf.splice]
    each:
      - { code: '|()', is: 'Buf.new(1,2,3,4) Buf.new()' }
      - { code: 3, is: 'Buf.new(4) Buf.new(1,2,3)' }
      - { code: '1, 2', is: 'Buf.new(2,3) Buf.new(1,4)' }
    eval: my $b = Buf.new(1..4); $b.splice({{code}}).raku, $b.raku
    is: '{{is}}'
  - name: splice puts its replacement where the elements were
    source: Type/Buf#method splice
    features: [Buf.splice]
    each:
      - { code: '1, 2, $native', is: 'Buf.new(2,3) Buf.new(1,7,4)' }
      - { code: '1, 0, my $ = 7', is: 'Buf.new() Buf.new(1,7,2,3,4)' }
      - { code: '0, 1, Buf.new(7, 8)', is: 'Buf.new(1) Buf.new(7,8,2,3,4)' }
      - { code: '3, 1, <7 8>', is: 'Buf.new(4) Buf.new(1,2,3,7,8)' }
      - { code: '0, 3, array[int].new(7, 8)', is: 'Buf.new(1,2,3) Buf.new(7,8,4)' }
    eval: my $b = Buf.new(1..4); my int $native = 7; $b.splice({{code}}).raku, $b.raku
    is: '{{is}}'
  - name: assigning past the end of a buffer fills the gap with zeros
    basis: observed
    eval: my $b = Buf.new(1); $b[3] = 4; $b.list
    is: 1 0 0 4
  - name: the elements of a buffer take slices and assignment operators
    each:
      - { code: '$b[0, 2] = 7, 9', is: 7 2 9 }
      - { code: '$b[1] +^= 0xFF', is: 1 253 3 }
      - { code: '$b[*-1]++', is: 1 2 4 }
    eval: my $b = Buf.new(1, 2, 3); {{code}}; $b.list
    is: '{{is}}'
  - name: a change to a buffer is seen by all who hold it
    setup: my $b = Buf.new(1);
    each:
      - code: my $other = $b; $other.push(2)
      - code: sub add($buf) { $buf.append(2) }; add($b)
      - code: my %h = k => $b; %h<k>[1] = 2
      - code: my class C { has $.buf }; C.new(buf => $b).buf.write-uint8(1, 2)
      - code: my @a = $b, 0; @a[0].push(2)
      - code: my $edit = { $b.subbuf-rw(0, 1) = Buf.new(1, 2) }; $edit()
    eval: '{{code}}; $b.list'
    is: 1 2
  - name: assigning to subbuf-rw replaces that part with a blob of any length
    source: Type/Buf#method subbuf-rw
    features: [Buf.subbuf-rw]
    each:
      - { code: '$b.subbuf-rw(1, 1)', is: 1 8 9 3 4 }
      - { code: '$b.subbuf-rw(1, 0)', is: 1 8 9 2 3 4 }
      - { code: $b.subbuf-rw(1), is: 1 8 9 }
      - { code: subbuf-rw($b), is: 8 9 }
      - { code: 'subbuf-rw($b, 3)', is: 1 2 3 8 9 }
      - { code: 'subbuf-rw($b, 0, 3)', is: 8 9 4 }
    eval: my $b = Buf.new(1..4); {{code}} = Buf.new(8, 9); $b.list
    is: '{{is}}'
  - name: reallocate cuts or extends a buffer in place
    source: Type/Buf#method reallocate
    features: [Buf.reallocate]
    each:
      - { code: 'my $b = Buf.new(1..4); $b.reallocate(2) === $b, $b.list', is: True 1 2 }
      - { code: 'my $b = Buf.new(1, 2); $b.reallocate(5).elems, $b[^2]', is: 5 1 2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: Blob gives an immutable copy of a buffer
    source: Type/Buf#method Blob
    features: [Buf.Blob]
    eval: my $b = Buf.new(1, 2); my $c = $b.Blob; $b[0] = 9; $c ~~ Buf, $c.list
    is: False 1 2
  - name: an integer is written over the bytes at its position, and the buffer grows to fit
    features: ['{{routine}}']
    each:
      - { routine: Buf.write-uint8, code: 'write-uint8(3, 200)', is: AABB00C8 }
      - { routine: Buf.write-int8, code: 'write-int8(0, -2)', is: FEBB }
      - { routine: Buf.write-uint16, code: 'write-uint16(1, 0xF102, BigEndian)', is: AAF102 }
      - { routine: Buf.write-int16, code: 'write-int16(1, -2, LittleEndian)', is: AAFEFF }
      - { routine: Buf.write-uint32, code: 'write-uint32(1, 0xF1020304, LittleEndian)', is: AA040302F1 }
      - { routine: Buf.write-int32, code: 'write-int32(1, -2, BigEndian)', is: AAFFFFFFFE }
      - { routine: Buf.write-uint64, code: 'write-uint64(1, 2 ** 63 + 1, BigEndian)', is: AA8000000000000001 }
      - { routine: Buf.write-int64, code: 'write-int64(1, -2, LittleEndian)', is: AAFEFFFFFFFFFFFFFF }
      - { routine: Buf.write-uint128, code: 'write-uint128(1, 2 ** 127 + 1, BigEndian)', is: AA80000000000000000000000000000001 }
      - { routine: Buf.write-int128, code: 'write-int128(1, -2, LittleEndian)', is: AAFEFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF }
    eval: my $b = buf8.new(0xAA, 0xBB); $b.{{code}}; $b.list.fmt('%02X', '')
    is: '{{is}}'
  - name: a write on the type object gives a new buffer
    features: ['{{routine}}']
    each:
      - { routine: Buf.write-uint8, code: 'write-uint8(1, 7)', is: 0007 }
      - { routine: Buf.write-int8, code: 'write-int8(0, -128)', is: 80 }
      - { routine: Buf.write-uint16, code: 'write-uint16(0, 258, LittleEndian)', is: 0201 }
      - { routine: Buf.write-int16, code: 'write-int16(0, -256, BigEndian)', is: FF00 }
      - { routine: Buf.write-uint32, code: 'write-uint32(0, 258, BigEndian)', is: 00000102 }
      - { routine: Buf.write-int32, code: 'write-int32(0, -256, LittleEndian)', is: 00FFFFFF }
      - { routine: Buf.write-uint64, code: 'write-uint64(0, 258, LittleEndian)', is: 0201000000000000 }
      - { routine: Buf.write-int64, code: 'write-int64(0, -256, BigEndian)', is: FFFFFFFFFFFFFF00 }
      - { routine: Buf.write-uint128, code: 'write-uint128(0, 258, LittleEndian)', is: 02010000000000000000000000000000 }
      - { routine: Buf.write-int128, code: 'write-int128(0, -256, BigEndian)', is: FFFFFFFFFFFFFFFFFFFFFFFFFFFFFF00 }
    eval: buf8.{{code}}.list.fmt('%02X', '')
    is: '{{is}}'
  - name: a floating-point number is written in its IEEE form
    features: ['{{routine}}']
    each:
      - { routine: Buf.write-num32, code: 'write-num32(0, 1.5e0, BigEndian)', is: 3FC00000 }
      - { routine: Buf.write-num64, code: 'write-num64(0, -2.5e0, LittleEndian)', is: 00000000000004C0 }
    eval: buf8.new.{{code}}.list.fmt('%02X', '')
    is: '{{is}}'
  - name: writing bits leaves the bits around them alone
    features: ['{{routine}}']
    each:
      - { routine: Buf.write-ubits, code: 'write-ubits(6, 4, 0b0100)', is: 11111101 00111111 }
      - { routine: Buf.write-bits, code: 'write-bits(6, 4, -8)', is: 11111110 00111111 }
    eval: buf8.new(0xFF, 0xFF).{{code}}.list.fmt('%08b')
    is: '{{is}}'
  - name: writing bits up to the end of a byte keeps the bits before them
    features: ['{{routine}}']
    each:
      - { routine: Buf.write-ubits, code: 'write-ubits(6, 10, 5)', is: 11111100 00000101 }
      - { routine: Buf.write-bits, code: 'write-bits(4, 4, -8)', is: 11111000 11111111 }
    eval: buf8.new(0xFF, 0xFF).{{code}}.list.fmt('%08b')
    is: '{{is}}'
  - name: writes can be chained
    source: Type/Buf#method write-uint8
    features: [Buf.write-uint8]
    eval: my $b = buf8.new; $b.write-uint8(0, 1).write-uint8(1, 2) === $b, $b.list
    is: True 1 2
