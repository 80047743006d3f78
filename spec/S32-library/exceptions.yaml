title: Exceptions and failures
section: S32::Exception/Exception
cases:
  - name: a subclass of Exception supplies the message and is thrown as itself
    features: [Exception.throw, Exception.message]
    eval: |
      class Jam is Exception { has $.tray; method message { 'tray ' ~ $!tray } }
      try Jam.new(tray => 2).throw;
      ($!.tray, $!.message)
    is: 2 tray 2
  - name: a Failure holds its exception and is handled once it is tested
    section: S32::Exception/Failure
    features: [Failure.handled, Failure.exception, Failure.defined, Failure.fail]
    eval: |
      sub feed { fail 'jam' }
      my $f = feed;
      say $f.handled; say $f.defined; say $f.handled; say $f.exception.message
    stdout: "False\nFalse\nTrue\njam\n"
  - name: an uncaught exception is printed to standard error and ends the program with status 1
    section: S32::Exception/The Default Exception Printer
    eval: |
      my $p = run $*EXECUTABLE, '-e', 'print "before"; die "paper " ~ "jam"; print "after"', :out, :err;
      ($p.out.slurp(:close), $p.err.slurp(:close).contains('paper jam'), $p.exitcode)
    is: before True 1
  - name: die wraps any other value in X::AdHoc as its payload
    section: S32::Exception/X::AdHoc
    features: [X::AdHoc.payload, Exception.die]
    eval: try die 404; ($! ~~ X::AdHoc, $!.payload.raku)
    is: True 404
  - name: a failed rmdir names the directory
    section: S32::Exception/X::IO::Rmdir
    features: [X::IO::Rmdir.path]
    eval: |
      try 'absent'.IO.rmdir;
      ($! ~~ X::IO::Rmdir, $!.path.IO.basename)
    is: True absent
  - name: a failed copy names both files
    section: S32::Exception/X::IO::Copy
    features: [X::IO::Copy.from, X::IO::Copy.to]
    eval: |
      try 'absent'.IO.copy('spare');
      ($! ~~ X::IO::Copy, $!.from.IO.basename, $!.to.IO.basename)
    is: True absent spare
  - name: a missing method is reported with its name and the type of the invocant
    section: S32::Exception/X::Method::NotFound
    features: [X::Method::NotFound.method, X::Method::NotFound.typename]
    eval: |
      try 7.sprout;
      ($! ~~ X::Method::NotFound, $!.method, $!.typename)
    is: True sprout Int
  - name: a call qualified with an unrelated class is reported with that class
    section: S32::Exception/X::Method::InvalidQualifier
    features: [X::Method::InvalidQualifier.method, X::Method::InvalidQualifier.qualifier-type]
    eval: |
      try 7.Str::flip;
      ($! ~~ X::Method::InvalidQualifier, $!.method, $!.qualifier-type.^name)
    is: True flip Str
  - name: an argument out of range is reported with its value
    section: S32::Exception/X::OutOfRange
    features: [X::OutOfRange.got]
    eval: |
      try Buf.new(1, 2).subbuf(5);
      ($! ~~ X::OutOfRange, $!.got)
    is: True 5
  - name: a buffer used as a string names the method that was called
    section: S32::Exception/X::Buf::AsStr
    eval: |
      try Buf.new(65).chars;
      ($! ~~ X::Buf::AsStr, $!.method)
    is: True chars
  - name: a failed POST names its phaser
    section: S32::Exception/X::Phaser::PrePost
    features: [X::Phaser::PrePost.phaser]
    eval: |
      sub grow($n) { POST $n > 5; $n }
      try grow(3);
      ($! ~~ X::Phaser::PrePost, $!.phaser)
    is: True POST
  - name: a string that is no number is reported with the place where parsing stopped
    section: S32::Exception/X::Str::Numeric
    features: [X::Str::Numeric.source, X::Str::Numeric.pos]
    eval: |
      try '12kg'.Numeric;
      ($! ~~ X::Str::Numeric, $!.source, $!.pos)
    is: True 12kg 2
  - name: a range as the endpoint of a range is reported with that range
    section: S32::Exception/X::Range::InvalidArg
    eval: |
      try (2..4)..9;
      ($! ~~ X::Range::InvalidArg, $!.got.raku)
    is: True 2..4
  - name: a failed type check holds the value and the expected type
    section: S32::Exception/X::TypeCheck
    features: [X::TypeCheck.got, X::TypeCheck.expected]
    eval: |
      my $word = 'oak';
      try my Int $n = $word;
      ($! ~~ X::TypeCheck, $!.got, $!.expected.^name)
    is: True oak Int
  - name: a wrong return value is reported with the declared type
    section: S32::Exception/X::TypeCheck::Return
    eval: |
      sub label($x --> Str) { $x }
      try label(7);
      ($! ~~ X::TypeCheck::Return, $!.got, $!.expected.^name)
    is: True 7 Str
  - name: mixing in a class is reported with the object and the class
    section: S32::Exception/X::Mixin::NotComposable
    features: [X::Mixin::NotComposable.target, X::Mixin::NotComposable.rolish]
    eval: |
      class Bark { }
      try 7 but Bark;
      ($! ~~ X::Mixin::NotComposable, $!.target, $!.rolish.^name)
    is: True 7 Bark
  - name: a strict hyperoperator reports the two lengths that differ
    section: S32::Exception/X::HyperOp::NonDWIM
    eval: |
      try (1, 2, 3) >>+<< (1, 2);
      ($! ~~ X::HyperOp::NonDWIM, $!.left-elems, $!.right-elems)
    is: True 3 2
  - name: an argument to trans that is not a Pair is reported
    section: S32::Exception/X::Str::Trans::InvalidArg
    eval: |
      try 'oak'.trans(/o/);
      ($! ~~ X::Str::Trans::InvalidArg, $!.got.^name)
    is: True Regex
  - name: a Complex that is not real is reported with the type it could not become
    section: S32::Exception/X::Numeric::Real
    features: [X::Numeric::Real.source, X::Numeric::Real.target]
    eval: |
      try (2+5i).Int;
      ($! ~~ X::Numeric::Real, $!.source, $!.target.^name)
    is: True 2+5i Int
