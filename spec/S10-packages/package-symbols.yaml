title: What a package holds, and how it is reached
section: S10/Packages
source: Language/packages#Package-qualified names
cases:
  - name: an our {{what}} is reached from outside by its long name
    features: [variables.our]
    each:
      - { what: array, decl: "our @a = 1, 2", use: '@P::a.push(3); @P::a[*-1], "@P::a[0]"', want: 3 1 }
      - { what: hash, decl: our %h = k => 1, use: "%P::h<k>++; %P::h<k>", want: 2 }
      - { what: code variable, decl: our &f = * + 1, use: "P::f(1), &P::f(2)", want: 2 3 }
      - { what: constant, decl: our constant Max = 4, use: P::Max + 1, want: 5 }
    eval: |
      package P { {{decl}} }
      {{use}}
    is: "{{want}}"
  - name: a {{kind}} is a package whose variables are shared by their short and long names
    source: Language/packages
    features: ["typesystem.{{kind}}"]
    each:
      - { kind: package, routine: our sub, call: 'P::bump()' }
      - { kind: module, routine: our sub, call: 'P::bump()' }
      - { kind: class, routine: our sub, call: 'P::bump()' }
      - { kind: class, routine: method, call: P.bump }
    eval: |
      {{kind}} P { our $n = 1; {{routine}} bump { ++$n } }
      {{call}}; $P::n += 8;
      {{call}}, $P::n
    is: 11 11
  - name: a lexical sub cannot be called through its package
    eval: |
      package P { sub f { 1 } }
      P::f()
    refused:
      unlike: package Other { our sub f { 1 } }; Other::f()
      is: 1
      phase: run
  - name: two packages keep their own symbols of one name
    source: roast/S10-packages/scope.t
    eval: |
      package A { our $n = 1; class T { method n { $n } } }
      package B { our $n = 2; class T { method n { $n } } }
      A::T.n, B::T.n, A::T.new ~~ B::T
    is: 1 2 False
  - name: a qualified variable needs no declaration
    basis: observed
    eval: |
      package P { }
      my $before = $P::n.defined;
      $P::n = 4;
      $before, $P::n
    is: False 4
  - name: temp restores a variable of another package
    source: roast/S10-packages/scope.t
    eval: |
      package P { our $n = 1; our sub peek { $n + 0 } }
      (do { temp $P::n = 2; P::peek() }), P::peek()
    is: 2 1
  - name: $?PACKAGE is the package where the code was written, whoever calls it
    source: roast/S10-packages/scope.t
    eval: |
      package A { our sub call(&code) { code() }; our sub own { $?PACKAGE.^name } }
      A::own(), A::call({ $?PACKAGE.^name })
    is: A GLOBAL
  - name: a package is not a class, and makes no objects
    source: S10/Packages
    setup: package P { }; class C { }
    eval: P.new
    refused:
      unlike: C.new.defined
      is: True
      phase: run
  - name: a package's table gives the container itself
    section: S02/Symbol tables
    source: Language/packages#Direct lookup
    eval: |
      package P { our $n = 1 }
      P::<$n> = 2;
      $P::n
    is: 2
  - name: a symbol bound into a package's table is found by its long name
    section: S02/Symbol tables
    source: Type/Stash
    eval: |
      package P { }
      P::<&made> := -> $n { $n + 1 };
      P::made(1)
    is: 2
  - name: a package's table tells which symbols exist
    section: S02/Symbol tables
    source: Type/Stash
    eval: |
      package P { our $n; class C { } }
      P::<$n C n>:exists
    is: True True False
  - name: WHO gives the table of a package that is held in a variable
    section: S02/Symbol tables
    source: Type/Stash
    features: [mop.WHO]
    eval: |
      package P::Inner { our $n = 1 }
      my $package = P::Inner;
      $package.WHO<$n>, $package.WHO.^name, ~$package.WHO
    is: 1 Stash P::Inner
  - name: a computed name finds the types, subs and variables of a package
    section: S02/Interpolating into names
    source: Language/packages#Interpolating into names
    eval: |
      package P { class C { method m { 1 } }; our sub f { 2 }; our $n = 3 }
      my $name = 'P';
      ::("{$name}::C").m, &::($name)::f(), $::($name)::n
    is: 1 2 3
  - name: a computed name that names nothing gives a Failure
    section: S02/Interpolating into names
    source: Language/packages#Interpolating into names
    eval: |
      my $found = ::('No::Such');
      $found.^name, $found.defined, $found.exception.^name
    is: Failure False X::NoSuchSymbol
  - name: a type in a package is named by its short name there, wherever a type stands
    section: S10/Package nesting
    source: Language/packages
    each:
      - { use: my T $x .= new; $x }
      - { use: "sub f(T $x --> T) { $x }; f(T.new)" }
      - { use: "my class Heir is T { }; Heir.^parents[0]" }
      - { use: "my class Holder { has T $.x = T.new }; Holder.new.x" }
      - { use: "Array[T].new(T.new)[0]" }
    eval: |
      class T { }
      module P { class T { }; our sub probe { {{use}} } }
      P::probe().^name
    is: P::T
  - name: a long name inside a package is nested in it
    section: S10/Package nesting
    source: S10/Package nesting
    eval: |
      package A { class B::C { } }
      A::B::C.^name, A::B::C.gist
    is: A::B::C (C)
  - name: a name that starts with GLOBAL is declared outside the package around it
    section: S10/Package nesting
    source: Language/packages#Globals
    eval: |
      package A { class GLOBAL::Top { method m { 1 } } }
      Top.m, A::<Top>:exists
    is: 1 False
  - name: the short name of a nested type is unknown outside its package
    section: S10/Package nesting
    source: S10/Package nesting
    eval: package A { class Inner { } }; Inner.new
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a class nested in a class does not inherit from it
    section: S10/Package nesting
    source: S10/Package nesting
    eval: |
      class A { method m { }; class B { } }
      class Heir is A { }
      Heir ~~ A, A::B ~~ A, A::B.^name
    is: True False A::B
  - name: a class can inherit from a class whose name it ends with
    section: S10/Package nesting
    source: Language/packages#Names
    eval: |
      class Base { method m { 'base' } }
      class Web::Base is Base { method m { 'web ' ~ callsame } }
      Web::Base.m, Base.m
    is: web base base
  - name: a package cannot declare one name twice
    source: Type/X/Redeclaration
    each:
      - { decl: "class T { }; class T { }" }
      - { decl: "subset T of Int; class T { }" }
      - { decl: "our sub f { }; our sub f { }" }
    eval: package P { {{decl}} }
    throws: { type: X::Redeclaration, phase: compile }
  - name: a stubbed {{kind}} must be defined before the end of the program
    source: Type/X/Package/Stubbed
    each:
      - { kind: package }
      - { kind: module }
    eval: "{{kind}} P { ... }"
    throws: { type: X::Package::Stubbed, phase: compile }
  - name: a package without a block cannot stand inside another
    source: roast/S10-packages/basic.t
    eval: package Outer { package Inner; }
    throws: { type: X::UnitScope::TooLate, phase: compile }
  - name: a package has no AUTOLOAD for the subs that it lacks
    section: S10/Autoloading
    source: S10/Autoloading
    setup: package P { our sub AUTOLOAD(|) { 'loaded' }; our sub there { 'there' } }
    eval: P::missing()
    refused:
      unlike: P::there()
      is: there
      phase: run
