title: The list routines called as subs
section: S32::Containers/List
source: Type/independent-routines
cases:
  - name: the sub flat opens a lone list, a lone array and ranges
    section: S02/list, flat, item, and .tree
    source: Type/independent-routines#sub flat
    features: [independent-routines.flat]
    each:
      - { args: '(4, (5, 6))', want: '(4, 5, 6)' }
      - { args: '[4, [5, 6]]', want: '(4, $[5, 6])' }
      - { args: '4..5, (), 6..6', want: '(4, 5, 6)' }
    eval: flat({{args}}).List
    raku: '{{want}}'
  - name: the sub unique keeps the first of each value
    source: Type/independent-routines#routine unique
    features: [independent-routines.unique]
    each:
      - { args: '5, 4, 5, 5e0', want: '(5, 4, 5e0).Seq' }
      - { args: '[5, 4, 5]', want: '(5, 4).Seq' }
      - { args: '(-5, 4, 5), :as(&abs)', want: '(-5, 4).Seq' }
      - { args: '(5, 4, 5e0), :with(&[==])', want: '(5, 4).Seq' }
    eval: unique({{args}})
    raku: '{{want}}'
  - name: the sub repeated keeps each value from its second time on
    source: Type/independent-routines#routine repeated
    features: [independent-routines.repeated]
    each:
      - { args: '5, 4, 5, 5', want: '(5, 5).Seq' }
      - { args: '(-5, 4, 5), :as(&abs)', want: '(5,).Seq' }
      - { args: '(5, 4, 5e0), :with(&[==])', want: '(5e0,).Seq' }
    eval: repeated({{args}})
    raku: '{{want}}'
  - name: the sub squish drops only a value that equals its neighbour
    source: Type/independent-routines#routine squish
    features: [independent-routines.squish]
    each:
      - { args: '5, 5, 4, 5', want: '(5, 4, 5).Seq' }
      - { args: '(-5, 5, 4), :as(&abs)', want: '(-5, 4).Seq' }
      - { args: '(5, 5e0, 4), :with(&[==])', want: '(5, 4).Seq' }
    eval: squish({{args}})
    raku: '{{want}}'
  - name: the sub {{sub}} takes an element from the array itself
    section: S32::Containers/Array
    features: ['independent-routines.{{sub}}']
    each:
      - { sub: pop, want: '(6, [4, 5])' }
      - { sub: shift, want: '(4, [5, 6])' }
    eval: my @a = 4, 5, 6; {{sub}}(@a), @a
    raku: '{{want}}'
  - name: the sub {{sub}} fails on an empty array
    section: S32::Containers/Array
    features: ['independent-routines.{{sub}}']
    each:
      - { sub: pop }
      - { sub: shift }
    eval: my @a; my $r = {{sub}}(@a); $r.defined, $r.exception.^name
    is: False X::Cannot::Empty
  - name: of the subs that add at the end of an array, only append opens a lone list
    section: S32::Containers/Array
    features: ['independent-routines.{{sub}}']
    each:
      - { sub: push, args: '(5, 6)', want: '[4, (5, 6)]' }
      - { sub: push, args: '5, slip(6, 7)', want: '[4, 5, 6, 7]' }
      - { sub: append, args: '(5, 6)', want: '[4, 5, 6]' }
      - { sub: append, args: '(5, 6), 7', want: '[4, (5, 6), 7]' }
    eval: my @a = 4; {{sub}}(@a, {{args}})
    raku: '{{want}}'
  - name: the sub {{sub}} calls the method of a user's collection
    section: S32::Containers/Array
    features: ['independent-routines.{{sub}}']
    each:
      - { sub: push, args: ', 4', want: mine 4 }
      - { sub: append, args: ', 4, 5', want: mine 4 5 }
      - { sub: pop, args: '', want: mine }
      - { sub: shift, args: '', want: mine }
    eval: |
      class Pile does Positional { method {{sub}}(*@values) { ("mine", |@values).join(" ") } }
      {{sub}}(Pile.new{{args}})
    is: '{{want}}'
  - name: the sub {{sub}} refuses a bare pair, which is a named argument
    section: S32::Containers/Hash
    source: Type/independent-routines#sub append
    features: ['independent-routines.{{sub}}']
    each:
      - { sub: push }
      - { sub: append }
    eval: my %h = k => 4; {{sub}}(%h, k => 5)
    refused: { unlike: 'my %h = k => 4; {{sub}}(%h, (k => 5)); %h<k>', is: 4 5 }
  - name: a sub that adds at the front of an array keeps a list argument whole
    section: S32::Containers/Array
    source: Type/Array
    features: ['Array.{{sub}}']
    each:
      - { sub: unshift, args: '(5, 6)', want: '[(5, 6), 4]' }
      - { sub: prepend, args: '5, (6, 7)', want: '[5, (6, 7), 4]' }
    eval: my @a = 4; {{sub}}(@a, {{args}})
    raku: '{{want}}'
  - name: undefine empties a collection and resets a scalar
    section: S32::Basics/Mu
    source: Type/independent-routines#sub undefine
    features: [independent-routines.undefine]
    language: 6.c
    eval: my Int $n = 4; my @a = 4, 5; my %h = k => 4; undefine($n); undefine(@a); undefine(%h); $n.raku, @a.raku, %h.raku
    is: Int [] {}
  - name: a list sub takes a single value as a list of one
    section: S32::Basics/Any
    source: Type/Any
    features: ['Any.{{sub}}']
    each:
      - { sub: map, args: '* + 1, 7', want: (8) }
      - { sub: elems, args: '"oak"', want: 1 }
      - { sub: end, args: '"oak"', want: 0 }
      - { sub: kv, args: 7, want: (0 7) }
      - { sub: reduce, args: '&[-], 7', want: 7 }
      - { sub: produce, args: '&[-], 7', want: (7) }
      - { sub: classify, args: '* % 2, 7', want: '{1 => [7]}' }
      - { sub: categorize, args: '{ 1, 2 }, 7', want: '{1 => [7], 2 => [7]}' }
    eval: '{{sub}}({{args}}).gist'
    is: '{{want}}'
  - name: a list sub takes an array as its elements
    section: S32::Basics/Any
    source: Type/Any
    features: ['Any.{{sub}}']
    each:
      - { sub: nodemap, args: '* + 1, @a.List', want: (5 6 4) }
      - { sub: all, args: '@a', want: 'all(4, 5, 3)' }
      - { sub: one, args: '@a', want: 'one(4, 5, 3)' }
      - { sub: none, args: '@a', want: 'none(4, 5, 3)' }
    eval: my @a = 4, 5, 3; {{sub}}({{args}}).gist
    is: '{{want}}'
  - name: the subs elems and end count a native array
    section: S32::Basics/Any
    source: Type/Any
    features: ['Any.{{sub}}']
    each:
      - { sub: elems, want: 3 }
      - { sub: end, want: 2 }
    eval: my int @a = 4, 5, 6; {{sub}}(@a)
    raku: '{{want}}'
  - name: a List sub with one array argument works on its elements and leaves the array
    source: Type/List
    features: ['List.{{sub}}']
    each:
      - { sub: reverse, want: (6 5 4) }
      - { sub: rotate, want: (5 6 4) }
      - { sub: sum, want: 15 }
    eval: my @a = 4, 5, 6; {{sub}}(@a).gist, @a.gist
    is: '{{want}} [4 5 6]'
  - name: the sub combinations takes a range of sizes, which is every size by default
    source: Type/List#routine combinations
    features: [List.combinations]
    each:
      - { args: 2, want: (() (0) (1) (0 1)) }
      - { args: '3, 2..3', want: ((0 1) (0 2) (1 2) (0 1 2)) }
    eval: combinations({{args}}).gist
    is: '{{want}}'
  - name: '{{routine}} returns the hash that into names'
    source: 'Type/Any#routine {{routine}}'
    features: ['Any.{{routine}}']
    each:
      - { routine: classify, call: '(4..6).classify(* % 2, :into(%h), :as(-*))' }
      - { routine: classify, call: 'classify(* % 2, 4..6, :into(%h), :as(-*))' }
      - { routine: categorize, call: '(4..6).categorize(* % 2, :into(%h), :as(-*))' }
      - { routine: categorize, call: 'categorize(* % 2, 4..6, :into(%h), :as(-*))' }
    eval: my %h = 1 => [9]; my $r = {{call}}; $r.gist, %h.gist
    is: '{0 => [-4 -6], 1 => [9 -5]} {0 => [-4 -6], 1 => [9 -5]}'
  - name: the sub first refuses a Bool as its matcher
    source: Type/Any#routine first
    features: [Any.first]
    eval: first(False, 4, 5).gist
    throws: { type: X::Match::Bool, phase: run }
  - name: grep takes its adverbs on a single value
    section: S32::Basics/Any
    source: Type/Any#method grep
    features: [Any.grep]
    each:
      - { adverb: k, want: (0) }
      - { adverb: kv, want: (0 7) }
      - { adverb: v, want: (7) }
    eval: 7.grep(Int, :{{adverb}}).gist
    is: '{{want}}'
  - name: push and append on a hash take their pairs from any sequence
    section: S32::Containers/Hash
    source: Type/Hash#method push
    features: ['Hash.{{method}}']
    each:
      - { method: push, pairs: '"k", "x"' }
      - { method: push, pairs: '%(k => "x")' }
      - { method: push, pairs: '%(x => "k").invert' }
      - { method: push, pairs: 'slip((k => "x"),)' }
      - { method: push, pairs: '(gather take "k" => "x")' }
      - { method: append, pairs: '("k",) Z=> ("x",)' }
      - { method: append, pairs: '("k", "x").Seq' }
    eval: my %h = k => "w"; %h.{{method}}({{pairs}}); %h.gist
    is: '{k => [w x]}'
