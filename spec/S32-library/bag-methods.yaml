title: Bags and mixes
section: S32::Containers/Bag
source: Type/Baggy
cases:
  - name: the bag sub counts its flattened arguments
    source: Type/Bag#sub bag
    features: [Bag.bag]
    each:
      - { code: 'bag(4, (5, 4), 4..5){4, 5, 6}', want: '(3, 2, 0)' }
      - { code: 'bag((4, 4).Seq){4}', want: 2 }
      - { code: "bag(4, '4'){4}", want: 1 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: coercing to a bag adds up the values of pairs and drops what is not positive
    source: Type/Bag#Creating Bag objects
    features: ['{{type}}']
    each:
      - { type: Bag, want: Bag (a => 3 d => 2) }
      - { type: BagHash, want: BagHash (a => 3 d => 2) }
    eval: my $r = (a => 2, 'a', b => 0, c => -1, d => 2.9).{{type}}; $r.^name, $r.sort.gist
    is: '{{want}}'
  - name: a weight that is not a number is refused
    source: roast/S02-types/bag.t
    each:
      - { type: Bag }
      - { type: Mix }
    eval: (a => 'oak',).{{type}}
    throws: { type: X::Str::Numeric, phase: run }
  - name: new-from-pairs adds up the weights of equal keys
    source: Type/Baggy#method new-from-pairs
    features: [Baggy.new-from-pairs]
    each:
      - { code: "Bag.new-from-pairs('a' => 2, 'b' => 0, 'a' => 3).sort.gist", want: (a => 5) }
      - { code: "MixHash.new-from-pairs('a' => 0.5, 'a' => -2).sort.gist", want: (a => -1.5) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a bag lists each element once, with its weight
    features: ['Baggy.{{method}}']
    each:
      - { method: keys, want: '((7,).Seq, (8,).Seq)' }
      - { method: values, want: '((3,).Seq, (2,).Seq)' }
      - { method: kv, want: '((7, 3).Seq, (8, 2).Seq)' }
      - { method: pairs, want: '((7 => 3,).Seq, (8 => 2,).Seq)' }
      - { method: antipairs, want: '((3 => 7,).Seq, (2 => 8,).Seq)' }
      - { method: invert, want: '((3 => 7,).Seq, (2 => 8,).Seq)' }
    eval: bag(7, 7, 7).{{method}}, BagHash.new(8, 8).{{method}}
    raku: '{{want}}'
  - name: kxxv repeats each element by its weight
    source: Type/Baggy#method kxxv
    features: [Baggy.kxxv]
    eval: (4 => 3, 5 => 1).Bag.kxxv.sort
    raku: (4, 4, 4, 5).Seq
  - name: elems counts the different elements of a bag
    source: Type/Baggy#method elems
    features: [Baggy.elems]
    eval: bag(4, 4, 4, 5).elems, bag().elems
    is: 2 0
  - name: a bag as a number is its total
    source: roast/S02-types/bag.t
    eval: +bag(4, 4, 5), +(a => 0.5, b => 1).Mix
    is: 3 1.5
  - name: the default weight is zero
    source: Type/Baggy#method default
    features: [Baggy.default]
    eval: bag(4).default, mix(4).default
    raku: (0, 0)
  - name: a bag is true when it has an element
    source: Type/Baggy#method Bool
    features: [Baggy.Bool]
    eval: bag(0).Bool, bag().Bool, (a => 1, b => -1).Mix.Bool
    is: True False True
  - name: the hash of a bag keeps its elements as objects
    source: Type/Baggy#method hash
    features: [Baggy.hash]
    eval: bag(4, 4).hash.kv
    raku: (4, 2).Seq
  - name: a bag becomes a set by forgetting its weights
    features: ['Baggy.{{type}}']
    each:
      - { type: Set, want: Set True True False }
      - { type: SetHash, want: SetHash True True False }
    eval: my $r = bag(4, 4, 5).{{type}}; $r.^name, $r{4, 5, 6}
    is: '{{want}}'
  - name: a bag accepts what has the same elements with the same weights
    source: Type/Baggy#method ACCEPTS
    features: [Baggy.ACCEPTS]
    each:
      - { topic: 'BagHash.new(5, 4, 4)', want: True }
      - { topic: 'mix(4, 5, 4)', want: True }
      - { topic: '(4, 5, 4)', want: True }
      - { topic: 'bag(4, 5)', want: False }
    eval: bag(4, 4, 5).ACCEPTS({{topic}})
    is: '{{want}}'
  - name: pick draws an element no more often than its weight
    source: Type/Baggy#method pick
    features: [Baggy.pick]
    each:
      - { code: 'bag(4, 4).pick', want: 4 }
      - { code: 'bag(4, 4, 5).pick(*).sort', want: 4 4 5 }
      - { code: 'bag(4, 4).pick(9)', want: 4 4 }
      - { code: 'bag(4, 4, 4).pick(*-1)', want: 4 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: pickpairs draws elements with their whole weight
    source: Type/Baggy#method pickpairs
    features: [Baggy.pickpairs]
    each:
      - { code: 'bag(4, 4).pickpairs.gist', want: 4 => 2 }
      - { code: 'bag(4, 4, 5).pickpairs(*).sort.gist', want: (4 => 2 5 => 1) }
      - { code: 'bag(4, 4).pickpairs(3).gist', want: (4 => 2) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: roll draws from a bag without using it up
    source: Type/Baggy#method roll
    features: [Baggy.roll]
    each:
      - { code: bag(4).roll, want: 4 }
      - { code: bag(4).roll(3), want: 4 4 4 }
      - { code: 'bag(4).roll(*)[^2]', want: 4 4 }
      - { code: 'bag(4, 4).roll(* + 1)', want: 4 4 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: nothing can be grabbed from a Bag
    features: ['Baggy.{{method}}']
    each:
      - { method: grab }
      - { method: grabpairs }
    eval: bag(4).{{method}}
    throws: { type: X::Immutable, phase: run }
  - name: a weight of a BagHash can be assigned or modified
    section: S32::Containers/BagHash
    source: Type/BagHash#Updating BagHash Objects
    each:
      - { change: $b<b> = 3, want: (a => 2 b => 3) 5 }
      - { change: $b<a>++, want: (a => 3) 3 }
      - { change: $b<a> *= 4, want: (a => 8) 8 }
      - { change: '$b<a b> = 1, 2', want: (a => 1 b => 2) 3 }
    eval: my $b = BagHash.new(<a a>); {{change}}; $b.sort.gist, $b.total
    is: '{{want}}'
  - name: a weight of zero or less removes an element
    section: S32::Containers/BagHash
    source: Type/BagHash#Updating BagHash Objects
    each:
      - { change: $b<a> = 0 }
      - { change: $b<a> = -3 }
      - { change: $b<a>-- for ^3 }
      - { change: $b<a>:delete }
    eval: my $b = BagHash.new(<a a>); {{change}}; $b.elems, $b<a>
    is: 0 0
  - name: a loop can change the weights through values, kv or pairs
    section: S32::Containers/BagHash
    source: roast/S02-types/baghash.t
    each:
      - { loop: $_-- for $b.values }
      - { loop: 'for $b.kv -> $k, $v is rw { $v-- }' }
      - { loop: .value-- for $b.pairs }
    eval: my $b = BagHash.new(<a a b>); {{loop}}; $b.sort.gist
    is: (a => 1)
  - name: add counts each value of a list once more
    section: S32::Containers/BagHash
    source: Type/BagHash#method add
    features: [BagHash.add]
    eval: my $b = BagHash.new(4); $b.add((4, 5, 4)); $b{4, 5}
    raku: (3, 1)
  - name: grab lowers the weights by what it takes
    section: S32::Containers/BagHash
    source: Type/Baggy#method grab
    features: [BagHash]
    each:
      - { count: 2, want: aa 1 1 }
      - { count: '*', want: aaa 0 0 }
      - { count: '*-2', want: a 2 1 }
    eval: my $b = (a => 3).BagHash; $b.grab({{count}}).join, $b<a>, $b.elems
    is: '{{want}}'
  - name: grabpairs takes an element out with its whole weight
    section: S32::Containers/BagHash
    source: Type/Baggy#method grabpairs
    features: [Baggy.grabpairs]
    each:
      - { count: '', want: a => 3 0 }
      - { count: 1, want: (a => 3) 0 }
      - { count: '*', want: (a => 3) 0 }
    eval: my $b = (a => 3).BagHash; $b.grabpairs({{count}}).gist, $b.total
    is: '{{want}}'
  - name: classify-list counts values by code, a hash or an array
    section: S32::Containers/BagHash
    source: Type/Baggy#method classify-list
    features: [Baggy.classify-list]
    each:
      - { mapper: "{ $_ %% 2 ?? 'even' !! 'odd' }" }
      - { mapper: "%(0 => 'even', 1 => 'odd')" }
      - { mapper: <even odd> }
    eval: BagHash.new('odd').classify-list({{mapper}}, 0, 1, 1)<even odd>
    is: 1 3
  - name: categorize-list counts a value under each of its keys
    section: S32::Containers/BagHash
    source: Type/Baggy#method categorize-list
    features: [Baggy.categorize-list]
    each:
      - { mapper: "{ $_ ?? <a b> !! ('a',) }" }
      - { mapper: "%(0 => ('a',), 1 => <a b>)" }
      - { mapper: "[('a',), <a b>]" }
    eval: BagHash.new.categorize-list({{mapper}}, 0, 1)<a b>
    is: 2 1
  - name: a bag cannot classify into nested keys
    section: S32::Containers/BagHash
    source: roast/S32-list/classify-list.t
    features: [Baggy.classify-list]
    eval: BagHash.new.classify-list({ ($_, 1) }, 4)
    throws: { type: X::Invalid::ComputedValue, phase: run }
  - name: the mix sub gives each argument a weight of one
    section: S32::Containers/MixHash
    source: Type/Mix#sub mix
    features: [Mix.mix]
    eval: my $m = mix(4, 5, 4); $m.^name, $m{4, 5, 6}
    is: Mix 2 1 0
  - name: coercing to a mix drops only the weights that come to zero
    section: S32::Containers/MixHash
    source: Type/Mix#Creating Mix objects
    features: [Mix]
    eval: (a => 0.5, b => -2, c => 1, c => -1, 'a').Mix.sort.gist
    is: (a => 1.5 b => -2)
  - name: the total of a mix is exact and counts negative weights
    section: S32::Containers/MixHash
    source: Type/Mix#method total
    features: [Mix.total]
    eval: (a => 0.1, b => 0.2, c => -1).Mix.total
    raku: '-0.7'
  - name: a mix refuses a weight that is not a finite real number
    section: S32::Containers/MixHash
    source: roast/S02-types/mix.t
    each:
      - { weight: Inf }
      - { weight: NaN }
    eval: (a => {{weight}},).Mix
    throws: { type: X::OutOfRange, phase: run }
  - name: a mix becomes a bag by truncating its weights
    section: S32::Containers/MixHash
    source: 'Type/{{from}}#method {{to}}'
    features: ['{{from}}.{{to}}']
    each:
      - { from: Mix, to: Bag, want: Bag a 2 }
      - { from: Mix, to: BagHash, want: BagHash a 2 }
      - { from: MixHash, to: Bag, want: Bag a 2 }
      - { from: MixHash, to: BagHash, want: BagHash a 2 }
    eval: my $r = (a => 2.7, b => 0.5, c => -3).{{from}}.{{to}}; $r.^name, $r.kv
    is: '{{want}}'
  - name: only a weight of exactly zero removes an element of a MixHash
    section: S32::Containers/MixHash
    source: Type/MixHash
    each:
      - { change: $m<a>--, want: (a => -0.5) }
      - { change: $m<a> -= 0.5, want: () }
      - { change: $m<b> = -1, want: (a => 0.5 b => -1) }
    eval: my $m = (a => 0.5).MixHash; {{change}}; $m.sort.gist
    is: '{{want}}'
  - name: roll on a mix draws by real weights
    section: S32::Containers/MixHash
    source: Type/Mixy#method roll
    features: [Mixy.roll]
    each:
      - { type: Mix, call: roll, want: a }
      - { type: Mix, call: roll(40).unique, want: a }
      - { type: MixHash, call: 'roll(*)[^40].unique', want: a }
    eval: (a => 0.25, b => 0.000000000001).{{type}}.{{call}}
    is: '{{want}}'
  - name: a mix refuses what needs whole weights
    section: S32::Containers/MixHash
    source: Type/Mixy
    features: ['Mixy.{{method}}']
    each:
      - { method: pick }
      - { method: grab }
      - { method: kxxv }
    eval: MixHash.new(4).{{method}}
    refused: { unlike: 'BagHash.new(4).{{method}}', is: 4, phase: run }
  - name: reversing a mix gives its pairs
    section: S32::Containers/MixHash
    source: Type/Mix#method reverse
    features: [Mix.reverse]
    eval: (a => 0.5).Mix.reverse
    raku: (:a(0.5),).Seq
