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

  - name: an unknown return type is refused
    source: roast/S32-exceptions/misc.t
    eval: sub f(--> Nope) { }
    throws: { type: X::Undeclared, phase: compile }

  - name: EVAL knows the variables that its own code declares, in any way
    section: S29/Context
    source: 'Type/independent-routines#routine EVAL'
    each:
      - { code: 'my ($a, @b) = 1, 2; state $s = 3; our $o = 4; "$a @b[] $s $o"', want: 1 2 3 4 }
      - { code: 'sub f(:k($v)) { $v }; f(:1k), { $^a + $a }(1), { @_[0] }(3)', want: 1 2 3 }
      - { code: '(if (my $c = 1) -> $d { $c + $d }), (for ((3, 4),) -> ($x, $y) { $x * $y })', want: 2 12 }
    eval: EVAL '{{code}}'
    is: '{{want}}'

  - name: EVAL knows the routines that its own code declares, in any way
    section: S29/Context
    source: 'Type/independent-routines#routine EVAL'
    eval: EVAL 'my &a = { 1 }; sub b(&c) { c() }; multi d { 3 }; my \e = 4; constant k = 5; my @r = a(), b({ 2 }), d(), e, k, later(); sub later { 6 }; @r'
    is: 1 2 3 4 5 6

  - name: EVAL takes the types that its own code declares in a signature
    section: S29/Context
    source: 'Type/independent-routines#routine EVAL'
    eval: EVAL 'my enum E <X1 X2>; my constant N = Int; my subset S of N; sub f(X2, N $n, ::T $t, Array[S] $? --> T) { $t }; f(X2, 1, 2)'
    is: 2

  - name: a name may be declared after a sibling scope has used its outer namesake
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    eval: my $n = 1; { print $n }; { { my $n = 2; print $n }; for 3 -> $n { print $n }; my $n = 4; print $n }
    stdout: 1234

  - name: a loop body cannot declare a name after using the parameter of that name
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    eval: sub f($i) { for 1 { print $i; my $i = 2 } }
    throws: { type: X::Redeclaration::Outer, phase: compile }
