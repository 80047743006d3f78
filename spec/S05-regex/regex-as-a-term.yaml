title: Where a regex literal may be written
section: S05/Regexes constitute a first-class language, rather than just being strings
source: Language/regexes#Anonymous regex definition syntax
cases:
  - name: a slash opens a regex wherever a term is expected
    each:
      - code: sub f($r) { 'a1' ~~ $r }; f /\d/
      - code: |-
          'a1'.match: /\d/
      - code: |-
          'a1' ~~ (0 ?? /a/ !! /\d/)
      - code: sub f($r = /\d/) { 'a1' ~~ $r }; f
      - code: sub f { return /\d/ }; 'a1' ~~ f
      - code: |-
          'a1' ~~ (:k(/\d/)).value
    eval: '{{code}}'
    is: 1
  - name: a slash after a capture variable or a match divides
    eval: "'8' ~~ /(8)/; $0 /2, $/ /4"
    is: 4 2
  - name: a regex may stand in a block inside a string
    eval: |-
      "<{ 'a"1' ~~ / '"' \d / }>"
    is: '<"1>'
  - name: a match can be the object of a subscript or a method at once
    eval: $_ = 'a1'; m/(\d)/[0], m/<alpha>/<alpha>, m/\d/.from
    is: 1 a 1
  - name: a regex literal may be an attribute's default
    eval: class C { has Regex $.r = /\d+/; method m($s) { $s ~~ $!r } }; C.new.m('a12'), C.new(r => /a/).m('a12')
    is: 12 a
  - name: a regex as the key of a pair stays a regex
    eval: my @rules = /\d/ => 'd', /a/ => 'l'; @rules.first({ 'a'.match(.key) }).value
    is: l
  - name: adverbs may be set apart from the operator and the pattern by spaces
    section: S05/Modifiers
    source: Language/regexes#Adverbs
    each:
      - code: ('aA' ~~ m :g :i / a /).elems
        is: 2
      - code: $_ = 'aA'; s :g :i /a/x/; $_
        is: xx
    eval: '{{code}}'
    is: '{{is}}'
  - name: a substitution in brackets may hold the same brackets
    section: S05/Substitution
    source: roast/S05-substitution/subst.t
    each:
      - code: $_ = 'ab'; s[ <[a]> [b] ] = 'x'; $_
        is: x
      - code: $_ = 'ab'; s{ a <?{ 1 }> } = 'x'; $_
        is: xb
    eval: '{{code}}'
    is: '{{is}}'
  - name: a regex in a boolean operator matches the topic
    source: Type/Regex#method Bool
    each:
      - code: $_ = 'a1'; (/\d/ ?? 'y' !! 'n'), (/z/ ?? 'y' !! 'n'), !/z/
        is: y n True
      - code: '<a1 b2 a>.grep({ /a/ && /\d/ })'
        is: a1
    eval: '{{code}}'
    is: '{{is}}'
  - name: an anonymous token with a signature is called through a code variable
    source: Language/regexes#Regexes with signatures
    eval: my &t = token ($n) { \d ** {$n} }; '1234' ~~ / <&t(2)> /
    is: 12
  - name: a regex is exported from a module like a sub
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Subrules
    eval: module M { my token num is export { \d+ } }; import M; 'a12' ~~ / <num> /; $<num>
    is: 12
  - name: a named regex in a class is seen by its methods
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Subrules
    eval: class C { my token d { \d+ }; method m($s) { $s ~~ / <d> /; +$<d> } }; C.m('a12')
    is: 12
  - name: a named regex calls the regex that was in scope where it was written
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Subrules
    eval: my token t { a }; my token u { <t> }; do { my token t { b }; ~('ba' ~~ / <u> /) }
    is: a
  - name: a named regex declared in a sub sees the parameters of each call
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Subrules
    eval: sub f($c) { my token t { $c+ }; ~('aabb' ~~ / <t> /) }; f('a'), f('b')
    is: aa bb
  - name: a regex made by EVAL sees the variables around it
    source: Language/regexes#Regex interpolation
    eval: my $v = 'b'; my $r = EVAL 'rx/ a $v /'; 'xab' ~~ $r
    is: ab
  - name: a smartmatch reads a string through any container or native variable
    source: Language/regexes#Match syntax
    each:
      - code: my str $s = 'a1'; $s ~~ /\d/
      - code: my $p := Proxy.new(FETCH => { 'a1' }, STORE => -> $, $ { }); $p ~~ /\d/
    eval: '{{code}}'
    is: 1
  - name: an allomorph or an enum value is matched by its text
    section: S05/Matching against non-strings
    source: Type/Regex#method ACCEPTS
    each:
      - code: '<0x1F> ~~ / x \w+ /'
        is: x1F
      - code: enum E <red blue>; blue ~~ / l. /
        is: lu
    eval: '{{code}}'
    is: '{{is}}'
