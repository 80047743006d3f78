title: Schedulers, promises and channels
section: S17/Channels
cases:
  - name: a hyper operator gives its results in the order of its operands
    section: S17/Implicit parallelism is OK
    source: S17/Implicit parallelism is OK
    # Long enough for an engine to share the work out.
    eval: |
      my @n = 1..5000;
      my @squares = @n >>*<< @n;
      @squares.elems, (1..5000).grep({ @squares[$_ - 1] == $_ * $_ }).elems
    is: 5000 5000
  - name: the current thread scheduler calls cued code at once and hands its exception to catch
    section: S17/Schedulers
    source: Type/Scheduler#method cue
    features: [Scheduler.cue]
    eval: |
      CurrentThreadScheduler.new.cue({ print 'a'; die 'b' }, catch => { print .message });
      print 'c'
    stdout: abc
  - name: once its vow is taken only the vow can keep a promise
    section: S17/Promises
    source: Type/Promise#method vow
    features: [Promise.vow, Promise.status]
    eval: |
      my $p = Promise.new;
      my $vow = $p.vow;
      print $p.status;
      $vow.keep(7);
      print $p.status, $p.result;
      $p.keep(8)
    stdout: PlannedKept7
    throws: { type: X::Promise::Vowed, phase: run }
  - name: started code that dies breaks its promise, and await throws the cause
    section: S17/Promises
    source: Type/Promise#method cause
    features: [Promise.cause]
    eval: |
      my $p = Promise.start({ die 'snapped' });
      try await $p;
      $!.message, $p.status, $p.cause.message
    is: snapped Broken snapped
  - name: a channel delivers in the order sent
    id: a-channel-delivers-in-the-order-sent-and-polls-as-nil-when-empty
    source: Type/Channel#method receive
    features: [Channel.receive]
    eval: |
      my $c = Channel.new;
      $c.send('a'); $c.send(0); $c.send(''); $c.send(Int);
      $c.receive, $c.receive, $c.receive, $c.receive
    raku: ("a", 0, "", Int)
  - name: a closed channel refuses to be sent to
    source: Type/Channel#method close
    features: [Channel.close]
    # The value that is left in it keeps its closed promise from being kept.
    setup: my $c = Channel.new; $c.send(0); $c.close
    eval: $c.send(1)
    throws: { type: X::Channel::SendOnClosed, phase: run }
  - name: a closed channel gives what is left in it and then refuses to be received from
    id: a-closed-channel-lists-what-is-left-in-it-and-then-refuses-to-be-received-from
    source: Type/Channel#method close
    features: [Channel.close]
    eval: |
      my $c = Channel.new;
      $c.send('a'); $c.close;
      print $c.receive;
      $c.receive
    stdout: a
    throws: { type: X::Channel::ReceiveOnClosed, phase: run }
  - name: a failed channel throws its error after the values sent before it
    source: Type/Channel#method fail
    features: [Channel.fail]
    eval: |
      my $c = Channel.new;
      $c.send('a'); $c.fail('leak');
      print $c.receive;
      $c.receive
    stdout: a
    throws: { type: X::AdHoc, message: leak, phase: run }
