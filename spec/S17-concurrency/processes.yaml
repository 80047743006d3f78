title: Child processes and signals
section: S17/Inter-Process Communication exposed as Promises and Supplies
cases:
  - name: Proc.new gives what it spawns its pipes, read by chomp and nl
    id: proc-new-takes-typed-options-and-no-command-and-gives-what-it-spawns-its-pipes
    section: S32::IO/IO::Pipe
    source: Type/Proc#routine new
    features: [Proc.new]
    eval: |
      my $p = Proc.new(:in, :out, :!chomp, nl => ';');
      $p.spawn('cat');
      $p.in.print('a;b;');
      $p.in.close;
      $p.out.lines
    raku: ("a;", "b;").Seq
  - name: with merge, a Proc's errors are read from its output, in its encoding
    id: merge-sends-a-proc-s-errors-to-its-output-and-enc-says-how-that-is-decoded
    section: S32::IO/IO::Pipe
    source: Type/Proc#routine new
    features: [Proc.new]
    eval: |
      my $p = Proc.new(:out, :merge, enc => 'latin-1');
      $p.spawn('sh', '-c', 'printf "\\351" >&2');
      $p.out.slurp(:close).ord
    is: "233"
  - name: a binary Proc gives bytes on each of its pipes
    id: a-binary-proc-gives-bytes-and-err-keeps-its-errors-apart
    section: S32::IO/IO::Pipe
    source: Type/Proc#routine new
    features: [Proc.new]
    eval: |
      my $p = Proc.new(:out, :err, :bin);
      $p.spawn('sh', '-c', 'printf A; printf B >&2');
      $p.out.slurp(:close)[0], $p.err.slurp(:close)[0]
    is: 65 66
  - name: a Proc that has spawned nothing reads back from .raku
    section: S29/OS
    basis: observed
    features: [Proc.new]
    roundtrip: Proc.new
  - name: a Proc::Async keeps its program with its arguments
    id: a-proc-async-requires-a-program-and-keeps-it-with-its-arguments-unstarted
    source: Type/Proc/Async#method command
    features: [Proc::Async.command]
    eval: |
      Proc::Async.new('true', 'a b', 'c').command.join('|')
    is: true|a b|c
  - name: started is false until a Proc::Async is started
    source: Type/Proc/Async#method started
    features: [Proc::Async.started]
    eval: |
      my $p = Proc::Async.new('true');
      my $before = $p.started;
      await $p.start;
      $before, $p.started
    is: False True
  - name: a Proc::Async may be given its program and arguments as path and args
    source: Type/Proc/Async#method new
    features: [Proc::Async.new]
    eval: Proc::Async.new(path => 'echo', args => ['a', 'b']).command
    is: echo a b
  - name: w gives a Proc::Async an input pipe
    id: w-enc-and-arg0-give-a-proc-async-an-input-pipe-an-encoding-and-a-program-name
    source: Type/Proc/Async#method new
    features: [Proc::Async.new, Proc::Async.w, Proc::Async.write, Proc::Async.close-stdin]
    eval: |
      my $p = Proc::Async.new('cat', :w);
      my $heard = $p.stdout.Channel;
      my $ended = $p.start;
      await $p.write(Blob.new(97), scheduler => $*SCHEDULER);
      so($p.w), so(Proc::Async.new('cat').w), $p.close-stdin, $heard.list.join
    is: True False True a
  - name: enc is the encoding in which a Proc::Async reads its program's output
    source: Type/Proc/Async#method new
    features: [Proc::Async.new, Proc::Async.stdout]
    eval: |
      my $p = Proc::Async.new('printf', '\345', enc => 'latin-1');
      my $heard = $p.stdout.Channel;
      await $p.start;
      $heard.list.join
    is: å
  - name: arg0 is the name that the program of a Proc::Async sees as its own
    source: Type/Proc/Async#method new
    features: [Proc::Async.new]
    eval: |
      await Proc::Async.new('sh', '-c', 'printf %s "$0" > f', arg0 => 'parrot').start;
      slurp 'f'
    is: parrot
  - name: a tap on signal receives a signal that is sent to the process
    section: S17/System events exposed as Supplies
    source: Type/Supply#sub signal
    features: [Supply.signal]
    eval: |
      my $seen = signal(SIGWINCH, scheduler => $*SCHEDULER).Channel;
      my $signal;
      run 'sh', '-c', "kill -WINCH $*PID" until $signal = $seen.poll;
      $signal
    is: SIGWINCH
  - name: a Proc is true only if its program's exit code is zero
    id: a-program-that-fails-gives-a-false-proc-with-its-exit-code-which-throws-when-sunk
    section: S29/OS
    source: Type/Proc#method exitcode
    features: [Proc.exitcode, Proc.Bool]
    eval: |
      my $bad = run 'sh', '-c', 'exit 3';
      my $good = run 'true';
      $bad.exitcode, $bad.Bool, $good.exitcode, $good.Bool
    is: 3 False 0 True
  - name: a Proc throws when it is sunk only if its program failed
    section: S29/OS
    source: Type/Proc#method sink
    features: [Proc.sink, X::Proc::Unsuccessful.proc]
    each:
      - { code: "run('sh', '-c', 'exit 3').sink" }
      - { code: "sink run 'sh', '-c', 'exit 3'" }
    eval: |
      run('true').sink;
      try {{code}};
      $!.^name, $!.proc.exitcode
    is: X::Proc::Unsuccessful 3
