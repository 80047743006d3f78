title: The Test module
section: S24/Test plans
source: Type/Test#sub plan
cases:
  - name: tests print numbered TAP lines after the plan
    id: tests-print-numbered-tap-lines-after-the-plan-and-is-compares-as-strings
    features: [Test.plan]
    eval: |
      use Test;
      plan 2;
      pass 'first';
      pass 'second';
    stdout: "1..2\nok 1 - first\nok 2 - second\n"
  - name: without a plan, done-testing prints the count after the tests
    source: Type/Test#sub done-testing
    features: [Test.done-testing]
    eval: |
      use Test;
      pass 'first';
      pass 'second';
      done-testing
    is: "True"
    stdout: "ok 1 - first\nok 2 - second\n1..2\n"
