title: Short circuits, conditionals and flip-flops
section: S03/Conditional operator precedence
source: roast/S03-operators/flip-flop.t
cases:
  - name: a logical operator evaluates no more operands than it needs
    section: S03/Tight or precedence
    source: roast/S03-operators/short-circuit.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: '"a"', op: '&&', b: 0.0, want: 2 }
      - { a: 1, op: and, b: '""', want: 2 }
      - { a: 0, op: '||', b: '"b"', want: 2 }
      - { a: 0, op: or, b: 1, want: 2 }
      - { a: Any, op: '//', b: '""', want: 2 }
      - { a: 1, op: '^^', b: 2, want: 2 }
      - { a: 0, op: xor, b: 5, want: 3 }
    eval: my $n = 0; sub v(\x) { $n++; x }; my \r = (v({{a}}) {{op}} v({{b}}) {{op}} v(0)); $n
    is: '{{want}}'
  - name: a logical chain that no operand decides gives its last operand
    section: S03/Tight or precedence
    source: roast/S03-operators/short-circuit.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: 1, op: and, b: 2, c: '"c"' }
      - { a: 0, op: or, b: '""', c: Int }
      - { a: Any, op: '//', b: Nil, c: Int }
      - { a: 0, op: '^^', b: '""', c: 0.0 }
      - { a: 0, op: xor, b: '""', c: 0.0 }
    eval: '({{a}} {{op}} {{b}} {{op}} {{c}})'
    raku: '{{c}}'
  - name: a logical operator returns the container of its operand
    basis: observed
    section: S03/Tight or precedence
    source: roast/S03-operators/assign.t
    eval: my ($a, $b) = 0, 1; ($a || $b) = 5; ($a // $b) = 6; $a, $b
    raku: (6, 5)
  - name: a logical operator does not flatten or count an array
    section: S03/Tight or precedence
    source: S03/Tight or precedence
    eval: my @none; my @two = 1, 2; my @r = @none || @two; my @s = @two || @none; @r, @s
    raku: ([1, 2], [1, 2])
  - name: tight and binds tighter than tight or
    section: S03/Tight and precedence
    source: roast/S03-operators/precedence.t
    eval: 1 || 0 && 0, Any && 1 // 2
    raku: (1, 2)
  - name: a loose prefix may follow a tight operator
    section: S03/Loose unary precedence
    source: Language/operators#Operator precedence
    each:
      - { code: 1 && not 0, want: 'Bool::True' }
      - { code: 0 || so "", want: 'Bool::False' }
      - { code: 1 && not 1 && 0, want: 'Bool::True' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: andthen gives its last operand, or Empty after an undefined one
    section: S03/Loose and precedence
    source: roast/S03-operators/andthen.t
    features: ['operators.infix:<andthen>']
    each:
      - { code: 1 andthen 0 andthen Int, want: Int }
      - { code: 1 andthen Int andthen die "reached", want: Empty }
      - { code: '1, (Any andthen 2), (0 andthen 3)', want: '(1, 3)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: each andthen sets the topic for the next operand only
    section: S03/Loose and precedence
    source: roast/S03-operators/andthen.t
    features: ['operators.infix:<andthen>']
    eval: $_ = "outer"; (2 andthen $_ * 3 andthen $_ + 1), $_
    raku: (7, "outer")
  - name: andthen calls a block with the value
    section: S03/Loose and precedence
    source: Language/operators#infix andthen
    features: ['operators.infix:<andthen>']
    eval: (2 andthen -> $n { $n * 3 }), (2 andthen { $_ + 1 })
    raku: (6, 3)
  - name: a mutating call after andthen changes the variable on the left
    section: S03/Loose and precedence
    source: roast/S03-operators/inplace.t
    eval: my $s = "a"; $s andthen .=uc; my Int $n; $n orelse .=new; $s, $n
    raku: ("A", 0)
  - name: notandthen goes on only past undefined operands
    section: S03/Loose and precedence
    source: roast/S03-operators/notandthen.t
    features: ['operators.infix:<notandthen>']
    each:
      - { code: Int notandthen Str notandthen 5, want: 5 }
      - { code: 0 notandthen die "reached", want: Empty }
      - { code: Int notandthen .^name, want: '"Int"' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the loose operators are looser than assignment, the comma and return
    section: S03/Loose and precedence
    source: roast/S03-operators/precedence.t
    each:
      - { code: my $n = 1 and 2; $n, want: 1 }
      - { code: my $n = 1; $n += 2 and $n *= 10; $n, want: 30 }
      - { code: 'my @a = 1, 2 andthen 3; @a', want: '[1, 2]' }
      - { code: 'sub f { return 0 or 5 }; f()', want: 0 }
      - { code: my $n = 12; 1 and $n div= 4; $n, want: 3 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: orelse gives the first defined operand, or else the last
    section: S03/Loose or precedence
    source: roast/S03-operators/orelse.t
    features: ['operators.infix:<orelse>']
    each:
      - { code: Any orelse 0 orelse die "reached", want: 0 }
      - { code: Any orelse Int, want: Int }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: orelse gives the right side the failure as its topic
    section: S03/Loose or precedence
    source: Language/operators#infix orelse
    features: ['operators.infix:<orelse>']
    eval: '"x".Int orelse .exception.^name'
    is: X::Str::Numeric
  - name: loose and binds tighter than loose or
    section: S03/Loose or precedence
    source: roast/S03-operators/precedence.t
    eval: (1 or 0 and 0), (Int andthen 1 orelse 2)
    raku: (1, 2)
  - name: a conditional evaluates only the branch that it takes
    source: roast/S03-operators/ternary.t
    features: ['operators.infix:<?? !!>']
    eval: my ($a, $b) = 0, 0; my $r = "" ?? ++$a !! ++$b; $r = ++$b ?? ($a += $b) !! ++$b; $a, $b
    raku: (2, 2)
  - name: a conditional gives a container that can be assigned to
    source: roast/S03-operators/assign.t
    each:
      - { code: 'my ($a, $b) = 1, 1; (0 ?? $a !! $b) = 5; $a, $b', want: '(1, 5)' }
      - { code: 'my ($a, $b) = 1, 1; 1 ?? $a !! $b += 4; $a, $b', want: '(5, 1)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a conditional nests in its middle without parentheses
    source: roast/S03-operators/ternary.t
    eval: 1 ?? 0 ?? "a" !! "b" !! "c"
    is: b
  - name: any term may stand in the middle of a conditional
    source: roast/S03-operators/ternary.t
    each:
      - { code: enum Side <Port Bow>; 1 ?? Bow !! Port, want: Bow }
      - { code: my \term = 4; 1 ?? term !! 5, want: 4 }
      - { code: (1 ?? Int !! Str).^name, want: Int }
      - { code: '(1 ?? :a !! :b).key', want: a }
      - { code: '(1 ?? Real !! 0, 1 ?? Callable !! 0, 1 ?? Supply !! 0, 1 ?? Kept !! 0, 1 ?? Less !! 0).gist', want: ((Real) (Callable) (Supply) Kept Less) }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a conditional is looser than the logical operators and tighter than a pair
    source: Language/operators#Operator precedence
    each:
      - { code: 2 || 0 ?? "a" !! "b", want: '"a"' }
      - { code: 'my $f = 0; $f && 1 ?? "a" !! "b"', want: '"b"' }
      - { code: 'my $t = 1; $t // 0 ?? "a" !! "b"', want: '"a"' }
      - { code: 'my $t = 1; $t ^^ $t ?? "a" !! "b"', want: '"b"' }
      - { code: k => 0 ?? 1 !! 2, want: ':k(2)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a malformed conditional is refused when compiling
    source: roast/S03-operators/ternary.t
    each:
      - { code: 1 ?? 2, want: 'X::Syntax::Confused' }
      - { code: '1 ?? 2 :: 3', want: 'X::Syntax::ConditionalOperator::SecondPartInvalid' }
      - { code: '1 ? 2 : 3', want: 'X::Obsolete' }
    eval: '{{code}}'
    throws: { type: '{{want}}', phase: compile }
  - name: ff tests its end on the value that began it, and fff waits for the next
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: ff, want: ab a w b }
      - { op: '^ff', want: w b }
      - { op: ff^, want: a w }
      - { op: '^ff^', want: w }
      - { op: fff, want: ab y b a w b }
      - { op: '^fff', want: y b w b }
      - { op: fff^, want: ab y a w }
      - { op: '^fff^', want: y w }
    eval: '<x ab y b z a w b v>.map({ $_ if /a/ {{op}} /b/ })'
    is: '{{want}}'
  - name: a flip-flop that ends in a star never ends
    eval: (1..5).map({ $_ if 3 ff * })
    is: 3 4 5
  - name: each flip-flop keeps its own state
    eval: (1..5).map({ ((1 ff 3) ?? "a" !! "-") ~ ((2 ff 4) ?? "b" !! "-") })
    is: a- ab ab -b --
  - name: a flip-flop keeps its state between calls, but not between closures
    eval: sub make { -> $_ { so(1 ff 9) } }; my ($f, $g) = make(), make(); $f(1), $f(5), $g(5)
    is: True True False
  - name: fff does not evaluate its start while it is on
    eval: my $tests = 0; sub begins { $tests++; True }; for 1..6 { my $r = begins() fff $_ == 4 }; $tests
    raku: 2
