title: Aliases of elements that are deep, computed or captured
section: S03/Item assignment precedence
source: roast/S03-binding/nested.t
cases:
  - name: a deep element that is bound to a variable follows it both ways
    each:
      - { place: '$s[1]<k>[1]' }
      - { place: '$s[1]<k>[3]' }
      - { place: '$s[1]<new><er>' }
    eval: my $s = [0, { k => [0, 1] }]; my $v = 2; {{place}} := $v; $v++; print {{place}}; {{place}} = 7; $v
    is: 7
    stdout: 3
  - name: a variable bound to a deep element follows it through every kind of write
    eval: my $s = { a => [0, { b => 1 }] }; my $v := $s<a>[1]<b>; $s<a>[1]<b>++; $s<a>[1]<b> *= 5; print $v; $s<a>[1]{"b",} = 3,; $v
    is: 3
    stdout: 10
  - name: two deep elements of different structures can be bound together
    eval: my $s = [0, [1]]; my $t = { k => { j => 2 } }; $s[1][0] := $t<k><j>; $t<k><j> = 3; print $s[1][0]; $s[1][0] = 4; $t<k><j>
    is: 4
    stdout: 3
  - name: a bound element reads as its value in an operation on the whole array
    source: roast/S03-binding/arrays.t
    each:
      - { code: '@a.sum, @a.max, @a.sort, @a.grep(Int).elems, ([*] @a)', want: 7 4 1 2 4 3 8 }
      - { code: '@a.raku, @a eqv [4, 1, 2], 4 ∈ @a, @a »+» 1', want: '[4, 1, 2] True True 5 2 3' }
    eval: my $v = 3; my @a = 0, 1, 2; @a[0] := $v; $v = 4; {{code}}
    is: '{{want}}'
  - name: a bound entry reads as its value in an operation on the whole hash
    source: roast/S03-binding/hashes.t
    eval: my $v = 3; my %h; %h<k> := $v; $v = 4; %h.raku, %h.invert.raku, %h.Bag.total, %h eqv { k => 4 }, (-> Int :$k { $k })(|%h)
    is: '{:k(4)} (4 => "k",).Seq 4 True 4'
  - name: a collection that is bound into another takes changes made through the outer one
    eval: my @in = 1; my %in = a => 1; my %out; %out<l> := @in; %out<h> := %in; %out<l>.push(2); %out<l>[0]++; %out<h><a>:delete; %out<h><b> = 3; @in, %in
    raku: ([2, 2], {:b(3)})
  - name: a named part of a capture holds the container of its variable
    section: S08/Capture or List
    source: roast/S02-types/capture.t
    eval: my $v = 1; my $c = \(:$v); $c<v>++; print $v; $v = 5; $c<v>
    is: 5
    stdout: 2
  - name: a wrapper's own rw parameter stays an alias of the argument and of the wrapped parameter
    section: S06/Wrapping
    source: Type/Routine#method wrap
    eval: sub f($x is rw) { $x *= 10 }; &f.wrap(sub ($y is rw) { $y++; callsame; $y += 3 }); my $n = 1; f($n); $n
    is: 23
  - name: a binding of elements in a loop leaves each earlier one with its own source
    source: roast/S03-binding/arrays.t
    eval: my @s; for 1..3 -> $k { my @d = $k * 10; @s[$k - 1] := @d[0] }; my %t; for <a b> -> $k { my %d = t => [$k]; %t{$k} := %d<t> }; @s, %t<a b>
    is: 10 20 30 a b
  - name: a method that picks one element of an array gives its container
    section: S32::Containers/Array
    source: Language/containers#Scalar containers
    basis: observed
    each:
      - { edit: '@a.first(* > 1) = 9', want: 1 9 3 }
      - { edit: '@a.head = 8; @a.tail = 9', want: 8 2 9 }
    eval: my @a = 1, 2, 3; {{edit}}; @a
    is: '{{want}}'
