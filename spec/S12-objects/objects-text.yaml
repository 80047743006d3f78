title: The default text of objects
section: S12/Introspection
source: Type/Mu#method raku
cases:
  - name: the gist of an object shows the raku of what it holds, and not the gist
    section: S02/The .gist method
    source: Type/Mu#routine gist
    setup: class N { method gist { 'g' }; method raku { 'r' } }; class A { has $.n = N.new; has $.s = 'x' }
    eval: A.new.gist
    is: A.new(n => r, s => "x")
  - name: the gist of an object has the full name of its class, and that of the class the short one
    section: S02/The .gist method
    source: Type/Mu#routine gist
    setup: module M { class A::B { } }
    eval: M::A::B.new.gist, M::A::B.gist
    is: M::A::B.new (B)
