title: Unicode properties, regexes and literals
section: S15/Unicode Information
cases:
  - name: uniprop gives the general category unless another property is named
    section: S15/Property Lookup
    features: [Cool.uniprop]
    eval: '''Ж''.uniprop, ''Ж''.uniprop(''Script'')'
    is: Lu Cyrillic
  - name: uniprops gives a property of every character
    section: S15/Property Lookup
    features: [Cool.uniprops]
    eval: '''k7€''.uniprops'
    is: Ll Nd Sc
  - name: unimatch accepts a category or its major class
    section: S15/Binary Category Check
    features: [Cool.unimatch]
    eval: unimatch('ж', 'Ll'), unimatch('ж', 'L'), unimatch('ж', 'Lu')
    is: True True False
  - name: ord gives a whole codepoint beyond the basic plane
    section: S15/Numeric Codepoint
    features: [Cool.ord]
    eval: ord('𝄞')
    is: 119070
  - name: chrs builds a normalized string from codepoints
    section: S15/Character Representation
    features: [Cool.chrs]
    eval: chrs(0x6F, 0x302, 0x6B).ords
    is: 244 107
  - name: uniname and uniparse are inverses
    section: S15/Character Name
    features: [Cool.uniname, Str.uniparse]
    eval: '''§''.uniname, ''SECTION SIGN''.uniparse'
    is: SECTION SIGN §
  - name: uninames names each codepoint of a grapheme
    section: S15/Character Name
    features: [Cool.uninames]
    eval: '"q\x[301]".uninames.join(''; '')'
    is: LATIN SMALL LETTER Q; COMBINING ACUTE ACCENT
  - name: a character's numeric value may be a fraction and is NaN for a letter
    section: S15/Numeric Value
    features: [Str.unival, Str.univals]
    eval: '''⅛''.unival, ''Ⅻk''.univals'
    is: 0.125 12 NaN
  - name: a letter does not match its marked form unless marks are ignored
    section: S15/Regexes
    eval: ("q\x[301]q" ~~ / q /).from, ("q\x[301]q" ~~ / :m q /).from
    is: 1 0
  - name: a regex can match by Unicode property
    section: S15/Regexes
    eval: '''abγδe'' ~~ / <:Script<Greek>>+ /'
    is: γδ
  - name: a quoted literal is normalized whichever way it names its codepoints
    section: S15/Quoting Constructs
    eval: '"\c[LATIN SMALL LETTER O, COMBINING CIRCUMFLEX ACCENT]".ords'
    is: 244
  - name: an identifier may use letters of any script
    section: S15/Identifiers
    eval: my $длина = 4; sub 倍($n) { $n * 2 }; 倍($длина)
    is: 8
  - name: decimal digits of any script make a number
    section: S15/Numbers
    eval: ३७ + 1
    is: 38
