title: Failure
section: S32::Exception/Failure
setup: |
  class Jam is Exception { method message { "jam" } }
  sub feed { fail Jam.new }
cases:
  - name: Failure.new wraps an exception as it is
    source: Type/Failure#method new
    features: [Failure.new]
    eval: my $e = Jam.new; my $f = Failure.new($e); $f.exception === $e, $f.handled
    is: True False
  - name: Failure.new wraps any other value in X::AdHoc
    source: Type/Failure#method new
    features: [Failure.new]
    eval: my $e = Failure.new(404).exception; $e.^name, $e.payload
    raku: ("X::AdHoc", 404)
  - name: Failure.new joins several values into the message
    source: Type/Failure#method new
    features: [Failure.new]
    eval: Failure.new("tray ", 2).exception.message
    is: tray 2
  - name: Failure.new without a value says Failed
    source: roast/S04-exceptions/fail.t
    features: [Failure.new]
    eval: my $e = Failure.new.exception; $e.^name, $e.message
    is: X::AdHoc Failed
  - name: new on a Failure object throws its exception
    source: Type/Failure#method new
    features: [Failure.new]
    eval: my $f = feed; $f.new
    throws: { type: Jam, phase: run }
  - name: the Failure method of a string or a number wraps it in X::AdHoc
    source: Type/Cool#method Failure
    features: [Cool.Failure]
    eval: my $f = 404.Failure; $f.^name, $f.exception.^name, $f.exception.message
    is: Failure X::AdHoc 404
  - name: fail joins several values into the message
    source: Type/Failure#sub fail
    features: [Failure]
    eval: sub load { fail "tray ", 3 }; load.exception.message
    is: tray 3
  - name: fail given a handled Failure arms it again
    source: Type/Failure#sub fail
    features: [Failure.fail]
    eval: sub retry { my $f = feed; $f.so; print $f.handled; fail $f }; my $again = retry; $again.handled, $again.exception.^name
    is: False Jam
    stdout: "True"
  - name: fail given a type object returns a Failure of its own
    source: Type/Failure#sub fail
    features: [Failure.fail]
    each:
      - { type: Failure }
      - { type: Jam }
    eval: sub load { fail {{type}}; "went on" }; my $f = load; $f.^name, $f.DEFINITE, $f.exception.^name
    is: Failure True X::AdHoc
  - name: a construct that tests a Failure handles it
    source: Type/Failure
    features: [Failure]
    each:
      - { test: $f // "else" }
      - { test: $f || "else" }
      - { test: $f ?? "then" !! "else" }
      - { test: 'with $f { "then" } else { "else" }' }
    eval: my $f = feed; my $answer = do { {{test}} }; $answer, $f.handled
    is: else True
  - name: looking at the type or the exception of a Failure does not handle it
    source: Type/Failure#method handled
    features: [Failure.handled]
    eval: my $f = feed; my @seen = $f.^name, $f.exception.message, $f ~~ Failure, $f.handled.so; $f.so; @seen, $f.handled.so
    is: Failure jam True False True
  - name: handled can be set, which lets the Failure be sunk
    source: Type/Failure#method handled
    features: [Failure.handled]
    eval: my $f = feed; $f.handled = True; sub same { $f<> }; same; $f.handled
    is: True
  - name: handled can be cleared, which arms the Failure again
    source: Type/Failure#method handled
    features: [Failure.handled]
    eval: my $f = feed; print $f.so; $f.handled = False; $f.self
    stdout: False
    throws: { type: Jam, phase: run }
  - name: a Failure is shared by its copies, so handling one handles all
    source: Type/Failure#method handled
    features: [Failure.handled]
    eval: my $f = feed; my @copies = $f, feed; $f.so; @copies.map(*.handled)
    is: True False
  - name: arithmetic on a Failure throws its exception
    source: S04/Exceptions
    features: [Failure]
    each:
      - { sum: 1.5 / $f }
      - { sum: $f + 1 }
      - { sum: '-$f' }
      - { sum: 1 +| $f }
      - { sum: $f ** 2 }
      - { sum: $f +& 1 }
      - { sum: $f < 1 }
      - { sum: $f == 0 }
      - { sum: '(1, $f).sum' }
    eval: my $f = feed; my $sum = {{sum}}; print "went on"
    throws: { type: Jam, phase: run }
  - name: using a Failure as text throws its exception
    source: roast/S04-exceptions/fail.t
    features: [Failure]
    each:
      - { use: '~$f' }
      - { use: '"a $f"' }
      - { use: $f eq "" }
      - { use: $f.gist }
    eval: my $f = feed; my $text = {{use}}; print "went on"
    throws: { type: Jam, phase: run }
  - name: coercing a Failure to a number throws its exception
    source: S04/Exceptions
    features: [Failure]
    each:
      - { type: Int }
      - { type: Num }
      - { type: Numeric }
    eval: my $f = feed; my $n = $f.{{type}}; print "went on"
    throws: { type: Jam, phase: run }
  - name: a method that a Failure lacks gives its exception, where Nil would absorb the call
    source: Type/Failure
    features: [Failure]
    eval: my $f = feed; $f.staple.self
    throws: { type: Jam, phase: run }
  - name: a subscript or a call on a Failure gives its exception
    source: S04/Exceptions
    features: [Failure]
    each:
      - { use: $f<key> }
      - { use: '$f[0]' }
      - { use: $f(1) }
    eval: my $f = feed; {{use}}.self
    throws: { type: Jam, phase: run }
  - name: list throws the exception of a Failure
    source: Type/Failure#method list
    features: [Failure.list]
    eval: my $f = feed; my $items = $f.list; print "went on"
    throws: { type: Jam, phase: run }
  - name: Capture throws the exception of an unhandled Failure
    source: Type/Failure#method Capture
    features: [Failure.Capture]
    eval: my $f = feed; $f.Capture
    throws: { type: Jam, phase: run }
  - name: a handled Failure and the type cannot be captured
    source: Type/Failure#method Capture
    features: [Failure.Capture]
    each:
      - { code: my $f = feed; $f.so; $f.Capture }
      - { code: Failure.Capture }
    eval: '{{code}}'
    throws: { type: X::Cannot::Capture, phase: run }
  - name: a Failure put into a typed variable is reported with its own message
    source: roast/S04-exceptions/fail.t
    features: [Failure]
    eval: my $f = feed; try my Int $n = $f; $!.defined, $!.message.contains("jam")
    is: True True
  - name: a Failure that ends a sunk call is thrown, however many routines returned it
    source: Type/Failure
    features: [Failure]
    eval: sub outer { feed }; print outer.^name; outer; print "went on"
    stdout: Failure
    throws: { type: Jam, phase: run }
  - name: try turns a Failure into its exception in the error variable
    source: Type/Failure
    features: [Failure]
    eval: my $value = try feed; $value, $!.^name, $!.message
    raku: (Any, "Jam", "jam")
