title: Values of the Unicode properties
section: S15/Property Lookup
source: roast/S15-unicode-information/uniprop.t
cases:
  - name: Sentence_Break tells cases, terminators and closers apart
    eval: "<a A ! ) , 中>.map(*.uniprop('Sentence_Break'))"
    is: Lower Upper STerm Close SContinue OLetter
  - name: Grapheme_Cluster_Break knows controls, jamo and flags
    eval: (13, 1, 0x1100, 0xAC00, 0x1F1E6, 0x903).map({ uniprop($_, 'Grapheme_Cluster_Break') })
    is: CR Control L LV Regional_Indicator SpacingMark
  - name: Numeric_Type tells digits from other numerals
    eval: ('²', '½', 'a').map(*.uniprop('Numeric_Type'))
    is: Digit Numeric None
  - name: Hangul_Syllable_Type tells jamo from syllables
    eval: (0x1100, 0x1161, 0x11A8, 0xAC01).map({ uniprop($_, 'Hangul_Syllable_Type') })
    is: L V T LVT
  - name: Age is the version that brought a character in
    eval: ('a', '€', '😀').map(*.uniprop('Age'))
    is: 1.1 2.1 6.1
  - name: unassigned, private and invisible codepoints have general categories too
    eval: (0x378, 0xE000, 0x200D, 0x2028).map({ uniprop($_) })
    is: Cn Co Cf Zl
  - name: a combining mark has the inherited script
    eval: uniprop(0x301, 'Script')
    is: Inherited
  - name: the identifier properties differ on digits and the underscore
    eval: ('a', '7', '_').map({ +.uniprop('ID_Start') ~ +.uniprop('ID_Continue') })
    is: 11 01 01
  - name: a character may be upper case without being a letter
    eval: "'Ⓐ'.uniprop('Uppercase'), 'Ⓐ'.uniprop, 'ⓐ'.uniprop('Uppercase')"
    is: True So False
  - name: Emoji_Presentation is narrower than Emoji
    eval: ('😀', '©', 'a').map({ +.uniprop('Emoji') ~ +.uniprop('Emoji_Presentation') })
    is: 11 10 00
