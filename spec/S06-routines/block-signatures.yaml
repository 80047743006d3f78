title: A block's signature works wherever the block stands
section: S06/"Pointy blocks"
source: S06/"Pointy blocks"
cases:
  - name: a pointy block's parameter may be only a type
    source: roast/S06-signature/types.t
    eval: my $b = -> Int { print "bound" }; $b(1); $b("a")
    stdout: bound
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: a loop's parameter can have {{what}}
    source: Language/control#for
    each:
      - { what: a where clause, param: $n where * < 2 }
      - { what: a subset, param: One $n }
    eval: subset One of Int where 1; for 1, 2 -> {{param}} { print $n }
    stdout: 1
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }

  - name: the parameter of {{head}} is coerced
    source: Language/signatures#Coercion type
    each:
      - { head: for "4" }
      - { head: with "4" }
      - { head: given "4" }
      - { head: if "4" }
      - { head: while @q.shift }
    eval: my $got; my @q = "4"; {{head}} -> Int() $n { $got = $n }; $got
    raku: 4
  - name: a block that is a value can unpack in square brackets
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: my &f = -> [$a, *@b], % [:$k, :@v] { "$a @b[] $k @v[]" }; f([1, 2, 3], {k => 4, v => [5]})
    is: 1 2 3 4 5

  - name: a loop can name a value and unpack it too
    section: S06/Unpacking tree node parameters
    source: roast/S06-signature/unpack-object.t
    eval: my $s; for a => 1, b => 2 -> Pair $p (:$key, :$value) { $s ~= $p.key ~ $key ~ $value }; $s
    is: aa1bb2

  - name: a loop unpacks lists of several lengths with a slurpy or a default
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    eval: my $s; for (1, 2, 3), (4,) -> ($a, $b = "-", *@c) { $s ~= "$a$b@c[];" }; $s
    is: 123;4-;

  - name: a loop refuses a list that does not fit its sub-signature
    section: S06/Unpacking array parameters
    source: roast/S06-signature/unpack-array.t
    setup: sub go(@rows) { my $s; for @rows -> ($a, $b) { $s ~= $b }; $s }
    eval: go([(1, 2, 3),])
    refused: { unlike: 'go([(1, 2),])', is: 2, phase: run }

  - name: a part that with unpacks can be coerced and copied
    section: S06/Unpacking array parameters
    source: roast/S06-traits/is-copy.t
    eval: my $got; with ("41",) -> (Int() $n is copy) { $got = ++$n }; $got
    raku: 42

  - name: a loop's code parameter is called by its bare name, even one like a quote word
    section: S06/Closure parameters
    source: S06/Closure parameters
    eval: my $s; for { 1 }, { 2 } -> &m { $s ~= m() }; $s
    is: 12

  - name: a sigilless loop parameter writes to the element
    section: S06/Term binding
    source: S06/Term binding
    each:
      - { loop: 'for @a -> \v { v = 9 }' }
      - { loop: 'for @a.kv -> \k, \v { v = 9 }' }
    eval: my @a = 1, 2; {{loop}}; @a
    is: 9 9

  - name: an rw parameter of map's block writes back {{how}}
    section: S06/Parameter traits
    source: Language/signatures#Parameter traits and modifiers
    each:
      - { how: when it has a type, block: '-> Int $x is rw { $x++ }', want: 2 3 }
      - { how: when the block skips a round, block: '-> $x is rw { next if $x == 1; $x++ }', want: 1 3 }
      - { how: when there are two, block: '-> $x is rw, $y is rw { $x++; $y = 0 }', want: 2 0 }
    eval: my @a = 1, 2; @a.map({{block}}).eager; @a
    is: '{{want}}'

  - name: a branch with an array parameter is chosen by the truth of the list
    section: S04/Conditional statements
    source: Language/control#if
    eval: sub f($l) { if @$l -> @a { +@a } else { "none" } }; f([0, 0]), f([])
    is: 2 none

  - name: a pointy block may have only a return constraint
    section: S06/Signatures
    source: roast/S06-signature/definite-return.t
    eval: my $b = -> --> 42 { my $n = 1 }; $b()
    is: 42

  - name: a bare block's argument is the caller's container
    section: S06/Blocks
    source: Language/variables#The $_ variable
    eval: my $b = { $_ *= 2 }; my $n = 2; my @a = 3; $b($n); $b(@a[0]); $n, @a
    is: 4 6

  - name: calling a block with an argument leaves the topic of a loop alone
    section: S06/Blocks
    source: Language/variables#The $_ variable
    eval: my $b = { $_ + 10 }; my $s; for 1..3 { $b($_ * 2); $s ~= $_ }; $s
    is: 123

  - name: a block or a sub can be called where it is written
    section: S06/Anonymous subroutines
    source: Language/functions#Blocks and lambdas
    each:
      - { code: '{ $_ + 1 }(1)' }
      - { code: '-> $n { $n + 1 }(1)' }
      - { code: 'sub ($n) { $n + 1 }(1)' }
      - { code: 'sub named($n) { $n + 1 }.(1)' }
      - { code: 'sub{ 2 }()' }
    eval: sub f { {{code}} }; f()
    raku: 2
