title: List routines on items, sequences and odd arguments
section: S32::Containers/List
source: Type/List
cases:
  - name: a list sub takes several lists as one element each
    section: S07/The single argument rule
    source: Language/list#Single Argument Rule
    each:
      - { code: 'max((1, 9), (2, 0)).gist', want: (2 0) }
      - { code: 'reverse((1, 2), (3, 4)).gist', want: ((3 4) (1 2)) }
      - { code: 'grep(List, (1, 2), 3).gist', want: ((1 2)) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a list sub takes the result of the next one without parentheses
    source: Language/functions#Arguments
    each:
      - { code: "my @a = 3, 1, 2; join '-', reverse sort map * + 1, @a", want: 4-3-2 }
      - { code: 'my @a = 3, 1, 2; (item splice @a, 1, 2).raku', want: '$[1, 2]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a constructor opens a Slip among its arguments
    source: Type/Slip
    each:
      - { code: 'List.new((1, 2).Slip, 3)', want: '(1, 2, 3)' }
      - { code: 'Array.new((1, 2).Slip, 3)', want: '[1, 2, 3]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: Array.new opens a lone list and List.new does not
    section: S07/The single argument rule
    source: Language/list#Single Argument Rule
    eval: Array.new((1, 2)).elems, List.new((1, 2)).elems, Array.new((1, 2), 3).elems
    is: 2 1 2
  - name: the type Array called like a routine holds its arguments
    section: S32::Containers/Array
    source: roast/S02-types/array.t
    eval: Array(4, 5), Array(4..5)
    raku: ([4, 5], [4, 5])
  - name: the Array of a list has containers of its own
    source: Language/list#Assigning
    section: S32::Containers/Array
    each:
      - { copy: '($x, 2).Array' }
      - { copy: '@from.List.Array' }
      - { copy: '[@from]' }
    eval: my $x = 1; my @from = 1, 2; my $a = {{copy}}; $a[0]++; $a[1]++; $x, @from, $a
    is: 1 1 2 2 3
  - name: an element or a hash value is one item in a list assignment
    section: S02/list, flat, item, and .tree
    source: Language/list#Itemization
    each:
      - { read: '@m[0]', want: 1 }
      - { read: '@m.pop', want: 1 }
      - { read: '%h<k>:delete', want: 1 }
      - { read: '%h<k>[]', want: 2 }
      - { read: '|@m[0]', want: 2 }
    eval: my @m = [1, 2],; my %h = k => (1, 2); my @a = {{read}}; @a.elems
    is: '{{want}}'
  - name: a list that any route stores in a collection becomes an item
    section: S02/list, flat, item, and .tree
    source: Language/list#Itemization
    each:
      - { store: '@a.push((1, 2))' }
      - { store: '@a.unshift(1..2)' }
      - { store: '@a = (1,).map({ ($_, 2) })' }
      - { store: '@a[0] //= [1, 2]' }
    eval: my @a; {{store}}; @a.flat.elems, @a[0].elems
    is: 1 2
  - name: the rows of an array are still items when a method hands them on
    section: S02/list, flat, item, and .tree
    source: Language/list#Itemization
    each:
      - { call: reverse, want: 2 }
      - { call: grep(*.so), want: 2 }
      - { call: 'map({ $_ })', want: 2 }
      - { call: map(*.list), want: 4 }
      - { call: List, want: 4 }
    eval: my @m = [1, 2], [3, 4]; @m.{{call}}.flat.elems
    is: '{{want}}'
  - name: the values of a hash are items to flat
    section: S02/list, flat, item, and .tree
    source: Language/list#Itemization
    eval: my %h = k => [1, 2]; %h.values.flat.elems, %h.values.map(|*).elems, %h.kv.flat.elems
    is: 1 2 2
  - name: deepmap puts each sublist of its result in a container
    source: roast/S32-list/deepmap.t
    features: [Any.deepmap]
    eval: ('a', ('b', 'c')).deepmap(&uc)
    raku: ("A", $("B", "C"))
  - name: next in deepmap leaves an element out
    source: roast/S32-list/deepmap.t
    features: [Any.deepmap]
    eval: '[1, [2, 3]].deepmap({ next if $_ == 2; $_ }).gist'
    is: '[1 [3]]'
  - name: grep keeps an undefined element that matches
    source: Type/List#routine grep
    features: [List.grep]
    eval: (Int, 4, Str, Any).grep(Int).List, (Int, 4).grep(Any:U).List
    raku: ((Int, 4), (Int,))
  - name: grep refuses adverbs that conflict or are unknown
    source: roast/S32-list/grep.t
    features: [List.grep]
    each:
      - { adverbs: ':k, :v' }
      - { adverbs: ':sour' }
    eval: (1, 2).grep(Int, {{adverbs}}).eager
    throws: { type: X::Adverb, phase: run }
  - name: a false adverb leaves grep with its values
    source: roast/S32-list/grep-kv.t
    features: [List.grep]
    eval: <a b>.grep('b', :!kv).List, <a b>.grep('b', :kv).List
    raku: (("b",), (1, "b"))
  - name: a sort takes an Int or a Bool from its comparator
    source: roast/S32-list/sort.t
    features: [List.sort]
    each:
      - { code: '(2, 3, 1).sort({ $^b - $^a })' }
      - { code: '(2, 3, 1).sort({ $^a < $^b })' }
    eval: '{{code}}'
    is: 3 2 1
  - name: a sort by key compares numeric keys as numbers
    source: Type/List#routine sort
    features: [List.sort]
    eval: <10 9 100>.map(~*).sort(+*).join(','), (10, 9, 100).sort(~*).join(',')
    is: 9,10,100 10,100,9
  - name: rotor takes a star as all that is left
    source: roast/S32-list/rotor.t
    features: [List.rotor]
    eval: (1, 2, 3, 4).rotor(1, *).gist
    is: ((1) (2 3 4))
  - name: rotor goes on to the last whole group of an overlapping cycle
    source: Type/List#routine rotor
    features: [List.rotor]
    eval: (1, 2, 3, 4).rotor(1, 2 => -1).gist
    is: ((1) (2 3) (3))
  - name: rotor refuses a negative size
    basis: observed
    features: [List.rotor]
    eval: (1, 2).rotor(-1).eager
    throws: { type: X::OutOfRange, phase: run }
  - name: the groups of rotor and batch are Lists that flat can open
    source: Type/List#routine rotor
    eval: my @a = 1..4; @a.rotor(2)[0].^name, @a.batch(2)[0].^name, @a.rotor(2).flat.elems
    is: List List 4
  - name: permutations are counted without being made
    source: roast/S32-list/permutations.t
    eval: +permutations(25)
    is: 15511210043330985984000000
  - name: classify takes a hash or an array as its test
    source: roast/S32-list/classify.t
    features: [List.classify]
    each:
      - { test: "%(0 => 'no', 1 => 'yes')" }
      - { test: <no yes> }
    eval: (0, 1, 1).classify({{test}}).gist
    is: '{no => [0], yes => [1 1]}'
  - name: classify counts into a bag that into names
    source: roast/S32-list/classify.t
    features: [List.classify]
    eval: <a b cc>.classify(*.chars, :into(my %b is BagHash)); %b{1, 2}
    is: 2 1
  - name: unique with eqv compares lists by their contents
    source: Type/Any#method unique
    features: [Any.unique]
    eval: ([1], [1], (1,), [2]).unique(:with(&[eqv])).gist
    is: ([1] (1) [2])
  - name: roundrobin takes an itemized list as one value
    source: roast/S32-container/roundrobin.t
    eval: my $row = [7, 8]; roundrobin($row, 1..2).gist
    is: (([7 8] 1) (2))
  - name: last ends produce after the results so far
    source: Type/List#routine produce
    features: [List.produce]
    eval: <a b c d>.produce(-> $so-far, $next { last if $next eq 'd'; $so-far ~ $next })
    is: a ab abc
  - name: reduce can start from a collection and build on it
    source: Type/List#routine reduce
    features: [List.reduce]
    eval: ([], 4, 5).reduce({ $^a.push($^b * 2) }).gist
    is: '[8 10]'
  - name: shift takes a hole as the default value
    section: S32::Containers/Array
    source: roast/S32-array/shift.t
    eval: my @a = 4, 5; @a[0]:delete; @a.shift, @a
    raku: (Any, [5])
  - name: pushing an array onto itself makes it its own last element
    section: S32::Containers/Array
    source: Type/Array#method push
    features: [Array.push]
    eval: my @a = 4; @a.push(@a); @a.elems, @a[1] === @a
    is: 2 True
  - name: a lazy list is pushed as one element
    source: Type/Array#method push
    section: S32::Containers/Array
    features: [Array.push]
    eval: my @a; @a.push(1..*); @a.elems, @a[0][2]
    is: 1 3
  - name: a splice that fails its type check leaves the array as it was
    basis: observed
    section: S32::Containers/Array
    features: [Array.splice]
    eval: my Int @a = 1, 2; try @a.splice(0, 1, 7, 'x'); $!.^name, @a
    is: X::TypeCheck::Splice 1 2
  - name: the error for a bad splice has the offset and the range that it missed
    section: S32::Containers/Array
    source: roast/S32-array/splice.t
    features: [Array.splice]
    eval: my @a = 1..3; try @a.splice(5, 0); $!.got, $!.range
    is: 5 0..3
  - name: the error for resizing a List names the method and the type
    source: roast/S02-types/list.t
    section: S07/List
    eval: try (4, 5).unshift(3); $!.^name, $!.method, $!.typename
    is: X::Immutable unshift List
  - name: an itemized empty or single list is read back from its raku as an item
    section: S02/list, flat, item, and .tree
    source: roast/S02-types/list.t
    each:
      - { list: (), want: $( ) 1 }
      - { list: '(4,)', want: '$(4,) 1' }
    eval: my $l = {{list}}; $l.raku, [$l.raku.EVAL].elems
    is: '{{want}}'
