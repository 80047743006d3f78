title: Variables that are reached through PROCESS, GLOBAL and the callers
section: S02/The PROCESS package
source: 'Language/packages#Pseudo-packages'
cases:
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

