title: Native and shaped arrays
section: S09/Compact arrays
source: roast/S09-typed-arrays/native-int.t
cases:
  - name: a native array is an array of its native type
    source: roast/S09-typed-arrays/native-decl.t
    each:
      - { type: int, want: 'array[int] int' }
      - { type: uint8, want: 'array[uint8] uint8' }
      - { type: num32, want: 'array[num32] num32' }
      - { type: str, want: 'array[str] str' }
    eval: my {{type}} @a; @a.^name, @a.of.^name
    is: '{{want}}'
  - name: the gaps in a native array are zero or empty
    source: roast/S09-typed-arrays/native-str.t
    each:
      - { code: 'my num @a; @a[1] = 7e0; @a.List', want: '(0e0, 7e0)' }
      - { code: "my str @a; @a[1] = 'x'; @a.List", want: '("", "x")' }
    eval: '{{code}}'
    raku: '{{want}}'
  - name: a value wraps to the size of the cell by whichever way it is stored
    source: S09/Compact arrays
    each:
      - { store: '@a[0]++', want: '-128' }
      - { store: '@a[0] = 200', want: '-56' }
      - { store: '@a.push(257)', want: 1 }
      - { store: '@a[0, 1] = 0, 130', want: '-126' }
    eval: my int8 @a = 127; {{store}}; @a[*-1]
    is: '{{want}}'
  - name: an unsigned array holds values with the top bit set
    source: S09/Sized types
    each:
      - { type: uint32, value: 4294967295, want: 4294967295 }
      - { type: uint64, value: 2**64 - 1, want: 18446744073709551615 }
    eval: my {{type}} @a = {{value}}; @a[0]
    is: '{{want}}'
  - name: a native array refuses a value of another kind
    eval: my int @a; my $v = 'x'; @a.push($v)
    refused: { unlike: my int @a; my $v = 7; @a.push($v), is: 7, phase: run }
  - name: a native integer array refuses a value too large for a machine word
    basis: observed
    eval: my int @a; my $v = 2**70; @a[0] = $v
    refused: { unlike: 'my int @a; my $v = 2**60; @a[0] = $v', is: 1152921504606846976, phase: run }
  - name: a native array grows and shrinks like an array
    each:
      - { call: pop, want: 4 5 }
      - { call: shift, want: 5 6 }
      - { call: 'unshift(2, 3)', want: 2 3 4 5 6 }
      - { call: append(7..8), want: 4 5 6 7 8 }
      - { call: 'splice(1, 1, 8, 9)', want: 4 8 9 6 }
    eval: my int @a = 4, 5, 6; @a.{{call}}; @a
    is: '{{want}}'
  - name: a native array has the list methods
    each:
      - { call: sort, want: 4 5 6 }
      - { call: reverse, want: 5 4 6 }
      - { call: grep(* > 4), want: 6 5 }
      - { call: sum, want: 15 }
      - { call: kv, want: 0 6 1 4 2 5 }
    eval: my int @a = 6, 4, 5; @a.{{call}}
    is: '{{want}}'
  - name: the cells of a native array can be changed through an alias
    each:
      - { code: 'my int @a = 1, 2; $_ *= 3 for @a; @a', want: 3 6 }
      - { code: 'my int @a = 1, 2; my $x := @a[1]; $x = 9; @a', want: 1 9 }
      - { code: "my str @a = <a b>; @a[0] ~= 'x'; @a", want: ax b }
    eval: '{{code}}'
    is: '{{want}}'
  - name: a native array cannot be lazy
    source: roast/S09-typed-arrays/native-num.t
    eval: my num @a = 0e0..*
    throws: { type: X::Cannot::Lazy, phase: run }
  - name: the sum of a native array wraps under the wrap adverb
    source: Type/List#routine sum
    eval: my int @a = 2**62, 2**62; @a.sum(:wrap)
    is: '-9223372036854775808'
  - name: a shaped array refuses whatever would change its length
    section: S09/Fixed-size arrays
    source: roast/S09-multidim/methods.t
    each:
      - { call: pop }
      - { call: shift }
      - { call: unshift(0) }
      - { call: append(0) }
      - { call: 'splice(0, 1)' }
    eval: my @a[3] = 1, 2, 3; @a.{{call}}
    throws: { type: X::IllegalOnFixedDimensionArray, phase: run }
  - name: a fixed-size array refuses more values than it has room for
    section: S09/Fixed-size arrays
    source: Language/list#Fixed size arrays
    eval: my @a[2] = 1, 2, 3
    refused: { unlike: 'my @a[3] = 1, 2, 3', is: 1 2 3, phase: run }
  - name: a fixed-size array that is assigned too few values keeps its length
    section: S09/Fixed-size arrays
    source: roast/S09-multidim/assign.t
    each:
      - { code: 'my @a[3] = 4; @a.elems, @a[2].raku', want: 3 Any }
      - { code: 'my @a[2] = 4, 5; @a = 6; @a.elems, @a[1].raku', want: 2 Any }
    eval: '{{code}}'
    is: '{{want}}'
  - name: the keys of a one-dimensional shaped array are plain indices
    section: S09/Fixed-size arrays
    source: roast/S02-types/array-shapes.t
    eval: my @a[2] = <a b>; @a.pairs.gist
    is: (0 => a 1 => b)
  - name: a cell of a shaped array exists only while it holds a value
    section: S09/Fixed-size arrays
    source: roast/S09-multidim/indexing.t
    each:
      - { code: 'my @a[2;2]; @a[0;1] = 7; (@a[0;1]:exists), (@a[1;1]:exists), (@a[2;0]:exists)', want: True False False }
      - { code: 'my @a[2] = 4, 5; (@a[1]:delete), (@a[1]:exists), @a.elems', want: 5 False 2 }
    eval: '{{code}}'
    is: '{{want}}'
  - name: elems of a shaped array is its first dimension
    section: S09/Multidimensional arrays
    source: Type/Array#method elems
    features: [Array.elems]
    eval: my @a[4;2;3]; @a.elems
    is: 4
  - name: list methods see the cells of a shaped array row by row
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    each:
      - { call: values, want: 4 3 2 1 }
      - { call: join('-'), want: 4-3-2-1 }
      - { call: map(* + 1), want: 5 4 3 2 }
      - { call: sort, want: 1 2 3 4 }
      - { call: List.elems, want: 4 }
      - { call: pairs.map(*.key.join), want: 00 01 10 11 }
    eval: my @a[2;2] = (4, 3), (2, 1); @a.{{call}}
    is: '{{want}}'
  - name: each dimension of a shaped array checks its own bound
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/indexing.t
    each:
      - { at: 2;0 }
      - { at: 0;3 }
    eval: my @a[2;3]; @a[{{at}}] = 7
    refused: { unlike: 'my @a[2;3]; @a[1;2] = 7', is: 7, phase: run }
  - name: a shaped array cannot be assigned one of another shape
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/assign.t
    eval: my @a[2;2]; my @b[2;3]; @a = @b
    throws: { type: X::Assignment::ArrayShapeMismatch, phase: run }
  - name: assigning a shaped array copies its cells
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/assign.t
    eval: my @a[2;2] = (1, 2), (3, 4); my @b[2;2] = @a; @b[0;0] = 9; @a[0;0], @b[1;1]
    is: 1 4
  - name: a row may not be longer than its dimension
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/assign.t
    eval: my @a[2;2] = (1, 2, 3), (4, 5)
    refused: { unlike: 'my @a[2;2] = (1,), (4, 5); @a[1;1]', is: 5, phase: run }
  - name: a shaped array can have an element type
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/decl.t
    eval: my Int @a[2;2]; @a[0;0] = 'x'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: a native shaped array starts out as zeroes
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/decl.t
    eval: my int @a[2;2]; @a[1;0] += 7; @a.values
    is: 0 0 7 0
  - name: a loop can change the cells of a shaped array
    section: S09/Multidimensional arrays
    source: roast/S02-types/array-shapes.t
    eval: my @a[2;2] = (1, 2), (3, 4); $_ *= 2 for @a; @a[1;0], @a.shape
    is: 6 2 2
  - name: raku of a shaped array names its shape and lists its rows
    section: S09/Multidimensional arrays
    source: Language/list#Fixed size arrays
    eval: my @a[2;1] = (4,), (5,); @a
    raku: Array.new(:shape(2, 1), [4], [5])
