title: The variables that started code and react blocks share, and those that they do not
section: S17/Promises
source: Type/Promise#method start
cases:
  - name: a routine called by started code leaves the starter's namesake alone
    eval: sub inner($desc) { my @list = $desc; @list.push(0); $desc }; sub outer($desc) { my @list = 1; await(start { inner("in") }), $desc, @list }; outer("out")
    is: in out 1
  - name: a variable declared after a thread has run is apart from its earlier namesake
    eval: |
      { my $v = 1; my @a = 1; my %h = k => 1; await start { $v++; @a.push(2); %h<j> = 2 } }
      sub f { my $v; my @a; my %h; await start { @a.push(7) }; $v.raku, @a, +%h }; f(), f()
    is: Any 7 0 Any 7 0
  - name: a loop variable keeps its value across an await
    eval: for 1, 2 -> $n { my $own = $n * 10; await start { $own++ }; print "$n-$own," }
    stdout: 1-11,2-21,
  - name: started code sees a write that is made before it is let go
    eval: my ($n, @a) = 1; my $gate = Promise.new; my $p = start { await $gate; "$n @a[]" }; $n = 2; @a = 7, 8; $gate.keep; await $p
    is: 2 7 8
  - name: the starter can go on changing a collection that a thread has changed
    eval: my @a = 1; my %h; await start { @a.push(2); %h<a>.push(1) }; @a.shift; @a[1] = 3; %h<a>.push(2); await start { @a.unshift(0) }; @a, %h
    raku: ([0, 2, 3], {:a($[1, 2])})
  - name: a closure called by started code writes to its own variable
    eval: sub make { my $n = 0; { $n++ }, { $n } }; my ($up, $get) = make(); my $n = 50; await start { $up(); $up() }; $get(), $n
    is: 2 50
  - name: started code in a method writes to the attributes of its object
    eval: class C { has $.n = 1; has @.a; method go { start { $!n++; @!a.push(self.n) } } }; my $o = C.new; await $o.go; $o.n, $o.a
    is: 2 2
  - name: a dynamic variable of a starter is gone once the starter has returned
    source: roast/S17-promise/start.t
    eval: sub peek { $*mark // "none" }; sub f { my $*mark = "set"; await start { peek() } }; f(), peek(), await start { peek() }
    is: set none none
  - name: started code has a fresh error variable
    source: roast/S17-promise/start.t
    eval: try die "outer"; await(start { $!.defined }), $!.message
    is: False outer
  - name: the phasers of started code run before its promise is settled
    eval: my $log; my $p = start { LEAVE $log ~= "L"; CATCH { default { $log ~= "C" } }; die "x" }; await $p; $log, $p.status
    is: CL Kept
  - name: a then callback keeps the variables of its round
    source: Type/Promise#method then
    features: [Promise.then]
    eval: my $p = Promise.new; my @next = (for 1, 2 -> $k { $p.then({ .result * $k }) }); $p.keep(10); await @next
    is: 10 20
  - name: a channel hands a closure to another thread with its variables
    section: S17/Channels
    source: Type/Channel
    eval: my $c = Channel.new; my $n = 0; my $worker = start { .() for $c.list }; $c.send({ $n += 2 }) for ^2; $c.close; await $worker; $n
    is: 4
  - name: the whenevers of a react share the variables around it
    section: S17/The Event Loop
    source: roast/S17-supply/syntax.t
    eval: |
      my ($a, $b) = Channel.new xx 2; my $log = ""; $a.send(1);
      react { whenever $a { $log ~= $_; $_ == 1 ?? $b.send(2) !! done }; whenever $b { $log ~= $_; $a.send(3) } }; $log
    is: 123
  - name: a react waits for a whenever that another whenever has begun
    section: S17/The Event Loop
    source: Language/concurrency#react
    eval: my $c = Channel.new; react whenever Promise.kept { whenever $c { print $_ }; $c.send(1); $c.send(2); $c.close }; print "."
    stdout: 12.
  - name: a QUIT phaser of a react handles a broken promise
    section: S17/The Event Loop
    source: Language/phasers#QUIT
    features: [phasers.QUIT]
    eval: react whenever Promise.broken("x") { print "kept"; QUIT { default { print .message } } }; print "."
    stdout: x.
  - name: a failed channel is thrown by the react that reads it
    section: S17/The Event Loop
    source: Type/Channel#method fail
    eval: my $c = Channel.new; $c.send(1); $c.fail("x"); react whenever $c { print $_ }
    stdout: 1
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: a supply block that waits for a promise can be awaited
    section: S17/Supplies
    source: roast/S17-supply/syntax.t
    eval: sub f($k) { supply { my $sum = 0; whenever start { $k } { $sum += $_; LAST emit $sum * 2 } } }; await(f(1)), await(f(5).Promise)
    is: 2 10
