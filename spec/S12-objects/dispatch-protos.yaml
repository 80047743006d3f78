title: Proto bodies, and multis as lexical values
section: S12/proto Declarations
source: Language/functions#proto
cases:
  - name: a proto method has the invocant and its attributes
    forms: member.basic
    with:
      body: |
        has $.calls = 0;
        proto method m($) { $!calls++; {*} }
        multi method m(Int $x) { "int" }
        multi method m(Str $x) { "str" }
    eval: my $o = {{obj}}; $o.m(1), $o.m("a"), $o.calls
    is: int str 2
  - name: a proto can keep the results of its candidates in a state variable
    source: roast/S06-multi/proto.t
    eval: |
      my $calls = 0;
      proto f($x) { state %seen; %seen{$x} //= {*} }
      multi f(Int $x) { $calls++; $x * 2 }
      f(2), f(2), f(3), $calls
    is: 4 4 6 2
  - name: a recursive call from a candidate passes through the proto again
    source: S06/Routine modifiers
    eval: |
      proto f($) { "(" ~ {*} ~ ")" }
      multi f(0) { "x" }
      multi f($n) { f($n - 1) }
      f(2)
    is: (((x)))
  - name: callsame goes to the next candidate without passing through the proto again
    source: Language/functions#sub callsame
    eval: |
      proto f($) { "(" ~ {*} ~ ")" }
      multi f(Int $x) { "int " ~ callsame }
      multi f($x) { "any" }
      f(1)
    is: (int any)
  - name: a proto can catch what its candidates throw
    source: S06/Routine modifiers
    eval: |
      proto f($) { CATCH { default { return "caught " ~ .message } }; {*} }
      multi f(Int $x) { die "oops" }
      f(1)
    is: caught oops
  - name: a dynamic variable of the proto is visible in its candidates
    source: S06/Routine modifiers
    eval: |
      proto f($) { my $*unit = "cm"; {*} }
      multi f(Int $x) { $x ~ $*unit }
      f(3)
    is: 3cm
  - name: return in a candidate goes back to the proto
    source: S06/Routine modifiers
    eval: |
      proto f($) { my $got = {*}; "after $got" }
      multi f(Int $x) { return "early"; "late" }
      f(1)
    is: after early
  - name: the LEAVE phaser of a proto runs after the candidate and keeps its value
    source: S06/Routine modifiers
    eval: |
      proto f($) { LEAVE print "leave"; {*} }
      multi f(Int $x) { print "int "; 5 }
      f(1)
    is: 5
    stdout: "int leave"
  - name: a coercion in the proto is not passed on to the candidates
    eval: |
      proto f(Str() $x) { $x.^name ~ " " ~ {*} }
      multi f($x) { $x.^name }
      f(1)
    is: Str Int
  - name: a proto with a body checks the {{what}} of its arguments
    section: S12/proto Signatures
    each:
      - { what: type, params: Int $x }
      - { what: constraint, params: $x where * > 0 }
    eval: |
      proto f({{params}}) { my $got = {*}; $got }
      multi f($x) { print "got $x" }
      my $bad = -0.5;
      f(1);
      f($bad)
    stdout: "got 1"
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a proto limits the number of arguments, whatever its candidates take
    section: S12/proto Signatures
    setup: proto f($) {*}; multi f(*@all) { @all.elems }
    eval: f(|(1, 2))
    refused: { unlike: 'f(|(1,))', is: 1, phase: run }
  - name: a proto with no candidates matches no call
    source: roast/S06-multi/proto.t
    eval: |
      proto f(|) {*}
      my $f = &f;
      $f(1)
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: two protos of one name cannot share a scope
    source: roast/S06-multi/proto.t
    eval: proto f($) {*}; proto f($, $) {*}
    throws: { type: X::Redeclaration, phase: compile }
  - name: each candidate has its own return type
    section: S12/multi Declarations
    source: Language/signatures#Constraining return types
    eval: |
      proto f($) {*}
      multi f(Int $x --> Int) { $x }
      multi f(Str $x --> Str) { $x }
      multi f(Rat $x --> Int) { $x }
      print f(1), f("a");
      f(1.5)
    stdout: "1a"
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: a multi as a value still dispatches among all its candidates
    section: S12/multi Routines
    source: roast/S06-multi/syntax.t
    each:
      - { call: '(1, "a").map(&f)' }
      - { call: '1.&f, "a".&f' }
      - { call: '(1, "a")>>.&f' }
      - { call: '&f.assuming(1)(), &f.assuming("a")()' }
    setup: multi f(Int $x) { "int" }; multi f(Str $x) { "str" }
    eval: '{{call}}'
    is: int str
  - name: a multi declaration as an expression gives that one candidate
    section: S12/multi Declarations
    source: roast/S06-multi/syntax.t
    eval: |
      multi f(Int $x) { "int" }
      my $candidate = multi f(Any $x) { "any" };
      $candidate(1), f(1)
    is: any int
  - name: candidates declared in a sub close over that call's parameters
    section: S12/multi Routines
    source: roast/S06-multi/lexical-multis.t
    eval: |
      sub outer($tag) { multi f(Int $x) { "$tag$x" }; multi f(Str $x) { "$x$tag" }; f(1), f("x") }
      outer("a"), outer("b")
    is: a1 xa b1 xb
  - name: a sub declared outside does not see the candidates of its caller's scope
    section: S12/multi Routines
    source: S12/proto Declarations
    eval: |
      multi f($x) { "outer" }
      sub helper { f(1) }
      do { multi f(Int $x) { "inner" }; f(1), helper() }
    is: inner outer
  - name: an inner candidate runs under the proto of the outer scope
    source: S12/proto Declarations
    eval: |
      proto f($) { "<" ~ {*} ~ ">" }
      multi f(Int $x) { "int" }
      do { multi f(Str $x) { "str" }; f("a"), f(1) }
    is: <str> <int>
  - name: each candidate has its own state variables
    section: S12/multi Routines
    source: Language/variables#The state declarator
    each:
      - { id: sub, declare: 'multi f(Int $x) { state $n = 0; ++$n }; multi f(Str $x) { state $n = 10; ++$n }', call: f }
      - { id: method, declare: 'class C { multi method m(Int $x) { state $n = 0; ++$n }; multi method m(Str $x) { state $n = 10; ++$n } }', call: C.m }
    eval: '{{declare}}; {{call}}(1), {{call}}("a"), {{call}}(1), {{call}}("a")'
    is: 1 11 2 12
  - name: a candidate may take its signature from placeholders
    section: S12/multi Declarations
    source: S06/Placeholder variables
    eval: |
      multi f { "one $^a" }
      multi f { "two $^a$^b" }
      f(1), f(1, 2)
    is: one 1 two 12
