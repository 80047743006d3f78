title: Searching in a string
section: S32::Str/Str
source: Type/Str
cases:
  - name: the empty needle is found at once, even at the very end
    source: roast/S32-str/index.t
    features: [Str.index]
    each:
      - code: "'abc'.index('')"
        raku: 0
      - code: "'abc'.index('', 3)"
        raku: 3
      - code: "''.index('')"
        raku: 0
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: index counts graphemes, not codepoints or bytes
    source: Type/Str#method index
    features: [Str.index]
    each:
      - code: |-
          "q\x[301]\r\n😀z".index('z')
      - code: |-
          "q\x[301]zq\x[301]z".index('z', 2)
    eval: '{{code}}'
    raku: 3
  - name: a search never finds a part of a grapheme
    section: S15/NFG
    source: S15/NFG
    features: ['{{routine}}']
    each:
      - routine: Str.index
        code: |-
          "q\x[301]q".index('q')
        raku: 1
      - routine: Str.rindex
        code: |-
          "qq\x[301]".rindex('q')
        raku: 0
      - { routine: Str.contains, code: '"a\r\nb".contains("\n"), "a\nb".contains("\n")', raku: '(Bool::False, Bool::True)' }
      - routine: Str.starts-with
        code: |-
          "q\x[301]".starts-with('q'), 'qz'.starts-with('q')
        raku: (Bool::False, Bool::True)
      - { routine: Str.ends-with, code: '"a\r\n".ends-with("\n"), "a\n".ends-with("\n")', raku: '(Bool::False, Bool::True)' }
      - routine: Str.split
        code: |-
          "q\x[301]-q-".split('q').elems
        raku: 2
      - routine: Str.subst
        code: |-
          "q\x[301]q".subst('q', 'z', :g).ords.List
        raku: (113, 769, 122)
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: index can ignore case, marks or both
    source: Type/Str#method index
    features: [Str.index]
    setup: my $s = '-ÉEée-ÉEée';
    each:
      - { code: "$s.index('e', :i)", raku: 2 }
      - { code: "$s.index('e', :m)", raku: 3 }
      - { code: "$s.index('e', :ignorecase, :ignoremark)", raku: 1 }
      - { code: "$s.index('e', 5, :i)", raku: 7 }
      - { code: "$s.index('e', 5, :m)", raku: 8 }
      - { code: "$s.index('e', 5, :i, :m)", raku: 6 }
      - { code: "$s.index('e', :!i)", raku: 4 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: index with several needles gives the earliest place of any
    source: Type/Str#method index
    features: [Str.index]
    each:
      - { code: "'walnut'.index(<t n l>)", raku: 2 }
      - { code: "'walnut'.index(<x y>)", raku: Nil }
      - { code: "'walnut'.index(<T N>, :i)", raku: 3 }
      - { code: "'wälnut'.index(<t a>, :m)", raku: 1 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a place found while ignoring case is a place in the original string
    source: Type/Str#method index
    features: [Str.index]
    each:
      - code: "'ßßx'.index('X', :i)"
      - code: "'İİx'.index('X', :i)"
    eval: '{{code}}'
    raku: 2
  - name: a negative or huge position makes a search fail
    source: roast/S32-str/index.t
    each:
      - code: "'abc'.index('b', -1)"
      - code: "'abc'.index('b', 10 ** 30)"
      - code: "'abc'.rindex('b', -1)"
      - code: "'abc'.indices('b', -1)"
      - code: "'abc'.contains('b', -1)"
      - code: "'abc'.substr-eq('b', -1)"
    eval: my $r = {{code}}; $r.^name, $r.exception.^name
    is: Failure X::OutOfRange
  - name: rindex gives the last place that begins at or before its position
    source: Type/Str#routine rindex
    features: [Str.rindex]
    each:
      - { code: "'abcabc'.rindex('bc', 4)", raku: 4 }
      - { code: "'abcabc'.rindex('bc', 3)", raku: 1 }
      - { code: "'abcabc'.rindex('bc', 0)", raku: Nil }
      - { code: "'aaa'.rindex('aa')", raku: 1 }
      - { code: "'abc'.rindex('z')", raku: Nil }
      - { code: "rindex('abcabc', 'a')", raku: 3 }
      - { code: "rindex('abcabc', 'a', 2)", raku: 0 }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: rindex finds the empty needle at the end
    source: roast/S32-str/rindex.t
    features: [Str.rindex]
    each:
      - code: "'abc'.rindex('')"
        raku: 3
      - code: "'abc'.rindex('', 1)"
        raku: 1
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: rindex counts graphemes
    source: Type/Str#routine rindex
    features: [Str.rindex]
    eval: |-
      "z\r\nq\x[301]z!".rindex('z')
    raku: 3
  - name: rindex with several needles gives the latest place of any
    source: Type/Str#routine rindex
    features: [Str.rindex]
    each:
      - { code: "'walnut'.rindex(<w n a>)", raku: 3 }
      - { code: "'walnut'.rindex(<x y>)", raku: Nil }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: indices skips past each find unless told to overlap
    source: Type/Str#method indices
    features: [Str.indices]
    each:
      - { code: "'aaaaa'.indices('aa')", raku: '(0, 2)' }
      - { code: "'aaaaa'.indices('aa', :overlap)", raku: '(0, 1, 2, 3)' }
      - { code: "'aaaaa'.indices('aa', 1)", raku: '(1, 3)' }
      - { code: "'aaaaa'.indices('aa', 2, :overlap)", raku: '(2, 3)' }
      - { code: "'aaaaa'.indices('b')", raku: () }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: indices can ignore case and marks
    source: Type/Str#method indices
    features: [Str.indices]
    each:
      - { code: "'oOöÖ'.indices('o', :i)", raku: '(0, 1)' }
      - { code: "'oOöÖ'.indices('o', :m)", raku: '(0, 2)' }
      - { code: "'oOöÖ'.indices('o', 1, :i, :m)", raku: '(1, 2, 3)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: indices finds the empty needle at every boundary
    source: roast/S32-str/indices.t
    features: [Str.indices]
    eval: "'ab'.indices('')"
    raku: (0, 1, 2)
  - name: contains looks only from its position on
    source: Type/Str#method contains
    features: [Str.contains]
    each:
      - code: "'maple'.contains('ap', 1), 'maple'.contains('ap', 2)"
      - code: "'maple'.contains('e', 4), 'maple'.contains('e', 50)"
      - code: "'maple'.contains(/a./, 1), 'maple'.contains(/a./, 2)"
    eval: '{{code}}'
    raku: (Bool::True, Bool::False)
  - name: contains takes a string literally and a regex as a pattern
    source: Type/Str#method contains
    features: [Str.contains]
    eval: "'abc'.contains('a.c'), 'abc'.contains(/a.c/), 'abc'.contains(/^b/)"
    raku: (Bool::False, Bool::True, Bool::False)
  - name: contains ignores case and marks separately
    source: Type/Str#method contains
    features: [Str.contains]
    each:
      - code: "'xÉ'.contains('é', :i), 'xÉ'.contains('e', :i)"
      - code: "'xÉ'.contains('E', :m), 'xÉ'.contains('e', :m)"
      - code: "'xÉ'.contains('e', :i, :m), 'xÉ'.contains('a', :i, :m)"
      - code: "'Ab'.contains('B', 1, :i), 'Ab'.contains('a', 1, :i)"
      - code: "'äö'.contains('o', 1, :m), 'äö'.contains('a', 1, :m)"
    eval: '{{code}}'
    raku: (Bool::True, Bool::False)
  - name: the empty string and the whole string are found at either end and within
    source: roast/S32-str/starts-with.t
    features: ['{{routine}}']
    each:
      - routine: Str.starts-with
        code: "'ab'.starts-with(''), 'ab'.starts-with('ab'), 'ab'.starts-with('abc')"
      - routine: Str.ends-with
        code: "'ab'.ends-with(''), 'ab'.ends-with('ab'), 'ab'.ends-with('zab')"
      - routine: Str.contains
        code: "''.contains(''), 'ab'.contains('ab'), ''.contains('a')"
    eval: '{{code}}'
    is: True True False
  - name: starts-with ignores case and marks separately
    source: Type/Str#method starts-with
    features: [Str.starts-with]
    each:
      - code: "'Über'.starts-with('üB', :i), 'Über'.starts-with('ub', :i)"
      - code: "'Über'.starts-with('Ub', :m), 'Über'.starts-with('ub', :m)"
      - code: "'Über'.starts-with('ub', :i, :m), 'Über'.starts-with('be', :i, :m)"
    eval: '{{code}}'
    is: True False
  - name: ends-with ignores case and marks separately
    source: Type/Str#method ends-with
    features: [Str.ends-with]
    each:
      - code: "'CAFÉ'.ends-with('fé', :i), 'CAFÉ'.ends-with('fe', :i)"
      - code: "'CAFÉ'.ends-with('FE', :m), 'CAFÉ'.ends-with('fe', :m)"
      - code: "'CAFÉ'.ends-with('fe', :i, :m), 'CAFÉ'.ends-with('af', :i, :m)"
    eval: '{{code}}'
    is: True False
  - name: substr-eq compares at exactly one place
    source: Type/Str#method substr-eq
    features: [Str.substr-eq]
    each:
      - code: "'juniper'.substr-eq('nip', 2), 'juniper'.substr-eq('nip', 1)"
      - code: "'juniper'.substr-eq('per', 4), 'juniper'.substr-eq('pers', 4)"
      - code: "'juniper'.substr-eq('jun'), 'juniper'.substr-eq('uni')"
    eval: '{{code}}'
    is: True False
  - name: substr-eq ignores case and marks separately
    source: Type/Str#method substr-eq
    features: [Str.substr-eq]
    each:
      - code: "'xÖl'.substr-eq('öL', 1, :i), 'xÖl'.substr-eq('ol', 1, :i)"
      - code: "'xÖl'.substr-eq('Ol', 1, :m), 'xÖl'.substr-eq('ol', 1, :m)"
      - code: "'xÖl'.substr-eq('ol', 1, :i, :m), 'xÖl'.substr-eq('ol', 0, :i, :m)"
    eval: '{{code}}'
    is: True False
  - name: match takes anything but a regex as literal text
    source: Type/Str#method match
    features: [Str.match]
    each:
      - { code: "'axb a.b'.match('a.b')", is: Match 4 a.b }
      - { code: "'x1y1.5'.match(1.5)", is: Match 3 1.5 }
      - { code: "'-4 5'.match([4, 5])", is: Match 1 4 5 }
    eval: my $m = {{code}}; $m.^name, $m.from, $m.Str
    is: '{{is}}'
  - name: match gives Nil when it finds nothing
    source: Type/Str#method match
    features: [Str.match]
    each:
      - code: "'abc'.match(/z/)"
      - code: "'abc'.match('z')"
      - code: |-
          'abc'.match(/\w/, :nth(4))
    eval: "{{code}}, ~'abc'.match(/b/)"
    raku: (Nil, "b")
  - name: match picks one match by any of the ordinal spellings
    source: Type/Str#method match
    features: [Str.match]
    each:
      - { code: ':1st', is: 1 }
      - { code: ':2nd', is: 2 }
      - { code: ':3rd', is: 3 }
      - { code: ':th(3)', is: 3 }
      - { code: ':4th', is: 4 }
      - { code: ':nth(2)', is: 2 }
    eval: |-
      'a1b2c3d4'.match(/ \d /, {{code}}).Str
    is: '{{is}}'
  - name: match picks a list of matches by a list of ordinals
    source: Type/Str#method match
    features: [Str.match]
    each:
      - { code: ':nth(1, 3)', raku: '("1", "3")' }
      - { code: ':nth(3..9)', raku: '("3", "4")' }
      - { code: ':nth(2, 4 ... *)', raku: '("2", "4")' }
    eval: |-
      'a1b2c3d4'.match(/ \d /, {{code}}).map(~*).List
    raku: '{{raku}}'
  - name: match refuses ordinals that do not rise
    source: Type/Str#method match
    eval: "'abc'.match(/./, :nth(3, 1)).join"
    refused:
      unlike: "'abc'.match(/./, :nth(1, 3)).join"
      is: ac
      phase: run
  - name: match with a count gives that many matches or none
    source: Type/Str#method match
    features: [Str.match]
    each:
      - { code: ':x(2)', raku: '("1", "2")' }
      - { code: ':x(1..*)', raku: '("1", "2", "3")' }
      - { code: ':x(4)', raku: () }
      - { code: ':x(2), :c(2)', raku: '("2", "3")' }
    eval: |-
      'a1b2c3'.match(/ \d /, {{code}}).map(~*).List
    raku: '{{raku}}'
  - name: match can give its results as strings
    source: roast/S05-substitution/match.t
    features: [Str.match]
    basis: observed
    eval: |-
      'a12'.match(/ \d+ /, :as(Str))
    raku: '"12"'
  - name: match sets the match variable
    source: Type/Str#method match
    features: [Str.match]
    eval: my $m = 'k=7'.match(/ (\w) '=' (\d) /); $1, $0, $m
    is: 7 k k=7
  - name: a string accepts what has the same text
    source: Type/Str#method ACCEPTS
    features: [Str.ACCEPTS]
    each:
      - code: "'ab'.ACCEPTS('ab'), 'ab'.ACCEPTS('abc')"
      - code: "'42'.ACCEPTS(42), '42.0'.ACCEPTS(42)"
      - code: "'1 2'.ACCEPTS([1, 2]), '1,2'.ACCEPTS([1, 2])"
    eval: '{{code}}'
    is: True False
  - name: no string accepts a type object
    source: roast/S03-smartmatch/any-str.t
    eval: "'' ~~ '', Mu ~~ '', Str ~~ ''"
    is: True False False
