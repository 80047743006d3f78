title: The MAIN subroutine
section: S06/Declaring a MAIN subroutine
cases:
  - name: switches become named arguments of MAIN and the other words positional ones
    source: S06/Declaring a MAIN subroutine
    eval: |
      @*ARGS = '--mode=fast', '-v', '--/colour', 'in.txt';
      sub MAIN($path, :$mode, :$v, :$colour) { say "$path $mode $v $colour" }
      RUN-MAIN(&MAIN, Nil)
    stdout: "in.txt fast True False\n"
  - name: a word that looks like a number selects a numeric MAIN candidate
    source: S06/Declaring a MAIN subroutine
    eval: |
      multi MAIN(Int $n, 'x') { say $n + 1 }
      multi MAIN($word, 'x') { say "word $word" }
      @*ARGS = '41', 'x';
      RUN-MAIN(&MAIN, Nil);
      @*ARGS = 'many', 'x';
      RUN-MAIN(&MAIN, Nil)
    stdout: "42\nword many\n"
  - name: the semicolon form is refused for a multi MAIN
    source: S06/Declaring a MAIN subroutine
    eval: unit multi sub MAIN($path);
    throws: { type: X::UnitScope::Invalid, phase: compile }
