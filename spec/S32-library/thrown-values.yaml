title: What thrown and failed values carry
section: S32::Exception/Exception
cases:
  - name: an exception class without a message still has a gist that names it
    source: roast/S32-exceptions/misc.t
    features: [Exception.gist]
    eval: 'class Jam is Exception { }; try die Jam.new; $!.gist.contains("Jam"), Jam.new.gist.contains("Jam")'
    is: True True
  - name: a method that throws needs an exception object, not its type
    source: roast/S32-exceptions/misc.t
    each:
      - { code: throw }
      - { code: rethrow }
      - { code: fail }
      - { code: resume }
    eval: 'X::NYI.{{code}}'
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: the message of an exception may come from a role
    source: 'Type/Exception#method message'
    eval: 'role Loud { method message { "JAM" } }; class Jam is Exception does Loud { }; try die Jam.new; "$!"'
    is: JAM
  - name: the message of an exception is computed each time it is asked for
    source: 'Type/Exception#method message'
    eval: 'class Jam is Exception { has $.n is rw = 1; method message { "tray $!n" } }; try Jam.new.throw; $!.n = 2; ~$!'
    is: tray 2
  - name: a class that is no exception may have its own method of a name that exceptions use
    section: S12/Methods
    source: 'Language/objects#Methods'
    each:
      - { code: throw }
      - { code: fail }
      - { code: resume }
    eval: 'class Ball { method {{code}} { "own" } }; Ball.new.{{code}}'
    is: own
  - name: a built-in exception can be made by a program and gives back its attributes
    section: S32::Exception/Roles and Classes
    source: S32::Exception
    each:
      - { code: 'X::IO::Dir.new(path => "box", os-error => "gone").path', want: box }
      - { code: 'X::TypeCheck::Assignment.new(got => 4, expected => Str).got', want: 4 }
      - { code: 'X::Hash::Store::OddNumber.new(found => 3, last => 1).found', want: 3 }
      - { code: 'X::Numeric::DivideByZero.new(using => "div").using', want: div }
      - { code: 'X::Cannot::Lazy.new(action => "fold").action', want: fold }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a built-in exception that a program makes builds its message from its attributes
    section: S32::Exception/Roles and Classes
    source: Type/X/IO/Mkdir
    eval: 'X::IO::Mkdir.new(path => "box", mode => 0o700, os-error => "gone").message.comb(/box | gone/)'
    is: box gone
  - name: a longer name does not make one exception a kind of another
    section: S32::Exception/Roles and Classes
    source: Type/X/Bind/Slice
    eval: X::Bind::Slice ~~ X::Bind, X::Bind::Slice ~~ Exception, X::TypeCheck::Binding ~~ X::TypeCheck
    is: False True True
  - name: the families of errors are roles, and no parents
    section: S32::Exception/Roles and Classes
    source: Type/X/Syntax/Confused
    eval: X::Syntax::Confused.does(X::Syntax), X::Syntax::Confused.^mro.map(*.^name)
    is: True X::Syntax::Confused Exception Any Mu
  - name: a warning without a text has a default one
    section: S04/Control Exceptions
    source: roast/S32-basics/warn.t
    eval: 'warn; CONTROL { when CX::Warn { print .message.lc.contains("warning"); .resume } }'
    stdout: True
  - name: a warning passes through EVAL to the handler outside
    section: S04/Control Exceptions
    source: roast/S32-basics/warn.t
    eval: 'CONTROL { when CX::Warn { print .message; .resume } }; EVAL ''warn "w"; print 1''; print 2'
    stdout: w12
  - name: a value that is not code cannot be called
    section: S32::Exception/X::Method::NotFound
    source: roast/S32-exceptions/misc2.t
    each:
      - { code: 4 }
      - { code: '"a"' }
    eval: 'my $x = {{code}}; $x()'
    throws: { type: X::Method::NotFound, phase: run }
  - name: a constructor of a built-in type refuses arguments that none of its candidates takes
    section: S32::Exception/Dispatch errors
    source: roast/APPENDICES/A02-some-day-maybe/multi-no-match.t
    each:
      - { code: 'Int.new(1, 2)' }
      - { code: 'Pair.new(1, 2, 3)' }
      - { code: 'Junction.new(4)' }
    eval: '{{code}}'
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: a built-in method refuses arguments that none of its candidates takes
    section: S32::Exception/Dispatch errors
    source: roast/APPENDICES/A02-some-day-maybe/multi-no-match.t
    each:
      - { code: '"a".subst' }
      - { code: '"a".match(Nil)' }
      - { code: '[4, 5].splice(1e0, 1)' }
    eval: '{{code}}'
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: a failed assignment names its variable
    section: S32::Exception/X::TypeCheck
    source: roast/S32-exceptions/misc2.t
    eval: 'my $word = "oak"; try { my Int $age = $word }; $!.symbol'
    is: $age
  - name: a missing element is checked against its type when AT-POS or AT-KEY is assigned to
    section: S32::Exception/X::TypeCheck
    source: roast/S32-exceptions/misc2.t
    each:
      - { code: 'my Str @a; @a.AT-POS(0) = 1' }
      - { code: 'my Str %h; %h.AT-KEY("k") = 1' }
    eval: '{{code}}'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a variable of type Nil takes no other value
    section: S32::Exception/X::TypeCheck
    source: roast/S32-exceptions/misc.t
    eval: my $word = "oak"; try my Nil $none = $word; $!.^name, $!.expected.raku
    is: X::TypeCheck::Assignment Nil
  - name: an array in a sub-signature reports the lone value that it was given
    section: S32::Exception/X::TypeCheck::Binding
    source: roast/S32-exceptions/misc.t
    eval: 'sub sow(@ ($a, @b)) { }; try sow((1, 2)); $!.got, $!.expected.^name'
    is: 2 Positional
  - name: a strict hyperoperator is reported with its operator
    section: S32::Exception/X::HyperOp::NonDWIM
    source: roast/S32-exceptions/misc2.t
    eval: try (1, 2) >>*<< (3,); $!.operator.name
    is: infix:<*>
  - name: the return method obeys a fixed return value
    section: S06/The return function
    source: roast/S32-exceptions/misc2.t
    eval: 'sub sow(--> 4) { 5.return }; sow'
    refused: { unlike: 'sub reap { 5.return }; reap', is: 5, phase: run }
  - name: fail in a private method gives the Failure to the caller
    section: S32::Exception/Failure
    source: 'Type/Failure#sub fail'
    eval: 'class Tray { method !a { fail "jam" }; method b { self!a // "soft" } }; Tray.new.b'
    is: soft
  - name: a Failure throws when it is iterated or joined
    section: S32::Exception/Failure
    source: Type/Failure
    each:
      - { code: 'for $f<> { }' }
      - { code: 'my $s = (1, $f).join' }
    eval: 'my $f = "x".Int; {{code}}; print "went on"'
    throws: { type: X::Str::Numeric, phase: run }
  - name: print with an argument finds no candidate on the Failure of open
    section: S32::Exception/Failure
    source: roast/S32-exceptions/misc2.t
    eval: 'open("absent/f", :w).print(4)'
    throws: { type: X::Multi::NoMatch, phase: run }
  - name: a division of integers by zero is a Failure that holds the dividend
    section: S32::Exception/Failure
    source: Type/X/Numeric/DivideByZero
    each:
      - { code: div }
      - { code: '%' }
    eval: 'my $z = 0; my $f = 7 {{code}} $z; $f.^name, $f.exception.numerator'
    is: Failure 7
  - name: a coercive parameter is bound to the Failure of its coercion
    section: S32::Exception/Failure
    source: roast/S32-num/rat.t
    eval: 'sub whole(Int() \n) { n }; whole(1/0).exception.^name'
    is: X::Numeric::DivideByZero
  - name: fail without an argument takes the exception in the error variable
    section: S32::Exception/Failure
    source: roast/S04-exceptions/fail-6e.t
    language: 6.e
    eval: 'sub feed { try die "jam"; fail }; feed.exception.message'
    is: jam
  - name: a Failure throws as the operand of an integer operator
    section: S32::Exception/Failure
    source: Type/Failure
    each:
      - { code: 1 +< $f }
      - { code: $f gcd 2 }
      - { code: $f %% 2 }
      - { code: '[+] 1, $f' }
    eval: 'my $f = "x".Int; my $n = {{code}}; print "went on"'
    throws: { type: X::Str::Numeric, phase: run }
  - name: the fail method throws the exception of a handled Failure
    section: S32::Exception/Failure
    basis: observed
    eval: 'sub feed { with "x".Int { } else { .fail }; 1 }; my $f = feed; print "went on"'
    throws: { type: X::Str::Numeric, phase: run }
  - name: an exception is unpacked by its attributes in a signature
    section: S06/Unpacking tree node parameters
    source: 'Type/Mu#method Capture'
    eval: 'sub f((:$got, :$range, *%)) { "$got $range" }; f(X::OutOfRange.new(got => 9, range => "1..3"))'
    is: 9 1..3
  - name: a program can declare its own exception below a built-in namespace
    source: 'Language/exceptions#Typed exceptions'
    eval: 'class X::IO::Jam is Exception { method message { "jam" } }; try X::IO::Jam.new.throw; $!.^name, $! ~~ X::IO, X::IO::Dir ~~ X::IO'
    is: X::IO::Jam False True
