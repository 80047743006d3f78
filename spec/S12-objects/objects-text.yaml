title: The default text of objects
section: S12/Introspection
source: Type/Mu#method raku
cases:
  - name: an object without public attributes is written as a bare constructor call
    source: roast/S12-class/basic.t
    setup: class A { has $!p = 1 }
    eval: A.new.raku, A.new.gist
    is: A.new A.new
  - name: gist and raku list the attributes of the child before those of the parent
    basis: observed
    setup: class A { has $.a = 1 }; class B is A { has $.b = 2 }
    eval: B.new.gist, B.new.raku
    is: B.new(b => 2, a => 1) B.new(b => 2, a => 1)
  - name: the gist of an object shows the raku of what it holds, and not the gist
    source: Type/Mu#routine gist
    setup: class N { method gist { 'g' }; method raku { 'r' } }; class A { has $.n = N.new; has $.s = 'x' }
    eval: A.new.gist
    is: A.new(n => r, s => "x")
  - name: a custom raku is used by the default gist and inside collections
    source: Type/Mu#routine gist
    setup: class A { method raku { 'mine' } }
    eval: A.new.gist, [A.new].raku, (k => A.new).raku
    is: mine [mine] :k(mine)
  - name: a custom gist is used inside a hash, a pair and a nested list
    source: Type/Mu#routine gist
    setup: class A { method gist { 'g' } }
    eval: '%(k => A.new).gist, (k => A.new).gist, (1, [A.new]).gist'
    is: '{k => g} k => g (1 [g])'
  - name: an unset attribute is written as its type object or its empty container
    setup: class A { has $.a; has Int $.i; has @.l; has %.h; has int $.n }
    eval: A.new.raku
    is: A.new(a => Any, i => Int, l => [], h => {}, n => 0)
  - name: the text of an object follows later writes to its attributes
    setup: class A { has $.n is rw = 1; has @.a; method go { @!a.push($!n) } }
    eval: my $o = A.new; $o.n = 2; $o.go; "{$o.gist}"
    is: A.new(n => 2, a => [2])
  - name: an object is written with the full name of its class, and the class gists by the short one
    source: Type/Mu#routine gist
    setup: module M { class A::B { } }
    eval: M::A::B.new.gist, M::A::B.gist
    is: M::A::B.new (B)
  - name: a multi gist for instances leaves the type object its default
    source: Language/classtut#Overriding default gist method
    setup: class A { multi method gist(A:D:) { 'one' } }; class B is A { }
    eval: A.new.gist, B.new.gist, B.gist
    is: one one (B)
