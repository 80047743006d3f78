title: Subsets and definedness constraints
section: S12/Types and Subtypes
source: roast/S12-subset/subtypes.t
cases:
  - name: a subset matches the values of its base type that meet its condition
    eval: |
      subset Digit of Int where 0 <= * <= 9;
      (7 ~~ Digit, 12 ~~ Digit, 7.5 ~~ Digit)
    is: True False False
  - name: a value in a subset variable keeps its own type
    source: S12/Types and Subtypes
    eval: |
      subset Digit of Int where * < 10;
      my Digit $x = 7;
      ($x.^name, $x.VAR.of.^name)
    is: Int Digit
  - name: every change to a subset variable is checked
    eval: |
      subset Digit of Int where * < 10;
      my Digit $x = 8;
      say ++$x;
      ++$x
    stdout: "9\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a subset is not a class and makes no instances
    source: roast/S02-types/subset-6e.t
    setup: |
      subset Digit of Int where * < 10;
    eval: Digit.new
    refused:
      unlike: Int.new(3) ~~ Digit
      is: True
      phase: run
  - name: the three smileys accept instances, type objects and both
    section: S12/Abstract vs Concrete types
    source: Language/signatures#Constraining argument definiteness
    eval: (1 ~~ Int:D, Int ~~ Int:D, 1 ~~ Int:U, Int ~~ Int:U, 1 ~~ Int:_, Int ~~ Int:_)
    is: True False False True True True
  - name: a definite type admits a false instance and no type object, wherever it stands
    id: a-variable-of-a-definite-type-refuses-a-type-object
    section: S12/Abstract vs Concrete types
    source: Language/signatures#Constraining argument definiteness
    forms: typed
    with:
      type: Int:D
    eval: print {{through}}(0); {{through}}(Int)
    stdout: "0"
    throws: { type: "{{mismatch}}", phase: run }
    except:
      role-parameter, hash-key:
        reason: no source names the exception
        refused:
          unlike: through(1)
          is: 1
          phase: run
      parameter, named, loop:
        reason: a parameter has an exception of its own for this
        stdout: "0"
        throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: there are no other smileys
    section: S12/Abstract vs Concrete types
    source: roast/S04-declarations/smiley.t
    eval: my Int:Q $x
    throws: { type: X::InvalidTypeSmiley, phase: compile }
  - name: a subset of a subset must meet both conditions
    section: S12/Multiple constraints
    eval: |
      subset Even of Int where * %% 2;
      subset BigEven of Even where * > 9;
      (10 ~~ BigEven, 11 ~~ BigEven, 8 ~~ BigEven)
    is: True False False
  - name: a junction of roles in a where clause demands them all
    section: S12/Multiple constraints
    source: S12/Multiple constraints
    eval: |
      role Red { }; role Round { }
      class Cherry does Red does Round { }; class Brick does Red { }
      sub f($x where Red & Round) { "both" }
      say f(Cherry.new);
      f(Brick.new)
    stdout: "both\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a parameter takes only one type before its name
    section: S12/Multiple constraints
    source: Type/X/Parameter/MultipleTypeConstraints
    eval: sub f(Int Real $x) { }
    throws: { type: X::Parameter::MultipleTypeConstraints, phase: compile }
