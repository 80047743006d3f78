title: Routine modifiers and long names
section: S06/Routine modifiers
cases:
  - name: a proto body runs around the candidate that it dispatches to
    source: S06/Routine modifiers
    eval: |
      proto tag($) { '<' ~ {*} ~ '>' }
      multi tag(Int $) { 'int' }
      multi tag(Str $) { 'str' }
      tag(1), tag('a')
    is: <int> <str>
  - name: a proto refuses arguments that a candidate would have taken
    source: S06/Routine modifiers
    features: [functions.proto]
    setup: proto show(Int $) {*}; multi show($x) { "got $x" }; my $text = 'a';
    eval: show($text)
    refused: { unlike: show(1), is: got 1, phase: run }
  - name: an only sub cannot share its name with a multi
    source: S12/only Declarations
    features: [functions.only]
    setup: only sub alone { 1 }; alone();
    eval: only sub solo($a) { 1 }; multi sub solo($a, $b) { 2 }
    throws: { type: X::Redeclaration, phase: compile }
  - name: parameters after a double semicolon do not make a candidate narrower
    section: S06/Longname parameters
    source: S06/Longname parameters
    forms: dispatch.basic
    dispatch:
      candidates:
        right: (Any $a;; Int $b)
        left: (Int $a;; Any $b)
      calls:
        - { args: '1, 2', picks: left }
        - { args: '"a", 2', picks: right }
  - name: candidates that differ only after the double semicolon are ambiguous
    section: S06/Longname parameters
    source: S06/Longname parameters
    forms: dispatch.basic
    dispatch:
      candidates:
        wide: (Str $a;; Any $b)
        narrow: (Str $a;; Int $b)
      calls:
        - { args: '"a", 1', fails: ambiguous }
  - name: a parameter after the double semicolon must still bind
    section: S06/Longname parameters
    source: S06/Longname parameters
    setup: multi repeat-it(Str $text;; Int $times) { $text x $times }; my $word = '2';
    eval: repeat-it('a', $word)
    refused: { unlike: "repeat-it('a', 2)", is: aa, phase: run }
  - name: a type mismatch after the double semicolon rules a candidate out
    section: S06/Longname parameters
    source: S06/Longname parameters
    dispatch:
      candidates:
        text: (Str $a;; Str $b)
        number: (Str $a;; Int $b)
      calls:
        - { args: '"a", "b"', picks: text }
        - { args: '"a", 1', picks: number }
  - name: an only sub is called once for each value of a junction
    section: S06/Implementation note on autothreading of only subs
    source: Type/Junction
    eval: |
      my @seen;
      sub note-it($n) { @seen.push($n) }
      note-it(1 | 2 | 3);
      @seen.sort
    is: 1 2 3
  - name: a Mu parameter takes a junction whole
    section: S06/Implementation note on autothreading of only subs
    source: Type/Junction
    eval: |
      sub kind(Mu $x) { $x.^name }
      kind(1 | 2)
    raku: '"Junction"'
  - name: each value of a junction must meet the parameter's type
    section: S06/Implementation note on autothreading of only subs
    source: Type/Junction
    eval: |
      sub double(Int $n) { $n * 2 }
      my $mixed = 1 | 'a';
      say so double(1 | 2) == 4;
      double($mixed)
    stdout: "True\n"
    throws: { type: X::TypeCheck::Binding, phase: run }
