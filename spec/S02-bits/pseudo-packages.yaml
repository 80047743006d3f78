title: Pseudo-packages and symbol tables
section: S02/Pseudo-packages
source: roast/S02-names/pseudo-6d.t
cases:
  - name: UNIT is the outermost scope of the code given to EVAL
    each:
      - { code: '$UNIT::v' }
      - { code: 'UNIT::<$v>' }
    eval: my $v = "outside"; EVAL 'my $v = "unit"; { my $v = "inner"; {{code}} }'
    is: unit
  - name: SETTING reaches a built-in that is hidden
    eval: sub flip($) { "mine" }; &SETTING::flip("ab"), flip("ab")
    is: ba mine
  - name: each CALLER goes one call out
    eval: sub a { $CALLER::v, $CALLER::CALLER::v }; sub b { my $v is dynamic = "b"; a() }; my $v is dynamic = "top"; b()
    is: b top
  - name: the CALLER of an inline block is the scope around it
    eval: my $v is dynamic = 1; my $r; if $v { my $v = 2; $r = $CALLER::v }; $r
    is: 1
  - name: CALLER may be named at run time
    section: S02/Interpolating into names
    eval: my $p = "CALLER"; sub f { $::($p)::v }; my $v is dynamic = 3; f()
    is: 3
  - name: OUTER reaches a hidden name of any sigil
    eval: my @v = 1, 2; my %v = k => 3; sub v { 4 }; do { my (@v, %v); sub v { }; @OUTER::v[1], %OUTER::v<k>, &OUTER::v() }
    is: 2 3 4
  - name: OUTER finds a dynamic variable by its scope and not by the callers
    eval: sub call(&c) { my $*v = "caller"; c() }; my $*v = "outer"; call { OUTER::<$*v> }
    is: outer
  - name: OUR does not see the variables of the package around it
    eval: my package A { our $v = 1; package B { our $w = 2; our @r = OUR::<$v>:exists, OUR::<$w>:exists } }; @A::B::r
    is: False True
  - name: an assignment through OUR makes the packages that it names
    eval: my $r; my package A { $OUR::B::v = 4; $r = OUR::B.WHO<$v> }; $r
    is: 4
  - name: a binding through OUR makes an alias
    eval: my $v = 1; my package A { OUR::<$w> := $v }; $v = 2; $A::w
    is: 2
  - name: CORE reaches a type that is hidden
    source: Language/packages#Pseudo-packages
    eval: my class Set { }; CORE::Set.new(1, 1, 2).elems, Set === CORE::Set
    is: 2 False
  - name: the values of MY are those of the scope's variables
    eval: my $out = 0.5; do { my $v = 2.5; my $w = 1.5; MY::.values.grep(Rat).sort }
    is: 1.5 2.5
  - name: a routine's parameters are in its MY
    source: Language/packages#Pseudo-packages
    eval: sub f($a, :@b) { MY::<$a>, MY::<@b> }; f(1, b => [2, 3])
    is: 1 2 3
  - name: a computed name with a scalar sigil takes one item
    section: S02/Interpolating into names
    source: roast/S02-names/symbolic-deref.t
    eval: my $v; my @r = ($::("v") = 1, 2); $v, @r.elems
    is: 1 2
  - name: written and computed parts of a name may alternate
    section: S02/Interpolating into names
    source: roast/S02-names/symbolic-deref.t
    eval: my package A { package B { our $v = 4 } }; $::("A")::B::("v"), $A::("B")::v
    is: 4 4
  - name: a computed name finds a constant and the key of an enumeration
    section: S02/Interpolating into names
    source: Language/packages#Looking up names
    eval: my enum Hue <red blue>; my constant K = 4; ::("blue").value, ::("Hue::red").value, ::("K")
    is: 1 0 4
  - name: the table of a package stringifies to its long name
    section: S02/Symbol tables
    source: roast/S10-packages/basic.t
    each:
      - { code: 'module B { }' }
      - { code: 'role B { }' }
      - { code: subset B of Int }
    eval: my package A { {{code}} }; A::B.WHO.Str
    is: A::B
  - name: a block declares in the package where it is written, whoever calls it
    section: S02/Package-qualified names
    source: Language/packages
    eval: my module M { our sub call(&c) { c() } }; my module N { our $n = M::call { (class C { }).^name } }; $N::n
    is: N::C
  - name: a class of a module hides a built-in namespace as a parent
    section: S02/Package-qualified names
    source: Language/packages
    eval: my module M { class X is Exception { method k { 3 } }; class Bad is X { } }; M::Bad.k
    is: 3
  - name: an our sub cannot be declared in two blocks of one package
    section: S02/Scope declarators
    source: roast/S32-exceptions/misc.t
    eval: my package P { { our sub f { } }; { our sub f { } } }
    throws: { type: 'X::Redeclaration', phase: compile }
  - name: a package declaration is a term that gives the package
    section: S02/Package-qualified names
    source: roast/S10-packages/basic.t
    eval: my $p = my package P { our $v = 3 }; $p.^name, $p.WHO<$v>
    is: P 3
