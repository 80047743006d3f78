title: Conditionals and switches
section: S04/Conditional statements
source: S04/Conditional statements
cases:
  - name: only the first true branch runs
    id: the-first-true-branch-runs-and-may-bind-the-value-of-its-condition
    features: [control.elsif]
    eval: sub t($n, $v) { print $n; $v }; if t(1, 0) { print "a" } elsif t(2, 42) { print "b" } elsif t(3, 1) { print "c" } else { print "d" }
    stdout: 12b
  - name: unless takes no else
    eval: unless 1 { } else { }
    throws: { type: X::Syntax::UnlessElse, phase: compile }
  - name: with and orwith test definedness and set the topic
    section: S04/The with and without statements
    source: S04/The with and without statements
    eval: with Int { print "type" } orwith 0 { print "got $_" } else { print "none" }
    stdout: got 0
  - name: without runs only for an undefined value
    section: S04/The with and without statements
    source: S04/The with and without statements
    eval: without 0 { print "zero" }; without Rat { print .^name }
    stdout: Rat
  - name: the first matching when runs and gives the value of the given
    section: S04/Switch statements
    source: S04/Switch statements
    eval: do given 7 { when Str { "text" }; when 1..9 { "digit" }; when Int { "int" }; default { "other" } }
    is: digit
  - name: proceed leaves a when and goes on with the tests after it
    section: S04/Switch statements
    source: S04/Switch statements
    eval: given 4 { when Int { print "a"; proceed; print "b" }; when 5 { print "c" }; default { print "d" } }
    stdout: ad
  - name: succeed leaves the given with a value
    section: S04/Switch statements
    source: S04/Switch statements
    eval: do given 4 { when Int { succeed "early"; "late" }; "after" }
    is: early
  - name: a when block ends the iteration, but a when modifier does not
    section: S04/Switch statements
    source: S04/Switch statements
    eval: for 1, 2 { print "m" when 1; when 2 { print "b" }; print $_ }
    stdout: m1b
