title: The iterator protocol
section: S07/The Iterator role
source: Type/Iterator
cases:
  - name: every built-in collection hands out its values through pull-one
    source: Type/Iterator#method pull-one
    features: [Iterator.pull-one]
    each:
      - { source: '[4, 5]', want: 4 5 True }
      - { source: 3^..5, want: 4 5 True }
      - { source: "'a'..'b'", want: a b True }
      - { source: '(5, 4).reverse', want: 4 5 True }
      - { source: 'my int @ = 4, 5', want: 4 5 True }
    eval: my $i = ({{source}}).iterator; $i.pull-one, $i.pull-one, $i.pull-one =:= IterationEnd
    is: '{{want}}'
  - name: the iterator of a single value gives that value once
    source: Type/Any#method iterator
    features: [Any.iterator]
    each:
      - { value: 7, want: 7 True }
      - { value: Int, want: Int True }
    eval: my $i = {{value}}.iterator; $i.pull-one.raku, $i.pull-one =:= IterationEnd
    is: '{{want}}'
  - name: two iterators over one array do not disturb each other
    source: Type/Iterable#method iterator
    features: [Iterable.iterator]
    eval: my @a = 4, 5; my $i = @a.iterator; my $j = @a.iterator; $i.pull-one, $j.pull-one, $i.pull-one
    is: 4 4 5
  - name: push-exactly returns the count when it could push that many
    source: Type/Iterator#method push-exactly
    features: [Iterator.push-exactly]
    each:
      - { source: 4..* }
      - { source: '(3, 4, 5).map(* + 1)' }
    eval: my @t; ({{source}}).iterator.push-exactly(@t, 2), @t
    is: 2 4 5
  - name: push-exactly pushes what is left and reports the end
    source: Type/Iterator#method push-exactly
    features: [Iterator]
    eval: my @t; (4..5).iterator.push-exactly(@t, 3) =:= IterationEnd, @t
    is: True 4 5
  - name: push-at-least pushes no fewer values than asked for
    source: Type/Iterator#method push-at-least
    features: [Iterator.push-at-least]
    each:
      - { code: 'my @t; (4..9).iterator.push-at-least(@t, 2) >= 2, @t[0, 1]' }
      - { code: 'my @t; (4..5).iterator.push-at-least(@t, 3) =:= IterationEnd, @t' }
    eval: '{{code}}'
    is: True 4 5
  - name: push-all adds the remaining values behind those of the target
    source: Type/Iterator#method push-all
    features: [Iterator]
    each:
      - { source: 4..6 }
      - { source: '4, 5, 6' }
      - { source: '(3, 4, 5).map(* + 1)' }
    eval: my @t = 0; my $i = ({{source}}).iterator; $i.pull-one; $i.push-all(@t); @t
    is: 0 5 6
  - name: push-until-lazy pushes everything or, from a lazy source, nothing
    source: Type/Iterator#method push-until-lazy
    features: [Iterator.push-until-lazy]
    each:
      - { source: 4..6, want: '[4, 5, 6]' }
      - { source: 4..*, want: '[]' }
    eval: my @t; ({{source}}).iterator.push-until-lazy(@t); @t
    raku: '{{want}}'
  - name: an iterator knows whether it is lazy
    source: Type/Iterator#method is-lazy
    features: [Iterator.is-lazy]
    eval: (1..*).iterator.is-lazy, (1..9).iterator.is-lazy
    is: True False
  - name: an iterator knows whether its order is fixed
    source: Type/Iterator#method is-deterministic
    features: [Iterator.is-deterministic]
    eval: (1..3).iterator.is-deterministic, (1..3).roll(2).iterator.is-deterministic
    is: True False
  - name: an iterator knows whether its values only rise
    source: Type/Iterator#method is-monotonically-increasing
    features: [Iterator.is-monotonically-increasing]
    eval: (1..3).iterator.is-monotonically-increasing, (3, 1).iterator.is-monotonically-increasing
    is: True False
  - name: sink-all runs an iterator to its end
    source: Type/Iterator#method sink-all
    features: [Iterator]
    eval: my $n = 0; (1..4).map({ $n += $_ }).iterator.sink-all =:= IterationEnd, $n
    is: True 10
  - name: skip-at-least tells whether there was enough to skip
    source: Type/Iterator#method skip-at-least
    features: [Iterator.skip-at-least]
    eval: my $i = (4..8).iterator; ?$i.skip-at-least(2), $i.pull-one, ?$i.skip-at-least(3)
    is: True 6 False
  - name: skip-at-least-pull-one gives the value after those it skips
    source: Type/Iterator#method skip-at-least-pull-one
    features: [Iterator.skip-at-least-pull-one]
    eval: my $i = (4..8).iterator; $i.skip-at-least-pull-one(2), $i.skip-at-least-pull-one(2) =:= IterationEnd
    is: 6 True
  - name: an iterator that says it is lazy makes a lazy array
    source: Language/list#Lazy lists
    features: [Iterator]
    setup: class Sevens does Iterator { method pull-one { 7 }; method is-lazy { True } }
    eval: my @a = Seq.new(Sevens.new); @a.is-lazy, @a[2]
    is: True 7
  - name: count-only follows the values that were pulled
    source: Type/PredictiveIterator#method count-only
    features: [PredictiveIterator.count-only]
    eval: my $i = (4, 5, 6).iterator; $i.count-only, $i.pull-one, $i.count-only
    is: 3 4 2
  - name: bool-only is derived from count-only
    source: Type/PredictiveIterator#method bool-only
    features: [PredictiveIterator.bool-only]
    setup: class Left does PredictiveIterator { has $.n; method pull-one { IterationEnd }; method count-only { $!n } }
    eval: Left.new(n => 2).bool-only, Left.new(n => 0).bool-only
    is: True False
  - name: elems asks a predictive iterator and pulls nothing
    source: Type/PredictiveIterator#method count-only
    features: [PredictiveIterator.count-only]
    setup: class Known does PredictiveIterator { method pull-one { die }; method count-only { 12 } }
    eval: Seq.new(Known.new).elems
    is: 12
  - name: an Iterable object is flattened only once it is out of its Scalar
    section: S07/Iterable
    source: Type/Iterable
    setup: class Trio does Iterable { method iterator { (9, 7, 8).iterator } }
    eval: my $t = Trio.new; [$t].elems, flat(0, $t).elems, flat(0, $t<>).elems
    is: 1 2 4
  - name: a subclass of Array can decide how it is iterated
    section: S07/Iterable
    source: Type/Iterator#IterationEnd
    setup: class Ends is Array { method iterator { (self[0], self[*-1]).iterator } }
    eval: my @a := Ends.new; @a.push(4, 5, 6); my $seen; $seen ~= $_ for @a; $seen
    is: 46
  - name: hyper keeps the order through a chain of map and grep
    section: S07/HyperSeq
    source: Type/Iterable#method hyper
    features: ['Iterable.hyper', 'HyperSeq.grep']
    eval: my \h = (1..9).hyper(:batch(2), :degree(2)).grep(* %% 2).map(* + 1); h.^name, h.List
    raku: '("HyperSeq", (3, 5, 7, 9))'
  - name: a parallel sequence can fill a typed array
    section: S07/HyperSeq
    source: Type/Iterable#method hyper
    eval: my \h = (1..3).hyper.map(* + 1); my Int @a = h; h.^name, @a.raku
    is: HyperSeq Array[Int].new(2, 3, 4)
  - name: a buffer grows at either end and returns the value added
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer
    features: ['IterationBuffer.{{method}}']
    each:
      - { method: push, want: 5 4 5 }
      - { method: unshift, want: 5 5 4 }
    eval: my $b = IterationBuffer.new((4,)); $b.{{method}}(5), $b.List
    is: '{{want}}'
  - name: a buffer takes in another buffer at either end
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer
    features: ['IterationBuffer.{{method}}']
    each:
      - { method: append, want: '(4, 5, 6, 7)' }
      - { method: prepend, want: '(6, 7, 4, 5)' }
    eval: IterationBuffer.new((4, 5)).{{method}}(IterationBuffer.new((6, 7))).List
    raku: '{{want}}'
  - name: clear empties a buffer
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer#method clear
    features: [IterationBuffer.clear]
    eval: my $b = IterationBuffer.new((4, 5)); $b.clear, $b.elems
    raku: (Nil, 0)
  - name: a buffer counts a list or a junction as one value
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer
    features: [IterationBuffer.elems]
    eval: my $b = IterationBuffer.new; $b.push((4, 5)); $b.push(1 | 2); $b.elems
    is: 2
  - name: binding past the end lengthens a buffer
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer#method BIND-POS
    features: [IterationBuffer.BIND-POS, IterationBuffer.AT-POS]
    each:
      - { code: "my $b = IterationBuffer.new; $b.BIND-POS(2, 'x'), $b.elems, $b.AT-POS(2)", want: x 3 x }
      - { code: "my int $i = 1; my $b = IterationBuffer.new; $b.BIND-POS($i, 'x'), $b.elems, $b.AT-POS($i)", want: x 2 x }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a buffer can be coerced to each kind of list
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer
    features: ['IterationBuffer.{{type}}']
    each:
      - { type: List, want: List 45 }
      - { type: Slip, want: Slip 45 }
      - { type: Seq, want: Seq 45 }
    eval: my $r = IterationBuffer.new((4, 5)).{{type}}; $r.^name, $r.join
    is: '{{want}}'
  - name: the raku of a buffer is that of a list with a suffix
    section: S07/The IterationBuffer class
    source: Type/IterationBuffer#method raku
    features: [IterationBuffer.raku]
    eval: IterationBuffer.new((4, 5)).raku
    is: (4, 5).IterationBuffer
