title: An operation on a supply, whether its source is a list, a supplier or a block
section: S17/Supplies
setup: |
  sub watch($supply) { my @log; $supply.tap({ @log.push(.gist) }, done => { @log.push('done') }); @log }
  sub listed(@values, &op) { watch op(Supply.from-list(@values)) }
  sub block(@values, &op) { watch op(supply { emit $_ for @values }) }
  sub live(@values, &op) { my $s = Supplier.new; my @log := watch op($s.Supply); $s.emit($_) for @values; $s.done; @log }
cases:
  - name: map emits what its code returns for each value
    source: Type/Supply#method map
    features: [Supply.map]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2), { .map(* + 1) }"
    is: 2 3 done
  - name: grep emits the values that smartmatch its test
    source: Type/Supply#method grep
    features: [Supply.grep]
    each:
      - { fed: listed }
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 'a', 2, 3), { .grep(Int).grep(none(2)) }"
    is: 1 3 done
  - name: do calls its code for each value and passes the value on unchanged
    source: Type/Supply#method do
    features: [Supply.do]
    each:
      - { fed: listed }
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2), { .do({ print $_; 9 }) }"
    is: 1 2 done
    stdout: "12"
  - name: head is done once, after its last value
    source: Type/Supply#method head
    features: [Supply.head]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), { .head(2) }"
    is: 1 2 done
  - name: tail emits the last values when its source is done
    source: Type/Supply#method tail
    features: [Supply.tail]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), { .tail(2) }"
    is: 2 3 done
  - name: skip drops the first values
    source: Type/Supply#method skip
    features: [Supply.skip]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), { .skip(2) }"
    is: 3 done
  - name: first emits the first match alone
    source: Type/Supply#method first
    features: [Supply.first]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 4), { .first(* %% 2) }"
    is: 2 done
  - name: unique drops a value that is identical to any earlier one
    source: Type/Supply#method unique
    features: [Supply.unique]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 1, '1'), { .unique }"
    is: 1 2 1 done
  - name: squish drops a value that is identical to the one before it
    source: Type/Supply#method squish
    features: [Supply.squish]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 1, 2, 1), { .squish }"
    is: 1 2 1 done
  - name: repeated emits every occurrence but the first
    source: Type/Supply#method repeated
    features: [Supply.repeated]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 1, 1), { .repeated }"
    is: 1 1 done
  - name: reduce emits one result when its source is done
    source: Type/Supply#method reduce
    features: [Supply.reduce]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (9, 2, 3), { .reduce(&[-]) }"
    is: 4 done
  - name: min emits each value below all before it, and no equal one
    source: Type/Supply#method min
    features: [Supply.min]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (4, 4, 5, 2), { .min }"
    is: 4 2 done
  - name: minmax emits a Range each time that either end moves
    source: Type/Supply#method minmax
    features: [Supply.minmax]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (4, 6, 5, 2), { .minmax }"
    is: 4..4 4..6 2..6 done
  - name: elems emits the running count
    source: Type/Supply#method elems
    features: [Supply.elems]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} <a b>, { .elems }"
    is: 1 2 done
  - name: batch emits lists of a size, and the rest at the end
    source: Type/Supply#method batch
    features: [Supply.batch]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), { .batch(elems => 2) }"
    is: (1 2) (3) done
  - name: rotor emits only whole groups
    source: Type/Supply#method rotor
    features: [Supply.rotor]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3, 4, 5), { .rotor(2).map(*.join) }"
    is: 12 34 done
  - name: flat emits the elements of each list
    source: Type/Supply#method flat
    features: [Supply.flat]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2), { .map({ [$_, 0] }).flat }"
    is: 1 0 2 0 done
  - name: reverse emits the values backwards when its source is done
    source: Type/Supply#method reverse
    features: [Supply.reverse]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 3, 2), { .reverse }"
    is: 2 3 1 done
  - name: sort emits the values in order when its source is done
    source: Type/Supply#method sort
    features: [Supply.sort]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (10, 9, 11), { .sort }"
    is: 9 10 11 done
  - name: grab hands all the values to its code and emits each value returned
    source: Type/Supply#method grab
    features: [Supply.grab]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), { .grab({ .sum, .elems }) }"
    is: 6 3 done
  - name: rotate moves the first value to the end
    source: Type/Supply#method rotate
    features: [Supply.rotate]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), { .rotate }"
    is: 2 3 1 done
  - name: lines joins chunks, and emits an unfinished line at the end
    source: Type/Supply#method lines
    features: [Supply.lines]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} ('a', \"b\\nc\", 'd'), { .lines }"
    is: ab cd done
  - name: split finds a delimiter that straddles two chunks
    source: Type/Supply#method split
    features: [Supply.split]
    each:
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} ('a-', '-b--', 'c'), { .split('--') }"
    is: a b c done
  - name: a whenever sees the operations chained on its source, and their end
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    each:
      - { fed: listed }
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3, 4), -> $in { supply whenever $in.grep(* > 1).head(2) { emit $_ } }"
    is: 2 3 done
  - name: next in a whenever skips to the next value
    source: roast/S17-supply/syntax.t
    features: [concurrency.whenever]
    each:
      - { fed: listed }
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), -> $in { supply whenever $in { next if $_ == 2; emit $_ } }"
    is: 1 3 done
  - name: last in a whenever ends it and fires its LAST phaser once
    source: roast/S17-supply/syntax.t
    features: [concurrency.whenever]
    each:
      - { fed: listed }
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), -> $in { supply whenever $in { last if $_ == 2; emit $_; LAST print 'end' } }"
    is: 1 done
    stdout: end
  - name: a LAST phaser sees what its whenever did to the variables of the supply block
    source: Language/phasers#LAST
    features: [concurrency.whenever]
    each:
      - { fed: listed }
      - { fed: live }
      - { fed: block }
    eval: "{{fed}} (1, 2, 3), -> $in { supply { my $sum = 0; whenever $in { $sum += $_; LAST emit $sum } } }"
    is: 6 done
  - name: two supplies made by one block keep their values apart when chained
    source: Language/concurrency#whenever
    features: [concurrency.whenever]
    setup: sub wrapped($in, $mark) { supply whenever $in -> $value { {{body}} } }
    each:
      - { fed: listed, body: emit $mark ~ $value }
      - { fed: live, body: emit $mark ~ $value }
      - { fed: block, body: emit $mark ~ $value }
      - { fed: listed, body: '$value ?? emit($mark ~ $value) !! die("none")' }
      - { fed: listed, body: 'whenever Supply.from-list($mark) { emit $_ ~ $value }' }
      - { fed: listed, body: 'sub out { emit $mark ~ $value }; out()' }
      - { fed: listed, body: ($mark ~ $value).emit }
    eval: "{{fed}} (1, 2), { wrapped(wrapped($_, 'a'), 'b') }"
    is: ba1 ba2 done
