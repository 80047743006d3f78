title: Modifiers, alternation and backtracking
section: S05/Modifiers
cases:
  - name: an inner :i lasts to the end of its group
    source: S05/Modifiers
    eval: '''AB Ab'' ~~ / [:i a] b /'
    is: Ab
  - name: the :s modifier lets whitespace in the pattern match whitespace
    source: S05/Modifiers
    eval: '''gofar go  far'' ~~ m:s/go far/'
    is: go  far
  - name: overlapping matches may begin inside an earlier match, global ones may not
    source: Type/Str#method match
    features: [Str.match]
    eval: '''wxyz''.match(/ .. /, :g).join(''-''), ''wxyz''.match(/ .. /, :ov).join(''-'')'
    is: wx-yz wx-xy-yz
  - name: the :c modifier scans from a position while :p anchors there
    source: Type/Str#method match
    features: [Str.match]
    eval: '''1ab2''.match(/\d/, :c(1)).Str, so ''1ab2''.match(/\d/, :p(1))'
    is: 2 False
  - name: a modifier of the call is refused on rx
    section: S05/Allowed modifiers
    source: S05/Allowed modifiers
    eval: rx:g/ x /
    throws: X::Syntax::Regex::Adverb
  - name: a single bar takes the longest alternative, a double bar the first
    section: S05/Longest-token matching
    source: S05/Longest-token matching
    eval: ('sunset' ~~ / sun | sunset /).Str, ('sunset' ~~ / sun || sunset /).Str
    is: sunset sun
  - name: a code block ends the prefix that counts for the longest token
    section: S05/Longest-token matching
    source: S05/Longest-token matching
    eval: '''sunset'' ~~ / s {} unset | sun /'
    is: sun
  - name: a tie between tokens of one length goes to the longer literal prefix
    section: S05/Overview
    source: S05/Longest-token matching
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
    source: S05/Backtracking control
    eval: 'so(''500'' ~~ / \d+ 0 /), so(''500'' ~~ / \d+: 0 /)'
    is: True False
  - name: a token does not backtrack where a regex does
    section: S05/Regex Routines, Named and Anonymous
    source: S05/Regex Routines, Named and Anonymous
    eval: |
      my regex loose { \w+ s }
      my token tight { \w+ s }
      so('cats' ~~ / <loose> /), so('cats' ~~ / <tight> /)
    is: True False
  - name: a named regex takes arguments
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Regexes with signatures
    eval: |
      my token twice($c) { $c $c }
      'aabbcc' ~~ / <twice('b')> /
    is: bb
  - name: a regex is a value that another regex can call
    section: S05/Regexes constitute a first-class language, rather than just being strings
    source: S05/Regexes constitute a first-class language, rather than just being strings
    eval: my $digits = rx/ \d+ /; 'v12.40' ~~ / $digits '.' $digits /
    is: 12.40
  - name: orig is the number that was matched, still a number
    id: a-number-is-matched-as-its-string-and-stays-the-original
    section: S05/Matching against non-strings
    source: Type/Match#method orig
    features: [Match.orig]
    eval: (9051 ~~ / 0. /).orig
    raku: 9051
  - name: target is the string that a matched number was turned into
    section: S05/Matching against non-strings
    source: Type/Match#method target
    features: [Match.target]
    eval: (9051 ~~ / 0. /).target
    raku: '"9051"'
  - name: a block inside a regex sees the match so far
    section: S05/When $/ is valid
    source: S05/Bracket rationalization
    eval: my $seen; 'abcd' ~~ / b . { $seen = $/.Str } d /; $seen
    is: bc
