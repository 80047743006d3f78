title: What user-defined traits receive and can do
section: S14/Traits
source: Type/Sub#Traits
cases:
  - name: a trait's argument can be {{what}}
    each:
      - { what: a word in angle brackets, arg: <a>, want: '"a"' }
      - { what: several words, arg: <a b>, want: '("a", "b")' }
      - { what: a list, arg: "(1, 'b')", want: '(1, "b")' }
      - { what: a pair, arg: (:size(2)), want: :size(2) }
      - { what: a type, arg: (Int), want: Int }
      - { what: an expression, arg: (2 ** 3), want: 8 }
    eval: |
      my $seen;
      multi trait_mod:<is>(Routine $r, :$noted!) { $seen = $noted<>.raku }
      sub f is noted{{arg}} { }
      $seen
    is: "{{want}}"
  - name: a trait on {{what}} receives an object of its own kind
    each:
      - { what: a method, decl: "class C { method f is noted { } }", want: Method }
      - { what: a submethod, decl: "class C { submethod f is noted { } }", want: Submethod }
      - { what: a token, decl: "grammar G { token f is noted { a } }", want: Regex }
      - { what: a multi candidate, decl: "multi f(Int) is noted { }; multi f(Str) { }", want: Sub }
    eval: |
      my @seen;
      multi trait_mod:<is>(Routine $r, :$noted!) { @seen.push($r.^name, $r.name) }
      {{decl}}
      @seen
    is: "{{want}} f"
  - name: the handlers of a trait are chosen by the type of its argument
    source: roast/S14-traits/routines.t
    eval: |
      my @seen;
      multi trait_mod:<is>(Routine $r, Str :$noted!) { @seen.push('str') }
      multi trait_mod:<is>(Routine $r, Bool :$noted!) { @seen.push('bare') }
      sub f is noted { }
      sub g is noted('a') { }
      @seen
    is: bare str
  - name: a trait named like a type gets the type and its argument positionally
    source: roast/S14-traits/routines.t
    eval: |
      my $seen;
      role Unit { }
      multi trait_mod:<is>(Routine $r, Unit, $name) { $seen = $name }
      sub f is Unit('cm') { }
      $seen
    is: cm
  - name: a trait's argument can be unpacked by a sub-signature
    source: Language/signatures#Sub-signatures
    eval: |
      my $seen;
      multi trait_mod:<is>(Routine $r, :@between! ($low, $high)) { $seen = $high - $low }
      sub f is between(2, 7) { }
      $seen
    is: 5
  - name: a handler holds only in the scope that declares it
    source: S14/Traits
    setup: |
      { multi trait_mod:<is>(Routine $r, :$noted!) { }; sub f is noted { } }
    eval: sub g is noted { }
    throws: { type: X::Comp::Trait::Unknown, phase: compile }
  - name: a trait on a role's attribute or method runs where the role is declared
    source: roast/S14-traits/attributes.t
    eval: |
      my @seen;
      multi trait_mod:<is>(Attribute $a, :$noted!) { @seen.push($a.name) }
      multi trait_mod:<is>(Method $m, :$noted!) { @seen.push($m.name) }
      role R { has $.a is noted; method b is noted { } }
      class A does R { }
      class B does R { }
      @seen
    is: $!a b
  - name: an attribute's trait can read its type and its class
    source: Type/Attribute
    eval: |
      my @seen;
      multi trait_mod:<is>(Attribute $a, :$noted!) { @seen.push($a.type.^name, $a.package.^name, $a.has_accessor) }
      class C { has Int $.n is noted }
      @seen
    is: Int C True
  - name: a trait can be put on a {{kind}}
    source: roast/S14-traits/package.t
    each:
      - { kind: role }
      - { kind: grammar }
      - { kind: module }
    eval: |
      my $seen;
      multi trait_mod:<is>(Mu:U $type, :$noted!) { $seen = $type.^name ~ $noted }
      {{kind}} Thing is noted(1) { }
      $seen
    is: Thing1
  - name: a block as a trait's argument is passed on uncalled
    eval: |
      my &kept;
      multi trait_mod:<is>(Routine $r, :&checked!) { &kept = &checked }
      sub f is checked({ $_ + 1 }) { }
      kept(1)
    is: 2
  - name: a role that a trait mixes into a routine stays on it, and the routine can still be called
    source: roast/S14-traits/routines.t
    eval: |
      role Noted { has $.note }
      multi trait_mod:<is>(Routine $r, :$noted!) { $r does Noted($noted) }
      sub f is noted('a') { 1 }
      class C { method m is noted('b') { 2 }; method plain { } }
      &f.note, f(), C.^methods(:local).grep(Noted).map(*.note), C.m
    is: a 1 b 2
  - name: a role that a trait mixes into a variable's container is reached by VAR
    source: roast/S14-traits/variables.t
    eval: |
      role Unit[$name] { method unit { $name } }
      multi trait_mod:<is>(Variable $v, :$unit!) { $v.var.VAR does Unit[$unit] }
      my $length is unit('cm');
      $length.VAR.unit
    is: cm
  - name: traits that wrap a routine apply in order, so the last is outermost
    source: roast/S14-traits/routines.t
    eval: |
      multi trait_mod:<is>(Routine $r, :$framed!) { $r.wrap(-> | { $framed ~ callsame() ~ $framed }) }
      sub f($x) is framed('a') is framed('b') { $x }
      class C { has $.n = 1; method m is framed('c') { $!n } }
      f(0), C.new.m
    is: ba0ab c1c
  - name: an attribute's trait can add a method to its class
    source: Type/Metamodel/MethodContainer#method add_method
    eval: |
      multi trait_mod:<is>(Attribute $a, :$tested!) { $a.package.^add_method($tested, method { $a.get_value(self).defined }) }
      class C { has $.n is tested('has-n') }
      C.new.has-n, C.new(n => 0).has-n
    is: False True
