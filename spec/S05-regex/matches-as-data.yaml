title: Matches handled as data
section: S05/Match objects
source: Type/Match
cases:
  - name: the captures of a match cannot be assigned
    basis: observed
    eval: my $m = 'a' ~~ / (a) /; $m[0] = 'b'
    refused: { unlike: "my $m = ['a']; $m[0] = 'b'", is: b, phase: run }
  - name: a repeated capture assigned to an array gives its matches
    section: S05/Quantified subpattern captures
    eval: "'123' ~~ / <digit>+ /; my @d = $<digit>; @d.elems, @d[2].^name"
    is: 3 Match
  - name: a repeated capture in string context is joined with spaces
    section: S05/Quantified subpattern captures
    eval: |-
      '123' ~~ / (\d)+ /; "$0"
    is: 1 2 3
  - name: a capture is compared with a string or a number by its text
    eval: "'x7' ~~ / (x) (7) /; (do given $0 { when 'y' { 1 }; when 'x' { 2 } }), $1 ~~ 7, $1 ~~ 8"
    is: 2 True False
  - name: a capture can be matched against another regex
    eval: |-
      'ab12' ~~ / b (\w+) /; my $m = $0 ~~ / \d $ /; $m, $m.from
    is: 2 1
  - name: matches keep their positions when sorted by their text
    eval: |-
      'b c a'.match(/ \w /, :g).sort(~*).map(*.from)
    is: 4 0 2
  - name: each level of a recursive sub has its own match variable
    section: S05/When $/ is valid
    source: Language/variables#The $/ variable
    eval: sub f($n) { "$n" ~~ / (\d) /; f($n - 1) if $n; ~$0 }; f(2)
    is: 2
  - name: the pairs of a match's hash lead to the nested captures
    eval: grammar G { token TOP { <a> | <b> }; token a { x }; token b { <digit> } }; my $p = G.parse('7').hash.first; $p.key, $p.value<digit>
    is: b 7
  - name: caps gives both names of an aliased subrule
    source: Type/Match#method caps
    eval: ('1' ~~ / <n=digit> /).caps.map(*.key).sort
    is: digit n
  - name: an array alias on repeated parentheses lists every match
    section: S05/Array aliasing
    source: roast/S05-capture/array-alias.t
    eval: |-
      '12' ~~ / @<d>=(\d)+ /; $<d>.join('|')
    is: 1|2
  - name: aliases can be nested in square brackets and stay at one level
    section: S05/Named scalar aliases applied to non-capturing brackets
    source: S05/Named scalar aliases applied to non-capturing brackets
    eval: |-
      'a1' ~~ / $<all>=[ $<l>=a $<d>=\d ] /; $<all l d>
    is: a1 a 1
  - name: an ordinal list and a count can be combined
    section: S05/Modifiers
    source: roast/S05-modifier/counted-match.t
    eval: "'abcdef'.match(/ . /, :nth(2, 4, 6), :x(2)).join"
    is: bd
