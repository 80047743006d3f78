title: Parameterized types and their relations
section: S14/Parametric Subtyping
source: S14/Parametric Subtyping
cases:
  - name: a parameterized role matches its bare name and the same arguments, but not others
    eval: |
      role Pen[::T] { }
      class Fold does Pen[Int] { }
      Fold ~~ Pen, Fold ~~ Pen[Int], Fold ~~ Pen[Str]
    is: True True False
  - name: a narrower argument makes a narrower role, and not the reverse
    eval: |
      role Pen[::T] { }
      role Two[::A, ::B] { }
      Pen[Int] ~~ Pen[Cool], Pen[Cool] ~~ Pen[Int],
      Two[Int, Str] ~~ Two[Cool, Cool], Two[Int, Any] ~~ Two[Cool, Cool], Two[Int, Str] ~~ Two[Str, Int]
    is: True False True False False
  - name: narrowness carries through nested roles
    eval: |
      role Pen[::T] { }
      Pen[Pen[Int]] ~~ Pen[Pen[Cool]], Pen[Pen[Cool]] ~~ Pen[Pen[Int]]
    is: True False
  - name: a typed array parameter takes an array of a narrower type but not of a wider one
    eval: |
      sub count(Real @numbers) { @numbers.elems }
      my Int @narrow = 1, 2;
      my Cool @wide = 1, 2;
      say count(@narrow);
      count(@wide)
    stdout: "2\n"
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: of gives a parametric type its single argument
    section: S14/Relationship Between of And Types
    source: S14/Relationship Between of And Types
    eval: |
      role Pen[::T] { }
      my Pen of Int $pen;
      $pen.^name
    is: Pen[Int]
  - name: of is refused after a type that takes no parameter
    section: S14/Relationship Between of And Types
    source: S14/Relationship Between of And Types
    eval: my Int of Str $n
    throws: { type: X::NotParametric, phase: compile }
  - name: a type before an array variable is the type of its elements
    section: S14/Relationship Between of And Types
    source: S14/Relationship Between of And Types
    eval: |
      my Array @rows;
      @rows[0] = [1, 2];
      say @rows.^name;
      @rows[1] = 3
    stdout: "Array[Array]\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an untyped array does not bind to a typed parameter, whatever it holds
    section: S14/Interaction of typed and untyped data structures
    source: S14/Interaction of typed and untyped data structures
    eval: |
      sub count(Int @numbers) { @numbers.elems }
      my Int @typed = 1, 2;
      say count(@typed);
      count([1, 2])
    stdout: "2\n"
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: an empty typed array matches by its declared type alone
    section: S14/Interaction of typed and untyped data structures
    source: S14/Interaction of typed and untyped data structures
    eval: |
      my Int @none;
      @none ~~ Positional[Int], @none ~~ Positional[Str]
    is: True False
  - name: a hash matches by its declared type and not by the values that it holds
    section: S14/Interaction of typed and untyped data structures
    source: S14/Interaction of typed and untyped data structures
    eval: |
      my %plain = a => 1;
      my Int %typed = %plain;
      %typed ~~ Associative[Int], %plain ~~ Associative[Int]
    is: True False
  - name: a role's name is a group that holds each declaration
    section: S14/The structure of role types and packages
    source: Type/Metamodel/ParametricRoleGroupHOW
    features: [Metamodel::ParametricRoleGroupHOW, Metamodel::ParametricRoleHOW]
    eval: |
      role Pen { }
      role Pen[::T] { }
      Pen.HOW ~~ Metamodel::ParametricRoleGroupHOW, Pen.^candidates.elems, Pen.^candidates[1].HOW ~~ Metamodel::ParametricRoleHOW
    is: True 2 True
  - name: a role with arguments is a curried role and no longer the group
    section: S14/The structure of role types and packages
    source: Type/Metamodel/CurriedRoleHOW
    features: [Metamodel::CurriedRoleHOW]
    eval: |
      role Pen[::T] { }
      Pen[Int].HOW ~~ Metamodel::CurriedRoleHOW, Pen[Int].HOW ~~ Metamodel::ParametricRoleGroupHOW
    is: True False
  - name: an our variable cannot be declared in a role
    section: S14/The structure of role types and packages
    source: roast/S14-roles/namespaced.t
    eval: role Pen { our $count }
    throws: { type: X::Declaration::OurScopeInRole, phase: compile }
  - name: a class inside a role must be lexical
    section: S14/The structure of role types and packages
    source: roast/S14-roles/namespaced.t
    setup: role Pen { my class Gate { method size { 2 } }; method gate { Gate.size } }
    eval: role Yard { class Fence { } }
    refused: { unlike: Pen.gate, is: 2 }
    throws: { type: X::Declaration::OurScopeInRole, phase: compile }
