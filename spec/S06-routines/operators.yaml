title: User-defined operators
section: S06/Operator overloading
cases:
  - name: a sub in the infix category defines a binary operator
    eval: |
      sub infix:<avg>($a, $b) { ($a + $b) / 2 }
      4 avg 10
    is: 7
  - name: one symbol may be both a prefix and a postfix operator
    eval: |
      sub prefix:<¤>($x) { "pre($x)" }
      sub postfix:<¤>($x) { "post($x)" }
      ¤1, 2¤
    is: pre(1) post(2)
  - name: a circumfix operator is named by its two delimiters
    eval: |
      sub circumfix:<⌊ ⌋>($x) { $x.floor }
      ⌊2.5 + 1⌋
    is: 3
  - name: a multi adds a candidate to a built-in operator and keeps the others
    eval: |
      class Coin { has $.cents }
      multi infix:<+>(Coin $a, Coin $b) { $a.cents + $b.cents }
      Coin.new(cents => 5) + Coin.new(cents => 20), 1 + 2
    is: 25 3
  - name: a new infix operator works with the metaoperators
    eval: |
      sub infix:<glue>($a, $b) { "$a-$b" }
      my $text = 'a';
      $text glue= 'b';
      $text, ([glue] 1, 2, 3), (1 Rglue 2)
    is: a-b 1-2-3 2-1
  - name: the syntax of a new operator ends with its scope
    setup: '{ sub infix:<beside>($a, $b) { "$a$b" }; 1 beside 2 }'
    eval: 1 beside 2
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: assignment cannot be overloaded
    eval: multi infix:<=>($a, $b) { 1 }
    throws: { type: X::Syntax::Extension::SpecialForm, phase: compile }
  - name: is tighter and is looser place an operator beside an existing one
    section: S06/Subroutine traits
    eval: |
      sub infix:<tight>($a, $b) is tighter(&infix:<*>) { $a - $b }
      sub infix:<loose>($a, $b) is looser(&infix:<+>) { $a * $b }
      2 * 5 tight 1, 2 loose 5 + 1
    is: 8 12
  - name: an operator groups to the left unless is assoc says right
    section: S06/Subroutine traits
    eval: |
      sub infix:<l>($a, $b) { "($a$b)" }
      sub infix:<r>($a, $b) is assoc<right> { "($a$b)" }
      (1 l 2 l 3), (1 r 2 r 3)
    is: ((12)3) (1(23))
  - name: a non-associative operator cannot be chained
    section: S06/Subroutine traits
    eval: sub infix:<vs>($a, $b) is assoc<non> { $a }; 1 vs 2 vs 3
    throws: { type: X::Syntax::NonAssociative, phase: compile }
