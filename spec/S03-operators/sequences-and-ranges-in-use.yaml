title: Sequences and ranges among other features
section: S03/List infix precedence
cases:
  - name: a generator may be a method call on a star
    source: Language/operators#infix ...
    eval: '"abc", *.chop ... ""'
    raku: ("abc", "ab", "a", "").Seq
  - name: a generator keeps its state variables between values
    source: Language/operators#infix ...
    eval: (0, { $_ + ++$ } ... *)[^5]
    is: 0 1 3 6 10
  - name: a generator keeps the variables of a routine that has returned
    source: Language/operators#infix ...
    eval: sub by($n) { 0, * + $n ... * }; my ($a, $b) = by(2), by(5); $a[2], $b[2], $a[3]
    is: 4 10 6
  - name: a generator can read the array that its sequence fills
    basis: observed
    eval: my @a = 1, { @a[0] + $_ * 2 } ... *; @a[^4]
    is: 1 3 7 15
  - name: an exception in a generator comes when that value is read
    source: Language/operators#infix ...
    stdout: 2
    eval: my $s = (1, { $_ < 2 ?? 2 !! X::NYI.new.throw } ... *); print $s[1]; $s[2]
    throws: { type: 'X::NYI', phase: run }
  - name: a generator may go past a machine word
    source: Language/operators#infix ...
    eval: (1, 1, * + * ... *)[99]
    is: 354224848179261915075
  - name: a limit may be a method call or a sub
    source: Language/operators#infix ...
    each:
      - { code: 24 ... *.is-prime }
      - { code: 24 ... &is-prime }
    eval: '{{code}}'
    is: 24 25 26 27 28 29
  - name: a sequence from variables takes its direction at run time
    source: Language/operators#infix ...
    eval: sub f($a, $b) { $a ... $b }; f(1, 3), f(3, 1)
    is: 1 2 3 3 2 1
  - name: a geometric sequence may shrink towards its limit
    source: Language/operators#infix ...
    each:
      - { code: '81, 27, 9 ... 1', want: 81 27 9 3 1 }
      - { code: '8, 4, 2 ... 0.3', want: 8 4 2 1 0.5 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a geometric sequence of negative seeds runs down to its limit
    source: Language/operators#infix ...
    eval: '-1, -2, -4 ... -8'
    is: '-1 -2 -4 -8'
  - name: Num seeds give Num values
    source: Language/operators#infix ...
    eval: 1e0, 1.5e0 ... 2.5
    raku: (1e0, 1.5e0, 2e0, 2.5e0).Seq
  - name: a sequence of large integers stays exact
    source: Language/operators#infix ...
    eval: (2**64, 2**64 + 2 ... 2**64 + 5).map(* - 2**64)
    is: 0 2 4
  - name: a sequence with a finite limit or a test is not lazy
    source: Language/operators#infix ...
    eval: (1 ... 3).is-lazy, (1 ... *).is-lazy, (1, * * 2 ... * > 5).elems
    is: False True 4
  - name: a sequence whose only value is excluded is empty
    source: Language/operators#infix ...
    eval: (1 ...^ 1).elems, (1 ^... 1).elems, (1 ^...^ 2).elems
    is: 0 0 0
  - name: a range on the left gives its elements as seeds
    source: Language/operators#infix ...
    eval: 1..3 ... 5
    is: 1 2 3 4 5
  - name: a loop over a range with variable ends keeps both carets
    section: S03/Range and RangeIter semantics
    source: Type/Range
    eval: my ($a, $b) = 1, 4; (for $a ^..^ $b { $_ }), (for $a ^.. $b { $_ })
    is: 2 3 2 3 4
  - name: a loop over a range may end at the largest machine integer
    section: S03/Range and RangeIter semantics
    source: Type/Range
    eval: (for 2**63 - 2 .. 2**63 - 1 { $_ % 10 })
    is: 6 7
  - name: an endless range that excludes its start maps from the next value
    section: S03/Range and RangeIter semantics
    source: Type/Range
    eval: (1 ^.. *).map(* * 2)[^2], (1 ..^ *).grep(* %% 2)[^2]
    is: 4 6 2 4
  - name: an endless range of fractions or strings is lazy in an array
    section: S03/Range and RangeIter semantics
    source: Type/Range
    each:
      - { code: 'my @a = 0.5 .. *; @a.is-lazy, @a[2]', want: True 2.5 }
      - { code: 'my @a = "y" .. *; @a.is-lazy, @a[2]', want: True aa }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a range of strings or fractions flattens into a slurpy
    section: S03/Range and RangeIter semantics
    source: Type/Range
    eval: sub f(*@a) { @a.join("|") }; f("a" ^.. "c", 0.5 .. 2)
    is: b|c|0.5|1.5
  - name: a range of strings whose start is after its end is empty
    section: S03/Range and RangeIter semantics
    source: Type/Range
    eval: ("b" .. "a").elems, ("a" ..^ "a").elems, ("a" .. "a").elems
    is: 0 0 1
  - name: a range with a computed star at each end is a closure of two arguments
    section: S03/Auto-priming of ranges
    source: S03/Auto-priming of ranges
    eval: (* - 2 ..^ * + 1)(5, 7)
    raku: 3..^8
