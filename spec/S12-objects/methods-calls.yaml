title: The forms of a method call
section: S12/Calling sets of methods
source: S12/Calling sets of methods
cases:
  - name: the indirect object form puts a colon after the invocant
    section: S12/Method calls
    source: roast/S12-methods/indirect_notation.t
    eval: |
      class Adder { method add($x, $y) { $x + $y } }
      my $adder = Adder.new;
      add $adder: 3, 4
    is: 7
  - name: a qualified call takes the method of the named ancestor
    section: S12/Method calls
    source: Language/objects#Inheritance
    eval: |
      class Base { method m($x, :$k) { self.^name ~ " $x $k" } }
      class Derived is Base { method m($x) { self.Base::m($x + 1, k => 3) } }
      Derived.new.Base::m(1, k => 0), Derived.new.m(1)
    is: Derived 1 0 Derived 2 3
  - name: a qualified call must name an ancestor of the invocant
    section: S12/Method calls
    source: Type/X/Method/InvalidQualifier
    eval: |
      class Lamp { method m { } }
      class Door { method m { } }
      Lamp.new.Door::m
    throws: { type: X::Method::InvalidQualifier, phase: run }
  - name: a quoted method name is computed at run time
    section: S12/Fancy method calls
    source: Language/objects#Class and instance methods
    features: ['operators.methodop:<."">']
    eval: |
      class Lamp { method turn-on($x) { "on $x" } }
      my $state = "on";
      Lamp."turn-$state"(2)
    is: on 2
  - name: a sub is called like a method, with the invocant as its first argument
    section: S12/Fancy method calls
    source: Language/operators#methodop .&
    features: [operators.methodop:<.&>]
    eval: |
      sub less($x, $y) { $x - $y }
      10.&less(3)
    is: 7
  - name: a colon after the method name takes the rest of the list as arguments
    section: S12/Fancy method calls
    source: roast/S12-methods/syntax.t
    eval: |
      class Adder { method add($x, $y) { $x + $y } }
      Adder.add: 3, 4
    is: 7
  - name: a prefix operator can be called like a method
    section: S12/Fancy method calls
    source: S12/Fancy method calls
    eval: |
      my $x = 5;
      $x.:<->
    is: '-5'
  - name: a space may not come between a method name and its arguments
    section: S12/Fancy method calls
    source: roast/S12-methods/syntax.t
    setup: class Lamp { method m($x?) { } }; Lamp.m(1);
    eval: Lamp.m (1)
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a call on a scalar goes to its value, and VAR reaches the container
    section: S12/Scalar container indirection
    source: S12/Scalar container indirection
    features: [mop.VAR]
    eval: |
      my $x = 5;
      ($x.^name, $x.VAR.^name, $x.VAR.name)
    is: Int Scalar $x
  - name: where there is no scalar VAR gives the object itself
    section: S12/Scalar container indirection
    source: Language/mop#VAR
    eval: |
      my @a = 1, 2;
      (5.VAR.^name, @a.VAR.^name, @a[0].VAR.^name)
    is: Int Array Scalar
  - name: a method of the container is not found through the variable
    section: S12/Scalar container indirection
    source: S12/Scalar container indirection
    eval: |
      my $x = 5;
      say $x.VAR.name;
      $x.name
    stdout: "$x\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a mutating call stores its result in the variable
    section: S12/Mutating methods
    source: S12/Mutating methods
    eval: |
      my @a = 3, 1, 2;
      @a .= sort;
      @a
    is: 1 2 3
  - name: a mutating call in a declaration is made on the declared type
    section: S12/Mutating methods
    source: S12/Mutating methods
    eval: |
      class Lamp { has $.hue }
      my Lamp $lamp .= new(hue => "red");
      $lamp.hue
    is: red
  - name: the result of a mutating call must fit the type of the variable
    section: S12/Mutating methods
    source: S12/Mutating methods
    eval: |
      my Int $x = 5;
      $x .= Str
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a call with a question mark gives Nil where there is no such method
    source: Language/operators#methodop .?
    features: [operators.methodop:<.?>]
    eval: |
      class Lamp { method glow { "warm" }; method dim($x, :$k) { $x + $k } }
      class Torch is Lamp { }
      (Lamp.?glow, Lamp.?ring.raku, Torch.new.?dim(1, k => 2), Torch.new.?ring(1, k => 2).raku)
    is: warm Nil 3 Nil
  - name: a call with a star runs every method of the name, most derived first, or none
    source: roast/S12-methods/calling_sets.t
    eval: |
      class Base { method m { "base" } }
      class Derived is Base { method m { "derived" } }
      (Derived.*m.join(","), Derived.*missing.elems)
    is: derived,base 0
  - name: a call with a plus needs at least one method
    features: ['operators.methodop:<.+>']
    source: roast/S12-methods/calling_sets.t
    eval: |
      class Base { method m { "base" } }
      class Derived is Base { method m { "derived" } }
      say Derived.+m.join(",");
      Derived.+missing
    stdout: "derived,base\n"
    throws: { type: X::Method::NotFound, phase: run }
  - name: callsame follows the order of the invocant's class, even to a sibling
    source: Type/Metamodel/C3MRO
    eval: |
      class Top { method m { "top" } }
      class Left is Top { method m { "left " ~ callsame() } }
      class Right is Top { method m { "right " ~ callsame() } }
      class Bottom is Left is Right { }
      Bottom.m
    is: left right top
  - name: nextwith gives the parent other arguments and keeps the invocant
    source: roast/S12-methods/defer-next.t
    eval: |
      class Base { method m($x) { self.^name ~ " $x" } }
      class Derived is Base { method m($x) { nextwith($x + 1); "came back" } }
      Derived.new.m(1)
    is: Derived 2
  - name: lastcall leaves nothing to defer to
    source: roast/S12-methods/lastcall.t
    eval: |
      class Base { method m($x) { "base" } }
      class Derived is Base { method m($stop) { lastcall if $stop; callsame() // "nothing" } }
      (Derived.m(False), Derived.m(True))
    is: base nothing
  - name: a hyper call gives the result of each element's own method, in order
    section: S12/Parallel dispatch
    source: S12/Parallel dispatch
    eval: |
      class Cat { method cry($n) { "mew$n" } }
      class Cow { method cry($n) { "moo$n" } }
      (Cat.new, Cow.new)>>.cry(2)
    is: mew2 moo2
  - name: a mutating hyper call changes each element
    section: S12/Parallel dispatch
    source: S12/Parallel dispatch
    eval: |
      my @a = "ab", "cd";
      @a>>.=uc;
      @a
    is: AB CD
  - name: a hyper call fails when one element lacks the method
    section: S12/Parallel dispatch
    source: roast/S12-methods/parallel-dispatch.t
    eval: |
      class Cat { method cry { "mew" } }
      say (Cat.new, Cat.new)>>.cry.join(",");
      my @cries = (Cat.new, 1)>>.cry
    stdout: "mew,mew\n"
    throws: { type: X::Method::NotFound, phase: run }
