title: Hierarchies, names and bodies of classes
section: S12/Single inheritance
source: Language/objects#Inheritance
cases:
  - name: an object is of its own class and of each ancestor, and not of a child or sibling
    features: [typesystem.is]
    eval: |
      class Base { }; class Left is Base { }; class Right is Base { }; class Low is Left { }
      my $o = Left.new; $o ~~ Left, $o ~~ Base, $o ~~ Any, $o ~~ Low, $o ~~ Right, $o ~~ Cool
    is: True True True False False False
  - name: a variable, parameter or element of a parent's type takes a child and calls its override
    eval: |
      class Base { method m { "base" } }
      class Derived is Base { method m { "derived" } }
      sub call(Base $o --> Base) { $o }
      my Base $one = Derived.new; my Base @all = $one; $one.m, call($one).m, @all[0].m
    is: derived derived derived
  - name: a variable of a child's type refuses the parent
    eval: |
      class Base { }
      class Derived is Base { }
      my Derived $o = Base.new
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: an override hides the parent's method whatever its signature
    source: Language/typesystem#Inheritance and multis
    setup: |
      class Base { method m($x) { "base" } }
      class Derived is Base { method m() { "derived" } }
    eval: Derived.new.m(1)
    refused: { unlike: Base.new.m(1) ~ Derived.new.m, is: basederived, phase: run }
  - name: a class that inherits from Mu is not an Any
    source: roast/S12-class/inheritance.t
    eval: |
      class Bare is Mu { has $.n }
      Bare ~~ Any, Bare.^mro.map(-> Mu $t { $t.^name }), Bare.new(n => 1).n
    is: False Bare Mu 1
  - name: a class that inherits from Mu lacks the methods of Any
    source: roast/S12-class/inheritance.t
    eval: |
      class Bare is Mu { }
      print Bare.new.defined; Bare.new.elems
    stdout: "True"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a parent can be named through a constant
    source: Language/typesystem#trait is
    eval: |
      class Base { method m { "base" } }
      constant Alias = Base;
      class Derived is Alias { }
      Derived.m, Derived.^mro[1].^name
    is: base Base
  - name: a class can inherit from a lexical class that its users cannot name
    source: roast/S12-class/inheritance.t
    eval: |
      { my class Hidden { has $.n = 3 }; class Shown is Hidden { } }
      Shown.new.n, Shown.^mro[1].^name
    is: 3 Hidden
  - name: something that is not a class cannot be a parent
    source: Type/X/Inheritance/Unsupported
    each:
      - { declaration: 'package Base { }' }
      - { declaration: 'module Base { }' }
      - { declaration: subset Base of Int }
    eval: '{{declaration}}; class Derived is Base { }'
    throws: { type: X::Inheritance::Unsupported, phase: compile }
  - name: the same parent cannot be named twice
    section: S12/Multiple inheritance
    source: S12/Multiple inheritance
    basis: observed
    setup: class Base { }
    eval: my class Bad is Base is Base { }
    refused: { unlike: 'my class Good is Base { }; Good ~~ Base', is: True, phase: compile }
  - name: the method resolution order keeps each class before its parents, and parents in order
    section: S12/Multiple inheritance
    source: Type/Metamodel/C3MRO
    features: [Metamodel::C3MRO.mro]
    each:
      - { parents: is AB is BC, order: AB A BC B C O }
      - { parents: is BC is AB, order: BC AB A B C O }
      - { parents: is AB is C, order: AB A B C O }
      - { parents: is C is AB, order: C AB A B O }
    setup: |
      class O { }; class A is O { }; class B is O { }; class C is O { }
      class AB is A is B { }; class BC is B is C { }
    eval: |
      class Z {{parents}} { }
      Z.^mro.map(*.^name)
    is: 'Z {{order}} Any Mu'
  - name: two parents that order their own parents differently cannot be combined
    section: S12/Multiple inheritance
    source: Type/Metamodel/C3MRO
    setup: class A { }; class B { }; class AB is A is B { }; class BA is B is A { }; class Same is A is B { }
    eval: my class Bad is AB is BA { }
    refused: { unlike: 'my class Good is AB is Same { }; Good.^mro.elems', is: 7, phase: compile }
  - name: the shared ancestor of a diamond has one set of attributes
    section: S12/Multiple inheritance
    eval: |
      class Top { has $.n = 0; method bump { $!n++ } }
      class Left is Top { method l { self.bump } }
      class Right is Top { method r { self.bump } }
      class Low is Left is Right { }
      my $o = Low.new; $o.l; $o.r; $o.n, Low.^attributes.elems
    is: 2 1
  - name: two parents keep attributes of one name apart
    section: S12/Multiple inheritance
    source: S12/Attributes
    eval: |
      class Left { has $!n = 1; method l { $!n++ } }
      class Right { has $!n = 10; method r { $!n++ } }
      class Both is Left is Right { }
      my $o = Both.new; $o.l, $o.r, $o.l, $o.r
    is: 1 10 2 11
  - name: the second parent's override of a method of Any is found before Any's own
    section: S12/Multiple inheritance
    eval: |
      class Left { }
      class Right { method Str { "right" }; method elems { 7 } }
      class Both is Left is Right { }
      ~Both.new, Both.new.elems
    is: right 7
  - name: also is adds a parent after those in the declaration
    section: S12/The also declarator
    source: S12/The also declarator
    features: [classtut.also]
    eval: |
      class Car { }; class Boat { }
      class Duck is Car { also is Boat; }
      Duck.^parents.map(*.^name)
    is: Car Boat
  - name: also is rw makes the accessors of a class writable
    section: S12/The also declarator
    source: S12/The also declarator
    eval: |
      class Dial { also is rw; has $.level }
      my $dial = Dial.new; $dial.level = 3; $dial.level
    is: 3
  - name: a class that is hidden is still a parent for ordinary calls and type checks
    section: S12/Interface Consistency
    source: Language/typesystem#trait hides
    features: [typesystem.hides]
    eval: |
      class Base { method m { "base" } }
      class Derived hides Base { }
      Derived.new.m, Derived ~~ Base
    is: base True
  - name: a qualified class does not hide the built-in type of its last name
    section: S12/Classes
    source: Language/packages#Package-qualified names
    eval: |
      class Shop::Set { method m { "mine" } }
      Shop::Set.m, Set.new(1, 2).elems, set(1) ~~ Shop::Set
    is: mine 2 False
  - name: a lexical class can hide a built-in type, and the built-in values keep theirs
    section: S12/Private classes
    source: roast/S12-class/lexical.t
    eval: |
      my class Range { has $.wide }
      Range.new(wide => 3).wide, (1..2) ~~ Range, (1..2).max
    is: 3 False 2
  - name: lexical classes of one name in different blocks are different types
    section: S12/Private classes
    source: roast/S12-class/lexical.t
    eval: |
      my $one = do { my class Item { has $.a = 1; method again { Item.new } }; Item.new };
      my $two = do { my class Item { has $.b = 2 }; Item.new };
      $one.a, $one.new.a, $one.again.a, $two.b, $one ~~ $two.WHAT, $one.can("b").elems
    is: 1 1 1 2 False 0
  - name: the statements of a class body run once, in their place in the program
    section: S12/Class composition
    source: S12/Class composition
    eval: print "a"; class Cell { print "b"; method m { } }; print "c"; Cell.new.m; Cell.new; try Cell.fly
    stdout: "abc"
  - name: a class declaration is an expression that gives the class
    section: S12/Classes
    source: roast/S12-class/basic.t
    features: [typesystem.class]
    eval: |
      my $type = class Cell { has $.n = 2 };
      $type === Cell, class Other { method m { 3 } }.new.m
    is: True 3
  - name: an enum or subset in a class body is qualified by the class outside it
    section: S12/Classes
    source: S12/Classes
    eval: |
      class Lamp { enum State <Off On>; subset Watts of Int where * > 0; has State $.state = On }
      Lamp.new.state === Lamp::State::On, 5 ~~ Lamp::Watts, 0 ~~ Lamp::Watts, Lamp::Watts.^name
    is: True True False Lamp::Watts
  - name: a class name cannot carry a smiley or an unknown adverb
    section: S12/Classes
    source: roast/S12-class/basic.t
    each:
      - { adverb: ':D' }
      - { adverb: ':colour<red>' }
    eval: 'class Lamp{{adverb}} { }'
    throws: { type: X::Syntax::Type::Adverb, phase: compile }
  - name: two anonymous classes with the same body are different types
    section: S12/Anonymous class declaration
    source: roast/S12-class/anonymous.t
    eval: |
      my $one = class { has $.n }; my $two = class { has $.n };
      $one.new ~~ $one, $one.new ~~ $two, $one === $two
    is: True False False
  - name: a method that augment adds sees the attributes of an object made before it
    section: S12/Open vs Closed Classes
    source: roast/S12-class/augment-supersede.t
    features: [variables.augment]
    eval: |
      use MONKEY-TYPING;
      class Cell { has $!n = 4 }
      my $o = BEGIN Cell.new;
      augment class Cell { method twice { $!n * 2 } }
      $o.twice
    is: 8
  - name: augment adds a candidate to a multi method
    section: S12/Open vs Closed Classes
    source: roast/S12-class/augment-supersede.t
    eval: |
      use MONKEY-TYPING;
      class Cell { multi method m(Int) { "int" } }
      augment class Cell { multi method m(Str) { "str" } }
      Cell.new.m(1), Cell.new.m("a")
    is: int str
