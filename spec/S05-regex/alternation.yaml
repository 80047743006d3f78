title: Alternation, longest tokens and conjunction
section: S05/Longest-token matching
source: roast/S05-metasyntax/longest-alternative.t
cases:
  - name: the longest token wins whatever kind of atom makes it long
    each:
      - code: |-
          'abcd' ~~ / ab | \w+ /
        is: abcd
      - { code: "'abcd' ~~ / ab | <[a..c]>+ /", is: abc }
      - { code: "'abcd' ~~ / ab | . ** 3 /", is: abc }
      - { code: "'abcd' ~~ / abc | a [ x | bc ] d /", is: abcd }
      - { code: "'abcd' ~~ / ab | (a) (b) (c) /", is: abc }
      - code: |-
          'a,b,c' ~~ / 'a,b' | \w+ % ',' /
        is: a,b,c
      - { code: "'abcd' ~~ / ab | a b? c? /", is: abc }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the earliest place wins before length is considered
    source: Language/regexes#Longest alternation
    eval: "'a bbb' ~~ / bbb | a /"
    is: a
  - name: the longest token is measured through subrules
    each:
      - { code: "my token s { ab }; my token l { <s> c }; 'abcd' ~~ / <s> | <l> /; $/.hash.keys", is: l }
      - code: my token w { \w+ }; 'abcd' ~~ / abc | <w> /; $<w>
        is: abcd
    eval: '{{code}}'
    is: '{{is}}'
  - name: when the longest token fails later the next longest is tried
    each:
      - { code: "'abcd' ~~ / a | ab | abc <?{ False }> /", is: ab }
      - { code: "'abcd' ~~ token { a | ab | abc {} x }", is: ab }
      - { code: "'abcd' ~~ / [ a | ab | abc ] bcd /", is: abcd }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a literal wins a tie against a character class
    source: Language/regexes#Longest alternation
    each:
      - code: |-
          ('if' ~~ / \w\w { make 'id' } | if { make 'kw' } /).made
        is: kw
      - { code: "('if' ~~ / i. { make 'one' } | if { make 'two' } /).made", is: two }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a full tie goes to the alternative written first
    source: Language/regexes#Longest alternation
    each:
      - code: |-
          '7' ~~ / $<z>=\d | $<a>=\w /; $/.hash.keys
        is: z
      - code: |-
          '7' ~~ / $<a>=\w | $<z>=\d /; $/.hash.keys
        is: a
    eval: '{{code}}'
    is: '{{is}}'
  - name: only the first branch of a sequential alternation counts towards the token
    each:
      - { code: "'abcd' ~~ / ab | [ abcd || x ] /", is: abcd }
      - { code: "'abcd' ~~ / ab | [ x || abcd ] /", is: ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a variable ends the token but a constant is part of it
    each:
      - { code: my $v = 'abc'; 'abc' ~~ / ab | $v /, is: ab }
      - { code: my constant $v = 'abc'; 'abc' ~~ / ab | $v /, is: abc }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a call of ws ends the token
    source: Language/regexes#Longest alternation
    each:
      - { code: "'go to' ~~ / go | go <.ws> to /", is: go }
      - code: |-
          'go to' ~~ / go | go \s+ to /
        is: go to
    eval: '{{code}}'
    is: '{{is}}'
  - name: the token is measured under the modifiers in force
    each:
      - { code: "'ABC' ~~ m:i/ a | abc | ab /", is: ABC }
      - { code: "'éé' ~~ m:m/ e | ee /", is: éé }
      - { code: "'ABC' ~~ / AB | :i abc /", is: ABC }
    eval: '{{code}}'
    is: '{{is}}'
  - name: only the branch that is taken runs its code
    source: Language/regexes#Longest alternation
    each:
      - { code: "my $log; 'ab' ~~ / a { $log ~= 1 } | ab { $log ~= 2 } /; $log", is: 2 }
      - { code: "my $log; 'a' ~~ / a { $log ~= 1 } || . { $log ~= 2 } /; $log", is: 1 }
      - { code: "my $log; 'ab' ~~ / [ a { $log ~= 1 } || . { $log ~= 2 } ] b /; $log", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a single bar binds tighter than a double bar
    section: S05/New metacharacters
    source: S05/New metacharacters
    each:
      - { code: "'abc' ~~ / a | ab || abc /", is: ab }
      - { code: "'abc' ~~ / x || a | abc /", is: abc }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a quoted word list matches its longest word literally
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Quoted lists are LTM matches
    each:
      - { code: "'<=>' ~~ / . < = == > /", is: <= }
      - { code: "'**2' ~~ / < * ** + > /", is: '**' }
      - { code: "'a.b' ~~ / < a a.b > /", is: a.b }
      - { code: "'axb' ~~ / < a a.b > /", is: a }
      - { code: "'dorefa' ~~ / < do re mi >+ /", is: dore }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an empty group or last alternative is refused
    section: S05/Nothing is illegal
    source: roast/S05-mass/rx.t
    each:
      - code: / a | /
      - code: / a [] /
      - code: / a () /
    eval: '{{code}}'
    throws: X::Syntax::Regex::NullRegex
  - name: the empty string and the bare assertions say nothing explicitly
    section: S05/Nothing is illegal
    source: S05/Nothing is illegal
    each:
      - code: |-
          'ac' ~~ / a [ b | '' ] c /
        is: ac
      - { code: "'ac' ~~ / a [ b || <?> ] c /", is: ac }
      - { code: "'ac' ~~ / a <!> || c /", is: c }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a conjunction keeps the captures of every branch
    section: S05/New metacharacters
    source: roast/S05-capture/caps.t
    eval: "'f' ~~ / <alpha> && <xdigit> /; $/.hash.keys.sort"
    is: alpha xdigit
  - name: a conjunction binds tighter than the alternation of its kind
    section: S05/New metacharacters
    source: S05/New metacharacters
    each:
      - code: "'b' ~~ / a & x | b /"
      - code: "'b' ~~ / a && x || b /"
    eval: '{{code}}'
    is: b
  - name: a tilde encloses just one atom
    section: S05/New metacharacters
    source: roast/S05-metachars/tilde.t
    each:
      - code: |-
          '[k]!' ~~ / '[' ~ ']' \w '!' /
        is: '[k]!'
      - { code: "'[kk]' ~~ / '[' ~ ']' [ k k ] /", is: '[kk]' }
      - code: |-
          '[1,2]' ~~ / '[' ~ ']' [ \d+ % ',' ] /
        is: '[1,2]'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a tilde fails quietly in a plain regex when the closer is missing
    section: S05/New metacharacters
    source: roast/S05-metachars/tilde.t
    eval: so('[k' ~~ / '[' ~ ']' k /), so('[k]' ~~ / '[' ~ ']' k /)
    is: False True
  - name: captures around a tilde are numbered as they are written
    section: S05/New metacharacters
    source: roast/S05-metachars/tilde.t
    eval: "'<k>' ~~ / (.) ~ (.) (.) /; $0, $1, $2"
    is: < > k
  - name: a missing closer calls the grammar's FAILGOAL with the goal
    section: S05/New metacharacters
    source: Language/regexes#Tilde for nesting structures
    setup: |
      my $goal;
      grammar G { token TOP { '(' ~ ')' \d }; method FAILGOAL($g, |) { $goal = $g; die 'open' } }
    eval: try G.parse('(1'); $goal.contains(')'), $!.message
    is: True open
  - name: a regex can call itself with two tildes
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Recursive Regexes
    each:
      - code: |-
          'x(a(b)c)y)' ~~ / '(' [ \w | <~~> ]* ')' /
        is: (a(b)c)
      - { code: "my $re = / '[' <~~>* ']' /; '[[][]]' ~~ / ^ $re $ /", is: '[[][]]' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a named regex can call itself
    section: S05/Extensible metasyntax (<...>)
    source: roast/S05-mass/recursive.t
    eval: my regex n { '(' <n=&n>? ')' }; '((()))' ~~ &n; $<n><n>
    is: ()
