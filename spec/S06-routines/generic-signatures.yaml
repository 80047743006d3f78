title: Type captures and coercions with other features
section: S06/En passant type capture
source: roast/S06-signature/type-capture.t
cases:
  - name: a type capture needs no variable
    eval: sub f(::T, T $x) { print T.^name }; f(Real, 1); f(Str, 1)
    stdout: Real
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a captured type constrains the parameter of an inner block
    eval: sub f(::T $, $y) { for $y -> T $v { print $v } }; f(1, 2); f(1, "a")
    stdout: 2
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a captured type constrains the elements of an array parameter
    source: Language/signatures#Type captures
    eval: sub f(::T $, T @a) { print @a }; f(1, Array[Int].new(2)); f("a", Array[Int].new(2))
    stdout: 2
    throws: { type: X::TypeCheck::Binding, phase: run }

  - name: a captured type constrains a named parameter
    source: Language/signatures#Type captures
    eval: sub f(::T $, T :$k) { print $k }; f(1, k => 2); f(1, k => "a")
    stdout: 2
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a captured type can parameterize a collection
    source: Language/signatures#Type captures
    eval: sub f(::T $x) { Array[T].new($x).^name }; f(1), f("a")
    is: Array[Int] Array[Str]

  - name: a captured type hides a class of its name only in its routine
    source: Language/signatures#Type captures
    eval: class T { }; sub f(::T $) { T.^name }; f(1), T.^name
    is: Int T

  - name: a loop captures a type anew in each round
    source: Language/signatures#Type captures
    eval: my $s; for 1, "a" -> ::T $ { $s ~= T.^name }; $s
    is: IntStr

  - name: a sub-signature can capture a type
    source: Language/signatures#Type captures
    eval: sub f([::T $, $b]) { $b ~~ T }; f([1, 2]), f([1, "a"])
    is: True False

  - name: a where clause sees the coerced value
    section: S06/Parameters with type constraints
    source: Language/signatures#Coercion type
    eval: multi f(Int(Str) $n where * === 4) { "four" }; multi f($) { "other" }; f("4.5"), f("5")
    is: four other

  - name: a coercion takes a subclass of its source type
    section: S06/Parameters with type constraints
    source: roast/S12-coercion/coercion-types.t
    eval: class S is Str { }; sub f(Int:D(Str:D) $n) { $n }; f(S.new(value => "42"))
    raku: 42

  - name: a coercion runs once for a call
    section: S06/Parameters with type constraints
    source: Language/signatures#Coercion type
    eval: class A { method Int { print "x"; 1 } }; sub f(Int() $n) { $n + $n }; print f(A.new)
    stdout: x2

  - name: a signature literal binds a list to variables that exist
    section: S03/Declarators
    source: roast/S06-signature/outside-subroutine.t
    eval: my ($a, $b); my @l = 1, 2, 3; :($a, $b, $) := @l; $b, $a
    is: 2 1

  - name: a declared signature may be written with its colon
    section: S03/Declarators
    source: S03/Declarators
    eval: my :($a, @b) := (1, [2, 3]); $a, @b.elems
    is: 1 2

  - name: a declared signature may have optional variables
    section: S03/Declarators
    source: roast/S02-names-vars/signature.t
    eval: my ($a, $b?, *@c) := (1,); $a, $b.defined, @c.elems
    is: 1 False 0

  - name: a declared signature takes named arrays from a hash
    section: S03/Declarators
    source: roast/S02-names-vars/signature.t
    eval: my (:@even, :@odd) := (1..4).classify({ $_ %% 2 ?? "even" !! "odd" }); @even.join, @odd.join
    is: 24 13

  - name: a declared signature gives no container to a variable that it binds to a value
    section: S03/Declarators
    source: roast/S02-names-vars/signature.t
    eval: my ($n) := \("a"); $n = "b"
    refused: { unlike: 'my ($m) = "a"; $m = "b"', is: b, phase: run }

  - name: a declared signature checks the types of what it binds
    section: S03/Declarators
    source: S03/Declarators
    eval: sub f(@l) { my (Int $a, Str $b) := @l; print $b }; f((1, "a")); f((1, 2))
    stdout: a
    throws: { type: X::TypeCheck::Binding, phase: run }
