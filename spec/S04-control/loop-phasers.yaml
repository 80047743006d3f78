title: Phasers of loops and of the program
section: S04/Phasers
source: roast/S04-phasers/in-loop.t
timeout: 30
cases:
  - name: FIRST runs once, before the first round of any loop
    source: Language/phasers#FIRST
    features: [phasers.FIRST]
    forms: loop
    with: { body: print $i; FIRST print "F" }
    eval: '{{loop}}'
    stdout: F1234
  - name: FIRST comes before ENTER, and LAST after LEAVE
    source: Language/phasers#Execution order
    features: [phasers.FIRST]
    eval: for 1, 2 { LAST print "Z"; LEAVE print "L"; ENTER print "E"; FIRST print "F"; print $_ }
    stdout: FE1LE2LZ
  - name: NEXT comes before LEAVE
    source: Language/phasers#NEXT
    features: [phasers.NEXT]
    eval: for 1, 2 { LEAVE print "L"; NEXT print "N"; print $_ }
    stdout: 1NL2NL
  - name: several FIRST blocks run in order
    features: [phasers.FIRST]
    eval: for 1, 2 { print $_; FIRST print "a"; FIRST print "b" }
    stdout: ab12
  - name: several NEXT blocks run in reverse
    features: [phasers.NEXT]
    eval: for 1 { NEXT print "c"; NEXT print "d" }
    stdout: dc
  - name: several LAST blocks run in reverse
    features: [phasers.LAST]
    eval: for 1 { LAST print "a"; LAST print "b" }
    stdout: ba
  - name: a for over nothing runs no loop phaser
    features: [phasers.FIRST]
    eval: for (), (1,) -> @list { for @list { FIRST print "F"; NEXT print "N"; LAST print "L" }; print "." }
    stdout: .FNL.
  - name: the phasers of nested loops belong to their own loop
    source: Language/phasers#Loop phasers
    features: [phasers.FIRST]
    eval: for 1, 2 { FIRST print "("; LAST print ")"; for <a b> { FIRST print "["; LAST print "]"; print $_ } }
    stdout: ([ab][ab])
  - name: a recursive call has its own FIRST and LAST
    features: [phasers.FIRST]
    eval: sub f($n) { for 1, 2 { FIRST print "<"; LAST print ">"; print $n; f($n - 1) if $n } }; f(1)
    stdout: <1<00>1<00>>
  - name: NEXT runs after next but not after last
    source: Language/phasers#NEXT
    features: [phasers.NEXT]
    forms: loop
    with: { body: 'NEXT print ","; next if $i == 2; last if $i == 3; print $i' }
    eval: '{{loop}}'
    stdout: 1,,
  - name: NEXT does not run after an exception
    source: Language/phasers#NEXT
    features: [phasers.NEXT]
    eval: try { for 1, 2 { NEXT print "N"; die "x" if $_ == 2 } }
    stdout: N
  - name: NEXT runs before the step of a three-part loop
    source: roast/S04-phasers/next.t
    features: [phasers.NEXT]
    eval: loop (my $i = 0; $i < 3; $i++) { NEXT print $i; print "b" }
    stdout: b0b1b2
  - name: NEXT sees the variables of the round that ends
    source: Language/phasers#NEXT
    features: [phasers.NEXT]
    eval: for 1, 2 { my $v = $_; NEXT print $v; $v *= 2 }
    stdout: 24
  - name: a labelled next runs the NEXT of the labelled loop only
    source: roast/S04-phasers/next.t
    features: [phasers.NEXT]
    eval: 'ROW: for 1, 2 { NEXT print "R"; for 1, 2 { NEXT print "c"; next ROW } }'
    stdout: RR
  - name: loop phasers leave the values of a loop alone
    features: [phasers.NEXT]
    eval: (for 1..3 { FIRST print "F"; NEXT print "N"; LAST print "L"; $_ * 2 }).List
    stdout: FNNNL
    raku: (2, 4, 6)
  - name: LAST runs once, after the last round of any loop
    source: Language/phasers#LAST
    features: [phasers.LAST]
    forms: loop
    with: { body: LAST print "L"; print $i }
    eval: '{{loop}}'
    stdout: 1234L
  - name: LAST runs when last ends the loop
    source: Language/phasers#LAST
    features: [phasers.LAST]
    forms: loop.basic
    with: { body: LAST print "L"; last if $i == 3; print $i }
    eval: '{{loop}}'
    stdout: 12L
  - name: LAST runs when the last round ends with next
    source: Language/phasers#LAST
    features: [phasers.LAST]
    eval: for 1, 2 { LAST print "L"; next }
    stdout: L
  - name: LAST does not run when an exception ends the loop
    source: Language/phasers#LAST
    features: [phasers.LAST]
    eval: for 0, 1 -> $fatal { try { for 1, 2 { LAST print "L"; die "x" if $fatal } }; print "." }
    stdout: L..
  - name: a declaration in a phaser without braces belongs to the loop body
    source: Language/phasers#Phasers
    features: [phasers.LAST]
    eval: for 3, 9, 4 { NEXT (state $best) max= $_; LAST print $best }
    stdout: 9
  - name: LEAVE runs after every round of any loop
    features: [phasers.LEAVE]
    forms: loop
    with: { body: 'LEAVE print ","; next if $i == 2; last if $i == 3; print $i' }
    eval: '{{loop}}'
    stdout: 1,,,
  - name: a labelled last runs the LEAVE of every block that it leaves
    source: Language/phasers#LEAVE
    features: [phasers.LEAVE]
    eval: 'ROW: for 1, 2 { LEAVE print "r"; for 1, 2 { LEAVE print "c"; last ROW } }'
    stdout: cr
  - name: a program phaser runs once, though its block never does
    source: Language/phasers#Program execution phasers
    features: ['phasers.{{phaser}}']
    each:
      - { phaser: BEGIN }
      - { phaser: CHECK }
      - { phaser: INIT }
    eval: my $n; sub never { {{phaser}} $n++ }; if False { {{phaser}} $n++ }; $n
    is: 2
  - name: a program phaser computes its value once for all calls
    source: roast/S04-phasers/rvalue.t
    features: ['phasers.{{phaser}}']
    each:
      - { phaser: BEGIN }
      - { phaser: CHECK }
      - { phaser: INIT }
    eval: my $n; sub f { 10 * {{phaser}} { ++$n } }; f(), f(), $n
    is: 10 10 1
  - name: a run-time initializer overwrites what BEGIN stored
    source: Language/phasers#BEGIN
    features: [phasers.BEGIN]
    eval: my $kept; my $lost = 1; BEGIN { $kept = 2; $lost = 2 }; $kept, $lost
    is: 2 1
  - name: BEGIN sees earlier constants, subs and classes
    source: roast/S04-phasers/begin.t
    features: [phasers.BEGIN]
    eval: constant base = 3; sub twice($n) { $n * 2 }; my class Box { method n { 1 } }; my $v; my $seen = $v; BEGIN $v = twice(base) + Box.n; $seen
    is: 7
  - name: BEGIN cannot call a sub that is declared after it
    source: Language/phasers#BEGIN
    features: [phasers.BEGIN]
    eval: my $v = BEGIN later(); sub later { 1 }; $v
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: BEGIN without braces declares in the enclosing scope
    source: Language/phasers#Phasers
    features: [phasers.BEGIN]
    eval: my $n = 5; BEGIN my $v = $n // 42; $v
    is: 42
  - name: BEGIN keeps a list as a list
    source: Language/phasers#BEGIN
    features: [phasers.BEGIN]
    eval: my $n = 5; my @a = BEGIN { $n // 1, 2 }; @a
    raku: '[1, 2]'
  - name: INIT runs before the statements above it
    source: Language/phasers#INIT
    features: [phasers.INIT]
    eval: my @log; @log.push("main"); INIT @log.push("a"); { INIT @log.push("b") }; @log
    is: a b main
  - name: INIT runs once for all clones of a closure
    source: Language/phasers#INIT
    features: [phasers.INIT]
    eval: my $n; my @f = (for 1..3 { -> { INIT ++$n } }); @f.map({ .() })
    is: 1 1 1
  - name: the phasers of evaluated code run in order, at each EVAL
    source: roast/S04-phasers/in-eval.t
    features: [phasers.CHECK]
    eval: for 1, 2 { EVAL 'print "m"; INIT print "i"; CHECK print "c"; BEGIN print "b"' }
    stdout: bcimbcim
  - name: END blocks run in reverse once the program has finished
    source: Language/phasers#END
    features: [phasers.END]
    eval: |
      run($*EXECUTABLE, "-e", 'my $n = 1; END print "a$n"; sub never { END print "b" }; $n = 2; print "m"', :out).out.slurp(:close)
    is: mba2
  - name: exit runs END but not LEAVE
    source: Language/traps#LEAVE phaser and exit
    features: [phasers.END]
    eval: run($*EXECUTABLE, "-e", 'END print "E"; { LEAVE print "l" }; { LEAVE print "L"; exit 0 }', :out).out.slurp(:close)
    is: lE
  - name: END runs after an uncaught exception
    source: Language/phasers#END
    features: [phasers.END]
    eval: run($*EXECUTABLE, "-e", 'END print "E"; die "x"', :out, :!err).out.slurp(:close)
    is: E
  - name: DOC holds back a BEGIN or a CHECK phaser too outside documentation mode
    source: Language/phasers#DOC
    features: [phasers.DOC]
    eval: my $log; DOC BEGIN { $log ~= "x" }; DOC CHECK { $log ~= "y" }; BEGIN { $log ~= "b" }; CHECK { $log ~= "c" }; $log
    is: bc
