title: Case and marks
section: S32::Str/Str
source: Type/Str
cases:
  - name: uc expands a ligature, or a letter that has no single capital
    source: roast/S32-str/uc.t
    features: [Str.uc]
    each:
      - { code: "'ﬁn'.uc", raku: '"FIN"' }
      - { code: "'ŉ'.uc.ords.List", raku: '(700, 78)' }
      - { code: uc('éﬂж'), raku: '"ÉFLЖ"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: changing case keeps the marks of a grapheme
    source: roast/S15-nfg/case-change.t
    features: ['{{routine}}']
    each:
      - { routine: Str.uc, code: '"q\x[323]\x[307]".uc.ords', is: 81 803 775 }
      - { routine: Str.lc, code: '"Q\x[323]\x[307]".lc.ords', is: 113 803 775 }
      - { routine: Str.tc, code: '"q\x[301]q".tc.ords', is: 81 769 113 }
      - { routine: Str.fc, code: '"Q\x[301]".fc.ords', is: 113 769 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: lc gives a sigma its final form at the end of a word
    source: roast/S32-str/lc.t
    features: [Str.lc]
    each:
      - { code: "'ΣΟΦΟΣ'.lc", raku: '"σοφος"' }
      - { code: "'Σ'.lc", raku: '"σ"' }
      - { code: lc('ΟΣ ΟΣΟ'), raku: '"ος οσο"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: fc folds variants that lc keeps apart
    source: roast/S32-str/fc.t
    features: [Str.fc]
    each:
      - { code: "'ςΣ'.fc", raku: '"σσ"' }
      - { code: "'ſ'.fc", raku: '"s"' }
      - { code: fc('ﬂY'), raku: '"fly"' }
      - { code: "'Maß'.fc", raku: '"mass"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: fc does not replace compatibility characters
    source: Type/Str#routine fc
    features: [Str.fc]
    each:
      - { code: "'²Ⅻ'.fc", raku: '"²ⅻ"' }
      - { code: "'Ａ'.fc", raku: '"ａ"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: tc uses the title form where that differs from the upper-case one
    source: roast/S32-str/tc.t
    features: [Str.tc]
    each:
      - { code: "'ǆa'.tc", raku: '"ǅa"' }
      - { code: "'ßa'.tc", raku: '"Ssa"' }
      - { code: tc('ﬁn'), raku: '"Fin"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: tc and tclc treat the first character, not the first letter
    features: ['{{routine}}']
    each:
      - { routine: Str.tc, code: "' aB'.tc", raku: '" aB"' }
      - { routine: Str.tclc, code: "'1AB cD'.tclc", raku: '"1ab cd"' }
      - { routine: Str.tclc, code: tclc('éCOLE'), raku: '"École"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a case method takes the empty string as it takes any other
    source: roast/S32-str/tc.t
    features: ['{{routine}}']
    each:
      - { routine: Str.tc, method: tc }
      - { routine: Str.tclc, method: tclc }
      - { routine: Str.wordcase, method: wordcase }
    eval: '''''.{{method}}, ''a''.{{method}}'
    raku: ("", "A")
  - name: wordcase takes apostrophes and hyphens as part of a word
    source: roast/S32-str/capitalize.t
    features: [Str.wordcase]
    each:
      - code: |-
          "isn't WELL-KNOWN".wordcase
        raku: |-
          "Isn't Well-known"
      - { code: "'one,two  (six)'.wordcase", raku: '"One,Two  (Six)"' }
      - { code: wordcase('élan VITAL'), raku: '"Élan Vital"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: wordcase applies its filter to the words that match where
    source: Type/Str#routine wordcase
    features: [Str.wordcase]
    each:
      - { code: "'ab cd'.wordcase(:filter(&flip))", raku: '"ba dc"' }
      - { code: "'war AND peace'.wordcase(:where(*.chars > 3))", raku: '"war AND Peace"' }
      - { code: "'ab cd'.wordcase(:filter(&uc), :where(/c/))", raku: '"ab CD"' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a caseless character in the pattern of samecase leaves its counterpart alone
    source: Type/Str#method samecase
    features: [Str.samecase]
    each:
      - { code: "'aBcD'.samecase('A__a')", raku: '"ABcd"' }
      - { code: "'aBcD'.samecase('A1')", raku: '"ABcD"' }
      - code: "'aBc'.samecase('')"
        raku: '"aBc"'
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: samecase ignores the surplus of a long pattern
    source: Type/Str#method samecase
    features: [Str.samecase]
    eval: "'éж'.samecase('AaAAA')"
    raku: '"Éж"'
  - name: samemark copies every mark of a grapheme
    source: Type/Str#routine samemark
    features: [Str.samemark]
    eval: |-
      'q'.samemark("x\x[323]\x[307]").ords
    is: 113 803 775
