title: Conditions, scopes and values of while, until, loop and repeat
section: S04/Loops at the statementlist level vs the statement level
source: S04/Loops at the statementlist level vs the statement level
cases:
  - name: until binds each false value of its condition
    section: S04/The while and until statements
    source: S04/The while and until statements
    features: [control.until]
    eval: my @q = 0, "", 1; until @q.shift -> $v { print $v.raku }
    stdout: 0""
  - name: while does not set the topic
    section: S04/The while and until statements
    source: S04/The while and until statements
    features: [control.while]
    eval: $_ = "t"; my $n = 2; while $n-- { print $_ }
    stdout: tt
  - name: the condition runs once more than the body
    section: S04/The while and until statements
    source: Language/control#while, until
    features: [control.while]
    eval: my $n = 0; while (print "c") && $n++ < 2 { print "b" }
    stdout: cbcbc
  - name: a variable declared in the condition is one variable, which outlives the loop
    section: S04/The while and until statements
    source: roast/S04-statements/while.t
    features: [control.while]
    eval: my @q = 1, 2, 0; my @f; while my $v = @q.shift { @f.push({ $v }) }; @f.map({ .() }), $v
    is: 0 0 0
  - name: the parameter of a while is new in each round
    section: S04/The while and until statements
    source: S04/When is a closure not a closure
    features: [control.while]
    eval: my @q = 1, 2, 0; my @f; while @q.shift -> $v { @f.push({ $v }) }; @f.map({ .() })
    is: 1 2
  - name: a Failure ends a while loop without being thrown
    section: S04/The while and until statements
    source: Language/control#while, until
    features: [control.while]
    eval: my @q = 1, 2; while @q.shift -> $v { print $v }; print "."
    stdout: 12.
  - name: repeat tests after each round, in all four spellings
    section: S04/The repeat statement
    source: Language/control#repeat/while, repeat/until
    features: [control.repeat]
    each:
      - { rest: '{ print $n++ } while $n < 3' }
      - { rest: '{ print $n++ } until $n == 3' }
      - { rest: 'while $n < 3 { print $n++ }' }
      - { rest: 'until $n == 3 { print $n++ }' }
    eval: my $n = 0; repeat {{rest}}
    stdout: 012
  - name: the test of a repeat may stand on the next line
    section: S04/The repeat statement
    source: S04/The repeat statement
    features: [control.repeat]
    eval: |
      my $n = 0;
      repeat { print $n++ }
      while $n < 2;
    stdout: 01
  - name: the parameter of a repeat is undefined in the first round
    section: S04/The repeat statement
    source: S04/The repeat statement
    features: [control.repeat]
    eval: my @q = 5, 0; repeat while @q.shift -> $v { print $v // "none" }
    stdout: none5
  - name: repeat needs a test
    section: S04/The repeat statement
    source: roast/S04-statements/repeat.t
    features: [control.repeat]
    eval: repeat { 1 };
    throws: { type: X::Syntax::Missing, phase: compile }
  - name: the test of a repeat cannot see the variables of its block
    section: S04/The repeat statement
    source: Language/control#repeat/while, repeat/until
    features: [control.repeat]
    eval: repeat { my $done = True } until $done
    throws: { type: X::Undeclared, phase: compile }
  - name: any part of a loop's head may be left out
    section: S04/The general loop statement
    source: Language/control#loop
    features: [control.loop]
    each:
      - { head: '', out: 012 }
      - { head: (;;), out: 012 }
      - { head: ($i = 1;;), out: 12 }
      - { head: (; $i < 2;), out: 01 }
      - { head: (;; $i++), out: 02 }
    eval: my $i = 0; loop {{head}} { last if $i > 2; print $i++ }
    stdout: '{{out}}'
  - name: the parts of a loop's head may be comma lists
    section: S04/The general loop statement
    source: roast/S04-statements/loop.t
    features: [control.loop]
    eval: loop (my $i = 0, my $j = 4; $i < $j; $i++, $j--) { print $i, $j }
    stdout: 0413
  - name: a loop whose test is false at first still runs its initializer
    section: S04/The general loop statement
    source: Language/control#loop
    features: [control.loop]
    eval: loop (my $i = 7; $i < 0; $i++) { print "never" }; print $i
    stdout: 7
  - name: the body of a loop may change the counter
    section: S04/The general loop statement
    source: Language/control#loop
    features: [control.loop]
    eval: loop (my $i = 0; $i < 6; $i++) { print $i; $i += 2 }
    stdout: 03
  - name: a native counter wraps around in the step of a loop
    section: S04/The general loop statement
    source: Language/numerics#Overflow/Underflow
    features: [control.loop]
    eval: loop (my int8 $i = 126; $i > 0; $i = $i + 1) { print "<$i>"; last if $i > 127 }
    stdout: <126><127>
  - name: a while on the line after an endless loop is a new statement
    section: S04/Statement-ending blocks
    source: S04/Statement-ending blocks
    features: [control.loop]
    eval: |
      my $n = 0;
      loop { last }
      while $n < 2 { print $n++ }
    stdout: 01
  - name: a round ended by next or last adds no value
    source: Language/control#next
    forms: loop.basic
    with: { body: next if $i == 2; last if $i == 4; $i * 2 }
    eval: my @v = do {{loop}}; @v
    raku: '[2, 6]'
  - name: a round whose final if is false adds no value
    source: Language/control#for
    forms: loop.basic
    with: { body: 'if $i %% 2 { $i + 0 }' }
    eval: my @v = do {{loop}}; @v
    raku: '[2, 4]'
  - name: a list from a round stays one value, and a Slip does not
    source: Language/control#for
    eval: (for 1, 2 { $_, 0 }).List, (for 1, 2 { slip $_, 0 }).List
    raku: (((1, 0), (2, 0)), (1, 0, 2, 0))
  - name: a loop that never runs gives an empty list
    each:
      - { head: for () }
      - { head: while False }
    eval: my @v = do {{head}} { 1 }; my @w = do for 7 { 1 }; @v, @w
    raku: ([], [1])
  - name: nested loops give nested lists
    source: S04/The for statement
    eval: (for 1, 2 -> $x { (for 3, 4 { $x * $_ }) }).map(*.join("+"))
    is: 3+4 6+8
  - name: a loop that ends a routine is sunk, unless it is in parentheses
    eval: sub bare { for 1..3 { $_ * 2 } }; sub wrapped { (for 1..3 { $_ * 2 }) }; bare().raku, wrapped()
    is: Nil 2 4 6
  - name: a for in an expression runs at once
    eval: my $v = do for 1..3 { print $_ }; print "."
    stdout: 123.
  - name: a lazy for runs only the rounds that are needed
    source: Language/statement-prefixes#lazy
    features: [statement-prefixes.lazy]
    eval: my @v = lazy for 1..5 { print $_; $_ * 2 }; print "."; print @v[1]
    stdout: .124
  - name: an endless loop in parentheses gives its values on demand
    features: [control.loop]
    eval: my $n = 0; (loop { $n++ * 2 })[^3]
    raku: (0, 2, 4)
  - name: a loop collects the container that its round ends with
    source: roast/S04-statements/for.t
    eval: my $sum = 0; (for 1..3 { $sum += $_ }).join(" ")
    is: 6 6 6
  - name: a variable of a loop body starts afresh in each round
    section: S04/When is a closure not a closure
    source: S04/The Relationship of Blocks and Declarations
    features: [variables.my]
    forms: loop
    with: { body: 'my $n; my @a; my %h; @a.push(1); %h{$i} = 1; print ++$n + @a + %h' }
    eval: '{{loop}}'
    stdout: 3333
  - name: an array of a loop body is a new object in each round
    section: S04/When is a closure not a closure
    source: S04/The Relationship of Blocks and Declarations
    features: [variables.my]
    forms: loop.basic
    with: { body: my @row = $i; @all.push(@row) }
    eval: my @all; {{loop}}; @all
    raku: '[[1], [2], [3], [4]]'
  - name: a sub in a loop body closes over that round's variables
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    features: [variables.my]
    forms: loop.basic
    with: { body: 'my $v = $i * 2; sub get { $v }; @f.push(&get)' }
    eval: my @f; {{loop}}; @f.map({ .() })
    is: 2 4 6 8
  - name: a closure keeps the element that its round aliased
    section: S04/When is a closure not a closure
    source: S04/When is a closure not a closure
    eval: my @a = 1, 2; my @f; for @a -> $v is rw { @f.push({ $v *= 10 }) }; @f[0](); @a
    raku: '[10, 2]'
  - name: binding in one round leaves what earlier rounds bound
    section: S04/When is a closure not a closure
    source: Language/containers#Binding
    eval: my @a = 1, 2, 3; my @b; for ^3 { my $v := @a[$_]; @b[$_] := $v }; @b[0] = 9; @a, @b
    raku: ([9, 2, 3], [9, 2, 3])
