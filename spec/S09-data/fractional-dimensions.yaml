title: Dimensions that are not integers
section: S09/Fixed-size arrays
cases:
  - name: a dimension that is not an integer is cut down to one
    source: roast/S02-types/array-shapes.t
    eval: 'my @a[7 / 2]; my int @b[2e0; 1.5]; @a.elems, @b.shape'
    raku: (3, (2, 1))
