title: Lvalue methods, mutating calls and fallbacks
section: S12/Lvalue methods
source: S12/Lvalue methods
cases:
  - name: an rw method hands out an attribute's container
    source: roast/S12-methods/lvalue.t
    forms: member.basic
    with: { body: 'has $.n = 1; method slot is rw { $!n }' }
    eval: 'my $o = {{obj}}; $o.slot = 2; $o.slot += 3; $o.slot++; $o.n'
    is: 6
  - name: each way of returning a container makes a method assignable
    source: Language/control#return-rw
    each:
      - { method: 'is rw { return-rw $!n }' }
      - { method: '{ return-rw $!n }' }
      - { method: 'is raw { $!n }' }
      - { method: 'is rw { if True { $!n } }' }
      - { method: 'is rw { self.inner }' }
    eval: |
      class Cell { has $.n = 1; method inner is rw { $!n }; method slot {{method}} }
      my $o = Cell.new; $o.slot = 2; $o.n
    is: 2
  - name: an rw method can hand out a hash entry that exists only once it is assigned
    forms: member.basic
    with: { body: 'has %.h; method at($key) is rw { %!h{$key} }' }
    eval: 'my $o = {{obj}}; $o.at("a") = 1; $o.at("a")++; my $read = $o.at("b"); $o.h'
    raku: '{:a(2)}'
  - name: an rw method of a type object can hand out a class variable
    eval: |
      class Config { my $level = 1; method level is rw { $level } }
      Config.level = 4; Config.new.level
    is: 4
  - name: an rw method keeps the type constraint of its attribute
    eval: |
      class Cell { has Int $!n; method slot is rw { $!n } }
      print Cell.new.slot = 1; Cell.new.slot = "x"
    stdout: "1"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a Proxy from an rw method runs code with the object's attributes on each read and write
    source: Type/Proxy
    forms: member.basic
    with: { body: 'has $.cents = 0; method euros is rw { Proxy.new(FETCH => -> $ { $!cents / 100 }, STORE => -> $, $v { $!cents = $v * 100 }) }' }
    eval: 'my $o = {{obj}}; $o.euros = 2; $o.euros += 1; $o.cents, $o.euros + 0'
    is: 300 3
  - name: let restores an accessor when the block fails
    source: Language/variables#The let keyword
    eval: |
      class Cell { has $.n is rw = 1 }
      my $o = Cell.new; sub attempt($ok) { let $o.n = $o.n + 1; $ok }
      attempt(True); attempt(Nil); $o.n
    is: 2
  - name: mutating calls can be chained
    section: S12/Mutating methods
    source: S12/Mutating methods
    features: [operators.methodop:<.=>]
    eval: my $v = "ab"; $v.=uc.=flip; $v
    is: BA
  - name: a mutating call on an array attribute replaces its elements
    section: S12/Mutating methods
    source: S12/Mutating methods
    eval: |
      class Cell { has @.a = (3, 1, 2); method tidy { @!a .= sort; @!a .= grep(* > 1); self } }
      Cell.new.tidy.a
    raku: '[2, 3]'
  - name: a mutating call needs a container
    section: S12/Mutating methods
    source: roast/S12-construction/new.t
    eval: my $v := "ab"; $v .= uc
    throws: { type: X::Assignment::RO, phase: run }
  - name: a fallback is a method, with self and the attributes
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    forms: member.basic
    with: { body: 'has %.h = size => 3; method FALLBACK($name, *@more) { %!h{$name} + @more.sum }' }
    eval: '{{obj}}.size, {{obj}}.size(1, 2)'
    is: 3 6
  - name: an rw fallback can be assigned to
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    eval: |
      class Record { has %.h; method FALLBACK($name) is rw { %!h{$name} } }
      my $o = Record.new; $o.age = 3; $o.age++; $o.h
    raku: '{:age(4)}'
  - name: a fallback does not see accessors or the methods of Any
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    eval: |
      class Echo { has $.n = 5; method FALLBACK($name) { $name } }
      Echo.new.n, Echo.new.elems, Echo.new.uc
    is: 5 1 uc
  - name: a fallback answers for the name of a private method
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    eval: |
      class Echo { method !secret { "private" }; method FALLBACK($name) { "no $name" } }
      Echo.new.secret
    is: no secret
  - name: a fallback is not tried when a method exists but its candidates do not fit
    section: S12/FALLBACK methods
    source: S12/FALLBACK methods
    eval: |
      class Echo { multi method m(Int) { }; method FALLBACK($name, |) { "fallback" } }
      print Echo.new.other("a"); Echo.new.m("a")
    stdout: "fallback"
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: a child's fallback overrides its parent's
    section: S12/FALLBACK methods
    source: roast/S12-methods/fallback.t
    eval: |
      class Base { method FALLBACK($name) { "base $name" } }
      class Derived is Base { method FALLBACK($name) { "derived $name" } }
      Base.new.a, Derived.new.a
    is: base a derived a
  - name: a multi fallback is chosen by the name and by the arguments
    section: S12/FALLBACK methods
    source: roast/S12-methods/fallback.t
    eval: |
      class Echo {
          multi method FALLBACK($name where /^get/) { "getter" }
          multi method FALLBACK($name, Int) { "int" }
          multi method FALLBACK($name, Str) { "str" }
      }
      Echo.get-x, Echo.put-x(1), Echo.put-x("a")
    is: getter int str
  - name: a fallback is reached by every form of call
    section: S12/FALLBACK methods
    source: Language/typesystem#Fallback method
    each:
      - { call: 'shout((Echo.new): 1, 2)' }
      - { call: '(Echo.new,)>>.shout(1, 2)' }
      - { call: '(my Echo $ = Echo.new).shout: 1, 2' }
    eval: |
      class Echo { method FALLBACK($name, $a, $b) { "$name $a $b" } }
      {{call}}
    is: shout 1 2
  - name: a method that is missing is refused on any kind of invocant
    section: S12/Method calls
    source: Type/X/Method/NotFound
    each:
      - { invocant: Cell }
      - { invocant: Cell.new }
      - { invocant: '(Cell.new but role { })' }
    eval: |
      class Cell { }
      {{invocant}}.name
    throws: { type: X::Method::NotFound, phase: run }
  - name: a method's arguments can follow in any of the call syntaxes
    section: S12/Fancy method calls
    source: S12/Fancy method calls
    each:
      - { call: '$o.m\ (1, k => 2)' }
      - { call: $o.m(1):k(2) }
      - { call: '$o .m(1, :2k)' }
      - { call: 'm($o: 1, :2k)' }
    eval: |
      class Cell { method m($x, :$k) { "$x$k" } }
      my $o = Cell.new; {{call}}
    is: 12
  - name: an adverb follows a method call that has no parentheses
    section: S12/Fancy method calls
    source: S12/Fancy method calls
    eval: |
      class Cell { method m(:$loud, :$n = 1) { ($loud ?? "A" !! "a") x $n } }
      Cell.new.m :loud :n(2)
    is: AA
  - name: a variable that holds code can stand for the method name
    section: S12/Fancy method calls
    source: roast/S12-methods/indirect_notation.t
    eval: |
      class Cell { has $.n = 2 }
      my $method = method ($k) { self.n * $k }; my $block = -> $o, $k { $o.n + $k };
      Cell.new.$method(3), Cell.new.$block(3)
    is: 6 5
  - name: the invocant is evaluated before the arguments, and each once
    section: S12/Method calls
    source: S12/Method calls
    basis: observed
    eval: |
      class Cell { method m($a, $b) { print "m" } }
      sub cell { print "i"; Cell.new }
      cell().m(print("a"), print("b"))
    stdout: "iabm"
  - name: a hyper call changes the objects themselves
    section: S12/Parallel dispatch
    source: roast/S12-methods/parallel-dispatch.t
    eval: |
      class Cell { has $.n; method add($k) { $!n += $k } }
      my @cells = Cell.new(n => 1), Cell.new(n => 2); @cells>>.add(10); @cells.map(*.n)
    is: 11 12
