title: The standard handles and the functions that use them
section: S32::IO/print()
cases:
  - name: print returns True, even when it has nothing to write
    source: Type/independent-routines#sub print
    features: [independent-routines.print]
    each:
      - { code: "|()", want: "" }
      - { code: "1.5", want: "1.5" }
    eval: print({{code}})
    stdout: "{{want}}"
    raku: Bool::True
  - name: print writes each value of a junction
    source: Type/independent-routines#sub print
    features: [independent-routines.print]
    eval: print all('a', 'a')
    stdout: aa
  - name: put joins its arguments and ends them with one newline
    source: Type/independent-routines#sub put
    features: [independent-routines.put]
    each:
      - { code: "|()", want: "\n" }
      - { code: "1.5", want: "1.5\n" }
      - { code: "'a', |(1, 2), (3, 4)", want: "a123 4\n" }
    eval: put({{code}})
    stdout: "{{want}}"
    raku: Bool::True
  - name: put writes a line for each value of a junction
    source: Type/independent-routines#sub put
    features: [independent-routines.put]
    eval: put all('a', 'a')
    stdout: "a\na\n"
  - name: say joins the gists of its arguments and ends them with one newline
    section: S32::IO/say()
    source: Type/independent-routines#sub say
    features: [independent-routines.say]
    each:
      - { code: "|()", want: "\n" }
      - { code: "'a', |(1, 2), (3, 4), Int", want: "a12(3 4)(Int)\n" }
    eval: say({{code}})
    stdout: "{{want}}"
    raku: Bool::True
  - name: say calls the gist of a subclass of Str
    section: S32::IO/say()
    source: Type/independent-routines#sub say
    features: [independent-routines.say]
    eval: |
      class Secret is Str { method gist { 'hidden' } }
      say Secret.new(value => 'key')
    stdout: "hidden\n"
  - name: say without arguments or parentheses does not compile
    section: S32::IO/say()
    source: roast/S16-io/bare-say.t
    features: [independent-routines.say]
    eval: say;
    throws: { type: X::Comp, phase: compile }
  - name: note writes the gists of its arguments to standard error
    section: S32::IO/note()
    source: Type/independent-routines#routine note
    features: [independent-routines.note]
    eval: note(), note('a', [1])
    stderr: "Noted\na[1]\n"
    raku: (Bool::True, Bool::True)
  - name: prompt answers its message with the next line of input, as an allomorph if it is a number
    section: S32::IO/prompt()
    source: Type/independent-routines#sub prompt
    features: [independent-routines.prompt]
    eval: |
      spurt 'in', "42\nhay\n";
      my $*IN = open 'in';
      prompt('age? '), prompt(), prompt().defined
    raku: (IntStr.new(42, "42"), "hay", Bool::False)
    stdout: "age? "
  - name: any object with a print method can stand for standard output
    section: S16/Overridable IO handles
    source: Language/variables#Special filehandles
    eval: |
      my $heard = '';
      { my $*OUT = class { method print(*@text) { $heard ~= @text.join } }.new; print 'a'; say 1; put 2; 3.say; 4.put; 5.print }
      $heard
    raku: '"a1\n2\n3\n4\n5"'
  - name: with no handle, a reading function takes its input from the argument files
    section: S16/Overridable IO handles
    source: Type/independent-routines#sub {{function}}
    features: ["independent-routines.{{function}}"]
    each:
      - { function: get, want: '"ab"' }
      - { function: getc, want: '"a"' }
      - { function: slurp, want: '"ab\nab\n"' }
    eval: |
      spurt 'f', "ab\n";
      my $*ARGFILES = IO::ArgFiles.new('f', 'f');
      {{function}}()
    raku: "{{want}}"
  - name: the path of a standard handle stringifies to the name of its stream
    section: S32::IO/IO Types
    source: Type/IO/Special#method Str
    features: [IO::Special.Str]
    eval: $*IN.path.Str, $*OUT.path.Str, $*ERR.path.Str
    is: <STDIN> <STDOUT> <STDERR>
  - name: special paths of one stream are the same value
    section: S32::IO/IO Types
    source: roast/S32-io/io-special.t
    features: [IO::Special.WHICH]
    eval: IO::Special.new('<STDIN>').WHICH eq $*IN.path.WHICH, $*OUT.path.WHICH eq $*IN.path.WHICH
    is: True False
  - name: a special path is its own IO
    section: S32::IO/IO Types
    source: Type/IO/Special#method IO
    features: [IO::Special.IO]
    eval: $*ERR.path.IO
    raku: IO::Special.new("<STDERR>")
  - name: an output stream passes no file test but e and w
    section: S32::IO/IO Types
    source: Type/IO/Special
    features: [IO::Special.e, IO::Special.d, IO::Special.f, IO::Special.l, IO::Special.x, IO::Special.s, IO::Special.r, IO::Special.w]
    eval: |
      my $p = $*OUT.path;
      $p.e, $p.w, $p.r, $p.d, $p.f, $p.l, $p.x, $p.s
    raku: (Bool::True, Bool::True, Bool::False, Bool::False, Bool::False, Bool::False, Bool::False, 0)
  - name: a standard stream has no times and no mode
    section: S32::IO/IO Types
    source: Type/IO/Special
    features: [IO::Special.modified, IO::Special.accessed, IO::Special.changed, IO::Special.mode]
    eval: |
      my $p = $*IN.path;
      $p.modified, $p.accessed, $p.changed, $p.mode
    raku: (Instant, Instant, Instant, Nil)
