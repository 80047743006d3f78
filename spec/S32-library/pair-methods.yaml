title: Pairs
section: S32::Containers/Enum and Pair
source: Type/Pair
cases:
  - name: new takes the key and the value by position or by name
    source: Type/Pair#method new
    features: [Pair.new]
    each:
      - { code: "Pair.new(4, 'v')", want: 4 => "v" }
      - { code: "Pair.new(value => 'v', key => 4)", want: 4 => "v" }
      - { code: "Pair.new('4', 'v')", want: '"4" => "v"' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: the key of a pair can be any object
    source: Type/Pair#method key
    features: [Pair.key]
    each:
      - { code: (4 => 'v').key, want: 4 }
      - { code: "((4, 5) => 'v').key", want: '(4, 5)' }
      - { code: ((Int) => 'v').key, want: Int }
      - { code: ((a => 1) => 'v').key, want: ':a(1)' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a pair keeps the container of its value
    features: [Pair.value]
    each:
      - { pair: k => $v }
      - { pair: ':k($v)' }
      - { pair: ':$v' }
      - { pair: "Pair.new('k', $v)" }
    eval: my $v = 1; my $p = {{pair}}; $v = 2; $p.value *= 10; $p.value, $v
    is: 20 20
  - name: a pair does not keep the container of its key
    source: roast/S02-types/pair.t
    eval: my $k = 'a'; my $p = $k => $k; $k = 'b'; $p.key, $p.value
    is: a b
  - name: a pair's value cannot be assigned to when it has no container
    source: roast/S02-types/pair.t
    features: [Pair.value]
    eval: my $p = k => 1; $p.value = 2
    throws: { type: X::Assignment::RO, phase: run }
  - name: a pair's key cannot be assigned to
    source: roast/S02-types/pair.t
    features: [Pair.key]
    eval: my $k = 'a'; my $p = $k => 1; $p.key = 'b'
    throws: { type: X::Assignment::RO, phase: run }
  - name: freeze parts a pair from the container of its value
    source: Type/Pair#method freeze
    features: [Pair.freeze]
    eval: my $v = 1; my $p = k => $v; my $got = $p.freeze; $v = 2; $got, $p.value
    is: 1 1
  - name: a pair answers the list methods of a hash with one entry
    features: ['Pair.{{method}}']
    each:
      - { method: keys, want: (a) }
      - { method: values, want: ((4 5)) }
      - { method: kv, want: (a (4 5)) }
      - { method: pairs, want: (a => (4 5)) }
      - { method: antipairs, want: ((4 5) => a) }
    eval: (a => (4, 5)).{{method}}.gist
    is: '{{want}}'
  - name: invert makes a pair for each element of the value
    source: Type/Pair#method invert
    features: [Pair.invert]
    each:
      - { code: (a => 4).invert, want: '(4 => "a",).Seq' }
      - { code: '(a => (4, 5)).invert', want: '(4 => "a", 5 => "a").Seq' }
      - { code: (a => ()).invert, want: ().Seq }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a pair gives Nil for any key but its own
    each:
      - { code: my $p = a => 4; $p<b>, want: Nil }
      - { code: my $p = a => 4; $p<a b>, want: '(4, Nil)' }
      - { code: my $p = a => b => 4; $p<a><b>, want: 4 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a pair is one element and never flattens
    source: Type/Any#routine elems
    eval: my $p := a => (4, 5); $p.elems, [$p].elems
    is: 1 1
  - name: a pair as a string has a tab between key and value
    source: Type/Pair#method Str
    features: [Pair.Str]
    eval: (a => (4, 5)).Str
    raku: '"a\t4 5"'
  - name: fmt can format the key of a pair as a number
    source: Type/Pair#method fmt
    features: [Pair.fmt]
    eval: (255 => 0.5).fmt('%x:%.2f')
    is: ff:0.50
  - name: a pair coerces to itself
    source: Type/Pair#method Pair
    features: [Pair.Pair]
    eval: (a => 4).Pair
    raku: ':a(4)'
  - name: a pair matches a hash by the value under its key
    source: Type/Pair#method ACCEPTS
    features: [Pair.ACCEPTS]
    each:
      - { pattern: 4, want: True }
      - { pattern: Int, want: True }
      - { pattern: 5, want: False }
    eval: so (a => {{pattern}}).ACCEPTS(%(a => 4, b => 5))
    is: '{{want}}'
  - name: a pair matches a pair by key and value
    source: Type/Pair#method ACCEPTS
    features: [Pair.ACCEPTS]
    each:
      - { topic: a => 4, want: True }
      - { topic: b => 4, want: False }
      - { topic: a => 6, want: False }
    eval: so (a => 1..5).ACCEPTS(({{topic}}))
    is: '{{want}}'
  - name: a pair matches an object by the truth of a method and not by its value
    source: Type/Pair#method ACCEPTS
    features: [Pair.ACCEPTS]
    each:
      - { pattern: chars => 9, topic: "''", want: False }
      - { pattern: chars => 0, topic: "''", want: True }
      - { pattern: chars => 9, topic: "'a'", want: True }
    eval: so(({{pattern}}).ACCEPTS({{topic}})), so({{topic}} ~~ ({{pattern}}))
    is: '{{want}} {{want}}'
  - name: raku writes a colon pair only for a key that is an identifier
    source: roast/S02-types/pair.t
    each:
      - { code: "'a-b' => 1", want: ':a-b(1)' }
      - { code: "'a b' => 1", want: '"a b" => 1' }
      - { code: "'1' => 1", want: '"1" => 1' }
      - { code: '(a => True, b => False)', want: '(:a, :!b)' }
      - { code: (a => 1) => 2, want: (:a(1)) => 2 }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: pairs of plain values are identical when key and value are
    basis: observed
    eval: (a => 1) === (a => 1), (a => 1) === (a => 2), (a => [1]) === (a => [1])
    is: True False False
