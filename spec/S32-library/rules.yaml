title: Regex, Match and Grammar
section: S32::Rules/Match
cases:
  - name: a regex as a boolean matches against the topic
    section: S32::Rules/Regex
    source: Type/Regex#method Bool
    features: [Regex.Bool]
    eval: $_ = 'r2'; /\d/.Bool, /\s/.Bool
    is: True False
  - name: a regex accepts a string by returning the match
    section: S32::Rules/Regex
    source: Type/Regex#method ACCEPTS
    features: [Regex.ACCEPTS]
    eval: /\d+/.ACCEPTS('bay 19')
    is: 19
    type: Match
  - name: from is where the match begins
    id: from-and-to-bound-the-match-and-chars-is-their-distance
    source: Type/Match#method from
    features: [Match.from]
    eval: ('ab1234c' ~~ /\d+/).from
    raku: 2
  - name: caps lists named and numbered captures in the order of the text
    source: Type/Match#method caps
    features: [Match.caps]
    eval: ('a1b' ~~ / (.) <digit> (.) /).caps.map({ .key })
    is: 0 digit 1
  - name: pos is the place that a match in progress has reached
    section: S32::Rules/Cursor
    source: Type/Match#method pos
    features: [Match.pos]
    eval: my $at; 'wxyz' ~~ / x . { $at = $/.pos } z /; $at
    is: 3
  - name: parse needs the whole string
    id: parse-needs-the-whole-string-and-subparse-only-its-beginning
    section: S32::Rules/Grammar
    source: Type/Grammar#method parse
    features: [Grammar.parse]
    eval: grammar G { token TOP { \d+ } }; G.parse('12kg'), G.parse('x1'), G.parse("1\n"), ~G.parse('12')
    raku: (Nil, Nil, Nil, "12")
  - name: parse can begin at another rule and give it arguments
    section: S32::Rules/Grammar
    source: Type/Grammar#method parse
    features: [Grammar.parse]
    eval: |
      grammar G { token TOP { x }; token many($c) { $c+ } }
      G.parse('zzz', rule => 'many', args => ('z',))
    is: zzz
  - name: parsefile parses the contents of a file
    section: S32::Rules/Grammar
    source: Type/Grammar#method parsefile
    features: [Grammar.parsefile]
    eval: |
      grammar G { token TOP { 'n=' (\d+) } }
      spurt 'input.txt', 'n=31';
      G.parsefile('input.txt')[0]
    is: 31
