title: Patterns and substitutions that are refused
section: S05/Nothing is illegal
source: roast/S05-mass/rx.t
cases:
  - name: nothing after a conjunction or a double bar, or between two bars, is refused
    source: roast/S32-exceptions/misc2.t
    each:
      - code: / ( \d+ & ) x /
      - code: token { x || y || }
      - code: / a |  | b /
    eval: '{{code}}'
    throws: { type: X::Syntax::Regex::NullRegex, phase: compile }
  - name: a token with an empty body is refused
    source: roast/S32-exceptions/misc2.t
    eval: grammar G { token t { } }
    throws: { type: X::Syntax::Regex::NullRegex, phase: compile }
  - name: a substitution with an empty pattern is refused
    source: roast/S05-substitution/subst.t
    each:
      - code: $_ = 'a'; s//x/
      - code: $_ = 'a'; s[] = 'x'
    eval: '{{code}}'
    throws: { type: X::Syntax::Regex::NullRegex, phase: compile }
  - name: an anchor cannot be repeated
    section: S05/Changed metacharacters
    source: roast/S05-metachars/line-anchors.t
    each:
      - code: / ^+ a /
      - code: / a $$+ /
    eval: '{{code}}'
    throws: { type: X::Syntax::Regex::NonQuantifiable, phase: compile }
  - name: a space inside the literal range of a quantifier is refused
    section: S05/Bracket rationalization
    source: roast/S32-exceptions/misc.t
    eval: / a ** 2 ..3 /
    throws: { type: X::Syntax::Regex::SpacesInBareRange, phase: compile }
  - name: Perl's quoting escape is refused
    section: S05/Backslash reform
    eval: / \Qa\E /
    throws: { type: X::Obsolete, phase: compile }
  - name: a flag after the closing delimiter is refused
    section: S05/Modifiers
    source: roast/S05-metasyntax/changed.t
    each:
      - code: "'a' ~~ m/a/i"
      - code: $_ = 'a'; s/a/b/g
    eval: '{{code}}'
    throws: { type: X::Obsolete, phase: compile }
  - name: an unknown modifier in a pattern is refused by name
    section: S05/Modifiers
    source: roast/S05-metasyntax/unknown.t
    eval: try EVAL '/ a :zz b /'; $!.^name, $!.modifier
    is: X::Syntax::Regex::UnrecognizedModifier zz
  - name: the error for unquoted punctuation tells the character
    section: S05/Simplified lexical parsing of patterns
    source: roast/S05-metasyntax/unknown.t
    eval: try EVAL 'S/!/y/ given "x"'; $!.metachar
    is: '!'
  - name: an alias cannot have a package name
    section: S05/Aliasing
    source: roast/S05-interpolation/regex-in-variable.t
    eval: / <A::b=alpha> /
    throws: { type: X::Syntax::Regex::Alias::LongName, phase: compile }
  - name: a scalar that holds a hash cannot be interpolated
    section: S05/Variable (non-)interpolation
    source: roast/S05-interpolation/regex-in-variable.t
    eval: my $h = { a => 1 }; 'a' ~~ / $h /
    throws: { type: X::Syntax::Reserved, phase: run }
  - name: an undeclared variable in a pattern is found at compile time
    section: S05/Variable (non-)interpolation
    source: Language/regexes#Regex interpolation
    each:
      - code: sub f { / a $nowhere / }
      - code: sub f { / a { $nowhere } / }
    eval: '{{code}}'
    throws: { type: X::Undeclared, phase: compile }
  - name: tr cannot change a read-only topic
    section: S05/Transliteration
    source: roast/S05-transliteration/trans-tr-lowercase-operator.t
    eval: given 'ab' { tr/a/x/ }
    throws: { type: X::Assignment::RO, phase: run }
  - name: Perl's y is refused
    section: S05/Transliteration
    source: roast/S05-transliteration/trans.t
    eval: $_ = 'a'; y/a/b/
    throws: { type: X::Obsolete, phase: compile }
