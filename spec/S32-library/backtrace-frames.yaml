title: Which calls leave frames behind
section: S32::Exception/Backtrace
source: Type/Backtrace
cases:
  - name: a sub has its frame in the backtrace of every call
    eval: sub inner { die "x" }; sub outer($n) { inner() }; (for ^3 { try outer(1); $!.backtrace.map(*.subname).grep("inner" | "outer").join("-") })
    is: inner-outer inner-outer inner-outer
  - name: each kind of method has a frame under its name
    eval: class C { submethod TWEAK { self!one }; method !one { self.two(1) }; multi method two(Int) { die "x" } }; try C.new; $!.backtrace.map(*.subname).grep(/one|two|TWEAK/)
    is: two one TWEAK
  - name: rethrow keeps the frames of the first throw
    source: Type/Exception#method rethrow
    eval: sub deep { die "x" }; try deep(); my $e = $!; try $e.rethrow; $!.backtrace.map(*.subname).grep("deep")
    is: deep
  - name: the exception of a Failure has the frames of the fail
    source: Type/Failure
    basis: observed
    eval: sub deep { fail "x" }; my $f = deep(); $f.so; $f.backtrace.map(*.subname).grep("deep")
    is: deep
  - name: a frame has the line of the statement that its routine was running
    source: Type/Backtrace/Frame#method line
    features: ['Backtrace::Frame.line']
    eval: |
      class C { method m {
        my $n = 1;
        die $?LINE
      } }
      sub f {
        my $n = C.m
      }
      try f; my $e = $!;
      <m f>.map(-> $name { $e.backtrace.first(*.subname eq $name).line - $e.payload })
    is: 0 3
  - name: callframe finds a method that is the caller, on every call
    section: S06/The callframe and caller functions
    source: Type/CallFrame#method code
    eval: sub who { callframe(1).code.name }; class C { method ask { my $n = who(); $n } }; C.ask, C.ask
    is: ask ask
  - name: the report of deprecated code names a method and is then emptied
    section: S02/Deprecations
    source: roast/S02-types/isDEPRECATED.t
    eval: class C { method old is DEPRECATED("fresh") { 4 } }; C.old, Deprecation.report.contains("Method old (from C)"), Deprecation.report.defined
    is: 4 True False
