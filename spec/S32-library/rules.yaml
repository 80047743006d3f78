title: Regex, Match and Grammar
section: S32::Rules/Match
cases:
  - name: a regex as a boolean matches against the topic
    section: S32::Rules/Regex
    features: [Regex.Bool]
    eval: $_ = 'r2'; /\d/.Bool, /\s/.Bool
    is: True False
  - name: a regex accepts a string by returning the match
    section: S32::Rules/Regex
    features: [Regex.ACCEPTS]
    eval: /\d+/.ACCEPTS('bay 19')
    is: 19
    type: Match
  - name: from and to bound the match and chars is their distance
    features: [Match.from, Match.to, Match.chars]
    eval: my $m = 'ab1234c' ~~ /\d+/; $m.from, $m.to, $m.chars
    is: 2 6 4
  - name: caps lists named and numbered captures in the order of the text
    features: [Match.caps]
    eval: ('a1b' ~~ / (.) <digit> (.) /).caps.map({ .key })
    is: 0 digit 1
  - name: pos is the place that a match in progress has reached
    section: S32::Rules/Cursor
    features: [Match.pos]
    eval: my $at; 'wxyz' ~~ / x . { $at = $/.pos } z /; $at
    is: 3
  - name: parse needs the whole string and subparse only its beginning
    section: S32::Rules/Grammar
    features: [Grammar.parse, Grammar.subparse]
    eval: |
      grammar G { token TOP { \d+ } }
      so(G.parse('12kg')), G.subparse('12kg').Str
    is: False 12
  - name: parse can begin at another rule and give it arguments
    section: S32::Rules/Grammar
    features: [Grammar.parse]
    eval: |
      grammar G { token TOP { x }; token many($c) { $c+ } }
      G.parse('zzz', rule => 'many', args => ('z',))
    is: zzz
  - name: parsefile parses the contents of a file
    section: S32::Rules/Grammar
    features: [Grammar.parsefile]
    eval: |
      grammar G { token TOP { 'n=' (\d+) } }
      spurt 'input.txt', 'n=31';
      G.parsefile('input.txt')[0]
    is: 31
