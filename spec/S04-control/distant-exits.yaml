title: Returns and loop control from EVAL, phasers and handlers
section: S04/Control Exceptions
cases:
  - name: return in a loop phaser leaves the routine around the loop
    source: Language/control#return
    eval: sub f { for 1, 2 { NEXT return "n$_" }; 'late' }; sub g { for 1, 2 { LAST return 'l' }; 'late' }; f, g
    is: n1 l
  - name: a CATCH can return a value from any kind of routine
    section: S04/Exception handlers
    source: Language/control#return
    eval: class C { method m { die 'x'; CATCH { default { return 1 } } }; multi method n { { die 'x'; CATCH { default { return 2 } } }; 0 } }; C.m, C.n, sub { die 'x'; CATCH { default { return 3 } } }()
    is: 1 2 3
  - name: return is a routine that a lexical one can replace
    section: S06/The return function
    source: roast/S04-statements/return.t
    eval: my $s; sub f { my &return = { $s = $_ }; return 1; 2 }; f(), $s
    is: 2 1
  - name: use fatal throws a Failure that a map block gives
    section: S31/Pragmata
    source: roast/S02-types/whatever.t
    eval: use fatal; my @a = ('1', 'x').map(*.Int); 1
    throws: { type: X::Str::Numeric, phase: run }
