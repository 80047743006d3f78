title: Variables and code in patterns
section: S05/Variable (non-)interpolation
source: Language/regexes#Regex interpolation
cases:
  - name: a variable is one atom to a quantifier
    each:
      - { code: my $v = 'ab'; 'ababb' ~~ / $v+ /, is: abab }
      - { code: my $v = 'ab'; 'ababab' ~~ / $v ** 2 /, is: abab }
      - { code: my @v = <a bc>; 'bcabx' ~~ / @v+ /, is: bca }
    eval: '{{code}}'
    is: '{{is}}'
  - name: whatever a variable holds other than a regex matches as its text
    each:
      - { code: my $v = 1.5; '125 1.5' ~~ / $v /, is: 1.5 }
      - { code: my $v = 'a b'; 'ab a b' ~~ / $v /, is: a b }
      - { code: my $v = "'\\"; "x'\\" ~~ / $v /, is: '''\' }
      - code: |-
          my $v = ''; 'ab' ~~ / a $v b /
        is: ab
      - { code: my $v = 'a+' ~~ /.+/; 'aa a+' ~~ / $v /, is: a+ }
    eval: '{{code}}'
    is: '{{is}}'
  - name: modifiers apply to interpolated text
    source: roast/S05-modifier/ignorecase.t
    each:
      - { code: my $v = 'ab'; 'xAB' ~~ / :i $v /, is: AB }
      - { code: my @v = <ab cd>; 'xCD' ~~ / :i @v /, is: CD }
      - { code: my $v = 'a.'; 'xAB' ~~ / :i <$v> /, is: AB }
      - { code: my $v = 'e'; 'xé' ~~ / :m $v /, is: é }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an interpolated regex keeps its modifiers and its alternatives to itself
    source: roast/S05-interpolation/regex-in-variable.t
    each:
      - { code: my $r = rx:i/ a /; 'AB Ab' ~~ / $r b /, is: Ab }
      - { code: my $r = / a | b /; 'a xb' ~~ / x $r /, is: xb }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an expression in $( ) matches as text
    each:
      - { code: "'a.b axb'.comb(/ $('a' ~ '.') b /)", is: a.b }
      - { code: my %h = k => '+'; 'a+' ~~ / a $(%h<k>) /, is: a+ }
      - { code: "my @a = <x y>; 'xy' ~~ / $(@a[1]) /", is: y }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an array may hold strings and regexes together
    eval: my @a = 'a.', /\d+/; 'ab a. 12'.comb(/ @a /)
    is: a. 12
  - name: an expression in @( ) matches as a list of alternatives
    each:
      - { code: "'xcd' ~~ / @(<ab cd>) /", is: cd }
      - { code: "my %h = ab => 1, abc => 2; 'abcd' ~~ / @(%h.keys) /", is: abc }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an empty array never matches
    source: S05/Variable (non-)interpolation
    eval: my @a; so('a' ~~ / a @a /), so('a' ~~ / a @a? /)
    is: False True
  - name: a pattern backtracks into the shorter elements of an array
    source: S05/Variable (non-)interpolation
    eval: my @a = <a ab>; 'abc' ~~ / @a bc /
    is: abc
  - name: after a double bar an array is tried in order
    source: roast/S05-metasyntax/sequential-alternation.t
    eval: my @a = <a ab>; 'ab' ~~ / || @a /
    is: a
  - name: a regex reads its variables each time that it is matched
    each:
      - { code: my $v = 'a'; my $r = / $v /; $v = 'b'; 'ab' ~~ $r, is: b }
      - { code: my @v = 'x'; my $r = / @v /; @v.push('b'); 'ab' ~~ $r, is: b }
      - { code: "<a b>.map(-> $v { 'ab'.match(/ $v /).from })", is: 0 1 }
      - { code: "<a. b.>.map(-> $v { ~'a1b2'.match(/ <$v> /) })", is: a1 b2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a regex is a closure over the scope in which it was written
    source: S05/Regexes constitute a first-class language, rather than just being strings
    each:
      - { code: "sub mk($v) { / $v / }; my ($a, $b) = mk('a'), mk('b'); 'ab'.match($b), 'ab'.match($a)", is: b a }
      - { code: "my $r = do { my $v = 'a'; / $v / }; my $v = 'b'; 'ba' ~~ $r", is: a }
      - code: sub mk($n) { / \d <?{ $/ > $n }> / }; my $n = 0; '159' ~~ mk(5)
        is: 9
      - { code: "my @r = <a b>.map({ rx/ $^v / }); 'ab' ~~ @r[1]", is: b }
      - { code: "sub mk($v) { / $v / }; my $r = mk('a'); my $v = 'b'; 'bab' ~~ / $r $v /", is: ab }
      - code: sub mk($n) { / \d ** { $n } / }; my $r = mk(2); my $n = 3; '12333' ~~ $r
        is: 12
      - code: sub mk($n) { / <{ $n }> . / }; my $r = mk(2); my $n = 3; '12333' ~~ $r
        is: 23
      - code: sub mk(@w, &r) { / @w <&r> / }; my $r = mk(<a b>, / \d /); my @w = 'c'; 'c1 b2' ~~ $r
        is: b2
    eval: '{{code}}'
    is: '{{is}}'
  - name: any kind of variable can be interpolated
    each:
      - code: my $*v = 'b'; 'ab' ~~ / $*v /
      - code: my $my-v = 'b'; 'ab' ~~ / $my-v /
      - code: my str $v = 'b'; 'ab' ~~ / $v /
    eval: '{{code}}'
    is: b
  - name: text in angles or from a block in angles is read as a pattern
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Interpolation as a regex
    each:
      - code: my @p = '\d+', 'a.'; 'ab 12'.comb(/ <@p> /)
        is: ab 12
      - code: |-
          'ab12' ~~ / <{ '\d' ~ '+' }> /
        is: 12
      - code: |-
          'ab12' ~~ / <{ rx/ b \d / }> /
        is: b1
      - { code: my $p = 'a | b'; 'a xb' ~~ / x <$p> /, is: xb }
      - code: |-
          '2aaa' ~~ / (\d) <{ "a ** $0" }> /
        is: 2aa
    eval: '{{code}}'
    is: '{{is}}'
  - name: a code assertion goes by the truth of its value
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Regex Boolean condition check
    each:
      - { code: "'ab' ~~ / a <?{ 0 }> || b /", is: b }
      - code: |-
          'ab' ~~ / a <!{ '' }> || b /
        is: a
      - { code: "'ab' ~~ / a <!{ 1 }> || b /", is: b }
      - { code: "'ab' ~~ / a <?{ 1 == 2 | 1 }> || b /", is: a }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a failing assertion makes the pattern backtrack
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Regex Boolean condition check
    each:
      - code: |-
          '987' ~~ / (\d+) <?{ $0 < 100 }> /
        is: 98
      - code: |-
          'abcd' ~~ / \w+ <?{ $/.chars == 2 }> /
        is: ab
      - code: |-
          '12 33' ~~ / $<a>=\d $<b>=\d <?{ $<a> == $<b> }> /
        is: 33
    eval: '{{code}}'
    is: '{{is}}'
  - name: an assertion runs once each time that the match reaches it
    section: S05/Extensible metasyntax (<...>)
    source: Language/regexes#Regex Boolean condition check
    each:
      - code: my $n = 0; 'aaab' ~~ / \w <?{ ++$n; $/ eq 'b' }> /; $n
        is: 4
      - { code: "my $n = 0; 'ab' ~~ / ^ a <?{ ++$n }> x /; $n", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the value of a plain block does not affect the match
    section: S05/Bracket rationalization
    source: roast/S05-metachars/closure.t
    each:
      - { value: False }
      - { value: '''x''' }
    eval: my $ran = 0; ('ab' ~~ / a { $ran++; {{value}} } b /), $ran
    is: ab 1
  - name: a block runs again on each path that reaches it, even if the match fails
    section: S05/Bracket rationalization
    source: S05/Bracket rationalization
    each:
      - code: my @s; 'abc' ~~ / ^ \w+ { @s.push(~$/) } x /; @s
        is: abc ab a
      - code: my @s; 'abc' ~~ / ^ \w+? { @s.push(~$/) } x /; @s
        is: a ab abc
      - code: my @s; 'a1b2' ~~ / [ \D (\d) { @s.push($0.elems) } ]+ /; @s
        is: 1 2
    eval: '{{code}}'
    is: '{{is}}'
  - name: a block in a pattern is ordinary code, whatever punctuation it holds
    section: S05/Bracket rationalization
    source: S05/Bracket rationalization
    each:
      - { code: "my $s; 'a' ~~ / a { $s = 6 / 3 } /; $s", is: 2 }
      - code: my $s; 'a' ~~ / a { $s = '}' ~ "/" } /; $s
        is: '}/'
      - { code: "my $s; 'a' ~~ / a { if 1 { $s = { k => 3 }<k> } } /; $s", is: 3 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an exception in a block leaves the match
    section: S05/Bracket rationalization
    source: S05/Bracket rationalization
    eval: try 'a' ~~ / a { die 'inner' } || a /; $!.message
    is: inner
  - name: a match made inside a block does not disturb the outer one
    section: S05/Bracket rationalization
    source: S05/When $/ is valid
    eval: my $z; sub inner { $z = ~('zz' ~~ / (z) /) }; 'ab' ~~ / (a) { inner } (b) /; $0, $1, $z
    is: a b z
  - name: a block inside parentheses sees the match of that group
    section: S05/Bracket rationalization
    source: S05/When $/ is valid
    eval: my $s; 'abc' ~~ / a ( b c { $s = ~$/ } ) /; $s
    is: bc
  - name: the cursor variable holds the match in progress
    section: S05/Bracket rationalization
    source: Type/Match
    eval: my $s; 'abc' ~~ / b { $s = $¢.pos } /; $s
    is: 2
  - name: a variable declared in a pattern is seen by its atoms and its blocks
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    each:
      - { code: "'abab' ~~ / :my $v = 'ab'; $v $v /", is: abab }
      - { code: "('aaa' ~~ / :my $n = 0; [ a { $n++ } ]+ { make $n } /).made", is: 3 }
      - { code: "'xyx' ~~ / (.) {} :my $c = ~$0; y ($c) /; $1", is: x }
      - { code: "'abb' ~~ token { :constant $c = 'b'; a $c+ }", is: abb }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a variable declared with my in a pattern is new for each call
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my token t { :my @s; [ . { @s.push(~$/) } ]+ { make +@s } }; 'abc'.match(&t).made, 'a'.match(&t).made
    is: 3 1
  - name: temp in a pattern restores the variable afterwards
    section: S05/Modifiers
    source: roast/S05-modifier/my.t
    eval: my $v = 'a'; my regex t { :temp $v = 'b'; $v }; 'ab'.match(&t), $v
    is: b a
