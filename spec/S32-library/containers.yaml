title: Arrays, hashes, ranges and buffers
section: S32::Containers/Array
cases:
  - name: push adds a list as one element where append adds its elements
    id: push-and-unshift-add-a-list-as-one-element-append-and-prepend-add-its-elements
    source: Type/Array#method push
    features: [Array.push]
    eval: '[0].push((1, 2)).gist, [0].append((1, 2)).gist'
    is: '[0 (1 2)] [0 1 2]'
  - name: pop removes and returns the last element
    id: pop-and-shift-remove-and-return-the-last-and-the-first-element
    source: Type/Array#method pop
    features: [Array.pop]
    eval: my @a = <a b c d>; @a.pop, @a.join
    is: d abc
  - name: shift removes and returns the first element
    source: Type/Array#method shift
    features: [Array.shift]
    eval: my @a = <a b c d>; @a.shift, @a.join
    is: a bcd
  - name: splice replaces a stretch and returns what it removed
    source: Type/Array#routine splice
    features: [Array.splice]
    eval: my @a = <a b c d>; (@a.splice(1, 2, <x y z>).join, @a.join)
    is: bc axyzd
  - name: pushing to a key that a hash already has collects the values in an array
    section: S32::Containers/Hash
    source: Type/Hash#method push
    features: [Hash.push]
    eval: my %h = oak => 1; %h.push('oak' => 2); %h.push('oak' => [4, 5]); %h.push('elm' => 3); (%h<oak>.gist, %h<elm>.gist)
    is: '[1 2 [4 5]] 3'
  - name: invert spreads a list value over several pairs
    id: invert-spreads-a-list-value-over-several-pairs-and-antipairs-does-not
    section: S32::Containers/Hash
    source: Type/Map#method invert
    features: [Map.invert]
    eval: Map.new('oak' => (4, 5)).invert
    raku: (4 => "oak", 5 => "oak").Seq
  - name: values lists what a Map holds under its keys
    id: values-kv-and-pairs-list-the-entries-of-a-map
    section: S32::Containers/EnumMap
    source: Type/Map#method values
    features: [Map.values]
    eval: Map.new('oak', 3).values
    raku: (3,).Seq
  - name: a Map refuses assignment to its entries
    section: S32::Containers/EnumMap
    source: Type/Map
    features: [Map]
    eval: my $m = Map.new('oak', 3); $m<oak> = 4
    refused: { unlike: "my $m = Hash.new('oak', 3); $m<oak> = 4", is: 4, phase: run }
  - name: antipair swaps the key and the value
    section: S32::Containers/Enum and Pair
    source: Type/Pair#method antipair
    features: [Pair.antipair]
    eval: ('oak' => 3).antipair
    raku: 3 => "oak"
  - name: the bounds of a range include an endpoint that its elements exclude
    section: S32::Containers/Range
    source: Type/Range#method bounds
    features: [Range.bounds]
    eval: my $r = 0.5 ^.. 2.5; $r.bounds, $r.join('|')
    is: 0.5 2.5 1.5|2.5
  - name: subbuf cuts out bytes by start and length
    id: subbuf-cuts-out-bytes-that-decode-reads-as-utf-8
    section: S32::Containers/Buf/Methods
    source: Type/Blob#method subbuf
    features: [Blob.subbuf]
    eval: Blob.new(0x61, 0xC3, 0xB1, 0x62).subbuf(1, 2).list
    is: 195 177
  - name: bytes counts storage where elems counts elements
    section: S32::Containers/Buf
    source: Type/Blob#method bytes
    features: [Blob.bytes]
    eval: my $b = blob32.new(0, 0, 0); my $t = 'ab'.encode('utf16'); $b.elems, $b.bytes, $t.elems, $t.bytes
    is: 3 12 2 4
  - name: allocate makes a blob of so many zeroes
    section: S32::Containers/Buf
    source: Type/Blob#method allocate
    features: [Blob.allocate]
    eval: blob32.allocate(3).list
    is: 0 0 0
  - name: read-uint16 honours the byte order that it is given
    id: the-read-methods-of-a-blob-honour-sign-and-byte-order
    section: S32::Containers/Buf
    source: Type/Blob#method read-uint16
    features: [Blob.read-uint16]
    eval: my $b = blob8.new(0xFE, 1); $b.read-uint16(0, LittleEndian), $b.read-uint16(0, BigEndian)
    is: 510 65025
  - name: a byte is read as signed or unsigned
    section: S32::Containers/Buf
    source: Type/Blob
    features: ['Blob.{{method}}']
    each:
      - { method: read-uint8, want: 254 }
      - { method: read-int8, want: '-2' }
    eval: blob8.new(1, 0xFE).{{method}}(1)
    is: '{{want}}'
  - name: buffers concatenate with the string operator
    id: buffers-concatenate-and-compare-with-the-string-operators-by-their-integers
    section: S32::Containers/Buf Operators
    source: S32::Containers/Buf Operators
    eval: (Buf.new(9) ~ Buf.new(10)).list
    is: 9 10
  - name: a method called on a junction is called on each of its values
    section: S32::Containers/Junction
    source: Type/Junction
    eval: my $j = any('oak', 'birch').chars; class Peg { has $.n }; $j.raku, (Peg.new(n => 1) & Peg.new(n => 2)).n.raku
    is: any(3, 5) all(1, 2)
