title: Deferring and protos across classes, scopes and arguments
section: S12/Calling sets of methods
source: Language/functions#Re-dispatching
cases:
  - name: callsame ranks the candidates of a class and its parent together
    source: roast/S12-methods/defer-next.t
    eval: class A { multi method m(Int) { "Ai" ~ callsame }; multi method m($) { "Aa" } }; class B is A { multi method m(Int) { "Bi" ~ callsame } }; B.m(1)
    is: BiAiAa

  - name: a chain passes through protos and plain methods of several classes
    source: roast/S06-advanced/dispatching.t
    eval: |
      class A { method m(|) { "a" } }; class B is A { proto method m(|) {*}; multi method m(Str) { "s" ~ callsame } }
      class C is B { method m($x) { "c" ~ callwith(~$x) } }; C.m(1)
    is: csa

  - name: what callwith passes reaches a parent's method after the other candidates
    source: roast/S06-advanced/dispatching.t
    eval: class A { method m($x) { "A$x" } }; class B is A { multi method m(Int $x) { callwith($x + 1) }; multi method m($x) { "B$x" ~ callsame } }; B.m(1)
    is: B2A2

  - name: a user's candidate defers to those of a built-in sub
    source: Language/functions#sub callsame
    eval: multi uc(Str:D $s where "a") { callsame() ~ "!" }; uc("a"), uc("b")
    is: A! B

  - name: a candidate of an inner scope defers to one of the outer scope
    source: Language/functions#sub callsame
    eval: multi f($) { "outer" }; do { multi f(Int) { "inner " ~ callsame }; f(1) }
    is: inner outer

  - name: nextwith with no arguments passes none
    source: roast/S12-methods/defer-next.t
    eval: class A { method m(*@a) { +@a } }; class B is A { method m(*@a) { nextwith() } }; B.m(1, 2)
    is: 0

  - name: nextwith and samewith take their arguments without parentheses
    source: roast/S06-multi/redispatch.t
    eval: multi f(Str $s) { samewith +$s, 2 }; multi f(Int $a, $b) { nextwith $a + 1, $b }; multi f($a, $b) { "$a$b" }; f("4")
    is: 52

  - name: samewith enters the proto again
    source: Language/functions#sub samewith
    eval: proto f($) { "(" ~ {*} ~ ")" }; multi f(Int) { samewith("") }; multi f(Str) { "s" }; f(1)
    is: ((s))

  - name: samewith works in an anonymous sub
    source: Language/functions#sub samewith
    eval: (sub ($n) { $n ?? $n * samewith($n - 1) !! 1 })(4)
    is: 24

  - name: callsame gives back a list or a Failure as it is
    source: Language/functions#sub callsame
    eval: multi f(Int) { my \r = callsame; r.so; r.^name }; multi f($x) { $x ?? (1, 2) !! fail }; f(1), f(0)
    is: List Failure

  - name: callsame passes the argument as it was before a coercion
    source: Language/functions#sub callsame
    eval: class A { method m($x) { $x.^name } }; class B is A { method m(Int() $x) { $x.^name ~ callsame } }; B.m("1")
    is: IntStr

  - name: a candidate can call its own dispatcher
    source: roast/S12-methods/defer-next.t
    eval: multi f(Int $n) { &?ROUTINE.dispatcher()(~$n) }; multi f(Str $s) { "s$s" }; f(1)
    is: s1

  - name: a candidate sees what the proto wrote to an rw parameter
    section: S12/proto Declarations
    source: Language/functions#proto
    each:
      - { id: sub, declare: 'proto f($x is rw) { $x *= 2; {*} }; multi f(Int $y is rw) { $y++ }', call: f($n) }
      - { id: method, declare: 'class C { proto method m($x is rw) { $x *= 2; {*} }; multi method m(Int $y is rw) { $y++ } }', call: C.m($n) }
      - { id: capture, declare: 'proto f(|c) { c[0] *= 2; {*} }; multi f(Int $y is rw) { $y++ }', call: f($n) }
    eval: '{{declare}}; my $n = 3; {{call}}; $n'
    is: 7
  - name: a proto passes named arguments on to its candidates
    section: S12/proto Declarations
    source: Language/functions#proto
    eval: proto f($, :$k, *%) { $k ~ {*} }; multi f($, :$k, :$j!) { "j$j" }; multi f($, :$k) { "-" }; f(0, :1k, :2j), f(0, :3k)
    is: 1j2 3-

  - name: the star of a proto may have spaces around it
    section: S12/proto Declarations
    source: roast/S06-multi/proto.t
    eval: proto f($) { * }; multi f(Int) { "int" }; multi f(Str) { "str" }; f(1), f("")
    is: int str

  - name: a proto can dispatch once for each round of a loop
    section: S12/proto Declarations
    source: Language/functions#proto
    eval: my $n; proto f($times) { my @got; for ^$times { @got.push({*}) }; @got }; multi f(Int) { ++$n }; f(3)
    is: 1 2 3

  - name: a proto named new hides the default constructor
    section: S12/proto Declarations
    source: roast/S32-exceptions/misc.t
    eval: class A { proto method new(|) {*}; multi method new(Int) { "int" } }; print A.new(1); A.new(k => 1)
    stdout: int
    throws: { type: X::Multi::NoMatch, phase: run }

  - name: a proto submethod dispatches to multi submethods
    section: S12/proto Declarations
    source: roast/S12-methods/multi.t
    eval: class A { proto submethod m(|) { "<" ~ {*} }; multi submethod m(Int) { "i" }; multi submethod m() { "n" } }; A.m(1), A.m
    is: <i <n

  - name: a candidate may be our-scoped under an our proto
    section: S12/proto Declarations
    source: roast/S06-multi/type-based.t
    eval: class A { our proto f(|) {*}; our multi f(Int) { "int" } }; print A::f(1); A::f([1])
    stdout: int
    throws: { type: X::Multi::NoMatch, phase: run }

  - name: a proto can unpack a capture of its arguments
    section: S12/proto Declarations
    source: roast/S06-multi/proto.t
    eval: proto f(| ($x)) { $x ~ {*} }; multi f(| (Int $)) { "i" }; multi f(| (Str $)) { "s" }; f(1), f("a")
    is: 1i as
