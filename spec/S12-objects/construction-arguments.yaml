title: How arguments reach attributes
section: S12/Construction and Initialization
source: Language/objects#Object construction
cases:
  - name: a pair that is quoted, parenthesized or in a variable is positional, and so refused
    source: Type/X/Constructor/Positional
    features: [Mu.new]
    each:
      - { argument: '"n" => 1' }
      - { argument: (n => 1) }
      - { argument: $pair }
    eval: |
      class Cell { has $.n }
      my $pair = n => 1; Cell.new({{argument}})
    throws: { type: X::Constructor::Positional, phase: run }
  - name: of two arguments with one name, the later sets the attribute
    basis: observed
    eval: |
      class Cell { has $.n }
      my %given = n => 1; Cell.new(|%given, n => 2).n, Cell.new(n => 2, |%given).n
    is: 2 1
  - name: an array attribute is assigned its argument as an array variable would be
    source: roast/S12-attributes/instance.t
    each:
      - { value: 7, want: '[7]' }
      - { value: 1..3, want: '[1, 2, 3]' }
      - { value: '(1, 2).map(* + 1)', want: '[2, 3]' }
      - { value: '$[1, 2]', want: '[[1, 2],]' }
      - { value: '((1, 2), 3)', want: '[(1, 2), 3]' }
      - { value: Empty, want: '[]' }
      - { value: '{ k => 1 }', want: '[:k(1)]' }
    eval: |
      class Cell { has @.a }
      Cell.new(a => {{value}}).a
    raku: '{{want}}'
  - name: an array that arrives through a flattened hash is one element
    source: roast/S12-attributes/instance.t
    eval: |
      class Cell { has @.a }
      my %given = a => [1, 2]; Cell.new(|%given).a.elems, Cell.new(|%given.Map).a.elems
    is: 1 2
  - name: a Seq given to an array attribute can be read again and changed
    setup: class Cell { has @.a }
    forms: made.basic
    with: { class: Cell, args: 'a => (1, 2).map(* * 2)' }
    eval: 'my $o = {{made}}; my $sum = $o.a.sum; $o.a[0] = 9; $sum, $o.a'
    raku: (6, [9, 4])
  - name: a lazy list given to an array attribute stays lazy
    eval: |
      class Cell { has @.a }
      my $o = Cell.new(a => 1..*); $o.a.is-lazy, $o.a[5]
    is: True 6
  - name: a hash attribute gets a copy of the hash that it is given
    eval: |
      class Cell { has %.h }
      my %mine = a => 1; my $o = Cell.new(h => %mine); %mine<b> = 2; $o.h<a> = 3; $o.h, %mine<a>
    raku: ({:a(3)}, 1)
  - name: a hash attribute refuses an odd number of elements
    source: Language/hashmap#Hash assignment
    eval: |
      class Cell { has %.h }
      Cell.new(h => (1, 2, 3))
    throws: { type: X::Hash::Store::OddNumber, phase: run }
  - name: a scalar attribute shares the array that it is given
    eval: |
      class Cell { has $.v }
      my @mine = 1; my $o = Cell.new(v => @mine); @mine.push(2); $o.v.elems
    is: 2
  - name: a scalar attribute does not share the variable that it is given
    setup: |
      class Cell { has $.n is rw }
      my $mine = 1;
    forms: made
    with: { class: Cell, args: n => $mine }
    eval: 'my $o = {{made}}; $mine = 2; my $seen = $o.n; $o.n = 3; $seen, $mine'
    is: 1 2
  - name: one argument sets the attribute of that name in the parent and in the child
    eval: |
      class Base { has $.n; method own { $!n } }
      class Derived is Base { has $.n }
      my $o = Derived.new(n => 4); $o.n, $o.own
    is: 4 4
  - name: a class can be constructed through a variable that holds its type object
    eval: |
      class Cage { has $.n }
      my $type = Cage; my Cage $none; $type.new(n => 1).n, $none.new(n => 2).n
    is: 1 2
  - name: a custom new can take the object from callsame and finish it
    source: roast/S12-class/inheritance.t
    forms: member.declared
    with: { body: 'has $.n is rw; method new { my $new = callsame; $new.n *= 2; $new }' }
    eval: '{{type}}.new(n => 4).n'
    is: 8
  - name: a custom new can return any object, such as one that it made before
    eval: |
      class Only { my $it; has $.n; method new(*%given) { $it //= self.bless(|%given) } }
      Only.new(n => 1) === Only.new(n => 2), Only.new.n
    is: True 1
  - name: a child's new can defer to its parent's custom new
    source: Language/functions#sub callwith
    eval: |
      class Base { has $.n; method new($n) { self.bless(:$n, |%_) } }
      class Derived is Base { has $.tag; method new($n, $tag) { callwith($n * 2, :$tag) } }
      my $o = Derived.new(3, "t"); $o.^name, $o.n, $o.tag
    is: Derived 6 t
  - name: a child's call of bless does not go through the parent's new
    section: S12/Semantics of bless
    eval: |
      class Base { has $.n = 1; method new { self.bless(n => 2) } }
      class Derived is Base { method new { self.bless } }
      Base.new.n, Derived.new.n
    is: 2 1
  - name: the default new calls an overriding bless
    section: S12/Semantics of bless
    features: [Mu.new]
    eval: |
      class Cell { has $.n; method bless(*%given) { callwith(n => %given<n> + 1) } }
      Cell.new(n => 1).n
    is: 2
  - name: a required array or hash attribute is satisfied by an empty one, but not by none
    source: roast/S12-class/attributes-required.t
    features: [Attribute.is required]
    each:
      - { has: '@.v' }
      - { has: '%.v' }
    eval: |
      class Pass { has {{has}} is required }
      print Pass.new(v => ()).v.elems; Pass.new
    stdout: "0"
    throws: { type: X::Attribute::Required, phase: run }
  - name: is built works on a private attribute of any sigil
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    forms: member.declared
    with: { body: 'has @!a is built; has %!h is built; has $!n is built; method all { "@!a[] %!h<k> $!n" }' }
    eval: '{{type}}.new(a => (1, 2), h => { k => 3 }, n => 4).all'
    is: 1 2 3 4
  - name: an argument for a built private attribute must meet its type
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    eval: |
      class Die { has Int $!sides is built; method top { $!sides } }
      print Die.new(sides => 4).top; Die.new(sides => "x")
    stdout: "4"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a private attribute can be both built and required
    source: Type/Attribute#trait is built
    features: [classtut.is built]
    eval: |
      class Die { has $!sides is built is required; method top { $!sides } }
      print Die.new(sides => 8).top; Die.new
    stdout: "8"
    throws: { type: X::Attribute::Required, phase: run }
  - name: an attribute bound by is built holds no container of its own
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    setup: class Tray { has $!bound is built(:bind); has $!copied is built; method set-bound { $!bound = 2 }; method set-copied { $!copied = 2 } }
    eval: Tray.new(bound => 1).set-bound
    refused: { unlike: Tray.new(copied => 1).set-copied, is: 2, phase: run }
  - name: is built(:bind) binds the default too, so that it can be a Proxy
    source: Type/Attribute#trait is built
    features: [Attribute.is built]
    eval: |
      my $source = 1;
      class Tray { has $.n is built(:bind) = Proxy.new(FETCH => -> $ { $source }, STORE => -> $, $ { }) }
      my $tray = Tray.new; $source = 5; $tray.n + 0
    is: 5
  - name: an object from CREATE has empty containers that can be filled
    section: S12/Semantics of bless
    source: roast/S12-construction/construction.t
    features: [Mu.CREATE]
    eval: |
      class Cup { has Int $.n is rw; has @.a = 1; has %.h }
      my $cup = Cup.CREATE; $cup.a.push(2); $cup.h<k> = 3; $cup.^name, $cup.n, $cup.a, $cup.h
    raku: ("Cup", Int, [2], {:k(3)})
  - name: Mu and Any can be instantiated
    source: Type/Mu#routine gist
    features: [Mu.new]
    each:
      - { type: Mu }
      - { type: Any }
    eval: '{{type}}.new.gist, {{type}}.new.defined'
    is: '{{type}}.new True'
