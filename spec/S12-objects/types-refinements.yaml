title: Subsets with other features
section: S12/Types and Subtypes
source: roast/S12-subset/subtypes.t
cases:
  - name: a subset's trait may stand before or after its base type
    source: Language/typesystem#subset
    each:
      - { head: of Int is export }
      - { head: is export of Int }
    eval: module M { subset Big {{head}} where * > 9 }; import M; 10 ~~ Big, 9 ~~ Big, 10.5 ~~ Big
    is: True False False
  - name: a subset may be declared under the name of a built-in type
    eval: subset Str::Short of Str where *.chars < 3; my Str::Short $s = "ab"; print $s; $s = "abc"
    stdout: ab
    throws: { type: X::TypeCheck::Assignment, phase: run }

  - name: isa follows a subset to its base, and not to its sibling
    source: roast/S02-types/subset-6e.t
    eval: subset A of Int; subset B of A; subset C of A; B.isa(Int), B.isa(A), B.isa(C), B.isa(Str)
    is: True True False False

  - name: a condition may be a junction of other subsets
    source: roast/S02-types/subset-6e.t
    eval: subset Even of Int where * %% 2; subset Big of Int where * > 9; subset Both where Even & Big; (10, 8, 11).map(* ~~ Both)
    is: True False False

  - name: a condition may be a signature
    source: Type/Signature#method ACCEPTS
    eval: subset S of List where :(Int, Str); (1, "a") ~~ S, ("a", 1) ~~ S
    is: True False

  - name: a condition sees the dynamic variables of the code that checks
    eval: subset Small of Int where { $_ < $*limit }; sub f($*limit) { 5 ~~ Small }; f(9), f(2)
    is: True False

  - name: a condition calls the subs of its own package
    source: roast/S02-types/subset-6e.t
    eval: module M { sub limit { 5 }; subset Small of Int where { $_ < limit() } }; sub limit { 0 }; 3 ~~ M::Small, 7 ~~ M::Small
    is: True False

  - name: a condition cannot assign to the value that it tests
    setup: subset Bad of Str where { $^s = "x" }; subset Good of Str where { $^s eq "a" }; my $v = "a";
    eval: $v ~~ Bad
    refused: { unlike: $v ~~ Good, is: True, phase: run }

  - name: subsets of one name in two packages stay apart
    source: Language/typesystem#subset
    eval: class A { subset S of Int where * > 0; method m($x) { $x ~~ S } }; class B { subset S of Str; method m($x) { $x ~~ S } }; A.m(1), B.m(1), B.m("")
    is: True False True

  - name: an array of a subset binds to a parameter of that subset
    eval: subset P of Int where * > 0; my $f = sub (P @a) { print @a }; $f(my P @ = 1); $f(my Int @ = 1)
    stdout: 1
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a subset variable checks a substitution
    eval: subset Low of Str where /^<:Ll>+$/; my Low $s = "ab"; $s ~~ s/a/c/; print $s; $s ~~ s/c/C/
    stdout: cb
    throws: { type: X::TypeCheck::Assignment, phase: run }

  - name: a where clause on a variable can be combined with a default
    source: roast/S02-types/whatever.t
    eval: my $n is default(15) where * > 9; print $n; $n = 10; $n = Nil; print $n; $n = 1
    stdout: 1515
    throws: { type: X::TypeCheck::Assignment, phase: run }

  - name: a literal in a declared list demands its value
    section: S02/List assignment and binding
    eval: sub f(@l) { my ($a, "is", $b) = @l; print $a, $b }; f(<x is y>); f(<x no y>)
    stdout: xy
    throws: { type: X::TypeCheck::Assignment, phase: run }

  - name: UInt takes an enum value, a Bool and an allomorph, but not Nil
    source: Type/UInt
    eval: enum E (lo => -1, hi => 1); hi ~~ UInt, lo ~~ UInt, True ~~ UInt, <1> ~~ UInt, Nil ~~ UInt
    is: True False True True False

  - name: a subset of Mu tests a junction without threading the call
    source: roast/S02-types/subset-6e.t
    eval: subset S of Mu where Str | Rat; my $n; sub f(S $) { $n++ }; f(any("a", 0.5)); $n
    is: 1

