title: Regex syntax
section: S05/Extensible metasyntax (<...>)
cases:
  - name: a minimal quantifier stops as early as it can
    section: S05/Unchanged syntactic features
    source: Language/regexes#Greedy versus frugal
    eval: ('tatat' ~~ / t .+? t /).Str, ('tatat' ~~ / t .+ t /).Str
    is: tat tatat
  - name: whitespace in a pattern matches only when quoted
    section: S05/Simplified lexical parsing of patterns
    source: S05/Simplified lexical parsing of patterns
    eval: ('o x ox' ~~ / o  x /).from, ('ox o x' ~~ / 'o x' /).from
    is: 4 3
  - name: unquoted punctuation without a meaning is refused
    section: S05/Simplified lexical parsing of patterns
    source: S05/Simplified lexical parsing of patterns
    eval: /,/
    throws: X::Syntax::Regex::UnrecognizedMetachar
  - name: a dot matches a newline too
    section: S05/Changed metacharacters
    source: S05/Changed metacharacters
    eval: ("p\nq" ~~ / p . q /).chars
    is: 3
  - name: a doubled caret anchors to any line, a single one to the string
    section: S05/Changed metacharacters
    source: Language/regexes#Anchors
    eval: '"ab\ncd".comb(/ ^^ \w /).join, "ab\ncd".comb(/ ^ \w /).join'
    is: ac a
  - name: both sides of a conjunction must match the same text
    section: S05/New metacharacters
    source: S05/New metacharacters
    eval: |
      ('zebra cab' ~~ / <[a..c]>+ & ... /), ('abc1' ~~ / \w+ && <[a..z]>+ /), ('ab abc' ~~ / \w+ & a.. & ..c /),
      so('abc' ~~ / ^ [ ab & abc ] /), so('abc' ~~ / ^ [ abc && ab ] /)
    is: cab abc abc False False
  - name: a tilde names the closer before the content
    section: S05/New metacharacters
    source: S05/New metacharacters
    eval: '''f(42)'' ~~ / ''('' ~ '')'' \d+ /'
    is: (42)
  - name: a range after ** bounds the repetitions
    section: S05/Bracket rationalization
    source: Language/regexes#General quantifier
    eval: '''7 4242 55''.comb(/ \d ** 2..3 /)'
    is: 424 55
  - name: only the %% separator may also trail
    section: S05/Bracket rationalization
    source: Language/regexes#Modified quantifier
    eval: ('4,5,' ~~ / \d+ % ',' /).Str, ('4,5,' ~~ / \d+ %% ',' /).Str
    is: 4,5 4,5,
  - name: a string in a variable matches literally
    section: S05/Variable (non-)interpolation
    source: S05/Variable (non-)interpolation
    eval: my $text = 'a.c'; 'abc a.c' ~~ / $text /
    is: a.c
  - name: an array matches its longest fitting element
    section: S05/Variable (non-)interpolation
    source: S05/Variable (non-)interpolation
    eval: my @words = 'in', 'inner', 'inn'; 'innermost' ~~ / @words /
    is: inner
  - name: a variable in angles is compiled as a pattern
    source: S05/Extensible metasyntax (<...>)
    eval: my $source = 'a.c'; 'abc a.c' ~~ / <$source> /
    is: abc
  - name: character classes can be subtracted
    source: S05/Extensible metasyntax (<...>)
    eval: |
      'abcde'.comb(/ <[a..e] - [b..d]> /).join, 'abcde'.comb(/ <-[a] - [e]> /).join,
      'abcde'.comb(/ <[a..e] - [b..d] + [c]> /).join, 'abcde'.comb(/ <[a..e] + [c] - [b..d]> /).join,
      'abcde'.comb(/ <-[a..c] + [b]> /).join
    is: ae bcd ace ae bde
  - name: a code assertion can reject a match
    source: S05/Extensible metasyntax (<...>)
    eval: '''3 8 5'' ~~ / (\d) <?{ $0 > 4 }> /'
    is: 8
  - name: capture markers narrow what the match reports
    source: S05/Extensible metasyntax (<...>)
    eval: "'id=77;' ~~ / 'id=' <( .+ )> ';' /; ~$/, $/.from, $/.to, $/.prematch, $/.postmatch"
    is: 77 3 5 id= ;
  - name: before and after look around without consuming
    section: S05/Predefined Subrules
    source: S05/Predefined Subrules
    eval: '''a1x b2y b3x'' ~~ / <?after b> \d <?before x> /'
    is: 3
  - name: ws needs whitespace between word characters and nowhere else
    section: S05/Predefined Subrules
    source: S05/Predefined Subrules
    eval: ('ab', 'a  b', 'a+').map({ so $_ ~~ / a <.ws> . / })
    is: False True True
  - name: ww matches only between two word characters
    section: S05/Predefined Subrules
    source: S05/Predefined Subrules
    eval: '''ab c-de''.subst(/ <?ww> /, ''_'', :g)'
    is: a_b c-d_e
  - name: an upper-case class shortcut is the complement of the lower-case one
    section: S05/Character class shortcuts
    source: S05/Character class shortcuts
    eval: '''r2d2''.comb(/ \d /).join, ''r2d2''.comb(/ \D /).join'
    is: 22 rd
  - name: the Perl anchor \A is gone
    section: S05/Backslash reform
    source: S05/Backslash reform
    eval: / \A x /
    throws: X::Obsolete
  - name: an empty pattern is refused
    section: S05/Nothing is illegal
    source: S05/Nothing is illegal
    eval: '''x'' ~~ / /'
    throws: X::Syntax::Regex::NullRegex
  - name: an empty first alternative is ignored
    section: S05/Nothing is illegal
    source: S05/Nothing is illegal
    eval: ('the end' ~~ / [ | end | fin ] /), ('xb' ~~ / || a || b /), ('xb' ~~ / ( | a | b ) /)
    is: end b b
  - name: at asserts a position in the string
    section: S05/Positional matching, fixed width types
    source: S05/Positional matching, fixed width types
    eval: '''wxyz'' ~~ / <at(2)> . /'
    is: y
