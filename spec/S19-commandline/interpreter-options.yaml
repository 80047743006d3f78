title: The options of the interpreter
section: S19/Reference
source: Programs/04-running-raku#DESCRIPTION
setup: |
  sub raku(*@args, :$input = '', *%options) {
      my $proc = run $*EXECUTABLE, @args, :in, :out, :!err, |%options;
      $proc.in.print($input) if $input;
      $proc.in.close;
      $proc.out.slurp(:close) ~ ($proc.exitcode ?? '(failed)' !! '')
  }
cases:
  - name: a dash reads the program from standard input and passes it the rest
    section: S19/Command Line Elements
    source: S19/Command Line Elements
    eval: raku '-', 'a b', 'c', input => 'print @*ARGS.join("|")'
    is: a b|c
  - name: the -n option runs the program for each line
    source: roast/S19-command-line-options/02-dash-n.t
    eval: raku '-ne', 'print .flip, "|"', input => "ab\ncd\n"
    is: ba|dc|
  - name: the -p option prints each line as the program left it
    section: S19/Backward (In)compatibility
    source: roast/S19-command-line-options/03-dash-p.t
    eval: raku '-p', '-e', 's/a/x/', input => "ab\ncd\n"
    raku: '"xb\ncd\n"'
  - name: the -M option loads a module from the path that -I adds
    section: S19/Synopsis
    eval: |
      mkdir 'mods'; spurt 'mods/Tea.rakumod', 'sub brew is export { "brewed" }';
      raku '-Imods', '-M', 'Tea', '-e', 'print brew'
    is: brewed
  - name: RAKULIB lists folders to search for modules
    section: S19/Environment Variables
    source: Programs/03-environment-variables#Module loading
    eval: |
      mkdir 'none'; mkdir 'mods'; spurt 'mods/Tea.rakumod', 'sub brew is export { "brewed" }';
      raku '-e', 'use Tea; print brew', env => { %*ENV, RAKULIB => 'none,mods' }
    is: brewed
  - name: Perl's -w option is refused and the program does not run
    section: S19/Removed Syntactic Features
    source: S19/Removed Syntactic Features
    eval: raku('-w', '-e', 'print 6 * 7').contains('42'), raku('-e', 'print 6 * 7')
    is: False 42
