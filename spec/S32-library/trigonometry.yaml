title: Trigonometric and hyperbolic functions
section: S32::Numeric/Trigonometric functions
cases:
  - name: the {{fn}} method reads a string as a number of radians or a ratio
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: sin, x: 3/4, expected: 0.68164 }
      - { fn: cos, x: 3/4, expected: 0.73169 }
      - { fn: tan, x: 3/4, expected: 0.9316 }
      - { fn: sinh, x: 3/4, expected: 0.82232 }
      - { fn: cosh, x: 3/4, expected: 1.29468 }
      - { fn: tanh, x: 3/4, expected: 0.63515 }
      - { fn: asin, x: 3/4, expected: 0.84806 }
      - { fn: acos, x: 3/4, expected: 0.72273 }
      - { fn: atan, x: 3/4, expected: 0.6435 }
      - { fn: asinh, x: 3/4, expected: 0.69315 }
      - { fn: acosh, x: 7/4, expected: 1.15881 }
      - { fn: atanh, x: 3/4, expected: 0.97296 }
      - { fn: sec, x: 3/4, expected: 1.3667 }
      - { fn: asec, x: 7/4, expected: 0.96255 }
      - { fn: cosec, x: 3/4, expected: 1.46705 }
      - { fn: acosec, x: 7/4, expected: 0.60825 }
      - { fn: cotan, x: 3/4, expected: 1.07343 }
      - { fn: acotan, x: 3/4, expected: 0.9273 }
      - { fn: sech, x: 3/4, expected: 0.77239 }
      - { fn: asech, x: 3/4, expected: 0.79537 }
      - { fn: cosech, x: 3/4, expected: 1.21608 }
      - { fn: acosech, x: 3/4, expected: 1.09861 }
      - { fn: cotanh, x: 3/4, expected: 1.57443 }
      - { fn: acotanh, x: 7/4, expected: 0.64964 }
    eval: '"{{x}}".{{fn}}.round(0.00001)'
    is: '{{expected}}'
  - name: the {{fn}} sub numifies a string
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: sin, x: 0.4, expected: 0.38942 }
      - { fn: cos, x: 0.4, expected: 0.92106 }
      - { fn: tan, x: 0.4, expected: 0.42279 }
      - { fn: sinh, x: 0.4, expected: 0.41075 }
      - { fn: cosh, x: 0.4, expected: 1.08107 }
      - { fn: tanh, x: 0.4, expected: 0.37995 }
      - { fn: asin, x: 0.4, expected: 0.41152 }
      - { fn: acos, x: 0.4, expected: 1.15928 }
      - { fn: atan, x: 0.4, expected: 0.38051 }
      - { fn: asinh, x: 0.4, expected: 0.39004 }
      - { fn: acosh, x: 2.5, expected: 1.5668 }
      - { fn: atanh, x: 0.4, expected: 0.42365 }
      - { fn: sec, x: 0.4, expected: 1.0857 }
      - { fn: asec, x: 2.5, expected: 1.15928 }
      - { fn: cosec, x: 0.4, expected: 2.56793 }
      - { fn: acosec, x: 2.5, expected: 0.41152 }
      - { fn: cotan, x: 0.4, expected: 2.36522 }
      - { fn: acotan, x: 0.4, expected: 1.19029 }
      - { fn: sech, x: 0.4, expected: 0.92501 }
      - { fn: asech, x: 0.4, expected: 1.5668 }
      - { fn: cosech, x: 0.4, expected: 2.43456 }
      - { fn: acosech, x: 0.4, expected: 1.64723 }
      - { fn: cotanh, x: 0.4, expected: 2.63193 }
      - { fn: acotanh, x: 2.5, expected: 0.42365 }
    eval: '{{fn}}("{{x}}").round(0.00001)'
    is: '{{expected}}'
  - name: the {{fn}} sub takes an Int or a Rat, and a negative one where its domain allows
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: sin, x: -0.3, expected: -0.29552 }
      - { fn: cos, x: -0.3, expected: 0.95534 }
      - { fn: tan, x: -0.3, expected: -0.30934 }
      - { fn: sinh, x: -0.3, expected: -0.30452 }
      - { fn: cosh, x: -0.3, expected: 1.04534 }
      - { fn: tanh, x: -0.3, expected: -0.29131 }
      - { fn: asin, x: -0.3, expected: -0.30469 }
      - { fn: acos, x: -0.3, expected: 1.87549 }
      - { fn: atan, x: -0.3, expected: -0.29146 }
      - { fn: asinh, x: -0.3, expected: -0.29567 }
      - { fn: acosh, x: 3, expected: 1.76275 }
      - { fn: atanh, x: -0.3, expected: -0.30952 }
      - { fn: sec, x: -0.3, expected: 1.04675 }
      - { fn: asec, x: -3, expected: 1.91063 }
      - { fn: cosec, x: -0.3, expected: -3.38386 }
      - { fn: acosec, x: -3, expected: -0.33984 }
      - { fn: cotan, x: -0.3, expected: -3.23273 }
      - { fn: acotan, x: -0.3, expected: -1.27934 }
      - { fn: sech, x: -0.3, expected: 0.95663 }
      - { fn: asech, x: 0.3, expected: 1.87382 }
      - { fn: cosech, x: -0.3, expected: -3.28385 }
      - { fn: acosech, x: -0.3, expected: -1.9189 }
      - { fn: cotanh, x: -0.3, expected: -3.43274 }
      - { fn: acotanh, x: -3, expected: -0.34657 }
    eval: my $x = {{x}}; {{fn}}($x).round(0.00001)
    is: '{{expected}}'
  - name: the {{fn}} sub takes a native num
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: sin, x: 0.6e0, expected: 0.56464 }
      - { fn: cos, x: 0.6e0, expected: 0.82534 }
      - { fn: tan, x: 0.6e0, expected: 0.68414 }
      - { fn: sinh, x: 0.6e0, expected: 0.63665 }
      - { fn: cosh, x: 0.6e0, expected: 1.18547 }
      - { fn: tanh, x: 0.6e0, expected: 0.53705 }
      - { fn: asin, x: 0.6e0, expected: 0.6435 }
      - { fn: acos, x: 0.6e0, expected: 0.9273 }
      - { fn: atan, x: 0.6e0, expected: 0.54042 }
      - { fn: asinh, x: 0.6e0, expected: 0.56882 }
      - { fn: acosh, x: 1.2e0, expected: 0.62236 }
      - { fn: atanh, x: 0.6e0, expected: 0.69315 }
      - { fn: sec, x: 0.6e0, expected: 1.21163 }
      - { fn: asec, x: 1.2e0, expected: 0.58569 }
      - { fn: cosec, x: 0.6e0, expected: 1.77103 }
      - { fn: acosec, x: 1.2e0, expected: 0.98511 }
      - { fn: cotan, x: 0.6e0, expected: 1.4617 }
      - { fn: acotan, x: 0.6e0, expected: 1.03038 }
      - { fn: sech, x: 0.6e0, expected: 0.84355 }
      - { fn: asech, x: 0.6e0, expected: 1.09861 }
      - { fn: cosech, x: 0.6e0, expected: 1.57071 }
      - { fn: acosech, x: 0.6e0, expected: 1.2838 }
      - { fn: cotanh, x: 0.6e0, expected: 1.86203 }
      - { fn: acotanh, x: 1.2e0, expected: 1.19895 }
    eval: my num $x = {{x}}; {{fn}}($x).round(0.00001)
    is: '{{expected}}'
  - name: '{{fn}} of a Complex is its principal complex value'
    source: S32::Numeric/Trigonometric functions
    features: [Cool]
    each:
      - { fn: sin, z: 0.5+0.75i, expected: 0.6207 0.72165 }
      - { fn: cos, z: 0.5+0.75i, expected: 1.13619 -0.39424 }
      - { fn: tan, z: 0.5+0.75i, expected: 0.29089 0.73608 }
      - { fn: sinh, z: 0.5+0.75i, expected: 0.38128 0.76863 }
      - { fn: cosh, z: 0.5+0.75i, expected: 0.82507 0.3552 }
      - { fn: tanh, z: 0.5+0.75i, expected: 0.72821 0.6181 }
      - { fn: asin, z: 0.5+0.75i, expected: 0.39828 0.74332 }
      - { fn: acos, z: 0.5+0.75i, expected: 1.17252 -0.74332 }
      - { fn: atan, z: 0.5+0.75i, expected: 0.69272 0.59021 }
      - { fn: asinh, z: 0.5+0.75i, expected: 0.60633 0.6822 }
      - { fn: acosh, z: 0.5+0.75i, expected: 0.74332 1.17252 }
      - { fn: atanh, z: 0.5+0.75i, expected: 0.31043 0.72322 }
      - { fn: sec, z: 0.5+0.75i, expected: 0.78555 0.27257 }
      - { fn: asec, z: 0.5+0.75i, expected: 1.12601 0.89724 }
      - { fn: cosec, z: 0.5+0.75i, expected: 0.68506 -0.79648 }
      - { fn: acosec, z: 0.5+0.75i, expected: 0.44478 -0.89724 }
      - { fn: cotan, z: 0.5+0.75i, expected: 0.46436 -1.17503 }
      - { fn: acotan, z: 0.5+0.75i, expected: 0.87807 -0.59021 }
      - { fn: sech, z: 0.5+0.75i, expected: 1.02251 -0.4402 }
      - { fn: asech, z: 0.5+0.75i, expected: 0.89724 -1.12601 }
      - { fn: cosech, z: 0.5+0.75i, expected: 0.51792 -1.0441 }
      - { fn: acosech, z: 0.5+0.75i, expected: 0.77967 -0.77467 }
      - { fn: cotanh, z: 0.5+0.75i, expected: 0.79818 -0.67749 }
      - { fn: acotanh, z: 0.5+0.75i, expected: 0.31043 -0.84758 }
    eval: ({{z}}).{{fn}}.reals.map(*.round(0.00001))
    is: '{{expected}}'
  - name: the result of a trigonometric function is a Num, even where it is whole
    source: Type/Numeric
    features: [Cool]
    eval: (0.sin, cos(0), 1.acos, 0.sech)
    raku: (0e0, 1e0, 0e0, 1e0)
  - name: an inverse function outside its real domain is NaN
    source: Type/Num#NaN
    each:
      - { code: 2.asin }
      - { code: acos(-2) }
      - { code: 0.5.acosh }
    eval: '{{code}}'
    raku: NaN
  - name: the cosine of an infinity is NaN
    source: Type/Num#NaN
    features: [Cool.cos]
    eval: cos(Inf)
    raku: NaN
  - name: the arc tangent of an infinity is a quarter turn
    source: Type/Num#Inf
    features: [Cool.atan]
    eval: atan(Inf) / pi, atan(-Inf) / pi
    is: 0.5 -0.5
  - name: atan2 finds the quadrant from the signs of both arguments
    source: Type/Cool#routine atan2
    features: [Cool.atan2]
    each:
      - { point: '1e0, -1e0', expected: 0.75 }
      - { point: '-1, -1', expected: -0.75 }
      - { point: '-2.5, 0', expected: -0.5 }
      - { point: '0, 0', expected: 0 }
    eval: (atan2({{point}}) / pi).round(0.001)
    is: '{{expected}}'
  - name: the second argument of atan2 defaults to one
    source: Type/Cool#routine atan2
    features: [Cool.atan2]
    each:
      - { code: atan2(2).round(0.00001) }
      - { code: 2.atan2.round(0.00001) }
    eval: '{{code}}'
    is: 1.10715
  - name: the atan2 method numifies its invocant and its argument
    source: Type/Cool#routine atan2
    features: [Cool.atan2]
    eval: '"1".atan2("2").round(0.00001)'
    is: 0.46365
  - name: atan2 tells a negative zero from a positive one
    source: roast/S32-num/negative-zero.t
    features: [Cool.atan2]
    eval: atan2(-0e0, -1e0) / pi, atan2(0e0, -1e0) / pi
    is: -1 1
  - name: a trigonometric method counts the elements of a list
    source: Type/Cool#routine {{fn}}
    features: ['Cool.{{fn}}']
    each:
      - { fn: tan, expected: -0.14255 }
      - { fn: sinh, expected: 10.01787 }
    eval: <a b c>.{{fn}}.round(0.00001)
    is: '{{expected}}'
  - name: cis is the point at that angle on the unit circle
    source: Type/Cool#routine cis
    features: [Cool.cis]
    each:
      - { call: cis(1) }
      - { call: '"1".cis' }
    eval: ({{call}}).reals.map(*.round(0.00001))
    is: 0.5403 0.84147
  - name: unpolar makes a Complex from a magnitude and an angle
    source: Type/Cool#method unpolar
    features: [Cool.unpolar]
    each:
      - { size: '"2"', angle: '"1"', expected: 1.0806 1.68294 }
      - { size: '[7, 8, 9]', angle: pi, expected: -3 0 }
    eval: ({{size}}).unpolar({{angle}}).reals.map(*.round(0.00001))
    is: '{{expected}}'
