title: Signatures and calls that are refused
section: S06/Parameters and arguments
source: roast/S06-signature/errors.t
cases:
  - name: a pointy block cannot declare an invocant
    section: S06/Invocant parameters
    eval: 'my $b = -> Str $me: Int $n { $n };'
    throws: { type: X::Syntax::Signature::InvocantNotAllowed, phase: compile }

  - name: two parameters cannot declare one name
    source: roast/S06-signature/positional.t
    each:
      - { params: '@a, @a' }
      - { params: '\a, \a' }
      - { params: '::T, ::T' }
      - { params: ':$a, :b($a)' }
      - { params: '$a, :$a' }
    eval: sub f({{params}}) { }
    throws: { type: X::Redeclaration, phase: compile }
  - name: an alias cannot repeat the name inside it
    section: S06/Named parameters
    source: roast/S32-exceptions/misc2.t
    eval: sub f(Int :size(:$size)) { }
    throws: { type: X::Signature::NameClash, phase: compile }

  - name: an undeclared type is refused in {{where}}
    section: S06/Parameters with type constraints
    source: roast/S14-roles/basic.t
    each:
      - { where: a parameter without a name, code: 'sub f(Unheard) { }' }
      - { where: a method, code: 'class A { method m(Unheard $x) { } }' }
      - { where: a pointy block, code: 'my $b = -> Unheard :$x { }' }
    eval: '{{code}}'
    throws: { type: X::Parameter::InvalidType, phase: compile }

  - name: a package is not a type for a parameter
    section: S06/Parameters with type constraints
    source: roast/S32-exceptions/misc.t
    eval: package Shed { }; my $b = -> $n, Shed $tool { }
    throws: { type: X::Parameter::BadType, phase: compile }

  - name: the type after the arrow must be declared
    section: S06/Signatures
    source: roast/S32-exceptions/misc.t
    eval: sub f(--> Unheard) { }
    throws: { type: X::Undeclared, phase: compile }

  - name: a parameter cannot have a trait that nobody defined
    section: S06/Parameter traits
    source: roast/S06-traits/misc.t
    eval: sub f($x is unheard-of) { }
    throws: { type: X::Comp::Trait::Unknown, phase: compile }

  - name: a where clause cannot see a later parameter
    section: S06/Parameters with type constraints
    source: roast/S12-subset/subtypes.t
    eval: sub f($x where { $x == $y }, $y) { }
    throws: { type: X::Undeclared, phase: compile }

  - name: a sub cannot have an attributive parameter
    section: S06/Attributive parameters
    source: roast/S12-methods/attribute-params.t
    eval: class A { has $.x; sub f($!x) { } }
    throws: { type: X::Syntax::NoSelf, phase: compile }

  - name: a code parameter cannot be given two return types
    section: S06/Closure parameters
    source: roast/S06-signature/closure-parameters.t
    eval: sub f(Str &step:($ --> Rat)) { }
    throws: { type: X::Redeclaration, phase: compile }

  - name: a call cannot leave out an argument between commas
    section: S06/Calling conventions
    source: roast/S06-signature/optional.t
    eval: sub f(*@words) { }; f("a", , "c")
    throws: { type: X::Syntax::InfixInTermPosition, phase: compile }

  - name: a surplus argument is refused after calls that were right
    section: S06/Required parameters
    source: S06/Required parameters
    each:
      - { params: $a, good: 1 }
      - { params: 'Int $a, Int $b', good: '1, 2' }
    setup: sub f({{params}}) { "ran" }; my $f = &f; $f({{good}}) for ^3;
    eval: $f({{good}}, 9)
    refused: { unlike: '$f({{good}})', is: ran, phase: run }

  - name: a block with no parameters refuses an argument
    section: S06/"Pointy blocks"
    source: roast/S06-signature/sub-ref.t
    setup: my $b = -> { "ran" };
    eval: $b(1)
    refused: { unlike: $b(), is: ran, phase: run }

  - name: a pointy block refuses a named argument that it does not declare
    section: S06/Named parameters
    source: S06/"Pointy blocks"
    setup: my $b = -> $x { $x };
    eval: $b(1, :k)
    refused: { unlike: $b(1), is: 1, phase: run }

  - name: a sub that uses only @_ takes no named argument
    section: S06/Perl5ish subroutine declarations
    source: roast/S06-signature/unspecified.t
    setup: my $f = sub { @_.elems };
    eval: $f(:k)
    refused: { unlike: '$f(1, 2)', is: 2, phase: run }

  - name: a slurpy hash does not take a positional pair
    section: S06/List parameters
    source: Language/signatures#Slurpy parameters
    setup: my $f = sub (*%h) { %h<k> };
    eval: $f("k" => 1)
    refused: { unlike: $f(k => 1), is: 1, phase: run }

  - name: an itemized value is no container for an rw parameter
    section: S06/Parameter traits
    source: roast/S06-traits/misc.t
    eval: sub f($x is rw) { print "bound" }; f(my $ = {k => 1}); f(${k => 1})
    stdout: bound
    throws: { type: X::Parameter::RW, phase: run }

  - name: a hash parameter inside a sub-signature refuses a single value
    section: S06/Unpacking array parameters
    source: Language/signatures#Sub-signatures
    eval: sub f(@ ($first, %rest)) { print %rest<k> }; f((1, %(k => 2))); f((1, 2))
    stdout: 2
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a wrong definedness tells the type expected and the type given
    section: S06/Parameters with type constraints
    source: roast/S06-signature/types.t
    eval: sub f(Cool:D $x) { }; try f(Int); $!.^name, $!.expected, $!.got
    is: X::Parameter::InvalidConcreteness Cool Int

  - name: a failed binding leaves the caller's variables alone
    section: S06/Parameters with type constraints
    source: Language/signatures#Type constraints
    eval: my $f = sub ($a, @b, Int $c) { }; my $a = 1; my @b = 2; try $f(8, [9], "x"); $a++; $! ~~ X::TypeCheck::Binding::Parameter, $a, @b
    is: True 2 2
