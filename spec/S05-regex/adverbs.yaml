title: Adverbs, and where the result of a match goes
section: S05/Modifiers
source: Language/regexes#Adverbs
timeout: 30
cases:
  - name: an adverb in a pattern holds from where it is written
    each:
      - { code: "'AB aB' ~~ / a :i b /", is: aB }
      - { code: "'AB Ab' ~~ / :i a :!i b /", is: Ab }
      - { code: "'AB Ab' ~~ / (:ignorecase a) b /", is: Ab }
      - { code: "'xB' ~~ / :i a | b /", is: B }
      - { code: "'AB Ab' ~~ m:i/ a [:!i b] /", is: Ab }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an adverb can be given a value
    source: roast/S05-mass/rx.t
    each:
      - { code: "'Aa' ~~ / :i(0) a /", is: a }
      - { code: "'Aa' ~~ / :i(1) a /", is: A }
    eval: '{{code}}'
    is: '{{is}}'
  - name: ignorecase folds letters of any script
    source: roast/S05-modifier/ignorecase.t
    each:
      - { code: "'xЖÉ' ~~ m:i/ жé /", is: ЖÉ }
      - { code: "'ς' ~~ m:i/ Σ /", is: ς }
      - { code: "'STRASSE' ~~ m:i/ straße /", is: STRASSE }
      - { code: "'A B' ~~ m:i/ 'a b' /", is: A B }
    eval: '{{code}}'
    is: '{{is}}'
  - name: ignorecase does not reach into a subrule
    source: roast/S05-modifier/ignorecase.t
    eval: my token t { a }; 'AB aB' ~~ m:i/ <t> b /
    is: aB
  - name: ignoremark compares base characters on both sides
    source: roast/S05-modifier/ignoremark.t
    each:
      - { code: "'xaç' ~~ m:m/ äc /", is: aç }
      - { code: "'xé' ~~ m:ignoremark/ <[a..f]> /", is: é }
      - { code: "'xé' ~~ m:m/ (e) /; $0", is: é }
      - { code: "'éx' ~~ m:m/ <-[e]> /", is: x }
      - { code: "'Éé' ~~ m:m/ e /", is: é }
      - { code: "'Éé' ~~ m:m:i/ e /", is: É }
    eval: '{{code}}'
    is: '{{is}}'
  - name: under sigspace a space after an atom is ws, and a leading one is nothing
    source: Language/regexes#Sigspace
    each:
      - { code: "'  a  b  c' ~~ m:s/ a b /", is: 'a  b  ' }
      - { code: "'  a  b  c' ~~ m:s/ a b/", is: a  b }
      - { code: "'a b ' ~~ rule { a b }", is: 'a b ' }
      - { code: "'a+b' ~~ ms/ a '+' b /", is: a+b }
      - { code: so 'ab' ~~ m:s/ a b /, is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: atoms written together allow no whitespace under sigspace
    source: Language/regexes#Sigspace
    eval: "'a + b a+ b' ~~ m:s/a'+' b/; $/.from"
    is: 6
  - name: a space before a quantifier puts ws inside the repetition
    source: Language/regexes#Sigspace
    each:
      - code: |-
          '1 2 3' ~~ m:s/\d +/
        is: 1 2 3
      - code: |-
          '1 2 3' ~~ m:s/\d+ /
        is: '1 '
      - code: |-
          '1 2 3' ~~ m:s/[\d ]+/
        is: 1 2 3
    eval: '{{code}}'
    is: '{{is}}'
  - name: spaces around a separator decide where whitespace is allowed
    source: roast/S05-metasyntax/repeat.t
    each:
      - code: |-
          '1, 2 ,3' ~~ m:s/\d+%','/
        is: 1
      - code: |-
          '1, 2 ,3' ~~ m:s/\d+% ',' /
        is: 1, 2
      - code: |-
          '1, 2 ,3' ~~ m:s/\d +% ',' /
        is: 1, 2 ,3
    eval: '{{code}}'
    is: '{{is}}'
  - name: a space inside a capture is captured under sigspace
    source: Language/regexes#Sigspace
    each:
      - { code: "'a  b' ~~ m:s/(a )(b)/; $0.chars", is: 3 }
      - { code: "'a  b' ~~ m:s/(a) (b)/; $0.chars", is: 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the ws of sigspace captures nothing
    source: Language/regexes#Sigspace
    eval: "'a b' ~~ m:s/ a b /; $/.Str, $/.hash.elems"
    is: a b 0
  - name: sigspace can be turned off for a part of a rule
    source: Language/regexes#Sigspace
    eval: "'ab c' ~~ rule {[:!s a b ] c}"
    is: ab c
  - name: a space before a bar is significant in a rule
    source: Language/regexes#Sigspace
    eval: "'a  x' ~~ rule {[a | b]x}"
    is: a  x
  - name: a rule allows whitespace on both sides of what a tilde encloses
    source: Language/regexes#Tilde for nesting structures
    eval: |
      '( 1 )' ~~ rule { '(' ~ ')' \d }
    is: ( 1 )
  - name: a global match gives a list, which is empty when nothing matches
    section: S05/Capturing from repeated matches
    source: Language/regexes#Matching adverbs
    each:
      - { code: ('a1b2' ~~ m:g/ \d /).map(~*).List, raku: '("1", "2")' }
      - { code: ('ab' ~~ m:g/ \d /).List, raku: () }
      - { code: "my @m = 'a1b2' ~~ m:g/ \\d /; @m.elems", raku: '2' }
    eval: '{{code}}'
    raku: '{{raku}}'
  - name: a global match moves on by one after an empty match
    section: S05/Capturing from repeated matches
    source: Language/regexes#Matching adverbs
    each:
      - { code: ('ab' ~~ m:g/ x* /).map(*.from), is: 0 1 2 }
      - { code: "('abb' ~~ m:g/ b* /).map({ .from ~ ':' ~ .Str }).head(2)", is: '0: 1:bb' }
    eval: '{{code}}'
    is: '{{is}}'
  - name: each of several matches is whole, with the full string and nested captures
    section: S05/Capturing from repeated matches
    source: Language/regexes#Matching adverbs
    each:
      - code: ('a1 b2' ~~ m:g/ \d /)[1].orig
        is: a1 b2
      - code: ('a12 b3' ~~ m:g/ \w (\d)+ /).map(*[0].join('|'))
        is: 1|2 3
      - code: ('a1 b2' ~~ m:g/ (\w <digit>) /)[1][0]<digit>
        is: 2
    eval: '{{code}}'
    is: '{{is}}'
  - name: overlap gives one match for each starting place
    section: S05/Modifiers
    source: Language/regexes#Matching adverbs
    each:
      - { code: ('abc' ~~ m:ov/ \w+ /).join('|'), is: abc|bc|c }
      - { code: ('aaa' ~~ m:overlap/ aa /).map(*.from), is: 0 1 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: exhaustive gives every way to match at every place
    section: S05/Modifiers
    source: Language/regexes#Matching adverbs
    each:
      - { code: ('abc' ~~ m:ex/ \w+ /).map(~*).sort, is: a ab abc b bc c }
      - { code: "('abc' ~~ m:exhaustive/ ^ (.+) (.+) $ /).map(~*[0]).sort", is: a ab }
      - { code: "'aaa'.match(/ aa+ /, :exhaustive).map({ .from ~ .Str }).sort", is: 0aa 0aaa 1aa }
    eval: '{{code}}'
    is: '{{is}}'
  - name: an ordinal adverb picks among the matches
    source: Language/regexes#Matching adverbs
    each:
      - code: |-
          'a1b2c3' ~~ m:2nd/ \d /
        is: 2
      - code: |-
          'a1b2c3' ~~ m:nth(3)/ \d /
        is: 3
      - code: |-
          'a1b2c3' ~~ m:nth(1, 3)/ \d /
        is: 1 3
      - { code: so 'a1b2c3' ~~ m:4th/ \d /, is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a counting adverb asks for that many matches
    source: Language/regexes#Matching adverbs
    each:
      - code: |-
          'a1b2c3' ~~ m:2x/ \d /
        is: 1 2
      - code: |-
          'a1b2c3' ~~ m:x(2..5)/ \d /
        is: 1 2 3
      - { code: so 'a1b2c3' ~~ m:x(4)/ \d /, is: False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: continue and pos without a value go on from the last match
    source: Language/regexes#Matching adverbs
    each:
      - { code: $_ = 'a1b2'; m/ \d /; m:c/ \d /; $/, is: 2 }
      - { code: $_ = 'a1b2'; m/ \d /; m:p/ . /; $/, is: b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: continue and pos take a computed position
    source: Language/regexes#Matching adverbs
    each:
      - { code: my $n = 2; 'a1b2' ~~ m:c($n)/ \d /, is: 2 }
      - { code: my $n = 2; 'a1b2' ~~ m:pos($n)/ .. /, is: b2 }
    eval: '{{code}}'
    is: '{{is}}'
  - name: overlapping matches cannot be substituted
    section: S05/Allowed modifiers
    source: roast/S05-substitution/subst.t
    eval: $_ = 'aa'; s:ov/a/b/
    throws: X::Syntax::Regex::Adverb
  - name: the body of a conditional or loop sees the match of its condition
    section: S05/When $/ is valid
    source: roast/S05-match/blocks.t
    each:
      - code: my $s; if 'a1' ~~ / (\d) / { $s = ~$0 }; $s
        is: 1
      - { code: 'my $s; for <a1 b2> { $s ~= $0 if / (\d) / }; $s', is: 12 }
      - code: my $s = 'a1b2'; my $o; while $s ~~ s/ (\d) // { $o ~= $0 }; $o
        is: 12
    eval: '{{code}}'
    is: '{{is}}'
  - name: a new match replaces all the captures of the one before
    section: S05/When $/ is valid
    source: Language/regexes#changes each time a regular expression is matched
    eval: "'ab' ~~ / (a) (b) /; 'z' ~~ / (z) /; ~$0, $1"
    raku: ("z", Nil)
  - name: a match that was kept is not changed by later ones or by its string
    section: S05/When $/ is valid
    source: Language/regexes#changes each time a regular expression is matched
    eval: my $s = 'ab'; my $m = $s ~~ / (a) /; $s = 'zz'; $s ~~ / (z) /; $m[0], $m.postmatch
    is: a b
  - name: a smartmatch gives the match or Nil, and its negation a Bool
    section: S05/Return values from matches
    source: Language/regexes#Match syntax
    eval: ('a' ~~ / a /).^name, ('a' ~~ / b /), ('a' !~~ / b /), ('a' !~~ / a /)
    raku: ("Match", Nil, Bool::True, Bool::False)
  - name: m matches at once, while slashes and rx make a regex
    section: S05/Regexes constitute a first-class language, rather than just being strings
    source: Language/regexes#Match syntax
    eval: $_ = 'a'; my ($m, $r, $x) = m/a/, /a/, rx/a/; $m.^name, $r.^name, $x.^name
    is: Match Regex Regex
  - name: a regex in sink context matches the topic
    section: S05/Regexes constitute a first-class language, rather than just being strings
    source: Language/regexes#Match syntax
    eval: $_ = 'k7'; / \d /; ~$/
    is: 7
  - name: a regex serves wherever a matcher is taken
    section: S05/Regexes constitute a first-class language, rather than just being strings
    source: Type/Regex
    each:
      - { code: <a1 b c2>.grep(/ \d /), is: a1 c2 }
      - code: my subset D of Str where / ^ \d+ $ /; '12' ~~ D, '1a' ~~ D
        is: True False
      - { code: "so('ab' ~~ / a / & / b /), so('ab' ~~ / a / & / c /)", is: True False }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a junction of strings is matched one by one
    section: S05/Matching against non-strings
    source: roast/S03-junctions/misc.t
    eval: so(any(<a 1>) ~~ / \d /), so(all(<a 1>) ~~ / \d /)
    is: True False
  - name: a regex prints as its source
    section: S05/Regexes constitute a first-class language, rather than just being strings
    source: roast/S05-metasyntax/regex.t
    basis: observed
    eval: rx/ a+ 'b' /.raku
    is: rx/ a+ 'b' /
  - name: a named regex is a routine of the type Regex
    section: S05/Regex Routines, Named and Anonymous
    source: Type/Regex
    eval: my token t { a }; &t.^name, &t ~~ Method, &t ~~ Sub
    is: Regex True False
  - name: an inner named regex hides an outer one
    section: S05/Regex Routines, Named and Anonymous
    source: Language/regexes#Named regex definition syntax
    eval: my token t { a }; my $in = do { my token t { b }; ~('ab' ~~ / <t> /) }; $in, ~('ab' ~~ / <t> /)
    is: b a
  - name: a lexical regex hides a predefined one
    section: S05/Regex Routines, Named and Anonymous
    source: S05/Extensible metasyntax (<...>)
    eval: my token alpha { \d }; 'a1' ~~ / <alpha> /
    is: 1
  - name: calling a subrule that does not exist is an error
    section: S05/Regex Routines, Named and Anonymous
    source: roast/S05-metasyntax/regex.t
    eval: "'a' ~~ / <nowhere> /"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a regex accepts a list by its first matching element
    section: S05/Matching against non-strings
    source: Type/Regex#method ACCEPTS
    features: [Regex.ACCEPTS]
    each:
      - { code: / \d+ /.ACCEPTS(<a b12 c3>).orig, is: b12 }
      - { code: / 'a b' /.ACCEPTS(<a b>).raku, is: Nil }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a regex accepts a hash by its keys
    section: S05/Matching against non-strings
    source: Type/Regex#method ACCEPTS
    features: [Regex.ACCEPTS]
    each:
      - { code: '/ \d+ /.ACCEPTS({ a => 1, b22 => 3 })', is: 22 }
      - { code: '/ \d+ /.ACCEPTS({ a => 1 }).raku', is: Nil }
    eval: '{{code}}'
    is: '{{is}}'
  - name: a regex matches any other object by its Str
    section: S05/Matching against non-strings
    source: Type/Regex#method ACCEPTS
    features: [Regex.ACCEPTS]
    each:
      - code: / \d+ /.ACCEPTS(my class C { method Str { 'c42' } }.new)
        is: 42
      - { code: / '.' \d /.ACCEPTS(3/2), is: '.5' }
      - { code: / b /.ACCEPTS('ab'.NFC), is: b }
    eval: '{{code}}'
    is: '{{is}}'
  - name: the Regex type object accepts regexes and not strings
    section: S32::Rules/Regex
    source: Type/Regex#method ACCEPTS
    features: [Regex.ACCEPTS]
    eval: Regex.ACCEPTS(rx/a/), Regex.ACCEPTS('a')
    is: True False
