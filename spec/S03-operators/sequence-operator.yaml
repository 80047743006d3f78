title: The sequence operator
section: S03/List infix precedence
source: roast/S03-sequence/basic.t
cases:
  - name: a single seed steps by one towards the limit
    features: ['operators.infix:<...>']
    each:
      - { seed: 1, limit: 3, want: '(1, 2, 3).Seq' }
      - { seed: 1, limit: '-1', want: '(1, 0, -1).Seq' }
      - { seed: 2, limit: 2, want: '(2,).Seq' }
      - { seed: 0.5, limit: 3, want: '(0.5, 1.5, 2.5).Seq' }
      - { seed: 1e0, limit: 2, want: '(1e0, 2e0).Seq' }
      - { seed: 3, limit: 1.5, want: '(3, 2).Seq' }
    eval: '{{seed}} ... {{limit}}'
    raku: '{{want}}'
  - name: carets drop the first and the last value
    source: Language/operators#infix ...
    each:
      - { op: '...^', want: 1 2 3 }
      - { op: '^...', want: 2 3 4 }
      - { op: '^...^', want: 2 3 }
      - { op: '…', want: 1 2 3 4 }
      - { op: '…^', want: 1 2 3 }
      - { op: '^…', want: 2 3 4 }
      - { op: '^…^', want: 2 3 }
    eval: 1 {{op}} 4
    is: '{{want}}'
  - name: a final caret drops the limit only if it is reached exactly
    eval: (1, 3 ...^ 7), (1, 3 ...^ 8)
    is: 1 3 5 1 3 5 7
  - name: a deduced sequence stops before it passes its limit
    each:
      - { code: '1, 4 ... 11', want: 1 4 7 10 }
      - { code: '10, 7 ... 0', want: 10 7 4 1 }
      - { code: '1, 3, 9 ... 30', want: 1 3 9 27 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a deduced sequence that leads away from its limit is empty
    eval: (5, 6 ... 1).elems, (5, 4 ... 9).elems, (5, 6 ... 6).elems
    is: 0 0 2
  - name: a rational step stays exact
    eval: 0.1, 0.2 ... 0.5
    raku: (0.1, 0.2, 0.3, 0.4, 0.5).Seq
  - name: a geometric sequence of exact seeds stays exact
    each:
      - { code: '(1, 0.5, 0.25 ... *)[4]', want: 0.0625 }
      - { code: '(1, 2, 4 ... *)[70]', want: 1180591620717411303424 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a geometric sequence may alternate in sign
    eval: (1, -2, 4 ... *)[^5], (1, -2, 4 ... 16)
    is: 1 -2 4 -8 16 1 -2 4 -8 16
  - name: equal seeds give a constant sequence
    eval: (7, 7 ... *)[^4]
    is: 7 7 7 7
  - name: only the last three seeds are used for deduction
    source: S03/List infix precedence
    eval: (50, 0, 1, 2, 4 ... *)[5, 6]
    is: 8 16
  - name: a limit among the seeds ends the sequence there
    source: Language/operators#infix ...
    eval: 1, 2, 4, 8 ... 2
    is: 1 2
  - name: a sequence towards minus infinity descends
    eval: (2 ... -Inf)[^4]
    is: 2 1 0 -1
  - name: a generator runs only as values are asked for
    eval: my $calls = 0; my $s = (1, { $calls++; $_ + 1 } ... *); $s[3], $calls
    is: 4 3
  - name: a generator gets as many of the latest values as it has parameters
    source: roast/S03-sequence/arity-2-or-more.t
    each:
      - { seeds: '1, 1', generator: '&[+]', want: 1 1 2 3 5 8 }
      - { seeds: '1, 2', generator: '{ $^b - $^a }', want: 1 2 1 -1 -2 -1 }
      - { seeds: '0, 0, 1', generator: '* + * + *', want: 0 0 1 1 2 4 }
      - { seeds: '9, 9, 1', generator: '* * 2', want: 9 9 1 2 4 8 }
      - { seeds: '2, 3', generator: '&step', want: 2 3 6 18 108 1944 }
      - { seeds: '2, 3', generator: '-> $a, $b { $a * $b }', want: 2 3 6 18 108 1944 }
    setup: sub step($a, $b) { $a * $b }
    eval: ({{seeds}}, {{generator}} ... *)[^6]
    is: '{{want}}'
  - name: a slurpy generator gets every value so far
    source: roast/S03-sequence/arity-2-or-more.t
    eval: (1, { @_.sum } ... *)[^5]
    is: 1 1 2 4 8
  - name: a generator with no parameters needs no seed
    source: roast/S03-sequence/arity0.t
    eval: my $n = 0; -> { $n += 2 } ... 6
    is: 2 4 6
  - name: a generator that returns a Slip adds several values
    source: roast/S03-sequence/misc.t
    eval: (1, { |($_ + 1, $_ * 10) } ... *)[^5]
    is: 1 2 10 11 100
  - name: a generator that returns a list adds one value
    source: roast/S03-sequence/misc.t
    each:
      - { code: '((1,), { (|$_, 0) } ... *)[^3].gist', want: ((1) (1 0) (1 0 0)) }
      - { code: '([1], { [0, |$_ Z+ |$_, 0] } ... *)[^3].gist', want: '([1] [1 1] [1 2 1])' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: last in a generator ends the sequence
    source: roast/S03-sequence/basic.t
    eval: (3, { $_ or last; $_ - 1 } ... *).head(9)
    is: 3 2 1 0
  - name: with a generator the limit must be met exactly
    eval: (1, * + 2 ... 4).head(4), (1, * + 2 ... 3).head(4)
    is: 1 3 5 7 1 3
  - name: a generator may descend to its limit
    eval: 20, * div 2 ... 1
    is: 20 10 5 2 1
  - name: the limit is smartmatched against each value
    source: Language/operators#infix ...
    each:
      - { code: '1, 2 ... * > 2', want: 1 2 3 }
      - { code: '1, * * 2 ... 5 | 8', want: 1 2 4 8 }
      - { code: '8, * + 1 ... /0/', want: 8 9 10 }
      - { code: '4, { $_ > 5 ?? "end" !! $_ + 1 } ... Str', want: 4 5 6 end }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a limit with two parameters gets the last two values
    source: roast/S03-sequence/limit-arity-2-or-more.t
    eval: 20, { max 5, $_ div 2 } ... * == *
    is: 20 10 5 5
  - name: a test that the first seed meets ends the sequence at once
    eval: (5, 6 ... * > 1).elems, (5, 6 ...^ * > 1).elems
    is: 1 0
  - name: values after the limit are appended
    source: roast/S03-sequence/misc.t
    eval: 1 ... 3, 10, 20
    is: 1 2 3 10 20
  - name: chained sequences share each joint
    source: roast/S03-sequence/misc.t
    features: ['operators.infix:<...>']
    each:
      - { code: 1 ... 3 ... 1, want: 1 2 3 2 1 }
      - { code: '0, 2 ... 4, 10 ... 22', want: 0 2 4 10 16 22 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: single characters step by codepoint, in either direction
    source: roast/S03-sequence/nonnumeric.t
    each:
      - { code: '"d" ... "a"', want: d c b a }
      - { code: '"Y" ... "\\"', want: 'Y Z [ \' }
      - { code: '"α" ... "γ"', want: 'α β γ' }
    eval: '{{code}}'
    is: '{{want}}'
  - name: strings of equal length step position by position
    source: Language/operators#infix ...
    each:
      - { code: '"a1" ... "b3"', want: a1 a2 a3 b1 b2 b3 }
      - { code: '"b1" ... "a2"', want: b1 b2 a1 a2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: an endless string sequence steps by succ
    source: roast/S03-sequence/nonnumeric.t
    eval: ("y" ... *)[^4]
    is: y z aa ab
  - name: any object with succ and pred makes a sequence
    source: S03/List infix precedence
    setup: class Step { has $.n; method Str { ~$!n }; method succ { Step.new(n => $!n + 2) } }
    eval: (Date.new(2020, 3, 1) ... Date.new(2020, 2, 28)), (Step.new(n => 1) ... *).head(3)
    is: 2020-03-01 2020-02-29 2020-02-28 1 3 5
  - name: an array gives its elements as seeds
    source: roast/S03-sequence/basic.t
    eval: my @seeds = 1, 3; @seeds ... 7
    is: 1 3 5 7
  - name: a sequence takes the whole comma list wherever it stands
    each:
      - { code: 'my @a; @a[^3] = 2, 4 ... *; @a', want: '[2, 4, 6]' }
      - { code: 'sum 1, 3 ... 7', want: 16 }
      - { code: sum 1 ^... 4, want: 9 }
    eval: '{{code}}'
    raku: '{{want}}'
