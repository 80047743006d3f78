title: Statement modifiers
section: S04/Conditional statements
source: S04/Conditional statements
cases:
  - name: a conditional modifier that does not fire vanishes from a list
    source: roast/S04-statement-modifiers/if.t
    each:
      - { off: if 0, on: if 1 }
      - { off: unless 1, on: unless 0 }
      - { off: with Int, on: with 0 }
      - { off: without 0, on: without Int }
    eval: (1, (2 {{off}}), (3 {{on}})).List
    raku: (1, 3)
  - name: a declaration under a modifier exists though the statement is skipped
    source: S04/The Relationship of Blocks and Declarations
    features: [variables.my]
    each:
      - { modifier: if False }
      - { modifier: with Nil }
      - { modifier: for () }
      - { modifier: while False }
    eval: my $v = 5 {{modifier}}; $v.raku
    is: Any
  - name: a declaration under a modifier belongs to the enclosing scope
    source: S04/The Relationship of Blocks and Declarations
    features: [variables.my]
    each:
      - { modifier: given 3 }
      - { modifier: with 3 }
      - { modifier: for 1..3 }
    eval: my $v = $_ * 2 {{modifier}}; $v
    is: 6
  - name: a modifier governs the whole statement, past the loosest operators
    features: [control.if]
    eval: print "a" and print "b" if False; print "c"
    stdout: c
  - name: a bare block before a modifier is run
    source: roast/S04-statement-modifiers/if.t
    each:
      - { modifier: if 1 }
      - { modifier: unless 0 }
      - { modifier: given 1 }
      - { modifier: for 1 }
    eval: '{ print "ran" } {{modifier}}'
    stdout: ran
  - name: a block before a modifier gets the value as its argument
    source: roast/S04-statement-modifiers/with.t
    each:
      - { modifier: if 7 }
      - { modifier: with 7 }
      - { modifier: given 7 }
    eval: '{ print $^v } {{modifier}}'
    stdout: 7
  - name: a statement takes only one conditional modifier
    features: [control.if]
    setup: my $legal = (1 if 1);
    eval: 1 if 1 if 1
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a modifier takes no else
    features: [control.else]
    setup: my $legal = (1 if 1);
    eval: 1 if 0 else 2
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a modifier may stand inside any brackets that hold a statement
    source: S04/Loops at the statementlist level vs the statement level
    each:
      - { code: '[$_ * 2 for 1, 2]', value: '[2, 4]' }
      - { code: '[1 if 0]', value: '[]' }
      - { code: '@($_ + 1 for 1, 2).List', value: '(2, 3)' }
      - { code: '%($_ => 1 for "k")', value: '{:k(1)}' }
      - { code: '<a b c>[$_ for 0, 2]', value: '("a", "c")' }
    eval: '{{code}}'
    raku: '{{value}}'
  - name: a with modifier sets the topic for its statement only
    section: S04/The with and without statements
    source: roast/S04-statement-modifiers/with.t
    features: [control.with]
    eval: $_ = "outer"; print .uc with "in"; print $_
    stdout: INouter
  - name: a topicalizing modifier can change an element through the topic
    section: S04/The with and without statements
    source: S04/The for statement
    each:
      - { word: with }
      - { word: given }
      - { word: for }
    eval: my @a = "1", "2"; .=Int {{word}} @a[1]; @a
    raku: '["1", 2]'
  - name: a without modifier sets the topic to the undefined value
    section: S04/The with and without statements
    source: S04/The with and without statements
    features: [control.without]
    eval: my Str $s; (.^name without $s)
    is: Str
  - name: a with modifier inside a for modifier has its own topic
    section: S04/The with and without statements
    source: roast/S04-statement-modifiers/with.t
    features: [control.with]
    eval: my %h = a => 1, c => 3; ($_ * 2 with %h{$_} for <a b c>).List
    raku: (2, 6)
  - name: the condition of an if modifier sees the topic of a given modifier
    section: S04/Switch statements
    source: S04/Loop statements
    features: [control.given]
    eval: (.succ if $_ > 1 given 5)
    is: 6
  - name: a for modifier restores the topic
    section: S04/Loop statements
    source: roast/S04-statement-modifiers/for.t
    features: [control.for]
    eval: $_ = "outer"; print $_ for 1, 2; print $_
    stdout: 12outer
  - name: for modifiers nest through parentheses
    section: S04/Loop statements
    source: S04/The for statement
    features: [control.for]
    eval: ((print $_ for 1..$_) for 1..3); Nil
    stdout: 112123
  - name: a trailing comma makes an array one element of a for modifier
    section: S04/Loop statements
    source: S04/Loop statements
    features: [control.for]
    eval: my @a = 1, 2; (.elems for @a,).List
    raku: (2,)
  - name: a pointy block before a for modifier takes its arity
    section: S04/Loop statements
    source: S04/The for statement
    features: [control.for]
    eval: (-> $x, $y { $x * $y } for 1..4).List
    raku: (2, 12)
  - name: a placeholder under a for modifier belongs to the enclosing block
    section: S04/Loop statements
    source: Language/variables#The ^ twigil
    features: [control.for]
    eval: my $f = { ($^n + $_ for 1, 2) }; $f(10).List
    raku: (11, 12)
  - name: a statement takes only one loop modifier
    section: S04/Loop statements
    source: roast/S04-statement-modifiers/for.t
    features: [control.for]
    setup: my $legal = ($_ for 1);
    eval: $_ for 1 for 2
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a conditional modifier cannot follow a loop modifier
    section: S04/Loop statements
    source: S04/Loop statements
    features: [control.for]
    setup: my $legal = ($_ if 1 for 1);
    eval: $_ for 1 if 1
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: a while modifier tests before the first round
    section: S04/Loop statements
    source: roast/S04-statement-modifiers/while.t
    features: [control.while]
    eval: my $n = 0; print "never" while $n > 0; print $n++ while $n < 3
    stdout: 012
  - name: an until modifier in parentheses collects its values
    section: S04/Loop statements
    source: S04/Loops at the statementlist level vs the statement level
    features: [control.until]
    eval: my $n = 0; my @v = (++$n * 2 until $n == 3); @v
    raku: '[2, 4, 6]'
