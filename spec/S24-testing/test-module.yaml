title: The Test module
section: S24/is(), isnt(), cmp-ok()
cases:
  - name: tests print numbered TAP lines after the plan, and is compares as strings
    features: [Test.plan, Test.is, Test.isnt]
    eval: |
      use Test;
      plan 2;
      is 7, '7', 'alike';
      isnt '7.0', '7', 'unlike';
    stdout: "1..2\nok 1 - alike\nok 2 - unlike\n"
  - name: without a plan, done-testing prints the count after the tests
    section: S24/Test plans
    features: [Test.done-testing, Test.pass]
    eval: |
      use Test;
      pass 'first';
      pass 'second';
      done-testing;
    stdout: "ok 1 - first\nok 2 - second\n1..2\n"
