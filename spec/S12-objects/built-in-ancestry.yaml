title: What built-in values, mixins and metaobjects say of themselves
section: S12/Introspection
cases:
  - name: isa follows the classes of a built-in value
    source: Type/Mu#method isa
    each:
      - { code: "<1>.isa(Int), <1>.isa(Str), <1.5>.isa(Rat), <1e0>.isa(Str), <1>.isa(Num), 1.isa(IntStr)", want: True True True True False False }
      - { code: "[].isa(List), {}.isa(Map), True.isa(Int), /a/.isa(Method), &say.isa(Code), ().isa(Array), ().Seq.isa(List)", want: True True True True True False False }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a built-in role is done by a built-in value and is not its class
    source: Type/Mu#method does
    eval: my $d = Date.new(2021, 3, 4); ($d, Dateish, [], Positional, set(), Setty, 1.5, Rational, Buf.new, Blob, &say, Callable).map(-> \v, \r { +?v.does(r) ~ +?v.isa(r) })
    is: 10 10 10 10 10 10
  - name: a subclass of a built-in type has all of that type's ancestors
    section: S12/Single inheritance
    source: Language/objects#Inheritance
    eval: class S is Str { }; class A is Array { }; S.new.isa(Cool), S.new.does(Stringy), A.new.isa(List), A.new ~~ Positional, A.^parents.map(*.^name)
    is: True True True True Array List
  - name: a metaobject in a variable takes the type as its first argument
    section: S12/Metaclasses
    source: Language/mop#HOW
    each:
      - { code: "class B { }; class C is B { has $.n }; my $how = C.HOW; $how.name(C), $how.parents(C)[0].^name, $how.attributes(C)[0].name, $how.can(C, 'n').elems", want: C B $!n 1 }
      - { code: "my $t := Metamodel::ClassHOW.new_type(:name<T>); my $how = $t.HOW; $how.add_method($t, 'm', method { 7 }); $how.compose($t); $how.name($t), $t.new.m", want: T 7 }
    eval: "{{code}}"
    is: "{{want}}"
  - name: a star call on a built-in value runs the method of each class that has one
    basis: observed
    section: S12/Calling sets of methods
    source: Language/operators#methodop .*
    eval: (4, 5).*elems.gist, (4, 5).+end.gist
    is: (2 2) (1 1)
  - name: roles of one name in different scopes make different mixins
    section: S14/Run-time Mixins
    source: roast/S03-operators/value_equivalence.t
    eval: my $a = do { my role R { method m { 1 } }; 0 but R }; my $b = do { my role R { method m { 2 } }; 0 but R }; $a.m, $b.m, $a === $b, $a ~~ $b.WHAT
    is: 1 2 False False
  - name: a mixed-in role can call its own private method
    section: S14/Run-time Mixins
    source: Language/objects#Mixins of roles
    eval: role R { method !p { 'p' }; method m { self!p } }; enum E <a>; (1 but R).m, ([] does R).m, (a but R).m, (Any.new but R).m
    is: p p p p
  - name: a private method does not hide a public one that the class gets from elsewhere
    section: S12/Private methods
    source: Language/objects#Private methods
    each:
      - { code: "role R { method n { 1 } }; class C does R {" }
      - { code: "class B { method n { 1 } }; class C is B {" }
      - { code: "class C { multi method n { 1 }; multi method n($) { 2 };" }
      - { code: "class C { has $.n = 1;" }
    eval: "{{code}} method !n { 'own' }; method both { self!n, self.n } }; C.new.both"
    is: own 1
  - name: a method that EVAL declares in a class body joins the class
    section: S12/Classes
    source: roast/S12-class/basic.t
    eval: class C { EVAL 'method m { 7 }' }; C.new.m
    is: 7
  - name: a numeric type object is its own coercion
    basis: observed
    section: S32::Numeric/Numeric
    source: Type/Numeric
    eval: Int.Int.raku, Num.Num.raku, (Nil // Int).Int.defined
    is: Int Num False
  - name: a key of an enum whose value is an empty string or a zero fraction is false
    basis: observed
    section: S12/Enumerations
    source: Language/typesystem#enum
    eval: enum S (No => '', Yes => 'y'); enum F (Zero => 0.0, Half => 0.5); ?No, ?Yes, ?Zero, (No, Yes, Zero, Half).grep(*.so).elems
    is: False True False 2
  - name: a class of the user's can do a built-in role
    section: S14/Compile-time Composition
    source: Language/objects#Applying roles
    eval: class A does Stringy { }; class B does Callable { }; class C does Numeric { }; A.new ~~ Stringy, B.new ~~ Callable, C.new ~~ Numeric, A.new ~~ Str, C.new ~~ Real
    is: True True True False False
  - name: a unit declaration takes a version and an authority
    section: S11/Versioning
    source: Language/typesystem#Versioning, authorship, and API version
    each:
      - { code: class }
      - { code: module }
    eval: EVAL 'unit {{code}} Reef:ver<1.2>:auth<me>; print Reef.^ver, " ", Reef.^auth'
    stdout: 1.2 me
  - name: a declarator that a module adds can be scoped with my
    basis: observed
    section: S12/Custom Meta-objects
    source: Language/mop#Structure of the metaobject system
    setup: "'Maps.rakumod'.IO.spurt('my package EXPORTHOW { package DECLARE { constant chart = Metamodel::ClassHOW } }');"
    eval: EVAL 'use lib "."; use Maps; my chart Reef { has $.n = 3 }; Reef.new.n'
    is: 3
  - name: a method whose body is a stub says so
    section: S06/Stub declarations
    source: Type/Routine#method yada
    eval: class C { method a { ... }; method b { 1 }; submethod c { !!! } }; <a b c>.map({ C.^lookup($_).yada })
    is: True False True
  - name: the metamethod macros HOW and VAR can be passed as functions
    basis: observed
    source: Language/mop#Metamethods
    eval: my ($how, $var) = &HOW, &VAR; my $n = 1; $how(1).name(1), $var($n).^name
    is: Int Scalar
