title: How MAIN reads its arguments
section: S06/Declaring a MAIN subroutine
source: Language/create-cli#sub MAIN
cases:
  - name: bundling parts a word of single letters into flags
    source: Language/create-cli#bundling
    features: [create-cli.bundling]
    eval: |
      my %*SUB-MAIN-OPTS = :bundling;
      sub main(*%flags) { print %flags.sort.map({ .key ~ "=" ~ .value }) }
      @*ARGS = "-ab", "--cd";
      RUN-MAIN(&main, Nil)
    stdout: a=True b=True cd=True
  - name: coerce-allomorphs-to converts the words that look like numbers
    source: Language/create-cli#coerce-allomorphs-to
    features: [create-cli.coerce-allomorphs-to]
    eval: |
      my %*SUB-MAIN-OPTS = :coerce-allomorphs-to(Int);
      sub main($a, $b, :$n) { print ($a, $b, $n).map({ .raku }) }
      @*ARGS = "--n=7", "42", "tea";
      RUN-MAIN(&main, Nil)
    stdout: 42 "tea" 7
  - name: allow-no lets a no- prefix negate an option
    source: Language/create-cli#allow-no
    features: [create-cli.allow-no]
    eval: |
      my %*SUB-MAIN-OPTS = :allow-no;
      sub main(*%flags) { print %flags.sort.map({ .key ~ "=" ~ .value }) }
      @*ARGS = "--no-milk", "--/sugar", "--note";
      RUN-MAIN(&main, Nil)
    stdout: milk=False note=True sugar=False
  - name: numeric-suffix-as-value reads the digits after a letter as its value
    source: Language/create-cli#numeric-suffix-as-value
    features: [create-cli.numeric-suffix-as-value]
    eval: |
      my %*SUB-MAIN-OPTS = :numeric-suffix-as-value;
      sub main(Int :$j) { print $j + 1 }
      @*ARGS = "-j12";
      RUN-MAIN(&main, Nil)
    stdout: '13'
  - name: a word that names a value of an enumeration becomes that value
    source: Language/create-cli#Enumerations
    features: [create-cli.RUN-MAIN]
    eval: |
      enum Tea <green black>;
      sub main(Tea $tea, Tea :$next) { print $tea.raku, " ", $next.value }
      @*ARGS = "--next=green", "black";
      RUN-MAIN(&main, Nil, :in-as-argsfiles)
    stdout: Tea::black 0
  - name: --help prints the usage, with its comments, on standard output
    source: Language/create-cli#Improve usage messages with rakudoc comments
    eval: |
      my &*EXIT = -> $code { print "status $code" };
      sub main(
          $file,       #= what to read
          Int :$depth, #= how deep
          Bool :$v,
      ) { print "ran" }
      @*ARGS = "--help";
      RUN-MAIN(&main, Nil)
    stdout: { matches: '^Usage:\n.* \[--depth(=<Int>|\[=Int\])\] \[-v\] <file>\s+<file> +what to read\n +--depth\S* +how deep\n[^]*status 0$' }
    stderr: ''
  - name: MAIN is not called once the mainline has exited
    features: [create-cli.MAIN]
    eval: |
      ('', 'exit 3').map: -> $end {
          my $proc = run $*EXECUTABLE, '-e', 'sub MAIN() { print " main" }; print "mainline"; ' ~ $end, :out;
          $proc.out.slurp(:close), $proc.exitcode
      }
    is: mainline main 0 mainline 3
