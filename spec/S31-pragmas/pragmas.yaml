title: Pragmas
section: S31/Pragmata
source: Language/pragmas#fatal
cases:
  - name: use fatal throws a failure that would otherwise be stored
    eval: |
      { my $n = 'tea'.Int; say $n.defined }
      { use fatal; my $n = 'tea'.Int; say 'not reached' }
    stdout: "False\n"
    throws: { type: X::Str::Numeric, phase: run }
  - name: no fatal lets a try block store a failure
    features: [pragmas.fatal]
    eval: |
      try { my $n = 'tea'.Int; print 'stored ' }
      print $!.^name, ' ';
      try { no fatal; my $n = 'tea'.Int; print $n.defined, ' ', $n.^name }
    stdout: X::Str::Numeric False Failure
  - name: use isms allows a construct that is refused as a Perl habit
    source: Language/pragmas#isms
    features: [pragmas.isms]
    eval: |
      say EVAL 'sub ord() { 5 }; { use isms; ord }';
      EVAL 'sub ord() { 5 }; { use isms; ord }; ord;'
    stdout: "5\n"
    throws: X::Obsolete
