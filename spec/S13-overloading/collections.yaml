title: Classes that act as arrays, hashes and iterables
section: S13/Type Casting
source: Language/subscripts#Custom types
cases:
  - name: AT-POS and elems serve {{what}}
    features: [Positional.AT-POS]
    each:
      - { what: a range that ends in *, use: "$o[1..*-1]", want: 10 20 }
      - { what: a nested slice, use: "$o[0, (1, 2)].raku", want: "(0, (10, 20))" }
      - { what: the adverbs :kv and :p, use: "($o[1]:kv), ($o[2]:p).value", want: 1 10 20 }
      - { what: interpolation, use: '"<$o[1]>"', want: <10> }
    eval: |
      class C does Positional { method elems { 3 }; method AT-POS($i) { $i * 10 }; method EXISTS-POS($i) { $i < 3 } }
      my $o = C.new;
      {{use}}
    is: "{{want}}"
  - name: the sub elems asks a Positional for its own count
    source: Type/Positional#method elems
    features: [Positional.elems]
    eval: |
      class C does Positional { method elems { 7 } }
      elems(C.new)
    is: 7
  - name: EXISTS-POS answers :exists without a read of the element
    source: Language/subscripts#method EXISTS-POS
    features: [Positional.EXISTS-POS, subscripts.EXISTS-POS]
    eval: |
      class C does Positional { method AT-POS($i) { print "read $i"; $i * 10 }; method EXISTS-POS($i) { $i %% 2 } }
      my $o = C.new;
      ($o[2]:exists), ($o[2]:!exists), ($o[1, 2]:exists), ($o[3, 4]:kv)
    stdout: "read 4"
    is: True False False True 4 40
  - name: an element or a slice is changed through the containers that an rw AT-POS returns
    source: Language/subscripts#method AT-POS
    features: [subscripts.AT-POS]
    forms: member.basic
    with:
      body: has @.store; method AT-POS($i) is rw { @!store[$i - 1] }
    eval: my $o = {{obj}}; $o[3, 1] = 8, 5; $o[2] = 7; $o[1]++; $o.store
    raku: "[6, 7, 8]"
  - name: an element cannot be assigned when {{method}} returns no container
    each:
      - { method: AT-POS, at: "[0]" }
      - { method: AT-KEY, at: <k> }
    eval: |
      class C { has $!n = 1; method {{method}}($) { $!n } }
      my $o = C.new; print $o{{at}}; $o{{at}} = 2
    stdout: "1"
    throws: { type: X::Assignment::RO, phase: run }
  - name: a plain assignment calls {{kind}} and an increment does not
    features: ["subscripts.{{kind}}"]
    each:
      - { kind: ASSIGN-POS, get: AT-POS, at: "[2]", key: 2 }
      - { kind: ASSIGN-KEY, get: AT-KEY, at: <k>, key: k }
    eval: |
      class C { has $!n = 0; method {{get}}($) is rw { $!n }; method {{kind}}($at, $new) { print "$at=$new;"; $!n = $new } }
      my $o = C.new; $o{{at}} = 5; $o{{at}}++; print $o{{at}}
    stdout: "{{key}}=5;6"
  - name: :delete calls {{kind}} for each element and gives what it returns
    features: ["subscripts.{{kind}}"]
    each:
      - { kind: DELETE-POS, one: "[1]", two: "[2, 3]" }
      - { kind: DELETE-KEY, one: <1>, two: <2 3> }
    eval: |
      class C { method {{kind}}($at) { "gone$at" } }
      my $o = C.new;
      ($o{{one}}:delete), ($o{{two}}:delete)
    is: gone1 gone2 gone3
  - name: binding to an element hands the container to {{kind}}
    features: ["subscripts.{{kind}}"]
    each:
      - { kind: BIND-POS, at: "[0]" }
      - { kind: BIND-KEY, at: <k> }
    eval: |
      class C { has $.held; method {{kind}}($, \new) { $!held := new } }
      my $o = C.new; my $n = 1;
      $o{{at}} := $n; $n = 2;
      $o.held
    is: 2
  - name: AT-POS gets all the indices of a subscript with several dimensions
    basis: observed
    eval: |
      class C does Positional { method AT-POS(*@at) { @at.join('/') } }
      C.new[1; 2]
    is: 1/2
  - name: AT-KEY gets the key as it was written, not as a string
    source: Language/subscripts#method AT-KEY
    features: [Associative.AT-KEY]
    eval: |
      class C does Associative { method AT-KEY($key) { $key.^name } }
      my $o = C.new;
      $o{1.5}, $o<word>, $o{1, Less}
    is: Rat Str Int Order
  - name: a value is changed through the container that an rw AT-KEY returns
    source: Language/subscripts#method AT-KEY
    features: [subscripts.AT-KEY]
    each:
      - { change: $o<A> = 1; $o<a> += 2, want: "{:a(3)}" }
      - { change: "$o<A B> = 1, 2", want: "{:a(1), :b(2)}" }
      - { change: $o<A> //= 1; $o<A> //= 2, want: "{:a(1)}" }
      - { change: $o<A>.push(1), want: "{:a($[1])}" }
      - { change: $o<A><x> = 1, want: "{:a(${:x(1)})}" }
      - { change: my $alias := $o<A>; $alias = 4, want: "{:a(4)}" }
    eval: |
      class C { has %.store; method AT-KEY($key) is rw { %!store{$key.lc} } }
      my $o = C.new;
      {{change}};
      $o.store
    raku: "{{want}}"
  - name: EXISTS-KEY answers :exists and decides what :p keeps
    source: Language/subscripts#method EXISTS-KEY
    features: [Associative.EXISTS-KEY]
    forms: member.basic
    with:
      body: method AT-KEY($key) { $key.uc }; method EXISTS-KEY($key) { $key eq 'a' }
    eval: my $o = {{obj}}; ($o<a b>:exists), ($o<a b>:p)
    raku: ((Bool::True, Bool::False), (:a("A"),))
  - name: without EXISTS-KEY no key exists
    source: Language/subscripts#method EXISTS-KEY
    eval: |
      class C { method AT-KEY($) { 1 } }
      C.new<k>, (C.new<k>:exists)
    is: 1 False
  - name: an exception in {{method}} reaches the code that subscripts
    each:
      - { method: AT-KEY, at: <k> }
      - { method: AT-POS, at: "[0]" }
      - { method: EXISTS-KEY, at: <k>:exists }
      - { method: DELETE-KEY, at: <k>:delete }
    eval: |
      class Oops is Exception { method message { 'oh' } }
      class C { method {{method}}($) { Oops.new.throw } }
      my $got = C.new{{at}}
    throws: { type: Oops, phase: run }
  - name: a method can subscript its own invocant
    eval: |
      class C { method AT-KEY($key) { $key x 2 }; method AT-POS($i) { $i + 1 }; method m { self<a>, self[1] } }
      C.new.m
    is: aa 2
  - name: the sigil {{sigil}} binds an object only if it does {{role}}
    section: S02/Sigils indicate interface
    source: Type/{{role}}
    each:
      - { sigil: "@", role: Positional, method: AT-POS }
      - { sigil: "%", role: Associative, method: AT-KEY }
    eval: |
      class Yes does {{role}} { }
      class No { method {{method}}($) { 1 } }
      my {{sigil}}a := Yes.new; print {{sigil}}a.^name;
      my {{sigil}}b := No.new
    stdout: "Yes"
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: STORE gets the assigned values as one list, with its pairs and sublists whole
    source: Language/subscripts#method STORE
    features: ["{{role}}.STORE"]
    each:
      - { sigil: "@", role: Positional }
      - { sigil: "%", role: Associative }
    eval: |
      class C does {{role}} { method STORE(\values) { print values.map(*.^name); self } }
      my {{sigil}}v is C;
      {{sigil}}v = 3, (a => 4), (5, 6); Nil
    stdout: Int Pair List
  - name: STORE is reached through a closure, a parameter and an alias
    source: Language/subscripts#method STORE
    eval: |
      class C does Associative { method STORE(\values) { print values.join; self } }
      my %h is C;
      sub set(%p) { %p = 3, 4 }
      my &close = { %h = 1, 2; Nil };
      close(); set(%h); my %alias := %h; %alias = 5, 6; Nil
    stdout: "123456"
  - name: each run of a declaration makes a new object of the variable's class
    section: S02/Container types
    source: S02/Container types
    eval: |
      class C does Positional { has $.n is rw = 0 }
      sub f { my @a is C; ++@a.n }
      f(), f()
    is: 1 1
  - name: of gives the element type of a Positional, and Mu by default
    section: S14/Relationship Between of And Types
    source: Type/Positional#method of
    features: [Positional.of]
    eval: |
      class Typed does Positional[Int] { }
      class Plain does Positional { }
      Typed.new.of, Plain.new.of, (my Str @).of, (1, 2).of
    raku: (Int, Mu, Str, Mu)
  - name: of gives the value type of an Associative, and Mu by default
    section: S14/Relationship Between of And Types
    source: Type/Associative#method of
    features: [Associative.of]
    eval: |
      class Typed does Associative[Int] { }
      class Plain does Associative { }
      Typed.new.of, Plain.new.of, (my Str %).of
    raku: (Int, Mu, Str)
  - name: keyof gives the key type of an Associative, and Str(Any) by default
    section: S14/Relationship Between of And Types
    source: Type/Associative#method keyof
    features: [Associative.keyof]
    eval: |
      class Typed does Associative[Int, Rat] { }
      class Plain does Associative { }
      Typed.new.keyof.^name, Plain.new.keyof.^name, (my %{Int}).keyof.^name
    is: Rat Str(Any) Int
  - name: the iterator of an Iterable class serves {{what}}
    section: S07/Iterable
    source: Language/iterating
    each:
      - { what: an array composer, use: "[C.new].elems, [C.new, C.new].elems", want: 3 2 }
      - { what: list assignment, use: "my ($a, $b) = C.new; $b", want: 2 }
      - { what: map and grep, use: "C.new.map(* + 1), C.new.grep(* > 2)", want: 2 3 4 3 }
      - { what: first and head, use: "C.new.first(* > 1), C.new.head(2)", want: 2 1 2 }
      - { what: flat, use: "(0, C.new).flat", want: 0 1 2 3 }
      - { what: a slurpy parameter, use: "sub f(*@a) { @a.elems }; f(C.new, 4)", want: 4 }
      - { what: a zip, use: "C.new Z+ (10, 20)", want: 11 22 }
    eval: |
      class C does Iterable { method iterator { (1, 2, 3).iterator } }
      {{use}}
    is: "{{want}}"
  - name: a hash is filled from the pairs that an Iterable object gives
    section: S07/Iterable
    source: Language/iterating
    eval: |
      class C does Iterable { method iterator { (a => 1, b => 2).iterator } }
      my %h = C.new;
      %h
    raku: "{:a(1), :b(2)}"
  - name: each loop over an Iterable object asks for a new iterator
    section: S07/Iterable
    source: Language/iterating
    eval: |
      class C does Iterable { method iterator { print 'new '; (1,).iterator } }
      my \items = C.new;
      for items { print "$_ " }
      for items { print $_ }
    stdout: "new 1 new 1"
