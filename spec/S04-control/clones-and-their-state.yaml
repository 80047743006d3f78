title: Which calls share a state variable, a once or an END
section: S04/When is a closure not a closure
cases:
  - name: an inherited method shares its once and its state with the parent
    source: Language/control#once
    eval: class B { method m { once print 'o'; ++$ } }; class C is B { }; print B.m, C.m, C.new.m
    stdout: o123
  - name: each class that does a role has its own once and state in the role's methods
    source: Language/control#once
    eval: role R { method m { once print 'o'; print ++$ } }; class A does R { }; class B does R { }; A.m; A.m; B.m
    stdout: o12o1
  - name: a once runs a single time in any kind of routine
    section: S04/Other do-like forms
    source: Language/control#once
    each:
      - { code: "multi f(Int) { once print 'i' }; multi f(Str) { once print 's' }; f(1); f('a'); f(2); f('b')" }
      - { code: "sub f { once print 'i' }; f(); f; &f(); my &g = &f; g(); print 's'" }
      - { code: "class C { submethod TWEAK { once print 'i'; self!p }; method !p { once print 's' } }; C.new; C.new" }
    eval: "{{code}}"
    stdout: is
  - name: a once in code inside a routine runs again for each call of the routine
    section: S04/Other do-like forms
    source: Language/control#once
    each:
      - { code: "sub f { sub g { once print 'o'; print '.' }; g; g }; f; f" }
      - { code: "class C { method m { my &g = { once print 'o'; print '.' }; g; g } }; C.m; C.m" }
    eval: "{{code}}"
    stdout: o..o..
  - name: an inner sub starts its state anew for each call of any kind of outer code
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    each:
      - { code: "class C { method m { sub g { state @s; @s.push(1).elems }; g; g } }; C.m, C.m" }
      - { code: "my &f = { sub g($) { state %s; ++%s<k> }; g(0); &g(0) }; f(), f()" }
      - { code: "sub f { multi g(Int) { state $n; ++$n }; g(0); g(0) }; f(), f()" }
    eval: "{{code}}"
    is: 2 2
  - name: a state hash keeps an element whose value comes from a call of the same routine
    section: S02/Scope declarators
    source: Language/variables#The state declarator
    eval: my $calls; sub f($n) { state %c; %c{$n} //= do { $calls++; $n < 2 ?? 1 !! f($n - 1) + f($n - 2) } }; f(5), f(5), $calls
    is: 8 8 6
  - name: an END sees the last value of a variable of any scope that has ended
    section: S04/Phasers
    source: Language/phasers#END
    features: [phasers.END]
    eval: run($*EXECUTABLE, '-e', 'class C { method m { my @a = 1; END print @a; @a = 2 } }; C.m; -> $n is copy { END print $n; $n++ }(3); { my $n = 5; END print $n; $n++ }; sub f { my $n = 5; END print $n; $n = 7 }; f(); my $n = 1', :out).out.slurp(:close)
    is: 7642
