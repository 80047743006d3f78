title: List routines on type objects, native arrays and lists of one
section: S32::Containers/List
cases:
  - name: the type object of a collection is a list of one to a list method
    section: S32::Basics/Any
    source: 'Type/Any#method list'
    each: [{ type: List }, { type: Array }, { type: Hash }]
    eval: '({{type}}.sort, {{type}}.unique, {{type}}.map({ $_ })).map(*.List.raku)'
    is: ({{type}},) ({{type}},) ({{type}},)
  - name: flat makes a list of one from the type object of a List or a Range
    source: roast/S02-types/flattening.t
    eval: List.flat.List, Range.flat.List
    raku: ((List,), (Range,))
  - name: sort takes the k adverb on a Seq
    source: roast/S32-list/seq.t
    each:
      - { id: method, code: '<c a b>.Seq.sort(:k), (4, 5, 6).Seq.sort(-*, :k)', want: 1 2 0 2 1 0 }
      - { id: sub, code: 'sort(<b a>.Seq, :k)', want: 1 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a numeric string is a count for a list method
    basis: observed
    source: 'Type/List#method head'
    eval: 'my @a = ^4; @a.head("2"), @a.tail("1"), @a.skip("3"), (^4).head("1")'
    is: 0 1 3 3 0
  - name: a lone list of one list is combined into a list of one list
    source: roast/S32-container/roundrobin.t
    eval: 'my \l = ((7,),); roundrobin(l).gist, zip(l).gist, roundrobin(l.map(*.Seq)).gist'
    is: ((7)) ((7)) ((7))
  - name: are takes a role among the elements as a type
    source: roast/S32-list/are.t
    each:
      - { id: first, code: '(Real, 1).are, (Positional, [1]).are', want: '(Real, Positional)' }
      - { id: last, code: '(1, Real).are', want: Real }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a native array binds to a coercion from Cool
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native.t
    eval: 'my int @a = ^4; sub f(Int(Cool) $n) { $n }; f(@a)'
    raku: '4'
  - name: a parallel sequence binds to a positional parameter as a list
    section: S07/HyperSeq
    source: roast/S06-signature/passing-arrays.t
    eval: 'sub f(@a, Positional $p) { @a[1], @a.sum, $p.sum }; f((1..3).hyper, (4, 5).race)'
    is: 2 6 9
  - name: a Seq does not bind to a parameter of a class that does Positional
    section: S07/Seq
    source: 'Language/signatures#Type constraints'
    eval: 'my $f = -> List $l { $l }; $f((1, 2).Seq)'
    throws: { type: 'X::TypeCheck::Binding::Parameter', phase: run }
  - name: a collection that holds itself can be shown
    section: S02/The .gist method
    source: 'roast/{{test}}.t'
    timeout: 5
    each:
      - { code: 'my %h{Any} = oak => 1; %h<me> = %h', test: S09-hashes/objecthash }
      - { code: 'my %h is SetHash = "oak"; %h{$%h}++', test: S02-types/sethash }
    eval: '{{code}}; (%h.gist, %h.raku).map(*.contains("oak"))'
    is: True True
  - name: a lazy array and its clone do not share a write, even where nothing was computed yet
    section: S09/Lazy lists
    source: 'Type/Array#method clone'
    each:
      - { id: to-the-clone, written: '@b', other: '@a' }
      - { id: to-the-original, written: '@a', other: '@b' }
    eval: 'my @a = 1..*; @a[0].sink; my @b := @a.clone; {{written}}[0, 3] = 0, 0; {{written}}[^5], {{other}}[^5]'
    is: 0 2 3 0 5 1 2 3 4 5
