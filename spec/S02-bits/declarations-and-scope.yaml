title: my and our, list declarations, and where a name is visible
section: S04/The Relationship of Blocks and Declarations
source: roast/S04-declarations/my-6e.t
cases:
  - name: an inner declaration hides an outer variable without changing it
    features: [variables.my]
    forms: block
    with: { body: 'my $v = "in"; my @v = 7; my %v = k => 8; print $v, @v, %v<k>' }
    eval: my $v = "out"; my @v = 1, 2; my %v = k => 3; {{block}}; print $v, @v, %v<k>
    stdout: in78out1 23
  - name: a variable is unknown after its block
    features: [variables.my]
    forms: block.basic
    with: { body: my $inner = 1 }
    eval: '{{block}}; $inner'
    throws: { type: X::Undeclared, phase: compile }
  - name: the type of an inner variable does not constrain the outer one
    source: S04/The Relationship of Blocks and Declarations
    features: [variables.my]
    forms: block.basic
    with: { body: my Str $v = "a"; my Str @v; print @v.of.^name }
    eval: my $v; my @v; {{block}}; $v = 1; @v = 2; $v, @v
    raku: (1, [2])
    stdout: Str
  - name: a variable cannot be used before its declaration
    features: [variables.my]
    eval: $later = 1; my $later
    throws: { type: X::Undeclared, phase: compile }
  - name: a closure in an initializer may use the variable
    features: [variables.my]
    eval: my $f = { $f.^name }; $f()
    is: Block
  - name: a second declaration in one scope names the same variable
    features: [variables.my]
    eval: no worries; my $v = 1; my $f = { $v }; my $v; $v++; $f()
    is: 2
  - name: a declaration is an expression, usable later in its statement
    features: [variables.my]
    eval: (my $v = 3) + $v, (my @a = 1, 2).elems
    is: 6 2
  - name: a declaration in an argument list belongs to the enclosing scope
    features: [variables.my]
    eval: sub f($x, $y) { $x + $y }; f(my $v = 1, 2), $v
    is: 3 1
  - name: a declaration on the skipped side of an operator still declares
    features: [variables.my]
    eval: False && my $v = 1; $v.raku
    is: Any
  - name: a new variable starts empty, according to its sigil and type
    source: Language/variables#Type constraints and initialization
    features: [variables.my]
    each:
      - { declared: $v, value: Any }
      - { declared: '&v', value: Callable }
      - { declared: '%v', value: '{}' }
      - { declared: Int @v, value: 'Array[Int].new()' }
      - { declared: int $v, value: 0 }
      - { declared: str $v, value: '""' }
    eval: (my {{declared}}).raku
    is: '{{value}}'
  - name: a native value that is boxed into its uppercase type loses the native limit
    section: S02/Built-in Type Conventions
    source: S02/Built-in Type Conventions
    eval: my int $i = 7; my Int $boxed = $i; $boxed ** 30
    is: 22539340290692258087863249
  - name: a scalar declaration takes one item, and an array the whole list
    section: S02/List assignment and binding
    source: Language/variables#Item and list assignment
    features: [variables.my]
    eval: my @all = (my $s = 1, 2); my @a = 3, 4; $s, @all, @a
    raku: (1, [1, 2], [3, 4])
  - name: declarations chain from right to left
    source: S04/The Relationship of Blocks and Declarations
    features: [variables.my]
    eval: my @a = my @b = 1, 2; my $x = my $y = 5; @b[0] = 9; $y++; @a, $x
    raku: ([1, 2], 5)
  - name: a sigilless name for a value cannot be assigned to
    section: S02/Sigils
    source: Language/variables#Sigilless variables
    features: [variables.my]
    eval: my \v = 1; v = 2
    throws: { type: X::Assignment::RO, phase: run }
  - name: a sigilless name for a container writes to it, under its type
    section: S02/Sigils
    source: Language/variables#Sigilless variables
    features: [variables.my]
    eval: my Int $n = 1; my \a = $n; my \b = a; b = 2; print $n; b = "x"
    stdout: 2
    throws: { type: 'X::TypeCheck::Assignment', phase: run }
  - name: a sigilless name hides a built-in term
    section: S02/Sigils
    source: Language/variables#Sigilless variables
    features: [variables.my]
    each:
      - { name: i }
      - { name: e }
      - { name: time }
    eval: my \{{name}} = 5; {{name}} + 1
    raku: 6
  - name: a sigilless name needs an initializer
    section: S02/Sigils
    source: Language/variables#Sigilless variables
    features: [variables.my]
    eval: my \v;
    refused: { unlike: my \v = 1; v, is: 1, phase: compile }
  - name: a declared list takes its values in order
    section: S02/List assignment and binding
    source: Language/variables#Declaring a list of variables
    features: [variables.my]
    each:
      - { declaration: '($x, $y) = 1', value: '(1, Any)' }
      - { declaration: '($x, $y) = 1, 2, 3', value: '(1, 2)' }
      - { declaration: '($x, $y) = 1..*', value: '(1, 2)' }
      - { declaration: '($x, $y) = [1, 2]', value: '(1, 2)' }
      - { declaration: '($x, $y) = (1, 2), 3', value: '($(1, 2), 3)' }
      - { declaration: '($x, $y) = Nil, 2', value: '(Any, 2)' }
    eval: my {{declaration}}; ($x, $y)
    raku: '{{value}}'
  - name: an array or a hash in a declared list takes all that is left
    section: S02/List assignment and binding
    source: Language/variables#Declaring a list of variables
    features: [variables.my]
    each:
      - { code: 'my ($x, @rest, $y) = 1..4; $x, @rest, $y', want: '(1, [2, 3, 4], Any)' }
      - { code: 'my ($x, %h) = 1, "k", 2; $x, %h', want: '(1, {:k(2)})' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a type before a declared list constrains every variable
    section: S02/List assignment and binding
    source: Language/variables#Declaring a list of variables
    features: [variables.my]
    eval: my Int ($x, $y) = 1, 2; print $x + $y; $y = "a"
    stdout: 3
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: each variable in a declared list may have its own type
    section: S02/List assignment and binding
    features: [variables.my]
    eval: my (Int $x, Str $y) = 1; $x, $y
    raku: (1, Str)
  - name: a declared list may hold sigilless names
    section: S02/List assignment and binding
    features: [variables.my]
    eval: my (\x, \y) = 3, 4; x * y
    is: 12
  - name: a declared list gives its variables as its value
    section: S02/List assignment and binding
    source: Language/variables#The my declarator
    features: [variables.my]
    eval: (my ($x, $y) = 1, 2, 3).join(" ")
    is: 1 2
  - name: an our variable is one variable for all calls
    section: S02/Scope declarators
    source: Language/variables#The our declarator
    features: [variables.our]
    eval: sub f { our $calls; ++$calls + 0 }; f(), f()
    is: 1 2
  - name: the initializer of an our variable runs each time
    section: S02/Scope declarators
    source: Language/variables#The our declarator
    features: [variables.our]
    eval: sub f { our $count = 10; ++$count + 0 }; f(), f()
    is: 11 11
  - name: our declares a list of package variables
    section: S02/Scope declarators
    source: Language/variables#Declaring a list of variables
    features: [variables.our]
    eval: package Till { our ($coins, @notes) = 1, 5, 10 }; $Till::coins, @Till::notes
    raku: (1, [5, 10])
  - name: an undeclared variable is refused wherever it stands
    section: S02/Strict lookup
    source: roast/S32-exceptions/misc.t
    each:
      - { code: 'if False { $a }' }
      - { code: 'sub never { @unknown[0] }' }
      - { code: '"text $unknown"' }
      - { code: 'my @v; $v[0]' }
    eval: '{{code}}'
    throws: { type: X::Undeclared, phase: compile }
