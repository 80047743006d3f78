title: What a test file says of its own outcome
section: S24/Test plans
source: roast/S24-testing/15-done-testing.t
cases:
  - name: done-testing tells whether the plan was met
    each:
      - { n: 1, want: True }
      - { n: 2, want: False }
    eval: run($*EXECUTABLE, "-e", 'use Test; plan {{n}}; pass; print done-testing', :out, :!err).out.lines(:close).tail
    is: '{{want}}'
  - name: a test file that misses its plan exits with 255
    eval: run($*EXECUTABLE, "-e", 'use Test; plan 2; pass', :!out, :!err).exitcode
    is: 255
  - name: a test file that dies before its plan is met still reports the exception
    source: Language/exceptions#Uncaught exceptions
    eval: my $p = run $*EXECUTABLE, "-e", 'use Test; plan 2; pass; die "tea".flip', :!out, :err; $p.err.slurp(:close).contains("aet")
    is: True
  - name: a failed test that is marked todo does not fail its subtest
    section: S24/subtest()
    source: roast/S24-testing/12-subtest-todo.t
    setup: use Test;
    eval: subtest "s", { todo "later"; flunk "a"; pass "b" }
    stdout: { matches: '\nok 1 - s\n$' }
  - name: a failed test is reported at its own line, and not at that of its block's last statement
    section: S24/dies-ok(), lives-ok(), throws-like()
    source: roast/S24-testing/line-numbers.t
    eval: run($*EXECUTABLE, "-e", "use Test; sub f \{ 1 };\n\ndies-ok \{ f }", :!out, :err).err.slurp(:close).match(/"line " <( \d+/).Str
    is: 3
