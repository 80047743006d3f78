title: Statement modifiers after less common statements and in less common places
section: S04/Conditional statements
source: S04/Conditional statements
cases:
  - name: a skipped declaration still declares its variable in {{where}}
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    each:
      - { where: a method, code: 'class C { method m { my $text = "x" if 0; $text ~= "y" } }; C.m' }
      - { where: a callback, code: '(1,).map({ my $text = "x" unless $_; $text ~= "y" })' }
      - { where: a gather, code: 'gather { my $text = "x" with Nil; take $text ~= "y" }' }
      - { where: a handler, code: 'sub f { die; CATCH { default { my $text = "x" if 0; return $text ~= "y" } } }; f()' }
    eval: '{{code}}'
    is: y
  - name: a skipped declaration of a list declares all its variables
    section: S04/The Relationship of Blocks and Declarations
    source: S04/The Relationship of Blocks and Declarations
    eval: my ($one, @rest) = 1, 2 if 0; my %seen = a => 1 for (); $one, @rest, %seen
    raku: '(Any, [], {})'
  - name: a control word without arguments takes a modifier
    section: S04/Statement parsing
    each:
      - { word: die }
      - { word: fail }
      - { word: proceed }
      - { word: nextsame }
    eval: sub f { {{word}} if 0; {{word}} unless 1; {{word}} with Nil; "on" }; f()
    is: on
  - name: a jump with a value can take a topicalizing modifier
    section: S04/The with and without statements
    source: Language/control#with orwith without
    eval: sub f($v) { return $_ + 1 with $v; return .^name given $v }; f(1), f(Str), gather { take $_ * 2 with 3 }
    is: 2 Str 6
  - name: a binding under a false modifier is not made
    eval: my ($x, $y) = 1, 2; my @a = 3; $x := $y if 0; @a[0] := $y unless 1; $y = 9; $x, @a
    is: 1 3
  - name: a when modifier filters the rounds of a for modifier
    section: S04/Switch statements
    source: S04/Switch statements
    each:
      - { test: Int }
      - { test: '/\d/' }
    eval: print $_ when {{test}} for 1, "a", 2
    stdout: 12
  - name: a bare block may follow a modifier whose condition ends in a block
    section: S04/Statement-ending blocks
    source: Language/syntax#Implied separator rule
    eval: |
      die "no" if (1, 2).first: { $_ > 5 }
      { print "next" }
    stdout: next
  - name: the brace of a subscript does not end a statement at the end of its line
    section: S04/Statement-ending blocks
    source: S04/Statement-ending blocks
    basis: observed
    eval: |
      my %h = k => 3; my $v = %h{"k"}
        + 1;
      $v
    is: 4
  - name: an orwith is skipped once an earlier branch was taken
    section: S04/The with and without statements
    source: Language/control#with orwith without
    eval: if 1 { print "a" } orwith print "b" { }; if 0 { } elsif 1 { print "c" } orwith 2 { print "d" } else { print "e" }
    stdout: ac
  - name: a when in a loop inside a given leaves the given running
    section: S04/Switch statements
    source: S04/Switch statements
    each:
      - { head: for 1 }
      - { head: 'until $n++' }
    eval: given 5 { my $n; {{head}} { when Int { print "w" } }; print "after" }
    stdout: wafter
  - name: each kind of branch in a chain may have a parameter
    section: S04/The with and without statements
    source: Language/control#with orwith without
    eval: sub f($x, $y) { with $x -> $v { "w$v" } orwith $y -> $v { "o$v" } elsif $y === Str -> $v { "e$v" } else -> $v { "x$v" } }; f(1, 2), f(Int, 0), f(Int, Str), f(Int, Int)
    is: w1 o0 eTrue xFalse
  - name: a type that a signature or a class supplies does not swallow the block of a when
    section: S04/Switch statements
    source: Language/control#default and when
    each:
      - { code: 'sub f(::T $, $_) { when T { "y" }; "n" }; f(1, 2), f(1, "a")' }
      - { code: 'sub f(\want, $_) { when want { "y" }; "n" }; f(Int, 2), f(Int, "a")' }
      - { code: 'class C { method m($_) { when ::?CLASS { "y" }; "n" } }; C.m(C.new), C.m(1)' }
    eval: '{{code}}'
    is: y n
