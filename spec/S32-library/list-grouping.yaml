title: Grouping and combining lists
section: S32::Containers/List
source: Type/List
cases:
  - name: rotor takes a gap or an overlap as the value of a pair
    source: Type/List#routine rotor
    features: [List.rotor]
    each:
      - { cycle: 2 => 1, want: ((1 2) (4 5)) }
      - { cycle: 3 => -1, want: ((1 2 3) (3 4 5) (5 6 7)) }
      - { cycle: 1 => 2, want: ((1) (4) (7)) }
    eval: (1..7).list.rotor({{cycle}}).gist
    is: '{{want}}'
  - name: rotor cycles through several sizes
    source: Type/List#routine rotor
    features: [List.rotor]
    each:
      - { cycle: '1, 2', want: ((1) (2 3) (4) (5 6) (7)) }
      - { cycle: '2, 1 => 1', want: ((1 2) (3) (5 6) (7)) }
      - { cycle: 1..*, want: ((1) (2 3) (4 5 6)) }
    eval: (1..7).list.rotor({{cycle}}).gist
    is: '{{want}}'
  - name: rotor keeps a short last group under partial
    source: Type/List#routine rotor
    features: [List.rotor]
    each:
      - { code: '(1, 2, 3).rotor(2, :partial).gist', want: ((1 2) (3)) }
      - { code: '(1, 2, 3, 4).rotor(2 => 1, :partial).gist', want: ((1 2) (4)) }
      - { code: '(1, 2).rotor(2, :partial).gist', want: ((1 2)) }
      - { code: '().rotor(2, :partial).gist', want: () }
    eval: '{{code}}'
    is: '{{want}}'
  - name: rotor refuses an overlap that reaches before the start
    source: Type/Any#method rotor
    features: [Any.rotor]
    eval: (1..5).rotor(2 => -3).eager
    throws: { type: X::OutOfRange, phase: run }
  - name: batch takes its size by position or by name
    source: Type/List#method batch
    features: [List.batch]
    each:
      - { code: '(1, 2, 3).batch(:elems(2)).gist', want: ((1 2) (3)) }
      - { code: '(1, 2).batch(5).gist', want: ((1 2)) }
      - { code: '((1, 2), 3).batch(1).gist', want: (((1 2)) (3)) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: batch refuses a size below one
    source: roast/S32-list/batch.t
    features: [List.batch]
    each:
      - { size: 0 }
      - { size: '-1' }
    eval: (1, 2).batch({{size}}).eager
    throws: { type: X::OutOfRange, phase: run }
  - name: combinations come by size and then by position
    source: Type/List#routine combinations
    features: [List.combinations]
    each:
      - { size: '', want: (() (a) (b) (c) (a b) (a c) (b c) (a b c)) }
      - { size: 2..3, want: ((a b) (a c) (b c) (a b c)) }
      - { size: 0^..^2, want: ((a) (b) (c)) }
      - { size: 3..*, want: ((a b c)) }
    eval: <a b c>.combinations({{size}}).gist
    is: '{{want}}'
  - name: there is one way to choose nothing and no way to choose too many
    source: Type/List#routine combinations
    features: [List.combinations]
    each:
      - { size: 0, want: (()) }
      - { size: 3, want: () }
      - { size: '-1', want: () }
    eval: <a b>.combinations({{size}}).gist
    is: '{{want}}'
  - name: as subs, combinations and permutations take a list or a number of indices
    features: ['List.{{routine}}']
    each:
      - { routine: combinations, args: '3, 2', want: ((0 1) (0 2) (1 2)) }
      - { routine: combinations, args: '<a b>, 1', want: ((a) (b)) }
      - { routine: permutations, args: 2, want: ((0 1) (1 0)) }
      - { routine: permutations, args: <a b>, want: ((a b) (b a)) }
    eval: '{{routine}}({{args}}).gist'
    is: '{{want}}'
  - name: permutations go by position, so that equal elements count apart
    source: Type/List#routine permutations
    features: [List.permutations]
    each:
      - { code: <c a b>.permutations.map(*.join), want: cab cba acb abc bca bac }
      - { code: '(7, 7).permutations.map(*.join)', want: 77 77 }
      - { code: ().permutations.gist, want: (()) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: zip ends with its shortest list when another is endless or empty
    source: Type/List#routine zip
    features: [List.zip]
    each:
      - { code: 'zip(1..*, <a b>, (True,)).gist', want: '"((1 a True))"' }
      - { code: 'zip((1, 2), ())', want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: zip and cross reduce each group with the code given as with
    features: ['List.{{routine}}']
    each:
      - { routine: zip, want: '(111,).Seq' }
      - { routine: cross, want: '(111, 121, 112, 122).Seq' }
    eval: '{{routine}}((1, 2), (10, 20), (100,), :with(&[+]))'
    raku: '{{want}}'
  - name: a lone list of lists supplies the lists to combine
    source: Language/list#Single Argument Rule
    features: ['List.{{routine}}']
    each:
      - { routine: zip, want: ((1 3) (2 4)) }
      - { routine: cross, want: ((1 3) (1 4) (2 3) (2 4)) }
      - { routine: roundrobin, want: ((1 3) (2 4)) }
    eval: my @lists := (1, 2), (3, 4); {{routine}}(@lists).gist
    is: '{{want}}'
  - name: cross varies its last list fastest
    source: Type/List#routine cross
    features: [List.cross]
    each:
      - { code: 'cross(<a b>, 1..2, <x y>).map(*.join)', want: a1x a1y a2x a2y b1x b1y b2x b2y }
      - { code: 'cross((1, 2), ()).elems', want: 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: roundrobin goes on until every list is used up
    source: Type/List#routine roundrobin
    features: [List.roundrobin]
    each:
      - { code: "roundrobin((1, 2, 3), ('a',), (), (7, 8)).gist", want: ((1 a 7) (2 8) (3)) }
      - { code: "roundrobin((1, 2, 3), ('a',), :slip).gist", want: (1 a 2 3) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: classify keeps its keys as objects
    source: roast/S32-list/classify.t
    features: [List.classify]
    each:
      - { code: '(5, 2, 3).classify(* % 2)', want: '(0, 1).Seq' }
      - { code: 'classify(* > 3, 5, 2, 4)', want: '(Bool::False, Bool::True).Seq' }
    eval: '{{code}}.keys.sort'
    raku: '{{want}}'
  - name: a group is an item of the hash that classify returns
    basis: observed
    features: [List.classify]
    eval: my @a = (1, 3).classify(* % 2){1}; @a
    raku: '[[1, 3],]'
  - name: as changes the values that are filed, and not the keys
    features: ['List.{{method}}']
    each:
      - { method: classify }
      - { method: categorize }
    eval: <a bb c>.{{method}}(*.chars, :as(&uc)).gist, {{method}}(*.chars, <a bb>, :as(&uc)).gist
    is: '{1 => [A C], 2 => [BB]} {1 => [A], 2 => [BB]}'
  - name: a list of keys makes classify nest
    source: roast/S32-list/classify.t
    features: [List.classify]
    eval: <ax ay bx>.classify(*.comb.list).gist
    is: '{a => {x => [ax], y => [ay]}, b => {x => [bx]}}'
  - name: classify and categorize need a test
    source: Type/Any
    features: ['Any.{{method}}', 'List.{{method}}']
    each:
      - { method: classify }
      - { method: categorize }
    eval: 7.{{method}}
    refused: { unlike: '7.{{method}}(* + 1).keys', is: 8, phase: run }
  - name: pick never takes one position twice
    source: Type/List#routine pick
    features: [List.pick]
    each:
      - { count: '*', want: '(4, 5, 5).Seq' }
      - { count: 3, want: '(4, 5, 5).Seq' }
      - { count: 9, want: '(4, 5, 5).Seq' }
      - { count: 0, want: ().Seq }
    eval: (4, 5, 5).pick({{count}}).sort
    raku: '{{want}}'
  - name: pick with a count gives a Seq of that many, and without one an element
    source: Type/List#routine pick
    features: [List.pick]
    each:
      - { code: '(7, 7, 7).pick', want: 7 }
      - { code: '(7, 7, 7).pick(1)', want: '(7,).Seq' }
      - { code: '(7, 7, 7).pick(*-1)', want: '(7, 7).Seq' }
      - { code: 'pick(2, 7, 7, 7)', want: '(7, 7).Seq' }
      - { code: ().pick, want: Nil }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: pick with a double star starts again when it has used everything
    source: Type/List#routine pick
    features: [List.pick]
    eval: (4, 5).pick(**).head(6).sort
    is: 4 4 4 5 5 5
  - name: roll can give more values than the list has
    source: Type/List#routine roll
    features: [List.roll]
    each:
      - { code: '(7,).roll', want: 7 }
      - { code: '(7,).roll(3)', want: '(7, 7, 7).Seq' }
      - { code: 'roll(2, 7, 7)', want: '(7, 7).Seq' }
      - { code: '(7,).roll(*)[^2]', want: '(7, 7)' }
      - { code: ().roll, want: Nil }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: pairup joins neighbours and passes pairs through
    source: Type/Any#method pairup
    features: [Any.pairup]
    each:
      - { code: "('a', 1, b => 2, 3, 4).pairup", want: '(:a(1), :b(2), 3 => 4).Seq' }
      - { code: "('a', b => 2).pairup", want: '(:a(:b(2)),).Seq' }
      - { code: Int.pairup.List.Seq, want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: pairup refuses a key without a value
    source: roast/S32-basics/pairup.t
    features: [Any.pairup]
    eval: (1, 2, 3).pairup.eager
    throws: { type: X::Pairup::OddNumber, phase: run }
  - name: invert swaps the pairs of a list and spreads list values
    source: Type/List#routine invert
    features: [List.invert]
    eval: (a => (1, 2), b => 3).invert
    raku: (1 => "a", 2 => "a", 3 => "b").Seq
  - name: invert refuses a list of other things than pairs
    source: Type/Any#method invert
    features: [Any.invert]
    eval: (1..2).invert.eager
    refused: { unlike: (1..2).pairs.invert.map(*.key), is: 1 2, phase: run }
  - name: a list gives a Seq of its indices, values or both
    section: S32::Containers/Positional
    features: ['List.{{method}}']
    each:
      - { method: keys, want: '(0, 1).Seq' }
      - { method: values, want: '("x", (7, 8)).Seq' }
      - { method: kv, want: '(0, "x", 1, (7, 8)).Seq' }
      - { method: pairs, want: '(0 => "x", 1 => (7, 8)).Seq' }
      - { method: antipairs, want: '(:x(0), (7, 8) => 1).Seq' }
    eval: ('x', (7, 8)).{{method}}
    raku: '{{want}}'
  - name: the index routines of a list are also subs
    section: S32::Containers/Positional
    features: ['List.{{routine}}']
    each:
      - { routine: keys, want: (0 1) }
      - { routine: values, want: (x y) }
      - { routine: kv, want: (0 x 1 y) }
      - { routine: pairs, want: (0 => x 1 => y) }
      - { routine: elems, want: 2 }
      - { routine: end, want: 1 }
    eval: '{{routine}}(<x y>).gist'
    is: '{{want}}'
  - name: the last index of a list is one less than its length
    section: S32::Containers/Positional
    source: Type/List#routine end
    features: [List.end]
    eval: (4, (5, 6)).end, ().end
    is: 1 -1
  - name: a list as a number is its length
    section: S32::Containers/Positional
    features: ['List.{{method}}']
    each:
      - { method: elems }
      - { method: Int }
      - { method: Numeric }
    eval: (4, (5, 6), Nil).{{method}}, ().{{method}}
    raku: (3, 0)
  - name: a list is true when it has an element, whatever that is
    section: S32::Containers/Positional
    source: Type/List#method Bool
    features: [List.Bool]
    eval: (0,).Bool, (Nil,).Bool, ((),).Bool, ().Bool
    is: True True True False
  - name: the join method keeps sublists whole and the sub flattens them
    source: Type/List#routine join
    features: [List.join]
    each:
      - { code: "(1, (2, 3)).join('-')", want: 1-2 3 }
      - { code: "join('-', 1, (2, 3))", want: 1-2-3 }
      - { code: "join('-', 1..3)", want: 1-2-3 }
      - { code: "join('-', 1, $(2, 3))", want: 1-2 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: join puts its separator between elements only
    source: Type/List#routine join
    features: [List.join]
    each:
      - { code: ().join('-'), want: '""' }
      - { code: "(7,).join('-')", want: '"7"' }
      - { code: "('', '', '').join(0)", want: '"00"' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a list is turned into text by its elements' own methods
    features: ['List.{{method}}']
    each:
      - { method: Str, want: str str }
      - { method: join, want: strstr }
      - { method: gist, want: '(gist [gist])' }
    eval: class Oak { method Str { 'str' }; method gist { 'gist' } }; (Oak.new, [Oak.new]).{{method}}
    is: '{{want}}'
  - name: the gist of a nested structure shows the kind of each part
    source: Type/Array#method gist
    features: [Array.gist]
    eval: "[1, (2, [3]), %(k => 4), 5..6, Int, 'a b'].gist"
    is: '[1 (2 [3]) {k => 4} 5..6 (Int) a b]'
  - name: fmt formats each element and joins the results
    source: Type/List#method fmt
    features: [List.fmt]
    each:
      - { code: '(1, 2).fmt', want: 1 2 }
      - { code: "(1, 2).fmt('<%d>')", want: <1> <2> }
      - { code: "(10, (11, 12)).fmt('%x', ',')", want: 'a,b,c' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a key that is not a string names an argument of a Capture by its text
    source: Type/List#method Capture
    features: [List.Capture]
    eval: my $c = (4, 1 => 5, 6).Capture; $c[1], $c{'1'}
    is: 6 5
  - name: a list of matches spans from the first to the last
    features: ['List.{{method}}']
    each:
      - { method: from, want: 1 }
      - { method: to, want: 5 }
    eval: '''a1b22c''.match(/\d+/, :g).{{method}}'
    is: '{{want}}'
  - name: sinking a list does nothing to its elements
    source: Type/List#method sink
    features: [List.sink]
    eval: my $n = 0; my $l = ((1, 2).map({ $n++ }),); $l.sink, $n + 0, $l[0].join, $n
    raku: (Nil, 0, "01", 2)
