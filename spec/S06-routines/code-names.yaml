title: Calling code by a name
section: S06/Named subroutines
cases:
  - name: a code variable hides an outer sub that was called before
    source: roast/S06-advanced/lexical-subs.t
    each:
      - { call: f(1) }
      - { call: 'f(|(1,))' }
      - { call: 1.&f }
    eval: sub f($a) { "outer" }; my $first = f(0); $first, do { my &f = { "inner" }; {{call}} }
    is: outer inner

  - name: a user's sub hides the list operator {{name}} and takes its own number of arguments
    source: roast/S06-advanced/lexical-subs.t
    each:
      - { name: push }
      - { name: map }
    eval: sub {{name}}($a) { "mine" }; my @a; my $got = {{name}}(@a); $got
    is: mine

  - name: a candidate for the built-in {{name}} leaves the others working
    section: S12/multi Routines
    source: S12/multi Routines
    each:
      - { name: push, use: 'push(@a, 3)', want: 1 2 3 }
      - { name: reverse, use: reverse(@a), want: 2 1 }
    eval: class A { }; multi {{name}}(A) { "mine" }; my @a = 1, 2; {{name}}(A), {{use}}
    is: mine {{want}}

  - name: the built-in {{name}} can be held in a variable and still changes its array
    source: Language/functions#Functions are first-class objects
    each:
      - { name: push, args: '@a, 3', want: 1 2 3 }
      - { name: shift, args: '@a', want: 2 }
      - { name: splice, args: '@a, 0, 1, 9', want: 9 2 }
    eval: my &f = &{{name}}; my @a = 1, 2; f({{args}}); @a
    is: '{{want}}'

  - name: WHAT can be passed as a function
    section: S12/Introspection
    basis: observed
    eval: (1, "a").map(&WHAT)
    raku: (Int, Str).Seq

  - name: a named anon sub can stand inside parentheses
    section: S06/Anonymous subroutines
    source: Language/variables#The anon declarator
    eval: my &f; (&f = anon sub step($n) { $n + 1 })(1), f(2), &f.name
    is: 2 3 step

  - name: a code parameter with a return type takes only code that declares it
    section: S06/Closure parameters
    source: roast/S06-multi/type-based.t
    eval: sub f(Int &c) { print c() }; my $f = &f; $f(sub (--> Int) { 1 }); $f({ 2 })
    stdout: 1
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a signature constrains {{what}}
    section: S06/Closure parameters
    source: roast/S06-signature/closure-parameters.t
    each:
      - { what: an anonymous code parameter, param: '&:(Int)', pass: '' }
      - { what: a named code parameter, param: ':&c:(Int)', pass: c => }
    eval: my $f = sub ({{param}}) { print "bound" }; $f({{pass}} -> Int $ { }); $f({{pass}} -> Str $ { })
    stdout: bound
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: an omitted code parameter can be passed on by name
    section: S06/Closure parameters
    source: roast/S06-signature/closure-parameters.t
    eval: sub inner(:&c) { &c ?? c() !! "none" }; sub outer(:&c) { inner(:&c) }; outer(), outer(c => { 1 })
    is: none 1

  - name: a primed named argument is passed under any of its aliases
    section: S06/Priming
    source: roast/S06-currying/named.t
    eval: sub f(:s(:$size)!, :$k = 0) { $size ~ $k }; &f.assuming(:1s)(), &f.assuming(:2size)(:3k)
    is: 10 23

  - name: a primed multi chooses among candidates of several arities
    section: S06/Priming
    source: roast/S06-currying/assuming-and-mmd.t
    eval: multi f($a) { "one" }; multi f($a, $b) { "two" }; my &g = &f.assuming(1); g(), g(2)
    is: one two

  - name: priming fills the front of a capture parameter
    section: S06/Priming
    source: roast/S06-currying/misc.t
    eval: sub f(|c) { c }; &f.assuming(1, :3a)(2, :4b)
    raku: \(1, 2, :a(3), :b(4))

  - name: an our method can be primed with its invocant
    section: S06/Priming
    source: roast/S06-signature/arity.t
    eval: class A { has $.n; our method add($k) { $!n + $k } }; &A::add.assuming(A.new(n => 1))(2)
    is: 3

  - name: the signature of a primed routine lacks the fixed positionals
    section: S06/Priming
    source: roast/S06-currying/positional.t
    eval: sub f(Int $a, Str $b, @c, $d?) { }; &f.assuming(1, *, [2]).signature.params.map(*.name), &f.signature.params.elems
    is: $b $d 4
