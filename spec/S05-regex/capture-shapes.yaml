title: What shape a capture has
section: S05/Quantified subpattern captures
source: Language/regexes#Grouping and capturing
cases:
  - name: a capture under a list quantifier is a list however often it matched
    each:
      - code: |-
          'x' ~~ / x (\d)* /; $0 ~~ Positional, $0.elems
        is: True 0
      - code: |-
          'x1' ~~ / x (\d)* /; $0 ~~ List, $0.elems
        is: True 1
      - code: |-
          'x1' ~~ / x (\d) ** 1 /; $0 ~~ List, $0.elems
        is: True 1
      - code: |-
          'x1' ~~ / x (\d) ** 0..1 /; $0 ~~ List, $0.elems
        is: True 1
      - code: |-
          'x12' ~~ / x (\d) ** {2} /; $0 ~~ List, $0.elems
        is: True 2
    eval: '{{code}}'
    is: '{{is}}'
  - name: an optional capture is one match or Nil
    each:
      - code: |-
          'x1' ~~ / x (\d)? /; $0.^name
        is: Match
      - code: |-
          'x' ~~ / x (\d)? /; $0.raku
        is: Nil
      - { code: "'x1' ~~ / x <digit>? /; $<digit>.^name", is: Match }
      - { code: "'x' ~~ / x <digit>? /; $<digit>.raku", is: Nil }
      - { code: "'x' ~~ / x [ '.' <digit> ]? /; $<digit>.raku", is: Nil }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an optional capture that did not match keeps its number
    each:
      - { code: "'ac' ~~ / (a) (b)? (c) /; $2", is: c }
      - { code: "'ac' ~~ / (a) (b)* (c) /; $2", is: c }
      - { code: "'ad' ~~ / (a) [ (b) (c) ]? (d) /; $3", is: d }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a capture of nothing is still a match
    each:
      - code: |-
          'x' ~~ / x (\d*) /; $0.^name, $0.Bool, $0.from
      - code: |-
          'x' ~~ / x $<n>=[\d?] /; $<n>.^name, $<n>.Bool, $<n>.from
    eval: '{{code}}'
    is: Match True 1
  - name: a repeated capture inside a skipped group is an empty list
    section: S05/Indirectly quantified subpattern captures
    source: S05/Indirectly quantified subpattern captures
    each:
      - code: "'x' ~~ / x [ '.' <digit>+ ]? /; $<digit> ~~ List, $<digit>.elems"
      - code: "'x' ~~ / x [ '.' <digit> ]* /; $<digit> ~~ List, $<digit>.elems"
    eval: '{{code}}'
    is: True 0
  - name: repeated parentheses keep their inner captures per repetition
    section: S05/Indirectly quantified subpattern captures
    source: S05/Indirectly quantified subpattern captures
    each:
      - code: |-
          'a1b2' ~~ / ( (\D) (\d) )+ /; $0[1][0], $0[0][1]
        is: b 1
      - code: |-
          'a12b3' ~~ / ( \D <digit>+ )+ /; $0.map(*<digit>.elems)
        is: 2 1
    eval: '{{code}}'
    is: '{{is}}'
  - name: repeated square brackets gather inner repetitions in one flat list
    section: S05/Indirectly quantified subpattern captures
    source: S05/Indirectly quantified subpattern captures
    each:
      - code: |-
          'a12b3' ~~ / [ \D (\d)+ ]+ /; $0.join('|')
        is: 1|2|3
      - { code: "'a1b' ~~ / [ <alpha> | <digit> ]+ /; $<alpha>.join('|'), $<digit>.elems", is: a|b 1 }
      - { code: "'a1b' ~~ / [ <alpha> <digit>? ]+ /; $<digit> ~~ List, $<digit>.elems", is: True 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: after an alternation numbering goes on from the branch with most captures
    section: S05/Subpattern numbering
    source: Language/regexes#Capture numbers
    each:
      - { code: "'az' ~~ / [ (a) | (b) (c) ] (z) /; $2", is: z }
      - { code: "'az' ~~ / [ (b) (c) || (a) ] (z) /; $2, $1.defined", is: z False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the captures of a subrule do not shift the numbers of its caller
    section: S05/Subpattern numbering
    source: roast/S05-capture/dot.t
    each:
      - { code: "my token t { (a) (b) }; 'abc' ~~ / <t> (c) /; $0, $<t>[1]", is: c b }
      - { code: "my token t { (a) (b) }; 'abc' ~~ / <&t> (c) /; $0, $/.list.elems", is: c 1 }
      - { code: "my $t = / (a) (b) /; 'abc' ~~ / $t (c) /; $0, $/.list.elems", is: c 1 }
      - { code: "my $t = / (a) <alpha> /; 'abc' ~~ / <$t> (c) /; $0, $/.hash.elems", is: c 0 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: capture variables go past nine
    section: S05/Subpattern numbering
    source: Language/regexes#Capture numbers
    eval: "'abcdefghijk' ~~ / (.)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.) /; $10"
    is: k
  - name: a named capture inside parentheses belongs to them
    section: S05/Nested subpattern captures
    source: S05/Nested subpattern captures
    each:
      - code: "'a1' ~~ / ( a <digit> ) /; $0<digit>, $<digit>.defined"
      - code: |-
          'a1' ~~ / $<o>=( a $<i>=\d ) /; $<o><i>, $<i>.defined
    eval: '{{code}}'
    is: 1 False
  - name: every nested capture knows its place in the whole string
    section: S05/Nested subpattern captures
    source: Type/Match#method from
    each:
      - code: my token t { a (\d) }; '--a1a2' ~~ / <t>+ /; $<t>[1][0].from, $<t>[1][0].to
        is: 5 6
      - { code: "'--ab' ~~ / (a (b)) /; $0[0].orig, $0[0].prematch", is: '--ab --a' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a subrule used once in each alternative is a single match
    section: S05/Repeated captures of the same subrule
    source: S05/Repeated captures of the same subrule
    each:
      - code: "'b2' ~~ / a <digit> | b <digit> /; $<digit>.^name"
      - code: "'b2' ~~ / a <digit> || b <digit> /; $<digit>.^name"
    eval: '{{code}}'
    is: Match
  - name: a name used twice in the branch that matched collects both matches
    section: S05/Repeated captures of the same subrule
    source: S05/Repeated captures of the same subrule
    each:
      - code: |-
          '1-2' ~~ / $<n>=\d '-' $<n>=\d /; $<n>.join('|')
        is: 1|2
      - { code: "'1-23' ~~ / <digit> '-' <digit>+ /; $<digit>.join('|')", is: 1|2|3 }
      - { code: "'1' ~~ / <digit> [ '-' <digit> ]? /; $<digit> ~~ List, $<digit>.elems", is: True 1 }
      - { code: "'1a' ~~ / <x=digit> <x=alpha> /; $<x>.join('|')", is: 1|a }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an ampersand calls a lexical regex without capturing
    section: S05/Subrule captures
    source: Language/regexes#Subrules
    each:
      - code: my token t { \d }; 'a1' ~~ / a <&t> /; $/.Str, $/.hash.elems
        is: a1 0
      - code: my token t { \d }; 'a1' ~~ / a <n=&t> /; $/.hash.keys
        is: n
    eval: '{{code}}'
    is: '{{is}}'
  - name: a subrule's name may have hyphens
    section: S05/Subrule captures
    source: Language/regexes#Subrules
    eval: my token two-digits { \d\d }; 'a12' ~~ / <two-digits> /; "$<two-digits>"
    is: 12
  - name: an alias can name any atom
    section: S05/Aliasing
    source: roast/S05-capture/alias.t
    each:
      - code: |-
          'a12' ~~ / $<x>=\d+ /; $<x>
        is: 12
      - { code: "'a12' ~~ / $<x>=<[0..9]> /; $<x>", is: 1 }
      - { code: "'a+b' ~~ / $<x>='+' /; $<x>", is: + }
      - code: |-
          'a12' ~~ / $<x> = [ a \d ] /; $<x>
        is: a1
      - { code: "'a12' ~~ / <x=[0..9]> /; $<x>", is: 1 }
      - { code: "'aB' ~~ / <x=:Lu> /; $<x>", is: B }
      - { code: my $re = /\d+/; 'a12' ~~ / <x=$re> /; $<x>, is: 12 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an aliased subrule brings its own captures along
    section: S05/Named scalar aliasing to subrules
    source: S05/Named scalar aliasing to subrules
    each:
      - code: my token p { (\d) <alpha> }; '1a' ~~ / <x=p> /; $<x>[0], $<x><alpha>
      - code: my token p { (\d) <alpha> }; '1a' ~~ / $<x>=<p> /; $<x>[0], $<p><alpha>
      - code: my $p = / (\d) <alpha> /; '1a' ~~ / <x=$p> /; $<x>[0], $<x><alpha>
    eval: '{{code}}'
    is: 1 a
  - name: two aliases of one subrule are single while its own name lists both
    section: S05/Named scalar aliasing to subrules
    source: S05/Named scalar aliasing to subrules
    eval: "'12' ~~ / <l=digit> <r=digit> /; $<l>.^name, $<r>, $<digit>.join('|')"
    is: Match 2 1|2
  - name: a subrule may have several aliases at once
    section: S05/Named scalar aliasing to subrules
    source: S05/Extensible metasyntax (<...>)
    eval: "'1' ~~ / <a=b=digit> /; $/.hash.keys.sort"
    is: a b digit
  - name: an alias on repeated parentheses, a repeated subrule or a repeated class holds a list
    section: S05/Scalar aliases applied to quantified constructs
    source: S05/Scalar aliases applied to quantified constructs
    each:
      - code: |-
          '123' ~~ / $<x>=(\d)+ /; $<x>.join('|')
      - code: "'123' ~~ / <x=digit>+ /; $<x>.join('|')"
      - code: |-
          '123' ~~ / [ $<x>=\d ]+ /; $<x>.join('|')
      - code: "'123' ~~ / <x=[0..9]>+ /; $<x>.join('|')"
    eval: '{{code}}'
    is: 1|2|3
  - name: a capture can be matched again later in the pattern
    section: S05/Accessing captured subpatterns
    source: Language/regexes#Capture numbers
    each:
      - code: |-
          'abccd' ~~ / (\w) $0 /
        is: cc
      - code: |-
          'ab-ba ab-ab' ~~ / $<w>=(\w+) '-' $<w> >> /
        is: ab-ab
      - { code: "'a.ab a.a.' ~~ / (a.) $0 /", is: a.a. }
      - code: |-
          'abbbc' ~~ / (\w) $0+ /
        is: bbb
      - code: |-
          'x=x' ~~ / (\w) {} "=$0" /
        is: x=x
    eval: '{{code}}'
    is: '{{is}}'
  - name: inside parentheses the capture variables are those of that group
    section: S05/Accessing captured subpatterns
    source: Language/regexes#Capture numbers
    eval: "'abb' ~~ / (a) ( (b) $0 ) /; $1"
    is: bb
  - name: the capture variables are subscripts of whatever the match variable holds
    section: S05/New match result and capture variables
    source: S05/New match result and capture variables
    each:
      - { code: my $/ = <p q>; $1, is: q }
      - { code: 'my $/ = { k => 5 }; $<k>', is: 5 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match can be sliced
    section: S05/Match objects
    source: roast/S05-capture/match-object.t
    each:
      - { code: '''a1'' ~~ / <alpha> <digit> /; $/<digit alpha>', is: 1 a }
      - { code: '''abc'' ~~ / (.) (.) (.) /; $/[2, 0], $/[*-1]', is: c a c }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match tells which captures exist
    section: S05/Match objects
    source: roast/S05-capture/match-object.t
    eval: '''a'' ~~ / <alpha> <digit>? /; ($<alpha>:exists), ($<other>:exists)'
    is: True False
  - name: a capture that does not exist is Nil
    section: S05/Match objects
    source: S05/Match objects
    eval: "'a' ~~ / (a) /; ~$0, $5, $<none>"
    raku: ("a", Nil, Nil)
  - name: a match in list context is its positional captures
    section: S05/Match objects
    source: S05/Match objects
    each:
      - { code: "'abc' ~~ / (a) (b) <alpha> /; @$/.join('|')", is: a|b }
      - { code: "'abc' ~~ / (a) (b) <alpha> /; $/.elems", is: 2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match flattens into a call as its numbered and named captures
    section: S05/Match objects
    source: Type/Match
    eval: sub f($a, :$digit) { "$digit$a" }; f(|('a1' ~~ / (a) <digit> /))
    is: 1a
  - name: keys and values cover the numbered and then the named captures
    section: S05/Match objects
    source: roast/S05-capture/match-object.t
    each:
      - { code: ('a1' ~~ / (a) <digit> /).keys, is: 0 digit }
      - { code: ('a1' ~~ / (a) <digit> /).values, is: a 1 }
      - { code: ('a1' ~~ / (a) <digit> /).kv, is: 0 a digit 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match numifies as its text does
    section: S05/Match objects
    source: S05/Match objects
    each:
      - { code: +('x2.5' ~~ / \d \S+ /), raku: 2.5 }
      - { code: +('x0x1F' ~~ / 0 \w+ /), raku: 31 }
      - code: |-
          '3 4' ~~ / (\d) ' ' (\d) /; $0 + $1, $0 * $1, $0 < $1
        raku: (7, 12, Bool::True)
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a match of the text zero is true
    section: S05/Match objects
    source: Type/Match
    features: [Match.Bool]
    eval: ('0' ~~ / 0 /).Bool, Match.Bool
    is: True False
  - name: string methods work on a match's text
    section: S05/Match objects
    source: Type/Match
    each:
      - { code: ('xaB' ~~ / a. /).uc, is: AB }
      - { code: ('xaB' ~~ / a. /).substr(1), is: B }
      - code: ('x1,2' ~~ / \d.+ /).split(',').join('|')
        is: 1|2
      - { code: ('xaB' ~~ / a. /) eq 'aB', is: True }
      - { code: "my %h = ab => 3; %h{'xab' ~~ / a. /}", is: 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the gist of a match shows its captures as an indented tree in the order of the text
    section: S05/Match objects
    source: Language/regexes#Capturing
    each:
      - { code: ('a1b' ~~ / (a <digit>) <alpha> /).gist, is: "｢a1b｣\n 0 => ｢a1｣\n  digit => ｢1｣\n alpha => ｢b｣" }
      - { code: ('ab' ~~ / (.)+ /).gist, is: "｢ab｣\n 0 => ｢a｣\n 0 => ｢b｣" }
    eval: '{{code}}'
    is: '{{is}}'
