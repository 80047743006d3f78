title: Parameters of one kind meeting values or syntax of another
section: S06/Parameters and arguments
source: Language/signatures
cases:
  - name: the outer name of a parameter may be capitalized like a type
    section: S06/Named parameters
    source: Language/signatures#Argument aliases
    eval: sub f(:FROM($a) = 0, :Str(@b) = [1]) { $a ~ @b }; f(), f(FROM => 2, Str => [3])
    is: 01 23

  - name: the parameter of {{head}} is read-only
    source: S06/"Pointy blocks"
    each:
      - { head: given }
      - { head: with }
    setup: my $n = 1;
    eval: '{{head}} $n -> $v { $v = 2 }'
    refused: { unlike: '{{head}} $n -> $v is rw { $v = 2 }; $n', is: 2, phase: run }

  - name: a routine's parameter leaves no type on the caller's variable of its name
    source: S06/Parameters and arguments
    eval: sub f(Int $x is copy, Int :@a) { $x++ }; my $x = 1; my @a; f($x); $x = "s"; @a.push("t"); $x, @a
    is: s t

  - name: a default of a coercion's source type compiles, though the target has a long name
    section: S06/Optional parameters
    source: Language/signatures#Coercion type
    eval: sub f(IO::Path(Str) :$out = "a.txt") { $out.extension }; f(), f(out => "b.md")
    is: txt md

  - name: an array parameter inside a sub-signature iterates an item
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: sub f((:value(@v), *%)) { my $n; $n++ for @v; $n }; f("k" => $(1, 2, 3))
    is: 3

  - name: a dynamic array parameter is the caller's array for the routines below
    source: Language/signatures#Dynamic variables
    eval: sub add { @*log.push(2) }; sub f(@*log) { add() }; my @a = 1; f(@a); @a
    is: 1 2

  - name: a copy parameter does not keep the type of the caller's variable
    section: S06/Parameter traits
    source: Language/signatures#Parameter traits and modifiers
    eval: sub f($x is copy) { $x = "s" }; my Int $n = 1; f($n), $n
    is: s 1

  - name: nextsame in an inner block of a method's wrapper does not come back
    section: S06/Wrapping
    source: Language/functions#Wrapped routines
    eval: class A { method m { "m" } }; A.^lookup("m").wrap(sub (|) { if 1 { nextsame }; "after" }); A.m ~ "!"
    is: m!

  - name: an rw multi method picks its candidate again for each assignment
    section: S12/Lvalue methods
    source: Type/Routine#trait is rw
    eval: class A { has @.a; has %.h; multi method at(Int $i) is rw { @!a[$i] }; multi method at(Str $k) is rw { %!h{$k} } }; my $o = A.new; $o.at($_) = 5 for 0, "k"; $o.a, $o.h<k>
    is: 5 5

  - name: a primed routine passes a later argument to an rw parameter
    section: S06/Priming
    source: Type/Code#method assuming
    eval: sub add($k, $n is rw) { $n += $k }; my $v = 1; &add.assuming(2)($v); $v
    is: 3

  - name: a parameter can be renamed and unpacked at once
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: sub f(:at(@p) [$x, $y]) { "$y$x" ~ @p.elems }; f(at => (1, 2))
    is: 212

  - name: a sigilless parameter takes a mutating method call
    section: S06/Term binding
    source: S06/Term binding
    eval: sub f(\x) { x .= uc }; my @a = "a"; f(@a[0]); @a
    is: A

  - name: a sigilless parameter that holds a type makes its instances
    section: S06/Term binding
    source: S06/Term binding
    eval: sub f(\T) { T.new(1, 2).^name, [] ~~ T }; f(Array), f(Set)
    is: Array True Set False

  - name: a default may hold commas inside its brackets
    section: S06/Optional parameters
    source: Language/signatures#Optional and mandatory arguments
    eval: sub f(@a = (1, 2), %h = { :k(3), :j(4) }, $n = max(5, 6)) { @a, %h<j>, $n }; f()
    is: 1 2 4 6

  - name: the default of a loop's parameter sees the earlier parameter of its round
    section: S06/Optional parameters
    source: Language/control#for
    eval: my $s; for 1..3 -> \a, Int $b = a * 3 { $s ~= a ~ $b }; $s
    is: 1239

  - name: a parameter's type may be a constant with a smiley
    section: S06/Parameters with type constraints
    source: Language/signatures#Constraining argument definiteness
    eval: constant N = Int; sub f(N:D $n) { print $n }; f($_) for 1, Int
    stdout: 1
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }

  - name: a junction threads over a parameter before its coercion
    section: S06/Parameters with type constraints
    source: Type/Junction
    eval: sub f(Int(Str) $n) { $n }; f("1" | "2")
    raku: any(1, 2)

  - name: a return type is checked after a wrapper has changed the arguments
    section: S06/Wrapping
    source: Language/signatures#Constraining return types
    eval: sub f($x --> Int) { $x }; print f(1); &f.wrap(sub ($x) { callwith(~$x) }); f(1)
    stdout: 1
    throws: { type: X::TypeCheck::Return, phase: run }

  - name: a primed routine gives back the Failure of its routine
    section: S06/Priming
    source: Type/Code#method assuming
    eval: sub f($m) { fail $m }; &f.assuming("no")().exception.message
    is: 'no'

  - name: an omitted named hash can be flattened into another call
    section: S06/Flattening argument lists
    source: S06/Flattening argument lists
    eval: sub g(|c) { c.elems ~ c.hash.elems }; sub f(:%o, :@p) { g(|%o, |@p) }; f(), f(o => { :k }, p => [1, 2])
    is: 00 21

  - name: a Failure passes through an untyped parameter without being thrown
    source: Type/Failure
    eval: sub f($x, *@r, :$k) { ($x, @r[0], $k).map({ .exception.message }) }; f(Failure.new("a"), Failure.new("b"), k => Failure.new("c"))
    is: a b c
