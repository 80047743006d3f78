title: A write reaches its collection by any route
section: S07/Array
cases:
  - name: a change to an element of an array in a scalar reaches the original array
    source: Language/containers#Scalar containers
    each:
      - { change: '$x[0]++', want: '[5 5]' }
      - { change: '$x[0, 1] = 7, 8', want: '[7 8]' }
      - { change: '$x[1]:delete', want: '[4]' }
      - { change: '@$x = (7, 8, 9)', want: '[7 8 9]' }
      - { change: $_++ for @$x, want: '[5 6]' }
      - { change: 'sub f($p) { $p[0]++; --$p[1] }; f(@a)', want: '[5 4]' }
      - { change: 'sub f($p) { $p[1]:delete }; f(@a)', want: '[4]' }
    eval: my @a = 4, 5; my $x = @a; {{change}}; @a.gist
    is: '{{want}}'
  - name: a change to a hash in a scalar parameter reaches the caller's hash
    source: Language/containers#Scalar containers
    section: S32::Containers/Hash
    each:
      - { change: '--$x<k>', want: '{k => 3}' }
      - { change: $x<k>:delete, want: '{}' }
      - { change: $x.push('k' => 5), want: '{k => [4 5]}' }
      - { change: '%$x = j => 1', want: '{j => 1}' }
    eval: sub f($x) { {{change}} }; my %h = k => 4; f(%h); %h.gist
    is: '{{want}}'
  - name: a list that holds an array sees every later change to it
    source: Language/containers#Flattening, items and containers
    each:
      - { change: '@a[0;0] = 9', want: '[[9] 5]' }
      - { change: '@a.splice(0, 1, 7, 8)', want: '[7 8 5]' }
      - { change: '@a[0]:delete', want: '[(Any) 5]' }
      - { change: '@a .= reverse', want: '[5 [4]]' }
    eval: my @a = [4], 5; my $l = (0, @a); {{change}}; $l[1].gist
    is: '{{want}}'
  - name: equal arrays in two places are changed apart
    source: Language/containers#Scalar containers
    each:
      - { code: 'my @m = [0], [0]; my $x = [0]; @m[0].push(9); @m.gist, $x.gist' }
      - { code: 'my @m = [0] xx 2; my $x = [0]; @m[0][1] = 9; @m.gist, $x.gist' }
    eval: '{{code}}'
    is: '[[0 9] [0]] [0]'
  - name: a copy of a hash shares the collections nested in it
    section: S32::Containers/Hash
    source: Language/hashmap#Hash assignment
    eval: my %h = a => [1], b => [2]; my %g = %h; %g<a>.push(9); %g<b> = 0; %h.gist
    is: '{a => [1 9], b => [2]}'
  - name: a collection that is rebuilt in a loop leaves the earlier ones alone
    source: Language/variables#The my declarator
    each:
      - { code: 'my @all; for 1, 2 { my @row = $_; @all.push(@row) }; @all.gist', want: '[[1] [2]]' }
      - { code: 'my @all; for 1, 2 { push @all, my @row = $_ }; @all.gist', want: '[[1] [2]]' }
      - { code: 'my @all; for 1, 2 { @all.push((my %h = k => $_)) }; @all.gist', want: '[{k => 1} {k => 2}]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a collection that is refilled in a loop is one object wherever it was pushed
    source: Language/list#Assigning
    each:
      - { code: 'my (@all, @row); for 1, 2 { @row = $_; @all.push(@row) }; @all.gist', want: '[[2] [2]]' }
      - { code: 'my (@all, %h); for 1, 2 { %h<k> = $_; @all.push(%h) }; @all.gist', want: '[{k => 2} {k => 2}]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a hash composer makes a new hash each time it runs
    section: S32::Containers/Hash
    source: Language/hashmap#Hash assignment
    eval: sub fresh { %(k => 1) }; fresh()<k>++; my $h = fresh; $h<k>++; $h<k>, fresh()<k>
    is: 2 1
  - name: an array can be filled in the expression that declares it
    section: S32::Containers/Array
    source: Type/independent-routines#sub push
    each:
      - { code: 'push my @a, 4, 5; @a' }
      - { code: 'unshift (my @a = 5), 4; @a' }
      - { code: '(my @a).append(4, 5); @a' }
    eval: '{{code}}'
    raku: '[4, 5]'
  - name: an array sub changes an array that is an element or an attribute
    section: S32::Containers/Array
    source: roast/S32-array/push.t
    each:
      - { code: 'my %h = k => [4, 5, 6]; splice %h<k>, 2, 1; %h<k>' }
      - { code: 'my @m = [3, 4, 5],; shift @m[*-1]; @m[0]' }
      - { code: 'class C { has @.a }; my $o = C.new(a => 4); push $o.a, 5; $o.a' }
    eval: '{{code}}'
    is: 4 5
  - name: the subscript of a changing method call is evaluated once
    section: S32::Containers/Array
    source: Type/Array#method push
    each:
      - { code: 'my @m = [], []; my $i = 0; @m[$i++].push(9); $i, @m.gist', want: '1 [[9] []]' }
      - { code: 'my %h; my $i = 0; push %h{$i++}, 9; $i, %h.gist', want: '1 {0 => [9]}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a subscript through the topic changes the row that the loop is at
    section: S02/Subscripts
    source: Language/subscripts#Applying subscripts
    each:
      - { code: 'my @m = [1], [2]; $_[1] = 9 for @m; @m.gist', want: '[[1 9] [2 9]]' }
      - { code: 'my @m = %(n => 1), %(n => 2); .<n>++ for @m; @m.gist', want: '[{n => 2} {n => 3}]' }
      - { code: 'my %h = a => [1], b => [2]; .push(9) for %h.values; %h.gist', want: '{a => [1 9], b => [2 9]}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a loop over a slice writes to the elements of the slice
    section: S09/Subscript and slice notation
    source: Language/subscripts#Slices
    each:
      - { code: 'my @a = 1, 2, 3; $_ = 0 for @a[*]; @a', want: 0 0 0 }
      - { code: 'my @a = 1, 2, 3; $_ = 0 for @a[1..*]; @a', want: 1 0 0 }
      - { code: 'my %h = a => 1, b => 2, c => 3; $_ = 0 for %h<a c>; %h<a b c>', want: 0 2 0 }
      - { code: 'my @m = [1, 2], [3, 4]; $_ = 0 for @m[*; 0]; @m', want: 0 2 0 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: grep passes on the containers of the elements that it keeps
    section: S32::Containers/List
    source: roast/S32-list/grep.t
    each:
      - { change: $_++ for @a.grep(* > 1) }
      - { change: '@a.grep(* > 1)»++' }
    eval: my @a = 1, 2, 3; {{change}}; @a
    is: 1 3 4
  - name: deepmap can change the leaves in place
    section: S32::Containers/List
    source: roast/S03-metaops/hyper.t
    features: [Any.deepmap]
    eval: my @a = 1, [2, [3]]; @a.deepmap({ $_ *= 10 }); @a.gist
    is: '[10 [20 [30]]]'
  - name: a field of an object in a collection is assigned without replacing the collection
    source: Language/containers#Scalar containers
    each:
      - { place: '(P.new,)', want: List 6 }
      - { place: 'Array[P].new(P.new)', want: 'Array[P] 6' }
    eval: class P { has $.n is rw }; my $c = {{place}}; $c[0].n = 5; $c[0].n++; $c.^name, $c[0].n
    is: '{{want}}'
  - name: a set or a bag in a collection keeps its own rules when it is written to
    section: S32::Containers/QuantHash
    source: Type/BagHash
    each:
      - { code: my %h = k => BagHash.new('a'); %h<k><a>--; %h<k><b> = 2; %h<k>.gist, want: BagHash(b(2)) }
      - { code: "my @a = SetHash.new('a'),; @a[0]<a> = 0; @a[0]<b>++; @a[0].gist", want: SetHash(b) }
      - { code: 'my @a = BagHash.new("a"), 0; @a[0]<a>--; @a[0]{7} += 2; @a[0]<z>--; @a[0].kv.raku', want: '(7, 2).Seq' }
      - { code: 'class C { has $.b = BagHash.new("a") }; my $o = C.new; $o.b<a>--; $o.b{7} += 2; $o.b<z>--; $o.b.kv.raku', want: '(7, 2).Seq' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a typed collection keeps its checks when it is nested in an untyped one
    section: S09/Typed arrays
    source: Language/list#Typing
    each:
      - { code: "my %h = k => Array[Int].new; %h<k>[0] = 'x'" }
      - { code: "my @a = Hash[Int].new,; @a[0]<k> = 'x'" }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an immutable collection stays immutable when it is nested in a mutable one
    section: S07/List
    source: Language/list#Immutability
    each:
      - { code: 'my @a = (1, 2),; @a[0][0] = 9', error: X::Assignment::RO }
      - { code: my %h = k => set('a'); %h<k><b> = 1, error: X::Assignment::RO }
      - { code: 'my %h = k => (1, 2); %h<k>.push(3)', error: X::Immutable }
    eval: '{{code}}'
    throws: { type: '{{error}}', phase: run }
  - name: an array inside an immutable collection can still be changed
    section: S07/List
    source: Language/list#Immutability
    each:
      - { code: 'my $l := ([1], 2); $l[0][0] = 9; $l[0].push(8); $l.gist', want: '([9 8] 2)' }
      - { code: "my $m = Map.new('k' => [1]); $m<k>[0] = 9; $m<k>.push(8); $m.gist", want: 'Map.new((k => [9 8]))' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the element of whichever collection an expression chooses can be assigned to
    section: S02/Subscripts
    source: Language/subscripts#Applying subscripts
    each:
      - { code: 'my (@a, @b); (0 ?? @a !! @b)[0] = 9; @a.gist, @b.gist', want: '[] [9]' }
      - { code: "my $x; my %h; ($x // %h){'k'} = 9; $x.gist, %h.gist", want: '(Any) {k => 9}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the methods that look up an element return its container
    section: S02/Subscripts
    source: roast/S32-basics/xxKEY.t
    each:
      - { code: my %h; %h.AT-KEY('k') = 9; %h.gist, want: '{k => 9}' }
      - { code: my @a; @a.AT-POS(1) = 9; @a.gist, want: '[(Any) 9]' }
      - { code: 'my @a[2;2]; @a.AT-POS(|(1, 0)) = 9; @a[1;0]', want: 9 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the binding methods share the container that they are given
    section: S02/Subscripts
    source: roast/S32-basics/xxKEY.t
    each:
      - { code: "my %h; my $v = 1; %h.BIND-KEY('k', $v); $v++; %h<k>++; $v" }
      - { code: 'my @a; my $v = 1; @a.BIND-POS(0, $v); $v++; @a[0]++; $v' }
    eval: '{{code}}'
    is: 3
  - name: the result of a slice assignment can be assigned to again
    basis: observed
    section: S09/Subscript and slice notation
    eval: my @a; (@a[0, 1] = 1, 2) = 7, 8; @a
    is: 7 8
  - name: the value of a slice assignment is the slice and not the right side
    section: S09/Subscript and slice notation
    source: roast/S09-subscript/slice.t
    each:
      - { code: 'my @a; (@a[0, 1] = 7, 8, 9)', want: '(7, 8)' }
      - { code: my %h; (%h<a b> = 7), want: '(7, Any)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: elements can be swapped by a list assignment
    section: S02/List assignment and binding
    source: roast/S03-operators/assign.t
    each:
      - { code: 'my @m = [1], [2]; (@m[0][0], @m[1][0]) = @m[1][0], @m[0][0]; @m' }
      - { code: 'my %h = a => 1; my $x = 2; (%h<a>, $x) = $x, %h<a>; %h<a>, $x' }
    eval: '{{code}}'
    is: 2 1
  - name: an itemized element is still the container of that element
    section: S02/list, flat, item, and .tree
    source: roast/S03-operators/assign.t
    eval: my @a = 1; $(@a[0]) = 5; @a
    raku: '[5]'
  - name: a change through the pair of a subscript reaches the collection
    source: roast/S03-operators/subscript-adverbs.t
    section: S02/Subscript adverbs
    each:
      - { code: 'my @a = 1; (@a[0]:p).value = 9; @a[0]' }
      - { code: 'my %h = k => 1; (%h<k>:kv)[1] = 9; %h<k>' }
    eval: '{{code}}'
    is: 9
  - name: an assignment through an alias of a missing element makes what its subscript asks for
    source: Language/subscripts#Autovivification
    section: S09/Autovivification
    each:
      - { write: '$x<j> = 1; $x<k> = 2; %h<g><l> = 3', want: '{g => {j => 1, k => 2, l => 3}}' }
      - { write: '$x[0] = 9', want: '{g => [9]}' }
      - { write: '$x<k>[0]++', want: '{g => {k => [1]}}' }
      - { write: $x.push(9), want: '{g => [9]}' }
    eval: my %h; my $x := %h<g>; {{write}}; %h.gist
    is: '{{want}}'
  - name: an alias of a missing element is that element once it has been assigned to
    section: S09/Autovivification
    source: roast/S02-types/autovivification.t
    eval: my %h; my $x := %h<a><b>; $x = 1; %h<a><b>++; $x, $x =:= %h<a><b>
    is: 2 True
  - name: a loop over missing elements creates only those that it assigns to
    source: Language/subscripts#Autovivification
    section: S09/Autovivification
    eval: my %h; for %h<a b> { $_ = 9 if $++ }; %h.gist
    is: '{b => 9}'
  - name: an undefined variable of a collection type comes to life as that type
    source: roast/S02-types/autovivification.t
    section: S09/Autovivification
    each:
      - { code: my Array $x; $x.push(4); $x.gist, want: '[4]' }
      - { code: my Hash $x; $x<k> = 4; $x.gist, want: '{k => 4}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a type that is no collection forbids autovivification
    section: S09/Autovivification
    source: roast/S09-typed-arrays/hashes.t
    each:
      - { code: my Int %h; %h<a><b> = 1 }
      - { code: 'my Int @a; @a[0][0] = 1' }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a defined value on the path is not replaced by a collection
    basis: observed
    section: S09/Autovivification
    each:
      - { held: 5 }
      - { held: '[5]' }
    eval: my %h = a => {{held}}; %h<a><b> = 1
    refused: { unlike: my %h = a => Any; %h<a><b> = 1, is: 1, phase: run }
  - name: reading an undefined value through any subscript gives Any
    section: S09/Autovivification
    source: roast/S09-autovivification/autovivification.t
    each:
      - { read: '%h<a>[0]', want: Any }
      - { read: '%h<a><b>[1]<c>', want: Any }
      - { read: '%h<a><b c>', want: '(Any, Any)' }
    eval: my %h; {{read}}
    raku: '{{want}}'
  - name: deleting below a missing element creates nothing
    basis: observed
    section: S09/Autovivification
    eval: my %h = k => { b => 1 }; %h<a><b>:delete; %h<k><b>:delete; %h.gist
    is: '{k => {}}'
  - name: a slice assignment brings an undefined variable to life
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    each:
      - { code: 'my $x; $x[0, 1] = 4, 5; $x.gist', want: '[4 5]' }
      - { code: 'my %h; %h<k><a b> = 4, 5; %h.gist', want: '{k => {a => 4, b => 5}}' }
      - { code: 'my %h; %h<k>[0, 1] = 4, 5; %h.gist', want: '{k => [4 5]}' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a default assignment gives the new collection to the call that follows
    section: S09/Autovivification
    source: Language/subscripts#Autovivification
    each:
      - { code: 'my %h; (%h<k> //= []).push($_) for 4, 5; %h.gist', want: '{k => [4 5]}' }
      - { code: 'my @a; (@a[0] ||= {}){$_} = 1 for <a b>; @a.gist', want: '[{a => 1, b => 1}]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: counting from the end of a missing array counts from zero
    section: S09/Autovivification
    source: roast/S02-types/array.t
    eval: my %h; %h<k>[*-0] = $_ for 4, 5; %h.gist
    is: '{k => [4 5]}'
