title: Parameter forms in the places that parse signatures apart
section: S06/Parameters and arguments
source: Language/signatures
cases:
  - name: the parameter of a whenever may be {{what}}
    section: S17/Supplies
    source: Language/concurrency#whenever
    each:
      - { what: a copy, block: '-> $n is copy { emit ++$n }' }
      - { what: sigilless, block: '-> Int:D \n { emit n + 1 }' }
      - { what: a placeholder, block: '{ emit $^n + 1 }' }
    eval: supply { whenever Supply.from-list(1, 2) {{block}} }.list
    is: 2 3
  - name: the parameter of a while may be sigilless
    section: S04/The while and until statements
    source: S04/The while and until statements
    eval: my @q = 1, 2; while @q.shift -> \n { print n + 1 }
    stdout: 23
  - name: the parts of a sub-signature may be sigilless or code
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: sub f((\n, &op)) { op(n) }; print f((1, * + 1)); for ((3, &abs),) -> (\n, &op) { print op(-n) }
    stdout: 23
  - name: a where clause inside a sub-signature sees the earlier parts
    section: S06/Unpacking array parameters
    source: Language/signatures#Sub-signatures
    eval: sub f([$lo, $hi where * > $lo]) { print $hi }; f([1, 2]); f([2, 1])
    stdout: 2
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: an omitted part of a sub-signature is the type object of its type
    section: S06/Optional parameters
    source: Language/signatures#Constraining argument definiteness
    eval: sub f([$a, $b?], % (Str :$k)) { $b, $k }; f([1], {})
    raku: '(Any, Str)'
  - name: an optional parameter of a loop that has no type is Mu in a short round
    section: S06/Optional parameters
    source: Language/signatures#Constraining argument definiteness
    eval: for 1..3 -> $x, $y? { print $y.raku }
    stdout: 2Mu
  - name: a named parameter can capture a type
    section: S06/En passant type capture
    source: Language/signatures#Type captures
    eval: sub f(::T :$kind = Int) { T.^name }; f(kind => "a"), f(kind => Rat)
    is: Str Rat
  - name: a return type cannot have an unknown smiley
    section: S12/Abstract vs Concrete types
    source: roast/S06-parameters/smiley.t
    eval: sub f(--> Int:X) { }
    throws: { type: X::InvalidTypeSmiley, phase: compile }
  - name: a variable's smiley is no part of the type object that it starts with
    section: S12/Abstract vs Concrete types
    source: roast/S04-declarations/smiley.t
    eval: sub f { my Int:_ $x; my Str:U $y; my Int:_ $z = 1; $z = Nil; $x === Int, $y === Str, $z === Int }; f()
    is: True True True
  - name: a constant that names a type can be the target of a coercion
    section: S06/Parameters with type constraints
    source: Language/signatures#Coercion type
    eval: constant N = Int; sub f(N() $n) { $n }; f("2")
    raku: 2
  - name: braces make a Block, with or without a signature, and only sub makes a Sub
    section: S06/Blocks
    source: Type/Block
    eval: '({ $_ }, -> { }, -> $x { }, -> $x, $y { }, { $^a }, sub ($x) { }).map(*.^name)'
    is: Block Block Block Block Block Sub
  - name: the name of a sub can come from a constant
    section: S06/Named subroutines
    source: roast/S02-names/indirect.t
    eval: constant word = "twice"; sub ::(word) ($n) { $n * 2 }; twice(4)
    is: 8
  - name: a role's named code parameter is called by its bare name
    section: S14/Parametric Roles
    source: S14/Parametric Roles
    eval: role R[:&op] { method m { op(2) } }; class C does R[op => { $_ * 3 }] { }; C.m
    is: 6
