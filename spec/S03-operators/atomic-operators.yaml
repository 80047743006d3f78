title: Atomic operations on a native integer
section: S17/Atomic Compare and Swap
source: Type/atomicint
cases:
  - name: an atomic step returns the value from before or after it, as its name says
    features: ['atomicint.{{routine}}']
    each:
      - { routine: atomic-fetch, want: '(5, 5)' }
      - { routine: atomic-fetch-dec, want: '(5, 4)' }
      - { routine: atomic-dec-fetch, want: '(4, 4)' }
    eval: my atomicint $n = 5; {{routine}}($n), $n + 0
    raku: '{{want}}'
  - name: an atomic postfix returns the old value
    features: ['atomicint.postfix:<{{op}}>']
    each:
      - { op: '⚛++', want: '(5, 6)' }
      - { op: '⚛--', want: '(5, 4)' }
    eval: my atomicint $n = 5; my $r = $n{{op}}; $r, $n
    raku: '{{want}}'
  - name: an atomic prefix returns the new value
    features: ['atomicint.prefix:<{{op}}>']
    each:
      - { op: '++⚛', want: '(6, 6)' }
      - { op: '--⚛', want: '(4, 4)' }
      - { op: '⚛', want: '(5, 5)' }
    eval: my atomicint $n = 5; my $r = {{op}}$n; $r, $n
    raku: '{{want}}'
  - name: atomic-assign stores an integer of any kind and returns it
    features: [atomicint.atomic-assign]
    each:
      - { type: int, value: 3 }
      - { type: Int, value: 3 }
      - { type: Str, value: '"3"' }
    eval: my atomicint $n = 5; my {{type}} $v = {{value}}; my $r = atomic-assign($n, $v); $r, $n
    raku: (3, 3)
  - name: atomic-fetch-add adds an integer of any kind and returns the old value
    features: [atomicint.atomic-fetch-add]
    each:
      - { type: int, value: 3 }
      - { type: Int, value: 3 }
      - { type: Str, value: '"3"' }
    eval: my atomicint $n = 5; my {{type}} $v = {{value}}; my $r = atomic-fetch-add($n, $v); $r, $n
    raku: (5, 8)
  - name: atomic-fetch-sub subtracts an integer of any kind and returns the old value
    features: [atomicint.atomic-fetch-sub]
    each:
      - { type: int, value: 3 }
      - { type: Int, value: 3 }
      - { type: Str, value: '"3"' }
    eval: my atomicint $n = 5; my {{type}} $v = {{value}}; my $r = atomic-fetch-sub($n, $v); $r, $n
    raku: (5, 2)
  - name: an atomic assignment operator returns the value that it stores
    features: ['atomicint.infix:<{{op}}>']
    each:
      - { type: int, value: 3, op: '⚛=', want: '(3, 3)' }
      - { type: Int, value: 3, op: '⚛=', want: '(3, 3)' }
      - { type: Str, value: '"3"', op: '⚛=', want: '(3, 3)' }
      - { type: int, value: 3, op: '⚛+=', want: '(8, 8)' }
      - { type: Int, value: 3, op: '⚛+=', want: '(8, 8)' }
      - { type: Str, value: '"3"', op: '⚛+=', want: '(8, 8)' }
      - { type: int, value: 3, op: '⚛-=', want: '(2, 2)' }
      - { type: Int, value: 3, op: '⚛-=', want: '(2, 2)' }
      - { type: Str, value: '"3"', op: '⚛-=', want: '(2, 2)' }
      - { type: Int, value: 3, op: '⚛−=', want: '(2, 2)' }
    eval: my atomicint $n = 5; my {{type}} $v = {{value}}; my $r = ($n {{op}} $v); $r, $n
    raku: '{{want}}'
  - name: cas stores only if it finds the expected value, and returns what it found
    features: [atomicint.cas]
    each:
      - { type: int, values: '5, 7' }
      - { type: Str, values: '"5", "7"' }
    eval: my atomicint $n = 5; my {{type}} ($old, $new) = {{values}}; cas($n, $old, $new), cas($n, $old, $old), $n + 0
    raku: (5, 7, 7)
  - name: cas with a block stores what the block makes of the value
    features: [atomicint.cas]
    eval: my atomicint $n = 5; cas($n, * * 3); $n
    raku: 15
