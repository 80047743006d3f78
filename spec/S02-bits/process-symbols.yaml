title: Variables that are reached through PROCESS, GLOBAL and the callers
section: S02/The PROCESS package
source: 'Language/packages#Pseudo-packages'
cases:
  - name: a variable stored in PROCESS is there for every routine
    eval: sub set-it { PROCESS::<$tint> = 1 }; sub look { PROCESS::<$tint>, $PROCESS::tint, $*tint }; set-it(); look()
    is: 1 1 1

  - name: the table of GLOBAL has the our variables of the mainline
    section: S02/Globals
    eval: our $tally = 1; our @row = 2, 3; sub f { GLOBAL::<$tally>++; GLOBAL::<@row>.elems }; f(), $tally
    is: 2 2

  - name: a dynamic variable that a callback declares is gone when the callback ends
    section: S02/DYNAMIC
    source: 'Language/variables#The * twigil'
    eval: sub look { $*v }; my $*v = 0; (1, 2).map({ my $*v = $_; look() }).join, (1,).first(-> $*v { look() }), look()
    is: 12 1 0

  - name: a closure that assigns to a dynamic variable reaches its caller's and not its maker's
    section: S02/DYNAMIC
    source: 'Language/variables#The * twigil'
    eval: my $*v = 1; my $c = { $*v += 10 }; sub f { my $*v = 2; $c(); $*v }; f(), $*v
    is: 12 1

  - name: a dynamic collection that nobody declares cannot be assigned to
    section: S02/Dynamic variable creation
    source: S02/Dynamic variable creation
    each:
      - { code: '@*nope = 1, 2' }
      - { code: '%*nope = a => 1' }
    eval: '{{code}}'
    throws: X::Dynamic::NotFound

  - name: a dynamic variable cannot be bound in a scope that has already used it
    section: S02/DYNAMIC
    source: roast/S02-names-vars/contextual.t
    each:
      - { code: 'sub f { $*v.so; my $*v := 1 }' }
      - { code: 'if 1 { $*v.so; my $*v := 1 }' }
    eval: '{{code}}'
    throws: { type: X::Dynamic::Postdeclaration, phase: compile }

  - name: a computed OUTER reaches the variable that the written one does
    section: S02/Interpolating into names
    source: 'Language/packages#Interpolating into names'
    eval: my $p = "OUTER"; my $x = 1; do { my $x = 2; $::($p)::x, $OUTER::x, $x }
    is: 1 1 2
