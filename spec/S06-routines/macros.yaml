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
