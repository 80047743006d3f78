title: Reading and writing a whole file through its path
section: S32::IO/IO::Path
cases:
  - name: slurp gives all of a file, with its last newline
    section: S32::IO/.slurp
    source: Type/IO/Path#routine slurp
    features: [IO::Path.slurp]
    each:
      - { code: "'f'.IO.slurp" }
      - { code: slurp 'f' }
    eval: |
      spurt 'f', "ø\nb\n";
      {{code}}
    raku: '"ø\nb\n"'
  - name: with :bin, slurp gives a Buf of the bytes
    section: S32::IO/.slurp
    source: Type/IO/Path#routine slurp
    features: [IO::Path.slurp]
    each:
      - { code: "'f'.IO.slurp(:bin)" }
      - { code: "slurp('f', :bin)" }
    eval: |
      spurt 'f', "ø\r\n";
      my $bytes = {{code}};
      $bytes ~~ Buf, $bytes.list
    is: True 195 184 13 10
  - name: the slurp method decodes by the encoding that it is given
    section: S32::IO/.slurp
    source: Type/IO/Path#routine slurp
    features: [IO::Path.slurp]
    eval: |
      spurt 'f', Blob.new(128, 229);
      'f'.IO.slurp(enc => 'windows-1252')
    raku: '"€å"'
  - name: reading text turns a carriage return and newline into a newline
    section: S32::IO/.slurp
    source: Language/newline
    features: [IO::Path.slurp]
    eval: |
      spurt 'f', Blob.new(97, 13, 10, 98, 13, 99);
      'f'.IO.slurp.ords
    is: 97 10 98 13 99
  - name: reading text normalizes it
    section: S32::IO/.slurp
    source: Type/IO/Handle#method encoding
    features: [IO::Path.slurp]
    eval: |
      spurt 'f', Blob.new(101, 204, 129);
      'f'.IO.slurp.ords
    is: "233"
  - name: a UTF-8 byte order mark is not part of the text
    section: S32::IO/.slurp
    source: roast/S16-io/bom.t
    features: [IO::Path.slurp]
    eval: |
      spurt 'f', Blob.new(239, 187, 191, 97);
      'f'.IO.slurp
    raku: '"a"'
  - name: malformed UTF-8 cannot be slurped as text
    section: S32::IO/.slurp
    source: Language/unicode#UTF8-C8
    features: [IO::Path.slurp]
    setup: spurt 'f', Blob.new(97, 255, 98)
    eval: "'f'.IO.slurp"
    refused: { unlike: "'f'.IO.slurp(enc => 'latin-1')", is: aÿb, phase: run }
  - name: utf8-c8 carries any bytes through a string unchanged
    section: S32::IO/.slurp
    source: Language/unicode#UTF8-C8
    features: [IO::Path.slurp]
    eval: |
      spurt 'f', Blob.new(255, 101, 204, 129);
      spurt 'g', 'f'.IO.slurp(enc => 'utf8-c8'), enc => 'utf8-c8';
      slurp('g', :bin).list
    is: 255 101 204 129
  - name: a UTF-16 byte order mark decides the order of the bytes
    section: S32::IO/.slurp
    source: Type/IO/Handle#utf16, utf16le and utf16be
    features: [IO::Path.slurp]
    each:
      - { code: "254, 255, 0, 97" }
      - { code: "255, 254, 97, 0" }
    eval: |
      spurt 'f', Blob.new({{code}});
      'f'.IO.slurp(enc => 'utf16')
    raku: '"a"'
  - name: neither a missing file nor a directory can be slurped
    section: S32::IO/slurp()
    source: Type/independent-routines#sub slurp
    features: [independent-routines.slurp]
    setup: mkdir 'box'; spurt 'f', 'ink'
    each:
      - { code: "'absent'" }
      - { code: "'box'" }
    eval: slurp({{code}}).chars
    refused: { unlike: slurp('f').chars, is: "3", phase: run }
  - name: the slurp function reads the rest of a handle
    section: S32::IO/slurp()
    source: Type/independent-routines#sub slurp
    features: [independent-routines.slurp]
    eval: |
      spurt 'f', "a\nb\n";
      my $h = open 'f'; $h.get;
      slurp $h
    raku: '"b\n"'
  - name: the slurp function takes any Cool as a file name
    section: S32::IO/slurp()
    source: Type/independent-routines#sub slurp
    features: [independent-routines.slurp]
    eval: |
      spurt '42', 'ink';
      slurp 42
    raku: '"ink"'
  - name: spurt replaces a longer file completely and returns True
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    each:
      - { code: "'ab'" }
      - { code: "Blob.new(97, 98)" }
    eval: |
      spurt 'f', 'long text';
      'f'.IO.spurt({{code}}), slurp('f')
    raku: (Bool::True, "ab")
  - name: spurt writes the string form of a value that is no string
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    eval: |
      'f'.IO.spurt([1, 2.5]);
      slurp 'f'
    raku: '"1 2.5"'
  - name: spurt with no data leaves an empty file
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    eval: |
      spurt 'f', 'ink';
      'f'.IO.spurt, 'f'.IO.s
    raku: (Bool::True, 0)
  - name: the spurt method with :append creates a file or adds to it
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    each:
      - { code: "'a'" }
      - { code: Blob.new(97) }
    eval: "'f'.IO.spurt({{code}}, :append), 'f'.IO.spurt({{code}}, :append), slurp('f')"
    raku: (Bool::True, Bool::True, "aa")
  - name: the spurt method with :createonly writes a new file and fails on an old one
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    each:
      - { code: "'a'" }
      - { code: Blob.new(97) }
    eval: "'f'.IO.spurt({{code}}, :createonly), 'f'.IO.spurt('b', :createonly).defined, slurp('f')"
    raku: (Bool::True, Bool::False, "a")
  - name: spurt encodes text by the encoding that it is given
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    each:
      - { code: "'latin-1'", want: "229" }
      - { code: "'utf16be'", want: 0 229 }
      - { code: "'utf16le'", want: 229 0 }
    eval: |
      'f'.IO.spurt('å', enc => {{code}});
      slurp('f', :bin).list
    is: "{{want}}"
  - name: appending UTF-16 writes no second byte order mark
    section: S32::IO/.spurt
    source: roast/S32-io/utf16.t
    features: [IO::Path.spurt]
    eval: |
      'f'.IO.spurt('a', enc => 'utf16'); 'f'.IO.spurt('b', enc => 'utf16', :append);
      'f'.IO.s, slurp('f', enc => 'utf16')
    is: 6 ab
  - name: text that the encoding cannot hold is refused
    section: S32::IO/.spurt
    source: Type/Str#method encode
    features: [IO::Path.spurt]
    eval: "'f'.IO.spurt('€', enc => 'ascii').so"
    refused: { unlike: "'f'.IO.spurt('e', enc => 'ascii')", is: "True", phase: run }
  - name: spurt fails, and makes no directory, when the directory is missing
    section: S32::IO/.spurt
    source: Type/IO/Path#method spurt
    features: [IO::Path.spurt]
    eval: "'absent/f'.IO.spurt('a').defined, 'absent'.IO.e"
    is: False False
  - name: the spurt function passes its data and options on to the path
    section: S32::IO/spurt()
    source: Type/independent-routines#sub spurt
    features: [independent-routines.spurt]
    each:
      - { file: old, args: Blob.new(7), want: True 7 }
      - { file: old, args: "Blob.new(7), :append", want: True 120 7 }
      - { file: new, args: "Blob.new(7), :createonly", want: True 7 }
      - { file: old, args: "'å', enc => 'latin-1'", want: True 229 }
    eval: |
      spurt 'old', 'x';
      spurt('{{file}}', {{args}}), slurp('{{file}}', :bin).list
    is: "{{want}}"
  - name: the spurt function with no data makes an empty file
    section: S32::IO/spurt()
    source: Type/IO/Path#method spurt
    features: [independent-routines.spurt]
    eval: spurt('f'), 'f'.IO.s
    raku: (Bool::True, 0)
  - name: the spurt function writes to a handle and leaves it open
    section: S32::IO/spurt()
    source: roast/S32-io/spurt.t
    features: [independent-routines.spurt]
    eval: |
      my $h = open 'f', :w;
      my $result = spurt $h, 'a'; $h.print('b'); $h.close;
      $result, slurp('f')
    is: True ab
  - name: the lines of a path are read with its chomp, nl-in and enc
    section: S32::IO/.lines
    source: Type/IO/Path#method lines
    features: [IO::Path.lines]
    eval: |
      spurt 'f', Blob.new(229, 59, 98);
      'f'.IO.lines(:!chomp, nl-in => ';', enc => 'latin-1')
    raku: ("å;", "b").Seq
  - name: any number limits the lines of a path
    section: S32::IO/.lines
    source: roast/S16-io/lines.t
    features: [IO::Path.lines]
    each:
      - { code: <2>, want: '"ab"' }
      - { code: "0", want: '""' }
      - { code: Inf, want: '"abc"' }
    eval: |
      spurt 'f', "a\nb\nc\n";
      'f'.IO.lines({{code}}).join
    raku: "{{want}}"
  - name: the lines of a file can be iterated only once
    section: S32::IO/.lines
    source: Type/Seq
    features: [IO::Path.lines]
    eval: |
      spurt 'f', "a\nb\n";
      my \all = 'f'.IO.lines;
      .print for all; .print for all
    stdout: ab
    throws: { type: X::Seq::Consumed, phase: run }
  - name: cached lines can be iterated again
    section: S32::IO/.lines
    source: Type/Seq
    features: [IO::Path.lines]
    eval: |
      spurt 'f', "a\nb\n";
      my $lines = 'f'.IO.lines; $lines.cache;
      $lines.join, $lines.reverse.join, $lines[1]
    is: ab ba b
  - name: the lines of a missing file cannot be read
    section: S32::IO/.lines
    source: Type/IO/Path#method lines
    features: [IO::Path.lines]
    setup: spurt 'f', 'a'
    eval: "'absent'.IO.lines.elems"
    refused: { unlike: "'f'.IO.lines.elems", is: "1", phase: run }
  - name: the words of a file are split on any Unicode white space
    section: S32::IO/.words
    source: Type/IO/Path#method words
    features: [IO::Path.words]
    eval: |
      spurt 'f', " a\tb\x[2003]c\n\nd ";
      'f'.IO.words
    raku: ("a", "b", "c", "d").Seq
  - name: the words of a path take a limit and the options of open
    section: S32::IO/.words
    source: Type/IO/Path#method words
    features: [IO::Path.words]
    eval: |
      spurt 'f', Blob.new(229, 32, 98, 59, 99, 32, 100);
      'f'.IO.words(2, enc => 'latin-1', :!chomp, nl-in => ';')
    raku: ("å", "b;c").Seq
  - name: comb of a path combs the contents of the file
    source: Type/IO/Path#method comb
    features: [IO::Path.comb]
    each:
      - { code: /\d+/, want: '("12", "3").Seq' }
      - { code: "2, 2", want: '("a1", "2b").Seq' }
    eval: |
      spurt 'f', 'a12b3';
      'f'.IO.comb({{code}})
    raku: "{{want}}"
  - name: split of a path splits the contents of the file
    source: Type/IO/Path#method split
    features: [IO::Path.split]
    each:
      - { code: "','", want: '("a", "", "b").Seq' }
      - { code: "',', :skip-empty", want: '("a", "b").Seq' }
    eval: |
      spurt 'f', 'a,,b';
      'f'.IO.split({{code}})
    raku: "{{want}}"
