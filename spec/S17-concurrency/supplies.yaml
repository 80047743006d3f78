title: Suppliers and supplies
section: S17/Supplies
cases:
  - name: the constructor of Supplier takes no positional arguments
    source: Type/Supplier#method new
    features: [Supplier.new]
    eval: Supplier.new(1)
    refused: { unlike: Supplier.new.^name, is: Supplier, phase: run }
  - name: a supplier reads back from .raku as a new one without the taps
    basis: observed
    features: [Supplier.new]
    roundtrip: Supplier.new
    then:
      - { eval: "$obj.Supply.tap({ print $_ }); $copy.emit(1); $obj.emit(2)", stdout: "2" }
  - name: a tap on a live supply sees only what is emitted between its opening and its closing
    source: Type/Supply
    features: [Supplier.Supply]
    eval: |
      my $s = Supplier.new;
      $s.emit(1);
      my $tap = $s.Supply.tap({ print $_ });
      $s.emit(2);
      $tap.close;
      $s.emit(3)
    stdout: "2"
  - name: a preserving supplier holds what it emits until the first tap
    source: Type/Supplier/Preserving#method new
    features: [Supplier::Preserving.new]
    eval: |
      my $s = Supplier::Preserving.new;
      $s.emit(1); $s.emit(2);
      my (@x, @y);
      $s.Supply.tap({ @x.push($_) }); $s.Supply.tap({ @y.push($_) }); $s.emit(3);
      @x, @y
    raku: ([1, 2, 3], [3])
  - name: done calls the done handler of a tap and ends its values
    source: Type/Supplier#method done
    features: [Supplier.done]
    eval: |
      my $s = Supplier.new;
      $s.Supply.tap({ print $_ }, done => { print '.' });
      $s.emit(1); $s.done; $s.emit(2)
    stdout: "1."
  - name: quit hands the quit handler of a tap an exception made from its message
    source: Type/Supplier#method quit
    features: [Supplier.quit]
    eval: |
      my $s = Supplier.new;
      $s.Supply.tap({ print $_ }, quit => { print .^name, ' ', .message });
      $s.quit('dry')
    stdout: X::AdHoc dry
  - name: a supply block is evaluated anew for each tap
    id: a-supply-block-is-evaluated-anew-for-each-tap-and-stops-at-done
    source: Type/Supply
    features: [independent-routines.emit]
    eval: |
      my $n = 0;
      my $s = supply { emit ++$n };
      print $n;
      $s.tap({ print $_ });
      $s.tap({ print $_ })
    stdout: "012"
  - name: whenever calls its block for each value and its LAST phaser at the end
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    eval: |
      my $source = Supplier.new;
      my $s = supply { whenever $source.Supply { emit $_ * 2; LAST emit '.' } };
      $s.tap({ print $_ });
      $source.emit(1); print '|'; $source.emit(2); print '|'; $source.done
    stdout: "2|4|."
  - name: the list of a supply has its values in order
    id: grep-and-map-make-supplies-of-the-matching-and-the-mapped-values
    source: Type/Supply#method list
    features: [Supply.list]
    eval: |
      my $s = Supplier::Preserving.new;
      # The pauses make the list wait for values that have not come yet.
      start { for 1, 'a', 2 { sleep 0.02; $s.emit($_) }; $s.done };
      $s.Supply.list
    raku: (1, "a", 2)
  - name: head gives all the values of a supply that has fewer than it asks for
    id: head-tail-and-skip-choose-the-values-of-a-supply-by-position
    source: Type/Supply#method head
    features: [Supply.head]
    eval: Supply.from-list(1, 2).head(5).list
    raku: (1, 2)
  - name: each tap of unique forgets what the last one saw
    id: unique-drops-every-repeat-and-squish-only-the-adjacent-ones
    source: Type/Supply
    features: [Supply.unique]
    eval: |
      my $s = Supply.from-list(1, 1, 2, 1).unique;
      $s.list, $s.list
    raku: ((1, 2), (1, 2))
  - name: produce passes the result so far as the first argument
    id: produce-emits-every-step-of-a-reduction-and-reduce-only-the-last
    source: Type/Supply#method produce
    features: [Supply.produce]
    eval: Supply.from-list(<a b c>).produce({ "($^x$^y)" }).list
    raku: ("a", "(ab)", "((ab)c)")
  - name: max emits each value that sets a new record
    id: max-and-min-emit-each-value-that-sets-a-new-record
    source: Type/Supply#method max
    features: [Supply.max]
    eval: Supply.from-list(4, 6, 5, 6, 9).max.list
    raku: (4, 6, 9)
  - name: words joins the chunks of a supply and splits on any white space
    id: lines-and-words-join-the-chunks-of-a-supply-before-they-split-them
    source: Type/Supply#method words
    features: [Supply.words]
    eval: |
      my $in = Supplier.new; $in.Supply.words.tap({ print "<$_>" });
      $in.emit($_) for ' a', 'b ', 'c'; $in.done;
      Supply.from-list('a b', "c\nd").words.list
    stdout: <ab><c>
    raku: ("a", "bc", "d")
  - name: merge passes values on as they come
    id: merge-passes-values-on-as-they-come-and-zip-waits-for-one-from-each-supply
    source: Type/Supply#method merge
    features: [Supply.merge]
    eval: |
      my $a = Supplier.new; my $b = Supplier.new;
      $a.Supply.merge($b.Supply).tap({ print $_ });
      $a.emit(1); $a.emit(2); $b.emit('x'); $a.emit(3)
    stdout: 12x3
  - name: the supply of a handle emits its contents in chunks of the given size
    section: S17/I/O features exposed as Supplies
    source: Type/IO/Handle#method Supply
    features: [IO::Handle.Supply]
    eval: |
      spurt 'f', 'ø€cde';
      open('f').Supply(size => 2).list
    is: ø€ cd e
