title: try, CATCH, CONTROL and resume
section: S04/Exception handlers
source: S04/Exception handlers
cases:
  - name: try gives the value of a statement that succeeds
    source: Language/statement-prefixes#try
    features: [statement-prefixes.try]
    eval: (try 0), (try { 1, 2 })
    raku: (0, (1, 2))
  - name: try catches the errors of built-in operations
    source: Language/exceptions#try blocks
    features: [statement-prefixes.try]
    each:
      - { code: $text + 1, type: 'X::Str::Numeric' }
      - { code: $text.nonesuch, type: 'X::Method::NotFound' }
      - { code: 1 div $zero, type: 'X::Numeric::DivideByZero' }
      - { code: my Int $n = $text, type: 'X::TypeCheck::Assignment' }
    eval: my $zero = 0; my $text = "x"; my $v := try { {{code}} }; $v.raku, $! ~~ {{type}}
    is: Nil True
  - name: try leaves alone a Failure that is tested on the spot
    source: roast/S04-statements/try.t
    features: [statement-prefixes.try]
    eval: sub soft { fail "f" }; try { print soft() // "fallback"; my $v = soft(); print "never" }; print "."
    stdout: fallback.
  - name: try does not make the routines that it calls fatal
    source: roast/S04-exceptions/fail.t
    features: [statement-prefixes.try]
    eval: sub soft { fail "f" }; sub careful { my $v = soft(); $v.defined ?? "value" !! "handled" }; (try careful()), (try { my $v = soft(); "kept" }) // $!.message
    is: handled f
  - name: a try statement covers everything to the end of the statement
    source: Language/statement-prefixes#try
    features: [statement-prefixes.try]
    eval: try print "a" and die "x" and print "b"; print $!.message
    stdout: ax
  - name: an inner try keeps an exception from the outer one
    features: [statement-prefixes.try]
    eval: try { try die "in"; print $!.message; die "out" }; print $!.message
    stdout: inout
  - name: a try with its own CATCH lets unmatched exceptions out
    source: Language/exceptions#try blocks
    features: [statement-prefixes.try]
    eval: try { die "x"; CATCH { print "seen"; when X::NYI { } } }; print "never"
    stdout: seen
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: an assignment that dies leaves its variable as it was
    features: [statement-prefixes.try]
    eval: my $v = 1; try { $v = 2 + die "x" }; $v, $!.message
    is: 1 x
  - name: die with no argument throws the last error again
    source: Type/Exception#routine die
    eval: sub f { try die "first"; die }; try f(); $!.message
    is: first
  - name: a CATCH in any block handles an exception and leaves just that block
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    forms: block
    with: { body: 'print "a"; die "x"; print "never"; CATCH { default { print "c" } }' }
    eval: '{{block}}; print "."'
    stdout: ac.
  - name: a CATCH in a loop body ends only that round
    features: [phasers.CATCH]
    forms: loop
    with: { body: 'CATCH { default { print "c" } }; die "x" if $i == 2; print $i' }
    eval: '{{loop}}'
    stdout: 1c34
  - name: a CATCH that is not needed leaves the block's value alone
    features: [phasers.CATCH]
    forms: block.valued
    with: { body: 'CATCH { default { } }; 6 * 7' }
    eval: $_ = "topic"; do {{block}}
    is: 42
  - name: a block whose exception was handled gives Nil
    source: Language/exceptions#Exception handlers and enclosing blocks
    features: [phasers.CATCH]
    eval: sub f { CATCH { default { "handler" } }; die "x"; 1 }; f().raku
    is: Nil
  - name: a CATCH without when or default handles nothing
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    eval: '{ die "x"; CATCH { print "seen" } }; print "never"'
    stdout: seen
    throws: { type: X::AdHoc, phase: run }
  - name: a when in a CATCH matches by parent, role, text or test
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    each:
      - { test: Base }
      - { test: Soft }
      - { test: /jam/ }
      - { test: 'X::NYI | Kid' }
      - { test: .message eq "jam" }
    eval: |
      my role Soft { }; my class Base is Exception { method message { "jam" } }; my class Kid is Base does Soft { }
      { Kid.new.throw; CATCH { when X::AdHoc { print "wrong" }; when {{test}} { print "right" } } }
    stdout: right
  - name: an exception in a CATCH goes to the next handler out
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    eval: '{ { die "a"; CATCH { default { print .message; die "b" } } }; CATCH { default { print .message } } }'
    stdout: ab
  - name: a CATCH inside a handler catches what that handler throws
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    eval: '{ die "a"; CATCH { default { { die "b"; CATCH { default { print .message } } }; print .message } } }'
    stdout: ba
  - name: a CATCH does not cover the statements after its block
    features: [phasers.CATCH]
    eval: '{ die "a"; CATCH { default { print "caught" } } }; die "x"'
    stdout: caught
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: a CATCH covers the routines that its block calls, and not those that it returns
    features: [phasers.CATCH]
    eval: |
      sub make { CATCH { default { print "never" } }; -> { die "late" } }; my $f = make(); { $f(); CATCH { default { print .message } } }
    stdout: late
  - name: a CATCH sees the variables of its block as they were at the throw
    features: [phasers.CATCH]
    eval: '{ my $step = 1; $step = 2; die "x"; $step = 3; CATCH { default { print $step } } }'
    stdout: 2
  - name: a CATCH runs in the dynamic scope of the throw
    source: Language/phasers#Block phasers
    features: [phasers.CATCH]
    eval: my $*where = "top"; sub f { my $*where = "deep"; die "x" }; { f(); CATCH { default { print $*where } } }
    stdout: deep
  - name: a CATCH leaves the outer topic alone
    features: [phasers.CATCH]
    eval: $_ = "t"; { die "x"; CATCH { default { print .message } } }; $_
    is: t
    stdout: x
  - name: each level of a recursion has its own CATCH
    features: [phasers.CATCH]
    eval: sub f($n) { CATCH { when .message == $n { print "at$n" } }; $n ?? f($n - 1) !! die 2; print $n }; f(3)
    stdout: at23
  - name: proceed in a CATCH tries the later handlers
    features: [phasers.CATCH]
    eval: '{ die "x"; CATCH { when X::AdHoc { print "a"; proceed }; default { print "b" } } }'
    stdout: ab
  - name: resume goes back into the routine that threw
    source: Language/exceptions#Resuming of exceptions
    features: [Exception.resume]
    eval: sub f { print "a"; die "x"; print "b"; 5 }; { print f(); CATCH { default { print "c"; .resume; print "never" } } }
    stdout: acb5
  - name: resume works for each of several throws in a loop
    source: Language/exceptions#Resuming of exceptions
    features: [Exception.resume]
    eval: my class Jam is Exception { }; { for 1..3 { Jam.new.throw; print $_ }; CATCH { when Jam { print "r"; .resume } } }
    stdout: r1r2r3
  - name: a resumed exception runs no LEAVE early
    source: Language/phasers#Block phasers
    features: [Exception.resume]
    eval: sub f { LEAVE print "L"; die "x"; print "b" }; { f(); CATCH { default { print "c"; .resume } } }
    stdout: cbL
  - name: a CONTROL that handles last keeps the loop going
    section: S04/Control Exceptions
    source: S04/Control Exceptions
    features: [phasers.CONTROL]
    eval: for 1..3 { print $_; last; print "never"; CONTROL { when CX::Last { } } }
    stdout: 123
  - name: a CONTROL that does not match lets control flow through
    section: S04/Control Exceptions
    source: S04/Control Exceptions
    features: [phasers.CONTROL]
    eval: for 1..3 { CONTROL { when CX::Warn { print "w"; .resume } }; next if $_ == 2; warn "x"; print $_ }
    stdout: w1w3
  - name: CONTROL does not catch an error
    section: S04/Control Exceptions
    source: S04/Control Exceptions
    features: [phasers.CONTROL]
    eval: '{ warn "w"; die "x"; CONTROL { default { print "control"; .resume } } }; print "never"'
    stdout: control
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: an exception that does X::Control goes to CONTROL
    section: S04/Control Exceptions
    source: Type/X/Control
    features: [phasers.CONTROL]
    eval: |
      my class Ping does X::Control { }; { Ping.new.throw; CATCH { default { print "catch" } }; CONTROL { when Ping { print "control" } } }
    stdout: control
  - name: fail returns from the routine, out of any inner block
    section: S04/Exceptions
    source: Language/control#fail
    features: [control.fail]
    eval: sub f { for 1..3 { if $_ == 2 { fail "at $_" }; print $_ }; print "never" }; my $f = f(); print $f.so, $f.exception.message
    stdout: 1Falseat 2
  - name: a Failure is stored in an array or a hash unthrown
    section: S04/Exceptions
    source: S04/Exceptions
    features: [control.fail]
    eval: sub f { fail "x" }; my @a = f(), 2; my %h = k => f(); @a.elems, @a[0].exception.message, %h<k>.exception.message
    is: 2 x x
  - name: fail in a CATCH turns an exception into a Failure
    section: S04/Exceptions
    source: S04/Exceptions
    features: [control.fail]
    eval: sub f { die "x"; CATCH { default { fail $_ } } }; my $f = f(); $f.so, $f.exception.message
    is: False x
