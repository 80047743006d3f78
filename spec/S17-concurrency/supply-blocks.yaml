title: Supply blocks, whenever and their phasers
section: S17/Supplies
setup: |
  sub show($supply) { $supply.tap({ print $_, ';' }, done => { print 'done' }, quit => { print 'quit ', .message }) }
  my $a = Supplier.new; my $b = Supplier.new;
cases:
  - name: a supply block with no whenever is done at its end, and its value is not emitted
    source: Type/independent-routines#sub emit
    features: [independent-routines.emit]
    eval: show supply { emit 1; 2 }
    stdout: 1;done
  - name: emit reaches the supply from a routine that the block calls
    source: Type/independent-routines#sub emit
    features: [independent-routines.emit]
    eval: |
      sub twice($x) { emit $x; emit $x }
      show supply { twice 1; emit 2 }
    stdout: 1;1;2;done
  - name: done with a value emits it first
    source: Type/independent-routines#sub done
    features: [independent-routines.done]
    eval: show supply { emit 1; done 2; emit 3 }
    stdout: 1;2;done
  - name: done ends the supply from a routine that the block calls
    source: Type/independent-routines#sub done
    features: [independent-routines.done]
    eval: |
      sub enough { done }
      show supply { emit 1; enough; emit 2 }
    stdout: 1;done
  - name: done works in a supply block that a method has returned
    source: Type/independent-routines#sub done
    features: [independent-routines.done]
    eval: |
      class Well { has $.depth; method water { supply { emit $!depth; done; emit 0 } } }
      show Well.new(depth => 3).water
    stdout: 3;done
  - name: done in a whenever leaves its block and closes every source
    source: roast/S17-supply/syntax.t
    features: [independent-routines.done]
    eval: |
      show supply {
          whenever $a { done; print 'after' }
          whenever $b { print 'heard' }
      }
      $a.emit(1); $b.emit(2); $a.emit(3)
    stdout: done
  - name: each tap of a supply block has variables of its own
    source: Language/concurrency#Supplies
    features: [concurrency.whenever]
    eval: |
      my $counted = supply { my $n = 0; whenever $a { emit ++$n } };
      my (@x, @y);
      $counted.tap({ @x.push($_) }); $a.emit(0);
      $counted.tap({ @y.push($_) }); $a.emit(0);
      @x, @y
    raku: ([1, 2], [1])
  - name: the variables of a supply block are apart from those of that name where it is tapped
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      sub marks { supply { my $mark = 'inner'; whenever $a { emit $mark; $mark = 'changed' } } }
      my $mark = 'outer';
      show marks; $a.emit(0); print $mark
    stdout: inner;outer
  - name: two whenevers share the variables of their supply block
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      show supply { my $n = 0; whenever $a { $n += $_ }; whenever $b { emit $n } };
      $a.emit(2); $a.emit(3); $b.emit(0)
    stdout: 5;
  - name: a whenever made in a loop closes over the variable of its turn
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      show supply { for x => $a, y => $b -> $source { whenever $source.value { emit $source.key ~ $_ } } };
      $b.emit(1); $a.emit(2)
    stdout: y1;x2;
  - name: a supply is done only when its last whenever is
    source: roast/S17-supply/syntax.t
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a { }; whenever $b { emit $_ } };
      $a.done; $b.emit(1); $b.done
    stdout: 1;done
  - name: a whenever inside a whenever keeps the supply open
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a -> $x { whenever $b -> $y { emit $x ~ $y } } };
      $b.emit(0); $a.emit('x'); $a.done; $b.emit(1); $b.done
    stdout: x1;done
  - name: the block of a whenever may unpack its value
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a -> ($x, $y) { emit $x * $y } };
      $a.emit((2, 3))
    stdout: 6;
  - name: the type on the parameter of a whenever is checked
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      (supply { whenever $a -> Int $n { emit $n } }).tap({ print $_ }, quit => { print .^name });
      $a.emit(1); $a.emit('x')
    stdout: 1X::TypeCheck::Binding::Parameter
  - name: a whenever coerces a list to a supply
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: show supply { whenever (1, 2) { emit $_ } }
    stdout: 1;2;done
  - name: do whenever gives a Tap that closes that source alone
    source: Type/IO/Socket/Async/ListenSocket
    features: [concurrency.whenever]
    eval: |
      show supply { my $tap = do whenever $a { emit $_ }; whenever $b { $tap.close; emit 'closed' } };
      $a.emit(1); $b.emit(0); $a.emit(2)
    stdout: 1;closed;
  - name: a whenever outside a supply or react block does not compile
    source: roast/MISC/bug-coverage-6.d.t
    features: [concurrency.whenever]
    eval: sub stray { whenever $a { } }
    throws: { type: X::Comp::WheneverOutOfScope, phase: compile }
  - name: a supply block finishes before any of its whenevers is called
    basis: observed
    features: [concurrency.whenever]
    eval: (supply { whenever Supply.from-list(1, 2) { emit $_ }; emit 'body' }).list
    is: body 1 2
  - name: an exception in a whenever quits the supply and closes its other sources
    source: Type/Supply#method tap
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a { die 'bad' }; whenever $b { print 'heard' } };
      $a.emit(1); $b.emit(2)
    stdout: quit bad
  - name: a quit of a source that nothing handles quits the supply without LAST
    source: roast/S17-supply/syntax.t
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a { LAST print 'last' } };
      $a.quit('dry')
    stdout: quit dry
  - name: a QUIT phaser that matches nothing lets the error through
    source: Language/phasers#QUIT
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a { QUIT { when X::NYI { emit 'handled' } } } };
      $a.quit('dry')
    stdout: quit dry
  - name: a handled quit leaves the other whenevers running
    source: Language/phasers#QUIT
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a { QUIT { default { } } }; whenever $b { emit $_ } };
      $a.quit('dry'); $b.emit(1)
    stdout: 1;
  - name: QUIT does not see an exception of its own whenever block
    source: Language/phasers#QUIT
    features: [concurrency.whenever]
    eval: |
      show supply { whenever $a { die 'bad'; QUIT { default { emit 'handled' } } } };
      $a.emit(1)
    stdout: quit bad
  - name: an exception in a LAST phaser is a quit for the next supply down
    source: Language/phasers#QUIT
    features: [concurrency.whenever]
    eval: |
      my $inner = supply { whenever $a { LAST die 'short' } };
      show supply { whenever $inner { QUIT { default { emit .message } } } };
      $a.done
    stdout: short;done
  - name: an exception keeps its class on its way through nested supplies
    source: Type/Supply#method tap
    features: [concurrency.whenever]
    eval: |
      class Dry is Exception { has $.level }
      my $inner = supply { whenever $a { Dry.new(level => $_).throw } };
      (supply { whenever $inner { } }).tap(quit => { print .^name, .level });
      $a.emit(3)
    stdout: Dry3
  - name: LAST fires for a source that had no values
    source: roast/S17-supply/syntax.t
    features: [concurrency.whenever]
    eval: |
      sub ending($mark) { supply { whenever Supply.from-list() { LAST emit $mark } } }
      show ending(1); show ending(2)
    stdout: 1;done2;done
  - name: a CLOSE phaser fires once when the supply ends, and not again on close
    source: roast/S17-supply/syntax.t
    eval: |
      my $tap = (supply { whenever $a { }; CLOSE print 'closed;' }).tap;
      $a.done; print 'ended;'; $tap.close
    stdout: closed;ended;
  - name: closing a tap closes the sources of its whenevers, all the way up
    source: roast/S17-supply/syntax.t
    features: [Tap.close]
    eval: |
      my $inner = supply { whenever $a.Supply.on-close({ print 'closed' }) { } };
      (supply { whenever $inner { } }).tap.close
    stdout: closed
  - name: an endless supply block stops once its consumer is done
    source: roast/S17-supply/syntax.t
    features: [independent-routines.done]
    eval: |
      my $endless = supply { my $n = 0; loop { emit ++$n } };
      (supply { whenever $endless { emit $_; done if $_ == 3 } }).list
    raku: (1, 2, 3)
  - name: a value emitted to a supply from its own whenever waits until that block has ended
    source: roast/S17-supply/syntax.t
    features: [concurrency.whenever]
    eval: |
      (supply {
          whenever $a { $a.emit(2) if $_ == 1; emit $_; done if $_ == 2 }
          whenever Supply.from-list(1) { $a.emit(1) }
      }).list
    raku: (1, 2)
