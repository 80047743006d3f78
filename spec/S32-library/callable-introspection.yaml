title: Asking code about itself and its callers
section: S32::Callable/Routine
source: Type/Routine
cases:
  - name: a sub that is not a multi is its own only candidate
    features: [Routine.candidates]
    eval: |
      sub f { "me" }
      &f.candidates.elems, &f.candidates[0]()
    is: 1 me
  - name: the candidates of an inner scope include the outer ones
    features: [Routine.candidates]
    eval: |
      multi f(Int $x) { }
      my $inner = do { multi f(Str $x) { }; &f.candidates.elems };
      $inner, &f.candidates.elems
    is: 2 1
  - name: cando tests where clauses and named arguments
    features: [Routine.cando]
    eval: |
      multi f(Int $x where * > 0) { }
      multi f(Int $x) { }
      multi f(:$k!) { }
      &f.cando(\(1)).elems, &f.cando(\(0)).elems, &f.cando(\(:k)).elems, &f.cando(\()).elems
    is: 2 1 1 0
  - name: cando on a method wants the invocant first
    features: [Routine.cando]
    eval: |
      class A { multi method m(Int $x) { }; multi method m(Str $x) { } }
      my $m = A.^lookup("m");
      $m.cando(\(A, 1)).elems, $m.cando(\(1)).elems
    is: 1 0
  - name: all three stub operators make a stub
    source: S06/Stub declarations
    features: [Routine.yada]
    eval: (sub { !!! }).yada, (sub { ??? }).yada, (sub { 1; ... }).yada
    is: True True False
  - name: smartmatching against code without parameters drops the topic
    section: S32::Callable/Code
    source: Type/Code#method ACCEPTS
    features: [Code.ACCEPTS]
    eval: (sub () { "ran" }).ACCEPTS(1)
    is: ran
  - name: of is the return type of a block, and Mu without one
    section: S32::Callable/Code
    source: Type/Code#method of
    features: [Block]
    eval: (-> --> Str { "" }).of.^name, (-> { 1 }).of.^name
    is: Str Mu
  - name: is pure marks a sub as pure
    section: S06/Subroutine traits
    basis: observed
    source: Type/Routine#trait is pure
    features: [Routine.is pure]
    eval: |
      sub square($n) is pure { $n * $n }
      sub plain($n) { $n * $n }
      so(&square.?is-pure), so(&plain.?is-pure)
    is: True False
  - name: a cached sub tells its calls apart by every argument
    section: S06/Subroutine traits
    source: Type/Routine#trait is cached
    features: [Routine.is cached]
    eval: |
      use experimental :cached;
      sub add($a, $b) is cached { print "[$a$b]"; $a + $b }
      add(1, 2), add(1, 3), add(1, 2)
    is: 3 4 3
    stdout: "[12][13]"
  - name: a failure in a test assertion is reported at the line that called it
    section: S06/Subroutine traits
    source: Type/Routine#trait is test-assertion
    features: [Routine.is test-assertion]
    eval: |
      spurt "t.raku", "use Test; plan 1;\nsub check is test-assertion \{ ok 0 }\n\n\ncheck();\n";
      run($*EXECUTABLE, "t.raku", :!out, :err).err.slurp(:close).match(/"line " <( \d+/)
    is: 5
  - name: a frame's file is the file that is running
    section: S06/The callframe and caller functions
    source: Type/CallFrame#method file
    features: [CallFrame.file]
    eval: |
      sub caller-file { callframe(1).file }
      my $file = caller-file();
      $?FILE.ends-with($file), $file.chars > 0
    is: True True
