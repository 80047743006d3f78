title: The experimental macros
section: S06/Macros
source: S06/Macros
cases:
  - name: the body of a macro runs while its call is compiled
    source: Language/experimental#macros
    features: [experimental.macros]
    eval: |
      use experimental :macros;
      my $compiled;
      macro mark() { $compiled++; quasi { "ran" } }
      sub never { mark() }
      +$compiled
    is: 1
  - name: a quasi looks names up where the macro was defined
    section: S06/Quasiquoting
    source: S06/Quasiquoting
    eval: |
      use experimental :macros;
      macro who() { my $who = "definition"; quasi { $who } }
      my $who = "call";
      who()
    is: definition
  - name: an argument is evaluated each time that it is spliced in
    section: S06/Splicing
    source: S06/Splicing
    eval: |
      use experimental :macros;
      macro twice($code) { quasi { {{{ $code }}}; {{{ $code }}} } }
      my $n = 0;
      twice($n += 5);
      $n
    is: 10
  - name: a macro's body runs once for each call that is written, however often that is reached
    eval: |
      use experimental :macros;
      my $compiled;
      macro mark() { $compiled++; quasi { "ran" } }
      my @seen = (mark() for 1..3);
      +$compiled, @seen
    is: 1 ran ran ran
  - name: a macro need not evaluate its argument
    eval: |
      use experimental :macros;
      macro ignore($code) { quasi { "ignored" } }
      my $n = 0;
      ignore($n++), $n
    is: ignored 0
  - name: a quasi runs where the call stood, each time that it is reached
    section: S06/Quasiquoting
    source: S06/Quasiquoting
    eval: |
      use experimental :macros;
      macro tick() { quasi { print "tick " } }
      print "before "; tick() for 1, 2
    stdout: "before tick tick "
  - name: a variable that a quasi declares does not clash with the caller's
    section: S06/Quasiquoting
    source: S06/Quasiquoting
    eval: |
      use experimental :macros;
      macro shadow() { quasi { my $n = "inner"; $n } }
      my $n = "outer";
      shadow(), $n
    is: inner outer
  - name: a spliced argument is one term, whatever operators stand around it
    section: S06/Splicing
    source: S06/Splicing
    eval: |
      use experimental :macros;
      macro double($code) { quasi { 2 * {{{ $code }}} } }
      double(1 + 2)
    is: 6
  - name: a spliced argument keeps the variables of the call
    section: S06/Splicing
    source: S06/Splicing
    eval: |
      use experimental :macros;
      macro show($code) { my $who = "macro"; quasi { {{{ $code }}} } }
      my $who = "call";
      show($who)
    is: call
