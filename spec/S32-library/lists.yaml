title: List routines
section: S32::Containers/List
cases:
  - name: map takes as many elements at a time as its block has parameters
    source: Type/List#routine map
    features: [List.map]
    eval: (1, 2, 3, 4, 5, 6).map(-> $a, $b, $c { $a * $b + $c })
    is: 5 26
  - name: map refuses a short last batch unless the missing parameter is optional
    source: S32::Containers/List
    features: [List.map]
    eval: (1, 2, 3).map(-> $a, $b { $a + $b }).eager
    refused: { unlike: '(1, 2, 3).map(-> $a, $b = 10 { $a + $b })', is: 3 13, phase: run }
  - name: reduce with three parameters takes the result so far and two new elements
    source: S32::Containers/List
    features: [List.reduce]
    eval: <a b c d e>.reduce(-> $so-far, $x, $y { '(' ~ $so-far ~ $x ~ $y ~ ')' })
    is: ((abc)de)
  - name: produce lists every intermediate result of a reduction
    source: Type/List#routine produce
    features: [List.produce]
    eval: (20, 3, 4).produce(-> $a, $b { $a - $b })
    is: 20 17 13
  - name: first gives the earliest element that smartmatches
    id: grep-and-first-smartmatch-and-give-indices-under-the-k-adverb
    source: Type/List#routine first
    features: [List.first]
    eval: (5, 'a', 6, 'b').first(Str)
    raku: '"a"'
  - name: sort by a key keeps the order of elements that tie
    source: roast/S32-list/sort.t
    features: [List.sort]
    eval: <pine oak birch elm>.sort(*.chars)
    is: oak elm pine birch
  - name: head takes so many elements from the front
    id: head-and-tail-take-from-the-two-ends-and-skip-drops-from-the-front
    source: Type/List#method head
    features: [List.head]
    eval: |
      my $l = <a b c d>;
      $l.head(2).join, $l.head(0).join, $l.head(-1).join, $l.head(9).join, $l.head(*-1).join, $l.head(*).join
    raku: ("ab", "", "", "abcd", "abc", "abcd")
  - name: rotate leaves its array as it was
    id: reverse-and-rotate-reorder-a-copy
    source: Type/List#routine rotate
    features: [Array]
    eval: my @a = <a b c d>; @a.rotate(1).join, @a.join
    is: bcda abcd
  - name: unique drops a repeat wherever it stands
    id: unique-drops-all-repeats-squish-only-adjacent-ones-and-repeated-keeps-only-repeats
    source: Type/Any#method unique
    features: [Any.unique]
    eval: my @a = 'a', 'a', '', 'b', 'a', '', 'c'; @a.unique.join('|'), @a.elems
    is: a||b|c 7
  - name: an extreme found by a key is the element and not the key
    id: min-max-and-minmax-compare-by-a-key-when-given-one
    source: Type/Any#routine max
    features: [Any.max]
    eval: (-9, 2, 5).max(*.abs), (-9, 2, 5).minmax(*.abs).raku
    is: '-9 2..-9'
  - name: rotor drops an incomplete last group
    id: rotor-drops-an-incomplete-last-group-and-batch-keeps-it
    source: Type/List#routine rotor
    features: [List.rotor]
    eval: <a b c d e>.rotor(2).map(*.join)
    is: ab cd
  - name: combinations of one size ignore order
    id: combinations-ignore-order-and-permutations-do-not
    source: Type/List#routine combinations
    features: [List.combinations]
    eval: <x y z>.combinations(2).map(*.join)
    is: xy xz yz
  - name: categorize files an element under each of its keys
    id: classify-files-an-element-under-one-key-and-categorize-under-several
    source: Type/List#routine categorize
    features: [List.categorize]
    eval: ('ab', '', 'ba', 'c').categorize(*.comb.list).gist
    is: '{a => [ab ba], b => [ab ba], c => [c]}'
  - name: a pair is Associative like a hash, and answers to its one key
    section: S32::Containers/Associative
    source: Type/Pair
    eval: my $p = oak => 3; ($p ~~ Associative, $p<oak>, $p<elm>:exists)
    is: True 3 False
  - name: the keys of an array are its indices, holes included
    id: the-keys-of-a-list-are-its-indices
    section: S32::Containers/Positional
    source: Type/List#routine keys
    features: [List.keys]
    eval: my @a; @a[2] = 'x'; @a.keys
    is: 0 1 2
  - name: nodemap treats a nested array as one value
    id: deepmap-reaches-every-leaf-and-nodemap-only-the-top-level
    source: Type/Any#routine nodemap
    features: [Any.nodemap]
    eval: '[[5, 6], 7].nodemap(* + 1), %(k => [5, 6]).nodemap(* + 1).gist'
    is: '3 8 {k => 3}'
