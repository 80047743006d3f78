title: Graphemes, codepoints and bytes
section: S15/NFG
cases:
  - name: one string has different lengths in graphemes, codepoints and bytes
    section: S15/String Base Units
    features: [Str.chars, Cool.codes, Blob.bytes]
    eval: my $s = "q\x[301]"; $s.chars, $s.codes, $s.encode.bytes
    is: 1 2 3
  - name: a carriage return and a line feed make one grapheme
    eval: '"\r\n".chars, "\n\r".chars'
    is: 1 2
  - name: joining a mark to a letter makes one grapheme
    eval: my $mark = "\x[302]"; ('o' ~ $mark).ords
    is: 244
  - name: samemark copies the marks of a pattern
    section: S15/The Str Type
    features: [Str.samemark]
    eval: '''oé''.samemark(''üa'')'
    is: öe
  - name: NFD splits a letter from its mark and NFC joins them
    section: S15/NFC and NFD
    features: [Str.NFD, Str.NFC]
    eval: '''ô''.NFD.list, ''ô''.NFC.list'
    is: 111 770 244
  - name: the compatibility forms replace a variant that the canonical ones keep
    section: S15/NFKC and NFKD
    features: [Str.NFKC, Str.NFKD]
    eval: '''²''.NFC.list, ''²''.NFKC.list, ''²''.NFKD.list'
    is: 178 50 50
  - name: ord gives the first codepoint of a grapheme and ords all of them
    section: S15/String to Numeral Conversion
    features: [Str.ord, Str.ords]
    eval: my $s = "q\x[301]"; $s.ord, $s.ords.join("-")
    is: 113 113-769
  - name: a flag of two regional indicators is one character
    section: S15/The Str Type/Length Methods
    features: [Str.chars]
    eval: '"\x[1F1F3]\x[1F1F4]".chars'
    is: 1
  - name: encode gives UTF-8 unless told otherwise
    section: S15/Buf conversion
    features: [Str.encode]
    eval: '''ô''.encode.list, ''ô''.encode(''latin-1'').list'
    is: 195 180 244
  - name: each normal form is a type of its own and a Uni
    section: S15/The NF* Types
    eval: '''ô''.NFD.^name, ''ô''.NFKC.^name, ''ô''.NFD ~~ Uni'
    is: NFD NFKC True
  - name: a normal form measures its length in codepoints
    section: S15/The Unicodey Role/Length Methods
    features: [Uni.codes, Uni.elems]
    eval: my $d = 'ôô'.NFD; $d.codes, $d.elems
    is: 4 4
  - name: normalizing a Uni puts marks in canonical order
    section: S15/String Type Conversions
    features: [Uni.NFD, Uni.list]
    eval: Uni.new(0x71, 0x301, 0x323).NFD.list
    is: 113 803 769
  - name: strings and blobs are Stringy but numbers are not
    section: S15/The Stringy Role
    eval: '''a'' ~~ Stringy, Blob.new(1) ~~ Stringy, 1 ~~ Stringy'
    is: True True False
  - name: the same bytes decode differently in each encoding
    section: S15/Decoding buffers
    features: [Blob.decode]
    eval: my $b = Blob.new(195, 180); $b.decode, $b.decode('latin-1')
    is: ô Ã´
  - name: malformed UTF-8 is refused
    section: S15/Decoding buffers
    features: [Blob.decode]
    eval: Blob.new(195, 180).decode, (try { Blob.new(195, 40).decode; 'accepted' }) // 'refused'
    is: ô refused
