title: Mistakes that the compiler names
section: S32::Exception/Syntax Errors
cases:
  - name: a list that swallows the block of its loop is two complaints in one group
    source: roast/S32-exceptions/misc.t
    eval: 'try EVAL ''for 4, 5, { 6 }''; $!.sorrows[0].^name, $!.panic.^name'
    is: X::Syntax::BlockGobbled X::Syntax::Missing
  - name: a built-in exception type or role can stand after when
    section: S32::Exception/Roles and Classes
    source: 'Language/exceptions#Catching exceptions'
    eval: 'do given X::Syntax::P5.new { when X::IO { 1 }; when X::Pairup::OddNumber { 2 }; when X::Syntax { 3 } }'
    is: 3
  - name: a variable of an unknown type is an undeclared type in a group of errors
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc2.t
    eval: 'try EVAL ''my acorn $a''; $!.^name, $!.sorrows[0].^name'
    is: X::Comp::Group X::Undeclared
  - name: print and put need an argument or parentheses
    source: roast/S16-io/bare-say.t
    each:
      - { code: print }
      - { code: put }
    eval: '{{code}}'
    throws: { type: X::Comp::Group, phase: compile }
  - name: a doubled prefix that spells an infix is reported with its characters
    source: roast/S03-operators/misc.t
    each:
      - { prefix: '^^' }
      - { prefix: '~~' }
    eval: 'try EVAL ''4 + {{prefix}}1''; $!.^name, $!.prefixes'
    is: 'X::Syntax::DuplicatedPrefix {{prefix}}'
  - name: nothing may follow the return type in a signature
    section: S32::Exception/X::Syntax::Malformed
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'sub sow(--> Int, $a) { }' }
      - { code: 'sub sow($a; --> Int; $b) { }' }
    eval: '{{code}}'
    throws: { type: X::Syntax::Malformed, phase: compile }
  - name: the head of a loop needs exactly three parts
    section: S32::Exception/X::Syntax::Malformed
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'loop () { last }' }
      - { code: 'loop (my $i = 0, $i < 1, $i++) { last }' }
      - { code: 'loop (my $i = 0; $i < 1) { last }' }
      - { code: 'loop (my $i = 0; $i < 1; $i++; 1) { last }' }
    eval: '{{code}}'
    throws: { type: X::Syntax::Malformed, phase: compile }
  - name: a constant needs a name
    section: S32::Exception/X::Syntax::Missing
    source: roast/S32-exceptions/misc2.t
    eval: constant * = 4
    throws: { type: X::Syntax::Missing, phase: compile }
  - name: the word sub alone lacks its block
    section: S32::Exception/X::Syntax::Missing
    source: roast/S32-exceptions/misc2.t
    eval: 'if 1 { sub }'
    throws: { type: X::Syntax::Missing, phase: compile }
  - name: a marker of a merge conflict is refused
    source: roast/S32-exceptions/misc.t
    eval: "1;\n<<<<<<< HEAD\n2;\n=======\n3;\n>>>>>>> topic\n"
    throws: { type: X::Comp, message: { contains: conflict }, phase: compile }
  - name: new cannot stand before the name of its class
    section: S32::Exception/X::Syntax::Obsolete
    source: roast/integration/no-indirect-new.t
    eval: 'my class Oak { }; new Oak;'
    throws: { type: X::Obsolete, phase: compile }
  - name: a where clause cannot follow the default of a parameter
    section: S32::Exception/Compile-time errors
    source: roast/S32-exceptions/misc2.t
    eval: 'sub sow($depth = 2 where Int) { }'
    throws: { type: X::Parameter::AfterDefault, phase: compile }
  - name: a class or a package takes no type argument
    section: S32::Exception/Compile-time errors
    source: roast/S32-exceptions/misc.t
    each:
      - { code: class }
      - { code: package }
    eval: 'my {{code}} Wood { }; Wood[Int]'
    throws: { type: X::NotParametric, phase: compile }
  - name: the type before a variable may not differ from the one after of
    section: S32::Exception/Compile-time errors
    source: roast/S04-declarations/my-6e.t
    eval: my Int $age of Str
    throws: { type: X::Syntax::Variable::ConflictingTypes, phase: compile }
  - name: an unknown type cannot be trusted
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc.t
    eval: 'my class Oak { trusts Acorn }'
    throws: { type: X::Undeclared, phase: compile }
  - name: an unknown name is found inside a declaration
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'enum Tree (Oak, Elm)' }
      - { code: constant age = rings }
      - { code: 'my Array[Acorn] $a' }
      - { code: 'sub sow is export(Acorn) { }' }
    eval: '{{code}}'
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: a class that is used before its declaration is listed as such
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc.t
    eval: 'try EVAL ''sub sow { Oak.new }; my class Oak { }''; $!.post_types.keys'
    is: Oak
  - name: an undeclared variable is offered its namesake with another sigil or twigil
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc2.t
    each:
      - { code: 'my @rings; $rings[0]', want: '@rings' }
      - { code: 'my class Oak { has $.rings; method age { $rings } }', want: '$!rings' }
    eval: 'try EVAL ''{{code}}''; $!.suggestions[0]'
    is: '{{want}}'
  - name: a misspelt routine is reported with the one that was meant
    section: S32::Exception/X::Undeclared
    source: roast/S32-exceptions/misc2.t
    eval: 'try EVAL ''sub sprinkle { }; sprinkel()''; $!.routine_suggestion<sprinkel>[0]'
    is: sprinkle
  - name: an accessor in a block that is the default of an attribute is refused too
    section: S32::Exception/X::Syntax::VirtualCall
    basis: observed
    eval: 'my class Oak { has @.rings; has $.age = { @.rings } }'
    throws: { type: X::Syntax::VirtualCall, phase: compile }
  - name: a package cannot be declared with has
    section: S32::Exception/X::Declaration::Scope
    source: roast/S32-exceptions/misc2.t
    eval: 'has package Wood { }'
    throws: { type: X::Declaration::Scope, phase: compile }
  - name: a scoped method or token cannot be declared twice
    section: S32::Exception/X::Redeclaration
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'class Oak { my method age { }; my method age { } }' }
      - { code: 'class Oak { our method age { }; our method age { } }' }
      - { code: 'grammar Bark { my token t { a }; my token t { b } }' }
    eval: 'my {{code}}'
    throws: { type: X::Redeclaration, phase: compile }
  - name: a sub cannot be declared twice in the body of a package
    section: S32::Exception/X::Redeclaration
    source: roast/S10-packages/basic.t
    each:
      - { code: class }
      - { code: module }
    eval: 'my {{code}} Oak { sub age { }; sub age { } }'
    throws: { type: X::Redeclaration, phase: compile }
  - name: a class cannot take the name of an enum key
    section: S32::Exception/X::Redeclaration
    source: roast/S32-exceptions/misc.t
    eval: 'my enum Tree <Oak>; my class Oak { }'
    throws: { type: X::Redeclaration, phase: compile }
  - name: a list operator that swallows the second half of a conditional is reported as that
    source: roast/S03-operators/ternary.t
    eval: 'sub sow { 2 }; 1 ?? sow !! 3'
    throws: { type: X::Syntax::ConditionalOperator::SecondPartGobbled, phase: compile }
  - name: use fatal turns a worry of the compiler into an error
    section: S32::Exception/Compile-time errors
    source: roast/S03-operators/range.t
    each:
      - { id: slip, code: '|1..3' }
      - { id: string, code: '~1 ..^ 9' }
    eval: '{ use fatal; {{code}} }'
    throws: { type: X::Worry::Precedence::Range, phase: compile }
