title: Signatures, constraints and return types
section: S06/Calling conventions
cases:
  - name: a sub may be called with parentheses, as a list operator or through its code object
    source: Language/functions#Subroutines
    eval: |
      sub add($a, $b) { $a + $b }
      add(1, 2), (add 3, 4), &add(5, 6), &add.(7, 8)
    is: 3 7 11 15
  - name: a space before the parentheses makes them one list argument
    source: Language/signatures#Slurpy parameters
    eval: |
      sub count-args(**@args) { @args.elems }
      count-args(1, 2), (count-args (1, 2))
    is: 2 1
  - name: a routine cannot have both a signature and placeholders
    section: S06/Placeholder variables
    source: S06/Calling conventions
    eval: sub mixed($a) { $a + $^b }
    throws: { type: X::Signature::Placeholder, phase: compile }
  - name: a value of another type than the one after the arrow cannot be returned
    section: S06/Signatures
    source: S06/Signatures
    forms: signature.basic
    with: { params: $x --> Int, body: $x }
    eval: print {{call}}(True); {{call}}(1.0)
    stdout: "True"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: Nil and a Failure pass any return type
    section: S06/Signatures
    source: Language/signatures#Constraining return types
    eval: |
      sub nothing(--> Int:D) { Nil }
      sub broken(--> Int:D) { fail 'no' }
      my $failure = broken();
      nothing().raku, $failure.defined, $failure.^name
    is: Nil False Failure
  - name: a constant after the arrow is returned whatever the body gives
    section: S06/Signatures
    source: S06/Signatures
    eval: |
      sub ready($early --> 'done') { return if $early; my $unused = 5 }
      ready(True), ready(False)
    is: done done
  - name: a scalar parameter is read-only, even when given a variable
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    setup: my $n = 1; sub change($x) { $x = 2 }; sub change-copy($x is copy) { $x = 2 }
    eval: change($n)
    refused: { unlike: change-copy($n), is: 2, phase: run }
  - name: array and hash parameters are bound to the caller's own array and hash
    section: S06/Parameters and arguments
    source: S06/Parameters and arguments
    eval: |
      sub fill(@list, %map) { @list.push(2); %map<k> = 3 }
      my @list = 1;
      my %map;
      fill(@list, %map);
      @list.join, %map<k>
    is: 12 3
  - name: an @ parameter takes a list, a range or any other Positional
    section: S06/Parameters and arguments
    source: Type/Parameter#method sigil
    eval: |
      class Row does Positional { }
      sub kind(@x) { @x.^name }
      kind((1, 2)), kind(1..2), kind(Row.new)
    is: List Range Row
  - name: an @ parameter refuses a value that is not Positional
    section: S06/Parameters and arguments
    source: Type/Parameter#method sigil
    eval: |
      sub total(@x) { @x.sum }
      my $single = 5;
      total($single)
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: an @ parameter caches a Seq, which is not Positional itself
    section: S06/Parameters and arguments
    source: Type/Parameter#method sigil
    eval: |
      sub twice(@x) { @x.join ~ @x.join, @x.^name }
      my $seq = (1, 2).map({ $_ * 2 });
      $seq ~~ Positional, twice($seq)
    is: False 2424 List
  - name: a typed parameter takes a subtype and refuses other types
    section: S06/Parameters with type constraints
    source: S06/Parameters with type constraints
    eval: |
      sub show(Numeric $n) { say $n }
      my $text = '3';
      show(1.5);
      show($text)
    stdout: "1.5\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a :D parameter refuses a type object
    section: S06/Parameters with type constraints
    source: Language/signatures#Constraining argument definiteness
    eval: |
      sub show(Real:D $n) { say $n }
      my Rat $unset;
      show(0.5);
      show($unset)
    stdout: "0.5\n"
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: a where clause may refer to an earlier parameter
    section: S06/Parameters with type constraints
    source: Language/signatures#Type constraints
    eval: |
      sub span($from, $to where $to > $from) { say $to - $from }
      span(2, 5);
      span(5, 2)
    stdout: "3\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a first parameter followed by a colon names the invocant
    section: S06/Invocant parameters
    source: S06/Invocant parameters
    eval: |
      class Cat { has $.name; method greet($me: $word) { $word ~ ' ' ~ $me.name } }
      Cat.new(name => 'Mia').greet('hi')
    is: hi Mia
  - name: an invocant can be a type capture with no variable
    section: S06/Invocant parameters
    source: S06/En passant type capture
    eval: |
      class Cat { method kind(::T:) { T.^name } }
      class Manx is Cat { }
      Manx.new.kind
    is: Manx
  - name: a sub cannot declare an invocant
    section: S06/Invocant parameters
    source: roast/S06-signature/errors.t
    eval: 'sub feed($cat: $food) { }'
    throws: { type: X::Syntax::Signature::InvocantNotAllowed, phase: compile }
  - name: an & parameter is called by its bare name
    section: S06/Closure parameters
    source: S06/Closure parameters
    eval: |
      sub twice(&step, $n) { step(step($n)) }
      twice({ $_ * 3 }, 2)
    is: 18
  - name: an & parameter refuses what is not Callable
    section: S06/Closure parameters
    source: S06/Closure parameters
    eval: |
      sub call-it(&code) { code() }
      my $name = 'say';
      call-it($name)
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a signature after an & parameter constrains the code passed
    section: S06/Closure parameters
    source: S06/Closure parameters
    eval: |
      sub apply(&code:(Int)) { say code(4) }
      apply(sub (Int $n) { $n + 1 });
      apply(sub (Str $s) { $s })
    stdout: "5\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a captured type constrains a variable in the body, anew for each call
    section: S06/En passant type capture
    source: S06/En passant type capture
    eval: |
      sub store(::T $x) { my T $slot = 'word'; say $slot }
      store('a');
      store(1)
    stdout: "word\n"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a later parameter may be of a subtype of the captured type
    section: S06/En passant type capture
    source: S06/En passant type capture
    eval: |
      class Tree { }
      class Oak is Tree { }
      sub alike(::T $a, T $b) { T.^name ~ '/' ~ $b.^name }
      alike(Tree.new, Oak.new)
    is: Tree/Oak
  - name: a later parameter of another type than the captured one is refused
    section: S06/En passant type capture
    source: S06/En passant type capture
    eval: |
      sub alike(::T $a, T $b) { say $a ~ $b }
      alike(1, 2);
      alike(1, 'b')
    stdout: "12\n"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a parameter with the ! twigil stores its argument in the attribute
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class Dial { has $.level; method set($!level) { } }
      my $dial = Dial.new;
      $dial.set(7);
      $dial.level
    is: 7
  - name: a named attributive parameter may have another name and a default
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class Dial { has $.level; submethod BUILD(:at($!level) = 3) { } }
      Dial.new(at => 9).level, Dial.new.level, Dial.new(level => 9).level
    is: 9 3 3
  - name: an attributive parameter needs its attribute to be declared
    section: S06/Attributive parameters
    source: roast/S06-signature/errors.t
    eval: class Dial { method set($!level) { } }
    throws: { type: X::Attribute::Undeclared, phase: compile }
