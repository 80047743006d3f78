title: Statement prefixes, block values and sink context
section: S04/Other do-like forms
source: S04/The Relationship of Blocks and Statements
cases:
  - name: a block gives the value of its last statement, even before a semicolon
    section: S04/The Relationship of Blocks and Statements
    forms: block.valued
    with: { body: 1.succ; 2 + 3; }
    eval: do {{block}}
    raku: 5
  - name: an empty block gives Nil
    section: S04/The Relationship of Blocks and Statements
    source: roast/S04-statements/do.t
    forms: block.valued
    with: { body: ; }
    eval: (do {{block}}).raku
    is: Nil
  - name: a final declaration or assignment gives its variable's value
    section: S04/The Relationship of Blocks and Statements
    each:
      - { last: my $v = 3, value: 3 }
      - { last: 'my @b = 1, 2', value: '[1, 2]' }
      - { last: '%h<k> = 4', value: 4 }
      - { last: '@a[1] += 2', value: 2 }
    eval: sub f { my @a; my %h; {{last}} }; f()
    raku: '{{value}}'
  - name: a final sub declaration gives the sub
    section: S04/The Relationship of Blocks and Statements
    eval: my $f = do { sub triple($n) { $n * 3 } }; $f(2)
    is: 6
  - name: nested final statements pass their value outward
    section: S04/The Relationship of Blocks and Statements
    eval: sub f($n) { given $n { when Int { if $n { with $n { { $n + 1 } } } else { "zero" } } } }; f(1), f(0)
    is: 2 zero
  - name: do takes any statement, with its modifiers
    section: S04/The do-once loop
    source: Language/statement-prefixes#do
    features: [statement-prefixes.do]
    eval: my @v = do $_ * 2 if $_ > 1 for 1..3; @v
    raku: '[4, 6]'
  - name: a do block is a term in a larger expression
    section: S04/The do-once loop
    source: Language/control#do
    features: [control.do]
    eval: 1 + do { 2 } * do { 3 }
    is: 7
  - name: a do block keeps a list as a list
    section: S04/The do-once loop
    source: Language/control#do
    features: [control.do]
    eval: my @a = do { 1, 2 }; @a
    raku: '[1, 2]'
  - name: a do block on the skipped side of an operator does not run
    section: S04/The do-once loop
    source: Language/control#do
    features: [control.do]
    eval: 0 and do { print "a" }; 1 and do { print "b" }
    stdout: b
  - name: a block that is an operand is not run
    section: S04/Statement-level bare blocks
    source: Language/control#Blocks
    eval: my $v = (1 and { print "ran" }); print $v.^name
    stdout: Block
  - name: once gives its first value every time
    source: roast/S04-statements/once.t
    features: [control.once]
    eval: sub f($n) { once $n * 2 }; f(1), f(5)
    is: 2 2
  - name: once runs again for each clone of its closure
    source: Language/control#once
    features: [control.once]
    eval: sub make { -> { once print "o"; print "." } }; my ($f, $g) = make(), make(); $f(); $f(); $g()
    stdout: o..o.
  - name: once in an inner loop runs again for each outer round
    source: Language/traps#Using a once block
    features: [control.once]
    eval: for 1, 2 { for <a b> { once print "!"; print $_ } }
    stdout: '!ab!ab'
  - name: once does not run again after an undefined result
    source: roast/S04-statements/once.t
    features: [control.once]
    eval: sub f { once { print "o"; Nil } }; f(); f()
    stdout: o
  - name: quietly covers the routines that it calls
    source: roast/S04-statements/quietly.t
    features: [statement-prefixes.quietly]
    eval: sub f { "<" ~ Any ~ ">" }; CONTROL { when CX::Warn { print "warned"; .resume } }; print quietly f(); print f()
    stdout: '<>warned<>'
  - name: quietly does not hide an exception
    source: roast/S04-statements/quietly.t
    features: [statement-prefixes.quietly]
    eval: CONTROL { when CX::Warn { print "warned"; .resume } }; quietly { warn "w"; print "on"; die "loud" }
    stdout: "on"
    throws: { type: X::AdHoc, message: loud, phase: run }
  - name: eager runs a lazy list to its end at once
    source: Language/statement-prefixes#eager
    features: [statement-prefixes.eager]
    eval: my $s = eager gather { print "a"; take 1; print "b" }; print "."; print $s[0]
    stdout: ab.1
  - name: a hyper for gives its values in order
    section: S02/The hyper operator
    source: Language/statement-prefixes#hyper
    features: [statement-prefixes.hyper]
    eval: my @v = hyper for 1..200 { $_ * 2 }; @v.join(",") eq (2, 4 ... 400).join(","), @v.elems
    is: True 200
  - name: a race for gives all its values, in any order
    section: S02/The race operator
    source: Language/statement-prefixes#hyper
    features: [statement-prefixes.race]
    eval: my @v = race for 1..4 { $_ * 2 }; @v.sort
    is: 2 4 6 8
  - name: sink runs its statement and gives Nil
    source: Language/statement-prefixes#sink
    features: [statement-prefixes.sink]
    eval: my $v := sink (1, 2).map({ print $_ }); print $v.raku
    stdout: 12Nil
  - name: a statement whose value is unused calls its sink method
    section: S02/Context
    source: Language/contexts#Sink
    each:
      - { statement: make() }
      - { statement: 'if 1 { make() }' }
      - { statement: 'for 1 { make() }' }
      - { statement: 1 and make() }
      - { statement: make() if 1 }
    eval: my class Drain { method sink { print "sunk" } }; sub make { Drain.new }; {{statement}}; print "."
    stdout: sunk.
  - name: a value that is stored is not sunk
    section: S02/Context
    source: Language/contexts#Sink
    each:
      - { statement: my $v = Drain.new }
      - { statement: '@a[0] = Drain.new' }
      - { statement: $ = Drain.new }
    eval: my class Drain { method sink { print "sunk" } }; my @a; {{statement}}; print "."; Drain.new; print "."
    stdout: .sunk.
  - name: the final map of a routine runs only if the call is sunk
    section: S02/Context
    source: Language/contexts#Sink
    eval: sub f { (1, 2).map({ print $_ }) }; my $kept = f(); print "."; f(); print "."
    stdout: .12.
  - name: the last statement of a sunk loop is sunk too
    section: S04/Loops at the statementlist level vs the statement level
    source: roast/S04-statements/for.t
    forms: loop.basic
    with: { body: '(1,).map({ print $i })' }
    eval: '{{loop}}; print "."'
    stdout: 1234.
