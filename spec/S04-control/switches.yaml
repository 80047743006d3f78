title: given, when, default, proceed and succeed
section: S04/Switch statements
source: S04/Switch statements
cases:
  - name: when smartmatches the topic against its expression
    source: Language/control#default and when
    features: [control.when]
    each:
      - { test: 3, yes: '"3.0"', no: 4 }
      - { test: '"3"', yes: 3, no: '"3.0"' }
      - { test: 'Int:D', yes: 1, no: Int }
      - { test: 1^..3, yes: 3, no: 1 }
      - { test: /^b/, yes: '"ba"', no: '"ab"' }
      - { test: 1 | 2, yes: 2, no: 3 }
      - { test: '* > 2', yes: 3, no: 2 }
      - { test: '{ .chars == 2 }', yes: '"ab"', no: '"a"' }
      - { test: '(1, *)', yes: '(1, 9)', no: '(2, 9)' }
      - { test: ':is-prime', yes: 7, no: 8 }
      - { test: .is-prime, yes: 7, no: 8 }
      - { test: ':(Int, Str)', yes: '\(1, "a")', no: '\(1, 2)' }
      - { test: NaN, yes: NaN, no: 0e0 }
    eval: sub f($_) { when {{test}} { "hit" }; "miss" }; f({{yes}}), f({{no}})
    is: hit miss
  - name: when True matches any topic and when False none
    source: Language/control#when
    features: [control.when]
    eval: do given 0 { when False { "false" }; when True { "true" } }
    is: true
  - name: when uses the ACCEPTS of a user's object
    source: Language/control#default and when
    features: [control.when]
    eval: my class Even { method ACCEPTS($n) { $n %% 2 } }; (for 1, 2 { when Even.new { "even" }; "odd" })
    is: odd even
  - name: a regex in a when sets the captures for its block
    source: Language/control#default and when
    features: [control.when]
    eval: do given "a1" { when /(\d)(\d)/ { "two" }; when /(\w)(\d)/ { "$1$0" } }
    is: 1a
  - name: statements between whens run until one matches
    source: Language/control#default and when
    features: [control.when]
    eval: given 2 { print "a"; when 1 { print "b" }; print "c"; when 2 { print "d" }; print "e" }
    stdout: acd
  - name: default matches wherever it stands
    source: Language/control#default and when
    features: [control.default]
    eval: do given 1 { default { "default" }; when 1 { "one" } }
    is: default
  - name: a nested when leaves the whole given
    source: Language/control#default and when
    features: [control.when]
    eval: given 5 { when Int { when 5 { print "five" }; print "int" }; print "rest" }; print "."
    stdout: five.
  - name: a when block goes on when none of its nested whens match
    source: Language/control#default and when
    features: [control.when]
    eval: do given 6 { when Int { when 5 { "five" }; "int" }; "rest" }
    is: int
  - name: a when of an inner given leaves only that given
    source: Language/control#default and when
    features: [control.when]
    eval: given 1 { when 1 { given 2 { when 2 { print "in" } }; print $_ }; print "never" }
    stdout: in1
  - name: a when that is skipped gives False
    source: Language/control#when
    features: [control.when]
    eval: (do given 1 { when 2 { "two" } })
    raku: Bool::False
  - name: next and last in a when act on the loop around the given
    features: [control.when]
    eval: for 1..4 { given $_ { when 1 { next }; when 3 { last } }; print $_ }
    stdout: 2
  - name: return in a when leaves the routine
    features: [control.when]
    eval: sub f($n) { given $n { when 1 { return "early" } }; "late" }; f(1), f(2)
    is: early late
  - name: an undeclared name after when is refused
    source: roast/S32-exceptions/misc.t
    features: [control.when]
    eval: given 1 { when Unheard { 2 } }
    refused: { unlike: 'given 1 { when Str { 3 }; when Int { 2 }; 4 }', is: 2 }
    throws: { type: X::Comp::Group, phase: compile }
  - name: a given among other values contributes exactly one
    features: [control.given]
    eval: '"a", (given 2 { when 2 { "b" } }), (given 3 { $_ + 1 }), "c"'
    raku: ("a", "b", 4, "c")
  - name: given takes a list as one topic
    source: Language/control#given
    features: [control.given]
    eval: given 1, 2, 3 { print .elems }
    stdout: 3
  - name: given runs for an undefined topic
    source: Language/control#given
    features: [control.given]
    eval: do given Nil { .raku }
    is: Nil
  - name: given aliases a writable topic
    features: [control.given]
    each:
      - { place: $s }
      - { place: '@a[*-1]' }
      - { place: '%h<k>' }
      - { place: '%h<n>[0]' }
      - { place: $o.n }
      - { place: $*d }
    eval: my $s = "ab"; my @a = "ab"; my %h = k => "ab", n => ["ab"]; my $*d = "ab"; my class C { has $.n is rw = "ab" }; my $o = C.new; given {{place}} { s/a/x/; $_ ~= "!" }; {{place}}
    is: xb!
  - name: given aliases a variable that its head declares
    features: [control.given]
    eval: given my $n = 1 { $_ = 7 }; $n
    is: 7
  - name: given cannot change a literal
    features: [control.given]
    eval: given 1 { $_ = 2 }
    refused: { unlike: 'my $n = 1; given $n { $_ = 2 }; $n', is: 2, phase: run }
  - name: the parameter of a given obeys its trait
    features: [control.given]
    each:
      - { param: $v is rw, use: $v, out: 22 }
      - { param: $v is copy, use: $v, out: 21 }
      - { param: $_ is copy, use: $_, out: 21 }
      - { param: \v, use: v, out: 22 }
    eval: my $n = 1; given $n -> {{param}} { {{use}}++; print {{use}} }; print $n
    stdout: '{{out}}'
  - name: given restores the topic when an exception leaves it
    source: Language/control#given
    features: [control.given]
    eval: $_ = "outer"; try { given "inner" { die $_ } }; $!.message, $_
    is: inner outer
  - name: proceed works from a block inside the when
    source: Language/control#proceed
    features: [control.proceed]
    eval: given 1 { when 1 { if True { proceed }; print "a" }; default { print "b" } }
    stdout: b
  - name: the tests after proceed see a changed topic
    source: Language/control#proceed
    features: [control.proceed]
    eval: my $n = 1; given $n { when 1 { $_ = 2; proceed }; when 2 { print "two" } }
    stdout: two
  - name: proceed in a default goes on after it
    source: Language/control#proceed
    features: [control.proceed]
    eval: given 1 { default { print "a"; proceed; print "b" }; print "c" }
    stdout: ac
  - name: succeed gives several values as a list
    features: [control.succeed]
    eval: (do given 1 { when 1 { succeed 2, 3 } }).List
    raku: (2, 3)
  - name: succeed in a loop ends only that round
    features: [control.succeed]
    eval: for 1..3 { when 2 { succeed; print "x" }; print $_ }
    stdout: 13
  - name: proceed outside a when is an error
    source: Type/X/ControlFlow
    features: [control.proceed]
    eval: sub f { proceed }; f()
    throws: { type: X::ControlFlow, phase: run }
