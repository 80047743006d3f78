title: What a typed, defaulted, shaped or native collection keeps and checks
section: S09/Typed arrays
source: Language/list#Typing
cases:
  - name: a typed state array checks its elements
    eval: state Int @a; @a.push('x')
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a typed collection is checked when a closure writes to it
    each:
      - { code: "my Int %h; my $f = { %h = k => 'x' }; $f()" }
      - { code: "my Int @a; sub f { @a[0] = 'x' }; f" }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the type of a collection does not pass to another of the same name
    each:
      - { code: "my Int @a; { my @a; @a.push('x'); @a.of.^name, @OUTER::a.of.^name }" }
      - { code: "sub f { my Int %h; %h.of.^name }; my %h; my $t = f; %h<k> = 'x'; %h.of.^name, $t" }
    eval: '{{code}}'
    is: Mu Int
  - name: the default of a collection does not pass to another of the same name
    section: S07/Array
    source: Type/Variable#trait is default
    each:
      - { code: 'my @r; { my @a is default(7); @r.push(@a[0]) }; { my @a; @r.push(@a[0]) }; @r' }
      - { code: 'my %h is default(7); sub f { my %h; %h<k> }; [%h<k>, f]' }
    eval: '{{code}}'
    raku: '[7, Any]'
  - name: a typed array keeps its type through a change of its elements
    each:
      - { change: '@a .= sort', left: '[1 2]' }
      - { change: '@a = Empty', left: '[]' }
      - { change: '@a[0]:delete', left: '[(Int) 1]' }
    eval: my Int @a = 2, 1; {{change}}; @a.^name, @a.gist
    is: Array[Int] {{left}}
  - name: a hash matches a parameterized type by its declared value and key types
    section: S09/Hashes
    source: roast/S09-typed-arrays/hashes.t
    eval: my Int %h{Rat}; %h ~~ Hash[Int, Rat], %h ~~ Hash[Rat, Int], %h ~~ Associative[Cool, Rat]
    is: True False True
  - name: a clone of a typed hash has its types and a copy has none
    section: S09/Hashes
    source: roast/S09-typed-arrays/hashes.t
    eval: my Int %h = k => 1; my %copy = %h.clone; %copy<k> = 'x'; %h.clone.^name, %copy.^name
    is: Hash[Int] Hash
  - name: a store that fails its type check adds no element
    source: Language/hashmap#Constraint value types
    section: S09/Hashes
    eval: my Int %h = a => 1; try %h<b> = 'x'; $!.^name, %h.keys
    is: X::TypeCheck::Assignment a
  - name: the error for a wrong element has the value and the type
    features: ['X::TypeCheck::Assignment']
    source: Type/X/TypeCheck
    each:
      - { code: "my Int @a; try @a[0] = 'x'; $!.got, $!.expected", want: '("x", Int)' }
      - { code: 'my Str %h; try %h<k> = 5; $!.got, $!.expected', want: '(5, Str)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a typed array checks each value of a range
    source: roast/S09-typed-arrays/arrays.t
    each:
      - { code: my Int @a = 'a'..'c' }
      - { code: 'Array[Str].new(1..2)' }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a lazy typed array checks a value when it is computed
    eval: my Int @a = lazy 1, 'x'; print 'stored'; @a[1]
    stdout: stored
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a typed array takes a nested list as one wrong element
    eval: my Int @a = 1, (2, 3)
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the rows of an array of typed arrays check their own elements
    source: roast/S09-typed-arrays/arrays.t
    each:
      - { code: "my Array[Int] @m = Array[Int].new(1),; @m[0].push('x')" }
      - { code: 'my Array of Int @m; @m.push([1])' }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a smiley on the element type does not hide that type from a match
    basis: observed
    eval: Array[Str:D] ~~ Positional[Str], Array[Str:D] ~~ Positional[Int]
    is: True False
  - name: a hash of Int refuses the array that a second push to a key would make
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    eval: my Int %h = k => 1; %h.push('k' => 2)
    throws: { type: X::TypeCheck, phase: run }
  - name: a default must fit the type of the elements
    source: roast/S02-names/is_default.t
    each:
      - { code: my Int @a is default('x') }
      - { code: my Int %h is default('x') }
    eval: '{{code}}'
    throws: X::Parameter::Default::TypeCheck
  - name: a default lets the elements of a definite type be reset
    source: Language/containers#Definedness constraints
    eval: my Int:D @a is default(0) = 4, 5; @a[0] = Nil; @a
    is: 0 5
  - name: a default of Nil lets a collection hold Nil
    source: roast/S02-names/is_default.t
    section: S07/Array
    each:
      - { code: 'my @a is default(Nil) = 4; @a[0] = Nil; @a[0, 1]' }
      - { code: my %h is default(Nil) = k => 4; %h<k> = Nil; %h<k z> }
    eval: '{{code}}'
    raku: (Nil, Nil)
  - name: Nil among the values of a whole assignment becomes the default
    source: roast/S02-types/array.t
    section: S07/Array
    each:
      - { code: 'my @a is default(7) = Nil, 1; @a[0, 1]' }
      - { code: 'my %h is default(7) = a => Nil, b => 1; %h<a b>' }
    eval: '{{code}}'
    raku: (7, 1)
  - name: the default of a hash goes with it into a parameter or a list
    source: Type/Variable#trait is default
    section: S32::Containers/Hash
    each:
      - { use: 'sub f(\c) { c<k>++; c<k> }; f(%h)', want: 8 }
      - { use: '(%h, 0)[0].default', want: 7 }
      - { use: 'sub f($c) { $c<k>:delete }; f(%h)', want: 7 }
    eval: my %h is default(7); {{use}}
    is: '{{want}}'
  - name: reading a default creates no entry
    section: S32::Containers/Hash
    source: Type/Hash#method default
    eval: my %h is default(7); %h<k>, (%h<k>:exists), %h.elems
    is: 7 False 0
  - name: an object hash checks the key of a slice, a push, a binding and a whole assignment
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    each:
      - { use: "%h{1, 'a'} = 1, 2" }
      - { use: '%h = a => 1' }
      - { use: "%h.push('a' => 1)" }
      - { use: "%h{'a'} := 1" }
    eval: my %h{Int}; {{use}}
    throws: { type: X::TypeCheck, phase: run }
  - name: list methods see the keys of an object hash as objects
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    each:
      - { call: sort.List, want: '(9 => "b", 10 => "a")' }
      - { call: max, want: 10 => "a" }
      - { call: map(*.key.^name).List, want: '("Int", "Int")' }
    eval: my %h{Int} = 10 => 'a', 9 => 'b'; %h.{{call}}
    raku: '{{want}}'
  - name: an object hash is shown by its keys and not by their identities
    basis: observed
    section: S09/Hashes
    eval: my %h{Any} = 1.5 => 'v'; %h.gist, %h.Str.words, %h.fmt('%s:%s')
    is: '{1.5 => v} 1.5 v 1.5:v'
  - name: an object hash is read back from its raku with its types and keys
    section: S09/Hashes
    source: roast/S32-hash/perl.t
    each:
      - { code: "my Str %h{Rat} = 0.5 => 'v'; my $c = %h.raku.EVAL; $c.^name, $c{1/2}", want: 'Hash[Str,Rat] v' }
      - { code: 'class K { has $.n }; my %h{K} = K.new(n => 4) => 1; %h.raku.EVAL.keys[0].n', want: 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a typed hash is read back from its raku with its type, even when empty
    section: S09/Hashes
    source: roast/S32-hash/perl.t
    eval: my Int %h; %h.raku.EVAL.^name
    is: Hash[Int]
  - name: a word in an angle subscript is not the Int key that it looks like
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    eval: my $h = :{ 42 => 'v', '42' => 's' }; ($h<42>:exists), $h{42}, $h{'42'}
    is: False v s
  - name: a bare word before an arrow is a string key even in an object hash
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    eval: my $h = :{ Int => 1, (Int) => 2 }; $h{'Int'}, $h{Int}
    is: 1 2
  - name: every way into an object hash keeps the key as an object
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    each:
      - { store: '%h{0.5}.push(1)' }
      - { store: '%h{0.5}<k> = 1' }
      - { store: '%h.push(0.5 => 1)' }
      - { store: '%h{0.5} := 1' }
      - { store: '%h = 0.5, 1' }
    eval: my %h{Any}; {{store}}; %h.keys
    raku: (0.5,).Seq
  - name: an object hash inside another collection keeps its keys
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    eval: my %h = in => :{ }; %h<in>{1} = 'a'; %h<in>{'1'} = 'b'; %h<in>{1}:delete; %h<in>.kv
    raku: ("1", "b").Seq
  - name: an object hash keeps the key's value and not its variable
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    eval: my %h{Any}; my $k = 1; %h{$k} = 'v'; $k++; %h.keys
    raku: (1,).Seq
  - name: an enum value, a set or a date is one key with its equals
    section: S09/Hashes
    source: Type/ValueObjAt
    each:
      - { keys: 'More, 1, More' }
      - { keys: 'set(1, 2), set(2, 1), set(1)' }
      - { keys: "Date.new(2020, 1, 2), Date.new('2020-01-02'), '2020-01-02'" }
    eval: my %h{Any}; %h{$_}++ for {{keys}}; %h.values.sort
    is: 1 2
  - name: only a hash keyed by Mu takes Mu as a key
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    eval: my %h{ Any }; %h{Mu} = 7
    refused: { unlike: 'my %h{ Mu }; %h{Mu} = 7', is: 7, phase: run }
  - name: new on an object hash makes an empty one of the same type
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    eval: my Int %h{Rat} = 0.5 => 1; %h.new.^name, %h.new.elems
    is: Hash[Int,Rat] 0
  - name: an untouched shaped array lists a default for each cell
    section: S09/Multidimensional arrays
    source: roast/S02-types/array-shapes.t
    each:
      - { call: List, want: '(Any, Any, Any, Any)' }
      - { call: Array, want: '[Any, Any, Any, Any]' }
    eval: my @a[2;2]; @a.{{call}}
    raku: '{{want}}'
  - name: a shaped array keeps its shape through a change of its elements
    source: Language/list#Fixed size arrays
    section: S09/Fixed-size arrays
    each:
      - { change: 'sub f { @a = 4, 5 }; f' }
      - { change: '@a[*] = 4, 5' }
      - { change: .value += 3 for @a.pairs }
      - { change: '@a = 4..5' }
    eval: my @a[2] = 1, 2; {{change}}; @a.shape, @a
    is: 2 4 5
  - name: a shape is computed anew each time its declaration runs
    source: roast/S09-multidim/decl.t
    section: S09/Fixed-size arrays
    eval: (for 2, 3 -> $n { my @a[$n]; @a.elems })
    is: 2 3
  - name: a shaped attribute keeps its shape when the constructor fills it
    source: Language/list#Fixed size arrays
    section: S09/Fixed-size arrays
    eval: class C { has @.a[2] }; my $o = C.new(a => [4, 5]); $o.a.shape, $o.a
    is: 2 4 5
  - name: a shaped attribute starts with its full shape in each object
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/decl.t
    eval: |
      class C { has @.m[2;3]; has Int @.g[2;2]; method set { @!g[1;0] = 5; self } }
      my $o = C.new.set; $o.m[1;2] = 7; $o.m.shape, $o.m[1;2], $o.g[1;0], C.new.m[1;2].raku, C.new.g[1;0].raku
    is: 2 3 7 5 Any Int
  - name: a clone of a shaped array has the shape and cells of its own
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    eval: my @a[2;2] = (1, 2), (3, 4); my @b := @a.clone; @b[0;0] = 9; @b.shape, @b[0;0], @a[0;0]
    is: 2 2 9 1
  - name: a plain array that is assigned a shaped one has no shape
    source: Language/list#Assigning
    section: S09/Fixed-size arrays
    eval: my @a[2] = 4, 5; my @b = @a; @b.push(6); @b.shape, @b
    raku: ((*,), [4, 5, 6])
  - name: reading past a fixed size is refused
    section: S09/Fixed-size arrays
    source: roast/S02-types/array-shapes.t
    eval: my @a[2] = 4, 5; @a[2]
    refused: { unlike: 'my @a[2] = 4, 5; @a[1]', is: 5, phase: run }
  - name: a shaped array refuses more indices than it has dimensions
    basis: observed
    section: S09/Multidimensional arrays
    eval: my @a[2;2] = (1, 2), (3, 4); @a.ASSIGN-POS(0, 0, 0, 7)
    refused: { unlike: 'my @a[2;2] = (1, 2), (3, 4); @a.ASSIGN-POS(0, 0, 7)', is: 7, phase: run }
  - name: a dimension must be at least one
    source: roast/S02-types/array-shapes.t
    section: S09/Fixed-size arrays
    each:
      - { code: 'my $n = 0; my @a[$n]' }
      - { code: 'my $n = -1; my @a[2; $n]' }
    eval: '{{code}}'
    throws: { type: X::IllegalDimensionInShape, phase: run }
  - name: an array of several dimensions cannot be reversed or rotated
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    each:
      - { call: '@a.reverse' }
      - { call: 'rotate(@a, 1)' }
    eval: my @a[2;2]; {{call}}
    throws: { type: X::IllegalOnFixedDimensionArray, phase: run }
  - name: a shaped array of one dimension can be reversed and rotated
    section: S09/Fixed-size arrays
    source: roast/S09-multidim/methods.t
    eval: my @a[3] = 4, 5, 6; @a.reverse.join, @a.rotate(1).join
    is: 654 564
  - name: the error for resizing a shaped array names the operation
    source: roast/S02-types/array-shapes.t
    section: S09/Fixed-size arrays
    each:
      - { call: 'push @a, 1', want: push }
      - { call: pop @a, want: pop }
    eval: my @a[2;2]; try {{call}}; $!.operation
    is: '{{want}}'
  - name: the pairs of a shaped array have a list of indices as their key
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    each:
      - { call: kv, want: ((0 0) a (0 1) b) }
      - { call: antipairs, want: (a => (0 0) b => (0 1)) }
    eval: my @a[1;2] = (<a b>,); @a.{{call}}.gist
    is: '{{want}}'
  - name: flat gives the cells of a shaped array
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    each:
      - { declared: 'my @a[2;2]' }
      - { declared: 'my int @a[2;2]' }
    eval: '{{declared}} = (1, 2), (3, 4); flat(0, @a).List'
    raku: (0, 1, 2, 3, 4)
  - name: the gist of a shaped array has a line for each row
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    eval: my @a[2;2] = (1, 2), (3, 4); @a.gist
    raku: '"[[1 2]\n [3 4]]"'
  - name: the raku of a native shaped array names its type
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    eval: my int @a[2;1] = (4,), (5,); @a
    raku: array[int].new(:shape(2, 1), [4], [5])
  - name: Array.new takes a shape and the rows to fill it with
    source: roast/S02-types/array-shapes.t
    section: S09/Multidimensional arrays
    eval: my @a := Array.new(:shape(2, 2), (1, 2), (3, 4)); @a[1;0], @a.shape
    is: 3 2 2
  - name: a cell of a shaped array that is bound to a value cannot be assigned to
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/indexing.t
    eval: my @a[2;2]; @a[1;0] := 7; @a[1;0] = 8
    refused: { unlike: 'my @b[2;2]; @b[1;0] := 7; @b[0;1] = 8; @b[1;0] ~ @b[0;1]', is: 78, phase: run }
  - name: a native array keeps its type through a change of its elements
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native-int.t
    each:
      - { change: 'my @b := @a; @b = 7, 8', want: 'array[int] 7 8' }
      - { change: $_++ for @a, want: 'array[int] 3 2' }
      - { change: '@a .= sort', want: 'array[int] 1 2' }
      - { change: 'sub f($x) { $x.elems }; f(@a); @a[^2] = 7, 8', want: 'array[int] 7 8' }
    eval: my int @a = 2, 1; {{change}}; @a.^name, @a
    is: '{{want}}'
  - name: a native array can be made by new
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native-int.t
    each:
      - { code: 'array[int].new(4..5)', want: 'array[int].new(4, 5)' }
      - { code: "array[str].new('a', 'b')", want: 'array[str].new("a", "b")' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: what splice takes from a native array is a native array
    source: roast/S32-array/splice.t
    section: S09/Compact arrays
    eval: my num @a = 1e0, 2e0; @a.splice(1, 1)
    raku: array[num].new(2e0)
  - name: a copy of a native array is an ordinary array of boxed values
    source: Language/list#Assigning
    section: S09/Compact arrays
    eval: my int @a = 4; my @b = @a; @b.push('x'); @b[0]++; @a[0], @b
    raku: (4, [5, "x"])
  - name: taking from an empty native array fails
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native-int.t
    each:
      - { code: my int @a; @a.pop }
      - { code: my str @a; @a.shift }
    eval: '{{code}}'
    throws: { type: X::Cannot::Empty, phase: run }
  - name: a lazy list cannot be spliced into a native array
    source: roast/S09-typed-arrays/native.t
    section: S09/Compact arrays
    eval: my int @a; @a.splice(0, 0, 1..*)
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a native array that shrinks and grows again shows zeroes and not its old values
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native-int.t
    eval: my int @a = 4, 5, 6; @a = (); @a[2] = 9; @a
    is: 0 0 9
  - name: a native string array refuses a number
    section: S09/Compact arrays
    source: roast/S09-typed-arrays/native-str.t
    eval: my str @a; my $v = 5; @a[0] = $v
    refused: { unlike: "my str @a; my $v = '5'; @a[0] = $v", is: 5, phase: run }
  - name: a lazy array keeps its tail through changes at its front
    section: S09/Lazy lists
    source: Language/list#Lazy lists
    each:
      - { list: 4..*, change: '@a.unshift(3)', want: 3 4 5 True }
      - { list: 4..*, change: '@a[1]++', want: 4 6 6 True }
      - { list: 4..*, change: '@a[0, 1] = 7, 8', want: 7 8 6 True }
      - { list: 4..*, change: '@a[1] = 0', want: 4 0 6 True }
      - { list: (4..999).lazy, change: '@a[1] = 0', want: 4 0 6 True }
    eval: my @a = {{list}}; {{change}}; @a[^3], @a.is-lazy
    is: '{{want}}'
  - name: an element of a lazy array exists as far as its source goes
    source: Language/subscripts#:exists
    section: S09/Lazy lists
    eval: my @a = lazy 4, 5; (@a[1]:exists), (@a[2]:exists)
    is: True False
  - name: a lazy array is true when its source has a value
    section: S09/Lazy lists
    source: Type/List#method Bool
    eval: my @a = 4..*; my @b = (4, 5).lazy.grep(* > 9); ?@a, ?@b
    is: True False
  - name: an array is no longer lazy once it is assigned a finite list
    section: S09/Lazy lists
    source: Language/list#Lazy lists
    eval: my @a = 4..*; my $was = @a.is-lazy; @a = 7, 8; $was, @a.is-lazy, @a.elems
    is: True False 2
  - name: the end of a lazy array cannot be counted from
    basis: observed
    section: S09/Lazy lists
    eval: my @a = 4..*; @a[*-1]
    throws: { type: X::Cannot::Lazy, phase: run }
