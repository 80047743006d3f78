title: Graphemes and normal forms
section: S15/NFG
source: S15/NFG
cases:
  - name: a cluster of any kind is one character
    source: roast/S15-nfg/grapheme-break.t
    features: [Str.chars]
    each:
      - code: '"q\x[301]\x[323]\x[308]"'
      - code: '"\x[1100]\x[1161]\x[11A8]"'
      - code: '"\x[915]\x[93F]"'
      - code: '"\x[1F44D]\x[1F3FD]"'
      - code: '"\x[1F469]\x[200D]\x[1F4BB]"'
      - code: '"\x[2764]\x[FE0F]"'
    eval: '{{code}}.chars'
    raku: 1
  - name: a mark with no base, or after a control, is a character of its own
    source: roast/S15-nfg/GraphemeBreakTest-0.t
    features: [Str.chars]
    each:
      - code: chars("\x[301]a")
      - code: '"\n\x[301]".chars'
      - code: my str $s = "\t\x[301]"; chars($s)
    eval: '{{code}}'
    raku: 2
  - name: canonically equivalent strings are the same string
    source: roast/S15-nfg/mass-equality.t
    each:
      - code: |-
          "e\x[301]" eq "\x[E9]", "e\x[301]" eq 'e'
      - code: '"q\x[323]\x[307]" === "q\x[307]\x[323]", "q\x[301]\x[308]" === "q\x[308]\x[301]"'
      - code: my %h = "\x[212B]" => 1; (%h{"A\x[30A]"}:exists), (%h<A>:exists)
    eval: '{{code}}'
    is: True False
  - name: every way of joining strings forms graphemes across the seam
    source: roast/S15-nfg/concatenation.t
    setup: my $mark = "\x[301]";
    each:
      - { code: '"e$mark"', is: 1 233 }
      - { code: "('e', $mark).join", is: 1 233 }
      - { code: my $t = 'e'; $t ~= $mark; $t, is: 1 233 }
      - code: "[~] 'e', '', $mark"
        is: 1 233
      - { code: "'ex'.subst('x', $mark)", is: 1 233 }
      - { code: "sprintf('%s%s', 'e', $mark)", is: 1 233 }
      - { code: '"\r" ~ "\n"', is: 1 13 10 }
    eval: my $s = do { {{code}} }; $s.chars, $s.ords
    is: '{{is}}'
  - name: joining strings puts the marks at the seam in canonical order
    source: roast/S15-nfg/concatenation.t
    eval: ("q\x[307]" ~ "\x[323]").ords
    is: 113 803 775
  - name: repeating a string forms graphemes across the seams
    source: roast/S15-nfg/concatenation.t
    each:
      - { code: '("\x[301]" x 3).chars', raku: 1 }
      - { code: ("\n\r" x 2).chars, raku: 3 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chr gives a normalized string
    section: S15/Character Representation
    source: Language/unicode#Normalization
    each:
      - { code: 0x2126.chr.ord, raku: 937 }
      - { code: 0x958.chr.ords.List, raku: '(2325, 2364)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: chr refuses what is not a codepoint
    section: S15/Character Representation
    source: roast/S29-conversions/ord_and_chr.t
    each:
      - code: (-1).chr
      - code: (2 ** 70).chr
    eval: '{{code}}'
    refused:
      unlike: 0x10FFFD.chr.ord
      is: 1114109
      phase: run
  - name: the empty string has no first codepoint
    section: S15/Numeric Codepoint
    source: roast/S29-conversions/ord_and_chr.t
    features: [Str.ord]
    eval: '''''.ord, ord(''''), ord(''a'')'
    raku: (Nil, Nil, 97)
  - name: ords gives a Seq
    section: S15/Numeric Codepoint
    source: Type/Str#method ords
    features: [Str.ords]
    each:
      - { code: "'a😀'.ords", raku: '(97, 128512).Seq' }
      - code: "''.ords"
        raku: ().Seq
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a dot, a class and a count in a regex each take a whole grapheme
    section: S15/Regexes
    source: roast/S15-nfg/regex.t
    each:
      - { code: '("q\x[301]z" ~~ / . /).Str.ords', is: 113 769 }
      - { code: '("q\x[301]z" ~~ / \w /).Str.ords', is: 113 769 }
      - { code: '("q\x[301]\r\nz" ~~ / . ** 2 <( . /).Str', is: z }
      - { code: '("q\x[301]q" ~~ / <[q]> /).from', is: 1 }
      - { code: '("qq\x[301]" ~~ / <-[q]> /).from', is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the four normal forms treat one string in four ways
    section: S15/Normalization Forms
    source: S15/Normalization Forms
    features: ['{{routine}}']
    each:
      - { routine: Str.NFC, code: NFC, is: 1E9B 323 }
      - { routine: Str.NFD, code: NFD, is: 17F 323 307 }
      - { routine: Str.NFKC, code: NFKC, is: 1E69 }
      - { routine: Str.NFKD, code: NFKD, is: 73 323 307 }
    eval: |-
      "\x[1E9B]\x[323]".{{code}}.list.fmt('%X')
    is: '{{is}}'
  - name: a Hangul syllable is taken apart and put together by rule
    section: S15/NFC and NFD
    source: S15/NFC and NFD
    features: ['{{routine}}']
    each:
      - { routine: Str.NFD, code: "'각'.NFD.list.fmt('%X')", is: 1100 1161 11A8 }
      - { routine: Uni.NFC, code: "Uni.new(0x1100, 0x1161, 0x11A8).NFC.list.fmt('%X')", is: AC01 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: Uni.new takes a native array of codepoints, or nothing
    section: S15/The Uni Type
    source: Type/Uni#method new
    features: [Uni.new]
    each:
      - { code: Uni.new.list.List, raku: () }
      - { code: 'Uni.new(array[uint32].new(0x2126, 97)).list.List', raku: '(8486, 97)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: the Str of a Uni is normalized
    section: S15/String Type Conversions
    source: roast/S15-string-types/Uni.t
    each:
      - { code: 'Uni.new(101, 0x301).Str.ords', is: 233 }
      - { code: "'é'.NFD.Str eq 'é'", is: True }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a Uni is subscripted by codepoint
    section: S15/The Uni Type
    source: Type/Uni
    each:
      - { code: "'éz'.NFD[1]", is: 769 }
      - { code: "'éz'.NFD[*-1]", is: 122 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a Uni as a number or a truth value goes by its codepoints
    section: S15/The Unicodey Role
    source: roast/S15-string-types/Uni.t
    each:
      - { code: "+'é'.NFD, +'é'.NFC", is: 2 1 }
      - { code: 'so(Uni.new), so(Uni.new(0))', is: False True }
    eval: '{{code}}'
    is: '{{is}}'
  - name: normal forms are equivalent when their type and codepoints agree
    section: S15/The NF* Types
    source: Language/operators#infix eqv
    eval: "'é'.NFC eqv Uni.new(101, 0x301).NFC, 'é'.NFC eqv 'e'.NFC, 'a'.NFC eqv 'a'.NFD"
    is: True False False
  - name: the Unicode class tells the version supported
    section: S15/Unicode Information
    source: Type/Unicode#method version
    features: [Unicode.version]
    eval: Unicode.version.^name, Unicode.version >= v15
    is: Version True
  - name: the Unicode class tells that strings are made of graphemes
    source: Type/Unicode#method NFG
    features: [Unicode.NFG]
    eval: Unicode.NFG
    raku: Bool::True
