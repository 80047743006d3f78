title: An alias is one container with its source, wherever either is used
section: S03/Item assignment precedence
source: Language/containers#Binding
cases:
  - name: a write to an alias from another frame reaches its source
    each:
      - { code: 'class C { method m { $y += 2; $x *= 2 } }; C.m' }
      - { code: 'my @l = gather { $y += 2; take 1; $x *= 2 }' }
      - { code: '{ LEAVE $x *= 2; CATCH { default { $y += 2 } }; die }' }
      - { code: '"a" ~~ / a { $y += 2 } /; (1,).map({ $x *= 2 }).eager' }
    eval: my $x = 1; my $y := $x; {{code}}; $x, $y
    is: 6 6
  - name: an alias outlives the scope of its source
    each:
      - { code: 'sub f { my $x = 1; my $y := $x; -> { $y++ }, -> { $x + 0 } }; my ($a, $b) = f; my ($c, $d) = f; $a(); $a(); $c(); $b(), $d()', want: 3 2 }
      - { code: 'my $y; my @k; for 1, 2 { my $x = $_; $y := $x; @k.push(-> { $x + 0 }) }; $y = 7; @k.map({ $_() })', want: 1 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a package variable can be bound to a lexical scalar
    each:
      - { code: 'class K { our $v; method link($p is rw) { $v := $p }; method get { $v + 0 } }; my $n = 1; K.link($n); $n = 5; K.get', want: 5 }
      - { code: 'my $n = 1; our $o := $n; sub f { $o++ }; f; $n *= 3; $o, $n', want: 6 6 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a dynamic variable can be an alias
    eval: sub f { $*d++; @*l.push(2); %*h<k> = 3 }; my ($n, @a, %h) = 0; { my $*d := $n; my @*l := @a; my %*h := %h; f }; $n, @a, %h<k>
    is: 1 2 3
  - name: each level of a recursion has its own sigilless alias
    section: S06/Term binding
    source: Language/variables#Sigilless variables
    each:
      - { code: 'sub f(\v, $d) { my $own = $d; f($own, $d - 1) if $d; v = v + $own * 10 }; my $n = 1; f($n, 2); $n', want: 121 }
      - { code: 'sub f(\t) { t ~~ Positional ?? (f($_) for t.list) !! t++; Nil }; my @a = 1, [2, [3]]; f(@a); @a.raku', want: '[2, [3, [4]]]' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a list assignment writes through aliases and makes none
    section: S02/List assignment and binding
    source: Language/variables#Item and list assignment
    eval: my ($a, $b, @l) = 1, 2, 0; my $x := $a; my \y = @l[0]; ($x, y, $b) = $b, $a, 9; $b++; $a, @l, $b
    is: 2 1 10
  - name: an alias deep in a structure of arrays and hashes works both ways
    source: roast/S03-binding/nested.t
    each:
      - { code: 'my $s = [0, { k => { j => [1, 2] } }]; my $x := $s[1]<k><j>[1]; $x++; $s[1]<k><j>[1] *= 2; $s[1]<k><j>.unshift(0); $x++; $s[1]<k><j>', want: 0 1 7 }
      - { code: 'my %h; my @a := %h<k> = []; my %g := @a[0] = {}; %g<j> = 1; @a.push(2); %h<k>[0]<j>++; %g<j>, %h<k>[1]', want: 2 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a read-only argument is writable where a method, a constructor or a parameter has copied it
    section: S06/Parameter traits
    source: Language/containers#Scalar containers
    each:
      - { code: 'sub f($p) { my (@a, %h); @a.push($p); %h.push((:$p)); my $l = Array.new($p); @a[0]++; %h<p>++; $l[0]++; @a, %h<p>, $l }; f(1)', want: 2 2 2 }
      - { code: 'class C { has $.v is rw; method put($p) { $!v = $p; $!v++; self } }; sub f($v) { my $o = C.new(:$v); $o.v++; $o.v, C.new.put($v).v }; f(1)', want: 2 2 }
      - { code: 'sub id($p) { $p }; sub g($c is copy, *@r) { $c ~~ s/a/b/; @r[0] ~= "!"; $c, @r }; (for "a" -> $p { my $s = id($p); $s ~= "x"; $s, g($p, $p) })', want: 'ax b a!' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a name is writable again once a routine with a read-only parameter of that name has been left
    section: S06/Parameter traits
    source: Language/variables#The my declarator
    each:
      - { code: 'sub f($v) { last }; for 1 { f(5) }' }
      - { code: 'sub f($v) { take $v; take 0 }; my $s = gather f(5); $s[0]' }
      - { code: 'multi f($v where * > 9) { }; multi f($v, $w?) { }; f(5); &f.cando(\(5))' }
    eval: my $v = 1; {{code}}; $v++; $v
    is: 2
  - name: a hash that is bound to another is that hash to every kind of change
    section: S02/Hash binding
    each:
      - { code: 'my %g = a => 1, b => 2; my %h := %g; %h<a>:delete; %h.push((c => 3)); %h ,= d => 4; %h<e f> = 5, 6; %g.keys.sort', want: b c d e f }
      - { code: 'my $s = { a => 1 }; my %h := $s; my $c = { %h = z => 9; %h<y>++ }; $c(); $s.keys.sort', want: y z }
      - { code: 'my %g = a => 1; my %h := %g; %h = b => 2; %g.kv', want: b 2 }
      - { code: 'my %g = a => 1; my %h := %g; sub fill { %h = b => 2 }; fill; %g.kv', want: b 2 }
      - { code: 'my %g = a => 1; my %h := %g; %h = (); %g.elems', want: 0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a bound immutable collection stays immutable
    section: S02/Hash binding
    each:
      - { code: 'constant %M = a => 1; my %h := %M; my $c = { %h = b => 2 }; $c()' }
      - { code: 'constant @L = 1, 2; sub f(@a) { @a[0] = 3 }; f(@L)' }
    eval: '{{code}}'
    throws: { type: 'X::Assignment::RO', phase: run }
