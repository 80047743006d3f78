title: Code and variables inside patterns
section: S05/Bracket rationalization
source: roast/S05-metachars/closure.t
cases:
  - name: a block in a pattern writes to the variables of the scope that made it
    each:
      - code: sub mk { my $n = 0; / a { $n++ } /, { $n } }; my ($r, $get) = mk; 'a' ~~ $r for ^2; $get()
      - code: my $n = 0; my token t { a { $n++ } }; sub f { 'aa' ~~ / <t>+ / }; f; $n
      - code: my %h; sub f($s) { $s.match(/ (\w) { %h{$0}++ } /, :g).elems }; f('aba'); %h<a>
      - code: my int $n = 0; 'aa' ~~ / [ a { $n++ } ]+ /; $n
    eval: '{{code}}'
    is: 2
  - name: a block in a method's pattern reaches the attributes of a captured self
    eval: class C { has $.n is rw; method m { my $me = self; 'ab' ~~ / a (.) { $me.n = ~$0 } /; $!n } }; C.new.m
    is: b
  - name: a block in a pattern can call a lexical sub of its scope after that has ended
    eval: sub mk { my sub big($n) { $n > 5 }; / (\d) <?{ big(+$0) }> / }; '37' ~~ mk
    is: 7
  - name: a variable declared inside a block of a pattern stays there
    eval: my $v = 'out'; my $in; 'a' ~~ / a { my $v = 'in'; $in = $v } /; $in, $v
    is: in out
  - name: a block runs at each place where the search starts
    eval: my @p; 'aab' ~~ / a { @p.push($/.from) } b /; @p
    is: 0 1
  - name: a block is not run again after the match has succeeded
    each:
      - code: my $n = 0; my $m = 'ab' ~~ / (a { $n++ }) b /; $m.gist; $m[0].made; $n
      - code: my $n = 0; 'ab'.subst(/ a { $n++ } /, 'x'); $n
      - code: my $n = 0; grammar G { token TOP { <a> | x }; token a { a { $n++ } } }; G.parse('a'); $n
    eval: '{{code}}'
    is: 1
  - name: an assertion sees what an earlier block did
    eval: my $n = 0; 'aaaa' ~~ / [ a <?{ $n < 2 }> { $n++ } ]+ /
    is: aa
  - name: a count in braces sees what an earlier block did
    eval: my $n; '2aaa' ~~ / (\d) { $n = +$0 } a ** {$n} /
    is: 2aa
  - name: an interpolated variable sees what an earlier block did
    eval: my $v = 'x'; 'ab' ~~ / a { $v = 'b' } $v /
    is: ab
  - name: a block sees the named captures so far, nested ones too
    eval: my $s; 'a1b' ~~ / $<p>=( a <digit> ) { $s = $<p><digit> ~ $<alpha>.defined } <alpha> /; $s
    is: 1False
  - name: a block in a separator runs between the items
    eval: my $n = 0; '1,2,3' ~~ / \d+ % [ ',' { $n++ } ] /; $n
    is: 2
  - name: a block in a lookahead runs
    eval: my $n = 0; 'ab' ~~ / a <?before b { $n++ }> /; $n
    is: 1
  - name: a block in a pattern prints at once, in the order of the match
    eval: "'ab' ~~ / a { print 1 } [ x { print 2 } || b { print 3 } ] /; print 4"
    stdout: 134
  - name: a block sees the text before the match and the whole string
    eval: my $s; 'xab' ~~ / a { $s = $/.prematch ~ '|' ~ $/.orig } /; $s
    is: x|xab
  - name: make inside parentheses is kept on that capture
    section: S05/Match objects
    source: roast/S05-match/make.t
    eval: "'ab' ~~ / ( a { make 1 } ) b { make 2 } /; $0.made, $/.made"
    is: 1 2
  - name: each match of a global search has its own made value
    section: S05/Match objects
    source: roast/S05-match/make.t
    each:
      - code: |-
          '1 2'.match(/ \d { make $/ * 10 } /, :g).map(*.made)
      - code: |-
          '1 2'.subst(/ \d { make $/ * 10 } /, *.made, :g)
    eval: '{{code}}'
    is: 10 20
  - name: a declaration in a token hides an outer variable and leaves it alone
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my $v = 'a'; ('ab' ~~ token { :my $v = 'b'; $v }), $v
    is: b a
  - name: a variable declared in a pattern can be an array that it interpolates
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: "'xcd' ~~ / :my @w = <ab cd>; @w /"
    is: cd
  - name: a declaration in a pattern may use the parameters and earlier declarations
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my token t($c) { :my $d = $c x 2; :my $e = $d.uc; $e }; 'aaAA' ~~ / <t('a')> /
    is: AA
  - name: a variable declared in a pattern is seen inside its groups and lookaheads
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: "'abc abb' ~~ / :my $v = 'b'; a ( $v <?before $v> ) /; $0, $0.from"
    is: b 5
  - name: a variable declared in a pattern can be passed to a subrule
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my token t($c) { $c+ }; 'abb' ~~ / :my $v = 'b'; <t($v)> /
    is: bb
  - name: let in a pattern is kept when the match succeeds
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my $v = 1; my regex t { :let $v = 2; a }; sub f { 'a' ~~ / <t> / }; f; $v
    is: 2
  - name: let in a pattern is undone when the match fails
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my $v = 1; my $in; my regex t { :let $v = 2; { $in = $v } a }; 'b' ~~ / <t> /; $in, $v
    is: 2 1
  - name: a state variable of a token lasts from one match to the next
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my token t { :state $n = 5; . { make $n++ } }; 'a'.match(&t).made, 'a'.match(&t).made
    is: 5 6
  - name: a pattern can declare a token of its own
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: |-
      'a12' ~~ rx { :my token d { \d }; <d>+ }; $<d>.elems
    is: 2
  - name: an interpolated variable can be captured and aliased
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    each:
      - code: my $v = 'a+'; 'a+a+' ~~ / ($v) $<k>=$v /; $0, $<k>
        is: a+ a+
      - code: my @v = <a bc>; 'bc' ~~ / $<k>=@v /; $<k>
        is: bc
    eval: '{{code}}'
    is: '{{is}}'
  - name: text from a variable is not interpolated a second time
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    each:
      - code: my $w = 'b'; my $v = '$w'; 'b $w' ~~ / $v /
        is: $w
      - code: my @v = 'a|b', '<ws>'; 'a <ws>' ~~ / @v /
        is: '<ws>'
    eval: '{{code}}'
    is: '{{is}}'
  - name: a variable may hold a newline or a comment sign
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: my $v = "#\n"; "a#\nb" ~~ / a $v b /; $/.chars
    is: 4
  - name: a variable is not confused with one whose name is a prefix of it
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    each:
      - code: my $a = 'x'; my $ab = 'y'; 'xb y' ~~ / $ab /
        is: y
      - code: my $a = 'x'; my @a = 'y'; 'yx' ~~ / @a $a /
        is: yx
    eval: '{{code}}'
    is: '{{is}}'
  - name: a variable with a package name can be interpolated
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: module M { our $v = 'b' }; 'ab' ~~ / $M::v /
    is: b
  - name: the topic can be interpolated in a pattern given to a method
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: "<b c>.map({ 'abc'.match(/ $_ /).from })"
    is: 1 2
  - name: an interpolated regex may interpolate others
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: my $d = / \d /; my $p = / $d $d /; '1 23-45' ~~ / $p '-' $p /
    is: 23-45
  - name: a backreference in an interpolated regex refers to its own capture
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: my $r = / (.) $0 /; 'abb' ~~ / (a) $r /
    is: abb
  - name: text in angles may carry its own adverbs, which end with it
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    eval: my $p = ':i a'; 'AB Ab' ~~ / <$p> b /
    is: Ab
