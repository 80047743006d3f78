title: Running a program and waiting for it
section: S29/OS
cases:
  - name: run passes each argument as it is, with no shell between
    source: Type/independent-routines#sub run
    features: [independent-routines.run]
    eval: run('printf', '[%s]', 'a b', '$HOME;*', '', :out).out.slurp(:close)
    is: "[a b][$HOME;*][]"
  - name: run starts the program in the directory that cwd names
    id: run-gives-the-program-its-directory-environment-and-name
    source: Type/independent-routines#sub run
    features: [independent-routines.run]
    eval: |
      mkdir 'box'; spurt 'box/f', 'ink';
      run('cat', 'f', :out, cwd => 'box').out.slurp(:close)
    is: ink
  - name: run gives the program the environment that env holds
    source: Type/independent-routines#sub run
    features: [independent-routines.run]
    eval: |
      run('/bin/sh', '-c', 'printf %s "$MARK"', :out, env => { MARK => 'x' }).out.slurp(:close)
    is: x
  - name: run gives the program the name that arg0 holds
    source: Type/independent-routines#sub run
    features: [independent-routines.run]
    eval: |
      run('/bin/sh', '-c', 'printf %s "$0"', :out, arg0 => 'parrot', :win-verbatim-args).out.slurp(:close)
    is: parrot
  - name: run reads its pipes by enc, nl and chomp
    section: S32::IO/IO::Pipe
    source: Type/independent-routines#sub run
    features: [independent-routines.run]
    eval: |
      my $p = run 'cat', :in, :out, enc => 'latin-1', nl => ';', :!chomp;
      $p.in.write(Blob.new(229, 59, 98)); $p.in.close;
      $p.out.lines
    raku: ("å;", "b").Seq
  - name: the output of one program can be the input of the next
    section: S32::IO/IO::Pipe
    source: Type/Proc
    features: [independent-routines.run]
    eval: |
      my $first = run 'printf', 'ab', :out;
      run('tr', 'a', 'x', in => $first.out, :out, :!err, :bin).out.slurp(:close).list
    is: 120 98
  - name: shell hands its command to a shell, with a directory and an environment
    source: Type/independent-routines#sub shell
    features: [independent-routines.shell]
    eval: |
      mkdir 'box'; spurt 'box/f', '';
      shell('printf %s * "$MARK" >&2', :out, :merge, cwd => 'box', env => { MARK => 'x' }).out.slurp(:close)
    is: fx
  - name: shell reads its error pipe by enc, nl and chomp
    section: S32::IO/IO::Pipe
    source: Type/independent-routines#sub shell
    features: [independent-routines.shell]
    eval: |
      my $p = shell 'cat >&2', :in, :err, :!out, :!bin, enc => 'latin-1', nl => ';', :!chomp;
      $p.in.write(Blob.new(229, 59, 98)); $p.in.close;
      $p.err.lines
    raku: ("å;", "b").Seq
  - name: a program inherits changes to the environment hash
    source: Type/Proc#routine new
    features: [independent-routines.run]
    eval: |
      %*ENV<MARK> = 'x';
      run('sh', '-c', 'printf %s "$MARK"', :out).out.slurp(:close)
    is: x
  - name: spawn starts the program in the directory that cwd names
    id: spawn-starts-a-program-in-a-directory-with-an-environment-and-a-name
    source: Type/Proc#method spawn
    features: [Proc.spawn]
    eval: |
      mkdir 'box';
      Proc.new.spawn('sh', '-c', 'printf ink > f', cwd => 'box'), slurp('box/f')
    is: True ink
  - name: spawn gives the program the environment that env holds
    source: Type/Proc#method spawn
    features: [Proc.spawn]
    eval: |
      Proc.new.spawn('/bin/sh', '-c', 'printf %s "$MARK" > f', env => { MARK => 'x' }), slurp('f')
    is: True x
  - name: spawn gives the program the name that arg0 holds
    source: Type/Proc#method spawn
    features: [Proc.spawn]
    eval: |
      Proc.new.spawn('/bin/sh', '-c', 'printf %s "$0" > f', arg0 => 'parrot', :win-verbatim-args), slurp('f')
    is: True parrot
  - name: the shell method starts a command in the directory that cwd names
    id: the-shell-method-starts-a-command-in-a-directory-with-an-environment
    source: Type/Proc#method shell
    features: [Proc.shell]
    eval: |
      mkdir 'box';
      Proc.new.shell('printf ink > f', cwd => 'box'), slurp('box/f')
    is: True ink
  - name: the shell method gives a command the environment that env holds
    source: Type/Proc#method shell
    features: [Proc.shell]
    eval: |
      Proc.new.shell('printf %s "$MARK" > f', env => { MARK => 'x' }), slurp('f')
    is: True x
  - name: a Proc keeps its command as a list
    source: Type/Proc#method command
    features: [Proc.command]
    eval: run('true', 'a b').command.join('|')
    is: true|a b
  - name: pid is the number that the program has
    source: Type/Proc#method pid
    features: [Proc.pid]
    eval: |
      my $p = run 'sh', '-c', 'printf %s $$', :out;
      $p.out.slurp(:close) - $p.pid
    raku: "0"
  - name: a program that ends itself by a signal gives a false Proc with that signal
    source: Type/Proc#method signal
    features: [Proc.signal]
    eval: |
      my $p = run 'sh', '-c', 'kill -TERM $$';
      $p.signal, $p.Bool
    raku: (15, Bool::False)
  - name: a pipe knows the Proc that it comes from
    section: S32::IO/IO::Pipe
    source: Type/IO/Pipe#method close
    features: [IO::Pipe.close, IO::Pipe.proc]
    eval: |
      my $p = run 'true', :out;
      $p.out.proc === $p, $p.out.close === $p
    is: True True
  - name: a pipe has no path
    section: S32::IO/.p
    source: Type/IO/Pipe#method path
    features: [IO::Pipe.path, IO::Pipe.IO]
    eval: |
      my $pipe = run('true', :out).out;
      $pipe.WHAT, $pipe.path, $pipe.IO
    raku: (IO::Pipe, IO::Path, IO::Path)
