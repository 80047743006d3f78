title: Which names a compiler must find, and which it must refuse
section: S32::Exception/X::Undeclared
source: Type/X/Undeclared
cases:
  - name: assignment does not declare a variable
    each:
      - { code: '{ $nope = 1 }' }
      - { code: 'sub f { @nope = 1, 2 }' }
      - { code: 'class A { method m { %nope<k> = 1 } }' }
    eval: '{{code}}'
    throws: { type: X::Undeclared, phase: compile }

  - name: a variable of an ended scope is undeclared, whatever declared it
    each:
      - { code: 'for 1 -> $v { }' }
      - { code: 'sub f($v) { }' }
    eval: '{{code}}; $v'
    throws: { type: X::Undeclared, phase: compile }

  - name: an unknown bare name is refused in code that never runs
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'sub f { Nope.new }' }
      - { code: 'if 0 { 1 ~~ Nope }' }
      - { code: 'my $c = { nope 1 }' }
    eval: '{{code}}'
    throws: { type: X::Undeclared::Symbols, phase: compile }

  - name: a name may be declared after a sibling scope has used its outer namesake
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    eval: my $n = 1; { print $n }; { { my $n = 2; print $n }; for 3 -> $n { print $n }; my $n = 4; print $n }
    stdout: 1234

