title: Literals, anchors and lookaround
section: S05/Simplified lexical parsing of patterns
source: Language/regexes#Literals and metacharacters
cases:
  - name: a backslash makes punctuation literal
    each:
      - code: |-
          'a#b' ~~ / a \# b /
        is: a#b
      - code: |-
          'a/b' ~~ / a \/ b /
        is: a/b
      - code: |-
          'a<b' ~~ / a \< b /
        is: a<b
      - code: |-
          'a}b' ~~ token { a \} b }
        is: a}b
    eval: '{{code}}'
    is: '{{is}}'
  - name: metacharacters in quotes are literal
    each:
      - { code: "'a|b' ~~ / 'a|b' /", is: a|b }
      - { code: "'a/b' ~~ / a '/' b /", is: a/b }
      - { code: "'a#]b' ~~ / [ a '#]' ] b /", is: 'a#]b' }
      - code: |-
          'a)b' ~~ / ( a ")" ) b /
        is: a)b
      - { code: "'a$x' ~~ / a '$x' /", is: a$x }
      - { code: "'a}' ~~ token { a '}' }", is: 'a}' }
      - code: |-
          'a\\b' ~~ / a ｢\｣ b /
        is: a\b
      - { code: "'a+b' ~~ / ‘a+’ “b” /", is: a+b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: double quotes in a pattern interpolate, and the result is literal
    each:
      - { code: my $v = '.'; 'axb a.b' ~~ / "a$v" b /, is: a.b }
      - code: |-
          'a6' ~~ / "a{ 2 * 3 }" /
        is: a6
      - { code: '"a\tb" ~~ / "a\t" b /; $/.chars', is: 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a comment in a pattern may hold any punctuation
    source: Language/regexes#Regex readability
    each:
      - code: "'ab' ~~ / a #`( ] ' | ) b /"
      - code: "'ab' ~~ / a #`«x» b /"
    eval: '{{code}}'
    is: ab
  - name: a line comment in a token may hold braces and quotes
    source: Language/regexes#Regex readability
    setup: |
      my token t {
          # it's a { here
          | a   # and a } there
          | b c
      }
    eval: "'xbc' ~~ &t"
    is: bc
  - name: other delimiters may stand for the slashes
    source: Language/regexes#Anonymous regex definition syntax
    each:
      - { code: "'a/b' ~~ m{ a '/' b }", is: a/b }
      - { code: "'ab' ~~ m[ [a] b ]", is: ab }
      - { code: "'ab' ~~ rx! a b !", is: ab }
      - { code: "'ab' ~~ m:i (A B)", is: ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a dollar matches only at the very end, not before a last newline
    section: S05/Changed metacharacters
    source: Language/regexes#Anchors
    eval: so("a\n" ~~ / a $ /), so("a\n" ~~ / a $$ /), so('a' ~~ / a $ /)
    is: False True True
  - name: a final newline opens no further line
    section: S05/Changed metacharacters
    source: roast/S05-metachars/line-anchors.t
    each:
      - { code: '"a\nb\n".match(/ ^^ /, :g).map(*.from)', is: 0 2 }
      - { code: '"a\nb\n".match(/ $$ /, :g).map(*.from)', is: 1 3 }
      - { code: '"a\n\nb".match(/ ^^ $$ /, :g).map(*.from)', is: 2 }
      - { code: '"a\r\nb".match(/ $$ /, :g).map(*.from)', is: 1 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the empty string has a start and an end
    section: S05/Changed metacharacters
    source: Language/regexes#Anchors
    eval: |
      so('' ~~ / ^ $ /), so('' ~~ / ^^ $$ /), so('' ~~ / . /)
    is: True True False
  - name: a caret inside a subrule still means the start of the string
    section: S05/Changed metacharacters
    source: Language/regexes#Anchors
    each:
      - code: my token t { ^ b }; so('ab' ~~ / a <t> /), so('b' ~~ / <t> /)
      - code: so('ab'.match(/ ^ b /, :c(1))), so('ab'.match(/ b /, :c(1)))
    eval: '{{code}}'
    is: False True
  - name: word boundaries are left, right or either
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Summary of anchors
    each:
      - { code: "'é1-b_'.subst(/ << /, '|', :g)", is: '|é1-|b_' }
      - { code: "'é1-b_'.subst(/ » /, '|', :g)", is: é1|-b_| }
      - { code: "'ab-c'.subst(/ <?wb> /, '|', :g)", is: '|ab|-|c|' }
      - { code: "'ab-c'.subst(/ <|w> /, '|', :g)", is: '|ab|-|c|' }
      - { code: "'ab--'.subst(/ <!wb> /, '|', :g)", is: a|b-|-| }
      - { code: "'ab-c'.subst(/ <!ww> /, '|', :g)", is: '|ab|-|c|' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a negative lookaround succeeds at the edge of the string
    section: S05/Predefined Subrules
    source: Language/regexes#Zero-width assertions
    each:
      - { code: "'ab a'.match(/ a <!before b> /).from", is: 3 }
      - { code: "'ab a'.match(/ a <![b]> /).from", is: 3 }
      - { code: "'a ba'.match(/ <!after b> a /, :g).map(*.from)", is: 0 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a class, property or subrule after ? or ! looks at what follows
    section: S05/Predefined Subrules
    source: Language/regexes#Zero-width assertions
    each:
      - code: |-
          'a1 b-' ~~ / \w <?[-+]> /
        is: b
      - { code: "'a1 b-' ~~ / <.alpha> <!digit> /", is: b }
      - { code: "'ab cD' ~~ / . <?:Lu> /", is: c }
      - { code: my @u = <cm kg>; '1x 2kg' ~~ / \d <?@u> /, is: 2 }
      - { code: my @u = <cm kg>; '1cm 2kg 3m' ~~ / \d <!@u> /, is: 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a lookbehind may be of any length
    section: S05/Predefined Subrules
    source: Language/regexes#Zero-width assertions
    each:
      - code: |-
          'a1 bbb2' ~~ / <?after b+> \d /
        is: 2
      - code: |-
          'x1 cd2' ~~ / <?after ab | cd> \d /
        is: 2
      - code: |-
          'ba1 ab2' ~~ / <?after a b> \d /
        is: 2
      - { code: '"x1\nx2 x3".comb(/ <?after ^^ x> \d /)', is: 1 2 }
      - code: |-
          'a1 aaa2' ~~ / <?after a ** 2> \d /
        is: 2
    eval: '{{code}}'
    is: '{{is}}'
  - name: a lookbehind sees text that is before the start of the search
    section: S05/Predefined Subrules
    source: Language/regexes#Zero-width assertions
    each:
      - code: |-
          'a1b2'.match(/ <?after a> \d /, :c(1))
        is: 1
      - { code: "'aaa'.subst(/ <?after a> a /, 'b', :g)", is: abb }
    eval: '{{code}}'
    is: '{{is}}'
  - name: lookarounds can be nested
    section: S05/Predefined Subrules
    source: roast/S05-metasyntax/lookaround.t
    each:
      - code: |-
          '1ab 2ac' ~~ / \d <?before a <!before b> > /
        is: 2
      - code: |-
          'xa1 ya2' ~~ / <?after <[yz]> a> \d /
        is: 2
      - { code: "'a1 b2' ~~ / <?before . <?after b> > .. /", is: b2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: quoted angles and quotes in a lookaround do not end it
    section: S05/Predefined Subrules
    source: roast/S05-metasyntax/lookaround.t
    each:
      - code: |-
          'a< b>' ~~ / \w <?before '>'> /
      - code: |-
          'a< b>' ~~ / \w <!before '<'> /
      - code: |-
          'a b"' ~~ / \w <?before <["]>> /
      - code: |-
          'a b>' ~~ / \w <?before \>> /
    eval: '{{code}}'
    is: b
  - name: several lookaheads test the same place
    section: S05/Predefined Subrules
    source: Language/regexes#Zero-width assertions
    eval: |
      'abc b1c a1c'.comb(/ << <?before \w* \d> <?before a> \w+ /)
    is: a1c
  - name: a lookaround leaves no captures behind
    section: S05/Predefined Subrules
    source: S05/Extensible metasyntax (<...>)
    each:
      - { code: "'ab' ~~ / <?before (a) <alpha>> (..) /; $0, $/.hash.elems", is: ab 0 }
      - { code: "'ab' ~~ / <?alpha> . /; $/.Str, $/.hash.elems", is: a 0 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: ignorecase reaches into a lookaround
    section: S05/Modifiers
    source: S05/Modifiers
    each:
      - code: |-
          '1a 2B' ~~ / :i \d <?before b> /
      - code: |-
          'a1 B2' ~~ / :i <?after b> \d /
    eval: '{{code}}'
    is: 2
  - name: either capture marker may stand alone
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    each:
      - { code: "'k=v;' ~~ / 'k=' <( .+ /", is: v; }
      - code: |-
          'k=v;' ~~ / \w )> '=v' /
        is: k
    eval: '{{code}}'
    is: '{{is}}'
  - name: capture markers work inside groups
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    each:
      - code: |-
          '[v]' ~~ / '[' [ <( \w )> ] ']' /
        is: v
      - code: |-
          '[v]' ~~ / '[' ~ ']' [ <( \w )> ] /
        is: v
      - { code: "'b2' ~~ / a <( 1 | b <( 2 /", is: 2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: capture markers in a subrule trim its capture and not its caller's
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    each:
      - code: my token q { '"' <( \w+ )> '"' }; '"ab"!' ~~ / <q> '!' /; $<q>, $/
        is: ab "ab"!
      - { code: "'<a>!' ~~ / ( '<' <( a )> '>' ) '!' /; $0, $/", is: a <a>! }
    eval: '{{code}}'
    is: '{{is}}'
  - name: only the marked part is replaced or combed
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    each:
      - code: |-
          'a1b a2c'.subst(/ a <( \d )> c /, '#')
        is: a1b a#c
      - code: |-
          'k=1 j=2'.comb(/ '=' <( \d /)
        is: 1 2
      - { code: $_ = 'k=1'; s/ '=' <( \d /9/; $_, is: k=9 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: captures outside the markers are kept
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    eval: |
      'k=v' ~~ / (\w) '=' <( \w /; $0, $/
    is: k v
