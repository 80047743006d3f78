title: Character classes
section: S05/Extensible metasyntax (<...>)
source: Language/regexes#Enumerated character classes and ranges
cases:
  - name: whitespace in a class is ignored unless escaped
    each:
      - { code: "'a b.c'.comb(/ <[ a .. c ]> /).join", is: abc }
      - code: |-
          'a b'.comb(/ <[ a \  ]> /).join('|')
        is: 'a| '
      - code: |-
          'A.C E'.comb(/ <[ \x41 .. \x43 ]> /).join
        is: AC
    eval: '{{code}}'
    is: '{{is}}'
  - name: punctuation in a class is an ordinary member
    each:
      - { code: "'a#b' ~~ / <[#]> b /", is: '#b' }
      - { code: "'a|b' ~~ / <[|&]> b | x /", is: '|b' }
      - code: |-
          'a"b' ~~ / <["]> b | x /
        is: '"b'
      - code: |-
          "a'b" ~~ / [ <[']> b ] /
        is: "'b"
      - { code: "'a/b' ~~ / <[/]> b /", is: /b }
      - { code: "'a><b' ~~ / <[<>]>+ /", is: '><' }
      - { code: "'a)(b' ~~ / ( <[()]>+ ) /", is: ')(' }
      - { code: "'a}b' ~~ token { <[}]> b }", is: '}b' }
      - { code: "'a$^.b' ~~ / <[$.^]>+ /", is: $^. }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a backslash escapes a bracket, a hyphen or itself in a class
    each:
      - code: |-
          'a][b' ~~ / [ <[\[\]]>+ ] /
        is: ']['
      - code: |-
          'a\\b' ~~ / <[\\]> b /
        is: '\b'
      - code: |-
          'b-a' ~~ / <[a\-z]>+ /
        is: '-a'
      - code: |-
          'x]' ~~ / x [ <?[\]]> || $ ] . /
        is: x]
    eval: '{{code}}'
    is: '{{is}}'
  - name: backslash classes can be members of a class
    each:
      - code: |-
          'a1 _-'.comb(/ <[\d\s]> /).join('|')
        is: '1| '
      - code: |-
          'a1-+'.comb(/ <[\w-]> /).join
        is: a1-
      - code: |-
          'a1 b'.comb(/ <-[\d\s]> /).join
        is: ab
      - code: |-
          'a1 b'.comb(/ <[\D]> /).join
        is: a b
      - { code: '"a\tb\n".comb(/ <-[\t\n]> /).join', is: ab }
      - { code: '"a\n " ~~ / <[\s\S]>+ /; $/.chars', is: 3 }
      - { code: '"a\t,\nb".comb(/ <[\h,]> /).join.ords', is: 9 44 }
      - { code: '"v\t\n".comb(/ <-[\v]> /).join.ords', is: 118 9 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a range may be given by codepoint or by name
    each:
      - code: |-
          'aβγε' ~~ / <[\x[3B1]..\x[3B3]]>+ /
        is: βγ
      - code: |-
          'a123' ~~ / <[\c[DIGIT ONE]..\c[DIGIT TWO]]>+ /
        is: 12
      - { code: "'a😁b' ~~ / <[😀..😂]> /", is: '😁' }
      - code: |-
          'xAB' ~~ / <[\o101\c66]>+ /
        is: AB
    eval: '{{code}}'
    is: '{{is}}'
  - name: a negated class matches one character, newlines included, but not the end
    each:
      - { code: '"a\nb;".comb(/ <-[;]> /).elems', is: 3 }
      - { code: "so 'a' ~~ / a <-[;]> /", is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: named classes combine with listed ones
    each:
      - { code: "'a1_-'.comb(/ <+alpha -[_]> /).join", is: a }
      - code: |-
          'a1_-'.comb(/ <[\-] +digit> /).join
        is: 1-
      - { code: "'af9z'.comb(/ <+xdigit -digit> /).join", is: af }
      - code: |-
          'a "b'.comb(/ <-space -["]> /).join
        is: ab
      - { code: "'a1b'.comb(/ <-alpha> /).join", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a grammar's own tokens can be combined as classes
    source: roast/S05-metasyntax/charset.t
    setup: |
      grammar G {
          token v { <[aeiou]> }
          token plus { <+v +digit>+ }
          token minus { <+alpha -v>+ }
          token other { <-v>+ }
          token less { <+v -[e]>+ }
      }
    each:
      - { code: "G.subparse('a1ex', :rule<plus>)", is: a1e }
      - { code: "G.subparse('xyaz', :rule<minus>)", is: xy }
      - { code: "G.subparse('x1az', :rule<other>)", is: x1 }
      - { code: "G.subparse('aoxe', :rule<less>)", is: ao }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a class made by combining captures nothing
    source: roast/S05-metasyntax/charset.t
    eval: "'a1' ~~ / <+alpha +digit>+ /; $/.Str, $/.hash.elems"
    is: a1 0
  - name: ignorecase reaches the members and ranges of a class
    section: S05/Modifiers
    source: roast/S05-modifier/ignorecase.t
    each:
      - { code: "'xBcD' ~~ / :i <[b..d]>+ /", is: BcD }
      - { code: "'xbÉ' ~~ / :i <[Bé]>+ /", is: bÉ }
      - { code: "'AaB' ~~ / :i <-[a]> /", is: B }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a reversed range is refused
    source: roast/S05-metasyntax/charset.t
    eval: / <[z..a]> /
    refused:
      unlike: "'k' ~~ / <[a..z]> /"
      is: k
      phase: compile
  - name: a range written with a hyphen is refused
    source: roast/S05-metasyntax/charset.t
    eval: / <[a-z]> /
    refused:
      unlike: "'k' ~~ / <[a..z]> /"
      is: k
      phase: compile
  - name: a general category is matched by its short or its long name
    source: Language/regexes#Unicode properties
    each:
      - { code: "'aB1$ -'.comb(/ <:Lu> /)", is: B }
      - { code: "'aB1$ -'.comb(/ <:Letter> /)", is: a B }
      - { code: "'aB1$ -'.comb(/ <:Currency_Symbol> /)", is: $ }
      - { code: "'a1½Ⅳ'.comb(/ <:N> /)", is: 1 ½ Ⅳ }
      - { code: "'aB中'.comb(/ <:LC> /)", is: a B }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a property is negated by an exclamation mark or a minus
    source: Language/regexes#Unicode properties
    each:
      - { code: "'aB1'.comb(/ <:!Lu> /)", is: a 1 }
      - { code: "'aB1'.comb(/ <-:L> /)", is: 1 }
      - { code: "'aB1;'.comb(/ <-:L -[;]> /)", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: properties combine with each other and with listed classes
    source: Language/regexes#Unicode properties
    each:
      - { code: "'aB1-'.comb(/ <:Lu+:Nd> /)", is: B 1 }
      - { code: "'aB1-'.comb(/ <:L-:Lu> /)", is: a }
      - code: |-
          'aBC-'.comb(/ <:Lu + [\-] - [C]> /)
        is: B -
      - { code: "'aжЖ'.comb(/ <+:Script<Cyrillic> -:Lu> /)", is: ж }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a property takes its value in angles or parentheses
    source: Language/regexes#Unicode properties
    each:
      - { code: "'aжb' ~~ / <:Script('Cyrillic')> /", is: ж }
      - { code: "'aжb' ~~ / <:sc<Cyrillic>> /", is: ж }
      - { code: "'жéb' ~~ / <:Block('Basic Latin')> /", is: b }
      - { code: "'aאb' ~~ / <:Bidi_Class<R>> /; $/.from", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: binary properties, scripts and blocks are matched by name alone
    source: roast/S05-mass/properties-derived.t
    each:
      - { code: "'xyF' ~~ / <:ASCII_Hex_Digit> /", is: F }
      - { code: "'1-k' ~~ / <:Alphabetic> /", is: k }
      - { code: "'aかb' ~~ / <:Hiragana> /", is: か }
      - { code: "'a→b' ~~ / <:InArrows> /", is: '→' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: each predefined class matches its own characters
    section: S05/Predefined Subrules
    source: Language/regexes#Predefined character classes
    each:
      - { code: "'aÉ_1-'.comb(/ <alpha> /).join", is: aÉ_ }
      - { code: "'aÉ_1-'.comb(/ <alnum> /).join", is: aÉ_1 }
      - { code: "'aÉ_1ß'.comb(/ <upper> /).join", is: É }
      - { code: "'aÉ_1ß'.comb(/ <lower> /).join", is: aß }
      - { code: "'fG9A'.comb(/ <xdigit> /).join", is: f9A }
      - { code: "'a,b¿1'.comb(/ <punct> /).join", is: ',¿' }
      - { code: '"a \t\n".comb(/ <blank> /).join.ords', is: 32 9 }
      - { code: '"a\x[1] \x[7F]".comb(/ <cntrl> /).join.ords', is: 1 127 }
      - { code: '"a \x[1]!".comb(/ <graph> /).join', is: a! }
      - { code: '"a \x[1]!".comb(/ <print> /).join', is: a ! }
    eval: '{{code}}'
    is: '{{is}}'
  - name: ident matches a plain identifier without hyphens
    section: S05/Predefined Subrules
    source: Language/regexes#Predefined Regexes
    eval: "'9 _a1-b'.comb(/ <ident> /)"
    is: _a1 b
  - name: ws takes all the whitespace and gives none back
    section: S05/Predefined Subrules
    source: Language/regexes#Predefined Regexes
    each:
      - { code: '"a \n\tb" ~~ / a <ws> b /; $<ws>.chars', is: 3 }
      - { code: so 'a  b' ~~ / a <.ws> ' b' /, is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: same matches between two equal characters
    section: S05/Predefined Subrules
    source: Language/regexes#Lookaround assertions
    eval: "'abbc'.subst(/ <?same> /, '|', :g)"
    is: ab|bc
  - name: the digit and word classes know every script
    section: S05/Character class shortcuts
    source: Language/regexes#Backslashed character classes
    each:
      - code: |-
          'a٣५½'.comb(/ \d /).join
        is: '٣५'
      - code: |-
          'é中_٣-½'.comb(/ \w /).join
        is: é中_٣
      - code: |-
          'é中-½'.comb(/ \W /).join
        is: '-½'
    eval: '{{code}}'
    is: '{{is}}'
  - name: whitespace is either horizontal or vertical
    section: S05/Character class shortcuts
    source: Language/regexes#Backslashed character classes
    each:
      - { code: '"a\t\x[A0]\n\x[2003]".comb(/ \h /).join.ords', is: 9 160 8195 }
      - { code: '"a\t\x[B]\n\x[2028]".comb(/ \v /).join.ords', is: 11 10 8232 }
      - { code: '"a\x[A0]\x[85]\x[200B]".comb(/ \s /).join.ords', is: 160 133 }
      - { code: '"a \n".comb(/ \H /).join.ords', is: 97 10 }
      - { code: '"a \n".comb(/ \V /).join.ords', is: 97 32 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the newline class matches any logical newline as one character
    section: S05/Character class shortcuts
    source: Language/regexes#Backslashed character classes
    each:
      - { code: '"a\r\nb\rc\nd".split(/ \n /)', is: a b c d }
      - { code: '"a\r\nb".comb(/ \N /)', is: a b }
      - { code: '"a\r\nb".split(/ <[\n]> /)', is: a b }
      - { code: '"a\r\nb".split(/ \s /).elems', is: 2 }
      - { code: '"a\r\nb".comb(/ <-[\n]> /)', is: a b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a character can be written by number or name
    section: S05/Backslash reform
    source: roast/S05-mass/rx.t
    each:
      - code: |-
          'xAB' ~~ / \x41 \x[42] /
        is: AB
      - code: |-
          'xAB' ~~ / \x[41, 42] /
        is: AB
      - code: |-
          'xAB' ~~ / \o101 \c66 /
        is: AB
      - code: |-
          'x§' ~~ / \c[SECTION SIGN] /
        is: '§'
    eval: '{{code}}'
    is: '{{is}}'
  - name: an upper-case escape matches any one other character
    section: S05/Backslash reform
    source: roast/S05-mass/rx.t
    each:
      - code: |-
          'AAB' ~~ / \X41 /
        is: B
      - code: |-
          '§x' ~~ / \C[SECTION SIGN] /
        is: x
      - { code: '"\tx" ~~ / \T /', is: x }
      - { code: '"\ex" ~~ / \E /', is: x }
      - { code: '"\rx" ~~ / \R /', is: x }
      - { code: '"\fx" ~~ / \F /', is: x }
    eval: '{{code}}'
    is: '{{is}}'
  - name: Perl's boundary and end escapes are refused
    section: S05/Backslash reform
    source: roast/S05-metasyntax/changed.t
    each:
      - code: / a \z /
      - code: / a \Z /
      - code: / \b a /
    eval: '{{code}}'
    throws: X::Obsolete
