title: Priming a routine that has an unflattening or single-argument slurpy
section: S06/Priming
source: roast/S06-currying/positional.t
cases:
  - name: priming a named argument leaves a slurpy to take lists in its own way
    each:
      - { slurpy: +@a, want: 2k 2k }
      - { slurpy: '**@a', want: 1k 2k }
    eval: 'sub f({{slurpy}}, :$k) { @a.elems ~ $k }; my &g = &f.assuming(:k<k>); g((4, 5)), g((4, 5), 6)'
    is: '{{want}}'
