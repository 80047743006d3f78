title: Taps, suppliers and the combining of supplies
section: S17/Supplies
setup: |
  sub show($supply) { $supply.tap({ print $_, ';' }, done => { print 'done' }, quit => { print 'quit ', .message }) }
  my $a = Supplier.new; my $b = Supplier.new;
cases:
  - name: a tap calls done after the last value, and not quit
    source: Type/Supply#method tap
    features: [Supply.tap]
    eval: Supply.from-list(1, 2).tap({ print $_ }, done => { print 'done' }, quit => { print 'quit' }).^name
    is: Tap
    stdout: 12done
  - name: the tap callback is given the Tap before any value
    source: Type/Supply#method tap
    features: [Supply.tap]
    eval: Supply.from-list(1).tap({ print $_ }, tap => { print .^name })
    stdout: Tap1
  - name: a tap without a quit callback throws the error
    source: Type/Supply#method tap
    features: [Supply.tap]
    eval: (supply { die 'dry' }).tap({ print $_ })
    throws: { type: X::AdHoc, message: dry, phase: run }
  - name: act takes the callbacks of tap
    source: Type/Supply#method act
    features: [Supply.act]
    eval: Supply.from-list(1, 2).act({ print $_ }, done => { print 'done' }).^name
    is: Tap
    stdout: 12done
  - name: a list or a type object is emitted as one value
    source: Type/Supplier#method emit
    features: [Supplier.emit]
    eval: |
      $a.Supply.tap(-> Mu \value { print value.raku, ';' });
      $a.emit((1, 2)); $a.emit(Int); $a.emit(Nil)
    stdout: (1, 2);Int;Nil;
  - name: closing one tap leaves the others, and calls no done callback
    source: Type/Tap#method close
    features: [Tap.close]
    eval: |
      my $first = show $a.Supply.map(* * 10);
      show $a.Supply;
      $first.close; $a.emit(1); $a.done
    stdout: 1;done
  - name: each tap of a derived supply has its own state
    source: Type/Supply
    features: [Supply.skip]
    eval: |
      my $rest = $a.Supply.skip(1);
      my (@x, @y);
      $rest.tap({ @x.push($_) }); $a.emit(1);
      $rest.tap({ @y.push($_) }); $a.emit(2); $a.emit(3);
      @x, @y
    raku: ([2, 3], [3])
  - name: an operation does nothing until its supply is tapped
    source: Type/Supply
    features: [Supply.map]
    eval: |
      my $mapped = Supply.from-list(1).map({ print 'mapped'; $_ });
      print 'made '; $mapped.tap; $mapped.tap
    stdout: made mappedmapped
  - name: quit hands over the very exception that it is given
    source: Type/Supplier#method quit
    features: [Supplier.quit]
    eval: |
      class Dry is Exception { }
      my $error = Dry.new;
      $a.Supply.tap(quit => { print $_ === $error }, done => { print 'done' });
      $a.quit($error)
    stdout: "True"
  - name: a quit passes through an operation, which drops what it held
    source: Type/Supply#{{method}}
    features: ["Supply.{{method}}"]
    each:
      - { method: reverse }
      - { method: sort }
    eval: |
      show $a.Supply.{{method}};
      $a.emit(1); $a.quit('dry')
    stdout: quit dry
  - name: an exception in the code of an operation becomes a quit
    basis: observed
    features: ["Supply.{{method}}"]
    each:
      - { method: map }
      - { method: grep }
    eval: |
      show $a.Supply.{{method}}({ die 'bad' if $_ == 2; $_ });
      $a.emit($_) for 1..3
    stdout: 1;quit bad
  - name: a preserving supplier keeps its end for the first tap too
    source: roast/S17-supply/supplier-preserving.t
    features: [Supplier::Preserving]
    each:
      - { code: done, want: 1;done }
      - { code: quit('dry'), want: 1;quit dry }
    eval: |
      my $s = Supplier::Preserving.new;
      $s.emit(1); $s.{{code}};
      show $s.Supply
    stdout: "{{want}}"
  - name: on-close fires when a tap further down the chain is closed
    source: Type/Supply#method on-close
    features: [Supply.on-close]
    eval: |
      my $tap = show $a.Supply.on-close({ print 'closed' }).map(* + 1);
      $a.emit(1); $tap.close
    stdout: 2;closed
  - name: share taps its source once for all of its own taps
    source: Type/Supply#method share
    features: [Supply.share]
    eval: |
      my $shared = (supply { print 'tapped;'; whenever $a { emit $_ } }).share;
      show $shared; show $shared;
      $a.emit(1)
    stdout: tapped;1;1;
  - name: on-demand calls its code with a supplier for each tap
    source: roast/S17-supply/on-demand.t
    eval: |
      my $s = Supply.on-demand(-> $out { $out.emit(1); $out.done });
      show $s; show $s
    stdout: 1;done1;done
  - name: a merged supply is done only when all its sources are
    source: Type/Supply#method merge
    features: [Supply.merge]
    each:
      - { code: $a.Supply.merge($b.Supply) }
      - { code: "Supply.merge($b.Supply, $a.Supply)" }
    eval: |
      show {{code}};
      $a.emit(1); $a.done; $b.emit(2); $b.done
    stdout: 1;2;done
  - name: a merged supply quits when any source does
    basis: observed
    features: [Supply.merge]
    eval: |
      show $a.Supply.merge($b.Supply);
      $b.quit('dry'); $a.emit(1)
    stdout: quit dry
  - name: only supplies can be combined
    source: roast/S17-supply/{{method}}.t
    features: ["Supply.{{method}}"]
    each:
      - { method: merge }
      - { method: zip }
    eval: Supply.{{method}}($a.Supply, 42)
    throws: { type: X::Supply::Combinator, phase: run }
  - name: zip queues values until each source has one
    source: Type/Supply#method zip
    features: [Supply.zip]
    eval: |
      show Supply.zip($a.Supply, $b.Supply);
      $a.emit(1); $a.emit(2); $b.emit('x'); $b.emit('y'); $b.emit('z')
    stdout: 1 x;2 y;
  - name: zip combines the values with the given code
    source: Type/Supply#method zip
    features: [Supply.zip]
    eval: Supply.from-list(5, 7).zip(Supply.from-list(1, 2), with => &[-]).list
    raku: (4, 5)
  - name: zip ends with its shortest source
    source: Type/Supply#method zip
    features: [Supply.zip]
    eval: Supply.from-list(5, 7, 9).zip(Supply.from-list(1, 2)).list.map(*.join)
    is: 51 72
  - name: zip-latest emits on every value once each source has had one
    source: Type/Supply#method zip-latest
    features: [Supply.zip-latest]
    eval: |
      show $a.Supply.zip-latest($b.Supply);
      $a.emit(1); $a.emit(2); $b.emit('x'); $b.emit('y'); $a.emit(3)
    stdout: 2 x;2 y;3 y;
  - name: initial values let zip-latest emit from the first value on
    source: Type/Supply#method zip-latest
    features: [Supply.zip-latest]
    eval: |
      show Supply.zip-latest($a.Supply, $b.Supply, initial => (10, 20), with => &[+]);
      $a.emit(1); $b.emit(2)
    stdout: 21;3;
  - name: migrate follows only the latest supply
    source: Type/Supply#method migrate
    features: [Supply.migrate]
    eval: |
      my $outer = Supplier.new;
      show $outer.Supply.migrate;
      $outer.emit($a.Supply); $a.emit(1);
      $outer.emit($b.Supply); $a.emit(2); $b.emit(3)
    stdout: 1;3;
  - name: migrate refuses a value that is no supply
    source: roast/S17-supply/migrate.t
    features: [Supply.migrate]
    eval: |
      $a.Supply.migrate.tap;
      $a.emit(42)
    throws: { type: X::Supply::Migrate::Needs, phase: run }
