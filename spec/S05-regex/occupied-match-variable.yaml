title: String routines where the match variable is already taken
section: S05/When $/ is valid
cases:
  - name: a string routine that gives no match works where the match variable is a parameter
    basis: observed
    source: Language/traps#Using regexes within grammar's actions
    eval: 'sub f($/) { $/.trans("a" => "x"), $/.trans(["a"] => ["yy"]), $/.comb(/b/), $/.split(/a/).join, $/.contains(/b/), ~$/ }; f("ab" ~~ /.+/)'
    is: xb yyb b b True ab
  - name: a match is made once although the match variable holds a junction
    source: Type/Str#method match and Type/Str#method subst
    each:
      - { id: match, code: '"ab".match(/b/)', want: b }
      - { id: subst, code: '"ab".subst(/b/, "x")', want: ax }
    eval: '$/ = 1 | 2; ~{{code}}, ~$/'
    raku: ("{{want}}", "b")
