title: Asynchronous sockets on the loopback interface
section: S17/I/O features exposed as Supplies
setup: |
  sub connected {
      my $accepted = Channel.new;
      my $listener = IO::Socket::Async.listen('127.0.0.1', 0).tap({ $accepted.send($_) });
      my $client = await IO::Socket::Async.connect('127.0.0.1', await $listener.socket-port);
      $client, $accepted.receive, $listener
  }
cases:
  - name: listen gives a supply whose tap knows the address that it was given
    source: Type/IO/Socket/Async#method listen
    features: [IO::Socket::Async.listen, IO::Socket::Async::ListenSocket.socket-host]
    eval: |
      my $connections = IO::Socket::Async.listen('127.0.0.1', 0);
      my $listener = $connections.tap;
      $connections ~~ Supply, $listener.^name, await $listener.socket-host
    is: True IO::Socket::Async::ListenSocket 127.0.0.1
  - name: connect reaches the port that the system gave to the listener
    source: Type/IO/Socket/Async#method connect
    features: [IO::Socket::Async.connect, IO::Socket::Async::ListenSocket.socket-port]
    eval: |
      my ($client, $peer, $listener) = connected;
      $client.^name, $client.peer-port - await $listener.socket-port
    is: IO::Socket::Async 0
  - name: the local address of one end is the peer address of the other
    source: Type/IO/Socket/Async#method socket-host
    features: [IO::Socket::Async.socket-host, IO::Socket::Async.peer-host, IO::Socket::Async.socket-port, IO::Socket::Async.peer-port]
    eval: |
      my ($client, $peer) = connected;
      $client.socket-host, $peer.peer-host, $client.socket-port - $peer.peer-port
    is: 127.0.0.1 127.0.0.1 0
  - name: print gives a promise of the number of bytes sent
    source: Type/IO/Socket/Async#method print
    features: [IO::Socket::Async.print]
    eval: |
      my ($client, $peer) = connected;
      await($client.print("ø\n")), $peer.Supply.lines.head.wait
    is: 3 ø
  - name: bytes that are written arrive on the binary supply of the peer
    source: Type/IO/Socket/Async#method write
    features: [IO::Socket::Async.write, IO::Socket::Async.Supply]
    eval: |
      my ($client, $peer) = connected;
      my $sent = await $client.write(Blob.new(255, 0)); $client.close;
      $sent, $peer.Supply(:bin, buf => buf8.new).list.map(*.list).flat
    is: 2 255 0
  - name: close ends the supply of the peer, after the last character
    source: Type/IO/Socket/Async#method close
    features: [IO::Socket::Async.close]
    eval: |
      my ($client, $peer) = connected;
      await $client.print('ab');
      $client.close, $peer.Supply.list.join
    is: True ab
  - name: a connection and its listener have descriptors of their own
    source: Type/IO/Socket/Async#method native-descriptor
    features: [IO::Socket::Async.native-descriptor, IO::Socket::Async::ListenSocket.native-descriptor]
    eval: |
      my ($client, $peer, $listener) = connected;
      my @descriptors = $client.native-descriptor, $peer.native-descriptor, $listener.native-descriptor;
      @descriptors.grep(* > 2).unique.elems
    raku: "3"
  - name: a socket may listen at a path and be connected to there
    source: Type/IO/Socket/Async#method listen-path
    features: [IO::Socket::Async.listen-path, IO::Socket::Async.connect-path]
    eval: |
      my $accepted = Channel.new;
      my $listener = IO::Socket::Async.listen-path('door').tap({ $accepted.send($_) });
      my $client = await IO::Socket::Async.connect-path('door');
      await $client.print("knock\n");
      $accepted.receive.Supply.lines.head.wait
    is: knock
  - name: datagrams of text and of bytes reach a bound socket
    source: Type/IO/Socket/Async#method bind-udp
    features: [IO::Socket::Async.bind-udp, IO::Socket::Async.udp, IO::Socket::Async.print-to, IO::Socket::Async.write-to]
    eval: |
      my ($port, $bound);
      until $bound {
          $port = await IO::Socket::Async.listen('127.0.0.1', 0).tap.socket-port;
          $bound = try IO::Socket::Async.bind-udp('127.0.0.1', $port, :!broadcast);
      }
      my $heard = $bound.Supply.Channel;
      my $sender = IO::Socket::Async.udp(:!broadcast);
      await $sender.print-to('127.0.0.1', $port, 'ø');
      my $text = $heard.receive;
      await $sender.write-to('127.0.0.1', $port, Blob.new(97));
      $text, $heard.receive
    is: ø a
