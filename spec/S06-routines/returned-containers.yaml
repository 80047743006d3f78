title: Routines that hand back a place to write to
section: S06/Lvalue subroutines
cases:
  - name: an rw sub returns a place that it reaches through its parameter
    source: Type/Routine#trait is rw
    each:
      - { param: \c, body: c<k> }
      - { param: '%c', body: return-rw %c<k> }
      - { param: $c, body: 'my $key = "k"; $c{$key}' }
    eval: sub slot({{param}}) is rw { {{body}} }; my %h; slot(%h) = 1; %h
    raku: '{:k(1)}'

  - name: an rw sub can walk a path that exists only once it is assigned to
    source: Type/Routine#trait is rw
    eval: sub at(\c, *@keys) is rw { my $p := c; $p := $p{$_} for @keys; $p }; my %h; at(%h, "a", "b") = 1; %h<a><b>
    is: 1

  - name: a recursive rw sub makes an array for an index and a hash for a key
    source: Type/Routine#trait is rw
    eval: |
      sub at(\c, $k, *@r) is rw { my $p := $k ~~ Int ?? c[$k] !! c{$k}; @r ?? at($p, |@r) !! $p }
      my %h; at(%h, "a", 1) = 5; %h<a>.raku
    is: $[Any, 5]

  - name: the body of an rw sub runs once for an assignment operator
    source: roast/S06-routine-modifiers/proxy.t
    eval: my $n = 1; sub slot is rw { print "x"; $n }; slot() += 2; print $n
    stdout: x3

  - name: an rw sub that returns an array takes a list assignment
    source: S06/Lvalue subroutines
    eval: my @a; sub all-of is rw { @a }; all-of() = 1, 2, 3; @a
    raku: '[1, 2, 3]'

  - name: an rw sub can return several containers
    source: S06/Lvalue subroutines
    eval: my ($a, $b); sub both is rw { $a, $b }; both() = 1, 2; $b, $a
    is: 2 1

  - name: an rw sub returns its rw parameter
    source: Type/Routine#trait is rw
    eval: sub bigger($a is rw, $b is rw) is rw { $a > $b ?? $a !! $b }; my ($x, $y) = 1, 2; bigger($x, $y) = 0; $x, $y
    is: 1 0

  - name: an rw sub is assignable when it is called {{how}}
    source: Type/Routine#trait is rw
    each:
      - { how: as a method, call: 0.&slot }
      - { how: with its sigil, call: '&slot(0)' }
      - { how: from a hash, call: '%(f => &slot)<f>(0)' }
    eval: my @a = 1; sub slot($i) is rw { @a[$i] }; {{call}} = 5; @a
    is: 5

  - name: the chosen candidate of an rw multi sub gives its container
    source: Type/Routine#trait is rw
    eval: my ($i, $s); multi slot(Int) is rw { $i }; multi slot(Str) is rw { $s }; slot(0) = 1; slot("") = 2; $i, $s
    is: 1 2

  - name: each closure that is rw returns its own variable
    source: Type/Routine#trait is rw
    eval: sub make { my $n = 0; sub () is rw { $n } }; my $a = make(); my $b = make(); $a() = 5; $a(), $b()
    is: 5 0

  - name: a block returns its container without any trait
    section: S06/Processing of returned values
    basis: observed
    eval: my $n = 1; my $b = -> { $n }; $b() = 2; $n
    is: 2

  - name: a value that an rw sub computes cannot be assigned to
    source: Type/Routine#trait is rw
    eval: my $n = 1; sub slot($bare) is rw { $bare ?? $n + 0 !! $n }; slot(0) = 2; print $n; slot(1) = 3
    stdout: 2
    throws: { type: X::Assignment::RO, phase: run }

  - name: a plain sub does not pass on the container of an rw sub
    section: S06/Processing of returned values
    source: S06/Processing of returned values
    eval: my $n; sub slot is rw { $n }; sub plain { slot() }; slot() = 1; print $n; plain() = 2
    stdout: 1
    throws: { type: X::Assignment::RO, phase: run }

  - name: a return type is checked on the value in a returned container
    source: Language/signatures#Constraining return types
    eval: my $n = 1; sub slot(--> Int) is rw { $n }; slot() = "a"; print $n; slot()
    stdout: a
    throws: { type: X::TypeCheck::Return, phase: run }

  - name: the STORE of a returned Proxy sees the arguments of its own call
    source: roast/S06-routine-modifiers/lvalue-subroutines.t
    eval: |
      my %h; sub slot($k) is rw { Proxy.new(FETCH => { %h{$k} }, STORE => -> $, $v { %h{$k} = $k ~ $v }) }
      my $a := slot("a"); my $b := slot("b"); $a = 1; $b = 2; %h<a b>
    is: a1 b2

  - name: a plain parameter holds the value that a Proxy had at the call
    basis: observed
    eval: |
      my $n = 1; my $p := Proxy.new(FETCH => { $n }, STORE => -> $, $ { });
      sub f(Int $x, \y) { $n = 2; $x ~ y }; f($p, $p)
    is: 12

  - name: a method that changes an array reaches the array that a Proxy fetches
    source: Type/Proxy
    eval: my @a; my $p := Proxy.new(FETCH => { @a }, STORE => -> $, $ { }); $p.push(2); $p.unshift(1); @a
    is: 1 2
  - name: an attribute can be bound to a Proxy
    source: Type/Proxy
    eval: |
      my $n = 1; class A { has $.x is rw; method tie(\p) { $!x := p; self } }
      my $o = A.new.tie(Proxy.new(FETCH => { $n }, STORE => -> $, $v { $n = $v * 2 })); $o.x = 4; $n, $o.x + 1
    is: 8 9
