title: Branches of if, unless, with and without
section: S04/Conditional statements
source: Language/control#if
cases:
  - name: a false condition skips the block
    features: [control.if]
    each:
      - { code: 0e0 }
      - { code: '""' }
      - { code: () }
      - { code: '%()' }
      - { code: Int }
      - { code: Failure.new }
      - { code: <0> }
      - { code: '(1, 2).grep(9)' }
      - { code: 5 but False }
      - { code: 'all(1, 0)' }
    eval: do if {{code}} { "first" } elsif 1 { "second" } else { "last" }
    is: second
  - name: a condition is true unless its Bool says otherwise
    features: [control.if]
    each:
      - { code: '"0"' }
      - { code: NaN }
      - { code: '(0,)' }
      - { code: '{ 0 }' }
      - { code: 0 but True }
      - { code: 'any(1, 0)' }
    eval: do if 0 { "first" } elsif {{code}} { "second" } else { "last" }
    is: second
  - name: a condition calls the Bool method of an object once
    source: Language/contexts#Boolean
    features: [control.if]
    eval: my class Odd { method Bool { print "b"; False } }; if Odd.new { print "t" } else { print "f" }
    stdout: bf
  - name: an if with no branch taken vanishes from a list
    features: [control.if]
    eval: (1, (if 0 { 2 }), 3, (if 0 { 4 } elsif 0 { 5 })).List
    raku: (1, 3)
  - name: else binds the value of the last condition that was tested
    source: Language/control#else/elsif
    features: [control.else]
    eval: do if 0 { } elsif "" { } else -> $v { $v }
    raku: '""'
  - name: if does not set the topic
    features: [control.if]
    eval: $_ = "outer"; (do if "inner" { $_ }), (do with "inner" { $_ })
    is: outer inner
  - name: a branch may bind its condition to the topic
    source: S04/Conditional statements
    features: [control.elsif]
    eval: $_ = "outer"; (do if 0 -> $_ { "no" } elsif 5 -> $_ { $_ + 1 }), $_
    is: 6 outer
  - name: a pointy branch may unpack its condition
    source: S04/Conditional statements
    features: [control.if]
    eval: do if (1, 2, 3) -> ($first, *@rest) { $first, @rest }
    raku: (1, [2, 3])
  - name: the parameter of a branch is read-only
    features: [control.if]
    eval: my $n = 1; if $n -> $v { $v = 2 }
    refused: { unlike: 'my $n = 1; if $n -> $v is rw { $v = 2 }; $n', is: 2, phase: run }
  - name: the parameter of a branch is unknown in the other branches
    features: [control.if]
    eval: if 0 -> $v { } else { $v }
    throws: { type: X::Undeclared, phase: compile }
  - name: a list declared in a condition is true when it has elements
    source: S04/The Relationship of Blocks and Declarations
    features: [control.if]
    eval: do if my ($x, $y) = 0, 5 { $x + $y } else { "no" }
    is: 5
  - name: other spellings of elsif are refused
    source: Language/control#else/elsif
    each:
      - { word: else if }
      - { word: elif }
    eval: if 0 { } {{word}} 1 { }
    throws: { type: X::Syntax::Malformed::Elsif, phase: compile }
  - name: a semicolon before else ends the if
    source: Language/control#else/elsif
    features: [control.else]
    eval: if 0 { 1 }; else { 2 }
    throws: { type: X::Undeclared::Symbols, phase: compile }
  - name: the block of an if needs its braces
    features: [control.if]
    eval: if 1 print 2
    refused: { unlike: 'do if 1 { 2 }', is: 2, phase: compile }
  - name: unless gives its block's value for a false condition, and else nothing
    source: Language/control#unless
    features: [control.unless]
    eval: ((unless 0 { "a" }), (unless 1 { "b" }), "c").List
    raku: ("a", "c")
  - name: unless binds the false value itself
    source: S04/Conditional statements
    features: [control.unless]
    eval: do unless 0.0 -> $v { $v }
    raku: 0.0
  - name: with takes a false value that is defined
    section: S04/The with and without statements
    source: Language/control#with orwith without
    features: [control.with]
    each:
      - { code: 0 }
      - { code: '""' }
      - { code: () }
      - { code: 'Bool::False' }
    eval: do with {{code}} { .raku } else { "undefined" }
    is: '{{code}}'
  - name: the else of a with gets the undefined value as its topic
    section: S04/The with and without statements
    source: roast/S04-statements/with.t
    features: [control.with]
    each:
      - { code: Rat, name: Rat }
      - { code: Nil, name: Nil }
      - { code: Failure.new, name: Failure }
      - { code: Empty, name: Slip }
    eval: do with {{code}} { "defined" } else { .^name }
    is: '{{name}}'
  - name: with restores the topic afterwards
    section: S04/The with and without statements
    source: Language/control#with orwith without
    features: [control.with]
    eval: $_ = "outer"; with 1 { print $_ }; with Int { } else { print .^name }; print $_
    stdout: 1Intouter
  - name: a pointy with leaves the topic alone
    section: S04/The with and without statements
    source: roast/S04-statements/with.t
    features: [control.with]
    eval: $_ = "outer"; do with 5 -> $v { "$v $_" }
    is: 5 outer
  - name: the topic of with is the container that was tested
    section: S04/The with and without statements
    source: S04/The with and without statements
    features: [control.with]
    each:
      - { place: $s }
      - { place: '@a[0]' }
      - { place: '%h<k>' }
    eval: my $s = 1; my @a = 1; my %h = k => 1; with {{place}} { $_ += 5 }; {{place}}
    is: 6
  - name: with on an array gives the array itself
    section: S04/The with and without statements
    source: Language/control#with orwith without
    features: [control.with]
    eval: my @a = 1, 2; with @a { .push(3) }; @a
    raku: '[1, 2, 3]'
  - name: with does not create the element that it tests
    section: S04/The with and without statements
    source: Language/control#with orwith without
    features: [control.with]
    eval: my %h = k => { b => 7 }; my $n; for <a k> -> $k { with %h{$k}<b> { $n += $_ } }; $n, %h.keys
    is: 7 k
  - name: if and with branches mix in one chain
    section: S04/The with and without statements
    source: Language/control#with orwith without
    each:
      - { chain: 'if 0 { "if" } orwith 0 { "or$_" }', value: or0 }
      - { chain: 'with Int { "with" } elsif 7 { "elsif$_" }', value: elsift }
      - { chain: 'with Int { "with" } orwith Str { "first" } orwith 3 { "second$_" }', value: second3 }
      - { chain: 'with Int { "with" } orwith Str { "or" } elsif 0 { "elsif" }', value: else }
    eval: $_ = "t"; do {{chain}} else { "else" }
    is: '{{value}}'
  - name: else after orwith gets the last value tested
    section: S04/The with and without statements
    source: roast/S04-statements/with.t
    features: [control.orwith]
    eval: do with Int { } orwith Str { } else -> $v { $v }
    raku: Str
  - name: without marks a Failure as handled
    section: S04/The with and without statements
    source: Language/control#with orwith without
    features: [control.without]
    eval: my $f = Failure.new("x"); without $f { print .exception.message }; print $f.handled
    stdout: xTrue
