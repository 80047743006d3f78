title: What BUILD and TWEAK can do
section: S12/Semantics of bless
source: Language/objects#Object construction
cases:
  - name: an attribute parameter can have a default of its own
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    eval: |
      class Oven { has $.heat; submethod {{hook}}(:$!heat = 180) { } }
      Oven.new.heat, Oven.new(heat => 0).heat
    is: 180 0
  - name: an attribute parameter can have another name as well
    eval: |
      class Cell { has $.hue; submethod BUILD(:colour(:$!hue)) { } }
      Cell.new(colour => "red").hue, Cell.new(hue => "blue").hue
    is: red blue
  - name: an absent array or hash attribute parameter leaves an empty container that can grow
    source: roast/S12-construction/BUILD.t
    forms: member.basic
    with: { body: 'has @.a; has %.h; submethod BUILD(:@!a, :%!h) { }' }
    eval: 'my $o = {{obj}}; $o.a.push(1); $o.h<k> = 2; $o.a, $o.h, {{obj}}.a'
    raku: ([1], {:k(2)}, [])
  - name: an array attribute parameter copies the elements into the attribute's own array
    source: roast/S12-methods/attribute-params.t
    eval: |
      class Shelf { has Str @.books; submethod BUILD(:@!books) { } }
      my @mine = "a"; my $shelf = Shelf.new(books => @mine); @mine.push("b"); $shelf.books.elems, $shelf.books.of.^name
    is: 1 Str
  - name: a code attribute can be a parameter of BUILD
    source: roast/S12-attributes/instance.t
    eval: |
      class Job { has &!step; submethod BUILD(:&!step = &uc) { }; method go { &!step("a") } }
      Job.new.go, Job.new(step => * x 2).go
    is: A aa
  - name: a native attribute can be a parameter of BUILD
    source: roast/S12-construction/BUILD.t
    eval: |
      class Cell { has int8 $.i; has num $.n; has str $.s; submethod BUILD(:$!i, :$!n, :$!s) { } }
      my $o = Cell.new(i => -3, n => 2e0, s => "a"); $o.i, $o.n, $o.s
    raku: (-3, 2e0, "a")
  - name: the signature of a hook converts the argument
    source: Language/signatures#Coercion type
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    eval: |
      class Cell { has $.n; submethod {{hook}}(Int() :$!n) { } }
      Cell.new(n => "4").n
    raku: 4
  - name: a hook's required parameter makes the argument compulsory
    source: Language/signatures#Optional and mandatory arguments
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    setup: 'class Cell { has $.n; submethod {{hook}}(:$!n!) { } }'
    eval: Cell.new
    refused: { unlike: Cell.new(n => 1).n, is: 1, phase: run }
  - name: a hook's parameter types are checked
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    eval: |
      class Cell { submethod {{hook}}(Int :$n) { print $n } }
      Cell.new(n => 1); Cell.new(n => "x")
    stdout: "1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: BUILD cannot take the dot form of an attribute as a parameter
    source: roast/S12-methods/attribute-params.t
    eval: class Cell { has $.n; submethod BUILD(:$.n) { } }
    throws: { type: X::Syntax::VirtualCall, phase: compile }
  - name: TWEAK gets every named argument, whether or not it set an attribute
    eval: |
      class Cell { has $.n; has $.seen; submethod TWEAK(*%all) { $!seen = %all.sort.map({ .key ~ .value }).join } }
      Cell.new(n => 1, extra => 2).seen
    is: extra2n1
  - name: TWEAK leaves the other attributes to be set from the arguments
    source: Language/classtut#TWEAK
    features: [classtut.TWEAK]
    forms: member
    with: { body: 'has $.a; has $.b = 2; has $!c; submethod TWEAK(:$!c) { }; method c { $!c }' }
    eval: 'my $o = {{type}}.new(a => 1, c => 3); $o.a, $o.b, $o.c'
    is: 1 2 3
  - name: an attribute parameter of TWEAK overwrites the default even with no argument
    source: Language/classtut#TWEAK
    eval: |
      class Oven { has $.heat = 180; submethod TWEAK(:$!heat) { } }
      Oven.new.heat.raku, Oven.new(heat => 9).heat
    is: Any 9
  - name: TWEAK can change array and hash attributes that the arguments filled
    forms: member.declared
    with: { body: 'has @.a; has %.h; submethod TWEAK { @!a .= sort; %!h{$_} = $_ * 2 for @!a }' }
    eval: 'my $o = {{type}}.new(a => (2, 1)); $o.a, $o.h<2>'
    raku: ([1, 2], 4)
  - name: self in a hook is the object that new returns
    source: Language/objects#self
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    eval: |
      my $seen;
      class Base { submethod {{hook}} { $seen = self } }
      class Derived is Base { }
      Derived.new === $seen, $seen.^name
    is: True Derived
  - name: what a method called from TWEAK writes is kept
    forms: member.basic
    with: { body: 'has $.n = 1; method !double { $!n *= 2 }; method bump { $!n++ }; submethod TWEAK { self!double; self.bump }' }
    eval: '{{obj}}.n'
    is: 3
  - name: a closure made in a hook works on the finished object
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    eval: |
      class Cell { has $.n is rw; has $.peek; submethod {{hook}} { $!peek = { $!n } } }
      my $o = Cell.new; $o.n = 4; $o.peek.()
    is: 4
  - name: a hook can construct other objects of its own class
    eval: |
      class Chain { has $.n; has $.next; submethod TWEAK { $!next = Chain.new(n => $!n - 1) if $!n } }
      my $o = Chain.new(n => 2); $o.n, $o.next.n, $o.next.next.n, $o.next.next.next.defined
    is: 2 1 0 False
  - name: a child's hook sees the parent's attributes finished
    each:
      - { hook: BUILD }
      - { hook: TWEAK }
    eval: |
      class Base { has $.a = 1; submethod TWEAK { $!a *= 10 } }
      class Derived is Base { has $.b; submethod {{hook}} { $!b = self.a + 1 } }
      Derived.new.b, Derived.new(a => 2).b
    is: 11 21
  - name: a parent's TWEAK runs before the child's attributes are set
    eval: |
      class Base { has $.early; submethod TWEAK { $!early = self.late.defined } }
      class Derived is Base { has $.late = 1 }
      my $o = Derived.new(late => 2); $o.early, $o.late
    is: False 2
  - name: a default can use what BUILD has set
    features: [classtut.BUILD]
    forms: member.declared
    with: { body: 'has $.a; has $.b = $!a * 2; submethod BUILD(:$seed) { $!a = $seed + 1 }' }
    eval: '{{type}}.new(seed => 2).b'
    is: 6
  - name: the default of an array is not applied once BUILD has put something in it
    eval: |
      class Cell { has @.a = (1, 2); submethod BUILD(:$more) { @!a.push($more) if $more } }
      Cell.new.a, Cell.new(more => 9).a
    raku: ([1, 2], [9])
  - name: a return in BUILD leaves the rest of the construction to go on
    source: roast/S12-attributes/instance.t
    features: [typesystem.BUILD]
    eval: |
      class Cell { has $.a; has $.b = 2; submethod BUILD { $!a = 1; return; $!a = 9 }; submethod TWEAK { $!b++ } }
      my $o = Cell.new; $o.a, $o.b
    is: 1 3
  - name: a hook that dies stops the hooks of the child
    eval: |
      class Base { submethod TWEAK { print "base"; die "stop" } }
      class Derived is Base { submethod BUILD { print " derived" } }
      Derived.new
    stdout: "base"
    throws: { type: X::AdHoc, message: stop, phase: run }
  - name: TWEAK runs once however the object is made
    setup: class Cell { has $.n; submethod TWEAK { $!n++; print "tweak" } }
    forms: made
    with: { class: Cell, args: n => 1 }
    eval: '{{made}}.n'
    stdout: "tweak"
    is: 2
  - name: a hook sees the arguments of bless and not those of a custom new
    eval: |
      class Cell { has $.seen; method new(:$outer) { self.bless(inner => $outer) }; submethod TWEAK(*%all) { $!seen = %all.kv.join } }
      Cell.new(outer => 1).seen
    is: inner1
  - name: a multi BUILD is chosen by the named arguments
    section: S12/Multi Submethods et Cetera
    source: S12/Multi Submethods et Cetera
    eval: |
      class Heat { has $.c; multi submethod BUILD(:$kelvin!) { $!c = $kelvin - 273 }; multi submethod BUILD(:$!c!) { } }
      Heat.new(kelvin => 300).c, Heat.new(c => 5).c
    is: 27 5
  - name: a parent's role is built with the parent, before the child
    eval: |
      role Part { submethod TWEAK { print "part " } }
      class Base does Part { }
      class Derived is Base { submethod TWEAK { print "derived" } }
      Derived.new
    stdout: "part derived"
