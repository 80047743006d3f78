title: Two features of patterns used together
section: S05/New metacharacters
source: 'Language/regexes#Modified quantifier: %, %%'
cases:
  - name: separated lists can be nested
    section: S05/Bracket rationalization
    each:
      - code: |-
          '1,2;3;4,5' ~~ / ( \d+ % ',' )+ % ';' /; $0.join('|')
        is: 1,2|3|4,5
      - code: "'1,2;3' ~~ / [ <digit>+ % ',' ]+ % ';' /; $<digit>.join('|')"
        is: 1|2|3
    eval: '{{code}}'
    is: '{{is}}'
  - name: the items of a separated list may be empty
    section: S05/Bracket rationalization
    eval: |-
      'a,,b,' ~~ / ^ (\w*)+ % ',' $ /; $0.join('|')
    is: a||b|
  - name: a separator may match nothing
    section: S05/Bracket rationalization
    eval: |-
      '12-3' ~~ / (\d)+ % [ '-'? ] /; $0.join('|')
    is: 1|2|3
  - name: a separator gives back what the next item needs
    section: S05/Bracket rationalization
    eval: |-
      '-a---b' ~~ / ^ ( '-' \w )+ % [ '-'+ ] $ /; $0.join('|')
    is: '-a|-b'
  - name: a counted separated list may have no items or one
    section: S05/Bracket rationalization
    each:
      - code: |-
          'x1,' ~~ / x \d ** 0..2 % ',' /
        is: x1
      - code: |-
          'x,1' ~~ / x \d ** 0..2 % ',' /
        is: x
      - code: |-
          '1,2' ~~ / \d ** 1 % ',' /
        is: 1
    eval: '{{code}}'
    is: '{{is}}'
  - name: a capture after a separated list takes the next number
    section: S05/Subpattern numbering
    each:
      - { separator: "(',')", number: 2 }
      - { separator: "','", number: 1 }
    eval: |
      '1,2;a' ~~ / (\d)+ % {{separator}} ';' (\w) /; $/[{{number}}]
    is: a
  - name: a separated list of one item still captures lists
    section: S05/Quantified subpattern captures
    eval: "'1' ~~ / <digit>+ % <punct> /; $<digit>.elems, $<punct> ~~ List, $<punct>.elems"
    is: 1 True 0
  - name: one subrule as item and as separator is captured in the order of the text
    section: S05/Repeated captures of the same subrule
    eval: "'123' ~~ / <digit>+ % <digit> /; $<digit>.join('|')"
    is: 1|2|3
  - name: ignorecase reaches a separator
    section: S05/Modifiers
    source: Language/regexes#Ignorecase
    eval: |-
      '1X2x3' ~~ / :i \d+ % x /
    is: 1X2x3
  - name: ignorecase reaches a word list
    section: S05/Modifiers
    source: Language/regexes#Ignorecase
    eval: "'xCD' ~~ / :i < ab cd > /"
    is: CD
  - name: ignorecase keeps positions after a letter that folds to two
    section: S05/Modifiers
    source: Language/regexes#Ignorecase
    eval: "'ßßaB' ~~ / :i (b) /; $0.from, $0"
    is: 3 B
  - name: ignoremark gives captures with their marks
    section: S05/Modifiers
    source: Language/regexes#Ignoremark
    eval: '"xe\x[301]q\x[308]z" ~~ / :m (e) (q) /; $0.ords, $1.ords, $/.to'
    is: 233 113 776 3
  - name: a rule allows whitespace after a word list, an array or a subrule with arguments
    section: S05/Modifiers
    source: Language/regexes#Sigspace
    each:
      - code: "'a x' ~~ rule { < a b > x}"
      - code: my @w = <a b>; 'a x' ~~ rule { @w x}
      - code: my token t($c) { $c }; 'a x' ~~ rule { <t('a')> x}
    eval: '{{code}}'
    is: a x
  - name: a space after an aliased atom is not part of the capture in a rule
    section: S05/Modifiers
    source: Language/regexes#Sigspace
    each:
      - code: |-
          'ab  c' ~~ rule { $<k>=\w+ c }; $<k>.chars
      - code: |-
          'ab  c' ~~ rule { $<k> = [ \w+] c }; $<k>.chars
    eval: '{{code}}'
    is: 2
  - name: a rule's optional atom leaves the whitespace around it optional
    section: S05/Modifiers
    source: Language/regexes#Sigspace
    eval: ('a ;', 'a;', 'a b ;', 'ab;').map({ so $_ ~~ rule { ^ a b? ';' } })
    is: True True True False
  - name: sigspace does not reach into an interpolated regex
    section: S05/Modifiers
    source: Language/regexes#Sigspace
    eval: my $r = / a b /; so('ab' ~~ / :s $r /), so('a b' ~~ / :s $r /)
    is: True False
  - name: the ratchet of a token reaches into its lookahead
    section: S05/Backtracking control
    source: Language/regexes#Ratchet
    eval: so('aab' ~~ token { ^ <?before a+ ab> }), so('aab' ~~ regex { ^ <?before a+ ab> })
    is: False True
  - name: a regex keeps its backtracking when a token interpolates it
    section: S05/Backtracking control
    source: Language/regexes#Ratchet
    eval: my $r = / \d+ 0 /; '120' ~~ token { $r }
    is: 120
  - name: a regex backtracks into a regex that it interpolates
    section: S05/Backtracking control
    source: Language/regexes#Backtracking
    each:
      - code: my $r = / \d+ /; '120' ~~ / $r 0 /
      - code: my $p = '\d+'; '120' ~~ / <$p> 0 /
    eval: '{{code}}'
    is: 120
  - name: backtracking into a subrule replaces its captures
    section: S05/Backtracking control
    source: Language/regexes#Backtracking
    eval: my regex d { (\d)+ }; '1230' ~~ / <d> 30 /; $<d>[0].join('|')
    is: 1|2
  - name: a global search goes on from a continue position
    section: S05/Modifiers
    source: Language/regexes#Continue
    eval: |-
      'a1b2c3'.match(/ \d /, :g, :c(2)).join
    is: 23
  - name: a global search finds a start anchor only once
    section: S05/Modifiers
    source: Language/regexes#Global
    each:
      - code: "'aaa'.match(/ ^ a /, :g).elems"
        is: 1
      - code: "'aaa'.subst(/ ^ a /, 'x', :g)"
        is: xaa
      - code: "'aaa'.split(/ ^ a /).join('|')"
        is: '|aa'
    eval: '{{code}}'
    is: '{{is}}'
  - name: overlapping and exhaustive matches have their own named captures
    section: S05/Modifiers
    source: Language/regexes#Overlap
    each:
      - code: "'abc'.match(/ $<l>=. <alpha> /, :ov).map({ .<alpha> ~ .<l> })"
        is: ba cb
      - code: "'abc'.match(/ ^ $<l>=.+ $<r>=.+ $ /, :ex).map({ .<l> ~ '-' ~ .<r> }).sort"
        is: a-bc ab-c
    eval: '{{code}}'
    is: '{{is}}'
  - name: an ordinal picks among overlapping matches
    section: S05/Modifiers
    source: Language/regexes#Overlap
    eval: "'abcd'.match(/ .. /, :ov, :nth(2))"
    is: bc
  - name: an adverb of the match may take its count from a variable
    section: S05/Modifiers
    source: Language/regexes#Counting
    each:
      - code: my $n = 2; ('a1b2c3' ~~ m:x($n)/ \d /).join
        is: 12
      - code: my $n = 2; 'a1b2c3' ~~ m:nth($n + 1)/ \d /
        is: 3
    eval: '{{code}}'
    is: '{{is}}'
  - name: a lookbehind in a subrule sees what its caller consumed
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Lookaround assertions
    eval: my token t { <?after a> b }; 'cb ab' ~~ / \w <t> /
    is: ab
  - name: a word boundary in a subrule sees what its caller consumed
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Left and right word boundary
    eval: my token t { << b }; 'ab -b' ~~ / . <t> /
    is: '-b'
  - name: a lookahead may interpolate a variable
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Lookaround assertions
    each:
      - code: my $e = '*/'; 'a*b*/c' ~~ / [ <!before $e> . ]+ /
        is: a*b
      - code: my @e = <c d>; 'abd' ~~ / [ <!before @e> . ]+ /
        is: ab
    eval: '{{code}}'
    is: '{{is}}'
  - name: a conjunction with a lookahead excludes words
    source: 'Language/regexes#Conjunction: &&'
    eval: |-
      'if ab'.comb(/ << [ \w+ && <!before if> \w+ ] >> /)
    is: ab
  - name: the last of several start markers counts
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    basis: observed
    eval: "'abc' ~~ / a <( b <( c /"
    is: c
  - name: a marker in an alternative that fails is forgotten
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Capture markers
    eval: "'abc' ~~ / a <( b x || abc /"
    is: abc
  - name: tildes can be nested through a recursive token
    source: Language/regexes#Tilde for nesting structures
    eval: my token t { '(' ~ ')' [ \w | <&t> ]* }; 'x(a(b))y)' ~~ &t
    is: (a(b))
  - name: the closer of a tilde may be a variable, a subrule or a group
    source: Language/regexes#Tilde for nesting structures
    each:
      - code: my $c = '>'; '<a>' ~~ / '<' ~ $c \w /
        is: '<a>'
      - code: "'<a1' ~~ / '<' ~ <digit> <alpha> /; $<alpha> ~ $<digit>"
        is: a1
      - code: |-
          '<a]' ~~ / '<' ~ [ '>' | ']' ] \w /
        is: '<a]'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a frugal atom after a tilde stops at the first closer
    source: Language/regexes#Tilde for nesting structures
    eval: |-
      '"a" "b"' ~~ / '"' ~ '"' (.*?) /; $0
    is: a
  - name: a separated list may follow a tilde without brackets
    source: Language/regexes#Tilde for nesting structures
    eval: "'(1,2)' ~~ / '(' ~ ')' <digit>+ % ',' /; $<digit>.join('|')"
    is: 1|2
  - name: a positive lookahead counts towards the longest token
    section: S05/Longest-token matching
    source: S05/Longest-token matching
    eval: "'abcd' ~~ / ab | a <?before bcd> /"
    is: a
  - name: a negative lookahead does not end the longest token
    section: S05/Longest-token matching
    source: roast/S05-metasyntax/longest-alternative.t
    eval: "'abcd' ~~ / ab | a <!before x> bc /"
    is: abc
  - name: an aliased atom counts towards the longest token
    section: S05/Longest-token matching
    source: roast/S05-metasyntax/longest-alternative.t
    each:
      - code: my token w { \w }; 'abc' ~~ / ab | <x=w>+ /; $<x>.elems
        is: 3
      - code: |-
          'abc' ~~ / ab | $<x>=[ \w+ ] /; $<x>
        is: abc
    eval: '{{code}}'
    is: '{{is}}'
  - name: each repetition of an alternation takes its own longest token
    section: S05/Longest-token matching
    source: roast/S05-metasyntax/longest-alternative.t
    eval: "'aabab' ~~ / ( a | ab | b )+ /; $0.join('|')"
    is: a|ab|ab
  - name: a token takes an empty alternative only if no other matches
    section: S05/Longest-token matching
    source: roast/S05-metasyntax/longest-alternative.t
    each:
      - code: "'ab' ~~ token { '' | a }"
      - code: "'ab' ~~ token { x* | a }"
    eval: '{{code}}'
    is: a
  - name: the longest token is measured through the rules of the derived grammar
    section: S05/Longest-token matching
    source: roast/S05-metasyntax/longest-alternative.t
    eval: grammar A { token TOP { ab | <t> }; token t { a } }; grammar B is A { token t { abc } }; A.subparse('abc'), B.subparse('abc')
    is: ab abc
  - name: a declaration does not end the longest token
    section: S05/Longest-token matching
    source: S05/Longest-token matching
    eval: "'abc' ~~ / ab | a :my $v = 1; bc /"
    is: abc
  - name: a code assertion does not end the longest token
    section: S05/Longest-token matching
    source: S05/Longest-token matching
    eval: "'abc' ~~ / ab | a <?{ True }> bc /"
    is: abc
