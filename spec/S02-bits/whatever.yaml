title: The Whatever star
section: S02/The Whatever Object
source: S02/The Whatever Object
cases:
  - name: a lone star is a Whatever, which accepts anything
    source: Type/Whatever#method ACCEPTS
    features: [Whatever.ACCEPTS]
    eval: my $star = *; $star.^name, $star.ACCEPTS(0)
    is: Whatever True
  - name: each star in an expression becomes a parameter, left to right
    section: S02/Autopriming of Unary and Binary Operators with Whatever
    source: S02/Autopriming of Unary and Binary Operators with Whatever
    eval: my $f = * - * * 2; $f(10, 3)
    is: 4
  - name: priming spreads outward through further operators
    section: S02/The WhateverCode Types
    source: S02/The WhateverCode Types
    eval: my $f = -*.chars + 1; $f.^name, $f("abcd")
    is: WhateverCode -3
  - name: the range operator is primed by a WhateverCode but not by a star
    section: S02/Operators with idiosyncratic Whatever
    source: S02/Operators with idiosyncratic Whatever
    eval: my $open = 2 .. *; my $f = 2 .. * - 1; $open.^name, $f(6)
    is: Range 2 3 4 5
  - name: the comma keeps a star as an element
    section: S02/Non-closure-returning Operators with *
    source: S02/Non-closure-returning Operators with *
    eval: my $list = (1, *); $list.^name, $list[1].^name
    is: List Whatever
  - name: a double star primes a closure that maps over all its arguments
    section: S02/The HyperWhatever Type
    source: Type/HyperWhatever#Priming
    eval: my $f = ** + 10; $f(1, 2, 3)
    is: 11 12 13
