title: What an assignment operator can write to
section: S03/Assignment operators
cases:
  - name: an assignment operator writes through a subscript of several dimensions
    source: Language/operators#Assignment operators
    each:
      - { code: 'my @a = [1, 2], [3, 4]; @a[1;0] += 5; @a', want: '[[1, 2], [8, 4]]' }
      - { code: 'my %h = a => { b => "x" }; %h{"a";"b"} ~= "y"; %h', want: '{:a(${:b("xy")})}' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an assignment operator evaluates its target once
    source: S03/Assignment operators
    each:
      - { code: 'my $i = 0; my @a = 1, 2; @a[$i++] += 5; @a, $i', want: 6 2 1 }
      - { code: 'my $i = 0; my %h; %h{$i++}{$i++} //= 5; %h<0><1>, $i', want: 5 2 }
      - { code: 'my $i = 0; my @a = <a b>; @a[$i++] .= uc; @a, $i', want: A b 1 }
      - { code: 'class C { has $.n is rw = 1 }; my $c = C.new; my $i = 0; sub f { $i++; $c }; f().n += 5; $c.n, $i', want: 6 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an assignment operator writes to the container that a call returns
    source: Language/operators#Assignment operators
    each:
      - { code: 'my $n = 1; sub f is rw { $n }; f() += 4; $n' }
      - { code: 'my $n = 1; my $f = sub () is rw { $n }; $f() += 4; $n' }
      - { code: 'my @a = 1; sub f(\x) is raw { x }; f(@a[0]) += 4; @a' }
      - { code: 'class C { has $!n = 1; method !p is rw { $!n }; method m { self!p += 4; $!n } }; C.new.m' }
    eval: '{{code}}'
    is: 5
  - name: an assignment operator writes through the topic's accessor or subscript
    source: Language/operators#Assignment operators
    each:
      - { code: 'class C { has $.n is rw = 1 }; my $c = C.new; .n += 2 given $c; $c.n', want: 3 }
      - { code: 'my @a = [1], [2]; .[0] *= 3 for @a; @a', want: 3 6 }
      - { code: 'my %h; given %h { .<k> //= 4; .<k>++ }; %h<k>', want: 5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an assignment operator writes through a sigilless alias
    source: Language/operators#Assignment operators
    each:
      - { code: my $n = 1; my \x = $n; x += 2; x ~= 0; $n, want: 30 }
      - { code: 'my @a = 1, 2; for @a -> \x { x *= 2 }; @a', want: 2 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an assignment operator writes to a variable that is named with its package
    source: Language/operators#Assignment operators
    each:
      - { code: 'package P { our $n = 1 }; $P::n += 2; $P::n' }
      - { code: 'my $n = 1; { my $n = 7; $OUTER::n += 2 }; $n' }
    eval: '{{code}}'
    is: 3
  - name: a declaration's assignment operator runs each time, unlike a state initializer
    source: Language/operators#Assignment operators
    eval: (1..3).map({ state $n += 2; +$n })
    is: 2 4 6
  - name: an assignment operator on a whole array uses the array as an operand and stores a list
    source: Language/operators#Assignment operators
    each:
      - { code: 'my @a = 7, 8, 9; @a += 1; @a', want: '[4]' }
      - { code: 'my @a = 1, 2; @a ~= "x"; @a', want: '["1 2x"]' }
      - { code: 'my @a = 1, 2; @a xx= 2; @a.elems', want: 2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a Unicode operator has an assignment form
    source: Language/operators#Assignment operators
    each:
      - { code: my $n = 3; $n ×= 4; $n ÷= 8; $n, want: 1.5 }
      - { code: my $n = 3; $n −= 4; $n, want: '-1' }
      - { code: my &f = * + 1; my &g = * * 2; &f ∘= &g; f(5), want: 11 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a set operator has an assignment form
    source: Language/operators#Assignment operators
    each:
      - { code: 'my $s = set 1, 2; $s (-)= 1; $s.keys' }
      - { code: 'my $b = bag 1; $b (+)= bag(1); $b{1}' }
      - { code: 'my %s is SetHash = 1, 2; %s (&)= (2, 3); %s.keys' }
      - { code: 'my $s = set 1; $s (^)= (1, 2); $s.keys' }
      - { code: 'my $s = set 1, 2; $s ∖= 1; $s.keys' }
      - { code: 'my $s = set 1, 2; $s ∩= (2, 3); $s.keys' }
      - { code: 'my $s = set 1; $s ⊖= (1, 2); $s.keys' }
      - { code: 'my $b = bag 1; $b ⊎= bag(1); $b{1}' }
      - { code: 'my $b = bag 1; $b ⊍= bag(1, 1); $b{1}' }
    eval: '{{code}}'
    is: 2
  - name: the pair constructor in brackets has an assignment form
    source: Language/operators#Assignment operators
    eval: my $p = "k"; $p [=>]= 2; $p
    raku: :k(2)
  - name: an assignment operator is an expression wherever a term may stand
    source: Language/operators#Assignment operators
    each:
      - { code: 'my $n = 8; my @r = ($n div= 2) + 0, 1; @r, $n', want: 4 1 4 }
      - { code: 'my $n = 7; my $r = "no"; if $n mod= 4 { $r = "yes" }; $r, $n', want: yes 3 }
      - { code: 'my $s = "a"; sub f($x) { $x.uc }; f($s x= 2), $s', want: AA aa }
      - { code: 'my $n = 1; my @a = 5, 6, 7; @a[$n max= 2], $n', want: 7 2 }
      - { code: 'my $n = 3; my $r = ""; while $n -= 1 { $r ~= $n }; $r, $n', want: 21 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an item assignment operator is tighter than the comma
    source: Language/operators#Assignment operators
    eval: my $n = 1; my @r = ($n += 2, 10); @r, $n
    is: 3 10 3
  - name: a mutating call in a declaration works on a parameterized or definite built-in type
    source: Language/operators#infix .=
    each:
      - { code: 'my Array[Int] $a .= new(1, 2); $a', want: 'Array[Int].new(1, 2)' }
      - { code: 'my Int:D $n .= new(4); $n', want: 4 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a mutating call takes any form of method name
    source: Language/operators#infix .=
    each:
      - { code: my $s = "a"; my $m = "uc"; $s .= "$m"(); $s }
      - { code: my $s = "a"; $s .= &uc; $s }
      - { code: 'my $s = "a"; my $m = { .uc }; $s .= $m; $s' }
      - { code: 'my $s = "a"; $s .= Str::uc; $s' }
    eval: '{{code}}'
    is: A
  - name: a mutating call gives the container
    source: Language/operators#infix .=
    each:
      - { code: my $n = -3; ++$n.=abs; $n, want: 4 }
      - { code: my $s = "a"; ($s .= uc) ~= "b"; $s, want: Ab }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a method after a tight mutating call is applied to the result and not stored
    source: Language/operators#infix .=
    eval: my $s = "ab"; my $r = $s.=uc.flip; $r, $s
    is: BA AB
  - name: a list assignment gives its targets
    section: S03/List prefix precedence
    source: roast/S03-operators/assign.t
    each:
      - { code: 'my ($a, $b); my @r = ($a, $b) = 1, 2, 3; @r' }
      - { code: 'my %h; my @r = %h<a b> = 1, 2, 3; @r' }
    eval: '{{code}}'
    is: 1 2
  - name: a hash assignment in a chain passes on its pairs and not its input
    section: S03/List prefix precedence
    source: roast/S03-operators/assign.t
    eval: my (@a, %h); @a = %h = "k", 1, "k", 2; @a
    raku: '[:k(2)]'
  - name: a list assignment reaches elements and accessors among its targets
    section: S03/List prefix precedence
    source: roast/S03-operators/assign.t
    eval: class C { has $.n is rw }; my $c = C.new; my (@a, %h); ($c.n, @a[1], %h<k>) = 1, 2, 3; $c.n, @a[1], %h<k>
    is: 1 2 3
  - name: an increment writes to the branch that a conditional picks
    section: S03/Conditional operator precedence
    source: Language/operators#infix ?? !!
    eval: my @a = 1, 1; (0 ?? @a[0] !! @a[1])++; @a
    is: 1 2
  - name: postfix increment gives a value that later changes do not reach
    section: S03/Autoincrement precedence
    source: Language/operators#postfix ++
    eval: my $n = 1; my $l = ($n++, $n++); $n = 9; $l
    is: 1 2
