title: List routines
section: S32::Containers/List
cases:
  - name: map takes as many elements at a time as its block has parameters
    features: [List.map]
    eval: (1, 2, 3, 4, 5, 6).map(-> $a, $b, $c { $a * $b + $c })
    is: 5 26
  - name: map refuses a short last batch unless the missing parameter is optional
    features: [List.map]
    eval: ((1, 2, 3).map(-> $a, $b = 10 { $a + $b }), (try (1, 2, 3).map(-> $a, $b { $a + $b }).eager) // 'refused')
    is: 3 13 refused
  - name: reduce with three parameters takes the result so far and two new elements
    features: [List.reduce]
    eval: <a b c d e>.reduce(-> $so-far, $x, $y { '(' ~ $so-far ~ $x ~ $y ~ ')' })
    is: ((abc)de)
  - name: produce lists every intermediate result of a reduction
    features: [List.produce]
    eval: (20, 3, 4).produce(-> $a, $b { $a - $b })
    is: 20 17 13
  - name: grep and first smartmatch, and give indices under the k adverb
    features: [List.grep, List.first]
    eval: my $l = (5, 'a', 6, 'b'); ($l.grep(Str), $l.grep(Str, :k), $l.first(Str), $l.first(Str, :k))
    is: a b 1 3 a 1
  - name: sort by a key keeps the order of elements that tie
    features: [List.sort]
    eval: <pine oak birch elm>.sort(*.chars)
    is: oak elm pine birch
  - name: head and tail take from the two ends, and skip drops from the front
    features: [List.head, List.tail, Any.skip]
    eval: my $l = <a b c d e>; ($l.head(2).join, $l.tail(2).join, $l.skip(2).join)
    is: ab de cde
  - name: reverse and rotate reorder a copy
    features: [List.reverse, List.rotate, List.join]
    eval: my @a = <a b c d>; (@a.reverse.join, @a.rotate(1).join, @a.rotate(-1).join, @a.join)
    is: dcba bcda dabc abcd
  - name: unique drops all repeats, squish only adjacent ones, and repeated keeps only repeats
    features: [Any.unique, Any.squish, Any.repeated]
    eval: my $l = <a a b a c>; ($l.unique.join, $l.squish.join, $l.repeated.join)
    is: abc abac aa
  - name: min, max and minmax compare by a key when given one
    features: [Any.min, Any.max, Any.minmax]
    eval: my $l = (-9, 2, 5); ($l.min(*.abs), $l.max(*.abs), $l.minmax(*.abs).raku)
    is: 2 -9 2..-9
  - name: rotor drops an incomplete last group and batch keeps it
    features: [List.rotor, List.batch]
    eval: (<a b c d e>.rotor(2).map(*.join), '|', <a b c d e>.batch(2).map(*.join))
    is: ab cd | ab cd e
  - name: combinations ignore order and permutations do not
    features: [List.combinations, List.permutations]
    eval: (<x y z>.combinations(2).map(*.join), '|', <x y>.permutations.map(*.join))
    is: xy xz yz | xy yx
  - name: classify files an element under one key, and categorize under several
    features: [List.classify, List.categorize]
    eval: (<ab ba>.classify(*.substr(0, 1))<a>, '|', <ab ba>.categorize(*.comb.list)<a>)
    is: ab | ab ba
  - name: a pair is Associative like a hash, and answers to its one key
    section: S32::Containers/Associative
    eval: my $p = oak => 3; ($p ~~ Associative, $p<oak>, $p<elm>:exists)
    is: True 3 False
  - name: the keys of a list are its indices
    section: S32::Containers/Positional
    features: [List.keys, List.kv, List.antipairs]
    eval: (<x y>.keys, '|', <x y>.kv, '|', <x y>.antipairs.map(*.key))
    is: 0 1 | 0 x 1 y | x y
  - name: deepmap reaches every leaf and nodemap only the top level
    features: [Any.deepmap, Any.nodemap]
    eval: ([[5, 6], 7].deepmap(* + 1).gist, [[5, 6], 7].nodemap(* + 1).gist)
    is: '[[6 7] 8] (3 8)'
