title: Constructors of paths, special paths and sockets
section: S32::IO/IO::Path
cases:
  - name: a path made from a string is split into directory and base name
    source: Type/IO/Path#method new
    features: [IO::Path.new]
    eval: |
      my $p = IO::Path.new('maps/north/fjord.svg');
      $p.dirname, $p.basename
    is: maps/north fjord.svg
  - name: a path can be made from named parts, of which only the base name is required
    source: Type/IO/Path#method new
    features: [IO::Path.new]
    eval: IO::Path.new(dirname => 'maps', basename => 'fjord').Str, IO::Path.new(basename => 'fjord').dirname
    is: maps/fjord .
  - name: the SPEC argument decides how the named parts are joined
    section: S32::IO/.SPEC
    source: Type/IO/Path#method new
    features: [IO::Path.new, IO::Path.SPEC]
    eval: |
      my $p = IO::Path.new(volume => 'E:', dirname => '\maps', basename => 'fjord', SPEC => IO::Spec::Win32);
      $p.Str, $p.SPEC.^name
    is: E:\maps\fjord IO::Spec::Win32
  - name: the CWD argument anchors a relative path without showing in its string
    source: Type/IO/Path#method new
    features: [IO::Path.new]
    eval: |
      my $p = IO::Path.new('fjord', CWD => '/atlas');
      $p.Str, $p.absolute
    is: fjord /atlas/fjord
  - name: a path cannot hold a null character
    source: Type/IO/Path#method new
    features: [IO::Path.new]
    eval: IO::Path.new("fj\0rd")
    throws: { type: X::IO::Null, phase: run }
  - name: named parts without a base name make no path
    source: Type/IO/Path#method new
    features: [IO::Path.new]
    eval: IO::Path.new(dirname => 'a')
    refused: { unlike: "IO::Path.new(dirname => 'a', basename => 'b').Str", is: a/b, phase: run }
  - name: the empty string makes no path
    basis: observed
    features: [IO::Path.new]
    eval: IO::Path.new('')
    refused: { unlike: IO::Path.new('a').Str, is: a, phase: run }
  - name: a path reads back from .raku with its CWD and its awkward characters
    source: Type/IO/Path#method raku
    features: [IO::Path.raku]
    roundtrip: IO::Path.new('$a "b"', CWD => '/atlas')
    then:
      - { eval: $copy.absolute, is: /atlas/$a "b" }
  - name: a path made from parts reads back from .raku with its SPEC
    source: Type/IO/Path#method raku
    features: [IO::Path.raku]
    roundtrip: IO::Path.new(volume => 'E:', dirname => '/maps', basename => 'fjord', SPEC => IO::Spec::Win32)
    then:
      - { eval: $copy.volume, is: "E:" }
      - { eval: $copy.SPEC.^name, is: IO::Spec::Win32 }
  - name: a special path reads back from .raku with the name of its stream
    id: a-special-path-is-made-from-the-name-of-its-stream-and-reads-back-from-raku
    section: S32::IO/IO Types
    source: Type/IO/Special#method new
    features: [IO::Special.new, IO::Special.what]
    roundtrip: IO::Special.new('<STDERR>')
    then:
      - { eval: $copy.what, is: <STDERR> }
  - name: a special path may be given its stream as the named argument what
    id: a-special-path-requires-its-stream-which-may-be-given-as-the-named-argument-what
    section: S32::IO/IO Types
    source: Type/IO/Special#method new
    features: [IO::Special.new]
    eval: IO::Special.new(what => '<STDIN>').what
    is: <STDIN>
  - name: a socket reads lines by the encoding and nl-in that it was made with
    section: S32::IO/IO::Socket
    source: Type/IO/Socket/INET#method new
    features: [IO::Socket::INET.new, IO::Socket::INET.lines]
    eval: |
      my $server = IO::Socket::INET.new(:listen, localhost => '127.0.0.1', localport => 0);
      my $client = IO::Socket::INET.new(host => '127.0.0.1', port => $server.localport, encoding => 'latin-1', nl-in => ';');
      my $peer = $server.accept;
      $peer.write(Blob.new(229, 59, 98, 59));
      $peer.close;
      $client.lines.join('|')
    is: å|b
  - name: a socket takes a known protocol family and refuses any other
    section: S32::IO/IO::Socket::INET
    source: roast/S32-io/socket-fail-invalid-values.t
    features: [IO::Socket::INET.new]
    setup: sub listener($family) { IO::Socket::INET.new(:listen, localhost => '127.0.0.1', localport => 0, :$family) }
    eval: listener(4242).localhost
    refused: { unlike: listener(PF_INET).localhost, is: 127.0.0.1, phase: run }
