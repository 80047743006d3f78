title: What a call passes
section: S06/Calling conventions
source: Language/functions#Arguments
cases:
  - name: a call without parentheses takes a trailing comma as its own
    eval: sub f($x) { $x, $x }; my @a = f 1,; @a
    raku: '[1, 1]'

  - name: a call without parentheses may start with {{what}}
    each:
      - { what: a named argument, arg: k => 1, want: '\(:k(1))' }
      - { what: a negative number, arg: '-1', want: \(-1) }
      - { what: a word list, arg: <a b>, want: '\(("a", "b"))' }
      - { what: an array, arg: '[1, 2], 3', want: '\([1, 2], 3)' }
      - { what: a method call on the topic, arg: .succ, want: \(2) }
    eval: sub f(|c) { c.raku }; $_ = 1; my $got = f {{arg}}; $got
    is: '{{want}}'

  - name: a subscript right after a sub's name applies to its result
    source: Language/functions#Subroutines
    eval: sub conf { %(k => 1) }; sub row { 7, 8 }; conf<k>, conf{"k"}, row[1], row.elems
    is: 1 1 8 2

  - name: semicolons split the arguments into lists
    section: S06/Multidimensional argument list binding
    source: roast/S06-signature/multidimensional.t
    eval: sub f(**@a) { @a.map(*.join).join("|") }; f(1, 2; 3, 4)
    is: 12|34

  - name: a bar turns the keys of an object hash into names
    section: S06/Flattening argument lists
    source: roast/S06-signature/slurpy-and-interpolation.t
    eval: sub f(*%h) { %h.keys.sort }; my %h := :{ a => 1, b => 2 }; f(|%h)
    is: a b

  - name: a sub called as a method takes a pair as its positional invocant
    source: roast/S02-types/capture.t
    eval: sub f($p) { $p.key }; :42k.&f
    is: k

  - name: the arguments of a repeated name are all evaluated
    section: S06/Named arguments
    source: roast/S02-types/capture.t
    eval: sub f(*%h) { %h<k> }; my $n = 2; f(:k($n--), :k($n * 5))
    is: 5

  - name: an argument may declare a variable
    source: Language/variables#The my declarator
    eval: sub f($a is rw, @b, $c) { $a++; @b.push($c) }; f(my $n = 1, my @l, 3); $n, @l
    is: 2 3

  - name: a recursive call can swap its parameters
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    eval: sub f($a, :$b, :$n) { $n ?? f($b, b => $a, n => $n - 1) !! $a ~ $b }; f("x", b => "y", :1n)
    is: yx

  - name: a named argument does not count for the single argument rule
    section: S06/One-argument slurpy binding
    source: roast/S06-signature/slurpy-params.t
    eval: sub f(:$k, +a) { a.elems }; f(:k, (1, 2, 3)), f((1, 2, 3), :k), f((1, 2, 3), 4, :k)
    is: 3 3 2

  - name: a slurpy can be unpacked
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: sub f(*@ ($a, *@rest), *% (:$k)) { "$a @rest[] $k" }; f(1, (2, 3), k => 4)
    is: 1 2 3 4

  - name: each call makes its own slurpy array and hash
    section: S06/List parameters
    source: Language/signatures#Slurpy parameters
    eval: sub f(*@a, *%h) { @a.push(0); %h<n>++; @a, %h }; my $a = f(1); my $b = f(); $a.raku, $b.raku
    is: $([1, 0], {:n(1)}) $([0], {:n(1)})

  - name: a Positional parameter takes a Seq as a List
    section: S06/Parameters and arguments
    source: roast/S06-signature/passing-arrays.t
    eval: sub f(Positional $p) { $p[1] ~ $p.elems }; f((1...3))
    is: 23

  - name: a sub-signature unpacks a Seq inside a list
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: sub f([$a, @b, [$c, $d]]) { "$a @b[] $d" }; f((1, (2, 3).map(* + 0), (4, 5).Seq))
    is: 1 2 3 5

  - name: a native array binds to a parameter of type array
    section: S06/Parameters with type constraints
    source: Language/nativetypes
    eval: multi f(array:D $) { "native" }; multi f($) { "other" }; f(my int @ = 1), f([1])
    is: native other
