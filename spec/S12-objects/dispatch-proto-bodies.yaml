title: What a proto's body and signature do to a call
section: S12/proto Declarations
source: Language/functions#proto
cases:
  - name: a proto can dispatch from inside {{where}}
    each:
      - { where: a branch, body: 'if $x ~~ Int { {*} } else { "no" }' }
      - { where: a try, body: '(try { {*} }) // "no"' }
    eval: proto f($x) { {{body}} }; multi f(Int) { "int" }; f(1), f("a")
    is: int no
  - name: a proto method that returns early calls no candidate
    eval: class C { proto method m($x) { return "no" unless $x; {*} }; multi method m($) { print "ran"; "yes" } }; C.m(0), C.m(1)
    is: no yes
    stdout: ran
  - name: a proto with a body passes flattened arguments on
    eval: proto f(|) { "<" ~ {*} }; multi f($a, $b, :$k) { "$a$b$k" }; my @two = 1, 2; my %named = k => 3; f(|@two, |%named)
    is: '<123'
  - name: a proto with a body checks its own return type
    source: Language/signatures#Constraining return types
    eval: proto f($ --> Int) { my $got = {*}; $got }; multi f($x) { $x }; print f(1); f("a")
    stdout: 1
    throws: { type: X::TypeCheck::Return, phase: run }
  - name: the body of a proto method writes to an outer variable on each call
    eval: my $n = 0; class C { proto method m(|) { $n++; {*} }; multi method m($k) { self.m($k - 1) if $k } }; C.m(2); $n
    is: 3
  - name: a method that is reached indirectly can defer to its parent's
    section: S12/Calling sets of methods
    source: Language/functions#Routines of parent class
    each:
      - { m: Numeric, call: '+B.new' }
      - { m: AT-POS($), call: 'B.new[0]' }
      - { m: go, call: 'class { has $.b handles <go> }.new(b => B).go' }
    eval: class A { method {{m}} { 4 } }; class B is A { method {{m}} { callsame() + 1 } }; {{call}}
    is: 5
  - name: the method that is deferred to writes to the variables that it closes over
    section: S12/Calling sets of methods
    source: Language/functions#Closures
    eval: my $n = 1; class A { method m { $n *= 10 } }; class B is A { method m { $n++; callsame; $n++ } }; B.m; B.new.A::m; $n
    is: 210
  - name: samewith in a loop leaves the loop's variables as they were
    section: S12/Calling sets of methods
    source: Language/functions#sub samewith
    eval: class C { multi method m(@l) { my $s; for @l -> $x { $s ~= samewith($x) ~ +$x }; $s }; multi method m($x) { "." } }; C.m([7, [8]])
    is: '.7.81'
