title: The less common ways to write a parameter
section: S06/Parameters and arguments
source: Language/signatures
cases:
  - name: an anonymous parameter of any sigil can be optional
    section: S06/Optional parameters
    source: Language/signatures#Optional and mandatory arguments
    eval: sub f($?, @?, %?, &?) { "ok" }; f(), f(1, [2], {}, &uc), &f.arity, &f.count
    is: ok ok 0 4

  - name: a lone backslash is an anonymous parameter
    section: S06/Term binding
    source: roast/S06-signature/introspection.t
    eval: sub f(\, Int \, $x) { $x }; f(1, 2, 3), &f.arity
    is: 3 3

  - name: a parameter that is only a type can be rw
    section: S06/Parameter traits
    source: Language/signatures#Parameter traits and modifiers
    eval: my $f = sub (Int is rw) { print "bound" }; $f(my $ = 1); $f(1)
    stdout: bound
    throws: { type: X::Parameter::RW, phase: run }

  - name: a type, a trait, a where clause and a default stand in that order
    section: S06/Optional parameters
    source: Language/signatures#Constraining optional arguments
    each:
      - { param: Int $n is copy where * > 0 = 3 }
      - { param: 'Int :$n is copy where { $_ > 0 } = 3' }
      - { param: $n is copy where Int = 3 }
    eval: sub f({{param}}, --> Int) { ++$n }; f()
    is: 4

  - name: a sigilless parameter can have a default
    section: S06/Term binding
    source: roast/S06-signature/introspection.t
    forms: signature.basic
    with: { params: '\a, Int \b = a + 1', body: a ~ b }
    eval: '{{call}}(1), {{call}}(1, 5)'
    is: 12 15

  - name: a sigilless parameter may be named like a keyword or a built-in
    section: S06/Term binding
    source: S06/Term binding
    each:
      - { name: return }
      - { name: times }
      - { name: i }
    eval: class A { method m(\{{name}}) { 1 + {{name}} } }; A.m(4)
    raku: 5

  - name: is required makes a named parameter mandatory
    section: S06/Named parameters
    source: roast/S06-signature/named-parameters.t
    setup: my $f = sub (:$k is required) { $k };
    eval: $f()
    refused: { unlike: $f(k => 1), is: 1, phase: run }

  - name: a mark after the aliases makes the whole parameter required
    section: S06/Named parameters
    source: roast/S06-signature/named-renaming.t
    setup: my $f = sub (:x(:$y)!) { $y };
    eval: $f()
    refused: { unlike: $f(x => 1) ~ $f(y => 2), is: 12, phase: run }

  - name: a named parameter may be renamed to its own name
    section: S06/Named parameters
    source: Language/signatures#Argument aliases
    eval: sub f(:key($key), :list(@list)) { $key ~ @list }; f(key => 1, list => [2])
    is: 12

  - name: the outer names of a parameter declare no variables
    section: S06/Named parameters
    source: Language/signatures#Argument aliases
    eval: my $s = "s"; my constant mid = "m"; sub f(:s(:mid(:$size))) { $s ~ mid ~ $size }; f(mid => 1)
    is: sm1

  - name: an anonymous named parameter has the empty name
    section: S06/Named parameters
    source: roast/S06-signature/named-parameters.t
    setup: my $f = sub (:$) { "bound" };
    eval: $f(|%(k => 1))
    refused: { unlike: $f(|%("" => 1)), is: bound, phase: run }

  - name: a named parameter can be dynamic
    section: S06/Named parameters
    source: Language/signatures#Dynamic variables
    eval: sub show { $*unit ~ @*all }; sub f(:$*unit = "m", :@*all) { show() }; f(), f(unit => "cm", all => [1])
    is: m cm1

  - name: a named parameter may stand before a slurpy array
    section: S06/List parameters
    source: roast/S06-signature/slurpy-params.t
    eval: sub f(:$n, *%h, *@a) { "$n {%h.keys} @a[]" }; f(1, n => 2, k => 3, 4)
    is: 2 k 1 4

  - name: a literal parameter may be written {{how}}
    section: S06/Parameters with type constraints
    source: roast/S06-signature/types.t
    each:
      - { how: with a Unicode minus, param: −1e−2, arg: '-1e-2' }
      - { how: as a vulgar fraction, param: '-½', arg: '-0.5' }
      - { how: as a rational in angle brackets, param: <1/2>, arg: 0.5 }
      - { how: as a negative infinity, param: '-∞', arg: '-Inf' }
      - { how: as a built-in constant, param: π, arg: pi }
    eval: multi f({{param}}) { "literal" }; multi f($) { "other" }; f({{arg}}), f(7)
    is: literal other

  - name: a type can be written with of
    section: S06/Parameters with type constraints
    source: roast/S06-signature/types.t
    eval: my $f = sub (Array of Int $a) { print $a }; $f(Array[Int].new(1)); $f([1])
    stdout: 1
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a smiley may stand before a type's arguments
    section: S06/Parameters with type constraints
    source: Language/signatures#Constraining argument definiteness
    eval: sub f(Array:D[Int] $a) { print $a }; f(Array[Int].new(1)); f(Array[Int])
    stdout: 1
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }

  - name: an array parameter demands its shape
    section: S06/Parameters with type constraints
    source: roast/S06-signature/shape.t
    each:
      - { shape: 3, good: 3, bad: 2 }
      - { shape: '2, *', good: '(2, 5)', bad: '(3, 5)' }
      - { shape: $n, good: 4, bad: 3 }
    eval: my $f = sub ($n, @a[{{shape}}]) { print "bound" }; $f(4, Array.new(shape => {{good}})); $f(4, Array.new(shape => {{bad}}))
    stdout: bound
    throws: { type: X::TypeCheck::Binding, phase: run }

  - name: a where clause may call a method with a colon
    section: S06/Parameters with type constraints
    source: roast/S06-signature/named-parameters.t
    eval: 'my $f = sub ($s where .starts-with: "a") { print $s }; $f("ab"); $f("ba")'
    stdout: ab
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: the where clauses of named parameters run in the order declared
    section: S06/Named parameters
    source: roast/S06-signature/named-parameters.t
    eval: my @log; sub f(:$a where { @log.push("a") }, :$b where { @log.push("b") }) { }; f(:b, :a); @log.unique
    is: a b

  - name: a where clause keeps the variables of the call that declared its sub
    section: S06/Parameters with type constraints
    source: roast/S02-types/subset-6e.t
    eval: sub make($want) { sub ($x where $want) { print $x } }; my $want = 1; my $two = make(2); make(1); $two(2); $two(1)
    stdout: 2
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a double arrow leaves a parameter marked readonly alone
    section: S06/"Pointy blocks"
    source: roast/S06-traits/misc.t
    setup: my $n = 1;
    eval: (<-> $a is readonly { $a = 2 })($n)
    refused: { unlike: '(<-> $a { $a = 2 })($n); $n', is: 2, phase: run }

  - name: a default whose name is the parameter's own does not see an outer sub
    section: S06/Optional parameters
    source: roast/S06-signature/code.t
    eval: sub g { }; sub f(&g = &g) { &g.defined }; f(), f(&uc)
    is: False True

  - name: a default finds the subs of the package that declared its routine
    section: S06/Optional parameters
    source: roast/S06-signature/defaults.t
    eval: module M { sub twice($n) { $n * 2 }; our sub f(:&c = &twice, :$n = twice(2)) { c($n) } }; M::f()
    is: 8

  - name: a default sees an array that an earlier parameter copied
    section: S06/Optional parameters
    source: roast/S06-traits/is-copy.t
    eval: sub f(@a is copy, $n = @a.elems) { $n }; f([1, 2, 3]), f([1])
    is: 3 1

