title: Set predicates, and the edges of the set operators
section: S03/Chaining binary precedence
source: Language/operators
cases:
  - name: a subset may be equal, whatever the types of the operands
    source: roast/S03-operators/set_subset.t
    features: ['operators.infix:«(<=)»', 'setbagmix.infix:«(<=)»']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: Bag }
      - { left: Set, right: Mix }
      - { left: Set, right: List }
      - { left: Bag, right: Set }
      - { left: Bag, right: Bag }
      - { left: Bag, right: Mix }
      - { left: Bag, right: List }
      - { left: Mix, right: Set }
      - { left: Mix, right: Bag }
      - { left: Mix, right: Mix }
      - { left: Mix, right: List }
      - { left: List, right: Set }
      - { left: List, right: Bag }
      - { left: List, right: Mix }
      - { left: List, right: List }
      - { left: Hash, right: Hash }
      - { left: List, right: Hash }
    setup: my @one = a => 1; my @two = a => 1, b => 1;
    eval: '@one.{{left}} (<=) @two.{{right}}, @two.{{left}} (<=) @two.{{right}}, @two.{{left}} (<=) @one.{{right}}'
    is: True True False
  - name: a proper subset must be smaller, whatever the types of the operands
    source: roast/S03-operators/set_proper_subset.t
    features: ['operators.infix:«(<)»', 'setbagmix.infix:«(<)»']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: Bag }
      - { left: Set, right: Mix }
      - { left: Set, right: List }
      - { left: Bag, right: Set }
      - { left: Bag, right: Bag }
      - { left: Bag, right: Mix }
      - { left: Bag, right: List }
      - { left: Mix, right: Set }
      - { left: Mix, right: Bag }
      - { left: Mix, right: Mix }
      - { left: Mix, right: List }
      - { left: List, right: Set }
      - { left: List, right: Bag }
      - { left: List, right: Mix }
      - { left: List, right: List }
      - { left: Hash, right: Hash }
      - { left: List, right: Hash }
    setup: my @one = a => 1; my @two = a => 1, b => 1;
    eval: '@one.{{left}} (<) @two.{{right}}, @two.{{left}} (<) @two.{{right}}, @two.{{left}} (<) @one.{{right}}'
    is: True False False
  - name: set equality needs the same elements, whatever the types of the operands
    source: roast/S03-operators/set_equality.t
    features: ['operators.infix:<(==)>', 'setbagmix.infix:<(==)>']
    each:
      - { left: Set, right: Set }
      - { left: Set, right: Bag }
      - { left: Set, right: Mix }
      - { left: Set, right: List }
      - { left: Bag, right: Set }
      - { left: Bag, right: Bag }
      - { left: Bag, right: Mix }
      - { left: Bag, right: List }
      - { left: Mix, right: Set }
      - { left: Mix, right: Bag }
      - { left: Mix, right: Mix }
      - { left: Mix, right: List }
      - { left: List, right: Set }
      - { left: List, right: Bag }
      - { left: List, right: Mix }
      - { left: List, right: List }
      - { left: Hash, right: Hash }
      - { left: List, right: Hash }
    setup: my @one = a => 1; my @two = a => 1, b => 1;
    eval: '@one.{{left}} (==) @two.{{right}}, @two.{{left}} (==) @two.{{right}}, @two.{{left}} (==) @one.{{right}}'
    is: False True False
  - name: a list of words is compared with the keys of a hash that have true values
    source: Language/setbagmix
    features: ['operators.infix:{{quoted}}', 'setbagmix.infix:{{quoted}}']
    each:
      - { op: (<=), quoted: '«(<=)»' }
      - { op: (==), quoted: '<(==)>' }
    eval: '<a b> {{op}} %(a => 1, b => 1), <a b> {{op}} %(a => 1, b => 0)'
    is: True False
  - name: membership is tested in every kind of collection
    source: roast/S03-operators/set_elem.t
    features: ['operators.infix:<(elem)>', 'setbagmix.infix:<(elem)>']
    each:
      - { collection: '%(a => 1, b => 0)', hit: '"a"', miss: '"b"' }
      - { collection: ':{ 1 => 1, 2 => 0 }', hit: 1, miss: 2 }
      - { collection: 'array[str].new("a")', hit: '"a"', miss: '"A"' }
      - { collection: 'array[int].new(4)', hit: 4, miss: 5 }
      - { collection: 1..^10 ** 20, hit: 10 ** 19, miss: 10 ** 20 }
      - { collection: '[1, [2, 3]]', hit: 1, miss: 2 }
      - { collection: BagHash.new(4), hit: 4, miss: 4.0 }
      - { collection: 4, hit: 4, miss: '"4"' }
      - { collection: <4 5>, hit: <4>, miss: 4 }
      - { collection: 1..5, hit: 3, miss: 3.5 }
      - { collection: (a => -1).Mix, hit: '"a"', miss: '"b"' }
    eval: my $all := {{collection}}; {{hit}} (elem) $all, {{miss}} (elem) $all
    is: True False
  - name: the reversed and negated membership operators follow from the plain one
    features: ['operators.infix:<{{op}}>']
    each:
      - { a: 2, op: '∈', b: '[1, 2]', c: 2e0, d: '[1, 2]' }
      - { a: 3, op: '∉', b: '[1, 2]', c: 2, d: '[1, 2]' }
      - { a: '[1, 2]', op: (cont), b: 2, c: '[1, 2]', d: '"2"' }
      - { a: '%(a => 1)', op: '∋', b: '"a"', c: '%(a => 0)', d: '"a"' }
      - { a: '%(a => 0)', op: '∌', b: '"a"', c: '%(a => 1)', d: '"a"' }
    eval: '{{a}} {{op}} {{b}}, {{c}} {{op}} {{d}}'
    is: True False
  - name: every spelling of a set comparison weighs bags
    features: ['operators.infix:{{quoted}}']
    each:
      - { op: '⊂', want: True False False, quoted: '<⊂>' }
      - { op: '⊄', want: False True True, quoted: '<⊄>' }
      - { op: '⊆', want: True True False, quoted: '<⊆>' }
      - { op: '⊈', want: False False True, quoted: '<⊈>' }
      - { op: (>), want: False False True, quoted: '«(>)»' }
      - { op: '⊃', want: False False True, quoted: '<⊃>' }
      - { op: '⊅', want: True True False, quoted: '<⊅>' }
      - { op: (>=), want: False True True, quoted: '«(>=)»' }
      - { op: '⊇', want: False True True, quoted: '<⊇>' }
      - { op: '⊉', want: True False False, quoted: '<⊉>' }
      - { op: '≡', want: False True False, quoted: '<≡>' }
      - { op: '≢', want: True False True, quoted: '<≢>' }
    eval: bag(1) {{op}} bag(1, 1), bag(1, 1) {{op}} bag(1, 1), bag(1, 1) {{op}} bag(1)
    is: '{{want}}'
  - name: the baggy comparisons of 6.c are gone
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '≼' }
      - { op: '≽' }
    eval: bag(1) {{op}} bag(1)
    refused: { unlike: bag(1) ⊆ bag(1), is: True }
  - name: set comparisons chain
    source: S03/Chained comparisons
    eval: (1,) ⊂ (1, 2) ⊂ (1, 2, 3), (1,) ⊂ (1, 2) ⊂ (1, 3), 1 ∈ (1, 2) ⊆ (1, 2)
    is: True False True
  - name: a set predicate threads over a junction
    source: Type/Junction
    eval: (all(1, 5) ∈ (1, 2)).raku
    is: all(Bool::True, Bool::False)
  - name: a set operator throws a Failure on either side
    source: roast/S03-operators/set_union.t
    features: ['operators.infix:{{quoted}}', 'setbagmix.infix:{{quoted}}']
    each:
      - { a: sour(), op: (|), b: 1, quoted: '<(|)>' }
      - { a: sour(), op: (&), b: 1, quoted: '<(&)>' }
      - { a: sour(), op: (-), b: 1, quoted: '<(-)>' }
      - { a: sour(), op: (^), b: 1, quoted: '<(^)>' }
      - { a: sour(), op: (+), b: 1, quoted: '<(+)>' }
      - { a: sour(), op: (.), b: 1, quoted: '<(.)>' }
      - { a: sour(), op: (elem), b: 1, quoted: '<(elem)>' }
      - { a: sour(), op: (<), b: 1, quoted: '«(<)»' }
      - { a: sour(), op: (<=), b: 1, quoted: '«(<=)»' }
      - { a: sour(), op: (==), b: 1, quoted: '<(==)>' }
      - { a: 1, op: (|), b: sour(), quoted: '<(|)>' }
      - { a: 1, op: (&), b: sour(), quoted: '<(&)>' }
      - { a: 1, op: (-), b: sour(), quoted: '<(-)>' }
      - { a: 1, op: (^), b: sour(), quoted: '<(^)>' }
      - { a: 1, op: (+), b: sour(), quoted: '<(+)>' }
      - { a: 1, op: (.), b: sour(), quoted: '<(.)>' }
      - { a: 1, op: (elem), b: sour(), quoted: '<(elem)>' }
      - { a: 1, op: (<), b: sour(), quoted: '«(<)»' }
      - { a: 1, op: (<=), b: sour(), quoted: '«(<=)»' }
      - { a: 1, op: (==), b: sour(), quoted: '<(==)>' }
    setup: class Sour is Exception { }; sub sour { fail Sour.new }
    eval: '{{a}} {{op}} {{b}}'
    throws: { type: Sour, phase: run }
  - name: a set operator refuses a lazy list
    section: S03/Junctive or (any) precedence
    source: roast/S03-operators/set_union.t
    features: ['operators.infix:<{{op}}>', 'setbagmix.infix:<{{op}}>']
    each:
      - { op: (|) }
      - { op: (&) }
      - { op: (+) }
    eval: (1..*).map(* + 1) {{op}} set(1)
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: a set operator with no operands gives an empty collection
    section: S03/Junctive or (any) precedence
    source: Language/operators#Identity
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: (|), want: Set 0 }
      - { op: (&), want: Set 0 }
      - { op: (-), want: Set 0 }
      - { op: (^), want: Set 0 }
      - { op: (+), want: Bag 0 }
      - { op: (.), want: Bag 0 }
    eval: my $r = infix:<{{op}}>(); $r.^name, $r.elems
    is: '{{want}}'
  - name: a set operator with one operand keeps its elements and weights
    section: S03/Junctive or (any) precedence
    source: S03/Reduction operators
    features: ['operators.infix:<{{op}}>', 'setbagmix.infix:<{{op}}>']
    each:
      - { op: (|), type: Bag, want: a2 }
      - { op: (&), type: Bag, want: a2 }
      - { op: (^), type: Mix, want: a2 }
      - { op: (-), type: Bag, want: a2 }
      - { op: (-), type: SetHash, want: a1 }
      - { op: (-), type: BagHash, want: a2 }
      - { op: (-), type: MixHash, want: a2 }
      - { op: (+), type: Bag, want: a2 }
      - { op: (+), type: Mix, want: a2 }
      - { op: (+), type: MixHash, want: a2 }
      - { op: (.), type: Set, want: a1 }
      - { op: (.), type: Bag, want: a2 }
    eval: infix:<{{op}}>(<a a>.{{type}}).map({ .key ~ +.value })
    is: '{{want}}'
  - name: three operands are combined in the widest of their types
    section: S03/Junctive or (any) precedence
    features: ['operators.infix:<{{op}}>']
    each:
      - { op: '∪', want: Mix a4 b1 }
      - { op: '∩', want: Mix a0.5 }
      - { op: '∖', want: Mix a2.5 }
      - { op: '⊎', want: Mix a5.5 b2 }
      - { op: '⊍', want: Mix a2 }
    eval: my $r = bag(<a a a a b>) {{op}} set(<a b>) {{op}} (a => 0.5).Mix; $r.^name, $r.sort.map({ .key ~ .value })
    is: '{{want}}'
  - name: two single values are combined as collections of one
    section: S03/Junctive or (any) precedence
    source: roast/S03-operators/set_union.t
    features: ['operators.infix:<{{op}}>', 'setbagmix.infix:<{{op}}>']
    each:
      - { op: (|), b: '"b"', want: Set a1 b1 }
      - { op: (-), b: '"b"', want: Set a1 }
      - { op: (+), b: '"a"', want: Bag a2 }
    eval: my $r = "a" {{op}} {{b}}; $r.^name, $r.sort.map({ .key ~ +.value })
    is: '{{want}}'
  - name: taking plain values from a Mix lowers each weight by one, below zero too
    section: S03/Junctive or (any) precedence
    source: Language/operators#infix (-)
    features: ['operators.infix:<(-)>']
    each:
      - { right: '%(a => 1, c => 1)' }
      - { right: '<a c>' }
    eval: my $r = (a => 2.5).Mix (-) {{right}}; $r.^name, $r.sort.map({ .key ~ .value })
    is: Mix a1.5 c-1
  - name: a set operator keeps elements that print alike apart
    section: S03/Junctive or (any) precedence
    source: roast/S03-operators/set_union.t
    features: ['operators.infix:<(|)>', 'setbagmix.infix:<(|)>']
    eval: ((1, "1") (|) (1.0, 1e0, 1)).keys.map(*.^name).sort, +((1, 2) (&) ("1", 2)), +((1, 2) (-) ("1",)), ((1,) (+) ("1",)){1}
    is: Int Num Rat Str 1 2 1
  - name: intersection binds tighter than union
    section: S03/Junctive or (any) precedence
    source: Language/operators#Operator precedence
    eval: ((1,) ∪ (2, 3) ∩ (3, 4)).keys.sort
    is: 1 3
