title: Channels
section: S17/Channels
setup: |
  my $c = Channel.new;
cases:
  - name: a list is sent as one item
    source: Type/Channel#method send
    features: [Channel.send]
    eval: |
      $c.send((1, 2)); $c.send([3]); $c.close;
      $c.list.map(*.elems)
    is: 2 1
  - name: a channel carries the object itself and not a copy
    source: Type/Channel#method receive
    features: [Channel.receive]
    eval: |
      my @sent = 1;
      $c.send(@sent); @sent.push(2);
      $c.receive.elems
    raku: "2"
  - name: poll drains a closed channel and then gives Nil
    source: Type/Channel#method poll
    features: [Channel.poll]
    eval: |
      $c.send(1); $c.close;
      $c.poll, $c.poll, $c.poll
    raku: (1, Nil, Nil)
  - name: poll does not throw the error of a failed channel
    source: Type/Channel#method receive
    features: [Channel.poll]
    eval: |
      $c.send(1); $c.fail('leak');
      $c.poll, $c.poll, (try $c.receive) // $!.message
    raku: (1, Nil, "leak")
  - name: listing a channel takes its values out
    source: Type/Channel#method list
    features: [Channel.list]
    eval: |
      $c.send(1); $c.send(2); $c.close;
      $c.list.join, $c.poll
    raku: ("12", Nil)
  - name: a for loop over a channel as a list sees what is sent while it goes
    source: Type/Channel#method close
    eval: |
      $c.send(1);
      for @$c { print $_; $_ < 3 ?? $c.send($_ + 1) !! $c.close }
    stdout: "123"
  - name: closed is kept once the channel is closed and empty
    source: roast/S17-channel/basic.t
    features: [Channel.closed]
    eval: |
      $c.send(1);
      my @seen = $c.closed.status; $c.close; @seen.push: $c.closed.status; $c.receive; @seen.push: $c.closed.status;
      @seen
    is: Planned Planned Kept
  - name: closed is broken by a failure
    source: roast/S17-channel/basic.t
    features: [Channel.closed]
    eval: |
      $c.fail('leak'); try $c.receive;
      $c.closed.status, $c.closed.cause.message
    is: Broken leak
  - name: a failed channel throws the exception object that it was given
    source: Type/Channel#method fail
    features: [Channel.fail]
    eval: |
      class Leak is Exception { has $.size }
      $c.fail(Leak.new(size => 3));
      try $c.receive;
      $!.^name, $!.size
    is: Leak 3
  - name: failing a closed channel does nothing
    source: Type/Channel#method fail
    features: [Channel.fail]
    eval: |
      $c.close; $c.fail('leak');
      $c.receive
    throws: { type: X::Channel::ReceiveOnClosed, phase: run }
  - name: the error of a closed channel names that channel
    source: Type/X/Channel/{{type}}#channel
    features: ["X::Channel::{{type}}.channel"]
    each:
      - { type: SendOnClosed, code: send(1) }
      - { type: ReceiveOnClosed, code: receive }
    eval: |
      $c.close;
      try $c.{{code}};
      $!.^name, $!.channel === $c
    is: X::Channel::{{type}} True
  - name: a channel unpacks into positional and named arguments
    source: Type/Channel#method Capture
    features: [Channel.Capture]
    eval: |
      $c.send(1); $c.send((a => 2)); $c.close;
      $c.Capture
    raku: \(1, :a(2))
  - name: awaiting a channel receives one value
    source: Type/Channel#sub await
    features: [Channel.await]
    eval: |
      $c.send(1); $c.send(2);
      await($c), $c.poll
    raku: (1, 2)
  - name: only something defined can be awaited
    basis: observed
    features: [Channel.await]
    setup: $c.send(1)
    eval: await Channel
    refused: { unlike: await $c, is: "1", phase: run }
  - name: the supply of a channel emits what was sent earlier and ends at its close
    source: Type/Channel#method Supply
    features: [Channel.Supply]
    eval: |
      $c.send(1); $c.send(2); $c.close;
      $c.Supply.list
    raku: (1, 2)
