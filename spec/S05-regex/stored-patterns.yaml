title: A pattern that is made in one place and matched in another
section: S05/Regexes constitute a first-class language, rather than just being strings
source: Language/regexes#Regex adverbs
cases:
  - name: a regex adverb on rx stays with the value
    section: S05/Modifiers
    each:
      - { regex: rx:ignoremark/ e /, text: '"té"', want: é t- 1 }
      - { regex: rx:s/a b/, text: '"ab a b"', want: a b ab - 1 }
      - { regex: rx:r/ \w+ b | c /, text: '"ab c"', want: c ab - 1 }
      - { regex: rx:i:m/ E /, text: '"té"', want: é t- 1 }
    eval: my $r = {{regex}}; my $s = {{text}}; ~($s ~~ $r), $s.subst($r, "-"), $s.comb($r).elems
    is: '{{want}}'
  - name: a Perl pattern reads its variable each time that it is matched
    section: S05/Modifiers
    source: roast/S05-modifier/Perl_0.t
    eval: my @got; for <a b> -> $v { @got.push(~("a1b2" ~~ m:P5/$v\d/)) }; @got
    is: a1 b2
  - name: a regex that is tested for truth sets the match variable
    source: roast/S05-metasyntax/regex.t
    eval: $_ = "ab"; my @got; my $miss = !/a/; @got.push(~$/); /b/.Bool; @got.push(~$/); @got.push(/ab/ ?? ~$/ !! "no"); @got
    is: a b ab
  - name: ignoremark reaches each alternative of an alternation
    section: S05/Modifiers
    source: Language/regexes#Ignoremark
    eval: '"é ö ü".comb(/:m <[e]> | < o x > | [ (u) ] /).join'
    is: éöü
  - name: a state variable that a replacement steps lasts from call to call
    section: S05/Substitution
    source: Language/regexes#Substitution
    eval: sub f($s is copy) { state $n = 0; $s ~~ s:g/x/{ ++$n }/; $s }; f("xx"), f("x")
    is: 12 3
  - name: a grammar may itself be named Grammar
    section: S05/Grammars
    source: Language/grammars#Creating grammars
    eval: module M { grammar Grammar { token TOP { a } }; our sub go { ~Grammar.parse("a") } }; M::go()
    is: a
  - name: a grammar without tokens of its own is still a Match
    section: S05/Grammars
    source: Type/Grammar
    eval: grammar A { }; grammar B is A { }; B.^mro.map(*.^name).head(5)
    is: B A Grammar Match Capture
