title: A variable or attribute whose container is a class of the program
section: S13/Type Casting
source: Language/subscripts#Custom types
cases:
  - name: a hash variable can be declared with a class that has a qualified name
    section: S02/Container Types
    source: Language/containers#Custom containers
    eval: class My::Up does Associative { method AT-KEY($k) { $k.uc } }; class Hash::low { method AT-KEY($k) { $k.lc } }; my %u is My::Up; my %l is Hash::low; %u<a>, %l<B>, %u.^name, %l.^name
    is: A b My::Up Hash::low
  - name: a star slice of a user's Associative goes through its keys
    setup: class T does Associative { method keys { <a b> }; method AT-KEY($k) { $k.uc }; method EXISTS-KEY($k) { $k lt "c" } }; my %h is T;
    eval: '%h{*}, (%h{*}:k)'
    is: A B a b
  - name: a declared container keeps its class when a closure or a method writes an element
    setup: class T does Positional { has @.s; method AT-POS($i) is rw { @!s[$i] }; method elems { +@!s } }; my @t is T;
    each:
      - { code: 'sub run(&c) { c }; run { @t[0] = 1; @t[1]++; @t[*-1] += 2 }', want: T 1 3 }
      - { code: 'class C { method m(@p) { @p[0, 1] = 1, 2; @p[1] ~= "x" } }; C.m(@t)', want: T 1 2x }
      - { code: '@t[0][1] = 1; @t[0].shift; @t[1].push(3)', want: T 1 3 }
    eval: '{{code}}; @t.^name, @t.s'
    is: '{{want}}'
  - name: a subscript assigns through whatever container the body of AT-POS or AT-KEY gives
    each:
      - { code: 'method AT-POS($i) { return-rw @!a[$i] }; method AT-KEY($k) { my $i = +$k; return-rw @!a[$i] }' }
      - { code: 'method !at($i) is rw { @!a[$i] }; method AT-POS($i) is rw { self!at($i) }; method AT-KEY($k) is rw { self[$k] }' }
      - { code: 'multi method AT-POS(Int $i) is raw { @!a.AT-POS($i) }; method AT-KEY($k) is rw { $k ?? @!a[1] !! @!a[0] }' }
    eval: class C { has @.a = 0, 0; {{code}} }; my $o = C.new; $o[1] = 5; $o{0} = 6; $o.a
    is: 6 5
  - name: a subscripted object that is held in a collection or an attribute takes the write
    setup: class T { has %.s; method AT-KEY($k) { %!s{$k} }; method ASSIGN-KEY($k, $v) { %!s{$k} = "<$v>" } }
    each:
      - { code: 'my @a = T.new; my %h = t => T.new; @a[0]<k> = 1; %h<t><k> = 2; @a[0].s<k>, %h<t>.s<k>', want: '<1> <2>' }
      - { code: 'class C { has $.t = T.new; method m { $!t<a> = 1; $.t<b> = 2 } }; my $o = C.new; $o.m; $o.t<c> = 3; $o.t.s<a b c>', want: '<1> <2> <3>' }
      - { code: 'class P { has @.s handles <AT-POS ASSIGN-POS> }; class C { has $.t = P.new; method m { $!t[0] = 1; $.t[1] = 2; $!t[0]++; self } }; my $t = C.new.m.t; $t.^name, $t.s', want: P 2 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a subclass of Array or List takes every kind of slice
    section: S12/Single inheritance
    source: Language/subscripts#Slices
    each:
      - { code: 'Array' }
      - { code: 'List' }
    eval: class S is {{code}} { }; my %h = k => S.new(4, 5, 6); my $s = %h<k>; %h<k>[*], $s[1..*], $s[*-1], $s[^2], ($s[0, 7]:v), $s[].elems
    is: 4 5 6 5 6 6 4 5 4 3
  - name: the subscript methods of a collection subclass can be called by name
    section: S12/Single inheritance
    each:
      - { code: 'class S is Array { }; my $s = S.new(1, 2, 3); $s.ASSIGN-POS(0, 7); $s.DELETE-POS(2); $s.BIND-POS(1, my $x); $x = 8; $s.join, $s.EXISTS-POS(2), $s.^name', want: 78 False S }
      - { code: 'class S is Hash { }; my $s = S.new; $s.ASSIGN-KEY("a", 1); $s.BIND-KEY("b", my $x); $x = 8; $s.DELETE-KEY("a"), $s.kv, $s.^name', want: 1 b 8 S }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the constructor of an Array subclass can hand its elements to the built-in one
    section: S12/Single inheritance
    source: roast/integration/advent2013-day08.t
    eval: class V is Array { method new(*@v) { nextwith(|@v.map(* * 2)) } }; my $v = V.new(1, 2); $v[1]--; $v.^name, $v.list
    is: V 2 3
  - name: a method of a subclass comes before the one that a built-in parent has
    section: S12/Single inheritance
    source: Language/objects#Inheritance
    each:
      - { code: 'class H is IO::Handle { has @.l = <a b>; method get { @!l.shift }; method lines { "all" }; method eof { !@!l }; method close { "shut" } }; my $h = H.new; $h.get, $h.eof, $h.lines, $h.close', want: a False all shut }
      - { code: 'class P is IO::Path { method slurp { "own" }; method e { "yes" } }; class D is Date { method year { "y" } }; P.new("a/b").slurp, P.new("a/b").e, D.new(2001, 2, 3).year', want: own yes y }
      - { code: 'class A is Array { method sort { "s" }; method pop { "p" } }; class H is Hash { method keys { "k" } }; my @a is A = 1, 2; my %h is H; @a.sort, @a.pop, @a.elems, %h.keys', want: s p 2 k }
    eval: '{{code}}'
    is: '{{want}}'
