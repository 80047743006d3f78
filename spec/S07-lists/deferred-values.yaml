title: When a Seq or a gather computes its values, and who may read them
section: S07/Seq
source: Type/Seq
cases:
  - name: chained maps and greps take each value through all their steps in turn
    source: Language/list#Lazy lists
    eval: my @r = (1, 2).map({ print "m$_"; $_ }).grep({ print "g$_" })
    stdout: m1g1m2g2
  - name: a loop that ends early leaves the rest of a gather undone
    section: S04/The gather statement prefix
    source: Language/control#gather/take
    eval: for gather { take 1; print "a"; take 2; print "never" } { print $_; last if $_ == 2 }
    stdout: 1a2
  - name: a loop with two parameters pulls two values for each round
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: for gather { for 1..4 { print "t"; .take } } -> $x, $y { print $x, $y }
    stdout: tt12tt34
  - name: a map sees its outer variable as it is when a value is pulled
    source: Language/list#Lazy lists
    eval: my $k = 1; my $s = (1, 2).map({ $_ * $k }); $k = 10; $s.List
    raku: (10, 20)
  - name: a gather keeps the variables of the round that made it
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: my @s = (for 1, 2 -> $n { my $m = $n * 10; gather { take $n; take $m } }); @s.map(*.join("-"))
    is: 1-10 2-20
  - name: a gather keeps the self of the method that made it
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: class C { has @.a; method each { gather { take $_ for @!a } } }; my ($x, $y) = C.new(a => (1, 2)).each, C.new(a => (8, 9)).each; $x[0], $y[0], $x[1]
    is: 1 8 2
  - name: a suspended gather keeps its variables apart from the consumer's namesakes
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: my $s = gather { my $n = 0; loop { take ++$n + 0 } }; my $n = 50; $s[0], $n++, $s[1], $n
    is: 1 50 2 51
  - name: what a gather writes is seen by its consumer at each step
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: my $n = 0; for gather { take $n++ for ^3 } { print $n }
    stdout: 123
  - name: a gather resumes in a loop over each kind of list
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    each:
      - { head: '@a -> $v' }
      - { head: '@a.kv -> $, $v' }
      - { head: '"a".."c" -> $v' }
    eval: my @a = <a b c>; my $s = gather for {{head}} { take $v; print "r" }; print $s[0]; print $s[1]
    stdout: arb
  - name: a recursive gather may take what an inner call gathers
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    eval: sub walk($t) { gather for @$t { $_ ~~ List ?? (.take for walk($_)) !! .take } }; walk((1, (2, (3,)), 4)).List
    raku: (1, 2, 3, 4)
  - name: an endless gather may feed another
    section: S04/The gather statement prefix
    source: roast/S04-statements/gather.t
    eval: sub only(\s, $n) { gather for s { .take if $_ %% $n } }; only(only((1..*), 2), 3)[^2]
    raku: (6, 12)
  - name: take reaches its gather from a callback
    section: S04/The gather statement prefix
    source: roast/S04-statements/gather.t
    features: [control.take]
    each:
      - { call: '(1, 2).map(*.take)' }
      - { call: '"12" ~~ m:g/\d { take ~$/ }/' }
    eval: (gather { {{call}}; Nil }).join
    is: 12
  - name: take-rw hands out the container that a defined-or picks
    section: S04/The gather statement prefix
    source: roast/S04-statements/gather.t
    features: [Mu.take-rw]
    eval: my @a = 1, Any, 3; $_ *= 2 for gather for ^3 { take-rw @a[$_] // next }; @a
    raku: '[2, Any, 6]'
  - name: a gather works wherever a list is wanted
    section: S04/The gather statement prefix
    source: S04/The gather statement prefix
    each:
      - { use: 'my ($x, $y) = g; $y', want: 1 }
      - { use: my %h = g; %h<a>, want: 1 }
      - { use: my @a = 0; @a.append(g); +@a, want: 3 }
      - { use: '(0, |g).elems', want: 3 }
      - { use: '[~] g', want: a1 }
    eval: sub g { gather { take "a"; take 1 } }; {{use}}
    is: '{{want}}'
  - name: a Seq in an element is used up like any other
    eval: my %h = k => (1, 2).map(* + 1); print %h<k>.map(* + 1).join; %h<k>.map(* + 1).eager
    stdout: 34
    throws: { type: X::Seq::Consumed, phase: run }
  - name: asking for the type of a Seq computes nothing and uses nothing up
    eval: my $s = (1, 2).map({ print "m"; $_ }); print $s.^name, $s.defined, $s ~~ Iterable; $s.join
    is: 12
    stdout: SeqTrueTruemm
  - name: a cached Seq computes nothing when it is sunk
    source: roast/S32-list/seq.t
    features: [Seq.sink]
    eval: my $s = (1, 2).map({ print $_ }); $s.cache; $s.sink; print "."; $s.eager
    stdout: .12
  - name: a Seq is equivalent to itself
    source: roast/S03-operators/eqv.t
    eval: my $s = (1, 2).map(* + 1); my $t = $s; $s eqv $t, $s eqv (2, 4).Seq
    is: True False
  - name: coercing an endless Seq changes its type and keeps it lazy
    source: Language/list#Lazy lists
    each:
      - { method: cache, type: List }
      - { method: Array, type: Array }
    eval: my \c = (1..*).map(* + 1).{{method}}; c.^name, c.is-lazy, c[1]
    is: '{{type}} True 3'
  - name: a Seq pulls from a user's iterator only on demand
    source: Type/Seq#method new
    features: [Seq.new]
    eval: my class I does Iterator { has $!n = 0; method pull-one { print "p"; ++$!n + 0 } }; my $s = Seq.new(I.new); print "."; print $s[1]
    stdout: .pp2
  - name: a loop pulls from a user's iterator once in each round
    section: S07/The Iterator role
    source: Language/iterating
    eval: my class I does Iterable does Iterator { has $!n = 0; method iterator { self }; method pull-one { print "p"; ++$!n + 0 } }; for I.new { print $_; last if $_ == 2 }
    stdout: p1p2
  - name: an iterator advances whichever way it is held
    section: S07/The Iterator role
    source: Type/Iterator#method pull-one
    features: [Iterator.pull-one]
    eval: my $i = (1..5).iterator; my @held = $i; sub pull($it) { $it.pull-one }; pull($i), @held[0].pull-one, $i.pull-one
    is: 1 2 3
  - name: a Slip in a Scalar still dissolves in a list
    section: S07/Slip
    source: Type/Slip
    eval: my $s = slip(1, 2); my @a = 0, $s; @a.push($s); @a
    raku: '[0, 1, 2, 1, 2]'
  - name: a Slip passes through a conditional or a do block
    section: S07/Slip
    source: Type/Slip
    each:
      - { code: '(1 ?? |(1, 2) !! 9)' }
      - { code: 'do { slip 1, 2 }' }
      - { code: '(if 1 { |(1, 2) })' }
    eval: (0, {{code}}, 3).List
    raku: (0, 1, 2, 3)
  - name: a map over an endless source spreads its Slips
    section: S07/Slip
    source: Type/Slip
    eval: (1..*).map({ $_ %% 2 ?? Empty !! slip($_, 0) })[^4]
    raku: (1, 0, 3, 0)
  - name: a Slip of an array does not grow with it
    section: S07/Slip
    source: roast/S07-slip/slip.t
    eval: my @a = <a b>; my \before = @a.Slip; @a.append(<c d>); (0, before).join, @a.join
    is: 0ab abcd
