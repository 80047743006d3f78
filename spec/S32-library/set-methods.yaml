title: Sets
section: S32::Containers/Set
source: Type/Setty
cases:
  - name: the elements of a set are told apart by identity
    source: Language/setbagmix#Introduction
    each:
      - { code: "set(1, '1', 1.0, <1>, 1).elems", want: 4 }
      - { code: 'set(1/2, 0.5).elems', want: 1 }
      - { code: 'set($[1], $[1]).elems', want: 2 }
      - { code: 'set(Int, Str, Int).elems', want: 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a set gives back its elements as the objects they were
    source: Type/Setty#method keys
    features: [Setty.keys]
    each:
      - { code: 'my $a = [1]; my $s = set($a); $a.push(2); $s.keys[0].List', want: '(1, 2)' }
      - { code: SetHash.new(Int).keys, want: '(Int,).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a constructor takes a pair as an element
    source: Type/Set#Creating Set objects
    each:
      - { make: set }
      - { make: Set.new }
      - { make: bag }
      - { make: Mix.new }
    eval: "{{make}}('a' => 0, 'b').keys.map(*.^name).sort"
    is: Pair Str
  - name: the set sub flattens its arguments
    source: Type/Set#sub set
    features: [Set.set]
    each:
      - { args: '1..2, (2, 3)', want: (1 2 3) }
      - { args: '(3, 1).Seq', want: (1 3) }
      - { args: '', want: () }
    eval: set({{args}}).keys.sort.gist
    is: '{{want}}'
  - name: coercing to a set keeps the keys of pairs whose values are true
    source: Type/Set#Creating Set objects
    features: ['{{type}}']
    each:
      - { type: Set, want: Set a c }
      - { type: SetHash, want: SetHash a c }
    eval: my $r = %(a => 1, b => 0, c => 'x', d => '').{{type}}; $r.^name, $r.keys.sort
    is: '{{want}}'
  - name: a list coerces to a set of its values and the keys of its true pairs
    source: Type/List#method Set
    features: [List.Set]
    eval: ('a', b => 2, c => 0, 'a').Set.keys.sort
    is: a b
  - name: new-from-pairs takes the keys whose values are true
    source: Type/Setty#method new-from-pairs
    features: [Setty.new-from-pairs]
    eval: Set.new-from-pairs('a' => 0.5, 'b' => 0, 'c').keys.sort
    is: a c
  - name: a subscript tells whether something is in a set
    source: Language/setbagmix#Introduction
    eval: set(4, 'a'){4, '4', 'a', 5}
    is: True False True False
  - name: the default of a set is False
    source: Type/Setty#method default
    features: [Setty.default]
    eval: set(4).default
    raku: Bool::False
  - name: a set lists each element with the value True
    features: ['{{tag}}']
    each:
      - { method: values, tag: Setty, want: (True) (True) }
      - { method: kv, tag: Setty, want: (4 True) (5 True) }
      - { method: antipairs, tag: Setty.antipairs, want: (True => 4) (True => 5) }
      - { method: minpairs, tag: Setty.minpairs, want: (4 => True) (5 => True) }
      - { method: maxpairs, tag: Setty.maxpairs, want: (4 => True) (5 => True) }
    eval: set(4).{{method}}.gist, SetHash.new(5).{{method}}.gist
    is: '{{want}}'
  - name: the total of a set is its number of elements
    features: ['Setty.{{method}}']
    each:
      - { method: total }
      - { method: elems }
    eval: set(4, 5, 4).{{method}}, set().{{method}}
    raku: (2, 0)
  - name: a set is true when it has an element, even a false one
    source: Type/Setty#method Bool
    features: [Setty.Bool]
    eval: set(0).Bool, set().Bool
    is: True False
  - name: a set accepts what has exactly its elements
    source: Type/Setty#method ACCEPTS
    features: [Setty.ACCEPTS]
    each:
      - { topic: 'SetHash.new(5, 4)', want: True }
      - { topic: '(5, 4, 5)', want: True }
      - { topic: set(4), want: False }
      - { topic: 'set(4, 5, 6)', want: False }
    eval: set(4, 5).ACCEPTS({{topic}})
    is: '{{want}}'
  - name: a set becomes a bag or a mix with weights of one
    features: ['Setty.{{type}}']
    each:
      - { type: Bag, want: Bag 1 1 0 }
      - { type: BagHash, want: BagHash 1 1 0 }
      - { type: Mix, want: Mix 1 1 0 }
      - { type: MixHash, want: MixHash 1 1 0 }
    eval: my $r = set(4, 5).{{type}}; $r.^name, $r{4, 5, 6}
    is: '{{want}}'
  - name: pick draws each element of a set at most once
    source: Type/Setty#method pick
    features: [Setty.pick]
    each:
      - { code: set(4).pick, want: 4 }
      - { code: 'set(4, 5).pick(*).sort', want: 4 5 }
      - { code: 'set(4, 5).pick(9).sort', want: 4 5 }
      - { code: 'set(4, 5, 6).pick(*-1).elems', want: 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: pickpairs draws elements of a set with their True
    source: Type/Setty#method pickpairs
    features: [Setty.pickpairs]
    each:
      - { code: set(4).pickpairs.gist, want: 4 => True }
      - { code: 'set(4, 5).pickpairs(*).sort.gist', want: (4 => True 5 => True) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: roll draws from a set again and again
    source: Type/Setty#method roll
    features: [Setty.roll]
    each:
      - { code: set(4).roll, want: 4 }
      - { code: set(4).roll(3), want: 4 4 4 }
      - { code: 'set(4).roll(*)[^2]', want: 4 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an immutable collection refuses assignment to an element
    source: roast/S02-types/set.t
    each:
      - { type: Set }
      - { type: Bag }
      - { type: Mix }
    eval: my $c = {{type}}.new('a'); $c<b> = 1
    throws: { type: X::Assignment::RO, phase: run }
  - name: nothing can be grabbed from a Set
    source: roast/S02-types/set.t
    features: ['Setty.{{method}}']
    each:
      - { method: grab }
      - { method: grabpairs }
    eval: set(4).{{method}}
    throws: { type: X::Immutable, phase: run }
  - name: immutable collections with the same contents are identical and mutable ones are not
    source: S02/Immutable types
    each:
      - { type: Set, want: True True }
      - { type: Bag, want: True True }
      - { type: Mix, want: True True }
      - { type: SetHash, want: False True }
      - { type: BagHash, want: False True }
    eval: '{{type}}.new(4, 5) === {{type}}.new(5, 4), {{type}}.new(4, 5) eqv {{type}}.new(5, 4)'
    is: '{{want}}'
  - name: a set can be an element of a set
    source: Type/Set
    each:
      - { code: 'Set.new(set(1, 2), set(2, 1), set(3)).elems', want: 2 }
      - { code: 'Set.new(set(1, 2)).keys[0].^name', want: Set }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the gist of a set, a bag or a mix names its type and shows weights other than one
    source: roast/S02-types/bag.t
    each:
      - { code: set('a').gist, want: Set(a) }
      - { code: set().gist, want: Set() }
      - { code: bag('a').gist, want: Bag(a) }
      - { code: "BagHash.new('a', 'a').gist", want: BagHash(a(2)) }
      - { code: (a => 0.5).Mix.gist, want: Mix(a(0.5)) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a set, a bag or a mix is read back from its raku
    source: roast/S02-types/set.t
    each:
      - { value: "set(1, 'a', 0.5)", want: Set True }
      - { value: set(), want: Set True }
      - { value: SetHash.new(1/3), want: SetHash True }
      - { value: "BagHash.new(1, 1, '1')", want: BagHash True }
      - { value: (a => -0.5).Mix, want: Mix True }
    eval: my $c = {{value}}; my $copy = $c.raku.EVAL; $copy.^name, $copy eqv $c
    is: '{{want}}'
  - name: assigning a true or a false value adds or removes an element
    section: S32::Containers/SetHash
    source: Type/SetHash
    each:
      - { change: $s<b> = 7, want: (a => True b => True) }
      - { change: $s<a> = 0, want: () }
      - { change: $s<a> = Nil, want: () }
      - { change: '$s<a b> = False, True', want: (b => True) }
    eval: my $s = SetHash.new('a'); {{change}}; $s.sort.gist
    is: '{{want}}'
  - name: increment adds an element and decrement removes it, however often
    section: S32::Containers/SetHash
    source: Type/SetHash
    each:
      - { code: 'my $s = SetHash.new; $s<a>++; $s<a>++; $s<a>, $s.elems', want: True 1 }
      - { code: 'my $s = SetHash.new; $s<a>++; $s<a>++; $s<a>--; $s<a>, $s.elems', want: False 0 }
      - { code: 'my $s = SetHash.new; $s<a>--; $s<a>, $s.elems', want: False 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: delete removes an element and says whether it was there
    section: S32::Containers/SetHash
    source: roast/S02-types/sethash.t
    eval: my $s = SetHash.new('a', 'b'); ($s<a z>:delete), $s.keys
    is: True False b
  - name: set adds each value of a list
    section: S32::Containers/SetHash
    source: Type/SetHash#method set
    features: [SetHash.set]
    eval: my $s = SetHash.new(4); $s.set(4..6); $s.keys.sort
    raku: (4, 5, 6).Seq
  - name: unset removes a value or each of a list, and ignores those that are absent
    section: S32::Containers/SetHash
    source: Type/SetHash#method unset
    features: [SetHash.unset]
    eval: my $s = SetHash.new(4, 5, 6); $s.unset((5, 9)); $s.unset(4); $s.keys
    raku: (6,).Seq
  - name: grab takes elements out of a SetHash
    section: S32::Containers/SetHash
    source: Type/Setty#method grab
    features: [Setty.grab]
    each:
      - { count: '', want: 1 2 }
      - { count: 2, want: 2 1 }
      - { count: '*', want: 3 0 }
      - { count: '*-1', want: 2 1 }
    eval: my $s = SetHash.new(4, 5, 6); $s.grab({{count}}).grep(4..6).elems, $s.elems
    is: '{{want}}'
  - name: grabpairs takes elements out of a SetHash as pairs
    section: S32::Containers/SetHash
    source: Type/Setty#method grabpairs
    features: [Setty.grabpairs]
    each:
      - { count: '', want: 4 => True 0 }
      - { count: 1, want: (4 => True) 0 }
      - { count: '*', want: (4 => True) 0 }
    eval: my $s = SetHash.new(4); $s.grabpairs({{count}}).gist, $s.elems
    is: '{{want}}'
  - name: a coercion between Set and SetHash makes a copy
    section: S32::Containers/SetHash
    source: Type/SetHash
    each:
      - { code: 'my $s = set(4); my $h = $s.SetHash; $h{5}++; $s.elems, $h.elems' }
      - { code: 'my $h = SetHash.new(4); my $s = $h.Set; $h{5}++; $s.elems, $h.elems' }
    eval: '{{code}}'
    is: 1 2
  - name: a hash variable can be declared as a set, a bag or a mix
    section: S32::Containers/QuantHash
    source: Type/BagHash#Creating BagHash objects
    each:
      - { type: Set, want: Set True True False }
      - { type: SetHash, want: SetHash True True False }
      - { type: Bag, want: Bag 2 1 0 }
      - { type: Mix, want: Mix 2 1 0 }
      - { type: MixHash, want: MixHash 2 1 0 }
    eval: my %c is {{type}} = <a b a>; %c.^name, %c<a b c>
    is: '{{want}}'
  - name: a variable of a mutable type can be assigned again and keeps its type
    section: S32::Containers/QuantHash
    source: roast/S02-types/baghash.t
    each:
      - { type: SetHash, want: SetHash c True }
      - { type: BagHash, want: BagHash c 2 }
      - { type: MixHash, want: MixHash c 2 }
    eval: my %c is {{type}} = <a b>; %c = <c c>; %c.^name, %c.kv
    is: '{{want}}'
  - name: a variable of an immutable type cannot be assigned again
    section: S32::Containers/QuantHash
    source: roast/S02-types/bag.t
    each:
      - { type: Set }
      - { type: Bag }
    eval: my %c is {{type}} = <a b>; %c = <c d>
    throws: { type: X::Assignment::RO, phase: run }
  - name: an undefined variable of a mutable type comes to life on assignment
    section: S32::Containers/QuantHash
    source: roast/S02-types/baghash.t
    each:
      - { type: SetHash, want: SetHash a True }
      - { type: BagHash, want: BagHash a 1 }
      - { type: MixHash, want: MixHash a 1 }
    eval: my {{type}} $c; $c<a>++; $c.^name, $c.kv
    is: '{{want}}'
  - name: a type parameter limits the elements
    section: S32::Containers/QuantHash
    source: Type/BagHash#Creating BagHash objects
    each:
      - { code: "Set[Int].new(1, 'a')" }
      - { code: 'Bag[Str].new(1, 2)' }
      - { code: 'Bag[Str].new(1)' }
      - { code: 'my %c is MixHash[Int]; %c<a> = 1' }
      - { code: "my %b is BagHash[Int] = 'a', 'b'" }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: keyof gives the type parameter, or Mu
    section: S32::Containers/QuantHash
    source: Type/QuantHash#method keyof
    features: [QuantHash.keyof]
    eval: set(1).keyof, Bag[Int].new(1).keyof, MixHash[Str].new.keyof
    raku: (Mu, Int, Str)
  - name: of gives the type of the weights
    section: S32::Containers/QuantHash
    source: Type/QuantHash#method of
    features: [QuantHash]
    eval: set().of, bag().of, mix().of
    raku: (Bool, UInt, Real)
  - name: a set, a bag or a mix converts to a mapping from elements to weights
    section: S32::Containers/QuantHash
    source: Type/QuantHash
    features: ['QuantHash.{{method}}']
    each:
      - { value: set('a'), method: hash, want: '{a => True}' }
      - { value: set('a'), method: Hash, want: '{a => True}' }
      - { value: 'bag(4, 4)', method: Hash, want: '{4 => 2}' }
      - { value: 'bag(4, 4)', method: Map, want: Map.new((4 => 2)) }
      - { value: set('a'), method: Map, want: Map.new((a => True)) }
    eval: '{{value}}.{{method}}.gist'
    is: '{{want}}'
  - name: the list of a set or a bag is its pairs
    section: S32::Containers/QuantHash
    source: Type/QuantHash#method list
    features: [QuantHash.list]
    eval: set(4).list.gist, bag(4, 4).list.gist
    is: (4 => True) (4 => 2)
  - name: the Capture of a bag has its elements as names
    section: S32::Containers/QuantHash
    source: Type/QuantHash#method Capture
    features: [QuantHash.Capture]
    eval: my $c = bag(<a a>).Capture; $c.list.elems, $c<a>
    is: 0 2
  - name: a coercion to a role keeps a collection mutable or immutable
    section: S32::Containers/QuantHash
    source: Type/QuantHash
    features: ['QuantHash.{{role}}']
    each:
      - { type: Bag, role: Setty, want: Set 4 True SetHash 4 True }
      - { type: Set, role: Baggy, want: Bag 4 1 BagHash 4 1 }
      - { type: Mix, role: Baggy, want: Bag 4 2 BagHash 4 2 }
      - { type: Bag, role: Mixy, want: Mix 4 2 MixHash 4 2 }
      - { type: Set, role: Mixy, want: Mix 4 1 MixHash 4 1 }
    eval: ({{type}}.new(4, 4), {{type}}Hash.new(4, 4)).map({ .{{role}}.^name, .{{role}}.kv })
    is: '{{want}}'
