title: Suppliers and supplies
section: S17/Supplies
cases:
  - name: the constructor of Supplier takes no positional arguments
    features: [Supplier.new]
    eval: Supplier.new.^name, (try { Supplier.new(1); 'accepted' }) // 'refused'
    is: Supplier refused
  - name: a supplier reads back from .raku as a new one without the taps
    basis: observed
    features: [Supplier.new]
    roundtrip: Supplier.new
    then:
      - { eval: '$obj.Supply.tap({ print $_ }); $copy.emit(1); $obj.emit(2)', stdout: 2 }
  - name: a tap on a live supply sees only what is emitted between its opening and its closing
    features: [Supplier.new, Supplier.emit, Supplier.Supply, Supply.tap, Tap.close]
    eval: |
      my $s = Supplier.new;
      $s.emit(1);
      my $tap = $s.Supply.tap({ print $_ });
      $s.emit(2);
      $tap.close;
      $s.emit(3)
    stdout: 2
  - name: a preserving supplier holds what it emits until the first tap
    features: [Supplier::Preserving.new]
    eval: |
      my $s = Supplier::Preserving.new;
      $s.emit(1); $s.emit(2);
      $s.Supply.tap({ print $_ })
    stdout: 12
  - name: done calls the done handler of a tap and ends its values
    features: [Supplier.done]
    eval: |
      my $s = Supplier.new;
      $s.Supply.tap({ print $_ }, done => { print '.' });
      $s.emit(1); $s.done; $s.emit(2)
    stdout: 1.
  - name: quit hands the quit handler of a tap an exception made from its message
    features: [Supplier.quit]
    eval: |
      my $s = Supplier.new;
      $s.Supply.tap({ print $_ }, quit => { print .^name, ' ', .message });
      $s.quit('dry')
    stdout: X::AdHoc dry
  - name: a supply block is evaluated anew for each tap and stops at done
    features: [independent-routines.emit, independent-routines.done]
    eval: |
      my $n = 0;
      my $s = supply { emit ++$n; done; emit 'never' };
      print $n;
      $s.tap({ print $_ });
      $s.tap({ print $_ })
    stdout: 012
  - name: whenever calls its block for each value and its LAST phaser at the end
    eval: |
      my $source = Supplier.new;
      my $s = supply { whenever $source.Supply { emit $_ * 2; LAST emit '.' } };
      $s.tap({ print $_ });
      $source.emit(1); $source.emit(2); $source.done
    stdout: 24.
  - name: grep and map make supplies of the matching and the mapped values
    features: [Supply.from-list, Supply.grep, Supply.map, Supply.list]
    eval: Supply.from-list(1, 'a', 2).grep(Int).map({ $_ * 10 }).list
    is: 10 20
  - name: head, tail and skip choose the values of a supply by position
    features: [Supply.head, Supply.tail, Supply.skip]
    eval: |
      my $s = Supply.from-list(1..5);
      $s.head(2).list.join, $s.tail(2).list.join, $s.skip(2).list.join
    is: 12 45 345
  - name: unique drops every repeat and squish only the adjacent ones
    features: [Supply.unique, Supply.squish]
    eval: |
      my $s = Supply.from-list(1, 1, 2, 1);
      $s.unique.list.join, $s.squish.list.join
    is: 12 121
  - name: produce emits every step of a reduction and reduce only the last
    features: [Supply.produce, Supply.reduce]
    eval: |
      my $s = Supply.from-list(2, 3, 4);
      $s.produce({ $^a * $^b }).list.join(','), $s.reduce({ $^a * $^b }).list.join(',')
    is: 2,6,24 24
  - name: max and min emit each value that sets a new record
    features: [Supply.max, Supply.min]
    eval: |
      my $s = Supply.from-list(4, 6, 5, 2, 9);
      $s.max.list.join, $s.min.list.join
    is: 469 42
  - name: lines and words join the chunks of a supply before they split them
    features: [Supply.lines, Supply.words]
    eval: |
      my $s = Supply.from-list('a b', "c\nd");
      $s.lines.list.join('|'), $s.words.list.join('|')
    is: a bc|d a|bc|d
  - name: merge passes values on as they come and zip waits for one from each supply
    features: [Supply.merge, Supply.zip]
    eval: |
      my $a = Supplier.new; my $b = Supplier.new;
      my $merged = ''; my $zipped = '';
      $a.Supply.merge($b.Supply).tap({ $merged ~= $_ });
      $a.Supply.zip($b.Supply).tap({ $zipped ~= .join });
      $a.emit(1); $a.emit(2); $b.emit('x'); $a.emit(3);
      $merged, $zipped
    is: 12x3 1x
  - name: the supply of a handle emits its contents in chunks of the given size
    section: S17/I/O features exposed as Supplies
    features: [IO::Handle.Supply]
    eval: |
      spurt 'f', 'abcde';
      open('f').Supply(size => 2).list
    is: ab cd e
