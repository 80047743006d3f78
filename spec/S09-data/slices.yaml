title: Slices
section: S09/Subscript and slice notation
source: Language/subscripts#Slices
cases:
  - name: any iterable subscript makes a slice, in the order given
    each:
      - { indices: '3, 0, 3', want: '("d", "a", "d")' }
      - { indices: 1^..3, want: '("c", "d")' }
      - { indices: '[2, 1]', want: '("c", "b")' }
      - { indices: '(0, 2 ... 2)', want: '("a", "c")' }
      - { indices: '*-1, 0', want: '("d", "a")' }
    eval: my @a = <a b c d>; @a[{{indices}}]
    raku: '{{want}}'
  - name: a list of one index or of none still makes a slice
    each:
      - { code: '<a b c>[1,]', want: '("b",)' }
      - { code: '<a b c>[1..1]', want: '("b",)' }
      - { code: '<a b c>[()]', want: () }
      - { code: '<a b c>[2..1]', want: () }
      - { code: "my @k = 'a'; %(a => 1){@k}", want: '(1,)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a list in a subscript is one index, its length, only when it is itemized
    source: roast/S32-array/adverbs.t
    each:
      - { code: 'my $i = (0, 1); <a b c>[$i]', want: c }
      - { code: 'my $i = 1..2; <a b c>[$i]', want: c }
      - { code: 'my $i := 1..2; <a b c>[$i]', want: b c }
      - { code: "my @a = <a b c>; @a[$(0, 1)] = 'x'; @a[*-1] ~ @a[0]", want: xa }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a slice has the nesting of its subscript
    each:
      - { code: '<a b c d>[0, (1, 2)]', want: '("a", ("b", "c"))' }
      - { code: '<a b c d>[0..1, 2..3]', want: '(("a", "b"), ("c", "d"))' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a callable subscript may return the indices of a slice
    each:
      - { code: '<a b c d>[{ 0, $_ - 1 }]', want: '("a", "d")' }
      - { code: '<a b c d>[1 .. *-2]', want: '("b", "c")' }
      - { code: '<a b c d>[^(* div 2)]', want: '("a", "b")' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a finite slice runs past the end
    source: Language/subscripts#Truncating slices
    each:
      - { code: '[4, 5][1..3]', want: '(5, Any, Any)' }
      - { code: '(4, 5)[1..3]', want: '(5, Nil, Nil)' }
      - { code: 'my Int @a = 4; @a[0, 1]', want: '(4, Int)' }
      - { code: '%(a => 1)<a z>', want: '(1, Any)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a lazy subscript stops at the end
    source: Language/subscripts#Truncating slices
    each:
      - { code: '[4, 5, 6][lazy 1..9]', want: 5 6 }
      - { code: '[4, 5, 6][0, 2 ... *]', want: 4 6 }
      - { code: '[4, 5, 6][1..Inf]', want: 5 6 }
      - { code: '[4, 5, 6][0^..^*]', want: 5 6 }
      - { code: '[4, 5, 6][5..*].elems', want: 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a range of strings slices a hash
    source: Language/hashmap#Hash slices
    each:
      - { code: "%(a => 1, b => 2, c => 3){'a'..'b'}", want: '(1, 2)' }
      - { code: "my %h; %h{'a'..'c'} = 1, 2, 3; %h<c a>", want: '(3, 1)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slice assignment drops extra values and resets the elements that get none
    source: roast/S09-subscript/slice.t
    each:
      - { code: 'my @a = 1, 2, 3; @a[0, 1] = 7, 8, 9; @a', want: '[7, 8, 3]' }
      - { code: 'my @a = 1, 2; @a[*] = 7, 8, 9; @a', want: '[7, 8]' }
      - { code: 'my @a = 1, 2, 3; @a[0, 1] = 7; @a', want: '[7, Any, 3]' }
      - { code: my %h = b => 2; %h<a b> = 7; %h<a b>, want: '(7, Any)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slice assignment extends an array
    source: Language/subscripts#Truncating slices
    each:
      - { code: 'my @a; @a[1..2] = 7, 8; @a', want: '[Any, 7, 8]' }
      - { code: "my @a = 1; @a[^3] = 'a'..'z'; @a", want: '["a", "b", "c"]' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a slice assignment reads all its values before it writes any
    source: roast/S09-subscript/slice.t
    each:
      - { code: 'my @a = 1, 2, 3; @a[0, 2] = @a[2, 0]; @a', want: 3 2 1 }
      - { code: 'my @a = 1, 2, 3; @a[1, 2] = @a[0, 1]; @a', want: 1 1 2 }
      - { code: 'my @a = 1, 2, 3; @a[0, 1] .= reverse; @a', want: 2 1 3 }
      - { code: 'my %h = a => 1, b => 2; %h<a b> = %h<b a>; %h<a b>', want: 2 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a slice whose keys are computed takes a list in assignment
    source: Type/Hash
    each:
      - { code: 'my %h; my @k = <a b>; %h{@k} = 1, 2; %h<a b>' }
      - { code: 'my %h; my %new = a => 1, b => 2; %h{%new.keys} = %new.values; %h<a b>' }
    eval: '{{code}}'
    is: 1 2
  - name: an array bound to a slice writes through and keeps its length
    source: roast/S09-subscript/slice.t
    eval: my @a = 1..4; my @s := @a[1, 2]; @s = 7, 8, 9; @a
    is: 1 7 8 4
  - name: a hyper operator changes the elements of a slice
    source: S03/Hyper operators
    each:
      - { code: 'my @a = 1, 2, 3; @a[0, 2]»++; @a', want: 2 2 4 }
      - { code: 'my %h = a => 1, b => 2; %h<a b> »+=» 5; %h<a b>', want: 6 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a zen slice is the collection itself and a star is a List of its values
    section: S09/Inclusive subscripts
    source: Language/subscripts#Zen slices
    each:
      - { collection: '[4, 5]', zen: 'c[]', star: 'c[*]', want: Array List 4 5 }
      - { collection: '%(a => 4)', zen: 'c{}', star: 'c{*}', want: Hash List 4 }
      - { collection: bag(<a a>), zen: c<>, star: 'c{*}', want: Bag List 2 }
    eval: my \c = {{collection}}; {{zen}}.^name, {{star}}.^name, {{star}}
    is: '{{want}}'
  - name: the result of a multi-dimensional slice is flat
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    each:
      - { indices: '0, 1; 2, 0', want: '(3, 1, 6, 4)' }
      - { indices: 1; *, want: '(4, 5, 6)' }
      - { indices: '*; 1..2', want: '(2, 3, 5, 6)' }
      - { indices: '*; *-1', want: '(3, 6)' }
    eval: my @a = [1, 2, 3], [4, 5, 6]; @a[{{indices}}]
    raku: '{{want}}'
  - name: each star in a subscript opens one more level
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    each:
      - { stars: '*', want: 2 }
      - { stars: '*; *', want: 3 }
      - { stars: '*; *; *', want: 4 }
    eval: '[[1, [2, 3]], [4]][{{stars}}].elems'
    is: '{{want}}'
  - name: each dimension counts from its own end
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    eval: my @a = [1, 2, 3], [4, 5]; @a[*-2; *-1], @a[*-1; *-1]
    is: 3 5
  - name: a multi-dimensional subscript can be assigned to
    section: S09/The semicolon operator
    source: roast/S09-subscript/multidim-assignment.t
    each:
      - { indices: 0; 1, assignment: = 9, want: '[[1, 9], [3, 4]]' }
      - { indices: 1; 0, assignment: += 5, want: '[[1, 2], [8, 4]]' }
      - { indices: '*; 0', assignment: '= 7, 8', want: '[[7, 2], [8, 4]]' }
      - { indices: 1; *, assignment: '= 7, 8', want: '[[1, 2], [7, 8]]' }
    eval: my @a = [1, 2], [3, 4]; @a[{{indices}}] {{assignment}}; @a
    raku: '{{want}}'
  - name: each level of a semicolon subscript can slice nested hashes
    section: S09/The semicolon operator
    source: Language/subscripts#Multiple dimensions
    each:
      - { keys: <a b>; 'x', want: 1 3 }
      - { keys: "'a'; <y x>", want: 2 1 }
    eval: my %h = a => { x => 1, y => 2 }, b => { x => 3 }; %h{ {{keys}} }
    is: '{{want}}'
  - name: a semicolon subscript tests for an element at depth
    section: S09/The semicolon operator
    source: Language/subscripts#:exists
    each:
      - { code: 'my @a = [1, 2],; (@a[0; 1]:exists), (@a[0; 2]:exists)' }
      - { code: "my %h = a => { x => 1 }; (%h{'a'; 'x'}:exists), (%h{'b'; 'x'}:exists)" }
    eval: '{{code}}'
    is: True False
  - name: from 6.e a semicolon subscript of single keys gives the value itself
    section: S09/The semicolon operator
    source: roast/S32-hash/multislice-6e.t
    language: 6.e
    eval: my %h = a => { x => 1 }; %h{'a'; 'x'}
    raku: 1
  - name: from 6.e a list can supply the dimensions of a subscript
    section: S09/The semicolon operator
    source: roast/S32-array/multislice-6e.t
    language: 6.e
    eval: my @a = [1, 2], [3, 4]; my @path = 1, 0; @a[||@path]
    raku: 3
  - name: assigning through a semicolon subscript creates the inner collections
    section: S09/Autoextending multidimensional arrays
    source: roast/S09-subscript/multidim-assignment.t
    each:
      - { code: 'my @a; @a[1; 2] = 7; @a', want: '[Any, [Any, Any, 7]]' }
      - { code: "my %h; %h{'a'; 'b'} = 7; %h<a><b>", want: 7 }
    eval: '{{code}}'
    raku: '{{want}}'
