title: Arrays, hashes, ranges and buffers
section: S32::Containers/Array
cases:
  - name: push and unshift add a list as one element, append and prepend add its elements
    features: [Array.push, Array.unshift, Array.append, Array.prepend]
    eval: ([0].push((1, 2)).gist, [0].unshift((1, 2)).gist, [0].append((1, 2)).gist, [0].prepend((1, 2)).gist)
    is: '[0 (1 2)] [(1 2) 0] [0 1 2] [1 2 0]'
  - name: pop and shift remove and return the last and the first element
    features: [Array.pop, Array.shift]
    eval: my @a = <a b c d>; (@a.pop, @a.shift, @a.join)
    is: d a bc
  - name: splice replaces a stretch and returns what it removed
    features: [Array.splice]
    eval: my @a = <a b c d>; (@a.splice(1, 2, <x y z>).join, @a.join)
    is: bc axyzd
  - name: pushing to a key that a hash already has collects the values in an array
    section: S32::Containers/Hash
    features: [Hash.push]
    eval: my %h = oak => 1; %h.push('oak' => 2); %h.push('elm' => 3); (%h<oak>.gist, %h<elm>.gist)
    is: '[1 2] 3'
  - name: invert spreads a list value over several pairs and antipairs does not
    section: S32::Containers/Hash
    features: [Map.invert, Map.antipairs]
    eval: my $m = Map.new('oak' => (4, 5)); ($m.invert.map(*.key.elems), '|', $m.antipairs.map(*.key.elems))
    is: 1 1 | 2
  - name: values, kv and pairs list the entries of a Map
    section: S32::Containers/EnumMap
    features: [Map.values, Map.kv, Map.pairs]
    eval: my $m = Map.new('oak', 3); ($m.values.gist, $m.kv.gist, $m.pairs.gist)
    is: (3) (oak 3) (oak => 3)
  - name: a Map refuses assignment to its entries
    section: S32::Containers/EnumMap
    features: [Map]
    eval: my $m = Map.new('oak', 3); ((try $m<oak> = 4) // 'refused', $m<oak>)
    is: refused 3
  - name: antipair swaps the key and the value
    section: S32::Containers/Enum and Pair
    features: [Pair.antipair, Pair.key, Pair.value]
    eval: my $p = ('oak' => 3).antipair; ($p.key, $p.value)
    is: 3 oak
  - name: the bounds of a range include an endpoint that its elements exclude
    section: S32::Containers/Range
    features: [Range.bounds, Range.excludes-max, Range.excludes-min]
    eval: my $r = 3..^6; ($r.bounds, $r.excludes-min, $r.excludes-max, $r.join)
    is: 3 6 False True 345
  - name: subbuf cuts out bytes that decode reads as UTF-8
    section: S32::Containers/Buf/Methods
    features: [Blob.subbuf, Blob.decode]
    eval: Blob.new(0x61, 0xC3, 0xB1, 0x62).subbuf(1, 2).decode
    is: ñ
  - name: bytes counts storage where elems counts elements
    section: S32::Containers/Buf
    features: [Blob.bytes, Blob.allocate]
    eval: my $b = blob32.allocate(3); ($b.elems, $b.bytes)
    is: 3 12
  - name: the read methods of a Blob honour sign and byte order
    section: S32::Containers/Buf
    features: [Blob.read-uint8, Blob.read-int8, Blob.read-uint16]
    eval: my $b = blob8.new(0xFE, 1); ($b.read-uint8(0), $b.read-int8(0), $b.read-uint16(0, LittleEndian), $b.read-uint16(0, BigEndian))
    is: 254 -2 510 65025
  - name: buffers concatenate and compare with the string operators, by their integers
    section: S32::Containers/Buf Operators
    eval: ((Buf.new(9) ~ Buf.new(10)).list, Buf.new(9) lt Buf.new(10), Buf.new(10) lt Buf.new(9))
    is: 9 10 True False
  - name: a method called on a junction is called on each of its values
    section: S32::Containers/Junction
    eval: my $j = any('oak', 'birch').chars; (so($j == 3), so($j == 4), so($j == 5))
    is: True False True
