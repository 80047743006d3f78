title: Exceptions and control flow that cross calls, callbacks and expressions
section: S04/Control Exceptions
source: S04/Control Exceptions
cases:
  - name: loop control in a callback reaches the loop around the routine that calls it
    each:
      - { word: next, want: c1c3 }
      - { word: last, want: c1 }
    eval: sub call(&c) { c(); print "c" }; for 1..3 { call({ {{word}} if $_ == 2 }); print $_ }
    stdout: '{{want}}'
  - name: last in a parameter's default ends the caller's loop
    source: roast/S04-exceptions/control_across_runloop.t
    eval: sub show($word = last) { print $word }; for ("a",), (), ("c",) { show(|$_) }; print "."
    stdout: a.
  - name: loop control may be the operand of a logical operator
    section: S04/Loop statements
    source: Language/control#next
    each:
      - { statement: $_ or next }
      - { statement: my $v = $_ // next }
      - { statement: next without $_ }
    eval: for 1, Any, 3 { {{statement}}; print $_ }
    stdout: 13
  - name: a block before a modifier is no loop for last
    section: S04/Loop statements
    source: roast/S04-statement-modifiers/if.t
    each:
      - { statement: '{ last } unless $word' }
      - { statement: 'do { last } without $word' }
    eval: for "a", Str, "c" -> $word { {{statement}}; print $word }; print "."
    stdout: a.
  - name: redo binds a copied parameter anew
    section: S04/Loop statements
    source: roast/S04-statements/redo.t
    features: [control.redo]
    eval: my $again = 0; for 5 -> $n is copy { print $n++; redo if $again++ < 2 }
    stdout: 555
  - name: redo repeats a round of two values
    section: S04/Loop statements
    source: Language/control#redo
    features: [control.redo]
    eval: my $again = 0; for 1..4 -> $x, $y { print $x, $y; redo unless $again++ }
    stdout: 121234
  - name: a label may stand on the loop of a gather
    section: S04/Loop statements
    source: roast/S04-statements/label.t
    eval: '(gather ROW: for 1..3 -> $n { for 1 { next ROW if $n == 2 }; take $n }).List'
    raku: (1, 3)
  - name: a label is reached from a closure that an inner routine calls
    section: S04/Loop statements
    source: Language/control#LABELs
    eval: 'sub twice(&c) { for 1, 2 { c() }; print "never" }; ROW: for <a b> -> $c { twice({ print $c; next ROW }) }'
    stdout: ab
  - name: a label is reached from a handler or a when in an inner loop
    section: S04/Loop statements
    source: Language/control#LABELs
    each:
      - { inner: 'when 1 { next ROW }' }
      - { inner: 'die "x"; CATCH { default { next ROW } }' }
    eval: 'ROW: for <a b> -> $c { for 1, 2 { print $c; {{inner}} }; print "never" }'
    stdout: ab
  - name: a label cannot be declared twice in one scope
    section: S04/Loop statements
    source: roast/S04-statements/label.t
    eval: 'HERE: for 1 { }; HERE: for 1 { }'
    throws: { type: X::Redeclaration, phase: compile }
  - name: a try that was left by a jump catches nothing later
    section: S04/Exception handlers
    source: roast/S04-statements/try.t
    each:
      - { leave: return 1 }
      - { leave: next }
    eval: sub f { for 1 { try { {{leave}} } }; 1 }; print f(); die "late"
    stdout: 1
    throws: { type: X::AdHoc, message: late, phase: run }
  - name: an exception keeps its type on its way out of a built-in's callback
    section: S04/Exception handlers
    source: S04/Exception handlers
    each:
      - { call: '(1, 2).sort(&jam)' }
      - { call: '(1, 2).first(&jam)' }
      - { call: '"a".subst(/a/, &jam)' }
      - { call: '1, &jam ... 5' }
      - { call: '"a" ~~ /a { jam() }/' }
    eval: my class Jam is Exception { }; sub jam(|) { Jam.new.throw }; my @r = {{call}}
    throws: { type: Jam, phase: run }
  - name: an exception in a method that an operator calls is not swallowed
    section: S04/Exception handlers
    source: S04/Exception handlers
    each:
      - { method: Bool, use: 'if C.new { }' }
      - { method: Bool, use: 'C.new ?? 1 !! 2' }
      - { method: defined, use: 'with C.new { }' }
      - { method: defined, use: 'C.new // 1' }
      - { method: ACCEPTS($), use: 'given 1 { when C.new { } }' }
      - { method: ACCEPTS($), use: '(1, 2).grep(C.new).eager' }
      - { method: Numeric, use: 'C.new == 1' }
    eval: my class C { method {{method}} { die "x" } }; {{use}}
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: the CATCH of a branch does not cover its condition
    section: S04/Exception handlers
    source: S04/Exception handlers
    eval: if die "x" { CATCH { default { print "never" } } } else { print "never" }
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: what a handler writes is seen after its block
    section: S04/Exception handlers
    source: S04/Exception handlers
    features: [phasers.CATCH]
    eval: sub f { my ($n, @a); { die "x"; CATCH { default { $n = 1; @a.push(.message) } } }; $n, @a }; f()
    is: 1 x
  - name: a handler beside the when of a CATCH catches what that when throws
    section: S04/Exception handlers
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    eval: '{ die "a"; CATCH { default { print .message; die "b" }; CATCH { default { print .message } } } }; print "."'
    stdout: ab.
  - name: a handler keeps its exception after a try inside it
    section: S04/Exception handlers
    source: S04/Exception handlers
    features: [phasers.CATCH]
    eval: '{ die "a"; CATCH { default { try die "b"; print $!.message, .message } } }'
    stdout: ba
  - name: a handled exception does not reach the error variable
    section: S04/Exception handlers
    source: Language/variables#The $! variable
    eval: try die "prior"; { die "handled"; CATCH { default { print .message } } }; $!.message
    is: prior
    stdout: handled
  - name: a when in a CATCH compares a plain payload
    section: S04/Exception handlers
    source: roast/S04-exception-handlers/catch.t
    features: [phasers.CATCH]
    eval: for 404, 500 { die $_; CATCH { when 500 { print "broken" }; when 404 { print "missing," } } }
    stdout: missing,broken
  - name: a try is fatal inside its inner blocks, and not after it
    section: S04/Exception handlers
    source: Language/exceptions#try blocks
    eval: sub soft { fail "x" }; try { for 1 { my $v = soft(); print "never" } }; print $!.message; my $v = soft(); print $v.so
    stdout: xFalse
  - name: try takes a binding as its statement
    section: S04/Exception handlers
    source: Language/statement-prefixes#try
    features: [statement-prefixes.try]
    eval: my Int $v; my $s = "a"; try $v := 5; try $v := $s; $v, $! ~~ X::TypeCheck::Binding
    is: 5 True
  - name: try takes a loop as its statement
    section: S04/Exception handlers
    source: Language/statement-prefixes#try
    features: [statement-prefixes.try]
    eval: try for 1, 2 { print $_; die "x" }; $!.message
    is: x
    stdout: 1
  - name: a resumed warning carries on inside a callback
    source: Language/phasers#CONTROL
    features: [phasers.CONTROL]
    eval: CONTROL { when CX::Warn { print .message; .resume } }; (1, 2).map({ warn "w$_"; $_ * 2 }).join
    is: 24
    stdout: w1w2
  - name: a resumed warning of a built-in method lets the call give its result
    source: Language/phasers#CONTROL
    features: [phasers.CONTROL]
    each:
      - { call: $none.Str }
      - { call: $none."Str"() }
      - { call: '($none,)».Str' }
    eval: my $none; CONTROL { when CX::Warn { print "w"; .resume } }; print "<", {{call}}, ">"
    stdout: w<>
  - name: what a CONTROL writes is seen by the code that it resumes
    source: Language/phasers#CONTROL
    features: [phasers.CONTROL]
    eval: my $n = 0; sub f { warn "w"; print $n }; { f(); f(); CONTROL { when CX::Warn { $n++; .resume } } }; $n
    is: 2
    stdout: 12
  - name: the innermost CONTROL takes a warning, and may pass it on
    source: Type/Exception#method rethrow
    features: [phasers.CONTROL]
    eval: CONTROL { when CX::Warn { print "o"; .resume } }; { warn "w"; print "b"; CONTROL { when CX::Warn { print "i"; .rethrow } } }
    stdout: iob
  - name: a warning passes a try and goes on inside it
    source: Language/exceptions#Control exceptions
    eval: CONTROL { when CX::Warn { print "w"; .resume } }; try { warn "x"; 5 }
    is: 5
    stdout: w
  - name: quietly ends when an exception leaves it
    section: S04/Other do-like forms
    source: Language/statement-prefixes#quietly
    features: [statement-prefixes.quietly]
    eval: CONTROL { when CX::Warn { print .message; .resume } }; try quietly { warn "a"; die "x" }; warn "b"
    stdout: b
