title: Subscripts and adverbs on less common targets and indices
section: S09/Subscript and slice notation
source: Language/subscripts#Slices
cases:
  - name: a value that is not Positional has nothing past index zero, even in a slice
    section: S09/Standard array indexing
    source: roast/S02-types/lists.t
    each:
      - { code: '%(a => 1, b => 2)[1]' }
      - { code: '(a => 1)[1]' }
      - { code: "'oak'[2..3].Str" }
    eval: '{{code}}'
    throws: { type: X::OutOfRange, phase: run }
  - name: an array refuses a key
    section: S02/Subscripts
    source: roast/S02-types/hash.t
    eval: my $x = [k => 7]; $x<k>
    refused: { unlike: my $x = %(k => 7); $x<k>, is: 7, phase: run }
  - name: an index that is not finite is refused
    section: S09/Standard array indexing
    source: roast/S02-types/array.t
    each:
      - { index: Inf }
      - { index: NaN }
    eval: my @a; @a[{{index}}] = 7
    refused: { unlike: 'my @a; @a[1e0] = 7', is: 7, phase: run }
  - name: a fraction that a star expression gives is truncated
    section: S09/Negative and differential subscripts
    source: roast/S02-lists/indexing.t
    eval: <a b c>[*/2], <a b c>[* - 1.5]
    is: b b
  - name: each dimension of a subscript is coerced to an integer
    section: S09/The semicolon operator
    source: roast/S32-array/multislice-6e.t
    eval: my @m = [1, 2], [3, 4]; @m['1'; 0e0] = 9; @m[1/1; '0'], @m[1]
    is: 9 9 4
  - name: a subscript on a Range or a Seq slices like one on a List
    each:
      - { code: '(10..50)[{ 0, 2 }]', want: '(10, 12)' }
      - { code: "('a'..'e')[1..*-3]", want: '("b", "c")' }
      - { code: '(^3)[1..^Inf]', want: '(1, 2)' }
      - { code: '(4, 5, 6).Seq[*-1, 0]', want: '(6, 4)' }
      - { code: '(10..19)[1, *-1]', want: '(11, 19)' }
      - { code: '(10..*)[2..3]', want: '(12, 13)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slice can be sliced again
    each:
      - { code: '<a b c d>[3, 1, 0][1..*]', want: '("b", "a")' }
      - { code: '%(a => 1, b => 2)<b a>[*-1]', want: 1 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slice can mix ranges, stars and slipped lists
    each:
      - { indices: '|(0..1), *-1', want: '("a", "b", "d")' }
      - { indices: '*-2 .. *-1', want: '("c", "d")' }
      - { indices: (1..3).reverse, want: '("d", "c", "b")' }
      - { indices: 0 ..^ *-2, want: '("a", "b")' }
    eval: <a b c d>[{{indices}}]
    raku: '{{want}}'
  - name: an array of indices slices an array for reading and writing
    eval: my @a = <a b c>; my @i = 2, 0; @a[@i] = @a[@i.reverse]; @a
    is: c b a
  - name: an itemized list is one index under an adverb too
    section: S02/Subscript adverbs
    source: roast/S32-array/adverbs.t
    each:
      - { use: '@a[$i]:exists', want: True }
      - { use: '@a[$i]:delete; @a', want: a b }
    eval: my @a = <a b c>; my $i = (7, 8); {{use}}
    is: '{{want}}'
  - name: a numeric range slices a hash by the strings of its numbers
    source: Language/subscripts#Slices
    eval: my %h; %h{1..2} = <a b>; %h{^3}:kv
    raku: (1, "a", 2, "b")
  - name: a slice assignment takes its values from any iterable
    source: Language/list#Assigning
    each:
      - { values: "'x'..'z'", want: '("x", "y")' }
      - { values: 0.5..2, want: '(0.5, 1.5)' }
      - { values: <x y>.map(&uc), want: '("X", "Y")' }
    eval: my %h; %h<a b> = {{values}}; %h<a b>
    raku: '{{want}}'
  - name: a slice assignment does not flatten its values
    source: Language/list#Assigning
    eval: my @a; @a[0, 1] = (1, 2), 3; @a.gist
    is: '[(1 2) 3]'
  - name: a slice of one index takes the first value where a plain index takes the list
    source: roast/S03-operators/assign.t
    eval: my @a; @a[0,] = 1, 2; @a[1..1] = 3, 4; @a[2] = 5, 6; @a.gist
    is: '[1 3 (5 6)]'
  - name: of a repeated key in a slice assignment the last wins
    basis: observed
    eval: my %h; %h<a b a> = 1, 2, 3; %h<a b>
    is: 3 2
  - name: a nested slice is assigned from a flat list
    source: roast/S09-subscript/slice.t
    eval: my @a; @a[0, (1, 2)] = 7, 8, 9; @a
    raku: '[7, 8, 9]'
  - name: a lazy slice assignment stops at the end of the array
    source: roast/S09-subscript/slice.t
    eval: my @a = 1, 2, 3; @a[lazy 1..9] = <a b c d>; @a
    raku: '[1, "a", "b"]'
  - name: an adverb keeps the nesting of a slice and drops what is missing
    section: S02/Subscript adverbs
    source: roast/S09-subscript/slice.t
    each:
      - { adverb: k, want: '(0, ((2,),))' }
      - { adverb: p, want: '(0 => "a", ((2 => "c",),))' }
      - { adverb: exists, want: '(Bool::True, (Bool::False, (Bool::True,)))' }
    eval: <a b c>[0, (9, (2,))]:{{adverb}}
    raku: '{{want}}'
  - name: deleting a nested slice returns the values in its shape
    section: S02/Subscript adverbs
    source: roast/S09-subscript/slice.t
    eval: my @a = <a b c d>; (@a[1, (2, 3)]:delete).gist, @a.gist
    is: (b (c d)) [a]
  - name: exists and delete combine in either order
    section: S02/Combining subscript adverbs
    source: Language/subscripts#:delete
    each:
      - { code: 'my %h = a => 1; (%h<a>:delete:exists), %h.elems', want: True 0 }
      - { code: 'my %h = a => 1; (%h<a>:exists:delete), %h.elems', want: True 0 }
      - { code: 'my @a = 4, 5; (@a[1, 2]:exists:delete), @a.elems', want: True False 1 }
      - { code: 'my @a = 4, 5; (@a[]:exists:delete), @a.elems', want: True True 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: exists and delete together take a negation or a shaping adverb
    section: S02/Combining subscript adverbs
    source: roast/S32-hash/delete-adverb.t
    each:
      - { adverbs: ':delete:!exists', want: (False True) b }
      - { adverbs: ':delete:exists:kv', want: (a True) b }
      - { adverbs: ':delete:!exists:!p', want: (a => False z => True) b }
    eval: my %h = a => 1, b => 2; (%h<a z>{{adverbs}}).gist, %h.keys
    is: '{{want}}'
  - name: delete combines with a shaping adverb on an array slice
    section: S02/Combining subscript adverbs
    source: roast/S32-array/delete-adverb.t
    each:
      - { adverbs: ':delete:kv', want: '(1 5) [4]' }
      - { adverbs: ':!p:delete', want: '(1 => 5 2 => (Any)) [4]' }
    eval: my @a = 4, 5; (@a[1, 2]{{adverbs}}).gist, @a.gist
    is: '{{want}}'
  - name: an adverb can take its flag from a variable of its name
    section: S02/Combining subscript adverbs
    source: roast/S32-hash/delete-adverb.t
    each:
      - { code: 'my %h = a => 1; (for False, True -> $delete { %h<a>:$delete; +%h })' }
      - { code: 'my @a = 4; (for False, True -> $delete { @a[0]:exists:$delete; +@a })' }
    eval: '{{code}}'
    is: 1 0
  - name: a false argument makes a shaping adverb keep a missing element
    section: S02/Subscript adverbs
    source: roast/S32-hash/adverbs.t
    each:
      - { code: 'my %h; (%h<z>:p(0)).gist, (%h<z>:p(1)).gist', want: z => (Any) () }
      - { code: 'my @a; my $no = False; (@a[2]:kv($no)).gist, (@a[2]:kv(!$no)).gist', want: (2 (Any)) () }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an adverb takes a slice that a star expression gives
    source: Language/subscripts#From the end
    section: S02/Subscript adverbs
    each:
      - { code: '<a b c>[1..*]:kv', want: '(1, "b", 2, "c")' }
      - { code: '<a b c>[*-1, *-3]:k', want: '(2, 0)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an adverb reaches a collection that is held as an item
    section: S02/Subscript adverbs
    source: Language/subscripts#Adverbs
    each:
      - { code: "my @r = $%(k => 1),; (@r[0]{'k'}:exists), (@r[0]<z>:exists), (@r[0]<k z>:kv)", want: True False k 1 }
      - { code: 'my %h = r => $(1,); (%h<r>[0]:exists), (%h<r>[1]:exists), (%h<r>[0, 1]:kv)', want: True False 0 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an adverb reaches a collection with a role mixed in
    section: S02/Subscript adverbs
    source: Language/subscripts#Adverbs
    each:
      - { code: 'role R { }; my $h = %(a => 1) but R; ($h<a z>:v), ($h<a z>:exists), ($h<a>:delete), +$h' }
      - { code: 'role R { }; my $a = [1] but R; ($a[0, 1]:v), ($a[0, 1]:exists), ($a[0]:delete), +$a' }
    eval: '{{code}}'
    is: 1 True False 1 0
  - name: an adverb reaches the collection that an accessor returns
    section: S02/Subscript adverbs
    source: Language/subscripts#Adverbs
    eval: class C { has %.h; method drop($k) { %.h{$k}:delete } }; my $o = C.new(h => %(:1a, :2b, :3c)); $o.drop('a'), ($o.h<b>:delete), $o.h.keys
    is: 1 2 c
  - name: a set or a bag takes the adverbs of a hash
    source: Language/subscripts#Adverbs
    section: S02/Subscript adverbs
    each:
      - { code: bag(<a a>)<a z>:kv, want: '("a", 2)' }
      - { code: 'set(4){4, 5}:p', want: '(4 => Bool::True,)' }
      - { code: 'mix(4){4, 5}:!exists', want: '(Bool::False, Bool::True)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the error for conflicting adverbs names them and the variable
    section: S02/Combining subscript adverbs
    source: roast/S32-array/adverbs.t
    each:
      - { use: '@a[0, 1]:k:v', want: '@a k v' }
      - { use: '%h<a>:kv:p', want: '%h kv p' }
    eval: my @a = 4, 5; my %h = a => 1; try ({{use}}).Str; $!.source, $!.nogo.sort
    is: '{{want}}'
  - name: the error for conflicting adverbs says what kind of subscript had them
    section: S02/Combining subscript adverbs
    source: roast/S32-array/adverbs.t
    each:
      - { index: 1, want: element access }
      - { index: 0..1, want: slice }
      - { index: '*', want: whatever slice }
      - { index: '', want: zen slice }
    eval: my @a = 4, 5; try (@a[{{index}}]:k:v).Str; $!.what
    is: '{{want}}'
  - name: a subscript with an adverb needs parentheses after a prefix negation
    section: S02/Subscript adverbs
    source: roast/S02-types/bool.t
    eval: my %h = a => 1; !%h<a>:exists
    refused: { unlike: my %h = a => 1; !(%h<a>:exists), is: False, phase: run }
  - name: an adverb ends before a loose operator or a comma
    section: S02/Subscript adverbs
    source: Language/subscripts#:exists
    eval: my %h = a => 1; (%h<a>:exists and %h<z>:!exists), (%h<z>:exists ?? 'y' !! 'n'), (not %h<a>:exists)
    is: True n False
  - name: deleting an element twice in one slice gives its value once
    basis: observed
    section: S02/Subscript adverbs
    eval: my %h = a => 1; %h<a a>:delete
    raku: (1, Any)
  - name: a negative index cannot be deleted
    basis: observed
    section: S09/Negative and differential subscripts
    eval: my @a = 4, 5; @a[*-3]:delete
    throws: { type: X::OutOfRange, phase: run }
  - name: a deleted element exists again once it is assigned to, even an undefined value
    source: Language/subscripts#:exists
    section: S02/Subscript adverbs
    eval: my @a = 4, 5, 6; @a[0, 1]:delete; @a[0] = Any; @a[0, 1]:exists
    is: True False
  - name: a hole moves with the elements around it
    basis: observed
    section: S07/Array
    each:
      - { change: shift, want: False True }
      - { change: unshift(3), want: True True False True }
    eval: my @a = 4, 5, 6; @a[1]:delete; @a.{{change}}; @a[*]:exists
    is: '{{want}}'
  - name: a hole in a typed array reads as the type wherever it is seen
    section: S09/Typed arrays
    source: roast/S09-typed-arrays/arrays.t
    each:
      - { view: '@a.gist', want: '[(Int) 5]' }
      - { view: '@a.map(*.^name)', want: Int Int }
      - { view: '@a.reverse.gist', want: (5 (Int)) }
    eval: my Int @a = 4, 5; @a[0]:delete; {{view}}
    is: '{{want}}'
  - name: a hash composer at the start of a statement can take a postfix
    section: S06/Anonymous hashes vs blocks
    source: Language/subscripts#Applying subscripts
    each:
      - { code: 'sub f { {k => 7}<k> }; f' }
      - { code: 'sub f { {k => 7}.values.sum }; f' }
    eval: '{{code}}'
    is: 7
  - name: the words of an angle subscript may be padded with spaces
    section: S02/Subscripts
    source: Language/subscripts#Associative subscripting
    eval: my %h = a => 1, b => 2; %h< a >, %h<  a   b >
    raku: (1, (1, 2))
  - name: a number in an angle subscript keeps its spelling as the key
    section: S02/Subscripts
    source: Language/subscripts#Associative subscripting
    eval: my %h; %h<01 1.0 0x1> = 1, 2, 3; %h.keys.sort, (%h{1}:exists)
    is: 01 0x1 1.0 False
  - name: the empty string is a key like any other
    section: S02/Subscripts
    source: Language/subscripts#Associative subscripting
    eval: my %h; %h{''} = 1; %h{''}++; %h.kv
    raku: ("", 2).Seq
  - name: the subscript operators can be called as routines
    section: S02/Subscripts
    source: Language/operators#postcircumfix [ ]
    each:
      - { code: '&postcircumfix:<[ ]>([4, 5], (1, 0), :kv)', want: 1 5 0 4 }
      - { code: "my %h; postcircumfix:<{ }>(%h, 'k', 7); %h.kv", want: k 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a semicolon subscript works on lists and on an array in a scalar
    source: Language/subscripts#Multiple dimensions
    section: S09/The semicolon operator
    each:
      - { code: '(1, 2; 3, 4)[1; 0]' }
      - { code: 'my $m = [[1, 2],]; $m[0; 1]++; $m[0; 1]' }
    eval: '{{code}}'
    is: 3
  - name: a semicolon subscript writes to an outer collection from inside a routine
    section: S09/The semicolon operator
    source: roast/S09-subscript/multidim-assignment.t
    each:
      - { code: 'my @m = [1, 2],; sub f { @m[0; 1] = 9 }; f; @m.gist', want: '[[1 9]]' }
      - { code: "my %h; sub f(%p) { %p{'a'; 'b'; 'c'} = 9 }; f(%h); %h.gist", want: '{a => {b => {c => 9}}}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a slice in every dimension is assigned row by row
    section: S09/The semicolon operator
    source: roast/S09-subscript/multidim-assignment.t
    each:
      - { code: 'my @m = [0, 0], [0, 0]; @m[*; *] = 1..4; @m.gist', want: '[[1 2] [3 4]]' }
      - { code: "my %h; %h{<a b>; 'x'} = 1, 2; %h.gist", want: '{a => {x => 1}, b => {x => 2}}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a star in a hash dimension visits every value
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    eval: my %h = a => { x => 1 }, b => { x => 2, y => 3 }; %h{*; 'x'}.sort
    is: 1 2
  - name: from 6.e a semicolon subscript on an array takes delete and the shaping adverbs
    section: S09/The semicolon operator
    source: roast/S32-array/multislice-6e.t
    language: 6.e
    eval: my @m = [1, 2], [3, 4]; (@m[1; 1]:delete:kv).gist, @m.gist
    is: ((1 1) 4) [[1 2] [3]]
  - name: from 6.e a semicolon subscript on a hash deletes under a flag
    section: S09/The semicolon operator
    source: roast/S32-hash/multislice-6e.t
    language: 6.e
    eval: my %h = a => { x => 1 }; sub f($delete) { %h{'a'; 'x'}:exists:$delete }; f(False), f(True), f(True), %h.gist
    is: True True False {a => {}}
  - name: from 6.e a list of keys gives the path for an assignment
    section: S09/The semicolon operator
    source: roast/S32-hash/multislice-6e.t
    language: 6.e
    eval: my %h; my @path = <a b>; %h{||@path} = 7; %h.gist
    is: '{a => {b => 7}}'
