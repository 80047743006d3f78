title: Quoting forms and heredocs
section: S02/Q forms
source: S02/Q forms
cases:
  - name: Q interprets nothing, q only its own escapes, and qq everything
    eval: my $n = 1; Q[$n\\], q[$n\\], qq[$n\\]
    is: $n\\ $n\ 1\
  - name: an adverb turns one kind of interpolation on or off
    section: S02/Adverbs on quotes
    source: S02/Adverbs on quotes
    eval: my $n = 1; sub f { 4 }; q:c[$n {2 + 3}], qq:!c[$n {2 + 3}], qq:!s:!f[$n &f() {5}], qq:c(False)[$n {5}]
    is: $n 5 1 {2 + 3} $n &f() 5 1 {5}
  - name: the v adverb turns numeric words into allomorphs
    section: S02/The :val modifier
    source: S02/The :val modifier
    eval: q:w[7 x][0].^name, q:w:v[7 x][0].^name
    is: Str IntStr
  - name: whitespace may precede the adverb of a quote
    section: S02/Whitespace before adverbs
    source: S02/Whitespace before adverbs
    eval: (q :w [a b c]).elems
    is: 3
  - name: a sub hides the quoting keyword of the same name
    section: S02/Overriding the definitions of quoting keywords
    source: S02/Overriding the definitions of quoting keywords
    eval: sub qq($list) { $list.elems }; qq [5, 6, 7]
    is: 3
  - name: the delimiter of a q form has no effect on interpolation
    section: S02/Delimiters of quoting forms
    source: S02/Delimiters of quoting forms
    eval: my $n = 1; q"$n", qq'$n', q<a  b>
    is: $n 1 a  b
  - name: a qq escape interpolates inside single quotes
    section: S02/Interpolating into a single-quoted string
    source: S02/Interpolating into a single-quoted string
    eval: my $n = 3; '$n is \qq[$n]'
    is: $n is 3
  - name: several heredocs on one line are read in order
    section: S02/Heredocs
    source: S02/Heredocs
    eval: |
      my $n = 2;
      print q:to/ONE/, qq:to/TWO/;
      first $n
      ONE
      second $n
      TWO
    stdout: "first $n\nsecond 2\n"
  - name: a heredoc loses the indentation of its terminator
    section: S02/Optional whitespace
    source: S02/Optional whitespace
    eval: |
      print q:to/STOP/;
            deep
          flat
          STOP
    stdout: "  deep\nflat\n"
  - name: the rest of the line is code, and the heredoc starts on the next
    section: S02/One-pass heredoc parsing
    source: S02/One-pass heredoc parsing
    eval: |
      print q:to/STOP/.uc ~ "after";
      body
      STOP
    stdout: "BODY\nafter"
