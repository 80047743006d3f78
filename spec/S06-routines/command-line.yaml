title: How a command line reaches MAIN
section: S06/Declaring a MAIN subroutine
source: S06/Declaring a MAIN subroutine
cases:
  - name: options end at the first positional argument or at a double dash
    eval: |
      sub main(*@words, *%options) { print @words.join(","), "|", %options.keys.join(","), " " }
      for <-a x -b>, <-a -- -b>, <--long> -> $line { @*ARGS = @$line; RUN-MAIN(&main, Nil) }
      print "."
    stdout: "x,-b|a -b|a |long ."
  - name: the words of a command line become allomorphs where they look like numbers
    eval: |
      sub main(*@words, :$n) { print (|@words, $n).map({ .^name }).join(" ") }
      @*ARGS = "--n=7", "1", "1.5", "1e3", "x";
      RUN-MAIN(&main, Nil)
    stdout: "IntStr RatStr NumStr Str IntStr"
  - name: a repeated option fills a named array
    source: Language/create-cli#Named arrays
    eval: |
      sub main(:@tag) { print @tag.join(",") }
      @*ARGS = "--tag=a", "--tag=b";
      RUN-MAIN(&main, Nil)
    stdout: "a,b"
  - name: an option for a Str takes the next word, and one for a Bool does not
    source: Language/create-cli#Command lines and usage messages
    eval: |
      sub main($file, Str :$name, Bool :v(:$verbose)) { print "$file $name $verbose" }
      @*ARGS = "--name", "kim", "-v", "in.txt";
      RUN-MAIN(&main, Nil)
    stdout: "in.txt kim True"
  - name: named-anywhere allows options after positional arguments
    source: Language/create-cli#named-anywhere
    features: [create-cli.named-anywhere]
    eval: |
      my %*SUB-MAIN-OPTS = :named-anywhere;
      sub main($a, $b, :$k) { print "$a $b $k" }
      @*ARGS = "x", "--k=1", "y";
      RUN-MAIN(&main, Nil)
    stdout: "x y 1"
  - name: a sub named ARGS-TO-CAPTURE replaces the parsing of the command line
    source: Language/create-cli#sub ARGS-TO-CAPTURE
    features: [create-cli.ARGS-TO-CAPTURE]
    eval: |
      sub ARGS-TO-CAPTURE(&main, @args) { \(@args.join("+"), size => @args.elems) }
      sub main($text, :$size) { print "$text $size" }
      @*ARGS = "--a", "b";
      RUN-MAIN(&main, Nil)
    stdout: "--a+b 2"
  - name: a sub named GENERATE-USAGE gives the text for a call that fails
    source: Language/create-cli#sub GENERATE-USAGE
    features: [create-cli.GENERATE-USAGE]
    eval: |
      my &*EXIT = -> $code { print "exit $code" };
      sub GENERATE-USAGE(&main, |c) { "no use for " ~ c.list.join(",") }
      sub main() { print "ran" }
      @*ARGS = "a", "b";
      RUN-MAIN(&main, Nil)
    stdout: "exit 2"
    stderr: "no use for a,b\n"
  - name: the usage message lists each candidate that is not hidden
    source: Language/create-cli#is hidden-from-USAGE
    features: [create-cli.is hidden-from-USAGE]
    eval: |
      my &*EXIT = -> $code { };
      multi main("add", $file, Int :$depth) { }
      multi main("secret") is hidden-from-USAGE { }
      sub USAGE { print ("add", "<file>", "--depth", "secret").map({ $*USAGE.contains($_) }) }
      @*ARGS = "wrong";
      RUN-MAIN(&main, Nil)
    stdout: "True True True False"
  - name: the value of MAIN is not the exit code
    source: Language/create-cli#sub MAIN
    eval: |
      my $proc = run $*EXECUTABLE, "-e", 'sub MAIN() { print "ran"; 7 }', :out;
      $proc.out.slurp(:close), $proc.exitcode
    is: ran 0
  - name: a command line that MAIN cannot take gives the usage on standard error and exit code 2
    source: Language/create-cli#sub MAIN
    eval: |
      my $proc = run $*EXECUTABLE, "-e", 'sub MAIN($path) { print "ran" }', :out, :err;
      $proc.out.slurp(:close).chars, $proc.err.slurp(:close).contains("<path>"), $proc.exitcode
    is: 0 True 2
  - name: unit sub MAIN makes the rest of the file its body
    source: Language/create-cli#Unit-scoped definition of MAIN
    eval: run($*EXECUTABLE, "-e", 'unit sub MAIN($x, :$k = 5); print $x + $k', "2", :out).out.slurp(:close)
    is: 7
