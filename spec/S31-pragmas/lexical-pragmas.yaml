title: What each pragma changes, and how far it reaches
section: S31/Pragmata
source: Language/pragmas
cases:
  - name: use fatal throws the Failure of any kind of call
    source: Language/pragmas#fatal
    features: [pragmas.fatal]
    each:
      - { call: +"tea", error: X::Str::Numeric }
      - { call: soft(), error: X::AdHoc }
      - { call: '[].pop', error: X::Cannot::Empty }
      - { call: 1 div 0, error: X::Numeric::DivideByZero }
    eval: |
      sub soft { fail "no" }
      my $kept = {{call}}; print $kept.defined;
      { use fatal; my $value = {{call}}; print " stored" }
    stdout: 'False'
    throws: { type: '{{error}}', phase: run }
  - name: use fatal does not outlast its scope
    source: Language/pragmas#fatal
    features: [pragmas.fatal]
    each:
      - { scope: '{ use fatal; my $n = 1 }' }
      - { scope: 'sub strict { use fatal; 1 }; strict()' }
      - { scope: 'my &strict = { use fatal; 1 }; strict()' }
      - { scope: EVAL 'use fatal; 1' }
      - { scope: try EVAL 'use fatal; +"tea"' }
      - { id: method, scope: 'class C { method m($s) { use fatal; my $n = +$s; return 1 } }; C.m("1"); print "stored" if try C.m("tea")' }
    eval: |
      {{scope}};
      my $kept = +"tea"; print $kept.defined, $kept.^name;
      { use fatal; my $thrown = +"tea"; print " stored" }
    stdout: FalseFailure
    throws: { type: X::Str::Numeric, phase: run }
  - name: use fatal does not reach into a routine that is called
    source: roast/S04-exceptions/fail.t
    features: [pragmas.fatal]
    eval: |
      sub lax { my $kept = +"tea"; print $kept.defined; 1 }
      { use fatal; lax(); my $thrown = +"tea"; print " stored" }
    stdout: 'False'
    throws: { type: X::Str::Numeric, phase: run }
  - name: use fatal holds in a closure that is called elsewhere
    source: Language/pragmas#fatal
    features: [pragmas.fatal]
    eval: |
      my &strict = do { use fatal; sub { my $n = +"tea"; "stored" } };
      strict()
    throws: { type: X::Str::Numeric, phase: run }
  - name: use fatal spares a Failure that is tested at once
    source: roast/S04-exceptions/fail.t
    features: [pragmas.fatal]
    each:
      - { test: soft() // "other" }
      - { test: soft() ?? "this" !! "other" }
      - { test: soft() || "other" }
      - { test: 'do if soft() { "this" } else { "other" }' }
    eval: |
      sub soft { fail "no" }
      { use fatal; my $tested = {{test}}; print $tested; my $stored = soft(); print " stored" }
    stdout: other
    throws: { type: X::AdHoc, phase: run }
  - name: under no strict, assigning to a key declares its hash
    source: Language/pragmas#strict
    features: [pragmas.strict]
    eval: no strict; %lax<k> = 4; %lax
    raku: '{:k(4)}'
  - name: strictness returns after the block, or by use strict
    source: Language/pragmas#strict
    features: [pragmas.strict]
    each:
      - { code: '{ no strict; $one = 1 }; $two = 2' }
      - { code: 'no strict; $one = 1; { use strict; $two = 2 }' }
    eval: '{{code}}'
    throws: { type: X::Undeclared, phase: compile, message: { contains: $two } }
  - name: no strict does not allow an undeclared routine
    source: Language/pragmas#strict
    features: [pragmas.strict]
    eval: no strict; $lax = 1; nowhere()
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: use dynamic-scope makes only the variables of its block dynamic
    source: Language/pragmas#dynamic-scope
    features: [pragmas.dynamic-scope]
    eval: |
      my $closed = 1;
      { use dynamic-scope; my $open = 2; print $open.VAR.dynamic, $closed.VAR.dynamic }
      my $later = 3; print $later.VAR.dynamic
    stdout: TrueFalseFalse
  - name: a routine under use soft can be wrapped after it has been called often
    source: Language/pragmas#soft
    features: [pragmas.soft]
    eval: |
      use soft; sub one { 1 }; sub total { one() + one() }
      total() for 1..200; &one.wrap({ callsame() + 1 }); total()
    raku: '4'
  - name: no worries silences the compiler in its block only
    source: Language/pragmas#worries
    features: [pragmas.worries]
    eval: EVAL 'no worries; my $a = :hushed<>'; note "then"; EVAL 'my $b = :loud<>';
    stderr: { matches: '^then\n[^]*loud' }
  - name: EVAL of computed text needs MONKEY-SEE-NO-EVAL
    source: Language/pragmas#MONKEY-SEE-NO-EVAL
    features: [pragmas.MONKEY-SEE-NO-EVAL]
    eval: my $n = 6; EVAL "$n * 7"
    refused: { unlike: use MONKEY-SEE-NO-EVAL; my $n = 6; EVAL "$n * 7", is: '42', phase: compile }
  - name: use MONKEY turns on every MONKEY pragma
    source: Language/pragmas#MONKEY
    features: [pragmas.MONKEY]
    eval: |
      use MONKEY; class Pot { }; augment class Pot { method m { 6 } }
      my $n = Pot.m; EVAL "$n * 7"
    raku: '42'
  - name: the operations of nqp need use nqp
    source: Language/pragmas#nqp
    basis: observed
    features: [pragmas.nqp]
    eval: nqp::add_i(1, 2)
    refused: { unlike: 'use nqp; nqp::add_i(1, 2)', is: '3', phase: compile }
  - name: use newline sets the line ending of its block
    source: Language/pragmas#newline
    features: [pragmas.newline]
    eval: do { use newline :crlf; $?NL.ords }, $?NL.ords
    is: 13 10 10
  - name: use variables :D makes a typed variable refuse a type object
    source: Language/variables#Default defined variables pragma
    features: [pragmas.variables]
    eval: use variables :D; my Int:_ $free = Int; my Int $n = 1; print $n; $n = Int
    stdout: '1'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: is cached is available only under its experimental pragma
    source: Language/experimental#cached
    features: [experimental.cached, pragmas.experimental]
    eval: my $calls = 0; sub twice($n) is cached { $calls++; $n * 2 }; twice(1), twice(1), twice(2), $calls
    refused: { unlike: 'use experimental :cached; my $calls = 0; sub twice($n) is cached { $calls++; $n * 2 }; twice(1), twice(1), twice(2), $calls', is: 2 2 4 2, phase: compile }
