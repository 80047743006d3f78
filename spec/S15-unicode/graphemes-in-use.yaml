title: Graphemes in patterns, keys and literals
section: S15/Regexes
source: roast/S15-nfg/regex.t
cases:
  - name: a backslash class or property goes by the base of a grapheme
    each:
      - code: '"-q\x[301]1\x[301]" ~~ / (\w) (\d) /; $0.codes, $1.codes'
        is: 2 2
      - code: '"qQ\x[301]" ~~ / <:Lu> /; $/.ords'
        is: 81 769
    eval: '{{code}}'
    is: '{{is}}'
  - name: a quantifier repeats a whole grapheme of the pattern
    eval: '"q\x[301]q\x[301]q" ~~ / q́+ /; $/.chars'
    is: 2
  - name: a lookbehind steps back over a whole grapheme
    eval: '"qx q\x[301]x" ~~ / <?after "q\x[301]"> x /; $/.from'
    is: 4
  - name: a backreference does not match the base of a longer grapheme
    eval: '"qq\x[301] qq" ~~ / (\w) $0 /; $/.from'
    is: 3
  - name: a mark makes no word boundary
    source: Language/regexes#Word boundary
    eval: '"aq\x[301]b c".comb(/ << . /)'
    is: a c
  - name: a grammar reports positions in graphemes
    eval: grammar G { token TOP { .*? <d> }; token d { \d } }; G.parse("🇫🇷\r\nq\x[301]7")<d>.from
    is: 3
  - name: removing a character can join a carriage return to a line feed
    section: S15/NFG
    source: Language/unicode#Normalization
    eval: |-
      "\r-\n".subst('-', '').chars
    is: 1
