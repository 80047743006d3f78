title: Operators, level by level
section: S03/Operator precedence
cases:
  - name: square brackets compose an array where parentheses only group
    section: S03/Term precedence
    source: S03/Term precedence
    eval: '[5].^name, (5).^name'
    is: Array Int
  - name: a method call binds tighter than a prefix operator
    section: S03/Method postfix precedence
    source: S03/Method postfix precedence
    eval: my $n = 5; -$n.succ, (-$n).succ
    is: -6 -4
  - name: the postfix forms return the old value and the prefix forms the new
    section: S03/Autoincrement precedence
    source: S03/Autoincrement precedence
    eval: my @a = 5; my %h = k => 5; @a[0]++, ++@a[0], %h<k>--, --%h<k>
    is: 5 7 5 3
  - name: incrementing a string carries within its last run before an extension
    section: S03/Autoincrement precedence
    source: S03/Autoincrement precedence
    eval: my $word = "Bz"; my $file = "pic09.png"; ++$word, ++$file
    is: Ca pic10.png
  - name: exponentiation groups to the right
    id: exponentiation-groups-to-the-right-and-binds-tighter-than-minus
    section: S03/Exponentiation precedence
    source: S03/Exponentiation precedence
    eval: 2 ** 2 ** 3
    is: 256
  - name: exponentiation binds tighter than minus
    section: S03/Exponentiation precedence
    source: S03/Exponentiation precedence
    eval: -3 ** 2
    is: -9
  - name: stacked symbolic prefixes coerce from the inside out
    id: the-symbolic-prefixes-coerce-to-number-string-and-truth
    section: S03/Symbolic unary precedence
    source: S03/Symbolic unary precedence
    eval: '~+"0x10", +?"0", !!5, ?!5, -+"2", -~3'
    raku: ("16", 1, Bool::True, Bool::False, -2, -3)
  - name: the remainder of two integers takes the sign of the divisor
    id: integer-division-rounds-down-and-the-remainder-takes-the-sign-of-the-divisor
    section: S03/Multiplicative precedence
    source: S03/Multiplicative precedence
    eval: -7 % 3, 7 % -3
    is: 2 -2
  - name: addition is looser than multiplication
    id: addition-is-looser-than-multiplication-and-groups-to-the-left
    section: S03/Additive precedence
    source: S03/Additive precedence
    eval: 2 + 3 * 4
    is: 14
  - name: subtraction groups to the left
    section: S03/Additive precedence
    source: S03/Additive precedence
    eval: 20 - 5 - 2
    is: 13
  - name: x repeats a string as often as its count, if that is positive
    id: x-repeats-a-string-and-gives-nothing-for-a-count-below-one
    section: S03/Replication
    source: S03/Replication
    eval: '"ab" x 3, "<" ~ "ab" x -1 ~ ">"'
    is: ababab <>
  - name: xx repeats a list as one element each time
    section: S03/Replication
    source: S03/Replication
    eval: ((1, 2) xx 3).map(*.elems)
    is: 2 2 2
  - name: xx evaluates its left side anew each time, and x only once
    section: S03/Replication
    source: S03/Replication
    eval: my $i = 0; my $j = 0; $i++ xx 3, $j++ x 3
    is: 0 1 2 000
  - name: xx with a star repeats lazily without end
    section: S03/Replication
    source: S03/Replication
    eval: |
      my ($i, $j) = 0, 0; my $s = "a" xx *; my $t = ++$i xx *; my $u = ++$j xx Inf;
      $s.is-lazy, $s[500], $t[2], $i, $u.is-lazy, $u[2], $j
    is: True a 3 3 True 3 3
  - name: concatenation is looser than addition
    section: S03/Concatenation
    source: S03/Concatenation
    eval: 1 + 2 ~ 3 + 4
    is: 37
  - name: the all operator binds tighter than the any operator
    section: S03/Junctive and (all) precedence
    source: S03/Junctive and (all) precedence
    features: [Junction.gist]
    eval: (1 | 2 & 3).gist
    is: any(1, all(2, 3))
  - name: different junctive operators of one level do not mix without parentheses
    section: S03/Junctive or (any) precedence
    source: S03/Junctive or (any) precedence
    eval: 1 | 2 ^ 3
    throws: { type: X::Syntax::NonListAssociative, phase: compile }
  - name: temp restores a variable when the block is left
    features: ['variables.temp']
    section: S03/Named unary precedence
    source: S03/Named unary precedence
    forms: block
    with: { body: temp $v = 2; show() }
    eval: my $v = 1; sub show { print $v }; {{block}}; show()
    stdout: 21
  - name: the structural operators are not associative
    section: S03/Nonchaining binary precedence
    source: S03/Nonchaining binary precedence
    eval: 1 <=> 2 <=> 3
    throws: { type: X::Syntax::NonAssociative, phase: compile }
  - name: eqv compares type and structure, and == only numbers
    section: S03/Chaining binary precedence
    source: S03/Chaining binary precedence
    eval: '[1, 2] eqv [1, 2], [1, 2] eqv (1, 2), [1, 2] == (8, 9)'
    is: True False True
  - name: the container identity operator tells an alias from a copy
    section: S03/Chaining binary precedence
    source: S03/Chaining binary precedence
    eval: my $a = 1; my $alias := $a; my $copy = $a; $alias =:= $a, $copy =:= $a
    is: True False
  - name: tight and returns its first false operand or else its last
    section: S03/Tight and precedence
    source: S03/Tight and precedence
    eval: '"a" && 0 && "b", "a" && "b"'
    is: 0 b
  - name: defined-or keeps a false value that tight or skips
    section: S03/Tight or precedence
    source: S03/Tight or precedence
    eval: 0 // 5, 0 || 5, Int // 6
    is: 0 5 6
  - name: exclusive or returns the only true operand, and Nil for two
    section: S03/Tight or precedence
    source: S03/Tight or precedence
    eval: 0 ^^ 4 ^^ "", (3 ^^ 4).raku
    is: 4 Nil
  - name: conditionals nest to the right
    section: S03/Conditional operator precedence
    source: S03/Conditional operator precedence
    eval: 1 ?? "a" !! 0 ?? "b" !! "c", 0 ?? "a" !! 0 ?? "b" !! "c"
    is: a c
  - name: a flip-flop is true from one match to the next
    id: a-flip-flop-is-true-from-one-match-to-the-next-and-carets-drop-the-ends
    section: S03/Conditional operator precedence
    source: S03/Conditional operator precedence
    eval: for 1..6 { print $_ if $_ == 2 ff $_ == 5 }
    stdout: 2345
  - name: an adverb after an operand is a named argument of the operator
    section: S03/Adverbs
    source: S03/Adverbs
    eval: multi infix:<+>(Str $a, Str $b, :$by!) { "$a$by$b" }; "a" + "b" :by("-")
    is: a-b
  - name: assignment to a scalar binds tighter than the comma
    section: S03/Item assignment precedence
    source: S03/Item assignment precedence
    eval: my $n; my @all = ($n = 1, 2); $n, @all.elems
    is: 1 2
  - name: not is looser than a comparison, unlike its symbolic form
    section: S03/Loose unary precedence
    source: S03/Loose unary precedence
    features: [operators.prefix:<not>]
    eval: (not 1 == 2), (!1 == 2)
    is: True False
  - name: a trailing comma adds no element
    id: a-trailing-comma-adds-no-element-and-parentheses-nest
    section: S03/Comma operator precedence
    source: S03/Comma operator precedence
    eval: (1, 2,), (1,)
    raku: ((1, 2), (1,))
  - name: the sequence operator deduces arithmetic and geometric steps
    section: S03/List infix precedence
    source: S03/List infix precedence
    eval: (9, 7 ... 3), (2, 6, 18 ... 162)
    is: 9 7 5 3 2 6 18 54 162
  - name: a caret drops the value that meets a sequence's test
    id: a-sequence-takes-a-generator-and-a-test-and-a-caret-drops-the-last-value
    section: S03/List infix precedence
    source: S03/List infix precedence
    eval: 2, 3, * * * ...^ * > 200
    is: 2 3 6 18 108
  - name: list assignment is looser than the comma and the list infixes
    section: S03/List prefix precedence
    source: S03/List prefix precedence
    eval: my @a = 1, 2 Z+ 10, 20; @a
    is: 11 22
  - name: andthen passes a defined value on as the topic
    section: S03/Loose and precedence
    source: S03/Loose and precedence
    eval: (0 andthen $_ + 5), (Int andthen 5).elems
    is: 5 0
  - name: loose or is looser than assignment
    section: S03/Loose or precedence
    source: S03/Loose or precedence
    eval: my $tight = 0 || 5; my $loose = 0 or print "or"; $tight, $loose
    is: 5 0
    stdout: or
  - name: a semicolon inside parentheses ends one list and starts the next
    section: S03/Terminator precedence
    source: S03/Terminator precedence
    eval: (1, 2; 3, 4, 5).map(*.elems)
    is: 2 3
