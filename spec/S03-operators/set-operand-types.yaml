title: Set operators, by the types of the operands
section: S03/Junctive or (any) precedence
source: roast/S03-operators/set_union.t
cases:
  - name: the union of unweighted operands is a Set that has the elements of either operand
    features: ['operators.infix:<(|)>', 'setbagmix.infix:<(|)>']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: List }
      - { left: Hash, right: Hash }
      - { left: List, right: List }
    eval: my $r = (a => 3, b => 1).{{left}} (|) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key })
    is: Set a b c
  - name: the union with a Bag is a Bag that takes the larger weights
    features: ['operators.infix:<(|)>', 'setbagmix.infix:<(|)>']
    each:
      - { left: Set, right: Bag, want: Bag a2 b1 c4 }
      - { left: Bag, right: Set, want: Bag a3 b1 c1 }
      - { left: Bag, right: Bag, want: Bag a3 b1 c4 }
      - { left: Bag, right: List, want: Bag a3 b1 c4 }
      - { left: List, right: Bag, want: Bag a3 b1 c4 }
    eval: my $r = (a => 3, b => 1).{{left}} (|) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the union with a Mix is a Mix that takes the larger weights
    features: ['operators.infix:<(|)>', 'setbagmix.infix:<(|)>']
    each:
      - { left: Set, right: Mix, want: Mix a2 b1 c4 }
      - { left: Bag, right: Mix, want: Mix a3 b1 c4 }
      - { left: Mix, right: Set, want: Mix a3 b1 c1 }
      - { left: Mix, right: Bag, want: Mix a3 b1 c4 }
      - { left: Mix, right: Mix, want: Mix a3 b1 c4 }
      - { left: Mix, right: List, want: Mix a3 b1 c4 }
      - { left: List, right: Mix, want: Mix a3 b1 c4 }
    eval: my $r = (a => 3, b => 1).{{left}} (|) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the intersection of unweighted operands is a Set that has the elements of both operands
    section: S03/Junctive and (all) precedence
    source: roast/S03-operators/set_intersection.t
    features: ['operators.infix:<(&)>', 'setbagmix.infix:<(&)>']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: List }
      - { left: Hash, right: Hash }
      - { left: List, right: List }
    eval: my $r = (a => 3, b => 1).{{left}} (&) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key })
    is: Set a
  - name: the intersection with a Bag is a Bag that takes the smaller weights
    section: S03/Junctive and (all) precedence
    source: roast/S03-operators/set_intersection.t
    features: ['operators.infix:<(&)>', 'setbagmix.infix:<(&)>']
    each:
      - { left: Set, right: Bag, want: Bag a1 }
      - { left: Bag, right: Set, want: Bag a1 }
      - { left: Bag, right: Bag, want: Bag a2 }
      - { left: Bag, right: List, want: Bag a2 }
      - { left: List, right: Bag, want: Bag a2 }
    eval: my $r = (a => 3, b => 1).{{left}} (&) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the intersection with a Mix is a Mix that takes the smaller weights
    section: S03/Junctive and (all) precedence
    source: roast/S03-operators/set_intersection.t
    features: ['operators.infix:<(&)>', 'setbagmix.infix:<(&)>']
    each:
      - { left: Set, right: Mix, want: Mix a1 }
      - { left: Bag, right: Mix, want: Mix a2 }
      - { left: Mix, right: Set, want: Mix a1 }
      - { left: Mix, right: Bag, want: Mix a2 }
      - { left: Mix, right: Mix, want: Mix a2 }
      - { left: Mix, right: List, want: Mix a2 }
      - { left: List, right: Mix, want: Mix a2 }
    eval: my $r = (a => 3, b => 1).{{left}} (&) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the difference of unweighted operands is a Set that has the elements of the left operand alone
    source: roast/S03-operators/set_difference.t
    features: ['operators.infix:<(-)>', 'setbagmix.infix:<(-)>']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: Hash }
      - { left: Set, right: List }
      - { left: Hash, right: Hash }
      - { left: Hash, right: List }
      - { left: List, right: Hash }
      - { left: List, right: List }
    eval: my $r = (a => 3, b => 1).{{left}} (-) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key })
    is: Set b
  - name: the difference with a Bag is a Bag that subtracts the weights
    source: roast/S03-operators/set_difference.t
    features: ['operators.infix:<(-)>', 'setbagmix.infix:<(-)>']
    each:
      - { left: Set, right: Bag, want: Bag b1 }
      - { left: Bag, right: Set, want: Bag a2 b1 }
      - { left: Bag, right: Bag, want: Bag a1 b1 }
      - { left: Bag, right: Hash, want: Bag a1 b1 }
      - { left: Bag, right: List, want: Bag a1 b1 }
      - { left: List, right: Bag, want: Bag a1 b1 }
    eval: my $r = (a => 3, b => 1).{{left}} (-) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the difference with a Mix is a Mix that subtracts the weights
    source: roast/S03-operators/set_difference.t
    features: ['operators.infix:<(-)>', 'setbagmix.infix:<(-)>']
    each:
      - { left: Set, right: Mix, want: Mix a-1 b1 c-4 }
      - { left: Bag, right: Mix, want: Mix a1 b1 c-4 }
      - { left: Mix, right: Set, want: Mix a2 b1 c-1 }
      - { left: Mix, right: Bag, want: Mix a1 b1 c-4 }
      - { left: Mix, right: Mix, want: Mix a1 b1 c-4 }
      - { left: Mix, right: Hash, want: Mix a1 b1 c-4 }
      - { left: Mix, right: List, want: Mix a1 b1 c-4 }
      - { left: List, right: Mix, want: Mix a1 b1 c-4 }
    eval: my $r = (a => 3, b => 1).{{left}} (-) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the symmetric difference of unweighted operands is a Set that has the elements of just one operand
    source: roast/S03-operators/set_symmetric_difference.t
    features: ['operators.infix:<(^)>', 'setbagmix.infix:<(^)>']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: List }
      - { left: Hash, right: Hash }
      - { left: List, right: List }
    eval: my $r = (a => 3, b => 1).{{left}} (^) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key })
    is: Set b c
  - name: the symmetric difference with a Bag is a Bag that takes the distance between the weights
    source: roast/S03-operators/set_symmetric_difference.t
    features: ['operators.infix:<(^)>', 'setbagmix.infix:<(^)>']
    each:
      - { left: Set, right: Bag, want: Bag a1 b1 c4 }
      - { left: Bag, right: Set, want: Bag a2 b1 c1 }
      - { left: Bag, right: Bag, want: Bag a1 b1 c4 }
      - { left: Bag, right: List, want: Bag a1 b1 c4 }
      - { left: List, right: Bag, want: Bag a1 b1 c4 }
    eval: my $r = (a => 3, b => 1).{{left}} (^) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the symmetric difference with a Mix is a Mix that takes the distance between the weights
    source: roast/S03-operators/set_symmetric_difference.t
    features: ['operators.infix:<(^)>', 'setbagmix.infix:<(^)>']
    each:
      - { left: Set, right: Mix, want: Mix a1 b1 c4 }
      - { left: Bag, right: Mix, want: Mix a1 b1 c4 }
      - { left: Mix, right: Set, want: Mix a2 b1 c1 }
      - { left: Mix, right: Bag, want: Mix a1 b1 c4 }
      - { left: Mix, right: Mix, want: Mix a1 b1 c4 }
      - { left: Mix, right: List, want: Mix a1 b1 c4 }
      - { left: List, right: Mix, want: Mix a1 b1 c4 }
    eval: my $r = (a => 3, b => 1).{{left}} (^) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the baggy sum without a Mix is a Bag that adds the weights
    source: roast/S03-operators/set_addition.t
    features: ['operators.infix:<(+)>', 'setbagmix.infix:<(+)>']
    each:
      - { left: Set, right: Set, want: Bag a2 b1 c1 }
      - { left: Set, right: Bag, want: Bag a3 b1 c4 }
      - { left: Set, right: Hash, want: Bag a3 b1 c4 }
      - { left: Set, right: List, want: Bag a3 b1 c4 }
      - { left: Bag, right: Set, want: Bag a4 b1 c1 }
      - { left: Bag, right: Bag, want: Bag a5 b1 c4 }
      - { left: Bag, right: List, want: Bag a5 b1 c4 }
      - { left: Hash, right: Hash, want: Bag a5 b1 c4 }
      - { left: List, right: Bag, want: Bag a5 b1 c4 }
      - { left: List, right: List, want: Bag a5 b1 c4 }
    eval: my $r = (a => 3, b => 1).{{left}} (+) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the baggy sum with a Mix is a Mix that adds the weights
    source: roast/S03-operators/set_addition.t
    features: ['operators.infix:<(+)>', 'setbagmix.infix:<(+)>']
    each:
      - { left: Set, right: Mix, want: Mix a3 b1 c4 }
      - { left: Bag, right: Mix, want: Mix a5 b1 c4 }
      - { left: Mix, right: Set, want: Mix a4 b1 c1 }
      - { left: Mix, right: Bag, want: Mix a5 b1 c4 }
      - { left: Mix, right: Mix, want: Mix a5 b1 c4 }
      - { left: Mix, right: List, want: Mix a5 b1 c4 }
      - { left: List, right: Mix, want: Mix a5 b1 c4 }
    eval: my $r = (a => 3, b => 1).{{left}} (+) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the baggy product without a Mix is a Bag that multiplies the weights
    section: S03/Junctive and (all) precedence
    source: roast/S03-operators/set_multiply.t
    features: ['operators.infix:<(.)>', 'setbagmix.infix:<(.)>']
    each:
      - { left: Set, right: Set, want: Bag a1 }
      - { left: Set, right: Bag, want: Bag a2 }
      - { left: Set, right: List, want: Bag a2 }
      - { left: Bag, right: Set, want: Bag a3 }
      - { left: Bag, right: Bag, want: Bag a6 }
      - { left: Bag, right: List, want: Bag a6 }
      - { left: Hash, right: Hash, want: Bag a6 }
      - { left: List, right: Bag, want: Bag a6 }
      - { left: List, right: List, want: Bag a6 }
    eval: my $r = (a => 3, b => 1).{{left}} (.) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: the baggy product with a Mix is a Mix that multiplies the weights
    section: S03/Junctive and (all) precedence
    source: roast/S03-operators/set_multiply.t
    features: ['operators.infix:<(.)>', 'setbagmix.infix:<(.)>']
    each:
      - { left: Set, right: Mix, want: Mix a2 }
      - { left: Bag, right: Mix, want: Mix a6 }
      - { left: Mix, right: Set, want: Mix a3 }
      - { left: Mix, right: Bag, want: Mix a6 }
      - { left: Mix, right: Mix, want: Mix a6 }
      - { left: Mix, right: List, want: Mix a6 }
      - { left: List, right: Mix, want: Mix a6 }
    eval: my $r = (a => 3, b => 1).{{left}} (.) (a => 2, c => 4).{{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
