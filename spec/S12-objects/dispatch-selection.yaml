title: Choosing a candidate by less common signatures
section: S12/Multisub Resolution
source: Language/functions#Multi-dispatch
cases:
  - name: an omitted named parameter with :D rules its candidate out
    source: Language/signatures#Constraining argument definiteness
    eval: class A { multi method m(Int:D :$n) { "n" }; multi method m() { "none" } }; A.m, A.m(:1n)
    is: none n

  - name: an omitted parameter with :D and a default keeps its candidate
    source: Language/signatures#Constraining argument definiteness
    eval: multi f(Int:D $a = 1, Str:D :$b = "b") { $a ~ $b }; multi f(Str) { "str" }; f(), f(2)
    is: 1b 2b

  - name: a required named parameter decides between two slurpy candidates
    source: roast/S06-multi/positional-vs-named.t
    eval: multi f(*@a) { "plain" }; multi f(*@a, :$really!) { "really" }; f(1, 2), f(1, 2, :!really)
    is: plain really

  - name: a named parameter before a slurpy does not hide the positionals
    source: roast/S06-multi/syntax.t
    eval: multi f(Int $x, Bool :$flag, *@rest) { +@rest }; multi f(Str) { "str" }; f(1), f(1, :flag, 2, 3)
    is: 0 2

  - name: a where clause on a named array selects by its length
    section: S12/Constrained Type Candidates
    source: roast/S06-multi/positional-vs-named.t
    eval: multi f(:@a! where *.elems == 1) { f(a => (|@a, 0)) }; multi f(:@a! where *.elems == 2) { @a.join }; f(a => [5])
    is: 50

  - name: a named parameter's subset selects its candidate
    section: S12/Constrained Type Candidates
    source: Language/signatures#Constraining named arguments
    eval: multi f(UInt :$n!) { "uint" }; multi f(:$n!) { "any" }; f(n => 1), f(n => -1)
    is: uint any

  - name: an exact arity settles the tie between optional parameters
    source: roast/S06-multi/syntax.t
    eval: multi f(Int $?) { "int" }; multi f(Str $?) { "str" }; multi f() { "none" }; f(), f(1), f("")
    is: none int str

  - name: a capture parameter lets a candidate recurse over its arguments
    source: roast/S06-multi/syntax.t
    eval: multi f($a) { $a }; multi f($a, $b, |c) { f($a + $b, |c) }; f(1, 2, 3, 4)
    is: 10

  - name: a renamed part of a pair may hold a list
    section: S12/Constrained Type Candidates
    source: Language/signatures#Destructuring arguments
    eval: multi f(Pair (:key($k), :value(@v))) { "$k @v[]" }; multi f($) { "other" }; f(1 => [2, 3]), f(1 => 2)
    is: 1 2 3 other

  - name: a where clause sees an earlier sigilless parameter
    section: S12/Constrained Type Candidates
    source: Language/signatures#Type constraints
    eval: class A { multi method m(\a, :$j where { $_ == a + 2 }) { "sum" }; multi method m(|) { "other" } }; A.m(1, :3j), A.m(1, :4j)
    is: sum other
  - name: a where clause sees the default that an earlier parameter took
    section: S12/Constrained Type Candidates
    source: Language/signatures#Constraining optional arguments
    eval: multi f($a = 2, :$k! where * > $a) { "over" }; multi f(|) { "under" }; f(:3k), f(:1k)
    is: over under

  - name: a where clause may call the multi that it belongs to
    section: S12/Constrained Type Candidates
    source: Language/signatures#Type constraints
    eval: multi even(0) { True }; multi even(Int $n where { !even($n - 1) }) { True }; multi even(Int) { False }; even(2), even(3)
    is: True False

  - name: a where clause that matches a regex leaves the caller's match alone
    section: S12/Constrained Type Candidates
    source: Language/signatures#Type constraints
    eval: multi f($ where /b/) { "b" }; multi f($) { "-" }; "a" ~~ /a/; f("b"), ~$/
    is: b a

  - name: a candidate that is passed over leaves no parameters behind
    section: S12/Constrained Type Candidates
    source: Language/signatures#Type constraints
    eval: my $x = "outer"; multi f($x, $ where 0) { }; multi f($, $) { $x }; f("arg", 1)
    is: outer

  - name: a sized blob outranks an array parameter
    source: Type/Blob
    eval: multi f(@) { "list" }; multi f(blob8) { "blob" }; f(blob8.new(1)), f([1])
    is: blob list

  - name: an enum value reaches a candidate for Enumeration
    source: Type/Enumeration
    eval: enum E <a>; multi f(Enumeration) { "enum" }; multi f($) { "other" }; f(a), f(0)
    is: enum other

  - name: an exception reaches the candidate for its nearest class
    source: S12/Multisub Resolution
    eval: multi f(X::TypeCheck) { "type" }; multi f(Exception) { "any" }; try { my Int $n = (my $ = "a") }; f($!), f(X::AdHoc.new)
    is: type any

  - name: two lexical classes of one name reach different candidates
    source: S12/Multisub Resolution
    eval: my class A { }; multi f(A) { "outer" }; multi f($) { "other" }; f(A.new), do { my class A { }; f(A.new) }
    is: outer other

  - name: a class declared inside a class is matched by its short name
    source: S12/Multisub Resolution
    eval: class O { my class I { }; multi method m(I) { "inner" }; multi method m($) { "other" }; method go { self.m(I.new), self.m(1) } }; O.go
    is: inner other

  - name: a multi method of an attribute's name takes the place of its accessor
    section: S12/multi Routines
    source: roast/S12-methods/multi.t
    eval: class A { has $.n = 1; multi method n(Str $s) { $s } }; print A.new.n("a"); A.new.n
    stdout: a
    throws: { type: X::Multi::NoMatch, phase: run }

  - name: multis that two calls return keep their own variables
    section: S12/multi Routines
    source: Language/functions#Closures
    eval: sub make($t) { multi f(Int) { "i$t" }; multi f(Str) { "s$t" }; &f }; my $a = make(1); my $b = make(2); $a(0), $b(""), $a("")
    is: i1 s2 s1

  - name: multi subs of one name in two classes stay apart
    section: S12/multi Routines
    source: S12/multi Routines
    eval: class A { multi f(Int) { "a" }; method m { f(1) } }; class B { multi f(Cool) { "b" }; method m { f(1) } }; A.m, B.m
    is: a b
