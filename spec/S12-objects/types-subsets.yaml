title: Subsets wherever a type stands
section: S12/Types and Subtypes
source: roast/S12-subset/subtypes.t
cases:
  - name: a subset admits only the values that meet its condition, wherever it stands
    source: Language/typesystem#subset
    features: [typesystem.subset]
    setup: subset Even of Int where * %% 2;
    forms: typed
    with:
      type: Even
    eval: print {{through}}(4); {{through}}(3)
    stdout: "4"
    throws: { type: "{{mismatch}}", phase: run }
  - name: a subset refuses a value of another base type that would meet its condition
    setup: subset Even of Int where * %% 2;
    forms: typed.basic
    with:
      type: Even
    eval: print {{through}}(4); {{through}}('4')
    stdout: "4"
    throws: { type: "{{mismatch}}", phase: run }
  - name: UInt admits zero and big integers, and no negative one
    source: Type/UInt
    forms: typed.basic
    with:
      type: UInt
    eval: print {{through}}(0), ' ', {{through}}(2 ** 64); {{through}}(-1)
    stdout: "0 18446744073709551616"
    throws: { type: "{{mismatch}}", phase: run }
  - name: a subset's condition is smartmatched, so it can be {{what}}
    source: Language/signatures#Type constraints
    each:
      - { what: a value, test: 0, yes: 0, no: 1 }
      - { what: a range, test: 1..^5, yes: 4.5, no: 5 }
      - { what: a regex, test: /^a/, yes: "'ab'", no: "'ba'" }
      - { what: a junction of types, test: Int | Str, yes: "'a'", no: 1.5 }
      - { what: a junction of definite types, test: "Int:U | Str:D", yes: Int, no: 1 }
      - { what: a junction of words, test: any <on off>, yes: "'on'", no: "'of'" }
      - { what: a list of types, test: "(Int, Str)", yes: "(1, 'a')", no: "('a', 1)" }
      - { what: a pair that names a method, test: :is-prime, yes: 7, no: 8 }
      - { what: a method call on the topic, test: .chars == 2, yes: "'ab'", no: "'a'" }
      - { what: an expression of the topic, test: $_ > 1 && $_ < 4, yes: 2, no: 4 }
      - { what: a block with a placeholder, test: "{ 1 < $^n < 4 }", yes: 2, no: 4 }
      - { what: a pointy block, test: "-> $n { $n %% 3 }", yes: 6, no: 7 }
      - { what: a named sub, test: "&is-prime", yes: 7, no: 8 }
    eval: |
      subset Fit where {{test}};
      {{yes}} ~~ Fit, {{no}} ~~ Fit
    raku: (Bool::True, Bool::False)
  - name: the condition is not run on a value of the wrong base type
    eval: |
      subset Fit of Int where { print "[$_]"; True };
      print 'a' ~~ Fit; print 1 ~~ Fit
    stdout: "False[1]True"
  - name: the condition of the base subset runs first, and can stop the other
    eval: |
      subset A of Int where { print 'a'; $_ > 0 };
      subset B of A where { print 'b'; True };
      print 1 ~~ B; print -1 ~~ B
    stdout: "abTrueaFalse"
  - name: a condition sees the present value of an outer variable
    eval: |
      my $limit = 5;
      subset Small of Int where * < $limit;
      my $before = 7 ~~ Small;
      $limit = 10;
      $before, 7 ~~ Small
    is: False True
  - name: a condition sees the variables where it was written, not those where it is used
    source: roast/S02-types/subset-6e.t
    eval: |
      my $limit = 5;
      subset Small of Int where { $_ < $limit };
      sub check($n) { my $limit = 100; $n ~~ Small }
      check(3), check(7)
    is: True False
  - name: checking a subset leaves the topic of the checking code alone
    source: Language/variables#The $_ variable
    eval: |
      subset Even of Int where { $_ %% 2 };
      given 'topic' { my Even $n = 2; print 3 ~~ Even; print $_ }
    stdout: "Falsetopic"
  - name: a refused change leaves a subset variable as it was
    each:
      - { change: $n += 5 }
      - { change: $n-- }
      - { change: $n .= pred }
      - { change: "($n, my $other) = 3, 4" }
      - { change: my $alias := $n; $alias = 3 }
      - { change: "sub set($x is rw) { $x = 3 }; set($n)" }
    eval: |
      subset Even of Int where * %% 2;
      my Even $n = 2;
      LEAVE print $n;
      {{change}}
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a subset is checked when a value is bound to a variable
    source: Language/containers#Type constraints
    eval: |
      subset Even of Int where * %% 2;
      my Even $n := 2; print $n;
      my $odd = 3; $n := $odd
    stdout: "2"
    throws: { type: X::TypeCheck::Binding, phase: run }
  - name: a subset is checked on assignment, and not when the value later changes inside
    source: S12/Types and Subtypes
    eval: |
      subset Short of Array where *.elems < 2;
      my Short $list = [1];
      $list.push(2);
      $list.elems, $list ~~ Short
    is: 2 False
  - name: a failure in the condition is what the assignment throws
    eval: |
      subset Even of Int where { $_ %% 2 or fail 'odd' };
      my Even $n = 2; print $n; $n = 3
    stdout: "2"
    throws: { type: X::AdHoc, phase: run }
  - name: a subset without a base type is a subset of Any
    source: Language/typesystem#subset
    eval: |
      subset Fit where True;
      1 ~~ Fit, Any ~~ Fit, Mu ~~ Fit
    is: True True False
  - name: a subset without a condition matches all of its base type and nothing else
    each:
      - { decl: subset Fit of Int }
      - { decl: my Int subset Fit }
    eval: |
      {{decl}};
      1 ~~ Fit, Int ~~ Fit, 1.5 ~~ Fit, Cool ~~ Fit, Fit ~~ Int, Fit ~~ Cool, Fit ~~ Str, Fit.defined
    is: True True False False True True False False
  - name: the base of a subset can be {{what}}
    each:
      - { what: a class, decl: "class C { has $.n }; subset Fit of C where .n > 0", yes: C.new(n => 1), no: C.new(n => 0) }
      - { what: a role, decl: subset Fit of Positional where .elems == 2, yes: (1..2), no: "%(a => 1, b => 2)" }
      - { what: an enum, decl: enum E <A B D>; subset Fit of E where A | B, yes: B, no: D }
      - { what: a definite type, decl: subset Fit of Int:D, yes: 1, no: Int }
      - { what: a typed array, decl: "subset Fit of Array[Int] where .elems == 1", yes: "Array[Int].new(1)", no: "[1]" }
      - { what: Callable, decl: subset Fit of Callable where .arity == 2, yes: (* + *), no: (* + 1) }
    eval: |
      {{decl}};
      {{yes}} ~~ Fit, {{no}} ~~ Fit
    is: True False
  - name: a subset takes a smiley
    eval: |
      subset Fit of Int where { !.defined || $_ > 2 };
      Int ~~ Fit, Int ~~ Fit:D, 3 ~~ Fit:D, 2 ~~ Fit:D
    is: True False True False
  - name: a subset serves as the matcher of when, grep and first
    source: S12/Types and Subtypes
    eval: |
      subset Even of Int where * %% 2;
      (do given 4 { when Even { 'even' }; 'odd' }), (1..5).grep(Even), (1..5).first(Even, :k)
    is: even 2 4 1
  - name: a subset can have no name
    source: Language/typesystem#subset
    eval: |
      my $even = subset :: of Int where * %% 2;
      2 ~~ $even, 3 ~~ $even
    is: True False
  - name: a where clause makes an unnamed subset for {{what}}
    each:
      - { what: a variable, decl: my $n where * > 0 = 1, place: $n }
      - { what: a variable in a list, decl: "my ($n where * > 0, $other) = 1, 0", place: $n }
    eval: |
      {{decl}};
      print {{place}} = 2; {{place}} = 0
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a subset can constrain an invocant
    source: S12/Types and Subtypes
    eval: |
      class C { has $.open; my subset Open of C where { .open }; multi method m(Open:) { 'open' }; multi method m { 'shut' } }
      C.new(:open).m, C.new.m
    is: open shut
