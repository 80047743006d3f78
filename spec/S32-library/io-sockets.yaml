title: Blocking sockets on the loopback interface
section: S32::IO/IO::Socket
setup: |
  my $server = IO::Socket::INET.new(:listen, localhost => '127.0.0.1', localport => 0);
  my $client = IO::Socket::INET.new(host => '127.0.0.1', port => $server.localport);
  my $peer = $server.accept;
cases:
  - name: once the peer has closed, recv gives what was sent and then the empty string
    source: Type/IO/Socket#method recv
    features: [IO::Socket.recv, IO::Socket.close]
    eval: |
      $peer.print('ø'); $peer.close;
      $client.recv(1), $client.recv
    raku: ("ø", "")
  - name: recv with :bin gives the bytes that the peer has written
    source: Type/IO/Socket#method recv
    features: [IO::Socket.recv, IO::Socket.write]
    eval: |
      $peer.write(Blob.new(255)); $peer.close;
      $client.recv(Inf, :bin).list
    is: "255"
  - name: read gathers so many bytes from several writes, or what is left at the end
    source: Type/IO/Socket#method read
    features: [IO::Socket.read]
    eval: |
      $peer.write(Blob.new(1)); $peer.write(Blob.new(2, 3)); $peer.close;
      $client.read(2).list.join, $client.read(9).list.join
    is: 12 3
  - name: put ends its text with a newline and print does not
    source: Type/IO/Socket#method put
    features: [IO::Socket.put, IO::Socket.print]
    eval: $peer.print('a'), $peer.put(1), $peer.close, $client.read(9).list
    is: True True True 97 49 10
  - name: get gives a line without either kind of ending, and Nil at the end
    source: Type/IO/Socket#routine get
    features: [IO::Socket.get, IO::Socket::INET.get]
    eval: |
      $peer.print("a\r\nb\nc"); $peer.close;
      $client.get, $client.get, $client.get, $client.get
    raku: ("a", "b", "c", Nil)
  - name: each socket has a descriptor of its own
    source: Type/IO/Socket#method native-descriptor
    features: [IO::Socket.native-descriptor]
    eval: $client.native-descriptor > 2, $client.native-descriptor == $peer.native-descriptor
    is: True False
  - name: an accepted connection is an INET socket, which does the socket role and is no handle
    section: S32::IO/IO::Socket::INET
    source: Type/IO/Socket/INET#method accept
    features: [IO::Socket::INET.accept]
    eval: $peer.^name, $peer ~~ IO::Socket, $peer ~~ IO::Handle
    is: IO::Socket::INET True False
  - name: the raku of a listening socket reads back as a Failure, as it lacks the listen argument
    section: S32::IO/IO::Socket::INET
    basis: observed
    features: [IO::Socket::INET.new]
    roundtrip: $server
    outcome: differs
    then:
      - { eval: "$copy.defined, $copy.^name", is: False Failure }
  - name: a socket of the Unix family listens at a path
    section: S32::IO/IO::Socket::Unix
    source: roast/S32-io/IO-Socket-INET-UNIX.t
    features: [IO::Socket::INET.new]
    eval: |
      my $door = IO::Socket::INET.new(:listen, localhost => 'door', localport => 0, family => PF_UNIX);
      IO::Socket::INET.new(host => 'door', port => 0, family => PF_UNIX).put('knock');
      $door.accept.get
    is: knock
