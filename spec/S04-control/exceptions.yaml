title: Exceptions and failures
section: S04/Exception handlers
source: S04/Exception handlers
cases:
  - name: the exception that try stores wraps a plain payload
    id: try-gives-nil-and-stores-the-exception-which-wraps-a-plain-payload
    source: Language/exceptions#try blocks
    features: ['X::AdHoc.payload']
    eval: try die 0; $!.^name, $!.payload
    raku: ("X::AdHoc", 0)
  - name: CATCH picks a handler by type and then leaves its block
    features: [Exception.throw]
    eval: |
      class Jam is Exception { method message { "jammed" } }
      { Jam.new.throw; print "skipped"; CATCH { when X::AdHoc { print "wrong" }; when Jam { print .message } } }
      print "."
    stdout: jammed.
  - name: an exception that no handler matches travels on after CATCH has run
    eval: |
      class Jam is Exception { method message { "jammed" } }
      Jam.new.throw;
      CATCH { print "seen"; when X::AdHoc { print "wrong" } }
    stdout: seen
    throws: { type: Jam, phase: run }
  - name: resume continues after the statement that threw
    source: Type/Exception#method resume
    features: [Exception.resume]
    eval: print "a"; die "oops"; print "c"; CATCH { default { print "b"; .resume } }
    stdout: abc
  - name: rethrow passes a handled exception to the next handler
    source: Type/Exception#method rethrow
    features: [Exception.rethrow]
    eval: |
      { die "deep"; CATCH { default { print "inner "; .rethrow } } }
      CATCH { default { print "outer ", .message } }
    stdout: inner outer deep
  - name: a warning goes to CONTROL rather than CATCH
    section: S04/Control Exceptions
    source: S04/Control Exceptions
    features: [Exception.warn]
    eval: |
      warn "careful"; print " on";
      CATCH { default { print "caught" } }
      CONTROL { when CX::Warn { print .message; .resume } }
    stdout: careful on
  - name: testing a Failure for truth marks it as handled
    id: testing-a-failure-marks-it-as-handled
    section: S04/Exceptions
    source: Type/Failure#method Bool
    features: [Failure.Bool]
    eval: my $f = Failure.new("a"); $f.handled.Str, $f.Bool, $f.handled
    is: False False True
  - name: testing a Failure for definedness marks it as handled
    section: S04/Exceptions
    source: Type/Failure#method defined
    features: [Failure.defined]
    eval: my $f = Failure.new("a"); $f.handled.Str, $f.defined, $f.handled
    is: False False True
  - name: an unhandled Failure throws when it is sunk
    section: S04/Exceptions
    source: Type/Failure
    features: [Exception.fail]
    eval: |
      class Jam is Exception { method message { "jammed" } }
      sub risky { Jam.new.fail }
      my $kept = risky(); print $kept.so; risky(); print "never"
    stdout: False
    throws: { type: Jam, phase: run }
  - name: self throws a Failure only while it is unhandled
    section: S04/Exceptions
    source: Type/Failure#method self
    features: [Failure.self]
    eval: |
      my $f = Failure.new("a"); $f.so; print $f.self.^name;
      my $g = Failure.new("b"); my $kept = $g.self
    stdout: Failure
    throws: { type: X::AdHoc, message: b, phase: run }
