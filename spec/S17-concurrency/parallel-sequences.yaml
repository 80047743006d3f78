title: Sequences that are computed in parallel
section: S17/Implicit parallelism is OK
cases:
  - name: a race map gives every result once, in some order
    source: Type/RaceSeq#method map
    features: ['RaceSeq.map', 'Iterable.race']
    eval: |
      my $seq = (1..5).race(batch => 2).map({ slip $_, -$_ });
      $seq.^name, $seq.sort
    is: RaceSeq -5 -4 -3 -2 -1 1 2 3 4 5
  - name: a race grep gives every match once, in some order
    source: Type/RaceSeq#method grep
    features: [RaceSeq.grep]
    eval: (1, 'a', 2, 'b').race(batch => 1).grep({ $_ ~~ Str }).sort
    is: a b
  - name: an exception in a worker is thrown where the results are read
    source: roast/S07-hyperrace/basics.t
    features: [HyperSeq.map]
    eval: (1..4).hyper(batch => 1).map({ die 'bad' if $_ == 3; $_ }).eager
    throws: { type: X::AdHoc, message: bad, phase: run }
  - name: a parallel sequence can change its kind or become serial
    source: Type/{{type}}#method {{method}}
    features: ["{{type}}.{{method}}"]
    each:
      - { type: HyperSeq, made: hyper, method: hyper, want: HyperSeq }
      - { type: HyperSeq, made: hyper, method: race, want: RaceSeq }
      - { type: HyperSeq, made: hyper, method: serial, want: Seq }
      - { type: RaceSeq, made: race, method: hyper, want: HyperSeq }
      - { type: RaceSeq, made: race, method: race, want: RaceSeq }
      - { type: RaceSeq, made: race, method: serial, want: Seq }
    eval: |
      my $seq = (1..3).{{made}}.{{method}};
      $seq.^name, $seq.sort
    is: "{{want}} 1 2 3"
  - name: a parallel sequence is not lazy, even when its source is
    source: Type/{{type}}#method is-lazy
    features: ["{{type}}.is-lazy"]
    each:
      - { type: HyperSeq, made: hyper }
      - { type: RaceSeq, made: race }
    eval: my \source = (1..3).lazy; source.is-lazy, source.{{made}}.is-lazy
    raku: (Bool::True, Bool::False)
  - name: sinking a parallel sequence does all its work
    source: Type/{{type}}#method sink
    features: ["{{type}}.sink"]
    each:
      - { type: HyperSeq, made: hyper }
      - { type: RaceSeq, made: race }
    eval: |
      my atomicint $sum = 0;
      (1..4).{{made}}(batch => 1).map({ $sum ⚛+= $_ }).sink, $sum + 0
    raku: (Nil, 10)
  - name: a parallel sequence of pairs can be inverted
    source: Type/{{type}}#method invert
    features: ["{{type}}.invert"]
    each:
      - { type: HyperSeq, made: hyper }
      - { type: RaceSeq, made: race }
    eval: (a => 1, b => 2).{{made}}.invert.sort.map(*.gist)
    is: 1 => a 2 => b
  - name: the iterator of a parallel sequence gives its results and then the end
    source: Type/{{type}}#method iterator
    features: ["{{type}}.iterator"]
    each:
      - { type: HyperSeq, made: hyper }
      - { type: RaceSeq, made: race }
    eval: |
      my $it = (4,).{{made}}.map(* + 1).iterator;
      $it.pull-one, $it.pull-one =:= IterationEnd
    is: 5 True
