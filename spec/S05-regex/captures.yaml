title: Match objects, captures and aliases
section: S05/Match objects
cases:
  - name: numbered captures are the elements of the match variable, from zero
    section: S05/New match result and capture variables
    source: S05/New match result and capture variables
    eval: '''k9'' ~~ / (\w) (\d) /; $0, $1, $/[0]'
    is: k 9 k
  - name: a match as a string is its text
    id: a-match-is-its-text-as-a-string-and-that-text-s-value-as-a-number
    source: Type/Match#method Str
    features: [Match.Str]
    eval: ('bay 007' ~~ / \d+ /).Str
    raku: '"007"'
  - name: a match as an integer is the value of its text
    source: Type/Match#method Int
    features: [Match.Int]
    eval: ('bay 007' ~~ / \d+ /).Int
    raku: 7
  - name: a match is true even when its text is empty
    source: Type/Match#method Bool
    features: [Match.Bool]
    eval: ('q' ~~ / \d* /).Bool, ('q' ~~ / \d+ /).Bool
    is: True False
  - name: a failed match leaves Nil in the match variable
    source: Language/regexes#changes each time a regular expression is matched
    eval: '''q'' ~~ / q /; my $hit = $/.Str; ''q'' ~~ / z /; $hit, $/.raku'
    is: q Nil
  - name: prematch is the text before the match
    id: a-match-knows-the-text-on-either-side-of-it
    source: Type/Match#method prematch
    features: [Match.prematch]
    eval: ('left=right' ~~ / '=' /).prematch, ('=right' ~~ / '=' /).prematch, ('né=e' ~~ / '=' /).prematch
    raku: ("left", "", "né")
  - name: chunks fills the gaps between captures with tilde pairs
    source: Type/Match#method chunks
    features: [Match.chunks]
    eval: ('4+5' ~~ / (\d) '+' (\d) /).chunks.map({ .key ~ ':' ~ .value })
    is: 0:4 ~:+ 1:5
  - name: a capture is a match with its own position
    section: S05/Subpattern captures
    source: S05/Subpattern captures
    eval: '''..ab'' ~~ / a (b) /; $0.^name, $0.from'
    is: Match 3
  - name: list gives the positional captures
    id: list-gives-the-positional-captures-and-hash-the-named-ones
    section: S05/Accessing captured subpatterns
    source: Type/Match#method list
    features: [Match.list]
    eval: ('x1y' ~~ / (.) <digit> (.) /).list.join('|')
    is: x|y
  - name: nested parentheses capture into their parent
    section: S05/Nested subpattern captures
    source: S05/Nested subpattern captures
    eval: '''abc'' ~~ / (a (b)) (c) /; $0[0], $1'
    is: b c
  - name: a repeated capture holds one match for each repetition
    section: S05/Quantified subpattern captures
    source: S05/Quantified subpattern captures
    eval: '''246'' ~~ / (\d)+ /; $0.join(''-'')'
    is: 2-4-6
  - name: captures in a repeated group are collected apart
    section: S05/Indirectly quantified subpattern captures
    source: S05/Indirectly quantified subpattern captures
    eval: '''a1b2'' ~~ / [ (\D) (\d) ]+ /; $0.join(''-''), $1.join(''-'')'
    is: a-b 1-2
  - name: numbering restarts in each alternative
    section: S05/Subpattern numbering
    source: S05/Subpattern numbering
    eval: '''z'' ~~ / (x) (y) | (z) /; $0'
    is: z
  - name: a subrule captures under its name unless called with a dot
    section: S05/Subrule captures
    source: S05/Subrule captures
    eval: '''n5'' ~~ / <.alpha> <digit> /; $/.hash.keys'
    is: digit
  - name: a named capture is a key of the match variable
    section: S05/Accessing captured subrules
    source: S05/Accessing captured subrules
    eval: '''= tau'' ~~ / <ident> /; $<ident>, $/{''ident''}'
    is: tau tau
  - name: a subrule called twice captures a list
    section: S05/Repeated captures of the same subrule
    source: S05/Repeated captures of the same subrule
    eval: '''3:8'' ~~ / <digit> '':'' <digit> /; $<digit>[1], $<digit>[0]'
    is: 8 3
  - name: aliased parentheses take a name instead of a number
    section: S05/Named scalar aliasing to subpatterns
    source: S05/Named scalar aliasing to subpatterns
    eval: '''ab'' ~~ / $<head>=(a) (b) /; $<head>, $0'
    is: a b
  - name: aliased square brackets leave inner captures at the outer level
    section: S05/Named scalar aliases applied to non-capturing brackets
    source: S05/Named scalar aliases applied to non-capturing brackets
    eval: '''ab'' ~~ / $<both>=[ a (b) ] /; $<both>, $0'
    is: ab b
  - name: an aliased subrule keeps its own name too unless called with a dot
    features: ['Match.hash']
    section: S05/Named scalar aliasing to subrules
    source: S05/Named scalar aliasing to subrules
    eval: '''n5'' ~~ / <row=alpha> <col=.digit> /; $/.hash.keys.sort'
    is: alpha col row
  - name: numbering goes on from a numbered alias
    section: S05/Numbered scalar aliasing
    source: S05/Numbered scalar aliasing
    eval: '''ab'' ~~ / $3=(a) (b) /; $3, $4'
    is: a b
  - name: an alias on repeated square brackets holds one match of the whole
    section: S05/Scalar aliases applied to quantified constructs
    source: S05/Scalar aliases applied to quantified constructs
    eval: '''246'' ~~ / $<all>=[\d]+ /; $<all>.^name, $<all>.Str'
    is: Match 246
  - name: an array alias holds a list even for a single match
    section: S05/Array aliasing
    source: S05/Array aliasing
    eval: '''7'' ~~ / @<found>=(\d) /; $<found>.elems, $<found>[0]'
    is: 1 7
  - name: each match of a global search has its own captures
    section: S05/Capturing from repeated matches
    source: S05/Capturing from repeated matches
    eval: '''a1 b2'' ~~ m:g/ (\w) (\d) /; $/[0][1], $/[1][0], $1, $1[1]'
    is: 1 b b2 2
