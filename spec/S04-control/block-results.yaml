title: The value that each kind of last statement gives its block
section: S04/The Relationship of Blocks and Statements
source: S04/The Relationship of Blocks and Statements
cases:
  - name: a final if with a parameter binds it and gives its value
    forms: block.basic
    with: { body: 'if 6 -> $v { $v * 7 }' }
    eval: do {{block}}
    is: 42
  - name: a final with gives the value of its branch in a routine with a phaser
    each:
      - { phaser: 'LEAVE { }' }
      - { phaser: 'CATCH { default { } }' }
      - { phaser: my $t = 1; temp $t = 2 }
    eval: sub f($v) { {{phaser}}; with $v { $_ + 1 } else { "none" } }; f(1), f(Int)
    is: 2 none
  - name: a final call with a named argument is the value of its block
    each:
      - { code: '(3,).map({ g(n => $_) })' }
      - { code: 'do for 3 { g :n($_) }' }
      - { code: 'do given 3 { when 3 { g n => $_ } }' }
    eval: sub g(:$n) { $n * 2 }; {{code}}
    is: 6
  - name: a final state declaration gives the value that the variable has kept
    source: roast/S04-declarations/state.t
    eval: sub f($word) { state $kept = $word.uc }; f("a"), f("b")
    is: A A
  - name: a final program phaser is the value of a branch
    section: S04/Phasers
    source: roast/S04-phasers/rvalue.t
    each:
      - { phaser: BEGIN }
      - { phaser: INIT }
    eval: my $n = 5; sub f($c) { if $c { 1 } else { {{phaser}} $n // 42 } }; f(0)
    is: 42
  - name: a final statement with a modifier gives its value
    each:
      - { last: $_ + 1 given $v }
      - { last: $_ + 1 with $v }
      - { last: $v + 1 unless $v == 9 }
    eval: sub f($v) { {{last}} }; f(2)
    is: 3
  - name: a final class declaration gives the class
    eval: my $type = do { class Box { method n { 4 } } }; $type.n
    is: 4
  - name: a loop collects the value of a final given or with
    section: S04/Loops at the statementlist level vs the statement level
    source: S04/Loops at the statementlist level vs the statement level
    each:
      - { last: 'given $_ * 2 { $_ + 1 }' }
      - { last: 'with $_ * 2 { $_ + 1 }' }
      - { last: '{ $_ * 2 + 1 }' }
      - { last: 'try { $_ * 2 + 1 }' }
    eval: (for 1, 2 { {{last}} }).join(",")
    is: 3,5
  - name: a loop keeps Nil and undefined values among its results
    section: S04/Loops at the statementlist level vs the statement level
    source: S04/Loops at the statementlist level vs the statement level
    eval: (for 1..3 { $_ == 1 ?? Nil !! $_ == 2 ?? Int !! () }).List
    raku: (Nil, Int, ())
  - name: a loop with two parameters gives one value for each round
    section: S04/Loops at the statementlist level vs the statement level
    source: S04/Loops at the statementlist level vs the statement level
    eval: (for 1..6 -> $x, $y { next if $x == 3; $x + $y }).List
    raku: (3, 11)
  - name: a conditional modifier filters the values of a while modifier
    section: S04/Loops at the statementlist level vs the statement level
    source: roast/S04-statements/while.t
    eval: my @q = <a bb c>; my $w; my @v = ($w.uc if $w.chars == 1 while $w = @q.shift); @v
    raku: '["A", "C"]'
  - name: a loop that a routine returns keeps the variables of that call
    section: S04/Loops at the statementlist level vs the statement level
    source: roast/S04-statements/while.t
    eval: sub f($mark, @q) { do $mark ~ @q.shift while @q }; my $s = f("a", [1, 2]); f("b", [3]).join, $s.join
    is: b3 a1a2
  - name: a when hands a container on
    section: S04/Switch statements
    source: roast/S04-statements/when.t
    each:
      - { clause: when Int }
      - { clause: default }
    eval: my @a = <a b>; my $slot := do given 1 { {{clause}} { @a[$_] } }; $slot = "z"; @a
    is: a z
  - name: a when in an inner block leaves only that block
    section: S04/Switch statements
    source: S04/Switch statements
    each:
      - { inner: 'if True { when Int { print "w" }; print "never" }' }
      - { inner: '{ when Int { print "w" }; print "never" }' }
    eval: given 5 { {{inner}}; print "after" }
    stdout: wafter
  - name: a when in a while or a loop ends only that round
    section: S04/Switch statements
    source: roast/S04-statements/when.t
    each:
      - { head: while $n++ < 2 }
      - { head: loop (; $n < 2; $n++) }
    eval: my $n = 0; $_ = 1; {{head}} { when Int { print "w" }; print "never" }; print "."
    stdout: ww.
  - name: a when collapses a junction topic
    section: S04/Switch statements
    source: roast/S04-statements/given.t
    eval: (for "a" & "b", "a" & 0, "a" | 0, none("a", 0) { when Str { "y" }; "n" }).join
    is: ynyn
  - name: a when calls a routine or a pointy block with the topic
    section: S04/Switch statements
    source: roast/S04-statements/given.t
    each:
      - { test: '&big' }
      - { test: '-> $n { $n > 5 }' }
    eval: sub big($n) { $n > 5 }; (for 9, 1 { when {{test}} { "y" }; "n" }).join
    is: yn
  - name: a comma after a try block ends the try
    section: S04/Statement parsing
    source: roast/S04-statements/try.t
    eval: my @v = try { die "x" }, "next"; @v
    raku: '[Any, "next"]'
  - name: do takes a whole statement in the middle of an expression
    section: S04/The do-once loop
    source: roast/S04-statements/do.t
    eval: 20 - do 6 - 1
    is: 15
  - name: a statement list in item parentheses gives its last value
    source: roast/S04-blocks-and-statements/temp.t
    eval: my $n = 1; $($n++; $n * 10)
    is: 20
  - name: a Failure that ends a sunk block is thrown
    section: S02/Context
    source: roast/S04-statements/sink.t
    each:
      - { statement: 'for 1 { f() }' }
      - { statement: f() for 1 }
      - { statement: 'given 1 { when 1 { f() } }' }
    eval: sub f { fail "x" }; {{statement}}; print "never"
    throws: { type: X::AdHoc, message: x, phase: run }
  - name: a container in sink context does not sink what it holds
    section: S02/Context
    source: roast/S04-statements/sink.t
    eval: my class Drain { method sink { print "sunk" } }; sub f is rw { my $v = Drain.new; $v }; f(); print "."; Drain.new; print "."
    stdout: .sunk.
  - name: a zipped assignment that ends a sunk loop is carried out
    section: S02/Context
    source: roast/S04-statements/sink.t
    eval: my @a = <a b>; for 1, 2 { @a Z~= $_, 0 }; @a
    is: a12 b00
