title: Exceptions and failures
section: S32::Exception/Exception
cases:
  - name: a subclass of Exception supplies the message and is thrown as itself
    source: Type/Exception#method message
    features: [Exception.message]
    eval: |
      class Jam is Exception { has $.tray; method message { 'tray ' ~ $!tray } }
      try Jam.new(tray => 2).throw;
      ($!.tray, $!.message)
    is: 2 tray 2
  - name: a Failure holds the exception that fail made
    id: a-failure-holds-its-exception-and-is-handled-once-it-is-tested
    section: S32::Exception/Failure
    source: Type/Failure#method exception
    features: [Failure.exception]
    eval: sub feed { fail 'jam' }; my $e = feed.exception; $e.^name, $e.message
    is: X::AdHoc jam
  - name: an uncaught exception is printed to standard error and ends the program with status 1
    source: S32::Exception/The Default Exception Printer
    section: S32::Exception/The Default Exception Printer
    eval: |
      my $p = run $*EXECUTABLE, '-e', 'print "before"; die "paper " ~ "jam"; print "after"', :out, :err;
      ($p.out.slurp(:close), $p.err.slurp(:close).contains('paper jam'), $p.exitcode)
    is: before True 1
  - name: die wraps any other value in X::AdHoc as its payload
    source: Type/X/AdHoc#method payload
    features: ['X::AdHoc.payload']
    section: S32::Exception/X::AdHoc
    eval: my $box = [4, 5]; try die $box; $! ~~ X::AdHoc, $!.payload === $box, $!.message
    is: True True 4 5
  - name: a failed rmdir names the directory
    source: Type/X/IO/Rmdir#method path
    section: S32::Exception/X::IO::Rmdir
    features: [X::IO::Rmdir.path]
    eval: |
      try 'absent'.IO.rmdir;
      ($! ~~ X::IO::Rmdir, $!.path.IO.basename)
    is: True absent
  - name: a failed copy names the original
    id: a-failed-copy-names-both-files
    section: S32::Exception/X::IO::Copy
    source: Type/X/IO/Copy#method from
    features: ['X::IO::Copy.from']
    eval: try 'absent'.IO.copy('spare'); $! ~~ X::IO::Copy, $!.from.IO.basename
    is: True absent
  - name: a missing method is reported with its name
    id: a-missing-method-is-reported-with-its-name-and-the-type-of-the-invocant
    section: S32::Exception/X::Method::NotFound
    source: Type/X/Method/NotFound#method method
    features: ['X::Method::NotFound.method']
    eval: try 7.sprout; $! ~~ X::Method::NotFound, $!.method
    is: True sprout
  - name: a call qualified with an unrelated class is reported with that class
    section: S32::Exception/X::Method::InvalidQualifier
    source: Type/X/Method/InvalidQualifier#method qualifier-type
    features: ['X::Method::InvalidQualifier.qualifier-type']
    eval: try 7.Str::flip; $! ~~ X::Method::InvalidQualifier, $!.qualifier-type.^name
    is: True Str
  - name: a call with a wrong qualifier holds the bare name of the method
    section: S32::Exception/X::Method::InvalidQualifier
    source: Type/X/Method/InvalidQualifier#method method
    features: ['X::Method::InvalidQualifier.method']
    eval: try 7.Str::flip; $!.method
    is: flip
  - name: an argument out of range is reported with its value
    source: Type/X/OutOfRange#method got
    section: S32::Exception/X::OutOfRange
    features: [X::OutOfRange.got]
    eval: |
      try Buf.new(1, 2).subbuf(5);
      ($! ~~ X::OutOfRange, $!.got)
    is: True 5
  - name: a buffer used as a string names the method that was called
    source: S32::Exception/X::Buf::AsStr
    section: S32::Exception/X::Buf::AsStr
    eval: |
      try Buf.new(65).chars;
      ($! ~~ X::Buf::AsStr, $!.method)
    is: True chars
  - name: a failed POST names its phaser
    source: Type/X/Phaser/PrePost#method phaser
    section: S32::Exception/X::Phaser::PrePost
    features: [X::Phaser::PrePost.phaser]
    eval: |
      sub grow($n) { POST $n > 5; $n }
      try grow(3);
      ($! ~~ X::Phaser::PrePost, $!.phaser)
    is: True POST
  - name: a string that is no number is reported with the place where parsing stopped
    section: S32::Exception/X::Str::Numeric
    source: Type/X/Str/Numeric#method pos
    features: ['X::Str::Numeric.pos']
    eval: try '12kg'.Numeric; $! ~~ X::Str::Numeric, $!.pos
    is: True 2
  - name: a string that is no number is held whole
    section: S32::Exception/X::Str::Numeric
    source: Type/X/Str/Numeric#method source
    features: ['X::Str::Numeric.source']
    eval: try '12kg'.Numeric; $!.source
    is: 12kg
  - name: a range as the endpoint of a range is reported with that range
    source: S32::Exception/X::Range::InvalidArg
    section: S32::Exception/X::Range::InvalidArg
    eval: |
      try (2..4)..9;
      ($! ~~ X::Range::InvalidArg, $!.got.raku)
    is: True 2..4
  - name: a failed type check holds the expected type
    id: a-failed-type-check-holds-the-value-and-the-expected-type
    section: S32::Exception/X::TypeCheck
    source: Type/X/TypeCheck#method expected
    features: ['X::TypeCheck.expected']
    eval: my $word = 'oak'; try my Int $n = $word; $! ~~ X::TypeCheck, $!.expected.^name
    is: True Int
  - name: a wrong return value is reported with the declared type
    source: S32::Exception/X::TypeCheck::Return
    section: S32::Exception/X::TypeCheck::Return
    eval: |
      sub label($x --> Str) { $x }
      try label(7);
      ($! ~~ X::TypeCheck::Return, $!.got, $!.expected.^name)
    is: True 7 Str
  - name: mixing in a class is reported with that class
    id: mixing-in-a-class-is-reported-with-the-object-and-the-class
    section: S32::Exception/X::Mixin::NotComposable
    source: Type/X/Mixin/NotComposable#method rolish
    features: ['X::Mixin::NotComposable.rolish']
    eval: class Bark { }; try 7 but Bark; $! ~~ X::Mixin::NotComposable, $!.rolish.^name
    is: True Bark
  - name: mixing in a class is reported with the object
    section: S32::Exception/X::Mixin::NotComposable
    source: Type/X/Mixin/NotComposable#method target
    features: ['X::Mixin::NotComposable.target']
    eval: class Bark { }; try 7 but Bark; $!.target
    is: 7
  - name: a strict hyperoperator reports the two lengths that differ
    source: S32::Exception/X::HyperOp::NonDWIM
    section: S32::Exception/X::HyperOp::NonDWIM
    eval: |
      try (1, 2, 3) >>+<< (1, 2);
      ($! ~~ X::HyperOp::NonDWIM, $!.left-elems, $!.right-elems)
    is: True 3 2
  - name: an argument to trans that is not a Pair is reported
    source: S32::Exception/X::Str::Trans::InvalidArg
    section: S32::Exception/X::Str::Trans::InvalidArg
    eval: |
      try 'oak'.trans(/o/);
      ($! ~~ X::Str::Trans::InvalidArg, $!.got.^name)
    is: True Regex
  - name: a Complex that is not real is reported with the type it could not become
    section: S32::Exception/X::Numeric::Real
    source: Type/X/Numeric/Real#method target
    features: ['X::Numeric::Real.target']
    eval: try (2+5i).Int; $! ~~ X::Numeric::Real, $!.target.^name
    is: True Int
  - name: a Complex that is not real is held as the source
    section: S32::Exception/X::Numeric::Real
    source: Type/X/Numeric/Real#method source
    features: ['X::Numeric::Real.source']
    eval: try (2+5i).Int; $!.source
    is: 2+5i
