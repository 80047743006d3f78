title: The modes and options of open
section: S32::IO/.open
cases:
  - name: a mode that creates makes a missing file
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    each:
      - { code: :a }
      - { code: :x }
      - { code: :rw }
      - { code: :ra }
      - { code: :rx }
    eval: |
      my $h = IO::Handle.new(path => 'f').open({{code}}); $h.print('a'); $h.close;
      slurp 'f'
    raku: '"a"'
  - name: a mode that does not create fails on a missing file
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    each:
      - { code: :r }
      - { code: :update }
      - { code: :mode<wo> }
    eval: IO::Handle.new(path => 'f').open({{code}}).defined, 'f'.IO.e
    is: False False
  - name: the mode decides what a write does to the old contents
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    each:
      - { code: :update, want: '"Xbc"' }
      - { code: ":r, :w", want: '"Xbc"' }
      - { code: :ra, want: '"abcX"' }
      - { code: ":mode<wo>, :create, :truncate", want: '"X"' }
      - { code: ":mode<wo>, :create, :append", want: '"abcX"' }
    eval: |
      spurt 'f', 'abc';
      my $h = IO::Handle.new(path => 'f').open({{code}}); $h.print('X'); $h.close;
      slurp 'f'
    raku: "{{want}}"
  - name: opening for writing empties the file at once, before any write
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      spurt 'f', 'abc';
      my $h = open 'f', :w;
      'f'.IO.s
    raku: "0"
  - name: a handle in append mode writes at the end even after a seek
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      spurt 'f', 'abc';
      my $h = open 'f', :ra; $h.seek(0, SeekFromBeginning); my $at = $h.tell; $h.print('X'); $h.close;
      $at, slurp('f')
    raku: (0, "abcX")
  - name: a handle open for both reads back what it wrote
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      my $h = open 'f', :rw; $h.say('ink'); $h.seek(0, SeekFromBeginning);
      $h.get
    raku: '"ink"'
  - name: a handle open for reading cannot be written
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    setup: spurt 'f', 'a'
    eval: open('f', :r).print('b').so
    refused: { unlike: "open('f', :update).print('b')", is: "True", phase: run }
  - name: a handle open for writing cannot be read
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    setup: spurt 'f', 'a'
    eval: open('f', :a).get.Str
    refused: { unlike: "open('f', :r).get", is: a, phase: run }
  - name: a directory cannot be opened
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      mkdir 'box'; spurt 'f', '';
      open('box').defined, open('f').defined
    is: False True
  - name: a handle cannot be both binary and encoded
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      spurt 'f', '';
      IO::Handle.new(path => 'f').open(:bin, enc => 'utf8')
    throws: { type: X::IO::BinaryAndEncoding, phase: run }
  - name: an undefined encoding is as good as none
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      spurt 'f', 'ø';
      IO::Handle.new(path => 'f').open(enc => Str).get
    raku: '"ø"'
  - name: an unknown encoding is refused
    source: Type/Encoding/Registry#method find
    features: [IO::Handle.open]
    eval: |
      spurt 'f', '';
      open 'f', enc => 'runic-9'
    throws: { type: X::Encoding::Unknown, phase: run }
  - name: the options of open become the attributes of the handle
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      my $h = IO::Handle.new(path => 'f').open(:w, :!chomp, nl-in => ';', nl-out => '!', out-buffer => 64);
      $h.chomp, $h.nl-in, $h.nl-out, $h.out-buffer
    is: False ; ! 64
  - name: the attributes of a handle are the defaults of its open
    source: Type/IO/Handle#method open
    features: [IO::Handle.open]
    eval: |
      spurt 'f', 'a;b';
      IO::Handle.new(path => 'f', :!chomp, nl-in => ';').open.get
    raku: '"a;"'
  - name: a closed handle can be opened again, from the start
    source: roast/S32-io/io-handle.t
    features: [IO::Handle.open]
    eval: |
      spurt 'f', "a\nb\n";
      my $h = open 'f'; $h.get; $h.close;
      $h.open.get
    raku: '"a"'
  - name: the close function writes out the buffer of its handle
    section: S32::IO/.close
    source: Type/IO/Handle#routine close
    features: [IO::Handle.close]
    eval: |
      my $h = open 'f', :w, out-buffer => 512; $h.print('in'); $h.print('k');
      close($h), slurp('f')
    raku: (Bool::True, "ink")
  - name: a closed handle cannot be used
    section: S32::IO/.close
    source: roast/S16-filehandles/open.t
    setup: my $open = open 'f', :rw; my $closed = open 'f', :rw; $closed.close
    each:
      - { use: print('a'), want: "True" }
      - { use: get, want: "False" }
    eval: $closed.{{use}}.so
    refused: { unlike: "$open.{{use}}.so", is: "{{want}}", phase: run }
  - name: DESTROY closes the handle
    section: S32::IO/.close
    source: Type/IO/Handle#submethod DESTROY
    features: [IO::Handle.DESTROY]
    eval: |
      my $h = open 'f', :w;
      my $before = $h.opened; $h.DESTROY;
      $before, $h.opened
    raku: (Bool::True, Bool::False)
  - name: each open file has a descriptor of its own, above the standard three
    section: S32::IO/.fileno
    source: roast/S32-io/native-descriptor.t
    features: [IO::Handle.native-descriptor]
    eval: |
      my $a = open 'a', :w; my $b = open 'b', :w;
      $a.native-descriptor > 2, $a.native-descriptor == $b.native-descriptor
    is: True False
  - name: the gist of a handle shows its path and whether it is open
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method gist
    features: [IO::Handle.gist]
    eval: |
      my $h = open 'f', :w;
      my $before = $h.gist; $h.close;
      $before, $h.gist
    is: IO::Handle<"f".IO>(opened) IO::Handle<"f".IO>(closed)
  - name: a handle stringifies to its path and not to its contents
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method Str
    features: [IO::Handle.Str]
    eval: |
      spurt 'f', 'ink';
      open('f').Str
    raku: '"f"'
  - name: a handle gives its file as a path
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#{{method}}
    features: ["IO::Handle.{{method}}"]
    each:
      - { method: IO }
      - { method: path }
    eval: open('f', :w).{{method}}.gist
    is: '"f".IO'
  - name: a writer's exclusive lock keeps every process out, and a reader's shared one only writers
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method lock
    features: [IO::Handle.lock]
    each:
      - { mode: :w, args: :non-blocking, want: False False }
      - { mode: :r, args: :shared, want: True False }
    eval: |
      spurt 'f', '';
      my $h = open 'f', {{mode}};
      my $other = 'put so(open("f").lock(:shared, :non-blocking)), " ", so(open("f", :a).lock(:non-blocking))';
      $h.lock({{args}}), run($*EXECUTABLE, '-e', $other, :out).out.slurp(:close).chomp, $h.opened
    is: True {{want}} True
  - name: a lock that does not suit the mode of the handle fails
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method lock
    features: [IO::Handle.lock, X::IO::Lock]
    each:
      - { mode: :w, args: :shared }
      - { mode: :r, args: :!shared }
    eval: |
      spurt 'f', '';
      (open('f', {{mode}}).lock({{args}}) orelse .exception).^name
    is: X::IO::Lock
  - name: unlock lets another process take the lock while the handle stays open
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method unlock
    features: [IO::Handle.unlock]
    eval: |
      sub other { run($*EXECUTABLE, '-e', 'print so open("f", :a).lock(:non-blocking)', :out).out.slurp(:close) }
      my $h = open 'f', :w; $h.lock;
      other(), $h.unlock, other(), $h.opened
    raku: ("False", Bool::True, "True", Bool::True)
  - name: the name of an encoding is matched in any case and reported in its usual form
    section: S32::IO/.encoding
    source: Type/IO/Handle#method encoding
    features: [IO::Handle.encoding]
    each:
      - { code: "'UTF-8'", want: '"utf8"' }
      - { code: "'Latin-1'", want: '"iso-8859-1"' }
    eval: open('f', :w, enc => {{code}}).encoding
    raku: "{{want}}"
  - name: a binary handle has no encoding
    section: S32::IO/.encoding
    source: Type/IO/Handle#method encoding
    features: [IO::Handle.encoding]
    eval: open('f', :w, :bin).encoding, open('g', :w).encoding
    raku: (Nil, "utf8")
  - name: a new encoding applies to what is still unread
    section: S32::IO/.encoding
    source: Type/IO/Handle#method encoding
    features: [IO::Handle.encoding]
    eval: |
      spurt 'f', Blob.new(195, 184, 10, 229);
      my $h = open 'f';
      $h.get, $h.encoding('iso-8859-1'), $h.get
    raku: ("ø", "iso-8859-1", "å")
  - name: switching to binary gives the unread bytes
    section: S32::IO/.encoding
    source: Type/IO/Handle#method encoding
    features: [IO::Handle.encoding]
    eval: |
      spurt 'f', "a\nbc";
      my $h = open 'f'; $h.get; $h.encoding(Nil);
      $h.slurp.list
    is: 98 99
  - name: a handle encodes each write by the encoding that it has then
    section: S32::IO/IO::Encoded
    source: Type/IO/Handle#method encoding
    features: [IO::Handle.encoding]
    eval: |
      my $h = open 'f', :w; $h.print('å'); $h.encoding('latin-1'); $h.print('å'); $h.close;
      slurp('f', :bin).list
    is: 195 165 229
  - name: a binary handle refuses every text operation
    section: S32::IO/IO::Encoded
    source: roast/S32-io/io-handle.t
    features: [X::IO::BinaryMode]
    each:
      - { code: getc }
      - { code: lines.eager }
      - { code: readchars(1) }
      - { code: print('a') }
    eval: |
      spurt 'f', 'a';
      open('f', :rw, :bin).{{code}}
    throws: { type: X::IO::BinaryMode, phase: run }
  - name: the refusal of a binary handle names the operation
    section: S32::IO/IO::Encoded
    source: Type/X/IO/BinaryMode#method trying
    features: [X::IO::BinaryMode.trying]
    eval: |
      spurt 'f', 'a';
      try open('f', :bin).comb;
      $!.trying
    is: comb
