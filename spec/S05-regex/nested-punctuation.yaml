title: Punctuation inside nested constructs
section: S05/Extensible metasyntax (<...>)
source: Language/regexes#Enumerated character classes and ranges
cases:
  - name: a quote in a class opens no string in the construct around it
    each:
      - code: |-
          'x"' ~~ / x ( <["]> | y ) /
        is: x"
      - code: |-
          'xy"' ~~ / <!before <["]> > <-["]>+ /
        is: xy
      - code: |-
          "a'b" ~~ token { \w+ % <[']> }
        is: a'b
      - code: S/ <['"]> /-/ given 'a"b'
        is: a-b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a sigil in a class interpolates nothing
    each:
      - code: my $x = 'q'; 'q$x' ~~ / <[$x]>+ /
        is: $x
      - code: my @x = 'q'; 'q@x' ~~ / <[@x]>+ /
        is: '@x'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a class may end in an escaped backslash
    each:
      - code: |-
          'a\\b' ~~ / ( <-[\\]>+ ) <[\\]> (b) /; $0, $1
        is: a b
      - code: |-
          '"a\\"b" c' ~~ / '"' [ <-["\\]> | \\ . ]* '"' /
        is: '"a\"b"'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a space inside a class or quotes is no ws in a rule
    section: S05/Modifiers
    source: Language/regexes#Sigspace
    each:
      - code: so('a b' ~~ rule {^<[a b]>+$}), so('ab' ~~ rule {^<[a b]>+$})
      - code: so('a  b' ~~ rule { 'a b' }), so('a b' ~~ rule { 'a b' })
    eval: '{{code}}'
    is: False True
  - name: quoted text may end in an escaped backslash or hold its own quote
    section: S05/Simplified lexical parsing of patterns
    source: Language/regexes#Literals and metacharacters
    each:
      - code: |-
          'a\\b' ~~ / ( a '\\' ) [ 'b' | c ] /
        is: a\b
      - code: |-
          "a'b" ~~ / [ 'a\'' | x ] b /
        is: a'b
      - code: |-
          'a"b' ~~ / ( "a\"" ) b /
        is: a"b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a backslash before a letter is literal in single quotes
    section: S05/Simplified lexical parsing of patterns
    source: Language/regexes#Literals and metacharacters
    eval: |-
      'a\n' ~~ / a '\n' /
    is: a\n
  - name: a separator may be quoted or escaped punctuation
    section: S05/Bracket rationalization
    source: 'Language/regexes#Modified quantifier: %, %%'
    each:
      - code: |-
          'a%b%' ~~ / \w+ % '%' /
        is: a%b
      - code: |-
          'a|b|' ~~ / \w+ %% \| /
        is: a|b|
      - code: |-
          'a]b]' ~~ / [ \w+ % ']' ] /
        is: a]b
    eval: '{{code}}'
    is: '{{is}}'
  - name: an escaped quote or parenthesis is literal inside a group
    section: S05/Simplified lexical parsing of patterns
    source: Language/regexes#Literals and metacharacters
    each:
      - code: |-
          'a"b' ~~ / ( a \" | x ) b /
        is: a"b
      - code: |-
          'a)b' ~~ / ( a \) ) b /
        is: a)b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a line comment inside a group may hold closers and bars
    section: S05/Simplified lexical parsing of patterns
    source: Language/regexes#Regex readability
    setup: |
      my token t {
          ( a    # ) or | ]
          | b    # "
          ) <!before x # >
          > c
      }
    eval: "'xbc' ~~ &t"
    is: bc
  - name: a comment may stand between an atom and its separator
    section: S05/Simplified lexical parsing of patterns
    source: Language/regexes#Regex readability
    setup: |
      my token t {
          \d+    # items
          % ','  # between them
      }
    eval: "'1,2,' ~~ &t"
    is: 1,2
  - name: operators in an assertion's code are not pattern syntax
    source: Language/regexes#Regex Boolean condition check
    each:
      - code: |-
          '5' ~~ / x | (\d) <?{ $0 <= 7 }> | y /
        is: 5
      - code: |-
          '5' ~~ / [ (\d) <?{ $0 > 7 || $0 % 5 == 0 }> ] /
        is: 5
      - code: |-
          'ab' ~~ / ( \w <?{ $/ eq any <b c> }> ) /
        is: b
      - code: |-
          'ab' ~~ / \w <?{ ~$/ ~~ /b/ }> /
        is: b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a word list may hold quotes, braces and comment signs
    source: Language/regexes#Quoted lists are LTM matches
    each:
      - code: "'a#' ~~ token { a ( < # ; > ) }"
        is: a#
      - code: |-
          'a"' ~~ token { a [ < " ! > | b ] }
        is: a"
      - code: "'a|' ~~ / a < | & > /"
        is: a|
    eval: '{{code}}'
    is: '{{is}}'
  - name: a dollar before a closer or an operator is the end anchor
    section: S05/Changed metacharacters
    source: Language/regexes#Anchors
    each:
      - code: "'aba' ~~ /(a$)/; $0.from"
      - code: "'aba' ~~ /a<?before $>/; $/.from"
      - code: "'aba' ~~ token {a$}; $/.from"
    eval: '{{code}}'
    is: 2
  - name: closing angles of nested assertions are no word boundary
    source: Language/regexes#Lookaround assertions
    each:
      - code: "'a1 b-' ~~ / <alpha> <!before <digit>> /"
      - code: "'1a -b' ~~ /<!after <[0..9]>><alpha>/"
    eval: '{{code}}'
    is: b
  - name: a word boundary may touch the angle of a subrule
    source: Language/regexes#Left and right word boundary
    eval: "'ab c' ~~ /<<<alpha>>>/"
    is: c
