title: Writing through a handle, and handles of one's own
section: S32::IO/.print
setup: |
  sub written(&code, *%options) { my $h = open 'f', :w, |%options; my $result = code($h); $h.close; $result, slurp('f') }
cases:
  - name: print writes the strings of its arguments with nothing between or after
    source: Type/IO/Handle#method print
    features: [IO::Handle.print]
    each:
      - { code: "'a'", want: '(Bool::True, "a")' }
      - { code: "1.5", want: '(Bool::True, "1.5")' }
      - { code: "'a', (1, 2), 3", want: '(Bool::True, "a1 23")' }
    eval: written { .print({{code}}) }
    raku: "{{want}}"
  - name: put writes the strings of its arguments and one line ending
    source: Type/IO/Handle#method put
    features: [IO::Handle.put]
    each:
      - { code: "[1, 2]", want: '(Bool::True, "1 2\n")' }
      - { code: "'a', 'b'", want: '(Bool::True, "ab\n")' }
    eval: written { .put({{code}}) }
    raku: "{{want}}"
  - name: writing a junction writes each of its values
    source: Type/IO/Handle#{{method}}
    features: ["IO::Handle.{{method}}"]
    each:
      - { method: print, want: '"aa"' }
      - { method: put, want: '"a\na\n"' }
    eval: written({ .{{method}}(all('a', 'a')) })[1]
    raku: "{{want}}"
  - name: put and say with no argument write only the line ending
    source: Type/IO/Handle#{{method}}
    features: ["IO::Handle.{{method}}"]
    each:
      - { method: put }
      - { method: say }
    eval: written { .{{method}}() }, nl-out => '!'
    raku: (Bool::True, "!")
  - name: print-nl writes the line ending of the handle
    source: Type/IO/Handle#method print-nl
    features: [IO::Handle.print-nl]
    eval: written { .print-nl }, nl-out => '<>'
    raku: (Bool::True, "<>")
  - name: nl-out does not rewrite the newlines inside a text
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method nl-out
    features: [IO::Handle.nl-out]
    eval: written({ .put("a\nb") }, nl-out => ';')[1]
    raku: '"a\nb;"'
  - name: printf formats its arguments and adds no line ending
    source: Type/IO/Handle#method printf
    features: [IO::Handle.printf]
    eval: written { .printf('%03d|%s', 7, 'a') }
    raku: (Bool::True, "007|a")
  - name: a handle may stand before a colon as the invocant of print
    source: roast/S16-io/print.t
    eval: "written -> $h { print $h: 'a', 'b' }"
    raku: (Bool::True, "ab")
  - name: say writes the gist of each argument and one line ending
    section: S32::IO/.say
    source: Type/IO/Handle#method say
    features: [IO::Handle.say]
    each:
      - { code: Int, want: '(Bool::True, "(Int)\n")' }
      - { code: "(1, 2), Nil, 'a'", want: '(Bool::True, "(1 2)Nila\n")' }
    eval: written { .say({{code}}) }
    raku: "{{want}}"
  - name: write puts bytes in order among the text of a text handle
    section: S32::IO/.write
    source: Type/IO/Handle#method write
    features: [IO::Handle.write]
    eval: written { .print('a'); my $result = .write(Blob.new(195, 184)); .print('b'); $result }
    raku: (Bool::True, "aøb")
  - name: write takes a Blob and no string
    section: S32::IO/.write
    source: Type/IO/Handle#method write
    features: [IO::Handle.write]
    eval: written { .write('a') }
    refused: { unlike: "written({ .write('a'.encode) })[1]", is: a, phase: run }
  - name: spurt on a handle writes at its position and closes it only with :close
    section: S32::IO/.spurt
    source: Type/IO/Handle#method spurt
    features: [IO::Handle.spurt]
    each:
      - { mode: :!bin, data: "7" }
      - { mode: :bin, data: Blob.new(55) }
    eval: |
      my $h = open 'f', :w, {{mode}};
      $h.spurt({{data}}), $h.opened, $h.spurt({{data}}, :close), $h.opened, slurp('f')
    is: True True True False 77
  - name: each flush adds only what was written since the last one
    section: S32::IO/.flush
    source: Type/IO/Handle#method flush
    features: [IO::Handle.flush]
    eval: |
      my $h = open 'f', :w, out-buffer => 512;
      $h.print('a'); $h.flush; $h.flush; $h.print('b');
      $h.flush, slurp('f')
    raku: (Bool::True, "ab")
  - name: a closed handle cannot be flushed
    section: S32::IO/.flush
    source: Type/IO/Handle#method flush
    features: [IO::Handle.flush, X::IO::Flush]
    eval: |
      my $h = open 'f', :w; $h.close;
      ($h.flush orelse .exception).^name
    is: X::IO::Flush
  - name: an unbuffered handle shows each write at once
    section: S32::IO/IO::Buffered
    source: Type/IO/Handle#method out-buffer
    features: [IO::Handle.out-buffer]
    each:
      - { code: "False" }
      - { code: "0" }
    eval: |
      my $h = open 'f', :w, out-buffer => {{code}}; $h.print('ink');
      $h.out-buffer, slurp('f')
    is: 0 ink
  - name: a buffer holds small writes until its size is changed
    section: S32::IO/IO::Buffered
    source: roast/S32-io/out-buffering.t
    features: [IO::Handle.out-buffer]
    eval: |
      my $h = open 'f', :w, out-buffer => 100; $h.print(''); $h.print('ink');
      my $before = slurp 'f'; $h.out-buffer = 50;
      $before, slurp('f'), $h.out-buffer + 0
    raku: ("", "ink", 50)
  - name: every write to a subclass reaches its WRITE as encoded bytes
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method WRITE
    setup: |
      class Tape is IO::Handle {
          has @.bytes;
          submethod TWEAK { self.encoding('utf8') }
          method WRITE(Blob:D $data) { @!bytes.append($data.list); True }
      }
    each:
      - { code: print('ø'), want: "[195, 184]" }
      - { code: say(1), want: "[49, 10]" }
      - { code: write(Blob.new(7)), want: "[7]" }
      - { code: 'printf("%02d", 7)', want: "[48, 55]" }
      - { code: 'spurt("a")', want: "[97]" }
      - { code: print-nl, want: "[10]" }
    eval: my $h = Tape.new; $h.{{code}}; $h.bytes
    raku: "{{want}}"
  - name: a subclass with READ and EOF gets every way of reading
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method READ
    setup: |
      class Drip is IO::Handle {
          has @!bytes = "ø b\nc".encode.list;
          submethod TWEAK { self.encoding('utf8') }
          method READ($wanted) { @!bytes ?? Buf.new(@!bytes.shift) !! Buf.new }
          method EOF { !@!bytes }
      }
    each:
      - { code: lines, want: '("ø b", "c").Seq' }
      - { code: slurp, want: '"ø b\nc"' }
      - { code: getc, want: '"ø"' }
    eval: Drip.new.{{code}}
    raku: "{{want}}"
  - name: WRITE of a file handle writes its bytes
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method WRITE
    features: [IO::Handle.WRITE]
    eval: written { .WRITE(Blob.new(97)) }
    raku: (Bool::True, "a")
  - name: READ of a file handle gives up to that many bytes
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method READ
    features: [IO::Handle.READ]
    eval: |
      spurt 'f', 'abc';
      open('f').READ(2).list
    is: 97 98
  - name: EOF tells whether the source has more bytes
    section: S32::IO/IO::Handle
    source: Type/IO/Handle#method EOF
    features: [IO::Handle.EOF]
    eval: |
      spurt 'f', 'ab';
      my $h = open 'f', :bin;
      my $before = $h.EOF; $h.read(2);
      so($before), so($h.EOF)
    is: False True
