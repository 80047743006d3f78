title: Making junctions, and threading over them
section: S03/Junctive operators
source: roast/S03-junctions/autothreading.t
cases:
  - name: a chain of one junctive operator makes one flat junction
    source: Type/Junction
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '|', want: 'any(1, 2, 3)' }
      - { op: '&', want: 'all(1, 2, 3)' }
      - { op: '^', want: 'one(1, 2, 3)' }
    eval: 1 {{op}} 2 {{op}} 3
    raku: '{{want}}'
  - name: a junctive infix keeps a list whole, and the function opens a single list
    source: roast/S03-junctions/misc.t
    eval: my @a = 7, 8; so(2 == (@a | 5)), so(7 == (@a | 5)), so(7 == any(@a))
    is: True False True
  - name: Junction.new takes the kind by position or by name
    source: Type/Junction#method new
    features: [Junction.new]
    each:
      - { code: 'Junction.new("one", (1, 2))', want: 'one(1, 2)' }
      - { code: 'Junction.new((1, 2), :type<none>)', want: 'none(1, 2)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: an empty any or one is false, and an empty all or none is true
    source: roast/S03-junctions/boolean-context.t
    features: [Junction.Bool]
    eval: any().Bool, one().Bool, all().Bool, none().Bool
    is: False False True True
  - name: defined collapses a junction
    source: Type/Junction#method defined
    features: [Junction.defined]
    each:
      - { kind: any, want: True True False }
      - { kind: all, want: False True False }
      - { kind: none, want: False False True }
      - { kind: one, want: True False False }
    eval: '{{kind}}(1, Any).defined, {{kind}}(1, 2).defined, {{kind}}(Any, Int).defined'
    is: '{{want}}'
  - name: a junction is iterated as one value
    source: Type/Junction#method iterator
    features: [Junction.iterator]
    eval: my $i = (1 | 2).iterator; $i.pull-one.raku, $i.pull-one =:= IterationEnd
    is: any(1, 2) True
  - name: concatenation threads over a junction on either side
    source: Type/Junction#infix ~
    features: ['Junction.infix:<~>']
    each:
      - { code: (1 & 2) ~ "x", want: 'all("1x", "2x")' }
      - { code: '"x" ~ (1 ^ 2)', want: 'one("x1", "x2")' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: concatenating two junctions gives every combination
    source: Type/Junction#infix ~
    features: ['Junction.infix:<~>']
    eval: my $j = (1 | 2) ~ (3 | 4); <13 14 23 24 12>.map({ so $j eq $_ })
    is: True True True True False
  - name: an operator on a junction gives a junction of the same kind
    source: Type/Junction
    each:
      - { code: (1 | 2) + 10, want: 'any(11, 12)' }
      - { code: '-(1 & 2)', want: 'all(-1, -2)' }
      - { code: 'none(1, 2) == 2', want: 'none(Bool::False, Bool::True)' }
      - { code: (1 ^ 3) <=> 2, want: 'one(Order::Less, Order::More)' }
      - { code: (1 | (2 & 3)) * 2, want: 'any(2, all(4, 6))' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a junction collapses wherever truth is asked for
    source: roast/S03-junctions/boolean-context.t
    each:
      - { code: '($j ?? "yes" !! "no"), ($k ?? "yes" !! "no")' }
      - { code: '(!$j && "no"), ($k && "yes")' }
      - { code: '(do if $j { "yes" } else { "no" }), (do if $k { "yes" } else { "no" })' }
    eval: my $j = 0 & 1; my $k = 0 | 1; {{code}}
    is: no yes
  - name: a junctive assignment operator builds a junction
    source: S03/Assignment operators
    eval: my $j = 1; $j |= 2; $j &= 3; $j
    raku: all(any(1, 2), 3)
  - name: a junction cannot go into a variable typed Any
    source: Type/Junction
    eval: my Any $x = 1 | 2
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a chained comparison with a junction collapses each link alone
    source: S03/Chained comparisons
    eval: so(3 < (1 | 5) < 2), so(3 < (1 & 5) < 9)
    is: True False
  - name: a routine is called once for each value of a junction argument
    section: S09/Junctions
    each:
      - { declare: 'sub f(Int :$x) { $calls++; $x * 2 }', call: f(x => 1 | 2) }
      - { declare: 'multi f(Int $x) { $calls++; $x * 2 }', call: f(1 | 2) }
      - { declare: 'my $o = class { method m($x) { $calls++; $x * 2 } }.new', call: $o.m(1 | 2) }
      - { declare: 'my $f = -> Any $x { $calls++; $x * 2 }', call: $f(1 | 2) }
    eval: my $calls = 0; {{declare}}; my $r = {{call}}; $r.raku, $calls
    is: any(2, 4) 2
  - name: a Junction parameter stops the threading
    section: S09/Junctions
    eval: my $f = sub (Junction $x) { $x.^name }; $f(1 | 2)
    raku: '"Junction"'
  - name: two junction arguments give a call for every combination
    section: S09/Junctions
    eval: my @seen; sub f($a, $b) { @seen.push("$a$b") }; f(1 | 2, 3 & 4); @seen.sort
    is: 13 14 23 24
  - name: of two junctions a none is threaded outside an any, and of equal ranks the leftmost is outermost
    section: S09/Junctions
    source: S09/Junctions
    each:
      - { code: (1 | 2) + (10 ^ 20), want: 'any(one(11, 21), one(12, 22))' }
      - { code: (1 | 2) + none(10), want: 'none(any(11, 12))' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a built-in routine threads over a junction argument, however it is called
    section: S09/Junctions
    each:
      - { call: '"abc".contains(none "a", "z")' }
      - { call: '(*.contains(none "a", "z"))("abc")' }
      - { call: '"abc"."starts-with"(none "a", "z")' }
    eval: '{{call}}'
    raku: none(Bool::True, Bool::False)
  - name: a junction inside an array argument is not threaded
    source: S09/Junctions
    section: S09/Junctions
    eval: sub f($a) { $a.elems }; f([1 | 2, 3]), f([1] | [2, 3])
    raku: (2, any(1, 2))
  - name: a subscript threads over a junction index
    section: S09/Junctions
    each:
      - { code: 'my @a = 10, 20; @a[0 | 1]', want: 'any(10, 20)' }
      - { code: 'my %h = a => 1, b => 2; %h{"a" & "b"}', want: 'all(1, 2)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: interpolating a junction gives a junction of strings
    section: S09/Junctions
    source: Type/Junction#infix ~
    eval: my $j = 1 | 2; "<$j>"
    raku: any("<1>", "<2>")
  - name: a junction as a constraint is matched and not threaded
    section: S09/Junctions
    eval: sub f($x where 1 | 2) { "ok $x" }; f(2), \(3) ~~ &f.signature
    is: ok 2 False
