title: Where routines and their variables are visible
section: S06/Globally scoped subroutines
cases:
  - name: an our sub is callable by its short name inside its package and by its long name outside
    source: S06/Globally scoped subroutines
    eval: |
      module Kitchen { our sub boil { 100 }; our sub simmer { boil() - 10 } }
      Kitchen::boil(), Kitchen::simmer()
    is: 100 90
  - name: a sub stored in GLOBAL is the fallback for the star twigil
    source: S06/Globally scoped subroutines
    eval: |
      GLOBAL::<&greeting> = sub { 'global' };
      sub overridden { my &*greeting = sub { 'dynamic' }; &*greeting() }
      &*greeting(), overridden()
    is: global dynamic
  - name: a sub without our is not reachable through its package
    section: S06/Named subroutines
    source: S06/Named subroutines
    setup: module Cellar { our sub door { 'open' }; sub vault { 'gold' } }
    eval: Cellar::<&door>:exists, Cellar::<&vault>:exists, Cellar::door()
    is: True False open
  - name: a dynamic sub is found through the callers
    section: S06/Dynamically scoped subroutines
    source: S06/Dynamically scoped subroutines
    eval: |
      sub report { &*format(5) }
      sub starred { my &*format = sub ($n) { '*' x $n }; report() }
      starred()
    is: '*****'
  - name: a dynamic sub bound as a parameter hides the outer one only during that call
    section: S06/Dynamically scoped subroutines
    source: S06/Dynamically scoped subroutines
    eval: |
      my &*voice = sub { 'calm' };
      sub speak { &*voice() }
      sub using(&*voice) { speak() }
      using(sub { 'loud' }), speak()
    is: loud calm
  - name: a dynamic sub cannot be called once its scope has ended
    section: S06/Dynamically scoped subroutines
    source: S06/Dynamically scoped subroutines
    setup: sub ask { &*oracle() }; sub temple { my &*oracle = sub { 'yes' }; ask() }
    eval: |
      print temple();
      ask()
    stdout: "yes"
    throws: { type: X::Dynamic::NotFound, phase: run }
  - name: CALLER reads a dynamic lexical of the calling scope
    section: S06/Out-of-scope names
    source: S06/Out-of-scope names
    features: [Variable.is dynamic]
    eval: |
      sub peek { CALLER::<$depth> }
      sub dive { my $depth is dynamic = 30; peek() }
      dive()
    is: 30
  - name: CALLER refuses a lexical that is not dynamic
    section: S06/Out-of-scope names
    source: S06/Out-of-scope names
    features: ['X::Caller::NotDynamic.symbol']
    eval: |
      sub peek { $CALLER::depth }
      sub dive { my $depth = 30; my $seen = peek(); $seen }
      try dive();
      $!.^name, $!.symbol
    is: X::Caller::NotDynamic $depth
  - name: MY and OUTER tell a variable from the one that it hides
    section: S06/Out-of-scope names
    source: S06/Out-of-scope names
    eval: |
      my $level = 'outer';
      sub both { my $level = 'inner'; MY::<$level>, OUTER::<$level> }
      both()
    is: inner outer
  - name: each call gives a returned closure its own copy of the parameters
    section: S04/When is a closure not a closure
    source: Language/functions#Closures
    eval: |
      sub adder($step) { sub ($n) { $n + $step } }
      my $two = adder(2);
      my $ten = adder(10);
      $two(1), $ten(1)
    is: 3 11
  - name: two subs may call each other
    section: S06/Named subroutines
    source: S06/Named subroutines
    eval: |
      sub even($n) { $n == 0 ?? 'even' !! odd($n - 1) }
      sub odd($n) { $n == 0 ?? 'odd' !! even($n - 1) }
      even(6), even(7)
    is: even odd
  - name: callsame outside any dispatch is refused
    section: S12/Calling sets of methods
    source: roast/S06-multi/redispatch.t
    eval: callsame
    throws: { type: X::NoDispatcher, phase: run }
  - name: a lexical sub hides the built-in of the same name in its scope only
    section: S06/Named subroutines
    source: S12/only Declarations
    eval: |
      my $inner = do { sub uc($text) { "mine:$text" }; uc('a') };
      $inner, uc('a')
    is: mine:a A
  - name: a sub named like a type is called only with the ampersand
    section: S06/Other matters
    source: Type/Sub
    eval: |
      sub Int($text) { 'the sub' }
      Int('12'), &Int('12')
    is: 12 the sub
  - name: a sub and a code variable of one name collide
    section: S06/Named subroutines
    source: roast/S06-multi/proto.t
    eval: my &clash; sub clash { 1 }
    throws: { type: X::Redeclaration, phase: compile }
  - name: temp restores one element of a hash and leaves changes to the others
    section: S06/Temporization
    source: S06/Temporization
    eval: |
      my %opt = mode => 'lax', runs => 0;
      sub attempt { temp %opt<mode> = 'firm'; %opt<runs>++; %opt<mode>.uc }
      attempt(), %opt<mode>, %opt<runs>
    is: FIRM lax 1
  - name: temp restores a variable when the routine dies
    section: S06/Temporization
    source: S06/Temporization
    eval: |
      my $mode = 'normal';
      sub risky { temp $mode = 'strict'; die $mode }
      try risky();
      $!.message, $mode
    is: strict normal
  - name: temp cannot replace a value that has no container
    section: S06/Temporization
    source: S06/Temporization
    setup: my $boxed = 1; my $fixed := 1; sub change(\target) { temp target = 2; target + 0 }
    eval: change($fixed)
    refused: { unlike: change($boxed), is: 2, phase: run }
  - name: a term hides a sub of its name, which the ampersand still reaches
    section: S06/Other matters
    source: Language/terms#Identifier terms
    each:
      - { term: my constant answer = 'term' }
      - { term: my \answer = 'term' }
    eval: sub answer { 'sub' }; do { {{term}}; answer, &answer() }
    is: term sub
  - name: an our sub is called through GLOBAL from a scope that hides its short name
    source: S06/Globally scoped subroutines
    eval: our sub speak { 'global' }; do { my sub speak { 'lexical' }; speak(), GLOBAL::speak() }
    is: lexical global
