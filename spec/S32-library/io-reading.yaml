title: Reading through a handle
section: S32::IO/IO::Handle
setup: |
  sub holding($text, *%options) { spurt 'f', $text; open 'f', |%options }
cases:
  - name: get tells a blank line from the end of the file
    section: S32::IO/.get
    source: Type/IO/Handle#routine get
    features: [IO::Handle.get]
    eval: |
      my $h = holding "\nlast";
      $h.get, $h.get, $h.get
    raku: ("", "last", Nil)
  - name: the get function reads a line of the handle that it is given
    section: S32::IO/.get
    source: Type/IO/Handle#routine get
    features: [IO::Handle.get]
    eval: |
      my $h = holding "a\nb\n";
      get($h), get($h), get($h)
    raku: ("a", "b", Nil)
  - name: a lone carriage return does not end a line of a file
    section: S32::IO/.get
    source: Type/IO/Handle#method nl-in
    features: [IO::Handle.get]
    eval: holding("a\rb\n").get
    raku: '"a\rb"'
  - name: nl-in may be several endings, each of several characters
    source: Type/IO/Handle#method nl-in
    features: [IO::Handle.nl-in]
    eval: |
      my $h = holding "a--b\nc;d";
      $h.nl-in = ['--', ';'];
      $h.lines
    raku: ("a", "b\nc", "d").Seq
  - name: lines end by default at a newline, with or without a carriage return
    source: Type/IO/Handle#method nl-in
    features: [IO::Handle.nl-in]
    eval: holding('').nl-in.list
    raku: '["\n", "\r\n"]'
  - name: chomp can be switched off between two lines
    source: Type/IO/Handle#method chomp
    features: [IO::Handle.chomp]
    eval: |
      my $h = holding "a\nb\n";
      my @seen = $h.chomp, $h.get; $h.chomp = False;
      |@seen, $h.chomp, $h.get
    raku: (Bool::True, "a", Bool::False, "b\n")
  - name: getc gives a character at a time, newlines too, and then Nil
    section: S32::IO/.getc
    source: Type/IO/Handle#routine getc
    features: [IO::Handle.getc]
    eval: |
      my $h = holding "€\n";
      $h.getc, getc($h), getc($h)
    raku: ("€", "\n", Nil)
  - name: readchars counts graphemes and gives what is left when that is less
    section: S32::IO/.getc
    source: Type/IO/Handle#method readchars
    features: [IO::Handle.readchars]
    eval: |
      my $h = holding "q\x[301]\x[323]øab";
      $h.readchars(2).codes, $h.readchars(9), $h.readchars(1)
    raku: (4, "ab", "")
  - name: lines, characters and the rest are read from one position
    section: S32::IO/.getc
    source: roast/S16-filehandles/io.t
    features: [IO::Handle.getc]
    eval: |
      my $h = holding "ab\ncd\nef";
      $h.getc, $h.get, $h.readchars(1), $h.slurp
    raku: ("a", "b", "c", "d\nef")
  - name: a limit on lines leaves the rest to be read
    section: S32::IO/.lines
    source: Type/IO/Handle#routine lines
    features: [IO::Handle.lines]
    each:
      - { code: $h.lines(2) }
      - { code: "lines($h, 2)" }
    eval: |
      my $h = holding "a\nb\nc\n";
      {{code}}.join, $h.get
    raku: ("ab", "c")
  - name: the lines function reads all the lines of a handle
    section: S32::IO/.lines
    source: Type/IO/Handle#routine lines
    features: [IO::Handle.lines]
    eval: lines(holding "a\nb")
    raku: ("a", "b").Seq
  - name: lines are read lazily, so get carries on inside a loop over them and after it
    section: S32::IO/.lines
    source: Type/IO/Handle#routine lines
    features: [IO::Handle.lines]
    eval: |
      my $h = holding "a\n1\nb\n2\nc\n3\n";
      for $h.lines { print $_, '=', $h.get, ';'; last if $_ eq 'b' }
      print $h.get
    stdout: a=1;b=2;c
  - name: a reading method closes the handle only with :close
    source: Type/IO/Handle#{{method}}
    features: ["IO::Handle.{{method}}"]
    each:
      - { method: lines, args: "|()", want: a b|c }
      - { method: lines, args: "1", want: a b }
      - { method: words, args: "|()", want: a|b|c }
      - { method: words, args: "2", want: a|b }
      - { method: comb, args: /\w/, want: a|b|c }
      - { method: split, args: /\s/, want: a|b|c }
    eval: |
      my $kept = holding "a b\nc"; my $shut = open 'f';
      $kept.{{method}}({{args}}).eager;
      $shut.{{method}}({{args}}, :close).join('|'), $shut.opened, $kept.opened
    is: "{{want}} False True"
  - name: the words function reads the words of a handle, up to a limit
    section: S32::IO/.words
    source: Type/IO/Handle#routine words
    features: [IO::Handle.words]
    each:
      - { code: words($h), want: '("a", "b", "c").Seq' }
      - { code: "words($h, 2)", want: '("a", "b").Seq' }
    eval: |
      my $h = holding " a  b\n\nc ";
      {{code}}
    raku: "{{want}}"
  - name: a word that straddles two reads is still one word
    section: S32::IO/.words
    source: roast/S16-io/words.t
    features: [IO::Handle.words]
    eval: holding('a' x 70000 ~ ' b').words.map(*.chars)
    is: 70000 1
  - name: comb works on what is still unread
    source: Type/IO/Handle#method comb
    features: [IO::Handle.comb]
    eval: |
      my $h = holding "skip\nabc"; $h.get;
      $h.comb
    raku: ("a", "b", "c").Seq
  - name: split of a handle takes the limit and adverbs of a string's
    source: Type/IO/Handle#method split
    features: [IO::Handle.split]
    eval: holding('a,b,c').split(',', 2, :v)
    is: a , b,c
  - name: slurp closes the handle only with :close
    section: S32::IO/.slurp
    source: Type/IO/Handle#method slurp
    features: [IO::Handle.slurp]
    eval: |
      my $kept = holding 'ink'; my $shut = open 'f';
      $kept.slurp, $kept.opened, $shut.slurp(:close), $shut.opened
    is: ink True ink False
  - name: slurp with :bin gives the unread bytes of a text handle
    section: S32::IO/.slurp
    source: Type/IO/Handle#method slurp
    features: [IO::Handle.slurp]
    eval: |
      my $h = holding "a\nø"; $h.get;
      $h.slurp(:bin).list
    is: 195 184
  - name: slurp-rest gives what is unread, as text or as bytes
    section: S32::IO/.slurp
    source: Type/IO/Handle#method slurp-rest
    features: [IO::Handle.slurp-rest]
    each:
      - { code: enc => 'ascii', want: b }
      - { code: :bin, want: "98" }
    eval: |
      my $h = holding "ab"; $h.read(1);
      $h.slurp-rest({{code}}).list
    is: "{{want}}"
  - name: read gives a Buf of bytes from a text handle too
    section: S32::IO/.read
    source: Type/IO/Handle#method read
    features: [IO::Handle.read]
    eval: |
      my $bytes = holding('øx').read(2);
      $bytes ~~ Buf, $bytes.list
    is: True 195 184
  - name: read at the end gives an empty, false Buf
    section: S32::IO/.read
    source: Type/IO/Handle#method read
    features: [IO::Handle.read]
    eval: |
      my $h = holding 'a', :bin; $h.read;
      my $rest = $h.read(4);
      $rest ~~ Buf, $rest.elems, $rest.Bool
    is: True 0 False
  - name: read carries on from where get stopped
    section: S32::IO/.read
    source: Type/IO/Handle#method read
    features: [IO::Handle.read]
    eval: |
      my $h = holding "a\nbc"; $h.get;
      $h.read(1).list
    is: "98"
  - name: eof turns true as soon as the last line is read
    section: S32::IO/.eof
    source: Type/IO/Handle#method eof
    features: [IO::Handle.eof]
    eval: |
      my $h = holding "a\nb\n";
      $h.eof, $h.get, $h.eof, $h.get, $h.eof
    is: False a False b True
  - name: seeking back makes eof false again
    section: S32::IO/.eof
    source: Type/IO/Handle#method eof
    features: [IO::Handle.eof]
    eval: |
      my $h = holding 'ab'; $h.slurp;
      my $before = $h.eof; $h.seek(1, SeekFromBeginning);
      $before, $h.eof
    raku: (Bool::True, Bool::False)
  - name: a relative seek counts from what was read and not from what was buffered
    section: S32::IO/.seek
    source: roast/S32-io/seek.t
    features: [IO::Handle.seek]
    eval: |
      my $h = holding "ab\ncdef\n"; $h.get;
      $h.seek(1, SeekFromCurrent), $h.get
    raku: (Bool::True, "def")
  - name: a seek counts from the beginning unless told otherwise
    section: S32::IO/.seek
    basis: observed
    features: [IO::Handle.seek]
    eval: |
      my $h = holding 'abcd', :bin; $h.read(2); $h.seek(1);
      $h.read(1).list
    is: "98"
  - name: a seek before the beginning is refused
    section: S32::IO/.seek
    source: roast/S32-io/seek.t
    features: [IO::Handle.seek]
    eval: holding('ab').seek(-3, SeekFromEnd).so
    refused: { unlike: "holding('ab').seek(-2, SeekFromEnd)", is: "True", phase: run }
  - name: a write after a seek past the end leaves zero bytes in the gap
    section: S32::IO/.seek
    source: Type/IO/Handle#method seek
    features: [IO::Handle.seek]
    eval: |
      my $h = open 'f', :w; $h.seek(2, SeekFromBeginning); $h.print('a'); $h.close;
      slurp('f', :bin).list
    is: 0 0 97
  - name: tell counts the bytes of the lines read, endings included
    section: S32::IO/.tell
    source: Type/IO/Handle#method tell
    features: [IO::Handle.tell]
    eval: |
      my $h = holding "ø\r\nb\n";
      my $first = $h.tell; $h.get;
      $first, $h.tell
    raku: (0, 4)
  - name: tell counts written bytes that are still in the buffer
    section: S32::IO/.tell
    source: Type/IO/Handle#method tell
    features: [IO::Handle.tell]
    eval: |
      my $h = open 'f', :w, out-buffer => 512; $h.print('€'); $h.print('a');
      $h.tell
    raku: "4"
  - name: a handle keeps no count of lines, so they are numbered with kv
    section: S32::IO/.ins
    source: Type/IO/Handle#routine lines
    eval: |
      my $h = holding "a\nb\n";
      $h.can('ins').elems, $h.lines.kv
    is: 0 0 a 1 b
  - name: the supply of a binary handle emits Bufs of the given size
    section: S17/I/O features exposed as Supplies
    source: Type/IO/Handle#method Supply
    features: [IO::Handle.Supply]
    eval: holding('abc', :bin).Supply(size => 2).list.map(*.list.join(','))
    is: 97,98 99
