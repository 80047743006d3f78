title: Subscripts on classes of one's own
section: S09/Subscript and slice notation
source: Language/subscripts#Custom types
cases:
  - name: a subscript counts from the end by calling elems
    source: Language/subscripts#method elems
    features: [subscripts.elems]
    setup: class Squares does Positional { method AT-POS($i) { $i * $i }; method elems { 4 } }
    each:
      - { code: 'Squares.new[*-1]', want: 9 }
      - { code: 'Squares.new[*-3 .. *-2]', want: 1 4 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: STORE is told whether it is the initializing assignment
    section: S13/Type Casting
    source: Language/subscripts#method STORE
    features: [subscripts.STORE]
    each:
      - { variable: '@v' }
      - { variable: '%v' }
    eval: class Log { has $.seen; method STORE(\values, :$INITIALIZE) { $!seen ~= values.elems ~ ?$INITIALIZE; self } }; my {{variable}} is Log = 1, 2; {{variable}} = 1, 2, 3, 4; {{variable}}.seen
    is: 2True4False
  - name: an array variable can be declared as a List
    section: S02/Container Types
    source: roast/S32-list/create.t
    eval: my @a is List = 4, 5; @a
    raku: (4, 5)
