title: Constructing a Blob, a Map, a Seq and a Uni
section: S32::Containers/Buf
cases:
  - name: Blob.new holds its arguments, and is empty without any
    source: Type/Blob#method new
    features: [Blob.new]
    eval: Blob.new(7, 80, 200).list, Blob.new.elems
    is: 7 80 200 0
  - name: Blob.new copies another blob
    source: Type/Blob#method new
    features: [Blob.new]
    eval: my $source = Buf.new(7, 80); my $blob = Blob.new($source); $source[0] = 9; $blob.list
    is: 7 80
  - name: Blob.new takes the elements of a native int array
    source: Type/Blob#method new
    features: [Blob.new]
    eval: my int @values = 7, 80, 200; Blob.new(@values).list
    is: 7 80 200
  - name: Blob.new takes the elements of an ordinary array
    source: Type/Blob#method new
    features: [Blob.new]
    eval: my @values = 7, 80, 200; Blob.new(@values).gist
    is: Blob:0x<07 50 C8>
  - name: Blob.new refuses an element that is not a number
    source: Type/Blob#method new
    features: [Blob.new]
    eval: Blob.new(7, 'eight')
    refused: { unlike: 'Blob.new(7, 8).elems', is: 2, phase: run }
  - name: a Blob survives a round-trip
    source: Type/Mu#method raku
    features: [Blob.new]
    roundtrip: Blob.new(7, 80, 200)
    then:
      - { eval: $copy.list, is: 7 80 200 }
  - name: Map.new takes alternating keys and values, and pairs among them
    section: S32::Containers/EnumMap
    source: Type/Map#method new
    features: [Map.new]
    eval: my $m = Map.new('oak', 3, 'elm' => 5, 'ash', 8); $m.elems, $m<oak elm ash>
    is: 3 3 5 8
  - name: a bare colon pair is a named argument to Map.new, and an entry only in parentheses
    section: S32::Containers/EnumMap
    source: Type/Map#method new
    features: [Map.new]
    eval: Map.new('oak', 3, :b(2)).keys, '|', Map.new('oak', 3, (:b(2))).keys.sort
    is: oak | b oak
  - name: Map.new refuses a key without a value
    section: S32::Containers/EnumMap
    source: Language/hashmap#Hash assignment
    features: [Map.new]
    eval: Map.new('oak', 3, 'elm')
    throws: { type: X::Hash::Store::OddNumber, phase: run }
  - name: a Map survives a round-trip
    section: S32::Containers/EnumMap
    source: Type/Mu#method raku
    features: [Map.new]
    roundtrip: Map.new('oak', 3)
    then:
      - { eval: $copy<oak>, is: 3 }
  - name: Seq.new draws its values from an iterator
    section: S07/Seq
    source: Type/Seq#method new
    features: [Seq.new]
    eval: my $source = (4, 5, 6).iterator; $source.pull-one; Seq.new($source)
    is: 5 6
    type: Seq
  - name: Seq.new without an iterator is empty
    section: S07/Seq
    source: Type/Seq#method new
    features: [Seq.new]
    eval: my $s = Seq.new; ($s.^name, $s.elems)
    is: Seq 0
  - name: Seq.new refuses a list in place of an iterator
    section: S07/Seq
    source: Type/Seq#method new
    features: [Seq.new]
    eval: Seq.new((4, 5))
    refused: { unlike: 'Seq.new((4, 5).iterator).elems', is: 2, phase: run }
  - name: an unread Seq survives a round-trip
    section: S07/Seq
    source: Type/Mu#method raku
    features: [Seq.new]
    roundtrip: Seq.new((4, 5, 6).iterator)
    then:
      - { eval: $copy.join('-'), is: 4-5-6 }
  - name: Uni.new keeps its codepoints as given, without normalizing them
    section: S15/The Uni Type
    source: Type/Uni#method new
    features: [Uni.new]
    eval: my $u = Uni.new(0x6F, 0x308); $u.list, $u.codes
    is: 111 776 2
  - name: a Uni survives a round-trip without being normalized
    section: S15/The Uni Type
    source: Type/Mu#method raku
    features: [Uni.new]
    roundtrip: Uni.new(0x6F, 0x308)
    then:
      - { eval: $copy.list, is: 111 776 }
  - name: Uni.new refuses a codepoint that is not a number
    section: S15/The Uni Type
    basis: observed
    features: [Uni.new]
    eval: Uni.new('o')
    refused: { unlike: Uni.new(0x6F).Str, is: o, phase: run }
