title: Reading several files as one
section: S32::IO/IO::Handle
setup: |
  spurt 'a', "1\n2"; spurt 'b', "3 4\n"; spurt 'none', '';
  sub cat(|c) { IO::CatHandle.new('a', 'none', 'b', |c) }
cases:
  - name: a cat handle reads from names, paths and open handles
    source: Type/IO/CatHandle#method new
    features: [IO::CatHandle.new]
    eval: IO::CatHandle.new('a', 'a'.IO, open('b')).slurp
    raku: '"1\n21\n23 4\n"'
  - name: a cat handle opens a handle that is not open yet
    source: Type/IO/CatHandle#method new
    features: [IO::CatHandle.new]
    eval: IO::CatHandle.new(IO::Handle.new(path => 'a'.IO)).slurp
    raku: '"1\n2"'
  - name: a cat handle imposes its chomp and nl-in on a handle that is already open
    source: Type/IO/CatHandle#method new
    features: [IO::CatHandle.new]
    eval: IO::CatHandle.new(open('b'), :!chomp, nl-in => ' ').get
    raku: '"3 "'
  - name: a cat handle decodes every file by its encoding
    source: Type/IO/CatHandle#method new
    features: [IO::CatHandle.new]
    eval: |
      spurt 'c', Blob.new(229);
      IO::CatHandle.new('c', 'c', encoding => 'latin-1').slurp
    raku: '"åå"'
  - name: a cat handle cannot be both binary and encoded
    source: Type/IO/CatHandle#method new
    features: [IO::CatHandle.new]
    eval: IO::CatHandle.new('a', :bin, encoding => 'utf8')
    throws: { type: X::IO::BinaryAndEncoding, phase: run }
  - name: a file is not opened before its turn
    source: Type/IO/CatHandle#method new
    features: [IO::CatHandle.new]
    eval: my $h = IO::CatHandle.new('a', 'late'); spurt 'late', '5'; $h.slurp
    raku: '"1\n25"'
  - name: the end of a file ends a line, and an empty file adds none
    source: Type/IO/CatHandle#method lines
    features: [IO::CatHandle.lines]
    eval: cat.lines
    raku: ("1", "2", "3 4").Seq
  - name: the end of a file ends a word
    source: Type/IO/CatHandle#method words
    features: [IO::CatHandle.words]
    eval: cat.words
    raku: ("1", "2", "3", "4").Seq
  - name: a limit counts across files, and :close then closes the cat handle
    source: Type/IO/CatHandle#{{method}}
    features: ["IO::CatHandle.{{method}}"]
    each:
      - { method: lines, args: "1, :close", want: 1 False }
      - { method: lines, args: :close, want: 1|2|3 4 False }
      - { method: words, args: "3, :close", want: 1|2|3 False }
      - { method: words, args: :close, want: 1|2|3|4 False }
    eval: |
      my $h = cat;
      $h.{{method}}({{args}}).join('|'), $h.opened
    is: "{{want}}"
  - name: get goes from file to file and then gives Nil
    source: Type/IO/CatHandle#method get
    features: [IO::CatHandle.get]
    eval: |
      my $h = cat;
      $h.get, $h.get, $h.get, $h.get
    raku: ("1", "2", "3 4", Nil)
  - name: getc goes from file to file and then gives Nil
    source: Type/IO/CatHandle#method getc
    features: [IO::CatHandle.getc]
    eval: |
      spurt 'c', 'ø';
      my $h = IO::CatHandle.new('c', 'none', 'c');
      $h.getc, $h.getc, $h.getc
    raku: ("ø", "ø", Nil)
  - name: readchars fills its count from the next file
    source: Type/IO/CatHandle#method readchars
    features: [IO::CatHandle.readchars]
    eval: cat.readchars(4)
    raku: '"1\n23"'
  - name: read fills its count from the next file
    source: Type/IO/CatHandle#method read
    features: [IO::CatHandle.read]
    eval: cat(:bin).read(4).list
    is: 49 10 50 51
  - name: comb finds a match that spans two files
    source: Type/IO/CatHandle#method comb
    features: [IO::CatHandle.comb]
    eval: cat.comb(/\d+/)
    raku: ("1", "23", "4").Seq
  - name: split does not split at the end of a file
    source: Type/IO/CatHandle#method split
    features: [IO::CatHandle.split]
    eval: cat.split(/\s/)
    raku: ("1", "23", "4", "").Seq
  - name: slurp gives all that is left, and Nil once nothing is
    source: Type/IO/CatHandle#method slurp
    features: [IO::CatHandle.slurp]
    eval: |
      my $h = cat; $h.get;
      $h.slurp, $h.slurp
    raku: ("23 4\n", Nil)
  - name: a binary cat handle slurps bytes
    source: Type/IO/CatHandle#method slurp
    features: [IO::CatHandle.slurp]
    eval: IO::CatHandle.new('a', 'a', :bin).slurp.list
    is: 49 10 50 49 10 50
  - name: the supply of a cat handle cuts its chunks across files
    source: Type/IO/CatHandle#method Supply
    features: [IO::CatHandle.Supply]
    eval: cat.Supply(size => 4).list
    raku: ("1\n23", " 4\n")
  - name: a change of chomp applies to the present file and the later ones
    source: Type/IO/CatHandle#method chomp
    features: [IO::CatHandle.chomp]
    eval: |
      my $h = cat; $h.chomp = False;
      $h.chomp, $h.lines.join('|')
    raku: (Bool::False, "1\n|2|3 4\n")
  - name: a change of nl-in applies to the present file and the later ones
    source: Type/IO/CatHandle#method nl-in
    features: [IO::CatHandle.nl-in]
    eval: |
      my $h = cat; $h.nl-in = ' ';
      $h.lines
    raku: ("1\n2", "3", "4\n").Seq
  - name: a change of encoding applies to the later files
    source: Type/IO/CatHandle#method encoding
    features: [IO::CatHandle.encoding]
    eval: |
      spurt 'c', Blob.new(229);
      my $h = IO::CatHandle.new('none', 'c');
      my $before = $h.encoding ~ ''; $h.encoding('iso-8859-1');
      $before, $h.encoding, $h.slurp
    is: utf8 iso-8859-1 å
  - name: eof is true only after the last file
    source: Type/IO/CatHandle#method eof
    features: [IO::CatHandle.eof]
    eval: |
      my $h = cat; $h.readchars(3);
      my $between = $h.eof; $h.get;
      $between, $h.eof
    raku: (Bool::False, Bool::True)
  - name: a cat handle is named after the file that it is reading
    source: Type/IO/CatHandle#{{method}}
    features: ["IO::CatHandle.{{method}}"]
    each:
      - { method: path }
      - { method: IO }
      - { method: Str }
    eval: |
      my $h = cat;
      do for $h.lines { ~$h.{{method}} }
    is: a a b
  - name: an exhausted cat handle answers Nil for what belongs to a file
    source: Type/IO/CatHandle#{{method}}
    features: ["IO::CatHandle.{{method}}"]
    each:
      - { method: path }
      - { method: tell }
      - { method: native-descriptor }
      - { method: lock }
      - { method: unlock }
    eval: |
      my $h = cat; $h.slurp;
      $h.{{method}}
    raku: Nil
  - name: next-handle skips the rest of a file, and gives Nil after the last
    source: Type/IO/CatHandle#method next-handle
    features: [IO::CatHandle.next-handle]
    eval: |
      my $h = IO::CatHandle.new('a', 'b');
      $h.next-handle.path.Str, $h.get, $h.next-handle
    raku: ("b", "3 4", Nil)
  - name: moving on closes the handle that is left
    source: Type/IO/CatHandle#method lines
    features: [IO::CatHandle.next-handle]
    eval: |
      my $first = open 'a';
      my $h = IO::CatHandle.new($first, 'b');
      my $before = $first.opened; $h.next-handle;
      $before, $first.opened
    raku: (Bool::True, Bool::False)
  - name: handles gives the present handle and then the others
    source: Type/IO/CatHandle#method handles
    features: [IO::CatHandle.handles]
    eval: cat.handles.map({ .get // '-' }).join('|')
    is: 1|-|3 4
  - name: on-switch is given the new handle and the old, with Nil at either end
    source: Type/IO/CatHandle#method on-switch
    features: [IO::CatHandle.new]
    eval: IO::CatHandle.new('a', 'b', on-switch => -> $new, $old { print $old // '-', $new // '-', ';' }).slurp
    stdout: -a;ab;b-;
  - name: on-switch can be assigned later, and may take no argument
    source: Type/IO/CatHandle#method on-switch
    features: [IO::CatHandle.on-switch]
    eval: |
      my $h = cat; my $switches = 0;
      $h.on-switch = -> { $switches++ };
      $h.next-handle; $h.next-handle;
      $switches
    raku: "2"
  - name: close closes the handles that were never reached
    source: Type/IO/CatHandle#method close
    features: [IO::CatHandle.close]
    eval: |
      my $last = open 'b';
      IO::CatHandle.new('a', $last).close, $last.opened
    raku: (Bool::True, Bool::False)
  - name: DESTROY closes a cat handle
    source: Type/IO/CatHandle#method DESTROY
    features: [IO::CatHandle.DESTROY]
    eval: |
      my $first = open 'a';
      my $h = IO::CatHandle.new($first);
      my $before = $first.opened; $h.DESTROY;
      $before, $first.opened
    raku: (Bool::True, Bool::False)
  - name: a cat handle is opened while it has a file
    section: S32::IO/.opened
    source: Type/IO/CatHandle#method opened
    features: [IO::CatHandle.opened]
    eval: cat.opened, IO::CatHandle.new.opened
    raku: (Bool::True, Bool::False)
  - name: opening a cat handle gives the same object and does not rewind it
    source: Type/IO/CatHandle#method open
    features: [IO::CatHandle.open]
    eval: |
      my $h = cat; $h.get;
      $h.open === $h, $h.get
    raku: (Bool::True, "2")
  - name: seek moves within the present file
    source: Type/IO/CatHandle#method seek
    features: [IO::CatHandle.seek]
    eval: |
      my $h = cat; $h.lines(3).eager;
      $h.seek(2, SeekFromBeginning), $h.get
    raku: (Bool::True, "4")
  - name: tell counts from the start of the present file
    source: Type/IO/CatHandle#method tell
    features: [IO::CatHandle.tell]
    eval: |
      my $h = cat(:bin); $h.read(5);
      $h.tell
    raku: "2"
  - name: the descriptor of a cat handle is that of its present file
    source: Type/IO/CatHandle#method native-descriptor
    features: [IO::CatHandle.native-descriptor]
    eval: |
      my ($first, $last) = open('a'), open('b');
      my @own = $first.native-descriptor, $last.native-descriptor;
      my $h = IO::CatHandle.new($first, $last);
      my $before = $h.native-descriptor;
      $h.next-handle;
      $before == @own[0], $h.native-descriptor == @own[1], $before == @own[1]
    is: True True False
  - name: a cat handle, being a reader, gets a shared lock but no exclusive one
    source: Type/IO/CatHandle#method lock
    features: [IO::CatHandle.lock]
    eval: cat.lock(:shared, :non-blocking), (try cat.lock(:non-blocking)) // $!.^name
    raku: (Bool::True, "X::IO::Lock")
  - name: unlock lets another process lock the present file of a cat handle
    source: Type/IO/CatHandle#method unlock
    features: [IO::CatHandle.unlock]
    eval: |
      sub other { run($*EXECUTABLE, '-e', 'print so open("a", :a).lock(:non-blocking)', :out).out.slurp(:close) }
      my $h = cat; $h.lock(:shared);
      other(), $h.unlock, other(), $h.opened
    raku: ("False", Bool::True, "True", Bool::True)
