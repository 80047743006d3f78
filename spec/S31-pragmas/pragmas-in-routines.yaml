title: How far a pragma and a try reach in and out of routines
section: S31/Pragmata
source: Language/pragmas#fatal
cases:
  - name: a try throws a Failure that is only passed on or stored in a collection
    section: S04/Exception handlers
    source: Language/exceptions#try blocks
    each:
      - { code: keep(C.m) }
      - { code: '%h<k> = C.m' }
    eval: class C { method m { fail "x" } }; sub keep($v) { 1 }; my %h; (try { {{code}}; "kept" }) // $!.message
    is: x
  - name: a try does not make fatal a method or a closure that was written outside it
    section: S04/Exception handlers
    source: Language/exceptions#try blocks
    eval: class C { method m { my $v = +"tea"; $v.so } }; my $f = { my $v = +"tea"; $v.so }; (try C.m), (try $f()), do { try { my $v = +"tea"; $v.so }; $!.^name }
    is: False False X::Str::Numeric
