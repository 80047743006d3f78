title: The methods of Match
section: S32::Rules/Match
source: Type/Match
cases:
  - name: caps lists each repetition of a capture apart
    features: [Match.caps]
    eval: ('1a2' ~~ / <digit>+ % (\w) /).caps.map({ .key ~ '=' ~ .value })
    is: digit=1 0=a digit=2
  - name: chunks covers the match and nothing outside it
    features: [Match.chunks]
    eval: ('x<a>y' ~~ / '<' (a) '>' /).chunks.map({ .key ~ .value })
    is: ~< 0a ~>
  - name: the bounds of a match are counted in graphemes
    features: ['{{routine}}']
    each:
      - { routine: Match.from, code: '("q\x[301]\r\nab" ~~ / ab /).from', is: 2 }
      - { routine: Match.to, code: '("q\x[301]\r\nab" ~~ / a /).to', is: 3 }
      - { routine: Match.chars, code: '("q\x[301]\r\nab" ~~ / .+ /).chars', is: 4 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: postmatch is the rest of the whole string, for each of several matches
    features: [Match.postmatch]
    eval: |
      'a1b2'.match(/ \d /, :g).map(*.postmatch).List
    raku: ("b2", "")
  - name: ast is another name for made
    features: [Match.ast]
    eval: ('a' ~~ / a { make 5 } /).ast
    raku: 5
  - name: made is undefined until something is made, even a false value
    features: [Match.made]
    eval: ('a' ~~ / a /).made.defined, ('a' ~~ / a { make 0 } /).made
    is: False 0
  - name: make stores any value as it is, and the last one wins
    features: [Match.make]
    each:
      - { code: "my $m = 'a' ~~ / a /; $m.make(1); $m.make([2, 3]); $m.made.List", raku: '(2, 3)' }
      - { code: my $m = 'a' ~~ / a /; $m.make(Int); $m.made, raku: Int }
      - { code: my $m = 'a' ~~ / a /; $m.make((k => 1)); $m.made, raku: ':k(1)' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a clone of a match is another object with the same text, place and captures
    features: [Match.clone]
    eval: my $m = 'xa1' ~~ / (a) <digit> /; my $c = $m.clone; $c.make(5); $c.Str, $c.from, $c[0], $c<digit>, $c.made, $m.made.defined
    is: a1 1 a 1 5 False
  - name: matches are equivalent when string, place and payload agree
    features: [Match.infix:<eqv>]
    each:
      - { code: "'ab'.match(/a/) eqv 'ab'.match(/<[a]>/)", is: True }
      - { code: "'ab'.match(/a/) eqv 'ac'.match(/a/)", is: False }
      - { code: "'aa'.match(/a/) eqv 'aa'.match(/a$/)", is: False }
      - { code: "'a'.match(/a { make 1 }/) eqv 'a'.match(/a { make 2 }/)", is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match survives being written by raku and read back
    source: roast/S05-match/raku.t
    eval: my $c = ('xa1' ~~ / (a) <digit> /).raku.EVAL; $c.Str, $c.from, $c[0], $c<digit>
    is: a1 1 a 1
  - name: replace-with on a capture replaces just that capture
    features: [Match.replace-with]
    eval: ('k=v;' ~~ / '=' (\w) /)[0].replace-with(42)
    is: k=42;
  - name: a match is a Capture and Cool, but no Str
    section: S32::Rules/Classes
    eval: Match ~~ Capture, Match ~~ Cool, Match ~~ Str
    is: True True False
