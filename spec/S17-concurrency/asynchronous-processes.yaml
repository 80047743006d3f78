title: Programs whose streams are supplies
section: S17/Inter-Process Communication exposed as Promises and Supplies
cases:
  - name: start gives the program the environment that ENV holds
    id: start-takes-the-environment-and-directory-of-the-program
    source: Type/Proc/Async#method start
    features: [Proc::Async.start]
    eval: |
      await Proc::Async.new('/bin/sh', '-c', 'printf %s "$MARK" > f').start(ENV => { MARK => 'x' }, scheduler => $*SCHEDULER);
      slurp 'f'
    is: x
  - name: start runs the program in the directory that cwd names
    source: Type/Proc/Async#method start
    features: [Proc::Async.start]
    eval: |
      mkdir 'box';
      await Proc::Async.new('sh', '-c', 'printf ink > f').start(cwd => 'box');
      slurp 'box/f'
    is: ink
  - name: a program that cannot be started breaks the promises of start and ready
    source: Type/Proc/Async#method ready
    features: [Proc::Async.ready]
    eval: |
      my $p = Proc::Async.new('./absent');
      my $ended = $p.start;
      await Promise.allof($ended, $p.ready);
      $ended.status, $p.ready.status
    is: Broken Broken
  - name: pid is a promise of the number that the program has
    source: Type/Proc/Async#method pid
    features: [Proc::Async.pid]
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'printf %s $$ > f');
      await $p.start;
      slurp('f') - await $p.pid
    raku: "0"
  - name: standard output and error are separate supplies of text
    source: Type/Proc/Async#method stderr
    features: [Proc::Async.stderr]
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'printf out; printf ø >&2');
      my ($out, $err);
      react { whenever $p.stdout { $out ~= $_ }; whenever $p.stderr { $err ~= $_ }; whenever $p.start { } }
      $out, $err
    is: out ø
  - name: with :bin a stream is a supply of bytes
    source: Type/Proc/Async#{{method}}
    features: ["Proc::Async.{{method}}"]
    each:
      - { method: stdout, to: "1" }
      - { method: stderr, to: "2" }
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'printf ø >&{{to}}');
      my @bytes;
      react { whenever $p.{{method}}(:bin) { @bytes.append(.list) }; whenever $p.start { } }
      @bytes
    raku: "[195, 184]"
  - name: the merged supply has both streams, as text or as bytes
    source: Type/Proc/Async#method Supply
    features: [Proc::Async.Supply]
    each:
      - { options: "enc => 'utf8', :translate-nl", text: $_ }
      - { options: :bin, text: .decode }
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'echo a; echo b >&2; cat', :w);
      my $chunks = $p.Supply({{options}}).map({ {{text}} }).Channel;
      my $ended = $p.start;
      my $heard = '';
      $heard ~= $chunks.receive while $heard.chars < 4;
      $heard.lines.sort
    is: a b
  - name: translate-nl decides whether a carriage return and newline arrive as a newline
    source: Type/Proc/Async#method new
    features: [Proc::Async.new]
    eval: |
      do for True, False -> $translate-nl {
          my $p = Proc::Async.new('printf', 'a\r\n', :$translate-nl, :win-verbatim-args);
          my $text;
          react { whenever $p.stdout { $text ~= $_ }; whenever $p.start { } }
          $text.ords.join(',')
      }
    is: 97,10 97,13,10
  - name: text written to a program is followed by a newline for put and say
    source: Type/Proc/Async#{{method}}
    features: ["Proc::Async.{{method}}"]
    each:
      - { method: print, want: '"1 2"' }
      - { method: put, want: '"12\n"' }
      - { method: say, want: '"[1 2]\n"' }
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'cat > f', :w);
      my $ended = $p.start;
      await $p.{{method}}([1, 2], scheduler => $*SCHEDULER);
      $p.close-stdin; await $ended;
      slurp 'f'
    raku: "{{want}}"
  - name: a file can be bound to each stream of a program
    source: Type/Proc/Async#method bind-stdin
    features: [Proc::Async.bind-stdin, Proc::Async.bind-stdout, Proc::Async.bind-stderr]
    eval: |
      spurt 'in', 'ink';
      my $p = Proc::Async.new('sh', '-c', 'cat; printf odd >&2');
      $p.bind-stdin(open 'in'); $p.bind-stdout(open 'out', :w); $p.bind-stderr(open 'err', :w);
      await $p.start;
      slurp('out'), slurp('err')
    is: ink odd
  - name: the output of one program can be bound to the input of another
    source: Type/Proc/Async#method bind-stdin
    features: [Proc::Async.bind-stdin]
    eval: |
      my $first = Proc::Async.new('printf', 'ab');
      my $second = Proc::Async.new('sh', '-c', 'tr a x > f');
      $second.bind-stdin($first.stdout);
      await $first.start, $second.start;
      slurp 'f'
    is: xb
  - name: kill takes a signal, its number or its name
    source: Type/Proc/Async#method kill
    features: [Proc::Async.kill]
    eval: |
      do for SIGTERM, 9, 'TERM' -> $signal {
          my $p = Proc::Async.new('cat', :w);
          my $ended = $p.start;
          await $p.ready;
          $p.kill($signal);
          $ended.result.signal
      }
    is: 15 9 15
  - name: a program cannot be started twice, and the refusal names it
    source: Type/X/Proc/Async#method proc
    features: [X::Proc::Async.proc, X::Proc::Async::AlreadyStarted]
    eval: |
      my $p = Proc::Async.new('true');
      await $p.start;
      try $p.start;
      $!.^name, $!.proc === $p
    is: X::Proc::Async::AlreadyStarted True
  - name: a stream must be asked for before the start
    source: Type/X/Proc/Async/TapBeforeSpawn#method handle
    features: [X::Proc::Async::TapBeforeSpawn.handle]
    eval: |
      my $p = Proc::Async.new('true');
      await $p.start;
      try $p.stderr;
      $!.^name, $!.handle
    is: X::Proc::Async::TapBeforeSpawn stderr
  - name: a stream is either text or bytes
    source: Type/X/Proc/Async/CharsOrBytes#method handle
    features: [X::Proc::Async::CharsOrBytes.handle]
    eval: |
      my $p = Proc::Async.new('true');
      my $text = $p.stdout;
      try $p.stdout(:bin);
      $!.^name, $!.handle
    is: X::Proc::Async::CharsOrBytes stdout
  - name: a stream is either bound or tapped
    source: Type/X/Proc/Async/BindOrUse
    features: [X::Proc::Async::BindOrUse]
    eval: |
      my $p = Proc::Async.new('true');
      $p.bind-stdout(open 'f', :w);
      $p.stdout
    throws: { type: X::Proc::Async::BindOrUse, phase: run }
  - name: nothing can be written to a program before its start
    source: Type/X/Proc/Async/MustBeStarted#method method
    features: [X::Proc::Async::MustBeStarted.method]
    eval: |
      try Proc::Async.new('cat', :w).say('a');
      $!.^name, $!.method
    is: X::Proc::Async::MustBeStarted say
  - name: nothing can be written to a program that was made without :w
    source: Type/X/Proc/Async/OpenForWriting#method method
    features: [X::Proc::Async::OpenForWriting.method]
    eval: |
      my $p = Proc::Async.new('true');
      await $p.start;
      try $p.print('a');
      $!.^name, $!.method
    is: X::Proc::Async::OpenForWriting print
  - name: path and args are the two parts of the command
    source: Type/Proc/Async#method path
    features: [Proc::Async.path, Proc::Async.args]
    language: 6.c
    eval: |
      my $p = Proc::Async.new('echo', 'a b', 'c');
      $p.path, $p.args.join('|')
    is: echo a b|c
  - name: a Proc::Async does not read back from .raku, which names no positional program
    basis: observed
    features: [Proc::Async.new]
    roundtrip: Proc::Async.new('echo', 'a')
    outcome: throws
