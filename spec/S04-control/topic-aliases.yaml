title: What a topic or a block parameter is an alias of, and what a write to it leaves alone
section: S04/The for statement
source: S04/The for statement
cases:
  - name: a topic that is an element of an attribute writes to the object
    section: S04/The with and without statements
    source: S04/The with and without statements
    eval: class C { has %.h = k => 1; has @.a = 1; method go { with %!h<k> { $_++ }; given @!a[0] { $_ += 2 }; %!h<k>, @!a[0] } }; C.new.go
    is: 2 3
  - name: a loop over an array attribute changes its elements
    each:
      - { list: '@!a' }
      - { list: self.a }
    eval: class C { has @.a = 1, 2; method go { for {{list}} { $_ *= 3 }; self } }; C.new.go.a
    raku: '[3, 6]'
  - name: a loop changes the elements of an array that is reached through another collection
    each:
      - { list: '@(%h<k>)' }
      - { list: '%h<k>.list' }
      - { list: '%h<k>[*]' }
    eval: my %h = k => [1, 2]; $_++ for {{list}}; %h<k>
    is: 2 3
  - name: a loop over two flattened arrays changes both
    each:
      - { list: 'flat @a, @b' }
      - { list: '|@a, |@b' }
    eval: my @a = 1; my @b = 2, 3; $_++ for {{list}}; @a, @b
    raku: ([2], [3, 4])
  - name: a write through the topic fills a hole of the array
    source: roast/S04-statements/for.t
    eval: my Str @a; @a[1] = "b"; for @a { $_ //= "gap" }; @a
    raku: Array[Str].new("gap", "b")
  - name: a loop changes the hashes that an array holds
    each:
      - { body: '{ .<n>++ }' }
      - { body: '-> %h { %h<n>++ }' }
      - { body: '-> $h { $h<n> += 1 }' }
    eval: my @a = { n => 1 }, { n => 2 }; for @a {{body}}; @a.map(*<n>)
    is: 2 3
  - name: an assignment to an accessor of the topic leaves the object in its array
    source: roast/S04-statements/for.t
    eval: my class C { has $.n is rw }; my @a = C.new(n => 5), C.new; .n //= 1 for @a; @a.map(*.n)
    is: 5 1
  - name: a write through the topic stays when the round is cut short
    each:
      - { leave: last, want: 9 2 }
      - { leave: return, want: 9 2 }
      - { leave: 'when 9 { }', want: 9 9 }
    eval: my @a = 1, 2; sub f { for @a { $_ = 9; {{leave}} } }; f(); @a
    is: '{{want}}'
  - name: the topic stays an alias of its element inside an inner block
    source: roast/S04-statements/if.t
    each:
      - { inner: 'unless 0 { $_ += 1 }' }
      - { inner: 'given $_ { $_++ }' }
      - { inner: 'for 1 -> $n { $_ += $n }' }
      - { inner: '(-> { $_++ })()' }
    eval: my @a = 1, 2; for @a { {{inner}} }; @a
    is: 2 3
  - name: a write to an inner topic leaves the element of the outer loop alone
    each:
      - { head: given }
      - { head: with }
      - { head: for }
    eval: my @a = 1, 2; my $x = 0; for @a { {{head}} $x { $_ = 9 } }; @a, $x
    is: 1 2 9
  - name: the outer topic is an alias again after an inner loop
    eval: my @a = 1, 2; my @b = 5; for @a { for @b { $_++ }; $_ *= 10 }; @a, @b
    raku: ([10, 20], [7])
  - name: a loop over an array parameter changes the caller's array
    eval: sub f(@p) { $_++ for @p }; my @a = 1, 2; f(@a); @a
    raku: '[2, 3]'
  - name: every kind of in-place edit of the topic reaches the element
    source: roast/S04-statement-modifiers/for.t
    each:
      - { edit: s/a/X/, want: Xb cX }
      - { edit: $_ ~~ s/a/X/, want: Xb cX }
      - { edit: tr/a/X/, want: Xb cX }
      - { edit: .=uc, want: AB CA }
    eval: my @a = "ab", "ca"; for @a { {{edit}} }; @a
    is: '{{want}}'
  - name: a smartmatch that edits the topic of a with reaches the variable
    section: S04/The with and without statements
    source: S04/The with and without statements
    each:
      - { edit: s/a/X/ }
      - { edit: tr/a/X/ }
    eval: my $s = "ab"; with $s { $_ ~~ {{edit}} }; $s
    is: Xb
  - name: an edit of another variable leaves the element of the loop alone
    eval: my @a = "a"; my $s = "ab"; for @a { $s ~~ s/a/X/ }; @a, $s
    is: a Xb
  - name: the end of a given does not undo a write to the source of its topic
    section: S04/Switch statements
    source: S04/Switch statements
    each:
      - { place: $s }
      - { place: '@a[0]' }
      - { place: '%h<k>' }
    eval: my $s = 1; my @a = 1; my %h = k => 1; given {{place}} { {{place}} = 5 }; {{place}}
    is: 5
  - name: the subscript in the head of a with is evaluated once
    section: S04/The with and without statements
    source: S04/The with and without statements
    eval: my @a = 1, 2; my $i = 0; with @a[$i++] { $_ = 9 }; @a, $i
    is: 9 2 1
  - name: reading a part of an immutable value as a topic leaves the value whole
    section: S04/The with and without statements
    source: S04/The with and without statements
    each:
      - { value: '"12" ~~ /$<a>=. $<b>=./', type: Match }
      - { value: 'Map.new("a", 1, "b", 2)', type: Map }
    eval: my $v = {{value}}; with $v<a> { print $_ }; print $v<b>; $v.^name
    is: '{{type}}'
    stdout: 12
  - name: a parameter with the sigil of a collection is an alias of the topic
    section: S04/The with and without statements
    source: S04/The with and without statements
    each:
      - { statement: 'with @a -> @p { @p.push(2) }', want: 1 2 1 }
      - { statement: 'given @a -> @p { @p = 7, 8 }', want: 7 8 1 }
      - { statement: 'given %h -> %p { %p<k> = 5 }', want: 1 5 }
      - { statement: 'if @a -> @p { @p[0] = 3 }', want: 3 1 }
    eval: my @a = 1; my %h = k => 1; {{statement}}; @a, %h<k>
    is: '{{want}}'
  - name: a copied array parameter of a loop leaves the element alone
    eval: my @a = [1], [2]; for @a -> @row is copy { @row.push(0); print @row.join }; @a
    raku: '[[1], [2]]'
    stdout: 1020
  - name: the parameter of a with or without may be writable
    section: S04/The with and without statements
    source: S04/The with and without statements
    eval: my %h = a => 1; with %h<a> -> $v is rw { $v++ }; without %h<b> -> $v is rw { $v = 7 }; %h<a b>
    is: 2 7
  - name: the topic of orwith and of else is the container last tested
    section: S04/The with and without statements
    source: S04/The with and without statements
    eval: my ($x, $y); my $z = 1; with $x { } orwith $z { $_++ }; with $y { } else { $_ = 7 }; $x.raku, $y, $z
    is: Any 7 2
  - name: the topic of a given checks the type of its variable
    section: S04/Switch statements
    source: S04/Switch statements
    eval: my Int $n = 1; given $n { $_ = "x" }
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a read-only topic does not make a later topic read-only
    eval: my @a = 1; for 1, 2 { for @a { $_++ } }; given 3 { given @a[0] { $_ *= 2 } }; @a
    raku: '[6]'
  - name: only the writable one of two loop parameters writes back
    eval: my @a = 1..4; for @a -> $x is copy, $y is rw { $x = 0; $y = 9 }; @a
    raku: '[1, 9, 3, 9]'
  - name: a loop that reads a Proxy leaves it in its list
    source: Type/Proxy
    eval: my $n = 1; my $l = (Proxy.new(FETCH => { $n }, STORE => -> $, $v { $n = $v * 2 }),); for $l.list -> $v { print $v }; $l[0] = 4; $n
    is: 8
    stdout: 1
  - name: a closure keeps the topic of the when that made it
    section: S04/Switch statements
    source: roast/S04-statements/given.t
    eval: my @f; for 3, "a", 4 { when Int { @f.push(-> { $_ * 2 }) } }; $_ = 50; @f.map({ .() })
    is: 6 8
  - name: a block inside a whatever expression has its own topic
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: Language/variables#The $_ variable
    eval: my $f = *.map({ $_ * 2 }); $f((1, 2)).List
    raku: (2, 4)
  - name: a block in a string sees the topic of a modifier
    source: roast/S04-statement-modifiers/for.t
    each:
      - { word: for }
      - { word: given }
    eval: $_ = "outer"; print "{$_}" {{word}} "in"
    stdout: in
  - name: a try block sees the topic of a modifier
    source: roast/S04-statement-modifiers/given.t
    each:
      - { word: for }
      - { word: with }
    eval: $_ = "outer"; try { print $_ } {{word}} "in"
    stdout: in
  - name: an expression of a block does not become the topic
    section: S02/Special variables
    source: Language/variables#The $_ variable
    each:
      - { statement: 'do { 5.succ }' }
      - { statement: EVAL '5' }
      - { statement: 'my @v = gather { take 1; 5 }' }
    eval: $_ = "t"; {{statement}}; $_
    is: t
