title: User-defined operators
section: S06/Operator overloading
timeout: 30
cases:
  - name: a circumfix operator is named by its two delimiters
    source: S06/Operator overloading
    eval: |
      sub circumfix:<⌊ ⌋>($x) { $x.floor }
      ⌊2.5 + 1⌋
    is: 3
  - name: the syntax of a new operator ends with its scope
    source: S06/Operator overloading
    setup: '{ sub infix:<beside>($a, $b) { "$a$b" }; 1 beside 2 }'
    eval: 1 beside 2
    throws: { type: X::Syntax::Confused, phase: compile }
  - name: assignment cannot be overloaded
    source: roast/S32-exceptions/misc.t
    eval: multi infix:<=>($a, $b) { 1 }
    throws: { type: X::Syntax::Extension::SpecialForm, phase: compile }
  - name: is looser places an operator below an existing one
    id: is-tighter-and-is-looser-place-an-operator-beside-an-existing-one
    section: S06/Subroutine traits
    source: S06/Subroutine traits
    eval: |
      sub infix:<loose>($a, $b) is looser(&infix:<+>) { $a * $b }
      2 loose 5 + 1
    is: 12
  - name: is assoc makes an operator group to the right
    section: S06/Subroutine traits
    source: S06/Subroutine traits
    eval: |
      sub infix:<r>($a, $b) is assoc<right> { "($a$b)" }
      1 r 2 r 3
    is: (1(23))
  - name: a non-associative operator cannot be chained
    section: S06/Subroutine traits
    source: S06/Subroutine traits
    eval: sub infix:<vs>($a, $b) is assoc<non> { $a }; 1 vs 2 vs 3
    throws: { type: X::Syntax::NonAssociative, phase: compile }
