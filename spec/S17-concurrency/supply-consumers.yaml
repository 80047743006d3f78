title: A supply that relays another, and the ways to read one
section: S17/Supplies
source: Language/concurrency#whenever
cases:
  - name: an operation works on values that a supply block emits after it was tapped
    source: Type/Supply
    setup: my $in = Supplier.new; my $relay = supply whenever $in { emit $_ };
    each:
      - { op: map(* + 1).grep(2), want: 2;2;. }
      - { op: 'do({ print "d" })', want: d1;d1;d2;. }
      - { op: head(2), want: 1;1;. }
      - { op: unique, want: 1;2;. }
      - { op: 'produce(&[+])', want: 1;2;4;. }
      - { op: batch(elems => 2), want: 1 1;2;. }
      - { op: map(*.Str).lines, want: 112;. }
      - { op: merge(Supply.from-list(7)), want: 7;1;1;2;. }
    eval: $relay.{{op}}.tap({ print "$_;" }, done => { print "." }); $in.emit($_) for 1, 1, 2; $in.done
    stdout: '{{want}}'
  - name: a supply block that relays a live source can be coerced before its values come
    source: Type/Supply
    setup: my $in = Supplier.new; my $relay = supply whenever $in { emit $_ };
    each:
      - { to: Promise, read: $out.result, want: 2 }
      - { to: Channel, read: $out.list, want: 1 2 }
    eval: my $out = $relay.{{to}}; $in.emit(1); $in.emit(2); $in.done; {{read}}
    is: '{{want}}'
  - name: closing the tap of an operation closes the supply block above it
    source: Language/phasers#CLOSE
    setup: my $in = Supplier.new;
    eval: my $tap = supply { whenever $in { print "w"; emit $_ }; CLOSE print "c" }.map(* + 1).grep(Int).tap({ print $_ }); $in.emit(1); $tap.close; $in.emit(2)
    stdout: w2c
  - name: head closes its source once it has its values
    source: Type/Supply#method head
    basis: observed
    setup: my $in = Supplier.new;
    eval: supply { whenever $in { print "w"; emit $_ } }.head(1).tap({ print $_ }); $in.emit(1); $in.emit(2)
    stdout: w1
  - name: next in the whenever of a react skips to the next value
    section: S17/The Event Loop
    source: roast/S17-supply/syntax.t
    each:
      - { from: Supply.from-list(1..4) }
      - { from: 'supply { emit $_ for 1..4 }' }
    eval: react whenever {{from}} { next if $_ %% 2; print $_; LAST print "." }
    stdout: 13.
  - name: a react finishes its body before it calls a whenever
    section: S17/The Event Loop
    basis: observed
    eval: react { whenever Supply.from-list(1, 2) { print $_ }; print "body" }
    stdout: body12
  - name: a QUIT phaser of a react handles the error of a supply block
    section: S17/The Event Loop
    source: Language/phasers#QUIT
    each:
      - { from: 'supply { emit 1; die "x" }' }
      - { from: 'supply { whenever Supply.from-list(1, 2) { die "x" if $_ == 2; emit $_ } }' }
      - { from: 'supply { emit 1; die "x" }.map(* + 0)' }
    eval: react whenever {{from}} { print $_; QUIT { default { print .message } } }; print "."
    stdout: 1x.
  - name: a react throws what goes wrong in a whenever or its source
    section: S17/The Event Loop
    source: roast/S17-supply/syntax.t
    features: [concurrency.react]
    each:
      - { body: print $_, feed: die "bad" }
      - { body: die "bad", feed: $in.emit(1) }
      - { body: print $_, feed: $in.quit("bad") }
      - { body: LAST die "bad", feed: $in.done }
    eval: my $in = Supplier.new; react { whenever $in { {{body}} }; whenever Supply.from-list(1) { {{feed}} } }
    throws: { type: X::AdHoc, message: bad, phase: run }
  - name: a react takes the values of two operations on one source in the order of emission
    section: S17/The Event Loop
    basis: observed
    eval: my $in = Supplier.new; react { whenever $in.Supply.grep(* %% 2) { print "e$_" }; whenever $in.Supply.grep(* % 2) { print "o$_" }; whenever Supply.from-list(0) { $in.emit($_) for 1..4; $in.done } }
    stdout: o1e2o3e4
  - name: the end of a react closes the supplies that it tapped
    section: S17/The Event Loop
    source: roast/S17-supply/syntax.t
    each:
      - { from: 'supply { whenever Supplier.new { }; CLOSE print "c" }' }
      - { from: 'Supplier.new.Supply.on-close({ print "c" })' }
      - { from: 'Supply.on-demand(-> $ { }, closing => { print "c" })' }
    eval: react { whenever {{from}} { }; whenever Supply.from-list(1) { done } }; print "."
    stdout: c.
  - name: a react in a method writes to its attributes and its variables
    section: S17/The Event Loop
    source: Language/concurrency#react
    eval: class C { has $.n = 0; method m($k) { my @seen; react whenever supply { emit $k; emit 3 } { $!n += $_; @seen.push(self.n) }; $!n, @seen } }; C.new.m(2)
    is: 5 2 5
  - name: two live supplies from one block keep their parameters apart
    eval: my $in = Supplier.new; sub count($m) { supply { my $n = 0; whenever $in { emit $m ~ ++$n } } }; count("a").tap(&print); $in.emit(0); my @b; count("b").tap({ @b.push($_) }); $in.emit(0); @b
    is: b1
    stdout: a1a2
  - name: a whenever takes a promise that is already kept
    each:
      - { body: 'emit 1; whenever Promise.kept(2) { emit $_ }' }
      - { body: 'whenever Supply.from-list(1) { emit $_; whenever Promise.kept(2) { emit $_ } }' }
      - { body: 'whenever Promise.kept(1) { emit $_; LAST emit 2 }' }
    eval: supply { {{body}} }.list
    is: 1 2
  - name: the promise of a supply is broken with the very exception of its block
    source: Type/Supply#method Promise
    eval: class Jam is Exception { method message { "jam" } }; my $in = Supplier.new; my $p = supply { whenever $in { LAST die Jam.new } }.Promise; $in.done; $p.status, $p.cause.^name
    is: Broken Jam
  - name: an await whose value is unused still waits for a promise deep in its lists
    section: S17/Promises
    source: roast/S17-promise/nonblocking-await.t
    eval: my $p = start { sleep 0.05 }; await (Promise.kept, (Promise.kept, (Promise.kept, ($p,)))); $p.status
    is: Kept
  - name: wait does not return before a live supply is done
    source: Type/Supply#method wait
    eval: my $in = Supplier::Preserving.new; my $log = ""; start { sleep 0.05; $log ~= "a"; $in.emit(1); $in.done }; $in.Supply.wait; $log ~ "b"
    is: ab
  - name: the supply of a supply's channel passes on later values
    section: S17/Channels
    source: Type/Channel#method Supply
    eval: my $in = Supplier.new; my $out = $in.Supply.Channel.Supply; react { whenever $out { print $_ }; whenever Supply.from-list(0) { $in.emit(1); $in.emit(2); $in.done } }
    stdout: 12
  - name: a whenever on a combination of live supplies gets its values and its end
    section: S17/The Event Loop
    source: Type/Supply
    each:
      - { from: 'Supply.merge($a.Supply, $b.Supply)', want: 1;2;. }
      - { from: 'Supply.zip-latest($a.Supply, $b.Supply)', want: 1 2;. }
      - { from: '$a.Supply.reduce(&[+])', want: 1;. }
    eval: my ($a, $b) = Supplier.new xx 2; react { whenever {{from}} { print "$_;"; LAST print "." }; whenever Supply.from-list(0) { $a.emit(1); $b.emit(2); $a.done; $b.done } }
    stdout: '{{want}}'
  - name: an error in one tap's whenever reaches neither the emitter nor another tap
    source: roast/S17-supply/syntax.t
    eval: my $in = Supplier.new; supply { whenever $in { die "x" } }.tap(quit => { print .message }); $in.Supply.tap(&print); $in.emit(1); $in.emit(2); print "."
    stdout: x12.
  - name: a quit of the source passes down a chain of supply blocks to the first QUIT
    source: Language/phasers#QUIT
    eval: my $in = Supplier.new; sub relay($s) { supply whenever $s { emit $_ } }; supply { whenever relay(relay($in.Supply)) { emit $_; QUIT { default { emit .message } } } }.tap(&print, done => { print "." }); $in.emit(1); $in.quit("x")
    stdout: 1x.
  - name: done in a LAST phaser ends the other whenevers
    source: roast/S17-supply/syntax.t
    eval: my $in = Supplier.new; supply { whenever $in { emit $_ }; whenever Supply.from-list(1) { emit $_; LAST done } }.tap(&print, done => { print "." }); $in.emit(2)
    stdout: 1.
  - name: a preserving supplier replays its values and its end to a whenever
    source: Type/Supplier/Preserving
    each:
      - { code: 'react whenever $in { print $_; LAST print "." }' }
      - { code: 'print await supply { my $s; whenever $in { $s ~= $_; LAST emit "$s." } }' }
    eval: my $in = Supplier::Preserving.new; $in.emit(1); $in.emit(2); $in.done; {{code}}
    stdout: 12.
  - name: an asynchronous lock that is not held cannot be unlocked
    section: S17/Locks
    source: roast/S17-promise/lock-async.t
    eval: Lock::Async.new.unlock
    throws: { type: X::Lock::Async::NotLocked, phase: run }
  - name: repeating a start evaluates it anew each time
    section: S03/Replication
    source: Language/operators#infix xx
    eval: my $n = 2; (start { 1 } xx $n).unique.elems
    is: 2
  - name: a protected block writes to the variables and attributes around it
    section: S17/Locks
    source: Type/Lock#method protect
    eval: class C { has $.n = 0; has $!l = Lock.new; method m($k) { my @a; my $s = 0; $!l.protect({ my $t = $k * $_; $!n += $t; $s++; @a.push($t) }) for 1, 2; $!n, $s, @a } }; C.new.m(3)
    is: 9 2 3 6
  - name: a captured collection keeps its elements when it is changed after a thread has run
    section: S17/Promises
    source: Language/control#start
    eval: my @a = 1; my %h = j => 1; sub add { @a.push(2); %h<k> = 2 }; await start { 1 }; add(); @a.unshift(0); add(); @a, %h
    raku: ([0, 1, 2, 2], {:j(1), :k(2)})
