title: Heredocs
section: S02/Heredocs
source: Language/quoting#Heredocs
cases:
  - name: a heredoc interprets what its quote word says
    each:
      - { quote: 'Q:to', value: '$n {2} \\ "x"' }
      - { quote: 'q:to', value: '$n {2} \ "x"' }
      - { quote: 'qq:to', value: 1 2 \ "x" }
      - { quote: 'q:c:to', value: $n 2 \ "x" }
      - { quote: 'qq:heredoc:!c', value: '1 {2} \ "x"' }
    eval: |
      my $n = 1;
      {{quote}}/STOP/;
        $n {2} \\ "x"
        STOP
    is: "{{value}}\n"
  - name: a terminator may have any delimiters, and any text
    each:
      - { quoted: '"STOP"', word: STOP }
      - { quoted: <STOP>, word: STOP }
      - { quoted: '[the end]', word: the end }
      - { quoted: /===/, word: === }
    eval: |
      q:to{{quoted}};
        text
        {{word}}
    is: "text\n"
  - name: the terminator counts only alone on its line
    eval: |
      q:to/STOP/.lines.join("|");
        STOP here
        full STOP
        STOPS
        STOP
    is: STOP here|full STOP|STOPS
  - name: a heredoc with no lines is the empty string
    source: roast/S02-literals/heredocs.t
    eval: |
      q:to/STOP/;
      STOP
    raku: '""'
  - name: a heredoc keeps its blank lines
    source: roast/S02-literals/heredocs.t
    eval: |
      q:to/STOP/;

        a

        STOP
    raku: '"\na\n\n"'
  - name: comments, quotes and Pod in a heredoc are text
    eval: |
      q:to/STOP/.lines.join("|");
      # it's
      =begin pod
      }
      STOP
    is: '# it''s|=begin pod|}'
  - name: a heredoc without its terminator is refused
    eval: |
      q:to/STOP/;
      text
    refused: { unlike: "q:to/STOP/.chomp;\ntext\nSTOP\n", is: text, phase: compile }
  - name: a heredoc may be split into words
    eval: |
      q:w:to/STOP/;
        a b
        c
        STOP
    raku: ("a", "b", "c")
  - name: indentation is removed from the text and not from interpolated values
    section: S02/Optional whitespace
    source: roast/S02-literals/heredocs.t
    eval: |
      my $v = "a\n    b";
      qq:to/STOP/;
          $v
            c
          STOP
    raku: '"a\n    b\n  c\n"'
  - name: the spaces after an interpolation are not indentation
    section: S02/Optional whitespace
    source: roast/S02-literals/heredocs.t
    eval: |
      my $v = "a";
      qq:to/STOP/;
          $v    b
          {$v}    c
          STOP
    raku: '"a    b\na    c\n"'
  - name: an escaped tab is not indentation
    section: S02/Optional whitespace
    source: roast/S02-literals/heredocs.t
    eval: |
      qq:to/STOP/;
          \ta
          STOP
    raku: '"\ta\n"'
  - name: each heredoc of a line has its own indentation
    section: S02/Optional whitespace
    eval: |
      (q:to/A/, q:to/B/);
          one
        A
            two
            B
    raku: ("  one\n", "two\n")
  - name: a comment after the opener is not part of the heredoc
    section: S02/One-pass heredoc parsing
    source: S02/One-pass heredoc parsing
    eval: |
      my $text = q:to/STOP/;   # a note
        first
        STOP
      $text
    is: "first\n"
  - name: an expression goes on after the body of its heredoc
    section: S02/One-pass heredoc parsing
    source: roast/S02-literals/heredocs.t
    eval: |
      my %h = a => q:to/STOP/.chomp,
        one
        STOP
        b => "two";
      %h
    raku: '{:a("one"), :b("two")}'
  - name: a heredoc may stand in the head of a block
    section: S02/One-pass heredoc parsing
    eval: |
      for q:to/STOP/.lines {
        a
        b
        STOP
          print "<$_>";
      }
    stdout: <a><b>
  - name: a heredoc in a routine sees its parameters and variables
    section: S02/One-pass heredoc parsing
    eval: |
      sub f($p) {
          my $v = $p + 1;
          return qq:to/STOP/;
          $p $v
          STOP
      }
      f(1)
    is: "1 2\n"
  - name: a heredoc may stand inside a block of another
    section: S02/One-pass heredoc parsing
    source: S02/One-pass heredoc parsing
    eval: |
      qq:to/OUT/;
        a { q:to/IN/.chomp
          b
          IN
        } c
        OUT
    is: "a b c\n"
