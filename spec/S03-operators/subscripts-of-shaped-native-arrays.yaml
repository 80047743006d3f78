title: The subscript operator on native arrays of a fixed size
section: S09/Fixed-size arrays
source: roast/S09-typed-arrays/native-shape1-int.t
cases:
  - name: an element of a shaped native array is counted from the end
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', want: 6 }
      - { type: uint, values: '4, 5, 6', want: 6 }
      - { type: num, values: '4e0, 5e0, 6e0', want: 6e0 }
      - { type: str, values: '"a", "b", "c"', want: '"c"' }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[*-1]'
    raku: '{{want}}'
  - name: an element of a shaped native array is assigned by its index
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', new: 7, want: '(-4, 7, 6)' }
      - { type: uint, values: '4, 5, 6', new: 7, want: '(4, 7, 6)' }
      - { type: num, values: '4e0, 5e0, 6e0', new: 7e0, want: '(4e0, 7e0, 6e0)' }
      - { type: str, values: '"a", "b", "c"', new: '"d"', want: '("a", "d", "c")' }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[1] = {{new}}; @a.List'
    raku: '{{want}}'
  - name: a slice of a shaped native array has the elements in the order asked for
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', want: '(6, -4)' }
      - { type: uint, values: '4, 5, 6', want: '(6, 4)' }
      - { type: num, values: '4e0, 5e0, 6e0', want: '(6e0, 4e0)' }
      - { type: str, values: '"a", "b", "c"', want: '("c", "a")' }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[2, 0].List'
    raku: '{{want}}'
  - name: an itemized list indexes a shaped native array by its length
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', want: 6 }
      - { type: uint, values: '4, 5, 6', want: 6 }
      - { type: num, values: '4e0, 5e0, 6e0', want: 6e0 }
      - { type: str, values: '"a", "b", "c"', want: '"c"' }
    setup: my {{type}} @a[3] = {{values}};
    eval: my $i = (0, 0); @a[$i]
    raku: '{{want}}'
  - name: a slice of a shaped native array is assigned from a list
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', new: '7, 8', want: '(8, 5, 7)' }
      - { type: uint, values: '4, 5, 6', new: '7, 8', want: '(8, 5, 7)' }
      - { type: num, values: '4e0, 5e0, 6e0', new: '7e0, 8e0', want: '(8e0, 5e0, 7e0)' }
      - { type: str, values: '"a", "b", "c"', new: '"d", "e"', want: '("e", "b", "d")' }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[2, 0] = {{new}}; @a.List'
    raku: '{{want}}'
  - name: a slice of a shaped native array is assigned from a native array
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', new: '7, 8', want: '(7, 8, 6)' }
      - { type: uint, values: '4, 5, 6', new: '7, 8', want: '(7, 8, 6)' }
      - { type: num, values: '4e0, 5e0, 6e0', new: '7e0, 8e0', want: '(7e0, 8e0, 6e0)' }
      - { type: str, values: '"a", "b", "c"', new: '"d", "e"', want: '("d", "e", "c")' }
    setup: my {{type}} @a[3] = {{values}};
    eval: my {{type}} @b = {{new}}; @a[0, 1] = @b; @a.List
    raku: '{{want}}'
  - name: exists tests an index of a shaped native array
    source: Language/subscripts#Adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6' }
      - { type: uint, values: '4, 5, 6' }
      - { type: num, values: '4e0, 5e0, 6e0' }
      - { type: str, values: '"a", "b", "c"' }
    setup: my {{type}} @a[3] = {{values}};
    eval: (@a[2]:exists), (@a[3]:exists), (@a[2]:!exists)
    raku: (Bool::True, Bool::False, Bool::False)
  - name: the k adverb gives the index in a shaped native array
    source: Language/subscripts#Adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6' }
      - { type: uint, values: '4, 5, 6' }
      - { type: num, values: '4e0, 5e0, 6e0' }
      - { type: str, values: '"a", "b", "c"' }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[1]:k'
    raku: 1
  - name: the v adverb gives the value in a shaped native array
    source: Language/subscripts#Adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', want: 5 }
      - { type: uint, values: '4, 5, 6', want: 5 }
      - { type: num, values: '4e0, 5e0, 6e0', want: 5e0 }
      - { type: str, values: '"a", "b", "c"', want: '"b"' }
    setup: my {{type}} @a[3] = {{values}};
    eval: (@a[1]:v), (@a[3]:v)
    raku: ({{want}}, ())
  - name: the kv adverb gives index and value in a shaped native array
    source: Language/subscripts#Adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', want: '(1, 5)' }
      - { type: uint, values: '4, 5, 6', want: '(1, 5)' }
      - { type: num, values: '4e0, 5e0, 6e0', want: '(1, 5e0)' }
      - { type: str, values: '"a", "b", "c"', want: '(1, "b")' }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[1]:kv'
    raku: '{{want}}'
  - name: the p adverb gives a pair from a shaped native array
    source: Language/subscripts#Adverbs
    features: ['operators.postcircumfix:<[ ]>']
    each:
      - { type: int, values: '-4, 5, 6', want: 1 => 5 }
      - { type: uint, values: '4, 5, 6', want: 1 => 5 }
      - { type: num, values: '4e0, 5e0, 6e0', want: 1 => 5e0 }
      - { type: str, values: '"a", "b", "c"', want: 1 => "b" }
    setup: my {{type}} @a[3] = {{values}};
    eval: '@a[1]:p'
    raku: '{{want}}'
