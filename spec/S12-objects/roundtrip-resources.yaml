title: Objects that stand for something outside themselves
section: S02/The .perl method
source: Type/Mu#method raku
cases:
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
