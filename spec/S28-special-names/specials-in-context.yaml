title: Special variables among other features
section: S28/Named variables
source: Language/variables#Pre-defined lexical variables
cases:
  - name: a capture with an array sigil is a list
    source: Language/variables#The $/ variable
    eval: '"ab" ~~ /$<c>=(.)+/; (for @<c> { .uc }).join("|")'
    is: A|B
  - name: the current routine of a method is that method
    section: S06/The &?ROUTINE object
    source: Language/variables#&?ROUTINE
    eval: my class C { method m { (1,).map({ &?ROUTINE.name }).eager } }; C.m
    is: m
  - name: the current routine is undeclared in the mainline
    section: S06/The &?ROUTINE object
    source: roast/S02-magicals/subname.t
    eval: '&?ROUTINE'
    throws: { type: 'X::Undeclared::Symbols', phase: compile }
  - name: a placeholder cannot stand in the default of an attribute
    section: S06/Placeholder variables
    source: roast/S32-exceptions/misc2.t
    eval: my class C { has $.a = $^b }
    throws: { type: 'X::Placeholder::Attribute', phase: compile }
  - name: a dynamic variable may be declared in a list
    section: S02/Names and Variables/Twigils
    source: Language/variables#The * twigil
    eval: sub f { "$*a @*b[]" }; my ($*a, @*b) = 1, 2, 3; f
    is: 1 2 3
