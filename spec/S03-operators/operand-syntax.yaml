title: Where an operator begins and ends
section: S03/Minimal whitespace DWIMmery
cases:
  - name: a symbolic infix needs no space round it
    source: S03/Minimal whitespace DWIMmery
    each:
      - { code: 'my ($a, $b) = 7, 2; $a%$b, $a%%$b, $a*-$b, $a**$b', want: 1 False -14 49 }
      - { code: 'my ($a, $b) = 0, 2; $a||$b, $a&&$b, $a//$b, $a??1!!$b', want: 2 0 0 2 }
      - { code: 'my $n = 5; $n-1, $n-$n, $n--+1', want: 4 0 6 }
      - { code: '(1|2).raku, (1^2).raku, (1&2).raku', want: 'any(1, 2) one(1, 2) all(1, 2)' }
      - { code: 'my $n = 13; my @a = 9; 13%7, $n%5, @a[0]%4, ($n)%2, $n%%13', want: 6 3 1 1 True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a line that begins with an infix continues the expression
    section: S02/Optional Whitespace and Exclusions
    source: Language/syntax#Free form
    each:
      - { code: "my $n = 5\n  - 2\n  * 2;\n$n", want: 1 }
      - { code: "my $r = 0\n  ?? \"a\"\n  !! \"b\";\n$r", want: b }
      - { code: "my @r = <a b>\n  Z~ 1, 2;\n@r", want: a1 b2 }
      - { code: "my $r = 5; 0\n  or $r = 6;\n$r", want: 6 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a name that begins with the letters of an operator is one name
    section: S03/Operator precedence
    source: Language/syntax#Ordinary identifiers
    eval: sub order { 1 }; sub notes { 2 }; sub sole { 3 }; sub xx-y { 4 }; order, notes, sole, xx-y
    is: 1 2 3 4
  - name: a term may have the name of an infix
    section: S03/Operator precedence
    source: S03/Changes to Perl 5 operators
    each:
      - { code: my \x = 2; x x x, want: 22 }
      - { code: my \min = 3; my \max = 1; min min max, want: 1 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: after an enum value, a slash or an angle bracket is an infix
    section: S12/Miscellaneous Rules
    source: S03/Changes to Perl 5 operators
    eval: enum E <A B C>; C / 2, B < C, B > C
    is: 1 True False
  - name: after a sub's name, a sign begins an argument
    section: S03/List prefix precedence
    source: S03/Changes to Perl 5 operators
    eval: sub f($x = 9) { $x * 2 }; (f -1), f() -1
    is: '-2 17'
  - name: a statement prefix may be the right operand of an infix
    section: S03/Operator precedence
    source: Language/statement-prefixes#do
    each:
      - { code: '1 + do if 0 { 2 } else { 3 }' }
      - { code: 'Any // do { 1; 4 }' }
    eval: '{{code}}'
    is: 4
  - name: a declaration may be the right operand of an infix
    section: S03/Declarators
    source: S03/Declarators
    eval: my $r = 1 + (my $n = 2); $r && my $m = 5; $r, $n, $m
    is: 3 2 5
  - name: a list operator as a right operand takes the rest of the list
    section: S03/List prefix precedence
    source: Language/operators#Operator precedence
    each:
      - { code: '"a" ~ join "-", 1, 2', want: a1-2 }
      - { code: '10 - [+] 1, 2', want: 7 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a subscript applies to the value of an infix in parentheses
    section: S02/Subscripts
    source: Language/operators#Operator precedence
    eval: my $h; my $g = { k => 4 }; ($h // $g){"k"}, ($h ?? $h !! $g)<k>
    is: 4 4
  - name: a prefix applies after the subscripts and calls of its operand
    section: S03/Symbolic unary precedence
    source: Language/operators#Operator precedence
    eval: my @a = [2, 3],; -@a[0][1], ^@a[0].elems, +@a[0]
    is: '-3 0 1 2'
  - name: a prefix caret is tighter than arithmetic, which then moves the range
    section: S03/Symbolic unary precedence
    source: Language/operators#Operator precedence
    eval: ^3 + 1
    raku: 1..^4
  - name: x and xx share a level and group to the left
    section: S03/Replication
    source: Language/operators#Operator precedence
    each:
      - { code: '"a" x 2 xx 2', want: '("aa", "aa").Seq' }
      - { code: (0 xx 2 xx 3).gist, want: '"((0 0) (0 0) (0 0))"' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: xx is tighter than concatenation
    section: S03/Replication
    source: Language/operators#Operator precedence
    eval: '"a" ~ "b" xx 2'
    raku: '"ab b"'
  - name: a range is looser than concatenation
    section: S03/Nonchaining binary precedence
    source: Language/operators#Operator precedence
    eval: '"a" ~ 1 .. "a" ~ 3'
    is: a1 a2 a3
  - name: but is looser than arithmetic and tighter than a comparison or a comma
    section: S03/Nonchaining binary precedence
    source: Language/operators#Operator precedence
    eval: my $v = 1 + 2 but "x"; $v + 0, ~$v, 3 but "x" eq "x", (4 but "y", 5).join
    is: 3 x True y5
  - name: membership is looser than a range and than a union
    section: S03/Chaining binary precedence
    source: Language/operators#Operator precedence
    eval: 2 ∈ 1..3, 1 + 1 ∈ (5,) ∪ (2,), 4 ∈ 1..3
    is: True True False
  - name: divisibility is as tight as multiplication
    section: S03/Multiplicative precedence
    source: Language/operators#Operator precedence
    eval: 1 + 4 %% 2, 2 * 3 %% 6
    is: 2 True
  - name: gcd and lcm are as tight as multiplication
    section: S03/Multiplicative precedence
    source: Language/operators#Operator precedence
    eval: 1 + 4 gcd 6, 2 * 3 lcm 4
    is: 3 12
  - name: min and max are looser than arithmetic and comparison
    section: S03/Tight or precedence
    source: Language/operators#Operator precedence
    eval: 1 + 5 min 2 * 2, 3 max 1 < 2
    is: 4 3
  - name: defined-or is looser than concatenation and comparison
    section: S03/Tight or precedence
    source: Language/operators#Operator precedence
    eval: ("a" // "b" ~ "c"), (5 // 1 == 1)
    is: a 5
  - name: the key of a pair is the whole tighter expression on its left
    section: S03/Item assignment precedence
    source: Language/operators#infix =>
    each:
      - { code: my $k = "a"; $k ~ "b" => 1, want: ':ab(1)' }
      - { code: (1..2 => 0 || 3).kv, want: '(1..2, 3).Seq' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a pair may be the right side of an item assignment
    section: S03/Item assignment precedence
    source: Language/operators#infix =>
    eval: my $p = a => 1; my $q; $q //= b => 2; $p, $q
    raku: (:a(1), :b(2))
  - name: a loose prefix takes a whole conditional, and stops at a comma
    section: S03/Loose unary precedence
    source: Language/operators#Operator precedence
    eval: (not 1 ?? 0 !! 1), (so 0 || 2, 0)
    raku: (Bool::True, (Bool::True, 0))
  - name: parentheses that touch not or so end its operand
    section: S03/Loose unary precedence
    source: Language/operators#Operator precedence
    eval: not(1) + 5, so(2) + 5
    is: 5 6
  - name: a list infix takes the commas on both sides, in any list
    section: S03/List infix precedence
    source: Language/operators#Operator precedence
    each:
      - { code: '[1, 2 Z+ 3, 4]' }
      - { code: 'my @a = 0..9; @a[1, 2 Z+ 3, 4]' }
      - { code: 'sub f { return 1, 2 Z+ 3, 4 }; f()' }
      - { code: 'my @a; @a.append: 1, 2 Z+ 3, 4; @a' }
      - { code: 'my @a; @a.append(1, 2 Z+ 3, 4); @a' }
      - { code: 'my @r; @r.push($_) for 1, 2 Z+ 3, 4; @r' }
      - { code: 'my %h; %h<a b> = 1, 2 Z+ 3, 4; %h<a b>' }
      - { code: 'constant @c = 1, 2 Z+ 3, 4; @c' }
      - { code: 'my $l := 1, 2 Z+ 3, 4; $l' }
    eval: '{{code}}'
    is: 4 6
  - name: parentheses keep the arguments before a list infix out of it
    section: S03/List infix precedence
    source: Language/operators#Operator precedence
    each:
      - { code: 'join "-", ("a" X~ 1, 2)', want: a1-a2 }
      - { code: 'join "-", (1, 3 ... 5), 0', want: 1-3-5-0 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a scalar assignment is tighter than a list infix
    section: S03/List infix precedence
    source: Language/operators#Operator precedence
    eval: my $n; my @r = ($n = 1 X+ 2, 3); $n, @r
    is: 1 3 4
  - name: minmax is looser than the comma
    section: S03/List infix precedence
    source: Language/operators#Operator precedence
    eval: 4, 2 minmax 9, 3
    raku: 2..9
  - name: a loose operator ends the arguments of a list operator
    section: S03/Loose and precedence
    source: Language/operators#Operator precedence
    each:
      - { code: 'my @a; push @a, 1, 2 and push @a, 3; @a' }
      - { code: 'my @a; @a.push: 1, 2 and @a.push: 3; @a' }
    eval: '{{code}}'
    is: 1 2 3
  - name: a loose operator is looser than an assignment to an element, an accessor or a binding
    section: S03/Loose and precedence
    source: Language/operators#Operator precedence
    each:
      - { code: 'my %h; my $r; %h<k> = 0 or $r = 5; %h<k>, $r' }
      - { code: 'class C { has $.n is rw }; my $c = C.new; my $r; $c.n = 0 or $r = 5; $c.n, $r' }
      - { code: 'my $r; my $n := 0 or $r = 5; $n, $r' }
    eval: '{{code}}'
    is: 0 5
  - name: a loose operator takes the whole comma list on each side
    section: S03/Loose and precedence
    source: Language/operators#Operator precedence
    eval: (0, 0 and 3, 4)
    is: 3 4
  - name: a conditional may be a value in a composer or an argument list
    section: S03/Conditional operator precedence
    source: Language/operators#infix ?? !!
    each:
      - { code: '%(a => 0 ?? 1 !! 2, b => 3)', want: '{:a(2), :b(3)}' }
      - { code: '[1 ?? |(1, 2) !! 3, 0 ?? 4 !! Empty, 5]', want: '[1, 2, 5]' }
      - { code: 'max(0 ?? 9 !! 2, 1 ?? 3 !! 8)', want: 3 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the middle of a conditional may be a call with parentheses or a method call
    section: S03/Conditional operator precedence
    source: Language/operators#infix ?? !!
    eval: sub f($x) { $x }; $_ = -2; (1 ?? f(3) !! 0), (1 ?? .abs !! 0)
    is: 3 2
  - name: the branches of a conditional may be blocks or word lists
    section: S03/Conditional operator precedence
    source: Language/operators#infix ?? !!
    each:
      - { code: '(0 ?? { $_ + 1 } !! { $_ * 5 })(2)', want: 10 }
      - { code: '1 ?? <a b> !! <c>', want: a b }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a chain reads a middle operand with a side effect once, in a condition too
    section: S03/Chained comparisons
    source: S03/Chained comparisons
    eval: my $n = 0; my $r = ""; while 0 <= $n++ < 2 { $r ~= $n }; $r, $n
    is: 12 3
  - name: the order and identity operators chain
    section: S03/Chained comparisons
    source: S03/Chained comparisons
    each:
      - { code: '3 after 2 after 1, 1 before 5 before 3' }
      - { code: '1 === 1 === 1, 2 === 2 === True' }
      - { code: '[1] eqv [1] eqv [1], 1 eqv 1 eqv True' }
      - { code: '1 ≤ 2 ≠ 3 ≥ 3, 3 ≥ 2 ≥ 2 ≠ 2' }
    eval: '{{code}}'
    is: True False
