title: Placeholders and automatic signatures
section: S06/Placeholder variables
source: S06/Placeholder variables
cases:
  - name: placeholders take the arguments in the Unicode order of their names
    each:
      - { body: $^b ~ $^a, result: 21 }
      - { body: $^x10 ~ $^x2, result: 12 }
      - { body: $^apple ~ $^Pear, result: 21 }
    eval: |
      my $block = { {{body}} };
      $block(1, 2)
    is: '{{result}}'
  - name: a placeholder that is used twice is one parameter
    eval: |
      my $block = { $^a ~ $^b ~ $^a };
      $block(1, 2), $block.arity
    is: 121 2
  - name: after its first use a placeholder needs no twigil, even in an inner block
    eval: |
      my $block = { $^n; (1, 2).map({ $_ * $n }).join(",") };
      $block(10)
    is: 10,20
  - name: a placeholder counts wherever it stands in its block
    each:
      - { body: '"<$^a>".substr(1, 1)' }
      - { body: 'my %h; %h{$^a} = 1; %h.keys[0]' }
      - { body: my $r; $r = $^a for 1; $r }
      - { body: my $r = 0; $r = 5 if 0 < $^a < 9; $r }
      - { body: (:$^a).value }
      - { body: S/x/$^a/ given "x" }
    eval: |
      my $block = { {{body}} };
      $block.arity ~ $block(5)
    is: 15
  - name: a placeholder in an inner block belongs to the inner block
    eval: |
      my $outer = { my $inner = { $^b ~ $^c }; $inner($^a, "!") };
      $outer.arity, $outer("x")
    is: 1 x!
  - name: the placeholders of a loop block set how many values each round takes
    eval: (do for 1..4 { $^b ~ $^a }).join(" ")
    is: 21 43
  - name: a placeholder is read-only
    setup: my $n = 1;
    eval: (sub { $^a = 2 })($n)
    refused: { unlike: '(sub { $^a + 1 })($n)', is: 2, phase: run }
  - name: a named placeholder is required
    source: 'Language/variables#The : twigil'
    setup: my $block = { $:k };
    eval: $block()
    refused: { unlike: $block(k => 1), is: 1, phase: run }
  - name: a block with placeholders refuses surplus arguments
    setup: my $block = { $^a };
    eval: $block(1, 2)
    refused: { unlike: $block(1), is: 1, phase: run }
  - name: the hash %_ takes the named arguments that placeholders leave
    source: roast/S06-signature/slurpy-placeholders.t
    eval: |
      sub f { $:k ~ %_.keys.sort.join }
      f(:b, k => 1, :a)
    is: 1ab
  - name: a block that uses @_ leaves the outer topic visible
    eval: |
      $_ = "t";
      my $block = { @_.join ~ $_ };
      $block(1, 2)
    is: 12t
  - name: a sub may change its @_ without changing the caller's variables
    section: S06/Perl5ish subroutine declarations
    source: roast/S06-signature/unspecified.t
    eval: |
      sub f { @_[0] = 9; @_.join }
      my $n = 1;
      f($n, 2), $n
    is: 92 1
  - name: a placeholder cannot have the name of a variable of its block
    source: roast/S06-signature/positional-placeholders.t
    eval: my $block = { my $a; $^a };
    throws: { type: X::Redeclaration, phase: compile }

  - name: a variable cannot be used before its placeholder
    source: roast/S06-signature/positional-placeholders.t
    eval: my $block = { $a; $^a };
    throws: { type: X::Undeclared, phase: compile }
  - name: a pointy block cannot have placeholders, even with no parameters
    eval: my $block = -> { $^a };
    throws: { type: X::Signature::Placeholder, phase: compile }
  - name: a sub with a signature cannot use @_
    eval: sub f($a) { @_ }
    throws: { type: X::Signature::Placeholder, phase: compile }
