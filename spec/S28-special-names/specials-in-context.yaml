title: Special variables among other features
section: S28/Named variables
source: Language/variables#Pre-defined lexical variables
cases:
  - name: a die with no argument in a sub of a class reads the error variable, not an attribute
    source: Type/Exception#routine die
    eval: my class C { our sub f { try die "first"; die } }; try C::f; $!.message
    is: first
  - name: a capture with an array sigil is a list
    source: Language/variables#The $/ variable
    eval: '"ab" ~~ /$<c>=(.)+/; (for @<c> { .uc }).join("|")'
    is: A|B
  - name: the topic can be a routine's parameter
    source: Language/variables#The $_ variable
    eval: sub f(Int $_) { when 1 { "one" }; .succ }; f(1), f(4)
    is: one 5
  - name: the current routine of a method is that method
    source: Language/variables#&?ROUTINE
    eval: my class C { method m { (1,).map({ &?ROUTINE.name }).eager } }; C.m
    is: m
  - name: the current routine is known to an anonymous sub
    source: Language/variables#&?ROUTINE
    eval: (sub ($n) { $n ?? $n + &?ROUTINE($n - 1) !! 0 })(3)
    is: 6
  - name: the current routine is undeclared in the mainline
    source: roast/S02-magicals/subname.t
    eval: '&?ROUTINE'
    throws: { type: 'X::Undeclared::Symbols', phase: compile }
  - name: a placeholder may be named again without its twigil
    source: Language/variables#The ^ twigil
    eval: my &f = { $^n + $n }; f(2), &f.arity
    is: 4 1
  - name: a placeholder cannot stand in the default of an attribute
    source: roast/S32-exceptions/misc2.t
    eval: my class C { has $.a = $^b }
    throws: { type: 'X::Placeholder::Attribute', phase: compile }
  - name: a dynamic code variable is called with parentheses
    source: Language/variables#The * twigil
    eval: sub f { &*op(3) }; my &*op = * + 1; f, do { my &*op = * * 10; f }
    is: 4 30
  - name: a dynamic variable may be declared in a list
    source: Language/variables#The * twigil
    eval: sub f { "$*a @*b[]" }; my ($*a, @*b) = 1, 2, 3; f
    is: 1 2 3
