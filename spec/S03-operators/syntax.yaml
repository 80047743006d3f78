title: Operator syntax and declarators
section: S03/Changes to Perl 5 operators
source: S03/Changes to Perl 5 operators
cases:
  - name: the Perl binding operator for matches is refused with a pointer to the smartmatch
    basis: observed
    setup: my $legal = "a" ~~ /a/;
    eval: my $s = "a"; $s =~ /a/
    throws: { type: X::Comp, message: { contains: '~~' }, phase: compile }
  - name: bitwise operators carry a prefix for numbers, strings or truth
    eval: 12 +| 3, "A" ~| " ", 12 ?| 0
    is: 15 a True
  - name: a colon after the first argument makes it the invocant
    section: S03/Invocant marker
    source: S03/Invocant marker
    eval: |
      class Door { method knock($n) { "method $n" } }; sub knock($d, $n) { "sub $n" }
      my $door = Door.new; knock($door: 1), knock($door, 2)
    is: method 1 sub 2
  - name: a feed is looser than the comma, so it takes the whole list
    section: S03/Feed operators
    source: S03/Feed operators
    eval: my @out; 1, 2, 3 ==> reverse() ==> @out; @out
    is: 3 2 1
  - name: a declared list skips an anonymous variable
    id: a-declared-list-skips-anonymous-variables-and-ends-in-a-slurping-array
    section: S03/Declarators
    source: S03/Declarators
    eval: my ($a, $, $c) = 1, 2, 3; $a, $c
    is: 1 3
  - name: a state variable is initialised once and keeps its value
    section: S03/Declarators
    source: S03/Declarators
    eval: sub seed { print "s"; 10 }; sub ticket { state $n = seed(); $n++ }; ticket(), ticket(), ticket()
    is: 10 11 12
    stdout: s
  - name: a vertical bar spreads an array and a hash into arguments
    section: S03/Argument List Interpolating
    source: S03/Argument List Interpolating
    eval: sub show($a, $b, $c, $d, :$k, :$j) { "$a$b$c$d-$k$j" }; my @p = 1, 2; my %n = k => 4; show(0, |%n, |@p, 3, j => 5)
    is: 0123-45
  - name: zip stops at the shortest list
    id: zip-stops-at-the-shortest-list-and-roundrobin-at-the-longest
    section: S03/Traversing arrays in parallel
    source: S03/Traversing arrays in parallel
    features: [List.zip]
    eval: zip((1, 2, 3), <a b>).map(*.join)
    is: 1a 2b
  - name: a space may not come before a subscript
    section: S03/Minimal whitespace DWIMmery
    source: S03/Minimal whitespace DWIMmery
    setup: my @a = 4, 5; my $first = @a[0];
    eval: '@a [0]'
    throws: { type: X::Syntax::Missing, phase: compile }
  - name: short-circuit operators finish the left side before deciding on the right
    section: S03/Sequence points
    source: S03/Sequence points
    eval: sub step($n) { print $n; $n }; my $r = step(1) && step(0) && step(2) || step(3) || step(4)
    stdout: 103
