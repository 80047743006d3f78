title: Phasers, temp and let in less common blocks, and the jumps that leave them
section: S04/Phasers
source: Language/phasers#LEAVE
cases:
  - name: LEAVE runs in a block that is the last statement of another
    features: [phasers.LEAVE]
    each:
      - { outer: 'sub f { { LEAVE print "L"; print "b" } }; f()' }
      - { outer: 'my $v = do { { LEAVE print "L"; print "b" } }' }
      - { outer: 'sub f { if 0 { } else { LEAVE print "L"; print "b" } }; f()' }
      - { outer: 'my $v = do with 1 { LEAVE print "L"; print "b" }' }
    eval: '{{outer}}; print "."'
    stdout: bL.
  - name: LEAVE sees the exception that is unwinding its try
    source: roast/S04-phasers/enter-leave.t
    features: [phasers.LEAVE]
    eval: try { LEAVE print $!.message; die "x" }
    stdout: x
  - name: a loop inside a phaser leaves the topic of the round alone
    source: roast/S04-phasers/enter-leave.t
    each:
      - { phaser: ENTER, want: a1a2 }
      - { phaser: FIRST, want: a12 }
    eval: for 1, 2 { {{phaser}} { print $_ for "a" }; print $_ }
    stdout: '{{want}}'
  - name: LEAVE runs though an ENTER has died
    source: roast/S04-phasers/enter-leave.t
    features: [phasers.LEAVE]
    eval: try { ENTER { print "E"; die "x" }; LEAVE print "L"; print "never" }
    stdout: EL
  - name: an ENTER in an expression is computed anew for each round
    source: roast/S04-phasers/enter-leave.t
    features: [phasers.ENTER]
    eval: my $n = 0; for 1, 2 { $n += 5; print ENTER $n + 0 }
    stdout: 05
  - name: an ENTER inside a LEAVE is computed when the outer block is entered
    source: roast/S04-phasers/enter-leave.t
    features: [phasers.ENTER]
    eval: my $n = 1; { LEAVE print $n - ENTER $n + 0; $n = 8 }
    stdout: 7
  - name: a block of nothing but phasers does not succeed
    section: S04/Definition of Success
    source: roast/S04-phasers/keep-undo.t
    features: [phasers.UNDO]
    eval: '{ KEEP print "K"; UNDO print "1"; UNDO print "2" }; print "."'
    stdout: 21.
  - name: UNDO judges each round of a while loop
    section: S04/Definition of Success
    source: roast/S04-statements/while.t
    features: [phasers.UNDO]
    eval: my $n = 0; while ++$n < 4 { UNDO print $n; $n == 2 ?? Nil !! True }
    stdout: 2
  - name: POST checks the value of each round of a loop
    source: Language/phasers#POST
    features: [phasers.POST]
    eval: my @v = do for 1, 2, 3 { POST $_ < 15; print $_; $_ * 10 }
    stdout: 12
    throws: { type: X::Phaser::PrePost, phase: run }
  - name: a failed POST stops the later ones
    source: roast/S04-phasers/pre-post.t
    features: [phasers.POST]
    eval: sub f { POST print "never"; POST { print "p"; False }; LEAVE print "L"; 1 }; try f()
    stdout: Lp
  - name: last in a loop phaser ends the loop
    source: roast/S04-phasers/{{file}}.t
    each:
      - { phaser: FIRST, file: first, want: p. }
      - { phaser: NEXT, file: next, want: 1p. }
    eval: for 1..3 { {{phaser}} { print "p"; last }; print $_ }; print "."
    stdout: '{{want}}'
  - name: NEXT does not run after a return
    source: roast/S04-phasers/next.t
    features: [phasers.NEXT]
    eval: sub f { for 1..3 { NEXT print $_; return if $_ == 3 } }; f()
    stdout: 12
  - name: LAST runs when a labelled last ends its loop
    source: roast/S04-statements/label.t
    features: [phasers.LAST]
    eval: 'ROW: for <a b> { LAST print "L$_"; for 1 { last ROW } }'
    stdout: La
  - name: loop phasers see the parameters of their round
    source: Language/phasers#Loop phasers
    features: [phasers.FIRST, phasers.LAST]
    each:
      - { params: '$x', want: F1N1N2N3N4L4 }
      - { params: '$x, $y', want: F1N1N3L3 }
      - { params: '$y, $x', want: F2N2N4L4 }
    eval: for 1..4 -> {{params}} { FIRST print "F$x"; NEXT print "N$x"; LAST print "L$x" }
    stdout: '{{want}}'
  - name: what a loop phaser writes is seen by the body and after the loop
    source: Language/phasers#Loop phasers
    eval: my $n; for 1, 2 { FIRST $n = 10; NEXT $n++; LAST $n *= 2; print $n }; $n
    is: 24
    stdout: 1011
  - name: a program phaser inside a string runs before the program
    source: roast/S04-phasers/interpolate.t
    each:
      - { phaser: BEGIN }
      - { phaser: INIT }
    eval: my @log; @log.push("main"); "<{ {{phaser}} @log.push("early").elems }>", @log
    is: <1> early main
  - name: BEGIN can fill an array and a hash
    source: Language/phasers#BEGIN
    features: [phasers.BEGIN]
    eval: my (@a, %h); print @a, %h<k>; BEGIN { @a.push(1, 2); %h<k> = 3 }
    stdout: 1 23
  - name: a BEGIN in an inner block runs before the statements above it
    source: Language/phasers#BEGIN
    features: [phasers.BEGIN]
    eval: '{ print f(), f(); my $n; BEGIN { $n = 3 }; sub f { $n++ } }'
    stdout: 34
  - name: temp is undone however its block is left
    section: S06/Temporization
    source: Language/variables#The temp keyword
    each:
      - { leave: return }
      - { leave: last }
      - { leave: 'when 1 { }' }
    eval: my $v = 1; sub f { for 1 { temp $v = 2; print $v; {{leave}} } }; f(); $v
    is: 1
    stdout: 2
  - name: temp is undone after each call of a callback
    section: S06/Temporization
    source: Language/variables#The temp keyword
    eval: my $v = 0; (1, 2).map({ temp $v += $_; $v + 0 }).join, $v
    is: 12 0
  - name: temp under a modifier lasts to the end of the enclosing block
    section: S06/Temporization
    source: Language/variables#The temp keyword
    eval: my $v = 1; { temp $v = 2 if True; print $v }; $v
    is: 1
    stdout: 2
  - name: temp in parentheses gives the variable to a method or a subscript
    section: S06/Temporization
    source: roast/S04-blocks-and-statements/temp.t
    eval: my @a = 1; my %h; { (temp @a).push(2); (temp %h)<k> = 3; print @a, %h<k> }; @a, %h
    raku: ([1], {})
    stdout: 1 23
  - name: temp restores a hash with the objects that are its keys
    section: S06/Temporization
    source: roast/S04-blocks-and-statements/temp.t
    eval: my %h{Int} = 1 => "a"; { temp %h; %h{2} = "b"; print +%h }; %h.keys.List
    raku: (1,)
    stdout: 2
  - name: temp leaves an array its type
    section: S06/Temporization
    source: Language/variables#The temp keyword
    eval: my Int @a = 1; { temp @a = 7, 8; print @a }; @a
    raku: Array[Int].new(1)
    stdout: 7 8
  - name: temp restores the element that its subscript named at the time
    section: S06/Temporization
    source: Language/variables#The temp keyword
    eval: my @a = 1, 2; my $i = 0; { temp @a[$i] = 9; $i = 1; print @a }; @a
    raku: '[1, 2]'
    stdout: 9 2
  - name: temp restores a dynamic array or hash for a callee
    section: S06/Temporization
    source: Language/variables#The temp keyword
    eval: sub show { @*a.join ~ %*h<k> }; sub f { temp @*a = 7; temp %*h<k> = 8; show() }; my @*a = 1; my %*h = k => 2; f(), show()
    is: 78 12
  - name: let judges the value of any kind of block
    section: S04/Definition of Success
    source: Language/variables#The let keyword
    forms: block.valued
    with: { body: let $n = $n + 1; $v }
    eval: my $n = 0; for Int, 0 -> $v { my $r = do {{block}}; print $n }
    stdout: 01
  - name: let judges the value of an explicit return
    section: S04/Definition of Success
    source: Language/variables#The let keyword
    eval: my $n = 0; sub f($v) { let $n = 5; return $v; 1 }; f(Nil); print $n; f(0); print $n
    stdout: 05
  - name: let restores a hash
    section: S04/Definition of Success
    source: roast/S04-blocks-and-statements/let.t
    eval: my %h = a => 1; { let %h; %h<b> = 2; print +%h; Nil }; %h
    raku: '{:a(1)}'
    stdout: 2
