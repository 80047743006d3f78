title: The default text of objects
section: S12/Introspection
source: Type/Mu#method raku
cases:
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
  - name: the gist of an object has the full name of its class, and that of the class the short one
    source: Type/Mu#routine gist
    setup: module M { class A::B { } }
    eval: M::A::B.new.gist, M::A::B.gist
    is: M::A::B.new (B)
