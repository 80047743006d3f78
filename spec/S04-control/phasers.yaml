title: Phasers
section: S04/Phasers
source: S04/Phasers
cases:
  - name: BEGIN runs first, then CHECK in reverse order, then INIT
    eval: my $log; INIT $log ~= "i"; CHECK $log ~= "1"; CHECK $log ~= "2"; BEGIN $log ~= "b"; $log
    is: b21i
  - name: ENTER blocks run in order on entry and LEAVE blocks in reverse on exit
    eval: '{ LEAVE print "1"; print "-"; ENTER print "a"; LEAVE print "2"; ENTER print "b" }'
    stdout: ab-21
  - name: LEAVE runs when an exception leaves the block
    eval: try { LEAVE print "left"; print "in "; die "oops"; print "never" }
    stdout: in left
  - name: FIRST, NEXT and LAST run at the start, after each pass and at the end of a loop
    eval: for 1..3 { LAST print "]"; NEXT print ","; FIRST print "["; print $_ }
    stdout: '[1,2,3,]'
  - name: a false PRE block refuses the call before the body runs
    eval: sub half($n) { PRE $n %% 2; print $n / 2 }; half(8); half(3)
    stdout: 4
    throws: { type: X::Phaser::PrePost, phase: run }
  - name: KEEP runs for a defined result, even a false one, and UNDO otherwise
    section: S04/Definition of Success
    source: S04/Definition of Success
    forms: block.valued
    with: { body: KEEP print "K"; UNDO print "U"; $v }
    eval: for 0, Int, 1 -> $v { my $r = do {{block}} }
    stdout: KUK
  - name: let keeps its new value only when the block succeeds
    section: S04/Definition of Success
    source: S04/Definition of Success
    eval: |
      my $n = 1; sub attempt($new, $result) { let $n = $new; $result }
      attempt(2, Nil); print $n; attempt(3, "fine"); print $n
    stdout: 13
