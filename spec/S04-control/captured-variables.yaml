title: What a closure sees of the variables around it, and writes to them
section: S04/When is a closure not a closure
source: S04/When is a closure not a closure
cases:
  - name: a write in a list method's block reaches the outer variable
    each:
      - { call: '(1, 2).first({ $n++; 0 })' }
      - { call: '(1, 2).sort({ $n++; $_ })' }
      - { call: '(1, 2).classify({ $n++; $_ })' }
      - { call: '(1, 2).deepmap({ $n++ })' }
      - { call: '(1, 2)».&({ $n++ })' }
      - { call: '(1, { $n++; $_ + 1 } ... 3)' }
    eval: my $n = 0; my @r = {{call}}; $n
    is: 2
  - name: a write in a method that an operator calls reaches the outer variable
    each:
      - { method: Str, result: '"s"', use: '"<{C.new}>"' }
      - { method: Bool, result: True, use: 'C.new ?? 1 !! 0' }
      - { method: Numeric, result: 1, use: C.new + 1 }
      - { method: defined, result: True, use: (C.new andthen 1) }
      - { method: ACCEPTS($), result: True, use: 1 ~~ C.new }
      - { method: AT-KEY($), result: 1, use: C.new<k> }
      - { method: CALL-ME, result: 1, use: C.new()() }
    eval: my $n = 0; my class C { method {{method}} { $n++; {{result}} } }; my $r = {{use}}; $n
    is: 1
  - name: a write in code that a declaration holds reaches the outer variable
    each:
      - { code: 'sub f($x = $n++) { }; f()' }
      - { code: 'my class C { has $.x = $n++ }; C.new' }
      - { code: 'my class C { submethod TWEAK { $n++ } }; C.new' }
      - { code: 'my role R { method m { $n++ } }; (1 but R).m' }
      - { code: 'sub f($x where { $n = 1 }) { }; f(5)' }
    eval: my $n = 0; {{code}}; $n
    is: 1
  - name: a write in an operand that is evaluated late reaches the outer variable
    each:
      - { code: ($n += 1) xx 2 }
      - { code: (2 andthen $n = $_) }
    eval: my $n = 0; my @r = {{code}}; $n
    is: 2
  - name: a write survives a call that the writer makes afterwards
    eval: my $n = 0; my class C { method m { 1 } }; sub f { $n++; C.new.m; (1,).map({ $_ }).eager; 1 }; f(); f(); $n
    is: 2
  - name: a write from three calls down reaches the variable of a routine that is still running
    eval: sub call(&c) { c() }; sub f { my $n = 1; call({ call({ call({ $n *= 2 }); $n += 1 }) }); $n }; f()
    is: 3
  - name: a closure that is stored by a callee shares its variable with its siblings
    eval: my @kept; sub keep(&c) { @kept.push(&c) }; sub make { my $n = 0; keep({ $n++ }); -> { $n } }; my $get = make(); @kept[0]() for ^2; $get()
    is: 2
  - name: a closure can replace the whole of an array or a hash
    eval: sub make { my @a = 1; my %h = a => 1; { @a = 7, 8; %h = b => 2 }, { @a, %h } }; my ($set, $get) = make(); $set(); $get()
    raku: ([7, 8], {:b(2)})
  - name: a pair or a capture made in a closure holds the outer variable's container
    source: Type/Pair
    each:
      - { make: k => $v, part: .value }
      - { make: \($v), part: '[0]' }
      - { make: '($v, 0)', part: '[0]' }
    eval: my $v = 1; my $made = (-> { {{make}} })(); $made{{part}} = 5; $v
    is: 5
  - name: a closure keeps a native variable
    eval: sub make { my int $n = 0; my str $s = ""; -> { $s ~= ++$n } }; my $f = make(); $f(); $f()
    is: 12
  - name: a closure keeps each kind of loop parameter of its round
    each:
      - { list: '0, 1, 0, 2', params: '$k, $v', use: $v }
      - { list: '(0, 1), (0, 2)', params: '($k, $v)', use: $v }
      - { list: '[1], [2]', params: '@v', use: '@v[0]' }
      - { list: '1, 2', params: \v, use: v }
      - { list: '{ 1 }, { 2 }', params: '&v', use: v() }
    eval: my @f; for {{list}} -> {{params}} { @f.push({ {{use}} }) }; @f.map({ .() })
    is: 1 2
  - name: a closure that a called block makes keeps the loop parameter of that round
    eval: my $f = { "." }; for <a b> -> $c { $f = (-> $next { -> { $c ~ $next() } })($f) }; $f()
    is: ba.
  - name: closures of one round share its variable, and those of different rounds do not
    eval: my (@up, @get); for 10, 20 { my $n = $_; @up.push({ $n++ }); @get.push({ $n }) }; @up[0](); @get.map({ .() })
    is: 11 20
  - name: a closure keeps the exception of the handler that made it
    eval: my @f; for <a b> { die $_; CATCH { default { @f.push(-> { .message }) } } }; @f.map({ .() })
    is: a b
  - name: named subs share the variable of a block that has ended
    eval: my (&up, &get); { my $n = 0; sub u { $n++ }; sub g { $n }; &up = &u; &get = &g }; up(); up(); get()
    is: 2
  - name: a callee changes the elements of a dynamic array or hash
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The * twigil
    eval: sub f { @*a[1] = 2; %*h<k>++; %*h<old>:delete }; my @*a = 1; my %*h = old => 1; f(); @*a, %*h
    raku: ([1, 2], {:k(1)})
  - name: a dynamic variable is found from code that is called implicitly
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The * twigil
    each:
      - { declaration: 'class C { has $.x = $*v }', use: C.new.x }
      - { declaration: 'sub f($x = $*v) { $x }', use: f() }
      - { declaration: 'class C { method Str { ~$*v } }', use: ~C.new }
    eval: '{{declaration}}; sub outer { my $*v = 7; {{use}} }; outer()'
    is: 7
  - name: temp refuses a dynamic variable that nobody declares
    section: S06/Temporization
    source: roast/S04-blocks-and-statements/temp.t
    eval: sub f { temp $*nowhere; 1 }; f()
    throws: { type: X::Dynamic::NotFound, phase: run }
  - name: an inner block may declare a dynamic variable that an outer block has used
    section: S04/The Relationship of Lexical and Dynamic Scopes
    source: Language/variables#The * twigil
    eval: my $*v = 1; print $*v; { my $*v := 2; print $*v }; print $*v
    stdout: 121
  - name: a state variable is apart from its namesake in another routine or block
    section: S04/The Relationship of Blocks and Declarations
    source: Language/variables#The state declarator
    eval: sub f { state $n = 0; ++$n }; sub g { state $n = 10; ++$n }; my $n = 100; f(), g(), f(), g(), $n
    is: 1 11 2 12 100
  - name: a state variable keeps a write that is followed by a jump
    section: S04/The Relationship of Blocks and Declarations
    source: Language/variables#The state declarator
    eval: for 1..3 { state $n = 0; print ++$n; next }; sub f { state @a; @a.push(1); return +@a; 0 }; f(), f()
    is: 1 2
    stdout: 123
  - name: state declarations may be chained
    section: S04/The Relationship of Blocks and Declarations
    source: roast/S04-declarations/state.t
    eval: sub f { state $x = state $y = "s"; $x ~= "x"; $y ~= "y"; "$x-$y" }; f(), f()
    is: sx-sy sxx-syy
  - name: the state of a map block starts anew when its statement is reached again
    section: S04/The Relationship of Blocks and Declarations
    source: Language/variables#The state declarator
    eval: sub f { (1, 1).map({ state $n = 0; $n += $_; $n + 0 }).join }; f(), f()
    is: 12 12
  - name: two once blocks in one routine each run once
    section: S04/Other do-like forms
    source: Language/control#once
    features: [control.once]
    eval: sub f { once print "a"; once print "b"; print "." }; f(); f()
    stdout: ab..
