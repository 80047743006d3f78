title: Asking a class and its attributes about themselves
section: S12/Introspection
source: S12/Introspection
cases:
  - name: WHAT and HOW also have a prefix form
    source: roast/S12-introspection/WHAT.t
    features: [mop.WHAT]
    eval: |
      class Owl { }
      my $o = Owl.new; (WHAT $o) === Owl, (HOW $o).name($o), WHAT(1).^name
    is: True Owl Int
  - name: DEFINITE is true of any instance, even a Failure, and false of a type object
    source: Language/mop#DEFINITE
    features: [mop.DEFINITE]
    eval: my $failure = Failure.new; $failure.defined, $failure.DEFINITE, Nil.DEFINITE, "".DEFINITE
    is: False True False True
  - name: a metamethod can be called on self in the short form and inside a string
    source: Language/operators#methodop .^
    features: [operators.methodop:<.^>]
    eval: |
      class Owl { method m { $.^name ~ " { self.^name }" } }
      my $o = Owl.new; $o.m, "$o.^name()"
    is: Owl Owl Owl
  - name: shortname leaves out the packages
    basis: observed
    eval: |
      class Zoo::Bird::Owl { }
      Zoo::Bird::Owl.^shortname, Zoo::Bird::Owl.new.^name
    is: Owl Zoo::Bird::Owl
  - name: ver gives the version of a declaration, or Mu
    source: Type/Metamodel/Versioning#method ver
    features: [Metamodel::Versioning.ver]
    eval: |
      class Owl:ver<1.2.3> { }; class Hen is Owl { }
      Owl.^ver, Owl.new.^ver, Hen.^ver
    raku: (v1.2.3, v1.2.3, Mu)
  - name: auth gives the author of a declaration, or an empty string
    source: Type/Metamodel/Versioning#method auth
    features: [Metamodel::Versioning.auth]
    eval: |
      class Owl:auth<zef:ida> { }; class Hen { }
      Owl.^auth, Hen.^auth
    raku: ("zef:ida", "")
  - name: api gives the API of a declaration, or an empty string
    source: Type/Metamodel/Versioning#method api
    features: [Metamodel::Versioning.api]
    eval: |
      class Owl:ver<1>:api<two> { }; class Hen { }
      Owl.^api, Hen.^api
    raku: ("two", "")
  - name: the built-in types have their documented ancestors
    source: Type/Metamodel/C3MRO#method mro
    features: [Metamodel::C3MRO.mro]
    each:
      - { value: Array, order: Array List Cool Any Mu }
      - { value: '{}', order: Hash Map Cool Any Mu }
      - { value: 1.5, order: Rat Cool Any Mu }
      - { value: Sub, order: Sub Routine Block Code Any Mu }
      - { value: Grammar, order: Grammar Match Capture Cool Any Mu }
    eval: '({{value}}).^mro.map(*.^name)'
    is: '{{order}}'
  - name: parents leaves out roles
    id: parents-leaves-out-roles-and-stops-at-cool
    source: Type/Metamodel/MultipleInheritance#method ^parents
    features: [Metamodel::MultipleInheritance.^parents]
    eval: |
      role Tame { }; class Count is Int does Tame { }
      Count.^parents
    raku: (Int,)
  - name: parents gives Cool for Int when local, and nothing for Mu
    source: Type/Metamodel/MultipleInheritance#method ^parents
    features: [Metamodel::MultipleInheritance.^parents]
    eval: |
      Int.^parents(:local), Mu.^parents(:all).elems
    raku: ((Cool,), 0)
  - name: parents with tree nests the ancestors of each parent
    source: roast/S12-introspection/parents.t
    features: [Metamodel::MultipleInheritance.^parents]
    eval: |
      class Left { }; class Right { }; class Both is Left is Right { }
      my @tree = Both.^parents(:tree); @tree.elems, @tree[1][0].^name, @tree[1][1][0].^name
    is: 2 Right Any
  - name: roles lists inherited and indirect roles unless told otherwise
    source: roast/S12-introspection/roles.t
    each:
      - { option: ':transitive', want: A B C }
      - { option: ':local', want: A B }
      - { option: ':local, :!transitive', want: B }
    setup: role A { }; role B does A { }; role C { }; class Base does C { }; class Derived is Base does B { }
    eval: 'Derived.^roles({{option}}).map(*.^name).sort'
    is: '{{want}}'
  - name: methods lists accessors and a multi once, wherever they were declared
    source: roast/S12-introspection/methods.t
    features: [Metamodel::MethodContainer.methods]
    forms: member.declared
    with: { body: 'has $.age; has $!hidden; multi method call(Int) { }; multi method call(Str) { }' }
    eval: '{{type}}.^methods.map(*.name).grep(/^ <:Ll>/).sort'
    is: age call
  - name: methods with all goes on into Any and Mu
    source: Type/Metamodel/MethodContainer#method methods
    features: [Metamodel::MethodContainer.methods]
    eval: |
      class Owl { method hoot { } }
      so(Owl.^methods(:all).first(*.name eq "clone")), so(Owl.^methods.first(*.name eq "clone")), Owl.^methods(:all)[0].name
    is: True False hoot
  - name: the method table is by the name of the call
    id: the-method-table-is-by-the-name-of-the-call-and-has-nothing-inherited
    source: Type/Metamodel/MethodContainer#method method_table
    features: [Metamodel::MethodContainer.method_table]
    eval: |
      class Owl { }
      Owl.^add_method("call", my method hoot { }); my %table = Owl.^method_table; %table<call>.name
    is: hoot
  - name: the method table has nothing inherited
    source: Type/Metamodel/MethodContainer#method method_table
    features: [Metamodel::MethodContainer.method_table]
    eval: |
      class Bird { method fly { } }
      class Owl is Bird { method hoot { } }
      my %table = Owl.^method_table; %table<hoot>.name, (%table<fly>:exists)
    is: hoot False
  - name: a method that was looked up is called with the invocant first, and is not virtual
    source: Type/Metamodel/MethodContainer#method lookup
    features: [Metamodel::MethodContainer.lookup]
    eval: |
      class Bird { has $.n; method call($k) { "tweet $!n $k" } }
      class Owl is Bird { method call($k) { "hoot" } }
      my $method = Bird.^lookup("call"); $method(Owl.new(n => 1), 2)
    is: tweet 1 2
  - name: the accessor that lookup finds says whether it is rw
    source: roast/S12-attributes/instance.t
    features: [Metamodel::ClassHOW.lookup]
    eval: |
      class Owl { has $.a is rw; has $.b }
      so(Owl.^lookup("a").rw), so(Owl.^lookup("b").rw), Owl.^lookup("b").name
    is: True False b
  - name: find_method honours a fallback unless told not to, and lookup never does
    source: Type/Metamodel/MROBasedMethodDispatch#method find_method
    features: [Metamodel::MROBasedMethodDispatch.find_method]
    eval: |
      class Echo { method FALLBACK($name) { $name } }
      my $found = Echo.^find_method("hi"); $found(Echo), Echo.^find_method("hi", :no_fallback).defined, Echo.^lookup("hi").defined
    is: hi False False
  - name: can works on any object, and knows accessors and built-in methods
    source: roast/S12-introspection/can.t
    each:
      - { object: Owl.new, has: age, lacks: hidden }
      - { object: Owl, has: clone, lacks: uc }
      - { object: '"a"', has: uc, lacks: age }
      - { object: (k => 1), has: key, lacks: uc }
    setup: class Owl { has $.age; has $!hidden }
    eval: 'so({{object}}.can("{{has}}")), so({{object}}.can("{{lacks}}"))'
    is: True False
  - name: private_methods lists the private methods of the class alone
    source: Type/Metamodel/PrivateMethodContainer#method private_methods
    features: [Metamodel::PrivateMethodContainer.private_methods]
    eval: |
      class Bird { method !moult { } }
      class Owl is Bird { method !nap { }; method hoot { } }
      Owl.^private_methods.map(*.gist)
    is: nap
  - name: trusts lists the classes that a declaration trusts
    source: Type/Metamodel/Trusting#method trusts
    features: [Metamodel::Trusting.trusts]
    eval: |
      class Hen { }; class Fox { }; class Owl { trusts Hen; trusts Fox; }
      Owl.^trusts.map(*.^name), Hen.^trusts.elems
    is: Hen Fox 0
  - name: attributes are listed in the order of declaration, wherever they were declared
    source: roast/S12-introspection/attributes.t
    features: [Metamodel::AttributeContainer.attributes, Attribute.name]
    forms: member
    with: { body: has $.z; has @!a; has %.m; has &.c }
    eval: '{{obj}}.^attributes.map(*.name)'
    is: $!z @!a %!m &!c
    except:
      grammar: a grammar also has the attributes of Match
  - name: the attributes of a role belong to the class that does it
    source: Type/Attribute#method package
    features: [Attribute.package]
    eval: |
      role Tagged { has $.tag }
      class Crate does Tagged { }
      Crate.^attributes(:local)[0].package.^name
    is: Crate
  - name: get_value reads any attribute of the object that it is given
    source: Type/Attribute#method get_value
    features: [Attribute.get_value]
    eval: |
      class Boat { has $!s = 1; has @.a = (2, 3); has int $.n = 4 }
      class Yacht is Boat { }
      my $o = Yacht.new(n => 5); Boat.^attributes.map({ .get_value($o).gist })
    is: 1 [2 3] 5
  - name: is_bound reports the bind option of the built trait
    source: Type/Attribute#method is_bound
    features: [Attribute.is_bound]
    eval: |
      class Boat { has $!a is built(:bind); has $!b is built; has $.c }
      Boat.^attributes.map({ so .is_bound })
    is: True False False
  - name: rw follows the trait of the class, unless the attribute is readonly
    source: Type/Attribute#method rw
    features: [Attribute.rw]
    eval: |
      class Boat is rw { has $.a; has $.b is readonly }
      Boat.^attributes.map(*.rw)
    is: True False
  - name: a deprecated attribute says what to use in its place
    source: Type/Attribute#trait is DEPRECATED
    features: [Attribute.is DEPRECATED]
    eval: |
      class Boat { has $.a is DEPRECATED("oars"); has $.b is DEPRECATED; has $.c }
      Boat.^attributes.map({ .?DEPRECATED // "fine" }).join("|")
    is: oars|something else|fine
  - name: build gives the constant default of an attribute
    source: roast/S12-introspection/attributes.t
    eval: |
      class Boat { has $.a = "oak"; has $.b }
      Boat.^attributes[0].build, Boat.^attributes[1].build.defined
    is: oak False
  - name: the shortname of a definite type keeps the smiley
    source: Type/Metamodel/DefiniteHOW#method shortname
    features: [Metamodel::DefiniteHOW.shortname]
    eval: |
      class Zoo::Owl { }
      Zoo::Owl:D.^shortname, Zoo::Owl:U.^shortname
    is: Owl:D Owl:U
  - name: a definite type finds the methods of its base type
    source: Type/Metamodel/DefiniteHOW#method find_method
    features: [Metamodel::DefiniteHOW.find_method]
    eval: |
      class Owl { method hoot { } }
      Owl:D.^find_method("hoot").name, Owl:D.^find_method("fly").defined
    is: hoot False
  - name: a definite type passes for its base type
    source: Type/Metamodel/DefiniteHOW#method type_check
    features: [Metamodel::DefiniteHOW.type_check]
    eval: so(Int:D.^type_check(Int)), so(Int:D.^type_check(Str))
    is: True False
  - name: a definite type accepts by base type and definiteness
    source: Type/Metamodel/DefiniteHOW#method accepts_type
    features: [Metamodel::DefiniteHOW.accepts_type]
    eval: |
      my $type := Metamodel::DefiniteHOW.new_type(base_type => Int, definite => 1);
      so($type.^accepts_type(1)), so($type.^accepts_type(Int)), so($type.^accepts_type("a"))
    is: True False False
