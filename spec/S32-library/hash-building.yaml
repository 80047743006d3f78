title: Making, converting and showing hashes, maps and pairs
section: S32::Containers/Hash
source: Language/hashmap#Hash assignment
cases:
  - name: the error for an odd list has the count and the last value
    section: S32::Exception/X::Hash::Store::OddNumber
    basis: observed
    eval: my %h; try %h = 'a', 1, 'b'; $!.found, $!.last
    is: 3 b
  - name: a bare hash in a list supplies its entries
    section: S02/Hash assignment
    each:
      - { source: '%(%a, %b).gist', want: '{a => 1, b => 2}' }
      - { source: '{ c => 3, %a }.gist', want: '{a => 1, c => 3}' }
      - { source: '%a = %b, %a; %a.gist', want: '{a => 1, b => 2}' }
    eval: my %a = a => 1; my %b = b => 2; {{source}}
    is: '{{want}}'
  - name: an itemized hash in a list does not supply its entries
    section: S02/Hash assignment
    source: roast/S02-types/assigning-refs.t
    eval: my $x = { a => 1 }; my %h = ($x,)
    throws: { type: X::Hash::Store::OddNumber, phase: run }
  - name: a lone itemized hash or list does fill a hash
    section: S02/Hash assignment
    source: roast/S02-types/assigning-refs.t
    each:
      - { value: '{ a => 1 }', want: '{a => 2} {a => 1}' }
      - { value: '[a => 1]', want: '{a => 2} [a => 1]' }
    eval: my $x = {{value}}; my %h = $x; %h<a>++; %h.gist, $x.gist
    is: '{{want}}'
  - name: a set or a bag fills a hash with its elements and weights
    section: S02/Hash assignment
    eval: my %h = bag(<a a b>); %h<c> = 'x'; %h.^name, %h.gist
    is: Hash {a => 2, b => 1, c => x}
  - name: a hash takes the value of a variable and not its container
    section: S02/Hash assignment
    source: roast/S03-binding/hashes.t
    each:
      - { make: '{ k => $v }' }
      - { make: "Hash.new('k', $v)" }
    eval: my $v = 1; my $h = {{make}}; $v = 2; $h<k>++; $h<k>, $v
    is: 2 2
  - name: a hash that is assigned its own entries reads them all first
    source: Language/hashmap#Hash assignment
    section: S02/Hash assignment
    each:
      - { code: 'my %h = a => 1, b => 2; %h = a => %h<b>, b => %h<a>; %h<a b>' }
      - { code: 'my %h = a => 1, b => 2; %h .= map({ .key => 3 - .value }); %h<a b>' }
    eval: '{{code}}'
    is: 2 1
  - name: a hash can be made from named arguments alone
    source: roast/S02-types/hash.t
    eval: Hash.new(a => 1, :b).gist
    is: '{a => 1, b => True}'
  - name: Hash makes a mutable copy of a Map
    source: Type/Any#method Hash
    section: S32::Containers/EnumMap
    eval: my $m = Map.new('a', 1); my $h = $m.Hash; $h<a>++; $h.^name, $h<a>, $m<a>
    is: Hash 2 1
  - name: the types Hash and Map coerce to each other's type object
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: Hash.Map, Map.Hash
    raku: (Map, Hash)
  - name: a Map is named and written as a Map however it was made
    basis: observed
    section: S32::Containers/EnumMap
    each:
      - { map: '%(a => 1).Map' }
      - { map: '\(a => 1).hash' }
    eval: '{{map}}.^name, {{map}}.raku'
    is: Map Map.new((:a(1)))
  - name: a Map keeps a list value bare where a Hash makes it an item
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: "[Map.new('k' => (4, 5))<k>].elems, [%(k => (4, 5))<k>].elems"
    is: 2 1
  - name: a Map made from a hash has no containers
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: my %h = k => [4, 5]; [%h.Map<k>].elems, [%h<k>].elems
    is: 2 1
  - name: a Map variable cannot be filled a second time
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: my %m is Map = a => 1; %m = b => 2; %m.keys
    refused: { unlike: my %m is Hash = a => 1; %m = b => 2; %m.keys, is: b, phase: run }
  - name: a Map looks a number up by its string
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: Map.new(1, 'a'){1}, Map.new(1, 'a')<1>, Map.new(1, 'a'){2}
    raku: ("a", "a", Nil)
  - name: the raku of a hash shows an item sigil only when a Scalar holds it
    source: roast/S32-hash/perl.t
    eval: my $h = { a => 1 }; $h.raku, $h<>.raku
    is: ${:a(1)} {:a(1)}
  - name: the raku of a hash marks a nested collection as an item
    source: roast/S32-hash/perl.t
    eval: '%(a => [1], b => { c => (2, 3) }).raku'
    is: '{:a($[1]), :b(${:c($(2, 3))})}'
  - name: a structure that contains itself is read back from its raku
    section: S02/The .perl method
    source: roast/S32-array/perl.t
    each:
      - { code: 'my @a = 7; @a[1] = @a; my $c = @a.raku.EVAL; $c[1][1][0], $c[1].elems' }
      - { code: 'my %h = n => 7; %h<me> = %h; my $c = %h.raku.EVAL; $c<me><me><n>, $c<me>.elems' }
    eval: '{{code}}'
    is: 7 2
  - name: the subs keys, values, kv and pairs take a hash
    source: roast/S32-hash/keys_values.t
    eval: my %h = a => 4; keys(%h), values(%h), kv(%h), pairs(%h)
    raku: (("a",).Seq, (4,).Seq, ("a", 4).Seq, (:a(4),).Seq)
  - name: a hash in a scalar or an element answers list methods by its pairs
    source: Type/Map
    each:
      - { call: roll, want: a => 4 }
      - { call: head, want: a => 4 }
      - { call: pick(*), want: (a => 4) }
      - { call: sort, want: (a => 4) }
      - { call: map(*.value), want: (4) }
      - { call: grep(*.value > 1), want: (a => 4) }
      - { call: max(*.value), want: a => 4 }
      - { call: tail(5), want: (a => 4) }
    eval: my %h = in => { a => 4 }; %h<in>.{{call}}.gist
    is: '{{want}}'
  - name: the extremes of a hash are pairs, chosen by key
    source: Type/Any#routine max
    eval: my %h = a => 9, b => 1; %h.max, min(%h), max(%h.values)
    raku: (:b(1), :a(9), 9)
  - name: append joins two arrays under one key
    source: Type/Hash#method append
    features: [Hash.append]
    eval: my %h = k => [1]; %h.append(%(k => [2, 3], j => 4)); %h.gist
    is: '{j => 4, k => [1 2 3]}'
  - name: categorize-list nests a value under each of its paths
    source: Type/Hash#Multi-level categorization
    features: [Hash.categorize-list]
    eval: my %h; %h.categorize-list({ [<a x>, <b y>] }, 7).gist
    is: '{a => {x => [7]}, b => {y => [7]}}'
  - name: categorize-list refuses a mix of keys and paths
    source: roast/S32-list/categorize-list.t
    features: [Hash.categorize-list]
    eval: my %h; %h.categorize-list({ $_ ?? (<a x>,) !! ('b',) }, 0, 1)
    throws: { type: X::Invalid::ComputedValue, phase: run }
  - name: the value of a pair is checked against the type of its container
    section: S32::Containers/Enum and Pair
    source: roast/S02-types/pair.t
    features: [Pair.value]
    eval: my $p = Pair.new('k', my Int $); $p.value = 4; $p.value = 'x'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a pair keeps the container of an element
    section: S32::Containers/Enum and Pair
    source: Type/Pair
    each:
      - { code: 'my @a = 1; my $p = k => @a[0]; $p.value = 9; @a[0]' }
      - { code: my %h; my $p = k => %h<j>; $p.value = 9; %h<j> }
    eval: '{{code}}'
    is: 9
  - name: a pair holds an array itself and not a copy
    section: S32::Containers/Enum and Pair
    source: Type/Pair
    eval: my @a = 1; my $p = k => @a; $p.value.push(2); @a.push(3); $p.value
    is: 1 2 3
  - name: the value of a pair can be changed through its list methods
    section: S32::Containers/Enum and Pair
    source: roast/S32-hash/kv.t
    each:
      - { loop: 'for $p.kv -> $k, $v is rw { $v++ }' }
      - { loop: $_++ for $p.values }
      - { loop: .value++ for $p.pairs }
    eval: my $p = k => my $ = 1; {{loop}}; $p.gist
    is: k => 2
  - name: a pair can hold Nil as its key and its value
    section: S32::Containers/Enum and Pair
    source: roast/S02-types/pair.t
    eval: my $p = Pair.new(Nil, Nil); $p.key, $p.value
    raku: (Nil, Nil)
  - name: the raku of a pair writes a type or a Bool so that it can be read back
    section: S32::Containers/Enum and Pair
    source: roast/S02-types/pair.t
    each:
      - { pair: (Int) => 1, want: (Int) => 1 }
      - { pair: Bool::True => 1, want: Bool::True => 1 }
      - { pair: a => Bool, want: ':a(Bool)' }
    eval: ({{pair}}).raku
    is: '{{want}}'
  - name: the gist of a pair puts parentheses round a key that is a pair
    basis: observed
    section: S32::Containers/Enum and Pair
    eval: ((a => 1) => 2).gist, (a => 1 => 2).gist
    is: (a => 1) => 2 a => 1 => 2
  - name: a pair takes the adverbs of a hash for its own key
    section: S32::Containers/Enum and Pair
    source: Type/Pair
    eval: my $p = a => 4; ($p<a z>:kv), ($p<a z>:exists)
    is: a 4 True False
  - name: the key of a pair cannot be deleted
    basis: observed
    section: S32::Containers/Enum and Pair
    eval: my $p = (a => 4); $p<a>:delete
    refused: { unlike: my $p = %(a => 4); $p<a>:delete, is: 4, phase: run }
  - name: a colon pair with brackets follows the rules of an array composer
    section: S02/Adverbial Pair forms
    source: Language/list#Literal arrays
    eval: my %h = a => 1; (:k[%h,]).value[0].^name, (:k[%h]).value[0].^name
    is: Hash Pair
