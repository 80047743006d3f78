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
  - name: a new Proc::Async keeps its program with its arguments, unstarted
    id: a-proc-async-requires-a-program-and-keeps-it-with-its-arguments-unstarted
    source: Type/Proc/Async#method command
    features: [Proc::Async.command, Proc::Async.started]
    eval: |
      my $p = Proc::Async.new('true', 'a b', 'c');
      my $before = $p.started;
      await $p.start;
      $p.command.join('|'), $before, $p.started
    is: true|a b|c False True
  - name: a Proc::Async may be given its program and arguments as path and args
    source: Type/Proc/Async#method new
    features: [Proc::Async.new]
    eval: Proc::Async.new(path => 'echo', args => ['a', 'b']).command
    is: echo a b
  - name: w, enc and arg0 give a Proc::Async an input pipe, an encoding and a program name
    source: Type/Proc/Async#method new
    features: [Proc::Async.new, Proc::Async.w, Proc::Async.stdout, Proc::Async.write, Proc::Async.close-stdin]
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'echo $0; cat', :w, enc => 'latin-1', arg0 => 'parrot');
      my $heard = $p.stdout.Channel;
      my $ended = $p.start;
      await $p.write(Blob.new(229), scheduler => $*SCHEDULER);
      so($p.w), $p.close-stdin, $heard.list.join
    is: "True True parrot\nå"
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
  - name: a program that fails gives a false Proc with its exit code, which throws when sunk
    section: S29/OS
    source: Type/Proc#method exitcode
    features: [Proc.exitcode, Proc.Bool, Proc.sink]
    eval: |
      my $p = run 'sh', '-c', 'exit 3';
      print $p.Bool, $p.exitcode;
      $p.sink
    stdout: False3
    throws: { type: X::Proc::Unsuccessful, phase: run }
