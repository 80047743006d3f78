title: Binding names, elements and whole collections
section: S03/Item assignment precedence
source: Language/containers#Binding
cases:
  - name: a binding that a routine makes between outer variables holds after it returns
    source: roast/S03-binding/scalars.t
    each:
      - { code: 'my ($v, $x) = 1; sub link { $x := $v }; link; $x = 5; $v' }
      - { code: 'my ($v, $x) = 1; my $link = { $x := $v }; $link(); $v = 5; $x' }
      - { code: 'my (@v, @x); sub link { @x := @v }; link; @x.push(5); @v' }
      - { code: 'my (%v, %x); sub link { %x := %v }; link; %x<k> = 5; %v<k>' }
    eval: '{{code}}'
    is: 5
  - name: a variable bound to a read-only parameter cannot be assigned to
    source: roast/S03-binding/scalars.t
    eval: my ($v, $x) = 1; sub link($p is readonly) { $x := $p }; link($v); $x = 5
    refused: { unlike: 'my ($v, $x) = 1; sub link($p is rw) { $x := $p }; link($v); $x = 5', is: 5, phase: run }
  - name: a variable bound to a copied parameter is no alias of the argument
    source: Language/containers#Binding
    eval: my ($v, $x) = 1; sub link($p is copy) { $x := $p }; link($v); $x++; $v, $x
    is: 1 2
  - name: every name in a chain of bindings shares one container
    source: Language/containers#Binding
    each:
      - { code: 'my $a = 1; my $b := $a; my $c := $b; $c++; $a++; $a, $b, $c' }
      - { code: 'my ($a, $b, $c); $c := $b := $a; $b = 3; $a, $b, $c' }
    eval: '{{code}}'
    is: 3 3 3
  - name: rebinding the middle of a chain leaves its ends together
    source: Language/containers#Binding
    eval: my $a = 1; my $b := $a; my $c := $b; $b := 7; $a = 2; $a, $b, $c
    is: 2 7 2
  - name: a name that was bound to a value is writable again once it is bound to a container
    eval: my $v = 1; my $x := 5; $x := $v; $x = 9; $v
    is: 9
  - name: an alias in an inner block keeps to its variable when that name is shadowed
    each:
      - { code: 'my $x = 1; my $y := $x; { my $x = 7; $y = 2; $x++ }; $x, $y' }
      - { code: 'my @x = 1; my @y := @x; { my @x = 7; @y[0] = 2; @x.push(8) }; @x, @y' }
    eval: '{{code}}'
    is: 2 2
  - name: a binding in a routine does not touch a variable of the same name in its caller
    each:
      - { code: 'sub f { my $v = 1; my $x := $v; $x = 2 }; my $v = 7; my $x = 8; f(), $v, $x' }
      - { code: 'sub f { my @v; my @x := @v; @x.push(2)[0] }; my @v = 7; my @x = 8; f(), @v, @x' }
    eval: '{{code}}'
    is: 2 7 8
  - name: a name bound to an element keeps that element when the index changes
    source: Language/containers#Binding
    each:
      - { code: 'my @a = 1, 2; my $i = 0; my $x := @a[$i]; $i = 1; $x = 9; @a' }
      - { code: "my %h = a => 1, b => 2; my $k = 'a'; my $x := %h{$k}; $k = 'b'; $x = 9; %h<a b>" }
    eval: '{{code}}'
    is: 9 2
  - name: closures that bind an element in a loop each keep their own
    source: Language/containers#Binding
    eval: my @a = 1, 2; my @f = (^2).map({ my $e := @a[$_]; -> { $e *= 10 } }); @f[0](); @f[0](); @f[1](); @a
    is: 100 20
  - name: a write through an alias is checked against the type of the container
    source: Type/Scalar
    each:
      - { alias: my $x := $n; $x = $v }
      - { alias: my \x := $n; x = $v }
      - { alias: 'my @a; @a[0] := $n; @a[0] = $v' }
      - { alias: my %h; %h<k> := $n; %h<k> = $v }
      - { alias: '($n, 0)[0] = $v' }
    eval: my Int $n = 1; my $v = 'x'; {{alias}}
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a name bound to an element of a typed collection takes on its type
    source: Language/list#Typing
    section: S09/Typed arrays
    each:
      - { code: "my Int @a = 1; my $x := @a[0]; $x = 'x'" }
      - { code: my Int %h; my $x := %h<k>; $x = 'x' }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: Nil assigned through an alias restores the default of the container
    section: S02/Nil
    source: Type/Variable#trait is default
    each:
      - { code: my $v is default(7) = 1; my $x := $v; $x = Nil; $v }
      - { code: 'my @a is default(7) = 1; my $x := @a[0]; $x = Nil; @a[0]' }
      - { code: my %h is default(7) = k => 1; $_ = Nil for %h.values; %h<k> }
      - { code: 'my $v is default(7) = 1; with $v { $_ = Nil }; $v' }
      - { code: 'sub clear($x is rw) { $x = Nil }; my $v is default(7) = 1; clear($v); $v' }
    eval: '{{code}}'
    raku: 7
  - name: a typed variable can be bound to an element whose value fits
    source: Language/containers#Binding
    eval: my @a = 1, 2; my Int $x := @a[1]; $x++; @a
    is: 1 3
  - name: a scalar bound to a whole collection is that collection and no item
    source: Language/containers#Flattening, items and containers
    each:
      - { code: 'my @a = 1; my $r := @a; $r.push(2); @a.elems, [$r].elems' }
      - { code: 'my %h = a => 1; my $r := %h; $r<b> = 2; %h.elems, [$r].elems' }
    eval: '{{code}}'
    is: 2 2
  - name: assigning to a scalar that holds an array leaves the array as it was
    source: Language/containers#Scalar containers
    each:
      - { code: 'my @a = 1, 2; my $x = @a; $x[0] = 9; $x = [7]; $x.push(8); @a', want: 9 2 }
      - { code: my %h = a => 1; my $x = %h; $x<a> = 9; $x = %(); $x<a> = 8; %h.kv, want: a 9 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a contextualized scalar binds the collection that it holds
    section: S02/List assignment and binding
    source: Language/containers#Assigning and binding to array variables
    each:
      - { code: my @z; my $x = @z; my @a := @$x; @a.push(5); @z }
      - { code: my %z; my $x = %z; my %h := %$x; %h<k> = 5; %z<k> }
      - { code: 'my %z = k => []; my @a := %z<k>; @a.push(5); %z<k>' }
      - { code: 'my @z = %(),; my %h := @z[0]; %h<k> = 5; @z[0]<k>' }
    eval: '{{code}}'
    is: 5
  - name: a package variable can be bound to a lexical collection
    source: Language/containers#Binding
    section: S02/Hash binding
    each:
      - { code: my %z; our %bound := %z; %bound<k> = 5; %z<k> }
      - { code: 'my @z; our @bound := @z; @bound[0] = 5; @z' }
    eval: '{{code}}'
    is: 5
  - name: rebinding a hash leaves its former alias with the old entries
    section: S02/Hash binding
    source: roast/S03-binding/hashes.t
    eval: my %h = a => 1; my %g := %h; %h<a>++; %h := { b => 5 }; %g<c> = 3; %h.gist, %g.gist
    is: '{b => 5} {a => 2, c => 3}'
  - name: a bound declaration is an expression that gives what was bound
    section: S02/List assignment and binding
    source: Language/containers#Assigning and binding to array variables
    each:
      - { code: '+(my @a := 4, 5, 6), @a.^name', want: 3 List }
      - { code: 'sub fill(%p) { %p{1} = 2 }; fill(my %h := :{ }); %h.keys[0].^name, %h{1}', want: Int 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an element can be bound to a variable that is declared on the spot
    source: Language/subscripts#Binding
    each:
      - { code: 'my @a; @a[1] := my $x; $x = 9; @a[1]' }
      - { code: my %h; %h<k> := my $x = 8; $x++; %h<k> }
      - { code: my %h; %h<k> := my @in; @in.push(9); %h<k> }
    eval: '{{code}}'
    is: 9
  - name: the binding of an element is an expression that gives what was bound
    source: Language/subscripts#Binding
    each:
      - { code: 'my %h; my $c = %h<k> := 5; $c, %h<k>' }
      - { code: 'my (@a, $c, $v); $c := @a[0] := $v; $v = 5; $c, @a[0]' }
      - { code: 'my (@a, %h, $v); %h<k> := @a[0] := $v; $v = 5; %h<k>, @a[0]' }
    eval: '{{code}}'
    is: 5 5
  - name: an element can be bound in a collection that a call returns
    source: Language/subscripts#Binding
    each:
      - { code: 'my %h; sub f { %h }; my $v = 1; f()<k> := $v; $v++; %h<k>++; $v' }
      - { code: 'class C { has @.a }; my $o = C.new; my $v = 1; $o.a[0] := $v; $v++; $o.a[0]++; $v' }
    eval: '{{code}}'
    is: 3
  - name: binding a nested key creates the path to it
    section: S09/Autovivification
    source: roast/S02-types/hash.t
    eval: my %h; %h<a><b> := 2; %h.gist
    is: '{a => {b => 2}}'
  - name: an alias of a nested element survives the replacement of its parent
    source: roast/S03-binding/nested.t
    each:
      - { code: 'my $a = [1, [2, 3]]; my $x := $a[1][1]; $a[1] = [7, 8]; $x++; $x, $a[1]', want: 4 7 8 }
      - { code: 'my %h = a => { b => 3 }; my $x := %h<a><b>; %h<a> = { b => 7 }; $x++; $x, %h<a><b>', want: 4 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an element can be bound to the structure that contains it
    source: roast/S03-binding/nested.t
    eval: my $s = [0, { n => 1 }]; $s[1]<up> := $s; $s[1]<up>[1]<n> = 5; $s[1]<n>
    is: 5
  - name: rebinding an element frees it from its former partner
    source: Language/subscripts#Binding
    each:
      - { code: 'my ($x, $y) = 1, 2; my @a; @a[0] := $x; @a[0] := $y; @a[0] = 9; $x, $y' }
      - { code: 'my ($x, $y) = 1, 2; my %h; %h<k> := $x; %h<k> := $y; %h<k> = 9; $x, $y' }
    eval: '{{code}}'
    is: 1 9
  - name: the binding of an element holds inside a routine that gets the collection
    source: roast/S03-binding/arrays.t
    each:
      - { code: 'my $x = 1; my @a; @a[0] := $x; sub f(@p) { @p[0] = 9 }; f(@a); $x' }
      - { code: 'my $x = 1; my %h; %h<k> := $x; sub f(%p) { %p<k> = 9 }; f(%h); $x' }
    eval: '{{code}}'
    is: 9
  - name: a loop over a collection writes through to a variable that is bound into it
    source: Language/containers#Binding to array elements
    each:
      - { code: 'my $x = 1; my @a = 0; @a[1] := $x; $_ += 5 for @a; $x' }
      - { code: my $x = 1; my %h; %h<k> := $x; .value += 5 for %h; $x }
    eval: '{{code}}'
    is: 6
  - name: a computed negative index cannot be bound
    section: S09/Negative and differential subscripts
    source: roast/S02-types/array.t
    eval: my @a = 1; my $i = -1; @a[$i] := 5
    refused: { unlike: 'my @a = 1; my $i = 0; @a[$i] := 5', is: 5, phase: run }
  - name: a key of a Map cannot be bound
    section: S32::Containers/EnumMap
    source: roast/S32-hash/map.t
    eval: my $m = Map.new('a', 1); $m<a> := 2
    throws: { type: X::Bind, phase: run }
  - name: a binding into a typed array checks the type of the value
    section: S09/Typed arrays
    source: roast/S09-typed-arrays/arrays.t
    eval: my Int @a; my $v = 'x'; @a[0] := $v; @a
    refused: { unlike: 'my Int @a; my $v = 4; @a[0] := $v; @a', is: 4, phase: run }
  - name: a binding into a typed hash checks the type of the value
    section: S09/Hashes
    source: roast/S09-hashes/objecthash.t
    eval: my Int %h{Rat}; my $v = 'x'; %h{0.5} := $v
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a typed variable can be bound to a collection of a narrower type
    section: S09/Typed arrays
    source: Language/list#Typing
    each:
      - { code: 'my Int @a = 4; my Cool @b := @a; @b.of.^name, @b' }
      - { code: 'my Int %a = k => 4; my Cool %b := %a; %b.of.^name, %b<k>' }
    eval: '{{code}}'
    is: Int 4
  - name: an element of a composed array is a new container
    section: S07/Array
    source: roast/S02-types/array_ref.t
    eval: my $x = 1; [$x][0] =:= $x, ($x, 0)[0] =:= $x
    is: False True
  - name: VAR shows which elements have a Scalar
    section: S07/List
    source: Language/containers#Scalar containers and listy things
    each:
      - { code: '[4][0].VAR.^name, (4,)[0].VAR.^name' }
      - { code: "%(k => 4)<k>.VAR.^name, Map.new('k', 4)<k>.VAR.^name" }
      - { code: 'my @a = 4; @a[1] := 5; @a[0].VAR.^name, @a[1].VAR.^name' }
    eval: '{{code}}'
    is: Scalar Int
  - name: a variable in a List can be assigned to through the List
    section: S07/List
    source: Language/list#Immutability
    each:
      - { code: 'my ($x, $y); ($x, $y)[1, 0] = 5, 4; $x, $y' }
      - { code: 'my ($x, $y); my @l := $x, $y; @l = 4, 5, 6; $x, $y' }
      - { code: 'my ($x, $y) = 3, 5; List.new($x, $y)[0]++; $x, $y' }
    eval: '{{code}}'
    is: 4 5
  - name: a List of bare values cannot be refilled through an array variable
    section: S07/List
    source: Language/containers#Assigning and binding to array variables
    eval: my @l := 1, 2; @l = 3, 4
    throws: { type: X::Assignment::RO, phase: run }
