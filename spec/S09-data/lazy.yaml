title: Lazy lists
section: S09/Lazy lists
cases:
  - name: reading an element of a lazy array does not compute all the others
    source: Type/Iterable#method lazy
    features: [Iterable.lazy]
    eval: my $calls = 0; my @a = (1..5000).lazy.map({ $calls++; $_ * 2 }); @a[2], $calls < 5000
    is: 6 True
  - name: map passes laziness on
    source: roast/S02-types/lazy-lists.t
    features: [Seq.is-lazy]
    eval: (1..*).map(* + 1).is-lazy, (1..3).map(* + 1).is-lazy
    is: True False
  - name: a lazy list cannot be counted
    source: Type/Array#method elems
    eval: my @a = 1..*; (+@a).Str
    throws: { type: X::Cannot::Lazy, phase: run }
