title: Modifiers, alternation and backtracking
section: S05/Modifiers
cases:
  - name: an inner :i lasts to the end of its group
    eval: '''AB Ab'' ~~ / [:i a] b /'
    is: Ab
  - name: the :s modifier lets whitespace in the pattern match whitespace
    eval: '''gofar go  far'' ~~ m:s/go far/'
    is: go  far
  - name: overlapping matches may begin inside an earlier match, global ones may not
    features: [Str.match]
    eval: '''wxyz''.match(/ .. /, :g).join(''-''), ''wxyz''.match(/ .. /, :ov).join(''-'')'
    is: wx-yz wx-xy-yz
  - name: the :c modifier scans from a position while :p anchors there
    features: [Str.match]
    eval: '''1ab2''.match(/\d/, :c(1)).Str, so ''1ab2''.match(/\d/, :p(1))'
    is: 2 False
  - name: a modifier of the call is refused on rx
    section: S05/Allowed modifiers
    eval: rx:g/ x /
    throws: X::Syntax::Regex::Adverb
  - name: a single bar takes the longest alternative, a double bar the first
    section: S05/Longest-token matching
    eval: ('sunset' ~~ / sun | sunset /).Str, ('sunset' ~~ / sun || sunset /).Str
    is: sunset sun
  - name: a code block ends the prefix that counts for the longest token
    section: S05/Longest-token matching
    eval: '''sunset'' ~~ / s {} unset | sun /'
    is: sun
  - name: a tie between tokens of one length goes to the longer literal prefix
    section: S05/Overview
    eval: |
      grammar G {
          proto token TOP {*}
          token TOP:sym<any> { \w+ { make 'name' } }
          token TOP:sym<for> { for { make 'keyword' } }
      }
      G.parse('for').made, G.parse('form').made
    is: keyword name
  - name: a colon forbids backtracking into an atom
    section: S05/Backtracking control
    eval: 'so(''500'' ~~ / \d+ 0 /), so(''500'' ~~ / \d+: 0 /)'
    is: True False
  - name: a token does not backtrack where a regex does
    section: S05/Regex Routines, Named and Anonymous
    eval: |
      my regex loose { \w+ s }
      my token tight { \w+ s }
      so('cats' ~~ / <loose> /), so('cats' ~~ / <tight> /)
    is: True False
  - name: a named regex takes arguments
    section: S05/Regex Routines, Named and Anonymous
    eval: |
      my token twice($c) { $c $c }
      'aabbcc' ~~ / <twice('b')> /
    is: bb
  - name: a regex is a value that another regex can call
    section: S05/Regexes constitute a first-class language, rather than just being strings
    eval: my $digits = rx/ \d+ /; 'v12.40' ~~ / $digits '.' $digits /
    is: 12.40
  - name: a number is matched as its string and stays the original
    section: S05/Matching against non-strings
    features: [Match.orig, Match.target]
    eval: my $m = 9051 ~~ / 0. /; $m.Str, $m.orig.^name, $m.target.^name
    is: 05 Int Str
  - name: a block inside a regex sees the match so far
    section: S05/When $/ is valid
    eval: my $seen; 'abcd' ~~ / b . { $seen = $/.Str } d /; $seen
    is: bc
