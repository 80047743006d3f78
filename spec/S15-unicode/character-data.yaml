title: Character names, properties and collation
section: S15/Property Lookup
source: roast/S15-unicode-information/uniprop.t
cases:
  - name: uniprop takes an integer as a codepoint and a string by its first character
    source: Type/Cool#routine uniprop
    features: [Cool.uniprop]
    each:
      - { code: uniprop(0x41), raku: '"Lu"' }
      - { code: uniprop('1a'), raku: '"Nd"' }
      - { code: "uniprop(0x3B1, 'Script')", raku: '"Greek"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: uniprop works on the text of any other Cool value
    source: Type/Cool#routine uniprop
    features: [Cool.uniprop]
    each:
      - { code: (-1.5).uniprop, raku: '"Pd"' }
      - { code: <ж z>.uniprop('Script'), raku: '"Cyrillic"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a binary property is a Bool
    features: [Cool.uniprop]
    each:
      - code: uniprop('é', 'Alphabetic'), uniprop('1', 'Alphabetic')
      - code: uniprop("\t", 'White_Space'), uniprop('_', 'White_Space')
      - code: uniprop('(', 'Bidi_Mirrored'), uniprop('|', 'Bidi_Mirrored')
    eval: '{{code}}'
    raku: (Bool::True, Bool::False)
  - name: an enumerated property gives its value from the Unicode database
    features: [Cool.uniprop]
    each:
      - { code: "'→', 'Block'", is: Arrows }
      - { code: "'7', 'Script'", is: Common }
      - { code: "'7', 'Bidi_Class'", is: EN }
      - { code: "'٧', 'Bidi_Class'", is: AN }
      - { code: "'中', 'East_Asian_Width'", is: W }
      - { code: "'中', 'Line_Break'", is: ID }
      - { code: "'²', 'Decomposition_Type'", is: Super }
      - { code: "'ب', 'Joining_Type'", is: D }
      - { code: "'a', 'Word_Break'", is: ALetter }
      - { code: "'.', 'Sentence_Break'", is: ATerm }
      - { code: "0x301, 'Grapheme_Cluster_Break'", is: Extend }
      - { code: "'7', 'Numeric_Type'", is: Decimal }
    eval: uniprop({{code}})
    is: '{{is}}'
  - name: a property can be named by its short alias
    features: [Cool.uniprop]
    eval: uniprop('ж', 'sc'), uniprop('ж', 'gc')
    is: Cyrillic Ll
  - name: a property may have a number or a character as its value
    features: [Cool.uniprop]
    each:
      - { code: "uniprop('¾', 'Numeric_Value')", raku: 0.75 }
      - { code: "uniprop('é', 'Uppercase_Mapping')", raku: '"É"' }
      - { code: "uniprop('(', 'Bidi_Mirroring_Glyph')", raku: '")"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: the empty string has no character to ask about
    source: roast/S15-unicode-information/uniname.t
    each:
      - code: "''.uniname"
      - code: "''.uniprop"
      - code: "''.unival"
    eval: '{{code}}'
    raku: Nil
  - name: unimatch tests a character or a codepoint for a property value
    section: S15/Binary Category Check
    source: Type/Cool#routine unimatch
    features: [Cool.unimatch]
    each:
      - code: unimatch('ж', 'Cyrillic', 'Script'), unimatch('z', 'Cyrillic', 'Script')
      - code: unimatch(0x37, 'Nd'), unimatch(0x37, 'L')
    eval: '{{code}}'
    is: True False
  - name: uniname takes a codepoint or the first character of a text
    section: S15/Character Name
    source: Type/Cool#routine uniname
    features: [Cool.uniname]
    each:
      - { code: uniname(0x1F600), raku: '"GRINNING FACE"' }
      - { code: uniname('éa'), raku: '"LATIN SMALL LETTER E WITH ACUTE"' }
      - { code: 1.5.uniname, raku: '"DIGIT ONE"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a character with no name gets a label with its codepoint
    section: S15/Character Name
    source: roast/S15-unicode-information/uniname.t
    features: [Cool.uniname]
    each:
      - { code: uniname(0x1B), is: <control-001B> }
      - { code: uniname(0xFFFF), is: <noncharacter-FFFF> }
      - { code: uniname(0x378), is: <reserved-0378> }
      - { code: uniname(-1), is: <illegal> }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the names of ideographs and syllables are derived by rule
    section: S15/Character Name
    source: roast/S15-unicode-information/uniname.t
    features: [Cool.uniname]
    each:
      - { code: uniname('中'), is: CJK UNIFIED IDEOGRAPH-4E2D }
      - { code: uniname('각'), is: HANGUL SYLLABLE GAG }
    eval: '{{code}}'
    is: '{{is}}'
  - name: uninames gives a Seq of names for any Cool value
    section: S15/Character Name
    source: Type/Cool#routine uninames
    features: [Cool.uninames]
    each:
      - { code: (-1).uninames, raku: '("HYPHEN-MINUS", "DIGIT ONE").Seq' }
      - { code: uninames('a '), raku: '("LATIN SMALL LETTER A", "SPACE").Seq' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: uniparse takes several names, in any case and with spaces around them
    section: S15/Character Name
    source: roast/S32-str/uniparse.t
    features: [Str.uniparse]
    each:
      - { code: "' DIGIT ONE ,PLUS SIGN '.uniparse", raku: '"1+"' }
      - { code: uniparse('greek small letter pi'), raku: '"π"' }
      - { code: "'LATIN SMALL LETTER E, COMBINING ACUTE ACCENT'.uniparse", raku: '"é"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: uniparse fails on an unknown name
    section: S15/Character Name
    source: roast/S32-str/uniparse.t
    each:
      - code: "'NO SUCH THING'.uniparse"
      - code: "'DIGIT ONE, NO SUCH THING'.uniparse"
    eval: my $r = {{code}}; $r.^name, $r.exception.^name
    is: Failure X::Str::InvalidCharName
  - name: parse-names is the old name of uniparse
    section: S15/Character Name
    source: Type/Str#routine parse-names
    features: [Str.parse-names]
    eval: "'DIGIT ONE'.parse-names, parse-names('PLUS SIGN')"
    raku: ("1", "+")
  - name: unival gives an Int for a whole numeral of any kind
    section: S15/Numeric Value
    source: Type/Str#method unival
    features: [Str.unival]
    each:
      - { code: "'٧'.unival", raku: 7 }
      - { code: "'万'.unival", raku: 10000 }
      - { code: "'²x'.unival", raku: 2 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a numeral that is no digit is a literal by itself
    section: S15/Unicode Literals
    source: Language/unicode_ascii#Numeric values
    each:
      - { code: Ⅻ + 1, raku: 13 }
      - { code: ¼ * 2, raku: 0.5 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a radix literal may use the digits of any script
    section: S15/Numbers
    source: roast/S15-literals/numbers.t
    each:
      - { code: 0x１Ｆ, raku: 31 }
      - { code: ':8<١٧>', raku: 15 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: two spellings of one identifier name the same variable
    section: S15/Identifiers
    source: roast/S15-literals/identifiers.t
    eval: my $é = 5; EVAL "\$e\x[301] + 1"
    raku: 6
  - name: collation weighs every letter before any mark, and marks before case
    section: S03/Nonchaining binary precedence
    source: Language/operators#infix coll
    each:
      - { code: "'éa' coll 'ez'", raku: Order::Less }
      - { code: "'é' coll 'E'", raku: Order::More }
      - { code: "'a' coll 'A'", raku: Order::Less }
      - { code: "'B' unicmp 'a'", raku: Order::More }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: each level of a new collation is ascending
    section: S32::Str/Str
    source: Type/Collation
    eval: my $c = Collation.new; $c.primary, $c.secondary, $c.tertiary, $c.quaternary
    is: 1 1 1 1
  - name: each level of a collation reports what it was set to
    section: S32::Str/Str
    source: Type/Collation
    features: ['{{routine}}']
    setup: my $c = Collation.new;
    each:
      - { routine: Collation.primary, code: $c.set(:primary(-1)); $c.primary, raku: '-1' }
      - { routine: Collation.secondary, code: $c.set(:secondary(-1)); $c.secondary, raku: '-1' }
      - { routine: Collation.tertiary, code: $c.set(:tertiary(0)); $c.tertiary, raku: 0 }
      - { routine: Collation.quaternary, code: $c.set(:quaternary(-1)); $c.quaternary, raku: '-1' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a level of the collation can be reversed or ignored
    section: S32::Str/Str
    source: Type/Collation#method set
    features: [Collation.set]
    each:
      - { code: ':primary(-1)', is: More Less Less }
      - { code: ':tertiary(0), :quaternary(0)', is: Less Less Same }
    eval: my $*COLLATION = Collation.new; $*COLLATION.set({{code}}); 'a' coll 'b', 'e' coll 'é', 'a' coll 'A'
    is: '{{is}}'
