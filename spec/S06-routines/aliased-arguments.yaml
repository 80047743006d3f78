title: A parameter and its argument share one container
section: S06/Parameter traits
source: Language/signatures#Parameter traits and modifiers
cases:
  - name: a {{what}} parameter that holds an array is the caller's array
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    each:
      - { what: named scalar, param: ':$n', arg: n => @a }
      - { what: sigilless, param: '\m, $n = m', arg: '@a' }
      - { what: copied scalar, param: $n is copy, arg: '@a' }
    eval: sub f({{param}}) { my $other = 0; $n.push(2); $n[0] = 9 }; my @a = 1; f({{arg}}); @a
    is: 9 2

  - name: an array or hash parameter writes to {{what}}
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    each:
      - { what: nested collections, make: 'my @n = [], {}', a: '@n[0]', h: '@n[1]' }
      - { what: attributes, make: 'my $o = class { has @.a; has %.h }.new', a: $o.a, h: $o.h }
    eval: sub f(@a, %h) { @a.push(1); %h<k> = 2 }; {{make}}; f({{a}}, {{h}}); {{a}}[0], {{h}}<k>
    is: 1 2

  - name: a hash parameter keeps the default and the key type of its argument
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    eval: sub f(%h) { %h{2}, %h.keys[0].^name }; my %h{Int} is default(7) = 1 => 0; f(%h)
    is: 7 Int

  - name: a write through a sigilless parameter must fit the caller's type
    section: S06/Term binding
    source: S06/Term binding
    eval: sub set(\x, $v) { x = $v }; my UInt $n; set($n, 1); print $n; set($n, -1)
    stdout: 1
    throws: { type: X::TypeCheck::Assignment, phase: run }

  - name: a sigilless parameter can replace the contents of an array or a hash
    section: S06/Term binding
    source: S06/Term binding
    eval: sub set(\x) { x = "a", 1 }; my @a; my %h; set(@a); set(%h); @a.raku, %h.raku
    is: '["a", 1] {:a(1)}'

  - name: a sigilless parameter can make a container of an undefined argument
    section: S06/Term binding
    source: S06/Term binding
    eval: sub f(\x) { x<k>[1] = 5 }; my $v; f($v); $v<k>[1]
    is: 5

  - name: VAR of a sigilless parameter tells an item from a bare value
    section: S06/Term binding
    source: roast/S06-signature/sigilless.t
    eval: sub f(\x) { x.VAR.^name }; my $n = 1; f($n), f(1), f((1, 2)), f($[1])
    is: Scalar Int List Scalar

  - name: an element that does not exist is created only if the rw parameter is written
    eval: sub f($x is rw, $w) { $x = 1 if $w }; my %h; f(%h<a>, 0); f(%h<b><c>, 1); %h
    raku: '{:b(${:c(1)})}'

  - name: the subscript of an rw argument is evaluated once
    eval: sub f($x is rw) { $x = 9 }; my @a = 0, 0; my $i = 0; f(@a[$i++]); @a, $i
    is: 9 0 1

  - name: an rw parameter keeps its element when the index changes during the call
    eval: my @a = 0, 0; my $i = 0; sub f($x is rw) { $i++; $x = 9 }; f(@a[$i]); @a
    is: 9 0

  - name: an rw argument may be {{what}}
    each:
      - { what: an assignment, arg: ($n += 0) }
      - { what: a ternary, arg: '1 ?? $n !! my $' }
      - { what: the call of an rw sub, arg: slot() }
      - { what: a bound alias, arg: '(my $ := $n)' }
    eval: my $n = 1; sub slot is rw { $n }; sub f($x is rw) { $x = 9 }; f({{arg}}); $n
    is: 9

  - name: the topic of a loop can be passed to an rw parameter
    eval: sub f($x is rw) { $x *= 2 }; my @a = 1, 2; my %h = k => 3; f($_) for @a; f($_) for %h.values; @a, %h<k>
    is: 2 4 6

  - name: a closure passes the variable that it closes over to an rw parameter
    eval: sub f($x is rw) { $x++ }; sub make { my $n = 0; -> { f($n); $n + 0 } }; my $c = make(); $c(), $c()
    is: 1 2

  - name: a named argument before an rw argument does not shift it
    forms: signature.basic
    with: { params: '$a, $b is rw, :$k', body: $b = $a + $k }
    eval: my ($x, $y, $z) = 1, 2, 3; {{call}}(k => $z, $x, $y); $x, $y, $z
    is: 1 4 3

  - name: a flattened list before an rw argument does not shift it
    eval: class A { method m($a, $b, $c is rw) { $c = $a + $b } }; my @l = 1, 2; my $n = 0; A.m(|@l, $n); @l, $n
    is: 1 2 3

  - name: rw parameters named like the caller's variables the other way round write to their own arguments
    eval: sub f($a is rw, $b is rw) { $a = "A"; $b = "B" }; my ($a, $b); f($b, $a); $a, $b
    is: B A

  - name: one call site writes to another container in each round
    eval: sub f($x is rw) { $x++; $x + 0 }; my %h = a => 1, b => 5; my %r; %r{$_} := f(%h{$_}) for <a b>; %h<a b>, %r<a b>
    is: 2 6 2 6

  - name: a pair or a capture made from a raw parameter keeps the caller's container
    eval: my $make = -> $x is raw { (k => $x), \($x) }; my $n = 1; my ($p, $c) = $make($n); $n = 2; $p.value, $c[0]
    is: 2 2

  - name: an rw parameter that is stored by binding stays an alias
    eval: my @kept; sub keep($x is rw) { @kept[0] := $x }; my $n = 1; keep($n); @kept[0] = 5; $n
    is: 5

  - name: a raw named parameter writes to the caller's variable
    eval: sub f(:$x is raw) { $x = 2 }; my $x = 1; f(:$x); $x
    is: 2

  - name: a named copy leaves the caller's variables alone
    source: roast/S06-traits/is-copy.t
    eval: sub f(:$n is copy, :@a is copy, :%h is copy) { @a.push(++$n); %h<k> = 1; @a.join }; my $n = 1; my @a = 0; my %h; f(:$n, :@a, :%h), $n, @a, %h.elems
    is: 02 1 0 0
  - name: each closure keeps the copy parameter of its own call
    source: roast/S06-traits/is-copy.t
    eval: sub counter($n is copy) { -> { $n++ } }; my $a = counter(1); my $b = counter(5); $a(), $b(), $a()
    is: 1 5 2

  - name: a {{what}} is read-only
    source: S06/Parameters and arguments
    each:
      - { what: named parameter, open: ':', close: '', arg: x => $n }
      - { what: part of a sub-signature, open: '[', close: ']', arg: '[$n]' }
      - { what: coerced parameter, open: Int(), close: '', arg: $n }
    setup: my $n = 1;
    eval: (sub ({{open}}$x{{close}}) { $x = 2 })({{arg}})
    refused: { unlike: '(sub ({{open}}$x is copy{{close}}) { $x = 2 })({{arg}})', is: 2, phase: run }

  - name: a parameter stays read-only inside a closure
    source: S06/Parameters and arguments
    setup: sub plain($x) { -> { $x = 2 } }; sub copied($x is copy) { -> { $x = 2 } }
    eval: plain(1)()
    refused: { unlike: copied(1)(), is: 2, phase: run }

  - name: an inner variable named like a read-only parameter is writable
    source: S06/Parameters and arguments
    eval: sub f($x) { my $r = do { my $x = 1; ++$x }; $r ~ $x }; f(7)
    is: 27
