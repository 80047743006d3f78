title: The command line
section: S19/Remaining arguments
source: S19/Remaining arguments
cases:
  - name: what follows the program is its arguments, even when it looks like an option
    eval: |
      spurt 'show.raku', 'print @*ARGS.join("|")';
      run($*EXECUTABLE, 'show.raku', 'two words', '-v', :out).out.slurp(:close)
    is: two words|-v
  - name: the -c option compiles a program without running it
    section: S19/Unchanged Syntactic Features
    source: S19/Unchanged Syntactic Features
    eval: |
      my $said = run($*EXECUTABLE, '-c', '-e', 'BEGIN print "compiled "; print "ran "', :out).out.slurp(:close);
      $said.contains('compiled'), $said.contains('ran ')
    is: True False
  - name: a double dash ends the options, so that a program's name may start with a dash
    section: S19/Options and Values
    source: S19/Options and Values
    eval: |
      spurt '-v', 'print "the file"';
      run($*EXECUTABLE, '--', '-v', :out).out.slurp(:close)
    is: the file
