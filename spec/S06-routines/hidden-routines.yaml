title: A lexical routine that hides another of its name
section: S06/Named subroutines
source: roast/S06-advanced/lexical-subs.t
cases:
  - name: a sub named like a control routine is an ordinary call
    each:
      - { a: take, b: warn }
      - { a: die, b: fail }
      - { a: emit, b: await }
    eval: sub {{a}}($x) { print "a$x" }; sub {{b}}($x) { print "b$x" }; sub f { {{a}} 1; {{b}}(2); 3 }; f()
    is: 3
    stdout: a1b2

  - name: a sub named like an input or output routine replaces it, as a statement too
    each:
      - { a: say, b: put }
      - { a: note, b: close }
      - { a: lines, b: slurp }
    eval: my $s; sub {{a}}($x) { $s ~= "a$x" }; sub {{b}}($x) { $s ~= "b$x" }; {{a}} 1; {{b}}(2); $s
    is: a1b2

  - name: a code parameter hides the built-in routine of its name
    section: S06/Closure parameters
    each:
      - { a: emit, b: say }
      - { a: first, b: join }
    eval: sub f(&{{a}}, :&{{b}}) { {{a}}(1); {{b}} 2; 3 }; f({ print "a$_" }, {{b}} => { print "b$_" })
    is: 3
    stdout: a1b2

  - name: any binding of a code name hides an outer sub, and only inside its scope
    each:
      - { code: 'for ({ 2 },) -> &f { print f() }' }
      - { code: 'my class A { method m(&f) { print f() } }; A.m({ 2 })' }
      - { code: 'sub g((&f, $)) { print f() }; g(({ 2 }, 0))' }
      - { code: 'sub g(:h(&f)) { print (-> { f() })() }; g(h => { 2 })' }
    eval: sub f { 1 }; print f(); {{code}}; print f()
    stdout: 121

  - name: a code variable hides all the candidates of an outer multi
    eval: multi f(Int) { "int" }; multi f(Str) { "str" }; sub g(&f) { f(1), f("a") }; f(1), g({ "own" }), f("a")
    is: int own own str

  - name: two routines may each have an inner routine of one name
    each:
      - { kind: sub }
      - { kind: multi }
    eval: sub a { {{kind}} h(Int) { "a" }; h(1) }; sub b { {{kind}} h(Int) { "b" }; h(1) ~ a() ~ h(1) }; a(), b(), a()
    is: a bab a

  - name: an inner sub that is returned does not replace the outer sub of its name
    eval: sub h { "outer" }; sub make { sub h { "inner" }; &h }; my $c = make(); h(), $c(), h()
    is: outer inner outer

  - name: a sub is hidden no longer once an exception has left the block that hid it
    eval: sub h { "outer" }; sub f { sub h { "inner" }; die h() }; try f(); $!.message, h()
    is: inner outer

  - name: the subs of two class bodies are apart
    eval: class A { sub h { "a" }; method m { h() } }; class B { sub h { "b" }; method m { h() ~ A.m ~ h() } }; sub h { "c" }; B.m, h()
    is: bab c

  - name: a sub declared in a routine or a branch is unknown outside it
    each:
      - { code: 'sub f { sub h { 1 }; h() }; f()' }
      - { code: 'if 1 { my sub h { 1 } }' }
    eval: '{{code}}; h()'
    throws: { type: X::Undeclared::Symbols, phase: compile }

  - name: every mention of a sub gives the same object
    section: S02/Ampersand and invocation
    source: S02/Ampersand and invocation
    eval: my $n; sub f { 1 }; sub g { $n++ }; my $c = &g; g(); &f === &f, $c === &g, &f === &g
    is: True True False

