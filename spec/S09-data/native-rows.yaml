title: Native arrays of one dimension
section: S09/Compact arrays
cases:
  - name: a native array of one fixed dimension has plain indices as keys
    section: S09/Fixed-size arrays
    source: roast/S09-typed-arrays/native-shape1-int.t
    each:
      - { type: int, values: '7, 8' }
      - { type: str, values: '"7", "8"' }
    eval: 'my {{type}} @a[2] = {{values}}; (@a.keys, @a.kv, @a.pairs, @a.antipairs).gist'
    is: ((0 1) (0 7 1 8) (0 => 7 1 => 8) (7 => 0 8 => 1))
  - name: a native array of strings or floats is read back from its raku
    section: S02/The .perl method
    source: 'Type/Mu#method raku'
    eval: 'my str @s = "a b", "c"; my num @n = 1e0; (@s, @n).map: { .^name, .join("|") given .raku.EVAL }'
    is: array[str] a b|c array[num] 1
