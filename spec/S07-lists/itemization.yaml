title: Items, flattening and the single argument rule
section: S07/The single argument rule
source: Language/containers#Flattening, items and containers
cases:
  - name: a loop runs once over a list that is held in a Scalar
    forms: held.item
    with: { value: '4, 5, 6' }
    eval: my $n = 0; $n++ for {{it}}; $n
    is: 1
  - name: a loop runs over the elements of a list that no Scalar holds
    forms: held.bare
    with: { value: '4, 5, 6' }
    eval: my $n = 0; $n++ for {{it}}; $n
    is: 3
  - name: a list method works on the elements of an itemized invocant
    each:
      - { call: map(* + 1), want: 6-4-5 }
      - { call: keys, want: 0-1-2 }
      - { call: kv, want: 0-5-1-3-2-4 }
      - { call: head(2), want: 5-3 }
      - { call: tail(2), want: 3-4 }
      - { call: pick(*).sort, want: 3-4-5 }
    eval: my $x = [5, 3, 4]; $x.{{call}}.join('-')
    is: '{{want}}'
  - name: an item is opened again by a contextualizer or a zen slice
    section: S02/list, flat, item, and .tree
    each:
      - { opened: '@$x' }
      - { opened: '@($x)' }
      - { opened: $x<> }
      - { opened: '$x[]' }
      - { opened: $x.list }
    eval: my $x = (4, 5, 6); my @a = {{opened}}; @a
    raku: '[4, 5, 6]'
  - name: an itemized array is one element when it is assigned to an array
    source: Type/List#Items, flattening and sigils
    each:
      - { item: $@a }
      - { item: $(@a) }
      - { item: '@a.item' }
      - { item: item(@a) }
      - { item: '$[4, 5, 6]' }
    eval: my @a = 4, 5, 6; my @b = {{item}}; @b.elems, @b[0][2]
    is: 1 6
  - name: a hash flattens to its pairs only when it is a lone, bare argument
    source: Type/List#Items, flattening and sigils
    each:
      - { source: '%h', want: Pair Pair }
      - { source: '(%h,)', want: Hash }
      - { source: $%h, want: Hash }
      - { source: '%h, %h', want: Hash Hash }
    eval: my %h = a => 1, b => 2; my @a = {{source}}; @a.map(*.^name)
    is: '{{want}}'
  - name: the list contextualizer keeps an Array an Array
    section: S02/list, flat, item, and .tree
    source: Type/Any#method list
    each:
      - { opened: '@$x' }
      - { opened: '@(%h<k>)' }
    eval: my %h = k => [4, 5]; my $x = %h<k>; {{opened}}
    raku: '[4, 5]'
  - name: a comma list never flattens its members
    each:
      - { members: '@a, 6' }
      - { members: '@a, @a' }
      - { members: '1..3, 7' }
      - { members: '(), ()' }
      - { members: '(4, 5).Seq, 6' }
    eval: my @a = 4, 5; my @b = {{members}}; @b.elems
    is: 2
  - name: an array composer keeps a lone item whole
    source: Language/list#Single Argument Rule
    each:
      - { code: 'my $x = (4, 5); [$x].elems' }
      - { code: 'my $x = 4..9; [$x].elems' }
      - { code: 'my @a = [4, 5], 6; [@a[0]].elems' }
      - { code: '[$[]].elems' }
    eval: '{{code}}'
    is: 1
  - name: list routines treat a lone item as one value
    source: Language/list#Single Argument Rule
    each:
      - { code: 'map(*.elems, $[4, 5, 6])', want: '(3,).Seq' }
      - { code: 'map(*.elems, [4, 5, 6])', want: '(1, 1, 1).Seq' }
      - { code: 'grep(Array, $[4, 5]).elems', want: 1 }
      - { code: 'first(Array, $[4, 5]).elems', want: 2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the list sub iterates a lone iterable unless it is an item
    source: Type/List#routine list
    features: [List.list]
    each:
      - { code: list(4..6), want: '(4, 5, 6)' }
      - { code: 'list($(4, 5))', want: '($(4, 5),)' }
      - { code: 'list((4, 5), 6)', want: '((4, 5), 6)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a list is its own list, as a range is not
    section: S07/List
    source: Type/List#routine list
    features: [List.list]
    eval: my $l := (4, 5); my $r := 4..5; $l.list === $l, $r.list === $r
    is: True False
  - name: raku marks the items inside a List, and not those inside an Array
    section: S02/The .perl method
    source: Language/list#Itemization
    each:
      - { code: '($[4], [5], $(6, 7))', want: '($[4], [5], $(6, 7))' }
      - { code: '[$[4], [5], $(6, 7)]', want: '[[4], [5], (6, 7)]' }
      - { code: 'my $x = (4, 5); ($x, 6)', want: '($(4, 5), 6)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: raku writes a comma after the lone iterable element of an array
    section: S02/The .perl method
    source: Language/list#Single Argument Rule
    each:
      - { code: '[[4, 5],]', want: '[[4, 5],]' }
      - { code: '[4..5,]', want: '[4..5,]' }
      - { code: '[4,]', want: '[4]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the elements of a List cannot be added or removed
    section: S07/List
    source: Type/List#Immutability
    each:
      - { call: pop }
      - { call: shift }
      - { call: unshift(3) }
      - { call: append(6) }
      - { call: prepend(3) }
    eval: (4, 5).{{call}}
    throws: { type: X::Immutable, phase: run }
  - name: a bare value in a List cannot be assigned to
    section: S07/List
    source: Language/containers#Scalar containers and listy things
    each:
      - { code: '(4, 5)[0] = 9' }
      - { code: 'my @l := 4, 5; @l[1] = 9' }
      - { code: 'my $l = <a b>; $l[0] = 9' }
      - { code: '[4, 5].List[0] = 9' }
    eval: '{{code}}'
    throws: { type: X::Assignment::RO, phase: run }
  - name: an element cannot be deleted from a List
    section: S07/List
    source: Type/List#Immutability
    eval: (4, 5)[0]:delete
    refused: { unlike: '[4, 5][0]:delete', is: 4, phase: run }
  - name: a List shows later changes to the variables that it was made of
    section: S07/List
    source: Language/containers#Scalar containers and listy things
    each:
      - { code: 'my $n = 1; my $l = ($n, 2); $n = 9; $l', want: 9 2 }
      - { code: 'my $n = 1; my $l = List.new($n, 2); $n = 9; $l', want: 9 2 }
      - { code: 'my @a = 1; my $l = (0, @a); @a = 8, 9; $l[1]', want: 8 9 }
      - { code: 'my %h = k => 1; my $l = (0, %h); %h = k => 9; $l[1]<k>', want: 9 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: flat opens bare iterables to any depth
    section: S07/Iterable
    source: Type/Iterable#method flat
    features: [Iterable.flat]
    each:
      - { code: '(1, (2, (3, (4,)))).flat', want: '(1, 2, 3, 4).Seq' }
      - { code: '(1..2, (3, 4).Seq).flat', want: '(1, 2, 3, 4).Seq' }
      - { code: '((), ((), ())).flat', want: ().Seq }
      - { code: '([1, 2] xx 2).flat', want: '(1, 2, 1, 2).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: flat opens an array but not the elements in it
    section: S07/Iterable
    source: Language/list#Itemization
    features: [Array.flat]
    each:
      - { code: '[[1, 2], (3, 4)].flat.elems', want: 2 }
      - { code: 'my @a = 1, (2, 3); (@a.flat, 4).flat.elems', want: 3 }
      - { code: '[[[1, 2], 3], 4, 5].flat.elems', want: 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: flat turns a bare hash into its pairs
    section: S07/Iterable
    source: Type/Any#method flat
    features: [Iterable.flat]
    each:
      - { code: '(1, %(a => 2)).flat', want: '(1, :a(2)).Seq' }
      - { code: '(1, %()).flat', want: '(1,).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: flat gives a single value as a Seq of one
    section: S07/Iterable
    source: Type/Any#method flat
    features: [Any.flat]
    each:
      - { code: 7.flat, want: '(7,).Seq' }
      - { code: '(a => (1, 2)).flat', want: '(:a((1, 2)),).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
