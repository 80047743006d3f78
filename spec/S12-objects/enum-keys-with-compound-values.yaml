title: Enumerations whose values are arrays
section: S12/Enumerations
source: roast/S12-enums/misc.t
cases:
  - name: an enum of arrays lists its own entries, and not the elements of an array
    eval: 'my Array enum E (k => [4, 5]); E.keys, E.kv, E.pairs[0].key, E.values'
    is: k k 4 5 k 4 5
