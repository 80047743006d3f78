title: Making captures and passing them on
section: S08/Introduction
source: roast/S02-types/capture.t
cases:
  - name: an element of a capture can be incremented through its container
    section: S08/Context deferral
    eval: my $a = 1; my $b = 5; my $c = \($a, :$b); $c[0]++; $c<b>++; $a, $b
    is: 2 6

  - name: the backslash binds tighter than an infix
    source: roast/S03-operators/eqv.t
    eval: \3 eqv \3, \3 eqv \4
    is: True False

  - name: the last of two equal names stays in a capture
    eval: \(:k(1), :k(2))
    raku: \(:k(2))

  - name: captures of equal values are identical unless one holds a container
    eval: my $n = 1; \(1) === \(1), \(1) === \($n), \(1) eqv \($n)
    is: True False True

  - name: a capture can be sliced and indexed from its end
    source: Type/Capture
    eval: my $c = \(7, 8, 9, :a(1), :b(2)); $c[0, 1], $c[*-1], $c<a b>
    is: 7 8 9 1 2

  - name: a capture parameter can be kept and used after later calls
    section: S06/Argument list binding
    eval: my @kept; sub keep(|c) { @kept.push(c) }; keep(1, :k(2)); keep(3); sub f($a, :$k = 0) { $a + $k * 10 }; @kept.map({ f(|$_) })
    is: 21 3

  - name: '{{what}} gives its parts to a capture by name'
    section: S08/Capture or List
    each:
      - { what: a Pair, value: (k => 1), want: 'key=k,value=1' }
      - { what: an object hash, value: ':{ 1 => 2 }', want: 1=2 }
    eval: my $v = {{value}}; $v.Capture.hash.sort.map({ .key ~ "=" ~ .value }).join(",")
    is: '{{want}}'

  - name: a lazy list cannot become a capture
    section: S08/Capture or List
    eval: print (1, 2).List.Capture.elems; (1, 2, 4 ... *).List.Capture
    stdout: 2
    throws: { type: X::Cannot::Lazy, phase: run }

  - name: a Date unpacks into its year, month and day
    section: S06/Unpacking tree node parameters
    eval: sub f((:$year, :$month, :$day, *%)) { "$day $month $year" }; f(Date.new(2001, 2, 3))
    is: 3 2 2001

  - name: a capture matches a method's signature only with the invocant first
    section: S06/Signature
    eval: class A { method m(Int) { } }; my $s = A.^lookup("m").signature; \(A, 1) ~~ $s, \(1) ~~ $s
    is: True False
