title: Making, changing and converting sets, bags and mixes
section: S32::Containers/QuantHash
source: Language/setbagmix#Introduction
cases:
  - name: new takes a named argument for no element
    source: roast/S02-types/baghash.t
    each:
      - { type: BagHash }
      - { type: Mix }
    eval: "{{type}}.new(a => 1).elems, {{type}}.new('a' => 1).elems"
    is: 0 1
  - name: new opens a lone list but not one of several
    source: roast/S02-types/set.t
    each:
      - { type: Set }
      - { type: MixHash }
    eval: '{{type}}.new([1, 2, 3]).elems, {{type}}.new([1, 2], [3, 4]).elems, {{type}}.new($[1, 2]).elems'
    is: 3 2 1
  - name: new takes a lone set or bag as one element
    source: roast/S02-types/sethash.t
    each:
      - { code: 'SetHash.new(set(1, 2)).keys[0].^name' }
      - { code: 'bag(set(1, 2)).keys[0].^name' }
    eval: '{{code}}'
    is: Set
  - name: new takes the pairs of a hash as its elements
    source: roast/S02-types/baghash.t
    eval: Bag.new(%(a => 3)).kv
    raku: (:a(3), 1).Seq
  - name: a type name called like a routine coerces its arguments
    source: roast/S02-types/sethash.t
    each:
      - { code: SetHash(4).gist, want: SetHash(4) }
      - { code: BagHash(<a a>).gist, want: BagHash(a(2)) }
      - { code: "Mix('a', 'a').gist", want: Mix(a(2)) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a coercion opens nested lists but not items
    source: roast/S02-types/mixhash.t
    each:
      - { type: Set }
      - { type: MixHash }
    eval: (1, (2, 3), $(4, 5)).{{type}}.elems
    is: 4
  - name: a pair coerces to a collection of its key
    source: roast/S02-types/baghash.t
    eval: (a => 3).BagHash.gist, (a => 0).BagHash.gist, (a => 0).Set.gist
    is: BagHash(a(3)) BagHash() Set()
  - name: an object hash coerces with its keys as objects
    source: roast/S02-types/set.t
    each:
      - { type: Set }
      - { type: BagHash }
    eval: ':{ 0.5 => 2 }.{{type}}.keys'
    raku: (0.5,).Seq
  - name: a conversion between the types keeps the elements as objects
    each:
      - { conversion: MixHash.Set }
      - { conversion: SetHash.Mix }
      - { conversion: clone.Hash }
    eval: bag(0.5, '0.5').{{conversion}}.keys.map(*.^name).sort
    is: Rat Str
  - name: a store through a subscript keeps the element's value and type
    source: roast/S02-types/sethash.t
    each:
      - { type: SetHash }
      - { type: BagHash }
      - { type: MixHash }
    eval: my $c = {{type}}.new; my $k = 7; $c{$k} = 1; $k++; $c.keys
    raku: (7,).Seq
  - name: objects are elements by identity, and come back as themselves
    eval: class K { }; my $k = K.new; my $b = bag($k, $k, K.new); $b{$k}, $b.elems, $b.maxpairs[0].key === $k
    is: 2 2 True
  - name: numbers that print nearly alike are different elements
    section: S32::Containers/Set
    source: roast/S02-types/set.t
    eval: set(1e0, 1e0 + 2e0 ** -52, 1e0).elems, set(1/3, 0.333333).elems
    is: 2 2
  - name: the gist of a bag shows an element by its own gist
    basis: observed
    eval: bag(Int, Int).gist, bag('a' => 1).gist
    is: Bag((Int)(2)) Bag(a => 1)
  - name: the string of a collection has its elements, and weights other than one
    source: roast/S02-types/bag.t
    eval: "~set('a'), ~bag('b', 'b'), ~bag('c'), ~(d => 0.5).Mix"
    is: a b(2) c d(0.5)
  - name: fmt formats the elements alone or with their weights
    section: S32::Containers/Bag
    source: roast/S02-types/bag.t
    eval: bag(<a a>).fmt('<%s>'), bag(<a a b>).fmt('%s=%d', ',').split(',').sort
    is: <a> a=2 b=1
  - name: a change to an element of a SetHash gives a Bool
    section: S32::Containers/SetHash
    source: roast/S02-types/sethash.t
    each:
      - { change: $s<a>++, want: Bool::False }
      - { change: ++$s<a>, want: Bool::True }
      - { change: '--$s<a>', want: Bool::False }
      - { change: $s<a> = 2, want: Bool::True }
    eval: my $s = SetHash.new; {{change}}
    raku: '{{want}}'
  - name: a decrement of a missing element gives zero in a bag and minus one in a mix
    source: roast/S02-types/baghash.t
    eval: my $b = BagHash.new; my $m = MixHash.new; --$b<a>, --$m<a>, $b.elems, $m.elems
    is: 0 -1 0 1
  - name: a weight assigned to a BagHash is made an integer
    basis: observed
    section: S32::Containers/BagHash
    each:
      - { weight: 2.7, want: 2 }
      - { weight: "'3'", want: 3 }
      - { weight: 2**70, want: 1180591620717411303424 }
    eval: my $b = BagHash.new; $b<a> = {{weight}}; $b<a>
    raku: '{{want}}'
  - name: an assigned weight must be a number
    source: roast/S02-types/baghash.t
    each:
      - { code: my $b = BagHash.new; $b<a> = 'oak' }
      - { code: my %m is MixHash; %m<a> = 'oak' }
    eval: '{{code}}'
    throws: { type: X::Str::Numeric, phase: run }
  - name: a mix keeps the numeric type of each weight
    source: Type/Mix
    section: S32::Containers/MixHash
    each:
      - { code: '(a => 1/3, b => 2, c => 1e0).Mix<a b c>', want: '(<1/3>, 2, 1e0)' }
      - { code: my $m = MixHash.new; $m<a> += 0.1 for ^3; $m.values, want: '(0.3,).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a bag refuses an infinite weight
    section: S32::Containers/Bag
    source: roast/S02-types/bag.t
    eval: (a => Inf,).Bag
    throws: { type: X::Numeric::CannotConvert, phase: run }
  - name: a hash variable of a mutable type stores weights through its subscript
    source: roast/S02-types/mixhash.t
    each:
      - { type: SetHash, want: (b => True c => True) }
      - { type: MixHash, want: (b => 1 c => 2) }
    eval: my %c is {{type}} = <a b>; %c<a> = 0; %c<c> = 2; %c.sort.gist
    is: '{{want}}'
  - name: a hash variable of a weighted type takes pairs as weights
    source: roast/S02-types/baghash.t
    each:
      - { code: 'my %b is BagHash = a => 2, b => 0, a => 1; %b.gist', want: BagHash(a(3)) }
      - { code: my %m is Mix = a => 0.5; %m.gist, want: Mix(a(0.5)) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a mutable collection is shared by every variable and parameter that holds it
    source: Type/BagHash
    each:
      - { code: 'my $a = BagHash.new; my $b = $a; sub f(%p) { %p<k>++ }; f($b); $b<k>++; $a<k>' }
      - { code: "my %s is SetHash; my $b = %s; sub f($p) { $p.set('k') }; f($b); $b<j>++; %s.elems" }
      - { code: 'my %b is BagHash; my @l = %b, 0; %b<a>++; %b<b c> = 3, 1; %b<b>:delete; @l[0].total' }
    eval: '{{code}}'
    is: 2
  - name: a loop can remove the elements of a SetHash through their values
    section: S32::Containers/SetHash
    source: roast/S02-types/sethash.t
    each:
      - { loop: .value = .key eq 'a' for $s.pairs }
      - { loop: 'for $s.kv -> \k, \v { v = False if k eq ''b'' }' }
    eval: my $s = SetHash.new(<a b>); {{loop}}; $s.keys
    is: a
  - name: a loop can give the elements of a MixHash real weights
    section: S32::Containers/MixHash
    source: roast/S02-types/mixhash.t
    eval: my $m = (a => 1, b => 2).MixHash; $_ -= 2 for $m.values; .value /= 2 for $m.pairs; $m.gist
    is: MixHash(a(-0.5))
  - name: the weights of an immutable collection cannot be changed by a loop
    source: roast/S02-types/mix.t
    each:
      - { type: Bag, legal: BagHash }
      - { type: Mix, legal: MixHash }
    eval: my $c = {{type}}.new('a'); $_ = 2 for $c.values; $c<a>
    refused: { unlike: "my $c = {{legal}}.new('a'); $_ = 2 for $c.values; $c<a>", is: 2, phase: run }
  - name: nothing can be deleted from an immutable collection
    source: roast/S02-types/set.t
    each:
      - { type: Set, legal: SetHash }
      - { type: Bag, legal: BagHash }
    eval: my $c = {{type}}.new('a'); $c<a>:delete; $c.elems
    refused: { unlike: "my $c = {{legal}}.new('a'); $c<a>:delete; $c.elems", is: 0, phase: run }
  - name: an undefined variable of an immutable type does not come to life
    source: roast/S02-types/set.t
    each:
      - { type: Set, legal: SetHash }
      - { type: Mix, legal: MixHash }
    eval: my {{type}} $c; $c<a> = 1; $c.elems
    refused: { unlike: 'my {{legal}} $c; $c<a> = 1; $c.elems', is: 1, phase: run }
  - name: an element of a set or a bag cannot be bound
    source: roast/S32-basics/xxKEY.t
    each:
      - { type: SetHash }
      - { type: Bag }
    eval: my $c = {{type}}.new; $c<a> := 1
    throws: { type: X::Bind, phase: run }
  - name: the key methods work on the weights of a mutable collection
    source: roast/S32-basics/xxKEY.t
    each:
      - { type: SetHash, want: True True False }
      - { type: BagHash, want: True 2 0 }
    eval: my $c = {{type}}.new; $c.ASSIGN-KEY('a', 2); $c.EXISTS-KEY('a'), $c.DELETE-KEY('a'), $c.AT-KEY('a')
    is: '{{want}}'
  - name: a negative count draws nothing
    section: S32::Containers/Bag
    source: roast/S02-types/bag.t
    eval: bag(4).pick(-1).elems, bag(4).pickpairs(-1).elems, bag(4).pick(1).elems
    is: 0 0 1
  - name: NaN is refused as a count
    source: roast/S02-types/set.t
    eval: set(4).pick(NaN).List
    refused: { unlike: set(4).pick(Inf).List, is: 4, phase: run }
  - name: drawing one element from an empty collection gives Nil
    source: roast/S02-types/set.t
    eval: set().pick, bag().roll, SetHash.new.pick, BagHash.new.roll
    raku: (Nil, Nil, Nil, Nil)
  - name: grabpairs takes a real weight out of a MixHash
    section: S32::Containers/MixHash
    source: roast/S02-types/mixhash.t
    eval: my $m = (a => 0.5).MixHash; $m.grabpairs, $m.elems
    raku: (:a(0.5), 0)
  - name: the extreme pairs of a bag or a mix go by weight
    source: roast/S02-types/bag.t
    eval: my $m = (a => 2, b => -1, c => 2).Mix; $m.maxpairs.sort.gist, $m.minpairs.gist
    is: (a => 2 c => 2) (b => -1)
  - name: a total is brought up to date by every change
    section: S32::Containers/BagHash
    source: Type/Baggy#method total
    eval: my $b = BagHash.new(<a a>); my @t = $b.total; $b<b>++; @t.push($b.total); $b<a>:delete; @t, $b.total
    is: 2 3 1
  - name: the Hash of a bag is a copy
    source: Type/QuantHash#method Hash
    eval: my $b = BagHash.new('a'); my $h = $b.Hash; $h<a> = 5; $h<a>, $b<a>
    is: 5 1
  - name: a loop over a set or a bag gets its pairs, unless it is an item
    source: Language/containers#Flattening, items and containers
    eval: my $b = bag(<a a b>); (for $b<> { .^name }), (for $b { .^name })
    is: Pair Pair Bag
  - name: a parameterized type is made by its metamethod as by brackets
    source: roast/S02-types/quanthash.t
    eval: Set.^parameterize(Str).^name, BagHash[Int].new(4).^name
    is: Set[Str] BagHash[Int]
  - name: an immutable variable is identical to an equal value that was made directly
    source: Language/operators#infix ===
    section: S32::Containers/Set
    eval: my %s is Set = 4, 5; %s === set(5, 4), %s === set(4), ().Set === ∅
    is: True False True
  - name: a bag is equivalent only to a Bag with the same weights
    source: Language/operators#infix eqv
    eval: bag(4) eqv mix(4), bag(4) eqv BagHash.new(4), bag(4) eqv bag(4, 4), bag(4) eqv bag(4)
    is: False False False True
  - name: a subclass of Set refuses assignment to an element
    section: S32::Containers/Set
    source: roast/S02-types/set.t
    eval: class Tags is Set { }; my $t = Tags.new('a'); $t<a> = False
    throws: { type: X::Assignment::RO, phase: run }
