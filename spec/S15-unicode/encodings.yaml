title: Encoding and decoding
section: S15/Buf conversion
source: roast/S32-str/encode.t
cases:
  - name: UTF-8 takes one to four bytes for a codepoint
    source: Type/Str#method encode
    features: [Str.encode]
    each:
      - { code: "'a€'.encode", raku: 'utf8.new(97,226,130,172)' }
      - { code: "'😀'.encode('UTF-8')", raku: 'utf8.new(240,159,152,128)' }
      - code: "''.encode"
        raku: utf8.new()
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: UTF-16 gives 16-bit elements, two for a codepoint beyond the basic plane
    features: [Str.encode]
    eval: my $b = 'a😀'.encode('utf16'); $b.^name, $b.list.fmt('%X'), $b.bytes
    is: utf16 61 D83D DE00 6
  - name: UTF-16 with a byte order gives bytes in that order
    source: Type/Encoding/Registry
    features: [Str.encode]
    each:
      - { code: "'€'.encode('utf16le').list", is: 172 32 }
      - { code: "'€'.encode('utf16be').list", is: 32 172 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a one-byte encoding maps characters by its own table
    source: roast/S32-str/windows-1251-windows-1252-encode-decode.t
    features: [Str.encode]
    each:
      - { code: "'€é'.encode('windows-1252').list", is: 128 233 }
      - { code: "'Жя'.encode('windows-1251').list", is: 198 255 }
      - { code: "'ÿ'.encode('ISO-8859-1').list", is: 255 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: encode writes the composed form
    source: Type/Str#method encode
    features: [Str.encode]
    each:
      - { code: '"e\x[301]".encode.list', is: 195 169 }
      - code: |-
          "e\x[301]".encode('latin-1').list
        is: 233
    eval: '{{code}}'
    is: '{{is}}'
  - name: a carriage return and line feed are encoded as two bytes
    source: roast/S15-nfg/crlf-encoding.t
    features: [Str.encode]
    each:
      - code: |-
          "\r\n".encode('ascii').list
      - code: |-
          "\r\n".encode('latin-1', :!translate-nl).list
    eval: '{{code}}'
    is: 13 10
  - name: a character that the encoding lacks is refused
    source: Type/Str#method encode
    each:
      - code: "'é'.encode('ascii')"
      - code: "'€'.encode('latin-1')"
      - code: "'Ж'.encode('windows-1252')"
    eval: '{{code}}'
    refused:
      unlike: "'é'.encode('latin-1').list"
      is: 233
      phase: run
  - name: a replacement stands in for each character that the encoding lacks
    source: Type/Str#method encode
    features: [Str.encode]
    each:
      - { code: "'aéb€'.encode('ascii', :replacement).decode", is: 'a?b?' }
      - { code: "'aéb€'.encode('ascii', :replacement<[]>).decode", is: 'a[]b[]' }
      - { code: "'é€'.encode('latin-1', :replacement<E>).list", is: 233 69 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: strict encoding refuses a codepoint that the code page leaves unmapped
    source: Type/Str#method encode
    features: [Str.encode]
    eval: |-
      "\x[81]".encode('windows-1252', :strict)
    refused:
      unlike: |-
        "\x[81]".encode('windows-1252').list
      is: 129
      phase: run
  - name: an unknown encoding is refused by its name
    source: roast/S32-encoding/registry.t
    each:
      - code: "'a'.encode('no-such')"
      - code: Encoding::Registry.find('no-such')
    eval: try {{code}}; $! ~~ X::Encoding::Unknown, $!.name
    is: True no-such
  - name: decode normalizes what it reads
    section: S15/Decoding buffers
    source: Language/unicode#Normalization
    features: [Blob.decode]
    each:
      - { code: 'Blob.new(101, 204, 129).decode.ords', is: 233 }
      - { code: 'Blob.new(226, 132, 171).decode.ords', is: 197 }
      - { code: "Blob.new(13, 10).decode('ascii').chars", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: decode reads by the table of a one-byte encoding
    section: S15/Decoding buffers
    source: roast/S32-str/windows-1251-windows-1252-encode-decode.t
    features: [Blob.decode]
    each:
      - { code: "Blob.new(128, 233).decode('windows-1252')", raku: '"€é"' }
      - { code: "Blob.new(198, 255).decode('windows-1251')", raku: '"Жя"' }
      - { code: Blob.new(128).decode('latin1').ord, raku: 128 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: an encoded blob decodes by its own encoding
    section: S15/Decoding buffers
    source: Type/Blob#method decode
    each:
      - code: "'é😀'.encode('utf16').decode"
      - code: "'é😀'.encode.decode"
    eval: '{{code}}'
    raku: '"é😀"'
  - name: UTF-16 bytes are read in the order named
    section: S15/Decoding buffers
    source: Type/Encoding/Registry
    features: [Blob.decode]
    each:
      - { code: "Blob.new(0x20, 0xAC).decode('utf16be')", raku: '"€"' }
      - { code: "Blob.new(0x3D, 0xD8, 0, 0xDE).decode('utf16le')", raku: '"😀"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: every kind of malformed UTF-8 is refused
    section: S15/Decoding buffers
    source: Type/Blob#method decode
    each:
      - code: 226, 130
      - code: 130
      - code: 192, 175
      - code: 255
    eval: Blob.new({{code}}).decode
    refused:
      unlike: Blob.new(226, 130, 172).decode
      is: €
      phase: run
  - name: a byte above 127 is not ASCII
    section: S15/Decoding buffers
    basis: observed
    eval: Blob.new(200).decode('ascii')
    refused:
      unlike: Blob.new(97).decode('ascii')
      is: a
      phase: run
  - name: strict decoding replaces a byte that the code page leaves unmapped
    section: S15/Decoding buffers
    source: Type/Blob#method decode
    features: [Blob.decode]
    basis: observed
    eval: Blob.new(97, 0x81).decode('windows-1252', :strict, :replacement<?>)
    raku: '"a?"'
  - name: a replacement stands in for a byte that cannot be decoded
    section: S15/Decoding buffers
    source: roast/S32-str/shiftjis-encode-decode.t
    features: [Blob.decode]
    eval: Blob.new(97, 0xA0, 98).decode('windows-932', :replacement<[]>)
    raku: '"a[]b"'
  - name: Shift JIS takes two bytes for a kana
    source: roast/S32-str/shiftjis-encode-decode.t
    features: [Str.encode]
    eval: "'aあ'.encode('windows-932').list"
    is: 97 130 160
  - name: an encoding cannot be registered under a name that is taken
    source: roast/S32-encoding/registry.t
    setup: class E does Encoding { method name { 'latin1' }; method encoder { }; method decoder { } }
    eval: Encoding::Registry.register(E)
    throws: { type: X::Encoding::AlreadyRegistered, phase: run }
  - name: utf8-c8 gives back any bytes unchanged
    section: S15/Decoding buffers
    source: Language/unicode#UTF8-C8
    each:
      - { code: '97, 255, 98', is: 97 255 98 }
      - { code: '226, 130', is: 226 130 }
      - { code: '101, 204, 129', is: 101 204 129 }
    eval: Blob.new({{code}}).decode('utf8-c8').encode('utf8-c8').list
    is: '{{is}}'
  - name: utf8-c8 reads good UTF-8 as usual, even beside a bad byte
    section: S15/Decoding buffers
    source: Language/unicode#UTF8-C8
    features: [Blob.decode]
    eval: Blob.new(226, 130, 172, 97, 255).decode('utf8-c8').substr(0, 2)
    raku: '"€a"'
  - name: the registry finds an encoding by any of its names, in any case
    source: roast/S32-encoding/registry.t
    features: [Encoding::Registry.find]
    each:
      - { code: "'UTF-8'", is: utf8 }
      - { code: "'latin1'", is: iso-8859-1 }
      - { code: "'ASCII'", is: ascii }
    eval: Encoding::Registry.find({{code}}).name
    is: '{{is}}'
  - name: a built-in encoding lists its other names
    source: Type/Encoding/Registry
    eval: my @names = Encoding::Registry.find('iso-8859-1').alternative-names; 'latin1' ∈ @names, 'utf8' ∈ @names
    is: True False
  - name: an encoding has no other names unless it says so
    source: roast/S32-encoding/registry.t
    features: [Encoding.alternative-names]
    setup: class E does Encoding { method name { 'e' }; method encoder { }; method decoder { } }
    eval: E.new.alternative-names.List
    raku: ()
  - name: an encoder turns characters into bytes, with the replacement that it was given
    source: roast/S32-encoding/encoder.t
    features: [Encoding.encoder]
    each:
      - { code: Encoding::Registry.find('utf8').encoder.encode-chars('é').list, is: 195 169 }
      - { code: Encoding::Registry.find('ascii').encoder(:replacement<_>).encode-chars('aé').list, is: 97 95 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a decoder joins a character whose bytes arrive apart
    section: S15/Decoding buffers
    source: Type/Encoding#method decoder
    features: [Encoding.decoder]
    eval: my $d = Encoding::Registry.find('utf8').decoder; $d.add-bytes(Blob.new(97, 195)); $d.add-bytes(Blob.new(169)); $d.consume-all-chars
    raku: '"aé"'
  - name: a decoder can translate line ends
    section: S15/Decoding buffers
    source: Type/Encoding#method decoder
    features: [Encoding.decoder]
    eval: my $d = Encoding::Registry.find('ascii').decoder(:translate-nl); $d.add-bytes(Blob.new(97, 13, 10)); $d.consume-all-chars
    raku: '"a\n"'
