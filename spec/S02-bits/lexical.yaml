title: Comments, whitespace and parsing
section: S02/Lexical Conventions
source: S02/Lexical Conventions
timeout: 30
cases:
  - name: a declaration changes how the rest of the text is parsed, not what came before
    section: S02/One-pass parsing
    source: S02/One-pass parsing
    eval: |
      my $before = Q/4/;
      my \Q = 12;
      $before, Q/4
    is: 4 3
  - name: a program is Unicode text, so operators and numerals need not be ASCII
    section: S02/Unicode Semantics
    source: S02/Unicode Semantics
    eval: 6 × ½
    is: 3
  - name: any Unicode bracket pair can delimit a quote, and it nests
    section: S02/Bracketing Characters
    source: S02/Bracketing Characters
    eval: q⟦a⟦b⟧c⟧
    is: a⟦b⟧c
  - name: a Pod comment block hides the code inside it
    section: S02/Multiline Comments
    source: S02/Multiline Comments
    eval: |
      my $n = 1;
      =begin comment
      $n = 2;
      =end comment
      $n + 10
    is: 11
  - name: a hash sign comments out the rest of the line, except inside a quote
    section: S02/Single-line Comments
    source: S02/Single-line Comments
    eval: |
      "a#b" # ~ "c"
        ~ "d"
    is: a#bd
  - name: an embedded comment ends at its matching bracket
    section: S02/Embedded Comments
    source: S02/Embedded Comments
    eval: '5 #`(+ (100) + 200) + 2'
    is: 7
  - name: an embedded comment needs its bracket right after the backtick
    section: S02/Embedded Comments
    source: S02/Embedded Comments
    eval: '5 #` (gap) + 2'
    throws: { type: X::Syntax::Comment::Embedded, phase: compile }
  - name: a doubled opening bracket is closed only by a doubled closing one
    section: S02/User-selected Brackets
    source: S02/User-selected Brackets
    eval: q[[a]b[c]]
    is: a]b[c
  - name: an unspace may stand between a term and its postfix
    section: S02/Unspaces
    source: S02/Unspaces
    eval: my @a = 4, 5, 6; @a\   [1]\   .succ
    is: 6
  - name: an unspace swallows comments and line ends
    section: S02/Comments in Unspaces and vice versa
    source: S02/Comments in Unspaces and vice versa
    eval: |
      my @a = 4, 5, 6;
      @a\ # the last one
        #`(of three) [2]
    is: 6
  - name: a regex may not contain an unspace
    section: S02/Unspace disallowed within regexes
    source: S02/Unspace disallowed within regexes
    eval: '"a b" ~~ /a\ b/'
    throws: { type: X::Syntax::Regex::Unspace, phase: compile }
  - name: a dot where a term is expected calls a method on the topic
    section: S02/Implicit Topical Method Calls
    source: S02/Implicit Topical Method Calls
    eval: |
      sub tag($s = "none") { "<$s>" }
      $_ = "low";
      (tag .uc), tag.uc
    is: <LOW> <NONE>
  - name: a keyword followed directly by a parenthesis is a sub call
    section: S02/Keywords and whitespace
    source: S02/Keywords and whitespace
    eval: sub while($n) { $n * 2 }; while(8)
    is: 16
  - name: one symbol can be a prefix and a postfix, told apart by position
    section: S02/Grammatical Categories
    source: S02/Grammatical Categories
    eval: |
      sub prefix:<¡>($s) { "pre-" ~ $s }
      sub postfix:<¡>($s) { $s ~ "-post" }
      ¡"a", "b"¡
    is: pre-a b-post
  - name: angle brackets make words and no longer expand a file pattern
    section: S02/Files
    source: S02/Files
    eval: spurt "note.txt", ""; <*.txt>
    is: '*.txt'
  - name: a file is read by iterating over the lines of its handle
    section: S02/Files
    source: S02/Files
    eval: |
      spurt "in.txt", "ab\ncd\n";
      my $fh = open "in.txt";
      for $fh.lines { print "[$_]" }
      $fh.close
    stdout: '[ab][cd]'
  - name: a deprecated sub still works, and the report names its replacement
    section: S02/Deprecations
    source: Type/Routine#trait is DEPRECATED
    features: [Routine.is DEPRECATED]
    eval: |
      sub stale is DEPRECATED("fresh") { print "called" }
      print Deprecation.report.defined, " ";
      stale();
      Deprecation.report
    stdout: False called
    is: { contains: Please use fresh instead }
