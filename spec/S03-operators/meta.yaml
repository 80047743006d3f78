title: Metaoperators
section: S03/Meta operators
cases:
  - name: any infix forms an assignment operator
    section: S03/Assignment operators
    source: S03/Assignment operators
    eval: my $n = 7; $n max= 9; $n **= 2; $n ~= "!"; $n
    is: 81!
  - name: an undefined variable starts from the identity of the operator
    section: S03/Assignment operators
    source: S03/Assignment operators
    eval: my $product; my $sum; $product *= 6; $sum -= 6; $product, $sum
    is: 6 -6
  - name: an exclamation mark negates a boolean infix
    section: S03/Negated relational operators
    source: S03/Negated relational operators
    eval: 7 !%% 2, "a" !eq "a"
    is: True False
  - name: an infix that is not boolean cannot be negated
    section: S03/Negated relational operators
    source: S03/Negated relational operators
    eval: 1 !+ 2
    throws: { type: X::Syntax::CannotMeta, phase: compile }
  - name: R swaps the operands
    section: S03/Reversed operators
    source: S03/Reversed operators
    eval: 2 R- 10, "a" R~ "b"
    is: 8 ba
  - name: a unary hyper operator reaches the leaves and keeps the shape
    section: S03/Non-structural unary hyper operators
    source: S03/Non-structural unary hyper operators
    eval: (-« [1, [2, 3]]).gist
    is: '[-1 [-2 -3]]'
  - name: a hyper call of a nodal method stops at the first level
    section: S03/Structural unary hyper operators
    source: S03/Structural unary hyper operators
    eval: ((4, 5), (6,))».kv.gist
    is: ((0 4 1 5) (0 6))
  - name: the side that a hyper arrow points at is repeated to fit
    section: S03/Binary hyper operators
    source: S03/Binary hyper operators
    eval: (1, 2, 3, 4) »*» (10, 100)
    is: 10 200 30 400
  - name: a reduction follows the associativity of its operator
    section: S03/Reduction operators
    source: S03/Reduction operators
    eval: '[-](10, 3, 2), [**](2, 3, 2), [<](1, 3, 2)'
    is: 5 512 False
  - name: reducing nothing gives the identity of the operator
    section: S03/Reduction operators
    source: S03/Reduction operators
    eval: '[+](), [*](), [min]()'
    is: 0 1 Inf
  - name: a triangular reduction gives every partial result
    section: S03/Reduction operators
    source: S03/Reduction operators
    eval: '([\*] 2, 3, 4), ([\+] 4), ([\-] 10, 1, 2), ([\max] 1, 3, 2)'
    raku: ((2, 6, 24).Seq, (4,).Seq, (10, 9, 7).Seq, (1, 3, 3).Seq)
  - name: a cross applies its operator to every combination, the last list fastest
    section: S03/Cross operators
    source: S03/Cross operators
    eval: <a b> X~ 1, 2, 3
    is: a1 a2 a3 b1 b2 b3
  - name: a zip extends a list that ends in a star with its last value
    section: S03/Zip operators
    source: S03/Zip operators
    eval: 1, 2, 3, 4 Z* 10, 100, *
    is: 10 200 300 400
  - name: a sequential junction has the truth of its plain form
    section: S03/Sequential operators
    source: S03/Sequential operators
    eval: so(1 S& 5), so(1 S& 0)
    is: True False
  - name: metaoperators nest, with brackets to group them
    section: S03/Nesting of metaoperators
    source: S03/Nesting of metaoperators
    eval: 1, 2 Z[R-] 10, 20
    is: 9 18
  - name: an infix in brackets after an ampersand is a routine
    section: S03/Turning an infix operator into a noun
    source: S03/Turning an infix operator into a noun
    eval: my $op = &[div]; $op ~~ Routine, $op(9, 2)
    is: True 4
  - name: a sub in brackets is an infix
    section: S03/Turning a binary function into an infix
    source: S03/Turning a binary function into an infix
    eval: sub mean($a, $b) { ($a + $b) / 2 }; 4 [&mean] 10
    is: 7
  - name: naming a metaoperator generates its routine
    section: S03/Non-declarative metaoperator names
    source: S03/Non-declarative metaoperator names
    eval: '&infix:<R->(1, 9), &infix:<Z+>((1, 2), (10, 20))'
    is: 8 11 22
