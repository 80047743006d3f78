title: The command line
section: S19/Remaining arguments
cases:
  - name: what follows the program is its arguments, even when it looks like an option
    eval: |
      spurt 'show.raku', 'print @*ARGS.join("|")';
      run($*EXECUTABLE, 'show.raku', 'two words', '-v', :out).out.slurp(:close)
    is: two words|-v
