title: Lists, sequences and iterators
section: S07/Seq
cases:
  - name: a list can be iterated twice
    section: S07/Sequences vs. Lists
    source: S07/Sequences vs. Lists
    eval: my $sum = 0; my $list = (1, 2); $sum += $_ for $list.list; $sum += $_ for $list.list; $sum
    is: 6
  - name: a lone iterable in an array composer is iterated unless a comma follows
    section: S07/The single argument rule
    source: S07/The single argument rule
    eval: my @a = 4, 5, 6; [@a].elems, [@a,].elems
    is: 3 1
  - name: a list cannot grow
    section: S07/List
    source: Type/List#Immutability
    eval: (4, 5).push(6)
    throws: { type: X::Immutable, phase: run }
  - name: a list keeps the containers that it is made of
    section: S07/List
    source: S07/List
    eval: my $n = 1; ($n, 2)[0] = 9; $n
    is: 9
  - name: a slip dissolves into the surrounding list
    section: S07/Slip
    source: Type/Slip#sub slip
    features: [Slip.slip]
    eval: (1, slip(2, 3)).elems, (1, (2, 3)).elems
    is: 3 2
  - name: a slip turned into a List stays in one piece
    section: S07/Slip
    source: Type/Slip#method List
    features: [Slip.List]
    eval: my $s = [2, 3].Slip; (1, $s).elems, (1, $s.List).elems
    is: 3 2
  - name: assigning to an array makes fresh containers
    section: S07/Array
    source: S07/Array
    eval: my $n = 1; my @a = $n, 2; @a[0] = 9; $n, @a[0]
    is: 1 9
  - name: a sequence gives out its iterator only once
    source: Type/Seq#method iterator
    features: [Seq.iterator]
    eval: my $s = (1, 2).map(* + 1); $s.iterator; $s.iterator
    throws: { type: X::Seq::Consumed, phase: run }
  - name: cache remembers the values without computing them again
    source: Type/PositionalBindFailover#method cache
    features: [PositionalBindFailover.cache]
    eval: my $calls = 0; my $s = (1, 2).map({ $calls++; $_ * 3 }); $s.cache.join, $s.cache.join, $calls
    is: 36 36 2
  - name: from-loop makes a sequence of a body and a condition
    source: Type/Seq#method from-loop
    features: [Seq.from-loop]
    eval: my $n = 1; Seq.from-loop({ $n * 10 }, { $n < 4 }, { $n++ }).join(' ')
    is: 10 20 30
  - name: a class becomes iterable by supplying an iterator
    section: S07/Iterable
    source: Type/Iterable#method iterator
    features: [Iterable.iterator]
    eval: |
      class Trio does Iterable { method iterator { (7, 8, 9).iterator } }
      my @a = Trio.new; @a
    is: 7 8 9
  - name: a native array has the type array, which is not an Array
    section: S07/array
    source: S07/array
    eval: my int @a = 1, 2; @a ~~ array, @a ~~ Array
    is: True False
  - name: pull-one ends with IterationEnd
    section: S07/The Iterator role
    source: Type/Iterator#method pull-one
    features: [Iterator.pull-one]
    eval: my $i = ('only',).iterator; $i.pull-one, $i.pull-one =:= IterationEnd
    is: only True
  - name: pull-one is all that an iterator needs to drive a Seq
    section: S07/The Iterator role
    source: Type/Seq#method new
    features: [Seq.new]
    setup: class Down does Iterator { has $.n; method pull-one { $!n > 0 ?? $!n-- !! IterationEnd } }
    eval: Seq.new(Down.new(n => 3))
    is: 3 2 1
  - name: push-exactly leaves the other values in the iterator
    id: push-exactly-takes-some-values-and-push-all-the-rest
    section: S07/The Iterator role
    source: Type/Iterator#method push-exactly
    features: [Iterator]
    eval: my $i = (1..5).iterator; $i.push-exactly(my @front, 2); @front.join, $i.pull-one
    is: 12 3
  - name: skip-one discards a value and tells whether there was one
    id: skipping-discards-values-from-an-iterator
    section: S07/The Iterator role
    source: Type/Iterator#method skip-one
    features: [Iterator]
    eval: my $i = (1..2).iterator; ?$i.skip-one, $i.pull-one, ?$i.skip-one
    is: True 2 False
  - name: an iteration buffer can be the target of an iterator
    section: S07/The IterationBuffer class
    source: S07/The IterationBuffer class
    eval: my $b = IterationBuffer.new; (4, 5).iterator.push-all($b); $b.elems, $b.AT-POS(1)
    is: 2 5
  - name: hyper gives a parallel sequence that keeps the order of its results
    section: S07/Parallelism
    source: Type/Iterable#method hyper
    features: ['Iterable.hyper', 'HyperSeq.map']
    eval: my $h = (1..6).hyper(batch => 2).map(* * 2); $h.^name, $h.list.join('-')
    is: HyperSeq 2-4-6-8-10-12
