title: Building types through the metamodel
section: S12/Metaclasses
source: Type/Metamodel/ClassHOW
cases:
  - name: new_type takes a version, an author and a representation
    source: Type/Metamodel/ClassHOW#method new_type
    features: [Metamodel::ClassHOW.new_type]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Fern", ver => v1.2, auth => "zef:ida", repr => "Uninstantiable");
      $type.^compose; $type.^name, $type.^ver, $type.^auth, $type.REPR
    is: Fern 1.2 zef:ida Uninstantiable
  - name: two calls of new_type with one name give two types
    source: Type/Metamodel/ClassHOW#method new_type
    features: [Metamodel::ClassHOW.new_type]
    eval: |
      my $one := Metamodel::ClassHOW.new_type(name => "Fern"); $one.^compose;
      my $two := Metamodel::ClassHOW.new_type(name => "Fern"); $two.^compose;
      $one.new ~~ $one, $one.new ~~ $two
    is: True False
  - name: compose gives Any as the parent of a class that has none
    source: Type/Metamodel/ClassHOW#method compose
    features: [Metamodel::ClassHOW.compose]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Fern");
      $type.^compose.^mro.map(*.^name)
    is: Fern Any Mu
  - name: compose checks the requirements of the roles
    source: Type/Metamodel/ClassHOW#method compose
    features: [Metamodel::ClassHOW.compose]
    setup: |
      role Green { method hue { ... } }
      my $type := Metamodel::ClassHOW.new_type(name => "Fern"); $type.^add_role(Green);
      my $good := Metamodel::ClassHOW.new_type(name => "Moss"); $good.^add_role(Green);
    eval: $type.^compose
    refused: { unlike: '$good.^add_method("hue", my method { "lime" }); $good.^compose; $good.hue', is: lime, phase: run }
  - name: a class made at compile time can be a type constraint and a parent
    source: Type/Attribute
    eval: |
      constant Fern = Metamodel::ClassHOW.new_type(name => "Fern");
      BEGIN { Fern.^add_method("m", my method { "frond" }); Fern.^compose }
      class Bracken is Fern { }
      sub grow(Fern $plant) { $plant.m }
      grow(Bracken.new)
    is: frond
  - name: add_method takes any code, which gets the invocant first
    source: Type/Metamodel/MethodContainer#method add_method
    features: [Metamodel::MethodContainer.add_method]
    each:
      - { code: 'method ($k) { self.n + $k }' }
      - { code: 'sub ($o, $k) { $o.n + $k }' }
      - { code: '-> $o, $k { $o.n + $k }' }
    eval: |
      class Fern { has $.n = 1 }
      Fern.^add_method("plus", {{code}}); Fern.^compose; Fern.new.plus(2)
    is: 3
  - name: methods added in a loop each keep their own closure
    source: Type/Metamodel/MethodContainer#method add_method
    features: [Metamodel::MethodContainer.add_method]
    eval: |
      class Fern { }
      for <a b> -> $name { Fern.^add_method($name, method { $name.uc }) }
      Fern.^compose; Fern.a, Fern.b
    is: A B
  - name: an added method overrides the parent's and can defer to it
    source: Type/Metamodel/MethodContainer#method add_method
    features: [Metamodel::MethodContainer.add_method]
    eval: |
      class Plant { method m { "plant" } }
      class Fern is Plant { }
      Fern.^add_method("m", my method m { "fern " ~ callsame }); Fern.^compose; Fern.new.m, Plant.new.m
    is: fern plant plant
  - name: a class body can add methods to its own class at compile time
    source: Type/Metamodel/MethodContainer#method add_method
    eval: |
      class Fern { BEGIN { for 1, 2 -> $n { Fern.^add_method("get$n", method { $n * 10 }) } } }
      Fern.get1, Fern.new.get2
    is: 10 20
  - name: add_multi_method adds a candidate to those of the class
    source: roast/S12-introspection/attributes.t
    eval: |
      class Fern { multi method m(Int) { "int" } }
      Fern.^add_multi_method("m", my method m(Str) { "str" }); Fern.^compose; Fern.m(1), Fern.m("a")
    is: int str
  - name: an attribute added without an accessor is private
    source: Type/Attribute#method new
    features: [Attribute.new]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Fern");
      $type.^add_attribute(Attribute.new(name => '$!n', type => Int, package => $type));
      $type.^compose; my $attribute = $type.^attributes[0];
      $attribute.name, $attribute.type.^name, $attribute.package.^name, $attribute.has_accessor, $type.^can("n").elems
    is: $!n Int Fern False 0
  - name: an attribute made with is_built is set by new, though it has no accessor
    source: Type/Attribute#method new
    features: [Attribute.new]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Fern");
      my $attribute = Attribute.new(name => '$!n', type => Int, package => $type, :is_built, :is_bound);
      $type.^add_attribute($attribute); $type.^compose;
      $attribute.get_value($type.new(n => 4)), so($attribute.is_bound), $type.^can("n").elems
    is: 4 True 0
  - name: set_rw makes the attributes of a class writable
    source: Type/Metamodel/AttributeContainer#method set_rw
    features: [Metamodel::AttributeContainer.set_rw]
    eval: |
      class Fern { BEGIN { Fern.^set_rw }; has $.n }
      my $o = Fern.new; $o.n = 3; $o.n
    is: 3
  - name: rw tells whether a class has the rw trait
    source: Type/Metamodel/AttributeContainer#method rw
    features: [Metamodel::AttributeContainer.rw]
    eval: |
      class Open is rw { }; class Shut { }
      so(Open.^rw), so(Shut.^rw)
    is: True False
  - name: add_parent can add a hidden parent
    source: Type/Metamodel/MultipleInheritance#method add_parent
    features: [Metamodel::MultipleInheritance.add_parent]
    eval: |
      class Plant { }
      my $type := Metamodel::ClassHOW.new_type(name => "Fern"); $type.^add_parent(Plant, :hides); $type.^compose;
      $type.^hides.map(*.^name), $type.^mro_unhidden.map(*.^name)
    is: Plant Fern Any Mu
  - name: add_parent refuses a parent that is not composed
    source: Type/Metamodel/MultipleInheritance#method add_parent
    features: [Metamodel::MultipleInheritance.add_parent]
    eval: |
      my $parent := Metamodel::ClassHOW.new_type(name => "Plant");
      my $type := Metamodel::ClassHOW.new_type(name => "Fern");
      $type.^add_parent($parent); $type.^compose
    throws: { type: X::Inheritance::NotComposed, phase: run }
  - name: set_hidden marks a class as hidden
    source: Type/Metamodel/MultipleInheritance#method set_hidden
    features: [Metamodel::MultipleInheritance.set_hidden]
    eval: |
      class Fern { }
      my $before = so Fern.^hidden; Fern.^set_hidden; $before, so Fern.^hidden
    is: False True
  - name: compute_mro works out the order for the parents added so far
    source: Type/Metamodel/C3MRO#method compute_mro
    features: [Metamodel::C3MRO.compute_mro]
    eval: |
      class Plant { }; class Herb { }
      my $type := Metamodel::ClassHOW.new_type(name => "Fern");
      $type.^add_parent(Plant); $type.^compute_mro; print $type.^mro.map(*.^name);
      $type.^add_parent(Herb); $type.^compute_mro; $type.^mro.map(*.^name)
    stdout: Fern Plant Any Mu
    is: Fern Plant Herb Any Mu
  - name: publish_method_cache leaves the nearest method of each name in force
    source: Type/Metamodel/MROBasedMethodDispatch#method publish_method_cache
    features: [Metamodel::MROBasedMethodDispatch.publish_method_cache]
    eval: |
      class Plant { method a { "plant" }; method b { "plant" } }
      class Fern is Plant { }
      Fern.^add_method("a", my method { "fern" }); Fern.^publish_method_cache; Fern.a, Fern.b
    is: fern plant
  - name: set_name renames a class for its objects and their text
    source: Type/Metamodel/Naming#method set_name
    features: [Metamodel::Naming.set_name]
    eval: |
      class Fern { has $.n }
      my $o = Fern.new(n => 1); Fern.^set_name("Moss"); $o.^name, $o.raku, $o ~~ Fern
    is: Moss Moss.new(n => 1) True
  - name: the first fallback whose condition holds supplies the method
    source: Type/Metamodel/ClassHOW#method add_fallback
    features: [Metamodel::ClassHOW.add_fallback]
    eval: |
      class Fern { }
      Fern.^add_fallback(-> $, $name { $name eq "a" }, -> $, $ { my method ($n) { "first $n" } });
      Fern.^add_fallback(-> $, $ { True }, -> $, $ { my method ($n) { "second $n" } });
      Fern.a(1), Fern.b(2)
    is: first 1 second 2
  - name: set_why gives a type its documentation
    source: Type/Metamodel/Documenting#method set_why
    features: [Metamodel::Documenting.set_why]
    eval: |
      #| Holds water
      class Jug { }
      class Cup { }
      Cup.set_why(Jug.WHY); Cup.WHY.Str
    is: Holds water
  - name: the metaobject holds the documentation of its type
    source: Type/Metamodel/Documenting#method WHY
    features: [Metamodel::Documenting.WHY]
    eval: |
      #| Holds water
      class Jug { }
      Jug.HOW.WHY.Str
    is: Holds water
  - name: destroyers lists the DESTROY submethods of a class and its parents
    source: Type/Metamodel/Finalization#method destroyers
    features: [Metamodel::Finalization.destroyers]
    eval: |
      class Base { submethod DESTROY { } }
      class Derived is Base { submethod DESTROY { } }
      Derived.^destroyers.map(*.package.^name).sort
    is: Base Derived
  - name: setup_finalization collects the DESTROY submethods that a class has by then
    source: Type/Metamodel/Finalization#method setup_finalization
    features: [Metamodel::Finalization.setup_finalization]
    eval: |
      my $type := Metamodel::ClassHOW.new_type(name => "Fern");
      $type.^add_method("DESTROY", my submethod DESTROY { }); $type.^setup_finalization; $type.^destroyers.map(*.name)
    is: DESTROY
  - name: a package can be made through its metaclass
    source: Type/Metamodel/PackageHOW#method new_type
    features: [Metamodel::PackageHOW.new_type]
    eval: |
      my $type := Metamodel::PackageHOW.new_type(name => "Wood");
      $type.^name, $type.HOW ~~ Metamodel::PackageHOW, $type.HOW ~~ Metamodel::ClassHOW
    is: Wood True False
  - name: new on the metaclass of packages makes a metaobject
    source: Type/Metamodel/PackageHOW#method new
    features: [Metamodel::PackageHOW.new]
    eval: my $how := Metamodel::PackageHOW.new; $how.DEFINITE, $how ~~ Metamodel::PackageHOW
    is: True True
  - name: the archetypes of a package say that it cannot be inherited from, unlike a class
    source: Type/Metamodel/PackageHOW#method archetypes
    features: [Metamodel::PackageHOW.archetypes]
    eval: |
      package Wood { }; class Fern { }
      so(Wood.HOW.archetypes.inheritable), so(Fern.HOW.archetypes.inheritable)
    is: False True
  - name: a subclass of the metaclass can change how methods are added
    section: S12/Custom Meta-objects
    source: roast/S12-meta/exporthow.t
    eval: |
      class LoudHOW is Metamodel::ClassHOW { method add_method(Mu $class, $name, $code) { nextwith($class, $name.uc, $code) } }
      my $type := LoudHOW.new_type(name => "Fern"); $type.^add_method("grow", my method { "up" }); $type.^compose;
      $type.GROW, $type.^can("grow").elems
    is: up 0
  - name: a caret method takes arguments, and is called on a type or an object alike
    section: S12/Custom Meta-objects
    source: Language/mop#Metaclass methods
    eval: |
      class Chart { method ^label(Mu \it, $text) { it.DEFINITE ~ $text } }
      Chart.^label("!"), Chart.new.^label("?")
    is: False! True?
  - name: a parameterize metamethod lets a class take arguments in brackets
    section: S12/Custom Meta-objects
    source: Language/mop#Parametric classes and grammars
    eval: |
      role Of[::T] { method of { T } }
      class Crate { method ^parameterize(Mu $, Mu \T) { Crate.^mixin(Of[T]) } }
      Crate[Int].new.of.^name, Crate[Str].new ~~ Crate
    is: Int True
  - name: configure_type_checking with call_accepts asks the metaobject about other types
    section: S12/Custom Meta-objects
    source: roast/S12-meta/primitives.t
    features: [Metamodel::Primitives.configure_type_checking]
    eval: |
      class EvenHOW { method accepts_type(Mu $, Mu $v) { $v %% 2 } }
      my $type := Metamodel::Primitives.create_type(EvenHOW.new, "Uninstantiable");
      Metamodel::Primitives.configure_type_checking($type, [Any, Mu], :authoritative, :call_accepts);
      Metamodel::Primitives.is_type(4, $type), Metamodel::Primitives.is_type(5, $type)
    is: True False
  - name: is_type checks an object or a type against a class or a role
    source: Type/Metamodel/Primitives#method is_type
    features: [Metamodel::Primitives.is_type]
    eval: ((1, Cool), (Int, Real), (1, Str), (Cool, Int)).map({ Metamodel::Primitives.is_type(.[0], .[1]) })
    is: True True False False
  - name: a type from create_type has no instances until compose_type has finished it
    section: S12/Custom Meta-objects
    source: Type/Metamodel/Primitives#method compose_type
    features: [Metamodel::Primitives.compose_type]
    setup: |
      class BareHOW { method find_method(|) { Mu.^find_method("CREATE") } }
      my $raw := Metamodel::Primitives.create_type(BareHOW.new);
      my $ready := Metamodel::Primitives.create_type(BareHOW.new);
      Metamodel::Primitives.compose_type($ready, { attribute => [] });
    eval: $raw.CREATE
    refused: { unlike: $ready.CREATE.DEFINITE, is: True, phase: run }
  - name: set_package chooses the stash of a type
    section: S12/Custom Meta-objects
    source: Type/Metamodel/Primitives#method set_package
    features: [Metamodel::Primitives.set_package]
    eval: |
      class PlainHOW { }
      my $type := Metamodel::Primitives.create_type(PlainHOW.new);
      Metamodel::Primitives.set_package($type, { leaf => 3 }); $type.WHO<leaf>
    is: 3
  - name: add_stash gives a new type a stash named after it
    section: S12/Custom Meta-objects
    source: Type/Metamodel/Stashing#method add_stash
    features: [Metamodel::Stashing.add_stash]
    eval: |
      class PlainHOW does Metamodel::Naming does Metamodel::Stashing { }
      my $type := Metamodel::Primitives.create_type(PlainHOW.new, "Uninstantiable");
      $type.^set_name("Fern"); $type.HOW.add_stash($type); $type.WHO.^name, $type.WHO.gist
    is: Stash Fern
  - name: parameterize_type makes a type once for each list of arguments
    section: S12/Custom Meta-objects
    source: Type/Metamodel/Primitives#method parameterize_type
    features: [Metamodel::Primitives.parameterize_type]
    eval: |
      class Atlas { }
      my $made = 0;
      Metamodel::Primitives.set_parameterizer(Atlas, -> Mu $, $ { $made++; Metamodel::ClassHOW.new_type(name => "Edition") });
      sub of(Mu \T) { Metamodel::Primitives.parameterize_type(Atlas, T) }
      of(Int) =:= of(Int), of(Int) =:= of(Str), $made
    is: True False 2
  - name: a role pretends to be Cool, Any and Mu
    source: Type/Metamodel/TypePretense#method pretending_to_be
    features: [Metamodel::TypePretense.pretending_to_be]
    eval: |
      role Green { }
      Green.HOW.pretending_to_be.map(*.^name)
    is: Cool Any Mu
  - name: the type check of a role passes for what it pretends to be
    source: Type/Metamodel/TypePretense#method type_check
    features: [Metamodel::TypePretense.type_check]
    eval: |
      role Green { }
      so(Green.^type_check(Cool)), so(Green.^type_check(Int))
    is: True False
  - name: a package delegates its methods to Any
    source: Type/Metamodel/MethodDelegation#method delegating_methods_to
    features: [Metamodel::MethodDelegation.delegating_methods_to]
    eval: |
      package Wood { }
      Wood.HOW.delegating_methods_to.^name
    is: Any
  - name: find_method on a package finds the methods of Any
    source: Type/Metamodel/MethodDelegation#method find_method
    features: [Metamodel::MethodDelegation.find_method]
    eval: |
      package Wood { }
      Wood.^find_method("elems").name, Wood.^find_method("fly").defined
    is: elems False
