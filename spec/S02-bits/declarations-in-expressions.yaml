title: Declarations and constants among other syntax
section: S02/Scope declarators
source: Language/variables#The my declarator
cases:
  - name: a declaration inside an expression is initialized each time it is reached
    each:
      - { code: my @a = $_, value: '[[1], [2]]' }
      - { code: my %h = k => $_, value: '[{:k(1)}, {:k(2)}]' }
      - { code: (my $s ~= $_), value: '["1", "2"]' }
    eval: 'my @r; for 1, 2 { @r.push: {{code}} }; @r.raku'
    is: '{{value}}'
  - name: a list may be declared in the head of a with or an elsif
    each:
      - { code: 'do with my ($a, $b) = 3, 4 { $a + $b }' }
      - { code: 'do if 0 { } elsif my ($a, @b) = 3, 4 { $a + @b[0] }' }
    eval: '{{code}}'
    is: 7
  - name: a declaration may be the invocant of a method
    eval: (my @a).push(1, 2); (my %h){"k"} = 3; @a, %h<k>
    is: 1 2 3
  - name: a binding declaration at the end of a block is its value
    section: S04/The Relationship of Blocks and Statements
    eval: do { my $x := 4 }, do { my \y = 5 }, do { my @z := 6, 7 }
    is: 4 5 6 7
  - name: a declaration may span lines and hold comments
    eval: |
      my Int # the type
        $n # the name
        = 4;
      my (
        $a, # first
        $b,
      ) = 1, 2;
      $n, $a, $b
    is: 4 1 2
  - name: a sigilless name may have a type
    source: Language/variables#Sigilless variables
    eval: my $s = "x"; my Int \n = $s; n
    throws: { type: 'X::TypeCheck::Binding', phase: run }
  - name: a constant may be initialized by a method of its type
    source: roast/S04-declarations/constant.t
    eval: my class C { has $.n }; my C constant K .= new(n => 3); K.n
    is: 3
  - name: a constant may be initialized by binding
    source: Language/terms#Constants
    eval: constant %h := { k => 1 }; constant n := 2; %h<k> + n
    is: 3
  - name: a constant may have no name
    source: Language/terms#Constants
    eval: (constant @ = 3, 4)[1]
    is: 4
  - name: a constant with a sigil keeps a value that already does the sigil's role
    source: Language/terms#Constants
    each:
      - { code: 'constant @c = [1]; @c.^name', value: Array }
      - { code: constant @c = 1..3; @c.^name, value: Range }
      - { code: constant %c = :k(1); %c.^name, value: Pair }
      - { code: constant %c = bag 1; %c.^name, value: Bag }
    eval: '{{code}}'
    is: '{{value}}'
  - name: a constant array caches a sequence, so that it can be read twice
    source: roast/S04-declarations/constant.t
    eval: constant @c = (1..4).grep(* %% 2); @c.map(* + 1), @c.map(* - 1)
    is: 3 5 1 3
  - name: the values of a constant map cannot be assigned to
    source: Language/terms#Constants
    eval: constant %m = a => 1, b => 2; %m<a> = 5; 1
    refused: { unlike: 'constant %m = { a => 1 }; %m<a> = 5', is: 5 }
  - name: a constant with a list sigil cannot have an element type
    source: Language/terms#Constants
    eval: my Int constant @c = 1
    throws: { type: 'X::ParametricConstant', phase: compile }
  - name: a constant code name needs a Callable
    source: Language/terms#Constants
    eval: constant &c = 1; 1
    refused: { unlike: 'constant &c = { 1 }; c', is: 1 }
  - name: a constant may name an operator
    source: roast/S04-declarations/constant.t
    eval: constant &infix:<times> = &infix:<*>; 2 times 3
    is: 6
  - name: a constant may be computed from earlier constants and subs
    source: Language/terms#Constants
    eval: sub twice($n) { $n * 2 }; constant A = 3; constant @b = A, twice(A); constant C = @b.sum; C, BEGIN C + 1
    is: 9 10
  - name: a constant may be the value of a statement
    source: Language/terms#Constants
    eval: constant A = do given 2 { when 2 { "two" } }; constant @b = do for 1, 2 { $_ * 2 }; A, @b
    is: two 2 4
  - name: an exception in a constant's initializer is an error of compiling
    source: roast/S32-exceptions/misc.t
    eval: constant C = die "no"
    throws: { type: 'X::Comp::BeginTime', phase: compile }
  - name: a constant for an enumeration reaches its values
    source: roast/S04-declarations/constant.t
    eval: my enum Hue <red blue>; constant H = Hue; H::blue.raku
    is: Hue::blue
  - name: a constant may be the default of an attribute
    source: roast/S04-declarations/constant.t
    eval: my class C { constant K = 5; has $.a = K; has $.b = C::K + 1 }; C.new.a, C.new.b
    is: 5 6
  - name: constants cannot be declared as a list
    source: roast/S04-declarations/constant.t
    eval: constant ($a, $b) = 1, 2
    throws: { type: 'X::Syntax::Missing', phase: compile }
  - name: an anonymous state variable may have an initializer
    source: Language/variables#The $ variable
    eval: sub f { ++state $ = 5 }; f, f
    is: 6 7
