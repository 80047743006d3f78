title: Quotes, pairs and heredocs among other syntax
section: S02/Literals
source: Language/quoting
cases:
  - name: a word that is spelled like an operator is a word in angle brackets
    section: S02/Angle quotes (quote words)
    each:
      - { code: '%("=" => 3)<=>', value: 3 }
      - { code: '<== x>', value: '== x' }
      - { code: '%("-" => 3)<->', value: 3 }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a no-break space does not part words
    section: S02/Angle quotes (quote words)
    source: roast/S02-literals/listquote-whitespace.t
    eval: "<a\u00a0b c>.map(*.chars)"
    is: 3 1
  - name: a pair in doubled angles may touch the closing quote
    section: S02/Relationship between <> and «»
    source: S02/Relationship between <> and «»
    eval: '<<a :k(1)>>'
    raku: '("a", :k(1))'
  - name: a block in French quotes is split into words
    section: S02/Relationship between <> and «»
    eval: '«a {"b c"} "{"d e"}"»'
    raku: '("a", "b", "c", "d e")'
  - name: French quotes interpolate in the value of a colon pair
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: my $v = "b c"; (:k«a $v»).value.join("|")
    is: a|b|c
  - name: a colon pair with a number takes no other value
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/adverbs.t
    eval: ':2nd(3)'
    refused: { unlike: (:2nd).value, is: 2 }
  - name: a colon pair with a number takes digits of any script
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/adverbs.t
    eval: (:४२nd)
    raku: ':nd(42)'
  - name: the value of a colon pair may not follow a space
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/listquote.t
    eval: (:k (1)).value
    throws: { type: 'X::Syntax::Confused', phase: compile }
  - name: colon pairs in a hash composer need no commas
    section: S02/Adverbial Pair forms
    source: roast/S02-types/pair.t
    eval: my $h = { :a(1) :b(2), :c(3):d(4) }; $h.sort.raku
    is: (:a(1), :b(2), :c(3), :d(4)).Seq
  - name: a postfix after a colon pair applies to the pair
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: my $v = 2; :a(1).key, :b<x>.value, :$v.key, :!c.value
    is: a x v False
  - name: the parentheses of a colon pair may hold a statement
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: (:k($_ * 2 for 1, 2)).value, (:k(3 if 1)).value
    is: 2 4 3
  - name: a semicolon parts a list into sublists
    section: S02/Multidimensional slices and lists
    source: Language/list#Literal lists
    each:
      - { code: '[1, 2; 3]', value: '[(1, 2), 3]' }
      - { code: (1; 2), value: '(1, 2)' }
      - { code: '(1, 2;)', value: '(1, 2)' }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: a sigil before a variable or a contextualizer coerces it
    section: S02/Context
    source: S02/Context
    each:
      - { code: '@$l', value: '(1, 2)' }
      - { code: $@$l, value: '$(1, 2)' }
      - { code: '$@(3, 4)', value: '$(3, 4)' }
      - { code: $%(a => 1), value: '${:a(1)}' }
    eval: my $l = (1, 2); my $p = (a => 1,); {{code}}.raku
    is: '{{value}}'
  - name: a scalar with a hash sigil before it interpolates
    section: S02/Dereferences
    source: roast/S02-literals/string-interpolation.t
    eval: my $h = { k => 3 }; "%$h<k>"
    is: 3
  - name: an empty block in a string gives nothing
    section: S02/Closures
    source: roast/S02-literals/string-interpolation.t
    eval: '"a{}b"'
    is: ab
  - name: a pair in a string's block does not make it a hash
    section: S02/Closures
    source: Language/quoting#Interpolating closures
    eval: '"{ a => 1 }".split("\t").raku'
    is: ("a", "1").Seq
  - name: a dollar sign that starts no variable in a string is reported as needing a backslash
    section: S02/Backslashing
    source: roast/S32-exceptions/misc2.t
    each:
      - { id: at-the-end, text: '5$' }
      - { id: before-a-space, text: '5$ each' }
    eval: '"{{text}}"'
    throws: { type: 'X::Backslash::NonVariableDollar', phase: compile }
  - name: a backslash protects a delimiter that is not ASCII
    section: S02/Delimiters of quoting forms
    source: 'Language/quoting#Escaping: q'
    each:
      - { code: q«a\»b», value: a»b }
      - { code: '‘a\’b’', value: a’b }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a line end may stand between a quote word and its delimiter
    section: S02/Delimiters of quoting forms
    source: S02/Delimiters of quoting forms
    eval: |
      qq
      [a], Q
      /b/
    is: a b
  - name: the delimiter of a heredoc's terminator may stand on the next line
    section: S02/Heredocs
    source: Language/quoting#Heredocs
    eval: |
      my $s = q:to
      'TXT';
        a
        TXT
      $s.raku
    is: '"a\n"'
  - name: a heredoc may be the default of an attribute
    section: S02/One-pass heredoc parsing
    source: Language/quoting#Heredocs
    eval: |
      my class C {
        has $.s = q:to/TXT/;
          a
          TXT
        has $.n = 2;
      }
      C.new.s.raku, C.new.n
    is: '"a\n" 2'
  - name: a heredoc may initialize a constant
    section: S02/One-pass heredoc parsing
    source: Language/quoting#Heredocs
    eval: |
      constant T = q:to/TXT/;
        a
        TXT
      T.raku
    is: '"a\n"'
  - name: a heredoc's statement may have a modifier
    section: S02/One-pass heredoc parsing
    source: Language/quoting#Heredocs
    eval: |
      my $s;
      $s ~= qq:to/TXT/ for 1, 2;
        n$_
        TXT
      $s.raku
    is: '"n1\nn2\n"'
  - name: a heredoc opener in a string or a comment opens nothing
    section: S02/One-pass heredoc parsing
    source: Language/quoting#Heredocs
    eval: |
      my $s = 'q:to/TXT/'; # q:to/TXT/
      $s ~= "!";
      $s
    is: q:to/TXT/!
  - name: a radix literal is an Int, or a Rat if it has a fraction
    section: S02/General radices
    source: Language/syntax#Number literals
    eval: ':16<ff>.^name, :2<1.1>.^name, :10[1, 2].^name'
    is: Int Rat Int
  - name: a dot after digits cannot be followed by punctuation
    source: roast/S02-lexical-conventions/minimal-whitespace.t
    eval: 7.:k
    throws: { type: 'X::Syntax::Number::IllegalDecimal', phase: compile }
  - name: a word with a leading zero draws no warning
    section: S02/Angle quotes (quote words)
    basis: observed
    eval: note <007 08>.map(+*)
    stderr: "(7 8)\n"
