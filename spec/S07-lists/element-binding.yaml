title: Assignment and binding of arrays, hashes and their elements
section: S07/Array
source: Language/containers#Assigning and binding to array variables
cases:
  - name: an array that is composed or constructed from another copies its elements
    each:
      - { code: 'my @a = 1, 2; my @b := [@a]; @b[0] = 9; "@a[] | @b[]"', want: 1 2 | 9 2 }
      - { code: 'my @a = 1, 2; my @b := Array.new(@a); @b[0] = 9; "@a[] | @b[]"', want: 1 2 | 9 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a copy of an array shares the arrays nested in it
    eval: my @a = [1], [2]; my @b = @a; @b[0].push(9); @b[1] = 0; @a
    raku: '[[1, 9], [2]]'
  - name: an array in a Scalar, an element or a hash is the same array
    each:
      - { code: my @a = 1; my $x = @a; $x.push(2); @a }
      - { code: 'my @a = 1; my @b = @a, 0; @b[0].push(2); @a' }
      - { code: 'my @a = 1; my %h = k => @a; %h<k>[1] = 2; @a' }
      - { code: 'my @a = 1; my @b; @b.push(@a); @a.push(2); [@b[0]<>]' }
    eval: '{{code}}'
    raku: '[1, 2]'
  - name: assigning to an array refills it in place, so that every alias sees the change
    each:
      - { alias: my @b := @a, read: '@b' }
      - { alias: my $x = @a, read: $x }
      - { alias: my %h = k => @a, read: '%h<k>' }
      - { alias: 'my $f = { @a }', read: $f() }
    eval: my @a = 1, 2; {{alias}}; @a = 7, 8, 9; {{read}}
    is: 7 8 9
  - name: rebinding a name leaves its former aliases with the old array
    source: Language/containers#Binding
    eval: my @a = 1, 2; my @b := @a; @a.push(3); @a := [8, 9]; @a, @b
    raku: '([8, 9], [1, 2, 3])'
  - name: an array can be assigned from its own elements
    each:
      - { source: '@a', want: '[1, 2, 3]' }
      - { source: '@a.reverse', want: '[3, 2, 1]' }
      - { source: '0, |@a', want: '[0, 1, 2, 3]' }
      - { source: '@a[2, 0]', want: '[3, 1]' }
      - { source: '@a.map(* + @a[0])', want: '[2, 3, 4]' }
    eval: my @a = 1, 2, 3; @a = {{source}}; @a
    raku: '{{want}}'
  - name: an array variable takes on the type of what is bound to it
    each:
      - { value: '(4, 5)', want: List 5 }
      - { value: 4..6, want: Range 5 }
      - { value: 'Buf.new(4, 5)', want: Buf 5 }
    eval: my @a := {{value}}; @a.^name, @a[1]
    is: '{{want}}'
  - name: an array composer makes a new array each time it runs
    source: Language/list#Literal arrays
    eval: sub fresh { [0] }; fresh().push(1); fresh()
    raku: '[0]'
  - name: an array that contains itself can be indexed without end
    source: Language/containers#Self-referential data
    eval: my @a = 7; @a[1] = @a; @a[1][1][1][0], @a[1] === @a
    is: 7 True
  - name: an element bound to a variable shares its container, both ways
    source: Language/subscripts#Binding
    each:
      - { element: '@a[2]' }
      - { element: '%h<k>' }
      - { element: '@a[0][1]' }
      - { element: '%h<in>[0]<j>' }
    eval: my $x = 1; my @a = [0],; my %h = in => [%(),]; {{element}} := $x; $x++; {{element}} *= 10; $x, {{element}}
    is: 20 20
  - name: a variable bound to an element writes into the collection
    source: roast/S03-binding/nested.t
    each:
      - { element: '@a[0]' }
      - { element: '@a[1][*-1]' }
      - { element: '%h<k><j>' }
      - { element: '%h<new>' }
    eval: my @a = 1, [2, 3]; my %h = k => { j => 4 }; my $x := {{element}}; $x = 9; {{element}}
    is: 9
  - name: two elements can be bound to each other
    source: roast/S03-binding/nested.t
    each:
      - { code: 'my @a = 1, 2; @a[0] := @a[1]; @a[1] = 9; @a', want: 9 9 }
      - { code: 'my @a = 1; my %h; %h<k> := @a[0]; %h<k> = 9; @a', want: 9 }
      - { code: 'my $s = [0, [1]]; my $t = { k => { j => 2 } }; $s[1][0] := $t<k><j>; $t<k><j> = 3; $s[1][0] *= 3; $t<k><j>', want: 9 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an element bound to a bare value cannot be assigned to
    source: Language/containers#Binding to array elements
    eval: my @a = 1; @a[0] := 5; @a[0] = 6
    refused: { unlike: 'my @a = 1; @a[0] := my $x; @a[0] = 6', is: 6, phase: run }
  - name: an element bound to a list is not an item
    source: Language/list#Binding
    eval: my @a; @a[0] := (4, 5); @a[1] = (6, 7); [@a[0]].elems, [@a[1]].elems
    is: 2 1
  - name: a container stays bound when its element moves
    source: S07/Array
    each:
      - { call: shift, want: 9 3 }
      - { call: unshift(0), want: 0 1 9 3 }
    eval: my @a = 1, 2, 3; my $x := @a[1]; @a.{{call}}; $x = 9; @a
    is: '{{want}}'
  - name: a binding to an element ends when the element is removed or the collection refilled
    source: roast/S03-binding/arrays.t
    each:
      - { code: 'my @a = 1, 2; my $x := @a[1]; $x = 7; my $was = @a[1]; @a = 3, 4; $x = 9; $was, @a', want: 7 3 4 }
      - { code: 'my @a = 1, 2; my $x := @a[1]; $x = 7; my $was = @a[1]; @a[1]:delete; $x = 9; $was, @a', want: 7 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a copy of a collection does not keep the bindings of its elements
    source: roast/S03-binding/arrays.t
    each:
      - { code: 'my $x = 1; my @a; @a[0] := $x; my @b = @a; $x = 9; @a[0], @b[0]' }
      - { code: 'my $x = 1; my %h; %h<k> := $x; my %g = %h; $x = 9; %h<k>, %g<k>' }
    eval: '{{code}}'
    is: 9 1
  - name: storing a variable stores its value and not its container
    source: Language/containers#Scalar containers
    each:
      - { store: '@a.push($x)' }
      - { store: '@a[0] = $x' }
      - { store: '@a.unshift($x)' }
      - { store: '@a.splice(0, 0, $x)' }
      - { store: '@a := [$x]' }
    eval: my $x = 1; my @a; {{store}}; $x = 9; @a
    raku: '[1]'
  - name: kv and pairs pass on the containers of an array
    section: S04/The for statement
    source: roast/S04-statements/for.t
    each:
      - { code: 'my @a = 4, 5; for @a.kv -> $i, $v is rw { $v += $i }; @a', want: 4 6 }
      - { code: 'my @a = 4, 5; .value++ for @a.pairs; @a', want: 5 6 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: map can change the elements of an array through its parameter
    source: roast/S09-typed-arrays/native-str.t
    each:
      - { code: 'my @a = 1, 2; @a.map({ $_ *= 2 }); @a', want: 2 4 }
      - { code: 'my @a = 1, 2; @a.map(-> $x is rw { $x++ }); @a', want: 2 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: head and tail give an element that can be assigned to
    source: Type/Any#routine tail
    each:
      - { call: head, want: 9 2 3 }
      - { call: tail, want: 1 2 9 }
    eval: my @a = 1, 2, 3; @a.{{call}} = 9; @a
    is: '{{want}}'
