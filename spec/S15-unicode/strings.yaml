title: Graphemes, codepoints and bytes
section: S15/NFG
cases:
  - name: one string has different lengths in graphemes, codepoints and bytes
    section: S15/String Base Units
    source: S15/String Base Units
    features: [Str.chars]
    eval: my $s = "q\x[301]"; $s.chars, $s.codes, $s.encode.bytes
    is: 1 2 3
  - name: a carriage return and a line feed make one grapheme
    source: Type/Str#routine chomp
    eval: '"\r\n".chars, "\n\r".chars'
    is: 1 2
  - name: joining a mark to a letter makes one grapheme
    source: roast/S15-nfg/concatenation.t
    eval: my $mark = "\x[302]"; ('o' ~ $mark).ords
    is: 244
  - name: samemark copies the marks of a pattern
    section: S15/The Str Type
    source: Type/Str#routine samemark
    features: [Str.samemark]
    eval: |
      'oé'.samemark('üa'), 'ñéö'.samemark('a'), 'ñé'.samemark(''), samemark('aéo', 'üü_'), 'aeo'.samemark('aü')
    is: öe neo ñé äëo aëö
  - name: NFD splits a letter from its mark
    id: nfd-splits-a-letter-from-its-mark-and-nfc-joins-them
    section: S15/NFC and NFD
    source: Type/Str#method NFD
    features: [Str.NFD]
    eval: "'ô'.NFD.list"
    is: 111 770
  - name: NFKC replaces a variant and keeps a letter composed
    id: the-compatibility-forms-replace-a-variant-that-the-canonical-ones-keep
    section: S15/NFKC and NFKD
    source: Type/Str#method NFKC
    features: [Str.NFKC]
    eval: "'²ô'.NFKC.list"
    is: 50 244
  - name: ord gives the first codepoint of a grapheme
    id: ord-gives-the-first-codepoint-of-a-grapheme-and-ords-all-of-them
    section: S15/String to Numeral Conversion
    source: Type/Str#routine ord
    features: [Str.ord]
    eval: '"q\x[301]".ord'
    raku: 113
  - name: a flag of two regional indicators is one character
    section: S15/The Str Type/Length Methods
    source: roast/S15-nfg/grapheme-break.t
    features: [Str.chars]
    eval: '"\x[1F1F3]\x[1F1F4]".chars, "\x[1F1F3]\x[1F1F4]\x[1F1F8]".chars, "\x[1F1F3]\x[1F1F4]\x[1F1F8]\x[1F1EA]".chars'
    is: 1 2 2
  - name: encode gives UTF-8 unless told otherwise
    section: S15/Buf conversion
    source: Type/Str#method encode
    features: [Str.encode]
    eval: '''ô''.encode.list, ''ô''.encode(''latin-1'').list'
    is: 195 180 244
  - name: each normal form is a type of its own and a Uni
    section: S15/The NF* Types
    source: Type/Uni
    eval: '''ô''.NFD.^name, ''ô''.NFKC.^name, ''ô''.NFD ~~ Uni'
    is: NFD NFKC True
  - name: codes of a normal form counts its codepoints
    id: a-normal-form-measures-its-length-in-codepoints
    section: S15/The Unicodey Role/Length Methods
    source: Type/Uni#method codes
    features: [Uni.codes]
    eval: "'ôô'.NFD.codes"
    raku: 4
  - name: normalizing a Uni puts marks in canonical order
    section: S15/String Type Conversions
    source: Type/Uni#method NFD
    features: [Uni.NFD]
    eval: Uni.new(0x71, 0x301, 0x323).NFD.list
    is: 113 803 769
  - name: strings and blobs are Stringy but numbers are not
    section: S15/The Stringy Role
    source: Type/Stringy
    eval: '''a'' ~~ Stringy, Blob.new(1) ~~ Stringy, 1 ~~ Stringy'
    is: True True False
  - name: the same bytes decode differently in each encoding
    section: S15/Decoding buffers
    source: Type/Blob#method decode
    features: [Blob.decode]
    eval: my $b = Blob.new(195, 180); $b.decode, $b.decode('latin-1')
    is: ô Ã´
  - name: malformed UTF-8 is refused
    section: S15/Decoding buffers
    source: Type/Blob#method decode
    features: [Blob.decode]
    eval: Blob.new(195, 40).decode
    refused:
      unlike: Blob.new(195, 180).decode
      is: ô
      phase: run
