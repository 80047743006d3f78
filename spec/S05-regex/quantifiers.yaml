title: Quantifiers and separators
section: S05/Bracket rationalization
source: Language/regexes#Quantifiers
cases:
  - name: a quantifier takes only the atom before it, and a quoted string is one atom
    each:
      - { code: "'xyyxy' ~~ / xy+ /", is: xyy }
      - { code: "'xyxyy' ~~ / 'xy'+ /", is: xyxy }
      - code: |-
          'xyxyy' ~~ / "xy" ** 2 /
        is: xyxy
      - { code: "'xyxyy' ~~ / [xy]+ /", is: xyxy }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a literal range after ** may leave out either end or have no upper one
    each:
      - code: |-
          '123456' ~~ / \d ** 1^..^4 /
        is: 123
      - code: |-
          '123456' ~~ / \d ** ^5 /
        is: 1234
      - code: |-
          '12 345' ~~ / \d ** 2^..9 /
        is: 345
      - code: |-
          '1 23456' ~~ / \d ** 2..* /
        is: 23456
    eval: '{{code}}'
    is: '{{is}}'
  - name: zero repetitions match the empty string
    each:
      - code: "'aab' ~~ / a ** 0 b /"
      - code: "'aab' ~~ / a ** {0} b /"
      - code: "'aab' ~~ / a ** {-3} b /"
    eval: '{{code}}'
    is: b
  - name: a block after ** gives the count when the match runs
    each:
      - code: my $n = 2; my $re = / \d ** {$n} /; $n = 4; '123456' ~~ $re
        is: 1234
      - code: my $r = 2..3; '123456' ~~ / \d ** {$r} /
        is: 123
      - code: |-
          '123456' ~~ / \d ** {2..*} /
        is: 123456
      - code: |-
          '3abcde' ~~ / (\d) {} \w ** {+$0} /
        is: 3abc
    eval: '{{code}}'
    is: '{{is}}'
  - name: a computed count that is no usable number or range is refused
    each:
      - code: "'aa' ~~ / a ** {5..2} /"
      - code: "'aa' ~~ / a ** {NaN} /"
      - code: "'aa' ~~ / a ** {Inf} /"
    eval: '{{code}}'
    throws: { type: X::Syntax::Regex::QuantifierValue, phase: run }
  - name: a frugal quantifier takes the least that lets the rest match
    each:
      - code: |-
          '12345' ~~ / \d **? 2..4 /
        is: 12
      - code: |-
          '1234x' ~~ / \d **? 2..4 x /
        is: 1234x
      - code: |-
          '12345' ~~ / \d **? {2..4} /
        is: 12
      - { code: "'abb' ~~ / a b?? /", is: a }
      - { code: "'abbc' ~~ / a b*? c /", is: abbc }
      - { code: "'ababc' ~~ / [ab]+? /", is: ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a frugal quantifier still grows inside a token
    source: roast/S05-mass/rx.t
    each:
      - { code: "'/* a */ b */' ~~ token { '/*' .*? '*/' }", is: /* a */ }
      - code: |-
          '"a" "b"' ~~ token { '"' .+? '"' }
        is: '"a"'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a greedy counted quantifier gives back repetitions down to its minimum
    each:
      - code: |-
          '1111' ~~ / ^ (\d ** 1..4) 11 /; $0
        is: 11
      - { code: so '111' ~~ / ^ \d ** 2..4 11 /, is: False }
      - { code: "'abababc' ~~ / ^ ([ab] ** 1..3) abc /; $0", is: abab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a counted group may match nothing in some repetitions
    source: roast/S05-mass/rx.t
    each:
      - { code: "'aab' ~~ / [ a? ] ** 3 b /", is: aab }
      - { code: "'b' ~~ / ^ [ a* ] ** 2 b /", is: b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a separator is counted between repetitions, not as one
    each:
      - code: |-
          '1,2,3,4' ~~ / \d ** 3 % ',' /
        is: 1,2,3
      - code: |-
          '1,2,3,4' ~~ / \d ** {3} % ',' /
        is: 1,2,3
      - code: |-
          '1,2,3,4' ~~ / \d ** 2 %% ',' /
        is: 1,2,
      - code: so '1,2' ~~ / \d ** 3 % ',' /
        is: False
    eval: '{{code}}'
    is: '{{is}}'
  - name: a separated list under * may be empty but never begins with the separator
    each:
      - code: |-
          '()' ~~ / '(' \d* % ',' ')' /
        is: ()
      - code: so '(,1)' ~~ / '(' \d* % ',' ')' /
        is: False
      - code: |-
          '(1,)' ~~ / '(' \d* %% ',' ')' /
        is: (1,)
      - code: so '(1,,)' ~~ / '(' \d* %% ',' ')' /
        is: False
    eval: '{{code}}'
    is: '{{is}}'
  - name: a separator applies to the quantified atom and not to what precedes it
    each:
      - { code: "'#1,2,3' ~~ / '#' <digit>+ % ',' /", is: '#1,2,3' }
      - { code: "'#1,#2' ~~ / '#' <digit>+ % ',' /", is: '#1' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a separator is any single atom
    each:
      - code: |-
          '1 + 2-3' ~~ / \d+ % [ \s* <[+-]> \s* ] /
        is: 1 + 2-3
      - code: |-
          '1::2:3' ~~ / \d+ % '::' /
        is: 1::2
      - { code: my $sep = '.'; '1.2x3' ~~ / \d+ % $sep /, is: 1.2 }
      - { code: '"1\n2 3" ~~ / \d+ % <.space> /; $/.chars', is: 5 }
      - code: |-
          '1a2b' ~~ / \d+ % a b /
        is: 1a2b
    eval: '{{code}}'
    is: '{{is}}'
  - name: a separator that no item follows is left for the rest of the pattern
    each:
      - code: |-
          '1,2,x' ~~ / \d+ % ',' ',x' /
      - code: |-
          '1,2,x' ~~ token { \d+ % ',' ',x' }
    eval: '{{code}}'
    is: 1,2,x
  - name: a separated list gives back items when the rest needs them
    each:
      - code: |-
          '1,2,3' ~~ / ^ (\d+ % ',') ',3' /; $0
      - code: |-
          '1,2,3' ~~ / ^ (\d+? % ',') ',3' /; $0
    eval: '{{code}}'
    is: 1,2
  - name: items and separators are captured into lists of their own
    section: S05/Quantified subpattern captures
    source: roast/S05-capture/caps.t
    each:
      - code: |-
          '1+2-3' ~~ / (\d)+ % (<[+-]>) /; $0.join ~ '|' ~ $1.join
        is: 123|+-
      - code: |-
          '1+2-3' ~~ / (\d) ** 3 % (<[+-]>) /; $0.join ~ '|' ~ $1.join
        is: 123|+-
      - { code: "'1a2b' ~~ / <digit>+ %% <alpha> /; $<digit>.join ~ '|' ~ $<alpha>.join", is: 12|ab }
      - { code: "'1a2b' ~~ / <digit>+ % <alpha> /; $<digit>.join ~ '|' ~ $<alpha>.join", is: 12|a }
      - code: |-
          '1+2-3' ~~ / \d+ % $<op>=<[+-]> /; $<op>.join('|')
        is: +|-
    eval: '{{code}}'
    is: '{{is}}'
  - name: a code block cannot be repeated
    source: roast/S05-metasyntax/repeat.t
    eval: / a { 1 }+ /
    throws: X::Syntax::Regex::NonQuantifiable
  - name: a count in Perl's braces is refused
    source: roast/S05-metasyntax/repeat.t
    eval: / a{2,4} /
    throws: X::Obsolete
  - name: a colon after a group forbids trying its other alternatives
    section: S05/Backtracking control
    source: roast/S05-metasyntax/longest-alternative.t
    each:
      - code: "so('xyz' ~~ / ^ [ xy | x ] yz /), so('xyz' ~~ / ^ [ xy | x ]: yz /)"
      - code: "so('xyz' ~~ / ^ [ xy || x ] yz /), so('xyz' ~~ / ^ [ xy || x ]: yz /)"
    eval: '{{code}}'
    is: True False
  - name: under ratchet nothing gives back what it has matched
    section: S05/Backtracking control
    source: Language/regexes#Ratchet
    each:
      - code: so('120' ~~ / :r \d+ 0 /), so('12x' ~~ / :r \d+ x /)
      - code: so('0' ~~ / :r \d? 0 /), so('10' ~~ / :r \d? 0 /)
      - code: so('110' ~~ m:ratchet/ \d ** 1..3 0 /), so('1110' ~~ m:ratchet/ \d ** 1..3 0 /)
      - code: so('xy' ~~ / :r ^ [ xy | x ] y /), so('xyy' ~~ / :r ^ [ xy | x ] y /)
      - code: so('120' ~~ / :r (\d+) 0 /), so('12x' ~~ / :r (\d+) x /)
    eval: '{{code}}'
    is: False True
  - name: an exclamation mark turns backtracking back on under ratchet
    section: S05/Backtracking control
    source: Language/regexes#Backtracking control
    each:
      - code: |-
          '120' ~~ / :r \d+! 0 /
        is: 120
      - code: |-
          '120' ~~ token { \d*! 0 }
        is: 120
      - { code: "'xy' ~~ / :r [ xy | x ]:! y /", is: xy }
      - code: |-
          '120' ~~ token { :!r \d+ 0 }
        is: 120
    eval: ~({{code}}), so('120' ~~ / :r \d+ 0 /)
    is: '{{is}} False'
  - name: ratchet ends with the group in which it was turned on
    section: S05/Backtracking control
    source: Language/regexes#Ratchet
    eval: ~('ab120' ~~ / [ :r <[a..z]>+ ] \d+ 0 /), so('ab120' ~~ / [ :r <[a..z]>+ \d+ ] 0 /)
    is: ab120 False
  - name: ratchet does not stop the search from moving along the string
    section: S05/Backtracking control
    source: Language/regexes#Ratchet
    eval: ~('aab ac' ~~ token { a+ c }), so('aa' ~~ token { a+ a })
    is: ac False
  - name: a sequential alternation tries each branch even in a token
    section: S05/Backtracking control
    source: Language/regexes#Alternation
    each:
      - { code: "'ac' ~~ token { a b || a c }", is: ac }
      - { code: "'aac' ~~ token { [ a+ b || a+ c ] }", is: aac }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a regex backtracks into a subrule only if that is a regex too
    section: S05/Backtracking control
    source: Language/regexes#A note on backtracking with sub-regexes
    each:
      - code: my regex d { \d+ }; '120' ~~ / <d> 0 /; $<d>
        is: 12
      - code: my token d { \d+ }; so '120' ~~ / <d> 0 /
        is: False
      - code: my regex d { \d+ }; so '120' ~~ token { <d> 0 }
        is: False
      - { code: "my regex d { 1 || 12 }; '120' ~~ / ^ <d> 0 /; $<d>", is: 12 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: backtracking undoes the captures of the path given up
    section: S05/Backtracking control
    source: Language/regexes#Understanding backtracking
    each:
      - code: |-
          '123' ~~ / (\d)+ 3 /; $0.join('|')
        is: 1|2
      - { code: "'ab' ~~ / $<p>=a x || $<q>=a b /; $/.hash.keys", is: q }
      - { code: "'abc' ~~ / <alpha>* c /; $<alpha>.elems", is: 2 }
      - { code: "'ab' ~~ / [ (a) x ]? ab /; $0.defined", is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a backtracking control with no atom before it is refused
    section: S05/Backtracking control
    source: roast/S05-metasyntax/repeat.t
    eval: '/ : a /'
    throws: X::Syntax::Regex::SolitaryBacktrackControl
