title: Reading and writing through a handle
section: S32::IO/IO::Handle
cases:
  - name: get returns a chomped line at a time and Nil at the end of the file
    section: S32::IO/.get
    source: Type/IO/Handle#routine get
    features: [IO::Handle.get]
    eval: |
      spurt 'f', "a\r\nb\n";
      my $h = open 'f';
      $h.get, $h.get, $h.get
    raku: ("a", "b", Nil)
  - name: getc reads a whole grapheme
    id: getc-and-readchars-count-graphemes
    section: S32::IO/.getc
    source: Type/IO/Handle#routine getc
    features: [IO::Handle.getc]
    eval: |
      spurt 'f', "q\x[301]ø";
      my $h = open 'f';
      $h.getc.ords, $h.getc
    is: 113 769 ø
  - name: nl-in decides where lines end
    id: nl-in-decides-where-lines-end-and-chomp-whether-they-keep-the-ending
    source: Type/IO/Handle#method nl-in
    features: [IO::Handle.nl-in]
    eval: |
      spurt 'f', "a;b\nc;";
      my $h = open 'f';
      $h.nl-in = ';';
      $h.lines
    raku: ("a", "b\nc").Seq
  - name: say and put end with nl-out and print does not
    section: S32::IO/.say
    source: Type/IO/Handle#method nl-out
    features: [IO::Handle.nl-out]
    eval: |
      my $h = open 'f', :w;
      $h.nl-out = '!';
      $h.print('a'); $h.say([1]); $h.put([2]);
      $h.nl-out = ';';
      $h.put(3);
      my $ending = $h.nl-out;
      $h.close;
      slurp('f'), $ending
    is: a[1]!2!3; ;
  - name: read returns as many of the written bytes as are asked for or are left
    section: S32::IO/.read
    source: Type/IO/Handle#method read
    features: [IO::Handle.read]
    eval: |
      my $w = open 'f', :w, :bin; $w.write(Blob.new(0, 255, 7)); $w.close;
      my $r = open 'f', :bin;
      $r.read(2).list.join(','), $r.read(9).list.join(',')
    is: 0,255 7
  - name: seek counts bytes from the beginning, the current position or the end
    section: S32::IO/.seek
    source: Type/IO/Handle#method seek
    features: [IO::Handle.seek]
    eval: |
      spurt 'f', 'abcdefghij';
      my $h = open 'f', :bin;
      $h.seek(2, SeekFromBeginning); print $h.tell;
      $h.seek(3, SeekFromCurrent); print $h.tell;
      $h.seek(-1, SeekFromEnd); print $h.tell
    stdout: "259"
  - name: a handle switched to binary mode refuses to read text
    section: S32::IO/.encoding
    source: Type/IO/Handle#method encoding
    features: [IO::Handle.encoding]
    eval: |
      spurt 'f', 'a';
      my $h = open 'f';
      print $h.encoding;
      $h.encoding(Nil);
      $h.get
    stdout: utf8
    throws: { type: X::IO::BinaryMode, phase: run }
  - name: closing a handle a second time is no error
    id: closing-a-handle-ends-its-being-open-and-closing-it-again-is-no-error
    section: S32::IO/.close
    source: Type/IO/Handle#routine close
    features: [IO::Handle.close]
    eval: |
      my $h = open 'f', :w;
      $h.close, $h.opened, $h.close
    raku: (Bool::True, Bool::False, Bool::True)
  - name: flush makes buffered output visible while the handle is still open
    section: S32::IO/.flush
    source: roast/S32-io/out-buffering.t
    features: [IO::Handle.flush]
    eval: |
      my $h = open 'f', :w, out-buffer => 512;
      $h.print(''); $h.print('ink');
      my $before = slurp 'f'; $h.flush;
      $before, slurp('f')
    raku: ("", "ink")
  - name: file tests are reached through the path of a handle and not on the handle
    section: S32::IO/Methods handled by .path
    source: Type/IO/Handle#method path
    features: [IO::Handle.path]
    eval: |
      spurt 'f', 'ink';
      my $h = open 'f';
      print $h.path.s;
      $h.s
    stdout: "3"
    throws: { type: X::Method::NotFound, phase: run }
  - name: a handle has read but no sysread
    section: S32::IO/Removed functions
    source: S32::IO/Removed functions
    eval: |
      spurt 'f', 'ink';
      my $h = open 'f', :bin;
      print $h.read(1).elems;
      $h.sysread(1)
    stdout: "1"
    throws: { type: X::Method::NotFound, phase: run }
