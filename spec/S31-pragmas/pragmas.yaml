title: Pragmas
section: S31/Pragmata
cases:
  - name: use fatal throws a failure that would otherwise be stored
    eval: |
      { my $n = 'tea'.Int; say $n.defined }
      { use fatal; my $n = 'tea'.Int; say 'not reached' }
    stdout: "False\n"
    throws: { type: X::Str::Numeric, phase: run }
  - name: no fatal lets a try block store a failure
    eval: (try { my $n = 'tea'.Int; 'stored' }) // 'thrown', try { no fatal; my $n = 'tea'.Int; $n.defined ?? 'number' !! $n.^name }
    is: thrown Failure
  - name: use isms allows a construct that is refused as a Perl habit
    eval: |
      say EVAL 'use isms; sub ord() { 5 }; ord;';
      EVAL 'sub ord() { 5 }; ord;'
    stdout: "5\n"
    throws: X::Obsolete
