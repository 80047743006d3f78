title: What each sigil and is copy bind
section: S06/Parameters and arguments
source: S06/Parameters and arguments
cases:
  - name: a copy parameter never writes to the caller's container
    section: S06/Parameter traits
    source: Language/signatures#Parameter traits and modifiers
    forms: writable.basic
    with: { value: 1 }
    eval: |
      sub f($x is copy) { ++$x }
      f({{place}}), {{place}}
    is: 2 1
  - name: a copied array or hash has its own elements
    section: S06/Parameter traits
    source: roast/S06-traits/is-copy.t
    forms: signature.basic
    with: { params: '@a is copy, %h is copy', body: '@a[0] = 9; %h<k> = 9; @a[0] ~ %h<k>' }
    eval: my @a = 1; my %h = k => 2; {{call}}(@a, %h), @a[0], %h<k>
    is: 99 1 2
  - name: a copied array shares the arrays nested in it
    section: S06/Parameter traits
    source: roast/S06-traits/is-copy.t
    eval: |
      sub f(@a is copy) { @a[0].push(2); @a.push(3) }
      my @a = [1],;
      f(@a);
      @a
    raku: '[[1, 2],]'
  - name: a copied array parameter makes an Array of any list
    section: S06/Parameter traits
    source: roast/S06-traits/is-copy.t
    each:
      - { arg: '(1, 2)' }
      - { arg: 1..2 }
      - { arg: '(1, 2).Seq' }
      - { arg: '$[1, 2]' }
    eval: |
      sub f(@a is copy) { @a.push(3); @a }
      f({{arg}})
    raku: '[1, 2, 3]'
  - name: a typed copy parameter keeps its type for later assignments
    section: S06/Parameter traits
    basis: observed
    eval: |
      sub f(Int $x is copy, $new) { $x = $new; print $x }
      f(1, 2);
      f(1, "a")
    stdout: "2"
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a native copy parameter is a native variable of its own
    section: S06/Parameter traits
    source: roast/S06-traits/native-is-copy.t
    eval: |
      sub f(int $x is copy) { $x += 1; $x }
      my int $n = 1;
      f($n), +$n
    is: 2 1
  - name: a $ parameter holds a list as one item
    forms: signature.basic
    with: { params: $x, body: my $rounds = 0; $rounds++ for $x; $rounds }
    eval: '{{call}}((1, 2)), {{call}}([1, 2]), {{call}}(1..3), {{call}}({a => 1, b => 2})'
    is: 1 1 1 1
  - name: an @ parameter iterates a list that came as an item
    source: roast/S06-signature/passing-arrays.t
    forms: signature.basic
    with: { params: '@x', body: my $rounds = 0; $rounds++ for @x; $rounds }
    eval: my $item = [1, 2, 3]; {{call}}($item), {{call}}($(1, 2))
    is: 3 2
  - name: a raw parameter is an item only when its argument is
    section: S06/Parameter traits
    source: Type/Parameter#method raw
    eval: |
      sub f($x is raw) { my @all = $x; @all.elems }
      my $item = (1, 2);
      f((1, 2)), f($item)
    is: 2 1
  - name: assigning to an array or hash parameter replaces the caller's contents
    forms: signature.basic
    with: { params: '@a, :%h', body: '@a = 7, 8; %h = z => 9; Nil' }
    eval: my @a = 1; my %h = k => 2; {{call}}(@a, :%h); @a.raku, %h.raku
    is: '[7, 8] {:z(9)}'
  - name: an @ parameter leaves a List immutable
    eval: |
      sub f(@a) { @a.push(3); print @a.elems }
      f([1, 2]);
      f((1, 2))
    stdout: "3"
    throws: { type: X::Immutable, phase: run }
  - name: an @ parameter leaves an endless list lazy
    source: Type/Parameter#method sigil
    each:
      - { arg: 1..* }
      - { arg: (1..*).map(* + 0) }
      - { arg: '(lazy gather { .take for 1..Inf })' }
    eval: |
      sub f(@a) { @a.is-lazy, @a[2] }
      f({{arg}})
    is: True 3
  - name: a $ parameter does not cache a Seq
    source: Type/Seq
    eval: |
      sub f($s) { print $s.map(* + 1).join; $s.map(* + 1).join }
      f((1, 2).map(* + 0))
    stdout: "23"
    throws: { type: X::Seq::Consumed, phase: run }
  - name: a % parameter takes any Associative as it is
    source: Type/Parameter#method sigil
    each:
      - { arg: (k => 1), kind: Pair }
      - { arg: Map.new, kind: Map }
      - { arg: bag(1), kind: Bag }
      - { arg: '${k => 1}', kind: Hash }
    eval: |
      sub f(%h) { %h }
      f({{arg}})
    type: '{{kind}}'
  - name: a sigil refuses an argument that lacks its role
    source: Type/Parameter#method sigil
    each:
      - { param: '%x', good: '{k => 1}', bad: '(k => 1, j => 2)' }
      - { param: '@x', good: '[1]', bad: '{k => 1}' }
      - { param: '@x', good: (), bad: Any }
      - { param: '&x', good: '&uc', bad: '[1]' }
    eval: |
      my $f = sub ({{param}}) { print "bound" };
      $f({{good}});
      $f({{bad}})
    stdout: "bound"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: an anonymous parameter uses up an argument
    source: roast/S06-signature/positional.t
    forms: signature.basic
    with: { params: '$, @, $x, %', body: $x }
    eval: '{{call}}(1, [2], 3, {})'
    is: 3
  - name: a parameter named $_ is the topic of the body
    source: roast/S04-statements/when.t
    forms: signature.basic
    with: { params: $_, body: 'when Int { "int" }; .uc' }
    eval: '{{call}}(1), {{call}}("a")'
    is: int A
  - name: a parameter named $/ is what the capture variables read
    source: Language/variables#The $/ variable
    eval: |
      sub f($/) { $0 ~ $<k> }
      f(\("a", k => "b"))
    is: ab
  - name: a dynamic parameter is visible in the routines that are called
    source: Language/signatures#Dynamic variables
    forms: signature.basic
    with: { params: $*unit, body: show() }
    setup: sub show { $*unit }
    eval: my $*unit = "m"; {{call}}("cm"), show()
    is: cm m
  - name: a signature may end in a comma
    source: Language/signatures#Return type arrow
    forms: signature.basic
    with: { params: '$a, $b,', body: $a ~ $b }
    eval: '{{call}}(1, 2,)'
    is: 12
  - name: an & parameter hides a sub of the same name
    section: S06/Closure parameters
    source: S06/Closure parameters
    forms: signature.basic
    with: { params: '&step', body: step(1) }
    setup: sub step($x) { "outer" }
    eval: '{{call}}({ "inner" }), step(1)'
    is: inner outer
  - name: a sigilless parameter is a term that takes no arguments
    section: S06/Term binding
    source: S06/Term binding
    each:
      - { name: x }
      - { name: e }
      - { name: sum }
    eval: |
      sub f(\{{name}}) { {{name}} -1 }
      f(5)
    is: 4
  - name: an attributive parameter sets a scalar, an array, a hash or code
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    forms: member.basic
    with:
      body: |
        has $.s; has @.a; has %.h; has &.c;
        method set($!s, @!a, :%!h, :&!c) { }
    eval: |
      my @o = {{obj}} xx 3;
      for ^3 -> $i { @o[$i].set($i, ($i, 7), h => {k => 4}, c => { 5 }) }
      @o.map({ .s ~ .a.raku ~ .h<k> ~ .c.() })
    is: 0[0, 7]45 1[1, 7]45 2[2, 7]45
  - name: an attributive parameter copies, and leaves the caller's variable alone
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class A { has $.s; has @.a; method set($!s, @!a) { $!s++; @!a.push(0); self } }
      my $n = 1; my @list = 1;
      my $o = A.new.set($n, @list);
      $o.s, $o.a.elems, $n, @list.elems
    is: 2 2 1 1
  - name: an attributive array parameter takes the elements of an item
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class A { has @.a; submethod BUILD(:@!a) { } }
      my $a = (1, 2);
      A.new(:$a).a
    raku: '[1, 2]'
  - name: an attributive parameter must fit the type of its attribute
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class A { has Int $.n; method set($!n) { print $!n } }
      A.new.set(1);
      A.new.set("a")
    stdout: "1"
    throws: { type: X::TypeCheck, phase: run }
  - name: a later default sees what an attributive parameter stored
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class A { has $.w; has $.h; submethod BUILD(:$!w = 2, :$!h = $!w * 2) { } }
      A.new.h, A.new(w => 5).h
    is: 4 10
  - name: a parameter with the . twigil stores through the accessor
    section: S06/Attributive parameters
    source: S06/Attributive parameters
    eval: |
      class A { has $.n is rw; method set($.n) { self } }
      A.new.set(4).n
    is: 4
