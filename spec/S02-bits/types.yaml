title: Built-in types and typed containers
section: S02/Built-In Data Types
source: S02/Built-In Data Types
cases:
  - name: an ordinary class has the P6opaque representation
    section: S02/The P6opaque Datatype
    source: S12/Representations
    eval: class Crate { }; Crate.new.REPR, int.REPR
    is: P6opaque P6int
  - name: types are equal by name and parameters, not by structure
    section: S02/Name Equivalence of Types
    source: S02/Name Equivalence of Types
    eval: |
      class Left { }; class Right { }
      Array[Left] === Array[Left], Array[Left] === Array[Right]
    is: True False
  - name: a run-time property belongs to one object, not to its class
    section: S02/Properties on Objects
    source: S02/Properties on Objects
    eval: my $zero = 0 but True; ?$zero, $zero + 1, ?0
    is: True 1 False
  - name: a trait on a variable runs at compile time and sees the variable
    section: S02/Traits
    source: Type/Variable#method name
    features: [Variable.name]
    eval: |
      multi trait_mod:<is>(Variable $v, :$noted!) { print $v.name }
      if False { my $depth is noted }
    stdout: $depth
  - name: a typed variable refuses a value of another type
    section: S02/Types as Constraints
    source: S02/Types as Constraints
    eval: my Int $n = 1; my $text = "one"; $n = $text
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a scalar container knows its name
    id: a-scalar-container-knows-its-name-and-whether-it-is-dynamic
    section: S02/Container Types
    source: Type/Scalar#method name
    features: [Scalar.name]
    eval: my $plain; my $*wide; $plain.VAR.name, $*wide.VAR.name
    is: $plain $*wide
  - name: an unknown method or a subscript on Nil gives Nil again
    section: S02/Nil
    source: Type/Nil
    eval: my $none := Nil; my $any := Any; $none.frobnicate(1).raku, $none[0].raku, $none<k>[0].raku, $any[0].raku
    is: Nil Nil Nil Any
  - name: assigning Nil restores the default of the container
    section: S02/Nil
    source: Type/Variable#trait is default
    features: ['Variable.is default']
    eval: my $n is default(7) = 3; my $was = $n; $n = Nil; $was, $n, $n.VAR.default
    is: 3 7 7
  - name: a typed variable starts as its undefined type object
    section: S02/Type Objects
    source: S02/Type Objects
    features: [Mu.defined]
    eval: my Rat $r; $r.^name, $r.defined, 0.5.defined
    is: Rat False True
  - name: a coercion type converts the argument before the body sees it
    section: S02/Coercive type declarations
    source: S02/Coercive type declarations
    eval: sub whole(Int(Str) $n, $next = $n.succ) { $n, $next }; whole("-12")
    raku: (-12, -11)
  - name: the cells of a native array start at zero
    section: S02/Containers of Native Types
    source: S02/Containers of Native Types
    eval: my int @cells; @cells[2] = 9; @cells
    is: 0 0 9
  - name: an array has elems but no length
    section: S02/Methods on Arrays
    source: S02/Methods on Arrays
    setup: my @a = <x y z>;
    eval: print @a.elems; @a.length
    stdout: 3
    throws: { type: X::Method::NotFound, phase: run }
  - name: objects with one WHICH are one element of a set
    id: a-class-becomes-a-value-type-by-defining-which
    section: S02/The .WHICH Method for Value Types
    source: Type/ValueObjAt
    features: [ValueObjAt]
    eval: |
      class Tag { has $.id; method WHICH { ValueObjAt.new("Tag|$!id") } }
      set(Tag.new(id => 1), Tag.new(id => 1), Tag.new(id => 2)).elems
    is: 2
  - name: values are identified by a ValueObjAt and mutable objects by an ObjAt
    section: S02/The ObjAt Type
    source: Type/ValueObjAt
    features: [Mu.WHICH]
    eval: '"word".WHICH.^name, 42.WHICH.^name, [1].WHICH.^name, class { }.new.WHICH.^name'
    is: ValueObjAt ValueObjAt ObjAt ObjAt
  - name: only a non-native variable can hold a type object
    section: S02/Variables Containing Undefined Values
    source: S02/Variables Containing Undefined Values
    eval: |
      my Int $boxed = 1; my int $native = 1; my $type = Int;
      $boxed = $type;
      print $boxed.raku; $native = $type
    stdout: Int
    refused: { unlike: my int $native = 1; my $value = 2; $native = $value, is: 2, phase: run }
  - name: an instance shares the metaobject of its type
    section: S02/The HOW Method
    source: S02/The HOW Method
    features: [mop.HOW]
    eval: |
      class Owl { }; class Hen is Owl { }
      "s".HOW.name("s"), "s".HOW === Str.HOW, "s".HOW === Int.HOW, Owl.new.HOW =:= Owl.HOW, Hen.HOW =:= Owl.HOW
    is: Str True False True False
  - name: built-in types do the roles that describe them
    section: S02/Roles
    source: S02/Roles
    features: [Mu.does]
    eval: 2i.does(Numeric), 2i.does(Real), "s".does(Stringy)
    is: True False True
  - name: a decimal literal is an exact Rat
    section: S02/Numeric Types
    source: S02/Numeric Types
    eval: 0.1 + 0.7 - 0.8
    is: 0
    type: Rat
  - name: a Rat whose denominator outgrows 64 bits becomes a Num
    section: S02/Numeric Types
    source: Type/Rat
    eval: my $r = 1 / 2 ** 63; $r.^name, ($r / 2).^name
    is: Rat Num
  - name: floating-point arithmetic gives Inf or NaN where it has no finite result
    id: floating-point-overflow-gives-inf-and-an-undefined-result-gives-nan
    section: S02/Infinity and NaN
    source: S02/Infinity and NaN
    eval: 1e308 * 10, -1e308 * 10, Inf - Inf
    raku: (Inf, -Inf, NaN)
  - name: a string operation never splits a grapheme
    section: S02/Strings, the Str Type
    source: S02/Strings, the Str Type
    features: [Str.flip]
    eval: '"q\x[301]z".flip.ords, flip("a\r\n😀").ords'
    is: 122 113 769 128512 13 10 97
  - name: a buffer counts positions in cells of its own width
    section: S02/Native buf Types
    source: S02/Native buf Types
    eval: my $b = buf16.new(1, 2); $b[1] = 700; $b.elems, $b.bytes, $b[1]
    is: 2 4 700
  - name: a native value is boxed when it is used as an object
    section: S02/Native types
    source: S02/Native types
    eval: my int $i = 3; my num $n = 1e0; my str $s = "a"; $i.^name, $n.^name, $s.^name, $i.is-prime, $n.floor
    is: Int Num Str True 1
  - name: Mu is the only type above both Any and Junction
    id: mu-is-above-any-and-junction-is-outside-any
    section: S02/The Mu type
    source: S02/The Mu type
    features: [Mu.isa]
    eval: Any.isa(Mu), Junction.isa(Mu), Mu.isa(Any), Junction.isa(Any)
    is: True True False False
  - name: a sub parameter defaults to Any and a block parameter to Mu
    section: S02/Undefined types
    source: S02/Undefined types
    eval: |
      sub named($x) { "sub" }; my $block = -> $x { "block" }; my $top = Mu;
      print named(Any), " ", $block($top); named($top)
    stdout: sub block
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: immutable values are identical when type and content are
    section: S02/Immutable types
    source: S02/Immutable types
    eval: (1..3) === (1..3), 0.5 === 1/2, 1 === 1.0
    is: True True False
  - name: a mutable object keeps its identity when its content changes
    section: S02/Mutable types
    source: S02/Mutable types
    eval: my $a = [1]; my $alias = $a; $a.push(2); $a === $alias, $a === [1, 2]
    is: True False
  - name: the of trait constrains a variable like a leading type
    section: S02/Of types
    source: Type/Scalar#method of
    features: [Scalar.of]
    eval: my $s of Str = "a"; my $n = 1; print $s.VAR.of.^name; $s = $n
    stdout: Str
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the is trait chooses the class that implements a variable
    section: S02/Container types
    source: S02/Container types
    eval: my %count is BagHash = <a b a>; %count.^name, %count<a>
    is: BagHash 2
  - name: each of nests the element type one level deeper
    section: S02/Hierarchical types
    source: S02/Hierarchical types
    eval: my Array of Int @rows; @rows.of.^name, @rows.of.of.^name
    is: Array[Int] Int
  - name: a parameter may have a native type, which refuses a value that does not fit
    section: S02/Parameter types
    source: S02/Parameter types
    setup: sub same(int $n) { $n }
    eval: my $huge = 2 ** 70; same($huge)
    refused: { unlike: same(7), is: 7, phase: run }
  - name: a type capture names the type of the argument
    section: S02/Generic types
    source: S02/Generic types
    forms: signature.basic
    with: { params: ::T $x, body: T.^name }
    eval: my Cool $cool = 1.5; {{call}}($cool), {{call}}(Str), {{call}}([1])
    is: Rat Str Array
  - name: a Cool value converts itself to the type that a method implies
    section: S02/The Cool class (and package)
    source: S02/The Cool class (and package)
    eval: 1230.flip, "-16".abs, [7, 8, 9].sqrt.floor
    is: 0321 16 1
