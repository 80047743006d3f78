title: The operators of sets, bags and mixes
section: S32::Containers/Set
source: Language/setbagmix#Operators with set semantics
cases:
  - name: an element test takes the element on the left
    source: Language/setbagmix
    features: ['setbagmix.infix:<{{op}}>']
    each:
      - { op: (elem), want: True False }
      - { op: ∈, want: True False }
      - { op: '!(elem)', want: False True }
      - { op: ∉, want: False True }
    eval: 4 {{op}} set(4, 5), 6 {{op}} set(4, 5)
    is: '{{want}}'
  - name: a containment test takes the element on the right
    source: Language/setbagmix
    features: ['setbagmix.infix:<{{op}}>']
    each:
      - { op: (cont), want: True False }
      - { op: ∋, want: True False }
      - { op: '!(cont)', want: False True }
      - { op: ∌, want: False True }
    eval: set(4, 5) {{op}} 4, set(4, 5) {{op}} 6
    is: '{{want}}'
  - name: the ASCII subset operators differ on equal sets
    source: Language/setbagmix
    features: ['setbagmix.infix:«{{op}}»']
    each:
      - { op: (<=), want: True True False False }
      - { op: (<), want: True False False False }
      - { op: (>=), want: False True True False }
      - { op: (>), want: False False True False }
      - { op: '!(<=)', want: False False True True }
      - { op: '!(<)', want: False True True True }
      - { op: '!(>=)', want: True False False True }
      - { op: '!(>)', want: True True False True }
    eval: set(1) {{op}} set(1, 2), set(1, 2) {{op}} set(1, 2), set(1, 2) {{op}} set(1), set(1) {{op}} set(2)
    is: '{{want}}'
  - name: the Unicode subset operators compare lists as sets
    source: Language/setbagmix
    features: ['setbagmix.infix:<{{op}}>']
    each:
      - { op: ⊆, want: True True False False }
      - { op: ⊂, want: True False False False }
      - { op: ⊇, want: False True True False }
      - { op: ⊃, want: False False True False }
      - { op: ⊈, want: False False True True }
      - { op: ⊄, want: False True True True }
      - { op: ⊉, want: True False False True }
      - { op: ⊅, want: True True False True }
    eval: (1, 1) {{op}} (1, 2), (1, 2) {{op}} (2, 1), (1, 2) {{op}} (1,), (1,) {{op}} (2,)
    is: '{{want}}'
  - name: a bag or a mix is a subset only when no weight is larger
    section: S32::Containers/Bag
    source: roast/S03-operators/set_subset.t
    features: [setbagmix.infix:<⊆>]
    each:
      - { code: 'bag(4, 4) ⊆ bag(4, 4, 4)', want: True }
      - { code: 'bag(4, 4) ⊆ bag(4, 5)', want: False }
      - { code: 'bag(4, 4) ⊆ set(4)', want: False }
      - { code: (a => 0.5).Mix ⊆ bag('a'), want: True }
      - { code: (a => -1).Mix ⊆ mix(), want: True }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a smaller fractional weight is enough to make a proper subset
    section: S32::Containers/MixHash
    source: roast/S03-operators/set_proper_subset.t
    features: [setbagmix.infix:<⊂>]
    eval: (a => 0.5).Mix ⊂ mix('a'), mix('a') ⊂ (a => 0.5).Mix
    is: True False
  - name: set equality ignores order and repeats
    source: Language/setbagmix
    features: ['setbagmix.infix:<{{op}}>']
    each:
      - { op: (==), want: True False }
      - { op: ≡, want: True False }
      - { op: '!(==)', want: False True }
      - { op: ≢, want: False True }
    eval: (1, 2, 2) {{op}} (2, 1), (1, 2) {{op}} (1, 3)
    is: '{{want}}'
  - name: the set operators have Unicode spellings
    source: Language/setbagmix
    features: ['setbagmix.infix:<{{op}}>']
    each:
      - { op: ∪, want: a b c }
      - { op: ∩, want: b }
      - { op: ∖, want: a }
      - { op: ⊖, want: a c }
    eval: (set(<a b>) {{op}} set(<b c>)).keys.sort
    is: '{{want}}'
  - name: the set operators take any number of operands
    source: roast/S03-operators/set_symmetric_difference.t
    features: ['setbagmix.infix:<{{op}}>']
    each:
      - { op: (|), want: 1 2 3 4 5 }
      - { op: (&), want: 3 }
      - { op: (-), want: 1 }
      - { op: (^), want: 1 4 5 }
    eval: ((1, 2, 3) {{op}} (2, 3, 4) {{op}} (3, 5)).keys.sort
    is: '{{want}}'
  - name: a hash operand stands for its keys with true values
    source: roast/S03-operators/set_intersection.t
    each:
      - { op: (|), want: a b c }
      - { op: (&), want: a }
      - { op: (-), want: c }
      - { op: (^), want: b c }
    eval: (%(a => 1, b => 0, c => 1) {{op}} %(a => 1, b => 1)).keys.sort
    is: '{{want}}'
  - name: a set operator can be reduced over a list of sets
    source: S03/Reduction operators
    each:
      - { code: '([(|)] set(1), set(2), set(3)).keys.sort', want: 1 2 3 }
      - { code: '([(&)] (1, 2), (2, 3), (2,)).keys', want: 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a set operator can modify a variable and leaves the old set alone
    source: roast/S02-types/set.t
    each:
      - { code: 'my $s = set(1); my $old = $s; $s (|)= 2; $s.keys.sort.join, $old.keys', want: 12 1 }
      - { code: 'my $s = set(1, 2); my $old = $s; $s ∖= 2; $s.keys.join, $old.elems', want: 1 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the result is mutable when the left operand is
    source: Type/SetHash#Operators
    each:
      - { left: SetHash.new(1), right: set(2), want: SetHash }
      - { left: set(1), right: SetHash.new(2), want: Set }
      - { left: BagHash.new(1), right: bag(2), want: BagHash }
    eval: ({{left}} (|) {{right}}).^name
    is: '{{want}}'
  - name: a union keeps a negative weight that only one operand has
    section: S32::Containers/MixHash
    source: roast/S03-operators/set_union.t
    features: [setbagmix.infix:<∪>]
    eval: my $r = bag(<a a>) ∪ (a => 0.5, b => -1).Mix; $r.^name, $r<a b>
    is: Mix 2 -1
  - name: an intersection with a bag counts the repeats in a list
    section: S32::Containers/Bag
    source: roast/S03-operators/set_intersection.t
    features: [setbagmix.infix:<∩>]
    eval: my $r = bag(<a a a b>) ∩ <a a c>; $r.^name, $r.kv
    is: Bag a 2
  - name: the symmetric difference of bags drops an element whose weights are equal
    section: S32::Containers/Bag
    source: roast/S03-operators/set_symmetric_difference.t
    features: [setbagmix.infix:<⊖>]
    eval: my $r = bag(<a a a c>) ⊖ bag(<a c>); $r.^name, $r.kv
    is: Bag a 2
  - name: baggy addition drops an element whose weights cancel
    section: S32::Containers/MixHash
    source: Language/setbagmix
    features: ['setbagmix.infix:<⊎>']
    eval: my $r = bag(<a b>) ⊎ (a => -1, b => 0.5).Mix; $r.^name, $r.sort.gist
    is: Mix (b => 1.5)
