title: gather and take
section: S04/The gather statement prefix
source: S04/The gather statement prefix
cases:
  - name: gather gives a Seq, whatever it takes
    source: Language/control#gather/take
    features: [control.gather]
    each:
      - { body: 5, value: ().Seq }
      - { body: take 1, value: '(1,).Seq' }
      - { body: 'take 1, 2; take 3', value: '((1, 2), 3).Seq' }
      - { body: 'take [1, 2]', value: '([1, 2],).Seq' }
      - { body: 'take slip 1, 2; take Empty', value: '(1, 2).Seq' }
    eval: (gather { {{body}} }).raku
    is: '{{value}}'
  - name: gather takes a statement without braces
    source: roast/S04-statements/gather.t
    features: [control.gather]
    eval: (gather take $_ * 2 for 1..3).List
    raku: (2, 4, 6)
  - name: a gather resumes inside any kind of loop
    features: [control.gather]
    forms: loop
    with: { body: take $i + 0; print "r" }
    eval: my $s = gather { {{loop}} }; print $s[0]; print $s[2]
    stdout: 1rr3
  - name: a gather resumes inside any kind of block
    features: [control.gather]
    forms: block
    with: { body: my $v = 1; take $v; $v++; print "r"; take $v }
    eval: my $s = gather { {{block}} }; print $s[0]; print $s[1]
    stdout: 1r2
  - name: a gather resumes inside nested and successive loops
    features: [control.gather]
    eval: for gather { for 1, 2 -> $x { for <a b> { take "$x$_" }; take "|" }; for 8, 9 { .take } } { .print }
    stdout: 1a1b|2a2b|89
  - name: a gather resumes in the middle of an expression
    features: [control.gather]
    eval: my $s = gather { my $sum = take(1) + take(2); take $sum }; $s[0], $s[1], $s[2]
    is: 1 2 3
  - name: a gather resumes deep inside a recursion
    features: [control.gather]
    eval: sub walk($n) { return unless $n; walk($n - 1); take $n; walk($n - 1) }; my $s = gather walk(3); $s[1], $s[3], $s[5]
    is: 2 3 2
  - name: a gather does nothing until a value is wanted
    source: Language/control#gather/take
    features: [control.gather]
    eval: my $s = gather { print "ran"; take 1 }; print "."; $s.eager
    stdout: .ran
  - name: assigning a gather to an array runs all of it
    source: Language/control#gather/take
    features: [control.gather]
    eval: my @a = gather { take 1; print "a"; take 2; print "b" }; print "."
    stdout: ab.
  - name: a gather in sink context runs to its end
    features: [control.gather]
    eval: gather { print "a"; take 1; print "b" }; print "."
    stdout: ab.
  - name: an endless gather gives as many values as are asked for
    features: [control.gather]
    each:
      - { use: $s.head(3), value: 0 1 2 }
      - { use: $s.first(* > 4), value: 5 }
      - { use: '$s.grep(* %% 2).map(* + 1)[^2]', value: 1 3 }
    eval: my $s = gather { my $n = 0; loop { take $n++ } }; {{use}}
    is: '{{value}}'
  - name: two gathers from one routine advance independently
    features: [control.gather]
    eval: sub count { gather { my $n = 0; loop { take $n++ } } }; my ($x, $y) = count(), count(); $x[2], $y[0], $x[3], $y[1]
    is: 2 0 3 1
  - name: a gather sees the changes made to a variable before it resumes
    features: [control.gather]
    eval: my $n = 1; my $s = gather { take $n; take $n }; my $first = $s[0]; $n = 2; $first, $s[1]
    is: 1 2
  - name: a gather keeps its own dynamic variables while it is suspended
    features: [control.gather]
    eval: my $*v = "out"; my $s = gather { my $*v = "in"; take $*v; take $*v }; $s[0], $*v, $s[1]
    is: in out in
  - name: a suspended gather leaves the consumer's topic alone
    features: [control.gather]
    eval: my $s = gather { .take for 1..3 }; $_ = "t"; $s[0], $_, $s[1], $_
    is: 1 t 2 t
  - name: an exception in a gather reaches whoever wants the value
    features: [control.gather]
    eval: my $s = gather { take 1; die "late" }; print $s[0]; $s[1]
    stdout: 1
    throws: { type: X::AdHoc, message: late, phase: run }
  - name: a gather does not leave its block while it is suspended
    source: Language/phasers#Block phasers
    features: [control.gather]
    eval: my $s = gather { LEAVE print "L"; take 1; take 2 }; print $s[0]; print $s[1]; print $s.elems
    stdout: 12L2
  - name: take belongs to the innermost gather
    source: roast/S04-statements/gather.t
    features: [control.take]
    eval: (gather { take 1; my @in = gather { take 2; take 3 }; take @in.sum }).List
    raku: (1, 5)
  - name: take copies the value out of a variable
    source: roast/S04-statements/gather.t
    features: [control.take]
    eval: (gather { my $n = 1; take $n; $n = 2; take $n; $n = 3 }).eager.List
    raku: (1, 2)
  - name: take binds more tightly than and
    source: S04/The gather statement prefix
    features: [control.take]
    eval: (gather { take 0 or take 1; take 2 and take 3 }).List
    raku: (0, 1, 2, 3)
  - name: take passes through try and CATCH
    source: S04/Control Exceptions
    features: [control.take]
    eval: (gather { try { take 1; take 2; die "x"; CATCH { default { take "caught" } } } }).List
    raku: (1, 2, "caught")
