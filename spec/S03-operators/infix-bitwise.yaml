title: Bitwise operators on numbers, strings, buffers and truth
section: S03/Multiplicative precedence
source: roast/S03-operators/bit.t
cases:
  - name: numeric bitwise and works in two's complement at any size
    features: ['operators.infix:<+&>']
    each:
      - { a: '-6', b: 15, want: 10 }
      - { a: (2 ** 70 + 5), b: '-2', want: 1180591620717411303428 }
      - { a: '"13"', b: 6.9, want: 4 }
    eval: '{{a}} +& {{b}}'
    raku: '{{want}}'
  - name: numeric bitwise or works in two's complement at any size
    section: S03/Additive precedence
    features: ['operators.infix:<+|>']
    each:
      - { a: '-8', b: 3, want: '-5' }
      - { a: 2 ** 64, b: 1, want: 18446744073709551617 }
      - { a: '"12"', b: 5.9, want: 13 }
    eval: '{{a}} +| {{b}}'
    raku: '{{want}}'
  - name: numeric bitwise xor works in two's complement at any size
    section: S03/Additive precedence
    features: ['operators.infix:<+^>']
    each:
      - { a: '-1', b: 5, want: '-6' }
      - { a: 2 ** 64, b: '-1', want: '-18446744073709551617' }
      - { a: '"12"', b: 5.9, want: 9 }
    eval: '{{a}} +^ {{b}}'
    raku: '{{want}}'
  - name: a left shift never loses bits
    source: roast/S03-operators/numeric-shift.t
    features: ['operators.infix:«+<»']
    each:
      - { a: 1, b: 64, want: 18446744073709551616 }
      - { a: '-3', b: 2, want: '-12' }
      - { a: '"3"', b: 2.9, want: 12 }
    eval: '{{a}} +< {{b}}'
    raku: '{{want}}'
  - name: a left shift by a negative count shifts right
    source: roast/S03-operators/numeric-shift.t
    features: ['operators.infix:«+<»']
    eval: 20 +< -2
    raku: 5
  - name: a right shift rounds down
    source: roast/S03-operators/numeric-shift.t
    features: ['operators.infix:«+>»']
    each:
      - { a: '-5', b: 1, want: '-3' }
      - { a: '-1', b: 100, want: '-1' }
      - { a: 5, b: 64, want: 0 }
      - { a: '"20"', b: 2.9, want: 5 }
    eval: '{{a}} +> {{b}}'
    raku: '{{want}}'
  - name: a right shift by a negative count shifts left
    source: roast/S03-operators/numeric-shift.t
    features: ['operators.infix:«+>»']
    eval: 5 +> -2
    raku: 20
  - name: the numeric bitwise operators take native integers
    source: Language/numerics#Native numerics
    features: ['operators.infix:{{quoted}}']
    each:
      - { type: int, op: '+&', want: 2, quoted: '<+&>' }
      - { type: int, op: '+|', want: 15, quoted: '<+|>' }
      - { type: int, op: '+^', want: 13, quoted: '<+^>' }
      - { type: int, op: '+<', want: 112, quoted: '«+<»' }
      - { type: int, op: '+>', want: 1, quoted: '«+>»' }
      - { type: uint, op: '+&', want: 2, quoted: '<+&>' }
      - { type: uint, op: '+|', want: 15, quoted: '<+|>' }
      - { type: uint, op: '+^', want: 13, quoted: '<+^>' }
      - { type: uint, op: '+<', want: 112, quoted: '«+<»' }
      - { type: uint, op: '+>', want: 1, quoted: '«+>»' }
    eval: my {{type}} $a = 14; my {{type}} $b = 3; $a {{op}} $b
    raku: '{{want}}'
  - name: a bitwise operand must be finite
    source: Language/operators#infix +&
    features: ['operators.infix:<+&>']
    each:
      - { n: NaN }
      - { n: Inf }
    eval: my $n = {{n}}; (1 +& $n).Str
    refused: { unlike: 1 +& 3e0, is: 1 }
  - name: the string bitwise operators combine the characters at each position
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: '"abc"', op: '~&', b: '"__"', want: '"AB"' }
      - { a: 17, op: '~&', b: 35, want: '"15"' }
      - { a: '"ABC"', op: '~|', b: '"  "', want: '"abC"' }
      - { a: 12, op: '~|', b: 21, want: '"33"' }
      - { a: '"aBc"', op: '~^', b: '"  "', want: '"Abc"' }
      - { a: 12, op: '~^', b: '"pp"', want: '"AB"' }
    eval: '{{a}} {{op}} {{b}}'
    raku: '{{want}}'
  - name: the string bitwise operators take native strings
    source: Language/operators
    features: ['operators.infix:<{{op}}>']
    each:
      - { b: '"__"', op: '~&', want: '"AB"' }
      - { b: '"  "', op: '~|', want: '"ab"' }
      - { b: '"  "', op: '~^', want: '"Ab"' }
    eval: my str $a = "aB"; my str $b = {{b}}; $a {{op}} $b
    raku: '{{want}}'
  - name: buffers are combined element by element, whether signed or not
    source: roast/S03-operators/buf.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { left: uint8, op: '~&', right: uint8, want: '(8, 1)' }
      - { left: uint8, op: '~|', right: uint8, want: '(14, 7)' }
      - { left: uint8, op: '~^', right: uint8, want: '(6, 6)' }
      - { left: uint8, op: '~&', right: int8, want: '(8, 1)' }
      - { left: uint8, op: '~|', right: int8, want: '(14, 7)' }
      - { left: uint8, op: '~^', right: int8, want: '(6, 6)' }
      - { left: int8, op: '~&', right: uint8, want: '(8, 1)' }
      - { left: int8, op: '~|', right: uint8, want: '(14, 7)' }
      - { left: int8, op: '~^', right: uint8, want: '(6, 6)' }
      - { left: int8, op: '~&', right: int8, want: '(8, 1)' }
      - { left: int8, op: '~|', right: int8, want: '(14, 7)' }
      - { left: int8, op: '~^', right: int8, want: '(6, 6)' }
    eval: (Buf[{{left}}].new(12, 5) {{op}} Buf[{{right}}].new(10, 3)).List
    raku: '{{want}}'
  - name: the shorter of two buffers is padded with zeroes
    source: Language/operators
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '~&', want: '(8, 0, 0)' }
      - { op: '~|', want: '(14, 5, 9)' }
      - { op: '~^', want: '(6, 5, 9)' }
    eval: (Buf.new(12, 5, 9) {{op}} Buf.new(10)).List
    raku: '{{want}}'
  - name: a string shift by eight bits adds or drops one character
    source: roast/S03-operators/assign.t
    features: ['operators.infix:«{{op}}»']
    each:
      - { text: '"a"', op: '~<', want: 97 0 }
      - { text: '"aa"', op: '~>', want: 97 }
    eval: ({{text}} {{op}} 8).ords
    is: '{{want}}'
  - name: the boolean bitwise operators give a Bool for any operands
    source: roast/S03-operators/boolean-bitwise.t
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '?&', want: False False False True }
      - { op: '?|', want: False True True True }
      - { op: '?^', want: False True True False }
    eval: 0 {{op}} "", 5 {{op}} Any, () {{op}} "a", 2 {{op}} 4
    is: '{{want}}'
  - name: the boolean bitwise operators evaluate both sides
    source: S03/Changes to Perl 5 operators
    features: ['operators.infix:<{{op}}>']
    each:
      - { left: 0, op: '?&', want: False 1 }
      - { left: 1, op: '?|', want: True 1 }
    eval: my $n = 0; my $r = {{left}} {{op}} ++$n; $r, $n
    is: '{{want}}'
  - name: numeric complement negates and subtracts one
    section: S03/Symbolic unary precedence
    source: Language/operators#prefix +^
    features: ['operators.prefix:<+^>']
    each:
      - { code: '+^(2 ** 64)', want: '-18446744073709551617' }
      - { code: '+^"-3.9"', want: 2 }
      - { code: my int $n = 5; +^$n, want: '-6' }
      - { code: my uint $n = 5; +^$n +& 255, want: 250 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: string complement flips every bit of a buffer
    section: S03/Symbolic unary precedence
    source: Language/operators#prefix ~^
    features: ['operators.prefix:<~^>']
    each:
      - { type: uint8, want: '(255, 240)' }
      - { type: int8, want: '(-1, -16)' }
    eval: (~^Buf[{{type}}].new(0, 15)).List
    raku: '{{want}}'
  - name: boolean complement is negation
    section: S03/Symbolic unary precedence
    source: Language/operators#prefix ?^
    features: ['operators.prefix:<?^>']
    eval: '?^5, ?^"", ?^Any'
    is: False True True
