title: Definite types wherever a type stands
section: S12/Abstract vs Concrete types
source: Language/signatures#Constraining argument definiteness
cases:
  - name: an undefined type admits the type objects of subtypes and no instance, wherever it stands
    forms: typed.basic
    with:
      type: Cool:U
    eval: print {{through}}(Int).^name; {{through}}(0)
    stdout: "Int"
    throws: { type: "{{mismatch}}", phase: run }
    except:
      parameter:
        reason: a parameter has an exception of its own for this
        stdout: "Int"
        throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: a smiley can follow {{what}}
    each:
      - { what: a role, type: Positional, value: "[]" }
      - { what: an enum, type: Order, value: Less }
      - { what: a subset, type: UInt, value: 1 }
      - { what: a qualified name, type: IO::Path, value: "'a'.IO" }
      - { what: Mu, type: Mu, value: Mu.new }
    eval: "{{value}} ~~ {{type}}:D, {{value}} ~~ {{type}}:U, {{type}} ~~ {{type}}:D"
    is: True False False
  - name: a Failure is an instance to a smiley, though it is not defined
    eval: |
      my $failure = Failure.new('oh');
      $failure.defined, $failure ~~ Failure:D, $failure ~~ Failure:U
    is: False True False
  - name: a constant can stand for a definite type
    source: Type/Variable#trait of
    eval: |
      constant Whole = Int:D;
      my Whole $n = 1; print $n; $n = Int
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a definite state variable needs an initializer
    source: roast/S04-declarations/smiley.t
    eval: 'state Int:D $n'
    throws: { type: X::Syntax::Variable::MissingInitializer, phase: compile }
  - name: a default stands in for the initializer of a definite variable
    source: roast/S04-declarations/smiley.t
    eval: |
      my Int:D $n is default(4);
      my $first = $n + 0; $n = 1; $n = Nil;
      $first, $n
    is: 4 4
  - name: Nil cannot be assigned to a definite container that has no default
    source: roast/S04-declarations/smiley.t
    each:
      - { decl: my Int:D $n = 1, place: $n }
      - { decl: my Int:D @a = 1, place: "@a[0]" }
      - { decl: my Int:D %h = k => 1, place: "%h<k>" }
    eval: "{{decl}}; print {{place}}; {{place}} = Nil"
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an array of a definite type binds to a parameter of the plain type
    source: S14/Parametric Subtyping
    eval: |
      sub f(Int @a) { @a.sum }
      my Int:D @a = 1, 2;
      f(@a), @a.of.^name
    is: 3 Int:D
