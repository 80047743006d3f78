title: Typed, native and shaped containers
section: S09/Fixed-size arrays
cases:
  - name: a sized integer wraps around
    section: S09/Sized types
    source: S09/Sized types
    eval: my int8 $n = 127; $n++; $n
    is: -128
  - name: native attributes begin at zero and keep to their size
    section: S09/Compact structs
    source: S09/Compact structs
    eval: |
      class Pixel { has uint8 $.red; has uint8 $.blue }
      my $p = Pixel.new(red => 260); $p.red, $p.blue
    is: 4 0
  - name: a fixed-size array has its full length from its declaration
    source: Type/Array#method elems
    features: [Array.elems]
    eval: my @a[3]; @a.elems
    is: 3
  - name: a fixed-size array refuses an index past its end
    source: S09/Fixed-size arrays
    eval: my @a[2]; @a[2] = 'v'
    refused: { unlike: "my @a[2]; @a[1] = 'v'", is: v, phase: run }
  - name: a fixed-size array cannot be pushed to
    source: roast/S09-multidim/methods.t
    features: [Array.push]
    eval: my @a[2]; @a.push(1)
    throws: { type: X::IllegalOnFixedDimensionArray, phase: run }
  - name: a typed array refuses an element of another type
    section: S09/Typed arrays
    source: S09/Typed arrays
    eval: my Int @a = 1; @a[1] = 'two'
    throws: { type: X::TypeCheck::Assignment, phase: run }
  - name: the element type of an array is also its missing element
    section: S09/Typed arrays
    source: Type/Array#method of
    features: [Array.of]
    eval: my Str @a; @a.of.^name, @a[4].^name
    is: Str Str
  - name: each cell of a native array keeps to the size of its type
    section: S09/Compact arrays
    source: S09/Compact arrays
    eval: my uint8 @a = 255, 256, 257; @a
    is: 255 0 1
  - name: shape gives the declared dimensions
    section: S09/Multidimensional arrays
    source: Type/Array#method shape
    features: [Array]
    eval: my $n = 3; my @a[2;3]; my @b[$n; $n - 1]; my @c[2, 4]; my int @d[5]; @a.shape, @b.shape, @c.shape, @d.shape
    raku: ((2, 3), (3, 2), (2, 4), (5,))
  - name: a shaped array is assigned row by row
    section: S09/Multidimensional arrays
    source: Language/list#Fixed size arrays
    eval: my @a[2;3] = (1, 2, 3), (4, 5, 6); @a[1;0]
    is: 4
  - name: a flat list cannot fill two dimensions
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/assign.t
    eval: my @a[2;2] = 1, 2, 3, 4
    throws: { type: X::Assignment::ToShaped, phase: run }
  - name: the keys of a shaped array are lists of indices
    section: S09/Multidimensional arrays
    source: roast/S09-multidim/methods.t
    eval: my @a[2;2]; @a.keys.map({ .join })
    is: 00 01 10 11
  - name: an object hash keeps apart keys that are equal as strings
    section: S09/Hashes
    source: Language/hashmap#Non-string keys
    eval: my %h{Any}; %h{1} = 'number'; %h{'1'} = 'text'; %h{1}, %h.elems
    is: number 2
  - name: a hash declares its key type in braces
    id: a-hash-declares-its-key-type-in-braces-and-its-value-type-in-front
    section: S09/Hashes
    source: Type/Hash#method keyof
    features: [Hash]
    eval: my Rat %h{Int}; %h.keyof
    raku: Int
  - name: an object hash refuses a key of another type
    section: S09/Hashes
    source: Type/Hash#method keyof
    eval: my %h{Int}; %h{'one'} = 1
    throws: { type: X::TypeCheck::Binding, phase: run }
