title: React blocks
section: S17/The Event Loop
cases:
  - name: done leaves a react whose sources are still open
    source: Language/concurrency#react
    features: [concurrency.react]
    eval: |
      react { whenever Supplier.new { }; whenever Supply.from-list(1..3) { print $_; done if $_ == 2 } }
      print 'after'
    stdout: 12after
  - name: a whenever on a promise is called once with its result
    source: Language/concurrency#react
    features: [concurrency.react]
    eval: react { whenever Promise.kept(1) -> $x { whenever start { $x + 1 } { print $x, $_ } } }
    stdout: "12"
  - name: a broken promise in a supply block is thrown by the react that taps it
    source: Language/concurrency#react
    features: [concurrency.react]
    eval: react whenever supply { whenever Promise.broken('snapped') { print 'kept' } } { }
    throws: { type: X::AdHoc, message: snapped, phase: run }
  - name: a whenever on a channel takes its values in order and ends at its close
    source: roast/S17-supply/syntax.t
    features: [concurrency.react]
    eval: |
      my $c = Channel.new;
      my $sender = start { $c.send($_) for 1..3; $c.close };
      react whenever $c { print $_; LAST print '.' }
    stdout: "123."
  - name: a supply block between a live source and a react passes each value on
    source: Language/concurrency#react
    features: [concurrency.react]
    eval: |
      my $source = Supplier.new;
      react {
          whenever supply { whenever $source { emit $_ * 2 } } { print $_ }
          whenever Promise.kept { $source.emit(1); $source.emit(2); $source.done }
      }
    stdout: "24"
  - name: only one whenever of a react is running at a time
    source: roast/S17-supply/syntax.t
    features: [concurrency.react]
    eval: |
      my $total = 0;
      react { for ^8 { whenever start { 1 } { my $read = $total; await start { 0 }; $total = $read + $_ } } }
      $total
    raku: "8"
