title: Quotes, pairs and heredocs among other syntax
section: S02/Literals
source: Language/quoting
cases:
  - name: a word that is spelled like an operator is a word in angle brackets
    section: S02/Angle quotes (quote words)
    each:
      - { code: '<=>', value: '=' }
      - { code: '%("=" => 3)<=>', value: 3 }
      - { code: (:k<=>).value, value: '=' }
      - { code: '<== x>', value: '== x' }
      - { code: '%("-" => 3)<->', value: 3 }
    eval: '{{code}}'
    is: '{{value}}'
  - name: angle brackets nest in a word list
    section: S02/Angle quotes (quote words)
    source: roast/S02-literals/quoting.t
    eval: '<a <b> c>'
    raku: '("a", "<b>", "c")'
  - name: a backslash protects an angle bracket in a word list
    section: S02/Angle quotes (quote words)
    source: roast/S02-literals/quoting.t
    eval: '<a\> \<b \\>'
    raku: '("a>", "<b", "\\")'
  - name: a no-break space does not part words
    section: S02/Angle quotes (quote words)
    source: roast/S02-literals/listquote-whitespace.t
    eval: "<a\u00a0b c>.map(*.chars)"
    is: 3 1
  - name: a pair in French quotes may end at the closing quote
    section: S02/Relationship between <> and «»
    source: S02/Relationship between <> and «»
    each:
      - { code: '«a :k(1)»' }
      - { code: '<<a :k(1)>>' }
    eval: '{{code}}'
    raku: '("a", :k(1))'
  - name: an enumeration takes values from the pairs in French quotes
    section: S02/Relationship between <> and «»
    source: Language/typesystem#enum
    eval: my enum N «:one(1) two :ten(10)»; +two, +ten
    is: 2 10
  - name: a block in French quotes is split into words
    section: S02/Relationship between <> and «»
    eval: '«a {"b c"} "{"d e"}"»'
    raku: '("a", "b", "c", "d e")'
  - name: a quoted word in a French subscript is one key
    section: S02/Relationship between <> and «»
    eval: my %h = "a b" => 1, c => 2; my $k = "a b"; %h«"$k" c», %h<<'a b'>>
    is: 1 2 1
  - name: French quotes interpolate in the value of a colon pair
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: my $v = "b c"; (:k«a $v»).value.join("|")
    is: a|b|c
  - name: a number in the angle brackets of a colon pair is an allomorph
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/allomorphic.t
    eval: (:k<-1 .5>).value.map(*.^name)
    is: IntStr RatStr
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
    source: roast/S02-literals/adverbs.t
    eval: my $h = { :a(1) :b(2), :c(3):d(4) }; $h.sort.raku
    is: (:a(1), :b(2), :c(3), :d(4)).Seq
  - name: a colon pair with braces of pairs holds a hash
    section: S02/Adverbial Pair forms
    source: roast/S02-literals/pairs.t
    eval: (:k{ a => 1 }).value.^name, (:k{ 1 }).value.^name
    is: Hash Block
  - name: a postfix after a colon pair applies to the pair
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: my $v = 2; :a(1).key, :b<x>.value, :$v.key, :!c.value
    is: a x v False
  - name: empty parentheses give a colon pair the empty list
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: (:k()).value.raku, (:k[]).value.raku
    is: () []
  - name: the parentheses of a colon pair may hold a statement
    section: S02/Adverbial Pair forms
    source: S02/Adverbial Pair forms
    eval: (:k($_ * 2 for 1, 2)).value, (:k(3 if 1)).value
    is: 2 4 3
  - name: a semicolon parts a list into sublists
    section: S02/Multidimensional slices and lists
    source: Language/list#Literal lists
    each:
      - { code: '(1, 2; 3, 4)', value: '((1, 2), (3, 4))' }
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
  - name: a variable with two sigils interpolates
    section: S02/Dereferences
    source: roast/S02-literals/misc-interpolation.t
    eval: my $l = [1, 2]; my $h = { k => 3 }; "@$l[] %$h<k>"
    is: 1 2 3
  - name: a metamethod call interpolates only with parentheses
    section: S02/Method calls
    source: Language/quoting#Interpolating variables
    eval: my $n = 1; "$n.^name() $n.^name"
    is: Int 1.^name
  - name: a sub called as a method interpolates
    section: S02/Method calls
    source: Language/quoting#Interpolating variables
    eval: sub twice($n) { $n * 2 }; my $n = 2; "$n.&twice()"
    is: 4
  - name: a quoted method name interpolates
    section: S02/Method calls
    source: roast/S02-literals/misc-interpolation.t
    eval: my $s = "ab"; "$s.'flip'()"
    is: ba
  - name: the arguments of an interpolated call may hold the delimiter
    section: S02/Method calls
    source: Language/quoting#Interpolating variables
    eval: my @a = 1, 2; "<@a.join(")")> <@a.map({ "$_}" }).join("")>"
    is: '<1)2> <1}2}>'
  - name: a call on self interpolates with its arguments
    section: S02/Method calls
    source: Language/syntax#Invoking subroutines or blocks
    eval: my class C { method m($n) { $n * 2 }; method s { "$.m(4)!" } }; C.s
    is: 8!
  - name: a placeholder in a string is a parameter of the block around the string
    section: S02/Interpolation rules/Twigils
    source: Language/variables#The ^ twigil
    eval: my &f = { "$^b-$^a $:k" }; f(1, 2, :k(3))
    is: 2-1 3
  - name: a colon or a dot after an interpolated variable is text
    section: S02/Interpolation rules
    source: Language/quoting#Interpolating variables
    eval: 'my $v = 1; "$v: $v. $v.5 $v:$v"'
    is: '1: 1. 1.5 1:1'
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
  - name: a dollar sign at the end of a string is reported as needing a backslash
    section: S02/Backslashing
    source: roast/S32-exceptions/misc2.t
    eval: '"5$"'
    throws: { type: 'X::Backslash::NonVariableDollar', phase: compile }
  - name: a string literal is normalized
    section: S02/Unicode Semantics
    source: Language/unicode#Normalization
    eval: "'e\u0301'.ords, \"e\\x[301]\".ords, \"\\c[LATIN SMALL LETTER E, COMBINING ACUTE ACCENT]\".ords"
    is: 233 233 233
  - name: a backslash protects a delimiter that is not ASCII
    section: S02/Delimiters of quoting forms
    source: roast/S02-literals/quoting-unicode.t
    each:
      - { code: q«a\»b», value: a»b }
      - { code: '‘a\’b’', value: a’b }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a repeated bracket delimits a quote in which a single one is text
    section: S02/Delimiters of quoting forms
    source: Language/quoting#The Q lang
    each:
      - { code: 'q[[a]b]]', value: 'a]b' }
      - { code: Q<<<a>>b>>>, value: a>>b }
    eval: '{{code}}'
    is: '{{value}}'
  - name: whitespace may stand between a quote word and its delimiter
    section: S02/Delimiters of quoting forms
    source: Language/quoting#The Q lang
    eval: |
      q (a), qq  [b], Q
      /c/
    is: a b c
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
  - name: a method may be called on the opener of a heredoc
    section: S02/One-pass heredoc parsing
    source: Language/quoting#Heredocs
    eval: |
      q:to/TXT/.lines.join("+").uc;
        a
        b
        TXT
    is: A+B
  - name: a heredoc may stand inside a composer that goes on after it
    section: S02/One-pass heredoc parsing
    source: Language/quoting#Heredocs
    eval: |
      my %h = a => [q:to/TXT/,
        x
        TXT
        2], b => 3;
      %h<a>.raku, %h<b>
    is: $["x\n", 2] 3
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
  - name: a declarator comment in a heredoc documents nothing
    section: S02/Heredocs
    source: Language/quoting#Heredocs
    eval: |
      my $s = q:to/TXT/;
      #| text
      TXT
      sub f { }
      &f.WHY.defined, $s.chomp
    is: 'False #| text'
  - name: a radix literal without a fraction is an Int
    section: S02/General radices
    source: roast/S02-literals/radix.t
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
