title: Names that evaluated code declares for itself
section: S29/Context
source: Type/independent-routines#routine EVAL
cases:
  - name: evaluated code knows the variable that {{what}} declares
    each:
      - { what: a sub-signature, code: 'sub f([$x, *@y], :k(:$key)) { $x + @y + $key }; f([1, 0], :3k)' }
      - { what: the head of a statement, code: 'do with 2 -> $x { if (my $y = 3) -> $z { $x + $y } }' }
      - { what: a placeholder, code: 'sub f { $^x * 0 + $:k + $x }; f(2, :3k)' }
      - { what: 'a role''s signature', code: 'my role R[$x, &op] { method m { op($x) } }; R[4, * + 1].m' }
      - { what: has, code: 'my class C { has $x = 5; method m { $x } }; C.new.m' }
      - { what: a regex, code: '~("5" ~~ / :my $x = 5; $x /)' }
      - { what: a declared list, code: 'my ($x, (@y, \z)) := 2, ([], 3); $x + z + @y' }
      - { what: state or our, code: 'state $x = 2; our $y = 3; $x + $y' }
      - { what: a code sigil, code: 'my &a = { 2 }; sub f(&c) { c() }; a() + f({ 3 })' }
    eval: EVAL '{{code}}'
    is: 5
  - name: evaluated code knows the bare name that {{what}} declares
    each:
      - { what: a type capture, code: 'sub f(::T $) { my T $x = 5; $x }; f(1)' }
      - { what: a label, code: 'my $n; Row: for 5, 6 { $n = $_; last Row }; $n' }
      - { what: an enumeration, code: 'my enum E (Five => 5); do given 5 { when Five { +Five } }' }
      - { what: a later sub, code: 'my class C { method m { later() } }; sub later { 5 }; C.m' }
      - { what: a constant or a backslash, code: 'my \n = 2; constant k = 3; n + k' }
      - { what: a multi, code: 'multi d { 5 }; d' }
      - { what: a subset or a type alias, code: 'my constant N = Int; my subset S of N; my enum E <X1 X2>; sub f(X2, N $n, Array[S] $? --> S) { $n }; f(X2, 5)' }
    eval: EVAL '{{code}}'
    is: 5
  - name: evaluated code is refused for an undeclared variable in {{where}} that never runs
    each:
      - { where: a method, code: 'my class C { method m { $nowhere } }' }
      - { where: a default, code: 'sub f($x = $nowhere) { }' }
      - { where: a handler, code: 'CATCH { when 1 { "$nowhere" } }' }
    eval: EVAL '{{code}}'
    throws: { type: X::Undeclared, phase: run }
  - name: a unit class takes its parent and its role from also
    section: S12/The also declarator
    source: S12/The also declarator
    eval: class A { method a { 1 } }; role R { method r { 2 } }; EVAL 'unit class B; also is A; also does R; method b { 3 }'; ::("B").new.&{ .a, .r, .b }
    is: 1 2 3
  - name: a unit role has the rest of its compilation unit as its body
    section: S14/Roles
    source: Language/syntax#package, module, class, role, and grammar declaration
    eval: EVAL 'unit role R; has $.n = 4; method m { $!n + 1 }'; (1 but ::("R")).m
    is: 5
