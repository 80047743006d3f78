title: start, supply and react as statements, and their phasers
section: S04/Other do-like forms
source: Language/control#supply/emit
cases:
  - name: start takes a block or a bare statement, and gives a Promise of its value
    source: Language/control#start
    features: [control.start]
    eval: my $block = start { 6 * 7 }; my $bare = start 2 + 3; $block.^name, await($block), await($bare)
    is: Promise 42 5
  - name: emit hands over a value before the next statement runs
    section: S17/Supplies
    features: [control.emit]
    eval: supply { for 1, 2 { emit $_; print "," } }.tap({ print $_ })
    stdout: 1,2,
  - name: react waits until its supplies are done
    section: S17/The Event Loop
    source: Language/statement-prefixes#react
    features: [statement-prefixes.react]
    eval: react whenever supply { emit 1; whenever start { sleep 0.1; 2 } { emit $_ } } { print $_ }; print "."
    stdout: 12.
