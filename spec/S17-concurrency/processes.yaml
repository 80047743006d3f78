title: Child processes and signals
section: S17/Inter-Process Communication exposed as Promises and Supplies
cases:
  - name: Proc.new takes typed options and no command, and gives what it spawns its pipes
    section: S32::IO/IO::Pipe
    features: [Proc.new, Proc.spawn, IO::Pipe.close]
    eval: |
      my $p = Proc.new(:in, :out, :!chomp, nl => ';');
      $p.spawn('cat');
      $p.in.print('a;b;');
      $p.in.close;
      $p.out.lines.join('|'), $p.out.close.exitcode,
        (try { my $made = Proc.new(chomp => 'no'); 'accepted' }) // 'refused',
        (try { my $made = Proc.new('true'); 'accepted' }) // 'refused'
    is: a;|b; 0 refused refused
  - name: merge sends a Proc's errors to its output, and enc says how that is decoded
    section: S32::IO/IO::Pipe
    features: [Proc.new, Proc.spawn]
    eval: |
      my $p = Proc.new(:out, :merge, enc => 'latin-1');
      $p.spawn('sh', '-c', 'printf "\\351" >&2');
      $p.out.slurp(:close).ord
    is: 233
  - name: a binary Proc gives bytes, and err keeps its errors apart
    section: S32::IO/IO::Pipe
    features: [Proc.new, Proc.spawn]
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
  - name: a Proc::Async requires a program and keeps it with its arguments, unstarted
    features: [Proc::Async.new, Proc::Async.command, Proc::Async.started]
    eval: |
      my $p = Proc::Async.new('echo', 'a b', 'c');
      $p.command.join('|'), $p.started, (try { Proc::Async.new; 'accepted' }) // 'refused'
    is: echo|a b|c False refused
  - name: a Proc::Async may be given its program and arguments as path and args
    features: [Proc::Async.new]
    eval: Proc::Async.new(path => 'echo', args => ['a', 'b']).command
    is: echo a b
  - name: w, enc and arg0 give a Proc::Async an input pipe, an encoding and a program name
    features: [Proc::Async.new, Proc::Async.start, Proc::Async.stdout, Proc::Async.write, Proc::Async.close-stdin]
    eval: |
      my $p = Proc::Async.new('sh', '-c', 'echo $0; cat', :w, enc => 'latin-1', arg0 => 'parrot');
      my $heard = '';
      my $all-heard = Promise.new;
      $p.stdout.tap({ $heard ~= $_ }, done => { $all-heard.keep });
      my $ended = $p.start;
      await $p.write(Blob.new(229));
      $p.close-stdin;
      await $ended;
      await Promise.anyof($all-heard, Promise.in(2));
      $heard
    is: "parrot\nå"
  - name: a tap on signal receives a signal that is sent to the process
    section: S17/System events exposed as Supplies
    features: [Supply.signal]
    eval: |
      my $seen = Channel.new;
      signal(SIGWINCH).tap({ $seen.send($_) });
      # The tap may take a moment to listen, and until then this signal is ignored.
      my $signal;
      for ^40 {
          run 'sh', '-c', "kill -WINCH $*PID";
          sleep 0.1;
          $signal = $seen.poll;
          last if $signal.defined;
      }
      $signal
    is: SIGWINCH
  - name: a program that fails gives a false Proc with its exit code, which throws when sunk
    section: S29/OS
    features: [independent-routines.run, Proc.exitcode, Proc.Bool, Proc.sink]
    eval: |
      my $p = run 'sh', '-c', 'exit 3';
      print $p.Bool, $p.exitcode;
      $p.sink
    stdout: False3
    throws: { type: X::Proc::Unsuccessful, phase: run }
