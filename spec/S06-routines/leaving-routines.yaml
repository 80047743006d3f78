title: The value that a routine leaves with
section: S06/The return function
source: roast/S06-advanced/return.t
cases:
  - name: return can be written as a method with an indirect invocant
    source: Type/Mu#routine return
    eval: sub f($x) { return $x:; 0 }; f(5)
    is: 5

  - name: return gives a junction back whole
    source: Type/Mu#routine return
    features: [Mu.return]
    eval: sub f { (1 | 2).return; 0 }; f()
    raku: any(1, 2)
  - name: the value of a sub is its last statement before {{what}}
    each:
      - { what: an empty statement, rest: ; }
      - { what: a CATCH, rest: 'CATCH { }' }
    eval: sub f { 1 + 1; {{rest}} }; f()
    raku: 2

  - name: a sub that ends in a sub declaration returns that sub
    section: S06/Named subroutines
    source: Language/functions#Return values
    eval: sub make($n) { sub inner($k) { $n + $k } }; my &f := make(1); my &g := make(10); f(1), g(1)
    is: 2 11

  - name: a return passes through the methods that call its block
    eval: class A { method a(&c) { self.b(&c); 1 }; submethod b(&c) { c(); 2 }; method go { self.a({ return 3 }); 4 } }; A.go
    is: 3

  - name: a return leaves the routine from the block of {{method}}
    each:
      - { method: first }
      - { method: sort }
      - { method: classify }
    eval: sub f { my $r = (1, 2).{{method}}(-> $a, $b? { return "out" }).gist; "end" }; f()
    is: out

  - name: a return in a LEAVE replaces the value being returned
    source: roast/S06-advanced/return-prioritization.t
    eval: sub f { LEAVE return 1; return 0 }; f()
    is: 1

  - name: a return through another routine runs its LEAVE
    source: roast/S06-advanced/return-prioritization.t
    eval: sub call(&c) { LEAVE print "left"; c(); 0 }; sub f { call({ return 1 }); 2 }; print f()
    stdout: left1

  - name: a return from a callback is checked against the type of its own routine
    section: S06/Signatures
    source: Language/signatures#Constraining return types
    eval: sub call(&c --> Str) { c(); "s" }; sub f($x --> Int) { call({ return $x }); 0 }; print f(1); f("a")
    stdout: 1
    throws: { type: X::TypeCheck::Return, phase: run }

  - name: a return type is checked in {{what}}
    section: S06/Signatures
    source: Language/signatures#Constraining return types
    each:
      - { what: a method declared with has, code: 'class A { has Int method m($x) { $x } }; my &f = { A.m($_) }' }
      - { what: an anonymous sub with returns, code: 'my &f = sub ($x) returns Int { $x }' }
      - { what: a private method, code: 'class A { method !p($x --> Int) { $x }; method m($x) { self!p($x) } }; my &f = { A.m($_) }' }
      - { what: an our sub with a prefix type, code: 'our Int sub f($x) { $x }' }
    eval: '{{code}}; print f(1); f("a")'
    stdout: 1
    throws: { type: X::TypeCheck::Return, phase: run }

  - name: a type object of the return type passes, and one of its parent does not
    section: S06/Signatures
    eval: sub f($x --> Int) { $x }; print f(Int).raku; f(Cool)
    stdout: Int
    throws: { type: X::TypeCheck::Return, phase: run }

  - name: the Empty of an untaken branch does not pass a return type
    section: S06/Signatures
    source: Language/signatures#Constraining return types
    eval: sub f($x --> Int) { 1 if $x }; print f(1); f(0)
    stdout: 1
    throws: { type: X::TypeCheck::Return, phase: run }

  - name: a return type may be a type that is declared inside a package
    section: S06/Signatures
    source: Language/signatures#Constraining return types
    eval: module M { our enum E <a b> }; sub f($x --> M::E) { $x }; print f(M::E::b); f(1)
    stdout: b
    throws: { type: X::TypeCheck::Return, phase: run }

