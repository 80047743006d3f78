title: Phasers and handlers in methods, packages and indirectly called code
section: S04/Phasers
source: S04/Phasers
cases:
  - name: ENTER and LEAVE surround the body of any kind of method
    source: Language/phasers#Block phasers
    each:
      - { m: submethod TWEAK, call: C.new }
      - { m: multi method m(Int), call: C.m(1) }
      - { m: 'method go { self!m }; method !m', call: C.go }
    eval: class C { {{m}} { LEAVE print "L"; print "b"; ENTER print "E" } }; {{call}}; print "."
    stdout: EbL.
  - name: a CATCH handles an exception in any kind of method
    section: S04/Exception handlers
    source: Language/exceptions#Catching exceptions
    each:
      - { m: submethod BUILD, call: C.new }
      - { m: multi method m(Int), call: C.m(1) }
      - { m: 'method go { self!m }; method !m', call: C.go }
    eval: class C { {{m}} { CATCH { default { print .message } }; die "x"; print "never" } }; {{call}}; print "."
    stdout: x.
  - name: a method that a role supplies runs its LEAVE at the return
    source: Language/phasers#LEAVE
    eval: role R { method m { LEAVE print "L"; print "b"; return 1 } }; class C does R { }; print C.m; print (0 but R).m
    stdout: bL1bL1
  - name: a routine that is reached by deferral runs its own phasers
    source: Language/phasers#Block phasers
    eval: class A { method m { LEAVE print "a"; print 1 } }; class B is A { method m { LEAVE print "b"; callsame; print 2 } }; B.m
    stdout: 1a2b
  - name: the PRE and POST of a method can test its attributes
    source: Language/phasers#POST
    eval: class C { has $!n = 1; method take($k) { PRE $!n > 0; POST $!n >= 0; $!n -= $k } }; print C.new.take(1); C.new.take(2)
    stdout: 0
    throws: { type: X::Phaser::PrePost, phase: run }
  - name: a PRE guards a whole compilation unit
    source: Language/phasers#PRE
    eval: EVAL 'PRE 1; print "a"'; EVAL 'print "b"; PRE 0'
    stdout: a
    throws: { type: X::Phaser::PrePost, phase: run }
  - name: the LEAVE of a package body runs when that body ends
    source: Language/phasers#LEAVE
    each:
      - { kind: class }
      - { kind: module }
    eval: my $log; {{kind}} P { LEAVE $log ~= "L"; $log ~= "b" }; $log ~ "."
    is: bL.
  - name: a loop's NEXT and LEAVE run wherever the next is written
    source: Language/phasers#NEXT
    each:
      - { jump: $_ and next }
      - { jump: hop() }
      - { jump: 'given 1 { when 1 { next } }' }
      - { jump: 'try { die "x"; CATCH { default { next } } }' }
    eval: my $n; sub hop { next }; for 1, 2 { NEXT $n += 1; LEAVE $n += 10; {{jump}}; $n = 0 }; $n
    is: 22
  - name: a loop's LEAVE and LAST run wherever the last is written
    source: Language/phasers#LAST
    each:
      - { jump: 'my $v = Nil // last' }
      - { jump: stop() }
    eval: sub stop { last }; for 1, 2 { LAST print "Z"; LEAVE print "L"; {{jump}}; print "never" }
    stdout: LZ
  - name: an exception that ends a loop runs the UNDO and LEAVE of its round
    source: Language/phasers#UNDO
    each:
      - { head: for 1..3 }
      - { head: 'while $n < 3' }
    eval: my $n = 0; try { {{head}} { LEAVE print "L"; UNDO print "U"; die "x" if $n++; 1 } }
    stdout: LUL
  - name: redo leaves the block and enters it again
    basis: observed
    eval: my $n; for 1 { ENTER print "E"; LEAVE print "L"; redo unless $n++ }
    stdout: ELEL
  - name: a NEXT runs after a round that a when has ended
    source: Language/phasers#NEXT
    eval: for 1, 2 { NEXT print ","; when 1 { print "w" }; print $_ }
    stdout: w,2,
  - name: loop phasers see the parts of a sub-signature
    source: Language/phasers#Loop phasers
    eval: for (1, 2), (3, 4) -> ($x, $y) { FIRST print $y; NEXT print $x }
    stdout: 213
  - name: FIRST runs again each time that a method reaches its loop
    source: Language/phasers#FIRST
    eval: class C { method m { for 1, 2 { FIRST print "<"; LAST print ">"; print $_ } } }; C.m; C.m
    stdout: '<12><12>'
  - name: a gather that is read slowly runs each loop phaser at its usual place
    source: Language/phasers#Loop phasers
    eval: my $s = gather for 1, 2 { FIRST print "F"; LAST print "Z"; take $_ }; print $s[0]; print $s[1]; print $s.elems
    stdout: F12Z2
  - name: the ENTER and LEAVE of a topicalizer see its topic
    source: Language/phasers#Block phasers
    eval: $_ = 0; given 1 { ENTER print $_; LEAVE print $_; 7.succ }; with 2 { LEAVE print $_; 7.succ }; print $_
    stdout: 1120
  - name: the block of a {{call}} runs its LEAVE and keeps its value
    source: Language/phasers#LEAVE
    each:
      - { call: reduce, code: '(1, 2).reduce({ LEAVE $n++; $^a + $^b })' }
      - { call: subst, code: '"a".subst(/a/, { LEAVE $n++; 3 })' }
    eval: my $n; my $v = {{code}}; $v, $n
    is: 3 1
  - name: a will trait can name a loop phaser
    source: roast/S04-declarations/will.t
    eval: for 1, 2 { my $x will first { print "F" }; my $y will next { print "N" }; my $z will last { print "Z" }; print $_ }
    stdout: F1N2NZ
  - name: a will trait can name a phaser of compile time
    source: roast/S04-declarations/will.t
    eval: my $log; $log ~= "m"; my $x will check { $log ~= "c" }; my $y will begin { $log ~= "b" }; $log
    is: bcm
  - name: a will leave gets a whole array or hash as its topic
    source: roast/S04-declarations/will.t
    eval: '{ my @a will leave { print .join } = 1, 2; my %h will leave { print .keys }; %h<k> = 1; print "b" }'
    stdout: bk12
  - name: a program phaser runs before the mainline from inside {{where}}
    source: Language/phasers#Program execution phasers
    each:
      - { where: a method, code: 'class C { method m { INIT $n = 5 } }' }
      - { where: 'a parameter''s default', code: 'sub f($x = INIT $n = 5) { }' }
      - { where: 'an attribute''s default', code: 'class C { has $.x = BEGIN $n = 5 }' }
      - { where: a when, code: 'given 1 { when 2 { CHECK $n = 5 } }' }
    eval: my $n; my $early = $n; {{code}}; $early
    is: 5
  - name: a final BEGIN is the value of a routine or a when
    source: Language/phasers#BEGIN
    eval: sub f { BEGIN 1 + 1 }; class C { method m { BEGIN { 3 } } }; f(), C.m, do given 1 { when 1 { BEGIN 4 } }
    is: 2 3 4
  - name: a CATCH in a gather ends it and keeps what was taken
    section: S04/Exception handlers
    source: Language/exceptions#Exception handlers and enclosing blocks
    eval: gather { take 1; die "x"; take 2; CATCH { default { take .message } } }
    is: 1 x
  - name: a CATCH in a phaser handles what that phaser throws
    section: S04/Exception handlers
    source: Language/exceptions#Exception handlers and enclosing blocks
    eval: sub f { LEAVE { die "x"; CATCH { default { print .message } } }; 5 }; print f()
    stdout: x5
  - name: a CONTROL in a method resumes a warning and leaves the method's value
    section: S04/Control Exceptions
    source: Language/phasers#CONTROL
    eval: class C { method m { CONTROL { when CX::Warn { print .message; .resume } }; warn "w"; 5 } }; print C.m, C.m
    stdout: ww55
