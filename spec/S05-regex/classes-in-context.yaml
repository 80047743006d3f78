title: Character classes among other syntax
section: S05/Extensible metasyntax (<...>)
source: Language/regexes#Enumerated character classes and ranges
cases:
  - name: a class may be spread over several lines
    setup: |
      my token t {
          <[ a..c
             x ]
           - [ b ]>+
      }
    eval: "'bacxb' ~~ &t"
    is: acx
  - name: an end of a range may be escaped punctuation
    each:
      - code: |-
          'a[\\]b' ~~ / <[\[..\]]>+ /
        is: '[\]'
      - code: |-
          'a !b' ~~ / <[\ ..\!]>+ /; $/.chars
        is: 2
    eval: '{{code}}'
    is: '{{is}}'
  - name: a dot next to a range is a member
    each:
      - code: "'x1.5y' ~~ / <[0..9.]>+ /"
      - code: "'x1.5y' ~~ / <[.0..9]>+ /"
    eval: '{{code}}'
    is: 1.5
  - name: a caret at the start of a class does not negate it
    eval: "'b^a' ~~ / <[^a]>+ /"
    is: '^a'
  - name: a negated class of an upper-case escape gives the positive class less the others
    eval: |-
      'a_1-' ~~ / <-[\W\d_]>+ /
    is: a
  - name: a backslash class can be subtracted from another
    eval: |-
      '1a_b2' ~~ / <[\w] - [\d]>+ /
    is: a_b
  - name: a class takes the escapes of control characters
    eval: '"a\e\f\0b" ~~ / <[\e\f\0]>+ /; $/.ords'
    is: 27 12 0
  - name: a class may list several codepoints in one escape
    source: S05/Extensible metasyntax (<...>)
    eval: |-
      'xABy' ~~ / <[\x[41,42]]>+ /
    is: AB
  - name: a combined class can stand in a lookahead
    eval: "'ab' ~~ / <!before <[a..z] - [b]>> . /"
    is: b
  - name: a class may name a token with a hyphen
    section: S05/Grammars
    source: S05/Extensible metasyntax (<...>)
    eval: grammar G { token TOP { <+sub-delim +digit>+ }; token sub-delim { <[!$]> } }; G.subparse('1!$a')
    is: 1!$
  - name: a token named in a class may itself be a combined class
    section: S05/Grammars
    source: S05/Extensible metasyntax (<...>)
    eval: grammar G { token TOP { <+u +[.]>+ }; token u { <+alpha +[~]> } }; G.subparse('a~.1')
    is: a~.
  - name: a token named in a class is looked up in the derived grammar
    section: S05/Grammars
    source: S05/Extensible metasyntax (<...>)
    eval: grammar A { token TOP { <+v +digit>+ }; token v { a } }; grammar B is A { token v { b } }; B.subparse('b1a')
    is: b1
  - name: ignorecase applies to each part of a combined class
    section: S05/Modifiers
    source: Language/regexes#Ignorecase
    eval: "'BaC' ~~ / :i <[a..c] - [b]>+ /"
    is: aC
  - name: a property can be tested against a range
    source: roast/S05-metasyntax/unicode-property-pair.t
    eval: "'a1½5' ~~ / <:Numeric_Value(0 ^..^ 1)> /"
    is: '½'
  - name: a character can be matched by a pattern for its name
    source: roast/S05-metasyntax/unicode-property-pair.t
    eval: "'aβc' ~~ / <:name(/ GREEK /)> /"
    is: 'β'
  - name: a negated property with a value matches the other characters
    source: Language/regexes#Unicode properties
    eval: "'abжc' ~~ / <:!Script<Latin>> /"
    is: 'ж'
