title: What a typed exception tells of its cause
section: S32::Exception/X::Comp
cases:
  - name: an unknown adverb of a subscript is reported with the container
    section: S02/Subscript adverbs
    source: roast/S32-hash/adverbs.t
    eval: |
      try { my %pets = a => 1; %pets<a b>:k:bogus };
      $! ~~ X::Adverb, $!.unexpected, $!.source, $!.what
    is: 'True bogus %pets slice'
  - name: a write to a read-only native parameter names it
    source: roast/S06-traits/native-is-rw.t
    eval: |
      try EVAL 'sub f(num $size) { $size = 1e0 }';
      $! ~~ X::Assignment::RO::Comp, $!.variable
    is: 'True $size'
  - name: an attribute that is interpolated into a regex is named
    source: roast/S05-interpolation/regex-in-variable.t
    eval: |
      try EVAL 'my class C { has $!word; method m { "a" ~~ /a $!word/ } }';
      $! ~~ X::Attribute::Regex, $!.symbol
    is: 'True $!word'
  - name: an undeclared attribute is reported with its sigil and twigil
    section: S32::Exception/X::Attribute::Undeclared
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL 'my class C { method m { @!items } }';
      $! ~~ X::Attribute::Undeclared, $!.symbol, $!.what
    is: 'True @!items attribute'
  - name: an unknown escape is reported by its letter
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL '"a\yb"';
      $! ~~ X::Backslash::UnrecognizedSequence, $!.sequence
    is: 'True y'
  - name: a bracket that is never closed is reported with its closer
    source: roast/S32-exceptions/misc.t
    eval: |
      try EVAL '[1, 2;';
      $! ~~ X::Comp::FailGoal, $!.goal.trim
    is: 'True '']'''
  - name: a trait that a native cannot have is named
    source: roast/S02-names/is_default.t
    eval: |
      try EVAL 'my num $n is default(1e0)';
      $! ~~ X::Comp::Trait::NotOnNative, $!.type, $!.subtype
    is: 'True is default'
  - name: the export of a lexical variable is reported with the scope that would do
    source: roast/S11-modules/import.t
    eval: |
      try EVAL 'my module M { my @list is export }';
      $! ~~ X::Comp::Trait::Scope, $!.subtype, $!.declaring, $!.scope, $!.supported
    is: 'True export variable my our'
  - name: a return whose routine has ended says so
    section: S32::Exception/X::ControlFlow::Return
    source: roast/S04-statements/return.t
    eval: |
      try { sub make { -> { return 1 } }; make()() };
      $! ~~ X::ControlFlow::Return, $!.out-of-dynamic-scope.so
    is: 'True True'
  - name: a package-scoped declaration in a role names its declarator
    source: roast/S14-roles/namespaced.t
    eval: |
      try EVAL 'my role R { grammar Inner { } }';
      $! ~~ X::Declaration::OurScopeInRole, $!.declaration
    is: 'True grammar'
  - name: a dynamic variable with a package is named in full
    source: roast/S02-names-vars/contextual.t
    eval: |
      try EVAL 'my @*a::b';
      $! ~~ X::Dynamic::Package, $!.symbol
    is: 'True @*a::b'
  - name: a dynamic variable that is declared after its use is named
    source: roast/S02-names-vars/contextual.t
    eval: |
      try EVAL '%*seen<a>; my %*seen';
      $! ~~ X::Dynamic::Postdeclaration, $!.symbol
    is: 'True %*seen'
  - name: a value that an enum lacks is reported with the enum
    section: S12/The Enumeration Type
    source: roast/S12-enums/misc.t
    eval: |
      try { my enum Hue <red blue>; Hue(7) };
      $! ~~ X::Enum::NoValue, $!.type.^name, $!.value
    is: 'True Hue 7'
  - name: a closed handle says what was tried on it
    section: S32::IO/.close
    source: roast/S16-filehandles/open.t
    eval: |
      try { my $h = open "f", :w; $h.close; $h.print(1) };
      $! ~~ X::IO::Closed, $!.trying
    is: 'True print'
  - name: inheritance from a stub names both classes
    source: roast/S12-class/stubs.t
    eval: |
      try EVAL 'my class Base { ... }; my class Leaf is Base { }';
      $! ~~ X::Inheritance::NotComposed, $!.child-name, $!.parent-name
    is: 'True Leaf Base'
  - name: a misspelt parent is answered with the near name
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL 'my class Vehicle { }; my class Car is Vehicel { }';
      $! ~~ X::Inheritance::UnknownParent, $!.suggestions.head
    is: 'True Vehicle'
  - name: an unknown smiley is named
    source: roast/S06-parameters/smiley.t
    eval: |
      try EVAL 'sub f(Int:Q $n) { }';
      $! ~~ X::InvalidTypeSmiley, $!.name
    is: 'True Q'
  - name: a call that no candidate takes is reported with its arguments
    section: S32::Exception/Dispatch errors
    source: roast/S32-exceptions/misc2.t
    eval: |
      try { multi f(Str) { }; multi f(Rat) { }; my @a = 5, 6; f(|@a) };
      $! ~~ X::Multi::NoMatch, $!.capture.list
    is: 'True 5 6'
  - name: a shaped array counts the indices that it got and needs
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/XX-POS-on-dimensioned.t
    eval: |
      try { my @a[2;2;2]; @a.ASSIGN-POS(0, 1, 9) };
      $! ~~ X::NotEnoughDimensions, $!.operation, $!.got-dimensions, $!.needed-dimensions
    is: 'True assign to 2 3'
  - name: a radix conversion of a number reports the number and the base
    section: S02/Conversion functions
    source: roast/S02-literals/radix.t
    eval: |
      try { my $n = 17; :16($n) };
      $! ~~ X::Numeric::Confused, $!.num, $!.base
    is: 'True 17 16'
  - name: a test of divisibility by zero reports its left side
    section: S03/Multiplicative precedence
    source: roast/S03-operators/is-divisible-by.t
    eval: |
      try { my $zero = 0; (14 %% $zero).sink };
      $! ~~ X::Numeric::DivideByZero, $!.numerator, $!.using
    is: 'True 14 infix:<%%>'
  - name: an index before the start is reported with the range of indices
    section: S32::Exception/X::OutOfRange
    source: roast/S02-types/nested_arrays.t
    eval: |
      try { my @a = 1; my $at = -3; @a[$at].sink };
      $! ~~ X::OutOfRange, $!.what, $!.got, $!.range
    is: 'True Index -3 0..^Inf'
  - name: a trait after a parameter's default is reported as a trait
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL 'sub f($n = 1 is copy) { }';
      $! ~~ X::Parameter::AfterDefault, $!.type
    is: 'True trait'
  - name: a type object where an instance is needed is reported with the routine
    section: S32::Exception/Dispatch errors
    source: roast/S32-exceptions/misc.t
    eval: |
      try { my class C { method size(C:D:) { } }; C.size };
      $! ~~ X::Parameter::InvalidConcreteness, $!.routine, $!.should-be-concrete.so, $!.param-is-invocant.so
    is: 'True size True True'
  - name: an instance where a type object is needed is told from the reverse
    section: S32::Exception/Dispatch errors
    source: roast/S06-parameters/smiley.t
    eval: |
      try { sub kind(Int:U $t) { }; my $n = 1; kind($n) };
      $! ~~ X::Parameter::InvalidConcreteness, $!.should-be-concrete.so
    is: 'True False'
  - name: a misspelt parameter type is answered with the near name
    source: roast/S32-exceptions/misc.t
    eval: |
      try EVAL 'my class Wheel { }; sub f(Wheal $w) { }';
      $! ~~ X::Parameter::InvalidType, $!.typename, $!.suggestions.head
    is: 'True Wheal Wheel'
  - name: a named placeholder in a signature is answered with the named parameter
    section: S32::Exception/X::Parameter::Placeholder
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL 'sub f($:size) { }';
      $! ~~ X::Parameter::Placeholder, $!.parameter, $!.right
    is: 'True $:size :$size'
  - name: a twigil that no parameter can have is reported with the parameter
    section: S32::Exception/X::Parameter::Twigil
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL 'sub f(@?all) { }';
      $! ~~ X::Parameter::Twigil, $!.parameter, $!.twigil
    is: 'True @?all ?'
  - name: a typed slurpy hash is reported as named
    source: roast/S06-signature/slurpy-params.t
    eval: |
      try EVAL 'sub f(Str *%opts) { }';
      $! ~~ X::Parameter::TypedSlurpy, $!.kind
    is: 'True named'
  - name: the exceptions of several LEAVE phasers are all kept
    section: S04/Phasers
    source: roast/S04-phasers/enter-leave.t
    eval: |
      try { sub f { LEAVE die "a"; LEAVE die "b"; 1 }; f };
      $! ~~ X::PhaserExceptions, $!.exceptions.map(*.message).sort
    is: 'True a b'
  - name: a placeholder after its plain name is reported with both
    source: roast/S06-signature/positional-placeholders.t
    eval: |
      try EVAL 'my $n; sub f { $n++; $^n }';
      $! ~~ X::Placeholder::NonPlaceholder, $!.variable_name, $!.placeholder, $!.decl
    is: 'True $n $^n sub'
  - name: a name that two enums share is reported with the enum that took it last
    source: roast/S12-enums/basic.t
    eval: |
      try EVAL 'my enum Fruit <lime fig>; my enum Hue <red lime>; lime.Str';
      $! ~~ X::PoisonedAlias, $!.alias, $!.package-type, $!.package-name
    is: 'True lime enum Hue'
  - name: a sequence with no pattern is reported with its last three values
    features: ['X::Sequence::Deduction']
    section: S32::Exception/X::Sequence::Deduction
    source: roast/S03-sequence/misc.t
    eval: |
      try { (2, 3, 7 ... *)[4] };
      $! ~~ X::Sequence::Deduction, $!.from
    is: 'True 2,3,7'
  - name: a count of matches that is no number is reported
    section: S32::Exception/X::Str::Match::x
    source: roast/S32-exceptions/misc2.t
    eval: |
      my $r = "aa".match(/a/, :x{ a => 1 });
      $r.^name, $r.exception ~~ X::Str::Match::x, $r.exception.got.^name
    is: Failure True Hash
  - name: a format counts the arguments that it uses and has
    section: S32::Str/Str
    source: roast/6.d/S32-str/sprintf.t
    eval: |
      try { sprintf "%s-%s", 1, 2, 3 };
      $! ~~ X::Str::Sprintf::Directives::Count, $!.args-used, $!.args-have
    is: 'True 2 3'
  - name: an adverb where none can stand is quoted
    section: S32::Exception/Syntax Errors
    source: roast/S32-exceptions/misc.t
    eval: |
      try EVAL 'my $n = 1; $n :fast';
      $! ~~ X::Syntax::Adverb, $!.what
    is: 'True $n'
  - name: a conditional with a colon for its bangs quotes the colon
    section: S32::Exception/Syntax Errors
    source: roast/S03-operators/ternary.t
    eval: |
      try EVAL 'my $n = 0 ?? 4 : 5';
      $! ~~ X::Syntax::ConditionalOperator::SecondPartInvalid, $!.second-part
    is: 'True :'
  - name: a loose operator inside a conditional is named
    section: S32::Exception/Syntax Errors
    source: roast/S03-operators/ternary.t
    each:
      - { middle: $n = 1, operator: '=' }
      - { middle: '2, 3', operator: ',' }
    eval: try EVAL 'my $n; 0 ?? {{middle}} !! 4'; $! ~~ X::Syntax::ConditionalOperator::PrecedenceTooLoose, $!.operator
    is: True {{operator}}
  - name: a syntax error has the text before it and after it
    section: S32::Exception/X::Syntax::Confused
    source: roast/S32-exceptions/misc.t
    eval: |
      try EVAL 'my $n = 1 2';
      $! ~~ X::Syntax::Confused, $!.pre.trim ~ '|' ~ $!.post.trim
    is: 'True my $n = 1|2'
  - name: a chain of operators that do not associate names both
    section: S32::Exception/Syntax Errors
    source: roast/S32-exceptions/misc2.t
    eval: |
      try EVAL '1 cmp 2 leg 3';
      $! ~~ X::Syntax::NonAssociative, $!.left, $!.right
    is: 'True cmp leg'
  - name: a literal of the wrong numeric type is reported with the variable's type
    section: S32::Exception/Syntax Errors
    source: roast/S02-types/infinity.t
    each:
      - { type: Num, value: 3 }
      - { type: Int, value: Inf }
    eval: |
      try EVAL 'my {{type}} $n = {{value}}';
      $! ~~ X::Syntax::Number::LiteralType, $!.value, $!.vartype.^name
    is: 'True {{value}} {{type}}'
  - name: two container types on one variable are both reported
    section: S32::Exception/Syntax Errors
    source: roast/S02-types/is-type.t
    eval: |
      try EVAL 'my %h is Set is Bag';
      $! ~~ X::Syntax::Variable::ConflictingTypes, $!.outer.^name, $!.inner.^name
    is: 'True Set Bag'
  - name: a variable in its own initializer is named
    section: S32::Exception/Syntax Errors
    source: roast/S32-exceptions/misc.t
    eval: |
      try EVAL 'my $total = $total + 1';
      $! ~~ X::Syntax::Variable::Initializer, $!.name
    is: 'True $total'
  - name: a definite variable with no initializer is reported with its type
    section: S32::Exception/Syntax Errors
    source: roast/S04-declarations/smiley.t
    eval: |
      try EVAL 'my Str:D $s';
      $! ~~ X::Syntax::Variable::MissingInitializer, $!.type
    is: 'True Str:D'
  - name: a twigil that a scope forbids is reported with the scope
    section: S32::Exception/X::Syntax::Variable::Twigil
    source: roast/S14-roles/mixin-6e.t
    eval: |
      try EVAL 'my class C { my @!all }';
      $! ~~ X::Syntax::Variable::Twigil, $!.twigil, $!.scope
    is: 'True ! my'
  - name: a branch after without is named by its keyword
    section: S32::Exception/Syntax Errors
    source: roast/S04-statements/with.t
    each:
      - { branch: else, word: else }
      - { branch: orwith 1, word: orwith }
    eval: try EVAL 'without 0 { } {{branch}} { }'; $! ~~ X::Syntax::WithoutElse, $!.keyword
    is: True {{word}}
  - name: a text that is no date is reported with the type asked for
    section: S32::Exception/X::Temporal::InvalidFormat
    source: roast/S32-exceptions/misc2.t
    eval: |
      try { Date.new("May 4") };
      $! ~~ X::Temporal::InvalidFormat, $!.invalid-str, $!.target
    is: 'True May 4 Date'
  - name: an optional rw parameter is reported by its trait
    source: roast/S06-signature/optional.t
    eval: |
      try EVAL 'sub f($a, $b? is rw) { }';
      $! ~~ X::Trait::Invalid, $!.type, $!.subtype
    is: 'True is rw'
  - name: a call that can never bind is reported with the routine and the arguments' types
    source: roast/S32-exceptions/misc.t
    eval: |
      try EVAL 'sub twice(Int $n) { }; twice("a")';
      $! ~~ X::TypeCheck::Argument, $!.objname, $!.arguments
    is: 'True twice Str'
  - name: an attribute's default of the wrong type is reported with both
    source: roast/S02-names/is_default.t
    eval: |
      try EVAL 'my class C { has Str $.s is default(3) }';
      $! ~~ X::TypeCheck::Attribute::Default, $!.name, $!.expected.^name, $!.got
    is: 'True $!s Str 3'
  - name: a splice of the wrong type into a typed array reports that type
    section: S32::Exception/X::TypeCheck
    source: roast/S32-array/splice.t
    eval: |
      try { my Str @a = <a b>; @a.splice(0, 1, 2.5) };
      $! ~~ X::TypeCheck::Splice, $!.action, $!.got.^name
    is: 'True splice Rat'
