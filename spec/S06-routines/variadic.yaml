title: What each slurpy and a capture parameter gather
section: S06/List parameters
source: Language/signatures#Types of slurpy array parameters
cases:
  - name: a flattening slurpy opens every list that is not an item
    source: Language/signatures#Flattening slurpy
    each:
      - { args: '1..2, (3, 4).Seq', result: '[1, 2, 3, 4]' }
      - { args: '[1, [2, 3]]', result: '[1, [2, 3]]' }
      - { args: '(1, [2, 3])', result: '[1, 2, 3]' }
      - { args: '$[1, 2], [3]', result: '[[1, 2], 3]' }
      - { args: '(), Empty, []', result: '[]' }
      - { args: '{k => 1}', result: '[:k(1)]' }
      - { args: '"ab", Int', result: '["ab", Int]' }
    eval: |
      sub f(*@a) { @a }
      f({{args}})
    raku: '{{result}}'
  - name: a plus slurpy opens a lone list by one level only
    section: S06/One-argument slurpy binding
    source: Language/signatures#Single argument rule slurpy
    each:
      - { args: '((1, 2), (3, 4, 5))', count: 2 }
      - { args: '((1, 2, 3),)', count: 1 }
      - { args: (), count: 0 }
      - { args: '{a => 1, b => 2}', count: 2 }
      - { args: '"abc"', count: 1 }
    eval: |
      sub f(+@a) { @a.elems }
      f({{args}})
    is: '{{count}}'
  - name: the single argument rule counts only what the fixed parameters leave
    section: S06/One-argument slurpy binding
    source: Language/signatures#Single argument rule slurpy
    forms: signature.basic
    with: { params: '$first, +@rest', body: '@rest.elems' }
    eval: '{{call}}(0, (1, 2, 3)), {{call}}((1, 2, 3)), {{call}}(0, (1, 2, 3), 4)'
    is: 3 0 2
  - name: a sigilless plus slurpy gives a List, but passes a Seq through
    section: S06/One-argument slurpy binding
    source: Language/signatures#Slurpy parameters
    eval: |
      sub f(+a) { a.^name }
      f(1, 2), f((1, 2).map(* + 1))
    is: List Seq
  - name: a plus slurpy array can read a Seq twice
    section: S06/One-argument slurpy binding
    source: roast/S06-signature/slurpy-params.t
    eval: |
      sub f(+@a) { @a.map(* + 1).join ~ @a.map(* + 2).join }
      f((1, 2).map(* + 0))
    is: 2334
  - name: a slurpy is empty when nothing is left for it
    source: Language/signatures#Slurpy parameters
    forms: signature
    with: { params: '$x?, *@a, *%h', body: '@a.raku ~ %h.raku' }
    eval: '{{call}}(1)'
    is: '[]{}'
  - name: an optional parameter takes its argument whole before a slurpy flattens the rest
    source: S06/List parameters
    forms: signature.basic
    with: { params: '$a, $b = 0, *@rest', body: $b.elems ~ "/" ~ @rest.join }
    eval: '{{call}}(1, (2, 3), (4, 5), 6)'
    is: 2/456
  - name: a slurpy takes an endless list lazily
    source: roast/S06-signature/slurpy-params.t
    each:
      - { slurpy: '*@a', args: 1..* }
      - { slurpy: '*@a', args: '1, (2..*).map(* + 0)' }
      - { slurpy: '*@a', args: '(my @l = 1..*)' }
      - { slurpy: '*@a', args: '(1, * + 1 ... *)' }
      - { slurpy: +@a, args: '(1, 2 ... *)' }
    eval: |
      sub f({{slurpy}}) { @a[^3] }
      f({{args}})
    is: 1 2 3
  - name: a slurpy array has containers of its own
    source: Language/signatures#Slurpy parameters
    each:
      - { slurpy: '*@a' }
      - { slurpy: '**@a' }
    eval: |
      sub f({{slurpy}}) { @a[0] = 9; @a.push(8); @a.join }
      my $n = 1;
      f($n, 2), $n
    is: 928 1
  - name: shifting from a slurpy leaves the caller's array whole
    source: roast/S06-signature/slurpy-params.t
    forms: signature.basic
    with: { params: '*@a', body: '@a.shift' }
    eval: my @mine = 1, 2; {{call}}(@mine), @mine.join
    is: 1 12
  - name: a raw slurpy writes to the caller's containers
    source: Type/Parameter#method raw
    each:
      - { slurpy: '*@a is raw', name: '@a' }
      - { slurpy: '**@a is raw', name: '@a' }
      - { slurpy: +a, name: a }
    eval: |
      sub f({{slurpy}}) { $_ *= 2 for {{name}} }
      my $n = 1; my @m = 2;
      f($n, @m[0]);
      $n, @m[0]
    is: 2 4
  - name: a slurpy hash takes a junction whole
    source: roast/S06-signature/slurpy-params.t
    eval: |
      sub f(*%h) { %h<k>.^name }
      f(k => 3 & 4)
    raku: '"Junction"'
  - name: a slurpy's own name is not a name for arguments
    source: S06/List parameters
    eval: |
      sub f(*@a, *%h) { @a.elems, %h.keys.sort.join }
      f(a => 1, h => 2)
    is: 0 ah
  - name: a slurpy hash does not get what an alias took
    source: roast/S06-signature/named-parameters.t
    forms: signature.basic
    with: { params: ':v(:$verbose), *%rest', body: '%rest.keys.join' }
    eval: '{{call}}(:v, :x)'
    is: x
  - name: a slurpy hash is a copy of the hash that was flattened
    source: Language/signatures#Slurpy parameters
    eval: |
      sub f(*%h) { %h<new> = 1; %h<k>:delete; %h.keys.join }
      my %mine = k => 1;
      f(|%mine), %mine.keys.join
    is: new k
  - name: a capture parameter keeps lists, pairs and Nil as they came
    section: S06/Argument list binding
    source: Language/signatures#Capture parameters
    forms: signature.basic
    with: { params: '|c', body: 'c[0].raku, c[1].^name, c[2].raku, c<n>' }
    eval: '{{call}}((1, 2), "p" => 3, Nil, n => 4)'
    is: (1, 2) Pair Nil 4
  - name: a capture parameter passes containers on
    section: S06/Argument list binding
    source: S06/Argument list binding
    forms: writable.basic
    with: { value: 1 }
    eval: |
      sub bump($x is rw) { $x++ }
      sub relay(|c) { bump(|c) }
      relay({{place}});
      {{place}}
    is: 2
  - name: arguments can be added around a capture that is passed on
    section: S06/Argument list binding
    source: Language/signatures#Capture parameters
    eval: |
      sub target(*@pos, :$x, :$y) { @pos.join ~ $x ~ $y }
      sub relay(|c) { target(:x<a>, :y<b>, 0, |c, 9) }
      relay(1, 2, :y<B>)
    is: 0129aB
  - name: an anonymous capture parameter takes any arguments at all
    section: S06/Argument list binding
    source: Language/signatures#Capture parameters
    forms: signature.basic
    with: { params: '$first, |', body: $first }
    eval: '{{call}}(1), {{call}}(2, 3, Mu, :k)'
    is: 1 2
  - name: a method's capture parameter leaves out the invocant
    section: S06/Argument list binding
    source: Language/signatures#Capture parameters
    eval: |
      class A { method m(|c) { c } }
      A.new.m(1, :k)
    raku: \(1, :k)
  - name: a block's untyped parameter takes a junction whole
    section: S06/Implementation note on autothreading of only subs
    source: Type/Junction
    eval: (-> $x { $x.^name })(1 | 2)
    raku: '"Junction"'
