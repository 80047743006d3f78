title: Matches among other features
section: S05/When $/ is valid
source: Language/regexes
cases:
  - name: a conditional can test a match or a capture and bind it
    section: S05/Match objects
    source: Language/control#with orwith without
    each:
      - { code: "my $m = 'a1' ~~ / <alpha> <digit> /; my $s; with $m<digit> { $s = ~$_ }; $s, $m<alpha>, $m", is: 1 a a1 }
      - code: my $s; if 'a1' ~~ / (\d) / -> $m { $s = $m[0] }; $s
        is: 1
      - { code: "'a' ~~ / <alpha> <digit>? /; do with $<digit> { 'some' } else { 'none' }", is: none }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match is not a Str to a type constraint
    section: S05/Match objects
    source: Type/Match
    eval: "'a' ~~ / (a) /; my Str $s = $0"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a hyper call reaches each match of a repeated capture
    section: S05/Quantified subpattern captures
    source: S05/Quantified subpattern captures
    each:
      - code: |-
          '1,22' ~~ / (\d+)+ % ',' /; $0».chars
        is: 1 2
      - { code: "'12' ~~ / <digit>+ /; [+] $<digit>».Int", is: 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: for goes over the matches of a global search or a repeated subrule
    section: S05/Capturing from repeated matches
    source: S05/Capturing from repeated matches
    each:
      - code: my @s; for 'a1b2' ~~ m:g/ (\D) (\d) / { @s.push("$_[1]$_[0]") }; @s
        is: 1a 2b
      - code: my @s; '12' ~~ / <digit>+ /; for $<digit>.list { @s.push("<$_>") }; @s
        is: <1> <2>
    eval: '{{code}}'
    is: '{{is}}'
  - name: a match in the body of a loop does not disturb the matches looped over
    source: S05/Capturing from repeated matches
    eval: my @s; for 'a1 b2'.match(/ \w+ /, :g) -> $m { $m ~~ / \d /; @s.push("$m:$/") }; @s
    is: a1:1 b2:2
  - name: a block in map sees the match that it made itself
    source: roast/S05-match/blocks.t
    each:
      - { code: '<a1 b2>.map({ / (\d) / ?? +$0 !! 0 })', is: 1 2 }
      - { code: '<a1 b c3>.map({ ~$0 if / (\d) / })', is: 1 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a regex can be kept in any container and passed around unmatched
    section: S05/Regexes constitute a first-class language, rather than just being strings
    source: Type/Regex
    forms: held.item
    with: { value: 'rx/ b (\d) /' }
    eval: ('a1b2' ~~ {{it}})[0]
    is: 2
  - name: a hash cannot be interpolated in a regex
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: my %h = a => 1; 'a' ~~ / %h /
    refused:
      unlike: my @k = <a>; 'a' ~~ / @k /
      is: a
      phase: compile
  - name: code in an interpolated string is refused without the pragma
    section: S05/Extensible metasyntax (<...>)
    source: roast/S05-interpolation/regex-in-variable.t
    eval: my $p = 'a { 1 }'; 'a' ~~ / <$p> /
    throws: { type: X::SecurityPolicy, phase: run }
  - name: a block in a regex runs for each match that comb or split finds
    section: S05/Bracket rationalization
    source: S05/Bracket rationalization
    each:
      - code: my @s; eager 'a1b2'.comb(/ \d { @s.push(~$/) } /); @s
      - code: my @s; eager 'a1b2'.split(/ \d { @s.push(~$/) } /); @s
    eval: '{{code}}'
    is: 1 2
  - name: a long repetition does not run out of stack
    section: S05/Bracket rationalization
    source: Language/regexes#Quantifiers
    each:
      - { code: "('ab' x 10000 ~~ / ^ [ a | b ]+ $ /).chars", is: 20000 }
      - { code: "('a' x 20000 ~ 'b' ~~ / ^ .*? b /).chars", is: 20001 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a substitution writes through a parameter or an attribute
    section: S05/Substitution
    source: S05/Substitution
    each:
      - code: sub f($s is rw) { $s ~~ s/a/u/ }; my $v = 'cat'; f($v); $v
      - code: class C { has $.s = 'cat'; method m { $!s ~~ s/a/u/; self } }; C.new.m.s
    eval: '{{code}}'
    is: cut
  - name: a substitution inside a replacement has its own match
    section: S05/Substitution
    source: Type/Str#Callable
    eval: sub inner($s) { $s.subst(/ (a) /, { $0.uc }, :g) }; 'ab ca'.subst(/ (\w) (\w) /, { inner(~$0) ~ $1 }, :g)
    is: Ab ca
  - name: a substitution takes other delimiters
    section: S05/Substitution
    source: roast/S05-substitution/subst.t
    each:
      - { code: 's!a!/!', is: '/-a' }
      - { code: 's:g |a|b|', is: 'b-b' }
      - { code: 's:g:i {A} = ''c''', is: 'c-c' }
    eval: $_ = 'a-a'; {{code}}; $_
    is: '{{is}}'
  - name: subst with a count that is no number or range is refused
    section: S05/Substitution
    source: roast/S05-substitution/subst.t
    eval: "'aa'.subst(/a/, 'b', :x(class { }.new)).chars"
    throws: { type: X::Str::Match::x, phase: run }
  - name: an action can build objects, pairs and lists for its caller
    section: S05/Action objects
    source: Language/grammars#Action objects
    setup: |
      grammar G { token TOP { <p>* % ',' }; token p { (\w) '=' (\d) } }
      class A { method p($/) { make ~$0 => +$1 }; method TOP($/) { make $<p>».made.Hash } }
    each:
      - { code: "G.parse('a=1,b=2', :actions(A)).made.sort.map(*.raku)", is: ':a(1) :b(2)' }
      - { code: "G.parse('a=1', :actions(A)).made.sort.map(*.raku)", is: ':a(1)' }
      - code: G.parse('', :actions(A)).made.elems
        is: 0
    eval: '{{code}}'
    is: '{{is}}'
  - name: an earlier parse is not changed by a later one
    section: S05/Grammars
    source: Type/Grammar#method parse
    eval: grammar G { token TOP { <digit>+ { make +$/ } } }; my $a = G.parse('12'); G.parse('345'); $a<digit>.elems, $a.made
    is: 2 12
  - name: actions are used only by the parse that was given them
    section: S05/Action objects
    source: Type/Grammar#method parse
    features: [Grammar.parse]
    eval: grammar G { token TOP { a } }; class A { method TOP($/) { make 1 } }; G.parse('a', :actions(A)).made, G.parse('a').made.defined
    is: 1 False
  - name: a grammar with a nested name parses
    section: S05/Grammars
    source: roast/S05-grammar/namespace.t
    eval: grammar A::B::G { token TOP { <d> }; token d { \d } }; A::B::G.parse('1')<d>
    is: 1
  - name: a token is a method of its grammar
    section: S05/Grammars
    source: S05/Grammars
    eval: grammar G { token word { \w+ } }; G.^lookup('word').^name, G.^can('word').elems, G.^can('other').elems
    is: Regex 1 0
  - name: a separated list in a rule allows whitespace around its separators
    section: S05/Modifiers
    source: Language/regexes#Modified quantifier
    setup: grammar G { rule TOP { '[' <n>* %% ',' ']' }; rule n { \d+ } }
    each:
      - { code: "G.parse('[ 1 , 2, ]')<n>.elems", is: 2 }
      - { code: "G.parse('[1,2,3]')<n>.elems", is: 3 }
      - { code: "G.parse('[ ]')<n>.elems", is: 0 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: whitespace inside the angles of sym is not part of the name
    section: S05/Grammars
    source: Language/syntax#Extended identifiers
    eval: grammar G { proto token TOP {*}; token TOP:sym< a > { <sym> } }; class A { method TOP:sym<a>($/) { make 1 } }; G.parse('a', :actions(A)).made
    is: 1
  - name: a space in a Perl pattern is literal
    section: S05/Modifiers
    source: roast/S05-modifier/Perl_0.t
    eval: |-
      'ab a b' ~~ m:P5/a b/
    is: a b
