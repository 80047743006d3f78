title: A cross of which one list is empty
section: S03/Cross operators
cases:
  - name: an empty list in any place empties a cross of several lists or with an operator
    source: Language/operators#infix X
    eval: 'my @e; map *.elems, (1, 2 X+ @e), (1, 2 X @e X 3), (1 X~ 2, 3 X~ @e), (1, 2 X (1..0)), cross((1, 2), @e, :with(&[*])), (1, 2 X~ 3 X~ 4)'
    is: 0 0 0 0 0 2
