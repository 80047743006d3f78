title: The subscript operators, by the kind of index and the adverb
section: S03/Method postfix precedence
source: Language/subscripts
cases:
  - name: a positional subscript takes an index of any kind
    source: Language/subscripts
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { index: 1.9, want: 20 }
      - { index: '"2"', want: 30 }
      - { index: 2.5e0, want: 30 }
      - { index: 'True', want: 20 }
    eval: my @a = 10, 20, 30; @a[{{index}}]
    raku: '{{want}}'
  - name: a positional subscript of any kind can be assigned to
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { index: 4, value: 1, want: '[10, 20, 30, Any, 1]' }
      - { index: '"1"', value: 1, want: '[10, 1, 30]' }
      - { index: '*-1', value: 1, want: '[10, 20, 1]' }
      - { index: '*', value: '1, 2', want: '[1, 2, Any]' }
    eval: my @a = 10, 20, 30; @a[{{index}}] = {{value}}; @a
    raku: '{{want}}'
  - name: a star slice cannot be bound
    section: S32::Exception/X::Bind::Slice
    source: Type/X/Bind/Slice
    each:
      - { slice: '@a[*]' }
      - { slice: '%h{*}' }
    eval: my @a = 10, 20; my %h = a => 1; {{slice}} := (1, 2)
    throws: { type: X::Bind::Slice, phase: run }
  - name: a type object is refused as an index
    basis: observed
    features: ['operators.postcircumfix:<[ ]>']
    eval: my @a = 10; my $i = Int; @a[$i].Str
    refused: { unlike: 'my @a = 10; @a[0]', is: 10 }
  - name: the k adverb gives the index of an element that exists, for any kind of index
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { hit: 2, miss: 3 }
      - { hit: '*-1', miss: '*+0' }
    eval: my @a = 10, 20, 30; (@a[{{hit}}]:k), (@a[{{miss}}]:k)
    raku: (2, ())
  - name: the v adverb gives the value of an element that exists, for any kind of index
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { hit: 2, miss: 3 }
      - { hit: '*-1', miss: '*+0' }
    eval: my @a = 10, 20, 30; (@a[{{hit}}]:v), (@a[{{miss}}]:v)
    raku: (30, ())
  - name: the kv adverb gives the index and the value of an element that exists, for any kind of index
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { hit: 2, miss: 3 }
      - { hit: '*-1', miss: '*+0' }
    eval: my @a = 10, 20, 30; (@a[{{hit}}]:kv), (@a[{{miss}}]:kv)
    raku: ((2, 30), ())
  - name: the p adverb gives a pair of an element that exists, for any kind of index
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { hit: 2, miss: 3 }
      - { hit: '*-1', miss: '*+0' }
    eval: my @a = 10, 20, 30; (@a[{{hit}}]:p), (@a[{{miss}}]:p)
    raku: (2 => 30, ())
  - name: an adverb works on an index that has to be numified
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { adverbs: ':k', want: 2 3 }
      - { adverbs: ':v', want: 30 3 }
      - { adverbs: ':kv', want: (2 30) 3 }
      - { adverbs: ':p', want: 2 => 30 3 }
      - { adverbs: ':delete:p', want: 2 => 30 2 }
      - { adverbs: ':exists:kv', want: (2 True) 3 }
      - { adverbs: ':k:!delete', want: 2 3 }
      - { adverbs: ':v:delete', want: 30 2 }
    eval: my @a = 10, 20, 30; (@a[2e0]{{adverbs}}).gist, @a.elems
    is: '{{want}}'
  - name: a negated adverb keeps an element that does not exist
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { index: 3, adverb: v, want: (Any) }
      - { index: 3e0, adverb: k, want: 3 }
      - { index: 3e0, adverb: kv, want: (3 (Any)) }
      - { index: 3e0, adverb: p, want: 3 => (Any) }
      - { index: 3e0, adverb: exists, want: True }
    eval: my @a = 10; (@a[{{index}}]:!{{adverb}}).gist
    is: '{{want}}'
  - name: a slice can be bound to a list of values
    source: roast/S09-subscript/slice.t
    features: ['operators.postcircumfix:<[ ]>']
    eval: my @a = 10, 20, 30; @a[1, 0] := 1, 2; @a
    raku: '[2, 1, 30]'
  - name: the exists adverb tests an element, for any kind of index
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { hit: 2, miss: 3 }
      - { hit: '"2"', miss: '"3"' }
      - { hit: '*-1', miss: '*+0' }
    eval: my @a = 10, 20, 30; (@a[{{hit}}]:exists), (@a[{{miss}}]:exists)
    is: True False
  - name: the delete adverb returns the element that it removes, for any kind of index
    section: S02/Subscript adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { index: 2 }
      - { index: '"2"' }
      - { index: '*-1' }
    eval: my @a = 10, 20, 30; (@a[{{index}}]:delete), @a
    raku: (30, [10, 20])
  - name: adverbs on one element combine
    section: S02/Subscript adverbs
    source: roast/S32-array/adverbs.t
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { index: 2, adverbs: ':delete:p', want: '(2 => 30, 2)' }
      - { index: 2, adverbs: ':exists:kv', want: '((2, Bool::True), 3)' }
      - { index: 2, adverbs: ':k:!delete', want: '(2, 3)' }
      - { index: 2, adverbs: ':v:delete', want: '(30, 2)' }
      - { index: '*-1', adverbs: ':delete:p', want: '(2 => 30, 2)' }
      - { index: '*-1', adverbs: ':exists:kv', want: '((2, Bool::True), 3)' }
      - { index: '*-1', adverbs: ':k:!delete', want: '(2, 3)' }
      - { index: '*-1', adverbs: ':v:delete', want: '(30, 2)' }
    eval: my @a = 10, 20, 30; (@a[{{index}}]{{adverbs}}), @a.elems
    raku: '{{want}}'
  - name: an unknown adverb makes a subscript fail
    section: S02/Subscript adverbs
    source: roast/S32-array/adverbs.t
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { index: 2, adverb: k }
      - { index: 2, adverb: v }
      - { index: 2, adverb: kv }
      - { index: 2, adverb: p }
      - { index: '"2"', adverb: k }
      - { index: '"2"', adverb: v }
      - { index: '"2"', adverb: kv }
      - { index: '"2"', adverb: p }
      - { index: '*-1', adverb: k }
      - { index: '*-1', adverb: v }
      - { index: '*-1', adverb: kv }
      - { index: '*-1', adverb: p }
    eval: my @a = 10, 20, 30; (@a[{{index}}]:{{adverb}}:sour).Str
    throws: { type: X::Adverb, phase: run }
  - name: a star subscript of a hash cannot be assigned to, as it has no order
    source: roast/S32-hash/slice.t
    basis: observed
    features: ['operators.postcircumfix:<{ }>']
    eval: my %h = a => 1; %h{*} = 2
    refused: { unlike: 'my %h = a => 1; %h{*}', is: 1 }
  - name: an adverb on one key gives a single answer
    section: S02/Subscript adverbs
    source: roast/S32-hash/adverbs.t
    features: ['operators.postcircumfix:<{ }>']
    each:
      - { adverbs: ':k', want: '("a", (), 1)' }
      - { adverbs: ':v', want: '(1, (), 1)' }
      - { adverbs: ':kv', want: '(("a", 1), (), 1)' }
      - { adverbs: ':p', want: '(:a(1), (), 1)' }
      - { adverbs: ':exists', want: '(Bool::True, Bool::False, 1)' }
      - { adverbs: ':delete', want: '(1, Any, 0)' }
      - { adverbs: ':delete:p', want: '(:a(1), (), 0)' }
      - { adverbs: ':exists:p', want: '(:a, (), 1)' }
    eval: my %h = a => 1; (%h{"a"}{{adverbs}}), (%h{"z"}{{adverbs}}), %h.elems
    raku: '{{want}}'
  - name: an adverb on a hash slice gives a list, without the missing keys
    section: S02/Subscript adverbs
    source: roast/S32-hash/adverbs.t
    features: ['operators.postcircumfix:<{ }>']
    each:
      - { keys: '"a", "z"', adverb: k, want: '("a",)' }
      - { keys: '"a", "z"', adverb: v, want: '(1,)' }
      - { keys: '"a", "z"', adverb: kv, want: '("a", 1)' }
      - { keys: '"a", "z"', adverb: p, want: '(:a(1),)' }
      - { keys: '*', adverb: k, want: '("a",)' }
      - { keys: '*', adverb: v, want: '(1,)' }
      - { keys: '*', adverb: kv, want: '("a", 1)' }
      - { keys: '*', adverb: p, want: '(:a(1),)' }
      - { keys: '', adverb: k, want: '("a",)' }
      - { keys: '', adverb: v, want: '(1,)' }
      - { keys: '', adverb: kv, want: '("a", 1)' }
      - { keys: '', adverb: p, want: '(:a(1),)' }
    eval: my %h = a => 1; (%h{ {{keys}} }:{{adverb}}).List
    raku: '{{want}}'
  - name: exists and delete answer for each key of a hash slice
    section: S02/Subscript adverbs
    source: roast/S32-hash/adverbs.t
    features: ['operators.postcircumfix:<{ }>']
    each:
      - { keys: '"a", "z"', adverb: exists, want: '((Bool::True, Bool::False), 1)' }
      - { keys: '"a", "z"', adverb: delete, want: '((1, Any), 0)' }
      - { keys: '*', adverb: exists, want: '((Bool::True,), 1)' }
      - { keys: '*', adverb: delete, want: '((1,), 0)' }
      - { keys: '', adverb: exists, want: '((Bool::True,), 1)' }
      - { keys: '', adverb: delete, want: '((1,), 0)' }
    eval: my %h = a => 1; (%h{ {{keys}} }:{{adverb}}).List, %h.elems
    raku: '{{want}}'
  - name: an angle subscript quotes its words
    source: Language/operators#postcircumfix < >
    features: ['operators.postcircumfix:«< >»']
    eval: my %h = a => 1, '$k' => 2; my $k = "a"; %h<$k>, %h<a $k>
    raku: (2, (1, 2))
  - name: a guillemet subscript that interpolates several words can be assigned to
    source: Language/operators#postcircumfix « »
    features: ['operators.postcircumfix:<« »>']
    eval: my %h; my $k = "a b"; %h«$k c» = 1, 2, 3; %h
    raku: '{:a(1), :b(2), :c(3)}'
