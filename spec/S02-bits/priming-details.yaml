title: Where Whatever priming starts and stops
section: S02/Autopriming of Unary and Binary Operators with Whatever
source: roast/S02-types/whatever.t
cases:
  - name: a postfix on a star primes
    features: [Whatever]
    each:
      - { code: '*[1]', argument: '(3, 4)' }
      - { code: '*<k>', argument: '%(k => 4)' }
      - { code: '*{"k"}[0]', argument: '%(k => [4])' }
      - { code: '*.succ.succ', argument: 2 }
      - { code: '*.&twice', argument: 2 }
      - { code: '*²', argument: 2 }
    eval: sub twice($n) { $n * 2 }; ({{code}})({{argument}})
    is: 4
  - name: a prefix on a star primes
    features: [Whatever]
    each:
      - { prefix: '-', value: -3 }
      - { prefix: +, value: 3 }
      - { prefix: '!', value: 'Bool::False' }
      - { prefix: ^, value: ^3 }
    eval: ({{prefix}}*)("3")
    raku: '{{value}}'
  - name: a star primes on either side of an infix
    features: [Whatever]
    each:
      - { code: 10 - *, value: 7 }
      - { code: '* ** 2', value: 9 }
      - { code: '* * 2', value: 6 }
      - { code: '"a" x *', value: '"aaa"' }
      - { code: '* max 5', value: 5 }
      - { code: '* R- 10', value: 7 }
      - { code: '* ~~ Str', value: 'Bool::False' }
      - { code: '"k" => *', value: ':k(3)' }
    eval: ({{code}})(3)
    raku: '{{value}}'
  - name: stars in nested operands add up to one signature
    features: [Whatever]
    eval: my $f = *.chars + -* * *; $f.arity, $f("ab", 3, 4)
    is: 3 -10
  - name: priming goes on through parentheses
    features: [Whatever]
    eval: ((* + 1) * 2)(3), (* - 5).abs.(2)
    is: 8 3
  - name: the other operand is evaluated at each call
    features: [Whatever]
    eval: my $n = 0; my $f = * + ++$n; $n + 0, $f(10), $f(10)
    is: 0 11 12
  - name: a primed expression takes exactly as many arguments as it has stars
    features: [Whatever]
    eval: my $f = * + *; $f(1)
    refused: { unlike: 'my $f = * + *; $f(1, 2)', is: 3, phase: run }
  - name: a placeholder beside a star belongs to the enclosing block
    source: Language/variables#The ^ twigil
    features: [Whatever]
    eval: my $f = { (1, 2).map(* + $^n).List }; $f(10)
    raku: (11, 12)
  - name: a primed expression inside an argument of another is separate
    features: [Whatever]
    eval: (*.map(* + 1).sum)((1, 2))
    is: 5
  - name: some operators take a star as a value
    section: S02/Non-closure-returning Operators with *
    source: Type/Whatever
    features: [Whatever]
    each:
      - { code: 1 xx *, value: Seq }
      - { code: 1 ... *, value: Seq }
      - { code: '* .. *', value: Range }
      - { code: Nil // *, value: Whatever }
      - { code: 1 ?? * !! 2, value: Whatever }
      - { code: k => *, value: Pair }
    eval: my $v = ({{code}}); $v.^name
    is: '{{value}}'
  - name: WHAT is not primed
    section: S02/Non-closure-returning Operators with *
    features: [Whatever]
    eval: (*.WHAT).raku, ((* + 1).WHAT).raku
    is: Whatever WhateverCode
  - name: a star inside a block makes a closure too many
    section: S02/Non-closure-returning Operators with *
    features: [Whatever]
    eval: (1, 2).map({ * + 1 })
    throws: { type: X::Syntax::Malformed, phase: compile }
  - name: a multi can tell a star from a primed expression
    section: S02/Non-closure-returning Operators with *
    source: Type/WhateverCode
    features: [Whatever]
    eval: multi f(Whatever) { "star" }; multi f(WhateverCode $c) { $c(10) }; multi f(Int $n) { $n }; f(*), f(* - 1), f(2)
    is: star 9 2
  - name: a lone double star is a HyperWhatever
    section: S02/The HyperWhatever Type
    source: Type/HyperWhatever
    features: [HyperWhatever]
    eval: my $v = **; $v.^name
    is: HyperWhatever
