title: A block that a list method calls behaves as it does in any other call
section: S06/Blocks
source: Type/Block
cases:
  - name: a block with a parameter of its own leaves the outer topic visible to {{method}}
    source: Language/variables#The $_ variable
    each:
      - { method: grep, block: '-> $n { $n == $_ }', want: 5 }
      - { method: grep, block: '{ $^n == $_ }', want: 5 }
      - { method: grep, block: '* == $_', want: 5 }
      - { method: first, block: '-> $n { $n > $_ }', want: 6 }
      - { method: map, block: '-> $n { $n * $_ }', want: 20 25 30 }
      - { method: sort, block: '-> $n { $n % $_ }', want: 5 6 4 }
      - { method: max, block: '-> $n { $n % $_ }', want: 4 }
      - { method: reduce, block: '-> $a, $b { $a + $b + $_ }', want: 25 }
    eval: 'given 5 { (4, 5, 6).{{method}}({{block}}).join(" ") }'
    is: '{{want}}'
  - name: map takes as many values as its block has parameters, of whatever kind
    section: S32::Containers/List
    source: Type/List#routine map
    each:
      - { params: '\a, \b', body: a ~ b }
      - { params: 'Int $a, Int $b', body: $a ~ $b }
      - { params: '$a, $b = 0', body: $a ~ $b }
      - { params: '$a, $b where * > 0', body: $a ~ $b }
      - { params: '$a is copy, $b, :$unused', body: $a ~= $b }
      - { params: 'Str() $a, Str() $b', body: $a ~ $b }
    eval: '(4, 5, 6, 7).map(-> {{params}} { {{body}} })'
    is: 45 67
  - name: a list method checks the type of its block's parameter
    section: S06/Parameters with type constraints
    source: Language/signatures#Type constraints
    each:
      - { method: map }
      - { method: grep }
      - { method: first }
      - { method: sort }
      - { method: classify }
    eval: '(4, "a").{{method}}(-> Int $n { 0 }).gist'
    throws: { type: X::TypeCheck::Binding::Parameter, phase: run }
  - name: a list method unpacks each value into its block's sub-signature
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    each:
      - { method: grep, want: ((4 1)) }
      - { method: first, want: (4 1) }
      - { method: sort, want: ((6 9) (5 7) (4 1)) }
      - { method: max, want: (4 1) }
    eval: '((6, 9), (4, 1), (5, 7)).{{method}}(-> ($a, $b) { $a > $b }).gist'
    is: '{{want}}'
  - name: a sub-signature unpacks its argument however that is held
    section: S06/Unpacking array parameters
    source: Language/signatures#Destructuring arguments
    forms: held
    with: { value: '4, 5' }
    eval: sub gap(($low, $high)) { $high - $low }; gap({{it}})
    is: 1
  - name: a closure that a method calls can write to a dynamic variable of the caller
    section: S02/DYNAMIC
    source: Language/variables#The * twigil
    forms: signature.methods
    with: { params: '&code', body: 'code(); Nil' }
    eval: 'my $*level = 0; {{call}}({ $*level++ }) for 1, 2; $*level'
    is: 2
  - name: a closure from one object's method keeps its attributes when another object's method runs it
    section: S12/Attributes
    source: Language/objects#self
    each:
      - { made: '-> { $!n }', run: $c() }
      - { made: 'gather { take $!n }', run: '$c[0]' }
      - { made: '(1,).map({ $.n })', run: '$c[0]' }
      - { made: '* + $!n', run: $c(0) }
      - { made: 'supply { emit $!n }', run: '$c.list[0]' }
    eval: |
      class Cell { has $.n; method make { {{made}} }; method run($c) { {{run}} } }
      Cell.new(n => 9).run(Cell.new(n => 4).make)
    is: 4
  - name: a sub that a method declares can be called by a gather that is read later
    section: S04/When is a closure not a closure
    source: Language/control#gather/take
    forms: member.basic
    with: { body: 'method walk($from) { sub down($n) { take $n; down($n - 1) if $n > 1 }; gather down($from) }' }
    eval: my $first = {{obj}}.walk(3); my $second = {{obj}}.walk(2); $second.join, $first.join
    is: 21 321
