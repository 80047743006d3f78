title: Building the attributes of several parents
section: S12/Multiple inheritance
source: roast/S12-construction/new.t
cases:
  - name: a class that declares nothing itself still builds every one of its parents
    each:
      - { classes: 'class C is A is B { }' }
      - { classes: 'class M is B is A { }; class C is M { }' }
      - { classes: 'class E { }; class F is B { }; class C is E is A is F { }' }
    setup: 'class A { has $.a; has $.d = 3 }; class B { has $.b; has $.t; submethod TWEAK { $!t = $!b * 2 } }'
    eval: '{{classes}}; .a, .b, .d, .t given C.new(:1a, :2b)'
    is: 1 2 3 4
  - name: the clone of a built-in type object is that type object
    section: S12/Cloning
    source: 'Type/Mu#method clone'
    each:
      - { types: 'Hash, Map', want: (Hash) (Map) }
      - { types: 'Array, List, Pair, Range', want: (Array) (List) (Pair) (Range) }
      - { types: 'SetHash, BagHash', want: (SetHash) (BagHash) }
    eval: '({{types}}).map(*.clone.gist)'
    is: '{{want}}'
