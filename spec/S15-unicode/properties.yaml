title: Unicode properties, regexes and literals
section: S15/Unicode Information
cases:
  - name: uniprop gives the general category unless another property is named
    section: S15/Property Lookup
    source: Type/Cool#routine uniprop
    features: [Cool.uniprop]
    eval: uniprop('Ж'), uniprop('Ж', 'Script')
    is: Lu Cyrillic
  - name: uniprops gives a property of every character
    section: S15/Property Lookup
    source: Type/Cool#sub uniprops
    features: [Cool.uniprops]
    eval: uniprops('k7€', 'General_Category')
    is: Ll Nd Sc
  - name: unimatch accepts a category or its major class
    section: S15/Binary Category Check
    source: Type/Cool#routine unimatch
    features: [Cool.unimatch]
    eval: unimatch('ж', 'Ll'), unimatch('ж', 'L'), unimatch('ж', 'Lu')
    is: True True False
  - name: ord gives a whole codepoint beyond the basic plane
    section: S15/Numeric Codepoint
    source: Type/Cool#routine ord
    features: [Cool.ord]
    eval: ord('𝄞')
    is: 119070
  - name: chrs builds a normalized string from codepoints
    section: S15/Character Representation
    source: Type/Cool#routine chrs
    features: [Cool.chrs]
    eval: chrs(0x6F, 0x302, 0x6B).ords
    is: 244 107
  - name: uniname gives the Unicode name of a character
    id: uniname-and-uniparse-are-inverses
    section: S15/Character Name
    source: Type/Cool#routine uniname
    features: [Cool.uniname]
    # Each also has an alias or a Unicode 1 name, which is not its name.
    eval: (uniname('Ƣ'), uniname('.')).join('; ')
    is: LATIN CAPITAL LETTER OI; FULL STOP
  - name: uninames names each codepoint of a grapheme
    section: S15/Character Name
    source: Type/Cool#routine uninames
    features: [Cool.uninames]
    eval: uninames("q\x[301]").join('; ')
    is: LATIN SMALL LETTER Q; COMBINING ACUTE ACCENT
  - name: a character's numeric value may be a fraction
    id: a-character-s-numeric-value-may-be-a-fraction-and-is-nan-for-a-letter
    section: S15/Numeric Value
    source: Type/Str#method unival
    features: [Str.unival]
    eval: "'⅛'.unival, '⅓'.unival"
    raku: (0.125, <1/3>)
  - name: univals gives NaN for a character with no numeric value
    section: S15/Numeric Value
    source: Type/Str#method univals
    features: [Str.univals]
    eval: "'Ⅻk'.univals"
    is: 12 NaN
  - name: a letter does not match its marked form unless marks are ignored
    section: S15/Regexes
    source: roast/S05-modifier/ignoremark.t
    eval: ("q\x[301]q" ~~ / q /).from, ("q\x[301]q" ~~ / :m q /).from
    is: 1 0
  - name: a regex can match by Unicode property
    section: S15/Regexes
    source: Language/regexes#Unicode properties
    eval: '''a𠀀中b'' ~~ / <:Script<Han>>+ /'
    is: 𠀀中
  - name: a quoted literal is normalized whichever way it names its codepoints
    section: S15/Quoting Constructs
    source: Language/unicode#Normalization
    eval: '"\c[LATIN SMALL LETTER O, COMBINING CIRCUMFLEX ACCENT]".ords'
    is: 244
  - name: an identifier may use letters of any script
    section: S15/Identifiers
    source: S15/Identifiers
    eval: class Дом { has $.длина; method 倍 { $!длина * 2 } }; Дом.new(длина => 4).倍
    is: 8
  - name: decimal digits of any script make a number
    section: S15/Numbers
    source: S15/Numbers
    eval: ३७ + 1
    is: 38
