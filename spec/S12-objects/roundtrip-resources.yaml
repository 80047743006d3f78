title: Objects that stand for something outside themselves
section: S12/Construction and Initialization
source: Type/Mu#method raku
cases:
  - name: Nil.new makes no instance, so a parameter that needs one refuses it
    section: S02/Nil
    source: Type/Nil#method new
    features: [Nil.new]
    eval: |
      sub want(Any:D $v) { "got" }
      print want(Any.new); want(Nil.new)
    stdout: "got"
    throws: { type: X::Parameter::InvalidConcreteness, phase: run }
  - name: a Backtrace reads back without its frames
    basis: observed
    setup: sub leaf { Backtrace.new }
    roundtrip: leaf()
    then:
      - { eval: '$obj.list.grep(*.subname eq "leaf").elems, $copy.list.grep(*.subname eq "leaf").elems', is: 1 0 }
  - name: a Thread cannot be read back, as its code is not written
    basis: observed
    roundtrip: Thread.new(code => { 1 }, name => "worker")
    outcome: throws
    raku: { contains: worker }
  - name: a Proc::Async cannot be read back, as its command is not written positionally
    basis: observed
    roundtrip: Proc::Async.new("tool", "argument")
    outcome: throws
    raku: { contains: argument }
  - name: a connected socket reads back as a second connection to the same address
    basis: observed
    eval: |
      my $server = IO::Socket::INET.new(:listen, localhost => "127.0.0.1", localport => 0);
      my $client = IO::Socket::INET.new(host => "127.0.0.1", port => $server.localport);
      my $text = $client.raku;
      die "no address" unless $text.contains("127.0.0.1") && $text.contains(~$server.localport);
      my $copy = $text.EVAL;
      $client.print("a"); $copy.print("b"); .close for $client, $copy;
      $server.accept.recv, $server.accept.recv
    is: a b
