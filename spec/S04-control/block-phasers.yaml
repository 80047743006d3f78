title: Phasers on entering and leaving a block
section: S04/Phasers
source: Language/phasers#LEAVE
cases:
  - name: ENTER and LEAVE surround the body of any kind of block
    features: [phasers.ENTER]
    forms: block
    with: { body: LEAVE print "L"; print "b"; ENTER print "E" }
    eval: print "<"; {{block}}; print ">"
    stdout: <EbL>
  - name: LEAVE does not change the value of its block
    features: [phasers.LEAVE]
    forms: block.valued
    with: { body: 'LEAVE { print "L"; 9 }; print "b"; 6 * 7' }
    eval: do {{block}}
    stdout: bL
    is: 42
  - name: a block with a LEAVE leaves the outer topic alone
    features: [phasers.LEAVE]
    eval: $_ = "t"; if 1 { LEAVE print "L"; print "a"; 5.succ }; { LEAVE print "L"; print "b"; 6.succ }; $_
    stdout: aLbL
    is: t
  - name: LEAVE runs however its block is left
    features: [phasers.LEAVE]
    each:
      - { leave: return }
      - { leave: next }
      - { leave: last }
      - { leave: fail "x" }
      - { leave: 'when 1 { }' }
    eval: sub f { for 1 { LEAVE print "L"; print "b"; {{leave}}; print "never" } }; my $kept = f(); print "."
    stdout: bL.
  - name: LEAVE runs though its statement was never reached
    features: [phasers.LEAVE]
    eval: sub f { return 1; print "never"; LEAVE print "L" }; f()
    stdout: L
  - name: the LEAVE of a branch that is not taken does not run
    features: [phasers.LEAVE]
    eval: if 0 { LEAVE print "if" } else { LEAVE print "else"; print "<" }; for () { LEAVE print "for" }
    stdout: '<else'
  - name: LEAVE cannot change a value that was returned
    features: [phasers.LEAVE]
    eval: sub f { my $n = 1; LEAVE print $n = 2; return $n }; f()
    stdout: 2
    is: 1
  - name: unwinding runs the LEAVE of the innermost block first
    features: [phasers.LEAVE]
    eval: sub g { LEAVE print "g"; { LEAVE print "b"; die "x" } }; sub f { LEAVE print "f"; g() }; try f()
    stdout: bgf
  - name: each level of a recursion runs its own LEAVE
    features: [phasers.LEAVE]
    eval: sub f($n) { ENTER print "<$n"; LEAVE print "$n>"; f($n - 1) if $n }; f(2)
    stdout: <2<1<00>1>2>
  - name: LEAVE runs after the CATCH of its block
    features: [phasers.LEAVE]
    eval: '{ LEAVE print "L"; die "x"; CATCH { default { print "C" } } }'
    stdout: CL
  - name: an outer CATCH runs before an inner LEAVE
    source: Language/phasers#Block phasers
    features: [phasers.LEAVE]
    eval: '{ { LEAVE print "L"; die "x" }; CATCH { default { print "C" } } }'
    stdout: CL
  - name: an exception in one LEAVE does not stop the others
    features: [phasers.LEAVE]
    eval: try { LEAVE print "1"; LEAVE die "x"; LEAVE print "3" }; print $!.message
    stdout: 31x
  - name: LEAVE runs when the arguments of its routine do not bind
    features: [phasers.LEAVE]
    eval: sub f(Int $n) { LEAVE print "L"; print "body" }; my $text = "a"; try f($text)
    stdout: L
  - name: a phaser in a method sees self
    source: Language/phasers#Phasers
    features: [phasers.LEAVE]
    eval: my class Door { has $.n = 4; method go { LEAVE print self.n + 1; ENTER print $!n; 0 } }; Door.new.go
    stdout: 45
  - name: a try in a LEAVE does not lose the exception that is unwinding
    features: [phasers.LEAVE]
    eval: sub f { LEAVE { try die "inner"; print "L" }; print "b"; die "outer" }; try f(); $!.message
    stdout: bL
    is: outer
  - name: ENTER gives the value that it computed on entry
    source: Language/phasers#ENTER
    features: [phasers.ENTER]
    eval: my $n = 1; sub f { $n += 10; $n - ENTER $n + 0 }; f(), f()
    is: 10 10
  - name: a final ENTER is the value of its block
    source: roast/S04-phasers/enter-leave.t
    features: [phasers.ENTER]
    eval: my $n = 7; sub f { $n = 1; ENTER $n + 0 }; f()
    is: 7
  - name: ENTER sees parameters, but not yet the values of variables
    source: Language/phasers#Block phasers
    features: [phasers.ENTER]
    eval: sub f($p) { my $v = 2; ENTER print $p, $v.raku }; f(1)
    stdout: 1Any
  - name: an exception in an ENTER stops the later ones and the body
    source: Language/phasers#ENTER
    features: [phasers.ENTER]
    eval: try { print "body"; ENTER print "1"; ENTER die "x"; ENTER print "3" }
    stdout: 1
  - name: UNDO runs in place of KEEP when a routine does not succeed
    section: S04/Definition of Success
    source: roast/S04-phasers/keep-undo.t
    features: [phasers.UNDO]
    each:
      - { last: Nil }
      - { last: return }
      - { last: fail "x" }
      - { last: die "x" }
    eval: sub f { KEEP print "K"; UNDO print "U"; {{last}} }; try { f().so }
    stdout: U
  - name: KEEP runs for an explicit return of any defined value
    section: S04/Definition of Success
    source: S04/Definition of Success
    features: [phasers.KEEP]
    each:
      - { value: False }
      - { value: '1, 2' }
    eval: sub f { KEEP print "K"; UNDO print "U"; return {{value}}; Nil }; my $v = f()
    stdout: K
  - name: KEEP and UNDO share one queue with LEAVE
    section: S04/Definition of Success
    source: Language/phasers#KEEP
    features: [phasers.KEEP]
    eval: sub f($v) { LEAVE print "1"; KEEP print "K"; UNDO print "U"; LEAVE print "2"; $v }; f(1); f(Any)
    stdout: 2K12U1
  - name: KEEP has the result as its topic
    section: S04/Definition of Success
    source: S04/Phasers
    features: [phasers.KEEP]
    eval: sub f { KEEP print $_; 42 }; f()
    stdout: 42
  - name: each round of a loop succeeds or fails by itself
    section: S04/Definition of Success
    source: S04/Definition of Success
    features: [phasers.UNDO]
    eval: my @v = do for 1, Any, 3 { KEEP print "K"; UNDO print "U"; $_ }
    stdout: KUK
  - name: a round that is cut short runs UNDO
    section: S04/Definition of Success
    source: S04/Definition of Success
    features: [phasers.UNDO]
    each:
      - { word: next, out: UU }
      - { word: last, out: U }
    eval: for 1, 2 { KEEP print "K"; UNDO print "U"; {{word}}; 1 }
    stdout: '{{out}}'
  - name: PRE comes before ENTER, and POST after LEAVE
    source: Language/phasers#Execution order
    features: [phasers.POST]
    eval: sub f { POST print "5"; LEAVE print "4"; ENTER print "2"; PRE print "1"; print "3" }; f()
    stdout: 12345
  - name: POST tests the result, which is its topic
    source: roast/S04-phasers/pre-post.t
    features: [phasers.POST]
    eval: sub f($n) { POST $_ > 0; $n }; print f(1); f(-1)
    stdout: 1
    throws: { type: X::Phaser::PrePost, phase: run }
  - name: POST sees a value given by return
    source: roast/S04-phasers/pre-post.t
    features: [phasers.POST]
    eval: sub f { POST { print $_; True }; return 8; 9 }; f()
    stdout: 8
  - name: PRE blocks run in order
    source: roast/S04-phasers/pre-post.t
    features: [phasers.PRE]
    eval: sub f { print "."; PRE print "a"; PRE print "b"; 1 }; f()
    stdout: ab.
  - name: POST blocks run in reverse
    source: roast/S04-phasers/pre-post.t
    features: [phasers.POST]
    eval: sub f { POST print "c"; POST print "d"; print "."; 1 }; f()
    stdout: '.dc'
  - name: a failed PRE runs no other phaser
    source: roast/S04-phasers/pre-post.t
    features: [phasers.PRE]
    eval: sub f { PRE False; PRE print "p"; ENTER print "E"; LEAVE print "L"; POST print "P" }; try f(); print $!.phaser
    stdout: PRE
  - name: PRE guards any kind of block
    source: roast/S04-phasers/pre-post.t
    features: [phasers.PRE]
    forms: block.basic
    with: { body: 'PRE { $ok }; print "ran"' }
    eval: my $ok = True; for 1, 2 { {{block}}; $ok = False }
    stdout: ran
    throws: { type: X::Phaser::PrePost, phase: run }
  - name: a will trait runs as a phaser with its variable as the topic
    source: roast/S04-declarations/will.t
    each:
      - { phaser: leave, out: b<2>b<2>. }
      - { phaser: keep, out: b<2>b. }
      - { phaser: undo, out: bb<2>. }
    eval: sub f($r) { my $v will {{phaser}} { print "<$_>" } = 1; $v = 2; print "b"; $r }; f(1); f(Nil); print "."
    stdout: '{{out}}'
