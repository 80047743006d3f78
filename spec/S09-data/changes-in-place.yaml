title: Changes in place, however the container is reached
section: S32::Containers/Array
source: Type/Array
cases:
  - name: a changing method works on the array that a call or an expression gives
    each:
      - { code: 'sub f { @a }; f().pop; f().shift; f().splice(0, 1); f().prepend(8, 9)' }
      - { code: 'my $m = "pop"; my %h = k => @a; %h<k>."$m"(); (@a || []).shift; (1 ?? @a !! []).splice(0, 1, 8, 9)' }
      - { code: 'my $s = @a; $s.splice(0, 2, 8, 9); splice($s, 4); (@a,)».pop; $s.list.push(4)' }
      - { code: 'my \w = @a; w.pop; w."shift"(); w.splice(0, 1); w.prepend(8, 9)' }
      - { code: '(@a).pop; (@a)."shift"(); (@a).splice(0, 1); (@a).prepend(8, 9)' }
    eval: my @a = 1..5; {{code}}; @a
    is: 8 9 3 4
  - name: taking from an empty array throws when the call is a statement
    source: Type/Array#method pop
    each:
      - { code: 'pop @a' }
      - { code: 'shift(@a)' }
      - { code: '%h<k>.shift' }
      - { code: 'sub f { @a }; f().pop' }
    eval: my @a; my %h = k => []; {{code}}; print "on"
    throws: { type: 'X::Cannot::Empty', phase: run }
  - name: a push to the default of a missing element changes the default and creates nothing
    section: S09/Autovivification
    source: Type/Variable#trait is default
    basis: observed
    eval: my %h is default([9]); %h<k>.push(1); +%h, %h<z>
    is: 0 9 1
  - name: xx runs any call on its left anew
    section: S03/Replication
    source: Language/operators#infix xx
    features: ['operators.infix:<xx>']
    each:
      - { code: 'my @a; my $n; sub f { ++$n * 2 }; @a.push(0) xx 2; my @r = f() xx 3; @a, @r', want: 0 0 2 4 6 }
      - { code: 'class C { has $!n; method m { $!n++ } }; my $o = C.new; my %h; my $i = (7, 8).iterator; ($o.m xx 2), (%h<k>++ xx 2), ($i.pull-one xx 2)', want: 0 1 0 1 7 8 }
      - { code: 'my @a = 1..5; my @b = @a.shift xx 3; @a, @b', want: 4 5 1 2 3 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a write may go through read-only accessors to an element at the end
    section: S12/Attributes
    source: Language/objects#Attributes
    eval: class D { has %.m; has @.l; has $.n is rw }; class C { has $.d = D.new }; my $c = C.new; $c.d.m<k> = 1, 2; $c.d.l[1]++; push $c.d.l, 4; $c.d.n = 5; $c.d.m<k>, $c.d.l[1, 2], $c.d.n
    is: 1 2 1 4 5
  - name: a write through a cycle of objects is seen by every route
    section: S12/Attributes
    source: roast/S12-attributes/recursive.t
    eval: class N { has $.to is rw; has $.v is rw; has @.l }; my $a = N.new; my $b = N.new(to => $a); $a.to = $b; $a.to.to.v = 1; $b.to.to.l.push(2); $a.v, $b.l, $a.to.to === $a
    is: 1 2 True
  - name: cas works on any container
    section: S17/Atomic Compare and Swap
    source: Type/Scalar#sub cas
    each:
      - { code: 'my @a = "a", ["b"]; my %h = k => "c"; cas(@a[0], @a[0], "x"); cas(@a[1;0], @a[1;0], "y"); cas(%h<k>, %h<k>, "z"); cas(@a[0], Any, "no"); @a, %h<k>', want: x y z }
      - { code: 'my @a = 1; my %h = k => 2; cas(@a[0], * + 1); cas %h<k>, -> $v { $v * 3 }; @a[0]++; @a, %h<k>', want: 3 6 }
      - { code: 'class C { has $.n = 1; method m { cas $!n, { $_ + 1 } } }; my $o = C.new; $o.m; sub f($x is rw) { cas $x, * ~ "!" }; my $s = "a"; f($s); $o.n, $s', want: '2 a!' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: cas checks the type of the container
    section: S17/Atomic Compare and Swap
    source: roast/S17-lowlevel/cas.t
    each:
      - { code: 'my Int @a = 1; cas(@a[0], @a[0], "x")' }
      - { code: 'my Int %h = k => 1; cas(%h<k>, { "x" })' }
    eval: '{{code}}'
    throws: { type: 'X::TypeCheck::Assignment', phase: run }
  - name: the block of cas can write to other variables
    section: S17/Atomic Compare and Swap
    source: Type/Scalar#sub cas
    eval: my $n = 1; my $old; my @l; for 1, 2 { cas $n, -> $v { $old = $v; @l.push($v); $v + 10 } }; $n, $old, @l
    is: 21 11 1 11
  - name: a loop over an array leaves a write that its body made by index
    section: S04/The for statement
    source: Language/control#for
    eval: my $l = [1, 2]; for @$l { $l[0] = 9 }; my @a = 1, 2; for @a -> \v { @a[0] += 5 }; my %h = k => 1; for %h.kv -> $k, $v is rw { %h{$k} = 7 }; $l, @a, %h<k>
    is: 9 2 11 2 7
  - name: an assignment through a pair changes no other pair that is equal to it
    section: S32::Containers/Enum and Pair
    source: Type/Pair#method value
    eval: my %g = k => 1; my %h = k => 1; my $p = k => my $ = 1; my $q = k => my $ = 1; $p.value = 2; .value = 3 for %h.pairs; %g<k>, %h<k>, $p.value, $q.value
    is: 1 3 2 1
  - name: a whole assignment through another name keeps the types of the collection
    section: S09/Typed arrays
    source: Language/list#Typing
    each:
      - { code: 'my int8 @n; my Str @s; (for @n, @s -> @a { @a = (); @a.^name }).join(" "), @n.^name, @s.^name', want: 'array[int8] Array[Str] array[int8] Array[Str]' }
      - { code: 'my Int %h{Int}; sub f(%p) { %p = 1 => 2 }; f(%h); %h.^name, %h.keys[0].raku', want: 'Hash[Int,Int] 1' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a write through an alias wraps as the native variable does
    section: S02/Native types
    source: Language/nativetypes#Types with native representation and size
    eval: my uint8 @a = 250, 1; for @a { $_ += 10 }; my uint8 $n = 255; my $c = { $n = $n + 2 }; $c(); @a, $n
    is: 4 11 1
