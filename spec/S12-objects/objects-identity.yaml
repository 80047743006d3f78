title: Identity, equivalence and the text of objects
section: S02/The .WHICH Method for Value Types
source: Language/mop#WHICH
cases:
  - name: two objects with the same attributes are equivalent but not identical
    section: S03/Comparison semantics
    source: Language/operators#infix eqv
    forms: member.basic
    with: { body: 'has $.s = 1; has @.a = (2, 3)' }
    eval: 'my ($one, $two) = {{obj}}, {{obj}}; $one eqv $two, $one === $two, $one === $one'
    is: True False True
  - name: objects are not equivalent when any public attribute differs in value or type
    section: S03/Comparison semantics
    source: Language/operators#infix eqv
    each:
      - { one: s => 1, two: s => 2 }
      - { one: s => 1, two: s => 1.0 }
      - { one: s => 1, two: s => "1" }
      - { one: s => Int, two: s => Str }
      - { one: 'a => (1, 2)', two: 'a => (2, 1)' }
      - { one: up => 1, two: up => 2 }
      - { one: 's => Box.new(s => [1])', two: 's => Box.new(s => [2])' }
    setup: |
      class Base { has $.up }
      class Box is Base { has $.s; has @.a }
    eval: 'Box.new({{one}}) eqv Box.new({{two}}), Box.new({{one}}) eqv Box.new({{one}})'
    is: False True
  - name: an object is not equivalent to one of another class, even a child
    section: S03/Comparison semantics
    source: Language/operators#infix eqv
    eval: |
      class Base { has $.n }; class Derived is Base { }; class Twin { has $.n }
      my $o = Base.new(n => 1); $o eqv Derived.new(n => 1), Derived.new(n => 1) eqv $o, $o eqv Twin.new(n => 1), Base.new eqv Base, $o eqv Base.new(n => 1)
    is: False False False False True
  - name: lists and hashes of objects are equivalent when their objects are
    section: S03/Comparison semantics
    source: Language/operators#infix eqv
    eval: |
      class Box { has $.n }
      sub nest($n) { [{ k => Box.new(:$n) },] }
      nest(1) eqv nest(1), nest(1) eqv nest(2)
    is: True False
  - name: an object keeps its identity when its attributes change
    features: [Mu.WHICH]
    eval: |
      class Cell { has $.n is rw; has @.a }
      my $o = Cell.new; my $before = $o.WHICH; $o.n = 1; $o.a.push(2); $o.WHICH eq $before, $o.clone.WHICH eq $before
    is: True False
  - name: two ObjAt are equivalent when they identify one object
    section: S02/The ObjAt Type
    source: Type/ObjAt#infix eqv
    features: [ObjAt.infix:<eqv>]
    eval: |
      class Cell { }
      my $o = Cell.new; my $alias = $o; $o.WHICH eqv $alias.WHICH, $o.WHICH eqv Cell.new.WHICH
    is: True False
  - name: collections tell equal objects apart by identity
    each:
      - { count: '@three.unique.elems' }
      - { count: '@three.Set.elems' }
      - { count: '@three.Bag{$o}' }
      - { count: '(my %{Any} = @three Z=> 1..3).elems' }
    setup: |
      class Cell { has $.n }
      my $o = Cell.new(n => 1); my @three = $o, Cell.new(n => 1), $o;
    eval: '{{count}}'
    is: 2
  - name: WHERE is an integer that differs between two live objects
    section: S12/Introspection
    source: Type/Mu#method WHERE
    features: [Mu.WHERE, mop.WHERE]
    eval: |
      class Cell { }
      my ($one, $two) = Cell.new, Cell.new; $one.WHERE.^name, $one.WHERE == $two.WHERE, Int.WHERE == Str.WHERE, Int.WHERE == 4.WHAT.WHERE
    is: Int False False True
  - name: the default Str tells two objects of a class apart
    section: S02/Context
    basis: observed
    features: [Mu.Str]
    eval: |
      class Cell { }
      my ($one, $two) = Cell.new, Cell.new; $one.Str eq $one.Str, $one.Str eq $two.Str
    is: True False
  - name: a custom Str does not change the gist
    section: S02/The .gist method
    source: Type/Mu#routine gist
    features: [Mu.gist]
    eval: |
      class Peg { has $.n = 1; method Str { "str" } }
      ~Peg.new, Peg.new.gist
    is: str Peg.new(n => 1)
  - name: a custom defined decides every test of definedness
    section: S32::Basics/Mu
    source: Language/typesystem#Undefinedness
    each:
      - { test: ($o // 0) ~~ Maybe }
      - { test: '(do with $o { True } else { False })' }
      - { test: ($o orelse 0) ~~ Maybe }
      - { test: defined($o) }
      - { test: 'my $x = $o; $x //= 0; $x ~~ Maybe' }
      - { test: '([//] $o, 0) ~~ Maybe' }
      - { test: 'my $r = True; $r = False without $o; $r' }
      - { test: '(do with Any { 0 } orwith $o { True } else { False })' }
      - { test: '($o notandthen 1).elems == 0' }
    setup: class Maybe { has $.full; method defined { $!full } }
    eval: '(Maybe.new(:full), Maybe.new(:!full)).map(-> $o { {{test}} })'
    is: True False
  - name: a smiley ignores a custom defined
    section: S12/Abstract vs Concrete types
    source: Language/mop#DEFINITE
    eval: |
      class Never { method defined { False } }
      Never.new.defined, Never.new ~~ Never:D, Never.new ~~ Never:U
    is: False True False
  - name: an object is a list of one element, even if it has an array inside
    section: S32::Basics/Any
    source: Type/Any#method list
    eval: |
      class Box { has @.a = (1, 2, 3) }
      my $o = Box.new; my @all = $o<>; $o.elems, @all.elems, $o[0] === $o, $o.map(*.a.elems)
    is: 1 1 True 3
  - name: the Capture of an object has inherited attributes, read through their accessors
    section: S32::Basics/Mu
    source: Type/Mu#method Capture
    features: [Mu.Capture]
    eval: |
      class Base { has $.a = 1 }
      class Derived is Base { has $.b = 2; method b { 20 } }
      my $capture = Derived.new.Capture; $capture<a>, $capture<b>, $capture.list.elems
    is: 1 20 0
