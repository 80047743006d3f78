title: Exception, X::AdHoc and the control exceptions
section: S32::Exception/Exception
cases:
  - name: an exception turns into its message as a string
    source: S32::Exception/Exception
    features: [Exception]
    setup: &jam 'class Jam is Exception { has $.tray = 1; method message { "tray $!tray" } }'
    eval: my $e = Jam.new; $e.Str, ~$e, "[$e]", $e eq "tray 1", ($e, 2).join, sprintf("%s", $e)
    is: tray 1 tray 1 [tray 1] True tray 12 tray 1
  - name: an exception is thrown as the very object, by {{way}}
    source: Type/Exception#{{way}}
    features: ['Exception.{{way}}']
    each:
      - { way: throw, code: $e.throw }
      - { way: die, code: $e.die }
      - { way: die, code: die $e }
    setup: 'class Jam is Exception { has $.tray = 1; method message { "tray $!tray" } }'
    eval: my $e = Jam.new(tray => 3); try {{code}}; $! === $e, $!.tray
    is: True 3
  - name: an exception that was never thrown is an ordinary defined value
    source: Type/Exception#method throw
    features: [Exception]
    setup: *jam
    eval: my @kept = Jam.new, Jam.new(tray => 2); @kept[0].defined, @kept[0].Bool, @kept.map(*.tray)
    is: True True 1 2
  - name: an exception can be thrown a second time
    source: Type/Exception#method throw
    features: [Exception.throw]
    setup: *jam
    eval: my $e = Jam.new; my $count = 0; for 1, 2 { $e.throw; CATCH { when Jam { $count++ } } }; $count
    raku: 2
  - name: gist of an exception that was never thrown is its message
    source: Type/Exception#method gist
    features: [Exception.gist]
    setup: *jam
    eval: Jam.new(tray => 4).gist
    is: tray 4
  - name: gist of a thrown exception has its message and then the routine that threw
    source: Type/Exception#method gist
    features: [Exception.gist]
    setup: *jam
    eval: sub feed { Jam.new.throw }; try feed; my @lines = $!.gist.lines; @lines[0], @lines.skip.grep(/feed/).elems
    is: tray 1 1
  - name: the fail method returns a Failure from the routine that calls it
    source: Type/Exception#routine fail
    features: [Exception.fail]
    setup: *jam
    eval: sub feed { Jam.new(tray => 5).fail; "went on" }; my $f = feed; $f.^name, $f.exception.tray
    is: Failure 5
  - name: the Failure method wraps an exception without leaving the routine
    source: Type/Exception#method Failure
    features: [Exception.Failure]
    setup: *jam
    eval: sub feed { my $f = Jam.new(tray => 6).Failure; $f.^name, $f.exception.tray }; feed
    is: Failure 6
  - name: die given an exception type throws an X::AdHoc
    basis: observed
    features: [Exception.die]
    setup: *jam
    eval: try die Jam; $!.^name
    is: X::AdHoc
  - name: die joins several arguments into one message
    source: Type/Exception#routine die
    features: [Exception]
    eval: try die "tray ", 2, " jam"; $!.message
    is: tray 2 jam
  - name: die without an argument or an earlier error says Died
    source: Type/Exception#routine die
    features: [Exception]
    eval: sub quit { die }; try quit; $!.^name, $!.payload
    is: X::AdHoc Died
  - name: rethrow hands on the very object
    source: Type/Exception#method rethrow
    features: [Exception.rethrow]
    setup: *jam
    eval: my $seen; sub feed { Jam.new.throw; CATCH { default { $seen = $_; .rethrow } } }; try feed; $! === $seen, $!.tray
    is: True 1
  - name: warn given a junction warns once for each member
    section: S04/Control Exceptions
    basis: observed
    features: [Exception.warn]
    eval: my @seen; { warn "a" | "b"; CONTROL { when CX::Warn { @seen.push(.message); .resume } } }; @seen.sort
    is: a b
  - name: a built-in exception type can be thrown by a program, with its attributes
    section: S32::Exception/Roles and Classes
    source: S32::Exception
    features: ['X::OutOfRange']
    eval: try X::OutOfRange.new(what => "Tray", got => 9, range => "1..3").throw; $!.^name, $!.got, $!.message.contains("Tray")
    is: X::OutOfRange 9 True
  - name: an X::AdHoc made by new has its payload as its message
    section: S32::Exception/X::AdHoc
    source: Type/X/AdHoc#method payload
    features: ['X::AdHoc.payload']
    eval: my $e = X::AdHoc.new(payload => 12); $e.payload, $e.message, $e.Str
    raku: (12, "12", "12")
  - name: an X::AdHoc numifies as its payload
    section: S32::Exception/X::AdHoc
    source: Type/X/AdHoc#method Numeric
    features: ['X::AdHoc.Numeric']
    eval: try die "12.5"; $!.Numeric
    raku: 12.5
  - name: from-slurpy joins its arguments into the message
    section: S32::Exception/X::AdHoc
    source: Type/X/AdHoc#method from-slurpy
    features: ['X::AdHoc.from-slurpy']
    eval: X::AdHoc.from-slurpy("tray", 2, True).message
    is: tray2True
  - name: X::NYI keeps the {{part}} that it is given
    section: S32::Exception/X::NYI
    source: Type/X/NYI#method {{part}}
    features: ['X::NYI.{{part}}']
    each:
      - { part: feature, expected: duplex }
      - { part: did-you-mean, expected: simplex }
      - { part: workaround, expected: flip }
    eval: X::NYI.new(feature => "duplex", did-you-mean => "simplex", workaround => "flip").{{part}}
    is: '{{expected}}'
  - name: the message of X::NYI has the feature, the suggestion and the workaround
    section: S32::Exception/X::NYI
    source: Type/X/NYI#method message
    features: ['X::NYI.message', 'X::NYI.new']
    eval: X::NYI.new(feature => "duplex", did-you-mean => "simplex", workaround => "flip").message.comb(/duplex | simplex | flip/)
    is: duplex simplex flip
  - name: CONTROL sees {{word}} as a control exception of its own type
    section: S04/Control Exceptions
    source: Type/CX/{{type}}#method message
    features: ['CX::{{type}}.message']
    each:
      - { word: next, type: Next, expected: 'CX::Next <next control exception>' }
      - { word: last, type: Last, expected: 'CX::Last <last control exception>' }
      - { word: redo, type: Redo, expected: 'CX::Redo <redo control exception>' }
      - { word: take 1, type: Take, expected: 'CX::Take <take control exception>' }
      - { word: proceed, type: Proceed, expected: 'CX::Proceed <proceed control exception>' }
      - { word: emit 1, type: Emit, expected: 'CX::Emit <emit control exception>' }
      - { word: done, type: Done, expected: 'CX::Done <done control exception>' }
    eval: my @seen; { {{word}}; CONTROL { default { @seen = .^name, .message } } }; @seen
    is: '{{expected}}'
  - name: CONTROL sees succeed as CX::Succeed
    section: S04/Control Exceptions
    source: roast/S04-exception-handlers/control.t
    features: ['CX::Succeed.message']
    eval: my @seen; { succeed; CONTROL { default { @seen = .^name, .message.contains("control exception") } } }; @seen
    is: CX::Succeed True
  - name: the message of CX::Return names it
    section: S04/Control Exceptions
    source: Type/CX/Return#method message
    features: ['CX::Return.message']
    eval: CX::Return.new.message
    is: <return control exception>
  - name: warn joins several arguments into the message of its CX::Warn
    section: S04/Control Exceptions
    source: roast/S04-exception-handlers/control.t
    features: ['CX::Warn']
    eval: my $text; { warn "low ", 2; CONTROL { when CX::Warn { $text = .message; .resume } } }; $text
    is: low 2
  - name: a CX::Warn made by new goes to CONTROL when it is thrown
    section: S04/Control Exceptions
    source: Type/X/Control
    features: ['CX::Warn.new']
    eval: '{ CX::Warn.new(message => "low").throw; CONTROL { when CX::Warn { print .message } } }'
    stdout: low
  - name: the built-in control exceptions do X::Control, and errors do not
    section: S04/Control Exceptions
    source: Type/X/Control
    features: ['X::Control']
    eval: (CX::Next, CX::Take, CX::Warn, X::AdHoc).map(* ~~ X::Control)
    is: True True True False
