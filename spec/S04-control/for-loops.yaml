title: What a for loop iterates, and how it binds
section: S04/The for statement
source: S04/The for statement
cases:
  - name: for iterates over a single argument, and never flattens several
    source: roast/S04-statements/for_with_only_one_item.t
    features: [control.for]
    each:
      - { list: '@a, @a', rounds: 2 }
      - { list: '(@a,)', rounds: 1 }
      - { list: '|@a, 3', rounds: 3 }
      - { list: $s, rounds: 1 }
      - { list: $s<>, rounds: 2 }
      - { list: '[1, 2]', rounds: 2 }
      - { list: '$[1, 2]', rounds: 1 }
      - { list: '%h', rounds: 3 }
      - { list: '%h, 1', rounds: 2 }
      - { list: '1..3, 5', rounds: 2 }
      - { list: '"abc"', rounds: 1 }
      - { list: Nil, rounds: 1 }
      - { list: Array, rounds: 1 }
      - { list: Empty, rounds: 0 }
    eval: my @a = 1, 2; my $s = (1, 2); my %h = a => 1, b => 2, c => 3; my $n = 0; for {{list}} { $n++ }; $n
    is: '{{rounds}}'
  - name: for counts through a range with its ends as written
    features: [control.for]
    each:
      - { range: 1^..^4, value: '(2, 3)' }
      - { range: 3..1, value: () }
      - { range: -2..^0, value: '(-2, -1)' }
      - { range: ^2.5, value: '(0, 1, 2)' }
      - { range: 0.5..2, value: '(0.5, 1.5)' }
      - { range: '"x".."z"', value: '("x", "y", "z")' }
      - { range: 9223372036854775807..9223372036854775808, value: '(9223372036854775807, 9223372036854775808)' }
    eval: (for {{range}} { $_ }).List
    raku: '{{value}}'
  - name: the ends of a range are read once
    source: Language/control#for
    features: [control.for]
    eval: my $n = 3; for 1..$n { $n = 9; print $_ }
    stdout: 123
  - name: for sees elements that its body pushes
    source: S04/The for statement
    features: [control.for]
    eval: my @a = 1; for @a { @a.push($_ + 1) if $_ < 3; print $_ }
    stdout: 123
  - name: for stops early when its body shortens the array
    features: [control.for]
    eval: my @a = 1..4; for @a { @a.pop; print $_ }
    stdout: 12
  - name: for pulls one value of a lazy list for each round
    source: Language/control#for
    features: [control.for]
    eval: for (1..*).map({ print "m"; $_ }) { print $_; last if $_ == 2 }
    stdout: m1m2
  - name: the topic is an alias of each element
    source: roast/S04-statements/for.t
    features: [control.for]
    each:
      - { list: '@a', value: 10 20 30 }
      - { list: '@$r', value: 10 20 30 }
      - { list: '@a.values', value: 10 20 30 }
      - { list: '@a[0, 2]', value: 10 2 30 }
      - { list: '@a.reverse', value: 10 20 30 }
      - { list: '@a[1..*]', value: 1 20 30 }
      - { list: '@a.head(2)', value: 10 20 3 }
    eval: my @a = 1, 2, 3; my $r = @a; for {{list}} { $_ *= 10 }; @a
    is: '{{value}}'
  - name: the topic is an alias of each variable in a list
    source: roast/S04-statements/for.t
    features: [control.for]
    eval: my ($x, $y) = 1, 2; for $x, $y { $_++ }; $x, $y
    is: 2 3
  - name: a write to the array is visible through the topic
    features: [control.for]
    eval: my @a = 1; for @a { @a[0] = 5; print $_ }; print @a
    stdout: 55
  - name: a value with no container cannot be changed through the topic
    source: roast/S04-statements/for.t
    features: [control.for]
    each:
      - { list: '1, 2' }
      - { list: 1..2 }
    eval: for {{list}} { $_ = 5 }
    refused: { unlike: 'my @a = {{list}}; for @a { $_ = 5 }; @a', is: 5 5, phase: run }
  - name: a named loop parameter is read-only
    source: roast/S04-statements/for.t
    features: [control.for]
    eval: my @a = 1; for @a -> $v { $v = 5 }
    refused: { unlike: 'my @a = 1; for @a -> $v is rw { $v = 5 }; @a', is: 5, phase: run }
  - name: an rw loop parameter refuses a bare value
    features: [control.for]
    eval: for 1, 2 -> $v is rw { }
    throws: { type: X::Parameter::RW, phase: run }
  - name: a copied loop parameter changes neither the list nor the count
    features: [control.for]
    eval: my @a = 1, 2; for @a -> $v is copy { $v += 5; print $v }; print @a.join; for 1..3 -> $v is copy { $v += 5; print $v }
    stdout: 6712678
  - name: a short last round is an error for required parameters
    source: roast/S04-statements/for.t
    features: [control.for]
    eval: for 1..3 -> $x, $y { print $x }
    stdout: 1
    refused: { unlike: '(for 1..4 -> $x, $y { $x }).join', is: 13, phase: run }
  - name: an optional parameter is undefined in a short last round
    source: Language/control#for
    features: [control.for]
    eval: (for 1..3 -> $x, Int $y? { $y }).List
    raku: (2, Int)
  - name: a loop parameter unpacks each element
    features: [control.for]
    each:
      - { list: '(1, 2), (3, 4)', params: '($x, $y)' }
      - { list: '(1, 3) Z (2, 4)', params: '[$x, $y]' }
      - { list: '1 => 2, 3 => 4', params: '(:key($x), :value($y))' }
      - { list: '{ x => 1, y => 2 }, { x => 3, y => 4 }', params: '(:$x, :$y)' }
      - { list: '1, (2,), 3, (4,)', params: '$x, ($y)' }
    eval: (for {{list}} -> {{params}} { "$x-$y" }).join(" ")
    is: 1-2 3-4
  - name: two parameters take two sublists and do not unpack one
    source: Language/control#for
    features: [control.for]
    eval: (for (1, 2), (3, 4) -> $x, $y { "$x|$y" }).List
    raku: ("1 2|3 4",)
  - name: an array parameter makes an itemized element iterable again
    source: Language/control#for
    features: [control.for]
    eval: my @rows = [1, 2], [3]; for @rows -> @row { print "<$_>" for @row }
    stdout: <1><2><3>
  - name: a loop parameter checks its type in each round
    features: [control.for]
    eval: for 1, "a" -> Int $n { print $n }
    stdout: 1
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a loop parameter leaves an outer variable of its name alone
    features: [control.for]
    each:
      - { var: $v, old: 1, new: 2 }
      - { var: '@v', old: '[1]', new: '[2]' }
      - { var: '%v', old: '{:a(1)}', new: '{:b(2)}' }
    eval: my {{var}} = {{old}}; for {{new}}, 0 -> {{var}}, $other { print {{var}}.raku }; {{var}}
    raku: '{{old}}'
    stdout: '{{new}}'
  - name: the list of a loop sees the outer variable that its parameter hides
    features: [control.for]
    eval: my $v = 2; (for 1..$v -> $v { $v * 10 })
    is: 10 20
  - name: a loop with a named parameter leaves the topic alone
    source: roast/S04-statements/for.t
    features: [control.for]
    eval: $_ = "t"; (for 1, 2 -> $v { "$_$v" })
    is: t1 t2
  - name: the topic comes back after an inner loop, however that ends
    features: [control.for]
    each:
      - { leave: next }
      - { leave: last }
      - { leave: die "x" }
    eval: for "a", "b" { try { for 1 { print $_; {{leave}} } }; print $_ }
    stdout: 1a1b
  - name: a junction is one element of a loop
    features: [control.for]
    eval: my $n = 0; for 1 | 2, 3 & 4 { $n++ }; $n
    is: 2
  - name: a loop over holes sees the default of the array
    source: Type/Variable#trait is default
    features: [control.for]
    eval: my @a is default(7); @a[2] = 1; (for @a { .raku })
    is: 7 7 1
  - name: loops of Perl and C are refused under the name for
    source: roast/S04-statements/for.t
    each:
      - { code: 'for (my $i = 0; $i < 3; $i++) { }' }
      - { code: 'foreach (1, 2) { }' }
    eval: '{{code}}'
    throws: { type: X::Obsolete, phase: compile }
