title: What a Seq remembers, and its methods
section: S07/Seq
source: Type/Seq
cases:
  - name: a Seq that was iterated cannot be read again
    each:
      - { use: 'for s { }' }
      - { use: s.List }
      - { use: 's[0]' }
      - { use: s.Str }
      - { use: s.is-lazy }
      - { use: s.map(* + 1).eager }
    eval: my \s = (1, 2).map(* + 1); for s { }; {{use}}
    throws: { type: X::Seq::Consumed, phase: run }
  - name: an alias of a Seq is consumed along with it
    eval: my $s = (1, 2).map(* + 1); my $t = $s; for $s<> { }; $t.List
    throws: { type: X::Seq::Consumed, phase: run }
  - name: a cached Seq can be read any number of times
    each:
      - { call: List }
      - { call: Array }
      - { call: Slip }
      - { call: eager }
      - { call: map(* + 0) }
    eval: my \s = (1, 2).map(* + 1); s.cache; s.{{call}}.join; s.{{call}}.join
    is: 23
  - name: a Seq that was assigned to an array has been computed once and for all
    eval: my $n = 0; my @a = (1, 2).map({ ++$n }); my $before = $n; $before, @a.join, @a.join, $n
    is: 2 12 12 2
  - name: a Seq computes nothing until a value is asked for
    source: Type/List#routine map
    each:
      - { seq: '(1, 2).map({ $n++ })' }
      - { seq: '(1, 2).grep({ $n++ })' }
    eval: my $n = 0; my $s = {{seq}}; my $before = $n; $s.eager; $before, $n
    is: 0 2
  - name: a Seq in sink context is run for its side effects
    source: Type/Seq#method sink
    features: [Seq.sink]
    eval: my $n = 0; my $s = (1, 2, 3).map({ $n += $_ }); $s.sink, $n
    raku: (Nil, 6)
  - name: a Seq cannot be bound to an array variable
    source: Language/list#Sequences
    eval: my @a := (1, 2).Seq
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a class with an iterator can fail over to an array parameter
    source: Type/PositionalBindFailover
    features: [PositionalBindFailover]
    setup: class Duo does PositionalBindFailover { method iterator { (4, 5).iterator } }
    eval: sub second(@a) { @a[1] }; second(Duo.new)
    is: 5
  - name: list gives the values of a Seq as a List
    source: Type/PositionalBindFailover#method list
    features: [PositionalBindFailover.list]
    eval: (1, 2).map(* + 1).list
    raku: (2, 3)
  - name: cache gives the same List every time
    source: Type/PositionalBindFailover#method cache
    features: [PositionalBindFailover.cache]
    eval: my $s = (1, 2).map(* + 1); $s.cache === $s.cache, $s.cache.raku
    is: True (2, 3)
  - name: indexing a Seq caches it, so that earlier values stay in reach
    source: Type/Sequence#method AT-POS
    features: [Sequence.AT-POS]
    each:
      - { code: 'my $s = (4, 5, 6).map(* + 1); $s.AT-POS(2), $s.AT-POS(0)', want: 7 5 }
      - { code: 'my int $i = 1; my $s = (4, 5).map(* + 1); $s.AT-POS($i), $s[0]', want: 6 5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: EXISTS-POS tells whether a Seq reaches an index
    source: Type/Sequence#method EXISTS-POS
    features: [Sequence.EXISTS-POS]
    each:
      - { code: 'my $s = (4, 5).map(* + 1); $s.EXISTS-POS(2), $s.EXISTS-POS(1)', want: False True }
      - { code: 'my int $i = 1; (4, 5).Seq.EXISTS-POS($i), (4,).Seq.EXISTS-POS($i)', want: True False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: showing or counting a Seq caches it
    source: Type/Sequence
    features: ['{{tag}}']
    each:
      - { method: Str, tag: Sequence.Str, want: 5 6 5-6 }
      - { method: Stringy, tag: Sequence.Stringy, want: 5 6 5-6 }
      - { method: gist, tag: Sequence.gist, want: (5 6) 5-6 }
      - { method: Numeric, tag: Sequence, want: 2 5-6 }
    eval: my $s = (4, 5).map(* + 1); $s.{{method}}, $s.join('-')
    is: '{{want}}'
  - name: fmt formats each value of a Seq
    source: Type/Sequence#method fmt
    features: [Sequence.fmt]
    each:
      - { code: '(4, 5).Seq.fmt', want: 4 5 }
      - { code: "(4, 5).Seq.fmt('%02d')", want: 04 05 }
      - { code: "(4, 5).Seq.fmt('%02d', ':')", want: 04:05 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: eager turns even a lazy Seq into a full List
    source: Type/Sequence#method eager
    features: [Sequence.eager]
    eval: (4, 5).Seq.lazy.eager
    raku: (4, 5)
  - name: eager consumes a Seq
    source: Type/Sequence#method eager
    features: [Sequence.eager]
    eval: my $s = (4, 5).map(* + 1); $s.eager; $s.eager
    throws: { type: X::Seq::Consumed, phase: run }
  - name: counting a Seq of unknown length keeps its values
    source: Type/Seq#method elems
    features: [Seq.elems]
    eval: my $s = (1..6).grep(* %% 2); $s.elems, $s.join
    is: 3 246
  - name: a Seq made from a Seq has the same values
    source: Type/Seq#method Seq
    features: [Seq.Seq]
    eval: (4, 5).map(* + 1).Seq
    raku: (5, 6).Seq
  - name: the pairs of a Seq become the named part of its Capture
    source: Type/Seq#method Capture
    features: [Seq.Capture]
    eval: my $c = (4, 'k' => 5, 6).Seq.Capture; $c.list, $c<k>
    is: 4 6 5
  - name: a Seq is true when it has a value, and testing it loses nothing
    basis: observed
    each:
      - { code: 'my $s = (0, 1).map(* + 0); ?$s, $s.join', want: True 01 }
      - { code: '?(1, 3).grep(* %% 2)', want: False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: from-loop with only a body goes on for ever
    source: Type/Seq#method from-loop
    features: [Seq.from-loop]
    eval: my $n = 0; Seq.from-loop({ $n += 2 })[^3]
    raku: (2, 4, 6)
  - name: from-loop tests its condition first unless it is told to repeat
    source: Type/Seq#method from-loop
    features: [Seq.from-loop]
    each:
      - { code: 'Seq.from-loop({ 7 }, { False }).List', want: () }
      - { code: 'Seq.from-loop({ 7 }, { False }, :repeat).List', want: '(7,)' }
      - { code: 'my $n = 0; Seq.from-loop({ $n += 2 }, { $n < 5 }).List', want: '(2, 4, 6)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: skip drops values from the front of a Seq
    source: Type/Seq#method skip
    features: [Seq.skip]
    each:
      - { count: 2, want: '(6, 7, 8).Seq' }
      - { count: 9, want: ().Seq }
      - { count: '-2', want: '(4, 5, 6, 7, 8).Seq' }
      - { count: '*', want: ().Seq }
      - { count: '*-2', want: '(7, 8).Seq' }
      - { count: "'3'", want: '(7, 8).Seq' }
      - { count: '', want: '(5, 6, 7, 8).Seq' }
    eval: (4..8).Seq.skip({{count}})
    raku: '{{want}}'
  - name: slice takes rising indices from a Seq
    source: Type/Seq#multi method slice
    features: [Seq.slice]
    each:
      - { code: '(10..19).Seq.slice(1, 4..5, 8)', want: '(11, 14, 15, 18).Seq' }
      - { code: '(10..*).Seq.slice(0, 2)', want: '(10, 12).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
