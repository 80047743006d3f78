title: The variables, jumps and spellings of supply blocks and taps
section: S17/Supplies
source: Language/concurrency#whenever
cases:
  - name: supply takes a statement without braces
    source: Language/concurrency#Supplies
    each:
      - { statement: emit 1, want: '(1,)' }
      - { statement: 'for 1, 2 { emit $_ }', want: '(1, 2)' }
    eval: (supply {{statement}}).list
    raku: '{{want}}'
  - name: a supply block that ends calls done or quit once, and what the callbacks write is seen afterwards
    source: roast/S17-supply/syntax.t
    features: [Supply.tap]
    each:
      - { end: done, want: 3 done }
      - { end: die "dry", want: 3 dry }
    eval: my ($sum, $ends) = 0, ''; supply { emit 1; emit 2; {{end}} }.tap({ $sum += $_ }, done => { $ends ~= 'done' }, quit => { $ends ~= .message }); $sum, $ends
    is: '{{want}}'
  - name: a tap keeps the variables of a routine that has returned
    source: Type/Supply#method tap
    features: [Supply.tap]
    eval: my $in = Supplier.new; sub watch($k) { my $sum = 0; $in.Supply.tap({ $sum += $_ * $k }); -> { $sum } }; my @get = watch(1), watch(10); $in.emit(2); $in.emit(3); @get.map({ .() })
    is: 5 50
  - name: a tap sees a write that is made between two values
    source: Type/Supply#method tap
    features: [Supply.tap]
    eval: my $in = Supplier.new; my $n = 0; $in.Supply.tap({ print ++$n }); $in.emit(0); $n = 5; $in.emit(0)
    stdout: 16
  - name: a tap may close itself
    source: Type/Tap#method close
    features: [Tap.close]
    eval: my $in = Supplier.new; my $tap = $in.Supply.tap({ print $_; $tap.close if $_ == 2 }); $in.emit($_) for 1..3
    stdout: 12
  - name: emitting leaves the topic of the emitter's loop alone
    source: Type/Supplier#method emit
    eval: my $in = Supplier.new; supply { whenever $in { emit $_ } }.tap({ print $_ }); for <a b> { $in.emit(1); print $_ }
    stdout: 1a1b
  - name: a whenever writes to the attributes of the object that made its supply
    eval: |
      class C { has $.sum = 0; method watch($in) { supply whenever $in { $!sum += $_; emit self.sum } } }
      my $in = Supplier.new; my $o = C.new; $o.watch($in).tap({ print $_ }); $in.emit(2); $in.emit(3); $o.sum
    is: 5
    stdout: 25
  - name: a whenever sees each kind of declaration of its supply block
    each:
      - { declaration: my enum State <Head Body>, use: Body, want: Body }
      - { declaration: my constant top = 7, use: top, want: 7 }
      - { declaration: 'my class K { method m { 7 } }', use: K.m, want: 7 }
      - { declaration: 'my &f = { 7 }', use: f(), want: 7 }
    eval: my $in = Supplier.new; supply { {{declaration}}; whenever $in { emit {{use}} } }.tap({ print $_ }); $in.emit(0)
    stdout: '{{want}}'
  - name: a sub of a supply block shares its variables with a whenever
    eval: my $in = Supplier.new; supply { my @held; sub flush { emit @held.join; @held = () }; whenever $in { @held.push($_); flush() if @held == 2 } }.tap({ print "<$_>" }); $in.emit($_) for 1..4
    stdout: <12><34>
  - name: a sub of a supply block may hold a whenever
    eval: my $in = Supplier.new; supply { sub follow($mark) { whenever $in { emit $mark ~ $_ } }; follow("a") }.tap({ print $_ }); $in.emit(1)
    stdout: a1
  - name: only a state variable of a whenever block lasts from value to value
    eval: supply { whenever Supply.from-list(1, 2) { my $n += $_; state $sum; $sum += $_; emit "$n-$sum" } }.list
    is: 1-1 2-3
  - name: the parameter of a whenever leaves its namesakes alone
    eval: my $in = Supplier.new; my $v = "outer"; supply { whenever $in -> $v { emit $v } }.tap(-> $v { print $v }); $in.emit(1); $v
    is: outer
    stdout: 1
  - name: a when in a whenever ends only that value's turn
    source: roast/S17-supply/syntax.t
    eval: supply { whenever Supply.from-list(1, "a", 2) { when Int { emit $_ * 2 }; emit "other" } }.list
    is: 2 other 4
  - name: a CATCH in a whenever keeps the supply going
    eval: supply { whenever Supply.from-list(1..3) { die "x" if $_ == 2; emit $_; CATCH { default { emit .message } } } }.list
    is: 1 x 3
  - name: loop control inside a whenever belongs to the inner loop
    eval: supply { whenever Supply.from-list(<a b>) -> $c { for 1..3 { last if $_ == 2; emit $c ~ $_ } } }.list
    is: a1 b1
  - name: done is not caught by a try
    source: Type/independent-routines#sub done
    features: [independent-routines.done]
    eval: supply { for 1..3 { emit $_; try { done if $_ == 2 } }; emit 9 }.list
    raku: (1, 2)
  - name: done in an inner supply does not end the outer supply
    source: Type/independent-routines#sub done
    features: [independent-routines.done]
    eval: supply { whenever supply { emit 1; done } { emit $_ }; whenever Supply.from-list(2) { emit $_ } }.list
    raku: (1, 2)
  - name: done in a supply block closes the whenevers above it
    source: roast/S17-supply/syntax.t
    features: [independent-routines.done]
    eval: my $in = Supplier.new; supply { whenever $in.Supply.on-close({ print "closed" }) { emit $_ }; done }.tap({ print $_ }); $in.emit(1)
    stdout: closed
  - name: a QUIT phaser may emit and then be done
    source: roast/S17-supply/syntax.t
    features: [phasers.QUIT]
    eval: my ($a, $b) = Supplier.new xx 2; supply { whenever $b { }; whenever $a { QUIT { default { emit .message; done } } } }.tap({ print $_ }, done => { print "." }); $a.quit("x")
    stdout: x.
  - name: a list that dies quits the supply made from it
    source: roast/S17-supply/syntax.t
    features: [phasers.QUIT]
    eval: supply { whenever Supply.from-list(gather { take 1; die "x" }) { emit $_; QUIT { default { emit .message } } } }.list
    is: 1 x
  - name: the LAST of a whenever sees the value on which last was called
    source: roast/S17-supply/syntax.t
    eval: react whenever Supply.from-list(1..5) { last if $_ == 3; print $_; LAST { print "L$_" } }
    stdout: 12L3
  - name: a LAST phaser may begin another whenever
    eval: supply { whenever Supply.from-list(1) { emit $_; LAST { whenever Supply.from-list(2) { emit $_ } } } }.list
    raku: (1, 2)
  - name: a CLOSE phaser sees the variables of its own tap
    source: Language/phasers#CLOSE
    features: [phasers.CLOSE]
    eval: my $in = Supplier.new; my $s = supply { my $n = 0; whenever $in { $n++ }; CLOSE { print $n } }; my $x = $s.tap; $in.emit(0); my $y = $s.tap; $in.emit(0); $x.close; $y.close
    stdout: 21
  - name: return in a quit callback leaves the routine that emitted
    source: roast/S17-supply/return-in-tap.t
    eval: sub f { my $in = Supplier.new; supply { whenever $in { die "x" } }.tap(quit => { print .message; return }); $in.emit(1); print "never" }; f(); print "."
    stdout: x.
  - name: emit passes through a gather to its supply block
    eval: supply { emit $_ for gather { take 1; emit "e"; take 2 } }.list
    is: 1 e 2
  - name: asking for the type of a supply does not run its block
    source: Type/Supply
    features: [control.supply]
    eval: my $s = supply { print "ran" }; print $s.^name, $s.defined, $s.so; $s.tap
    stdout: SupplyTrueTrueran
  - name: a supply emitted as a value can be followed by an inner whenever
    eval: supply { whenever supply { emit supply { emit 1; emit 2 } } -> $inner { whenever $inner { emit $_ * 2 } } }.list
    raku: (2, 4)
  - name: an exception in a nested whenever quits the whole supply
    eval: my ($a, $b) = Supplier.new xx 2; supply { whenever $a { whenever $b { die "x" } } }.tap(quit => { print .message }); $a.emit(1); $b.emit(2); print "."
    stdout: x.
  - name: the closing callback of on-demand is called when its tap is closed
    source: roast/S17-supply/syntax.t
    eval: my $tap = Supply.on-demand({ .emit(1) }, closing => { print "closed" }).tap({ print $_ }); print ","; $tap.close
    stdout: 1,closed
  - name: a supplier serves new taps after it was done
    source: roast/S17-supply/basic.t
    features: [Supplier.done]
    eval: my $in = Supplier.new; $in.Supply.tap({ print "a$_" }); $in.emit(1); $in.done; $in.Supply.tap({ print "b$_" }); $in.emit(2)
    stdout: a1b2
