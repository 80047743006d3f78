title: How Test skips, groups and ends its tests
section: S24/Test functions
source: Type/Test
setup: |
  use Test;
cases:
  - name: diag writes each line as a comment on standard error
    section: S24/diag()
    source: Type/Test#sub diag
    features: [Test.diag]
    eval: diag "one\ntwo"
    stdout: ''
    stderr: "# one\n# two\n"
  - name: todo marks as many tests as it is told, and one by default
    section: S24/todo(), skip(), skip-rest()
    source: Type/Test#sub todo
    features: [Test.todo]
    eval: todo 'soon', 2; flunk 'a'; pass 'b'; pass 'c'; todo 'later'; pass 'd'; pass 'e';
    stdout: { matches: '^not ok 1 - a # TODO soon\n(#.*\n)*ok 2 - b # TODO soon\nok 3 - c\nok 4 - d # TODO later\nok 5 - e\n$' }
  - name: skip counts as many passed tests as it is told, and one by default
    section: S24/todo(), skip(), skip-rest()
    source: Type/Test#sub skip
    features: [Test.skip]
    eval: skip 'no tea', 2; skip 'no pot'; pass 'a';
    stdout: "ok 1 - # SKIP no tea\nok 2 - # SKIP no tea\nok 3 - # SKIP no pot\nok 4 - a\n"
  - name: skip-rest skips what is left of the plan and returns
    section: S24/todo(), skip(), skip-rest()
    source: Type/Test#sub skip-rest
    features: [Test.skip-rest]
    eval: plan 3; pass 'a'; skip-rest 'no tea'; say "# after";
    stdout: "1..3\nok 1 - a\nok 2 - # SKIP no tea\nok 3 - # SKIP no tea\n# after\n"
  - name: bail-out prints its reason and exits with a failure
    source: Type/Test#sub bail-out
    features: [Test.bail-out]
    eval: |
      my &*EXIT = -> $code { say $code == 0 ?? "success" !! "failure" };
      bail-out 'no water';
    stdout: "Bail out! no water\nfailure\n"
  - name: a subtest in any spelling prints as an indented block that counts as one test
    section: S24/subtest()
    source: Type/Test#sub subtest
    features: [Test.subtest]
    eval: |
      subtest 'a' => { plan 2; pass 'x'; pass 'y' };
      subtest 'b', { pass 'z' };
      subtest { pass 'w' }, 'c';
    stdout: { matches: ^(#.*\n)?    1\.\.2\n    ok 1 - x\n    ok 2 - y\nok 1 - a\n(#.*\n)?    ok 1 - z\n    1\.\.1\nok 2 - b\n(#.*\n)?    ok 1 - w\n    1\.\.1\nok 3 - c\n$ }
  - name: a test file with a failed test runs to its end and exits with a failure
    section: S24/DESCRIPTION
    source: roast/S24-testing/8-die_on_fail.t
    eval: |
      my $proc = run $*EXECUTABLE, '-e', 'use Test; plan 3; flunk "a"; pass "b"; flunk "c"', :out, :!err;
      $proc.out.lines(:close).join("|"), $proc.exitcode > 0
    is: 1..3|not ok 1 - a|ok 2 - b|not ok 3 - c True
