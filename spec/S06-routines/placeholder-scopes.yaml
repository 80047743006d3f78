title: Which block a placeholder belongs to
section: S06/Placeholder variables
source: S06/Placeholder variables
cases:
  - name: a placeholder in {{where}} belongs to the block around the statement
    source: Language/variables#The ^ twigil
    each:
      - { where: the argument of a statement's given, body: $_ + 1 given $^a - 1 }
      - { where: the condition of an if, body: 'if $^a { 5 }' }
      - { where: the list of a for, body: 'my $r; for $^a { $r = $_ }; $r' }
      - { where: a condition after a statement, body: 5 unless $^a < 0 }
      - { where: a try without a block, body: try $^a }
      - { where: the body of an until modifier, body: 'my $r; $r = $^a until $r; $r' }
      - { where: the body of a with modifier, body: 'my $r; $r = $^a with 1; $r' }
      - { where: a repetition, body: 'my $r; ($r = $^a) xx 2; $r' }
    eval: my $b = { {{body}} }; $b.arity ~ $b(5)
    is: 15
  - name: a named placeholder interpolates
    source: 'Language/variables#The : twigil'
    eval: my $b = { "<$:k|$^a>" }; $b(1, k => 2)
    is: <2|1>

  - name: a named placeholder may be an array, a hash or code
    source: 'Language/variables#The : twigil'
    eval: sub f { @:a[1], %:h<k>, &:c(3) }; f(a => [0, 1], h => {k => 2}, c => * + 0)
    is: 1 2 3

  - name: placeholders are ordered by name without their sigils
    source: roast/S06-signature/positional-placeholders.t
    eval: sub f { &^c(@^a[1], $^b) ~ %^d<k> }; f([0, 5], 3, &[-], {k => 7})
    is: 27
  - name: a placeholder hides an outer variable only in its block
    source: Language/variables#The ^ twigil
    eval: my $a = "outer"; my $b = { $^a ~ $a }; $b("x"), $a
    is: xx outer

  - name: the placeholder of an inner block is unknown outside it
    source: Language/variables#The ^ twigil
    eval: my $b = { for 1 { print $^n }; $n };
    throws: { type: X::Undeclared, phase: compile }

  - name: a closure keeps the placeholder of the call that made it
    source: Language/variables#The ^ twigil
    eval: my $adder = { my $x = $^n; -> $k { $k + $n } }; my $one = $adder(1); my $ten = $adder(10); $one(1), $ten(1)
    is: 2 11

  - name: a routine with a signature may hold a block with placeholders
    source: Type/X/Signature/Placeholder
    eval: sub f($n) { (1, 2).map({ $^a * $n }) }; f(3)
    is: 3 6

  - name: a method's %_ is visible in {{where}}
    section: S06/Perl5ish subroutine declarations
    source: Type/Method
    each:
      - { where: a try, code: 'try { %_<k> }' }
      - { where: a gather, code: '(gather { take %_<k> })[0]' }
      - { where: a map block, code: '(1,).map({ %_<k> })[0]' }
    eval: class A { method m($x) { {{code}} } }; A.m(0, k => 5)
    is: 5

  - name: an inner block that uses @_ has its own
    section: S06/Perl5ish subroutine declarations
    source: roast/S06-signature/positional.t
    eval: sub f { my $b = { @_.join }; $b(7, 8) ~ @_.join }; f(1, 2)
    is: 7812

  - name: braces that start with a dynamic hash compose a hash
    section: S06/Anonymous hashes vs blocks
    source: roast/S06-other/anon-hashes-vs-blocks.t
    eval: my %*d = k => 1; my $h = { %*d }; $h.^name, $h<k>
    is: Hash 1
