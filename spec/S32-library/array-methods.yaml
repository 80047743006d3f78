title: Growing, shrinking and splicing arrays
section: S32::Containers/Array
source: Type/Array
cases:
  - name: push adds each argument as one element, unless it is a Slip
    source: Type/Array#method push
    features: [Array.push]
    each:
      - { args: '1, 2', want: '[0, 1, 2]' }
      - { args: '[1, 2]', want: '[0, [1, 2]]' }
      - { args: '1..2, 3', want: '[0, 1..2, 3]' }
      - { args: 'slip(1, 2)', want: '[0, 1, 2]' }
    eval: my @a = 0; @a.push({{args}})
    raku: '{{want}}'
  - name: unshift puts its arguments in front, in their order
    source: Type/Array#routine unshift
    features: [Array.unshift]
    each:
      - { args: '1, 2', want: '[1, 2, 0]' }
      - { args: '(1, 2)', want: '[(1, 2), 0]' }
      - { args: 'slip(1, 2)', want: '[1, 2, 0]' }
    eval: my @a = 0; @a.unshift({{args}})
    raku: '{{want}}'
  - name: append opens a lone iterable and nothing else
    source: Type/Array#method append
    features: [Array.append]
    each:
      - { args: 1..2, want: '[0, 1, 2]' }
      - { args: '[1, [2, 3]]', want: '[0, 1, [2, 3]]' }
      - { args: '(1, 2), 3', want: '[0, (1, 2), 3]' }
      - { args: '$(1, 2)', want: '[0, (1, 2)]' }
      - { args: '%(k => 1)', want: '[0, :k(1)]' }
    eval: my @a = 0; @a.append({{args}})
    raku: '{{want}}'
  - name: prepend opens a lone iterable and nothing else
    source: Type/Array#routine prepend
    features: [Array.prepend]
    each:
      - { args: 1..2, want: '[1, 2, 0]' }
      - { args: '(1, 2), 3', want: '[(1, 2), 3, 0]' }
      - { args: '$(1, 2)', want: '[(1, 2), 0]' }
    eval: my @a = 0; @a.prepend({{args}})
    raku: '{{want}}'
  - name: prepend and splice change an array when they are called as subs
    features: ['Array.{{routine}}']
    each:
      - { routine: prepend, args: ', (2, 3)', want: '[2, 3, 4, 5]' }
      - { routine: splice, args: ', 1, 0, 9', want: '[4, 9, 5]' }
    eval: my @a = 4, 5; {{routine}}(@a{{args}}); @a
    raku: '{{want}}'
  - name: a method that adds to an array returns that same array
    features: ['Array.{{method}}']
    each:
      - { method: push, want: True 1 2 }
      - { method: unshift, want: True 2 1 }
      - { method: append, want: True 1 2 }
    eval: my @a; @a.{{method}}(1).{{method}}(2) === @a, @a
    is: '{{want}}'
  - name: an array can be appended to itself
    basis: observed
    features: [Array.append]
    eval: my @a = 1, 2; @a.append(@a)
    raku: '[1, 2, 1, 2]'
  - name: a bare pair is a named argument and is not pushed
    source: Language/list#Argument list (Capture) context
    features: [Array.push]
    eval: my @a; @a.push(1, k => 2); @a.push('j' => 3); @a
    raku: '[1, :j(3)]'
  - name: splice without a length removes the rest
    source: Type/Array#routine splice
    features: [Array.splice]
    each:
      - { args: '', want: '([1, 2, 3, 4], [])' }
      - { args: 1, want: '([2, 3, 4], [1])' }
      - { args: '*-1', want: '([4], [1, 2, 3])' }
      - { args: '*', want: '([], [1, 2, 3, 4])' }
    eval: my @a = 1..4; @a.splice({{args}}), @a
    raku: '{{want}}'
  - name: the start and the length of a splice can each be a number, a star or code
    source: Type/Array#routine splice
    features: [Array.splice]
    each:
      - { args: '1, 2', want: '([2, 3], [1, 4])' }
      - { args: '2, *', want: '([3, 4], [1, 2])' }
      - { args: '1, *-1', want: '([2, 3], [1, 4])' }
      - { args: '*-3, 1', want: '([2], [1, 3, 4])' }
      - { args: '*-2, *', want: '([3, 4], [1, 2])' }
      - { args: '*-3, *-2', want: '([2], [1, 3, 4])' }
      - { args: '*, 0', want: '([], [1, 2, 3, 4])' }
      - { args: '*, *', want: '([], [1, 2, 3, 4])' }
      - { args: '*, { $_ }', want: '([], [1, 2, 3, 4])' }
    eval: my @a = 1..4; @a.splice({{args}}), @a
    raku: '{{want}}'
  - name: splice puts its replacement where the removed elements were
    source: Type/Array#routine splice
    features: [Array.splice]
    each:
      - { place: '1, 0', want: '([], [1, 8, 9, 2, 3])' }
      - { place: '1, *', want: '([2, 3], [1, 8, 9])' }
      - { place: '0, *-1', want: '([1, 2], [8, 9, 3])' }
      - { place: '*, 0', want: '([], [1, 2, 3, 8, 9])' }
      - { place: '*, *', want: '([], [1, 2, 3, 8, 9])' }
      - { place: '*-1, 1', want: '([3], [1, 2, 8, 9])' }
      - { place: '*-2, *', want: '([2, 3], [1, 8, 9])' }
      - { place: '*-2, *-1', want: '([2], [1, 8, 9, 3])' }
    eval: my @a = 1..3; @a.splice({{place}}, 8, 9), @a
    raku: '{{want}}'
  - name: a lone list given to splice supplies the replacement elements
    source: Type/Array#routine splice
    features: [Array.splice]
    each:
      - { place: '1, 1', want: '([2], [1, 8, 9, 3])' }
      - { place: '2, *', want: '([3], [1, 2, 8, 9])' }
      - { place: '1, *-1', want: '([2], [1, 8, 9, 3])' }
      - { place: '*, 0', want: '([], [1, 2, 3, 8, 9])' }
      - { place: '*, *', want: '([], [1, 2, 3, 8, 9])' }
      - { place: '*-1, 0', want: '([], [1, 2, 8, 9, 3])' }
      - { place: '*-1, *', want: '([3], [1, 2, 8, 9])' }
      - { place: '*-3, *-1', want: '([1, 2], [8, 9, 3])' }
    eval: my @a = 1..3; @a.splice({{place}}, [8, 9]), @a
    raku: '{{want}}'
  - name: a splice that is too long stops at the end
    source: Type/Array#routine splice
    features: [Array.splice]
    eval: my @a = 1..3; @a.splice(2, 9, 7), @a
    raku: ([3], [1, 2, 7])
  - name: splice refuses a start outside the array or a negative length
    source: roast/S32-array/splice.t
    features: [Array.splice]
    each:
      - { args: '4, 0' }
      - { args: '-1, 1' }
      - { args: '0, -1' }
    eval: my @a = 1..3; @a.splice({{args}})
    throws: { type: X::OutOfRange, phase: run }
  - name: an array can be spliced into itself
    source: roast/S32-array/splice.t
    features: [Array.splice]
    eval: my @a = 1, 2; @a.splice(1, 0, @a); @a
    raku: '[1, 1, 2, 2]'
  - name: what splice removes has the type of its array
    source: roast/S32-array/splice.t
    features: [Array.splice]
    eval: my Int @a = 1..3; my $r = @a.splice(0, 2); $r.^name, $r
    is: Array[Int] 1 2
  - name: a clone of an array has containers of its own
    source: Type/Array#method clone
    features: [Array.clone]
    eval: my @a = 1, 2; my @b := @a.clone; @b[0] = 9; @a.push(3); @a, @b
    raku: ([1, 2, 3], [9, 2])
  - name: flat on the Array type gives the type
    # The docs promise this, but roast/S02-types/flattening.t asks for a list of the type.
    basis: observed
    features: [Array.flat]
    eval: Array.flat
    raku: Array
  - name: the List of an array is not changed by later assignments to the array
    basis: observed
    features: [Array.List]
    eval: my @a = 4, 5; my $l := @a.List; @a[0] = 9; $l
    raku: (4, 5)
  - name: dynamic tells whether an array or a hash was declared dynamic
    features: ['{{type}}.dynamic']
    each:
      - { sigil: '@', type: Array }
      - { sigil: '%', type: Hash }
    eval: my {{sigil}}a; my {{sigil}}*b; my {{sigil}}c is dynamic; {{sigil}}a.dynamic, {{sigil}}*b.dynamic, {{sigil}}c.dynamic
    is: False True True
