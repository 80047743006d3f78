title: Properties of characters beyond the commonest ones
section: S15/Property Lookup
cases:
  - name: Bidi_Class tells marks, neutrals and controls from letters
    source: roast/S15-unicode-information/uniprop.t
    each:
      - { code: '0x61, 0x628, 0x2B, 0x24, 0x2C, 0x20', want: L AL ES ET CS WS }
      - { code: '0x21, 0x28, 0x2192, 0xA9', want: ON ON ON ON }
      - { code: '0x301, 0x5B0, 0xAD, 0, 9, 10, 0x2029', want: NSM NSM BN BN S B B }
      - { code: '0xB2, 0xFF11, 0x6F1, 0x9E7, 0x20AC, 0x25, 0x2212, 0xA0', want: EN EN EN L ET ET ES CS }
      - { code: '0x5BE, 0x7C1, 0x710, 0x61F, 0x2066, 0x202C', want: R R AL AL LRI PDF }
    eval: ({{code}}).map({ uniprop($_, 'Bidi_Class') })
    is: '{{want}}'
  - name: Line_Break classes letters, spaces, marks, brackets and syllables
    source: roast/S15-unicode-information/uniprop.t
    each:
      - { code: '0x61, 0x37, 0x28, 0x2D, 0x21, 0x24', want: AL NU OP HY EX PR }
      - { code: '0x20, 9, 13, 12, 0x85, 0xA0, 0x200B, 0x2060, 0x301', want: SP BA CR BK NL GL ZW WJ CM }
      - { code: '0x29, 0x7D, 0x22, 0x2C, 0x2F, 0x25, 0x2014, 0x2026', want: CP CL QU IS SY PO B2 IN }
      - { code: '0x5D0, 0xE01, 0xAC00, 0xAC01, 0x1100, 0x3041, 0x3005', want: HL SA H2 H3 JL CJ NS }
    eval: ({{code}}).map({ uniprop($_, 'Line_Break') })
    is: '{{want}}'
  - name: Decomposition_Type names the kind of variant
    source: roast/S15-unicode-information/uniprop.t
    each:
      - { code: '0xE9, 0xFB01, 0x2460, 0xBD', want: Canonical Compat Circle Fraction }
      - { code: '0xFE8D, 0xFE8E, 0xFE91, 0xFE92, 0xFE35', want: Isolated Final Initial Medial Vertical }
      - { code: '0xFF21, 0xFF71, 0x3300, 0x1F130, 0x3280, 0xFE50', want: Wide Narrow Square Square Circle Small }
      - { code: '0x2082, 0x2B0, 0x2102, 0x1D400, 0xA0, 0xAC00, 0x61', want: Sub Super Font Font Nobreak Canonical None }
    eval: ({{code}}).map({ uniprop($_, 'Decomposition_Type') })
    is: '{{want}}'
  - name: Joining_Type is a property of each letter and not of its script
    source: roast/S15-unicode-information/uniprop.t
    eval: (0x627, 0x62F, 0x644, 0x621, 0x640, 0x710).map({ uniprop($_, 'Joining_Type') })
    is: R R D U C R
  - name: Joining_Group names the shape that several letters share
    source: roast/S15-unicode-information/uniprop.t
    eval: (0x627, 0x622, 0x62A, 0x62C).map({ uniprop($_, 'Joining_Group') })
    is: ALEF ALEF BEH HAH
  - name: Word_Break classes digits, kana, quotes, connectors and format characters
    source: roast/S15-unicode-information/uniprop.t
    eval: (0x27, 0x22, 0x5F, 0x2C, 0x2028, 0xAD, 0x5D0, 0x301, 0x37, 0x30AB, 0x3A).map({ uniprop($_, 'Word_Break') })
    is: Single_Quote Double_Quote ExtendNumLet MidNum Newline Format Hebrew_Letter Extend Numeric Katakana MidLetter
  - name: East_Asian_Width follows the character and not its block
    source: roast/S15-unicode-information/uniprop.t
    eval: (0x1F600, 0xAC00, 0x3000, 0x20A9, 0x3B1, 0x2460, 0xE9, 0xE2, 0x61, 0xFF21, 0xFF71, 0xA7, 0x5D0).map({ uniprop($_, 'East_Asian_Width') })
    is: W W F H A A A N Na F H A N
  - name: Indic_Syllabic_Category tells the parts of a syllable apart
    source: roast/S15-unicode-information/uniprop.t
    eval: (0x915, 0x905, 0x93E, 0x94D, 0x61).map({ uniprop($_, 'Indic_Syllabic_Category') })
    is: Consonant Vowel_Independent Vowel_Dependent Virama Other
  - name: a binary property of punctuation holds for its own characters only
    source: roast/S15-unicode-information/uniprop.t
    eval: '<Dash Quotation_Mark Terminal_Punctuation Math Diacritic Extender>.map(-> $p { (0x2014, 0xAB, 0x3B, 0x2B, 0x5E, 0xB7).map({ +uniprop($_, $p) }).join })'
    is: 100000 010000 001000 000110 000011 000001
  - name: a binary property of case holds for its own characters only
    source: roast/S15-unicode-information/uniprop.t
    eval: '<Cased Lowercase Soft_Dotted Case_Ignorable Changes_When_Uppercased>.map(-> $p { (0x69, 0x41, 0x2170, 0x27).map({ +uniprop($_, $p) }).join })'
    is: 1110 1010 1000 0001 1010
  - name: a simple case mapping gives one character
    source: roast/S15-unicode-information/uniprop.t
    eval: '''ǆ''.uniprop(''Simple_Titlecase_Mapping''), ''ǆ''.uniprop(''Simple_Uppercase_Mapping''), ''Ж''.uniprop(''Simple_Lowercase_Mapping'')'
    is: 'ǅ Ǆ ж'
  - name: the gist of a Uni shows its form and its codepoints wherever it is held
    section: S15/The Uni Type
    source: roast/S15-string-types/Uni.t
    eval: my $u = Uni.new(0x65, 0x301); $u.gist, [$u.NFD].gist, (k => $u).gist
    is: Uni:0x<0065 0301> [NFD:0x<0065 0301>] k => Uni:0x<0065 0301>
  - name: a Uni binds to an array variable or parameter
    section: S15/The Uni Type
    source: Type/Uni
    features: [Uni.elems]
    eval: my @a := "éz".NFD; sub f(@c) { @c.elems }; @a[1..2], f("é".NFD), "ôô".NFD.elems
    is: 769 122 2 4
  - name: a character class takes the negation of a named or numbered escape
    section: S05/Extensible metasyntax (<...>)
    source: roast/S05-mass/named-chars.t
    eval: '"aB1".comb(/<[\C[DIGIT ONE]]>/).join, "aB1".comb(/<[\X[42]]>/).join'
    is: aB a1
