title: The list methods of a value that is not a List
section: S32::Basics/Any
source: Type/Any
cases:
  - name: a single value answers list methods as a list of one
    features: ['Any.{{method}}']
    each:
      - { method: list, args: '', want: (7) }
      - { method: cache, args: '', want: (7) }
      - { method: eager, args: '', want: (7) }
      - { method: keys, args: '', want: (0) }
      - { method: values, args: '', want: (7) }
      - { method: kv, args: '', want: (0 7) }
      - { method: pairs, args: '', want: (0 => 7) }
      - { method: antipairs, args: '', want: (7 => 0) }
      - { method: reverse, args: '', want: (7) }
      - { method: sort, args: '', want: (7) }
      - { method: join, args: "'-'", want: 7 }
      - { method: sum, args: '', want: 7 }
      - { method: map, args: '* + 1', want: (8) }
      - { method: flatmap, args: '{ $_, 0 }', want: (7 0) }
      - { method: grep, args: Int, want: (7) }
      - { method: first, args: Int, want: 7 }
      - { method: head, args: '', want: 7 }
      - { method: tail, args: 2, want: (7) }
      - { method: skip, args: '', want: () }
      - { method: combinations, args: '', want: (() (7)) }
      - { method: permutations, args: '', want: ((7)) }
    eval: 7.{{method}}({{args}}).gist
    is: '{{want}}'
  - name: a string is one element and not a list of characters
    features: ['Any.{{method}}']
    each:
      - { method: elems, want: 1 }
      - { method: end, want: 0 }
      - { method: reverse, want: cab }
      - { method: sort, want: cab }
      - { method: pick, want: cab }
      - { method: roll, want: cab }
    eval: "'cab'.{{method}}"
    is: '{{want}}'
  - name: a type object has no keys, values or pairs
    features: ['Any.{{method}}']
    each:
      - { method: keys }
      - { method: values }
      - { method: kv }
      - { method: pairs }
      - { method: antipairs }
      - { method: invert }
    eval: Int.{{method}}.elems
    is: 0
  - name: a type object is still a list of one
    features: ['Any.{{method}}']
    each:
      - { method: elems, want: 1 }
      - { method: end, want: 0 }
      - { method: list, want: '(Int,)' }
      - { method: Array, want: '[Int]' }
    eval: Int.{{method}}
    raku: '{{want}}'
  - name: a type object reduces to Nil
    features: ['Any.{{method}}']
    each:
      - { method: reduce }
      - { method: produce }
    eval: Int.{{method}}(&[+])
    raku: Nil
  - name: a Seq has the list methods that take an argument
    features: ['Any.{{method}}']
    each:
      - { method: sort, args: '-*', want: (5 4 3) }
      - { method: reduce, args: '&[-]', want: '-2' }
      - { method: produce, args: '&[-]', want: (5 2 -2) }
      - { method: batch, args: 2, want: ((5 3) (4)) }
      - { method: batch, args: ':elems(1)', want: ((5) (3) (4)) }
      - { method: rotor, args: '2, :partial', want: ((5 3) (4)) }
      - { method: rotor, args: 2 => -1, want: ((5 3) (3 4)) }
      - { method: head, args: '*-1', want: (5 3) }
      - { method: tail, args: '*-1', want: (3 4) }
      - { method: tail, args: '', want: 4 }
      - { method: first, args: '* < 5, :end, :kv', want: (2 4) }
      - { method: grep, args: '* < 5, :p', want: (1 => 3 2 => 4) }
      - { method: classify, args: '* % 2, :as(-*)', want: '{0 => [-4], 1 => [-5 -3]}' }
      - { method: categorize, args: '{ $_ % 2, 9 }', want: '{0 => [4], 1 => [5 3], 9 => [5 3 4]}' }
    eval: (5, 3, 4).Seq.{{method}}({{args}}).gist
    is: '{{want}}'
  - name: a single value can be drawn from with a count
    features: ['Any.{{method}}']
    each:
      - { method: pick, want: '(7,).Seq' }
      - { method: roll, want: '(7, 7).Seq' }
    eval: 7.{{method}}(2)
    raku: '{{want}}'
  - name: a value can be coerced to each kind of list
    features: ['Any.{{type}}']
    each:
      - { type: List, want: List 1 7 }
      - { type: Array, want: Array 1 7 }
      - { type: Seq, want: Seq 1 7 }
    eval: my $r = 7.{{type}}; $r.^name, $r.elems, $r[0]
    is: '{{want}}'
  - name: a list of keys and values can be coerced to a mapping
    features: ['Any.{{method}}']
    each:
      - { method: hash, want: Hash 1 2 }
      - { method: Hash, want: Hash 1 2 }
      - { method: Map, want: Map 1 2 }
    eval: my $r = ('a', 1, b => 2).{{method}}; $r.^name, $r<a b>
    is: '{{want}}'
  - name: an undefined value coerces to an empty hash
    source: Type/Any#method hash
    features: [Any.hash]
    eval: my $x; my %h; $x.hash.gist, %h<k>.Hash.gist
    is: '{} {}'
  - name: an itemized list of pairs is opened by a hash coercion
    source: Type/Any#method hash
    features: [Any.hash]
    eval: my $l = (a => 1, b => 2); $l.hash.gist, %($l).gist
    is: '{a => 1, b => 2} {a => 1, b => 2}'
  - name: a list can be made into each kind of junction
    features: ['Any.{{method}}']
    each:
      - { method: any, want: True True False True }
      - { method: all, want: False False False True }
      - { method: one, want: False True False False }
      - { method: none, want: False False True False }
    eval: (1, 2, 3).map({ so (1, 1, 2).{{method}} == $_ }), so (1, 1).{{method}} == 1
    is: '{{want}}'
  - name: an ordinary object accepts only itself
    source: Type/Any#method ACCEPTS
    features: [Any.ACCEPTS]
    eval: class Leaf { }; my $l = Leaf.new; $l.ACCEPTS($l), $l.ACCEPTS(Leaf.new), $l.ACCEPTS(Leaf), $l ~~ $l, Leaf.new ~~ $l
    is: True False False True False
  - name: the output line ending of any value is a newline
    source: Type/Any#method nl-out
    features: [Any.nl-out]
    eval: 7.nl-out.ords
    is: 10
