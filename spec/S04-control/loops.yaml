title: Loops and gather
section: S04/Loop statements
source: S04/Loop statements
cases:
  - name: a conditional modifier guards each round of a loop modifier, and sees that round's topic
    id: a-conditional-modifier-inside-a-loop-modifier-filters-the-results
    eval: $_ = 0; print "<$_>" unless print($_) && $_ == 2 for 1..3
    stdout: 1<1>23<3>
  - name: a label lets next and last act on an outer loop
    source: Language/control#LABELs
    features: [control.next]
    eval: 'A: for 1, 2 -> $x { B: for 1..4 -> $y { C: for 1, 2 { next B if $y == 1; last B if $y == 3; print $x, $y } }; print "," }'
    stdout: 1212,2222,
  - name: the redo method of a label repeats an iteration with the same value
    source: Type/Label#method redo
    features: [Label.redo]
    eval: 'my $tries = 0; AGAIN: for <a b> { print $_; AGAIN.redo if ++$tries == 1 }'
    stdout: aab
  - name: a label is an object that knows its name
    source: Type/Label#method name
    features: [Label.name]
    eval: 'SCAN: for 1 { print SCAN.^name, " ", SCAN.name }'
    stdout: Label SCAN
  - name: while and until test before each iteration
    section: S04/The while and until statements
    source: S04/The while and until statements
    eval: my $n = 0; while $n < 3 { print $n++ }; until $n == 3 { print "never" }; until $n == 1 { print $n-- }
    stdout: 01232
  - name: repeat runs its block before the first test, wherever the test is written
    section: S04/The repeat statement
    source: S04/The repeat statement
    eval: repeat { print "a" } while False; repeat until True { print "b" }
    stdout: ab
  - name: next in a three-part loop still runs the step
    section: S04/The general loop statement
    source: S04/The general loop statement
    eval: loop (my $i = 0; $i < 3; print ",") { next if $i++ != 1; print $i }
    stdout: ',2,,'
  - name: for takes a value for each parameter, and a default fills a short last round
    section: S04/The for statement
    source: S04/The for statement
    eval: for 1..5 -> $a, $b = "-" { print "[$a$b]" }
    stdout: '[12][34][5-]'
  - name: a double-pointed block can change the elements
    section: S04/The for statement
    source: S04/The for statement
    eval: my @a = 1, 2; for @a <-> $n { $n *= 3 }; @a
    is: 3 6
  - name: for iterates over an array but takes an item whole
    section: S04/The for statement
    source: S04/The for statement
    eval: my $item = [1, 2]; for $item { print "<$_>" }; for @$item { print "<$_>" }
    stdout: <1 2><1><2>
  - name: a loop in parentheses gives the value of each iteration
    section: S04/Loops at the statementlist level vs the statement level
    source: S04/Loops at the statementlist level vs the statement level
    eval: my $n = 0; my @v = (while $n < 3 { ++$n * 2 }); @v
    is: 2 4 6
  - name: gather collects what is taken, also inside called subs
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    features: [control.take]
    eval: sub give($n) { take $n * 2 }; gather { take 1; give(5); 99 }
    is: 1 10
  - name: gather runs only as far as its values are needed
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: my $s = gather { print "a"; take 1; print "b"; take 2; print "c" }; print $s[0]; print $s[1]
    stdout: a1b2
  - name: goto continues at a labelled statement
    section: S04/The goto statement
    source: S04/The goto statement
    eval: 'my $n = 0; TOP: print $n++; goto TOP if $n < 3'
    stdout: 012
