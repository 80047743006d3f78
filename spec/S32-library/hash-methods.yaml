title: Hashes and maps
section: S32::Containers/Hash
source: Type/Hash
cases:
  - name: a hash can be filled from any source of pairs, or of keys and values
    section: S02/Hash assignment
    source: Language/hashmap#Hash assignment
    each:
      - { source: <a 1 b 2>, want: '{a => 1, b => 2}' }
      - { source: <a b> Z=> 1..*, want: '{a => 1, b => 2}' }
      - { source: '<a b>.map({ $_ => .ord - 96 })', want: '{a => 1, b => 2}' }
      - { source: '[a => 1, b => 2]', want: '{a => 1, b => 2}' }
      - { source: "Map.new('a', 1), b => 2", want: '{a => 1, b => 2}' }
      - { source: '1..4', want: '{1 => 2, 3 => 4}' }
    eval: my %h = {{source}}; %h.gist
    is: '{{want}}'
  - name: of two equal keys in an assignment the later wins
    section: S02/Hash assignment
    source: Language/hashmap#Hash assignment
    each:
      - { code: 'my %h = a => 1, a => 2; %h.gist', want: '{a => 2}' }
      - { code: 'my %old = a => 1, b => 1; my %h = %old, b => 2; %h.gist', want: '{a => 1, b => 2}' }
      - { code: 'my %h = a => 1, b => 1; %h ,= b => 2; %h.gist', want: '{a => 1, b => 2}' }
      - { code: "my %h = 1 => 'x', '1' => 'y'; %h.gist", want: '{1 => y}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a pair in the place of a value is that value
    section: S02/Hash assignment
    source: Language/hashmap#Hash assignment
    eval: my %h = 'a', b => 2; %h.gist
    is: '{a => b => 2}'
  - name: a list in a hash assignment is not flattened into keys and values
    section: S02/Hash assignment
    source: Language/hashmap#Hash assignment
    eval: my %h = 'a', (1, 2); %h.gist
    is: '{a => (1 2)}'
  - name: an odd number of values cannot be coerced to a hash
    section: S02/Hash assignment
    source: Language/hashmap#Hash assignment
    each:
      - { code: '(1, 2, 3).Hash' }
      - { code: '(1, 2, 3).hash' }
    eval: '{{code}}'
    throws: { type: X::Hash::Store::OddNumber, phase: run }
  - name: a plain hash turns every key into a string
    source: Language/hashmap#Hash assignment
    each:
      - { key: 7, want: '("7",).Seq' }
      - { key: 1/2, want: '("0.5",).Seq' }
      - { key: True, want: '("True",).Seq' }
      - { key: '$(1, 2)', want: '("1 2",).Seq' }
    eval: my %h; %h{ {{key}} } = 1; %h.keys
    raku: '{{want}}'
  - name: a junction as a key stores the value under each of its members
    source: Language/hashmap#Non-string keys
    each:
      - { code: my %h = 'a' | 'b' => 1; %h.gist }
      - { code: "my %h; %h{'a' | 'b'} = 1; %h.gist" }
    eval: '{{code}}'
    is: '{a => 1, b => 1}'
  - name: assigning to a hash replaces all its entries in place, as a scalar that holds it sees
    source: roast/S03-binding/hashes.t
    eval: my %h = a => 1; my $alias = %h; %h = b => 2; $alias.gist
    is: '{b => 2}'
  - name: a clone of a hash has entries of its own
    source: roast/S02-types/hash.t
    each:
      - { code: 'my %h = a => 1; my %g := %h.clone; %g<b> = 3; %h.gist, %g.gist', want: '{a => 1} {a => 1, b => 3}' }
      - { code: 'my %h = a => 1; my %g := %h.clone; %g<a> = 2; %h.gist, %g.gist', want: '{a => 1} {a => 2}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the values of a hash can be changed while it is iterated
    source: Language/hashmap#In place editing of values
    each:
      - { loop: $_ *= 10 for %h.values }
      - { loop: 'for %h.kv -> $k, $v is rw { $v *= 10 }' }
      - { loop: .value *= 10 for %h }
      - { loop: '%h{$_} *= 10 for %h.keys' }
    eval: my %h = a => 1, b => 2; {{loop}}; %h<a b>
    is: 10 20
  - name: a pair from a hash shows a later assignment to its key
    source: roast/S32-hash/pairs.t
    eval: my %h = a => 1; my $p = %h.pairs[0]; %h<a> = 9; $p.value
    is: 9
  - name: push adds a list value whole and append adds its elements
    features: ['Hash.{{method}}']
    each:
      - { method: push, want: '{a => [1 (2 3)], b => [1 (2 3)]}' }
      - { method: append, want: '{a => [1 2 3], b => [1 2 3]}' }
    eval: my %h = a => [1], b => 1; %h.{{method}}('a' => (2, 3), 'b' => (2, 3)).gist
    is: '{{want}}'
  - name: a bare pair is a named argument and adds nothing to a hash
    features: ['Hash.{{method}}']
    each:
      - { method: push }
      - { method: append }
    eval: my %h; %h.{{method}}(a => 1); %h.{{method}}((b => 2)); %h.gist
    is: '{b => 2}'
  - name: classify-list files values into a hash by code, a hash or an array
    source: Type/Hash#method classify-list
    features: [Hash.classify-list]
    each:
      - { mapper: "{ $_ %% 2 ?? 'even' !! 'odd' }" }
      - { mapper: "%(0 => 'even', 1 => 'odd')" }
      - { mapper: <even odd> }
    eval: my %h = odd => [9]; %h.classify-list({{mapper}}, 0, 1, 1).gist
    is: '{even => [0], odd => [9 1 1]}'
  - name: categorize-list files a value under each of its keys
    source: Type/Hash#method categorize-list
    features: [Hash.categorize-list]
    each:
      - { mapper: "{ $_ ?? <a b> !! ('a',) }" }
      - { mapper: "%(0 => ('a',), 1 => <a b>)" }
      - { mapper: "[('a',), <a b>]" }
    eval: my %h; %h.categorize-list({{mapper}}, 0, 1).gist
    is: '{a => [0 1], b => [1]}'
  - name: as changes the values that a hash files
    features: ['Hash.{{method}}']
    each:
      - { method: classify-list }
      - { method: categorize-list }
    eval: my %h; %h.{{method}}(*.chars, <a bb>, :as(&uc)).gist
    is: '{1 => [A], 2 => [BB]}'
  - name: classify-list refuses paths of different lengths
    source: roast/S32-list/classify-list.t
    features: [Hash.classify-list]
    eval: my %h; %h.classify-list(*.comb.list, <ab abc>)
    throws: { type: X::Invalid::ComputedValue, phase: run }
  - name: a lazy list cannot be filed into a hash
    source: roast/S32-list/classify-list.t
    features: ['Hash.{{method}}']
    each:
      - { method: classify-list }
      - { method: categorize-list }
    eval: my %h; %h.{{method}}(* % 2, 1..*)
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: list methods see a hash as its pairs
    source: Type/Map
    each:
      - { call: grep(*.value > 2), want: (a => 3) }
      - { call: max(*.value), want: a => 3 }
      - { call: sort(*.value), want: (b => 1 a => 3) }
      - { call: map(*.key).sort, want: (a b) }
      - { call: roll.^name, want: Pair }
    eval: '%(a => 3, b => 1).{{call}}.gist'
    is: '{{want}}'
  - name: hashes are equivalent when they have the same entries, in any order
    source: roast/S03-operators/eqv.t
    each:
      - { code: '%(a => 1, b => [2]) eqv %(b => [2], a => 1)', want: True }
      - { code: '%(a => 1) eqv %(a => 1.0)', want: False }
      - { code: '%(a => Any) eqv %()', want: False }
      - { code: "%(a => 1) eqv Map.new('a', 1)", want: False }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a Hash is a Map and a Map is not a Hash
    section: S32::Containers/EnumMap
    eval: '%() ~~ Map, Map.new ~~ Hash'
    is: True False
  - name: a hash variable can be declared as a Map
    section: S32::Containers/EnumMap
    source: Type/Map#method new
    eval: my %m is Map = a => 1; %m.^name, %m<a>
    is: Map 1
  - name: no entry can be added to a Map or taken from it
    section: S32::Containers/EnumMap
    source: Type/Map
    each:
      - { change: $m<b> = 2, left: 2 }
      - { change: $m<a>:delete, left: 0 }
    eval: my $m = Map.new('a', 1); {{change}}
    refused: { unlike: "my $m = Hash.new('a', 1); {{change}}; $m.elems", is: '{{left}}', phase: run }
  - name: a Map made from a hash does not follow later changes
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: my %h = a => 1; my $m = %h.Map; %h<a> = 9; %h<b> = 2; $m.pairs.gist
    is: (a => 1)
  - name: a Map lists its entries in each of the usual ways
    section: S32::Containers/EnumMap
    source: Type/Map
    features: ['Map.{{method}}']
    each:
      - { method: keys, want: '("a",).Seq' }
      - { method: kv, want: '("a", 7).Seq' }
      - { method: pairs, want: '(:a(7),).Seq' }
      - { method: antipairs, want: '(7 => "a",).Seq' }
      - { method: list, want: '(:a(7),)' }
    eval: Map.new('a' => 7).{{method}}
    raku: '{{want}}'
  - name: antipairs keeps a list value as one key
    section: S32::Containers/EnumMap
    source: Type/Map#method antipairs
    features: [Map.antipairs]
    eval: Map.new('a' => (4, 5)).antipairs.gist
    is: ((4 5) => a)
  - name: keys and values of one hash come in the same order
    source: Type/Map
    features: [Map.keys]
    eval: my %h = 'a'..'h' Z=> 'A'..'H'; %h.keys.join.uc eq %h.values.join, %h.keys.sort.join
    is: True abcdefgh
  - name: a Map as a number is its count of entries
    section: S32::Containers/EnumMap
    source: Type/Map
    features: ['Map.{{method}}']
    each:
      - { method: elems }
      - { method: Int }
      - { method: Numeric }
    eval: Map.new('a', 7, 'b', Any).{{method}}, Map.new.{{method}}
    raku: (2, 0)
  - name: a Map is true when it has an entry, whatever the value
    section: S32::Containers/EnumMap
    source: Type/Map#method Bool
    features: [Map.Bool]
    eval: Map.new('a', False).Bool, Map.new.Bool
    is: True False
  - name: a Map sorts by its keys
    section: S32::Containers/EnumMap
    source: Type/Map#method sort
    features: [Map.sort]
    eval: Map.new('b', 1, 'c', 0, 'a', 2).sort
    raku: (:a(2), :b(1), :c(0)).Seq
  - name: the gist of a Map is sorted by key
    section: S32::Containers/EnumMap
    source: Type/Map#method gist
    features: [Map.gist]
    eval: Map.new('b' => 1, 'a' => (2, 3)).gist
    is: Map.new((a => (2 3), b => 1))
  - name: the gist of a large hash stops after a hundred entries
    source: Type/Map#method gist
    features: [Hash]
    eval: my $g = %((1..101).map(* => 0)).gist; $g.comb('=>').elems, $g.ends-with('...}')
    is: 100 True
  - name: the entries of a Map are the named part of its Capture
    section: S32::Containers/EnumMap
    source: Type/Map#method Capture
    features: [Map.Capture]
    eval: my $c = Map.new('a', 7).Capture; $c.list.elems, $c<a>
    is: 0 7
  - name: a Map accepts a key, a list with a key in it or a regex that matches a key
    section: S32::Containers/EnumMap
    source: Type/Map#method ACCEPTS
    features: [Map.ACCEPTS]
    each:
      - { hit: "'oak'", miss: "'elm'" }
      - { hit: 7, miss: 0 }
      - { hit: <elm oak>, miss: <elm ash> }
      - { hit: /^o/, miss: /^e/ }
    eval: my $m = Map.new('oak', 0, 7, 0); so($m.ACCEPTS({{hit}})), so($m.ACCEPTS({{miss}}))
    is: True False
